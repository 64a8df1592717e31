"""The sign of the first Lyapunov coefficient, from exact derivatives in floating point."""

import itertools
import math
from functools import lru_cache

from allee_atlas.dynamics.continuation.field import Field, Place
from allee_atlas.dynamics.continuation.linear import dot
from allee_atlas.dynamics.kernels.formulas import Formulas

_ORDERS = [(i, j) for i in range(4) for j in range(4) if 1 <= i + j <= 3]
# A coefficient below this share of its terms is taken for zero.
_CANCELLED = 1e-9


@lru_cache(maxsize=8)
def _derivatives(field: Field) -> Formulas:
    x, y = field.model.state
    return field.formulas([f.diff(x, i, y, j) for f in field.model.equations for i, j in _ORDERS])


def lyapunov_sign(field: Field, place: Place) -> float:
    """The formula of `dynamics.hopf`, up to a positive factor; 0 if its terms cancel."""
    values = _derivatives(field)(place)
    first, second = (dict(zip(_ORDERS, values[k:], strict=False)) for k in (0, len(_ORDERS)))
    a, b, c = first[1, 0], first[0, 1], second[1, 0]
    if not (square := -a * a - b * c) > 0:
        return math.nan
    omega = math.sqrt(square)
    ways = {"u": (1.0, -a / b), "v": (0.0, -omega / b)}
    g = {order: -(a * first[order] + b * second[order]) / omega for order in _ORDERS}

    def d(function: dict[tuple[int, int], float], directions: str) -> float:
        choices = list(itertools.product((0, 1), repeat=len(directions)))
        weights = [
            math.prod(ways[w][k] for w, k in zip(directions, c, strict=True)) for c in choices
        ]
        return dot(weights, [function[len(c) - sum(c), sum(c)] for c in choices])

    terms = [
        omega * d(first, "uuu"),
        omega * d(first, "uvv"),
        omega * d(g, "uuv"),
        omega * d(g, "vvv"),
    ]
    terms += [d(first, "uv") * d(first, twice) for twice in ("uu", "vv")]
    terms += [-d(g, "uv") * d(g, twice) for twice in ("uu", "vv")]
    terms += [-d(first, "uu") * d(g, "uu"), d(first, "vv") * d(g, "vv")]
    total, size = math.fsum(terms), math.fsum(map(abs, terms))
    return total if abs(total) > _CANCELLED * size else 0.0


def criticality(field: Field, place: Place) -> str:
    sign = lyapunov_sign(field, place)
    return "supercritical" if sign < 0 else "subcritical" if sign > 0 else "degenerate"
