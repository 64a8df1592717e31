"""A process that imports the libraries once, and forks a copy of itself for each job.

Importing them takes about a second, which is longer than most jobs. This is only a shortcut: the
results are the same without it, and it lasts no longer than the build that started it. A job
whose planned code differs in any byte from the code held here runs in a process of its own.
"""

import gc
import marshal
import os
import select
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from allee_atlas.project import PACKAGE
from allee_atlas.running.here import run_here
from allee_atlas.running.launch import NAME_BYTES, WARM_ADDRESS
from allee_atlas.running.planned_code import PLANNED

_AUDIT = "allee_atlas.stages.audit"
_FOR_ALL_JOBS = (
    _AUDIT,
    "allee_atlas.claims.audit",
    "allee_atlas.storage.parquet",
    "pandas.core.methods.to_dict",
    "pyarrow.compute",
    "pyarrow.vendored.version",
    "pyarrow.pandas_compat",
    "sympy.assumptions.wrapper",
    "sympy.sets.setexpr",
    "sympy.tensor.tensor",
    "sympy.combinatorics",
)
_FOR_EXHIBITS = (
    "allee_atlas.analysis.along",
    "allee_atlas.analysis.diagrams.of_sets",
    "allee_atlas.stages.render_figure",
    "allee_atlas.stages.render_table",
    "allee_atlas.stages.panel_values",
    "allee_atlas.analysis.portraits",
    "allee_atlas.exhibits.panels.portrait",
    "allee_atlas.exhibits.panels.bifurcation",
    "allee_atlas.exhibits.panels.regimes",
    "allee_atlas.stages.panels",
    "allee_atlas.stages.study",
    "fontTools.subset",
    "matplotlib.backends.backend_pdf",
    "matplotlib.backends.backend_svg",
    "PIL.PngImagePlugin",
    "sympy.physics.units",
)

# By its address. The warm process ends when its input closes, however the build ends.
_running: dict[str, subprocess.Popen[bytes]] = {}


def offer() -> None:
    """Tell the jobs that follow where it is."""
    start()
    for address in _running:
        os.environ[WARM_ADDRESS] = address


def stop() -> None:
    while _running:
        if lifeline := _running.popitem()[1].stdin:
            lifeline.close()


def start() -> None:
    if _running:
        return
    address = str(Path(tempfile.mkdtemp(prefix="allee-atlas-"), "socket"))
    one_thread = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"], "1")
    with socket.socket(socket.AF_UNIX) as listener, suppress(OSError):
        listener.bind(address)
        listener.listen(1024)
        command = [sys.executable, "-m", __name__, str(listener.fileno())]
        _running[address] = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=[listener.fileno()],
            cwd=PACKAGE.parent,
            env=os.environ | one_thread,
            start_new_session=True,
        )


def _warm_up() -> None:
    gc.disable()
    PLANNED.use({str(path): path.read_bytes() for path in PACKAGE.rglob("*.py")})
    for path in PLANNED.sources:
        with suppress(SyntaxError, ValueError):  # the job that needs it will say so
            PLANNED.compiled(path)
    _preload(_FOR_ALL_JOBS)
    with suppress(Exception):
        _rehearse()


@cache
def _warm_up_for_exhibits() -> None:
    _preload(_FOR_EXHIBITS)
    import_module("matplotlib.mathtext").MathTextParser("path").parse("$x$")  # builds its grammar


def _preload(modules: Sequence[str]) -> None:
    for module in modules:
        if select.select([sys.stdin], [], [], 0)[0]:  # the build has ended
            raise SystemExit
        with suppress(Exception):  # the job that needs it will say so
            import_module(module)


def _rehearse() -> None:
    """Pydantic and SymPy do much on first use, which each job would otherwise repeat."""
    from allee_atlas.models.model import load_model

    equations = {"x": "x*exp(r*(1 - x) - y/(1 + x))", "y": "y*(x - 1)^2/r"}
    window = {name: [0, 1] for name in equations}
    load_model({"kind": "map", "equations": equations, "parameters": {"r": 2}, "window": window})


def _serve(listener: socket.socket) -> None:
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while sys.stdin not in select.select([listener, sys.stdin], [], [])[0]:
        with listener.accept()[0] as connection:
            name, outputs = socket.recv_fds(connection, NAME_BYTES, 2)[:2]
            if (module := name.decode().strip()) != _AUDIT:
                _warm_up_for_exhibits()
            if os.fork() == 0:
                listener.close()
                try:
                    _run_request(connection, module, outputs)
                finally:
                    os._exit(1)
            for descriptor in outputs:
                os.close(descriptor)


def _run_request(connection: socket.socket, module: str, outputs: Sequence[int]) -> NoReturn:
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    gc.freeze()
    gc.enable()
    for target, descriptor in enumerate(outputs, start=1):
        os.dup2(descriptor, target)
    sys.argv, folder, launcher = marshal.load(connection.makefile("rb"))

    def die_with_the_job() -> None:
        with suppress(OSError):
            connection.recv(1)
        os._exit(1)

    threading.Thread(target=die_with_the_job, daemon=True).start()
    os.chdir(folder)
    is_ours = Path(launcher).resolve().is_relative_to(PACKAGE)
    if is_ours and (status := run_here(module)) is not None:
        connection.sendall(bytes([status]))
    os._exit(0)


if __name__ == "__main__":
    listening = socket.socket(fileno=int(sys.argv[1]))
    try:
        _warm_up()
        _serve(listening)
    finally:
        shutil.rmtree(Path(listening.getsockname()).parent, ignore_errors=True)
