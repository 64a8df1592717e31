"""Basins of attraction on a grid of starts."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from allee_atlas.caching import cached_property
from allee_atlas.dynamics.attractors import Attractor, find_attractors
from allee_atlas.dynamics.attractors.attractor import named, without_shortcuts
from allee_atlas.dynamics.attractors.fates import LEGS, settle
from allee_atlas.dynamics.attractors.reasons import SLOW, UNDEFINED, reasons
from allee_atlas.dynamics.attractors.search import Search
from allee_atlas.dynamics.chart import Chart, Flags, chart_of
from allee_atlas.dynamics.each_set import Result, at_each
from allee_atlas.dynamics.grid import Grid, Labels, grid_axes
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kernels.layout import DIVERGED, FINISHED, NOT_A_NUMBER, OUT_OF_STEPS
from allee_atlas.dynamics.self_check import Check, check_labels
from allee_atlas.dynamics.swarm import Swarm
from allee_atlas.dynamics.switches import is_on_any, switches
from allee_atlas.models.model import Model

# Labels from 0 up are positions in the list of attractors.
OTHER_OUTCOMES = {DIVERGED: "diverged", OUT_OF_STEPS: "undecided", NOT_A_NUMBER: "not a number"}

DRIVEN_TO_ZERO = "a population that is driven to zero stays extinct"

_FIRST_LEGS, _USUAL_LEGS = 2, 4
# Of the starts that the first legs leave, this many are followed on ahead; fewer in the longest.
_PILOT, _LONG_PILOT, _DIAGNOSED = 256, 48, 24
# About so many open orbits are kept between the legs. Any more start again, to spare memory.
_MOST_PAUSED = 2**19
# Steps that may be spent beyond the usual legs: about ten seconds' worth.
_EXTRA_WORK = {"map": 2e9, "flow": 2e8, "forced": 5e6}


@dataclass(frozen=True, eq=False)
class Basins:
    """`labels` is shaped [y, x], with a single row for one variable.

    `steps` is the longest leg that was run. `notes` explains the outcomes that need it, by name.
    """

    attractors: list[Attractor]
    axes: list[Floats]
    labels: Labels
    steps: int
    check: Check
    notes: dict[str, str]

    @property
    def names(self) -> dict[int, str]:
        return {**dict(enumerate(found.name for found in self.attractors)), **OTHER_OUTCOMES}

    @cached_property
    def shares(self) -> dict[str, float]:
        """The fraction of the window with each outcome."""
        counts = {name: np.count_nonzero(self.labels == code) for code, name in self.names.items()}
        return {name: float(count / self.labels.size) for name, count in counts.items()}


def label_starts(
    model: Model,
    attractors: Sequence[Attractor],
    starts: Floats,
    steps: float = np.inf,
    *,
    stop_early: bool = True,
    threads: int = 1,
) -> Labels:
    """The outcome of each start, after legs of up to `steps`. `stop_early` allows traps."""
    chart, legs = chart_of(model), [leg for leg in LEGS[model.kind] if leg <= steps]
    swarm = Swarm(chart, chart.places(starts), threads=threads)
    known = attractors if stop_early else without_shortcuts(attractors)
    return settle(swarm, known, legs).labels.astype(np.int8)


def compute_basins(
    model: Model,
    side: int,
    *,
    attractors: Sequence[Attractor] | None = None,
    threads: int = 1,
    progress: Callable[[float], None] = lambda fraction: None,
) -> Basins:
    """Label `side` starts along each variable of the window, and check the labels.

    Where the check fails, the traps at fault are dropped and the grid is labelled again.
    """
    chart, grid = chart_of(model), Grid(grid_axes(model.window, side), threads)
    search = Search(chart, find_attractors(model) if attractors is None else attractors)
    repeats = 0
    while True:
        legs, why = _label(search, grid, progress)
        known = len(search.attractors)
        check, at_fault = check_labels(search, grid, legs)
        can_improve = len(search.attractors) > known or any(
            search.attractors[label].traps for label in at_fault
        )
        if not (check.wrong and can_improve):
            break
        for label in at_fault:
            search.attractors[label] = replace(search.attractors[label], traps=())
        repeats += 1
    progress(1)
    # Every model with a quota has a start somewhere that overdraws it; that alone is no outcome.
    kept = [
        found
        for label, found in enumerate(search.attractors)
        if found.attracts_neighbours or grid.count(label)
    ]
    final = named(model, kept)
    position = {id(found.points): label for label, found in enumerate(final)}
    grid.renumber([position.get(id(found.points), OUT_OF_STEPS) for found in search.attractors])
    notes = {found.name: note for found in final if (note := _note(chart, found))}
    notes |= {"undecided": why, "not a number": UNDEFINED}
    return Basins(final, grid.axes, grid.labels, legs[-1], check._replace(repeats=repeats), notes)


def basins_of_each(
    models: Sequence[Model], side: int, keep: Callable[[Model, Basins], Result], threads: int = 1
) -> list[Result]:
    """What `keep` makes of each model's basins, which are just as `compute_basins` gives them."""
    return at_each(lambda model: keep(model, compute_basins(model, side, threads=threads)), models)


