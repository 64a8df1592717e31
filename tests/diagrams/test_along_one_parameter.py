import re

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from allee_atlas import analyze, diagram, load_model, sweep
from support import make_model, model

RADIUS = "(x^2 + y^2)"
RINGS = {"x": f"m*x - y + x*({RADIUS} - {RADIUS}^2)", "y": f"x + m*y + y*({RADIUS} - {RADIUS}^2)"}
COLLAPSE = {"x": "x*(x - 0.3)*(1 - x) - x*y", "y": "y*(x - m)"}

# Kind, equations in x, y and m, window, range, and the events.
KNOWN = {
    "harvested fish": (
        "flow",
        {"x": "x*(1 - x/1e6) - 1e-5*x*y - m", "y": "y*(1e-6*x - 0.2 - 1e-5*y)"},
        [(0, 1e6), (0, 2e5)],
        (5e4, 3e5),
        [
            ("transcritical", 160_000),
            ("heteroclinic", 168_694.8),  # these two are held against shooting below
            ("homoclinic", 170_160.53),
            ("Hopf", 175_000),
            ("fold", 180_000),
            ("fold", 250_000),
        ],
    ),
    "unlike scales": (
        "flow",
        {"x": "x*(1 - x) - m", "y": "y*(1 - y/10000)"},
        [(0, 1), (0, 20_000)],
        (0.1, 0.4),
        [("fold", 0.25), ("fold", 0.25)],
    ),
    "host and parasitoid": (
        "map",
        {"x": "x*exp(1 - x - m*y)", "y": "x*(1 - exp(-m*y))"},
        [(0, 2.5), (0, 1.5)],
        (0.7, 1.4),
        [("transcritical", 1)],
    ),
    "collapse": (
        "flow",
        COLLAPSE,
        [(0, 1.2), (0, 0.4)],
        (0.5, 0.8),
        [("heteroclinic", 0.6115648), ("Hopf", 0.65)],
    ),
    "two rings": (
        "flow",
        RINGS,
        [(-2, 2), (-2, 2)],
        (-0.5, 0.2),
        [("fold of cycles", -0.25), ("Hopf", 0)],
    ),
    "crisis": (
        "map",
        {"x": "x*exp(4.5*(1 - x) - 5/(1 + m*x))"},
        [(0, 3)],
        (8.5, 10),
        [("boundary crisis", 9.277386)],
    ),
}


def in_units(name, across, upward, rate, parameter):
    """The same model, with each of these as the new size of what was 1."""
    kind, equations, window, span, events = KNOWN[name]
    units = {"x": across, "y": upward, "m": parameter}
    rate = rate if kind == "flow" else 1

    def converted(text):
        return re.sub(r"\b[xym]\b", lambda match: f"({match[0]}/{units[match[0]]})", text)

    return (
        make_model(
            kind,
            {x: f"{rate}*{units[x]}*({converted(f)})" for x, f in equations.items()},
            {
                x: [units[x] * end for end in ends]
                for x, ends in zip(equations, window, strict=True)
            },
            m=parameter * span[1],
        ),
        [parameter * end for end in span],
        [(event, parameter * value) for event, value in events],
    )


def located(of, name, span):
    found = diagram(of, {name: span}).bifurcations
    return list(zip(found["event"], found[name], strict=True))


@pytest.mark.parametrize("units", [(1, 1, 1, 1), (3e7, 2e-5, 4e3, 7e-6)], ids=["plain", "scaled"])
@pytest.mark.parametrize("name", KNOWN)
def test_known_bifurcations_in_any_units(name, units):
    scaled, span, events = in_units(name, *units)
    found = diagram(scaled, {"m": span}).bifurcations
    found = found[~((found["period"] > 1) & scaled.is_map)]
    assert list(zip(found["event"], found["m"], strict=True)) == [
        (event, approx(value, rel=1e-4 if "crisis" in event else 1e-6, abs=1e-12 * units[3]))
        for event, value in events
    ]


