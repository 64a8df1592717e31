"""Refusing equations that exact arithmetic could not finish, such as `9^9^9`.

The tree is evaluated in floating point, which cannot take long. Variables are set near the values
that SymPy is later given. That also exposes a constant in disguise, such as `9*x/x`.
"""

import cmath
import math
import operator
import zlib
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple

from allee_atlas import limits
from allee_atlas.models.parser import RELATIONS, Node

# A value of the variables at which nothing special happens.
GENERIC = Fraction(1009, 1409)

_ARITHMETIC: dict[str, Callable[..., complex]] = {
    **{name: getattr(cmath, name) for name in ("cos", "exp", "log", "sin", "sqrt", "tanh")},
    **{
        name: getattr(cmath, name)
        for name in ("sinh", "cosh", "tan", "atan", "asin", "acos", "log10")
    },
    "log2": lambda x: cmath.log(x) / math.log(2),
    "floor": lambda x: x.real // 1,
    "mod": lambda x, modulus: x.real % modulus.real,
    "min": lambda a, b: a if a.real < b.real else b,
    "max": lambda a, b: a if a.real > b.real else b,
    **{
        sign: lambda a, b, test=test: float(test(a.real, b.real))
        for sign, test in zip(
            RELATIONS,
            (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne),
            strict=True,
        )
    },
    "and": lambda *truths: float(all(truths)),
    "or": lambda *truths: float(any(truths)),
    "not": lambda truth: float(not truth),
    "if": lambda truth, first, second: first if truth else second,
    "abs": abs,
    "heav": lambda x: (x.real > 0) + (x.real == 0) / 2,
    "sign": lambda x: float((x.real > 0) - (x.real < 0)),
    "ln": cmath.log,
    "sum": lambda *terms: sum(terms),
    "product": lambda *factors: math.prod(factors),
    "negative": operator.neg,
    "inverse": lambda divisor: 1 / divisor,
    "power": operator.pow,
    "pi": lambda: math.pi,
}


class _Size(NamedTuple):
    value: complex
    is_constant: bool
    growth: float  # the product of the exponents nested in it


def value_of(tree: Node, values: Mapping[str, float]) -> float | None:
    """NaN if it has none, and None if it has other names. Raises ValueError if it is too large."""
    measured = _measure(tree, values, float(GENERIC), lenient=True)
    if not measured.is_constant:
        _measure(tree, values, 0.0, lenient=True)
    return measured.value.real if measured.is_constant else None


def check_sizes(tree: Node, values: Mapping[str, float]) -> None:
    """Raises ValueError with the cause. Names that are not in `values` are variables."""
    for probe in (float(GENERIC), 0.0):
        _measure(tree, values, probe)


def _measure(node: Node, values: Mapping[str, float], probe: float, lenient: bool = False) -> _Size:
    if node.operation == "number":
        return _Size(float(node.value), True, 1)
    if node.operation == "name":
        assert isinstance(node.value, str)
        if node.value in values:
            return _Size(values[node.value], True, 1)
        # A little apart for each variable, or 1/(x - y) would seem to divide by zero.
        return _Size(probe * (1 + zlib.crc32(node.value.encode()) / 2**40), False, 1)
    # A branch that is not taken may be undefined, but must still be of a size to compute.
    parts = [
        _measure(operand, values, probe, lenient or node.operation == "if")
        for operand in node.operands
    ]
    if node.operation == "at":
        known = {name: value for name, value in values.items() if name != node.operands[1].value}
        known |= {str(node.operands[1].value): parts[2].value.real} if parts[2].is_constant else {}
        inner = _measure(node.operands[0], known, probe, lenient)
        return inner._replace(growth=inner.growth * parts[2].growth)
    if node.operation == "diff":
        return parts[0]._replace(is_constant=False)
    operands, constancies, growths = zip(*parts, strict=True) if parts else ((), (), (1,))
    is_constant, growth = all(constancies), max(growths)
    if node.operation == "power":
        growth = _nested_exponent(*parts)
    if node.operation in (
        "exp",
        "sin",
        "cos",
        "tan",
        "tanh",
        "sinh",
        "cosh",
        "floor",
        "mod",
    ) and cmath.isinf(parts[0].value):
        raise ValueError("a value in it is too large for floating point")
    try:
        value = _ARITHMETIC[node.operation](*operands)
    except OverflowError:
        value = math.inf
    except (ZeroDivisionError, ValueError):
        if (is_constant or probe) and not lenient:
            cause = "takes the log of" if node.operation.startswith(("ln", "log")) else "divides by"
            raise ValueError(f"{cause} zero at these parameter values") from None
        value = math.nan  # only where the variables are zero, which a model may exclude
    if lenient and (cmath.isnan(value) or value.imag):
        return _Size(math.nan, is_constant, growth)
    if is_constant and cmath.isnan(value) and node.operation == "if":
        raise ValueError("the branch that is taken has no value at these parameter values")
    if is_constant and not cmath.isfinite(value):
        raise ValueError("a constant in it is too large for floating point")
    if is_constant and value.imag:
        raise ValueError(f"a {node.operation} has no real value at these parameters")
    return _Size(value if value.imag else value.real, is_constant, growth)


def _nested_exponent(base: _Size, exponent: _Size) -> float:
    growth = base.growth * max(1, math.hypot(exponent.value.real, exponent.value.imag))
    limit = limits.EXPONENT if exponent.is_constant else limits.VARYING_EXPONENT
    if growth > limit:
        raise ValueError(f"an exponent comes to {growth:g}; the limit is {limit}")
    return growth
