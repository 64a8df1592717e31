"""Seeded parameter sets that meet a claim's hypothesis, with values that can be typed."""

import zlib
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import sympy

from allee_atlas.claims.arrays import Arrays
from allee_atlas.claims.language import Item
from allee_atlas.claims.meaning import holds
from allee_atlas.claims.question import Question
from allee_atlas.claims.worlds import ExactWorld, SampledWorld
from allee_atlas.dynamics.elimination import has_families
from allee_atlas.dynamics.kernels.formulas import Floats, exp, log
from allee_atlas.errors import InputError
from allee_atlas.models.definitions import alternatives
from allee_atlas.models.model import symbol

Sets = dict[str, Floats]
# Batches of draws: how many, to how many digits, and within what factor of the model file's values.
_BATCHES = ((200, 1, 4), (1500, 1, 12), (4000, 2, 12), (4000, 2, 1000), (40_000, 3, 12))
_HALVINGS = 46  # to within about 1e-13 of an edge
_ENOUGH_TO_CHECK = 20  # a small sample stops at so many, sooner than draw a larger batch
_TEN = float(log(10.0))
_POWERS_OF_TEN = np.array([float(f"1e{power}") for power in range(310)])


def can_solve_many(question: Question) -> bool:
    """Whether SampledWorld finds every equilibrium that the claim may speak of."""
    model = question.model
    # It looks on an axis only where that is invariant; elsewhere nothing lies there but by chance.
    return not question.is_about_the_model or (has_families(model) and all(model.is_population))


