"""The equations of an equilibrium, or of a map's cycle, from which some populations are absent.

They are written per head, so that an axis is no solution of those that lie off it.
"""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
import sympy

from allee_atlas.dynamics.continuation.field import Field, Place
from allee_atlas.dynamics.continuation.linear import determinant
from allee_atlas.dynamics.kernels.formulas import Formulas, exp
from allee_atlas.dynamics.stability import NON_HYPERBOLIC
from allee_atlas.models.sizes import GENERIC

FOLD, HOPF, FLIP, TORUS, INVASION = "fold", "Hopf", "period doubling", "Neimark–Sacker", "invasion"

# All of these are shares of the window. A population counts as gone below the first, or below the
# second if its equation per head is a quotient that cancels, or the third if it is integrated.
_LEAST, _LEAST_DIVIDED, _LEAST_INTEGRATED = 1e-12, 1e-7, 1e-5
# Steps are relative to a variable's own size, down to this for a population and for any other.
_FLOORS = {True: 1e-10, False: 0.03}
# Stands for zero where only a limit exists.
_ALMOST_ZERO = 1e-100
# Relative errors: of rounding, and of the differences that a forced model's derivatives come from.
_ROUNDING, _DIFFERENCED = 1e-13, 1e-7
# At a located event, the critical eigenvalues are neutral to within this.
_CRITICAL = 1e-4


class Linear(NamedTuple):
    residuals: list[Any]
    slopes: list[list[Any]]  # a row for each residual, a column for each entry of the place
    # The Jacobian among those present; for a map, that of a whole period less the identity.
    matrix: list[list[Any]]
    invasions: list[Any]  # for each absent population, positive if it grows when rare
    orbit: list[list[Any]]


