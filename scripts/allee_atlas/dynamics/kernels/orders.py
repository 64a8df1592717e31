"""An order for the driver: which orbits to run, through which stepper, and how far."""

import ctypes
import struct
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from allee_atlas.dynamics.kernels import cache as code_cache
from allee_atlas.dynamics.kernels.driver import Plan, driver_source
from allee_atlas.dynamics.kernels.formulas import Floats, address_of
from allee_atlas.dynamics.kernels.layout import BLOCK, NOTES, STATE, STRIDE
from allee_atlas.dynamics.kernels.trap import PackedTraps

_CHUNKS_PER_THREAD = 16
_CACHE_LINE = 64  # bytes
_PLAN = struct.Struct(f"{len(Plan._fields)}q")


class Run(NamedTuple):
    """States are as the system holds them."""

    labels: NDArray[np.int16]  # a trap's label, or an ending from `layout`
    ends: Floats  # [variable, orbit]
    end_times: Floats
    samples: Floats  # [variable, orbit, sample]; NaN once an orbit has ended


class Order(NamedTuple):
    """See `Ensemble.run`. Arrays are contiguous."""

    stepper: int  # an address
    dimension: int
    constants: Floats  # a column of the table
    inputs: Floats  # [row, orbit]: the held state, and any rows after it that differ by orbit
    times: Floats
    most_steps: int
    repeats: int
    record: str
    traps: PackedTraps
    # Each orbit's first trap and the one after its last. With no rows, all traps are for all.
    own_traps: NDArray[np.int64] = np.zeros((0, 1), np.int64)

    @property
    def held_row(self) -> int:
        return STATE + self.dimension


def carry_out(order: Order, threads: int = 1) -> Run:
    dimension, total, drive = order.dimension, order.inputs.shape[1], _driver()
    kept = len(order.times) if order.record else 0
    kept = -(-order.most_steps // order.repeats) if order.record == "looks" else kept
    samples = np.empty((dimension, total, kept))
    samples.fill(np.nan)
    ends, labels = np.empty((dimension + 1, total)), np.empty(total, np.int16)
    (boxes, shapes, cells, _), rows = order.traps, len(order.constants)

    def run_chunk(first: int, last: int) -> None:
        plan = Plan(
            order.stepper, first, last, total, dimension, rows, len(order.inputs),
            order.record == "looks", len(order.times), kept, len(boxes), len(order.own_traps),
            order.repeats, order.most_steps,
        )  # fmt: skip
        room = np.empty((rows + NOTES) * STRIDE + _CACHE_LINE)
        table = -(-address_of(room) // _CACHE_LINE) * _CACHE_LINE
        # A copy of a small array is quicker to pass than its address.
        drive(
            order.constants.tobytes(), order.times.tobytes(), address_of(order.inputs),
            boxes.tobytes(), table, address_of(samples), address_of(ends), _PLAN.pack(*plan),
            shapes.tobytes(), order.own_traps.tobytes(), table + rows * STRIDE * room.itemsize,
            address_of(cells), address_of(labels),
        )  # fmt: skip

    chunks = min(threads * _CHUNKS_PER_THREAD, total // (2 * BLOCK)) if threads > 1 else 1
    if chunks <= 1:
        run_chunk(0, total)
    else:
        edges = [total * index // chunks for index in range(chunks + 1)]
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(run_chunk, edges[:-1], edges[1:]))
    return Run(labels, ends[:-1], ends[-1], samples)


def table_of(column: Floats, count: int) -> Floats:
    """A table of `count` such columns, which begins on a cache line."""
    spare = np.empty(len(column) * count + 8)
    skip = -address_of(spare) % _CACHE_LINE // 8
    table = spare[skip : skip + len(column) * count].reshape(len(column), count)
    table[:] = column
    return table


@cache
def _driver() -> Callable[..., None]:
    address = code_cache.load("driver", lambda: code_cache.optimised(driver_source()))
    # A call through ctypes releases the GIL, so plain threads run in parallel.
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 13)(address)
