"""Models on which a doomed population could pass for a survivor, or an answer be left open.

The right values are closed forms, or come from plain SciPy and NumPy runs.
"""

import re

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from allee_atlas import InputError, analyze, load_model, orbit, sweep
from allee_atlas.dynamics.attractors import reasons
from allee_atlas.dynamics.basins import compute_basins, label_starts
from allee_atlas.dynamics.equilibria import find_equilibria
from support import make_model, model


def flow(window, **equations):
    return make_model("flow", equations, dict(zip(equations, window, strict=True)))


def mapping(window, **equations):
    return make_model("map", equations, dict(zip(equations, window, strict=True)))


def shares(of, grid=64):
    found = analyze(of, grid=grid).attractors
    return {row.name: row.fraction for row in found.itertuples() if row.fraction}


CYCLE_BY_A_THRESHOLD = {
    "N": "N*(2.6 - 0.19*N)*(N - 0.03)/(N + 0.003) - 800*N*P/(1.5 + N)",
    "P": "3.2*N*P/(1.5 + N) - 2.2*P",
}
RATIO_DEPENDENT = {"x": "x*(1 - x) - 2*x*y/(x + y)", "y": "0.7*x*y/(x + y) - 0.5*y"}
PARASITOID = {"H": "H*exp(1 - H - 4*P)", "P": "H*(1 - exp(-4*P))"}
CENTRE = {"x": "0.2*x - 0.2*x*y", "y": "0.2*x*y - 0.2*y"}
SLIDING = {"x": "3*y/(1 + y) - 2*x", "y": "x - y - heav(y - 0.3)*y"}
HARVEST = "N*(N/2 - 1)*(1 - N/10) - 1"


def test_a_cycle_that_passes_close_to_the_threshold():
    analysis = analyze(flow([[0, 20], [0, 0.03]], **CYCLE_BY_A_THRESHOLD), grid=128)
    found = analysis.attractors.set_index("name")
    assert found["fraction"]["extinction"] == approx(0.537, abs=0.005)
    assert found["kind"]["coexistence"] == "cycle"
    # The cycle's lowest prey is 0.0402, and the threshold 0.03; a few more predators suffice.
    assert 0 < analysis.resilience.set_index("name")["shock_to_loss"]["coexistence"] < 0.0102


def test_a_window_that_leaves_out_the_origin():
    found = shares(model("kang").with_values(b=9).with_window((0.1, 3), (0.1, 3)), 256)
    assert (found["extinction"], found["y alone"]) == approx((0.712, 0.070), abs=0.003)


def test_a_catch_that_no_stock_can_bear():
    (found,) = analyze(flow([[0, 12]], N="N*(N/2 - 1)*(1 - N/10) - 6")).attractors.itertuples()
    assert (found.name, found.fraction, found.N) == ("extinction", 1, 0)


@pytest.mark.parametrize("low", [0, 5])
def test_a_catch_that_a_large_stock_can_bear(low):
    _, threshold, level = np.sort(np.roots([-1 / 20, 0.6, -1, -1]))
    analysis = analyze(flow([[low, 12]], N=HARVEST))
    extinction, persistence = analysis.resilience.itertuples()
    assert extinction.fraction == approx(0 if low else threshold / 12, abs=5e-4)
    assert (persistence.name, persistence.shock_to_loss) == (
        "persistence",
        approx(level - threshold, rel=1e-4),
    )


def test_an_origin_where_the_field_is_undefined_attracts():
    """Bisecting the boundary with SciPy on 40 columns gives 73.87%."""
    found = shares(flow([[0, 1.2]] * 2, **RATIO_DEPENDENT), 128)
    assert found == approx({"extinction": 0.7387, "coexistence": 0.2613}, abs=0.003)


@pytest.mark.parametrize(
    "parasitism",
    [
        "H*(1 - exp(-4*P))",
        "H - H*exp(-4*P)",
        "H*(1 - (1 + 4*P/50)^(-50))",
        "H*log(1 + 4*P)/(1 + P)",
    ],
)
def test_a_rare_parasitoid_is_not_rounded_away(parasitism):
    rare = mapping([[0, 2.5], [0, 1.5]], **{**PARASITOID, "P": parasitism})
    assert orbit(rare, [1, 1e-30], [1])[1, 0] == approx(4e-30, rel=1e-12, abs=0)
    assert shares(rare) == {"coexistence": 1}