class OrbitEquations:
    def __init__(self, field: Field, period: int, absent: tuple[int, ...]) -> None:
        self.field, self.period, self.absent = field, period, absent
        self.present = [index for index in range(field.size) if index not in absent]
        self.noise = _DIFFERENCED if field.model.season else _ROUNDING
        self._formulas = _formulas(field, period > 1)
        self._floors = [
            size * (_ALMOST_ZERO if has_axis else _FLOORS[counts])
            for size, has_axis, counts in zip(
                field.magnitudes, field.has_axis, field.is_population, strict=True
            )
        ]

    @cached_property
    def least(self) -> list[float]:
        """Below this, a branch has reached an axis or has left the populations' quadrant."""
        field, least = self.field, []
        for index, size in enumerate(field.magnitudes):
            if field.has_axis[index]:
                divides = self.period > 1 or field.model.per_capita[index] is None
                share = _LEAST_DIVIDED if divides else _LEAST
                least.append(size * (_LEAST_INTEGRATED if field.model.season else share))
            else:
                is_population = field.is_population[index]
                least.append(-_LEAST * size if is_population else field.bounds[index][0])
        return least

    def units(self, place: Place) -> list[Any]:
        own = [abs(x) + floor for x, floor in zip(place, self._floors, strict=False)]
        return own + self.field.parameter_units(place[self.field.size :])

    def is_inside(self, place: Place) -> Any:
        """Whether the variables lie where branches are followed."""
        inside = True
        for index in self.present:
            x = place[index]
            inside = inside & (self.least[index] < x) & (x < self.field.bounds[index][1])
        return inside

    @cached_property
    def _typical(self) -> Place:
        shares = [float(GENERIC), 1 - float(GENERIC)]
        sizes = [size * share for size, share in zip(self.field.magnitudes, shares, strict=False)]
        return [*sizes, *(self.field.model.numbers[name] for name in self.field.varied)]

    def _rates_near_the_axes(self, depths: Sequence[float]) -> list[float]:
        place = list(self._typical)
        for index, depth in zip(self.absent, depths, strict=False):
            place[index] *= depth
        values = self._formulas(place)
        size, width = self.field.size, len(place)
        slopes = [values[size + i * width + j] for i in self.present for j in self._columns]
        return [*values[:size], *values[size + size * width :], *slopes]

    @cached_property
    def _columns(self) -> list[int]:
        return [*self.present, *range(self.field.size, len(self.field.names))]

    @cached_property
    def _zero(self) -> float:
        is_defined = all(map(math.isfinite, self._rates_near_the_axes([0.0] * self.field.size)))
        return 0.0 if is_defined else _ALMOST_ZERO

    @cached_property
    def is_singular(self) -> bool:
        """Whether the rates hang on the direction of approach, as at a ratio-dependent origin."""
        if len(self.absent) < 2 or not self._zero:
            return False
        depths = [_ALMOST_ZERO, _ALMOST_ZERO**2]
        pairs = zip(*map(self._rates_near_the_axes, (depths, depths[::-1])), strict=True)
        return not all(math.isclose(a, b, rel_tol=1e-6) for a, b in pairs)

    def linearise(self, place: Place) -> Linear:
        field, present, at = self.field, self.present, list(place)
        size, width = field.size, len(place)
        for index in self.absent:
            at[index] = at[index] + self._zero * field.magnitudes[index]
        if self.period > 1:
            return self._over_a_cycle(place, at)
        values = self._formulas(at)
        slopes = [values[size + i * width : size + (i + 1) * width] for i in present]
        matrix = [
            [row[j] * place[i] if field.has_axis[i] else row[j] for j in present]
            for i, row in zip(present, slopes, strict=True)
        ]
        invasions = [values[index] for index in self.absent]
        return Linear([values[i] for i in present], slopes, matrix, invasions, [place[:size]])

    def _over_a_cycle(self, place: Place, at: Place) -> Linear:
        field, present, columns = self.field, self.present, self._columns
        size, width = field.size, len(place)
        orbit, steps, state, formulas = [], [], list(place[:size]), self._formulas
        for _ in range(self.period):
            orbit.append(state[:])
            steps.append(values := formulas(at))
            for i in present:
                state[i] = at[i] = values[i]
        chain = [_carried(steps, [size + i * width for i in present], present, j) for j in columns]
        growths = [math.prod([step[i - size] for step in steps], start=1.0) for i in self.absent]
        residuals, slopes, matrix = [], [], []
        for k, i in enumerate(present):
            row = [column[k] - (i == j) for column, j in zip(chain, columns, strict=True)]
            matrix.append(row[: len(present)])
            residual = state[i] - place[i]
            if field.has_axis[i]:
                residual = residual / place[i]
                row[k] = row[k] - residual
                row = [entry / place[i] for entry in row]
            by_column = dict(zip(columns, row, strict=True))
            residuals.append(residual)
            slopes.append([by_column.get(j, 0.0) for j in range(width)])
        return Linear(residuals, slopes, matrix, [g - 1 for g in growths], orbit)

    def tests(self, linear: Linear) -> dict[str, tuple[Any, Any]]:
        """Functions that vanish at bifurcations, each with the size of its terms."""
        matrix, is_map = linear.matrix, self.field.is_map
        found: dict[str, tuple[Any, Any]] = {}
        if not self.is_singular:
            found = {f"{INVASION} {k}": (rate, 0.0) for k, rate in enumerate(linear.invasions)}
        if self.present:
            own = [[row[j] for j in self.present] for row in linear.slopes]
            found[FOLD] = determinant(own), abs(own[0][-1] * own[-1][0]) * (len(own) > 1)
        if self.present and is_map:
            shifted = [[x + 2 * (i == j) for j, x in enumerate(r)] for i, r in enumerate(matrix)]
            found[FLIP] = determinant(shifted), 1.0
        if len(matrix) == 2:
            (a, b), (c, d) = matrix
            if is_map:
                found[TORUS] = a + d + (a * d - b * c), abs(a) + abs(d) + abs(b * c)
            else:
                found[HOPF] = a + d, abs(a) + abs(d) + _root(abs(b * c))
        return found

    def rotates(self, linear: Linear) -> Any:
        """Whether a vanishing test of rotation means a pair of complex eigenvalues."""
        (a, b), (c, d) = linear.matrix
        return (a * d - b * c > 0) & ((a + d > -4) | (not self.field.is_map))

    def eigenvalues(self, linear: Linear) -> list[complex]:
        """Multipliers, for a map. The least stable comes first."""
        values = [complex(row[0]) for row in linear.matrix]
        if len(values) == 2:
            (a, b), (c, d) = linear.matrix
            square = (a - d) * (a - d) + 4 * b * c
            root = math.sqrt(square) if square >= 0 else 1j * math.sqrt(-square)
            larger = complex(a + d + (root if a + d >= 0 else -root)) / 2
            real = square >= 0 and larger.real
            values = [larger, complex((a * d - b * c) / real) if real else larger.conjugate()]
        values = [value + self.field.is_map for value in values]
        for index, rate in zip(self.absent, linear.invasions, strict=True):
            is_logarithm = (
                self.field.is_map and self.period == 1 and self.field.rates[index].func is sympy.exp
            )
            values.append(
                complex(exp(np.array(rate)) if is_logarithm else rate + self.field.is_map)
            )
        return sorted(values, key=self._growth)[::-1]

    def _growth(self, value: complex) -> float:
        real, imaginary = value.real, value.imag
        return real * real + imaginary * imaginary - 1 if self.field.is_map else real

    def attracts_otherwise(self, linear: Linear) -> bool:
        """At an event, whether no eigenvalue but the critical ones repels."""
        values = self.eigenvalues(linear)
        size = 1.0 if self.field.is_map else max(abs(z.real) + abs(z.imag) for z in values)
        return len(values) == 1 or self._growth(values[0]) <= _CRITICAL * size

    def type_of(self, linear: Linear) -> str:
        values = self.eigenvalues(linear)
        growths = [*map(self._growth, values)]
        is_centre = abs(growths[0]) <= self.noise * abs(values[0].imag)
        if self.is_singular or is_centre or not all(g < 0 or g > 0 for g in growths):
            return NON_HYPERBOLIC
        if growths[0] > 0 > growths[-1]:
            return "saddle"
        shape = "" if len(values) == 1 else " focus" if values[0].imag else " node"
        return ("stable" if growths[0] < 0 else "unstable") + shape


