"""Families of Allee models, each written twice: as text for the engine, and as plain Python.

The variables are u and v, of size about 1. `A` is the threshold, drawn from 0.001 up. A range
is drawn evenly in its logarithm.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np


class Family(NamedTuple):
    """`plain` takes the state and the parameters. For a variable marked in `per_head` it gives
    the per-capita rate of a flow, or its logarithm for a map; otherwise the whole equation."""

    kind: str
    equations: tuple[str, ...]
    ranges: dict[str, tuple[float, float]]
    per_head: tuple[bool, ...]
    plain: Callable


THRESHOLD = {"A": (0.001, 0.4)}


def _ratio_dependent(u, v, p):
    share = v / (u + v)
    return (1 - u) * (u + p.w) / (u + p.w + p.A) - p.a * share, p.b * (1 - share) - p.d


def _parasitoid(u, v, p):
    found = np.where(v > 1e-300, -np.expm1(-p.a * v) / np.maximum(v, 1e-300), p.a)
    with np.errstate(divide="ignore"):
        return p.r * (1 - u) * (u - p.A) / (u + p.c) - p.a * v, np.log(u * found)


def _quota(u, p):
    left = np.maximum(u - p.A, 0)
    return (left**p.k * np.exp(p.r * (1 - left)),)


FAMILIES = {
    "predator on Allee prey": Family(
        "flow",
        ("r*u*(u - A)*(1 - u) - u*v", "e*v*(u - d)"),
        {**THRESHOLD, "r": (1, 5), "e": (0.3, 3), "d": (0.4, 1.1)},
        (True, True),
        lambda u, v, p: (p.r * (u - p.A) * (1 - u) - v, p.e * (u - p.d)),
    ),
    "saturating predator": Family(
        "flow",
        ("u*(1 - u)*(u - A)/(u + c) - u*v/(h + u)", "b*v*(u/(h + u) - d/(h + d))"),
        {"A": (0.001, 0.1), "c": (0.001, 0.1), "h": (0.08, 1), "b": (0.5, 3), "d": (0.15, 0.8)},
        (True, True),
        lambda u, v, p: (
            (1 - u) * (u - p.A) / (u + p.c) - v / (p.h + u),
            p.b * (u / (p.h + u) - p.d / (p.h + p.d)),
        ),
    ),
    "competitors": Family(
        "flow",
        ("u*((u/A - 1)*(1 - u)/(1 + u/A) - a*v)", "r*v*((v - B)*(1 - v) - b*u)"),
        {**THRESHOLD, "B": (0.01, 0.4), "a": (0.05, 2), "b": (0.02, 0.6), "r": (0.5, 8)},
        (True, True),
        lambda u, v, p: (
            (u - p.A) * (1 - u) / (p.A + u) - p.a * v,
            p.r * ((v - p.B) * (1 - v) - p.b * u),
        ),
    ),
    "mate-finding predator": Family(
        "flow",
        ("u*(1 - u) - v*(1 - exp(-a*u))", "v*(b*(1 - exp(-a*u))*v/(v + A) - d)"),
        {**THRESHOLD, "a": (1, 5), "b": (0.8, 2), "d": (0.3, 0.7)},
        (True, True),
        lambda u, v, p: (
            1 - u + v * (math.expm1(-p.a * u) / u if u else -p.a),
            -p.b * math.expm1(-p.a * u) * v / (v + p.A) - p.d,
        ),
    ),
    "obligate mutualists": Family(
        "flow",
        ("u*(a*v/(v + A) - d - u)", "r*v*(u/(u + h) - m - v)"),
        {
            **THRESHOLD,
            "a": (1, 2),
            "d": (0.2, 0.9),
            "h": (0.01, 0.5),
            "m": (0.1, 0.6),
            "r": (0.3, 3),
        },
        (True, True),
        lambda u, v, p: (p.a * v / (v + p.A) - p.d - u, p.r * (u / (u + p.h) - p.m - v)),
    ),
    "fixed catch": Family(
        "flow",
        ("r*u*(u - A)*(1 - u) - h",),
        {**THRESHOLD, "r": (0.5, 4), "h": (0.0001, 0.3)},
        (False,),
        lambda u, p: (p.r * u * (u - p.A) * (1 - u) - p.h,),
    ),
    "harvested prey, generalist predator": Family(
        "flow",
        ("r*u*(u - A)*(1 - u) - a*u*v - h", "s*v*(1 - 2*v + b*u)"),
        {**THRESHOLD, "r": (2, 8), "a": (0.1, 1), "h": (0.001, 0.2), "s": (0.2, 2), "b": (0.1, 2)},
        (False, True),
        lambda u, v, p: (
            p.r * u * (u - p.A) * (1 - u) - p.a * u * v - p.h,
            p.s * (1 - 2 * v + p.b * u),
        ),
    ),
    "ratio-dependent predator": Family(
        "flow",
        ("u*(1 - u)*(u + w)/(u + w + A) - a*u*v/(u + v)", "b*u*v/(u + v) - d*v"),
        {**THRESHOLD, "w": (0.05, 1), "a": (0.8, 2.2), "b": (0.55, 0.9), "d": (0.35, 0.6)},
        (True, True),
        _ratio_dependent,
    ),
    "herd defence": Family(
        "flow",
        ("r*u*(u - A)*(1 - u) - sqrt(u)*v", "e*v*(sqrt(u) - d)"),
        {**THRESHOLD, "r": (1, 5), "e": (0.3, 2), "d": (0.7, 1.05)},
        (False, True),
        lambda u, v, p: (
            p.r * u * (u - p.A) * (1 - u) - math.sqrt(u) * v,
            p.e * (math.sqrt(u) - p.d),
        ),
    ),
    "two stages": Family(
        "flow",
        ("b*v^2/(v + A) - (g + m)*u - u^2", "g*u - d*v"),
        {**THRESHOLD, "b": (1.5, 4), "g": (0.4, 1.5), "m": (0.1, 1), "d": (0.4, 1.2)},
        (False, False),
        lambda u, v, p: (p.b * v * v / (v + p.A) - (p.g + p.m) * u - u * u, p.g * u - p.d * v),
    ),
    "Ricker competitors": Family(
        "map",
        ("u*exp(r*(1 - u)*(u - A)/(u + A) - a*v)", "v*exp(s*(1 - v) - m/(1 + b*v) - c*u)"),
        {**THRESHOLD, "r": (0.5, 4), "a": (0.05, 2), "s": (2, 4.5), "m": (4.6, 6), "b": (4, 30)}
        | {"c": (0.05, 2)},
        (True, True),
        lambda u, v, p: (
            p.r * (1 - u) * (u - p.A) / (u + p.A) - p.a * v,
            p.s * (1 - v) - p.m / (1 + p.b * v) - p.c * u,
        ),
    ),
    "host and parasitoid": Family(
        "map",
        ("u*exp(r*(1 - u)*(u - A)/(u + c) - a*v)", "u*(1 - exp(-a*v))"),
        {"A": (0.001, 0.2), "r": (0.5, 3), "c": (0.01, 0.3), "a": (0.7, 4)},
        (True, True),
        _parasitoid,
    ),
    "quota": Family(
        "map",
        ("(u - A)^k*exp(r*(1 - (u - A)))",),
        {**THRESHOLD, "r": (0.5, 3.5), "k": (0.7, 2.2)},
        (False,),
        _quota,
    ),
    "sigmoid Beverton–Holt": Family(
        "map",
        ("r*u^2/((A + u)*(1 + u + a*v))", "s*v^2/((B + v)*(1 + v + b*u))"),
        {
            **THRESHOLD,
            "B": (0.001, 0.4),
            "r": (1.5, 4),
            "s": (1.5, 4),
            "a": (0.1, 2),
            "b": (0.1, 2),
        },
        (False, False),
        lambda u, v, p: (
            p.r * u * u / ((p.A + u) * (1 + u + p.a * v)),
            p.s * v * v / ((p.B + v) * (1 + v + p.b * u)),
        ),
    ),
    "harvested competitor": Family(
        "map",
        ("u*exp(r*(1 - u) - a*v) - A", "v*exp(s*(1 - v) - b*u)"),
        {**THRESHOLD, "r": (0.5, 3), "s": (0.5, 3), "a": (0.05, 1.5), "b": (0.05, 1.5)},
        (False, True),
        lambda u, v, p: (u * np.exp(p.r * (1 - u) - p.a * v) - p.A, p.s * (1 - v) - p.b * u),
    ),
}
