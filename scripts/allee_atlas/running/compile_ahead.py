"""Compiling the orbit loop on another core, while the libraries are still being imported.

It takes three seconds, once on each machine. This is only a shortcut: whoever needs the loop waits
for it, or else compiles it.
"""

import atexit
import subprocess
import sys
from contextlib import suppress
from importlib import import_module

from allee_atlas.allocation import keep_memory
from allee_atlas.project import PACKAGE, kernel_folders
from allee_atlas.running.planned_code import PLANNED


def start() -> None:
    with suppress(OSError):
        if not any(any(folder.glob("driver-*")) for folder in kernel_folders()):
            quiet = subprocess.DEVNULL
            command = [sys.executable, "-P", "-m", __name__]
            atexit.register(subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet).kill)


if __name__ == "__main__":
    keep_memory()
    # The code is stored under a hash of these files, so that must be of the bytes that ran.
    PLANNED.use({str(path): path.read_bytes() for path in PACKAGE.glob("dynamics/kernels/*.py")})
    import_module("allee_atlas.dynamics.kernels.cache").load_driver()
