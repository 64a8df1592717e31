"""Real solutions of equations with rational coefficients, by FLINT, which is quicker than SymPy."""

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import flint
import mpmath
import sympy

from allee_atlas.models.balls import BITS, Ball

Polynomial = Any  # flint.fmpq_mpoly
_MOST_DEGREE = 64
# With more terms than this, it is quicker to expand an equation anew for each set of values.
_MOST_TERMS = 500
# A sum that is this share of its terms' sizes in floating point is surely not zero.
_PLAINLY_NOT_ZERO = 1e-9
_OCTAVES = 900  # of the range of floats, with room to spare


class NotRational(Exception):
    """A coefficient is irrational, or the equation is no ratio of small polynomials."""


def numerator(
    expression: sympy.Expr,
    variables: Sequence[sympy.Symbol],
    values: Mapping[sympy.Symbol, sympy.Expr],
) -> Polynomial:
    """Of the expression in lowest terms, with `values` for its parameters."""
    ring = flint.fmpq_mpoly_ctx.get(("x", "y")[: len(variables)], "lex")
    if general := _for_all_values(expression, tuple(variables)):
        parameters, *both = general
        own = [values.get(name, name) for name in parameters]
        if all(value.is_Rational for value in own):
            numbers = {i: flint.fmpq(v.p, v.q) for i, v in enumerate(own, len(variables))}
            kept = dict(enumerate(range(len(variables))))
            above, below = (each.subs(numbers).project_to_context(ring, kept) for each in both)
            if not (above.is_zero() or below.is_zero()):
                return above / above.gcd(below)
    return _ratio(expression, dict(zip(variables, ring.gens(), strict=True)), values, ring)[0]


@lru_cache(maxsize=256)
def _for_all_values(
    expression: sympy.Expr, variables: tuple[sympy.Symbol, ...]
) -> tuple[list[sympy.Symbol], Polynomial, Polynomial] | None:
    """The parameters, and the numerator and denominator as polynomials in them too."""
    parameters = sorted(expression.free_symbols - set(variables), key=str)
    if not parameters or not max(_terms(expression)) <= _MOST_TERMS:
        return None
    ring = flint.fmpq_mpoly_ctx.get(("v", len(variables) + len(parameters)), "lex")
    names = dict(zip([*variables, *parameters], ring.gens(), strict=True))
    try:
        return parameters, *_ratio(expression, names, {}, ring)
    except NotRational:
        return None


def _terms(expression: sympy.Expr) -> tuple[float, float]:
    """Bounds on the terms of the numerator and the denominator, found without expanding."""
    if expression.is_Pow and expression.exp.is_Integer:
        power = min(abs(int(expression.exp)), _MOST_DEGREE)
        above, below = (min(each, _MOST_TERMS + 1) ** power for each in _terms(expression.base))
        return (above, below) if expression.exp > 0 else (below, above)
    above, below = (0.0 if expression.is_Add else 1.0), 1.0
    for top, bottom in map(_terms, expression.args):
        above, below = (
            above * bottom + top * below if expression.is_Add else above * top,
            below * bottom,
        )
    return above, below


def _ratio(
    expression: sympy.Expr,
    names: Mapping[sympy.Symbol, Polynomial],
    values: Mapping[sympy.Symbol, sympy.Expr],
    ring: Any,
) -> tuple[Polynomial, Polynomial]:
    one, expression = ring.constant(1), values.get(expression, expression)
    if expression.is_Rational:
        return ring.constant(flint.fmpq(expression.p, expression.q)), one
    if expression in names:
        return names[expression], one
    if expression.is_Pow and (exponent := values.get(expression.exp, expression.exp)).is_Integer:
        (above, below), power = _ratio(expression.base, names, values, ring), int(exponent)
        if (
            abs(power) * max(above.total_degree(), below.total_degree()) > _MOST_DEGREE
            or above.is_zero()
        ):
            raise NotRational
        return (above**power, below**power) if power > 0 else (below**-power, above**-power)
    if not (expression.is_Add or expression.is_Mul):
        raise NotRational
    above, below = _ratio(expression.args[0], names, values, ring)
    for top, bottom in (_ratio(part, names, values, ring) for part in expression.args[1:]):
        above, below = (
            above * bottom + top * below if expression.is_Add else above * top,
            below * bottom,
        )
        if not below.is_constant():
            common = above.gcd(below)
            above, below = above / common, below / common
        if max(above.total_degree(), below.total_degree()) > _MOST_DEGREE:
            raise NotRational
    return above, below


