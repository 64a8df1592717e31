"""How fast each attractor is reached, how fast it recovers, and what it takes to destroy it."""

import numpy as np
import pandas as pd

from allee_atlas.dynamics.attractors import CLOSED, Attractor
from allee_atlas.dynamics.attractors.fates import LEGS
from allee_atlas.dynamics.basins import Basins, label_starts
from allee_atlas.dynamics.chart import chart_of
from allee_atlas.dynamics.grid import window_size
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.dynamics.orbits import FINE_TOLERANCE, sampled
from allee_atlas.dynamics.swarm import Swarm
from allee_atlas.models.model import Model

_NEAR = 0.01
_TIMED_STARTS, _TIMED_LEGS, _NEAR_CELLS = 512, 5, 1024
_QUICK_LEGS, _MOMENTS = 3, 200
_MOST_POINTS, _MOST_CANDIDATES = 2000, 20_000
# The search for a shock: starts along each side of its box, and of each closer look.
_SHOCK_SIDE, _ZOOM_SIDE, _ZOOMS, _ZOOM = 48, 21, 9, 2.5
_SHOCK_LEGS = 4
# A population cut to this share of itself stands for any cut that leaves a few.
_NEARLY_ALL = 1e-12


def resilience(model: Model, basins: Basins, coarse: Basins) -> pd.DataFrame:
    """A row for each attractor. `coarse` is the same grid, thinned if it is large."""
    starts, labels = (
        np.array(np.meshgrid(*coarse.axes)).reshape(model.dimension, -1),
        coarse.labels.ravel(),
    )
    rows = []
    for label, found in enumerate(basins.attractors):
        share = basins.shares[found.name]
        losses = [
            i
            for i, other in enumerate(basins.attractors)
            if set(found.survivors) - set(other.survivors)
        ]
        extinctions = [i for i in losses if not basins.attractors[i].survivors]
        rows.append(
            (
                found.name,
                share,
                share_error(share, basins.labels.size),
                _time_to_converge(model, found, starts[:, labels == label]),
                _return_time(model, found),
                *(
                    _smallest_shock(model, coarse, starts, found, targets)
                    for targets in (losses, extinctions)
                ),
            )
        )
    columns = ["name", "fraction", "fraction_error", "time_to_converge", "return_time"]
    return pd.DataFrame(rows, columns=[*columns, "shock_to_loss", "shock_to_extinction"])


def share_error(share: float, starts: int) -> float:
    """The binomial standard error, and at least one start: a small basin can fall between them.

    A regular grid does better unless the boundary is fractal.
    """
    return max(float(np.sqrt(share * (1 - share) / starts)), 1 / starts)