def test_a_sweep_of_two_sets_finds_all_that_lies_between_them():
    fish, span, events = in_units("harvested fish", 1, 1, 1, 1)
    found = sweep(fish, [{"m": end} for end in span], grid=4)["bifurcations"]
    assert list(found["m"]) == approx([value for _, value in events])


@pytest.mark.parametrize(("from_the_axis", "value"), [(False, 0.17016053), (True, 0.1686948)])
def test_the_connections_of_the_fish_agree_with_shooting(from_the_axis, value):
    def separatrix(m, saddle, way):
        """Where it first comes beside the focus, on the far side."""
        x, y = saddle
        values, vectors = np.linalg.eig([[1 - 2 * x - y, -x], [y, x - 0.2 - 2 * y]])
        vector = vectors[:, np.argmax(way * values)]
        start = saddle + 1e-8 * vector * np.sign(vector[int(y == 0)])

        def beside(_, z):
            return z[1] - (1.2 + np.sqrt(1.44 - 8 * m)) / 4 + 0.2

        def flow(_, z):
            return way * z * [1 - z[0] - z[1] - m / z[0], z[0] - 0.2 - z[1]]

        beside.direction, beside.terminal = way, True
        run = solve_ivp(flow, (0, 5000), start, "DOP853", events=beside, rtol=1e-12, atol=1e-14)
        return run.y[0, -1]

    def miss(m):
        x = (1.2 - np.sqrt(1.44 - 8 * m)) / 4
        inner, outer = np.array([x, x - 0.2]), np.array([0.5 + np.sqrt(0.25 - m), 0])
        return separatrix(m, outer if from_the_axis else inner, 1) - separatrix(m, inner, -1)

    assert brentq(miss, value - 3e-4, value + 3e-4, xtol=1e-11) == approx(value, rel=3e-7)


def test_nagumos_front_has_one_speed_each_way():
    equations = {"x": "y", "y": "-c*y - x*(1 - x)*(x - 0.3)"}
    front = make_model("flow", equations, {"x": [-0.5, 1.5], "y": [-1, 1]}, c=0)
    found = diagram(front, {"c": (-1, 0.9)}).bifurcations.query("event == 'heteroclinic'")
    assert list(found["c"]) == approx([-0.4 / np.sqrt(2), 0.4 / np.sqrt(2)])


def test_cycles_have_their_radius_period_and_multiplier():
    found = diagram(in_units("two rings", 1, 1, 1, 1)[0], {"m": (-0.5, 0.2)})
    assert list(found.bifurcations["detail"]) == ["", "subcritical"]
    cycles = found.branches.query("kind == 'cycle'")
    square = cycles["x_max"].to_numpy() ** 2
    assert cycles["m"].to_numpy() == approx(square**2 - square, abs=1e-6)
    assert cycles["period"].to_numpy() == approx(2 * np.pi)
    assert cycles["multiplier"].to_numpy() == approx(
        np.exp(4 * np.pi * (square - 2 * square**2)), rel=1e-4
    )
    assert set(cycles["type"][square > 0.501]) == {"stable"}
    assert set(cycles["type"][(square > 0) & (square < 0.499)]) == {"unstable"}


def test_a_cycle_closes_under_scipy():
    branches = diagram(model("allee_prey"), {"d": (0.62, 0.7)}).branches
    for cycle in branches.query("kind == 'cycle' and type == 'stable'")[::6].itertuples():
        run = solve_ivp(
            lambda _, z, d=cycle.d: [z[0] * ((z[0] - 0.3) * (1 - z[0]) - z[1]), z[1] * (z[0] - d)],
            (0, cycle.period), [cycle.N, cycle.P], method="DOP853", rtol=1e-11, atol=1e-13,
        )  # fmt: skip
        assert run.y[:, -1] == approx([cycle.N, cycle.P], rel=1e-5)


