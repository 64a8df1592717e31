"""Formulas about the signs of polynomials. They combine by `&`, `|` and `~`, as arrays do."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from allee_atlas.claims.proving.algebra import Polynomial, Ratio
from allee_atlas.claims.proving.factors import Factor, applied, factor_of

Signs = frozenset[int]
SIGNS: dict[str, Signs] = {
    "<": frozenset({-1}), "<=": frozenset({-1, 0}), "=": frozenset({0}),
    "!=": frozenset({-1, 1}), ">=": frozenset({0, 1}), ">": frozenset({1}),
}  # fmt: skip
EVERY_SIGN: Signs = frozenset({-1, 0, 1})
_RELATIONS = {signs: relation for relation, signs in SIGNS.items()}


class Formula:
    def __and__(self, other: Any) -> "Formula":
        return all_of([self, other])

    def __or__(self, other: Any) -> "Formula":
        return any_of([self, other])

    __rand__, __ror__ = __and__, __or__
    __array_ufunc__ = None  # so that NumPy's truths leave these operators to us

    def __invert__(self) -> "Formula":
        raise NotImplementedError

    def __bool__(self) -> bool:
        raise TypeError("a formula has no truth of its own")

    @property
    def text(self) -> str:
        """In SMT-LIB."""
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Atom(Formula):
    """The product of the `factors` has one of the `signs`. `written` is it unexpanded."""

    factors: tuple[Factor, ...]
    signs: Signs
    written: str = ""

    def __invert__(self) -> Formula:
        return Atom(self.factors, EVERY_SIGN - self.signs, self.written)

    @property
    def variables(self) -> frozenset[int]:
        return frozenset[int]().union(*(factor.variables for factor in self.factors))

    @cached_property
    def text(self) -> str:
        product, relation = (
            self.written or applied("*", [factor.smt for factor in self.factors]),
            _RELATIONS[self.signs],
        )
        return f"(not (= {product} 0))" if relation == "!=" else f"({relation} {product} 0)"


@dataclass(frozen=True, eq=False)
class Junction(Formula):
    """With `is_split`, the solver is asked about each part of an `or` alone."""

    is_and: bool
    parts: tuple[Formula, ...]
    is_split: bool = False

    def __invert__(self) -> Formula:
        return (
            Junction(not self.is_and, tuple(~part for part in self.parts))
            if self.parts
            else FALSE
            if self.is_and
            else TRUE
        )

    @cached_property
    def text(self) -> str:
        if not self.parts:
            return "true" if self.is_and else "false"
        return applied("and" if self.is_and else "or", [part.text for part in self.parts])


TRUE: Formula = Junction(True, ())
FALSE: Formula = Junction(False, ())


def joined(is_and: bool, parts: Iterable[Any], is_split: bool = False) -> Formula:
    kept, decisive = list[Formula](), FALSE if is_and else TRUE
    for part in parts:
        part = part if isinstance(part, Formula) else TRUE if part else FALSE
        if part is decisive:
            return decisive
        if isinstance(part, Junction) and part.is_and == is_and and not part.is_split:
            kept += part.parts
        else:
            kept.append(part)
    if len(kept) < 2:
        return kept[0] if kept else TRUE if is_and else FALSE
    return Junction(is_and, tuple(kept), is_split)


def all_of(parts: Iterable[Any]) -> Formula:
    return joined(True, parts)


def any_of(parts: Iterable[Any]) -> Formula:
    return joined(False, parts)


def compared(left: Ratio, relation: str, right: Ratio | int = 0) -> Formula:
    """Where neither side has a pole."""
    right = left.like(right)
    difference = left.above * right.below - right.above * left.below
    below = [side.below for side in (left, right) if not side.below.is_one()]
    if all(side.above.is_constant() for side in (left, right)) and not below:
        value = difference.leading_coefficient()
        return TRUE if (value > 0) - (value < 0) in SIGNS[relation] else FALSE
    factors = tuple(map(factor_of, [difference, *([] if relation in ("=", "!=") else below)]))
    if right.above.is_zero():
        return Atom(factors, SIGNS[relation])
    # The sides stay apart in the text, so that a replay also checks that an identity cancels.
    sides = [
        applied("*", [factor_of(p).smt for p in (a.above, b.below) if not p.is_one()] or ["1"])
        for a, b in ((left, right), (right, left))
    ]
    return Atom(
        factors,
        SIGNS[relation],
        applied("*", [applied("-", sides), *(factor.smt for factor in factors[1:])]),
    )


def sign_atom(polynomial: Polynomial, relation: str) -> Atom:
    return Atom((factor_of(polynomial),), SIGNS[relation])


def has_sign(polynomial: Polynomial, relation: str) -> Formula:
    return compared(Ratio.of(polynomial), relation)


def agree(first: Ratio, second: Ratio) -> Formula:
    """Whether the two have the same sign."""
    return any_of(compared(first, side) & compared(second, side) for side in "<=>")


def conjuncts(formula: Formula) -> list[Formula]:
    return list(formula.parts) if isinstance(formula, Junction) and formula.is_and else [formula]


def atoms(formula: Formula) -> Iterator[Atom]:
    if isinstance(formula, Atom):
        yield formula
    elif isinstance(formula, Junction):
        for part in formula.parts:
            yield from atoms(part)


def mapped(formula: Formula, change: Callable[[Atom], Formula]) -> Formula:
    if isinstance(formula, Junction):
        return joined(
            formula.is_and, (mapped(part, change) for part in formula.parts), formula.is_split
        )
    assert isinstance(formula, Atom)
    return change(formula)


def variables_in(formula: Formula) -> set[int]:
    return set().union(*(atom.variables for atom in atoms(formula)))


def weight(formula: Formula) -> int:
    return sum(factor.size for atom in atoms(formula) for factor in atom.factors)
