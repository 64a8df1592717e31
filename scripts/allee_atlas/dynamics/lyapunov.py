"""Lyapunov exponents, from the Jacobians along an orbit."""

import math

import numpy as np
from numpy.typing import ArrayLike

from allee_atlas.dynamics.chart import Chart, Flags, chart_of, invariants
from allee_atlas.dynamics.kernels.formulas import Floats, log
from allee_atlas.dynamics.kernels.layout import STRADDLED, TINY
from allee_atlas.dynamics.orbits import as_states
from allee_atlas.dynamics.swarm import Swarm
from allee_atlas.models.model import Model

# Steps in which a tangent vector turns towards the direction that grows fastest.
_ALIGNING = 32


def lyapunov_exponents(
    model: Model, starts: ArrayLike, steps: int, *, transient: int = 0
) -> Floats:
    """A map's exponents over `steps`, largest first, shaped [exponent, orbit].

    They are finite-time estimates: on chaos the error falls as steps^(−1/2).
    """
    if not model.is_map:
        raise ValueError(f"{model.name} is a flow, and these are the exponents of a map")
    chart = chart_of(model)
    paths = Swarm(chart, chart.places(as_states(model, starts))).path(transient + steps)
    every = np.ones(model.dimension, bool)
    return np.array(
        [along_path(chart, path, every) for path in paths.swapaxes(0, 1)[..., -steps:]]
    ).T


def along_path(chart: Chart, path: Floats, present: Flags, is_cycle: bool = False) -> list[float]:
    """The exponents of a map's orbit within the variables that are `present`, largest first.

    The first is the mean growth of a tangent vector, and all sum to the mean growth of area.
    """
    if not present.any():
        return []
    slopes = chart.jacobians(path, present)
    if not (usable := np.abs(slopes) < STRADDLED).all():
        slopes = np.where(usable.all(axis=(0, 1)), slopes, 0.0)
    jacobians = slopes + np.eye(count := len(slopes))[:, :, None]
    area = jacobians[0, 0] if count == 1 else invariants(jacobians)[1]
    total = float(log(np.abs(area) + TINY).mean())
    if count == 1:
        return [total]
    product, growth = _product(jacobians)
    if is_cycle:
        growth += float(log(_largest_multiplier(product) + TINY))
    first = growth / path.shape[1]
    return sorted([first, total - first], reverse=True)


def along_orbits(chart: Chart, starts: Floats, present: Flags, steps: int) -> Floats:
    """The same for the orbits of `starts`, shaped [exponent, orbit], and without their paths.

    Its one-sided differences are good to about 1e-7, far below the sampling error on chaos.
    """
    first, total = chart.ensemble.stretching(chart.held(starts), present, _ALIGNING, steps)
    return np.array([total] if present.sum() == 1 else [first, total - first])


def _largest_multiplier(matrix: Floats) -> float:
    (a, b), (c, d) = matrix.tolist()
    middle, discriminant = (a + d) / 2, (a - d) * (a - d) / 4 + b * c
    if discriminant < 0:
        return math.sqrt(middle * middle - discriminant)
    return abs(middle) + math.sqrt(discriminant)


def _product(matrices: Floats) -> tuple[Floats, float]:
    """The product, last matrix leftmost, scaled to size 1; and the logarithm of that scale."""
    scales: list[Floats] = []
    while (count := matrices.shape[2]) > 1 or not scales:
        earlier, later = matrices[..., : count - 1 : 2], matrices[..., 1::2]
        pairs = later[:, :1] * earlier[:1] + later[:, 1:] * earlier[1:]
        matrices = np.concatenate([pairs, matrices[..., -1:]], axis=2) if count % 2 else pairs
        scales.append(np.abs(matrices).reshape(4, -1).max(axis=0) + TINY)
        matrices /= scales[-1]
    return matrices[..., 0], float(log(np.concatenate(scales)).sum())
