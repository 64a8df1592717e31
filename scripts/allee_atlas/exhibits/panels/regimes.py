"""`show: regimes`: which outcomes are possible, over a plane of two parameters."""

from itertools import cycle
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from allee_atlas.exhibits.event_words import curves_text
from allee_atlas.exhibits.keys import Equation
from allee_atlas.exhibits.kind import Axes, Cells, Panel, PanelKind, Parts, Setting
from allee_atlas.exhibits.leads import regions_lead
from allee_atlas.exhibits.outcomes import regions_of, shade_outcomes
from allee_atlas.exhibits.panels.curves import by_label
from allee_atlas.exhibits.varying import Varying, sets_text
from allee_atlas.models.definitions import comparisons
from allee_atlas.notation import math_name, number, plain_name
from allee_atlas.reading.schema import Count, KeyFault, OneOrMore
from allee_atlas.storage.columns import column_of

_SHOWN = {
    "attractors": "the attractors that exist together",
    "stable equilibria": "the equilibria that are stable",
    "type": "the types of the interior equilibria",
}
_MOST_REGIMES = 16


class Regimes(Varying, PanelKind):
    dimensions = (2,)
    aspects = (0.9, 0.75)
    meanings = {
        "doubt": "How far a border that no equilibrium marks may be off, as a share of a side."
    }

    by: Literal["attractors", "stable equilibria", "type"] = "attractors"
    points: Count = Field(160, ge=8, le=1024, description="Cells along each parameter.")
    searches: Count = Field(160, ge=4, le=100_000, description="The most cells to analyse in full.")
    curves: Annotated[
        dict[str, Annotated[list[Equation], OneOrMore]], BeforeValidator(by_label)
    ] = Field({}, description="Equations in the two parameters, by label.")
    bifurcations: bool = Field(True, description="With `by: attractors`, follow their curves.")
    hatch: Annotated[list[str], OneOrMore] = Field([], description="The regions to hatch.")
    grid: Count = Field(8, ge=2, le=1024, description="Starts along each variable, at each search.")

    def check(self, setting: Setting) -> None:
        super().check(setting)
        for label, equations in self.curves.items():
            sides = [side for text in equations for side in comparisons(text)[0][::2]]
            for name in set(setting.variables) & set().union(*map(setting.needs, sides)):
                raise KeyFault(
                    f"curves.{label}", f"may hold parameters only, and {name} is a variable"
                )

    def is_slow(self) -> bool:
        return self.by == "attractors"

    def centres(self, panel: Panel) -> dict[str, Any]:
        from allee_atlas.analysis.frames import cell_centres
        from allee_atlas.analysis.graphs import spaced

        spans, count = self.spans(panel), self.points
        if self.spacing == "log":
            return {name: spaced(*span, 2 * count + 1, True)[1::2] for name, span in spans.items()}
        return {name: cell_centres(*span, count) for name, span in spans.items()}

    def spans(self, panel: Panel) -> dict[str, tuple[float, float]]:
        return {name: panel.span(ends) for name, ends in self.vary.items()}

    def simulate(self, panel: Panel) -> Parts:
        from allee_atlas.analysis.diagrams.over import diagram_over
        from allee_atlas.analysis.plane import plane_parts
        from allee_atlas.dynamics.continuation.field import Field as Varied

        model, centres = panel.model, self.centres(panel)
        if self.by == "attractors" and self.bifurcations:
            return diagram_over(Varied(model, self.spans(panel)), centres, self.searches, self.grid)
        return plane_parts(model, centres, self.by, self.searches, self.grid)

    def classify(self, panel: Panel) -> Parts:
        from allee_atlas.analysis.graphs import equal_on, named_curves

        spans, is_log = self.spans(panel), self.spacing == "log"
        curves = {
            label: [
                piece
                for text in equations
                for piece in equal_on(
                    [*map(panel.formula, comparisons(text)[0][::2])], panel.constants, spans, is_log
                )
            ]
            for label, equations in self.curves.items()
        }
        return {"curves": named_curves(curves)}

    def draw(self, axes: Axes, panel: Panel) -> None:
        import numpy as np

        from allee_atlas.drawing.layout import default_limits, use_log_scale
        from allee_atlas.drawing.marks import draw_named_curves

        axes.set(xlabel=math_name(panel.varied[0]), ylabel=math_name(panel.varied[1]))
        if not self.vary:
            return self._draw_study(axes, panel)
        for axis, chosen in ((axes.xaxis, self.xlog), (axes.yaxis, self.ylog)):
            if chosen is None and self.spacing == "log":
                use_log_scale(axis)
        spans = [*map(panel.span, self.vary.values())]
        default_limits(axes, *spans)
        curves, (bottom, top) = panel["curves"], axes.get_ylim()
        is_seen = curves["value"].between(bottom, top).groupby(curves["name"]).transform("any")
        draw_named_curves(
            axes, curves[is_seen.astype(bool)], panel.parts["curves"]["name"].unique()
        )
        space = np.geomspace if self.spacing == "log" else np.linspace
        edges = [space(*span, self.points + 1) for span in spans]
        lines = [curves[["position", "value"]].to_numpy().T, *self._draw_events(axes, panel)]
        return shade_outcomes(axes, panel, edges, self.colours, lines, self.hatch)

    def _draw_events(self, axes: Axes, panel: Panel) -> list[Any]:
        """Gives points all along the curves, for letters to keep clear of."""
        from allee_atlas.drawing.diagrams import draw_event_curves

        if "branches" not in panel:
            return []
        plane = [*map(column_of, panel.varied)]
        draw_event_curves(axes, panel["branches"], panel["bifurcations"], plane)
        return [panel["branches"][plane].to_numpy().T]

    def _draw_study(self, axes: Axes, panel: Panel) -> None:
        import numpy as np

        from allee_atlas.drawing.layout import default_limits
        from allee_atlas.drawing.set_names import name_points

        if "grid" not in panel:
            self._draw_listed_sets(axes, panel)
            self._draw_events(axes, panel)
            return
        sets = panel["regimes"]
        across, upward = (sets[column_of(name)] for name in panel.varied)
        spans = [(values.min(), values.max()) for values in (across, upward)]
        default_limits(axes, *spans)
        if "set_name" in sets:
            name_points(axes, across, upward, sets["set_name"], False)
        edges = [np.linspace(*span, len(panel["grid"]) + 1) for span in spans]
        shade_outcomes(axes, panel, edges, self.colours, self._draw_events(axes, panel))

    def _draw_listed_sets(self, axes: Axes, panel: Panel) -> None:
        """A study's: as cells if they form an even grid, and otherwise as points."""
        import numpy as np

        from allee_atlas.drawing.layout import default_limits
        from allee_atlas.drawing.marks import MARKERS
        from allee_atlas.drawing.regions import draw_regions
        from allee_atlas.drawing.set_names import name_points
        from allee_atlas.drawing.style import INK

        (across, upward, *others), sets = map(column_of, panel.varied), panel["regimes"]
        common = sets["regime"].value_counts(sort=False).sort_index().nlargest(_MOST_REGIMES).index
        names = sets["regime"].where(sets["regime"].isin(common), "other")
        regions = regions_of(panel, names, self.colours)
        codes = sets.assign(regime=names.map(list(regions).index))
        table = codes.pivot_table("regime", upward, across, aggfunc="first")
        gaps = [np.diff(axis) for axis in (table.columns, table.index)]
        is_even = all(gap.max() < 1.001 * gap.min() for gap in gaps)
        is_grid = not others and table.size == len(sets) and is_even
        if "set_name" in sets:
            name_points(axes, sets[across], sets[upward], sets["set_name"], is_grid)
        if is_grid:
            edges = [
                np.linspace(axis[0] - gap.mean() / 2, axis[-1] + gap.mean() / 2, len(axis) + 1)
                for axis, gap in zip((table.columns, table.index), gaps, strict=True)
            ]
            default_limits(axes, *(ends[[0, -1]] for ends in edges))
            draw_regions(axes, table.to_numpy(int), edges, dict(enumerate(regions.values())))
            return
        for (name, region), marker in zip(regions.items(), cycle(MARKERS)):
            x, y = sets.loc[names == name, [across, upward]].to_numpy().T
            axes.plot(x, y, marker, color=region.colour, mec=INK, mew=0.5, ms=6, label=region.text)

    def lead(self, panel: Panel) -> str:
        return regions_lead(panel)

    def explain(self, panel: Panel) -> str:
        across, upward, *others = map(plain_name, panel.varied)
        words = [f"Regions of ({across}, {upward}) are named for {_SHOWN[self.by]}."]
        words += [f"The sets also differ in {', '.join(others)}, which is not shown."] * bool(
            others
        )
        if "searched" in panel:
            side = len(panel["grid"])
            alike = "between the same curves" if "branches" in panel else "with the same equilibria"
            if self.by == "attractors" and panel.is_map:
                alike += " and the same survivors of quick runs"
            words.append(
                f"Some of the {side} × {side} cells were analysed in full, and the others follow "
                f"the nearest of those {alike}."
            )
        return " ".join(words)

    def table_cells(self, panel: Panel) -> Cells:
        if "searched" not in panel:
            return {}
        doubt = panel["searched"]["doubt"].max()
        unmarked = "on no curve" if "branches" in panel else "at which no equilibrium changes"
        rough = f"{number(100 * doubt, 1 + (doubt >= 0.095))}% of a side" * bool(doubt)
        return {
            "cells analysed": str(len(panel["searched"])),
            f"doubt of a border {unmarked}": rough,
        }

    def caption(self, panel: Panel) -> str:
        words = [curves_text(panel)] if "branches" in panel else []
        return " ".join(words if "searched" in panel else [*words, sets_text(panel, self.grid)])

    def warnings(self, panel: Panel) -> list[str]:
        return list(panel["remarks"]["remark"]) if "remarks" in panel else []