def test_an_isolated_branch_that_lies_between_the_simulated_values():
    isola = make_model("flow", {"x": "1e-4 - (x - 1)^2 - (a - 0.43)^2"}, {"x": [0, 3]}, a=0)
    assert located(isola, "a", (0, 1)) == [("fold", approx(0.42)), ("fold", approx(0.44))]


def test_cycles_that_no_hopf_point_leads_to():
    growth = f"(0.04 - ({RADIUS} - 1)^2 - a^2)"
    isola = make_model(
        "flow", {"x": f"x*{growth} - y", "y": f"x + y*{growth}"}, {"x": [-2, 2], "y": [-2, 2]}, a=0
    )
    assert located(isola, "a", (-1, 1)) == [("fold of cycles", approx(a)) for a in (-0.2, 0.2)]


def test_a_saddle_node_on_a_cycle():
    equations = {"x": f"x*(1 - {RADIUS}) - y*(a - x)", "y": f"y*(1 - {RADIUS}) + x*(a - x)"}
    circle = make_model("flow", equations, {"x": [-2, 2], "y": [-2, 2]}, a=2)
    found = diagram(circle, {"a": (0.5, 2)}).bifurcations
    assert found[["a", "event", "detail"]].to_numpy().tolist() == [
        [approx(1), "fold", "on a cycle"]
    ]


def test_a_homoclinic_orbit_that_passes_close_to_an_axis_is_no_heteroclinic_one():
    equations = {"x": "x - x*y/(1 + a*x) - 0.01*x^2", "y": "-y + x*y/(1 + a*x) - 0.0065*y^2"}
    bazykin = make_model("flow", equations, {"x": [0, 100], "y": [0, 40]}, a=0.85)
    events = [event for event, _ in located(bazykin, "a", (0.8, 0.9))]
    assert "heteroclinic" not in events and events.count("fold") == 2


def test_the_crisis_of_henons_map():
    found = diagram(model("henon"), {"a": (1.35, 1.5)}).bifurcations
    assert found["a"][found["event"] == "boundary crisis"].min() == approx(1.4269211, rel=1e-5)
    assert "unexplained" not in set(found["event"])


def test_a_change_that_nothing_explains_is_bracketed():
    # The origin, where the model is not smooth, attracts once a exceeds the two rates, 1 + 0.5.
    equations = {"x": "x*(1 - x) - a*x*y/(x + y)", "y": "0.7*x*y/(x + y) - 0.5*y"}
    ratio = make_model("flow", equations, {"x": [0, 1.2], "y": [0, 1.2]}, a=2)
    (row,) = sweep(ratio, [{"a": 1}, {"a": 1.9}], grid=4)["bifurcations"].itertuples()
    low, high = map(
        float, re.fullmatch(r"extinction begins .* (\S+) and (\S+)", row.detail).groups()
    )
    assert row.event == "unexplained" and 1.49 < low <= 1.5 <= high < 1.51


def test_a_seasonal_harvest_folds_where_its_two_periodic_orbits_meet():
    seasons = {"equations": {"dN/dt": "N*(1 - N) - h*(1 + sin(2*pi*t))"}, "period": 1}
    harvested = load_model(seasons | {"parameters": {"h": 0.1}, "window": {"N": [0, 1.2]}})
    ((event, value),) = located(harvested, "h", (0.1, 0.3))

    # With N = 1/2 + u'/u this is Hill's equation, whose two periodic solutions meet at trace 2.
    def excess(h):
        def hill(t, z):
            return np.r_[z[2:], (0.25 - h * (1 + np.sin(2 * np.pi * t))) * z[:2]]

        end = solve_ivp(hill, (0, 1), [1, 0, 0, 1], rtol=1e-12, atol=1e-14).y[:, -1]
        return end[0] + end[3] - 2

    assert (event, value) == ("fold", approx(brentq(excess, 0.2, 0.3), rel=1e-6))