def _thinned(points: Floats, most: int) -> Floats:
    return points[:, :: 1 + points.shape[1] // most]


def _time_to_converge(model: Model, attractor: Attractor, starts: Floats) -> float:
    """The median time until an orbit first comes within about 1% of the window of the attractor."""
    if not starts.size or attractor.kind == CLOSED:
        return np.nan
    chart, near = chart_of(model), _near(model, attractor.points)
    chosen = starts[:, np.random.default_rng(0).integers(starts.shape[1], size=_TIMED_STARTS)]
    swarm = Swarm(chart, chart.places(chosen), FINE_TOLERANCE)
    is_quick = False
    for leg, steps in enumerate(LEGS[model.kind][:_TIMED_LEGS]):
        swarm.advance(steps, [near], steps_between_looks=1)
        # With three quarters there, no straggler is likely to be below the median.
        if 4 * len(swarm.open) < _TIMED_STARTS:
            is_quick = leg < _QUICK_LEGS and bool(np.mean(swarm.labels == near.label) > 0.5)
            break
    times = np.where(swarm.labels == near.label, swarm.times, np.inf)
    if not model.is_map and is_quick and np.median(times) > 0:
        # A single step can be most of so short a journey, so it is timed again at even moments.
        moments = np.linspace(0, np.median(times), _MOMENTS)
        paths = sampled(chart.ensemble, chart.held(chart.places(chosen)), moments)
        times = np.minimum(
            times, np.where(near.contains(chart.from_held(paths)), moments, np.inf).min(axis=1)
        )
    return float(np.median(times))


def _near(model: Model, points: Floats) -> Trap:
    """The places within about _NEAR of the window of `points`."""
    chart, reach = chart_of(model), _NEAR * window_size(model)
    cell = np.maximum(reach / 4, np.ptp(points, axis=1, keepdims=True) / _NEAR_CELLS)
    corner = points.min(axis=1, keepdims=True) - reach
    first, width = (
        ((points - reach - corner) / cell).astype(int),
        np.ceil(2 * reach / cell).astype(int),
    )
    is_near = np.zeros((first.max(axis=1) + width[:, 0]), bool)
    for indices in np.unique(first, axis=1).T:
        is_near[tuple(map(slice, indices, indices + width[:, 0]))] = True
    # The same cells again, evenly spaced in the chart's logarithms.
    reaches_zero = chart.is_population & (corner < cell / 2)
    ends = np.hstack(
        [np.where(reaches_zero, cell / 2, corner), corner + cell * np.array(is_near.shape)[:, None]]
    )
    low, high = chart.places(ends).T
    middles = chart.states(
        low[:, None] + (high - low)[:, None] * (np.arange(_NEAR_CELLS) + 0.5) / _NEAR_CELLS
    )
    cells = is_near[np.ix_(*((middles - corner) / cell).astype(int))]
    return Trap(low, high, np.ascontiguousarray(np.atleast_2d(cells.T)), tuple(reaches_zero[:, 0]))


def _return_time(model: Model, attractor: Attractor) -> float:
    """The time in which a small push off the attractor shrinks by a factor e."""
    is_curve = attractor.is_line or attractor.kind in ("chaos", "quasiperiodic")
    along_it = int(is_curve or (attractor.kind == "cycle" and not model.is_map))
    rates = attractor.exponents[along_it:]
    if not rates or not rates[0] <= 0:
        return np.nan
    return -1 / rates[0] if rates[0] else np.inf


def _smallest_shock(
    model: Model, basins: Basins, starts: Floats, attractor: Attractor, targets: list[int]
) -> float:
    """The distance from the attractor to the nearest start that leads to one of `targets`.

    It need not lie in the window. Found on grids and refined by zooming in, it is an upper bound:
    a sliver of basin thinner than a cell can be missed.
    """
    if not targets or attractor.kind == CLOSED:
        return np.nan
    from scipy.spatial import KDTree  # slow to import, and most models have no such shock

    own, is_population = _thinned(attractor.points, _MOST_POINTS), chart_of(model).is_population
    tree, steps = KDTree(own.T), min(basins.steps, LEGS[model.kind][_SHOCK_LEGS - 1])

    def leading_there(trials: Floats) -> Floats:
        # Setting a population to zero is trivially a loss, so only positive ones count.
        trials = trials[:, ((trials > 0) | ~is_population).all(axis=0)]
        return trials[:, np.isin(label_starts(model, basins.attractors, trials, steps), targets)]

    def grid(low: Floats, high: Floats, side: int) -> Floats:
        return np.array(np.meshgrid(*np.linspace(low, high, side).T)).reshape(model.dimension, -1)

    goals = np.hstack([basins.attractors[i].points[:, :1] for i in targets])
    box = np.hstack([own, goals, np.array(model.window)])
    low, high = box.min(axis=1), box.max(axis=1)
    reach = ((high - low) * 3 / _SHOCK_SIDE)[:, None]
    # A threshold can be far thinner than a cell, so each population is also cut to almost nothing.
    sparse = np.maximum(
        _thinned(own, _SHOCK_SIDE), np.where(is_population, _NEARLY_ALL * reach, -np.inf)
    )
    cuts = [sparse * np.where(row[:, None], _NEARLY_ALL, 1) for row in np.diag(is_population[:, 0])]
    candidates = np.hstack(
        [
            _thinned(starts[:, np.isin(basins.labels.ravel(), targets)], _MOST_CANDIDATES),
            leading_there(np.hstack([grid(low, high, _SHOCK_SIDE), *cuts])),
            goals,
        ]
    )
    for _ in range(_ZOOMS):
        best = candidates[:, [tree.query(candidates.T)[0].argmin()]]
        trials = grid((best - reach)[:, 0], (best + reach)[:, 0], _ZOOM_SIDE)
        candidates, reach = np.hstack([best, leading_there(trials)]), reach / _ZOOM
    return float(tree.query(candidates.T)[0].min())
