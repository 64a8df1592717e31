"""Compiling LLVM IR for this CPU, and keeping the machine code on disk."""

import hashlib
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

import llvmlite
import llvmlite.binding as llvm

from allee_atlas.files import write_bytes

ENTRY = "allee_atlas_kernel"

_lock = threading.RLock()
# An engine owns its code, so each is kept for the life of the process.
_engines: dict[str, llvm.ExecutionEngine] = {}


@cache
def cpu() -> tuple[str, str]:
    """Name and features of the CPU to compile for. The variables are named as in Numba."""
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    if name := os.environ.get("NUMBA_CPU_NAME"):
        return name, os.environ.get("NUMBA_CPU_FEATURES", "")
    return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()


def folders() -> list[Path]:
    """Where compiled code may be kept, best first."""
    if chosen := os.environ.get("ALLEE_ATLAS_CACHE"):
        return [Path(chosen)]
    found = []
    with suppress(RuntimeError):  # no home directory
        found.append(
            Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "allee-atlas")
        )
    if Path(".snakemake").is_dir():
        found.append(Path(".snakemake", "kernels"))
    return found


def load(description: str, generate: Callable[[], str]) -> int:
    """The address of the function ENTRY in the IR that `generate` gives.

    `description` must determine that IR, given this folder's source.
    """
    with _lock:
        identity = [description, _generator_hash(), llvmlite.__version__, *cpu()]
        key = _hash("\n".join([*identity, llvm.get_process_triple()]).encode()).hex()
        if key not in _engines:
            code = _read(key)
            if code is None:
                code = _compile(generate())
                _write(key, code)
            engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), machine())
            engine.add_object_file(llvm.ObjectFileRef.from_data(code))
            engine.finalize_object()
            _engines[key] = engine
        return _engines[key].get_function_address(ENTRY)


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


def optimised(source: str) -> str:
    """For IR with variables and loops. A model's arithmetic is compiled as it is written."""
    module, target = llvm.parse_assembly(source), machine()
    module.triple, module.data_layout = llvm.get_process_triple(), str(target.target_data)
    options = llvm.create_pipeline_tuning_options(2)
    options.loop_unrolling = options.loop_interleaving = False
    passes = llvm.create_pass_builder(target, options)
    passes.getModulePassManager().run(module, passes)
    return str(module)


def _compile(source: str) -> bytes:
    module = llvm.parse_assembly(source)
    module.triple = llvm.get_process_triple()
    module.verify()
    return machine().emit_object(module)


def _read(key: str) -> bytes | None:
    for folder in folders():
        with suppress(OSError):
            stored = (folder / f"{key}.kernel").read_bytes()
            checksum, code = stored[:32], stored[32:]
            if checksum == _hash(key.encode() + code):
                return code
    return None


def _write(key: str, code: bytes) -> None:
    for folder in folders():
        with suppress(OSError):
            write_bytes(folder / f"{key}.kernel", _hash(key.encode() + code) + code)
            return
