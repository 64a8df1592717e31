"""The diagram over two parameters."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from allee_atlas.analysis import frames
from allee_atlas.analysis.diagrams import tables
from allee_atlas.analysis.diagrams.along import TOO_MANY
from allee_atlas.analysis.diagrams.borders import located_borders
from allee_atlas.analysis.diagrams.cutting import cut
from allee_atlas.analysis.plane import name_cells, searched_grid
from allee_atlas.analysis.survivors import cut_by_survivors
from allee_atlas.analysis.sweep import regime_of
from allee_atlas.dynamics.basins import compute_basins
from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.continuation.plane import Curve, Plane
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.models.model import Model
from allee_atlas.notation import plain_name, point
from allee_atlas.storage.parquet import Parts, stack

# Besides one in each patch, so many cells are analysed to check that no border has been missed.
_CHECKS = 36


def curves_over(field: Field) -> Parts:
    return _parts(field, Plane(field), [])


def diagram_over(
    field: Field,
    centres: Mapping[str, Floats],
    most: int,
    side: int,
) -> Parts:
    """The curves, and the cells with these `centres`, of which at `most` so many are analysed."""
    model, axes = field.given, list(centres.values())
    plane = Plane(field)
    patch, is_by_a_curve = cut(axes, [*_felt_parts(field, plane.curves)])
    patch = cut_by_survivors(patch, field.model, centres)
    found: dict[tuple[float, ...], tuple[str, pd.DataFrame]] = {}

    def name_of(here: Model) -> str:
        if (key := tuple(here.numbers.values())) not in found:
            basins = compute_basins(here, side)
            outcomes = frames.listed_outcomes(here, basins)
            found[key] = _name(model, regime_of(outcomes)), frames.check_frame(basins)
        return found[key][0]

    named = name_cells(
        model, centres, patch, name_of, min(most, 2 * (int(patch.max()) + 1) + _CHECKS)
    )
    if named.doubt:
        named = name_cells(model, centres, patch, name_of, most)
    borders = located_borders(field, axes, named, is_by_a_curve, side)
    checks = {"checks": stack([found[key][1] for key in sorted(found)])} if found else {}
    return searched_grid(named, centres) | checks | _parts(field, plane, borders)


def _name(model: Model, regime: str) -> str:
    """A map's chaos is full of periodic windows, so its kinds of motion are not told apart."""
    if not model.is_map:
        return regime
    names = [re.sub(r" \(.*\)$", " (fluctuating)", name) for name in regime.split(" + ")]
    return " + ".join(n for k, n in enumerate(names) if not (n.endswith(")") and n in names[:k]))


def _felt_parts(field: Field, curves: Sequence[Curve]) -> Iterator[Floats]:
    for curve in curves:
        steps = [a or b for a, b in itertools.pairwise(curve.is_felt)]
        changes = np.flatnonzero(np.diff(np.r_[False, steps, False]))
        for first, last in changes.reshape(-1, 2):
            yield curve.values(field)[first : last + 1]


def _parts(field: Field, plane: Plane, borders: list[Curve]) -> Parts:
    """`bifurcations` has the special points, and then the points of each curve in turn."""
    branches = tables.curves_frame(field, [*plane.curves, *borders])
    special = tables.events_frame(field, plane.special_points)
    names = ", ".join(map(plain_name, field.varied))
    remarks = [TOO_MANY] * (not plane.is_complete) + [
        f"a {end.name} curve could not be followed past ({names}) = "
        + point(*end.place[field.size :])
        for curve in plane.curves
        for end in curve.loose_ends
    ]
    return {
        "branches": branches,
        "bifurcations": stack([special, branches[list(special)].drop_duplicates()]),
        "remarks": tables.remarks_frame(remarks),
    }
