"""All equilibria of a model in a window, with eigenvalues and type."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from operator import add, not_
from typing import Any

import mpmath
import numpy as np
import sympy

from allee_atlas.dynamics.clear_equilibria import clear_equilibrium
from allee_atlas.dynamics.exact_roots import ZERO, NotExact, Root, solve_rationally
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kinks import around, solve_pieces
from allee_atlas.dynamics.nullclines import zero_curves
from allee_atlas.dynamics.numeric_roots import solve_numerically
from allee_atlas.dynamics.periodic_points import solve_roughly
from allee_atlas.dynamics.precise import DIGITS, precise_value
from allee_atlas.dynamics.remainders import under_squares
from allee_atlas.dynamics.stability import Equilibrium, classify_equilibrium, fastest_rate
from allee_atlas.dynamics.time_budget import OutOfTime, time_budget
from allee_atlas.models.functions import corners_in, level_of
from allee_atlas.models.model import Model, Window, symbol
from allee_atlas.models.symbolic import powers_in

SYMBOLIC_SECONDS = 3.0
# A double root is polished to 1e-25, and its vanishing eigenvalue is about as small.
_NUMERIC_ZERO = 1e-18
# A forced model's Jacobian comes from differences, and its map from an integrator.
_DIFFERENCED_ZERO, _INTEGRATED = 1e-6, 1e-5
# The sides of a kink are looked at this much closer than what counts as zero.
_CLOSER = 1000
# Unequal, so that the shifted point is on no line of symmetry.
_SHIFTS = (1.4e-3, 1.7e-3)
# A change counts as zero if it is this much smaller than beside the point.
_VANISHED = 1e-12
# An equilibrium on the edge of the window stays in it when a change of units rounds that edge.
_ROUNDING = 1e-14
# Stands for zero, as a share of the window, where only a limit exists.
_ALMOST_ZERO = 1e-100


@dataclass(frozen=True, eq=False)
class Equilibria:
    """Iterating gives the isolated equilibria, in order of their coordinates.

    `lines` holds points, shaped [variable, point], along each line of equilibria. `exact` says
    that the list is complete; otherwise it comes from a numerical search. `beyond` holds those
    outside the window, and `has_lines` too looks beyond it.
    """

    isolated: tuple[Equilibrium, ...]
    lines: tuple[Floats, ...]
    exact: bool
    beyond: tuple[Equilibrium, ...]
    has_lines: bool

    def __iter__(self) -> Iterator[Equilibrium]:
        return iter(self.isolated)

    def __len__(self) -> int:
        return len(self.isolated)

    @property
    def everywhere(self) -> tuple[Equilibrium, ...]:
        """The isolated equilibria, in the window or not."""
        return (*self.isolated, *self.beyond)

    @property
    def interior(self) -> list[Equilibrium]:
        return [equilibrium for equilibrium in self if equilibrium.is_interior]


def find_equilibria(model: Model, window: Window | None = None) -> Equilibria:
    """Every equilibrium with no negative population. The window is closed, and the model's own
    unless given.

    An equation x·g = 0 splits into x = 0 and g = 0, and each combination is solved exactly if it
    is rational and numerically if not.
    """
    window = window or model.window
    roots: list[Root] = []
    lines: list[Floats] = []
    with mpmath.workdps(DIGITS):
        exact, branches = True, list(_branches(model))
        for equations in itertools.product(*branches):
            found, curves, was_exact = _solve(model, equations, window)
            roots, lines, exact = roots + found, lines + curves, exact and was_exact
        roots = [root for root in roots if _is_feasible(root, model.is_population)]
        remainders = under_squares(model).values()
        every = [
            found_here
            for root in _merged(
                roots,
                add
                if all(
                    len(b) == 1 or r is not None
                    for b, r in zip(branches, model.per_capita, strict=True)
                )
                else max,
            )
            if all(precise_value(left, _environment(model, root.point)) >= 0 for left in remainders)
            and (found_here := _typed(model, root))
        ]
    every.sort(key=lambda equilibrium: equilibrium.point)
    is_inside = [_in_window(found.point, window) for found in every]
    inside = tuple(itertools.compress(every, is_inside))
    beyond = tuple(itertools.compress(every, map(not_, is_inside)))
    return Equilibria(
        inside, tuple(line for line in lines if line.size), exact, beyond, bool(lines)
    )


def _is_feasible(root: Root, is_population: Sequence[bool]) -> bool:
    sides = zip(map(float, root.point), is_population, strict=True)
    return all(x >= (0 if counts else -math.inf) for x, counts in sides)


def _typed(model: Model, root: Root) -> Equilibrium | None:
    """None for a root that is no equilibrium."""
    zero = ZERO if root.multiplicity else _NUMERIC_ZERO
    if found := clear_equilibrium(model, root.point, root.multiplicity, zero):
        return found
    if _is_equilibrium(model, root.point):
        return equilibrium_at(model, root.point, root.multiplicity)
    return None


@lru_cache(maxsize=16)
def all_equilibria(model: Model) -> Equilibria:
    """Every non-negative equilibrium of a rational model, however far out."""
    return find_equilibria(model, ((0.0, 1e100),) * model.dimension)


def equilibrium_at(
    model: Model, point: Sequence[Any], multiplicity: int | None = None, zero: float | None = None
) -> Equilibrium:
    """Type a point that is known to be an equilibrium."""
    jacobian, nearby = (_jacobian_at(model, place) for place in (point, _beside(model, point)))
    nearby_rate = fastest_rate(nearby)
    zero = zero or (ZERO if multiplicity else _DIFFERENCED_ZERO if model.season else _NUMERIC_ZERO)
    jacobian, is_on_a_kink = _on_every_side(model, point, zero) or (jacobian, False)
    found = classify_equilibrium(
        point,
        jacobian,
        model.is_map,
        zero,
        multiplicity,
        nearby_rate if mpmath.isfinite(nearby_rate) else 0,
    )
    return replace(found, is_on_a_kink=is_on_a_kink)


def _on_every_side(
    model: Model, point: Sequence[Any], zero: float
) -> tuple[list[list[Any]], bool] | None:
    """None off every corner. On one: the Jacobian, and whether its sides differ."""
    if not (levels := [*map(level_of, corners_in(model.equations))]):
        return None
    with mpmath.workdps(DIGITS):
        reach = mpmath.mpf(zero) / _CLOSER
        places = around(point, model.magnitudes, model.is_population, reach)
        sides = [_environment(model, place) for place in (point, *places)]
        if (
            len({tuple(mpmath.sign(precise_value(level, at)) for level in levels) for at in sides})
            == 1
        ):
            return None
        usual = [
            abs(precise_value(change, _environment(model, _beside(model, point))))
            for change in model.changes
        ]
        jumps = any(
            abs(precise_value(change, at)) > reach**0.5 * size
            for at in sides[1:]
            for change, size in zip(model.changes, usual, strict=True)
        )
        first, *others = (_jacobian_at(model, place) for place in places)
        sizes = [abs(x) or size for x, size in zip(point, model.magnitudes, strict=True)]
        margin = reach**0.5 * max(
            fastest_rate(each)
            for each in (first, *others, _jacobian_at(model, _beside(model, point)))
        )
        entries = list(itertools.product(range(model.dimension), repeat=2))
        agree = all(
            abs(first[i][j] - other[i][j]) * sizes[j] / sizes[i] <= margin
            for other in others
            for i, j in entries
        )
    return (
        (first, False) if agree and not jumps else ([[mpmath.nan] * len(point)] * len(point), True)
    )


def _beside(model: Model, point: Sequence[Any]) -> list[Any]:
    """A point that is close, and far enough for nothing special to hold there."""
    shifts = zip(point, model.magnitudes, _SHIFTS, strict=False)
    return [x + (x or size) * shift for x, size, shift in shifts]


def _environment(model: Model, point: Sequence[Any]) -> dict[sympy.Symbol, Any]:
    at = {symbol(name): precise_value(value, {}) for name, value in model.values.items()}
    return at | dict(zip(model.state, map(mpmath.mpf, point), strict=True))


def _jacobian_at(model: Model, point: Sequence[Any]) -> list[list[Any]]:
    """On an invariant axis the row is the per-capita rate, even where x·g′ would read 0·∞."""
    rows, at = model.jacobian.tolist(), _environment(model, point)
    for index, (variable, rate) in enumerate(zip(model.state, model.per_capita, strict=True)):
        if rate is not None and at[variable] == 0:
            rows[index] = [rate if other == variable else sympy.S.Zero for other in model.state]
    return [[precise_value(entry, at) for entry in row] for row in rows]


def _branches(model: Model) -> Iterator[list[sympy.Expr]]:
    for variable, rate, change in zip(model.state, model.per_capita, model.changes, strict=True):
        if rate is not None:
            yield [variable, model.balance(rate)]
        elif model.season:
            yield (
                [variable, change] if model.is_population[model.state.index(variable)] else [change]
            )
        elif change.xreplace({variable: sympy.S.Zero}) == 0:
            yield [variable, change]  # such as 1 − exp(−x), which has no factor x to take out
        elif mpmath.isnan(
            precise_value(change, _environment(model, [0.7 * (x != variable) for x in model.state]))
        ):
            yield [variable, change]  # such as x·ln(K/x), which vanishes only in the limit
        else:
            yield [change]


def _solve(
    model: Model, equations: Sequence[sympy.Expr], window: Window
) -> tuple[list[Root], list[Floats], bool]:
    """Solve for the variables that `equations` does not simply set to zero.

    A line of solutions that misses the window gives a curve with no points.
    """
    free, remaining, needs_values = _on_the_axes(tuple(equations), model.state)
    variables = [model.state[i] for i in free]
    # With the values in, 0^alpha is zero; kept as symbols, one kernel serves all values.
    if needs_values:
        remaining = [model.substitute(e) if _powers_of_zero(e) else e for e in remaining]
    reduced_window = tuple(window[i] for i in free)
    exact = True
    if any(map(_is_undefined, remaining)):  # a pole all along this axis
        return [], [], True
    if not free:
        roots, curves = [Root((), 1)], list[Floats]()
    elif model.season:
        is_population = [model.is_population[i] for i in free]
        roots = solve_roughly(remaining, variables, model.numbers, reduced_window, is_population)
        curves, exact = list[Floats](), False
    else:
        values = model.by_symbol
        try:
            roots, implicit = _exact_roots(model, remaining, variables, values)
            curves = [c for e in implicit for c in zero_curves(e, variables, {}, reduced_window)]
            curves = curves or [np.empty((len(free), 0))] * len(implicit)
        except (NotExact, OutOfTime):
            roots, scattered = solve_numerically(
                remaining, variables, values, reduced_window, [model.is_population[i] for i in free]
            )
            inside = [_in_window(point, reduced_window) for point in scattered.T]
            shown = scattered[:, inside]
            curves = [shown[:, np.argsort(shown[0], kind="stable")]] if scattered.size else []
            exact = False

    def embed(coordinates: Any, zero: Any) -> list[Any]:
        return [coordinates[free.index(i)] if i in free else zero for i in range(model.dimension)]

    if len(free) < model.dimension:
        roots = [
            Root(tuple(embed(root.point, mpmath.mp.zero)), root.multiplicity) for root in roots
        ]
    return roots, [np.array(embed(curve, 0 * curve[0])) for curve in curves], exact


def _exact_roots(
    model: Model,
    equations: Sequence[sympy.Expr],
    variables: Sequence[sympy.Symbol],
    values: Mapping[sympy.Symbol, sympy.Expr],
) -> tuple[list[Root], list[sympy.Expr]]:
    """SymPy is slow to put the values in, and is spared that where FLINT can take them."""
    with suppress(NotExact):
        if (roots := solve_rationally(equations, variables, values)) is not None:
            return roots, []
    with time_budget(SYMBOLIC_SECONDS):
        return solve_pieces([model.substitute(e) for e in equations], variables)


@lru_cache(maxsize=256)
def _on_the_axes(
    equations: tuple[sympy.Expr, ...], state: tuple[sympy.Symbol, ...]
) -> tuple[list[int], list[sympy.Expr], bool]:
    """The variables that are not set to zero, their equations, and whether any has a 0^alpha."""
    free = [i for i, variable in enumerate(state) if equations[i] != variable]
    zeros = {x: sympy.S.Zero for i, x in enumerate(state) if i not in free}
    remaining = [equations[i].xreplace(zeros) for i in free]
    return free, remaining, any(map(_powers_of_zero, remaining))


@lru_cache(maxsize=256)
def _is_undefined(expression: sympy.Expr) -> bool:
    return bool(expression.has(sympy.nan, sympy.zoo))


def _powers_of_zero(expression: sympy.Expr) -> bool:
    return any(power.base == 0 for power in powers_in(expression))


def _merged(roots: Sequence[Root], combine: Callable[[int, int], int]) -> list[Root]:
    """Where branches meet, as at a transcritical point, their multiplicities add.

    With no factor x to take out, the branch x = 0 only repeats the other.
    """
    merged: list[Root] = []
    rounded: list[tuple[float, ...]] = []  # to tell most pairs apart quickly
    for root in roots:
        roughly = tuple(map(float, root.point))
        for index, other in enumerate(merged):
            if all(map(math.isclose, roughly, rounded[index])) and all(
                abs(a - b) <= 1e-20 * (abs(a) + abs(b))
                for a, b in zip(root.point, other.point, strict=True)
            ):
                known = root.multiplicity and other.multiplicity
                total = combine(root.multiplicity or 0, other.multiplicity or 0) if known else None
                merged[index] = Root(other.point, total)
                break
        else:
            merged.append(root)
            rounded.append(roughly)
    return merged


def _in_window(point: Sequence[Any], window: Window) -> bool:
    return all(
        low - _ROUNDING * abs(low) <= float(x) <= high + _ROUNDING * abs(high)
        for x, (low, high) in zip(point, window, strict=True)
    )


def _is_equilibrium(model: Model, point: Sequence[Any]) -> bool:
    """False where a root of a numerator is also a pole. On an axis, a limit of zero counts."""

    def changes(place: Sequence[Any]) -> list[Any]:
        at = _environment(model, place)
        return [abs(precise_value(change, at)) for change in model.changes]

    usual = changes(_beside(model, point))
    limit = [x or _ALMOST_ZERO * size for x, size in zip(point, model.magnitudes, strict=True)]
    return any(
        all(
            here == 0 or here < (_INTEGRATED if model.season else _VANISHED) * there
            for here, there in zip(changes(place), usual, strict=True)
        )
        for place in (point, limit)
    )
