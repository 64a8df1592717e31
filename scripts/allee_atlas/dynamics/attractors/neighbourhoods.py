"""How far round a point, or a point of a cycle, every orbit is drawn in.

Probes start on a ladder of ever smaller boxes and run with no trap. If from every box up to some
size they all come twice as close, then by induction they all converge. Along an absent population
the ladder is in logarithms, so that it finds a threshold however small.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import compress

import numpy as np

from allee_atlas.caching import cached_property
from allee_atlas.dynamics.chart import Chart, Flags
from allee_atlas.dynamics.kernels.formulas import Floats, exp, log
from allee_atlas.dynamics.kernels.layout import DEEPEST, FINISHED, OUT_OF_STEPS
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.dynamics.swarm import Swarm

# Says which offsets, shaped [variable, ...], belong to the side that is being tried.
Sector = Callable[[Floats], Flags]

# Radii are shares of a present population, and of the scale of any other variable.
_LARGEST, _HALVINGS = 0.25, np.ldexp(1.0, -np.arange(40))
# The cores' radius: a thousand times the integrator's error, or far above rounding.
_CORE = {"flow": 1e-6, "map": 1e-8}
# Below the core, absent populations are probed at these powers of two of their scale.
_DEEP_POWERS = (*range(-30, -50, -3), *range(-50, -100, -10), -125, -160, -200, -300, -500, -1000)
_DEEP = [2.0**power for power in _DEEP_POWERS]
# A population that is not held as a logarithm is followed only this far down.
_DEEPEST_RESOLVED = 2.0**-49
# Convergence to a neutral point is too slow to follow for more than this many halvings.
_NEUTRAL_RUNGS = {"flow": 10, "map": 4}
_PROBES_A_RUNG = {"flow": 16, "map": 64}
_LEGS = {"flow": (12, 48, 192, 768), "map": (8, 32, 128, 512, 2048, 8192, 32_768, 131_072)}
# In a map, probes that take this many times as long as those of the last box to pass have most
# likely found another attractor, or another phase of the cycle. The trap then stays as it is.
_PATIENCE = 24
# A probe has left if it is this far out, or if an absent population has grown by e to this power.
_FAR, _INVADED = 2.0, 14.0
# A trap is this share of the largest box that passed, as a margin for what lies between probes.
_MARGIN = 0.7
# This share of probes have an absent population up to this many e-folds rarer than the box allows.
_SHARE_RARER, _RARER = 0.4, 30.0
# An equilibrium this close is the centre itself.
_SAME = 1e-9
_CELLS = 64
# Along an absent population a box has cells for so many e-folds, and the last has no bottom.
_BOX_DEPTH = 8


@dataclass(frozen=True, eq=False)
class Neighbourhood:
    """`centre` is a place, as a column. Along a population that is `gone`, only zero belongs."""

    chart: Chart
    centre: Floats
    gone: Flags
    period: int = 1

    @cached_property
    def absent(self) -> Flags:
        return self.chart.is_population & (self.centre <= DEEPEST)

    @cached_property
    def _clearances(self) -> tuple[float, float]:
        """`_room` and `_core`."""
        landmarks, is_absent = self.chart.landmarks, self.absent[:, 0].tolist()
        nearest, nearest_along = 2 * _LARGEST, 1.0
        offsets = np.abs(self.offsets(landmarks))
        for gaps, place in zip(offsets.T.tolist(), landmarks.T.tolist(), strict=True):
            along = max(0.0 if flag else gap for gap, flag in zip(gaps, is_absent, strict=True))
            if along >= _SAME:
                nearest_along = min(nearest_along, along)
            is_off_the_axis = any(x > DEEPEST for x in compress(place, is_absent))
            if (along >= _SAME or is_off_the_axis) and max(gaps) > 0:
                nearest = min(nearest, max(gaps))
        return nearest / 2, min(_CORE[self.chart.model.kind], nearest_along / 8)

    @property
    def _room(self) -> float:
        """The largest radius that keeps well clear of every other equilibrium."""
        return self._clearances[0]

    @property
    def _core(self) -> float:
        """Equilibria that differ only in an absent population do not narrow the others' core."""
        return self._clearances[1]

    def offsets(self, places: Floats) -> Floats:
        chart, offsets = self.chart, np.empty(places.shape)
        for row, is_absent in enumerate(self.absent[:, 0].tolist()):
            if is_absent:
                offsets[row] = exp(np.minimum(places[row] - chart.levels[row], 1.0))
            else:
                offsets[row] = (places[row] - self.centre[row]) / chart.units[row]
        return offsets

    def regions(self) -> tuple[Trap, Trap | None] | None:
        """The core and the trap of a point that attracts exponentially; None if it does not."""
        if self.gone.all():
            return self.core(), None
        return self._regions_within(self._largest_passing(self._ladder))

    def regions_before(self, trap: Trap, steps: int) -> tuple[Trap, Trap] | None:
        """The same for a point of a cycle, from the boxes that `steps` take into a known `trap`."""
        starts, radius = self._probes(self._ladder)
        swarm = Swarm(self.chart, starts).advance(steps, [trap], steps_between_looks=steps)
        failed = radius[swarm.labels != trap.label].min(initial=np.inf)
        largest = float(radius[radius < failed].max(initial=0.0))
        return self._regions_within(largest) if largest > self._core else None

    def _regions_within(self, radius: float | None) -> tuple[Trap, Trap] | None:
        if radius is None:
            return None
        return self._box(min(radius / 2, self._core)), self._box(_MARGIN * radius)

    @cached_property
    def _ladder(self) -> Floats:
        radii = min(self._room, _LARGEST) * _HALVINGS
        radii = radii[radii > self._core]
        absent = self.absent[:, 0].tolist()
        if all(compress(self.gone.flat, absent)):
            return radii
        least = 0.0 if all(compress(self.chart.is_held_as_log.flat, absent)) else _DEEPEST_RESOLVED
        top = float(radii[-1]) if len(radii) else self._room
        return np.concatenate([radii, [radius for radius in _DEEP if least <= radius < top]])

    def core(self) -> Trap:
        return self._box(min(self._room, self._core))

    def neutral_regions(self, sector: Sector | None = None) -> tuple[list[Trap], Trap] | None:
        """Cores and a trap, where convergence is too slow to follow to the end.

        That no other equilibrium is near then has to vouch for the boxes too small to try.
        """
        radii = np.ldexp(
            min(self._room, _LARGEST), -np.arange(_NEUTRAL_RUNGS[self.chart.model.kind])
        )
        # Probes stop in this, since rounding could carry them on through the point.
        innermost = self._box(radii[-1] / 16)
        radius = self._largest_passing(radii, sector, [innermost])
        if radius is None:
            return None
        if sector is None:
            return [innermost], self._box(_MARGIN * radius)
        # Smaller copies catch orbits that first land beside the tip.
        copies = [self._part(radius / 12**level, sector) for level in range(1, 5)]
        return copies, self._part(_MARGIN * radius, sector)

    def _probes(self, radii: Floats, sector: Sector | None = None) -> tuple[Floats, Floats]:
        """Places on the surface of each box, and the radius of each one's box."""
        chart = self.chart
        count = _PROBES_A_RUNG["flow" if chart.haste > 1 else chart.model.kind]
        flags = (self.absent, self.gone, chart.is_held_as_log)
        directions, depths = _directions(count * len(radii), *(each.tobytes() for each in flags))
        radius, starts = radii.repeat(count), np.empty(directions.shape)
        for row, (is_absent, is_gone) in enumerate(
            zip(self.absent.flat, self.gone.flat, strict=True)
        ):
            if is_gone:
                starts[row] = 2 * chart.gone_below[row]
            elif is_absent:
                starts[row] = (chart.levels[row] + log(radii)).repeat(count) + depths[row]
            else:
                widths = np.maximum(radius, self._core / 2) * chart.units[row]
                starts[row] = self.centre[row] + widths * directions[row]
        if sector:
            return starts[:, sector(directions)], radius[sector(directions)]
        return starts, radius

    def _largest_passing(
        self, radii: Floats, sector: Sector | None = None, stops: Sequence[Trap] = ()
    ) -> float | None:
        """The largest of `radii` from which probes close in, as they do from all below it."""
        chart, kind = self.chart, self.chart.model.kind
        starts, radius = self._probes(radii, sector)
        if not len(radius):
            return None
        swarm = Swarm(chart, starts)
        passed, ceiling = np.zeros(len(radius), bool), np.inf
        best, taken, last_gain = 0.0, 0, 0
        for steps in _LEGS[kind]:
            moving = swarm.open
            if not len(moving) or steps * chart.haste**2 > _LEGS[kind][-1]:
                break
            if kind == "map":
                whole = self.period * max(1, steps // self.period)
                if best > self._core and taken + whole > _PATIENCE * last_gain:
                    break
                swarm.advance(whole, steps_between_looks=whole)
                taken += whole
            else:
                swarm.advance(steps, stops)
            offsets, size = np.abs(self.offsets(swarm.places.take(moving, axis=1))), radius[moving]
            allowed = np.where(self.absent, size / 2, np.maximum(size / 2, self._core / 2))
            passed[moving] = (offsets <= allowed).all(axis=0)
            if passed.all():
                return float(radius.max())
            limits = np.where(self.absent, np.minimum(_FAR, size * np.e**_INVADED), _FAR)
            left = ~(offsets < limits).all(axis=0) | (swarm.labels[moving] < OUT_OF_STEPS)
            ceiling = size[left].min(initial=ceiling)
            swarm.labels[passed | (radius >= ceiling)] = FINISHED
            if (now := radius[radius < radius[~passed].min()].max(initial=0.0)) > best:
                best, last_gain = float(now), taken
        return best or None

    def _box(self, radius: float) -> Trap:
        chart, absent, sides = self.chart, tuple(self.absent[:, 0].tolist()), []
        for row, is_absent in enumerate(absent):
            if self.gone.item(row):
                sides.append((2 * chart.gone_below.item(row), chart.gone_below.item(row)))
            elif is_absent:
                top = chart.levels.item(row) + _log(radius)
                sides.append((top - _BOX_DEPTH, top))
            else:
                width = max(radius, self._core) * chart.units.item(row)
                sides.append((self.centre.item(row) - width, self.centre.item(row) + width))
        low, high = map(np.array, zip(*sides, strict=True))
        return Trap(low, high, open_below=absent)

    def _part(self, radius: float, sector: Sector) -> Trap:
        """The cells of a box whose corners all lie in a convex sector."""
        box = self._box(radius)
        axes = [np.linspace(*ends, _CELLS + 1) for ends in zip(box.low, box.high, strict=True)]
        nodes = np.array(np.meshgrid(*axes)).reshape(len(axes), -1)
        inside = sector(self.offsets(nodes)).reshape(-1, _CELLS + 1)
        cells = inside[:, :-1] & inside[:, 1:]
        cells = cells[:-1] & cells[1:] if len(cells) > 1 else cells
        return Trap(box.low, box.high, cells, box.open_below)


@lru_cache(maxsize=64)
def _log(radius: float) -> float:
    return float(log(radius))


@lru_cache(maxsize=64)
def _directions(count: int, *flags: bytes) -> tuple[Floats, Floats]:
    """Points on the surface of the unit box, with no negative population; and their logarithms.

    The `flags` say which variables are absent, gone and held as logarithms.
    """
    absent, gone, is_held_as_log = (np.frombuffer(each, bool)[:, None] for each in flags)
    random, free = np.random.default_rng(0), np.flatnonzero(~gone)
    shape, each = (len(absent), count), np.arange(count)
    directions = 2 * random.random(shape) - 1
    is_rarer = absent & is_held_as_log & (random.random(shape) < _SHARE_RARER)
    directions = np.where(is_rarer, exp(-_RARER * np.abs(directions)), directions)
    directions[free[each % len(free)], each] = np.where(each // len(free) % 2, 1, -1)
    directions = np.where(absent, np.abs(directions), directions) * ~gone
    return directions, log(np.abs(directions))
