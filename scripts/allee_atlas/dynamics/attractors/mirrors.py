"""Where two species obey the same equation, whatever one does alone the other can too."""

from dataclasses import replace
from functools import lru_cache

import sympy

from allee_atlas.dynamics.attractors.attractor import Attractor
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.models.model import Model


def mirror_image(model: Model, found: Attractor) -> Attractor | None:
    """The attractor of the other species alone, if the model is the same with the two exchanged."""
    are_species = len(model.species) == 2 and all(model.is_population)
    is_plain = not (found.has_arrived or found.is_line or model.season)
    if not (are_species and is_plain and len(found.survivors) == 1):
        return None
    if not _is_symmetric(model.equations, model.state):
        return None
    return replace(
        found,
        points=found.points[::-1].copy(),
        survivors=tuple(name for name in model.species if name not in found.survivors),
        cores=tuple(map(_exchanged, found.cores)),
        traps=tuple(map(_exchanged, found.traps)),
    )


@lru_cache(maxsize=64)
def _is_symmetric(equations: tuple[sympy.Expr, ...], state: tuple[sympy.Symbol, ...]) -> bool:
    """As it is written, and so at all values of the parameters."""
    return bool(equations[0].xreplace(dict(zip(state, state[::-1], strict=True))) == equations[1])


def _exchanged(trap: Trap) -> Trap:
    return Trap(trap.low[::-1], trap.high[::-1], trap.cells.T, trap.open_below[::-1], trap.visits)
