"""Running many orbits through the compiled kernels, on any number of threads."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from allee_atlas.caching import cached_property
from allee_atlas.dynamics.kernels.batching import run_with_others
from allee_atlas.dynamics.kernels.formulas import SIGNATURE, Floats, address_of, log
from allee_atlas.dynamics.kernels.lanes import WIDEST
from allee_atlas.dynamics.kernels.layout import MOST_SECTIONS, STATE, STOP, TOLERANCE
from allee_atlas.dynamics.kernels.orders import Order, Run, carry_out, table_of
from allee_atlas.dynamics.kernels.phases import phases_of
from allee_atlas.dynamics.kernels.steppers import Stepper, stepper_address
from allee_atlas.dynamics.kernels.system import LOGARITHMIC, System
from allee_atlas.dynamics.kernels.trap import Trap, packed

# A table for this many points stays in the second-level cache.
_AT_ONCE = 2000
# The stiff method is of lower order, and would take too many steps at the same tolerance.
STIFF_ALLOWANCE = 1000
# A run of so few orbits leaves lanes idle, and one of so many steps is worth waiting for others.
_FEW, _LONG_MAP, _LONG_FLOW = 48, 16_384, 512
# A vector along a line of symmetry would never leave it.
_GENERIC_SLOPE = 0.375
_LOG_OF_TWO = 0.6931471805599453


@dataclass(frozen=True, eq=False)
class Ensemble:
    """A system with its numbers. Each parameter is one number, or one for each orbit.

    `scales` are the variables' typical sizes, to which a flow's errors are relative.
    """

    system: System
    parameters: Sequence[ArrayLike]
    scales: Sequence[float]

    @cached_property
    def _numbers(self) -> Sequence[ArrayLike]:
        return [
            *self.parameters,
            *(phases_of(self.system, self.parameters) if self.system.forcing else ()),
        ]

    @cached_property
    def _differ_by_orbit(self) -> bool:
        return any(not isinstance(value, float) and np.ndim(value) for value in self._numbers)

    @property
    def _map_step(self) -> Stepper:
        return "period" if self.system.season else "map"

    def run(
        self,
        starts: Floats,
        times: ArrayLike,
        *,
        most_steps: int,
        tolerance: float,
        repeats: int = 1,
        traps: Sequence[Trap] = (),
        record: str = "",
        stiff: bool = False,
        threads: int = 1,
        may_wait: bool = False,
    ) -> Run:
        """Follow `starts`, held as the system holds them and shaped [variable, orbit].

        `most_steps` limits the steps between two of `times`, and traps are looked at after every
        `repeats` steps. `record` keeps the state at all "times", or at all "looks".
        With `may_wait`, it can share the lanes with other parameter sets; see `batching`.
        """
        system, inputs = self.system, np.ascontiguousarray(starts, dtype=float)
        if self._differ_by_orbit:
            inputs = np.array(np.broadcast_arrays(*inputs, *self._numbers), float)
        method: Stepper = self._map_step if system.is_map else "implicit" if stiff else "explicit"
        regions = packed(tuple(traps))
        constants = self._without_sections
        if regions.sections or system.season or not system.is_map:
            constants = self._constants(regions.sections)
            constants[TOLERANCE] = tolerance * (STIFF_ALLOWANCE if stiff else 1)
        order = Order(
            self._stepper(method), len(starts), constants, inputs,
            np.ascontiguousarray(times, dtype=float), most_steps, repeats, record, regions,
        )  # fmt: skip
        is_long = most_steps >= (_LONG_MAP if method == "map" else _LONG_FLOW)
        if may_wait and is_long and starts.shape[1] <= _FEW:
            return run_with_others(order)
        return carry_out(order, threads)

    def changes(self, held: Floats) -> Floats:
        """How fast what is held changes: its slope in a flow, its change over a step in a map."""
        system, (dimension, total) = self.system, held.shape
        table = table_of(self._without_sections, min(total, _AT_ONCE) + WIDEST)
        table[STOP] = np.inf if system.is_map and not system.forcing else 1
        kernel = SIGNATURE(self._stepper(self._map_step if system.is_map else "slopes"))
        changes, address = np.empty(held.shape), address_of(table)
        state, shown = (table[row : row + dimension] for row in (system.held_row, STATE))
        for first in range(0, total, _AT_ONCE):
            part, count = slice(first, first + _AT_ONCE), min(_AT_ONCE, total - first)
            if first and system.forcing:
                table[:] = self._without_sections
                table[STOP] = 1
            state[:, :count] = held[:, part]
            kernel(address, table.shape[1], count, 1)
            changes[:, part] = (state if system.is_map else shown)[:, :count]
        if system.is_map:
            changes -= held
        return changes

    def stretching(self, held: Floats, counts: ArrayLike, aligning: int, steps: int) -> Floats:
        """A map's mean growth of a tangent vector and of an area, shaped [2, orbit].

        Both lie in the variables that `counts` marks. The vector first has `aligning` steps.
        """
        system, (dimension, total), shared = self.system, held.shape, self._without_sections
        marks = np.asarray(counts, float)
        own = np.concatenate([marks, marks * _GENERIC_SLOPE ** np.arange(dimension), [1, 0, 0]])
        table = table_of(np.vstack([shared, own[:, None]]), total + WIDEST)
        table[system.held_row : system.held_row + dimension, :total] = held
        kernel, sums = SIGNATURE(self._stepper("stretch")), []
        for repeats in (aligning, steps):
            kernel(address_of(table), table.shape[1], total, repeats)
            rest = np.array([np.abs(table[-3 - dimension : -3]).max(axis=0), table[-3]])
            sums.append((log(rest) + _LOG_OF_TWO * table[-2:])[:, :total])
        return (sums[1] - sums[0]) / steps

    def _stepper(self, method: Stepper) -> int:
        if method not in self._addresses:
            self._addresses[method] = stepper_address(self.system, method)
        return self._addresses[method]

    @cached_property
    def _addresses(self) -> dict[Stepper, int]:
        """Finding a system among the compiled ones takes longer than a short run."""
        return {}

    def _constants(self, sections: Sequence[float]) -> Floats:
        """A column of the table, with the rows that all orbits share filled in."""
        column = self._without_sections.copy()
        if sections:
            column[self.system.section_row :][: len(sections), 0] = sections
        return column

    @cached_property
    def _without_sections(self) -> Floats:
        system = self.system
        is_log = [kind in LOGARITHMIC for kind in system.coordinates]
        levels = log(self.scales).tolist() if any(is_log) else self.scales
        numbers = self._numbers
        if self._differ_by_orbit:
            numbers = [0.0 if np.ndim(value) else value for value in numbers]
        scales = (b if flag else a for a, b, flag in zip(self.scales, levels, is_log, strict=True))
        column = [*[0.0] * system.parameter_row, *numbers, *scales, *[np.inf] * MOST_SECTIONS]
        return np.array(column, float)[:, None]
