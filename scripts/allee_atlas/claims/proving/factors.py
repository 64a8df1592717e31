"""Polynomials as products of irreducible factors. Proofs meet the same ones again and again."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from allee_atlas.claims.proving.algebra import (
    Polynomial,
    coefficients,
    is_added,
    names_of,
    variables_of,
)


class Product(NamedTuple):
    """The sign of the constant, and each irreducible factor with its power."""

    sign: int
    powers: tuple[tuple["Factor", int], ...]


@dataclass(frozen=True, eq=False)
class Factor:
    """A polynomial, with all that has been worked out about it. Equal ones are one object."""

    polynomial: Polynomial
    text: str

    @cached_property
    def variables(self) -> frozenset[int]:
        return frozenset(variables_of(self.polynomial))

    @cached_property
    def degree(self) -> int:
        return int(self.polynomial.total_degree())

    @cached_property
    def size(self) -> int:
        return len(self.polynomial) * max(1, self.degree)

    @cached_property
    def term_names(self) -> tuple[tuple[frozenset[str], ...], frozenset[str]]:
        """The variables of each term, and those that have an odd power in any."""
        names, terms = names_of(self.polynomial), self.polynomial.monoms()
        return (
            tuple({frozenset(names[i] for i in self.variables if term[i]) for term in terms}),
            frozenset(names[i] for i in self.variables if any(term[i] % 2 for term in terms)),
        )

    @cached_property
    def linear_forms(self) -> list[tuple[int, Polynomial, Polynomial]]:
        """Each variable that it is linear in, with the offset and the slope."""
        degrees = self.polynomial.degrees()
        linear = [index for index in sorted(self.variables) if degrees[index] == 1]
        parts = (coefficients(self.polynomial, index) for index in linear)
        return [(index, b, a) for index, (b, a) in zip(linear, parts, strict=True)]

    @cached_property
    def named(self) -> int:
        """How many of its variables are the user's, and not the prover's own."""
        return sum(not is_added(self.polynomial, index) for index in self.variables)

    @cached_property
    def product(self) -> Product:
        polynomial = self.polynomial
        if polynomial.is_zero():
            return Product(0, ())
        constant, found = _by_content(polynomial) or polynomial.factor()
        powers = tuple((factor_of(each), int(power)) for each, power in found)
        for factor, _ in powers:
            vars(factor).setdefault("product", Product(1, ((factor, 1),)))
        return Product(1 if constant > 0 else -1, powers)

    @cached_property
    def smt(self) -> str:
        """From FLINT's own text, which is far quicker than a walk over the terms."""
        terms = []
        for term in self.text.replace(" - ", " + -").split(" + "):
            factors = []
            for factor in term.removeprefix("-").split("*"):
                base, _, power = factor.partition("^")
                written = f"(/ {base.replace('/', ' ')})" if "/" in base else base
                factors += [written] * int(power or 1)
            product = applied("*", factors)
            terms.append(f"(- {product})" if term.startswith("-") else product)
        return applied("+", terms)


_FACTORS: dict[tuple[Any, str], Factor] = {}


def factor_of(polynomial: Polynomial) -> Factor:
    if (key := (polynomial.context(), str(polynomial))) not in _FACTORS:
        _FACTORS[key] = Factor(polynomial, key[1])
    return _FACTORS[key]


def _by_content(polynomial: Polynomial) -> tuple[Any, list[tuple[Polynomial, int]]] | None:
    """`ax + b` is irreducible if a and b have no common factor, and FLINT is slow to see that."""
    degrees = polynomial.degrees()
    if 1 not in degrees or len(polynomial) < 2:
        return None
    offset, slope = coefficients(polynomial, degrees.index(1))
    if not offset.gcd(slope).is_one():
        return None
    numbers = polynomial.coeffs()
    above, below = math.gcd(*(n.p for n in numbers)), math.lcm(*(n.q for n in numbers))
    sign = 1 if numbers[0] > 0 else -1
    return sign, [(polynomial * (sign * below) / above, 1)]


def applied(operator: str, arguments: list[str]) -> str:
    return arguments[0] if len(arguments) == 1 else f"({operator} {' '.join(arguments)})"
