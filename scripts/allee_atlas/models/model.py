"""A model as a symbolic system with exact parameter values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

import sympy

from allee_atlas.caching import cached_property
from allee_atlas.errors import InputError, unknown
from allee_atlas.models.balls import Ball, ball_of, enclose
from allee_atlas.models.expense import check_derivative
from allee_atlas.models.forcing import TIME
from allee_atlas.models.functions import Choose, OverAPeriod
from allee_atlas.models.model_file import ParsedModel, parse_model, read_model_file
from allee_atlas.models.sizes import GENERIC
from allee_atlas.models.symbolic import (
    FOR_EQUATIONS,
    exact,
    substituted,
    symbol,
    symbols,
    to_expression,
)
from allee_atlas.reading.names import normal_name
from allee_atlas.reading.schema import faults_at

__all__ = [
    "Model", "Window", "exact", "load_model", "model_of",
    "substituted", "symbol", "symbols", "to_expression",
]  # fmt: skip

_MOST_CHOICES = 8
_GENERIC_BALL, _ZERO_BALL = ball_of(sympy.Float(float(GENERIC))), ball_of(sympy.S.Zero)
Window = tuple[tuple[float, float], ...]


@dataclass(frozen=True, eq=False)
class Model:
    """A map or a flow. `equations` keep their parameters as symbols; `values` holds the numbers.

    A forced model is the map over one period. Its `season` has the equations that hold the time.
    """

    source: ParsedModel
    equations: tuple[sympy.Expr, ...]
    values: Mapping[str, sympy.Expr]
    window: Window
    season: "Model | None" = None
    unfitted: tuple[str, ...] = ()  # the variables whose window is still to be chosen

    @property
    def name(self) -> str:
        return self.source.name

    @cached_property
    def kind(self) -> str:
        return "map" if self.season else self.source.kind

    @cached_property
    def is_map(self) -> bool:
        return self.kind == "map"

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(self.source.equations)

    @cached_property
    def dimension(self) -> int:
        return len(self.equations)

    @cached_property
    def state(self) -> tuple[sympy.Symbol, ...]:
        return tuple(map(symbol, self.variables))

    @cached_property
    def is_population(self) -> tuple[bool, ...]:
        """As the file says. If it does not, another window can make a variable signed too."""
        is_listed = self.source.populations is not None
        windows = zip(self.variables, self.window, strict=True)
        return tuple(
            self.source.is_population(x) and (is_listed or now[0] >= 0) for x, now in windows
        )

    @cached_property
    def populations(self) -> tuple[sympy.Symbol, ...]:
        return tuple(x for x, counts in zip(self.state, self.is_population, strict=True) if counts)

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether two species can be exchanged in the equations as written, so at any values."""
        are_species = len(self.species) == 2 and all(self.is_population) and not self.season
        return are_species and _exchanged(self.equations[0], self.state) == self.equations[1]

    def is_interior(self, point: Sequence[float]) -> bool:
        """Whether every population is present. Other variables may have any value."""
        return all(x > 0 for x, counts in zip(point, self.is_population, strict=True) if counts)

    @property
    def species(self) -> tuple[str, ...]:
        return tuple(self.source.species)

    @cached_property
    def magnitudes(self) -> tuple[float, ...]:
        """How large each variable gets in the window."""
        return tuple(max(abs(low), abs(high)) for low, high in self.window)

    @cached_property
    def numbers(self) -> dict[str, float]:
        return _as_floats(self.values)

    @cached_property
    def by_symbol(self) -> dict[sympy.Symbol, sympy.Expr]:
        return {symbol(name): value for name, value in self.values.items()}

    @cached_property
    def balls(self) -> dict[sympy.Symbol, Ball]:
        """The parameters' values, for `enclose`."""
        return {name: ball_of(value) for name, value in self.by_symbol.items()}

    @cached_property
    def jacobian(self) -> sympy.ImmutableMatrix:
        return _jacobian(self.equations, self.state)

    @cached_property
    def changes(self) -> tuple[sympy.Expr, ...]:
        """What vanishes at an equilibrium: F(x) − x for a map, f(x) for a flow."""
        return _differences(self.equations, self.state) if self.is_map else self.equations

    @cached_property
    def per_capita(self) -> tuple[Any, ...]:
        """For each equation x·g with g finite at x = 0, that g; otherwise None."""
        return tuple(self._per_capita(index) for index in range(self.dimension))

    def _per_capita(self, index: int) -> sympy.Expr | None:
        variable = self.state[index]
        rate = _rate(self.equations[index], variable)
        if self.season:
            return rate if rate.func is sympy.exp else None
        others = (symbol(TIME), *self.state)
        on_axis = dict.fromkeys(others, _GENERIC_BALL) | {variable: _ZERO_BALL}
        if enclose((rate,), on_axis | self.balls):
            return rate
        generic = dict.fromkeys(others, sympy.Float(float(GENERIC)))
        is_finite = all(
            branch.evalf().is_finite
            for branch in _branches(self.substitute(rate), generic, variable)
        )
        return rate if is_finite else None

    def balance(self, rate: sympy.Expr) -> sympy.Expr:
        """What vanishes where a per-capita rate leaves its population unchanged."""
        if not self.is_map:
            return rate
        return rate.args[0] if rate.func is sympy.exp else rate - 1

    def substitute(self, expression: Any) -> Any:
        """The expression or matrix with this model's exact values in place of its parameters."""
        return substituted(expression, self.by_symbol)

    def with_values(self, values: Mapping[str, object] | None = None, /, **more: object) -> "Model":
        """A copy with some parameters changed: `model.with_values(b=7)`."""
        changed = self._changed({**(values or {}), **more})
        self.source.check_values(_as_floats(changed))
        return self._at(changed)

    def with_accepted_values(self, values: Mapping[str, object]) -> "Model":
        """The same for values that `with_values` has already accepted."""
        return self._at(self._changed(values))

    def _changed(self, values: Mapping[str, object]) -> dict[str, sympy.Expr]:
        changed = dict(self.values)
        for key, value in values.items():
            try:
                name = self.source.spelling(normal_name(key))
                if name not in changed:
                    raise ValueError(unknown("parameter", name, changed))
                changed[name] = exact(value)
            except ValueError as error:
                raise InputError(self.source.file, f"parameters.{key}", str(error)) from None
        return changed

    def _at(self, values: Mapping[str, sympy.Expr]) -> "Model":
        if self.season:
            return _once_a_period(replace(self.season, values=values))
        return Model(self.source, self.equations, values, self.window, None, self.unfitted)

    def with_window(self, *ranges: tuple[float, float]) -> "Model":
        """A copy with another window: one (low, high) a variable."""
        if len(ranges) != self.dimension or not all(low < high for low, high in ranges):
            raise InputError(self.source.file, "window", "expected (low, high) for each variable")
        if self.season:
            return _once_a_period(self.season.with_window(*ranges))
        return replace(
            self, window=tuple((float(low), float(high)) for low, high in ranges), unfitted=()
        )

    def left_open(self, unfitted: tuple[str, ...]) -> "Model":
        """A copy whose window for these variables may be chosen again."""
        if self.season:
            return _once_a_period(self.season.left_open(unfitted))
        return replace(self, unfitted=unfitted)

    @cached_property
    def period(self) -> float | None:
        """Of the forcing, in the model's time."""
        length = self.source.period and float(self.substitute(to_expression(self.source.period)))
        return float(round(length)) if length and self.source.kind == "map" else length or None


