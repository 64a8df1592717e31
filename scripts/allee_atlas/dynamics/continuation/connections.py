"""Connections from one saddle of a planar flow to another, which no cycle need lead to.

They redraw the basins. A separatrix is shot from the first saddle, and the value is bracketed at
which it changes the side on which it passes the second.
"""

import itertools
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from allee_atlas.dynamics.continuation.events import HETEROCLINIC, Event
from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.continuation.first_loops import Runs
from allee_atlas.dynamics.continuation.orbit_equations import OrbitEquations
from allee_atlas.dynamics.continuation.point_curves import PointCurve
from allee_atlas.dynamics.continuation.stretches import Stretch
from allee_atlas.dynamics.kernels.formulas import Floats, Formulas

BETWEEN_SADDLES = "between saddles"

# Values crowd towards the ends of a span, where a saddle is newly born and changes quickly.
_SHARES = np.linspace(0.02, 0.98, 25)
_SHARES = _SHARES * _SHARES * (3 - 2 * _SHARES)
_SECTIONS, _ROUNDS, _STEPS, _TOLERANCE = 12, 7, 500, 1e-11
# A separatrix starts this far from its saddle, as a share of the way to the other.
_OFFSET = 1e-6
# Across a true connection, the two last separatrices part by this share of their extent.
_PARTED = 1e-2
# And their squared gap to the saddle has closed to this share of what it was.
_CLOSING = 0.1
_FAR = 100  # windows away, a separatrix has run off
_MOST_SADDLES = 8


class _Track(NamedTuple):
    """A saddle, by its equations and by places near its branch, shaped [place, entry]."""

    equations: OrbitEquations
    places: Floats


class Connection(NamedTuple):
    """Each saddle's one place, the way that the separatrix leaves, and a parameter's index."""

    source: _Track
    target: _Track
    toward: Floats
    shot_for: int

    def beside(self, values: Floats, index: int, width: float) -> Event | None:
        """The same connection within `width` of `values`, along the parameter at `index`."""
        field, tracks = self.source.equations.field, []
        middle = values[index - field.size]
        for equations, (place,) in (self.source, self.target):
            places = np.array([[*place[: field.size], *values]] * 2)
            places[:, index] = middle - width, middle + width
            tracks.append(_Track(equations, places))
        hits = _Pair(field, index, *tracks).locate(middle - width, middle + width, self.toward)
        return next((event for _, event in hits), None)


class _Saddles(NamedTuple):
    """Each is shaped [variable, value]."""

    states: Floats
    unstable: Floats
    stable: Floats


class _Shots(NamedTuple):
    sides: Floats  # ±1, or 0 where there is no passage
    gaps: Floats
    paths: Floats  # [variable, value, step], scaled and from the second saddle


@lru_cache(maxsize=8)
def _jacobian(field: Field) -> Formulas:
    return field.formulas(list(field.model.jacobian))


def connections(field: Field, index: int, stretches: Sequence[Stretch]) -> list[Event]:
    saddles = [each for each in stretches if each.stability == "saddle"][:_MOST_SADDLES]
    with np.errstate(all="ignore"):
        found = [
            hit
            for source, target in itertools.permutations(saddles, 2)
            if _faces_inward(source, 1) and _faces_inward(target, -1)
            for hit in _Pair(field, index, _track_of(source), _track_of(target)).search()
        ]
    kept: list[Event] = []
    # A separatrix that jumps at one saddle passes others differently too.
    for _, event in sorted(found, key=lambda hit: hit[0]):
        if not any(
            other.is_at(field, other.place[: field.size] + event.place[field.size :])
            for other in kept
        ):
            kept.append(event)
    return kept


