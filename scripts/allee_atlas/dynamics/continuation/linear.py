"""Linear algebra in plain arithmetic, because LAPACK rounds differently from one CPU to the next.

The entries of a vector are floats, or arrays that hold many vectors at once.
"""

from collections.abc import Sequence
from functools import reduce
from operator import add, mul
from typing import Any

import numpy as np

from allee_atlas.dynamics.kernels.formulas import Floats

Vector = Sequence[Any]


def dot(first: Vector, second: Vector) -> Any:
    if len(first) == 2:  # continuation spends a tenth of its time here, hence the cases
        return first[0] * second[0] + first[1] * second[1]
    if len(first) == 3:
        return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]
    return reduce(add, map(mul, first, second))


def _less(vector: Vector, share: Any, other: Vector) -> list[Any]:
    if len(vector) == 2:
        return [vector[0] - share * other[0], vector[1] - share * other[1]]
    if len(vector) == 3:
        (a, b, c), (u, v, w) = vector, other
        return [a - share * u, b - share * v, c - share * w]
    return [a - share * b for a, b in zip(vector, other, strict=True)]


def determinant(rows: Sequence[Vector]) -> Any:
    if len(rows) < 2:
        return rows[0][0] if rows else 1.0
    if len(rows) == 2:
        return rows[0][0] * rows[1][1] - rows[0][1] * rows[1][0]
    minors = (determinant([[*r[:j], *r[j + 1 :]] for r in rows[1:]]) for j in range(len(rows)))
    return dot([-x if j % 2 else x for j, x in enumerate(rows[0])], [*minors])


class Rows:
    """No more equations than unknowns, by modified Gram–Schmidt with Björck's backward pass."""

    def __init__(self, rows: Sequence[Vector], residuals: Vector) -> None:
        self._basis: list[tuple[Vector, Any, Any]] = []
        self.independence = 1.0  # the squared volume that the rows span, if each had length 1
        for row, residual in zip(rows, residuals, strict=True):
            whole = dot(row, row)
            for other, square, its_residual in self._basis:
                share = dot(row, other) / square
                row = _less(row, share, other)
                residual = residual - share * its_residual
            left = dot(row, row) if self._basis else whole
            self._basis.append((row, left, residual))
            self.independence = self.independence * (left / whole)

    def shortest_step(self) -> list[Any]:
        """Newton's step, or the shortest of them."""
        return self._corrected([0.0] * len(self._basis[0][0]), 1.0)

    def null_part(self, vector: Vector) -> list[Any]:
        return self._corrected(self._corrected(vector, 0.0), 0.0)

    def _corrected(self, vector: Vector, weight: float) -> list[Any]:
        for row, square, residual in reversed(self._basis):
            share = (dot(row, vector) + weight * residual) / square
            vector = _less(vector, share, row)
        return list(vector)


def eliminate(blocks: Floats, count: int) -> Floats:
    """Gauss–Jordan with row pivoting on the first `count` columns of each block, in place.

    Gives the other columns. Their first `count` rows are minus the eliminated unknowns, and the
    rest are the equations that remain.
    """
    every = np.arange(len(blocks))
    for column in range(count):
        best = np.abs(blocks[:, column:, column]).argmax(axis=1) + column
        pivot = blocks[every, best]
        blocks[every, best] = blocks[:, column]
        pivot /= pivot[:, column, None].copy()
        blocks -= blocks[:, :, column, None] * pivot[:, None]
        blocks[:, column] = pivot
    return blocks[:, :, count:]


def product(left: Floats, right: Floats) -> Floats:
    """Matrices times matrices, over any leading axes."""
    total = left[..., :, 0, None] * right[..., None, 0, :]
    for inner in range(1, left.shape[-1]):
        total += left[..., :, inner, None] * right[..., None, inner, :]
    return total


def solve_chain(diagonal: Sequence[float], links: Sequence[float], right: Vector) -> list[float]:
    """A symmetric, diagonally dominant, tridiagonal system with −`links` beside its diagonal."""
    pivots, values = [diagonal[0]], [right[0]]
    for entry, link, value in zip(diagonal[1:], links, right[1:], strict=True):
        share = link / pivots[-1]
        pivots.append(entry - share * link)
        values.append(value + share * values[-1])
    solution = [values[-1] / pivots[-1]]
    for pivot, link, value in zip(pivots[-2::-1], links[::-1], values[-2::-1], strict=True):
        solution.append((value + link * solution[-1]) / pivot)
    return solution[::-1]
