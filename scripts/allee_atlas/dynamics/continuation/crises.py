"""Where a map's irregular attractor meets the boundary of its basin, and is destroyed.

Past a boundary crisis, orbits leave what was the attractor after a while (Grebogi, Ott and Yorke
1983). So the value is found by bisection, on whether any of many long orbits leaves.
"""

import math
from collections.abc import Sequence
from copy import copy

import numpy as np

from allee_atlas.dynamics.continuation.dust import Dust
from allee_atlas.dynamics.continuation.events import CRISIS, Event
from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.continuation.line import Seed
from allee_atlas.dynamics.kernels.ensemble import Ensemble
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.orbits import advance_ensemble, sampled
from allee_atlas.dynamics.systems import long_run_system

# Orbits, and the steps of each leg; by whether a step is a whole period of a forced flow. The first
# leg is not judged, since a start from another value's attractor may lie outside this one's basin.
_ORBITS = {False: 128, True: 16}
_LEGS = {False: (512, 1024, 4096, 12_288), True: (96, 128, 384)}
# The bracket's final width relative to the parameter, and the digits that are then reported.
_BRACKET, _DIGITS = {False: 5e-7, True: 5e-5}, {False: 6, True: 4}
# A population has left once it is this far below the attractor, besides twice the attractor's
# depth.
_GONE = 1e-12
# An attractor whose population has shrunk to this share has gone into an axis, which is no crisis.
_SHRUNK = 1e-2
_NUDGE, _SEPARATED = 1e-9, 1e-3
# An invariant curve touches a saddle if its slowest step is this share of its fastest.
_BY_A_SADDLE = 1e-2
_RESTARTS = 4
# If fewer starts than this share last the first leg, they have found some other attractor.
_MOST = 0.5


class Survival:
    """Whether the attractor through a place survives as the parameter at `index` changes."""

    def __init__(self, field: Field, index: int, place: Sequence[float]) -> None:
        self.field, self.index, self.values = field, index, list(place[field.size :])
        self.system, self.is_slow = long_run_system(field.model), field.model.source.kind == "flow"
        self.alive = place[index]
        count = _ORBITS[self.is_slow]
        cloud = self._path(np.array(place[: field.size])[:, None], np.arange(3.0 * count))[
            :, 0, ::3
        ]
        # Off any line of symmetry, on which an orbit would stay even if the line repels.
        self.cloud = cloud * (1 + _NUDGE * np.random.default_rng(0).random(cloud.shape))
        self.first_sizes = np.abs(cloud).max(axis=1)
        self.is_counted = (self.first_sizes > 0) & field.is_population

    def _ensemble(self, value: float) -> Ensemble:
        numbers = self.field.model.numbers | dict(zip(self.field.varied, self.values, strict=True))
        numbers[self.field.names[self.index]] = value
        return Ensemble(self.system, list(numbers.values()), self.field.magnitudes)

    def _path(self, starts: Floats, times: Floats) -> Floats:
        ensemble = self._ensemble(self.alive)
        return self.system.seen(sampled(ensemble, self.system.held(starts), times))

    def holds_at(self, value: float) -> bool:
        """If it does, the attractor there becomes the one that is followed."""
        ensemble, states = self._ensemble(value), self.cloud
        with np.errstate(all="ignore"):
            lowest, highest = states.min(axis=1), states.max(axis=1)
            depth = lowest / highest
            least = np.where(self.is_counted, lowest * depth * depth * _GONE, -np.inf)[:, None]
            for leg, steps in enumerate(_LEGS[self.is_slow]):
                states = advance_ensemble(ensemble, states, steps)
                stays = np.flatnonzero(((states > least) & (states < np.inf)).all(axis=0))
                if len(stays) < states.shape[1] * (1 if leg else _MOST):
                    return False
                states = states[:, np.resize(stays, states.shape[1])]
        self.cloud, self.alive = states, value
        return True

    def last_value(self, dead: float) -> float | None:
        """Where it is lost on the way to `dead`; None if it lasts, or cannot be followed at all."""
        # Most do last, which one run shows.
        if copy(self).holds_at(dead) or not self.holds_at(self.alive) or self.holds_at(dead):
            return None
        low, high = self.field.spans[self.index - self.field.size]
        width = _BRACKET[self.is_slow] * min(max(abs(self.alive), abs(dead)), 100 * (high - low))
        for _ in range(_RESTARTS):
            lost = dead
            while abs(lost - self.alive) > width:
                if not self.holds_at(middle := (self.alive + lost) / 2):
                    lost = middle
            # A long jump can lose an attractor that has only moved.
            beyond = lost + math.copysign(min(100 * width, abs(dead - lost)), dead - lost)
            if not self.holds_at(beyond):
                return (self.alive + lost) / 2
            if beyond == dead:
                break
        return None

    def cycle(self) -> Seed | None:
        """The attractor at the last value at which it held, if it is a cycle."""
        place = [*self.cloud[:, 0], *self.values]
        place[self.index] = self.alive
        dust = Dust(self.field, self.index, np.array([place]).T)
        period = int(dust.periods[0])
        return (period, self.alive, dust.states[:, 0, -1].tolist()) if period else None

    def crisis(self, value: float) -> Event | None:
        """The event at the last value, if what was lost there was chaos, or touched a saddle."""
        sizes = np.abs(self.cloud).max(axis=1)
        if (sizes < _SHRUNK * self.first_sizes)[self.is_counted].any():
            return None
        count, steps = _ORBITS[self.is_slow] // 8, _LEGS[self.is_slow][1]
        starts = self.cloud[:, :count]
        paths = self._path(np.hstack([starts, starts * (1 + _NUDGE)]), np.arange(steps + 1.0))
        with np.errstate(all="ignore"):
            scaled = np.nan_to_num(paths / sizes[:, None, None])
            gaps = np.abs(scaled[:, :count] - scaled[:, count:]).max(axis=(0, 2))
            moves = np.abs(np.diff(scaled)).max(axis=0)
        if not (np.median(gaps) > _SEPARATED or moves.min() < _BY_A_SADDLE * moves.max()):
            return None
        if moves.max() < _SEPARATED:  # at rest
            return None
        lowest = paths.reshape(len(paths), -1)[:, scaled.sum(axis=0).argmin()]
        place = [*(float(f"{x:.3g}") for x in lowest), *self.values]
        place[self.index] = value
        return Event(CRISIS, place, digits=_DIGITS[self.is_slow])
