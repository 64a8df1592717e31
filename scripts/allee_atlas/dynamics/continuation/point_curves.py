"""Curves that a few equations define: Newton's method on them, for one place or for many."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import sub
from typing import Any

import numpy as np

from allee_atlas.dynamics.continuation.field import Place
from allee_atlas.dynamics.continuation.linear import Rows, determinant, dot
from allee_atlas.dynamics.continuation.orbit_equations import Linear, OrbitEquations
from allee_atlas.dynamics.continuation.tracing import CROSSING, Problem, Station
from allee_atlas.dynamics.kernels.formulas import Floats

OUTSIDE, SHORTER, REPELS = "outside", "shorter", "repels"

# Newton's method is done after a step below the first, or after two below the second.
_EXACT, _CONVERGED, _ITERATIONS = 1e-13, 1e-8, 9
# The most that a step changes a variable, relative to itself and to the window; and a parameter.
_RELATIVE, _ABSOLUTE, _PARAMETER = 0.5, 0.04, 0.04
# A corrector that moves further than this share of the step has found another curve.
_STRAYED = 0.25
_SEED_ITERATIONS, _SEED_STEP, _SEED_CONVERGED = 60, 0.6, 1e-7
# Equations closer than this to being dependent have a surface of solutions, not a curve.
_INDEPENDENT = 1e-20
# A cycle has shrunk on to a shorter one once their points are this close.
MERGED = 2e-5
# A long cycle that repels this strongly shapes nothing that can be seen.
SHORT, _MOST_MULTIPLIER = 2, {True: 1e4, False: 6.0}


@dataclass(eq=False, kw_only=True)
class Point(Station):
    tangent: list[float]  # along the whole place; of length 1 in `units`
    linear: Linear

    def exchanged(self) -> "Point":
        """With the two variables exchanged, of which one is absent."""

        def swapped(place: Place) -> Place:
            return [place[1], place[0], *place[2:]]

        linear = self.linear._replace(
            slopes=[*map(swapped, self.linear.slopes)], orbit=[*map(swapped, self.linear.orbit)]
        )
        position, units, tangent = map(swapped, (self.position, self.units, self.tangent))
        return replace(self, position=position, units=units, tangent=tangent, linear=linear)


class PointCurve(Problem[Point]):
    """The solutions of `equations`, as the parameters at the indices `free` change."""

    def __init__(self, equations: OrbitEquations, free: Sequence[int]) -> None:
        self.equations, self.field, self.free = equations, equations.field, list(free)
        self.unknowns = [*equations.present, *free]
        self.tolerance = max(_CONVERGED, equations.noise)
        self.shortest_step = 10 * equations.noise + 1e-9

    def conditions(self, place: Place, units: list[Any]) -> tuple[list[Any], list[Any], Linear]:
        """Residuals, and their slopes along the unknowns in `units`."""
        linear = self.equations.linearise(place)
        rows = [[row[j] * units[j] for j in self.unknowns] for row in linear.slopes]
        return linear.residuals, rows, linear

    def watch(self, point: Point, rows: list[Any], before: Point | None) -> dict[str, float]:
        tests = {
            name: 0.0 if abs(value) <= self.equations.noise * size else value
            for name, (value, size) in self.equations.tests(point.linear).items()
        }
        heading = [point.tangent[j] / point.units[j] for j in self.unknowns]
        return tests | {CROSSING: determinant([*rows, heading])}

    def advance(self, start: Point, length: float) -> Point | None:
        held, full = None, length
        for j in self.free:
            low, high = self.field.bounds[j]
            if not low <= start.position[j] + length * start.tangent[j] <= high:
                edge = high if start.tangent[j] > 0 else low
                held, length = j, (edge - start.position[j]) / start.tangent[j]
        guess = [x + length * t for x, t in zip(start.position, start.tangent, strict=True)]
        across = start.tangent if held is None else self.axis(held)
        new = self.correct(guess, across, start, _STRAYED * full + 10 * self.tolerance)
        if new and held is None and not self._is_in_range(new.position):
            return None
        if new:
            new.is_at_edge = held is not None
        return new

    def axis(self, index: int) -> list[float]:
        return [float(j == index) for j in range(len(self.field.names))]

    def _is_in_range(self, place: Place) -> Any:
        inside = True
        for j in self.free:
            low, high = self.field.bounds[j]
            inside = inside & (low <= place[j]) & (place[j] <= high)
        return inside

    def correct(
        self,
        guess: Place,
        across: Sequence[float] | None,
        before: Point | None = None,
        reach: float = _RELATIVE,
    ) -> Point | None:
        """Newton's method at right angles to `across`, or by the shortest steps."""
        place, units, last = list(guess), self.equations.units(guess), math.inf
        normal = [[across[j] / units[j] for j in self.unknowns]] if across else []
        try:
            for _ in range(_ITERATIONS):
                residuals, rows, linear = self.conditions(place, units)
                step = Rows(rows + normal, residuals + [0.0] * len(normal)).shortest_step()
                size = math.sqrt(dot(step, step))
                if size < _EXACT or max(size, last) < self.tolerance:
                    return self._point(place, units, rows, linear, before, across)
                if not size < min(reach, last + self.tolerance):
                    return None
                for j, change in zip(self.unknowns, step, strict=True):
                    place[j] += change * units[j]
                last = size
        except (ArithmeticError, ValueError):
            pass
        return None

    def _point(
        self,
        place: Place,
        units: list[float],
        rows: list[Any],
        linear: Linear,
        before: Point | None,
        across: Sequence[float] | None,
    ) -> Point | None:
        ways = [before.tangent] if before else [across] if across else []
        ways = ways or [self.axis(j) for j in self.unknowns]
        basis, parts = Rows(rows, [0.0] * len(rows)), []
        for way in ways:
            scaled = [way[j] / units[j] for j in self.unknowns]
            part = basis.null_part(scaled)
            parts.append((dot(part, part) / dot(scaled, scaled), part))
        kept, part = max(parts)
        length, tangent = math.sqrt(dot(part, part)), [0.0] * len(place)
        for j, entry in zip(self.unknowns, part, strict=True):
            tangent[j] = entry / length * units[j]
        point = Point(
            position=place, units=units, tests={}, tangent=tangent, linear=linear,
            turn=math.sqrt(max(0.0, 1 - kept)),
        )  # fmt: skip
        point.tests = self.watch(point, rows, before)
        return point if before or basis.independence > _INDEPENDENT else None

    def turned_back(self, start: Point) -> Point:
        back = replace(start, tangent=[-entry for entry in start.tangent])
        back.tests = self.watch(back, self.conditions(back.position, back.units)[1], None)
        return back

    def longest_step(self, start: Point) -> float:
        limits = [_RELATIVE]
        for j in self.unknowns:
            if j < self.field.size:
                most = _ABSOLUTE * (self.field.magnitudes[j] + 4 * max(0.0, self._beyond(start, j)))
            else:
                most = _PARAMETER * start.units[j]
            limits.append(most / (abs(start.tangent[j]) + 1e-300))
        return min(limits)

    def _beyond(self, point: Point, index: int) -> float:
        return abs(point.position[index]) - self.field.magnitudes[index]

    def ending(self, stations: list[Point]) -> str:
        last, equations = stations[-1], self.equations
        if not equations.is_inside(last.position):
            return OUTSIDE
        if equations.period == 1:
            return ""
        lowest = [min(column) for column in zip(*last.linear.orbit, strict=True)]
        if any(x < min(0, least) for x, least in zip(lowest, equations.least, strict=True)):
            return OUTSIDE
        if (gap := self.separation(last)) < MERGED and gap < self.separation(stations[-2]):
            return SHORTER
        leading = equations.eigenvalues(last.linear)[0]
        return REPELS * (abs(leading.real) > _MOST_MULTIPLIER[equations.period <= SHORT])

    def separation(self, point: Point) -> float:
        """How far a cycle is from repeating itself early."""
        orbit, period = point.linear.orbit, self.equations.period
        columns = [(each, max(map(abs, each)) + 1e-300) for each in zip(*orbit, strict=True)]
        return min(
            max(max(map(abs, map(sub, each, each[shift:]))) / size for each, size in columns)
            for shift in range(1, period // 2 + 1)
            if period % shift == 0
        )

    def crossing(self, before: Point, after: Point) -> Point:
        share = before.tests[CROSSING] / (before.tests[CROSSING] - after.tests[CROSSING])
        ends = zip(before.position, after.position, strict=True)
        place = [a + share * (b - a) for a, b in ends]
        linear = self.equations.linearise(place)
        return replace(before, position=place, linear=linear, mark=CROSSING, is_at_edge=False)

    def settled(self, seeds: Floats) -> Floats:
        """The places on the curve that shortest steps lead to. Seeds are shaped [entry, seed]."""
        found, places = [seeds[:, :0]], seeds.copy()
        with np.errstate(all="ignore"):
            for _ in range(_SEED_ITERATIONS):
                if not places.size:
                    break
                units = self.equations.units(list(places))
                residuals, rows, _ = self.conditions(list(places), units)
                step = np.array(Rows(rows, residuals).shortest_step())
                size = np.abs(step).max(axis=0)
                step *= np.array([units[j] for j in self.unknowns])
                places[self.unknowns] += step / np.maximum(1, size / _SEED_STEP)
                is_done = size < max(_SEED_CONVERGED, self.tolerance)
                is_inside = self.equations.is_inside(list(places))
                found.append(places[:, is_done & is_inside & self._is_in_range(list(places))])
                places = places[:, ~is_done & is_inside & (size < np.inf)]
        return np.hstack(found)
