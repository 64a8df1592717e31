"""Real solutions of rational equations, with multiplicity decided in exact arithmetic.

Floating point finds two roots or none at a tangency, by luck. Here resultants and square-free
factors are exact, over the rationals or over the field of one algebraic parameter value. Only
the simple roots of those factors are then computed numerically, to 60 digits.
"""

import itertools
import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

import mpmath
import sympy

from allee_atlas.dynamics import rational_roots
from allee_atlas.dynamics.precise import DIGITS, precise_value

# Past this, exact elimination is slower than the numerical search that replaces it.
MOST_SOLUTIONS = 64
ZERO = 1e-35


class NotExact(Exception):
    """The equations are not rational, or too large to solve exactly."""


class Root(NamedTuple):
    point: tuple[Any, ...]
    multiplicity: int | None


def solve_rationally(
    equations: Sequence[sympy.Expr],
    variables: Sequence[sympy.Symbol],
    values: Mapping[sympy.Symbol, sympy.Expr],
) -> list[Root] | None:
    """The real solutions, if they are isolated and all coefficients are rational at `values`."""
    equations = tuple(equations)
    own = tuple((name, values[name]) for name in _symbols(equations) if name in values)
    roots = _solved(equations, tuple(variables), own, mpmath.mp.prec)
    return None if roots is None else list(roots)


@lru_cache(maxsize=256)
def _symbols(equations: tuple[sympy.Expr, ...]) -> tuple[sympy.Symbol, ...]:
    return tuple(sympy.Tuple(*equations).free_symbols)


@lru_cache(maxsize=1024)
def _solved(
    equations: tuple[sympy.Expr, ...],
    variables: tuple[sympy.Symbol, ...],
    own: tuple[tuple[sympy.Symbol, sympy.Expr], ...],
    precision: int,
) -> list[Root] | None:
    """Kept, since an equation on an axis is the same at all values of the other's parameters."""
    values = dict(own)
    with suppress(rational_roots.NotRational):
        first, *others = (rational_roots.numerator(each, variables, values) for each in equations)
        _check_degrees([max(1, int(each.total_degree())) for each in (first, *others)])
        if not others and not first.is_zero():
            return [Root((root,), count) for root, count in rational_roots.real_roots(first)]
        if others and not (first * others[0]).is_zero() and first.gcd(others[0]).is_constant():
            return [*itertools.starmap(Root, rational_roots.common_roots(first, others[0], ZERO))]
    return None


def solve_exactly(
    equations: Sequence[sympy.Expr], variables: Sequence[sympy.Symbol]
) -> tuple[list[Root], list[sympy.Expr]]:
    """The isolated real solutions, and the equation of any curve of solutions."""
    if (roots := solve_rationally(equations, variables, {})) is not None:
        return roots, []
    # What is left has a curve of solutions, or an irrational coefficient.
    polynomials = _numerators(equations, variables)
    common = polynomials[0] if len(variables) == 1 else polynomials[0].gcd(polynomials[1])
    if len(variables) == 1:
        if common.is_zero:
            return [], [sympy.S.Zero]
        return [Root((root,), count) for root, count in _real_roots(common)], []
    if common.is_zero:
        return [], [sympy.S.Zero]
    curves = [] if common.is_ground else [common.sqf_part().as_expr()]
    first, second = (polynomial.exquo(common) for polynomial in polynomials)
    if first.is_ground or second.is_ground:
        return [], curves
    x, y = variables
    xs = _real_roots(first.reorder(y, x).resultant(second.reorder(y, x)))
    ys = _real_roots(first.resultant(second))
    pairs = [
        (x_root, y_root)
        for x_root, y_root in itertools.product(xs, ys)
        if all(_vanishes(p, (x_root[0], y_root[0])) for p in (first, second))
    ]
    # A resultant's multiplicity adds up all solutions that share the coordinate.
    return [Root((a, b), min(m, n)) for (a, m), (b, n) in pairs], curves


