"""CSV files in which text stays text, even in a spreadsheet."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from allee_atlas.files import write_text

if TYPE_CHECKING:
    import pandas as pd

_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")


def _cell(value: object) -> str:
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, str) and _FORMULA.match(value):
        return f"'{value}"
    return str(value)


def csv_text(header: Sequence[str], rows: Iterable[Iterable[object]]) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(map(_cell, row) for row in [header, *rows])
    return stream.getvalue()


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    write_text(path, csv_text(header, rows))


def read_csv(path: Path) -> list[list[str]]:
    """The rows that `write_csv` wrote, header first, without its apostrophes."""
    with path.open(encoding="utf-8", newline="") as stream:
        return [
            [cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell for cell in row]
            for row in csv.reader(stream)
        ]


def write_frame(path: Path, table: "pd.DataFrame") -> None:
    write_csv(path, list(table), table.astype(object).to_numpy().tolist())
