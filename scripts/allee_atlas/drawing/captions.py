"""Captions: a title, what is drawn, and every value with its source."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from allee_atlas.drawing.data import Data, PanelData
from allee_atlas.notation import number, percent, plain_name

SOURCES = ("printed", "reconstructed", "solved", "corrected", "given")


def full_caption(title: str, body: str, datasets: Sequence[Data]) -> str:
    """One paragraph a line."""
    paragraphs = [f"{' '.join(title.split()).rstrip('.')}. {body}"]
    for data in datasets:
        figure = f"Figure {data.target.removeprefix('fig')}" if len(datasets) > 1 else ""
        if values := _values(data.panels):
            paragraphs.append(f"Values{figure and ' of '}{figure}: {values}")
        paragraphs += [
            f"Warning: with these values {figure}{panel.letter} lies outside the regime it "
            f"illustrates ({panel.header['regime']})."
            for panel in data.panels
            if not panel.header["in_regime"]
        ]
    return "\n".join(paragraphs) + "\n"


def _values(panels: Sequence[PanelData]) -> str:
    tables = [panel.header["values"] for panel in panels]
    shared = {n: e for n, e in tables[0].items() if all(table.get(n) == e for table in tables)}
    sentences = [f"{_by_source(shared)}."] if shared else []
    for panel, table in zip(panels, tables, strict=True):
        if own := {name: entry for name, entry in table.items() if name not in shared}:
            sentences.append(f"{panel.letter} {_by_source(own)}.")
    return " ".join(sentences)


def _by_source(entries: Mapping[str, Mapping[str, Any]]) -> str:
    groups: dict[str, list[str]] = {}
    for name, entry in sorted(entries.items(), key=lambda item: SOURCES.index(item[1]["source"])):
        origin = f"{entry['source']}: {entry['note']}" if entry["note"] else entry["source"]
        groups.setdefault(origin, []).append(f"{plain_name(name)} = {number(entry['value'], 9)}")
    return "; ".join(f"{', '.join(values)} [{origin}]" for origin, values in groups.items())


def shares_text(outcomes: pd.DataFrame) -> str:
    """The outcomes that occur, with their shares."""
    present = outcomes[outcomes["fraction"] > 0]
    pairs = zip(present["outcome"], present["fraction"], strict=True)
    return ", ".join(f"{name} {percent(fraction)}" for name, fraction in pairs)


def check_sentence(checks: pd.DataFrame) -> str:
    checked, differing = checks["starts_checked"].sum(), checks["starts_differing"].sum()
    return (
        f"Of {checked:,} starts that were checked by running them again with no shortcut, "
        f"{differing or 'none'} ended differently."
    )


def basin_sentences(data: Data, panels: Sequence[PanelData] | None = None) -> str:
    side, panels = data.settings["grid"], panels or data.panels
    shares = "; ".join(f"{panel.letter} {shares_text(panel['outcomes'])}" for panel in panels)
    outcomes = data.parts["outcomes"]
    absent = {
        "diverged": "none diverged",
        "undecided": "none was undecided",
    }
    notes = [
        text
        for kind, text in absent.items()
        if not outcomes["fraction"][outcomes["kind"] == kind].any()
    ]
    undecided = outcomes[(outcomes["kind"] == "undecided") & (outcomes["fraction"] > 0)]
    notes += [f"undecided means {reason}" for reason in undecided["note"].unique()]
    checked = check_sentence(pd.concat([panel["checks"] for panel in panels]))
    return f"Shares of {side} × {side} starts: {'; '.join([shares, *notes])}. {checked}"