def _note(chart: Chart, found: Attractor) -> str:
    is_point = found.points.shape[1] == 1
    if (
        chart.has_switches
        and is_point
        and is_on_any(chart.model, switches(chart.model), found.points)
    ):
        return "motion slides along a switch to this state"
    is_equilibrium = is_point and any(
        tuple(found.points[:, 0]) == each.point for each in chart.equilibria.everywhere
    )
    lost = [name for name in chart.model.species if name not in found.survivors]
    held = dict(zip(chart.model.variables, chart.ensemble.system.coordinates, strict=True))
    driven = [name for name in lost if held[name] in ("mortal", "refilled")]
    if not found.attracts_neighbours or (driven and not is_equilibrium and not found.is_line):
        return DRIVEN_TO_ZERO
    return ""


def _label(
    search: Search, grid: Grid, progress: Callable[[float], None]
) -> tuple[Sequence[int], str]:
    """Fill the grid. Gives the legs that were run, and why any start is left undecided.

    Short legs decide most starts. A sample of the rest then seeds a second search for attractors,
    and shows how many legs are worth running.
    """
    chart, every = search.chart, LEGS[search.chart.model.kind]
    axes = list(chart.places(np.array(grid.axes)))

    def run(places: Floats, legs: Sequence[int]) -> Swarm:
        return settle(Swarm(chart, places, threads=grid.threads), search.attractors, legs)

    paused: dict[int, Swarm] = {}
    for index, band in enumerate(grid.bands):
        swarm = run(grid.starts(band, axes), every[:_FIRST_LEGS])
        grid.labels[band] = swarm.labels.reshape(-1, grid.labels.shape[1])
        if sum(len(each.labels) for each in paused.values()) < _MOST_PAUSED:
            paused[index] = swarm.only_open()
        progress((index + 1) / len(grid.bands) / 2)
    if not (count := grid.count(OUT_OF_STEPS)):
        return every[:_FIRST_LEGS], ""
    known, cells = list(search.attractors), grid.sample(_is_open, _PILOT)
    legs, pilot = _try_ahead(search, chart.places(grid.starts_at(cells)), count)
    if len(cells) == count and not (pilot.labels == FINISHED).any():
        grid.labels.flat[cells] = pilot.labels
        return legs, _why(pilot.only_open(_DIAGNOSED), search.attractors, legs)
    for index, band in enumerate(grid.bands):
        part = grid.labels[band].reshape(-1)
        # Going on gives just what starting again would, unless there is more to arrive at now.
        if index in paused and search.attractors == known:
            part[_is_open(part)] = settle(paused[index], known, legs[_FIRST_LEGS:]).labels
        elif (is_open := _is_open(part)).any():
            part[is_open] = run(grid.starts(band, axes)[:, is_open], legs).labels
        progress((1 + (index + 1) / len(grid.bands)) / 2)
    left = chart.places(grid.starts_at(grid.sample(_is_open, _DIAGNOSED)))
    return legs, _why(run(left, legs), search.attractors, legs)


def _is_open(labels: Labels) -> Flags:
    return labels == OUT_OF_STEPS


def _try_ahead(search: Search, places: Floats, count: int) -> tuple[Sequence[int], Swarm]:
    """The legs for `count` starts, from a pilot sample of them, which may add to the attractors.

    They go up to the last leg that decides one of the pilot, as far as `count` starts afford.
    Pilot orbits that were dropped on the way are FINISHED.
    """
    chart, known = search.chart, list(search.attractors)
    every, usual = LEGS[chart.model.kind], _USUAL_LEGS - 1
    pilot = settle(Swarm(chart, places), known, every[:usual])
    if len(pilot.open):
        search.follow_on(places[:, pilot.open], pilot.places[:, pilot.open])
    if search.attractors != known:
        pilot = settle(Swarm(chart, places), search.attractors, every[:usual])
    worthwhile = _USUAL_LEGS if len(pilot.open) < places.shape[1] else _FIRST_LEGS
    share, work = max(len(pilot.open) / places.shape[1], 1 / _PILOT), 0.0
    dropped = pilot.open[:0]
    for done, steps in enumerate(every[usual:], start=_USUAL_LEGS):
        moving = np.setdiff1d(pilot.open, dropped)
        if done > _USUAL_LEGS:
            dropped, moving = np.r_[dropped, moving[_LONG_PILOT:]], moving[:_LONG_PILOT]
            work += 2 * steps * share * count
        if work > _EXTRA_WORK["forced" if chart.model.season else chart.model.kind]:
            worthwhile = min(worthwhile, done - 1)
            break
        if not len(moving):
            break
        pilot.labels[dropped] = FINISHED
        settle(pilot, search.attractors, [steps])
        if (left := float(np.mean(pilot.labels[moving] == OUT_OF_STEPS))) < 1:
            # One leg more, for the slowest starts, which the pilot may not have held.
            worthwhile = done + (left == 0)
        share = max(share * left, 1 / _PILOT)
    pilot.labels[dropped] = FINISHED
    return every[:worthwhile], pilot


def _why(swarm: Swarm, attractors: Sequence[Attractor], legs: Sequence[int]) -> str:
    """The reasons among a sample of undecided starts, the commonest first."""
    if not len(swarm.open):
        return ""
    every = LEGS[swarm.chart.model.kind]
    settle(swarm, attractors, every[len(legs) : _USUAL_LEGS])
    found = [SLOW] * (len(swarm.labels) - len(swarm.open)) + reasons(swarm)
    return "; or ".join(reason for reason, _ in Counter(found).most_common(2))
