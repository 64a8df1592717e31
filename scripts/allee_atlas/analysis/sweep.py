"""One model at many parameter sets. No set affects another, so chunks can be of any size."""

import itertools
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from operator import itemgetter

import numpy as np
import pandas as pd

from allee_atlas.analysis import frames
from allee_atlas.analysis.matching import equilibrium_branches, matched_names
from allee_atlas.analysis.outcome_names import family
from allee_atlas.analysis.resilience import share_error
from allee_atlas.dynamics.attractors import Attractor
from allee_atlas.dynamics.basins import Basins, basins_of_each
from allee_atlas.dynamics.chart import chart_of
from allee_atlas.dynamics.each_set import BATCH
from allee_atlas.models.model import Model
from allee_atlas.storage.columns import column_of
from allee_atlas.storage.parquet import Parts, stack

Sets = Sequence[Mapping[str, Fraction]]

_CLOUD = 200
_MOVING, _NOTABLE = ("cycle", "quasiperiodic", "chaos"), 0.05


def _lone_parameter(sets: Sets) -> str | None:
    varied = [name for name, first in sets[0].items() if any(each[name] != first for each in sets)]
    return varied[0] if len(varied) == 1 else None


def simulate_sets(
    model: Model,
    sets: Sets,
    chosen: Collection[int],
    side: int,
    threads: int,
    progress: Callable[[float], None] = lambda fraction: None,
    with_clouds: bool = True,
    are_accepted: bool = False,
) -> Parts:
    """Unless `with_clouds`, each attractor's cloud of points is only its centre.

    `are_accepted` says that `Model.with_values` has already taken every set.
    """
    model_at = model.with_accepted_values if are_accepted else model.with_values
    parameter, indices = _lone_parameter(sets), list(chosen)
    pieces: dict[str, list[pd.DataFrame]] = {}
    finished = itertools.count(1)

    def tabulate(here: Model, basins: Basins) -> dict[str, frames.Columns]:
        progress(next(finished) / len(indices))
        return _set_tables(here, basins, parameter)

    for first in range(0, len(indices), BATCH):
        batch = indices[first : first + BATCH]
        models = [model_at(sets[index]) for index in batch]
        tables = basins_of_each(models, side, tabulate, threads)
        for name in tables[0]:
            own = [each[name] for each in tables]
            numbers = np.repeat(np.add(batch, 1), [len(next(iter(each.values()))) for each in own])
            frame = frames.as_frame(frames.joined(own) | {"set": numbers})
            if name == "clouds" and not with_clouds:
                frame = frame.groupby(["set", "label"], as_index=False).mean()
            pieces.setdefault(name, []).append(frame)
    return {name: stack(found) for name, found in pieces.items()}


def _set_tables(model: Model, basins: Basins, parameter: str | None) -> dict[str, frames.Columns]:
    found = chart_of(model).equilibria
    tables = {
        "found_equilibria": frames.listed_equilibrium_columns(model, found),
        "checks": frames.check_columns(basins),
        "found_outcomes": frames.listed_outcome_columns(model, basins),
    }
    if parameter:
        tables["clouds"] = frames.curve_columns(model, map(_thinned, basins.attractors), "label")
    return tables


def stacked_by_set(by_index: Iterable[tuple[int, Parts]]) -> Parts:
    pieces: dict[str, list[pd.DataFrame]] = {}
    for index, parts in by_index:
        for name, frame in parts.items():
            pieces.setdefault(name, []).append(frame.assign(set=index + 1))
    return {name: stack(found) for name, found in pieces.items()}


def sets_frame(sets: Sets) -> pd.DataFrame:
    table = pd.DataFrame([{column_of(n): float(v) for n, v in values.items()} for values in sets])
    table.insert(0, "set", range(1, len(sets) + 1))
    return table


def _thinned(attractor: Attractor) -> np.ndarray:
    count = attractor.points.shape[1]
    # Even steps through a chaotic orbit could keep hitting one of its bands.
    return (
        attractor.points[:, :_CLOUD]
        if attractor.kind == "chaos"
        else attractor.points[:, :: 1 + count // _CLOUD]
    )


def classify_sets(model: Model, sets: Sets, simulation: Parts, side: int) -> Parts:
    table = sets_frame(sets)
    outcomes = table.merge(simulation["found_outcomes"], on="set").drop(columns="lyapunov2")
    outcomes["fraction_error"] = [
        share_error(share, side**model.dimension) for share in outcomes["fraction"]
    ]
    outcomes["note"] = outcomes.pop("note")
    equilibria = table.merge(simulation["found_equilibria"], on="set")
    regimes = table.assign(regime=_regimes(outcomes))
    regimes = regimes.merge(simulation["checks"], on="set")
    parts = {"attractors": outcomes, "equilibria": equilibria, "regimes": regimes}
    if parameter := _lone_parameter(sets):
        column = column_of(parameter)
        order = list(table.sort_values(column, kind="stable")["set"])
        outcomes["outcome"] = matched_names(model, order, outcomes, simulation["clouds"])
        equilibria["curve"] = equilibrium_branches(model, order, equilibria)
    return parts


def regime_of(outcomes: pd.DataFrame | frames.Columns) -> str:
    """The attractors, and any other outcome that takes more than a twentieth of the starts."""
    return " + ".join(filter(None, _regime_words(outcomes)))


def _regimes(outcomes: pd.DataFrame) -> list[str]:
    """For each set in turn."""
    rows = zip(outcomes["set"].tolist(), _regime_words(outcomes), strict=True)
    return [
        " + ".join(word for _, word in own if word)
        for _, own in itertools.groupby(rows, key=itemgetter(0))
    ]


def _regime_words(outcomes: pd.DataFrame | frames.Columns) -> list[str]:
    """For each row; empty where it is left out."""
    rows = zip(
        *(outcomes[n].tolist() for n in ("label", "fraction", "outcome", "kind")), strict=True
    )
    return [
        family(name) + f" ({kind})" * (kind in _MOVING) if label >= 0 or share > _NOTABLE else ""
        for label, share, name, kind in rows
    ]
