"""A model's equilibria by which variables are zero: each family solves one polynomial."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import sympy

from allee_atlas.claims.proving.algebra import (
    NotEncodable,
    Polynomial,
    Ratio,
    coefficients,
    variables_of,
)
from allee_atlas.claims.proving.factors import factor_of
from allee_atlas.claims.proving.logic import FALSE, TRUE, Formula, all_of, compared, has_sign
from allee_atlas.claims.proving.terms import Terms


class System(NamedTuple):
    """In two variables of the ring, `state`. A population with a rate is balanced per head."""

    state: list[int]
    balances: list[Ratio]  # what vanishes at an equilibrium at which the variable is not zero
    has_rate: list[bool]
    is_exponential: list[bool]  # a map's rate is exp(balance)
    is_map: bool

    def slopes(self, present: tuple[bool, ...]) -> list[list[Ratio]]:
        """At an equilibrium: a flow's Jacobian, or a map's less the identity.

        For an absent population with an exponential rate, the entry has only the right sign.
        """
        rows = []
        for index, balance, has_rate, is_there in zip(
            self.state, self.balances, self.has_rate, present, strict=True
        ):
            own = Ratio.of(balance.above.context().gen(index))
            if has_rate and not is_there:
                rows.append([balance * int(other == index) for other in self.state])
            else:
                rows.append(
                    [balance.derivative(other) * (own if has_rate else 1) for other in self.state]
                )
        return rows


@lru_cache(maxsize=64)
def _is_rational(expression: sympy.Expr, state: tuple[sympy.Symbol, ...]) -> bool:
    return bool(expression.is_rational_function(*state))


def system_of(terms: Terms) -> System:
    model = terms.question.model
    state = [terms.fresh_index() for _ in model.variables]
    bound = dict(zip(model.variables, map(terms.variable, state), strict=True))
    pairs = list(zip(model.per_capita, model.changes, strict=True))
    written = [change if rate is None else model.balance(rate) for rate, change in pairs]
    if not all(_is_rational(expression, model.state) for expression in written):
        raise NotEncodable("the model is not rational, even per head")
    balances = [terms.term(expression, bound, []).value for expression in written]
    for balance in balances:  # the model must exist at these parameter values
        terms.poles += [
            has_sign(factor.polynomial, "!=")
            for factor, _ in factor_of(balance.below).product.powers
            if factor.variables.isdisjoint(state)
        ]
    is_exponential = [
        model.is_map and rate is not None and rate.func.__name__ == "exp" for rate, _ in pairs
    ]
    return System(
        state, balances, [rate is not None for rate, _ in pairs], is_exponential, model.is_map
    )


@dataclass(frozen=True, eq=False)
class Family:
    """The equilibria `point`, at the roots of `polynomial` in `unknown` where `others` vanish too.

    Where `gap` vanishes all together, there may be more. With no polynomial, a point is not known
    as a function of one unknown, and can only be named by its `equations`.
    """

    present: tuple[bool, ...]
    equations: list[Ratio]
    unknown: int | None = None
    polynomial: Polynomial | None = None
    point: tuple[Ratio, ...] = ()
    others: tuple[Ratio, ...] = ()
    gap: tuple[Polynomial, ...] = ()


def every_presence(system: System, is_population: tuple[bool, ...]) -> Iterator[tuple[bool, ...]]:
    pairs = zip(system.has_rate, is_population, strict=True)
    return itertools.product(
        *((False, True) if has_rate or counts else (True,) for has_rate, counts in pairs)
    )


def family_of(system: System, present: tuple[bool, ...], terms: Terms) -> Family:
    zero = terms.constant(0)
    absent = [
        (index, zero) for index, is_there in zip(system.state, present, strict=True) if not is_there
    ]
    try:
        on_axes = [balance.at_all(absent) for balance in system.balances]
    except ZeroDivisionError:
        raise NotEncodable("the model is singular where a population is zero") from None
    rows = list(zip(on_axes, present, system.has_rate, strict=True))
    equations = [b for b, is_there, _ in rows if is_there] + [
        b for b, is_there, has_rate in rows if not is_there and not has_rate
    ]
    free = [index for index, is_there in zip(system.state, present, strict=True) if is_there]
    point = tuple(terms.variable(index) if index in free else zero for index in system.state)
    if not free:
        return Family(present, equations, point=point, others=tuple(equations))
    if len(free) == 1:
        first, *others = sorted(equations, key=lambda equation: equation.above.is_zero())
        return Family(present, equations, free[0], first.above, point, tuple(others))
    linear: list[Any] = [
        (len(slope), len(equation.above), -index, number, slope, offset)
        for number, equation in enumerate(equations)
        for index in free
        if equation.above.degrees()[index] == 1
        for offset, slope in [coefficients(equation.above, index)]
    ]
    if not linear:
        return Family(present, equations)
    _, _, negated, number, slope, offset = min(linear, key=lambda choice: choice[:4])
    solved, value = -negated, Ratio.of(-offset, slope)
    unknown = free[1 - free.index(solved)]
    try:
        polynomial = equations[1 - number].at(solved, value).above
    except ZeroDivisionError:
        return Family(present, equations)
    return Family(
        present,
        equations,
        unknown,
        polynomial,
        tuple(x.at(solved, value) for x in point),
        gap=(slope, offset),
    )


def _is_positive(factor: Polynomial, system: System, family: Family, terms: Terms) -> bool:
    """Whether it is plainly not zero at any of the family's equilibria."""
    question, absent = terms.question, dict[int, int]()
    positive = {terms.index[name] for name, sign in question.unknowns.items() if sign == ">"}
    for index, is_there, counts in zip(
        system.state, family.present, question.model.is_population, strict=True
    ):
        positive |= {index} if counts else set()
        absent |= {} if is_there else {index: 0}
    rest = factor.subs(absent) if absent else factor
    return set(variables_of(rest)) <= positive and len({value > 0 for value in rest.coeffs()}) == 1


def is_feasible(system: System, family: Family, point: list[Ratio], terms: Terms) -> Formula:
    """Whether the variables that should be there are, and the model has a value."""
    at = list(zip(system.state, point, strict=True))
    signs = [
        compared(x, ">" if counts else "!=") if is_there and (counts or has_rate) else TRUE
        for x, is_there, counts, has_rate in zip(
            point, family.present, terms.question.model.is_population, system.has_rate, strict=True
        )
    ]
    try:
        regular = [
            compared(Ratio.of(factor.polynomial).at_all(at), "!=")
            for balance in system.balances
            for factor, _ in factor_of(balance.below).product.powers
            if not _is_positive(factor.polynomial, system, family, terms)
        ]
        others = [compared(other.at_all(at), "=") for other in family.others]
    except ZeroDivisionError:
        return FALSE
    return all_of([*signs, *(has_sign(x.below, "!=") for x in point), *regular, *others])
