"""Rational functions of many variables, exactly."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any

import flint

Polynomial = Any  # flint.fmpq_mpoly
# A polynomial beyond this would keep the solver, or the factoring, busy for minutes.
_MOST_TERMS, _MOST_DEGREE = 4000, 60


class NotEncodable(Exception):
    """The statement lies outside what the prover can express. The message says why."""


def ring_of(names: Sequence[str]) -> Any:
    return flint.fmpq_mpoly_ctx.get(tuple(names), "lex")


@cache
def names_in(ring: Any) -> tuple[str, ...]:
    return tuple(ring.names())


def names_of(polynomial: Polynomial) -> tuple[str, ...]:
    return names_in(polynomial.context())


def rational(value: Fraction | int) -> Any:
    return flint.fmpq(value.numerator, value.denominator)


def checked(polynomial: Polynomial) -> Polynomial:
    if len(polynomial) > _MOST_TERMS or polynomial.total_degree() > _MOST_DEGREE:
        raise NotEncodable("its polynomials are too large")
    return polynomial


def coefficients(polynomial: Polynomial, index: int) -> list[Polynomial]:
    """In the variable with this index, lowest power first."""
    found, variable = [], polynomial.context().gen(index)
    for _ in range(max(polynomial.degrees()[index], 0) + 1):
        polynomial, remainder = divmod(polynomial, variable)
        found.append(remainder)
    return found


def variables_of(polynomial: Polynomial) -> list[int]:
    return [index for index, degree in enumerate(polynomial.degrees()) if degree > 0]


def is_added(polynomial: Polynomial, index: int) -> bool:
    """Whether a variable is one of the prover's own, such as a root."""
    return names_of(polynomial)[index].startswith("$")


@dataclass(frozen=True, eq=False)
class Ratio:
    """In lowest terms."""

    above: Polynomial
    below: Polynomial

    @staticmethod
    def of(above: Polynomial, below: Polynomial | None = None) -> "Ratio":
        if below is None or below.is_one():
            return Ratio(checked(above), above.context().constant(1))
        if below.is_zero():
            raise ZeroDivisionError
        common = checked(above).gcd(checked(below))
        if not common.is_one():
            above, below = above / common, below / common
        lead = below.leading_coefficient()
        return Ratio(above, below) if lead == 1 else Ratio(above / lead, below / lead)

    def like(self, other: "Ratio | Fraction | int") -> "Ratio":
        if isinstance(other, Ratio):
            return other
        return Ratio.of(self.above.context().constant(rational(other)))

    def __add__(self, other: "Ratio | Fraction | int") -> "Ratio":
        other = self.like(other)
        return Ratio.of(
            self.above * other.below + other.above * self.below, self.below * other.below
        )

    def __neg__(self) -> "Ratio":
        return Ratio(-self.above, self.below)

    def __sub__(self, other: "Ratio | Fraction | int") -> "Ratio":
        return self + -self.like(other)

    def __mul__(self, other: "Ratio | Fraction | int") -> "Ratio":
        other = self.like(other)
        return Ratio.of(self.above * other.above, self.below * other.below)

    def __truediv__(self, other: "Ratio | Fraction | int") -> "Ratio":
        other = self.like(other)
        return Ratio.of(self.above * other.below, self.below * other.above)

    def __pow__(self, power: int) -> "Ratio":
        result = self.like(1)
        for _ in range(abs(power)):
            result = result * self if power > 0 else result / self
        return result

    def derivative(self, index: int) -> "Ratio":
        above = self.above.derivative(index) * self.below - self.above * self.below.derivative(
            index
        )
        return Ratio.of(above, self.below**2)

    def at(self, index: int, value: "Ratio") -> "Ratio":
        """Raises ZeroDivisionError if the denominator then vanishes identically."""
        if self.below.is_one():
            return evaluated(self.above, index, value)
        return evaluated(self.above, index, value) / evaluated(self.below, index, value)

    def at_all(self, values: Iterable[tuple[int, "Ratio"]]) -> "Ratio":
        """One after another, so no value may hold a variable that is replaced later."""
        result = self
        for index, value in values:
            result = result.at(index, value)
        return result


def cleared(polynomial: Polynomial, index: int, value: Ratio) -> tuple[Polynomial, int]:
    """The polynomial at `value`, times the power of the value's denominator that is also given."""
    *lower, result = coefficients(polynomial, index)
    power = value.below.context().constant(1)
    for coefficient in lower[::-1]:
        power *= value.below
        result = checked(result * value.above + coefficient * power)
    return result, len(lower)


def evaluated(polynomial: Polynomial, index: int, value: Ratio) -> Ratio:
    if polynomial.degrees()[index] <= 0:
        return Ratio.of(polynomial)
    above, power = cleared(polynomial, index, value)
    return Ratio.of(above, value.below**power)
