"""Settings for a process that does one job and ends."""

import ctypes
import gc
from contextlib import suppress

# Imports and proofs make many small objects, and collecting them takes a fifth of the time or more.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000
# glibc's M_TRIM_THRESHOLD and M_MMAP_THRESHOLD, in bytes. It would otherwise hand each freed array
# and solver back to the system, and pay a page fault for every 4 kB of the next.
_MALLOC_OPTIONS = {-1: 128 << 20, -3: 32 << 20}


def keep_memory() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    with suppress(OSError, AttributeError, TypeError):  # another C library
        for option, value in _MALLOC_OPTIONS.items():
            ctypes.CDLL(None).mallopt(option, value)
