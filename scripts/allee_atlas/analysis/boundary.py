"""How tangled the boundary between basins is."""

import numpy as np

from allee_atlas.dynamics.basins import Basins, label_starts
from allee_atlas.dynamics.grid import window_size
from allee_atlas.dynamics.kernels.formulas import log
from allee_atlas.dynamics.kernels.layout import DIVERGED
from allee_atlas.models.model import Model

_BOX = 5
_PAIRS = 30_000
_GAPS = 1 / 2 ** np.arange(6, 11)
_FEWEST_PAIRS = 10
_MOST_STEPS = {"map": 4096, "flow": 512}


def _is_decided(labels: np.ndarray) -> np.ndarray:
    return (labels >= 0) | (labels == DIVERGED)


def basin_entropy(basins: Basins) -> tuple[float, float]:
    """The mean entropy of outcomes in boxes of 5 starts a side: over all boxes, and mixed ones.

    A value above ln 2 over the mixed boxes shows a fractal boundary. Both depend on the box size.
    """
    labels = basins.labels
    rows, columns = labels.shape
    height = _BOX if rows > 1 else 1
    boxes = labels[: rows - rows % height, : columns - columns % _BOX]
    boxes = boxes.reshape(rows // height, height, columns // _BOX, _BOX)
    outcomes = np.unique(labels[_is_decided(labels)])
    if not len(outcomes) or not boxes.size:
        return np.nan, np.nan
    counts = np.array([(boxes == outcome).sum(axis=(1, 3)).ravel() for outcome in outcomes])
    counts = counts[:, counts.any(axis=0)]
    shares = counts / counts.sum(axis=0)
    entropy = -(shares * log(np.where(shares > 0, shares, 1))).sum(axis=0) + 0.0
    mixed = entropy[entropy > 0]
    return float(entropy.mean()), float(mixed.mean()) if len(mixed) else np.nan


def uncertainty_exponent(model: Model, basins: Basins, threads: int) -> tuple[float, float]:
    """α and its standard error, where pairs of starts ε apart disagree with probability ∝ ε^α.

    It is 1 for a smooth boundary and near 0 for a riddled one. NaN if too few pairs disagree.
    """
    if len(np.unique(basins.labels[_is_decided(basins.labels)])) < 2:
        return np.nan, np.nan
    random, size = np.random.default_rng(0), window_size(model)
    steps = min(basins.steps, _MOST_STEPS[model.kind])

    def outcomes(unit: np.ndarray) -> np.ndarray:
        starts = np.array(model.window)[:, :1] + size * unit
        return label_starts(model, basins.attractors, starts, steps, threads=threads)

    base = _GAPS[0] + (1 - 2 * _GAPS[0]) * random.random((model.dimension, _PAIRS))
    first = outcomes(base)
    base, first = base[:, _is_decided(first)], first[_is_decided(first)]
    counts = []
    for gap in _GAPS:
        second = outcomes(base + gap * (2 * random.random(base.shape) - 1))
        counts.append(np.count_nonzero(_is_decided(second) & (second != first)))
    weights = np.array(counts, float)
    usable = weights >= _FEWEST_PAIRS
    if usable.sum() < 3:
        return np.nan, np.nan
    # Least squares in logarithms, where a count n has variance 1/n.
    weights, x = weights[usable], log(_GAPS[usable])
    x = x - np.average(x, weights=weights)
    spread = (weights * x * x).sum()
    return float((weights * x * log(weights)).sum() / spread), float(1 / np.sqrt(spread))
