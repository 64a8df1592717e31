"""What a return map shows: limit cycles, closed orbits, and where each stretch of it leads."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from allee_atlas.dynamics.attractors.attractor import CLOSED, Attractor, survivors_of
from allee_atlas.dynamics.attractors.limit_sets import from_leftmost
from allee_atlas.dynamics.attractors.points import bare_point
from allee_atlas.dynamics.attractors.sections import (
    INWARD,
    NEUTRAL,
    NO_RETURN,
    OUTWARD,
    SPACING,
    Section,
)
from allee_atlas.dynamics.chart import invariants
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.orbits import sampled
from allee_atlas.dynamics.stability import NON_HYPERBOLIC, Equilibrium
from allee_atlas.dynamics.swarm import Swarm

# Gives the one attractor that all these places lead to, if there is one.
Destination = Callable[[Floats], Attractor | None]

_LOOP_POINTS = 4000
# A cycle's core on the section, as a share of its radius: well above the stiff method's error.
_CORE, _LEAST_CORE = 1e-3, 1e-6
# Close to a degenerate focus, turns look closed. A family must reach this far, and be this wide.
_FAMILY_RADIUS, _FAMILY_RATIO = 0.02, SPACING**3
# Where every turn moves an orbit by more than this share, it needs no help to leave.
_SLOW = 0.2
_EXIT_PROBES, _STEPS_TO_SECTION = 128, 1024
# Closed orbits are drawn at these quantiles of those that starts in the window lie on.
_DRAWN = (0.4, 0.02, 0.1, 0.22, 0.6, 0.8)


class _Stretch(NamedTuple):
    """Turns that all go one way, between two radii."""

    way: int
    turns: np.ndarray
    inner: float
    outer: float


def from_section(
    section: Section, centre: Equilibrium | None, seeds: Floats, destination: Destination
) -> Iterator[Attractor]:
    """Attractors, each with the piece of the section that leads to it as its one trap.

    `centre` is the equilibrium at the anchor, if there is one. An attractor can come twice.
    """
    for chain in _chains(section.scan(), centre):
        for index, stretch in enumerate(chain):
            ahead = chain[index + stretch.way] if 0 <= index + stretch.way < len(chain) else None
            found: Attractor | None = None
            if ahead is None:
                ends_at_centre = stretch.inner == 0 and stretch.way == INWARD
                if (
                    ends_at_centre
                    and centre
                    and (centre.is_stable or centre.type == NON_HYPERBOLIC)
                ):
                    found = bare_point(section.chart, centre)
                else:
                    found = _beyond(section, stretch, destination)
            elif ahead.way == NEUTRAL:
                found = _family(section, ahead, seeds)
            elif stretch.way == OUTWARD:  # The inward stretch ahead leads to the same cycle.
                found = _cycle(section, stretch, ahead)
            reach = ahead or stretch
            inner, outer = min(stretch.inner, reach.inner), max(stretch.outer, reach.outer)
            if found and inner < outer:
                yield replace(found, traps=(section.trap(inner, outer),))


def _runs(turns: np.ndarray, keys: np.ndarray) -> list[np.ndarray]:
    return np.split(turns, np.flatnonzero(np.diff(keys)) + 1) if len(turns) else []


def _chains(turns: np.ndarray, centre: Equilibrium | None) -> Iterator[list[_Stretch]]:
    """Stretches that adjoin, each of which moves one way or is a family of closed orbits.

    The turns of a chain all go round the same equilibria, so that none lies between them. A few
    neutral turns between opposite ways are a cycle. Between like ways they could be a cycle that
    attracts from one side, and so they break the chain.
    """
    may_close = centre is None or centre.type == NON_HYPERBOLIC
    bands = _runs(turns, np.where(turns["way"] == NO_RETURN, -1, turns["encloses"]))
    for band in bands:
        chain: list[_Stretch] = []
        from_centre = bool(centre) and band is bands[0]
        for run in _runs(band, band["way"]):
            way, inner, outer = int(run["way"][0]), run["radius"][0], run["radius"][-1]
            is_family = may_close and outer > max(_FAMILY_RADIUS, _FAMILY_RATIO * inner)
            if way == NO_RETURN or (way == NEUTRAL and not is_family):
                continue
            if chain and chain[-1].way == way:
                yield chain
                chain = []
            chain.append(
                _Stretch(way, run, 0 if from_centre and inner < _FAMILY_RADIUS else inner, outer)
            )
            from_centre = False
        yield chain


def _loop(section: Section, radius: float) -> tuple[Floats, float]:
    """The places of one turn, at even times, and how long it takes."""
    period, chart = float(section.turns(np.array([radius]))["time"][0]), section.chart
    times = np.linspace(0, period, _LOOP_POINTS, endpoint=False)
    start = chart.held(section.places(np.array([radius])))
    return chart.from_held(sampled(chart.ensemble, start, times)[:, 0]), period


def _cycle(section: Section, inside: _Stretch, outside: _Stretch) -> Attractor | None:
    below, above, chart = inside.turns[-1], outside.turns[0], section.chart
    share = below["shift"] / (below["shift"] - above["shift"])
    radius = below["radius"] + share * (above["radius"] - below["radius"])
    loop, period = _loop(section, radius)
    if not np.isfinite(loop).all():
        return None
    # By Liouville's formula, the mean divergence is the rate of approach.
    rate = float(invariants(chart.jacobians(loop))[0].mean())
    points, reach = chart.states(from_leftmost(loop)), _CORE * radius + _LEAST_CORE
    core = section.trap(radius - reach, radius + reach)
    return Attractor("cycle", points, survivors_of(chart, points), period, (0.0, rate), (core,))


def _family(section: Section, stretch: _Stretch, seeds: Floats) -> Attractor:
    chart, band = section.chart, section.trap(stretch.inner, stretch.outer)
    swarm = Swarm(chart, seeds).advance(_STEPS_TO_SECTION, [band])
    met = np.sort(section.radii_of(swarm.places[:, swarm.labels == 0]))
    radii = met if len(met) else stretch.turns["radius"]
    chosen = dict.fromkeys(radii[(np.array(_DRAWN) * len(radii)).astype(int)].tolist())
    loops = tuple(chart.states(from_leftmost(_loop(section, radius)[0])) for radius in chosen)
    survivors = survivors_of(chart, loops[0])
    return Attractor(CLOSED, loops[0], survivors, np.nan, (0.0, 0.0), (band,), loops=loops)


def _beyond(section: Section, stretch: _Stretch, destination: Destination) -> Attractor | None:
    """Where a slow stretch leads. Every orbit leaves through the gap that its last turn spans."""
    turns = stretch.turns
    if not (np.abs(turns["shift"]) < _SLOW * turns["radius"]).any():
        return None
    last = turns[-1 if stretch.way == OUTWARD else 0]
    exits = last["radius"] + last["shift"] * (np.arange(_EXIT_PROBES) + 0.5) / _EXIT_PROBES
    return destination(section.places(exits))


def turning_point(path: Floats) -> Floats | None:
    """A place inside the loops of a path, shaped [variable, step]; None if it makes none."""
    middle = (path[0].min() + path[0].max()) / 2
    above = path[0] > middle
    heights: Sequence[Floats] = [
        path[1, 1:][(above[:-1] == before) & (above[1:] != before)] for before in (True, False)
    ]
    if min(map(len, heights)) < 2:
        return None
    return np.array([[middle], [np.mean([crossings[-1] for crossings in heights])]])
