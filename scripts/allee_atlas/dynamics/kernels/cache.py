"""Compiling LLVM IR for this CPU, and keeping the machine code on disk."""

import fcntl
import hashlib
import os
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import cache
from pathlib import Path

import llvmlite
import llvmlite.binding as llvm

from allee_atlas.files import write_bytes
from allee_atlas.project import kernel_folders

ENTRY = "allee_atlas_kernel"
_MOST_WAIT, _PAUSE = 10, 0.02  # seconds

_lock = threading.RLock()
# An engine owns its code, so each is kept for the life of the process.
_engines: dict[str, llvm.ExecutionEngine] = {}


@cache
def cpu() -> tuple[str, str]:
    """Name and features of the CPU to compile for. Numba's variables choose another."""
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    if name := os.environ.get("NUMBA_CPU_NAME"):
        return name, os.environ.get("NUMBA_CPU_FEATURES", "")
    return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()


def load_driver() -> int:
    def generate() -> str:
        from allee_atlas.dynamics.kernels.driver import driver_source

        return driver_source()

    return load("driver", generate, is_slow=True)


def load(description: str, generate: Callable[[], str], is_slow: bool = False) -> int:
    """The address of the function ENTRY in the IR that `generate` gives.

    `description` must determine that IR, given this folder's source, and begin with a word for
    its kind. Processes take turns at what `is_slow` to compile, so that only the first does it.
    """
    with _lock:
        identity = [description, _generator_hash(), llvmlite.__version__, *cpu()]
        digest = _hash("\n".join([*identity, llvm.get_process_triple()]).encode()).hex()
        key = f"{description.partition(' ')[0]}-{digest}"
        if key not in _engines:
            with ExitStack() as turn:
                code = _read(key)
                if code is None and is_slow:
                    _await_turn(turn)
                    code = _read(key)
                if code is None:
                    code = _compile(generate())
                    _write(key, code)
            engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), machine())
            engine.add_object_file(llvm.ObjectFileRef.from_data(code))
            engine.finalize_object()
            _engines[key] = engine
        return _engines[key].get_function_address(ENTRY)


def _await_turn(turn: ExitStack) -> None:
    """Goes on regardless where there are no locks, or if the other process has been stopped."""
    with suppress(OSError, IndexError):
        folder = kernel_folders()[0]
        folder.mkdir(parents=True, exist_ok=True)
        turn.callback(os.close, descriptor := os.open(folder, os.O_RDONLY))
        for _ in range(round(_MOST_WAIT / _PAUSE)):
            with suppress(BlockingIOError):
                fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
                return
            time.sleep(_PAUSE)


def _hash(content: bytes) -> bytes:
    return hashlib.sha256(content).digest()


@cache
def _generator_hash() -> str:
    read = __spec__.loader.get_data  # type: ignore[union-attr]  # the bytes that a job imported
    sources = sorted(Path(__file__).parent.glob("*.py"))
    return _hash(b"".join(read(str(source)) for source in sources)).hex()


def machine() -> llvm.TargetMachine:
    name, features = cpu()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    return target.create_target_machine(cpu=name, features=features, opt=2, jit=True)


def _compile(source: str) -> bytes:
    module = llvm.parse_assembly(source)
    module.triple = llvm.get_process_triple()
    module.verify()
    return machine().emit_object(module)


def _read(key: str) -> bytes | None:
    for folder in kernel_folders():
        with suppress(OSError):
            stored = (folder / f"{key}.kernel").read_bytes()
            checksum, code = stored[:32], stored[32:]
            if checksum == _hash(key.encode() + code):
                return code
    return None


def _write(key: str, code: bytes) -> None:
    for folder in kernel_folders():
        with suppress(OSError):
            write_bytes(folder / f"{key}.kernel", _hash(key.encode() + code) + code)
            return
