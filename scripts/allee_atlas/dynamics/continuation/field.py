"""A model with the parameters that vary, their ranges, and the units that steps are measured in.

A place is a list of the variables and then those parameters. Its entries are floats, or arrays
that hold many places at once.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

import sympy

from allee_atlas.dynamics import period_map  # noqa: F401  (it lets `evaluate` take a forced model)
from allee_atlas.dynamics.kernels.formulas import Formulas
from allee_atlas.dynamics.systems import long_run_system
from allee_atlas.errors import InputError
from allee_atlas.models.functions import Floor
from allee_atlas.models.model import Model, symbol
from allee_atlas.models.sizes import GENERIC

Place = list[Any]
Span = tuple[float, float]

# A range is widened by this share, so that an event on its very end is crossed. An end at zero
# moves inward instead, since a model is often degenerate or undefined there.
_MARGIN, _OFF_ZERO = 1e-8, 1e-9
# Steps are relative to a parameter's own size, down to this share of a range that holds zero.
_NEAR_ZERO = 0.15
# Branches are followed up to this multiple of the window.
_FARTHEST = 1e6


class Field:
    """`size` is the number of variables. Properties by variable are lists."""

    def __init__(self, model: Model, spans: Mapping[str, Span], is_followed: bool = True) -> None:
        self.given, self.spans, self.size = model, list(spans.values()), model.dimension
        self.varied = list(spans)
        self.names = [*model.variables, *spans]
        self.symbols = [*map(symbol, self.names)]
        # Which terms exist must not hang on a value that a varied parameter only passes through.
        typical = _typical(model, spans) if is_followed else model
        zeros = {symbol(name): value for name, value in typical.values.items() if value == 0}
        zeros = {name: zero for name, zero in zeros.items() if name not in self.symbols}
        self.model = (
            replace(typical, equations=tuple(f.xreplace(zeros) for f in typical.equations))
            if zeros and not typical.season
            else typical
        )
        self.is_map, self.magnitudes = model.is_map, model.magnitudes
        self.is_population = model.is_population
        self.bounds = [*map(self._reach, range(self.size)), *map(_widened, self.spans)]

    def formulas(self, expressions: Sequence[Any]) -> Formulas:
        return Formulas(expressions, self.names, self.model.numbers)

    def with_slopes(self, expressions: Sequence[sympy.Expr]) -> list[sympy.Expr]:
        """The expressions, and then each one's derivatives along the whole place."""
        return [*expressions, *(each.diff(x) for each in expressions for x in self.symbols)]

    @cached_property
    def has_axis(self) -> list[bool]:
        """Which populations stay at zero once they are there."""
        kinds = long_run_system(self.model).coordinates
        return [
            counts and (kind == "log" or f.xreplace({x: sympy.S.Zero}) == 0)
            for counts, kind, f, x in zip(
                self.is_population, kinds, self.model.equations, self.model.state, strict=True
            )
        ]

    @cached_property
    def rates(self) -> list[sympy.Expr]:
        """Each equation per head if its variable has an axis, and otherwise as it is."""
        model = self.model
        return [
            f if not has_axis else f / x if rate is None else rate
            for f, x, rate, has_axis in zip(
                model.equations, model.state, model.per_capita, self.has_axis, strict=True
            )
        ]

    def parameter_units(self, values: Sequence[Any]) -> list[Any]:
        units = []
        for value, (low, high) in zip(values, self.spans, strict=True):
            own = abs(value) + _NEAR_ZERO * (high - low) * (low <= 0 <= high)
            units.append(1 / (1 / own + 1 / (high - low)))
        return units

    def at(self, values: Sequence[float]) -> Model:
        """The model that was given, at these values of the varied parameters."""
        rounded = (float(f"{value:.13g}") for value in values)
        return self.given.with_values(dict(zip(self.varied, rounded, strict=True)))

    def _reach(self, index: int) -> Span:
        """An angle repeats its equilibria without end, and so is kept to its window."""
        waves = sympy.Tuple(*self.model.equations).atoms(sympy.sin, sympy.cos, Floor)
        if any(wave.has(self.symbols[index]) for wave in waves):
            low, high = self.model.window[index]
            return low - _MARGIN * (high - low), high + _MARGIN * (high - low)
        far = _FARTHEST * self.magnitudes[index]
        return -far, far


def _typical(model: Model, spans: Mapping[str, Span]) -> Model:
    """At values that are in no way special. Raises InputError if it is defined at none of them."""

    def at(share: float) -> Model:
        return model.with_values(
            {n: low + share * (high - low) for n, (low, high) in spans.items()}
        )

    for share in (float(GENERIC), float(GENERIC) / 100):
        with suppress(InputError):
            return at(share)
    return at(1 - float(GENERIC) / 100)


def _widened(span: Span) -> Span:
    low, high = span
    size = high - low
    return (
        low - _MARGIN * min(size, abs(low)) if low else _OFF_ZERO * size,
        high + _MARGIN * min(size, abs(high)) if high else -_OFF_ZERO * size,
    )
