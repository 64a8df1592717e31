"""Which sets of populations can last, in every cell of a map's plane of two parameters.

No equilibrium marks the border at which chaos is destroyed. So orbits are run in all cells, each
lane of the kernel with its own parameters. This only says which cells are alike: a transient can
pass for an attractor here, and names come from the full analysis.
"""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from allee_atlas.dynamics.attractors.limit_sets import ABSENT
from allee_atlas.dynamics.chart import Flags
from allee_atlas.dynamics.grid import grid_axes
from allee_atlas.dynamics.kernels.ensemble import Ensemble
from allee_atlas.dynamics.kernels.formulas import Floats, log
from allee_atlas.dynamics.noise import uniform
from allee_atlas.dynamics.orbits import TOLERANCE, parameter_values
from allee_atlas.dynamics.systems import long_run_system
from allee_atlas.models.model import Model

Cells = NDArray[np.intp]  # counted row by row

_CELLS_AT_ONCE = 2048
# Starts along each variable, by dimension; and the steps after which they are sorted.
_SIDES, _SORTING = {1: 12, 2: 4}, 192
# So many states of each attractor are kept for a cell, and all are followed for these legs.
_KEPT, _LEGS = 4, (128, 1024)
# On the edge of a region, where transients are longest, each has so many copies, for these legs.
# Some leave a riddled attractor in the first, and one that leaves later shows a transient.
_COPIES, _LONG_LEGS = 6, (1024, 4096, 16_384)
# A population is judged by its largest value in so many steps, since it may be in a trough.
_WATCHED = 8
# Relative: a shake that takes a state off any line of symmetry, and a change that is none.
_SHAKE, _AT_REST = 1e-6, 1e-9
_LOST = -1
_AROUND = np.array([[0, 0, 1, -1, 1, 1, -1, -1], [1, -1, 0, 0, 1, -1, 1, -1]])


def cut_by_survivors(patch: Cells, model: Model, axes: Mapping[str, Floats]) -> Cells:
    """The patches, cut again wherever other sets can last."""
    codes = lasting_survivors(model, axes)
    return np.unique(patch * (codes.max() + 1) + codes, return_inverse=True)[1].reshape(patch.shape)


def lasting_survivors(model: Model, axes: Mapping[str, Floats]) -> Cells:
    """Equal numbers where the same sets can last; all equal for a flow. Shaped [row, column]."""
    shape = tuple(len(axis) for axis in axes.values())[::-1]
    codes = np.zeros(shape, np.intp)
    if model.source.kind != "map" or model.season:
        return codes
    with np.errstate(all="ignore"):
        orbits = _Orbits(model, axes)
        regions = [_Region(orbits, survivors, shape) for survivors in orbits.possible]
        for first in range(0, codes.size, _CELLS_AT_ONCE):
            cells = np.arange(first, min(first + _CELLS_AT_ONCE, codes.size))
            starts = orbits.seeds[:, None].repeat(len(cells), axis=1)
            ends, survivors, _ = orbits.run(starts, cells, _SORTING)
            for region in regions:
                region.try_out(cells, *_some(ends, survivors == region.survivors, _KEPT))
        for region in regions:
            region.spread()
            region.trim()
            codes = 2 * codes + region.lasts.reshape(shape)
    return codes


def _some(states: Floats, is_good: Flags, count: int) -> tuple[Floats, Flags]:
    """So many good states for each cell, with repeats if need be; and which cells have any."""
    totals = is_good.sum(axis=1, keepdims=True)
    good_first = np.argsort(~is_good, axis=1, kind="stable")
    chosen = np.take_along_axis(good_first, np.arange(count) % np.maximum(totals, 1), axis=1)
    return np.take_along_axis(states, chosen[None], axis=2), totals[:, 0] > 0


