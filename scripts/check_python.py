"""Stops `make` at once where the locked libraries have no wheels. Any Python 3 can run it."""

import os
import platform
import sys

if __name__ == "__main__" and not os.environ.get("ALLEE_ATLAS_ANY_PYTHON"):
    hint = "ALLEE_ATLAS_ANY_PYTHON=1 tries anyway, and may compile them from source."
    if not (3, 11) <= sys.version_info[:2] <= (3, 13):
        sys.exit(
            f"error: the locked libraries have wheels for Python 3.11 to 3.13, and this is "
            f"{platform.python_version()}. Choose one with `make PYTHON=python3.12`. {hint}"
        )
    if (platform.system(), platform.machine()) == ("Darwin", "x86_64"):
        sys.exit(
            "error: the locked libraries have no wheels for Intel Macs; see docs/clusters.md for "
            f"conda. {hint}"
        )
