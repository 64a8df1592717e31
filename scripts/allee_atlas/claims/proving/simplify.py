"""Exact rewriting of a formula into an equivalent one that the solver finds easier.

Polynomials are factored, factors of known sign are dropped, and an equation that is linear in a
variable is used to remove that variable.
"""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from allee_atlas.claims.proving.algebra import (
    NotEncodable,
    Polynomial,
    Ratio,
    cleared,
    names_of,
)
from allee_atlas.claims.proving.factors import Factor, Product, factor_of
from allee_atlas.claims.proving.logic import (
    EVERY_SIGN,
    FALSE,
    SIGNS,
    TRUE,
    Atom,
    Formula,
    Signs,
    all_of,
    conjuncts,
    mapped,
    sign_atom,
    variables_in,
)

_MOST_PASSES, _MOST_SHIFTS, _LONGEST_BOUND = 8, 8, 8
# How often an equation may be used whose coefficient could vanish, which makes two cases.
_MOST_SPLITS = 3


class Reduced(NamedTuple):
    """`removed` gives each removed variable in terms of those left, and of those removed later."""

    formula: Formula
    removed: list[tuple[int, Ratio]]
    is_absurd: bool = False  # the signs in it plainly contradict each other


class Propagated(NamedTuple):
    formula: Formula
    known: dict[str, Signs]
    is_absurd: bool = False


def _signs(factor: Factor, known: Mapping[str, Signs]) -> Signs:
    """What is known, or plain from terms that all have one sign."""
    signs = known.get(factor.text, EVERY_SIGN)
    if len(signs) == 1 or " - " in factor.text:  # an irreducible factor begins with a positive term
        return signs
    terms, odd = factor.term_names
    if any(-1 in known.get(name, EVERY_SIGN) for name in odd):
        return signs
    is_strict = any(all(0 not in known.get(name, EVERY_SIGN) for name in term) for term in terms)
    return signs & SIGNS[">" if is_strict else ">="]


@cache
def _multiplied(factors: tuple[Factor, ...]) -> Product:
    sign, powers = 1, Counter[Factor]()
    for factor in factors:
        sign *= factor.product.sign
        powers.update(dict(factor.product.powers))
    return Product(sign, tuple(powers.items()))


@cache
def _simplest(factors: tuple[Factor, ...], signs: Signs, known: tuple[Signs, ...]) -> Formula:
    """`known` holds the possible signs of each irreducible factor."""
    (sign, powers), left, possible = _multiplied(factors), list[Factor](), {1}
    for (factor, power), own in zip(powers, known, strict=True):
        if len(raised := {each**power for each in own}) == 1:
            sign *= raised.pop()
        else:
            left += [factor] * (2 - power % 2)
            possible = {a * b for a, b in itertools.product(possible, raised)}
    if not sign:
        return TRUE if 0 in signs else FALSE
    wanted = frozenset(sign * each for each in signs)
    if possible <= wanted or not possible & wanted:
        return TRUE if possible <= wanted else FALSE
    if len(left) == 2 and left[0] is left[1]:  # a square, of which only its vanishing matters
        return Atom((left[0],), SIGNS["=" if 0 in wanted else "!="])
    return Atom(tuple(left), wanted)


def _atom(atom: Atom, known: Mapping[str, Signs]) -> Formula:
    own = [_signs(factor, known) for factor, _ in _multiplied(atom.factors).powers]
    return _simplest(atom.factors, atom.signs, tuple(own))


def sign_of(polynomial: Polynomial, known: Mapping[str, Signs]) -> int:
    """0 unless it is plainly positive or plainly negative."""
    factors = (factor_of(polynomial),)
    is_sure = (_atom(Atom(factors, SIGNS[side]), known) is TRUE for side in "><")
    return next(is_sure) - next(is_sure)


def propagated(formula: Formula) -> Propagated:
    """Each conjunct is simplified by the others that fix the sign of a single factor."""
    known: dict[str, Signs] = {}
    facts: dict[str, Factor] = {}
    rest = conjuncts(formula)
    for _ in range(_MOST_PASSES):
        before, kept = dict(known), []
        for part in rest:
            for simple in conjuncts(mapped(part, lambda atom: _atom(atom, known))):
                if simple is FALSE:
                    return _absurd(part, known, facts)
                if isinstance(simple, Atom) and (len(simple.factors) == 1 or 0 not in simple.signs):
                    signs = simple.signs if len(simple.factors) == 1 else SIGNS["!="]
                    for factor in simple.factors:
                        key = factor.text
                        if not known.get(key, EVERY_SIGN) & signs:
                            return _absurd(simple, known, facts)
                        known[key], facts[key] = known.get(key, EVERY_SIGN) & signs, factor
                if not isinstance(simple, Atom) or len(simple.factors) > 1:
                    kept.append(simple)
        rest = kept
        if known == before:
            break
    stated = {key: Atom((facts[key],), known[key]) for key in facts}
    for key, atom in stated.items():
        others = known.copy()
        if not others.pop(key) & _signs(facts[key], others):
            return _absurd(atom, others, facts)
    return Propagated(all_of([*stated.values(), *rest]), known)


