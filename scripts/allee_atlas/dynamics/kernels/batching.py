"""Letting the long runs of many parameter sets share the kernel's lanes.

A set's analysis is ordinary code, which now and then follows a few orbits for a long time. In a
batch it waits there, and the next set begins. Runs of one shape then go through the kernel as one,
each lane with its own parameters and traps. No lane affects another, so no result changes.

Threads serve only to keep the place of each waiting set. They take strict turns, so that nothing
here or in SymPy, mpmath or FLINT needs a lock.
"""

import threading
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from concurrent.futures import CancelledError
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np

from allee_atlas.dynamics.kernels.layout import TOLERANCE
from allee_atlas.dynamics.kernels.orders import Order, Run, carry_out
from allee_atlas.dynamics.kernels.trap import packed

Item = TypeVar("Item")
Result = TypeVar("Result")

# Enough to fill the lanes. Each holds its set's attractors in memory meanwhile.
_MOST_WAITING = 24

_this_thread = threading.local()


def in_a_batch(work: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """`[work(item) for item in items]`, with `run_with_others` sharing lanes among them."""
    return _Batch(work, items).results()


def run_with_others(order: Order) -> Run:
    """As `carry_out`. The caller must have left global state, such as a precision, as it was."""
    batch: _Batch | None = getattr(_this_thread, "batch", None)
    return batch.wait_for(order) if batch else carry_out(order)


@dataclass(eq=False)
class _Waiting:
    order: Order
    run: Run | None = None
    turn: threading.Semaphore = field(default_factory=lambda: threading.Semaphore(0))

    @property
    def shape(self) -> Hashable:
        order = self.order
        ends = order.most_steps, order.repeats, order.times.tobytes()
        return order.stepper, order.constants[TOLERANCE, 0], order.record, *ends


class _Batch:
    def __init__(self, work: Callable[[Any], Any], items: Iterable[Any]) -> None:
        self._work, self._queue = work, deque(enumerate(items))
        self._results: list[Any] = [None] * len(self._queue)
        self._errors: dict[int, BaseException] = {}
        self._waiting: list[_Waiting] = []
        self._turn, self._is_over = threading.Semaphore(0), False

    def results(self) -> list[Any]:
        try:
            while self._queue or self._waiting:
                if self._queue and len(self._waiting) < _MOST_WAITING:
                    threading.Thread(target=self._work_on, daemon=True).start()
                    self._turn.acquire()
                else:
                    self._serve_the_shortest()
        finally:  # also after an interrupt
            self._is_over = True
            self._queue.clear()
            for each in list(self._waiting):
                each.turn.release()
        if self._errors:
            raise self._errors[min(self._errors)]
        return self._results

    def wait_for(self, order: Order) -> Run:
        self._waiting.append(own := _Waiting(order))
        self._turn.release()
        if not self._is_over:
            own.turn.acquire()
        if own.run is None:
            raise CancelledError
        return own.run

    def _work_on(self) -> None:
        _this_thread.batch, index = self, 0
        try:
            while self._queue:
                index, item = self._queue.popleft()
                self._results[index] = self._work(item)
        except BaseException as error:  # raised again in the caller's thread
            self._errors[index] = error
            self._queue.clear()
        finally:
            self._turn.release()

    def _serve_the_shortest(self) -> None:
        """Meanwhile the longer runs, which gain most from company, collect."""
        shape = min(self._waiting, key=lambda each: each.order.most_steps).shape
        group = [each for each in self._waiting if each.shape == shape]
        for each, run in zip(group, _as_one([each.order for each in group]), strict=True):
            self._waiting.remove(each)
            each.run = run
            each.turn.release()
            self._turn.acquire()


def _as_one(orders: Sequence[Order]) -> list[Run]:
    counts = [order.inputs.shape[1] for order in orders]
    columns = np.hstack([order.constants[order.held_row :] for order in orders])
    inputs, edges = np.repeat(columns, counts, axis=1), np.cumsum([0, *counts])
    parts = [*map(slice, edges[:-1], edges[1:])]
    for order, part in zip(orders, parts, strict=True):
        inputs[: len(order.inputs), part] = order.inputs
    traps = packed.__wrapped__(tuple(trap for order in orders for trap in order.traps.traps))
    trap_edges = np.cumsum([0, *(len(order.traps.traps) for order in orders)])
    own = np.repeat(np.array([trap_edges[:-1], trap_edges[1:]], np.int64), counts, axis=1)
    run = carry_out(orders[0]._replace(inputs=inputs, traps=traps, own_traps=own))
    return [
        Run(run.labels[part], run.ends[:, part], run.end_times[part], run.samples[:, part])
        for part in parts
    ]
