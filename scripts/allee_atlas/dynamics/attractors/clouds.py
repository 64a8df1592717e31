"""Attractors of a map that fill a curve or a region: invariant circles and chaos.

Such a set is known by a cover of cells, in which an orbit must stay for a while.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np

from allee_atlas.dynamics.attractors.attractor import Attractor, survivors_of, traps_of
from allee_atlas.dynamics.attractors.limit_sets import LimitSet
from allee_atlas.dynamics.chart import Chart, Flags
from allee_atlas.dynamics.kernels.formulas import Floats, exp
from allee_atlas.dynamics.kernels.layout import DEEPEST, FINISHED, OUT_OF_STEPS
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.dynamics.noise import uniform
from allee_atlas.dynamics.swarm import Swarm

# From a number of cells across: a cover, and how many points of the cloud lie apart.
Census = Callable[[int], tuple[Trap, int]]

# Cells across the attractor, and looks in a row that an orbit must pass: tried in this order.
_COVERS = ((128, 8), (256, 16), (256, 48))
# With no shortcut, an orbit must stay this many looks, which is 1,024 steps.
_CORE_VISITS = 256
# A cover is at least this wide, so that it has some thickness across a flat attractor.
_LEAST_EXTENT = 0.02
# An absent population is tried at these many e-folds below its scale.
_DEPTHS = (5.0, 12.0, 30.0, 100.0, 300.0)
_SHAKE = 1e-6
# This share of probes must come back. From a riddled basin, some always leave.
_MOST = 0.75
# Probes leave a transient at a steady rate, and a riddled attractor only at first. This many late
# losses among them show a transient; 128 probes then expose a lifetime of a million steps.
_PROBES, _EARLY, _LATE, _LATE_LOSSES = 128, 4000, 30_000, 3
# Along a direction whose exponent is this small, only those long runs can show a slow drift.
_MAY_DRIFT = 0.01
_TRAP_PROBES, _TRAP_STEPS = 4096, 512
# Cells across a cover that may be closed. Finer ones fit closer to the edge of the basin, and
# larger ones need fewer points to show the outline.
_ALONG_A_LINE, _IN_THE_PLANE = (128, 1024), (128, 64, 32)
# The whole cover is tried with so many probes, within these bounds, for this many steps.
_PROBES_A_CELL, _COVER_PROBES, _RETURN_STEPS = 2, (512, _TRAP_PROBES), 128
_FALL_STEPS = 64  # enough for a clear decline to outweigh where on the attractor a probe began
_FIRST_LOT = 256
_HOME = 2**15 - 1  # a label that no rival has
_RIM = 3  # cells round a cloud, which leave room for its cover
_SCATTERING = 1_000_003  # a prime above any number of cells, so that its multiples visit them all


def cover(chart: Chart, cloud: Floats, cells_across: int, tops: Floats) -> Trap:
    """The cells that hold a point of `cloud`, and their neighbours.

    Along an absent population, which is at DEEPEST in the cloud, it is everything below `tops`.
    """
    return _below(_census(chart, cloud, _extents(chart, cloud), cells_across)[0], tops)


def _extents(chart: Chart, cloud: Floats) -> dict[int, tuple[float, float]]:
    """The least and the most of each variable that is not absent, the last first."""
    rows = [*enumerate(zip(cloud, chart.model.is_population, strict=True))][::-1]
    return {
        row: (float(own.min()), float(own.max()))
        for row, (own, counts) in rows
        if not (counts and own[0] <= DEEPEST)
    }


def _census(
    chart: Chart, cloud: Floats, extents: Mapping[int, tuple[float, float]], cells_across: int
) -> tuple[Trap, int]:
    """The cover, with no top yet; and how many points have no other in a neighbouring cell."""
    absent = [row not in extents for row in range(len(cloud))]
    counts = [1 if is_absent else cells_across + 2 * _RIM for is_absent in absent]
    low, high, numbers = np.zeros(len(cloud)), np.zeros(len(cloud)), None
    for row, (least, most) in extents.items():
        cell = max(most - least, _LEAST_EXTENT * chart.units[row, 0]) / cells_across
        low[row] = (least + most - counts[row] * cell) / 2
        high[row] = low[row] + counts[row] * cell
        cells = cloud[row] - low[row]
        cells = np.multiply(cells, 1 / cell, out=cells).astype(np.int32)
        numbers = cells if numbers is None else numbers * counts[row] + cells
    own = np.bincount([0] if numbers is None else numbers, minlength=math.prod(counts))
    own = own.reshape(-1, counts[0])
    near = np.minimum(own, 2).astype(np.int8)
    is_single = near == 1
    for lines in (near, near.T):
        before = lines.copy()
        lines[1:] += before[:-1]
        lines[:-1] += before[1:]
    trap = Trap(low, high, near > 0, tuple(absent))
    return trap, int(np.count_nonzero(is_single & (near == 1)))


def _below(region: Trap, tops: Floats, visits: int = 1) -> Trap:
    absent, top = np.array(region.open_below), tops[:, 0]
    low, high = (
        np.where(absent, top - 1 - np.abs(top), region.low),
        np.where(absent, top, region.high),
    )
    return Trap(low, high, region.cells, region.open_below, visits)


def from_cloud(chart: Chart, limit: LimitSet, others: Sequence[Attractor]) -> Attractor | None:
    """The attractor, if all its surroundings come back; or if points shaken off it do, and stay."""
    cloud, rivals = limit.places, traps_of(others)
    sample = cloud[:, np.arange(_PROBES) * (cloud.shape[1] - 1) // (_PROBES - 1)]
    absent = chart.is_population & (cloud[:, :1] <= DEEPEST)
    tops = _safe_levels(chart, sample, absent)
    attracts_neighbours = tops is not None
    if tops is None and (absent == limit.gone).all():
        tops = chart.gone_below, chart.gone_below
    if tops is None:
        return None
    census = cache(partial(_census, chart, cloud, _extents(chart, cloud)))
    region = census(_COVERS[0][0])[0]
    home, core = _below(region, tops[0], _COVERS[0][1]), _below(region, tops[1], _CORE_VISITS)
    trap, lasts = _closed_cover(chart, census, home, tops[0], rivals), True
    if not trap:
        trap, lasts = _cover_with_a_stay(chart, census, home, tops[0], rivals)
    shaken = np.where(absent, core.low[:, None], chart.shaken(sample, _SHAKE))
    may_drift = limit.kind == "chaos" and any(abs(rate) < _MAY_DRIFT for rate in limit.exponents)
    if (may_drift or not lasts) and not _lasts(chart, shaken, core, rivals):
        return None
    points = np.zeros(cloud.shape)
    for row in np.flatnonzero(~absent):
        points[row] = exp(cloud[row]) if chart.is_population[row, 0] else cloud[row]
    return Attractor(
        limit.kind, points, survivors_of(chart, points), np.nan, tuple(limit.exponents),
        cores=(core,), traps=(trap,) if trap else (), attracts_neighbours=attracts_neighbours,
    )  # fmt: skip


def _closed_cover(
    chart: Chart, census: Census, home: Trap, tops: Floats, rivals: Sequence[Trap]
) -> Trap | None:
    """A trap that all probes come back to, so that by induction no orbit leaves it.

    A transient touches the edge of its basin. However rarely its own orbits cross that edge, a
    part of its cover lies beyond, provided that the cloud has shown all its outline. So cells must
    be large enough for no point to lie apart from the rest.
    """
    if chart.haste > 1:  # too few probes can be afforded
        return None
    sizes = _ALONG_A_LINE if min(home.cells.shape) == 1 else _IN_THE_PLANE
    for cells_across in sizes:
        region, strays = census(cells_across)
        if strays:
            continue
        trial = _below(region, tops, home.visits)
        if _all_return(chart, trial, home, rivals):
            return trial if trial.cells.size > home.cells.size else home
        if sizes is _IN_THE_PLANE:  # the cells that follow are larger still
            break
    return None


def _all_return(chart: Chart, region: Trap, home: Trap, rivals: Sequence[Trap]) -> bool:
    count = sorted([_PROBES_A_CELL * int(np.count_nonzero(region.cells)), *_COVER_PROBES])[1]
    return all(
        _stays(Swarm(chart, starts), _RETURN_STEPS, home, rivals).all()
        for starts in _in_two_lots(_random_places(region, count))
    )


def _lasts(chart: Chart, starts: Floats, core: Trap, rivals: Sequence[Trap]) -> bool:
    """Whether most probes come back, and hardly any is lost late."""
    probes = Swarm(chart, starts)
    early = _stays(probes, _EARLY // chart.haste, core, rivals)
    if early.mean() < _MOST:
        return False
    late = _stays(probes, _LATE // chart.haste, core, rivals)
    return bool((early & ~late).sum() < _LATE_LOSSES)


def _safe_levels(chart: Chart, sample: Floats, absent: Flags) -> tuple[Floats, Floats] | None:
    """The levels, for a trap and for a core, below which an absent population only declines."""
    if not absent.any():
        return chart.levels, chart.levels
    thresholds = np.where(chart.landmarks > DEEPEST, chart.landmarks, np.inf)
    highest = thresholds.min(axis=1, initial=np.inf, keepdims=True) - 1
    levels = np.minimum(chart.levels - np.array(_DEPTHS[::-1]), highest)
    starts = np.where(absent[:, :, None], levels[:, :, None], sample[:, None])
    swarm = Swarm(chart, starts.reshape(len(sample), -1))

    def share_lower(steps: int) -> Floats:
        ends = swarm.advance(steps).places.reshape(starts.shape)
        return ((ends < starts) | ~absent[:, :, None]).all(axis=0).mean(axis=1)

    # Where every probe has fallen soon, and so have all below it, a long run would add nothing.
    is_plain = np.logical_and.accumulate(share_lower(_FALL_STEPS) == 1)
    swarm.labels[np.repeat(is_plain, sample.shape[1])] = FINISHED
    count = np.logical_and.accumulate(share_lower(_EARLY // chart.haste) >= _MOST).sum()
    return (levels[:, [count - 1]], levels[:, [count - 2]]) if count > 1 else None


def _stays(swarm: Swarm, steps: int, region: Trap, rivals: Sequence[Trap]) -> Flags:
    """Which orbits, after a free run, are still at home in the region and at no other attractor."""
    swarm.advance(steps)
    home = region.labelled(_HOME, visits=_COVERS[0][1])
    stay = Swarm(swarm.chart, swarm.places).advance(_TRAP_STEPS, [*rivals, home])
    return (stay.labels == home.label) & (swarm.labels == OUT_OF_STEPS)


def _cover_with_a_stay(
    chart: Chart, census: Census, home: Trap, tops: Floats, rivals: Sequence[Trap]
) -> tuple[Trap | None, bool]:
    """A cover, with a stay long enough that no probe leaves after it; and whether most stayed.

    If they did, they have taken enough steps between them to show that the set lasts. Where no
    stay is long enough, as with a riddled basin, there is no shortcut.
    """
    count = _TRAP_PROBES // chart.haste
    for cells_across, visits in _COVERS:
        # Tested at half the stay that is then asked for, as a margin for rarer escapes.
        trial, stayed = _below(census(cells_across)[0], tops, visits // 2), 0
        for starts in _in_two_lots(_random_places(trial, count)):
            stopped = Swarm(chart, starts).advance(_TRAP_STEPS, [trial])
            kept = Swarm(chart, stopped.places[:, stopped.labels == trial.label])
            if not _stays(kept, _TRAP_STEPS, home, rivals).all():
                break
            stayed += len(kept.labels)
        else:
            return replace(trial, visits=visits), stayed >= _MOST * count
    return None, False


def _in_two_lots(starts: Floats) -> list[Floats]:
    """A test that fails mostly does so within a small part of its probes."""
    if starts.shape[1] <= 2 * _FIRST_LOT:
        return [starts]
    return [starts[:, :_FIRST_LOT], starts[:, _FIRST_LOT:]]


def _random_places(trap: Trap, count: int) -> Floats:
    """No cell has a second place before every cell has one."""
    marked = np.flatnonzero(trap.cells)
    chosen = marked[np.arange(count) * _SCATTERING % len(marked)]
    cells = (
        np.array(np.divmod(chosen, trap.cells.shape[1])[::-1]) + uniform(2, _TRAP_PROBES)[:, :count]
    )
    fractions = (cells / np.array(trap.cells.shape[::-1])[:, None])[: len(trap.low)]
    return trap.low[:, None] + fractions * (trap.high - trap.low)[:, None]