def _absurd(part: Formula, known: dict[str, Signs], facts: dict[str, Factor]) -> Propagated:
    """The part in factors, with the signs that contradict it, so that a solver sees it at once."""
    needed: dict[str, None] = {}

    def in_factors(atom: Atom) -> Formula:
        first, sign, factors = atom.factors[0].polynomial, 1, []
        for whole in atom.factors:
            sign *= whole.product.sign
            for factor, power in whole.product.powers:
                factors += [factor] * power
                names = (names_of(first)[index] for index in sorted(factor.variables))
                needed.update(dict.fromkeys([factor.text, *names]))
        constant = factor_of(first.context().constant(sign))
        return Atom((constant, *factors), atom.signs) if factors else atom

    part = mapped(part, in_factors)
    signs = [Atom((facts[key],), known[key]) for key in needed if key in known]
    return Propagated(all_of([*signs, part]), known, True)


def reduced(
    formula: Formula, is_shifted: bool = False, splits: int = _MOST_SPLITS
) -> Iterator[Reduced]:
    """Cases which together are equivalent to the formula."""
    formula, known, is_absurd = propagated(formula)
    if is_absurd:
        yield Reduced(formula, [], True)
        return
    choices: list[Any] = []
    held = [variables_in(part) for part in conjuncts(formula)]
    for part in conjuncts(formula):
        if isinstance(part, Atom) and part.signs == {0} and len(part.factors) == 1:
            for index, offset, slope in part.factors[0].linear_forms:
                may_vanish = _atom(sign_atom(slope, "="), known) is not FALSE
                uses = sum(index in variables for variables in held)
                cost = math.log(len(slope)) + math.log(1 + len(offset)) / 4 + uses / 4
                choices.append((may_vanish, cost, index, len(choices), slope, offset, part))
    if not choices or (min(choices)[0] and not splits):
        yield _shifted(formula, known) if is_shifted else Reduced(formula, [])
        return
    may_vanish, _, index, _, slope, offset, part = min(choices)
    others = all_of(other for other in conjuncts(formula) if other is not part)
    value = Ratio.of(-offset, slope)
    without = replaced(others, index, value) & sign_atom(slope, "!=")
    for case in reduced(without, is_shifted, splits - may_vanish):
        yield case._replace(removed=[(index, value), *case.removed])
    if may_vanish:
        yield from reduced(
            others & sign_atom(slope, "=") & sign_atom(offset, "="),
            is_shifted,
            splits - 1,
        )


def _shifted(formula: Formula, known: dict[str, Signs]) -> Reduced:
    """Bounds on positive variables are removed, the simplest first, by a change of variable.

    With x > u, put u + x for x. A polynomial's sign is then often plain from its terms.
    """
    changes: list[tuple[int, Ratio]] = []
    for _ in range(_MOST_SHIFTS):
        facts = [
            part for part in conjuncts(formula) if isinstance(part, Atom) and len(part.factors) == 1
        ]
        shifts = [
            (fact.factors[0].size, not is_lower, index, number, value, fact)
            for number, fact in enumerate(facts)
            for index, value, is_lower in _shifts(fact, known)
        ]
        if not shifts:
            break
        *_, index, _, value, fact = min(shifts, key=lambda shift: shift[:4])
        variable = fact.factors[0].polynomial.context().gen(index)
        others = all_of(part for part in conjuncts(formula) if part is not fact)
        try:
            moved = replaced(others, index, value)
        except NotEncodable:
            break
        formula, known, is_absurd = propagated(
            sign_atom(variable, ">=" if 0 in fact.signs else ">") & moved
        )
        changes.append((index, value))
        if is_absurd:
            return Reduced(formula, changes, True)
    return Reduced(formula, changes)


def _shifts(fact: Atom, known: dict[str, Signs]) -> Iterator[tuple[int, Ratio, bool]]:
    """For each variable that the fact bounds: what to put for it, and whether from below."""
    polynomial, sides = fact.factors[0].polynomial, fact.signs - {0}
    if len(sides) != 1 or not 1 < len(polynomial) <= _LONGEST_BOUND:
        return
    for index, offset, slope in fact.factors[0].linear_forms:
        offset, slope = offset * min(sides), slope * min(sides)
        variable = polynomial.context().gen(index)

        def is_surely(each: Polynomial, relation: str) -> bool:
            return _atom(sign_atom(each, relation), known) is TRUE

        if is_surely(slope, ">") and is_surely(offset, "<="):
            yield index, Ratio.of(-offset, slope) + Ratio.of(variable), True
        elif is_surely(slope, "<") and is_surely(offset, ">") and is_surely(variable, ">"):
            yield index, Ratio.of(-offset, slope * (variable + 1)), False


def replaced(formula: Formula, index: int, value: Ratio) -> Formula:
    """Where the value has no pole."""
    return mapped(
        formula, lambda atom: _at(atom, index, value) if index in atom.variables else atom
    )


def _at(atom: Atom, index: int, value: Ratio) -> Formula:
    factors: list[Factor] = []
    for factor in atom.factors:
        if index in factor.variables:
            polynomial, power = cleared(factor.polynomial, index, value)
            factors += map(factor_of, [polynomial, *[value.below] * (power % 2)])
        else:
            factors.append(factor)
    return Atom(tuple(factors), atom.signs)
