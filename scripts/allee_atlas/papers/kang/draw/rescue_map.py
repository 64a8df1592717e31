"""Our map of where competition rescues."""

import numpy as np
from matplotlib.figure import Figure

from allee_atlas.drawing.data import Data
from allee_atlas.drawing.layout import add_legend, label_axes, panel_grid
from allee_atlas.drawing.regions import draw_regions, lettered, region_keys
from allee_atlas.drawing.style import BLUE, INK


def draw(data: Data) -> Figure:
    figure, grid = panel_grid(len(data.panels), 2, 4.0, width=5.6)
    names = list(data.parts["outcomes"]["outcome"].unique())
    regions = lettered(names, {name: BLUE for name in names if name.startswith("rescued")})
    for axes, panel in zip(grid, data.panels, strict=True):
        window = [(0, panel.numbers[name]) for name in ("a_max", "b_max")]
        draw_regions(
            axes, np.stack(panel["grid"]["labels"]), window, dict(enumerate(regions.values()))
        )
        axes.axvline(panel.numbers["r"], color=INK, linestyle="--", linewidth=0.8, label="$a = r$")
        label_axes(axes, panel.letter if len(grid) > 1 else "", "competition $a$", "$b$")
        axes.set(xlim=window[0], ylim=window[1])
    add_legend(figure, 2, region_keys(regions))
    return figure


def caption(data: Data) -> str:
    side, steps = data.settings["grid"], data.settings["steps"]
    starts = data.parts["sets"]["starts"].max()
    return (
        f"{side} × {side} parameter sets. A species persists alone if u(M) > A₁. The two persist "
        f"together if some of {starts} seeded starts off y = x keep both species for at least "
        f"{steps:,} steps and none is lost late, or if the map on y = x persists and its critical "
        "orbit attracts across that line. A set is undecided where orbits were still being lost, "
        "or where that exponent is too near zero. A small basin off the diagonal can be missed."
    )