class _Orbits:
    """States are as the kernel holds them, shaped [variable, cell, orbit].

    Survivors are a number with a bit for each population that is present.
    """

    def __init__(self, model: Model, axes: Mapping[str, Floats]) -> None:
        self.model, self.system = model, long_run_system(model)
        grids = (grid.ravel() for grid in np.meshgrid(*axes.values()))
        self._values = dict(zip(axes, grids, strict=True))
        self.rows = [row for row, counts in enumerate(model.is_population) if counts]
        self.possible = range(2 ** len(self.rows))
        self._levels = log(model.magnitudes)
        self._units = np.where(model.is_population, 1.0, model.magnitudes)[:, None, None]
        side = _SIDES[model.dimension]
        window = np.array(np.meshgrid(*grid_axes(model.window, side)))
        seeds = [self.system.held(window.reshape(model.dimension, -1))]
        for row in self.rows:
            seeds.append(seeds[0][:, :: side + 1].copy())
            seeds[-1][row] = self._rare(row)
        self.seeds = np.hstack(seeds)

    def _rare(self, row: int) -> float:
        """Where an absent population is put, so that it is seen to fade or to invade."""
        return float(self._levels[row] - 2 * ABSENT)

    def renewed(self, states: Floats, survivors: int) -> Floats:
        shake = 2 * uniform(len(states), 1, states.shape[2]) - 1
        states = states + _SHAKE * self._units * shake
        for bit, row in enumerate(self.rows):
            if not survivors >> bit & 1:
                states[row] = self._rare(row)
        return states

    def run(self, starts: Floats, cells: Cells, steps: int) -> tuple[Floats, Cells, Flags]:
        """The ends, each orbit's survivors or _LOST, and whether it has come to rest."""
        count, shape = starts.shape[2], starts.shape[1:]
        own = {name: values[cells].repeat(count) for name, values in self._values.items()}
        numbers = parameter_values(self.model, own)
        ensemble = Ensemble(self.system, numbers, self.model.magnitudes)
        ends = ensemble.run(
            starts.reshape(len(starts), -1), [steps], most_steps=2 * steps, tolerance=TOLERANCE,
            repeats=64,
        ).ends  # fmt: skip
        path = ensemble.run(
            ends, np.arange(1, _WATCHED + 1), most_steps=2, tolerance=TOLERANCE, record="times"
        ).samples.reshape(len(starts), *shape, _WATCHED)
        highest, last = path.max(axis=3), path[..., -1]
        survivors, is_sound = np.zeros(shape, np.intp), np.isfinite(highest).all(axis=0)
        is_still = np.abs(last - path[..., -2]) < _AT_REST * self._units
        for bit, row in enumerate(self.rows):
            is_present = highest[row] > self._levels[row] - ABSENT
            survivors += is_present << bit
            is_sound &= is_present | (last[row] < self._rare(row))
            is_still[row] |= ~is_present
        return last, np.where(is_sound, survivors, _LOST), np.asarray(is_still.all(axis=0))


class _Region:
    """The cells in which one set of survivors lasts, each with some states at which it does."""

    def __init__(self, orbits: _Orbits, survivors: int, shape: Sequence[int]) -> None:
        self.orbits, self.survivors, self._shape = orbits, survivors, shape
        self.lasts = np.zeros(shape[0] * shape[1], bool)
        self._states = np.zeros((orbits.model.dimension, len(self.lasts), _KEPT), np.float32)

    def try_out(self, cells: Cells, starts: Floats, is_wanted: Flags) -> None:
        cells, states = cells[is_wanted], self.orbits.renewed(starts[:, is_wanted], self.survivors)
        for steps in _LEGS:
            if not len(cells):
                break
            ends, survivors, is_still = self.orbits.run(states, cells, steps)
            is_good = survivors == self.survivors
            states, has_any = _some(ends, is_good, _KEPT)
            is_done = has_any & ((is_still & is_good).any(axis=1) | (steps == _LEGS[-1]))
            self.lasts[cells[is_done]] = True
            self._states[:, cells[is_done]] = self.orbits.renewed(
                states[:, is_done], self.survivors
            )
            cells, states = cells[has_any & ~is_done], states[:, has_any & ~is_done]

    def _neighbours(self, cells: Cells) -> tuple[Cells, Cells]:
        """Pairs of one of `cells` and a cell that touches it."""
        rows, columns = np.divmod(cells, self._shape[1])
        rows, columns = rows + _AROUND[0][:, None], columns + _AROUND[1][:, None]
        inside = (rows >= 0) & (rows < self._shape[0]) & (columns >= 0) & (columns < self._shape[1])
        return np.broadcast_to(cells, rows.shape)[inside], (rows * self._shape[1] + columns)[inside]

    def spread(self) -> None:
        """An attractor with a small basin is followed from the cells in which a start met it."""
        new = np.flatnonzero(self.lasts)
        while len(new):
            sources, cells = self._neighbours(new)
            cells, firsts = np.unique(cells[is_open := ~self.lasts[cells]], return_index=True)
            starts = self._states[:, sources[is_open][firsts]].astype(float)
            self.try_out(cells, starts, np.ones(len(cells), bool))
            new = cells[self.lasts[cells]]

    def trim(self) -> None:
        """Give up cells from the edge inward, for as long as they prove to hold only transients."""
        is_tried, outside = np.zeros_like(self.lasts), np.flatnonzero(~self.lasts)
        while len(outside):
            cells = np.unique(self._neighbours(outside)[1])
            cells = cells[self.lasts[cells] & ~is_tried[cells]]
            is_tried[cells], outside = True, self._transient(cells)
            self.lasts[outside] = False

    def _transient(self, cells: Cells) -> Cells:
        copies = np.tile(self._states[:, cells].astype(float), _COPIES)
        states, failed = self.orbits.renewed(copies, self.survivors), [cells[:0]]
        for leg, steps in enumerate(_LONG_LEGS):
            if not len(cells):
                break
            ends, survivors, is_still = self.orbits.run(states, cells, steps)
            is_good = survivors == self.survivors
            is_settled = (is_still & is_good).any(axis=1)
            holds = is_good.all(axis=1) if leg else is_good.mean(axis=1) > 0.5
            failed.append(cells[~holds & ~is_settled])
            going = holds & ~is_settled
            cells, states = cells[going], _some(ends, is_good, states.shape[2])[0][:, going]
        return np.concatenate(failed)
