"""Every curve of bifurcations over two parameters, and the special points on them.

The curves of equilibria are seeded from all over the plane. Those of cycles are met by lines
across it, which are laid where a Hopf curve or a special point says that cycles will be.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from allee_atlas.dynamics.continuation.connection_curves import followed
from allee_atlas.dynamics.continuation.connections import Connection
from allee_atlas.dynamics.continuation.criticality import criticality
from allee_atlas.dynamics.continuation.cycle_curves import Cycle
from allee_atlas.dynamics.continuation.cycle_events import SHRUNK, ConnectionCurve, FoldCurve
from allee_atlas.dynamics.continuation.cycles import connection_at
from allee_atlas.dynamics.continuation.event_curves import CrossingCurve, EventCurve
from allee_atlas.dynamics.continuation.events import (
    BAUTIN,
    BRANCH_POINT,
    CYCLE_FOLD,
    HETEROCLINIC,
    HOMOCLINIC,
    TAKENS,
    TRANSCRITICAL,
    Event,
    distinct,
)
from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.continuation.line import Line
from allee_atlas.dynamics.continuation.orbit_equations import (
    FLIP,
    FOLD,
    HOPF,
    INVASION,
    TORUS,
    OrbitEquations,
)
from allee_atlas.dynamics.continuation.point_curves import Point
from allee_atlas.dynamics.continuation.seeds import are_known, is_new, scattered, spread
from allee_atlas.dynamics.continuation.tracing import STALLED, UNFINISHED, Branch, trace
from allee_atlas.dynamics.kernels.formulas import Floats

# A map's curves are followed for cycles up to this period.
_LONGEST = 4
_SEEDS, _FORCED_SEEDS, _MOST_FAILURES, _MOST_CURVES = 400, 24, 12, 80
# Where the lines cross each parameter's range. None is a round share, at which models degenerate.
_LINES = np.array([0.013, 0.347, 0.671, 0.987])
# Lines are laid this far along a Hopf curve from a special point, in the parameters' units.
_BESIDE = (0.03, 0.004)
# An event of cycles lies on a known curve if it is this near, besides a share of the step, and if
# its state is within the third. A connection that ends on a fold is allowed more.
_ON_A_CURVE, _PER_STEP = 1e-3, 0.06
_SAME_STATE, _LENIENCE = 0.03, 5
# A curve of shrinking cycles is drawn on to a special point that is this near.
_JOINED = 0.1
_A_POINT = 1e-6


@dataclass(eq=False)
class Curve:
    """Each point is an event. `is_felt` where it makes or ends something that attracts."""

    points: list[Event]
    is_felt: list[bool]
    loose_ends: tuple[Event, ...] = ()

    def values(self, field: Field) -> Floats:
        return np.array([point.place[field.size :] for point in self.points])


class Plane:
    def __init__(self, field: Field) -> None:
        self.field, self.curves, self.is_complete = field, list[Curve](), True
        self._problems: dict[tuple[int, tuple[int, ...], str], EventCurve] = {}
        self._branches: list[Branch[Point]] = []
        self._special: list[Event] = []
        self._between_saddles: list[Event] = []
        self._middle = [field.model.numbers[name] for name in field.varied]
        self._follow_equilibria()
        for index in range(field.size, len(field.names)):
            for level in spread(field, index, _LINES[1:-1] if field.model.season else _LINES):
                self._cross(index, float(level))
        if not field.is_map:
            self._cross_hopf_curves()
            self._follow_saddle_connections()

    @property
    def special_points(self) -> list[Event]:
        """Not on an edge at which a parameter is zero, since terms vanish there."""
        field = self.field
        least = [_A_POINT * (high - low) * (0 in (low, high)) for low, high in field.spans]
        kept = [each for each in self._special if (np.abs(each.place[field.size :]) >= least).all()]
        return distinct(field, kept)

    def _problem(self, equations: OrbitEquations, test: str) -> EventCurve:
        key = equations.period, equations.absent, test
        if key not in self._problems:
            self._problems[key] = EventCurve(equations, test) if test else CrossingCurve(equations)
        return self._problems[key]

    def _follow_equilibria(self) -> None:
        field = self.field
        axes = [j for j in range(field.size) if field.has_axis[j]]
        for count in range(len(axes), -1, -1):
            for absent in itertools.combinations(axes, count):
                equations = OrbitEquations(field, 1, absent)
                for test in equations.tests(
                    equations.linearise([*field.magnitudes, *self._middle])
                ):
                    problem = self._problem(equations, test)
                    tries = _FORCED_SEEDS if field.model.season else _SEEDS
                    seeds = problem.settled(scattered(problem, self._middle, tries))
                    if test in (HOPF, TORUS) and seeds.size:
                        seeds = seeds[:, equations.rotates(equations.linearise(list(seeds)))]
                    self._follow(problem, seeds)

    def _follow(self, problem: EventCurve, seeds: Floats, like: Event | None = None) -> None:
        failures, known = 0, 0
        while seeds.size and failures < _MOST_FAILURES:
            seeds, known = (
                seeds[:, ~are_known(problem, self._branches[known:], seeds)],
                len(self._branches),
            )
            if seeds.size:
                start = problem.correct(seeds[:, 0].tolist(), None)
                failures += not (start and self._trace(problem, start, like))
                seeds = seeds[:, 1:]

    def _trace(self, problem: EventCurve, start: Point, like: Event | None) -> bool:
        if are_known(problem, self._branches, np.array([start.position]).T)[
            0
        ] or not problem.can_start(start):
            return False
        if len(self.curves) >= _MOST_CURVES:
            self.is_complete = False
            return False
        branch = trace(problem, start)
        if not is_new(branch, self._branches):
            return False
        self._branches.append(branch)
        values = np.array([station.position[self.field.size :] for station in branch.stations])
        if (np.ptp(values, axis=0) < _A_POINT * np.array(start.units[self.field.size :])).all():
            return True  # a line of equilibria at one pair of values
        self._special += problem.special_points(branch)
        points = [self._event(problem, station, like) for station in branch.stations]
        is_felt = [
            problem.equations.attracts_otherwise(station.linear) for station in branch.stations
        ]
        self.curves.append(Curve(points, is_felt))
        return True

    def _event(self, problem: EventCurve, point: Point, like: Event | None) -> Event:
        field, name, detail = self.field, problem.test, ""
        if like and isinstance(problem, CrossingCurve):
            name, detail = like.name, like.detail
        elif name.startswith(INVASION):
            name = TRANSCRITICAL
        elif name == HOPF:
            detail = "" if point.mark == TAKENS else criticality(field, point.position)
        period = float(problem.equations.period) if field.is_map else math.nan
        place = [*min(point.linear.orbit), *point.position[field.size :]]
        return Event(name, place, detail, period, 6 if field.model.season else 11, point)

    def _cross(self, held: int, level: float) -> None:
        """Follow whatever is new along the line on which the parameter at `held` has this value."""
        field, values = self.field, list(self._middle)
        values[held - field.size] = level
        index = 2 * field.size + 1 - held
        line = Line(field, index, values, longest=_LONGEST)
        for event in line.events:
            if isinstance(event.origin, Cycle):
                self._follow_cycles(event, held)
            elif isinstance(event.origin, Connection):
                self._between_saddles.append(event)
            elif event.name in (FOLD, HOPF, FLIP, TORUS, TRANSCRITICAL, BRANCH_POINT):
                curve, point = event.origin
                crosses = event.name in (TRANSCRITICAL, BRANCH_POINT)
                test = "" if crosses and not point.mark.startswith(INVASION) else point.mark
                if curve.equations.period == 1 or curve.equations.attracts_otherwise(point.linear):
                    self._follow(
                        self._problem(curve.equations, test), np.array([point.position]).T, event
                    )

    def _cross_hopf_curves(self) -> None:
        """Beside each special point whose own curve of cycles has not been met."""
        field = self.field
        for special in self.special_points:
            for way in _BESIDE if special.name in (TAKENS, BAUTIN) else ():
                if any(special.is_at(field, end.place) for end in self._ends_of_cycles()):
                    break
                for held, level in self._lines_beside(special, way):
                    self._cross(held, level)

    def _ends_of_cycles(self) -> Iterator[Event]:
        for curve in self.curves:
            if curve.points[1].name in (CYCLE_FOLD, HOMOCLINIC, HETEROCLINIC):
                yield from (curve.points[0], curve.points[-1])

    def _lines_beside(self, special: Event, way: float) -> Iterator[tuple[int, float]]:
        """Across the Hopf curves, which the curve of cycles touches there; on each side."""
        size = self.field.size
        units = np.array(self.field.parameter_units(special.place[size:]))
        for curve in self.curves:
            hits = [
                k for k, point in enumerate(curve.points) if special.is_at(self.field, point.place)
            ]
            if curve.points[0].name == HOPF and hits:
                offsets = (curve.values(self.field) - special.place[size:]) / units
                for side in (offsets[hits[0] :], offsets[hits[0] :: -1]):
                    lengths = np.abs(side).max(axis=1)
                    if lengths.max() > 1e-6:
                        far = side[np.argmax(lengths >= min(way, lengths.max()))]
                        slot = int(np.abs(far).argmax())
                        shift = math.copysign(min(way, 0.9 * abs(far[slot])), far[slot])
                        yield size + slot, float(special.place[size + slot] + shift * units[slot])

    def _follow_cycles(self, event: Event, held: int) -> None:
        field, is_fold = self.field, event.name == CYCLE_FOLD
        if self._is_on((CYCLE_FOLD,) if is_fold else (HOMOCLINIC, HETEROCLINIC), event):
            return
        problem = FoldCurve(field) if is_fold else ConnectionCurve(field)
        loop = event.origin.loop
        start = problem.correct(loop, problem.axis(loop, held), held)
        if start is None:
            self.curves.append(Curve([event, event], [True, True], (event,)))
            return
        branch = trace(problem, start)
        points = [
            Event(
                CYCLE_FOLD,
                [*each.loop.extremes()[2].tolist(), *each.loop.values],
                "",
                each.loop.period,
                7,
            )
            if is_fold
            else connection_at(each, digits=6)
            for each in branch.stations
        ]
        loose = []
        for end, side in zip(branch.ends, (0, -1), strict=True):
            last = points[side]
            is_small = end == SHRUNK or branch.stations[side].size < 0.1
            if is_small and (special := self._nearest(last, BAUTIN if is_fold else TAKENS)):
                joined = Event(last.name, special.place, last.detail, last.period, special.digits)
                points.insert(len(points) * -side, joined)
            elif end in (STALLED, UNFINISHED) and not self._meets_a_fold(last):
                loose.append(last)
        points += points[:1] * (len(points) < 2)
        is_felt = [point.detail != "unstable cycle" for point in points]
        self.curves.append(Curve(points, is_felt, tuple(loose)))

    def _follow_saddle_connections(self) -> None:
        """Last, since a curve that cycles end on may have been found from those."""
        for event in self._between_saddles:
            if not self._is_on((HETEROCLINIC,), event, has_any_state=True):
                points = followed(self.field, event)
                points += points[:1] * (len(points) < 2)
                self.curves.append(Curve(points, [event.detail == "stable cycle"] * len(points)))

    def _nearest(self, event: Event, name: str) -> Event | None:
        size = self.field.size
        units = np.array(self.field.parameter_units(event.place[size:]))

        def gap(special: Event) -> float:
            return float(np.abs(np.subtract(special.place, event.place)[size:] / units).max())

        near = (each for each in self.special_points if each.name == name and gap(each) < _JOINED)
        return min(near, key=gap, default=None)

    def _meets_a_fold(self, connection: Event) -> bool:
        """There the connection's saddle is lost, and so its curve ends."""
        return self._is_on((FOLD, TRANSCRITICAL, BRANCH_POINT), connection, _LENIENCE)

    def _is_on(
        self, names: tuple[str, ...], event: Event, lenience: float = 1, has_any_state: bool = False
    ) -> bool:
        return any(
            each.points[0].name in names and self._passes(each, event, lenience, has_any_state)
            for each in self.curves
        )

    def _passes(self, curve: Curve, event: Event, lenience: float, has_any_state: bool) -> bool:
        """Whether a curve goes through the event's values, with a like state."""
        field, size = self.field, self.field.size
        units = np.array([*field.magnitudes, *field.parameter_units(event.place[size:])])
        places = (np.array([point.place for point in curve.points]) - event.place) / units
        steps = np.diff(places, axis=0)
        squares = (steps[:, size:] ** 2).sum(axis=1) + 1e-300
        shares = np.clip(-(places[:-1, size:] * steps[:, size:]).sum(axis=1) / squares, 0, 1)
        gaps = np.abs(places[:-1] + shares[:, None] * steps) / lenience
        is_near = gaps[:, size:].max(axis=1) < _ON_A_CURVE + _PER_STEP * np.sqrt(squares)
        is_alike = gaps[:, :size].max(axis=1) < _SAME_STATE + np.abs(steps[:, :size]).max(axis=1)
        return bool((is_near & (is_alike | has_any_state)).any())
