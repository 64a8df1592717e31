"""Starting a job: in a copy of the build's warm process if there is one, and otherwise here.

Every job pays for what this imports. `json`, `socket` and `typing` would triple its time.
"""

import _socket
import marshal
import os
import sys

WARM_ADDRESS = "ALLEE_ATLAS_WARM_PROCESS"
NAME_BYTES = 64
_OUTPUTS = b"".join(descriptor.to_bytes(4, sys.byteorder) for descriptor in (1, 2))


def run_job(module: str) -> None:
    """Call the module's `main`, and exit."""
    if (address := os.environ.get(WARM_ADDRESS)) and (status := _run_warm(address, module)):
        os._exit(status[0])
    from allee_atlas.running.here import run_here

    # Every output is closed by now, and tearing down the libraries would only take time.
    os._exit(run_here(module) or 0)


def _run_warm(address: str, module: str) -> bytes:
    """The exit status; nothing if the copy ends without an answer."""
    connection = _socket.socket(_socket.AF_UNIX)
    try:
        connection.connect(address)
        name = module.encode().ljust(NAME_BYTES)
        connection.sendmsg([name], [(_socket.SOL_SOCKET, _socket.SCM_RIGHTS, _OUTPUTS)])
        connection.sendall(marshal.dumps((sys.argv, os.getcwd(), __file__)))  # noqa: PTH109
        return connection.recv(1)
    except OSError:
        return b""
    finally:
        connection.close()