def real_roots(polynomial: Polynomial, index: int = 0) -> list[tuple[Any, int]]:
    """Of a polynomial in the one variable with this index: rising, each with its multiplicity."""
    coefficients: list[Any] = [0] * (max(polynomial.degrees()[index], 0) + 1)
    for powers, value in polynomial.terms():
        coefficients[powers[index]] = value
    whole = flint.fmpq_poly(coefficients).numer()
    return list(_real_roots(tuple(map(int, whole.coeffs())), mpmath.mp.prec))


@lru_cache(maxsize=1024)
def _real_roots(coefficients: tuple[int, ...], precision: int) -> list[tuple[Any, int]]:
    """Kept, since the two equations of a symmetric model have the same roots."""
    roots = []
    for factor, count in flint.fmpz_poly(list(coefficients)).factor()[1]:
        if factor.degree() == 1:
            roots.append((mpmath.mpf(int(-factor[0])) / int(factor[1]), count))
            continue
        with flint.ctx.workprec(BITS):
            middles = [root.mid() for root in _real_balls(factor)]
        roots += [(mpmath.ldexp(*map(int, middle.man_exp())), count) for middle in middles]
    return sorted(roots)


def _real_balls(irreducible: Any) -> list[Ball]:
    if irreducible.degree() > 2:
        return [root.real for root, _ in irreducible.complex_roots() if root.imag == 0]
    c, b, a = irreducible.coeffs()
    if (discriminant := b * b - 4 * a * c) < 0:
        return []
    # The form of the two roots in which nothing cancels.
    half = -(b + flint.arb(discriminant).sqrt() * (1 if b > 0 else -1)) / 2
    return [half / a, c / half]


def common_roots(
    first: Polynomial, second: Polynomial, zero: float
) -> list[tuple[tuple[Any, ...], int]]:
    """Of two polynomials with no common factor."""
    xs, ys = (
        real_roots(first.resultant(second, "y"), 0),
        real_roots(first.resultant(second, "x"), 1),
    )
    # A resultant's multiplicity adds up all solutions that share the coordinate.
    with flint.ctx.workprec(BITS):
        both: list[list[tuple[Any, ...]]] = [
            [(*map(int, powers), flint.arb(value)) for powers, value in each.terms()]
            for each in (first, second)
        ]
        rough = [_rough_test([(i, j, float(c)) for i, j, c in terms]) for terms in both]
        across, up = ([(float(x), x, count) for x, count in each] for each in (xs, ys))
        return [
            ((x, y), min(m, n))
            for (near_x, x, m), (near_y, y, n) in itertools.product(across, up)
            if not any(is_plainly_not_zero(near_x, near_y) for is_plainly_not_zero in rough)
            and all(_vanishes(terms, flint.arb(x), flint.arb(y), zero) for terms in both)
        ]


def _rough_test(terms: Sequence[tuple[int, int, float]]) -> Callable[[float, float], bool]:
    """Whether the sum is plainly not zero. False too wherever a float could leave its range."""
    degree = max(i + j for i, j, _ in terms) + 1
    least, most = math.ldexp(1, -_OCTAVES // degree), math.ldexp(1, _OCTAVES // degree)
    is_in_range = all(least < abs(coefficient) < most for _, _, coefficient in terms)

    def test(x: float, y: float) -> bool:
        if not (is_in_range and least < abs(x) < most and least < abs(y) < most):
            return False
        values = [x**i * y**j * coefficient for i, j, coefficient in terms]
        return abs(sum(values)) > _PLAINLY_NOT_ZERO * sum(map(abs, values))

    return test


def _vanishes(terms: Sequence[tuple[Any, ...]], x: Ball, y: Ball, zero: float) -> bool:
    values = [x**i * y**j * coefficient for i, j, coefficient in terms]
    total, size = (sum(each, flint.arb(0)) for each in (values, [*map(abs, values)]))
    return bool(abs(total).mid() <= (zero * size).mid())
