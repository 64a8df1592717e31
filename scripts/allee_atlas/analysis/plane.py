"""Naming every cell of a plane of two parameters, from a full analysis of only some.

The number and types of the equilibria are quick to find in every cell, and cut the plane into
patches. Each cell is named after the nearest analysed cells with the same equilibria, and more
cells are analysed wherever two names meet within a patch.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import ndimage

from allee_atlas.analysis import frames
from allee_atlas.analysis.survivors import cut_by_survivors
from allee_atlas.analysis.sweep import regime_of
from allee_atlas.dynamics.attractors.attractor import outcome_name
from allee_atlas.dynamics.basins import compute_basins
from allee_atlas.dynamics.chart import chart_of
from allee_atlas.dynamics.each_set import BATCH, at_each
from allee_atlas.dynamics.elimination import has_families
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.many_sets import many_equilibria
from allee_atlas.errors import InputError
from allee_atlas.models.model import Model
from allee_atlas.storage.columns import column_of
from allee_atlas.storage.parquet import Parts

UNDECIDED, _UNDEFINED = "undecided", "undefined"
# The first cells to be analysed form a lattice with this many on a side.
_LATTICE = 6
# A thin region often lies along the edge of a patch, so edges are visited too, this far apart.
_EDGE_SPACING = 1 / 6
_SETS_AT_ONCE = 20_000
# Cells are analysed in rounds, of all that are at least this share as far from an analysed cell as
# the farthest one that is in doubt.
_AS_URGENT = 0.8

Cells = NDArray[np.intp]


class Plane(NamedTuple):
    names: NDArray[np.object_]  # [row, column]
    analysed: list[tuple[int, int]]
    doubt: float  # how far a border inside a patch may be off, as a share of a side


def plane_parts(model: Model, axes: Mapping[str, Floats], by: str, most: int, side: int) -> Parts:
    """`by` is `attractors`, for which `side` starts along each variable are followed; or `type`,
    or `stable equilibria`."""
    checks = {}

    def by_attractors(here: Model) -> str:
        basins = compute_basins(here, side)
        checks[tuple(here.numbers.values())] = frames.check_columns(basins)
        return regime_of(frames.listed_outcome_columns(here, basins))

    name_of = {"attractors": by_attractors, "type": by_interior_types}.get(by, by_stable_equilibria)
    patch = patches(model, axes, tell_foci=by == "type")
    patch = cut_by_survivors(patch, model, axes) if by == "attractors" else patch
    plane = name_cells(model, axes, patch, name_of, most)
    parts = searched_grid(plane, axes)
    if checks:
        parts["checks"] = frames.as_frame(frames.joined([checks[key] for key in sorted(checks)]))
    return parts


def searched_grid(plane: Plane, axes: Mapping[str, Floats]) -> Parts:
    rows, columns = np.array(plane.analysed).T
    places = zip(axes.items(), (columns, rows), strict=True)
    searched = pd.DataFrame({column_of(name): axis[cells] for (name, axis), cells in places})
    parts = named_grid(plane.names, list(axes.values()))
    parts["searched"] = searched.assign(
        outcome=plane.names[rows, columns].astype(str), doubt=plane.doubt
    )
    return parts


def named_grid(cells: NDArray[Any], axes: Sequence[Floats]) -> Parts:
    """The parts `grid`, `grid_columns` and `outcomes`, for a grid of names."""
    labels, names = pd.factorize(cells.ravel(), sort=True)
    shares = np.bincount(labels) / labels.size
    outcomes = pd.DataFrame(
        {"label": range(len(names)), "outcome": list(names), "fraction": shares}
    )
    return {**frames.label_parts(labels.reshape(cells.shape), axes), "outcomes": outcomes}


def by_stable_equilibria(model: Model) -> str:
    found = chart_of(model).equilibria
    present = [
        [
            name
            for name, x in zip(model.variables, state.point, strict=True)
            if x and name in model.species
        ]
        for state in found.everywhere
        if state.is_stable
    ]
    present.sort(key=lambda names: (len(names), [name not in names for name in model.variables]))
    names = [outcome_name(model.species, survivors) for survivors in present]
    return " + ".join(names + ["line of equilibria"] * found.has_lines) or "none linearly stable"


def by_interior_types(model: Model) -> str:
    found = chart_of(model).equilibria
    states = sorted(
        (s for s in found.everywhere if model.is_interior(s.point)), key=lambda state: state.point
    )
    types = [state.type for state in states] + ["line of equilibria"] * found.has_lines
    return " + ".join(types) or "none interior"


def patches(model: Model, axes: Mapping[str, Floats], tell_foci: bool) -> Cells:
    """Equal numbers where the equilibria are alike; all equal if there is no quick way to them."""
    grids = np.meshgrid(*axes.values())
    if not has_families(model):
        return np.zeros(grids[0].shape, int)
    rows = []
    for first in range(0, grids[0].size, _SETS_AT_ONCE):
        values = {
            name: grid.ravel()[first:][:_SETS_AT_ONCE]
            for name, grid in zip(axes, grids, strict=True)
        }
        with np.errstate(all="ignore"):
            found = many_equilibria(model, values)
        is_focus = tell_foci & found.is_interior & (found.eigenvalues[0].imag != 0)
        codes = np.searchsorted(["", "non-hyperbolic", "saddle", "stable"], found.types)
        rows.append((2 * codes + is_focus).T.astype(np.int8))
    return np.unique(np.concatenate(rows), axis=0, return_inverse=True)[1].reshape(grids[0].shape)


def name_cells(
    model: Model,
    axes: Mapping[str, Floats],
    patch: Cells,
    name_of: Callable[[Model], str],
    most: int,
) -> Plane:
    """At most `most` cells are analysed. A patch that none of them lies in stays undecided."""
    side, nearest = len(patch), _Nearest(patch)
    codes, analysed = {UNDECIDED: 0}, nearest.chosen
    found: list[int] = []
    lattice = ((np.arange(_LATTICE) + 0.5) * side / _LATTICE).astype(int)
    for cell in [*_middles(patch)[: most // 2], *((r, c) for r in lattice for c in lattice)][:most]:
        if nearest.gaps[cell] > 0:
            nearest.choose(*cell, reach=side)
    is_edge = _borders(patch, np.zeros_like(patch)) | _frame(side)
    while True:
        for first in range(len(found), len(analysed), BATCH):
            names = _names(model, axes, analysed[first : first + BATCH], name_of)
            found += [codes.setdefault(name, len(codes)) for name in names]
        labels, gaps = np.array([*found, codes[UNDECIDED]])[nearest.indices], nearest.gaps
        is_open = _borders(labels, patch)
        urgency = np.where(is_open | (is_edge & (gaps > _EDGE_SPACING * side)), gaps, 0)
        if len(analysed) >= most or not urgency.any():
            doubt = gaps[is_open].max() + 1 if is_open.any() else 0
            if urgency.any():  # otherwise every border runs between analysed cells
                labels = _smoothed(labels, patch, analysed, int(doubt))
            return Plane(np.array(list(codes), object)[labels], analysed, float(doubt / side))
        nearest.choose_among(urgency, most)


class _Nearest:
    """For each cell, the nearest chosen cell in its patch and the distance; or -1 and infinity."""

    def __init__(self, patch: Cells) -> None:
        self.patch = patch
        self.chosen: list[tuple[int, int]] = []
        self.indices, self.gaps = np.full(patch.shape, -1), np.full(patch.shape, np.inf)

    def choose(self, row: int, column: int, reach: int) -> None:
        """No cell is now further than `reach` from its nearest, so none beyond that can change."""
        near = _around((row, column), reach)
        rows, columns = (
            np.arange(size)[part] for size, part in zip(self.patch.shape, near, strict=True)
        )
        distance = np.sqrt((rows[:, None] - row) ** 2 + (columns - column) ** 2)
        is_nearer = (self.patch[near] == self.patch[row, column]) & (distance < self.gaps[near])
        self.indices[near][is_nearer] = len(self.chosen)
        self.gaps[near][is_nearer] = distance[is_nearer]
        self.chosen.append((int(row), int(column)))

    def choose_among(self, urgency: Floats, most: int) -> None:
        """The most urgent cells that are not close to one another, up to `most` in all."""
        side, least = len(self.patch), _AS_URGENT * urgency.max()
        reach, cells = int(min(self.gaps.max(), side)), np.flatnonzero(urgency >= least)
        for cell in cells[np.argsort(-urgency.flat[cells], kind="stable")].tolist():
            if len(self.chosen) < most and self.gaps.flat[cell] >= least:
                self.choose(cell // side, cell % side, reach)


def _names(
    model: Model,
    axes: Mapping[str, Floats],
    cells: Sequence[tuple[int, int]],
    name_of: Callable[[Model], str],
) -> list[str]:
    def name_if_defined(here: Model) -> str:
        try:
            return name_of(here)
        except InputError:
            return _UNDEFINED

    models = {}
    for cell in cells:
        places = zip(axes.items(), cell[::-1], strict=True)
        with suppress(InputError):
            models[cell] = model.with_values(
                {n: float(f"{axis[i]:.12g}") for (n, axis), i in places}
            )
    names = dict(zip(models, at_each(name_if_defined, list(models.values())), strict=True))
    return [names.get(cell, _UNDEFINED) for cell in cells]


def _around(cell: tuple[int, int], radius: int) -> tuple[slice, ...]:
    return tuple(slice(max(0, index - radius), index + radius + 1) for index in cell)


def _smoothed(
    labels: Cells, patch: Cells, analysed: Sequence[tuple[int, int]], reach: int
) -> Cells:
    """Nearest cells leave a zigzag, which a vote within `reach` straightens.

    Nothing changes round an analysed cell whose label the vote would move by more than a cell.
    """
    weights, voted = np.r_[1 : 2 * reach + 1, 2 * reach + 1 : 0 : -1], labels.copy()
    for number in np.unique(patch) if reach else ():
        inside = patch == number
        present = np.unique(labels[inside])
        votes = np.array([inside & (labels == label) for label in present], np.int64)
        for axis in (1, 2):
            votes = ndimage.correlate1d(votes, weights, axis, mode="nearest")
        voted[inside] = present[votes.argmax(axis=0)][inside]
    for cell in analysed:
        if labels[cell] not in voted[_around(cell, 1)]:
            voted[_around(cell, reach)] = labels[_around(cell, reach)]
    return voted


def _middles(patch: Cells) -> list[tuple[int, int]]:
    """The innermost cell of each piece of each patch; every patch's largest piece comes first."""
    found = []
    for number in np.unique(patch):
        pieces, count = ndimage.label(patch == number, np.ones((3, 3)))
        depth = ndimage.distance_transform_cdt(np.pad(pieces > 0, 1))[1:-1, 1:-1]
        sizes = np.bincount(pieces.ravel())[1:]
        for rank, piece in enumerate(np.argsort(-sizes, kind="stable")[: min(count, 3)]):
            cell = divmod(int(np.where(pieces == piece + 1, depth, 0).argmax()), len(patch))
            found.append((rank, -sizes[piece], cell))
    return [cell for *_, cell in sorted(found)]


def _frame(side: int) -> NDArray[np.bool_]:
    return np.pad(np.zeros((side - 2, side - 2), bool), 1, constant_values=True)


def _borders(labels: Cells, patch: Cells) -> NDArray[np.bool_]:
    """Cells that have a neighbour in the same patch with another label."""
    found = np.zeros(labels.shape, bool)
    for own, patches_, marks in ((labels, patch, found), (labels.T, patch.T, found.T)):
        differs = (own[1:] != own[:-1]) & (patches_[1:] == patches_[:-1])
        marks[1:] |= differs
        marks[:-1] |= differs
    return found
