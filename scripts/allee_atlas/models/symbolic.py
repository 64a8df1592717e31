"""A parsed tree as a SymPy expression."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache, partial, reduce
from typing import Any

import sympy

from allee_atlas.models.expense import check_exponential, check_hyperbolic, check_power
from allee_atlas.models.functions import Choose, Floor, Larger
from allee_atlas.models.parser import Node
from allee_atlas.reading.numbers import parse_number


def _as_exponent(value: sympy.Expr) -> sympy.Expr:
    """An exponent such as 0.7345212 as a long float: SymPy would take the exact 10⁷-th root."""
    return sympy.Float(value, 70) if value.is_Rational and value.q > 100 else value


def _power(base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    check_power(base, exponent)
    if base.func is sympy.exp:
        check_exponential(base.args[0] * exponent)
    return base ** _as_exponent(exponent)


def _exp(argument: sympy.Expr) -> sympy.Expr:
    check_exponential(argument)
    terms = []
    for term in sympy.Add.make_args(argument):
        factor, rest = term.as_coeff_Mul()
        terms.append(_as_exponent(factor) * rest if rest.func is sympy.log else term)
    return sympy.exp(sympy.Add(*terms))


def _hyperbolic(function: Callable[..., sympy.Expr], argument: sympy.Expr) -> sympy.Expr:
    check_hyperbolic(argument)
    return function(argument)


def _arcsine(x: sympy.Expr) -> sympy.Expr:
    return 2 * sympy.atan(x / (1 + sympy.sqrt((1 - x) * (1 + x))))


Operations = Mapping[str, Callable[..., sympy.Expr]]
_OPERATIONS: Operations = {
    "sum": sympy.Add,
    "product": sympy.Mul,
    "negative": lambda term: -term,
    "inverse": lambda divisor: 1 / divisor,
    "power": _power,
    "pi": lambda: sympy.pi,
    "at": lambda expression, name, value: expression.xreplace({name: value}),
    "diff": sympy.diff,
    "abs": sympy.Abs,
    "cos": sympy.cos,
    "exp": _exp,
    "heav": lambda x: (1 + sympy.sign(x)) / 2,
    "ln": sympy.log,
    "log": sympy.log,
    "sign": sympy.sign,
    "sin": sympy.sin,
    "sqrt": lambda x: _power(x, sympy.S.Half),
    "tanh": partial(_hyperbolic, sympy.tanh),
    "sinh": partial(_hyperbolic, sympy.sinh),
    "cosh": partial(_hyperbolic, sympy.cosh),
    "tan": lambda x: sympy.sin(x) / sympy.cos(x),
    "atan": sympy.atan,
    "asin": _arcsine,
    "acos": lambda x: sympy.pi / 2 - _arcsine(x),
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "log2": lambda x: sympy.log(x) / sympy.log(2),
    "floor": Floor,
    "mod": lambda x, modulus: x - modulus * Floor(x / modulus),
    "max": Larger,
    "min": lambda first, second: -Larger(-first, -second),
}


def _may_be_complex(u: sympy.Expr) -> bool:
    roots = (power for power in u.atoms(sympy.Pow) if not power.exp.is_integer)
    return not all(part.is_extended_real for part in (*roots, *u.atoms(sympy.log)))


def real_size(u: sympy.Expr) -> sympy.Expr:
    return Larger(u, -u) if _may_be_complex(u) else sympy.Abs(u)


def _sign(u: sympy.Expr) -> sympy.Expr:
    one, zero = sympy.S.One, sympy.S.Zero
    return sympy.sign(u) if u.is_extended_real else Choose(u, one, zero) - Choose(-u, one, zero)


# SymPy differentiates abs(sqrt(x) - 1) as a complex modulus, and sign(x/K - 1) not at all, since K
# might be zero. No kernel could evaluate either result.
FOR_EQUATIONS: Operations = {
    **_OPERATIONS,
    "abs": real_size,
    "sign": _sign,
    "heav": lambda u: (1 + _sign(u)) / 2,
}


@lru_cache(maxsize=4096)
def symbol(name: str) -> sympy.Symbol:
    """The symbol that every model uses for `name`."""
    return sympy.Symbol(name, real=True)


def symbols(names: str) -> tuple[sympy.Symbol, ...]:
    return tuple(symbol(name) for name in names.split())


def exact(value: object) -> sympy.Expr:
    """A number as an exact SymPy value. The float 0.1 becomes 1/10."""
    if isinstance(value, sympy.Expr):
        return value
    return sympy.Rational(*parse_number(value).as_integer_ratio())


def substituted(expression: Any, values: Mapping[sympy.Symbol, sympy.Expr]) -> Any:
    powers = {
        power: substituted(power.base, values) ** _as_exponent(substituted(power.exp, values))
        for power in (
            powers_in(expression)
            if isinstance(expression, sympy.Basic)
            else expression.atoms(sympy.Pow)
        )
        if power.exp.free_symbols
    }
    return expression.xreplace({**values, **powers})


@lru_cache(maxsize=512)
def powers_in(expression: sympy.Basic) -> tuple[sympy.Expr, ...]:
    """In a fixed order."""
    return tuple(sorted(expression.atoms(sympy.Pow), key=sympy.default_sort_key))


def to_expression(node: Node, operations: Operations = _OPERATIONS) -> sympy.Expr:
    if isinstance(node.value, Fraction):
        return sympy.Rational(node.value)
    if node.operation == "name":
        return symbol(node.value)
    convert = partial(to_expression, operations=operations)
    if node.operation == "if":
        return _chosen(
            node.operands[0], convert(node.operands[1]), convert(node.operands[2]), convert
        )
    return operations[node.operation](*map(convert, node.operands))


def _chosen(
    condition: Node, first: sympy.Expr, second: sympy.Expr, convert: Callable[[Node], sympy.Expr]
) -> sympy.Expr:
    operation, parts, choose = (
        condition.operation,
        condition.operands,
        partial(_chosen, convert=convert),
    )
    if operation == "not":
        return choose(parts[0], second, first)
    if operation == "and":
        return reduce(lambda rest, part: choose(part, rest, second), parts[::-1], first)
    if operation == "or":
        return reduce(lambda rest, part: choose(part, first, rest), parts[::-1], second)
    gap = convert(parts[0]) - convert(parts[1])
    level = {">": gap, "<=": gap, "<": -gap, ">=": -gap}.get(operation, gap**2)
    return (
        Choose(level, first, second)
        if operation in (">", "<", "!=")
        else Choose(level, second, first)
    )
