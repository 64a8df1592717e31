"""The return map of a planar flow, on a half-line from a point that orbits turn round.

Orbits cannot cross, so the map is monotone, and one turn shows where an orbit will end however
many it takes to get there. That decides weak foci, limit cycles and closed orbits alike.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from allee_atlas.dynamics.bisection import bisect
from allee_atlas.dynamics.chart import Chart
from allee_atlas.dynamics.kernels.ensemble import STIFF_ALLOWANCE
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.dynamics.orbits import FINE_TOLERANCE
from allee_atlas.dynamics.swarm import Indices, Swarm

INWARD, NEUTRAL, OUTWARD, NO_RETURN = -1, 0, 1, 2

# Radii, in the chart's units, run from 1e-4 to 1e4, each this much larger than the last.
SPACING = 1.15
_RADII = 1e-4 * np.cumprod(np.full(132, SPACING))
# No population starts more than this many e-folds above the anchor, nor below if held linearly.
_FARTHEST = 25.0
_SHORT_OF_THE_END = np.array([1e-2, 1e-4, 1e-6, 1e-8])
_LEGS = (128, 128, 512, 512, 2048, 2048, 8192)
# A turn that ends this close to its start is closed: absolutely, and as a share of the radius.
_CLOSED, _CLOSED_SHARE = 1e-10, 1e-9
# A gap in which something changes is cut in 16, six times over, so to about 1e-8.
_CUTS, _ROUNDS, _MOST_GAPS = 16, 6, 12
# A dip in the displacement can hide two cycles close together, and is cut this many times.
_DIP_ROUNDS = 3
# A start is this share of its size past the line, so that it does not count as a return.
_PAST = 1e-14
_RETURNED, _AT_ANCHOR, _ELSEWHERE = range(3)

TURN = np.dtype(
    [("radius", float), ("shift", float), ("time", float), ("way", int), ("encloses", np.int64)]
)


@dataclass(frozen=True, eq=False)
class Section:
    """The first variable is as at `anchor`, and rises; the second is a radius away from it.

    Orbits end in the anchor's own `cores`, or are given up in `elsewhere`.
    """

    chart: Chart
    anchor: Floats
    cores: Sequence[Trap]
    elsewhere: Sequence[Trap]

    @cached_property
    def _level(self) -> float:
        return float(self.chart.held(self.anchor)[0, 0])

    @cached_property
    def _unit(self) -> float:
        """The step in the second variable for a radius of 1, towards where the first rises."""
        unit = float(self.chart.units[1, 0])
        trial = self.anchor + np.array([[0.0], [10 * _RADII[0] * unit]])
        return unit if self.chart.changes(trial)[0, 0] > 0 else -unit

    def places(self, radii: Floats) -> Floats:
        return self.anchor + np.array([0 * radii, self._unit * radii])

    def radii_of(self, places: Floats) -> Floats:
        return (places[1] - self.anchor[1]) / self._unit

    def trap(self, inner: float, outer: float) -> Trap:
        line = self.chart.from_held(np.array([[self._level], [1.0]]))[0, 0]
        low, high = sorted(self.places(np.array([inner, outer]))[1])
        hair = np.spacing(abs(line) + 1e-280)
        return Trap(np.array([line, low]), np.array([line + hair, high]), section=self._level)

    @cached_property
    def radii(self) -> Floats:
        """As far as the flow keeps crossing the line the same way."""
        chart = self.chart
        is_free = not chart.is_population[1, 0] or (self._unit < 0 and chart.is_held_as_log[1, 0])
        radii = _RADII[(_RADII < _FARTHEST) | is_free]

        def rise(radii: Floats) -> Floats:
            return chart.changes(self.places(radii))[0]

        count = int(np.logical_and.accumulate(rise(radii) > 0).sum())
        if count in (0, len(radii)):
            return radii[:count]
        # Orbits can come as close to the end as they like: it is often a saddle.
        end = bisect(rise, radii[[count - 1]], radii[[count]])
        return np.unique(np.r_[radii[:count], end * (1 - _SHORT_OF_THE_END)])

    def turns(self, radii: Floats) -> np.ndarray:
        """One turn from each radius, as TURN records. `encloses` has a bit for each equilibrium."""
        turns = np.zeros(len(radii), TURN)
        turns["radius"] = radii
        fine = self._go_round(radii, FINE_TOLERANCE, None)
        rough = self._go_round(radii, 10 * FINE_TOLERANCE, turns["encloses"])
        ends = [np.where(s.labels == _AT_ANCHOR, 0, self.radii_of(s.places)) for s in (fine, rough)]
        returned = np.isin(fine.labels, (_RETURNED, _AT_ANCHOR)) & (fine.labels == rough.labels)
        turns["shift"], turns["time"] = np.where(returned, ends[0] - radii, np.nan), fine.times
        floor = (_CLOSED + _CLOSED_SHARE * radii) * np.where(fine.stiff, STIFF_ALLOWANCE, 1)
        with np.errstate(all="ignore"):
            is_clear = np.abs(turns["shift"]) > floor + 2 * np.abs(ends[0] - ends[1])
        turns["way"] = np.where(
            returned, np.sign(np.nan_to_num(turns["shift"])) * is_clear, NO_RETURN
        )
        turns["encloses"][~returned] = 0
        return turns

    def scan(self) -> np.ndarray:
        """Turns in order of radius, closely spaced wherever their kind changes."""
        turns = self.turns(self.radii[:-1]) if len(self.radii) > 2 else np.zeros(0, TURN)
        for done in range(_ROUNDS):
            gaps = np.flatnonzero(_needs_a_closer_look(turns, done < _DIP_ROUNDS))[:_MOST_GAPS]
            if not len(gaps):
                break
            inner, outer = turns["radius"][gaps], turns["radius"][gaps + 1]
            more = self.turns(np.linspace(inner, outer, _CUTS + 1)[1:-1].ravel())
            turns = np.sort(np.concatenate([turns, more]), order="radius")
        return turns

    def _go_round(self, radii: Floats, tolerance: float, encloses: np.ndarray | None) -> Swarm:
        starts = self.places(radii)
        starts[0] += _PAST * (self.chart.units[0] + np.abs(starts[0]))
        traps = [
            replace(self.trap(0, self.radii[-1]), label=_RETURNED),
            *(replace(trap, label=_AT_ANCHOR) for trap in self.cores),
            *(replace(trap, label=_ELSEWHERE) for trap in self.elsewhere if trap.section is None),
        ]
        swarm, last = Swarm(self.chart, starts, tolerance), starts.copy()

        def note_crossings(orbits: Indices, path: Floats) -> None:
            if encloses is not None:
                whole = np.concatenate([last[:, orbits, None], path], axis=2)
                encloses[orbits] ^= self._rays_crossed(whole)
                last[:, orbits] = swarm.places[:, orbits]

        watch = note_crossings if encloses is not None and self._others.size else None
        for steps in _LEGS:
            swarm.advance(steps, traps, watch)
        if watch:
            note_crossings(np.arange(len(radii)), starts[:, :, None])
        return swarm

    @cached_property
    def _others(self) -> Floats:
        """The other equilibria that a loop could go round."""
        landmarks = self.chart.landmarks
        on_axis = (self.chart.is_population & (self.chart.states(landmarks) == 0)).any(axis=0)
        return landmarks[:, ~on_axis & (landmarks != self.anchor).any(axis=0)][:, :60]

    def _rays_crossed(self, paths: Floats) -> np.ndarray:
        """A bit for each equilibrium whose ray the path crosses an odd number of times."""
        (x, y), bits = paths, np.zeros(paths.shape[1], np.int64)
        for bit, (left, height) in enumerate(self._others.T):
            rise = y - height
            orbit, step = np.nonzero(
                ((rise[:, :-1] < 0) != (rise[:, 1:] < 0)) & np.isfinite(rise[:, 1:])
            )
            before, after = rise[orbit, step], rise[orbit, step + 1]
            at = x[orbit, step] + (x[orbit, step + 1] - x[orbit, step]) * (
                before / (before - after)
            )
            bits |= (np.bincount(orbit[at > left], minlength=len(bits)) % 2) << bit
        return bits


def _needs_a_closer_look(turns: np.ndarray, dips_too: bool) -> np.ndarray:
    """For each gap between turns. One between a neutral turn and a clear one holds only noise."""
    inner, outer = turns[:-1], turns[1:]
    flips = inner["way"] * outer["way"] == INWARD * OUTWARD
    ends = (inner["way"] == NO_RETURN) != (outer["way"] == NO_RETURN)
    chosen = flips | ends | (inner["encloses"] != outer["encloses"])
    if dips_too and len(turns) > 2:
        size = np.where(turns["way"] == NEUTRAL, np.nan, np.abs(turns["shift"]) / turns["radius"])
        sides = size[:-2], size[2:]
        dips = (size[1:-1] < np.minimum(*sides)) & (size[1:-1] < 0.5 * np.maximum(*sides))
        chosen |= np.r_[dips, False] | np.r_[False, dips]
    return chosen
