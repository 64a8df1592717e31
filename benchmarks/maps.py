"""Basins of Kang's map: our kernels beside three peers, on the same starts and one core."""

from timing import ROOT, show, timed  # isort: skip

import math
from functools import partial

import numba
import numpy as np
from pynamicalsys import DiscreteDynamicalSystem

from allee_atlas import Model, load_model
from allee_atlas.dynamics.attractors import find_attractors
from allee_atlas.dynamics.basins import compute_basins, label_starts
from allee_atlas.dynamics.grid import grid_axes

SIDE, STEPS, GONE = 256, 1000, 1e-6
# Who is left, as the sum of 1 for x and 2 for y.
CODES = {"extinction": 0, "x alone": 1, "y alone": 2, "coexistence": 3}


def who_is_left(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return (x > GONE) + 2 * (y > GONE)


@numba.njit
def mapping(u: np.ndarray, p: np.ndarray) -> np.ndarray:
    r, m, a, b = p
    x, y = u
    return np.array(
        [
            x * math.exp(r * (1 - x) - m / (1 + b * x) - a * y),
            y * math.exp(r * (1 - y) - m / (1 + b * y) - a * x),
        ]
    )


SYSTEM = DiscreteDynamicalSystem(mapping=mapping, system_dimension=2, number_of_parameters=4)


def with_pynamicalsys(starts: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Its ensemble call, with all but the last step discarded as a transient."""
    ends = SYSTEM.trajectory(
        np.ascontiguousarray(starts.T), STEPS, parameters=values, transient_time=STEPS - 1
    )
    return who_is_left(*ends.T)


def with_numpy(starts: np.ndarray, values: np.ndarray) -> np.ndarray:
    (x, y), (r, m, a, b) = starts, values
    for _ in range(STEPS):
        x, y = (
            x * np.exp(r * (1 - x) - m / (1 + b * x) - a * y),
            y * np.exp(r * (1 - y) - m / (1 + b * y) - a * x),
        )
    return who_is_left(x, y)


@numba.njit
def with_scalar_loop(starts: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Leaves as soon as both species are gone."""
    r, m, a, b = values
    left = np.empty(starts.shape[1], np.int64)
    for index in range(len(left)):
        x, y = starts[:, index]
        for _ in range(STEPS):
            x, y = (
                x * math.exp(r * (1 - x) - m / (1 + b * x) - a * y),
                y * math.exp(r * (1 - y) - m / (1 + b * y) - a * x),
            )
            if x <= GONE and y <= GONE:
                break
        left[index] = (x > GONE) + 2 * (y > GONE)
    return left


PEERS = {
    "pynamicalsys": with_pynamicalsys,
    "NumPy": with_numpy,
    "scalar Numba loop": with_scalar_loop,
}


def starts_of(model: Model, side: int) -> np.ndarray:
    return np.array(np.meshgrid(*grid_axes(model.window, side))).reshape(2, -1)


def main() -> None:
    kang = load_model(ROOT / "config/models/kang.yaml")
    starts, rows, costs = starts_of(kang, SIDE), [], []
    first_search, _ = timed(partial(find_attractors, kang))
    compiling = {"ours": first_search - timed(partial(find_attractors, kang))[0]}
    for name, peer in PEERS.items():
        compiling[name] = timed(
            partial(peer, starts[:, :2].copy(), np.array(list(kang.numbers.values())))
        )[0]
    for b in (6, 10, 12):
        model = kang.with_values(b=b)
        # On a fresh copy each time, since a model keeps its equilibria.
        search, attractors = timed(lambda b=b: find_attractors(kang.with_values(b=b)), 3)
        ours, labels = timed(partial(label_starts, model, attractors, starts), 9)
        left = np.array([*(CODES[found.name] for found in attractors), -1, -1, -1, -1])[labels]
        rows.append(
            [b, "ours", f"{1e3 * ours:.1f}", "", "", f"attractor search {1e3 * search:.0f} ms"]
        )
        whole, basins = timed(lambda b=b: compute_basins(kang.with_values(b=b), SIDE), 3)
        plain, _ = timed(partial(label_starts, model, attractors, starts, stop_early=False), 3)
        costs.append(
            [b, *(f"{1e3 * s:.0f}" for s in (search, ours, whole, plain)), basins.check.checked]
        )
        for name, peer in PEERS.items():
            seconds, theirs = timed(
                partial(peer, starts, np.array(list(model.numbers.values()))), 3
            )
            ratios = f"{seconds / ours:.0f}", f"{seconds / (ours + search):.1f}"
            rows.append(
                [
                    b,
                    name,
                    f"{1e3 * seconds:.0f}",
                    *ratios,
                    f"{np.count_nonzero(theirs != left)} labels differ",
                ]
            )
    header = ["b", "Method", "ms", "Times ours", "Times ours with the search", "Note"]
    show(f"Maps: {SIDE}² starts, {STEPS} steps for the peers, one core", header, rows)
    show(
        "Compiling, once",
        ["Method", "s"],
        [[name, f"{s:.1f}"] for name, s in compiling.items() if name != "NumPy"],
    )

    show(
        "What the checks cost",
        ["b", "Search, ms", "Labels, ms", "All of it, ms", "With no trap, ms", "Starts checked"],
        costs,
    )

    many, attractors = starts_of(kang, 2048), find_attractors(kang)
    one, two = (
        timed(partial(label_starts, kang, attractors, many, threads=n), 7)[0] for n in (1, 2)
    )
    show(
        "Threads: 2048² starts, b = 10",
        ["One thread, ms", "Two, ms", "Ratio"],
        [[f"{1e3 * one:.0f}", f"{1e3 * two:.0f}", f"{one / two:.2f}"]],
    )


if __name__ == "__main__":
    main()
