"""An order for the driver: which orbits to run, through which stepper, and how far."""

import ctypes
import struct
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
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


class _Room(threading.local):
    """Where the driver keeps its table and its notes. Each thread has its own."""

    rows = -1

    def address(self, rows: int) -> int:
        if rows > self.rows:
            self.rows, self._numbers = rows, np.empty((rows + NOTES) * STRIDE + _CACHE_LINE)
            self._address = -(-address_of(self._numbers) // _CACHE_LINE) * _CACHE_LINE
        return self._address


_room = _Room()


def carry_out(order: Order, threads: int = 1) -> Run:
    dimension, total = order.dimension, order.inputs.shape[1]
    kept = len(order.times) if order.record else 0
    kept = -(-order.most_steps // order.repeats) if order.record == "looks" else kept
    samples = np.empty((dimension, total, kept))
    if kept:
        samples.fill(np.nan)
    ends, labels = np.empty((dimension + 1, total)), np.empty(total, np.int16)
    places = (
        address_of(order.inputs), kept and address_of(samples), address_of(ends), address_of(labels)
    )  # fmt: skip
    chunks = min(threads * _CHUNKS_PER_THREAD, total // (2 * BLOCK)) if threads > 1 else 1
    if chunks <= 1:
        _drive(order, kept, places, 0, total)
    else:
        edges = [total * index // chunks for index in range(chunks + 1)]
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(partial(_drive, order, kept, places), edges[:-1], edges[1:]))
    return Run(labels, ends[:-1], ends[-1], samples)


def _drive(order: Order, kept: int, places: Sequence[int], first: int, last: int) -> None:
    (inputs, samples, ends, labels), traps, rows = places, order.traps, len(order.constants)
    plan = Plan(
        order.stepper, first, last, order.inputs.shape[1], order.dimension, rows, len(order.inputs),
        order.record == "looks", len(order.times), kept, len(traps.traps), len(order.own_traps),
        order.repeats, order.most_steps,
    )  # fmt: skip
    table = _room.address(rows)
    # A copy of a small array is quicker to pass than its address.
    _driver()(
        order.constants.tobytes(), order.times.tobytes(), inputs, traps.boxes, table, samples, ends,
        _PLAN.pack(*plan), traps.shapes, order.own_traps.tobytes(), table + rows * STRIDE * 8,
        traps.cells, labels,
    )  # fmt: skip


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