@pytest.mark.parametrize("damping", ["0.01", "1e-6"])
def test_a_weak_focus(damping):
    weak = flow([[0, 110], [0, 80]], x=f"x - x*y - {damping}*x^2", y="x*y - y")
    (found,) = analyze(weak, grid=48).attractors.itertuples()
    assert (found.kind, found.fraction, found.y) == ("equilibrium", 1, approx(1 - float(damping)))


def test_closed_orbits_are_reported_and_drawn():
    analysis = analyze(flow([[0, 3]] * 2, **CENTRE), grid=48)
    assert analysis.attractors[["name", "survivors", "fraction"]].to_numpy().tolist() == [
        ["closed orbits", "x+y", 1]
    ]
    lines = analysis.portrait().axes[0].lines
    loops = [line.get_xydata().T for line in lines if line.get_label() == "closed orbit"]
    assert len(loops) >= 4
    for x, y in loops:
        assert np.ptp(x - np.log(x) + y - np.log(y)) < 1e-8


@pytest.mark.parametrize(
    "step",
    ["heav(y - 0.3)", "(1 + abs(y - 0.3)/(y - 0.3))/2", "(y - 0.3 + abs(y - 0.3))/(2*y - 0.6)"],
)
def test_motion_slides_along_a_switch(step):
    analysis = analyze(flow([[0, 2]] * 2, x=SLIDING["x"], y=f"x - y - {step}*y"), grid=24)
    (found,) = analysis.attractors.itertuples()
    assert (found.fraction, found.x, found.y) == approx((1, 0.45 / 1.3, 0.3), rel=1e-6)
    assert "slides along a switch" in analysis.summary()


@pytest.mark.parametrize(
    ("of", "expected"),
    [
        # The other species carries on.
        (flow([[0, 1], [0, 2]], x="x*(1 - x) - 0.3", y="y*(1 - y + x)"), {"y alone": 1}),
        (flow([[0, 1], [1, 2]], x="x*(1 - x) - 2*sqrt(x)*y", y="y*(1 - y)"), {"y alone": 1}),
        # The predator's equation is singular where the prey runs out.
        (flow([[0, 1]] * 2, x="x*(1 - x) - x*y - 0.3", y="y*(1 - y/x)/2"), {"extinction": 1}),
        # A slow passage, just past the fold.
        (flow([[0, 1]], x="x*(1 - x) - 0.25000001"), {"extinction": 1}),
        (flow([[0, 1]], x="x*(1 - x) - 0.25"), {"extinction": 0.5, "persistence": 0.5}),
        # With thresholds at 1/4 and at 1: a quota, and a root of what it leaves.
        (mapping([[0, 1]], x="10*(x - 0.2 + abs(x - 0.2))/2/(1 + 4*x)"), {"extinction": 0.25}),
        (
            mapping([[0, 4], [0, 1]], x="4*(x - 15/16)^0.5", y="y*exp(1 - y - (x - 15/16)^0.5)"),
            {"y alone": 0.25, "x alone": 0.75},
        ),
        # The square of what a quota overdraws is no stock. The threshold is at 1.
        (mapping([[0, 4]], x="5*(x - 0.5)^2/(1 + (x - 0.5)^2)"), {"extinction": 0.25}),
        # A fall to 1e-2000 is no death.
        (mapping([[0, 3000]], x="x*exp(1.5*(1 - x))"), {"persistence": 1}),
        # Past the crisis at 9.277386, after thousands of steps of apparent chaos.
        (model("kang_17").with_values(b=9.277387), {"extinction": 1}),
    ],
)
def test_zero_is_extinction_and_small_is_not(of, expected):
    found = shares(of, 32)
    assert {name: found.get(name) for name in expected} == expected


def test_an_orbit_stays_at_zero_and_recovers_from_underflow():
    path = orbit(flow([[0, 1]] * 2, x="y - 1", y="1"), [0.1, 0], [0.05, 0.5, 5])
    np.testing.assert_allclose(path, [[0.05125, 0, 0], [0.05, 0.5, 5]])
    assert orbit(mapping([[0, 1]], x="0.5 - x"), [0.7], range(4)).tolist() == [[0.7, 0, 0, 0]]
    ricker = orbit(mapping([[0, 3]], x="x*exp(1.5*(1 - x))"), [1000], [1, 2000])
    assert ricker.tolist() == [[0, approx(1)]]


