"""Basins of De Silva and Jang's case 2: our kernels beside heyoka and SciPy, on one core."""

from timing import ROOT, show, timed  # isort: skip

from functools import partial

import heyoka
import numpy as np
from scipy.integrate import solve_ivp

from allee_atlas import load_model
from allee_atlas.dynamics.attractors import find_attractors
from allee_atlas.dynamics.basins import label_starts
from allee_atlas.dynamics.grid import grid_axes
from allee_atlas.dynamics.orbits import TOLERANCE, advance

SIDE, END, SCIPY_EVERY = 256, 100.0, 251
MODEL = load_model(ROOT / "config/models/desilva_jang.yaml").with_values(c1=1, c2=1.2)


def field(x: object, y: object) -> list:
    r1, a1, s1, c1, c2 = MODEL.numbers.values()
    return [x * (r1 * (1 - x) * (x - a1) - c1 * y + s1), y * (1 - y - c2 * x)]


def make_heyoka() -> heyoka.taylor_adaptive_batch_dbl:
    x, y = heyoka.make_vars("x", "y")
    heyoka.llvm_state.set_diskcache_enabled(False)
    batch = np.zeros((2, heyoka.recommended_simd_size()))
    return heyoka.taylor_adaptive_batch(
        list(zip((x, y), field(x, y), strict=True)), batch, tol=TOLERANCE
    )


def with_heyoka(integrator: heyoka.taylor_adaptive_batch_dbl, starts: np.ndarray) -> np.ndarray:
    """One integrator, reused for each batch of the recommended SIMD size."""
    ends, size, state = np.empty_like(starts), integrator.batch_size, integrator.state
    for first in range(0, starts.shape[1], size):
        integrator.set_time(0.0)
        state[:] = starts[:, first : first + size]
        integrator.propagate_until(END)
        ends[:, first : first + size] = state
    return ends


def with_scipy(starts: np.ndarray) -> np.ndarray:
    solve = partial(
        solve_ivp,
        lambda _, state: field(*state),
        (0, END),
        method="DOP853",
        rtol=TOLERANCE,
        atol=1e-12,
    )
    return np.array([solve(start).y[:, -1] for start in starts.T]).T


def main() -> None:
    starts = np.array(np.meshgrid(*grid_axes(MODEL.window, SIDE))).reshape(2, -1)
    first_search, _ = timed(partial(find_attractors, MODEL))
    search, attractors = timed(lambda: find_attractors(MODEL.with_values()), 3)
    heyoka_compile, integrator = timed(make_heyoka)
    ours, labels = timed(partial(label_starts, MODEL, attractors, starts), 9)
    x_wins, each = (
        labels == [found.name for found in attractors].index("x alone"),
        ours / len(labels),
    )
    rows = [
        [
            "ours",
            f"{1e6 * each:.2f}",
            "",
            f"attractor search {1e3 * search:.0f} ms, compiling {first_search - search:.1f} s",
        ]
    ]
    others = {
        "ours, to t = 100 with no early stop": (partial(advance, MODEL, duration=END), 1, ""),
        "heyoka, batch mode": (
            partial(with_heyoka, integrator),
            1,
            f", compiling {heyoka_compile:.2f} s",
        ),
        "solve_ivp loop": (with_scipy, SCIPY_EVERY, f" among every {SCIPY_EVERY}st start"),
    }
    for name, (method, stride, note) in others.items():
        seconds, (x, y) = timed(partial(method, starts[:, ::stride]), 3)
        differing = np.count_nonzero((x > y) != x_wins[::stride])
        rows.append(
            [
                name,
                f"{1e6 * seconds / len(x):.2f}",
                f"{seconds / len(x) / each:.1f}",
                f"{differing} labels differ{note}",
            ]
        )
    show(
        f"Flows: {SIDE}² starts, tolerance {TOLERANCE:g}, one core",
        ["Method", "µs an orbit", "Times ours", "Note"],
        rows,
    )


if __name__ == "__main__":
    main()
