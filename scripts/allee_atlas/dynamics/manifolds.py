"""Stable manifolds of saddles, which are the borders between basins."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
import sympy

from allee_atlas.dynamics import period_map  # noqa: F401  (it lets `Formulas` take a forced model)
from allee_atlas.dynamics.kernels.ensemble import Ensemble
from allee_atlas.dynamics.kernels.formulas import Floats, Formulas
from allee_atlas.dynamics.stability import NON_HYPERBOLIC, Equilibrium, eigenvector
from allee_atlas.dynamics.systems import system_of
from allee_atlas.models.model import Model, symbol

Point = list[float]

_FIRST_OFFSET = 1e-6
_SPACING = 2e-3
_MOST_POINTS = 4000
_BEYOND = 1.05  # so that a map's curve is grown past the window's far edge
_COARSER = 8  # where each point takes several integrations over a period


def has_separatrix(model: Model, equilibrium: Equilibrium) -> bool:
    """True for a saddle or a saddle-node, unless its stable manifold is just an invariant axis."""
    weakest, strongest = equilibrium.eigenvalues[0], equilibrium.eigenvalues[-1]
    contracts = abs(strongest) < 1 if model.is_map else strongest.real < 0
    is_real = model.dimension == 2 and weakest.imag == 0
    if not (is_real and contracts and equilibrium.type in ("saddle", NON_HYPERBOLIC)):
        return False
    size = np.array(model.magnitudes)
    direction = eigenvector(equilibrium.jacobian * size / size[:, None], strongest.real)
    axes = zip(model.per_capita, equilibrium.point, direction, strict=True)
    return not any(rate is not None and x == 0 and abs(v) < 1e-12 for rate, x, v in axes)


def stable_manifold(model: Model, saddle: Equilibrium) -> list[Floats]:
    """The two branches, each shaped [variable, point], from the saddle to the window's edge.

    For a map this is the part connected to the saddle, up to the first fold. A map that is not
    invertible has further pieces, its preimages, which only the basins show.
    """
    low, high = np.array(model.window).T[:, :, None]
    size, centre = high - low, np.array(saddle.point)[:, None]
    branches = []
    for points in _grown(model, saddle, size):
        inside = ((points >= low) & (points <= high)).all(axis=0)
        count = len(inside) if inside.all() else int(inside.argmin())
        if count > 1:
            # Keep the first point outside, so that the curve reaches the edge.
            branch = np.hstack([centre, points[:, : count + 1]])
            branches.append(_thinned(branch[:, np.isfinite(branch).all(axis=0)], size))
    return branches


def entering_manifold(model: Model, saddle: Equilibrium) -> list[Floats]:
    """For a saddle beyond the window: each branch, from where it first enters until it leaves."""
    low, high = np.array(model.window).T[:, :, None]
    centre = np.array(saddle.point)[:, None]
    pieces = []
    both = np.maximum(high, centre) - np.minimum(low, centre)
    for points in _grown(model, saddle, _BEYOND * both):
        piece = _first_inside(np.hstack([centre, points]), low, high)
        if piece.size and not model.is_map:
            # Again from just outside, in steps that suit the window.
            finer = _grow_for_flow(model, piece[:, :1], saddle.eigenvalues[-1].real, high - low)
            finer = _first_inside(np.hstack([piece[:, :1], finer]), low, high)
            piece = finer if finer.size else piece
        if piece.size:
            pieces.append(_thinned(piece[:, np.isfinite(piece).all(axis=0)], high - low))
    return pieces


def _first_inside(points: Floats, low: Floats, high: Floats) -> Floats:
    """The first stretch inside, with a point more at each end so that it reaches the edges."""
    inside = np.asarray(((points >= low) & (points <= high)).all(axis=0))
    if not inside.any():
        return points[:, :0]
    first = int(inside.argmax())
    count = int(np.r_[inside[first:], False].argmin())
    return points[:, max(first - 1, 0) : first + count + 1]


def _grown(model: Model, saddle: Equilibrium, size: Floats) -> Iterator[Floats]:
    """Each branch, in steps that suit a box of this `size`."""
    centre, rate = np.array(saddle.point)[:, None], saddle.eigenvalues[-1].real
    direction = eigenvector(saddle.jacobian * size.T / size, rate)[:, None]
    direction = size * direction / np.abs(direction).max()
    for offset in (_FIRST_OFFSET * direction, -_FIRST_OFFSET * direction):
        if model.is_map:
            yield _grow_for_map(model, centre, offset, rate, size)
        else:
            yield _grow_for_flow(model, centre + offset, rate, size)


def _thinned(points: Floats, size: Floats) -> Floats:
    length = np.cumsum(np.abs(np.diff(points, prepend=points[:, :1]) / size).sum(axis=0))
    _, kept = np.unique(np.floor(length / _SPACING), return_index=True)
    return points[:, np.union1d(kept, [len(length) - 1])]


def _grow_for_flow(model: Model, start: Floats, rate: float, size: Floats) -> Floats:
    """Integrate backwards at a bounded speed, so that even times give points evenly enough."""
    system = system_of(model)
    weights = (symbol("weight 1"), symbol("weight 2"))
    speed = sum((f * weight) ** 2 for f, weight in zip(model.equations, weights, strict=True))
    equations = tuple(-f / sympy.sqrt(1 + speed) for f in system.equations)
    backwards = replace(system, equations=equations, parameters=system.parameters + weights)
    if (np.array(model.is_population) & (start[:, 0] < 0)).any():
        return start
    times = np.arange(1, _MOST_POINTS) * (20 * _SPACING / abs(rate))
    parameters = [*model.numbers.values(), *(10 / rate / size[:, 0])]
    run = Ensemble(backwards, parameters, model.magnitudes).run(
        system.held(start), times, most_steps=200, tolerance=1e-10, record="times"
    )
    return system.seen(run.samples[:, 0])


def _grow_for_map(
    model: Model, centre: Floats, offset: Floats, rate: float, size: Floats
) -> Floats:
    """Continue the curve as its own preimage: each new point maps onto an earlier one."""
    steps = 2 if rate < 0 else 1
    if abs(rate) < 1e-9:
        return centre + offset
    preimage, (width, height) = _inverse(model, steps), size[:, 0].tolist()
    spacing = _SPACING * (_COARSER if model.season else 1)

    def distance(first: Point, second: Point) -> float:
        return max(abs((first[0] - second[0]) / width), abs((first[1] - second[1]) / height))

    # A preimage lies 1/rate^steps times further out, so images this close seed the first points.
    contraction = abs(rate) ** steps
    saddle, *curve = np.hstack([centre, centre + offset * contraction, centre + offset]).T.tolist()
    position, stride = 0.0, 0.25
    while len(curve) < _MOST_POINTS and stride > 1e-9:
        ahead = min(position + stride, len(curve) - 1.0)
        index = min(int(ahead), len(curve) - 2)
        ends = zip(curve[index], curve[index + 1], strict=True)
        point = preimage([a + (ahead - index) * (b - a) for a, b in ends], curve[-1])
        if point is None or (gap := distance(point, curve[-1])) > spacing:
            stride /= 2
            continue
        if gap < 1e-12 or distance(point, saddle) > 1:
            break
        curve.append(point)
        position, stride = ahead, stride * (1.5 if gap < spacing / 2 else 1)
    return np.array(curve).T


def _inverse(model: Model, steps: int) -> Callable[[Point, Point], Point | None]:
    formulas = Formulas((*model.equations, *model.jacobian), model.variables, model.numbers)
    width, height = model.magnitudes

    def preimage(target: Point, guess: Point) -> Point | None:
        """Newton's method from `guess`, if it converges."""
        x, y = guess
        for _ in range(8):
            image, (a, b, c, d) = [x, y], (1.0, 0.0, 0.0, 1.0)
            for _ in range(steps):
                *image, p, q, r, s = formulas(image)
                a, b, c, d = p * a + q * c, p * b + q * d, r * a + s * c, r * b + s * d
            f, g, determinant = image[0] - target[0], image[1] - target[1], a * d - b * c
            if not determinant:
                return None
            across, up = (d * f - b * g) / determinant, (a * g - c * f) / determinant
            if not (math.isfinite(x := x - across) and math.isfinite(y := y - up)):
                return None
            moved = max(abs(across / width), abs(up / height))
            if moved <= 1e-9 * max(abs(x / width), abs(y / height)):
                return [x, y]
        return None

    return preimage
