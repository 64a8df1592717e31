"""The analysis of one model, and the files that it writes."""

import os
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from allee_atlas.analysis import frames
from allee_atlas.analysis.boundary import basin_entropy, uncertainty_exponent
from allee_atlas.analysis.portraits import equilibrium_parts
from allee_atlas.analysis.resilience import resilience
from allee_atlas.analysis.sizes import checked_sizes
from allee_atlas.analysis.summary import summarise
from allee_atlas.api.basin_file import write_basins
from allee_atlas.api.out_folder import BASINS, EXPLORER, TABLES, all_or_none, digests
from allee_atlas.dynamics.basins import Basins, compute_basins
from allee_atlas.dynamics.chart import chart_of
from allee_atlas.dynamics.equilibria import Equilibria
from allee_atlas.dynamics.windows import fitted
from allee_atlas.exhibits.panel import Panel, plain_header, plain_title
from allee_atlas.exhibits.panels.portrait import Portrait
from allee_atlas.files import write_text
from allee_atlas.models.model import Model
from allee_atlas.progress import Report, no_progress
from allee_atlas.storage.csv_text import write_frame

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LARGEST_PICTURE = 1024


@dataclass(frozen=True, eq=False, repr=False)
class Analysis:
    """What `analyze` found. The tables are pandas DataFrames, computed when first asked for."""

    model: Model
    _equilibria: Equilibria
    _basins: Basins
    _threads: int

    @cached_property
    def equilibria(self) -> pd.DataFrame:
        return frames.listed_equilibria(self.model, self._equilibria)

    @cached_property
    def attractors(self) -> pd.DataFrame:
        frame = frames.listed_outcomes(self.model, self._basins)
        return frame.drop(columns=["label", "lyapunov2", "note"]).rename(
            columns={"outcome": "name"}
        )

    @cached_property
    def resilience(self) -> pd.DataFrame:
        return resilience(self.model, self._basins, self._coarse)

    @cached_property
    def boundary(self) -> pd.DataFrame:
        row = [
            *basin_entropy(self._coarse),
            *uncertainty_exponent(self.model, self._coarse, self._threads),
        ]
        columns = [
            "basin_entropy",
            "boundary_entropy",
            "uncertainty_exponent",
            "uncertainty_exponent_error",
        ]
        return pd.DataFrame([row], columns=columns)

    @cached_property
    def _coarse(self) -> Basins:
        stride = -(
            -self._basins.labels.shape[1] // (_LARGEST_PICTURE ** (3 - self.model.dimension))
        )
        axes = [axis[stride // 2 :: stride] for axis in self._basins.axes]
        rows = slice(stride // 2, None, stride) if self.model.dimension == 2 else slice(None)
        return replace(
            self._basins, axes=axes, labels=self._basins.labels[rows, stride // 2 :: stride]
        )

    def summary(self) -> str:
        return summarise(
            self.model,
            self._equilibria,
            self._basins,
            self.attractors,
            self.resilience,
            self.boundary,
        )

    __repr__ = summary

    def portrait(self) -> "Figure":
        """Basins, nullclines, separatrices, equilibria and attractors, as a Matplotlib figure."""
        from allee_atlas.drawing.style import styled
        from allee_atlas.exhibits.arrangement import Arrangement
        from allee_atlas.exhibits.figure import draw_figure

        model = self.model
        kind = Portrait(title=plain_title(model))
        parts = kind.parts_of(model, self._coarse) | equilibrium_parts(model)
        parts["outcomes"] = frames.listed_outcomes(model, self._coarse)
        panel = Panel("a", {"a": plain_header(model, {}, [])}, parts)
        with styled():
            return draw_figure(Arrangement(), [(kind, panel)])

    def explorer(self) -> str:
        """One page of HTML, with sliders for the parameters. It needs no other file."""
        from allee_atlas.explorer.page import page_of, render

        return render(page_of(self.model))

    def save(self, folder: str | os.PathLike[str], progress: Report = no_progress) -> None:
        """Write the four tables as CSV, `basins.parquet`, the portrait and the explorer.

        Either all of the files are replaced or none is.
        """
        from allee_atlas.drawing.style import save_figure, styled

        with all_or_none(Path(folder)) as out:
            for index, name in enumerate(TABLES):
                progress("measuring", index / len(TABLES))
                write_frame(out / f"{name}.csv", getattr(self, name))
            with styled():
                save_figure(self.portrait(), out / "portrait", ("png", "pdf"))
            write_text(out / EXPLORER, self.explorer())
            write_basins(out / BASINS, self.model, self._basins, digests(out), progress)


def analyze(
    model: Model,
    *,
    grid: int | None = None,
    threads: int | None = None,
    progress: Report = no_progress,
) -> Analysis:
    """Find the equilibria, attractors and basins in the model's window.

    `grid` is the number of starts along each variable. The result does not depend on `threads`.
    """
    side, threads = checked_sizes(model, grid, threads)
    model = fitted(model)
    basins = compute_basins(
        model,
        side,
        threads=threads,
        progress=lambda done: progress("basins", done),
    )
    return Analysis(model, chart_of(model).equilibria, basins, threads)
