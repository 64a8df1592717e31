"""Lyapunov exponents along and across the invariant line y = x."""

from dataclasses import replace

import numpy as np
import sympy

from allee_atlas.dynamics.kernels.ensemble import Ensemble
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.orbits import Values, advance_ensemble, parameter_values
from allee_atlas.dynamics.systems import system_of
from allee_atlas.models.model import Model, symbol
from allee_atlas.papers.kang.unimodal import landmarks, on_diagonal

_TRANSIENT = 500


def diagonal_exponents(model: Model, values: Values, steps: int) -> Floats:
    """[along, across] on the critical orbit; NaN where the map on y = x does not persist.

    On the diagonal the Jacobian is [[p, q], [q, p]], with multipliers p + q and p − q.
    """
    x, y = model.state
    p, q = (entry.xreplace({y: x}) for entry in model.jacobian[0, :])
    sums = (symbol("sum along"), symbol("sum across"))
    growth = [sympy.log(sympy.Abs(p + sign * q, evaluate=False) + 1e-300) for sign in (1, -1)]
    diagonal = on_diagonal(model)
    system = replace(
        system_of(model),
        state=(x, *sums),
        equations=(diagonal.equations[0], sums[0] + growth[0], sums[1] + growth[1]),
        coordinates=("plain",) * 3,
    )
    found = landmarks(diagonal, values)
    persists = np.atleast_1d(found.margin > 0)
    parameters = [
        np.broadcast_to(v, persists.shape)[persists] for v in parameter_values(model, values)
    ]
    states = np.zeros((3, persists.sum()))
    states[0] = np.atleast_1d(found.m)[persists]
    for span in (_TRANSIENT, steps):
        states[1:] = 0
        states = advance_ensemble(Ensemble(system, parameters, (1, 1, 1)), states, span)
    exponents = np.full((2, *persists.shape), np.nan)
    exponents[:, persists] = states[1:] / steps
    return exponents
