"""The search for attractors: the equilibria first, and then wherever seeds are left over.

An attractor whose basin holds no seed is missed. Seeds are spread over the window, over many
orders of magnitude, along the axes and beside every equilibrium.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from allee_atlas.dynamics.attractors import points
from allee_atlas.dynamics.attractors.attractor import CLOSED, Attractor, named, traps_of
from allee_atlas.dynamics.attractors.clouds import cover, from_cloud
from allee_atlas.dynamics.attractors.evident_sets import evident_set
from allee_atlas.dynamics.attractors.fates import LEGS, settle
from allee_atlas.dynamics.attractors.limit_sets import ABSENT, LimitSet, limit_set
from allee_atlas.dynamics.attractors.lines import attracting_lines
from allee_atlas.dynamics.attractors.mirrors import mirror_image
from allee_atlas.dynamics.attractors.sections import Section
from allee_atlas.dynamics.attractors.turning import from_section, turning_point
from allee_atlas.dynamics.chart import Chart, chart_of
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kernels.layout import DEEPEST, FINISHED, MOST_SECTIONS
from allee_atlas.dynamics.noise import uniform
from allee_atlas.dynamics.stability import Equilibrium
from allee_atlas.dynamics.swarm import Swarm
from allee_atlas.models.model import Model, Window

MOST_ATTRACTORS = 100
_MOST_FAILURES = 6
# With more equilibria than this outside the window, only those that seeds lead to are listed.
# So too where a variable is no population: an angle has equilibria without end.
_MOST_BEYOND = 20
_SEARCH_LEGS = 4
# So many seeds of a map run ahead, for long enough to arrive in any core that is known.
_SCOUTS, _SCOUTING, _MOST_QUICK_FAILURES = 16, 1280, 2
_ANY_STAY = 256  # steps, more than the longest that a trap asks for
# The steps that scouts take before what they lie on counts as a limit set.
_TRANSIENT_LEGS = (4096, 16_384, 40_960)
_WINDOW_SEEDS, _WIDE_SEEDS, _AXIS_SEEDS = {1: 200, 2: 20}, 96, 24
# Wide seeds lie between these many e-folds from a population's scale.
_WIDE = (-14.0, 1.5)
_BESIDE, _SHAKE = 1e-3, 1e-7
# An orbit of a flow that moves less than this in so many steps is at rest.
_AT_REST, _REST_STEPS = 1e-5, 16
_SAME_POINT = 1e-7
_LOOP_STEPS, _COVER_CELLS = 2048, 128


def find_attractors(model: Model) -> list[Attractor]:
    """The attractors, named, in a fixed order."""
    search = Search(chart_of(model))
    search.begin()
    return named(model, search.attractors)


class Search:
    """`attractors` grows at its end, so labels stay valid while the search goes on."""

    def __init__(self, chart: Chart, known: Sequence[Attractor] = ()) -> None:
        self.chart, self.attractors, self._turned = chart, list(known), False
        # A step that is a whole period of a flow is too costly to take in many lanes.
        self._quick_failures = 0 if chart.haste == 1 else _MOST_QUICK_FAILURES
        equilibria = chart.equilibria
        few = chart.is_population.all() and len(equilibria.beyond) <= _MOST_BEYOND
        self._equilibria = [
            *equilibria,
            *(e for e in equilibria.beyond if few or _has_lost(chart, e)),
        ]

    def begin(self) -> None:
        chart = self.chart
        for equilibrium in self._equilibria:
            # It may be there already, as a mirror image.
            if all(equilibrium.point != tuple(found.points[:, 0]) for found in self.attractors):
                self._add(points.from_equilibrium(chart, equilibrium))
        if chart.is_population.all() and all(any(e.point) for e in self._equilibria):
            origin = np.full(chart.levels.shape, DEEPEST)
            unknown = [np.nan] * len(origin)
            self._add(points.from_cycle(chart, origin, np.zeros(origin.shape, bool), unknown))
        self.follow(chart.shaken(np.hstack([self._window_seeds(), *self._other_seeds()]), _SHAKE))

    def follow(self, starts: Floats, shortcuts: bool = True) -> None:
        """Add the attractors that `starts` lead to. Without `shortcuts`, add none to old ones."""
        chart, swarm = self.chart, Swarm(self.chart, starts)
        for leg, steps in enumerate(LEGS[chart.model.kind][:_SEARCH_LEGS]):
            if not len(settle(swarm, self.attractors, [steps]).open):
                return
            self._add_neutral_ones(places := swarm.places[:, swarm.open])
            if chart.model.is_map:
                if leg == _SEARCH_LEGS - 2:
                    self._recognise(places)
                    return
                self._recognise_quickly(places)
                continue
            self._find_rests(places)
            if leg and shortcuts and chart.model.dimension == 2:
                self._find_turns(self._left_over(places, 1), is_last=leg == _SEARCH_LEGS - 1)

    def follow_on(self, starts: Floats, ends: Floats) -> None:
        """The same for `starts` that three legs have already taken to `ends`, and left open."""
        if not self.chart.model.is_map:
            return self.follow(starts)
        self._add_neutral_ones(ends)
        return self._recognise(ends)

    def _add_neutral_ones(self, places: Floats) -> None:
        """Lines of equilibria, and an origin at which the field is undefined."""
        for line in attracting_lines(self.chart, places):
            self._add(line)
        if points.is_vanishing(self.chart, places).any():
            self._add(points.vanishing_point(self.chart))

    def _left_over(self, places: Floats, leg: int) -> Floats:
        """Where those orbits are that the known attractors do not take in this leg, from 1."""
        if not places.size:
            return places
        swarm = Swarm(self.chart, places)
        settle(swarm, self.attractors, LEGS[self.chart.model.kind][leg - 1 : leg])
        return swarm.places[:, swarm.open]

    def _recognise_quickly(self, places: Floats) -> None:
        """For a map: the attractors that are plain to see, whose traps then stop most seeds."""
        if self._quick_failures >= _MOST_QUICK_FAILURES:
            return
        chart = self.chart
        scouts = Swarm(chart, places[:, _are_scouts(places)]).advance(
            _SCOUTING, traps_of(self.attractors)
        )
        places = scouts.places[:, scouts.open]
        while places.size and self._quick_failures < _MOST_QUICK_FAILURES:
            limit, places = evident_set(chart, places[:, :1]), places[:, 1:]
            if self._add(found := self._attractor_at(limit)):
                places = self._left_over(places, 1 if found and found.traps else 4)
            else:
                self._quick_failures += 1
                (places,) = self._away_from(limit, places)

    def _attractor_at(self, limit: LimitSet | None) -> Attractor | None:
        """None if the set does not attract, or belongs to an attractor that is known."""
        chart = self.chart
        if not limit:
            return None
        start = Swarm(chart, limit.places[:, :1] + _as_lost(chart, limit.gone))
        steps = _ANY_STAY if all(found.traps for found in self.attractors) else _SCOUTING
        if not len(start.advance(steps, traps_of(self.attractors)).open):
            return None
        if any(found.has_arrived and found.has_arrived(start.places) for found in self.attractors):
            return None
        if limit.kind == "cycle":
            return points.from_cycle(chart, limit.places, limit.gone, limit.exponents)
        return from_cloud(chart, limit, self.attractors)

    def _away_from(self, failed: LimitSet | None, *lots: Floats) -> list[Floats]:
        """Each lot of seeds, without those that would fail as the last one did."""
        if not failed:
            return list(lots)
        region = cover(self.chart, failed.places, _COVER_CELLS, self.chart.levels - ABSENT)
        return [places[:, ~region.contains(places)] for places in lots]

    def _recognise(self, places: Floats) -> None:
        """For a map: follow some left-over orbits for long, and more while that finds anything."""
        if not all(found.traps and not found.has_arrived for found in self.attractors):
            places = self._left_over(places, 4)
        failures = 0
        while places.size and failures < _MOST_FAILURES:
            before, chosen = list(self.attractors), _are_scouts(places)
            ends = self._after_the_transient(places[:, chosen])
            while ends.size and failures < _MOST_FAILURES:
                limit, ends = limit_set(self.chart, ends[:, :1]), ends[:, 1:]
                if self._add(found := self._attractor_at(limit)):
                    ends = self._left_over(ends, 3 if found and found.traps else 4)
                else:
                    failures += 1
                    ends, places = self._away_from(limit, ends, places[:, ~chosen])
                    chosen = np.zeros(places.shape[1], bool)
            places = places[:, ~chosen]
            if self.attractors == before:
                failures += _MOST_FAILURES // 2
            else:
                places = self._left_over(places, 4)

    def _after_the_transient(self, places: Floats) -> Floats:
        """Where those orbits are that reach no known attractor, nor a cycle that is evident."""
        chart, swarm = self.chart, Swarm(self.chart, places)
        for steps in _TRANSIENT_LEGS:
            swarm.advance(steps // chart.haste, traps_of(self.attractors))
            while chart.haste == 1 and len(moving := swarm.open):
                cycle = evident_set(chart, swarm.places[:, moving[:1]], only_cycles=True)
                if not self._add(self._attractor_at(cycle)):
                    break
                swarm.labels[moving[0]] = FINISHED
                swarm.advance(_SCOUTING, traps_of(self.attractors))
        return swarm.places[:, swarm.open]

    def _find_rests(self, places: Floats) -> None:
        """For a flow: points that are no equilibria of the equations, or that were missed."""
        chart = self.chart
        ends = Swarm(chart, places).advance(_REST_STEPS).places
        # A population that is not held as a logarithm hovers in rounding noise.
        falls = (ends <= places) | ~chart.is_held_as_log
        absent = chart.is_population & (ends < chart.levels - ABSENT) & falls
        resting = (absent | (np.abs(ends - places) < _AT_REST * chart.units)).all(axis=0)
        failures = 0
        while resting.any() and failures < _MOST_FAILURES:
            first = [resting.argmax()]
            if self._left_over(ends[:, first], 1).size:
                failures += not self._add(points.from_rest(chart, ends[:, first], absent[:, first]))
            close = absent | (np.abs(ends - ends[:, first]) < _BESIDE * chart.units)
            gone = chart.is_gone(ends)
            resting &= ~(close & (absent == absent[:, first]) & (gone == gone[:, first])).all(
                axis=0
            )

    def _find_turns(self, places: Floats, is_last: bool) -> None:
        """For a planar flow: return maps round the equilibria, and at last round what is left."""
        chart = self.chart
        if places.size and not self._turned:
            self._turned = True
            for centre in self._centres()[:MOST_SECTIONS]:
                self._scan(chart.places(np.array(centre.point)[:, None]), centre)
            places = self._left_over(places, 3)
        for _ in range(_MOST_FAILURES // 2 if is_last else 0):
            if places.size:
                path = Swarm(chart, places[:, :1]).advance(_LOOP_STEPS).path(_LOOP_STEPS)[:, 0]
                if (path > DEEPEST).all() and (anchor := turning_point(path)) is not None:
                    self._scan(anchor, None)
                places = self._left_over(places[:, 1:], 3)

    def _centres(self) -> list[Equilibrium]:
        """Equilibria that a cycle can go round, the nearest to the window first."""
        chart, (low, high) = self.chart, np.array(self.chart.model.window).T

        def distance(found: Equilibrium) -> float:
            return float(np.abs((np.array(found.point) - (low + high) / 2) / (high - low)).max())

        every = chart.equilibria.everywhere
        return sorted(
            (e for e in every if e.type != "saddle" and not _has_lost(chart, e)), key=distance
        )

    def _scan(self, anchor: Floats, centre: Equilibrium | None) -> None:
        own = [
            a for a in self.attractors if centre and self._is_at(a, np.array(centre.point)[:, None])
        ]
        cores = [core for found in own for core in found.cores]
        others = traps_of([found for found in self.attractors if found not in own])
        section = Section(self.chart, anchor, cores, others)
        for found in from_section(section, centre, self._window_seeds(), self._destination):
            self._add(found)

    def _destination(self, places: Floats) -> Attractor | None:
        legs = LEGS[self.chart.model.kind][: _SEARCH_LEGS - 1]
        labels = set(settle(Swarm(self.chart, places), self.attractors, legs).labels.tolist())
        return self.attractors[label] if len(labels) == 1 and (label := min(labels)) >= 0 else None

    def _is_at(self, found: Attractor, where: Floats) -> bool:
        sizes = np.where(self.chart.is_population, np.abs(where), self.chart.scales)
        same_shape = found.points.shape == where.shape
        return same_shape and bool((np.abs(found.points - where) <= _SAME_POINT * sizes).all())

    def _is_same(self, old: Attractor, new: Attractor) -> bool:
        if (old.kind, old.is_line, old.survivors) != (new.kind, new.is_line, new.survivors):
            return False
        if new.kind == CLOSED or new.is_line or self._is_at(old, new.points):
            return True
        if new.kind == "equilibrium":
            return False
        # Seen from another section, or with a population lost in another way.
        start = self.chart.places(new.points[:, :1])
        start = start + _as_lost(self.chart, self.chart.is_population & (start <= DEEPEST))
        only_cores = [replace(old, traps=())]
        legs = LEGS[self.chart.model.kind][:_SEARCH_LEGS]
        return bool(settle(Swarm(self.chart, start), only_cores, legs).labels[0] == 0)

    def _add(self, new: Attractor | None) -> bool:
        if new is None:
            return False
        known, is_kept = len(self.attractors), self._include(new)
        if len(self.attractors) > known and (image := mirror_image(self.chart.model, new)):
            self._include(image)
        return is_kept

    def _include(self, new: Attractor) -> bool:
        for index, old in enumerate(self.attractors):
            if self._is_same(old, new):
                self.attractors[index] = replace(
                    old,
                    cores=tuple(dict.fromkeys((*old.cores, *new.cores))),
                    traps=(*old.traps, *new.traps),
                    has_arrived=old.has_arrived or new.has_arrived,
                    attracts_neighbours=old.attracts_neighbours or new.attracts_neighbours,
                    loops=tuple(
                        {loop.tobytes(): loop for loop in (*old.loops, *new.loops)}.values()
                    ),
                )
                return True
        if len(self.attractors) < MOST_ATTRACTORS:
            self.attractors.append(new)
        return self.attractors[-1] is new

    def _window_seeds(self) -> Floats:
        return self.chart.places(_spread_over(self.chart.model.window))

    def _other_seeds(self) -> list[Floats]:
        chart, shares = self.chart, uniform(self.chart.model.dimension, _WIDE_SEEDS, seed=1)
        # Squared, so that half of them lie in the upper quarter, where attractors are.
        depths = _WIDE[1] + (_WIDE[0] - _WIDE[1]) * shares**2
        wide = np.where(chart.is_population, chart.levels + depths, chart.scales * (2 * shares - 1))
        rare = chart.levels - np.where(chart.is_held_as_log, 2 * ABSENT, ABSENT / 2)
        rows = np.arange(len(wide))[:, None]
        on_axes = [
            np.where(rows == row, rare, wide[:, :_AXIS_SEEDS])
            for row in np.flatnonzero(chart.is_population)
        ]
        states = np.array([e.point for e in self._equilibria]).reshape(-1, len(wide)).T
        beside = np.repeat(chart.places(states), 4, axis=1)
        beside = np.where(beside <= DEEPEST, chart.levels + _WIDE[0] / 2, beside)
        return [wide, *on_axes, chart.shaken(beside, _BESIDE)]


@lru_cache(maxsize=8)
def _spread_over(window: Window) -> Floats:
    side, (low, high) = _WINDOW_SEEDS[len(window)], np.array(window).T[:, :, None]
    cells = np.indices((side,) * len(window)).reshape(len(window), -1)
    return low + (cells + uniform(*cells.shape)) / side * (high - low)


def _are_scouts(places: Floats) -> np.ndarray:
    """Spread through the list, since neighbours mostly share their fate."""
    return np.arange(places.shape[1]) % -(-places.shape[1] // _SCOUTS) == 0


def _has_lost(chart: Chart, equilibrium: Equilibrium) -> bool:
    return bool((chart.is_population[:, 0] & (np.array(equilibrium.point) == 0)).any())


def _as_lost(chart: Chart, gone: np.ndarray) -> Floats:
    """What to add to a place, to put the populations that are `gone` at exactly zero."""
    return np.where(gone, 2 * chart.gone_below, 0.0)
