"""Models that are in none of the papers, against their known answers."""

import numpy as np
import pytest
from pytest import approx

from allee_atlas import analyze
from support import make_model, model


def only(frame, **wanted):
    (row,) = (
        row
        for _, row in frame.iterrows()
        if all(row[key] == value for key, value in wanted.items())
    )
    return row


def attractors(of, grid=64, **values):
    return analyze(
        (model(of) if isinstance(of, str) else of).with_values(values), grid=grid
    ).attractors


def test_logistic_map_from_rest_to_chaos_and_escape():
    assert only(attractors("logistic_map", r=2.5), kind="equilibrium")["x"] == 0.6
    (cycle,) = attractors("logistic_map", r=3.2).to_dict("records")
    assert (cycle["kind"], cycle["period"]) == ("cycle", 2)
    assert cycle["x"] == approx((4.2 - np.sqrt(4.2 * 0.2)) / 6.4)
    assert cycle["lyapunov"] == approx(np.log(4 + 2 * 3.2 - 3.2**2) / 2)
    assert only(attractors("logistic_map", r=3.83), kind="cycle")["period"] == 3
    assert only(attractors("logistic_map", r=4), kind="chaos")["lyapunov"] == approx(
        np.log(2), abs=0.01
    )
    assert list(attractors("logistic_map", r=4.2)["name"]) == ["extinction"]


def test_henon_map_has_one_strange_attractor_and_escape():
    found = attractors("henon")
    assert list(found["kind"]) == ["chaos", "diverged"]
    assert found["lyapunov"][0] == approx(0.419, abs=0.015)


def test_delayed_logistic_map_gains_an_invariant_circle_at_two():
    assert only(attractors("delayed_logistic", r=1.9), name="coexistence")["N"] == approx(
        1 - 1 / 1.9
    )
    assert only(attractors("delayed_logistic", r=2.1), kind="quasiperiodic")["lyapunov"] == approx(
        0, abs=1e-3
    )


@pytest.mark.parametrize(("mu", "period"), [(1, 6.6632868593), (10, 19.0783695669)])
def test_van_der_pol_period(mu, period):
    (cycle,) = attractors("van_der_pol", 16, μ=mu).to_dict("records")
    assert (cycle["kind"], cycle["period"], cycle["fraction"]) == (
        "cycle",
        approx(period, rel=1e-7),
        1,
    )


def test_rosenzweig_macarthur_across_its_hopf_point():
    (rest,) = attractors("rosenzweig_macarthur", 16, K=2).to_dict("records")
    assert (rest["kind"], rest["N"], rest["P"]) == ("equilibrium", 1, 1)
    (cycle,) = attractors("rosenzweig_macarthur", 16, K=3.05).to_dict("records")
    assert (cycle["kind"], cycle["period"]) == ("cycle", approx(2 * np.pi * np.sqrt(6), rel=0.02))
    assert list(attractors("rosenzweig_macarthur", 16, K=0.5)["survivors"]) == ["N"]


def test_brusselator_period():
    assert only(attractors("brusselator", 16), kind="cycle")["period"] == approx(7.1569, abs=1e-4)


def test_two_nested_cycles_are_each_counted_once():
    rate = "(1 - x^2 - y^2)*(4 - x^2 - y^2)*(9 - x^2 - y^2)/100"
    nested = make_model(
        "flow", {"x": f"x*{rate} - y", "y": f"y*{rate} + x"}, {"x": [-3, 3], "y": [-3, 3]}
    )
    found = attractors(nested, 96)
    assert sorted(np.hypot(found["x"], found["y"])) == approx([1, 3])
    assert sorted(found["fraction"]) == approx([np.pi / 9, 1 - np.pi / 9], abs=0.005)
    assert list(found["period"]) == approx([2 * np.pi] * 2)


def test_budworm_has_a_refuge_and_an_outbreak():
    found = attractors("budworm", 1000)
    assert list(found["N"]) == approx([4 - np.sqrt(11), 4 + np.sqrt(11)])
    assert list(found["fraction"]) == approx([0.2, 0.8], abs=1e-3)


def test_epidemic_ends_on_a_line_of_equilibria():
    analysis = analyze(model("sir"), grid=24)
    assert list(analysis.attractors["name"]) == ["line of equilibria"]
    assert "line of equilibria" in list(analysis.equilibria["note"])
    assert "a line of equilibria from (0, 0) to (1, 0)" in analysis.summary()


