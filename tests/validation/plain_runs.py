"""Who survives from each start, by SciPy and NumPy alone. Nothing here comes from the engine.

A fate is a tuple of booleans, one for each variable, or None if a long run did not show it.
"""

import math
import warnings

import numpy as np
from scipy.integrate import odeint

# Logarithms. A population is lost if it stays below this and is still falling.
LOST = -25.0
HORIZONS = (400, 2000, 10_000, 50_000)
MAP_STEPS = (2000, 8000, 32_000, 128_000)


def flow_fates(family, values, starts):
    return [_flow_fate(family, values, start) for start in starts.T]


def _flow_fate(family, values, start):
    def field(state, _):
        state = state.tolist()
        # Far below the smallest float, only the ratio of two populations can matter.
        lift = max(0.0, -300 - max(state)) if all(family.per_head) else 0.0
        seen = [
            math.exp(min(z + lift, 50)) if is_log else max(z, 0.0)
            for z, is_log in zip(state, family.per_head, strict=True)
        ]
        # A population that has been driven through zero goes on down, and so stays extinct.
        return [
            -1.0 if not is_log and z < -1e-13 else slope
            for z, is_log, slope in zip(
                state, family.per_head, family.plain(*seen, values), strict=True
            )
        ]

    state = [math.log(x) if is_log else x for x, is_log in zip(start, family.per_head, strict=True)]
    for horizon in HORIZONS:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            path, report = odeint(
                field, state, np.linspace(0, horizon, 4001), rtol=1e-9, mxstep=100_000,
                atol=[1e-9 if is_log else 1e-16 for is_log in family.per_head], full_output=True,
            )  # fmt: skip
        if report["message"] != "Integration successful.":
            return None
        state = path[-1]
        logs = [
            z if is_log else np.log(np.maximum(z, 1e-300))
            for z, is_log in zip(path.T, family.per_head, strict=True)
        ]
        fate = tuple(_lives(row, is_log) for row, is_log in zip(logs, family.per_head, strict=True))
        if None not in fate:
            return fate
    return None


def _lives(logs, is_log):
    """From the last two quarters of a run: True if it is steady, False if lost, else None."""
    _, _, before, after = np.array_split(logs, 4)
    if before.max() < LOST and after.max() < LOST:
        return False if not is_log or (np.diff(after[::50]) < 0).all() else None
    change = max(abs(after.max() - before.max()), abs(after.min() - before.min()))
    swings = np.abs(np.diff(after)).sum() > 4 * np.ptp(after)
    return True if change < 1e-6 + (2e-3 * np.ptp(after) if swings else 0) else None


def map_fates(family, values, starts):
    """Runs are lengthened until none of the fates has changed in the last and longest one."""
    is_log = np.array(family.per_head)[:, None]
    state = np.where(is_log, np.log(starts), starts)
    alive, open_orbits = np.ones(state.shape, bool), np.arange(state.shape[1])
    for steps in MAP_STEPS:
        highs = []
        for _ in range(2):
            highs.append(np.full(state.shape, -np.inf))
            for _ in range(steps // 2):
                seen = np.where(is_log, np.exp(np.minimum(state, 50)), state)
                image = np.array(family.plain(*seen, values))
                state = np.where(
                    is_log, state + image, np.where(state > 0, np.maximum(image, 0), 0)
                )
                np.maximum(highs[-1], state, out=highs[-1])
        with np.errstate(divide="ignore"):
            before, after = (np.where(is_log, high, np.log(np.abs(high))) for high in highs)
        now = after > LOST
        # Not yet lost but steadily falling, or lost but rising: either needs a longer run.
        unclear = np.where(now, after < before - 0.2, after > before).any(axis=0)
        unclear |= (now != alive[:, open_orbits]).any(axis=0) | (now & (after < -8)).any(axis=0)
        alive[:, open_orbits] = now
        if steps > MAP_STEPS[0] and not unclear.any():
            break
        going = now.any(axis=0) | (after > before).any(axis=0)
        doubtful = open_orbits[going & unclear]
        state, open_orbits = state[:, going], open_orbits[going]
        if not len(open_orbits):
            break
    else:
        # Fates were still changing at the end, so nothing says that the survivors are safe.
        if len(doubtful):
            return [
                None if i in set(open_orbits.tolist()) else tuple(f)
                for i, f in enumerate(alive.T.tolist())
            ]
    return [tuple(fate) for fate in alive.T.tolist()]