def _faces_inward(saddle: Stretch, sign: int) -> bool:
    """A separatrix that lies in an axis stays there, whatever the parameters."""
    rates = saddle.stations[len(saddle.stations) // 2].linear.invasions
    return not rates or (len(rates) == 1 and sign * rates[0] > 0)


def _track_of(saddle: Stretch) -> _Track:
    assert saddle.equations
    return _Track(saddle.equations, np.array([station.position for station in saddle.stations]))


class _Pair:
    def __init__(self, field: Field, index: int, source: _Track, target: _Track) -> None:
        self.field, self.index, self.source, self.target = field, index, source, target

    def search(self) -> Iterator[tuple[float, Event]]:
        own = [each.places[:, self.index] for each in (self.source, self.target)]
        low, high = max(map(np.min, own)), min(map(np.max, own))
        if not high > low:
            return
        values = low + _SHARES * (high - low)
        unstable = self._saddles(self._places(self.source, values)).unstable
        for ways in (unstable, -unstable):
            if all(ways[absent, 0] > 0 for absent in self.source.equations.absent):
                sides = self._shoot(values, ways[:, :1]).sides
                for k in np.flatnonzero(sides[:-1] * sides[1:] < 0):
                    yield from self.locate(values[k], values[k + 1], ways[:, k : k + 1])

    def locate(self, low: float, high: float, toward: Floats) -> Iterator[tuple[float, Event]]:
        gaps = []
        for _ in range(_ROUNDS):
            values = np.linspace(low, high, _SECTIONS + 1)
            shots = self._shoot(values, toward)
            flips = np.flatnonzero(shots.sides[:-1] * shots.sides[1:] < 0)
            if not len(flips):
                return
            first = flips[0]
            low, high = values[first : first + 2]
            if not np.nanmax(np.abs(shots.paths[:, first] - shots.paths[:, first + 1])) > _PARTED:
                return
            gaps.append(max(shots.gaps[0], shots.gaps[-1]))
        if not gaps[-1] < _CLOSING * gaps[0]:
            return
        source, target = (
            _Track(each.equations, self._places(each, np.array([(low + high) / 2])).T)
            for each in (self.source, self.target)
        )
        heading = self._saddles(source.places.T).unstable
        origin = Connection(source, target, heading * self._alignment(heading, toward), self.index)
        place = target.places[0].tolist()
        yield float(gaps[-1]), Event(HETEROCLINIC, place, BETWEEN_SADDLES, digits=7, origin=origin)

    def _alignment(self, first: Floats, second: Floats) -> float:
        sizes = np.array(self.field.magnitudes)[:, None]
        return float(np.sign((first * second / (sizes * sizes)).sum()))

    def _places(self, saddle: _Track, values: Floats) -> Floats:
        curve, places = PointCurve(saddle.equations, [self.index]), []
        known = saddle.places[np.argsort(saddle.places[:, self.index], kind="stable")]
        for value in values.tolist():
            after = min(max(int(np.searchsorted(known[:, self.index], value)), 1), len(known) - 1)
            start, step = known[after - 1], known[after] - known[after - 1]
            guess = (start + step * (value - start[self.index]) / step[self.index]).tolist()
            point = curve.correct(guess, curve.axis(self.index))
            places.append(point.position if point else [np.nan] * len(guess))
        return np.array(places).T

    def _saddles(self, places: Floats) -> _Saddles:
        a, b, c, d = _jacobian(self.field)(list(places))
        root, sizes = (
            np.sqrt((a - d) * (a - d) + 4 * b * c),
            np.array(self.field.magnitudes)[:, None],
        )
        vectors = []
        for rate in ((a + d + root) / 2, (a + d - root) / 2):
            # Either row gives the eigenvector; one of them may vanish.
            both = np.array([[b, rate - a], [rate - d, c]]) / sizes * sizes[::-1, :, None]
            lengths = np.abs(both).max(axis=1)
            vector = np.where(lengths[0] > lengths[1], both[0], both[1]) / lengths.max(axis=0)
            for k in range(1, vector.shape[1]):  # the same way round from value to value
                vector[:, k] *= -1 if (vector[:, k] * vector[:, k - 1]).sum() < 0 else 1
            vectors.append(vector * sizes)
        return _Saddles(places[: self.field.size], *vectors)

    def _shoot(self, values: Floats, toward: Floats) -> _Shots:
        """The first value's separatrix leaves on the side of `toward`, and the others with it."""
        field, sizes = self.field, np.array(self.field.magnitudes)[:, None]
        places = self._places(self.source, values)
        source, target = self._saddles(places), self._saddles(self._places(self.target, values))
        heading = source.unstable * self._alignment(source.unstable[:, :1], toward)
        distance = np.abs((target.states - source.states) / sizes).max(axis=0)
        places[: field.size] += _OFFSET * distance * heading
        runs = Runs(field, np.nan_to_num(places, nan=1.0), np.ones(len(values)), _TOLERANCE)
        paths = runs.system.seen(runs.advance(np.arange(len(values)), _STEPS, "looks"))[:-1]
        is_lost = (
            np.cumsum(
                ((paths < 0) & np.array(field.is_population)[:, None, None]).any(axis=0), axis=1
            )
            > 0
        )
        offsets = np.where(is_lost, np.nan, paths - target.states[..., None])
        extents = np.fmin(np.fmax.reduce(np.abs(offsets), axis=2), sizes)
        scaled = offsets / extents[..., None]
        scaled[np.abs(scaled) > _FAR] = np.nan
        gaps = np.nan_to_num((scaled * scaled).sum(axis=0), nan=np.inf)
        nearest = gaps.argmin(axis=1)
        (x, y), (u, v), (s, t) = (
            offsets[:, np.arange(len(values)), nearest],
            target.unstable,
            target.stable,
        )
        sides = (
            np.nan_to_num(np.sign((x * t - y * s) / (u * t - v * s)))
            * (nearest > 0)
            * np.isfinite(distance)
        )
        return _Shots(sides, gaps.min(axis=1), scaled)
