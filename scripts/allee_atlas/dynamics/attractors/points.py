"""Attractors that are points, or cycles of a map."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from allee_atlas.dynamics.attractors.attractor import Attractor, survivors_of
from allee_atlas.dynamics.attractors.neighbourhoods import Neighbourhood, Sector
from allee_atlas.dynamics.chart import Chart, Flags, invariants
from allee_atlas.dynamics.kernels.formulas import Floats, log
from allee_atlas.dynamics.kernels.layout import DEEPEST
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.dynamics.stability import NON_HYPERBOLIC, Equilibrium, eigenvector
from allee_atlas.dynamics.swarm import MAP_STEPS_BETWEEN_LOOKS

# Orbits are drawn to a one-sided point from where its neutral coordinate is this share of all.
_CONE = 0.3
# Multipliers are rounded to double precision, so this is the margin for "on the unit circle".
_NEUTRAL = 1e-12
# An orbit that is this many e-folds below the scale in every population feels only their ratio.
_VANISHING = 60.0
_NEWTON_STEPS = 6


def growth_rates(chart: Chart, equilibrium: Equilibrium) -> tuple[float, ...]:
    if not chart.model.is_map:
        return tuple(float(value.real) for value in equilibrium.eigenvalues)
    squares = [z.real * z.real + z.imag * z.imag for z in equilibrium.eigenvalues]
    return tuple(rate / 2 for rate in log(squares).tolist())


@lru_cache(maxsize=64)
def bare_point(chart: Chart, equilibrium: Equilibrium) -> Attractor:
    """An equilibrium that is known to attract, with a core and no trap."""
    point = np.array(equilibrium.point)[:, None]
    period, core = 1 if chart.model.is_map else np.nan, _around(chart, equilibrium).core()
    rates = growth_rates(chart, equilibrium)
    return Attractor("equilibrium", point, survivors_of(chart, point), period, rates, (core,))


@lru_cache(maxsize=64)
def _around(chart: Chart, equilibrium: Equilibrium) -> Neighbourhood:
    centre = chart.places(np.array(equilibrium.point)[:, None])
    return Neighbourhood(chart, centre, np.zeros(centre.shape, bool))


def from_equilibrium(chart: Chart, equilibrium: Equilibrium) -> Attractor | None:
    """A stable equilibrium, or a non-hyperbolic one that attracts from some side."""
    is_map = chart.model.is_map
    is_neutral = equilibrium.type == NON_HYPERBOLIC and not any(
        rate > _NEUTRAL * is_map for rate in growth_rates(chart, equilibrium)
    )
    if not equilibrium.is_stable and not (is_neutral and not chart.equilibria.has_lines):
        return None
    around, found = _around(chart, equilibrium), bare_point(chart, equilibrium)
    is_smooth = np.isfinite(equilibrium.jacobian).all()
    if (equilibrium.is_stable or not is_smooth) and (regions := around.regions()):
        return replace(found, cores=regions[:1], traps=tuple(filter(None, regions[1:])))
    # Where a flow turns, its return map tells more than probes can.
    if is_smooth and (is_map or not equilibrium.eigenvalues[0].imag):
        sides: list[Sector | None] = [*_sides(chart, equilibrium)] if is_neutral else []
        for sectors in ([None], sides):
            if passed := [*filter(None, map(around.neutral_regions, sectors))]:
                cores = tuple(core for cores, _ in passed for core in cores)
                traps = tuple(trap for _, trap in passed)
                return replace(found, cores=cores, traps=traps, is_fragile=is_neutral)
    return found if equilibrium.is_stable else None


def _sides(chart: Chart, equilibrium: Equilibrium) -> Iterator[Sector]:
    """The two cones round the neutral direction."""
    neutral, point = equilibrium.eigenvalues[0], np.array(equilibrium.point)
    if neutral.imag:
        return
    units = np.where(chart.is_population[:, 0] & (point > 0), point, chart.scales[:, 0])
    normal = eigenvector((equilibrium.jacobian * units / units[:, None]).T, neutral.real)[:, None]
    for side in (normal, -normal):

        def sector(offsets: Floats, side: Floats = side) -> Flags:
            return (side * offsets).sum(axis=0) > _CONE * np.abs(offsets).max(axis=0)

        yield sector


def from_cycle(
    chart: Chart, places: Floats, gone: Flags, exponents: Sequence[float]
) -> Attractor | None:
    """A point or a map's cycle that an orbit has come to, if it attracts.

    Absent populations are at DEEPEST in `places`. Those that the orbit lost outright are `gone`;
    if they could invade, the set still attracts the orbits that lose them.
    """
    period, points = places.shape[1], chart.states(places)
    for lost in (np.zeros_like(gone), gone)[: 1 + gone.any()]:
        if passed := _regions_of_cycle(chart, places, lost):
            return Attractor(
                "cycle" if period > 1 else "equilibrium",
                points,
                survivors_of(chart, points),
                period if chart.model.is_map else np.nan,
                tuple(exponents),
                cores=tuple(core for core, _ in passed),
                traps=tuple(trap or core for core, trap in passed),
                attracts_neighbours=not lost.any(),
            )
    return None


def _regions_of_cycle(
    chart: Chart, places: Floats, lost: Flags
) -> list[tuple[Trap, Trap | None]] | None:
    """Cores and traps round so many points in a row that looks cannot always miss them."""
    period = places.shape[1]
    if not (first := Neighbourhood(chart, places[:, :1], lost, period).regions()):
        return None
    found = [first]
    for steps in range(1, math.gcd(period, MAP_STEPS_BETWEEN_LOOKS)):
        around = Neighbourhood(chart, places[:, [-steps]], lost, period)
        if not (
            regions := (first[1] and around.regions_before(first[1], steps)) or around.regions()
        ):
            return None
        found.append(regions)
    return found


def with_absent_rates(
    chart: Chart, own: Sequence[float], path: Floats, absent: Flags
) -> list[float]:
    """Exponents, largest first, with the mean growth of each population that is fading.

    One that has been driven to zero has no rate, and leaves a NaN at the end.
    """
    fading = (absent & chart.is_held_as_log & (path[:, -1:] > DEEPEST))[:, 0]
    growths = chart.changes(path)[fading].mean(axis=1).tolist() if fading.any() else []
    rates = sorted([*own, *growths], reverse=True)
    return [*rates, *[np.nan] * (len(path) - len(rates))]


def from_rest(chart: Chart, place: Floats, absent: Flags) -> Attractor | None:
    """The point at which an orbit of a flow has all but stopped, if it attracts."""
    present, rates = ~absent[:, 0], []
    for _ in range(_NEWTON_STEPS if present.any() else 0):
        jacobian = chart.jacobians(place, present)
        slopes, held = chart.changes(place)[present], chart.held(place).copy()
        trace, determinant = invariants(jacobian)
        if not (trace < 0 and (determinant > 0 or len(slopes) == 1)):
            return None
        if len(slopes) == 1:
            held[present], rates = held[present] - slopes / trace, trace.tolist()
        else:
            (a, b), (c, d) = jacobian
            f, g = slopes
            held -= np.array([d * f - b * g, a * g - c * f]) / determinant
            fast = (trace - np.sqrt(np.maximum(trace * trace - 4 * determinant, 0))) / 2
            rates = [*fast, *(determinant / fast if trace * trace > 4 * determinant else fast)]
        place = np.where(absent, place, chart.from_held(held))
    exponents = with_absent_rates(chart, rates, place, absent)
    return from_cycle(chart, np.where(absent, DEEPEST, place), chart.is_gone(place), exponents)


def is_vanishing(chart: Chart, places: Floats) -> Flags:
    """Whether every population is very rare, and falls all along the way that it is going.

    This is how an origin attracts where the field is undefined, as it is with a ratio-dependent
    response: from some directions, and not from others.
    """
    is_deep = chart.is_held_as_log & (places < chart.levels - _VANISHING) & ~chart.is_gone(places)
    deep = np.asarray(is_deep.all(axis=0))
    if not deep.any():
        return deep
    here = places[:, deep]
    rates = chart.changes(here)
    falling = (rates < 0).all(axis=0)
    with np.errstate(all="ignore"):
        heading = np.where(falling, rates / np.abs(rates).max(axis=0), 0.0)
    for distance in (10.0, 100.0, 1e3, 1e4):
        falling &= (chart.changes(here + distance * heading) < 0).all(axis=0)
    deep[deep] = falling
    return deep


def vanishing_point(chart: Chart) -> Attractor:
    origin, unknown = np.zeros((chart.model.dimension, 1)), (np.nan,) * chart.model.dimension
    return Attractor(
        "equilibrium", origin, (), 1 if chart.model.is_map else np.nan, unknown,
        has_arrived=lambda places: is_vanishing(chart, places),
    )  # fmt: skip
