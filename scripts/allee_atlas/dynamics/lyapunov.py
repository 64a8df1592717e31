"""Lyapunov exponents, from the Jacobians along an orbit."""

import numpy as np
from numpy.typing import ArrayLike

from allee_atlas.dynamics.chart import Chart, Flags, chart_of, invariants
from allee_atlas.dynamics.kernels.formulas import Floats, log
from allee_atlas.dynamics.orbits import as_states
from allee_atlas.dynamics.swarm import Swarm
from allee_atlas.models.model import Model

# Stands in for a derivative of exactly zero, whose logarithm would swamp the mean.
_TINY = 1e-300
# A difference beyond this has straddled the death of a population.
_STRADDLED = 1e100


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


def along_path(chart: Chart, path: Floats, present: Flags, repeats: int = 0) -> list[float]:
    """The exponents of a map's orbit within the variables that are `present`, largest first.

    The first is the mean growth of a tangent vector, and all sum to the mean growth of area. A
    cycle is gone round 2^`repeats` times.
    """
    jacobians = chart.jacobians(path)[np.ix_(present, present)]
    count = len(jacobians)
    if not count:
        return []
    usable = (np.abs(jacobians) < _STRADDLED).all(axis=(0, 1))
    jacobians = np.where(usable, jacobians, 0.0) + np.eye(count)[:, :, None]
    area = jacobians[0, 0] if count == 1 else invariants(jacobians)[1]
    total = float(log(np.abs(area) + _TINY).mean())
    if count == 1:
        return [total]
    product, growth = _product(jacobians)
    for _ in range(repeats):
        product, more = _product(np.concatenate([product, product], axis=2))
        growth = 2 * growth + more
    first = growth / path.shape[1] / 2**repeats
    return sorted([first, total - first], reverse=True)


def _product(matrices: Floats) -> tuple[Floats, float]:
    """The product, last matrix leftmost, scaled to size 1; and the logarithm of that scale."""
    growth = 0.0
    while True:
        sizes = np.abs(matrices).max(axis=(0, 1)) + _TINY
        matrices, growth = matrices / sizes, growth + float(log(sizes).sum())
        if (count := matrices.shape[2]) == 1:
            return matrices, growth
        earlier, later = matrices[:, :, : count - 1 : 2], matrices[:, :, 1::2]
        pairs = (later[:, :, None] * earlier[None]).sum(axis=1)
        matrices = np.concatenate([pairs, matrices[:, :, count - count % 2 :]], axis=2)
