"""All that can be followed along one parameter."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from allee_atlas.dynamics.continuation.connections import connections
from allee_atlas.dynamics.continuation.cycle_curves import Cycle
from allee_atlas.dynamics.continuation.cycles import Cycles
from allee_atlas.dynamics.continuation.events import HETEROCLINIC, Event
from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.continuation.steady import LONGEST_DOUBLED, Steady
from allee_atlas.dynamics.continuation.stretches import (
    Stretch,
    stretches_of_cycles,
    stretches_of_points,
)
from allee_atlas.dynamics.continuation.tracing import STALLED, UNFINISHED

# A period, a value of the free parameter, and a state.
Seed = tuple[float, float, Sequence[float]]
# In the parameter's units: the width of a canard explosion, and how near a stalled branch of
# cycles must have come to a connection between saddles to count as ending in it.
_EXPLOSION, _ALL_BUT_CONNECTED = 1e-6, 1e-4


class Line:
    """The parameter at `index` of a place is free; the others keep their `values`.

    `equilibria` are known already, and are followed if the search for branches has missed them.
    A map's cycles are doubled up to the period `longest`. If that is 1, a flow's are not sought.
    """

    def __init__(
        self,
        field: Field,
        index: int,
        values: Sequence[float],
        equilibria: Iterable[tuple[float, Sequence[float]]] = (),
        longest: int = LONGEST_DOUBLED,
    ) -> None:
        self.field, self.index = field, index
        self.steady = Steady(field, index, values, longest)
        self.steady.add((1, value, state) for value, state in equilibria)
        self.cycles: Cycles | None = None
        if longest > 1 and not field.is_map and field.size == 2:
            self.cycles = Cycles(self.steady, self._steady_events)
            self.cycles.search()

    def add_cycles(self, seeds: Iterable[Seed]) -> None:
        known = self._branch_count
        if self.field.is_map:
            self.steady.add((round(period), value, state) for period, value, state in seeds)
        elif self.cycles:
            for period, value, state in seeds:
                self.cycles.add(value, state, period)
        if self._branch_count > known:
            for name in (
                "stretches",
                "_saddle_connections",
                *["_steady_events"] * self.field.is_map,
            ):
                self.__dict__.pop(name, None)

    @property
    def _branch_count(self) -> int:
        return len(self.steady.branches) + (len(self.cycles.branches) if self.cycles else 0)

    @cached_property
    def _steady_events(self) -> list[Event]:
        return self.steady.events

    @property
    def events(self) -> list[Event]:
        return (
            self._steady_events
            + (self.cycles.events if self.cycles else [])
            + self._saddle_connections
        )

    @cached_property
    def stretches(self) -> list[Stretch]:
        found = [each for branch in self.steady.branches for each in stretches_of_points(branch)]
        if self.cycles:
            for branch, ends in zip(self.cycles.branches, self.cycles.hopf_ends, strict=True):
                found += stretches_of_cycles(self.field, branch, ends)
        return found

    @cached_property
    def _saddle_connections(self) -> list[Event]:
        """Those that no branch of cycles ends in; the others may gain digits."""
        if not self.cycles:
            return []
        found: list[Event] = []
        known = [each for each in self.cycles.events if each.name == HETEROCLINIC]
        for event in connections(self.field, self.index, self.stretches):
            value = event.place[self.index]
            same = [each for each in known if self._is_near(each.origin, value, _ALL_BUT_CONNECTED)]
            for each in (each for each in same if each.digits < event.digits):
                each.place[self.index], each.digits = value, event.digits
            is_known = any(
                self._is_near(each.origin, value, _EXPLOSION) for each in self.cycles.events
            )
            found += [] if same or is_known else [event]
        for event, cycle in itertools.product(found, self._loose_ends()):
            if self._is_near(cycle, event.place[self.index], _ALL_BUT_CONNECTED) and cycle.saddles:
                event.detail = "stable cycle" if cycle.exponent < 0 else "unstable cycle"
        return found

    def _loose_ends(self) -> Iterator[Cycle]:
        for branch in self.cycles.branches if self.cycles else ():
            for end, cycle in zip(
                branch.ends, (branch.stations[0], branch.stations[-1]), strict=True
            ):
                if end in (STALLED, UNFINISHED):
                    yield cycle

    def _is_near(self, cycle: Cycle, value: float, share: float) -> bool:
        values, slot = cycle.loop.values, self.index - self.field.size
        return abs(values[slot] - value) < share * self.field.parameter_units(values)[slot]

    def lost_cycles(self) -> list[float]:
        """The values at which a branch of a flow's cycles could be followed no further.

        In a canard explosion, cycles of all sizes have one value to within rounding. Two branches
        that stop there, or one that stops at its fold, leave nothing out.
        """
        ends = {
            cycle: cycle.loop.values[self.index - self.field.size] for cycle in self._loose_ends()
        }
        events = self.cycles.events if self.cycles else []
        others = [*ends.values(), *(event.place[self.index] for event in events)]
        connected = [event.place[self.index] for event in self._saddle_connections]
        return [
            value
            for cycle, value in ends.items()
            if sum(self._is_near(cycle, other, _EXPLOSION) for other in others) < 2
            and not any(self._is_near(cycle, other, _ALL_BUT_CONNECTED) for other in connected)
        ]
