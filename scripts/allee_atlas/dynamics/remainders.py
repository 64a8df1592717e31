"""What is left of a population after a catch, such as x − h, where an equation takes its power.

Once the catch exceeds the stock there is nothing left. As written, a root of the remainder would
have no value, and its square would bring the stock back to life.
"""

from collections.abc import Sequence
from functools import lru_cache

import sympy

from allee_atlas.dynamics.kernels.cancellation import Ramp, Rise
from allee_atlas.models.model import Model
from allee_atlas.models.symbolic import powers_in


def under_roots(model: Model, equations: Sequence[sympy.Expr]) -> tuple[sympy.Expr, ...]:
    """Bases of fractional powers that count as zero when they are negative.

    In a flow they must be negative with no population. A map may have any, since it uses that
    reading only where a population ends.
    """
    bases = {
        power.base
        for equation in equations
        for power in powers_in(equation)
        if not (power.exp.is_Integer or power.base.is_Symbol) and power.base.has(*model.populations)
    }
    empty = dict.fromkeys(model.populations, sympy.S.Zero)
    chosen = [b for b in bases if model.is_map or model.substitute(b).xreplace(empty).is_negative]
    return tuple(sorted(chosen, key=sympy.default_sort_key))


def under_squares(model: Model) -> dict[sympy.Symbol, sympy.Expr]:
    """For each population x of a map that has one: the remainder x − h under an even power.

    The next value must vanish with the remainder, and yet not with x itself.
    """
    found = {}
    for x, equation, counts in zip(model.state, model.equations, model.is_population, strict=True):
        for left, exponent in _powers_of_sums(equation, x) if model.is_map and counts else ():
            if not model.substitute(exponent).is_even:
                continue
            positive = {each: sympy.Dummy(positive=True) for each in model.populations}
            slope, whole = model.substitute(left.diff(x)), model.substitute(equation)
            catch = -model.substitute(left).xreplace({x: sympy.S.Zero})
            if not (slope.is_number and slope > 0 and catch.xreplace(positive).is_positive):
                continue
            if whole.xreplace({x: catch / slope}) == 0 and whole.xreplace({x: sympy.S.Zero}) != 0:
                found[x] = left
    return found


@lru_cache(maxsize=64)
def _powers_of_sums(equation: sympy.Expr, x: sympy.Symbol) -> list[tuple[sympy.Expr, sympy.Expr]]:
    """Bases that hold x, with exponents that may be even."""
    powers = (power for power in powers_in(equation) if not power.exp.is_odd)
    return [power.args for power in powers if power.base.is_Add and power.base.has(x)]


def with_nothing_left(model: Model) -> list[sympy.Expr]:
    """The equations, in which a population ends where its squared remainder is negative."""
    if not (remainders := under_squares(model)):
        return list(model.equations)
    clipped = {left: Ramp(left) for left in remainders.values()}
    return [
        equation.xreplace(clipped) * (Rise(sympy.sign(remainders[x])) if x in remainders else 1)
        for x, equation in zip(model.state, model.equations, strict=True)
    ]
