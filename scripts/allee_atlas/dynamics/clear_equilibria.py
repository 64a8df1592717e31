"""Typing an equilibrium in ball arithmetic, where that leaves no doubt."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import flint
import numpy as np
import sympy

from allee_atlas.dynamics.stability import Equilibrium, hyperbolic_type
from allee_atlas.models.balls import BITS, Ball, enclose
from allee_atlas.models.model import Model

# All must hold within this share of the point, which is far more than the error of any root.
_REACH = flint.arb(0, 2.0**-50)
# A growth rate or a discriminant must be this far from zero, relative to the Jacobian's size.
_CLEAR = 1e-12


def clear_equilibrium(
    model: Model, point: Sequence[Any], multiplicity: int | None, zero: float
) -> Equilibrium | None:
    """None unless the equations are smooth and vanish at `point`, and its type is beyond doubt.

    A real part below `zero` is given as none.
    """
    count = model.dimension
    absent = tuple(None if x else rate for x, rate in zip(point, model.per_capita, strict=True))
    with flint.ctx.workprec(BITS):
        wider = 1 + _REACH
        near = {x: flint.arb(at) * wider for x, at in zip(model.state, point, strict=True)}
        expressions = _expressions(model.changes, model.jacobian, absent)
        balls = enclose(expressions, model.balls | near)
        if balls is None or not all(change.contains(0) for change in balls[:count]):
            return None
        entries = balls[count:]
        size = max(abs(float(each)) for each in (entries[0], entries[-1]))
        if count == 2:
            size = max(size, float(abs(entries[1] * entries[2]).mid().sqrt()))
        if (pairs := _eigenvalues(entries, size)) is None:
            return None
        growths = [
            (abs(real) if imaginary == 0 else (real * real + imaginary * imaginary).sqrt()) - 1
            if model.is_map
            else real
            for real, imaginary in pairs
        ]
        if not all(abs(growth) > _CLEAR * (1 if model.is_map else size) for growth in growths):
            return None
    rates, eigenvalues = zip(
        *sorted(
            (
                (float(growth), complex(_rounded(real, zero * model.is_map), float(imaginary)))
                for growth, (real, imaginary) in zip(growths, pairs, strict=True)
            ),
            key=lambda pair: -pair[0],
        ),
        strict=True,
    )
    return Equilibrium(
        tuple(map(float, point)),
        eigenvalues,
        hyperbolic_type(rates, bool(eigenvalues[0].imag)),
        np.array([*map(float, entries)]).reshape(count, count),
        multiplicity,
        tuple(point),
    )


def _rounded(value: Ball, zero: float) -> float:
    return number if abs(number := float(value)) > zero else 0.0


@lru_cache(maxsize=256)
def _expressions(
    changes: tuple[sympy.Expr, ...],
    jacobian: sympy.ImmutableMatrix,
    absent: tuple[sympy.Expr | None, ...],
) -> tuple[sympy.Expr, ...]:
    """The changes and the Jacobian, whose row for an `absent` population is its per-capita rate."""
    entries = [
        entry if rate is None else rate if column == index else sympy.S.Zero
        for index, (row, rate) in enumerate(zip(jacobian.tolist(), absent, strict=True))
        for column, entry in enumerate(row)
    ]
    return (*changes, *entries)


def _eigenvalues(entries: Sequence[Ball], size: float) -> list[tuple[Ball, Ball]] | None:
    """Real and imaginary parts, the greater first; None between a node and a focus."""
    none = flint.arb(0)
    if len(entries) == 1:
        return [(entries[0], none)]
    a, b, c, d = entries
    if b == 0 or c == 0:
        return [(each, none) for each in sorted((a, d), key=lambda each: -float(each))]
    discriminant, middle = (a - d) * (a - d) + 4 * b * c, (a + d) / 2
    if not abs(discriminant) > _CLEAR * size * size:
        return None
    half = abs(discriminant).sqrt() / 2
    if discriminant > 0:
        return [(middle + half, none), (middle - half, none)]
    return [(middle, half), (middle, -half)]
