"""Which populations can last in each cell of a map's plane, against closed forms."""

import numpy as np
from scipy.optimize import brentq

from allee_atlas import diagram
from allee_atlas.analysis.survivors import lasting_survivors
from support import make_model


def agree(codes, truth, is_clear=True):
    """Whether the two cut the clear cells into the same classes."""
    pairs = set(zip(codes[is_clear].flat, truth[is_clear].flat, strict=True))
    return len(pairs) == len({a for a, _ in pairs}) == len({b for _, b in pairs})


def test_leslie_and_gowers_four_outcomes():
    rivals = make_model(
        "map", {"x": "3*x/(1 + x + a*y)", "y": "3*y/(1 + y + b*x)"}, {"x": [0, 3], "y": [0, 3]},
        a=1, b=1,
    )  # fmt: skip
    axes = {"a": np.linspace(0.05, 1.95, 20), "b": np.linspace(0.05, 2.95, 30)}
    a, b = np.meshgrid(*axes.values())
    assert agree(lasting_survivors(rivals, axes), 2 * (a > 1) + (b > 1))


def essential_extinction(r, s):
    """Positive once the largest population is followed by one below the threshold."""

    def step(x):
        return x * np.exp(r * (1 - x)) * s * x / (1 + s * x)

    x = np.linspace(1e-6, 1, 100_001)
    threshold = brentq(lambda x: step(x) - x, 1e-9, x[np.argmax(step(x) / x)])
    return np.log(threshold / step(step(x).max()))


def test_the_crisis_of_mate_limitation_in_every_cell():
    mates = make_model("map", {"x": "x*exp(r*(1 - x))*s*x/(1 + s*x)"}, {"x": [0, 3]}, r=3, s=2)
    found = diagram(mates, {"r": (3, 6), "s": (1, 4)})
    cells = found.regions.iloc[::37]
    excess = np.array([essential_extinction(row.r, row.s) for row in cells.itertuples()])
    persists, is_clear = cells["regime"].str.contains("persistence").to_numpy(), abs(excess) > 0.01
    assert 0.2 < persists.mean() < 0.8 and (persists == (excess < 0))[is_clear].all()
    crises = found.branches.query("event == 'boundary crisis'")
    assert len(crises) > 8
    assert all(abs(essential_extinction(row.r, row.s)) < 1e-3 for row in crises.itertuples())


def test_variables_that_are_no_populations_can_only_stay_bounded():
    quadratic = make_model("map", {"x": "c - k*x^2"}, {"x": [-2, 2]}, c=1, k=1)
    axes = {"c": np.linspace(-0.9, 3, 25), "k": np.linspace(0.8, 1.7, 12)}
    product = np.prod(np.meshgrid(*axes.values()), axis=0)
    is_clear = (abs(product + 0.25) > 0.005) & (abs(product - 2) > 0.005)
    assert agree(lasting_survivors(quadratic, axes), (product > -0.25) & (product < 2), is_clear)