def test_nicholson_bailey_has_no_attractor_and_underflow_is_not_extinction():
    analysis = analyze(model("nicholson_bailey"), grid=48)
    inner = only(analysis.equilibria, type="unstable focus")
    assert (inner["H"], inner["P"]) == approx((20 * np.log(2), 10 * np.log(2)))
    assert set(analysis.attractors["kind"]) == {"diverged", "undecided"}


def test_an_attractor_outside_the_window():
    (found,) = attractors("gompertz").to_dict("records")
    assert (found["N"], found["lyapunov"], found["fraction"]) == (approx(50), approx(-0.3), 1)


def test_neutral_cycles_are_closed_orbits():
    assert list(attractors("lotka_volterra", 16)["kind"]) == ["closed orbits"]


@pytest.mark.parametrize(
    ("equations", "window", "expected"),
    [
        # Holling–Tanner, which has a pole all along one axis.
        ({"x": "x*(1 - x) - x*y/(x + 0.1)", "y": "0.1*y*(1 - y/x)"}, [0, 1], ["cycle"]),
        # Ratio-dependent predation, which is undefined at the origin that it falls to.
        (
            {"x": "x*(1 - x) - 2.5*x*y/(x + y)", "y": "-y/2 + 0.8*x*y/(x + y)"},
            [0, 1],
            ["equilibrium"],
        ),
        # Measles, whose troughs are so deep that a careless step jumps the next outbreak.
        ({"x": "(1 - x)/70 - 500*x*y", "y": "500*x*y - (50 + 1/70)*y"}, [0, 1], ["equilibrium"]),
        ({"x": "-x^3", "y": "-y^3"}, [-1, 1], ["equilibrium"]),
        # Constant harvest, which blows up in finite time if x may go below zero.
        ({"x": "x*(1 - x) - 0.16"}, [-1, 1], ["equilibrium", "diverged"]),
    ],
)
def test_awkward_flows(equations, window, expected):
    awkward = make_model("flow", equations, dict.fromkeys(equations, window))
    assert list(attractors(awkward, 128)["kind"]) == expected


def test_nan_is_a_label():
    found = attractors(make_model("map", {"x": "sqrt(x - 0.5) + 0.5"}, {"x": [0, 2]}), 100)
    assert dict(zip(found["name"], found["fraction"], strict=True)) == {
        "persistence": 0.75,
        "not a number": 0.25,
    }
    assert only(found, name="not a number")["kind"] == "undecided"


def test_resilience_in_closed_form():
    """Two independent populations with thresholds 0.3 and 0.6."""
    equations = {"x": "x*(x - 0.3)*(1 - x)", "y": "y*(y - 0.6)*(1 - y)"}
    analysis = analyze(make_model("flow", equations, {"x": [0, 1.2], "y": [0, 1.2]}), grid=128)
    both = only(analysis.resilience, name="coexistence")
    assert both["fraction"] == approx(0.375, abs=both["fraction_error"])
    assert both["return_time"] == approx(2.5)
    assert (both["shock_to_loss"], both["shock_to_extinction"]) == approx(
        (0.4, np.hypot(0.7, 0.4)), abs=1e-3
    )
    assert analysis.boundary["uncertainty_exponent"][0] == approx(1, abs=0.1)


def test_time_to_converge_in_closed_form():
    analysis = analyze(make_model("flow", {"x": "-x"}, {"x": [0, 1]}))
    assert analysis.resilience["time_to_converge"][0] == approx(np.log(0.5 / 0.01), rel=0.1)


def test_basin_entropy_in_closed_form():
    """One box in twenty holds the boundary, with two starts on one side and three on the other."""
    boundary = analyze(
        make_model("flow", {"x": "x*(x - 0.32)*(1 - x)"}, {"x": [0, 1]}), grid=100
    ).boundary
    mixed = -(0.4 * np.log(0.4) + 0.6 * np.log(0.6))
    assert (boundary["basin_entropy"][0], boundary["boundary_entropy"][0]) == approx(
        (mixed / 20, mixed)
    )


def test_a_riddled_boundary_has_a_small_uncertainty_exponent():
    assert (
        analyze(model("kang").with_values(b=12), grid=64).boundary["uncertainty_exponent"][0] < 0.2
    )
