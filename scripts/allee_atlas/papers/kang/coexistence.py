"""Whether the two species persist together from some start, for many parameter sets at once."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.orbits import advance
from allee_atlas.models.model import Model
from allee_atlas.papers.kang.unimodal import landmarks

STARTS = 64
_SETS_AT_ONCE = 4096  # keeps the memory small
# Most starts are lost within these first steps. A few of each set's survivors then go on.
_FIRST_STEPS, _KEPT = (16, 240), 8
# Multiples of the steps asked for: for every set, and then for those that were still losing orbits.
_CONFIRMING, _DOUBTFUL = 4, 32
# Rounding can put an orbit exactly on y = x, so each run begins this far off it.
_NUDGE = 1e-9
# Stands for the threshold of a species that has none.
_NO_THRESHOLD = 1e-100


class Survival(NamedTuple):
    lasting: NDArray[np.bool_]  # some orbits off y = x keep both species, and none was lost late
    doubtful: NDArray[np.bool_]  # some keep both, but may be in a long transient


def survival(model: Model, values: dict[str, Floats], steps: int) -> Survival:
    """A species below its own Allee threshold is lost, since competition only lowers its growth."""
    count = len(next(iter(values.values())))
    batches = [slice(first, first + _SETS_AT_ONCE) for first in range(0, count, _SETS_AT_ONCE)]
    found = [_survival(model, {n: v[batch] for n, v in values.items()}, steps) for batch in batches]
    return Survival(*map(np.concatenate, zip(*found, strict=True)))


def _survival(model: Model, values: dict[str, Floats], steps: int) -> Survival:
    alone = landmarks(model, values)
    threshold, count = np.nan_to_num(alone.a1, nan=_NO_THRESHOLD), len(alone.m)
    sets = np.repeat(np.arange(count), STARTS)
    shares = np.tile(np.random.default_rng(0).random((2, STARTS)), count)
    states = threshold[sets] + shares * (np.nan_to_num(alone.m, nan=1.0) - threshold)[sets]

    def run(chosen: NDArray[np.bool_], duration: int) -> NDArray[np.bool_]:
        """Advance the chosen sets' orbits and drop the lost ones. Says which sets lost any."""
        nonlocal sets, states
        moving = chosen[sets]
        own = {name: value[sets[moving]] for name, value in values.items()}
        nudged = states[:, moving] * np.array([[1.0], [1 + _NUDGE]])
        states[:, moving] = advance(model, nudged, duration, own)
        alive = (states > threshold[sets]).all(axis=0)
        losing = np.bincount(sets[~alive], minlength=count) > 0
        sets, states = sets[alive], states[:, alive]
        return losing

    every = np.ones(count, bool)
    for duration in _FIRST_STEPS:
        run(every, duration)
    kept = np.arange(len(sets)) - np.searchsorted(sets, sets) < _KEPT
    sets, states = sets[kept], states[:, kept]
    losing = run(run(every, steps) | run(every, _CONFIRMING * steps), _DOUBTFUL * steps)
    lasting = (np.bincount(sets[states[0] != states[1]], minlength=count) > 0) & ~losing
    return Survival(lasting, (np.bincount(sets, minlength=count) > 0) & ~lasting)