def test_a_threshold_far_below_the_window():
    tiny = flow([[0, 1]], x="x*(x - 1e-25)*(1 - x)/(x + 1e-25)")
    attractors = compute_basins(tiny, 16).attractors
    labels = label_starts(tiny, attractors, np.array([[0.9e-25, 1.1e-25]]))
    assert [attractors[label].name for label in labels] == ["extinction", "persistence"]


def test_a_line_of_equilibria_outside_the_window():
    neutral = flow([[0.8, 2]] * 2, x="x*(1 - x - y)", y="2*y*(1 - x - y)*exp(-x)")
    assert shares(neutral, 16) == {"line of equilibria": 1}


def test_a_window_padded_below_zero_rescues_nobody():
    """The variables are then no populations, but an orbit must still not jump across zero."""
    padded = flow([[-0.1, 1.2]] * 2, **RATIO_DEPENDENT)
    assert (orbit(padded, [0.1, 1], np.linspace(0, 200, 50)) > 0).all()


def test_cohorts_that_take_turns():
    biennial = mapping([[0, 4], [0, 3]], J="6*A^2/(0.1 + A)*exp(-A)", A="J/2")
    cycle = analyze(biennial, grid=32).attractors.query("kind == 'cycle'").iloc[0]
    adults = brentq(lambda a: 3 * a / (0.1 + a) * np.exp(-a) - 1, 0.5, 2)
    assert (cycle["period"], cycle["J"], cycle["A"]) == (2, 0, approx(adults))


def test_a_file_can_say_which_variables_are_populations():
    written = {
        "kind": "flow",
        "equations": {"N": "N*(1 - N)", "T": "-1 - T"},
        "window": {"N": [0, 2], "T": [0, 1]},
    }
    assumed = analyze(load_model(written), grid=16)
    assert list(assumed.attractors["name"]) == ["N alone"]
    assert "list the model's `populations`" in assumed.summary()
    (told,) = analyze(
        load_model({**written, "populations": ["N"]}), grid=16
    ).attractors.itertuples()
    assert (told.name, told.survivors, told.T) == ("persistence", "N", -1)

    stock = {"kind": "flow", "equations": {"N": HARVEST}, "window": {"N": [-3, 12]}}
    found = analyze(load_model({**stock, "populations": "N"}))
    assert list(found.attractors["name"]) == ["extinction", "persistence"]
    assert found.equilibria["N"].min() > 0
    with pytest.raises(InputError, match="populations: unknown variable 'n'"):
        load_model({**stock, "populations": ["n"]})


@pytest.mark.parametrize(
    ("kind", "equations", "tops"),
    [
        ("flow", CYCLE_BY_A_THRESHOLD, [20, 0.03]),
        ("flow", RATIO_DEPENDENT, [1.2, 1.2]),
        ("flow", CENTRE, [3, 3]),
        ("flow", {"x": "x*(1 - x) - x*y", "y": "2*x*y - 0.3*y - 0.05"}, [1.2, 1.5]),
        ("flow", {"x": "x*(1 - x) - y*(1 - exp(-3*x))", "y": "y*(y*x/(y + 0.01) - 0.5)"}, [2, 1]),
        (
            "map",
            {"H": "H*exp((1 - H)*(H - 0.1)/(H + 0.1) - 2*P)", "P": "H*(1 - exp(-2*P))"},
            [2, 1],
        ),
    ],
)
def test_units_order_and_window_change_nothing(kind, equations, tops):
    names = list(equations)
    starts = np.array(tops)[:, None] * np.random.default_rng(0).random((2, 200))

    def answers(units, pace, order, window):
        scaled_names = rf"\b({'|'.join(names)})\b", r"(\1/\1_unit)"
        texts = {
            name: f"pace*{name}_unit*({re.sub(*scaled_names, text)})"
            for name, text in list(equations.items())[order]
        }
        sides = {
            n: [end * u * top for end in window]
            for n, u, top in zip(names, units, tops, strict=True)
        }
        values = {f"{name}_unit": unit for name, unit in zip(names, units, strict=True)}
        scaled = make_model(kind, texts, sides, pace=pace if kind == "flow" else 1, **values)
        attractors = compute_basins(scaled, 8).attractors
        labels = label_starts(scaled, attractors, (starts * np.array(units)[:, None])[order])
        found = find_equilibria(scaled)
        assert labels.min() >= 0
        fates = [(attractors[label].kind, set(attractors[label].survivors)) for label in labels]
        return fates, sorted(e.type for e in (*found, *found.beyond))

    usual = answers([1, 1], 1, slice(None), (0, 1))
    assert answers([1e-6, 1e9], 1e4, slice(None, None, -1), (0.6, 0.7)) == usual
    assert answers([1e9, 1e-6], 1e-4, slice(None), (0, 1e-3)) == usual


