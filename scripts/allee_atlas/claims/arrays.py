"""A claim's expressions at many sets, in floating point and with no compiling."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import sympy

from allee_atlas.claims.question import Question
from allee_atlas.claims.scope import RELATIONS
from allee_atlas.claims.vocabulary import Root
from allee_atlas.dynamics.bisection import bisect
from allee_atlas.dynamics.elimination import numerator_in
from allee_atlas.dynamics.kernels.formulas import Floats, atan, cos, cosh, exp, log, sin, sinh
from allee_atlas.dynamics.many_sets import polynomial_roots
from allee_atlas.models.functions import Choose, Floor, Larger
from allee_atlas.models.model import symbol

# Sides are equal within this share of what they would come to if none of their terms cancelled.
_EQUAL = 1e-11
_FUNCTIONS: dict[Any, Any] = {
    sympy.exp: exp, sympy.log: log, sympy.sin: sin, sympy.cos: cos, sympy.Abs: np.abs,
    sympy.sign: np.sign, sympy.tanh: lambda u: 1 - 2 / (exp(2 * u) + 1),
    Choose: lambda u, above, below: np.select([u > 0, u <= 0], [above, below], np.nan),
    Larger: np.maximum, Floor: np.floor,
    sympy.sinh: sinh, sympy.cosh: cosh, sympy.atan: atan,
    sympy.DiracDelta: lambda u, *_: np.where(u == 0, np.nan, 0.0),
}  # fmt: skip
_LADDER = np.ldexp(1.0, np.arange(-160, 161) // 4) * (1 + np.arange(-160, 161) % 4 / 4)


class Value(NamedTuple):
    value: Floats
    size: Floats


class Arrays:
    def __init__(self, question: Question, sets: Mapping[str, Floats]) -> None:
        self.question, self._named = question, dict(sets)
        self.equal_within = _EQUAL
        self.count = len(next(iter(sets.values()), [0]))

    def named(self, name: str) -> Floats:
        if name not in self._named:
            question = self.question
            if name in question.reader.roots:
                self._named[name] = self._root(question.reader.roots[name])
            else:
                value = question.fixed.get(name, question.model.values.get(name))
                self._named[name] = np.full(self.count, float(value))
        return self._named[name]

    def value(self, expression: sympy.Expr, bound: Mapping[str, Any]) -> Value:
        return self._once(expression, bound, {})

    def _once(
        self, expression: sympy.Expr, bound: Mapping[str, Any], seen: dict[sympy.Expr, Value]
    ) -> Value:
        if (found := seen.get(expression)) is None:
            found = seen[expression] = self._value(expression, bound, seen)
        return found

    def _value(
        self, expression: sympy.Expr, bound: Mapping[str, Any], seen: dict[sympy.Expr, Value]
    ) -> Value:
        if expression.is_Symbol:
            name = expression.name
            value = bound[name] if name in bound else self.named(name)
            return Value(value, np.abs(value))
        if (number := _number(expression)) is not None:
            value = np.full(self.count, number)
            return Value(value, np.abs(value))
        parts = [self._once(argument, bound, seen) for argument in expression.args]
        values = [part.value for part in parts]
        if expression.is_Add or expression.is_Mul:
            combine: Any = sum if expression.is_Add else math.prod
            return Value(combine(values), combine(part.size for part in parts))
        value = (
            _power(values[0], expression.exp, values[1])
            if expression.is_Pow
            else _FUNCTIONS[expression.func](*values)
        )
        return Value(value, np.abs(value))

    def compared(self, left: Value, relation: str, right: Value) -> Any:
        gap = left.value - right.value
        gap = np.where(np.abs(gap) <= self.equal_within * (left.size + right.size), 0, gap)
        return RELATIONS[relation](gap, 0) & np.isfinite(gap)

    def _root(self, root: Root) -> Floats:
        question, unknown = self.question, symbol(root.root)
        expression = question.expression(root.expression, root.root)
        if coefficients := _coefficients(expression, unknown):
            roots = polynomial_roots(np.array([self.value(c, {}).value for c in coefficients]))
        else:
            roots = self._scanned(expression, root.root)
        low, high = [
            self.value(question.expression(end), {}).value for end in root.between or ()
        ] or (0, np.inf)
        roots = np.vstack(
            [np.where((roots > low) & (roots < high), roots, np.nan), np.full(self.count, np.nan)]
        )
        smallest, largest = np.fmin.reduce(roots), np.fmax.reduce(roots)
        chosen = {"smallest": smallest, "largest": largest}.get(
            root.which, np.where(smallest == largest, smallest, np.nan)
        )
        if root.otherwise:
            return np.where(
                np.isnan(chosen), self.value(question.expression(root.otherwise), {}).value, chosen
            )
        return chosen

    def _scanned(self, expression: sympy.Expr, unknown: str) -> Floats:
        """The first few changes of sign among the positive numbers, [root, set]."""
        signs = np.sign(
            self.value(expression, {unknown: _LADDER[:, None] + np.zeros(self.count)}).value
        )
        flips = (signs[:-1] * signs[1:] < 0) | (signs[1:] == 0)
        places = np.argsort(~flips, axis=0, kind="stable")[:4]
        return bisect(
            lambda z: self.value(expression, {unknown: z}).value,
            _LADDER[places],
            _LADDER[places + 1],
        )


@lru_cache(maxsize=4096)
def _number(expression: sympy.Expr) -> float | None:
    if not expression.is_number:
        return None
    return float(expression) if expression.is_real else np.nan


@lru_cache(maxsize=64)
def _coefficients(expression: sympy.Expr, unknown: sympy.Symbol) -> list[sympy.Expr]:
    """Of its numerator; none unless it is rational."""
    if not expression.is_rational_function(unknown):
        return []
    return list(numerator_in(expression, unknown).all_coeffs())


def _power(base: Floats, exponent: sympy.Expr, value: Floats) -> Floats:
    """By operations that every CPU rounds alike."""
    if exponent.is_Rational and exponent.q <= 2:
        factor = np.sqrt(base) if exponent.q == 2 else base
        product: Any = math.prod([factor] * abs(exponent.p))
        return product if exponent > 0 else 1 / product
    return exp(value * log(base))
