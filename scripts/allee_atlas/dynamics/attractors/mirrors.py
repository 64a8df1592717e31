"""Where two species obey the same equation, whatever one does alone the other can too."""

from dataclasses import replace

from allee_atlas.dynamics.attractors.attractor import Attractor
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.models.model import Model


def mirror_image(model: Model, found: Attractor) -> Attractor | None:
    """The attractor of the other species alone, if the model is the same with the two exchanged."""
    if not model.is_symmetric or len(found.survivors) != 1 or found.has_arrived or found.is_line:
        return None
    return replace(
        found,
        points=found.points[::-1].copy(),
        survivors=tuple(name for name in model.species if name not in found.survivors),
        cores=tuple(map(_exchanged, found.cores)),
        traps=tuple(map(_exchanged, found.traps)),
    )


def _exchanged(trap: Trap) -> Trap:
    return Trap(trap.low[::-1], trap.high[::-1], trap.cells.T, trap.open_below[::-1], trap.visits)
