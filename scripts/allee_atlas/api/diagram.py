"""A bifurcation diagram of one model, and the files that it writes."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from allee_atlas.analysis.diagrams.ranges import checked_ranges
from allee_atlas.api.out_folder import DIAGRAM, all_or_none, digests
from allee_atlas.dynamics.windows import fitted
from allee_atlas.exhibits.event_words import SPECIAL_POINTS, curves_text
from allee_atlas.exhibits.panel import Panel, plain_header, plain_title
from allee_atlas.exhibits.panels.bifurcation import Bifurcation
from allee_atlas.exhibits.panels.regimes import Regimes
from allee_atlas.models.model import Model
from allee_atlas.notation import number
from allee_atlas.storage.columns import column_meanings, column_of
from allee_atlas.storage.csv_text import write_frame
from allee_atlas.storage.exact_text import to_text
from allee_atlas.storage.parquet import Parts, write_parts

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Ranges whose ends all differ by this factor get logarithmic axes.
_DECADES = 1000


@dataclass(frozen=True, eq=False, repr=False)
class Diagram:
    """What `diagram` found. The tables are pandas DataFrames."""

    model: Model
    _kind: Bifurcation | Regimes
    _panel: Panel

    @property
    def branches(self) -> pd.DataFrame:
        return self._panel["branches"]

    @property
    def bifurcations(self) -> pd.DataFrame:
        return self._panel["bifurcations"]

    @property
    def regions(self) -> pd.DataFrame | None:
        """Over two parameters: the outcomes that are possible at the centre of each cell."""
        panel = self._panel
        if "grid" not in panel:
            return None
        centres = np.meshgrid(panel["grid_columns"]["position"], panel["grid"]["position"])
        cells = {column_of(n): each.ravel() for n, each in zip(panel.varied, centres, strict=True)}
        names = panel["outcomes"]["outcome"].to_numpy()
        return pd.DataFrame(cells | {"regime": names[np.stack(panel["grid"]["labels"]).ravel()]})

    @property
    def warnings(self) -> list[str]:
        return self._kind.warnings(self._panel)

    def summary(self) -> str:
        model, panel, events = self.model, self._panel, self.bifurcations
        spans = {name: panel.span(ends) for name, ends in self._kind.vary.items()}
        lines = [f"{' '.join(model.name.split())}, for {_ranges_text(spans)}"]
        lines += [f"Window: {_ranges_text(dict(zip(model.variables, model.window, strict=True)))}"]
        if populations := ", ".join(x.name for x in model.populations):
            lines += [f"Populations, which are not followed below zero: {populations}"]
        if len(spans) == 2:
            events = events[events["event"].isin(SPECIAL_POINTS)]
            shares = panel["outcomes"].sort_values("fraction", ascending=False, kind="stable")
            lines += ["", curves_text(panel, with_points=False), "", "Share of the plane:"]
            lines += [f"  {row.fraction:6.1%}  {row.outcome}" for row in shares.itertuples()]
        if len(events):
            shown = events.dropna(axis=1, how="all").astype(object)
            lines += ["", shown.map(_cell).to_string(index=False)]
        elif len(spans) == 1:
            lines += ["", "No bifurcation was found."]
        return "\n".join(lines + [f"Warning: {line}." for line in self.warnings])

    __repr__ = summary

    def figure(self) -> "Figure":
        """The diagram, as a Matplotlib figure."""
        from allee_atlas.drawing.style import styled
        from allee_atlas.exhibits.arrangement import Arrangement
        from allee_atlas.exhibits.figure import draw_figure

        with styled():
            return draw_figure(Arrangement(), [(self._kind, self._panel)])

    def save(self, folder: str | os.PathLike[str]) -> None:
        """Write the two tables as CSV, all as `diagram.parquet`, and the figure as PNG and PDF.

        Either all of the files are replaced or none is.
        """
        from allee_atlas.drawing.style import save_figure, styled

        with all_or_none(Path(folder), DIAGRAM) as out:
            for name in ("branches", "bifurcations"):
                write_frame(out / f"{name}.csv", self._panel[name])
            with styled():
                save_figure(self.figure(), out / "diagram", ("png", "pdf"))
            header = {"target": "diagram", "parameters": self._panel.headers}
            meanings = column_meanings(header) | dict(self._kind.meanings)
            header["files"] = digests(out, DIAGRAM)
            write_parts(out / DIAGRAM.record, dict(self._panel.parts), meanings, header)


def _ranges_text(spans: Mapping[str, Sequence[float]]) -> str:
    return " and ".join(f"{name} from {number(a)} to {number(b)}" for name, (a, b) in spans.items())


def _cell(value: Any) -> str:
    return value if isinstance(value, str) else "" if np.isnan(value) else f"{value:.9g}"


def _typical(span: tuple[float, float]) -> list[float]:
    """Its middle and its ends; but not zero, at which a model is often degenerate."""
    low, high = span
    return [low + (high - low) * share for share in (0.1 * (low == 0), 0.47, 1 - 0.1 * (high == 0))]


def diagram(model: Model, vary: Mapping[str, Sequence[object]]) -> Diagram:
    """Follow every equilibrium and cycle as one or two parameters change.

    `vary` gives (low, high) by name. The other parameters keep the model's values.
    """
    spans = checked_ranges(model, vary)
    sets = [dict(zip(spans, each, strict=True)) for each in product(*map(_typical, spans.values()))]
    if model.unfitted:
        own = {name: model.values[name] for name in spans}
        model = fitted(model.with_values(sets[len(sets) // 2]), sets).with_values(own)
    keys: dict[str, Any] = {"vary": {name: [*map(repr, ends)] for name, ends in spans.items()}}
    if all(0 < _DECADES * low <= high for low, high in spans.values()):
        keys["spacing"] = "log"
    keys["title"] = plain_title(model)
    kind = Regimes(**keys) if len(spans) == 2 else Bifurcation(**keys, variables=[*model.variables])
    values = {
        name: {"value": model.numbers[name], "exact": to_text(value), "source": "given", "note": ""}
        for name, value in model.values.items()
        if name not in spans
    }
    headers = {"a": plain_header(model, values, list(spans))}
    parts: Parts = {}
    panel = Panel("a", headers, parts, given=model)
    parts |= kind.simulate(panel)
    parts |= kind.classify(panel)
    return Diagram(model, kind, panel)
