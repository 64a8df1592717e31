"""Finding the attractors of a model without being told where they are."""

from allee_atlas.dynamics.attractors.attractor import CLOSED, LINE, Attractor
from allee_atlas.dynamics.attractors.search import find_attractors

__all__ = ["CLOSED", "LINE", "Attractor", "find_attractors"]
