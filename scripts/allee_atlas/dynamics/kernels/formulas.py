"""Evaluating SymPy expressions on arrays, with the same bits on every CPU."""

import ctypes
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import sympy
from numpy.typing import ArrayLike, NDArray

from allee_atlas.dynamics.kernels import cache
from allee_atlas.dynamics.kernels.cancellation import without_cancellation
from allee_atlas.dynamics.kernels.lanes import FOR_SHORT_BODIES, WIDEST, Kernel
from allee_atlas.dynamics.kernels.translate import Translator
from allee_atlas.models.functions import OverAPeriod

Floats = NDArray[np.float64]
NUMERICAL: dict[type, Callable[..., Floats]] = {}
SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_void_p, *[ctypes.c_int64] * 3)


def address_of(array: NDArray[Any]) -> int:
    """Of a contiguous array's first element. NumPy's own way is three times as slow."""
    try:
        return ctypes.addressof(ctypes.c_char.from_buffer(array))  # type: ignore[arg-type]
    except (TypeError, ValueError):  # it is read-only, or empty
        return array.ctypes.data


def evaluate(expressions: Iterable[sympy.Expr], values: Mapping[str, ArrayLike]) -> Floats:
    """One row for each expression, at `values` (by symbol name) broadcast against each other."""
    expressions, numerical = _apart(tuple(expressions))
    if numerical:
        values = {**values}
        for name, call in numerical.items():
            values[name] = numerical_value(call, evaluate(call.args, values))
    names, run = _compiled(expressions)
    shapes = {np.shape(value) for value in values.values() if not isinstance(value, float)}
    shape = shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)
    count = math.prod(shape)
    rows = np.zeros((len(names) + len(expressions), count + WIDEST))
    for row, name in zip(rows, names, strict=False):
        row[:count].reshape(shape)[...] = values[name]
    run(address_of(rows), rows.shape[1], count, 1)
    return rows[len(names) :, :count].reshape(len(expressions), *shape)


class Formulas:
    """Expressions at a place, which gives the values of `names`. One costs a few microseconds."""

    def __init__(
        self, expressions: Sequence[Any], names: Sequence[str], constants: Mapping[str, float]
    ) -> None:
        self._expressions = tuple(expressions)
        self._names, self._constants = names, constants
        self._is_compiled = not any(each.has(OverAPeriod) for each in self._expressions)
        if self._is_compiled:
            inputs, self._run = _compiled(self._expressions)
            self._table = (ctypes.c_double * (WIDEST * (len(inputs) + len(expressions))))()
            for row, name in enumerate(inputs):
                self._table[row * WIDEST] = constants[name] if name not in names else 0.0
            self._slots = [(r * WIDEST, names.index(n)) for r, n in enumerate(inputs) if n in names]
            address, numbers = ctypes.addressof(self._table), map(ctypes.c_int64, (WIDEST, 1, 1))
            self._arguments = (
                ctypes.c_void_p(address),
                *numbers,
            )  # ready, as converting them is slow
            self._results = slice(len(inputs) * WIDEST, None, WIDEST)

    def __call__(self, place: Sequence[Any]) -> list[Any]:
        is_one = not isinstance(place[0], np.ndarray)
        if is_one and self._is_compiled:
            table = self._table
            for slot, index in self._slots:
                table[slot] = place[index]
            self._run(*self._arguments)
            return table[self._results]
        values = {**self._constants, **dict(zip(self._names, place, strict=True))}
        rows = evaluate(self._expressions, values)
        return rows.tolist() if is_one else list(rows)


def numerical_value(call: sympy.Expr, arguments: Floats) -> Floats:
    return NUMERICAL[OverAPeriod](type(call), arguments)


@lru_cache(maxsize=512)
def _apart(
    expressions: tuple[sympy.Expr, ...],
) -> tuple[tuple[sympy.Expr, ...], dict[str, sympy.Expr]]:
    """With a name for each call that no formula gives."""
    calls = sorted(sympy.Tuple(*expressions).atoms(OverAPeriod), key=str)
    names = {call: sympy.Symbol(f" call {index}") for index, call in enumerate(calls)}
    named = tuple(each.xreplace(names) for each in expressions) if calls else expressions
    return named, {name.name: call for call, name in names.items()}


def _one_argument(function: type[sympy.Function]) -> Callable[[ArrayLike], Floats]:
    expressions = (function(sympy.Symbol("x")),)

    kernel = lru_cache(maxsize=1)(lambda: _compiled(expressions)[1])

    def apply(x: ArrayLike) -> Floats:
        given = np.asarray(x, dtype=float)
        count = given.size
        row = np.empty(count + WIDEST)
        row[:count], row[count:] = given.ravel(), 0.0
        kernel()(address_of(row), 0, count, 1)  # with rows of no length, it works in place
        return row[:count].reshape(given.shape) if given.ndim else row[0]

    return apply


# NumPy's own versions differ in the last bit from one CPU to the next.
exp, log, sin, cos = map(_one_argument, (sympy.exp, sympy.log, sympy.sin, sympy.cos))
sinh, cosh, atan = map(_one_argument, (sympy.sinh, sympy.cosh, sympy.atan))


@lru_cache(maxsize=512)
def _compiled(expressions: tuple[sympy.Expr, ...]) -> tuple[list[str], Callable[..., None]]:
    inputs = sorted(sympy.Tuple(*expressions).free_symbols, key=lambda symbol: symbol.name)

    def generate() -> str:
        kernel = Kernel(FOR_SHORT_BODIES)
        with kernel.body():
            translate = Translator(kernel, {s: kernel.load(row) for row, s in enumerate(inputs)})
            for row, expression in enumerate(expressions, start=len(inputs)):
                kernel.store(row, translate(without_cancellation(expression)))
        return str(kernel.module)

    address = cache.load(f"formulas {describe(expressions)}", generate)
    return [symbol.name for symbol in inputs], SIGNATURE(address)


def describe(expressions: Iterable[sympy.Expr]) -> str:
    """Text that fixes the expressions down to the order of their operations."""
    return " ".join(
        f"{node.func.__name__}:{len(node.args)}" if node.args else sympy.srepr(node)
        for expression in expressions
        for node in sympy.preorder_traversal(expression)
    )
