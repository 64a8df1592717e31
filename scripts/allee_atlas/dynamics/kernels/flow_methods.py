"""The two methods that propose a step of a flow: one for ordinary motion, one for stiff."""

import math
import operator
import runpy
from collections.abc import Sequence
from functools import cache, reduce
from importlib import import_module
from typing import Any, NamedTuple

import scipy

from allee_atlas.dynamics.kernels.block import Block, State
from allee_atlas.dynamics.kernels.lanes import Lanes

# Relative to a variable's size. It must be well inside the layer that smooths a switch.
_DIFFERENCE = 2.0**-30
_AHEAD = 2.0**-8  # of a step

# Hairer and Wanner's RODAS, of order 4. The last stage is the error estimate.
_GAMMA = 0.25
_SOLUTION = (1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950)
_POSITIONS = (
    (),
    (1.544,),
    (0.9466785280815826, 0.2557011698983284),
    (3.314825187068521, 2.896124015972201, 0.9986419139977817),
    _SOLUTION,
    (*_SOLUTION, 1.0),
)
_COUPLINGS = (
    (),
    (-5.6688,),
    (-2.430093356833875, -0.2063599157091915),
    (-0.1073529058151375, -9.594562251023355, -20.47028614809616),
    (7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160),
    (8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136,
     -6.058818238834054),
)  # fmt: skip
# For a forced flow: each later stage's share of the step, and every stage's of the drift in time.
_MOMENTS, _DRIFTS = (0.386, 0.21, 0.63, 1.0, 1.0), (0.25, -0.1043, 0.1035, -0.0362, 0.0, 0.0)


class Proposal(NamedTuple):
    state: State
    step: Lanes  # no longer than was asked for
    errors: Sequence[State]  # one estimate, or those of orders 5 and 3


def raw_slopes(block: Block, held: State, later: Lanes | None = None) -> list[Lanes]:
    return [*map(block.translator(held, later), block.equations)]


def usable(block: Block, raw: State) -> list[Lanes]:
    """The dead do not move. Nor does a logarithm that falls infinitely fast, as it then dies."""
    kept = []
    for index, (slope, kind) in enumerate(zip(raw, block.kinds, strict=True)):
        if kind in ("log", "mortal"):
            slope = (block.is_dead(index) | slope.equals(-math.inf)).choose(0.0, slope)
        kept.append(slope)
    return kept


def slopes(block: Block, held: State, later: Lanes | None = None) -> list[Lanes]:
    return usable(block, raw_slopes(block, held, later))


def _combine(weights: Sequence[float], stages: Sequence[State]) -> list[Lanes]:
    used = [(float(w), stage) for w, stage in zip(weights, stages, strict=False) if w]
    return [
        reduce(operator.add, (weight * stage[index] for weight, stage in used))
        for index in range(len(stages[0]))
    ]


def _plus(first: State, second: State, factor: Lanes | float = 1.0) -> list[Lanes]:
    return [a + b * factor for a, b in zip(first, second, strict=True)]


@cache
def dormand_prince() -> list[Any]:
    """SciPy's A, B, C, E5 and E3, from their own file if it is there.

    Importing its integrators takes longer than compiling a model.
    """
    names, stages = ("A", "B", "C", "E5", "E3"), 12
    try:
        table = runpy.run_path(f"{scipy.__path__[0]}/integrate/_ivp/dop853_coefficients.py")
        return [table[name][:stages] for name in names]
    except (OSError, KeyError):
        return [getattr(import_module("scipy.integrate").DOP853, n)[:stages] for n in names]


def explicit(block: Block, slope: State, step: Lanes, sizes: State) -> Proposal:
    """Dormand and Prince's method of order 8."""
    stages, (positions, solution, moments, *estimates) = [slope], dormand_prince()
    for weights, share in zip(positions[1:], moments[1:], strict=True):
        stages.append(
            slopes(block, _plus(block.held, _combine(weights, stages), step), step * float(share))
        )
    errors = [[e * step for e in _combine(weights, stages)] for weights in estimates]
    return Proposal(_plus(block.held, _combine(solution, stages), step), step, errors)


def implicit(block: Block, slope: State, step: Lanes, sizes: State) -> Proposal:
    """A Rosenbrock method, for one or two variables."""
    columns = [_column(block, index, size * _DIFFERENCE) for index, size in enumerate(sizes)]
    zero = block.kernel.lanes(0.0)
    (a, c), (b, d) = columns if len(columns) == 2 else ((columns[0][0], zero), (zero, zero))
    # A long implicit step damps what should grow, and would make a saddle attract.
    growth = (a + d + ((a - d) * (a - d) + 4.0 * b * c).at_least(0.0).sqrt()) * 0.5
    step = (growth * step > 1.0).choose(1.0 / growth, step)
    # Scaled by the step, so that a very long one does not underflow.
    weight = _GAMMA * step
    p, q, r, s = 1.0 - weight * a, weight * b, weight * c, 1.0 - weight * d
    determinant = p * s - q * r

    def solved(right: State) -> list[Lanes]:
        if len(right) == 1:
            return [right[0] / p]
        f, g = right
        return [(s * f + q * g) / determinant, (r * f + p * g) / determinant]

    drift = _drift(block, slope, step) if block.system.forcing else None

    def drifting(slope: State, stage: int) -> State:
        return slope if drift is None else _plus(slope, drift, _DRIFTS[stage])

    stages, place = [solved([f * weight for f in drifting(slope, 0)])], block.held
    for positions, couplings, share in zip(_POSITIONS[1:], _COUPLINGS[1:], _MOMENTS, strict=True):
        place = _plus(block.held, _combine(positions, stages))
        coupled = _combine([_GAMMA * coupling for coupling in couplings], stages)
        stages.append(
            solved(
                _plus(coupled, drifting(slopes(block, place, step * share), len(stages)), weight)
            )
        )
    return Proposal(_plus(place, stages[-1]), step, [stages[-1]])


def _drift(block: Block, slope: State, step: Lanes) -> list[Lanes]:
    """The step times the slope's derivative in time, by a difference of second order."""
    near, far = (slopes(block, block.held, step * (_AHEAD * count)) for count in (1, 2))
    return [
        (4.0 * (b - a) - (c - a)) * (0.5 / _AHEAD) for a, b, c in zip(slope, near, far, strict=True)
    ]


def _column(block: Block, index: int, gap: Lanes) -> list[Lanes]:
    """A column of the Jacobian, by central differences."""
    ends = [block.held[index] + gap, block.held[index] - gap]
    above, below = (
        slopes(block, [end if i == index else x for i, x in enumerate(block.held)]) for end in ends
    )
    return [(high - low) / (ends[0] - ends[1]) for high, low in zip(above, below, strict=True)]
