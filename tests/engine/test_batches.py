"""Parameter sets in a batch, against each set alone."""

import itertools
import threading

import numpy as np
import pandas as pd
import pytest

from allee_atlas.analysis.frames import listed_outcomes
from allee_atlas.analysis.plane import name_cells
from allee_atlas.analysis.sweep import simulate_sets
from allee_atlas.dynamics.basins import compute_basins
from allee_atlas.dynamics.chart import chart_of
from allee_atlas.dynamics.each_set import at_each
from allee_atlas.dynamics.kernels import batching
from allee_atlas.dynamics.swarm import Swarm
from allee_atlas.reading.numbers import parse_number
from allee_atlas.storage.parquet import stack
from support import model


def drawn(count, **ranges):
    random = np.random.default_rng(3)
    return [
        {name: parse_number(round(random.uniform(*ends), 3)) for name, ends in ranges.items()}
        for _ in range(count)
    ]


@pytest.fixture
def company(monkeypatch):
    """How many sets shared each run."""
    counts, as_one = [], batching._as_one
    monkeypatch.setattr(
        batching, "_as_one", lambda orders: counts.append(len(orders)) or as_one(orders)
    )
    return counts


@pytest.mark.parametrize(
    ("name", "sets"),
    [
        ("kang", drawn(10, b=(11, 14), a=(2.2, 3)) + drawn(6, b=(4, 9), a=(0.3, 2))),
        ("rosenzweig_macarthur", drawn(5, K=(2, 5))),
    ],
)
def test_a_batch_gives_the_bytes_of_each_set_alone(name, sets, company):
    of, count = model(name), len(sets)
    alone = [simulate_sets(of, sets, [index], 8, 1) for index in range(count)]
    assert max(company) == 1
    whole = simulate_sets(of, sets, range(count), 8, 1)
    assert max(company) > 1
    halves = [simulate_sets(of, sets, part, 8, 2) for part in (range(3), range(3, count))]
    for chunks, (part, frame) in itertools.product((alone, halves), whole.items()):
        joined = stack([chunk[part] for chunk in chunks])
        pd.testing.assert_frame_equal(joined, frame, check_exact=True)
    last = of.with_values(sets[-1])
    plain = listed_outcomes(last, compute_basins(last, 8)).assign(set=count)
    pd.testing.assert_frame_equal(alone[-1]["found_outcomes"], plain, check_exact=True)


def long_run(here):
    return Swarm(chart_of(here), np.array([[-0.5], [-0.4]])).advance(16_384).places.tobytes()


def test_more_sets_than_can_wait_at_once(company):
    models = [model("kang").with_values(each) for each in drawn(60, b=(9, 11))]
    assert at_each(long_run, models) == [*map(long_run, models)]
    assert sum(company) == len(models) and len(company) < len(models) / 10


def test_the_first_failure_is_raised_and_no_thread_is_left():
    def work(here):
        long_run(here)
        if here.numbers["b"] >= 10:
            raise ValueError(f"at {here.numbers['b']}")

    before = set(threading.enumerate())
    with pytest.raises(ValueError, match="at 10"):
        at_each(work, [model("kang").with_values(b=b) for b in range(8, 13)])
    for thread in set(threading.enumerate()) - before:
        thread.join(60)
        assert not thread.is_alive()


def test_a_plane_with_enough_searches_names_every_cell_rightly():
    def name_of(here):
        a, b = here.numbers["a"], here.numbers["b"]
        return "inside" if (a - 2) ** 2 + (b - 3) ** 2 < 1.3 else "left" if a < b else "right"

    of, axes = model("kang"), {"a": np.linspace(0.5, 4, 30), "b": np.linspace(1.1, 5, 30)}
    plane = name_cells(of, axes, np.zeros((30, 30), int), name_of, 900)
    every = [[name_of(of.with_values(a=a, b=b)) for a in axes["a"]] for b in axes["b"]]
    assert plane.names.tolist() == every and len(set(plane.analysed)) == len(plane.analysed) < 300