def test_a_stiff_cycle_has_its_known_period():
    stiff = flow([[-3, 3]] * 2, x="v", v="1000*(1 - x^2)*v - x")
    (found,) = analyze(stiff, grid=12).attractors.itertuples()
    assert (found.fraction, found.period) == (1, approx(1614.401, rel=1e-6))


def test_a_stiff_flow_has_the_fates_and_orbits_that_scipy_finds():
    def field(_, state):
        x, y = np.exp(state)
        return [1e6 * ((1 - x) * (x - 0.1) - y), x - 0.7]

    def plain(start, time):
        run = solve_ivp(field, (0, time), np.log(start), "LSODA", rtol=1e-11, atol=1e-11)
        return np.exp(run.y[:, -1])

    stiff = flow([[0, 1.2], [0, 0.4]], x="1e6*x*((1 - x)*(x - 0.1) - y)", y="y*(x - 0.7)")
    basins = compute_basins(stiff, 6)
    starts = np.array(np.meshgrid(*basins.axes)).reshape(2, -1).T
    expected = ["coexistence" if plain(start, 100)[0] > 0.1 else "extinction" for start in starts]
    assert [basins.names[label] for label in basins.labels.ravel()] == expected
    np.testing.assert_allclose(orbit(stiff, [0.9, 0.01], [8])[:, 0], plain([0.9, 0.01], 8), 1e-7)


def test_two_cycles_close_together():
    """Circles of squared radius 0.49 and 0.51; the inner one bounds the origin's basin."""
    rate = "(-0.2499 + (x^2 + y^2) - (x^2 + y^2)^2)"
    found = analyze(flow([[-1, 1]] * 2, x=f"x*{rate} - y", y=f"y*{rate} + x"), grid=128).attractors
    assert list(np.hypot(found["x"], found["y"])) == approx([0, 0.51**0.5])
    assert found["fraction"][0] == approx(np.pi * 0.49 / 4, abs=0.003)


@pytest.mark.parametrize(("d", "kinds"), [(0.65, 1), (0.64999, 2), (0.61157, 2), (0.61156, 1)])
def test_from_a_hopf_point_to_the_collapse(d, kinds):
    """The cycle is born at d = 0.65, and destroyed at 0.6115648."""
    prey = flow([[0, 1.2], [0, 0.4]], N="N*(N - 0.3)*(1 - N) - N*P", P=f"P*(N - {d})")
    found = analyze(prey, grid=24).attractors
    assert list(found["name"]) == ["extinction", "coexistence"][: 1 + (d > 0.6115648)]
    assert found["kind"].nunique() == kinds


@pytest.mark.parametrize(
    ("of", "reason"),
    [
        (flow([[0, 2]], x="1/(1 - x)"), reasons.SINGULAR),
        (flow([[0, 2]] * 2, x="-abs(x^2 - 1)/(x - 1)", y="(1 - y)/100"), reasons.SLIDING),
        (model("nicholson_bailey"), reasons.TROUGHS),
        (mapping([[0.2, 5]] * 2, x="y", y="(2 + y)/x"), reasons.UNDAMPED),
        (mapping([[0, 1]], x="x + 1"), reasons.GROWING),
        (mapping([[0, 1]], x="x + 1e-8*(2 - x)"), reasons.SLOW),
        (mapping([[1, 2]], x="sqrt(x - 1.5) + 1.5"), reasons.UNDEFINED),
    ],
)
def test_what_is_left_open_gives_its_reason(of, reason):
    assert f"({reason})" in analyze(of, grid=12).summary()


def test_results_say_what_was_checked_and_claim_no_certainty():
    logistic = flow([[0, 2]], x="x*(1 - x)")
    summary = analyze(logistic).summary()
    assert "100% ± 0.02" in summary and re.search(r"Check: \d\d+ starts were checked", summary)
    study = sweep(model("budworm"), [{"r": 0.2}, {"r": 0.5}])
    assert (study["attractors"]["fraction_error"] > 0).all()
    assert (study["regimes"]["starts_checked"] >= 32).all()