class Drawn:
    """`derived` gives the values that an equation in the hypothesis fixes."""

    def __init__(self, question: Question, hypothesis: Sequence[Item], seed: int) -> None:
        self.question, self._hypothesis = question, hypothesis
        self._seed = [
            seed,
            zlib.crc32(repr([item for item in hypothesis if isinstance(item, str)]).encode()),
        ]

    @cached_property
    def derived(self) -> dict[str, sympy.Expr]:
        return equations_solved(self.question, self._hypothesis, list(self.question.unknowns))

    def sets(self, count: int) -> Sets:
        """Up to `count`, the plainest first."""
        question, random = self.question, np.random.default_rng(self._seed)
        checkable = [i for i in self._hypothesis if isinstance(i, str) or can_solve_many(question)]
        kept, found = [], 0
        for size, digits, factor in (*_BATCHES, *_BATCHES[-1:] * (count // 2000)):
            sets = self._batch(random, size, digits, factor)
            for items in (
                [i for i in checkable if isinstance(i, str)],
                [i for i in checkable if not isinstance(i, str)],
            ):
                if items and len(next(iter(sets.values()))):
                    world = SampledWorld(question, sets)
                    is_met = holds(items, world) & ~world.has_pole
                    sets = {name: values[is_met] for name, values in sets.items()}
            kept.append(sets)
            found += len(next(iter(sets.values())))
            if found >= count or (count < size and found >= _ENOUGH_TO_CHECK):
                break
        table = np.array(
            [np.concatenate([sets[name] for sets in kept]) for name in question.unknowns]
        )
        distinct = list(dict.fromkeys(map(tuple, table.T.tolist())))[:count]
        columns = np.array(distinct).reshape(-1, len(table)).T
        return dict(zip(question.unknowns, np.ascontiguousarray(columns), strict=True))

    def extremes(self, count: int) -> list[dict[str, Fraction | float]]:
        """Sets that only just meet the conditions, and sets far from the model file's values."""
        question, random = self.question, np.random.default_rng(self._seed)
        conditions = [item for item in self._hypothesis if isinstance(item, str)]

        def is_met(table: Floats) -> Any:
            world = SampledWorld(question, dict(zip(question.unknowns, table, strict=True)))
            world.arrays.equal_within = 0
            return holds(conditions, world) & ~world.has_pole

        batches = (self._batch(random, 2000, 2, factor) for factor in (12, 1e12))
        near, far = (np.array([sets[name] for name in question.unknowns]) for sets in batches)
        inside, outside = (near[:, is_met(near) == side][:, :count] for side in (True, False))
        inside = inside[:, : outside.shape[1] * (not self.derived)]
        outside = outside[:, : inside.shape[1]]
        for _ in range(_HALVINGS * bool(inside.size)):
            is_inside = is_met(middle := (inside + outside) / 2)
            inside, outside = (
                np.where(is_inside, middle, inside),
                np.where(is_inside, outside, middle),
            )
        edges = [[Fraction(f"{value:.15g}") for value in row] for row in inside.T.tolist()]
        rows = [*edges, *far[:, is_met(far)][:, :count].T.tolist()]
        return [dict(zip(question.unknowns, row, strict=True)) for row in rows]

    def _batch(self, random: np.random.Generator, size: int, digits: int, factor: float) -> Sets:
        question, sets = self.question, {}
        usual = {
            **question.model.numbers,
            **{
                x: m / 4
                for x, m in zip(question.model.variables, question.model.magnitudes, strict=True)
            },
        }
        for name, sign in question.unknowns.items():
            middle, shares = abs(usual.get(name, 1)) or 1, random.random((2, size))
            low, high = map(
                float, question.statement.ranges.get(name, (middle / factor, middle * factor))
            )
            values = (
                exp(log(low) + shares[0] * log(high / low))
                if low > 0
                else low + shares[0] * (high - low)
            )
            if sign != ">" and name not in question.statement.ranges:
                values = values * np.where(shares[1] < 0.1, 0, -1 if not sign else 1) ** (
                    shares[1] < 0.55
                )
            sets[name] = _rounded(values, digits)
        for name, formula in self.derived.items():
            sets[name] = Arrays(question, sets).value(formula, {}).value
        allowed: dict[str, Any] = {
            ">": np.greater,
            ">=": np.greater_equal,
            "": lambda values, _: np.isfinite(values),
        }
        is_allowed = np.all(
            [allowed[sign](sets[name], 0) for name, sign in question.unknowns.items()], axis=0
        )
        return {name: values[is_allowed] for name, values in sets.items()}

    def exactly(
        self, values: Mapping[str, Fraction | float], is_derived: bool
    ) -> ExactWorld | None:
        """None if the model does not exist there. With `is_derived`, equations are solved again."""
        question = self.question
        exact = {
            name: sympy.Rational(Fraction(f"{value:.12g}") if isinstance(value, float) else value)
            for name, value in values.items()
        }
        try:
            for name, formula in self.derived.items() if is_derived else ():
                exact[name] = ExactWorld(
                    question, dict.fromkeys(self.derived, sympy.S.One) | exact
                ).scope.evaluated(formula)
                if not exact[name].is_real:
                    return None
            signs = {">": lambda v: v > 0, ">=": lambda v: v >= 0, "": lambda v: True}
            is_allowed = all(signs[sign](exact[name]) for name, sign in question.unknowns.items())
            return (
                ExactWorld(question, {name: exact[name] for name in question.unknowns})
                if is_allowed
                else None
            )
        except InputError:
            return None


def _rounded(values: Floats, digits: int) -> Floats:
    powers = np.floor(log(np.abs(values) + (values == 0)) / _TEN).astype(int) - (digits - 1)
    units = _POWERS_OF_TEN.take(np.abs(powers), mode="clip")
    return np.where(powers < 0, np.round(values * units) / units, np.round(values / units) * units)


def equations_solved(
    question: Question, hypothesis: Sequence[Item], among: Sequence[str]
) -> dict[str, sympy.Expr]:
    """Each equation that is linear in a name, solved for it. Evaluate them in order."""
    derived: dict[str, sympy.Expr] = {}
    reader, hidden = question.reader, set[str]()
    chains = [alternatives(item) for item in hypothesis if isinstance(item, str)]
    equations = [
        each for chain, *others in chains if not others for each in chain if each.relation == "="
    ]
    for left, _, right in equations:
        gap = question.expression(left) - question.expression(right)
        for name, formula in derived.items():
            gap = gap.xreplace({symbol(name): formula})
        hidden |= set().union(
            *(reader.needs(s.name) for s in gap.free_symbols if s.name in reader.roots)
        )
        # The model's parameters come first, since a position is seldom linear in them.
        order = sorted(
            among, key=lambda n: (n != left, n not in question.model.values, -among.index(n))
        )
        derived |= _solved(gap, tuple(name for name in order if name not in hidden))
    return dict(reversed(derived.items()))


@lru_cache(maxsize=256)
def _solved(gap: sympy.Expr, names: tuple[str, ...]) -> dict[str, sympy.Expr]:
    above = sympy.together(gap).as_numer_denom()[0]
    for unknown in map(symbol, names):
        if above.has(unknown) and above.is_polynomial(unknown):
            slope = above.diff(unknown)
            slope = sympy.expand(slope) if slope.has(unknown) else slope
            if slope != 0 and not slope.has(unknown):
                return {unknown.name: -above.xreplace({unknown: sympy.S.Zero}) / slope}
    return {}
