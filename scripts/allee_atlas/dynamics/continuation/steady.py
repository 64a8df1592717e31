"""Every branch of equilibria, and of a map's cycles, along one parameter; and their events."""

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from allee_atlas.dynamics.continuation.criticality import criticality
from allee_atlas.dynamics.continuation.events import (
    BORDER,
    BRANCH_POINT,
    TRANSCRITICAL,
    Event,
    distinct,
)
from allee_atlas.dynamics.continuation.field import Field, Place
from allee_atlas.dynamics.continuation.linear import dot
from allee_atlas.dynamics.continuation.orbit_equations import (
    FLIP,
    FOLD,
    HOPF,
    INVASION,
    TORUS,
    OrbitEquations,
)
from allee_atlas.dynamics.continuation.point_curves import MERGED, OUTSIDE, SHORT, Point, PointCurve
from allee_atlas.dynamics.continuation.seeds import are_known, is_new, scattered
from allee_atlas.dynamics.continuation.tracing import CROSSING, STALLED, Branch, trace
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.stability import eigenvector
from allee_atlas.dynamics.switches import corners

LONGEST_PERIOD, LONGEST_DOUBLED = 32, 16
_SEEDS, _FORCED_SEEDS, _MOST_FAILURES = 600, 40, 12
_MOST_BRANCHES = 150
# A branch that leaves another is picked up this far from it; the first that works.
_DEPARTURES = (2e-3, 2e-4, 4e-5)
# A cycle that crosses a branch while this close to a shorter cycle has only met that one.
_NEARLY_MERGED = 50 * MERGED
# A branch reaches an axis as a parabola if its parameter moves this much more slowly than a line's.
_LEVEL = 1e-7
# A stalled branch lies on a corner, or a located test has only jumped, within this share.
_AT_A_CORNER = 1e-6
# A branch whose parameter changes more slowly than this is a line of equilibria at one value.
_UPRIGHT = 1e-12


