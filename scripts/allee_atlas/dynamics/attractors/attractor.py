"""An attractor, its name, and the regions by which an orbit is known to have reached it."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from allee_atlas.dynamics.chart import Chart, Flags
from allee_atlas.dynamics.kernels.formulas import Floats
from allee_atlas.dynamics.kernels.trap import Trap
from allee_atlas.dynamics.orbits import orbit
from allee_atlas.models.model import Model

LINE = "line of equilibria"
CLOSED = "closed orbits"
# A variable that can be negative counts as absent within this share of its scale.
_AT_ZERO = 1e-12
_MOMENTS = 200


@dataclass(frozen=True, eq=False)
class Attractor:
    """`kind` is `equilibrium`, `cycle`, `quasiperiodic`, `chaos` or CLOSED.

    `points` is shaped [variable, point]. `period` is in steps for a map and in time for a flow,
    and NaN where there is none. `exponents` are the Lyapunov exponents, largest first.

    An orbit has arrived if it is found in one of `cores`, which hug the attractor, or if
    `has_arrived` says so. `traps` are larger, and only a shortcut.
    """

    kind: str
    points: Floats
    survivors: tuple[str, ...]
    period: float
    exponents: tuple[float, ...]
    cores: tuple[Trap, ...] = ()
    traps: tuple[Trap, ...] = ()
    has_arrived: Callable[[Floats], Flags] | None = None
    # Rounding can carry an orbit through a non-hyperbolic point, so its cores always stop orbits.
    is_fragile: bool = False
    # False where it is reached only by driving a population to zero, not from close by.
    attracts_neighbours: bool = True
    loops: tuple[Floats, ...] = ()  # some of a family of closed orbits, to draw
    name: str = ""

    @property
    def is_line(self) -> bool:
        return self.kind == "equilibrium" and self.points.shape[1] > 1


def traps_of(attractors: Sequence[Attractor], with_cores: bool = True) -> tuple[Trap, ...]:
    """All traps, labelled with their attractor's position in the list; the surest first."""
    return _labelled(tuple(attractors), with_cores)


@lru_cache(maxsize=64)
def _labelled(attractors: tuple[Attractor, ...], with_cores: bool) -> tuple[Trap, ...]:
    traps = [
        _with_label(trap, label)
        for label, found in enumerate(attractors)
        for trap in (*found.traps, *(found.cores if with_cores or found.is_fragile else ()))
    ]
    return tuple(sorted(traps, key=lambda trap: trap.visits))


@lru_cache(maxsize=256)
def _with_label(trap: Trap, label: int) -> Trap:
    return trap if trap.label == label else trap.labelled(label)


def without_shortcuts(attractors: Sequence[Attractor]) -> list[Attractor]:
    return [replace(found, traps=()) if found.traps else found for found in attractors]


def survivors_of(chart: Chart, points: Floats) -> tuple[str, ...]:
    """`points` must be exactly zero along a population that is absent."""
    if (
        chart.model.period
        and chart.model.source.kind == "flow"
        and "floored" in chart.ensemble.system.coordinates
    ):
        # A population that is restocked in season may be too rare to see as the period begins.
        season = orbit(chart.model, points[:, 0], np.linspace(0, chart.model.period, _MOMENTS))
        points = np.hstack([points, np.where(season > _AT_ZERO * chart.scales, season, 0)])
    model, sizes = chart.model, np.abs(points).max(axis=1).tolist()
    rows = zip(model.variables, sizes, chart.scales.flat, model.is_population, strict=True)
    present = [x for x, size, scale, counts in rows if size > (0 if counts else _AT_ZERO * scale)]
    return tuple(name for name in model.species if name in present)


def outcome_name(species: Sequence[str], survivors: Sequence[str]) -> str:
    if not species:
        return "attractor"
    if not survivors:
        return "extinction"
    if len(survivors) < len(species):
        return f"{survivors[0]} alone"
    return "coexistence" if len(species) == 2 else "persistence"


def named(model: Model, attractors: Sequence[Attractor]) -> list[Attractor]:
    """Named for who survives, and numbered by position, never by order of discovery."""

    def position(found: Attractor) -> tuple[float, ...]:
        absent = [name not in found.survivors for name in model.variables]
        has_rival = sum(other.survivors == found.survivors for other in attractors) > 1
        return (len(found.survivors), *absent, *(found.points.mean(axis=1) if has_rival else ()))

    def family(found: Attractor) -> str:
        if found.is_line or found.kind == CLOSED:
            return LINE if found.is_line else CLOSED
        return outcome_name(model.species, found.survivors)

    ordered = sorted(attractors, key=position)
    names = [*map(family, ordered)]
    totals = Counter(names)
    numbered = [
        f"{name} {names[: index + 1].count(name)}" if totals[name] > 1 else name
        for index, name in enumerate(names)
    ]
    return [
        found if found.name == name else replace(found, name=name)
        for found, name in zip(ordered, numbered, strict=True)
    ]
