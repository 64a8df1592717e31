"""A region in which the driver stops an orbit."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from allee_atlas.caching import cached_property
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kernels.layout import BOX_NUMBERS, MOST_SECTIONS, SHAPE_NUMBERS

_BOX, _SHAPE = struct.Struct(f"{BOX_NUMBERS}d"), struct.Struct(f"{SHAPE_NUMBERS}q")
_ONE_CELL = np.ones((1, 1), bool)


@dataclass(frozen=True, eq=False)
class Trap:
    """Cells of a box, in logarithms for populations. An orbit stops after `visits` looks in a row.

    Along a variable that is `open_below`, the first cell reaches all the way down. A trap with a
    `section` is a piece of the line on which the first variable, as it is held, has that value.
    A flow's steps then end on the line whenever they would cross it upwards.
    """

    low: Floats
    high: Floats
    cells: NDArray[np.bool_] = field(default_factory=lambda: _ONE_CELL)  # [y, x]
    open_below: tuple[bool, ...] = (False, False)
    visits: int = 1
    section: float | None = None
    label: int = 0

    @cached_property
    def axes(self) -> list[tuple[float, float, float]]:
        """For x and y: the least value that is told apart, the box's start, and cells per unit."""
        counts = self.cells.shape[::-1]
        sides = zip(self.low.tolist(), self.high.tolist(), counts, self.open_below, strict=False)
        axes = [
            (low if is_open else -np.inf, low, count / (high - low) if high != low else np.inf)
            for low, high, count, is_open in sides
        ]
        return [*axes, (0.0, 0.0, 1.0)][:2]

    @cached_property
    def packed(self) -> tuple[bytes, bytes]:
        """Its box and its cells."""
        return _BOX.pack(*self.axes[0], *self.axes[1]), self.cells.tobytes()

    def labelled(self, label: int, visits: int | None = None) -> "Trap":
        copy = Trap(
            self.low, self.high, self.cells, self.open_below, visits or self.visits, self.section,
            label,
        )  # fmt: skip
        vars(copy)["packed"] = self.packed
        return copy

    def contains(self, points: Floats) -> NDArray[np.bool_]:
        """Which of `points`, shaped [variable, ...], lie in a cell of the trap."""
        both = [*points, np.zeros_like(points[0])]
        with np.errstate(over="ignore"):
            column, row = (
                (np.maximum(values, least) - low) * density
                for values, (least, low, density) in zip(both, self.axes, strict=False)
            )
        rows, columns = self.cells.shape
        inside = (column >= 0) & (column < columns) & (row >= 0) & (row < rows)
        inside[inside] = self.cells[row[inside].astype(int), column[inside].astype(int)]
        return inside


class PackedTraps(NamedTuple):
    """Traps as the driver reads them."""

    boxes: bytes  # from `axes`
    shapes: bytes  # for each: columns, rows, the first of its cells, label, visits
    cells: bytes
    sections: Sequence[float]
    traps: tuple[Trap, ...]


@lru_cache(maxsize=128)
def packed(traps: tuple[Trap, ...]) -> PackedTraps:
    boxes, shapes, cells, sections, offset = [], [], [], set[float](), 0
    for trap in traps:
        (box, own), (rows, columns) = trap.packed, trap.cells.shape
        boxes.append(box)
        cells.append(own)
        shapes.append(_SHAPE.pack(columns, rows, offset, trap.label, trap.visits))
        offset += len(own)
        if trap.section is not None:
            sections.add(trap.section)
    lines = sorted(sections)[:MOST_SECTIONS]
    return PackedTraps(b"".join(boxes), b"".join(shapes), b"".join(cells), lines, traps)
