"""Borders between regions of a plane that lie on no curve: crises, or unexplained changes."""

import itertools
from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import ndimage

from allee_atlas.analysis.diagrams.changes import Changes
from allee_atlas.analysis.diagrams.survey import Survey
from allee_atlas.analysis.diagrams.tables import unexplained
from allee_atlas.analysis.plane import UNDECIDED, Plane
from allee_atlas.dynamics.continuation.events import Event
from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.continuation.plane import Curve
from allee_atlas.dynamics.kernels.formulas import Floats

# Borders are met along so many rows and columns, and located at no more than so many places.
_LINES, _MOST_PLACES = 9, {False: 28, True: 4}
# Within this many cells of a curve, a change is the curve's.
_BY_A_CURVE = 2
# Points of one kind are joined if the line between them stays within this many cells of a border.
_ALONG = 3


def located_borders(
    field: Field, axes: Sequence[Floats], plane: Plane, is_by_a_curve: NDArray[np.bool_], side: int
) -> list[Curve]:
    crossings = [*_crossings(plane, ndimage.binary_dilation(is_by_a_curve, iterations=_BY_A_CURVE))]
    events: list[Event] = []
    for slot, line, ends in crossings[
        :: 1 + len(crossings) // _MOST_PLACES[bool(field.model.season)]
    ]:
        index, values = field.size + slot, [float(axes[1 - slot][line])] * 2
        survey = Survey(field, index, values, side)
        survey.look_at_each([float(axes[slot][end]) for end in ends])
        changes = Changes(survey)
        events += changes.crises
        events += [unexplained(field, index, values, each) for each in changes.unexplained]
    return [*_joined(field, axes, events, _beside_a_border(plane))]


def _outcomes(name: str) -> frozenset[str]:
    return frozenset(part.split(" (")[0] for part in name.split(" + ")) - {"diverged"}


def _beside_a_border(plane: Plane) -> NDArray[np.bool_]:
    codes = pd.factorize(pd.Series(plane.names.ravel()).map(_outcomes))[0].reshape(
        plane.names.shape
    )
    size = 2 * max(_ALONG, round(plane.doubt * len(codes))) + 1
    return np.asarray(ndimage.maximum_filter(codes, size) != ndimage.minimum_filter(codes, size))


def _crossings(
    plane: Plane, is_taken: NDArray[np.bool_]
) -> Iterator[tuple[int, int, tuple[int, int]]]:
    """Which parameter changes, the row or column, and a cell on either side of the border."""
    count = len(plane.names)
    reach = max(2, round(plane.doubt * count))
    for slot, (names, taken) in enumerate(((plane.names, is_taken), (plane.names.T, is_taken.T))):
        for line in np.linspace(0, count - 1, _LINES).round().astype(int).tolist():
            families = map(_outcomes, names[line])
            for cell, (before, after) in enumerate(itertools.pairwise(families)):
                if before != after and UNDECIDED not in before | after and not taken[line, cell]:
                    low, high = cell, cell + 1
                    while low > max(0, cell - reach) and not taken[line, low - 1]:
                        low -= 1
                    while high < min(count - 1, cell + reach) and not taken[line, high + 1]:
                        high += 1
                    yield slot, line, (low, high)


def _joined(
    field: Field, axes: Sequence[Floats], events: list[Event], is_border: NDArray[np.bool_]
) -> Iterator[Curve]:
    """Each curve grows from its ends, by the nearest point of the same kind."""

    def gap(first: Event, second: Event) -> float:
        kinds = [
            (each.name, each.detail.split(" begins")[0].split(" ends")[0])
            for each in (first, second)
        ]
        columns, rows = (
            np.searchsorted(axis[:-1], np.linspace(first.place[i], second.place[i], len(axis)))
            for i, axis in enumerate(axes, start=field.size)
        )
        is_joined = kinds[0] == kinds[1] and is_border[rows, columns].all()
        return float(np.ptp(rows) ** 2 + np.ptp(columns) ** 2) if is_joined else np.inf

    while events:
        points = [events.pop(0)]
        for _ in range(2):
            while events and min(gaps := [gap(points[-1], each) for each in events]) < np.inf:
                points.append(events.pop(gaps.index(min(gaps))))
            points.reverse()
        yield Curve(points, [True] * len(points))
