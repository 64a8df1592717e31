"""A map's orbits at many values of one parameter, and the cycles that they settle on."""

from collections.abc import Iterator

import numpy as np

from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.continuation.line import Seed
from allee_atlas.dynamics.continuation.steady import LONGEST_PERIOD
from allee_atlas.dynamics.kernels.formulas import Floats, exp, log
from allee_atlas.dynamics.orbits import orbits

# By whether a step is a whole period of a forced flow.
_COLUMNS, _SETTLING = {False: 1000, True: 120}, {False: 1500, True: 200}
_KEPT = 2 * LONGEST_PERIOD
_REPEATS = 1e-7
# Chaos is full of narrow windows. A cycle is followed if it holds at two neighbouring values; and
# if it is longer than this, only if it holds at the second's share of them all.
_SHORT, _WIDE = 8, 0.01
# Values are spaced geometrically over a range whose ends differ by more than this factor.
_DECADES = 30


def columns(field: Field, index: int) -> Floats:
    """The values at which orbits are run."""
    low, high = field.spans[index - field.size]
    count = _COLUMNS[field.model.source.kind == "flow"]
    steps = (np.arange(count) + 0.5) / count
    if low > 0 and high > _DECADES * low:
        return low * exp(steps * log(np.array(high / low)))
    return low + steps * (high - low)


class Dust:
    """From places shaped [entry, orbit]. `states` is [variable, orbit, step]."""

    def __init__(self, field: Field, index: int, places: Floats) -> None:
        self.values, is_slow = places[index], field.model.source.kind == "flow"
        own = dict(zip(field.varied, places[field.size :], strict=True))
        times = _SETTLING[is_slow] + np.arange(_KEPT)
        self.states = orbits(field.model, places[: field.size], times, own)
        self.periods = np.zeros(len(self.values), int)  # 0 where there is none
        with np.errstate(all="ignore"):
            room = _REPEATS * np.abs(self.states).max(axis=2, keepdims=True) + 1e-300
            for period in range(LONGEST_PERIOD, 0, -1):
                last = np.abs(self.states[..., -1] - self.states[..., -1 - period])
                likely = np.flatnonzero((last <= room[..., 0]).all(axis=0))
                states = self.states[:, likely]
                change = np.abs(states[..., period:] - states[..., :-period])
                self.periods[likely[(change <= room[:, likely]).all(axis=(0, 2))]] = period
        # A population that is still dying out has no period of its own.
        self._is_fading = np.abs(self.states).max(axis=2) < 1e-100

    def cycles(self) -> Iterator[Seed]:
        ranks = np.unique(self.values, return_inverse=True)[1]
        for period in range(2, LONGEST_PERIOD + 1):
            chosen = np.flatnonzero(self.periods == period)
            held = np.unique(ranks[chosen])
            if period <= _SHORT or len(held) >= _WIDE * ranks.max():
                for orbit in chosen[np.isin(ranks[chosen] + 1, held)]:
                    state = np.where(self._is_fading[:, orbit], 0.0, self.states[:, orbit, -1])
                    yield period, float(self.values[orbit]), state.tolist()
