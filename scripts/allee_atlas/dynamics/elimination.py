"""Reducing the equilibria of a rational model to the roots of polynomials in one variable."""

import itertools
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import sympy

from allee_atlas.dynamics.equilibria import all_equilibria
from allee_atlas.models.model import Model, symbol


class Family(NamedTuple):
    """Equilibria `point`, at the roots of `polynomial` in `unknown`. Parameters stay symbols."""

    unknown: sympy.Symbol
    polynomial: sympy.Poly
    point: tuple[sympy.Expr, ...]


@lru_cache(maxsize=256)
def numerator_in(expression: sympy.Expr, unknown: sympy.Symbol) -> sympy.Poly:
    return sympy.Poly(sympy.together(expression).as_numer_denom()[0], unknown)


@lru_cache(maxsize=16)
def families(model: Model) -> list[Family]:
    """One family for each set of species present, the interior one last.

    In the interior, one of the two equations must be linear in one of the variables.
    """
    return list(_families(model))


def _families(model: Model) -> Iterator[Family]:
    zero, first = sympy.S.Zero, model.state[0]
    balances = {
        x: change if rate is None else model.balance(rate)
        for x, rate, change in zip(model.state, model.per_capita, model.changes, strict=True)
    }
    choices = [(True,) if rate is None else (False, True) for rate in model.per_capita]
    for present in itertools.product(*choices):
        point = tuple(x if here else zero for x, here in zip(model.state, present, strict=True))
        unknowns = [x for x in point if x != zero]
        equations = [
            balances[x].xreplace(dict(zip(model.state, point, strict=True))) for x in unknowns
        ]
        if len(unknowns) < 2:
            unknown = (unknowns or [first])[0]
            yield Family(unknown, numerator_in((equations or [first])[0], unknown), point)
            continue
        # Of the equations that are linear in a variable, the simplest; the second variable first.
        second, simplest = min(
            ((x, e) for x in unknowns for e in equations if numerator_in(e, x).degree() == 1),
            key=lambda pair: (pair[0] == first, sympy.count_ops(pair[1])),
        )
        unknown = unknowns[1 - unknowns.index(second)]
        slope, offset = numerator_in(simplest, second).all_coeffs()
        solved = {second: -offset / slope}
        other = equations[1 - equations.index(simplest)].xreplace(solved)
        yield Family(
            unknown, numerator_in(other, unknown), tuple(x.xreplace(solved) for x in point)
        )


def has_families(model: Model) -> bool:
    """Whether the model is rational, and of the form that `families` needs."""
    try:
        return bool(families(model))
    except (sympy.PolynomialError, ValueError):
        return False


def hopf_values(model: Model, name: str) -> list[sympy.Expr]:
    """The exact positive values at which a flow's interior equilibrium has eigenvalues ±iω."""
    parameter, interior = symbol(name), families(model)[-1]
    fixed = {symbol(other): value for other, value in model.values.items() if other != name}
    trace = model.jacobian.trace().xreplace(dict(zip(model.state, interior.point, strict=True)))
    both = [
        numerator_in(expression.xreplace(fixed), interior.unknown)
        for expression in (interior.polynomial.as_expr(), trace)
    ]
    resultant = numerator_in(sympy.resultant(*both), parameter)
    return [
        value
        for value in ([] if resultant.is_ground else resultant.sqf_part().real_roots())
        if value > 0
        and any(
            e.eigenvalues[0].imag and not e.eigenvalues[0].real
            for e in all_equilibria(model.with_values({name: value})).interior
        )
    ]


def tangencies(model: Model, name: str) -> list[sympy.Expr]:
    """The exact positive values of a parameter at which two interior equilibria meet."""
    parameter, interior = symbol(name), families(model)[-1]
    fixed = {symbol(other): value for other, value in model.values.items() if other != name}
    polynomial = sympy.Poly(interior.polynomial.as_expr().xreplace(fixed), interior.unknown)
    if polynomial.degree() < 2:
        return []
    discriminant = sympy.Poly(polynomial.discriminant(), parameter)
    candidates = [] if discriminant.is_ground else discriminant.sqf_part().real_roots()
    return [
        value
        for value in candidates
        if value > 0
        and any(
            e.multiplicity == 2 for e in all_equilibria(model.with_values({name: value})).interior
        )
    ]
