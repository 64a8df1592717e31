import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from allee_atlas import orbit
from allee_atlas.dynamics.equilibria import find_equilibria
from allee_atlas.dynamics.lyapunov import lyapunov_exponents
from allee_atlas.dynamics.manifolds import has_separatrix, stable_manifold
from allee_atlas.dynamics.nullclines import nullclines
from allee_atlas.dynamics.orbits import advance, orbits
from support import make_model, model

POSITIVE = st.floats(0.05, 2)


def test_logistic_growth_matches_its_closed_form():
    times = np.linspace(0, 30, 61)
    np.testing.assert_allclose(
        orbit(model("anguelov_phiri_1"), [0.01], times)[0],
        1 / (1 + 99 * np.exp(-times)),
        rtol=1e-10,
    )


@settings(max_examples=15)
@given(POSITIVE, POSITIVE, POSITIVE, POSITIVE)
def test_a_flow_matches_scipy(x, y, alpha, mu):
    def field(_, state):
        return np.abs(state) ** (1 + alpha) * (1 + mu - state.sum()) - mu * state

    expected = solve_ivp(field, (0, 5), [x, y], "LSODA", rtol=1e-12, atol=1e-14).y[:, -1]
    found = orbit(model("anguelov_phiri").with_values(alpha=alpha, mu=mu), [x, y], [5])[:, 0]
    np.testing.assert_allclose(found, expected, rtol=1e-7, atol=1e-11)


@settings(max_examples=25)
@given(POSITIVE, POSITIVE)
def test_swapping_equal_species_swaps_the_orbit(x, y):
    one, other = orbits(model("kang"), [[x, y], [y, x]], np.arange(8)).transpose(1, 0, 2)
    np.testing.assert_allclose(one, other[::-1], rtol=1e-9)


def test_populations_stay_non_negative_and_axes_stay_invariant():
    starts = np.array([[0, 1e-9, 0.5, 0], [0.5, 1e-9, 0, 0]])
    paths = orbits(model("anguelov_phiri"), starts, np.linspace(0, 5000, 50))
    assert (paths >= 0).all()
    assert (paths[starts == 0] == 0).all()


def test_a_population_with_no_factor_stays_non_negative():
    draining = make_model("flow", {"x": "-sqrt(x)"}, {"x": [0, 1]})
    np.testing.assert_allclose(orbit(draining, [1], [1, 1.9, 3])[0], [0.25, 0.0025, 0], atol=1e-9)
    assert orbit(draining, [1], [3]).item() >= 0


def test_a_population_recovers_from_far_below_the_smallest_float():
    deep = make_model("flow", {"x": "x*(y - 50)", "y": "1"}, {"x": [0, 1], "y": [0, 1]})
    assert orbit(deep, [1, 0], [50], logarithms=True)[0, 0] == pytest.approx(-1250)
    assert orbit(deep, [1, 0], [50, 100])[0].tolist() == [0, pytest.approx(1)]


def test_an_orbit_that_blows_up_is_nan_from_there_on():
    path = orbit(make_model("flow", {"x": "x^2"}, {"x": [0, 1]}), [1], [0.5, 2])[0]
    assert path[0] == pytest.approx(2) and np.isnan(path[1])


def test_each_orbit_can_have_its_own_parameters():
    r = np.array([1.5, 2, 2.5])
    np.testing.assert_allclose(
        advance(model("logistic_map"), [0.3] * 3, 200, {"r": r})[0], 1 - 1 / r
    )


def test_lyapunov_exponents_of_the_henon_map():
    first, second = lyapunov_exponents(model("henon"), [0, 0], 400_000, transient=100)[:, 0]
    assert first == pytest.approx(0.4192, abs=0.004)
    assert first + second == pytest.approx(np.log(0.3))


def test_a_flow_is_not_given_the_exponents_of_a_map():
    with pytest.raises(ValueError, match="is a flow"):
        lyapunov_exponents(model("van_der_pol"), [1, 0], 100)


def test_nullclines_match_the_closed_form():
    (parabola,), (line,) = nullclines(model("desilva_jang")).values()
    np.testing.assert_allclose(
        parabola[1], (1 - parabola[0]) * (parabola[0] - 0.2) + 0.7, atol=1e-4
    )
    np.testing.assert_allclose(line[1], 1 - 1.2 * line[0], atol=1e-8)


def test_a_pole_is_not_a_nullcline():
    (curve,) = nullclines(
        make_model("flow", {"x": "(y - 0.2)/(x - 0.503)", "y": "1"}, {"x": [0, 0.5], "y": [0, 1]})
    )["x"]
    np.testing.assert_allclose(curve[1], 0.2)
    assert (
        nullclines(
            make_model("flow", {"x": "1/(x - 0.503)", "y": "1"}, {"x": [0, 1], "y": [0, 1]})
        )["x"]
        == []
    )


@pytest.mark.parametrize(
    ("kind", "equations"),
    [
        ("flow", {"x": "-x", "y": "y - 3*x^2"}),
        ("map", {"x": "x/2", "y": "2*y - 7/4*x^2"}),
        ("map", {"x": "-x/2", "y": "2*y - 7/4*x^2"}),
    ],
)
def test_the_stable_manifold_is_the_known_parabola(kind, equations):
    system = make_model(kind, equations, {"x": [-1, 1], "y": [-1, 2]})
    (saddle,) = find_equilibria(system)
    assert has_separatrix(system, saddle)
    x, y = np.hstack(stable_manifold(system, saddle))
    np.testing.assert_allclose(y, x**2, atol=2e-4)
    assert x.min() <= -1 and x.max() >= 1
