"""The parts of lines of equilibria that attract across the line."""

from functools import partial

import numpy as np

from allee_atlas.dynamics.attractors.attractor import Attractor, survivors_of
from allee_atlas.dynamics.chart import Chart, Flags, invariants
from allee_atlas.dynamics.kernels.formulas import Floats, exp, log

# Relative to the rate across the line: how still an orbit must be, and how neutral the line.
_STILL, _NEUTRAL = 1e-7, 1e-4
# A declining population this many e-folds below its scale no longer moves the other.
_RARE = 16.0
_NOT_AT_REST = -1
_FEWEST_POINTS = 2


def _rest(chart: Chart, places: Floats) -> tuple[np.ndarray, Floats]:
    """Which populations are lost, as bits, where a place rests on a line; and the rate across."""
    changes, is_map = chart.changes(places), chart.model.is_map
    own = np.where(chart.is_held_as_log, exp(changes) - 1 if is_map else changes, 0.0)
    # The Jacobian of the populations themselves has their growth rates added to its diagonal.
    across, determinant = invariants(
        chart.jacobians(places) + np.eye(len(places))[:, :, None] * own[None]
    )
    with np.errstate(all="ignore"):
        sizes = np.where(chart.is_held_as_log, 1.0, chart.scales)
        still = np.abs(changes) <= _STILL * sizes * np.abs(across)
        rare = chart.is_population & (places < chart.levels - _RARE)
        lost = rare & (changes <= 0) & (~still | ~chart.is_held_as_log) | chart.is_gone(places)
        rests = (still | lost).all(axis=0) & (np.abs(determinant) < _NEUTRAL * across**2)
    rate = log(np.abs(1 + across)) if is_map else across
    bits = (lost * 2 ** np.arange(len(places))[:, None]).sum(axis=0)
    return np.where(rests & (rate < 0), bits, _NOT_AT_REST), rate


def _rests_with(chart: Chart, bits: int, places: Floats) -> Flags:
    return _rest(chart, places)[0] == bits


def attracting_lines(chart: Chart, places: Floats) -> list[Attractor]:
    """One attractor for each set of survivors among those of `places` that rest on a line."""
    if not chart.equilibria.has_lines or chart.model.dimension == 1:
        return []
    (codes, rates), found = _rest(chart, places), []
    for bits in sorted(set(codes.tolist()) - {_NOT_AT_REST}):
        kept = np.array([[not bits >> index & 1] for index in range(len(places))])
        points = np.unique(chart.states(places[:, codes == bits]) * kept, axis=1)
        if points.shape[1] < _FEWEST_POINTS:
            continue
        # Begin in the middle, so that the point reported is a typical one.
        points = np.roll(points, points.shape[1] // 2, axis=1)
        period, rate = 1 if chart.model.is_map else np.nan, float(np.median(rates[codes == bits]))
        found.append(
            Attractor(
                "equilibrium", points, survivors_of(chart, points), period, (0.0, rate),
                has_arrived=partial(_rests_with, chart, bits),
            )
        )  # fmt: skip
    return found
