"""One turn round the coexistence equilibrium, from the half-line P = P*, N > N*."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from allee_atlas.dynamics.kernels.ensemble import Ensemble
from allee_atlas.dynamics.kernels.formulas import Floats, evaluate
from allee_atlas.dynamics.orbits import Values, evaluate_at, parameter_values
from allee_atlas.dynamics.systems import system_of
from allee_atlas.models.model import Model, symbol
from allee_atlas.papers.bodine_yust.derived import coexistence

# An orbit that has not come round in this many periods of the linearisation counts as escaping.
_LONGEST = 5


class Turn(NamedTuple):
    start: Floats  # [variable, orbit]
    gain: Floats  # the relative change in N − N*; infinite if the orbit does not return
    period: Floats


def over_periods(
    model: Model, starts: Floats, values: Values, periods: Floats, phases: Floats
) -> Floats:
    """States at `phases` of each orbit's own period, shaped [variable, orbit, phase]."""
    system, period = system_of(model), symbol("one period")
    equations = tuple(period * rate for rate in system.equations)
    scaled = replace(system, equations=equations, parameters=(*system.parameters, period))
    parameters = [*parameter_values(model, values), periods]
    run = Ensemble(scaled, parameters, model.magnitudes).run(
        system.held(starts), phases, most_steps=2000, tolerance=1e-13, record="times"
    )
    return system.seen(run.samples)


def one_turn(model: Model, amplitudes: ArrayLike, values: Values | None = None) -> Turn:
    """Start at N = N*(1 + amplitude). Amplitudes and values broadcast along one axis."""
    values, found = {**model.numbers, **(values or {})}, coexistence(model)
    sizes = np.atleast_1d(amplitudes)
    prey, predators, determinant = evaluate(
        [*found.point, found.determinant], {**values, "": sizes}
    )
    start = np.array([prey * (1 + sizes), predators])
    phases, linear_period = (
        np.linspace(0, _LONGEST, 24 * _LONGEST + 1)[1:],
        2 * np.pi / np.sqrt(determinant),
    )
    below = over_periods(model, start, values, linear_period, phases)[1] < predators[:, None]
    rises = below[:, :-1] & ~below[:, 1:]
    period = linear_period * phases[rises.argmax(axis=1) + 1]
    for _ in range(5):
        end = over_periods(model, start, values, period, np.ones(1))[:, :, 0]
        rate = evaluate_at(model, model.per_capita[1:], end, values)[0]
        with np.errstate(all="ignore"):
            correction = (end[1] - predators) / (rate * (end[1] + predators) / 2)
        period = period - np.clip(np.nan_to_num(correction), -period / 20, period / 20)
    returned = rises.any(axis=1) & (np.abs(end[1] / predators - 1) < 1e-8)
    return Turn(start, np.where(returned, (end[0] - start[0]) / (prey * sizes), np.inf), period)
