"""The diagram that goes with a sweep's or a study's sets."""

import logging

import numpy as np

from allee_atlas.analysis import frames
from allee_atlas.analysis.diagrams import tables
from allee_atlas.analysis.diagrams.along import line_parts
from allee_atlas.analysis.diagrams.over import curves_over, diagram_over
from allee_atlas.analysis.diagrams.ranges import checked_ranges
from allee_atlas.analysis.diagrams.survey import Survey
from allee_atlas.analysis.sweep import Sets
from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.stability import NON_HYPERBOLIC
from allee_atlas.errors import InputError
from allee_atlas.models.model import Model
from allee_atlas.storage.columns import column_of
from allee_atlas.storage.parquet import Parts

# About this many sets give their equilibria as seeds.
_SEEDED_SETS = 40
# A grid with fewer values than the first along a parameter is redrawn with the second's.
_COARSE, _CELLS, _SEARCHES = 64, 160, 160


def diagram_of_sets(model: Model, sets: Sets, found: Parts, side: int, is_drawn: bool) -> Parts:
    """`found` is what `classify_sets` gave. A plane is worked out only if it `is_drawn`."""
    levels = {name: sorted({float(each[name]) for each in sets}) for name in sets[0]}
    levels = {name: values for name, values in levels.items() if len(values) > 1}
    spans = {name: (values[0], values[-1]) for name, values in levels.items()}
    model = model.with_values(sets[0])
    if len(spans) not in ((1, 2) if is_drawn else (1,)):
        return {}
    try:
        field = Field(model, checked_ranges(model, spans))
    except InputError as error:  # the sets are sound, but what lies between them is not
        logging.getLogger(__name__).warning(
            "no bifurcation could be sought between the sets: %s", error.cause
        )
        return _none(Field(model, spans, is_followed=False), error.cause)
    if len(spans) == 1:
        return _along(field, found, side, is_drawn)
    counts = [*map(len, levels.values())]
    if counts[0] * counts[1] != len(sets) or min(counts) >= _COARSE:
        return curves_over(field)
    centres = {name: frames.cell_centres(*span, _CELLS) for name, span in spans.items()}
    parts = diagram_over(field, centres, _SEARCHES, side)
    return {name: part for name, part in parts.items() if name != "checks"}


def _none(field: Field, cause: str) -> Parts:
    is_line = len(field.varied) == 1
    parts = {
        "bifurcations": tables.events_frame(field, []),
        "branches": (tables.branches_frame if is_line else tables.curves_frame)(field, []),
        "changes": tables.changes_frame([]),
        "remarks": tables.remarks_frame(
            [f"no bifurcation could be sought between the sets: {cause}"]
        ),
    }
    return parts | {"dust": parts["branches"][[*map(column_of, field.names)]]}


def _along(field: Field, found: Parts, side: int, is_drawn: bool) -> Parts:
    outcomes, equilibria, column = (
        found["attractors"],
        found["equilibria"],
        column_of(field.varied[0]),
    )
    survey = Survey(field, field.size, field.spans[0][:1], side)
    survey.note(outcomes[column].tolist(), outcomes)
    levels = np.unique(outcomes[column])
    is_seed = equilibria[column].isin(levels[:: 1 + len(levels) // _SEEDED_SETS])
    rows = equilibria[is_seed & (equilibria["type"] != NON_HYPERBOLIC)]
    points = rows[[*map(column_of, field.model.variables)]].to_numpy().tolist()
    has_lines = bool((equilibria["note"] == frames.LINE).any())
    seeds = zip(rows[column].tolist(), points, strict=True)
    return line_parts(survey, seeds, has_lines, is_drawn=is_drawn)
