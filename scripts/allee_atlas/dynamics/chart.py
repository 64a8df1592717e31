"""The coordinates in which long-run questions are asked, so that no answer depends on units.

A population is measured by its logarithm, and any other variable as it is. A point in these
coordinates is called a place; arrays of them are shaped [variable, ...].
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from allee_atlas.caching import cached_property
from allee_atlas.dynamics.equilibria import Equilibria, find_equilibria
from allee_atlas.dynamics.kernels.ensemble import Ensemble
from allee_atlas.dynamics.kernels.formulas import Floats, exp, log
from allee_atlas.dynamics.kernels.layout import DEAD, DEAD_BELOW, DEEPEST, GAP, GAP_OF_DEPTH
from allee_atlas.dynamics.kernels.system import LOGARITHMIC
from allee_atlas.dynamics.noise import uniform
from allee_atlas.dynamics.switches import switches
from allee_atlas.dynamics.systems import MODELS_KEPT, long_run_system
from allee_atlas.models.model import Model

Flags = NDArray[np.bool_]

# Relative gaps for central differences: well inside a smoothed switch, and far above the
# integrator's error.
_GAP_AT_SWITCH, _GAP_OVER_A_PERIOD = 2.0**-30, 2.0**-16
# A population that is not held as a logarithm is resolved down to this share of its scale.
_RESOLVED = 1e-12
_HASTE = 8


@dataclass(frozen=True, eq=False)
class Chart:
    """Properties with one entry for each variable are columns, shaped [variable, 1]."""

    model: Model
    equilibria: Equilibria

    @cached_property
    def is_population(self) -> Flags:
        return np.array(self.model.is_population)[:, None]

    @cached_property
    def is_held_as_log(self) -> Flags:
        return np.array([[kind in LOGARITHMIC] for kind in self.ensemble.system.coordinates])

    @cached_property
    def _equilibrium_states(self) -> Floats:
        points = [found.point for found in self.equilibria.everywhere]
        return np.array(points).reshape(-1, self.model.dimension).T

    @cached_property
    def landmarks(self) -> Floats:
        """The places of all equilibria, in the window or not."""
        return self.places(self._equilibrium_states)

    @cached_property
    def scales(self) -> Floats:
        """A population's largest equilibrium value. Failing that, the window's size."""
        largest = self._equilibrium_states.max(axis=1, initial=0.0, keepdims=True)
        window = np.array(self.model.magnitudes)[:, None]
        return np.where(self.is_population & (largest > 0), largest, window)

    @cached_property
    def levels(self) -> Floats:
        """The place of each population's scale, from which its rarity is measured."""
        return log(self.scales)

    @cached_property
    def units(self) -> Floats:
        """The distance between places that counts as large."""
        return np.where(self.is_population, 1.0, self.scales)

    @cached_property
    def ensemble(self) -> Ensemble:
        numbers = list(self.model.numbers.values())
        return Ensemble(long_run_system(self.model), numbers, self.scales[:, 0].tolist())

    @cached_property
    def haste(self) -> int:
        """Long runs are shorter by this factor where each step is a whole period of a flow."""
        return _HASTE if self.model.season and not self.model.season.is_map else 1

    @cached_property
    def has_switches(self) -> bool:
        return not self.model.is_map and bool(switches(self.model))

    def places(self, states: Floats) -> Floats:
        """A population below zero is dead. One at zero is as rare as can be."""
        places = np.where(states < 0, DEAD, np.maximum(log(states), DEEPEST))
        for row in self._signed:
            places[row] = states[row]
        return places

    def states(self, places: Floats) -> Floats:
        states = exp(places)
        for row in self._signed:
            states[row] = places[row]
        return states

    @cached_property
    def _signed(self) -> list[int]:
        return [row for row, counts in enumerate(self.model.is_population) if not counts]

    @cached_property
    def _held_linearly(self) -> list[int]:
        return np.flatnonzero(self.is_population & ~self.is_held_as_log).tolist()

    def held(self, places: Floats) -> Floats:
        """Places as the kernels hold them."""
        held = places.copy() if self._held_linearly else places
        for row in self._held_linearly:
            held[row] = np.where(places[row] < DEAD_BELOW, DEAD, exp(places[row]))
        return held

    def from_held(self, held: Floats) -> Floats:
        places = held.copy() if self._held_linearly else held
        for row in self._held_linearly:
            places[row] = np.where(held[row] < 0, DEAD, np.maximum(log(held[row]), DEEPEST))
        return places

    def is_gone(self, places: Floats) -> Flags:
        """Which populations are exactly zero."""
        return places < self.gone_below

    @cached_property
    def gone_below(self) -> Floats:
        kinds = self.ensemble.system.coordinates
        bounds = {"plain": -np.inf, "refilled": DEEPEST / 2}
        return np.array([[bounds.get(kind, DEAD_BELOW)] for kind in kinds])

    def changes(self, places: Floats) -> Floats:
        """Slopes in a flow, or changes over a step in a map, of what the kernels hold."""
        return self.ensemble.changes(self.held(places))

    def sizes(self, places: Floats) -> Floats:
        """How much of what the kernels hold is a large change."""
        held = self.held(places)
        floor = np.where(self.is_population, _RESOLVED, 1.0) * self.scales
        return np.where(self.is_held_as_log, 1.0, floor + np.abs(held))

    def _gaps(self, places: Floats) -> Floats:
        """How far to move what the kernels hold, to take a derivative from a difference."""
        share = _GAP_OVER_A_PERIOD if self.model.season else GAP
        share = _GAP_AT_SWITCH if self.has_switches else share
        if self._is_all_logarithms:
            return (1.0 + GAP_OF_DEPTH * np.abs(places - self.levels)) * share
        depth = np.where(self.is_held_as_log, np.abs(self.held(places) - self.levels), 0.0)
        return (self.sizes(places) + GAP_OF_DEPTH * depth) * share

    @cached_property
    def _is_all_logarithms(self) -> bool:
        return bool(self.is_held_as_log.all())

    def jacobians(self, places: Floats, among: Flags | None = None) -> Floats:
        """Derivatives of `changes`, shaped [equation, variable, point], `among` some variables."""
        held, gaps, count = self.held(places), self._gaps(places), self.model.dimension
        rows = [row for row in range(count) if among is None or among[row]]
        own = slice(rows[0], rows[-1] + 1)
        above, below = held[own] + gaps[own], held[own] - gaps[own]
        moved = np.empty((count, 2, *above.shape))
        moved[:] = held[:, None, None]
        for column, row in enumerate(rows):
            moved[row, 0, column], moved[row, 1, column] = above[column], below[column]
        ends = self.ensemble.changes(moved.reshape(count, -1)).reshape(moved.shape)[own]
        with np.errstate(all="ignore"):
            return (ends[:, 0] - ends[:, 1]) / (above - below)

    def shaken(self, places: Floats, strength: float) -> Floats:
        """Places moved a little at random, so that none stays on an invariant line."""
        return places + strength * self.units * (2 * uniform(*places.shape) - 1)


@lru_cache(maxsize=MODELS_KEPT)
def chart_of(model: Model) -> Chart:
    return Chart(model, find_equilibria(model))


def invariants(jacobians: Floats) -> tuple[Floats, Floats]:
    """Traces and determinants. One variable counts as two, the second of which stands still."""
    if len(jacobians) == 1:
        return jacobians[0, 0], np.zeros_like(jacobians[0, 0])
    (a, b), (c, d) = jacobians
    with np.errstate(all="ignore"):
        return a + d, a * d - b * c