def test_branches_hold_the_equilibria_of_a_full_analysis():
    chosen = model("kang").with_values(b=3)
    branches = diagram(chosen, {"a": (0.5, 3)}).branches
    last = branches[(branches["a"] == 3) & (branches["kind"] == "equilibrium")]
    exact = analyze(chosen.with_values(a=3), grid=2).equilibria
    columns = ["x", "y", "eigenvalue1_real", "eigenvalue2_real"]
    last, exact = (each.round(6).sort_values(columns) for each in (last, exact))
    assert list(last["type"]) == list(exact["type"])
    assert last[columns].to_numpy() == approx(exact[columns].to_numpy(), abs=1e-5)


def test_a_range_that_starts_where_the_model_is_degenerate():
    equations = ["u' = -u*v^2 + F*(1 - u)", "v' = u*v^2 - (F + 0.05)*v"]
    found = located(load_model({"equations": equations, "parameters": {"F": 0}}), "F", (0, 0.3))
    folds = [value for event, value in found if event == "fold"]
    assert folds == approx(np.sort(np.roots([4, 8 * 0.05 - 1, 4 * 0.05**2])))
    assert [event for event, _ in found] == ["fold", "Hopf", "homoclinic", "fold"]


def test_a_crisis_of_one_attractor_while_another_lives_on():
    found = diagram(model("delayed_logistic"), {"r": (1.9, 2.3)}).bifurcations
    crises = found["r"][found["event"] == "boundary crisis"]
    assert crises.between(2.271, 2.2715).sum() == 1


def test_henons_variables_are_no_populations_even_with_no_window():
    equations = ["x(t+1) = 1 - a*x^2 + y", "y(t+1) = 0.3*x"]
    found = located(load_model({"equations": equations, "parameters": {"a": 1}}), "a", (0.1, 1))
    assert found == [("period doubling", approx(a)) for a in (0.3675, 0.9125)]


@pytest.mark.parametrize(
    ("equation", "values", "remark"),
    [("x*(sqrt(a^2 - 1) - x)", (-2, 2), ""), ("x*(1 - x) - a", (0.25, 0.25 + 1e-15), "too narrow")],
)
def test_a_sweep_lasts_whatever_lies_between_its_sets(equation, values, remark, caplog):
    awkward = make_model("flow", {"x": equation}, {"x": [0, 3]}, a=2)
    assert len(sweep(awkward, [{"a": a} for a in values], grid=4)["regimes"]) == 2
    assert remark in caplog.text


def test_a_fold_far_below_the_window():
    harvested = make_model("flow", {"x": "x*(1 - x/K) - 1"}, {"x": [0, 1e9]}, K=10)
    assert located(harvested, "K", (1, 1e9)) == [("fold", approx(4))]


def test_the_collapse_with_a_very_low_threshold():
    found = diagram(model("allee_prey").with_values(A=0.005), {"d": (0.1, 0.7)})
    assert found.bifurcations[["event", "detail"]].to_numpy().tolist() == [
        ["heteroclinic", "stable cycle"],
        ["Hopf", "supercritical"],
    ]
    assert not found.warnings


def test_mirrored_branches_are_those_that_are_followed():
    """With two names for the same number, the model is not symmetric as it is written."""

    def rivals(name):
        equations = {"x": "x*exp(r*(1 - x) - a*y)", "y": f"y*exp(r*(1 - y) - {name}*x)"}
        return make_model(
            "map", equations, {"x": [0, 2], "y": [0, 2]}, r=1, **{"a": 1.5, name: 1.5}
        )

    assert rivals("a").is_symmetric and not rivals("c").is_symmetric
    mirrored, followed = (
        diagram(rivals(name), {"r": (0.5, 2.68)}).bifurcations.round(6).sort_values(["r", "x"])
        for name in "ac"
    )
    assert len(mirrored) > 7 and list(mirrored["event"]) == list(followed["event"])
    assert mirrored[["r", "x", "y"]].to_numpy() == approx(followed[["r", "x", "y"]].to_numpy())
