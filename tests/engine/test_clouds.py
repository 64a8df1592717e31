"""The short ways to a map's attractors, against the long ones and against known answers."""

import numpy as np
import pytest
from pytest import approx

from allee_atlas.dynamics.attractors import find_attractors
from allee_atlas.dynamics.attractors.evident_sets import evident_set
from allee_atlas.dynamics.attractors.limit_sets import limit_set
from allee_atlas.dynamics.basins import compute_basins
from allee_atlas.dynamics.chart import chart_of
from allee_atlas.dynamics.lyapunov import along_orbits, along_path
from allee_atlas.dynamics.swarm import Swarm
from support import make_model, model


def settled(of, start):
    chart = chart_of(of)
    return chart, Swarm(chart, chart.places(np.array(start)[:, None])).advance(2000).places


@pytest.mark.parametrize(
    ("of", "start"),
    [
        (model("henon"), [0.1, 0.1]),
        (model("logistic_map").with_values(r=3.9), [0.3]),
        (model("logistic_map").with_values(r=3.5), [0.3]),
        (model("kang").with_values(b=6), [0.6, 0.01]),
        (model("kang"), [0.5, 0.51]),
    ],
)
def test_short_runs_find_what_a_long_one_does(of, start):
    chart, place = settled(of, start)
    quick, slow = evident_set(chart, place), limit_set(chart, place)
    assert quick.kind == slow.kind and quick.exponents == approx(slow.exponents, abs=0.02)
    for end in (np.min, np.max):
        assert end(quick.places, axis=1) == approx(end(slow.places, axis=1), abs=0.01)


def test_the_kernel_takes_the_exponents_that_the_jacobians_give():
    chart, place = settled(model("henon"), [0.1, 0.1])
    present, path = np.ones(2, bool), Swarm(chart, place).path(5000)[:, 0]
    found = along_orbits(chart, place, present, 4968)[:, 0]
    assert found == approx(along_path(chart, path[:, 31:-1], present), abs=1e-3)
    assert found.sum() == approx(np.log(0.3), abs=1e-6)


@pytest.mark.parametrize(("past", "is_chaos"), [(-1e-3, True), (1e-6, False), (1e-9, False)])
def test_a_long_transient_is_not_taken_for_chaos(past, is_chaos):
    """Past c = 2 orbits leave, after about 3/√past steps: 3,000 and 100,000."""
    quadratic = make_model("map", {"x": f"{2 + past!r} - x^2"}, {"x": [-2, 2]})
    assert [found.kind for found in find_attractors(quadratic)] == ["chaos"] * is_chaos


def test_a_narrow_window_is_not_taken_for_the_chaos_that_leads_to_it():
    """At the middle of a window of period 9, orbits wander for thousands of steps first."""
    window = model("logistic_map").with_values(r="3.999057577868225")
    (found,) = (each for each in find_attractors(window) if each.survivors)
    assert (found.kind, found.period) == ("cycle", 9)


@pytest.mark.parametrize(("r", "period"), [(2.2547, 66), (2.2033, 78)])
def test_rounding_does_not_multiply_a_period(r, period):
    found = find_attractors(model("delayed_logistic").with_values(r=r))
    assert [each.period for each in found if each.survivors] == [period]


@pytest.mark.parametrize(("a", "is_chaos"), [(1.4268, True), (1.426924, False)])
def test_either_side_of_the_henon_map_s_crisis(a, is_chaos):
    """Just past a = 1.426921, orbits last about 100,000 steps."""
    found = find_attractors(model("henon").with_values(a=a))
    assert [each.kind for each in found] == ["chaos"] * is_chaos


def test_a_slow_decline_beside_chaos_is_not_coexistence():
    """y rises and falls with x, and loses 1e-5 of itself at each step."""
    equations = {"x": "3.9*x*(1 - x)", "y": "y*exp(3.9*x*(1 - x) - x - 0.00001)"}
    found = find_attractors(make_model("map", equations, {"x": [0, 1], "y": [0, 1]}))
    assert all("y" not in each.survivors for each in found)


@pytest.mark.parametrize("b", [3, 4.2, 6])
def test_a_mirror_image_gives_the_labels_that_a_search_does(b):
    """A point, a cycle and chaos on each axis. With two names for r, nothing is mirrored."""

    def rivals(rate):
        equations = {
            "x": "x*exp(r*(1 - x) - 5/(1 + b*x) - 2.5*y)",
            "y": f"y*exp({rate}*(1 - y) - 5/(1 + b*y) - 2.5*x)",
        }
        rates = {"r": 4.5, rate: 4.5}
        return make_model("map", equations, {"x": [0, 3], "y": [0, 1]}, b=b, **rates)

    mirrored, searched = (compute_basins(rivals(rate), 48) for rate in "rs")
    assert mirrored.names == searched.names and (mirrored.labels == searched.labels).all()
    for basins, is_mirrored in ((mirrored, True), (searched, b < 6)):
        x, y = (a.points for a in basins.attractors if len(a.survivors) == 1)
        assert (x == approx(y[::-1])) == is_mirrored