def _as_floats(values: Mapping[str, sympy.Expr]) -> dict[str, float]:
    return {name: _as_float(value) for name, value in values.items()}


@lru_cache(maxsize=1024, typed=True)
def _as_float(value: sympy.Expr) -> float:
    """SymPy is slow at this, and most values are the same from one set to the next."""
    return float(value)


@lru_cache(maxsize=64)
def _jacobian(
    equations: tuple[sympy.Expr, ...], state: tuple[sympy.Symbol, ...]
) -> sympy.ImmutableMatrix:
    return sympy.ImmutableMatrix(equations).jacobian(state)


@lru_cache(maxsize=64)
def _exchanged(equation: sympy.Expr, state: tuple[sympy.Symbol, ...]) -> sympy.Expr:
    return equation.xreplace(dict(zip(state, state[::-1], strict=True)))


@lru_cache(maxsize=64)
def _differences(
    equations: tuple[sympy.Expr, ...], state: tuple[sympy.Symbol, ...]
) -> tuple[sympy.Expr, ...]:
    return tuple(f - x for f, x in zip(equations, state, strict=True))


@lru_cache(maxsize=128)
def _rate(equation: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr:
    return sympy.Add(*(_divide(term, variable) for term in sympy.Add.make_args(equation)))


def _once_a_period(season: Model) -> Model:
    arguments, equations = (*season.state, *map(symbol, season.values)), []
    for index, (x, rate, counts) in enumerate(
        zip(season.state, season.per_capita, season.is_population, strict=True)
    ):
        is_logarithm = counts and rate is not None
        after = OverAPeriod.of(season, index, is_logarithm)(*arguments)
        equations.append(x * sympy.exp(after) if is_logarithm else after)
    return replace(season, equations=tuple(equations), season=season)


def _branches(
    rate: sympy.Expr, generic: Mapping[sympy.Symbol, sympy.Expr], variable: sympy.Symbol
) -> Iterator[sympy.Expr]:
    """A rate on its axis, for each outcome of the choices that the variable does not decide."""
    if (
        not (choices := sorted(rate.atoms(Choose), key=sympy.default_sort_key)[-1:])
        or len(rate.atoms(Choose)) > _MOST_CHOICES
    ):
        yield rate.xreplace({**generic, variable: sympy.S.Zero})
        return
    level, above, below = choices[0].args
    on_axis = level.xreplace({variable: sympy.S.Zero})
    taken = (
        [above if on_axis > 0 else below]
        if on_axis.is_comparable and on_axis != 0
        else [above, below]
    )
    for branch in taken:
        yield from _branches(rate.xreplace({choices[0]: branch}), generic, variable)


def _divide(term: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr:
    if variable not in (factors := sympy.Mul.make_args(term)):
        for choice in (factor for factor in factors if factor.func is Choose):
            level, *branches = choice.args
            shares = [
                sympy.Add(*(_divide(each, variable) for each in sympy.Add.make_args(b)))
                for b in branches
            ]
            return term / choice * Choose(level, *shares)
    quotient = sympy.factor_terms(term) / variable
    if quotient.has(1 / variable):
        return sympy.powsimp(quotient, combine="exp")
    return quotient


def load_model(source: str | PathLike[str] | Mapping[str, Any]) -> Model:
    """Read a model file, or a mapping with the same keys. Raises InputError."""
    if isinstance(source, Mapping):
        return model_of(parse_model(source, "model"))
    return model_of(read_model_file(Path(source)))


def _equation(parsed: ParsedModel, variable: str) -> sympy.Expr:
    with faults_at(parsed.file, parsed.place(f"equations.{variable}")):
        try:
            check_derivative(equation := to_expression(parsed.equations[variable], FOR_EQUATIONS))
        except RecursionError:
            raise ValueError("is nested too deeply") from None
        if equation.has(sympy.zoo, sympy.nan, sympy.I):
            raise ValueError("has no real value anywhere")
    return equation


def model_of(parsed: ParsedModel) -> Model:
    equations = tuple(_equation(parsed, variable) for variable in parsed.equations)
    window = []
    for name in parsed.equations:
        size = abs(parsed.start.get(name, 0)) or 1
        low, high = parsed.window.get(name, (0 if parsed.is_population(name) else -size, size))
        window.append((float(low), float(high)))
    values = {name: sympy.Rational(value) for name, value in parsed.parameters.items()}
    unfitted = tuple(name for name in parsed.equations if name not in parsed.window)
    model = Model(parsed, equations, values, tuple(window), unfitted=unfitted)
    return _once_a_period(model) if parsed.period else model
