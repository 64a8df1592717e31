"""Smooth expressions in ball arithmetic, with the symbolic work done once for all values.

A finite ball proves that nothing on the way to it was undefined. So this is a quick way through
the ordinary case, and whatever it leaves open goes to SymPy or mpmath.
"""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import flint
import sympy

Ball = Any  # flint.arb
BITS = 220

_FUNCTIONS = {
    getattr(sympy, name): getattr(flint.arb, name)
    for name in ("exp", "log", "sin", "cos", "tanh", "sinh", "cosh", "atan")
}


class _NotSmooth(Exception):
    pass


class _Program(NamedTuple):
    """Steps fill numbered slots, after those of the symbols. Each has one or two operands."""

    symbols: tuple[sympy.Symbol, ...]
    steps: list[tuple[Callable[..., Ball], int, int | None]]
    constants: list[Any]  # counted from the end
    results: list[int]


@lru_cache(maxsize=1024, typed=True)
def ball_of(number: sympy.Expr) -> Ball:
    """Of a rational or a float; for anything else, the ball that holds everything."""
    if number.is_Float:
        number = sympy.Rational(number)
    if not number.is_Rational:
        return flint.arb("nan")
    with flint.ctx.workprec(BITS):
        return flint.arb(flint.fmpq(number.p, number.q))


def enclose(
    expressions: tuple[sympy.Expr, ...], at: Mapping[sympy.Symbol, Ball]
) -> Sequence[Ball] | None:
    """A ball for each expression. None if one has a corner, or any part of one is not finite."""
    if (program := _program(expressions)) is None:
        return None
    slots: list[Any] = [*(at[each] for each in program.symbols), *program.steps, *program.constants]
    with flint.ctx.workprec(BITS):
        for slot, (apply, first, second) in enumerate(program.steps, len(program.symbols)):
            slots[slot] = (
                apply(slots[first]) if second is None else apply(slots[first], slots[second])
            )
    if not all(map(flint.arb.is_finite, slots)):
        return None
    return [slots[slot] for slot in program.results]


@lru_cache(maxsize=256)
def _program(expressions: tuple[sympy.Expr, ...]) -> _Program | None:
    symbols = tuple(sympy.Tuple(*expressions).free_symbols)
    program = _Program(symbols, [], [], [])
    known: dict[sympy.Expr, int] = {each: slot for slot, each in enumerate(symbols)}

    def step(apply: Callable[..., Ball], first: int, second: int | None = None) -> int:
        program.steps.append((apply, first, second))
        return len(symbols) + len(program.steps) - 1

    def emit(node: sympy.Expr) -> int:
        if node.is_Rational or node.is_Float:
            program.constants.insert(0, ball_of(node))
            return -len(program.constants)
        if node is sympy.E:
            return step(flint.arb.exp, slot_of(sympy.S.One))
        if node.is_Add or node.is_Mul:
            apply = operator.add if node.is_Add else operator.mul
            return reduce(lambda left, right: step(apply, left, right), map(slot_of, node.args))
        if node.is_Pow and node.exp == -1:
            return step(operator.truediv, slot_of(sympy.S.One), slot_of(node.base))
        if node.is_Pow:
            return step(operator.pow, *map(slot_of, node.args))
        if node.func in _FUNCTIONS:
            return step(_FUNCTIONS[node.func], slot_of(node.args[0]))
        raise _NotSmooth

    def slot_of(node: sympy.Expr) -> int:
        if node not in known:
            known[node] = emit(node)
        return known[node]

    try:
        program.results.extend(map(slot_of, expressions))
    except _NotSmooth:
        return None
    return program
