"""Spending less time on getting and freeing memory."""

import atexit
import ctypes
import gc
from contextlib import suppress

# Imports and proofs make many small objects, and collecting them takes a fifth of the time or more.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000
# glibc's M_TRIM_THRESHOLD and M_MMAP_THRESHOLD, in bytes. It would otherwise hand each freed array
# and solver back to the system, and pay a page fault for every 4 kB of the next.
_MALLOC_OPTIONS = {-1: 128 << 20, -3: 32 << 20}
_LARGE_BLOCK = 24 << 20


def expect_large_arrays() -> None:
    """For library code, which may change no setting: glibc keeps blocks like one it has freed."""
    bytes(_LARGE_BLOCK)


def keep_memory() -> None:
    """For a process that does one job and ends."""
    atexit.register(gc.freeze)  # nothing need be collected as it ends
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    with suppress(OSError, AttributeError, TypeError):  # another C library
        for option, value in _MALLOC_OPTIONS.items():
            ctypes.CDLL(None).mallopt(option, value)
