"""Our plot of basin shares against b."""

from matplotlib.figure import Figure

from allee_atlas.drawing.captions import check_sentence
from allee_atlas.drawing.data import Data
from allee_atlas.drawing.layout import add_legend, label_axes, panel_grid
from allee_atlas.drawing.marks import draw_shares
from allee_atlas.papers.kang.draw.events import events_text, mark_events


def draw(data: Data) -> Figure:
    figure, grid = panel_grid(len(data.panels), 1, 3.0)
    for axes, panel in zip(grid, data.panels, strict=True):
        draw_shares(axes, panel["shares"].query("outcome != 'extinction'"), "b")
        mark_events(axes, panel["events"])
        label_axes(axes, "", "$b$", "share of the window")
        axes.set_xlim(panel.numbers["b_min"], panel.numbers["b_max"])
        axes.set_ylim(top=1.45 * axes.get_ylim()[1])
    add_legend(figure, 5)
    return figure


def caption(data: Data) -> str:
    side = data.settings["grid"]
    return (
        f"The share of {side} × {side} starts with each outcome; the rest go extinct. The curves "
        "for x alone and y alone coincide, by symmetry. "
        f"{check_sentence(data.parts['checks'])} {events_text(data.parts['events'])}"
    )