def _degree(expression: sympy.Expr) -> int:
    """A bound on the degree after clearing denominators, found without expanding."""
    if not expression.free_symbols:
        return 0
    if expression.is_Symbol:
        return 1
    if expression.is_Pow and expression.exp.is_Integer:
        return abs(int(expression.exp)) * _degree(expression.base)
    if expression.is_Add or expression.is_Mul:
        return (max if expression.is_Add else sum)(map(_degree, expression.args))
    raise NotExact


def _check_degrees(degrees: list[int]) -> None:
    if math.prod(degrees) > MOST_SOLUTIONS or max(degrees) > MOST_SOLUTIONS // 2 ** len(degrees):
        raise NotExact


def _numerators(
    equations: Sequence[sympy.Expr], variables: Sequence[sympy.Symbol]
) -> list[sympy.Poly]:
    for equation in equations:
        _degree(equation)
    numerators = [sympy.together(equation).as_numer_denom()[0] for equation in equations]
    degrees = [max(1, _degree(numerator)) for numerator in numerators]
    irrational = sympy.Tuple(*numerators).atoms(
        sympy.CRootOf, sympy.Float, sympy.Function, sympy.NumberSymbol
    )
    irrational |= {p for p in sympy.Tuple(*numerators).atoms(sympy.Pow) if not p.exp.is_Integer}
    _check_degrees(degrees)
    if not irrational:
        return [sympy.Poly(numerator, *variables, domain=sympy.QQ) for numerator in numerators]
    generator = irrational.pop()
    is_square_root = (
        generator.is_Pow and generator.exp == sympy.S.Half and generator.base.is_Rational
    )
    if irrational or not (is_square_root or isinstance(generator, sympy.CRootOf)):
        raise NotExact
    return [_over_field(numerator, variables, generator) for numerator in numerators]


def _over_field(
    numerator: sympy.Expr, variables: Sequence[sympy.Symbol], generator: sympy.Expr
) -> sympy.Poly:
    # Built by hand: SymPy's own conversion searches for a field isomorphism for every coefficient.
    field, placeholder = sympy.QQ.algebraic_field(generator), sympy.Dummy()
    unit = field([1, 0])
    terms: dict[tuple[int, ...], Any] = {}
    expanded = sympy.Poly(numerator.xreplace({generator: placeholder}), *variables, placeholder)
    for (*powers, power), coefficient in expanded.terms():
        term = field.convert(coefficient, None) * unit**power
        terms[tuple(powers)] = terms.get(tuple(powers), field.zero) + term
    return sympy.Poly.from_dict({k: v for k, v in terms.items() if v}, *variables, domain=field)


def _vanishes(polynomial: sympy.Poly, point: Sequence[Any]) -> bool:
    terms = [
        precise_value(coefficient, {}) * mpmath.fprod(map(mpmath.power, point, powers))
        for powers, coefficient in polynomial.terms()
    ]
    return abs(mpmath.fsum(terms)) <= ZERO * mpmath.fsum(terms, absolute=True)


def _real_roots(polynomial: sympy.Poly) -> list[tuple[Any, int]]:
    roots = []
    for factor, count in polynomial.sqf_list()[1]:
        coefficients = [precise_value(coefficient, {}) for coefficient in factor.all_coeffs()]
        if factor.all_coeffs()[-1] == 0:
            roots.append((mpmath.mpf(0), count))
            coefficients.pop()
        # In units of the roots' mean size, since the iteration starts near 1 and stops at a
        # fixed absolute error.
        unit = abs(coefficients[-1] / coefficients[0]) ** (1 / max(1, len(coefficients) - 1))
        unit = mpmath.ldexp(1, mpmath.frexp(unit)[1])
        scaled = [coefficient / unit**power for power, coefficient in enumerate(coefficients)]
        try:
            found = [unit * x for x in mpmath.polyroots(scaled, maxsteps=300, extraprec=4 * DIGITS)]
        except mpmath.libmp.NoConvergence:
            raise NotExact from None
        roots += [(root.real, count) for root in found if abs(root.imag) <= ZERO * abs(root)]
    return sorted(roots)
