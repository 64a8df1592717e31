"""The self-check, given traps that are wrong on purpose."""

from dataclasses import replace

import numpy as np
import pytest

from allee_atlas.dynamics.attractors import find_attractors
from allee_atlas.dynamics.basins import compute_basins
from allee_atlas.dynamics.chart import chart_of
from allee_atlas.dynamics.kernels.trap import Trap
from support import make_model, model


def with_box(attractor, low, high):
    return replace(attractor, traps=(Trap(np.log(low), np.log(high)),))


def outcomes(basins):
    return [basins.names[label] for label in basins.labels.ravel()]


@pytest.mark.parametrize("of", [model("desilva_jang"), model("kang").with_values(b=8)])
@pytest.mark.parametrize("known", [slice(None), slice(-1, None)], ids=["all", "only the greedy"])
def test_a_greedy_trap_is_dropped(of, known):
    right = compute_basins(of, 48)
    *others, last = find_attractors(of)
    greedy = [*others, with_box(last, [1e-300] * 2, [9, 9])][known]
    mended = compute_basins(of, 48, attractors=greedy)
    assert (right.check.repeats, mended.check.wrong) == (0, 0) and mended.check.repeats
    assert outcomes(mended) == outcomes(right)


def test_a_trap_that_is_wrong_only_beside_the_boundary_is_dropped():
    allee = make_model("flow", {"x": "x*(x - 0.3)*(1 - x)"}, {"x": [0, 1]})
    extinction, persistence = find_attractors(allee)
    mended = compute_basins(
        allee, 4000, attractors=[extinction, with_box(persistence, [0.299], [1])]
    )
    assert mended.check.repeats and mended.shares["extinction"] == 0.3


def test_a_stable_equilibrium_owns_its_surroundings_though_no_start_does():
    allee = make_model("flow", {"x": "x*(x - 1e-5)*(1 - x)"}, {"x": [0, 1]})
    extinction, persistence = find_attractors(allee)
    mended = compute_basins(
        allee, 50, attractors=[with_box(persistence, [1e-300], [2]), extinction]
    )
    assert mended.check.repeats


@pytest.mark.parametrize(
    "of",
    [
        model("chow_jang"),
        model("anguelov_phiri"),
        *(model("kang").with_values(b=b) for b in (2, 4)),
    ],
)
def test_the_trap_of_a_point_holds_no_other_equilibrium(of):
    chart = chart_of(of)
    for found in find_attractors(of):
        if found.kind == "equilibrium":
            assert [trap.contains(chart.landmarks).sum() for trap in found.traps] == [1]