class Steady:
    """The parameter at `index` of a place is free; the others keep their `values`."""

    def __init__(
        self,
        field: Field,
        index: int,
        values: Sequence[float],
        longest_doubled: int = LONGEST_DOUBLED,
    ) -> None:
        self.field, self.index, self.values = field, index, list(values)
        self.longest_doubled = longest_doubled
        self.branches: list[Branch[Point]] = []
        self.is_complete = True  # unless the limit on branches was reached
        self._curves: dict[tuple[int, tuple[int, ...]], PointCurve] = {}
        axes = [j for j in range(field.size) if field.has_axis[j]]
        for count in range(len(axes), -1, -1):
            for absent in itertools.combinations(axes, count):
                curve = self.curve(1, absent)
                seeds = scattered(curve, values, _FORCED_SEEDS if field.model.season else _SEEDS)
                self._follow(
                    curve, curve.settled(seeds) if curve.equations.present else seeds[:, :1]
                )

    def curve(self, period: int, absent: tuple[int, ...]) -> PointCurve:
        if (period, absent) not in self._curves:
            equations = OrbitEquations(self.field, period, absent)
            self._curves[period, absent] = PointCurve(equations, [self.index])
        return self._curves[period, absent]

    def add(self, seeds: Iterable[tuple[int, float, Sequence[float]]]) -> None:
        """Follow whichever are new, of orbits given by period, value and one state."""
        groups: dict[PointCurve, list[Place]] = {}
        for period, value, state in sorted(seeds, key=lambda seed: seed[0]):
            if period <= LONGEST_PERIOD:
                absent = tuple(j for j, x in enumerate(state) if self.field.has_axis[j] and not x)
                place = [*map(float, state), *self.values]
                place[self.index] = value
                groups.setdefault(self.curve(period, absent), []).append(place)
        for curve, places in groups.items():
            self._follow(curve, np.array(places).T)

    def _follow(self, curve: PointCurve, seeds: Floats) -> None:
        known, failures = 0, 0
        seeds = seeds[:, np.broadcast_to(curve.equations.is_inside(list(seeds)), seeds.shape[1])]
        while seeds.size and failures < _MOST_FAILURES:
            seeds, known = (
                seeds[:, ~are_known(curve, self.branches[known:], seeds)],
                len(self.branches),
            )
            if seeds.size:
                place = seeds[:, 0].tolist()
                start = curve.correct(
                    place, None if curve.equations.present else curve.axis(self.index)
                )
                failures += not self._trace(curve, start)
                seeds = seeds[:, 1:]

    def _trace(self, curve: PointCurve, start: Point | None, both_ways: bool = True) -> bool:
        if start is None or are_known(curve, self.branches, np.array([start.position]).T)[0]:
            return False
        if curve.equations.period > 1 and curve.separation(start) < MERGED:
            return False
        if len(self.branches) >= _MOST_BRANCHES:
            self.is_complete = False
            return False
        branch = trace(curve, start, both_ways)
        if not is_new(branch, self.branches):
            return False
        self.branches.append(branch)
        self._add_mirror_image(curve.equations, branch)
        for station in branch.stations[1:]:
            if station.mark == CROSSING:
                self._depart(curve, station, 0.0)
            elif station.mark == FLIP and self._is_worth_doubling(curve.equations, station):
                doubled = self.curve(2 * curve.equations.period, curve.equations.absent)
                self._depart(doubled, station, -2.0)
        return True

    def _add_mirror_image(self, equations: OrbitEquations, branch: Branch[Point]) -> None:
        field, absent = self.field, equations.absent
        if len(absent) == 1 and field.model.is_symmetric and len(set(field.magnitudes)) == 1:
            curve = self.curve(equations.period, (1 - absent[0],))
            image = Branch(curve, [each.exchanged() for each in branch.stations], branch.ends)
            self.branches += [image] * bool(is_new(image, self.branches))

    def _is_worth_doubling(self, equations: OrbitEquations, flip: Point) -> bool:
        is_seen = equations.period == 1 or equations.attracts_otherwise(flip.linear)
        return is_seen and 2 * equations.period <= self.longest_doubled

    def _depart(self, curve: PointCurve, station: Point, eigenvalue: float) -> None:
        """On to the branch that leaves along an eigenvector."""
        units, present, way = station.units, curve.equations.present, [0.0] * len(station.units)
        scaled = [
            [entry * units[j] / units[i] for j, entry in zip(present, row, strict=True)]
            for i, row in zip(present, station.linear.matrix, strict=True)
        ]
        for j, entry in zip(present, eigenvector(np.array(scaled), eigenvalue), strict=True):
            way[j] = float(entry)
        along = [t / unit for t, unit in zip(station.tangent, units, strict=True)]
        overlap = dot(way, along)
        way = [(w - overlap * t) * unit for w, t, unit in zip(way, along, units, strict=True)]
        for sign in (1,) if eigenvalue else (1, -1):
            for gap in _DEPARTURES:
                guess = [x + sign * gap * w for x, w in zip(station.position, way, strict=True)]
                start = curve.correct(guess, way)
                if start and curve.equations.is_inside(start.position):
                    self._trace(curve, start, both_ways=not eigenvalue)
                    break

    @property
    def events(self) -> list[Event]:
        found = [event for branch in self.branches for event in self._events_of(branch)]
        parabolas = [*self._parabolas()]
        pitchforks = [event for event in found if event.name == BRANCH_POINT]
        for event in found:
            meets = any(event.is_at(self.field, place) for place in parabolas) or any(
                event.is_at(self.field, other.place) for other in pitchforks
            )
            if meets and event.name in (TRANSCRITICAL, FOLD):
                event.name, event.detail = BRANCH_POINT, "pitchfork"
        crossings = [event for event in found if event.name in (TRANSCRITICAL, BRANCH_POINT)]
        found = [
            event
            for event in found
            if event.name != FOLD or not any(event.is_at(self.field, c.place) for c in crossings)
        ]
        return distinct(self.field, [*found, *self._border_collisions()])

    def _events_of(self, branch: Branch[Point]) -> Iterator[Event]:
        curve, stations = branch.problem, branch.stations
        assert isinstance(curve, PointCurve)
        period = curve.equations.period
        for before, station, after in zip(stations, stations[1:], stations[2:], strict=False):
            name, detail, digits = station.mark, "", 12
            if not name or (period > 1 and curve.separation(station) < _NEARLY_MERGED):
                continue
            if period > SHORT and not curve.equations.attracts_otherwise(station.linear):
                continue
            travel = abs(after.position[self.index] - station.position[self.index])
            travel += abs(before.position[self.index] - station.position[self.index])
            headings = [abs(each.tangent[self.index]) for each in (before, after)]
            if max(*headings, travel) < _UPRIGHT * station.units[self.index]:
                continue  # along a line of equilibria
            if not math.isfinite(before.tests[name] - after.tests[name]):
                continue
            if name == CROSSING:
                turns = before.tangent[self.index] * after.tangent[self.index] < 0
                name, detail = (BRANCH_POINT, "pitchfork") if turns else (TRANSCRITICAL, "")
                digits = 9
            elif abs(station.tests[name]) > 1e-3 * (
                abs(before.tests[name]) + abs(after.tests[name])
            ):
                if not corners(self.field.model):
                    continue
                name, digits = BORDER, 9
            elif name in (HOPF, TORUS) and not curve.equations.rotates(station.linear):
                continue
            elif name == HOPF:
                detail = criticality(self.field, station.position)
            elif name.startswith(INVASION):
                name = TRANSCRITICAL
            yield self._event(curve, station, name, detail, digits)

    def _event(self, curve: PointCurve, point: Point, name: str, detail: str, digits: int) -> Event:
        field, period = self.field, float(curve.equations.period)
        place = [*min(point.linear.orbit), *point.position[field.size :]]
        digits = min(digits, 7) if field.model.season else digits
        return Event(
            name, place, detail, period if field.is_map else math.nan, digits, (curve, point)
        )

    def _ends(self, kind: str) -> Iterator[tuple[PointCurve, list[Point]]]:
        """Each branch that ends so, with its stations from that end on."""
        for branch in self.branches:
            assert isinstance(branch.problem, PointCurve)
            for end, stations in zip(
                branch.ends, (branch.stations, branch.stations[::-1]), strict=True
            ):
                if end == kind:
                    yield branch.problem, stations

    def _parabolas(self) -> Iterator[Place]:
        """Where a branch reaches an axis at right angles: half of a pitchfork."""
        for curve, stations in self._ends(OUTSIDE):
            end, index = stations[0], self.index
            travel = max(abs(station.position[index] - end.position[index]) for station in stations)
            for j in curve.equations.present:
                if self.field.has_axis[j] and end.position[j] <= curve.equations.least[j]:
                    reach = max(station.position[j] for station in stations)
                    if abs(end.tangent[index]) * reach < _LEVEL * travel * abs(end.tangent[j]):
                        yield end.position

    def _border_collisions(self) -> Iterator[Event]:
        """Where a branch meets a kink or a jump, unless it goes on beyond it unchanged."""
        if not (levels := corners(self.field.model)):
            return
        formulas, size = self.field.formulas(self.field.with_slopes(levels)), self.field.size
        ends = []
        for curve, stations in self._ends(STALLED):
            end = stations[0]
            for state in end.linear.orbit:
                values = formulas([*state, *end.position[size:]])
                slopes = np.reshape(values[len(levels) :], (len(levels), -1))
                sizes = np.abs(slopes * end.units).sum(axis=1)
                if (np.abs(values[: len(levels)]) <= _AT_A_CORNER * sizes).any():
                    side = stations[2].position[self.index] > end.position[self.index]
                    way = curve.equations.type_of(stations[1].linear).split()[0], side
                    ends.append((self._event(curve, end, BORDER, "", 7), way))
                    break
        for event, (kind, side) in ends:
            if not any(
                way == (kind, not side) and event.is_at(self.field, e.place) for e, way in ends
            ):
                yield event