def _carried(
    steps: Sequence[Sequence[Any]], rows: Sequence[int], present: Sequence[int], column: int
) -> list[Any]:
    """How a cycle's end moves with one entry of the place. `rows` locate a step's slopes."""
    is_parameter, ends = column not in present, [float(i == column) for i in present]
    if len(rows) == 1:
        (row,), (i,), (u,) = rows, present, ends
        for step in steps:
            u = step[row + i] * u + step[row + column] if is_parameter else step[row + i] * u
        return [u]
    if len(rows) == 2:
        (first, second), (u, v) = rows, ends
        for step in steps:
            u, v = step[first] * u + step[first + 1] * v, step[second] * u + step[second + 1] * v
            if is_parameter:
                u, v = u + step[first + column], v + step[second + column]
        return [u, v]
    return []


def _root(value: Any) -> Any:
    return math.sqrt(value) if isinstance(value, float) else value**0.5


@lru_cache(maxsize=8)
def _formulas(field: Field, is_cycle: bool) -> Formulas:
    """For a cycle: the map, its slopes and its rates. Else what must vanish, and its slopes."""
    model = field.model
    if is_cycle:
        return field.formulas([*field.with_slopes(model.equations), *field.rates])
    balances = [
        model.balance(rate) if has_axis else change
        for rate, change, has_axis in zip(field.rates, model.changes, field.has_axis, strict=True)
    ]
    return field.formulas(field.with_slopes(balances))
