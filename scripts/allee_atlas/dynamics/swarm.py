"""Many orbits that are followed a leg at a time, each until something ends it."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from allee_atlas.dynamics.chart import Chart, invariants
from allee_atlas.dynamics.kernels.ensemble import STIFF_ALLOWANCE
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kernels.layout import FINISHED, OUT_OF_STEPS
from allee_atlas.dynamics.kernels.orders import Run
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.dynamics.orbits import TOLERANCE
from allee_atlas.dynamics.switches import WIDTH

Indices = NDArray[np.intp]
# Is given the orbits' numbers and their places after each step, [variable, orbit, step].
Watcher = Callable[[Indices, Floats], None]

MAP_STEPS_BETWEEN_LOOKS = 4
# The explicit method is stable up to a step of 6.4 over the fastest rate, and accurate to about
# 0.5. A mean step above this is held back by stability, not by accuracy.
_STIFF_STEP = 2.0
# Shorter legs than this cost less than asking whether they were stiff.
_LONG_LEG = 48
_WITHIN_A_SWITCH = 0.1
_UNWATCHED = 64  # steps between looks at most, where there is nothing to look for
_FOREVER, _OPEN = np.array([1e300]), np.array([OUT_OF_STEPS], np.int16)
# Rounding moves an orbit along a line of equilibria. In this many time units it moves by 1e-6.
_LONGEST_REST = 1e10


class Swarm:
    """`labels` is OUT_OF_STEPS while an orbit is open.

    A flow is limited by steps, not by time, so its own time scale need not be known. Each orbit
    chooses its method by its own last leg, so no result depends on the other orbits.
    """

    def __init__(
        self, chart: Chart, starts: Floats, tolerance: float = TOLERANCE, threads: int = 1
    ) -> None:
        self.chart, self.tolerance, self.threads = chart, tolerance, threads
        self.places = starts.copy()
        self.times = np.zeros(starts.shape[1])
        self.labels = _OPEN.repeat(starts.shape[1])
        self.stiff = np.zeros(starts.shape[1], bool)

    @property
    def open(self) -> Indices:
        return (self.labels == OUT_OF_STEPS).nonzero()[0]

    def only_open(self, most: int | None = None) -> "Swarm":
        """The orbits that are open, as a swarm that goes on just as this one would."""
        moving = self.open[:most]
        part = Swarm(self.chart, self.places[:, moving], self.tolerance, self.threads)
        part.times, part.stiff = self.times[moving], self.stiff[moving]
        return part

    def advance(
        self,
        steps: int,
        traps: Sequence[Trap] = (),
        watch: Watcher | None = None,
        steps_between_looks: int | None = None,
    ) -> "Swarm":
        if len(moving := self.open):
            follow = self._iterate if self.chart.model.is_map else self._integrate
            follow(moving, steps, traps, watch, steps_between_looks)
        return self

    def _iterate(
        self,
        moving: Indices,
        steps: int,
        traps: Sequence[Trap],
        watch: Watcher | None,
        gap: int | None,
    ) -> None:
        repeats = gap or (MAP_STEPS_BETWEEN_LOOKS if self.chart.haste == 1 else 1)
        # A map's steps are the same however often it is looked at, and looking is not free.
        traps = [trap for trap in traps if (trap.visits - 1) * repeats < steps]
        if not (traps or watch) and steps % repeats == 0:
            repeats = max(repeats, math.gcd(steps, _UNWATCHED))
        self._run(moving, steps, traps, watch, repeats)

    def _integrate(
        self,
        moving: Indices,
        steps: int,
        traps: Sequence[Trap],
        watch: Watcher | None,
        gap: int | None,
    ) -> None:
        groups = [(False, moving)]
        if (is_stiff := self.stiff[moving]).any():
            groups = [(False, moving[~is_stiff]), (True, moving[is_stiff])]
        for stiff, group in (each for each in groups if len(each[1])):
            run = self._run(group, steps, traps, watch, gap or 1, stiff)
            if steps >= _LONG_LEG and (going := run.labels == OUT_OF_STEPS).any():
                rates = _fastest_rates(self.chart, self.places[:, group[going]])
                with np.errstate(over="ignore"):
                    self.stiff[group[going]] = rates * run.end_times[going] > _STIFF_STEP * steps

    def _run(
        self,
        group: Indices,
        steps: int,
        traps: Sequence[Trap],
        watch: Watcher | None,
        repeats: int,
        stiff: bool = False,
    ) -> Run:
        chart, is_all, horizon = self.chart, len(group) == len(self.labels), self._horizon()
        held = chart.held(self.places if is_all else self.places.take(group, axis=1))
        may_wait = not watch or len(group) == 1  # many sets' paths at once would fill memory
        run = chart.ensemble.run(
            held, horizon, most_steps=steps, tolerance=self._tolerance(stiff), repeats=repeats,
            traps=traps, record="looks" if watch else "", stiff=stiff, threads=self.threads,
            may_wait=may_wait,
        )  # fmt: skip
        if not chart.model.is_map:
            run.labels[run.labels == FINISHED] = OUT_OF_STEPS
        if is_all:  # much faster than an index, and the first leg moves every orbit
            self.places[:], self.labels[:] = chart.from_held(run.ends), run.labels
            self.times += run.end_times
        else:
            for row, ends in zip(self.places, chart.from_held(run.ends), strict=True):
                row[group] = ends
            self.labels[group] = run.labels
            self.times[group] += run.end_times
        if watch:
            watch(group, chart.from_held(run.samples))
        return run

    def path(self, steps: int) -> Floats:
        """Advance with no trap, and give every step's places; NaN once an orbit has ended."""
        pieces: list[tuple[Indices, Floats]] = []
        self.advance(steps, watch=lambda *piece: pieces.append(piece), steps_between_looks=1)
        if pieces and len(pieces[0][0]) == len(self.labels):
            return pieces[0][1]
        path = np.full((*self.places.shape, steps), np.nan)
        for orbits, places in pieces:
            path[:, orbits] = places
        return path

    def _tolerance(self, stiff: bool) -> float:
        """Sliding is followed only if the error is well below the width of a smoothed switch."""
        if stiff and self.chart.has_switches:
            return min(self.tolerance, _WITHIN_A_SWITCH * float(WIDTH) / STIFF_ALLOWANCE)
        return self.tolerance

    def _horizon(self) -> Floats:
        is_limited = not self.chart.model.is_map and self.chart.equilibria.has_lines
        return self._longest_rest if is_limited else _FOREVER

    @cached_property
    def _longest_rest(self) -> Floats:
        chart = self.chart
        rate = _fastest_rates(chart, chart.places(chart.scales))[0]
        return np.array([_LONGEST_REST / rate]) if 0 < rate < np.inf else _FOREVER


def _fastest_rates(chart: Chart, places: Floats) -> Floats:
    """About the size of the largest eigenvalue."""
    trace, determinant = invariants(chart.jacobians(places))
    return np.maximum(np.abs(trace), np.sqrt(np.abs(determinant)))
