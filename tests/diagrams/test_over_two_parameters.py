import numpy as np
import pytest
from pytest import approx

from allee_atlas import analyze, diagram, read_parts
from allee_atlas.analysis.diagrams.cutting import cut
from allee_atlas.analysis.diagrams.over import curves_over
from allee_atlas.dynamics.continuation.field import Field
from support import make_model, model

SQUARE = {"x": [-2, 2], "y": [-2, 2]}


def points(found, event, *columns):
    rows = found["bifurcations"]
    return rows.loc[rows["event"] == event, list(columns)].to_numpy().T


def test_the_cusp_of_the_budworm():
    found = curves_over(Field(model("budworm"), {"r": (0.1, 0.8), "K": (2, 30)}))
    assert points(found, "cusp", "r", "K", "N").ravel() == approx(
        np.sqrt([27 / 64, 27, 3]), rel=1e-7
    )
    r, capacity, n = points(found, "fold", "r", "K", "N")
    assert r == approx(2 * n**3 / (1 + n**2) ** 2) and capacity == approx(2 * n**3 / (n**2 - 1))


def test_three_curves_leave_a_bogdanov_takens_point():
    normal = make_model("flow", {"x": "y", "y": "a + b*x + x^2 - x*y"}, SQUARE, a=0, b=0)
    found = curves_over(Field(normal, {"a": (-0.1, 0.1), "b": (-0.3, 0.3)}))
    assert points(found, "Bogdanov–Takens", "a", "b").tolist() == [[0], [0]]
    a, b = points(found, "fold", "a", "b")
    assert a == approx(b**2 / 4, abs=1e-9)
    a, b = points(found, "Hopf", "a", "b")
    assert not a.any() and b.max() == 0  # and no neutral saddles beyond
    a, b = points(found, "homoclinic", "a", "b")
    assert (np.abs(a + 6 / 25 * b**2) <= 0.04 * np.abs(b) ** 3 + 1e-9).all()
    assert (b.min(), b.max()) == (-0.3, 0) and found["remarks"].empty


def test_a_fold_of_cycles_leaves_a_bautin_point():
    growth = "(a + b*(x^2 + y^2) - (x^2 + y^2)^2)"
    normal = make_model("flow", {"x": f"x*{growth} - y", "y": f"x + y*{growth}"}, SQUARE, a=0, b=1)
    found = curves_over(Field(normal, {"a": (-0.5, 0.2), "b": (-1, 1)}))
    assert points(found, "Bautin", "a", "b").tolist() == [[0], [0]]
    a, b = points(found, "fold of cycles", "a", "b")
    assert a == approx(-(b**2) / 4, abs=1e-6) and (b.min(), b.max()) == (0, 1)
    b, detail = points(found, "Hopf", "b", "detail")
    assert set(detail[b < 0]) == {"supercritical"} and set(detail[b > 0]) == {"subcritical"}


def test_a_curve_of_pitchforks_is_no_fold():
    equations = {"x": "(a - b^2)*(x - 1) - (x - 1)^3", "y": "x - y"}
    symmetric = make_model("flow", equations, SQUARE, a=0, b=0)
    found = curves_over(Field(symmetric, {"a": (-0.5, 1), "b": (-1, 1)}))
    a, b = points(found, "branch point", "a", "b")
    assert a == approx(b**2, abs=1e-8) and len(a) == len(found["bifurcations"])


def test_centres_make_no_hopf_curve():
    equations = {"x": "x*(a - y)", "y": "y*(x - b)"}
    centres = make_model("flow", equations, {"x": [0, 4], "y": [0, 4]}, a=1, b=1)
    assert curves_over(Field(centres, {"a": (0.5, 2), "b": (0.5, 2)}))["branches"].empty


def test_a_maps_curves_and_its_crisis():
    scaled = make_model("map", {"x": "1 - a*b*x^2"}, {"x": [-1.2, 1.2]}, a=1, b=1)
    found = diagram(scaled, {"a": (0.5, 2.5), "b": (0.9, 1.1)}).bifurcations
    product = found["a"] * found["b"]
    for period, value in ((1, 0.75), (2, 1.25)):
        flips = product[(found["event"] == "period doubling") & (found["period"] == period)]
        assert len(flips) > 5 and flips.to_numpy() == approx(value)
    crises = product[found["event"] == "boundary crisis"]
    assert len(crises) > 5 and crises.to_numpy() == approx(2, rel=1e-4)


@pytest.fixture(scope="module")
def collapse(results):
    return read_parts(results / "studies/collapse/data/study_classification.parquet")


def test_the_collapse_lies_where_a_line_across_it_finds_it(collapse):
    d, threshold = points(collapse, "Hopf", "d", "A")
    assert d == approx((1 + threshold) / 2)
    d, threshold = points(collapse, "heteroclinic", "d", "A")
    assert np.interp(0.3, np.sort(threshold), np.sort(d)) == approx(0.6115648, abs=1e-4)


def test_regions_hold_what_a_full_analysis_finds(collapse):
    labels, names = np.stack(collapse["grid"]["labels"]), collapse["outcomes"]["outcome"]
    rng = np.random.default_rng(5)
    for label, name in enumerate(names):
        row, column = rng.choice(np.argwhere(labels == label))
        values = {
            "d": collapse["grid_columns"]["position"][column],
            "A": collapse["grid"]["position"][row],
        }
        found = analyze(model("allee_predator_prey").with_values(values), grid=8).attractors
        assert name == " + ".join(
            found["name"] + np.where(found["kind"] == "cycle", " (cycle)", "")
        )
    assert len(names) == 4


def test_cells_are_cut_by_the_side_that_their_centres_lie_on():
    axis, angles = np.linspace(-2, 2, 40), np.linspace(0, 2 * np.pi, 400)
    ring, line = np.c_[np.cos(angles), np.sin(angles)], np.array([[0.33, -2.1], [0.33, 2.1]])
    patch, _ = cut([axis, axis], [ring, line])
    x, y = np.meshgrid(axis, axis)
    sides = 2 * (x * x + y * y < 1) + (x < 0.33)
    assert len(set(zip(patch.ravel(), sides.ravel(), strict=True))) == len(np.unique(patch)) == 4


def test_competitors_with_a_line_of_equilibria_have_no_fold():
    equations = {"x": "x*(1 - x - a*y)", "y": "y*(1 - y - b*x)"}
    rivals = make_model("flow", equations, {"x": [0, 2], "y": [0, 2]}, a=1, b=1)
    found = curves_over(Field(rivals, {"a": (0, 2), "b": (0, 2)}))["bifurcations"]
    assert set(found["event"]) == {"transcritical"}
    assert ((found["a"] == 1) | (found["b"] == 1)).all()


@pytest.mark.parametrize("unit", [1, 1e-4])
def test_the_speed_of_nagumos_front_is_a_curve_of_connections(unit):
    wave = make_model(
        "flow", {"x": f"y/{unit}", "y": f"-c*y - {unit}*x*(1 - x)*(x - a)"},
        {"x": [-0.5, 1.5], "y": [-unit, unit]}, a=0.3, c=0.1,
    )  # fmt: skip
    curves = curves_over(Field(wave, {"a": (0.1, 0.9), "c": (0.05, 0.5)}))["branches"]
    fronts = curves[curves["detail"] == "between saddles"]
    assert fronts["curve"].nunique() == 2
    assert list(fronts["c"]) == approx(list(2**0.5 * abs(0.5 - fronts["a"])), rel=2e-6)
    for _, front in fronts.groupby("curve"):
        assert [front["c"].min(), front["c"].max()] == approx([0.05, 0.5], rel=1e-5)
