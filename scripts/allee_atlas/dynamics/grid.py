"""A grid of starts and their labels, handled a band at a time so that it can be very large."""

from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kernels.layout import NOT_A_NUMBER
from allee_atlas.models.model import Model, Window

Labels = NDArray[np.int8]
Cells = NDArray[np.intp]  # counted row by row

# How far a start is from its cell's centre. Unequal, irrational offsets keep every start off y = x
# and other lines of symmetry, which may be invariant and would show as a false line of their own
# fate. The sign alternates, so that the cells along such a line fall to both sides equally.
_OFFSETS = (2**0.5 / 100, -(3**0.5) / 100)
_BAND = 2**17
_SEED = np.random.SeedSequence(0)


def window_size(model: Model) -> Floats:
    """The window's sides, as a column."""
    return np.array([[high - low] for low, high in model.window])


def grid_axes(window: Window, side: int) -> list[Floats]:
    cells = np.arange(side)
    return [
        low + (cells + 0.5 + offset * (-1) ** cells) * ((high - low) / side)
        for (low, high), offset in zip(window, _OFFSETS, strict=False)
    ]


@lru_cache(maxsize=4096)
def _ranks(total: int, count: int) -> Cells:
    return np.random.Generator(np.random.PCG64(_SEED)).choice(total, min(count, total), False)


class Grid:
    """`labels` is shaped [y, x], with a single row for one variable."""

    def __init__(self, axes: list[Floats], threads: int) -> None:
        side = len(axes[0])
        self.axes, self.threads = axes, threads
        self.labels: Labels = np.empty((side ** (len(axes) - 1), side), np.int8)
        self.bands = self._bands(_BAND * threads)

    def _bands(self, size: int) -> list[slice]:
        rows, side = self.labels.shape
        height = max(2, size // side)
        return [slice(top, top + height) for top in range(0, rows, height)]

    def starts(self, band: slice, axes: Sequence[Floats] | None = None) -> Floats:
        """Row by row. `axes` may give the grid's lines in other coordinates."""
        first, *others = self.axes if axes is None else axes
        starts = np.empty((len(self.axes), *self.labels[band].shape))
        starts[0] = first
        for rows, axis in zip(starts[1:], others, strict=True):
            rows[:] = axis[band, None]
        return starts.reshape(len(self.axes), -1)

    def count(self, label: int) -> int:
        return sum(int(np.count_nonzero(self.labels[band] == label)) for band in self.bands)

    def present(self) -> list[int]:
        every = range(int(self.labels.min()), int(self.labels.max()) + 1)
        return [label for label in every if self.count(label)]

    def sample(self, choose: Callable[[Labels], NDArray[np.bool_]], count: int) -> Cells:
        """Up to `count` of the chosen cells, in a seeded random order."""
        # Bands of a fixed size, so that the number of threads changes nothing.
        bands, side = self._bands(8 * _BAND), self.labels.shape[1]
        if len(bands) == 1:
            chosen = np.flatnonzero(choose(self.labels))
            return chosen[_ranks(len(chosen), count)]
        totals = np.cumsum([0, *(np.count_nonzero(choose(self.labels[band])) for band in bands)])
        ranks = _ranks(int(totals[-1]), count)
        cells = np.zeros(len(ranks), np.intp)
        for band, first, last in zip(bands, totals[:-1], totals[1:], strict=True):
            if (here := (ranks >= first) & (ranks < last)).any():
                chosen = np.flatnonzero(choose(self.labels[band]))
                cells[here] = chosen[ranks[here] - first] + band.start * side
        return cells

    def starts_at(self, cells: Cells) -> Floats:
        rows, columns = np.divmod(cells, self.labels.shape[1])
        return np.array([axis[at] for axis, at in zip(self.axes, (columns, rows), strict=False)])

    def renumber(self, new: Sequence[int]) -> None:
        if list(new) != list(range(len(new))):
            # Negative labels index from the end of this table, and so stay as they are.
            table = np.array([*new, *range(NOT_A_NUMBER, 0)], np.int8)
            for band in self.bands:
                self.labels[band] = table[self.labels[band]]
