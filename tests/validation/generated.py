"""Seeded Allee models in random units and windows, held against plain runs.

`make validate` runs this file.
"""

import argparse
import re
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from allee_atlas import load_model
from allee_atlas.dynamics.basins import compute_basins
from allee_atlas.dynamics.kernels.layout import DIVERGED
from validation.families import FAMILIES
from validation.plain_runs import flow_fates, map_fates

# Starts along each variable, by kind and dimension.
SIDES = {("flow", 1): 200, ("flow", 2): 12, ("map", 1): 2000, ("map", 2): 48}
MOST_EXCESS, MOST_UNDECIDED = 0.01, 0.05


class Result(NamedTuple):
    seed: int
    family: str
    starts: int
    excess: float  # the most by which any outcome's share exceeds its true one
    undecided: float
    unknown: float  # the share that the plain runs left open
    differing: int  # starts that both decided, and differently
    repeats: int
    seconds: float


def generate(seed):
    """The family's name, its values, the model in its random units, and how to undo those."""
    random = np.random.default_rng(seed)
    name = list(FAMILIES)[seed % len(FAMILIES)]
    family = FAMILIES[name]

    def drawn(low, high):
        return float(f"{np.exp(random.uniform(np.log(low), np.log(high))):.4g}")

    values = {key: drawn(*ends) for key, ends in family.ranges.items()}
    units = [drawn(1e-6, 1e9) for _ in family.equations]
    pace = drawn(1e-4, 1e4) if family.kind == "flow" else 1
    equations, window = {}, {}
    for variable, text, unit in zip("xy", family.equations, units, strict=False):
        text = re.sub(r"\bv\b", "(y/y_unit)", re.sub(r"\bu\b", "(x/x_unit)", text))
        equations[variable] = f"pace*{variable}_unit*({text})"
        top = drawn(0.3, 4) if random.random() < 0.8 else drawn(0.005, 30)
        window[variable] = [unit * top * random.choice([0, random.uniform(0, 0.7)]), unit * top]
    order = slice(None, None, random.choice([1, -1]))
    model = load_model(
        {
            "kind": family.kind,
            "equations": dict(list(equations.items())[order]),
            "window": {key: list(map(float, ends)) for key, ends in window.items()},
            "parameters": values
            | dict(zip(["x_unit", "y_unit"], units, strict=False))
            | {"pace": pace},
        }
    )
    return name, values, model, lambda starts: starts[order] / np.array(units)[:, None]


def compare(seed):
    name, values, model, to_plain = generate(seed)
    began = time.process_time()
    basins = compute_basins(model, SIDES[model.kind, model.dimension])
    seconds = time.process_time() - began
    fates = {
        label: tuple(variable in found.survivors for variable in "xy"[: model.dimension])
        for label, found in enumerate(basins.attractors)
    } | {DIVERGED: "diverged"}
    ours = [fates.get(label) for label in basins.labels.ravel().tolist()]
    starts = to_plain(np.array(np.meshgrid(*basins.axes)).reshape(model.dimension, -1))
    run = map_fates if model.is_map else flow_fates
    truth = run(FAMILIES[name], SimpleNamespace(**values), starts)
    both = [(a, b) for a, b in zip(ours, truth, strict=True) if b is not None]
    given, true = Counter(a for a, _ in both if a is not None), Counter(b for _, b in both)
    excess = max((given[fate] - true[fate] for fate in given), default=0)
    differing = sum(a is not None and a != b for a, b in both)
    count = len(ours)
    shares = max(excess, 0) / count, ours.count(None) / count, truth.count(None) / count
    return Result(seed, name, count, *shares, differing, basins.check.repeats, seconds)


def _row(name, results):
    starts = sum(r.starts for r in results)
    cells = [
        name,
        len(results),
        sum(r.excess > MOST_EXCESS for r in results),
        f"{100 * max(r.excess for r in results):.2f}",
        sum(r.undecided > MOST_UNDECIDED for r in results),
        f"{starts:,}",
        sum(r.differing for r in results),
        f"{round(sum(r.unknown * r.starts for r in results)):,}",
    ]
    return f"| {' | '.join(map(str, cells))} |"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--models", type=int, default=1000)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--jobs", type=int)
    arguments = parser.parse_args()
    results = []
    with ProcessPoolExecutor(arguments.jobs) as pool:
        seeds = range(arguments.first_seed, arguments.first_seed + arguments.models)
        for r in pool.map(compare, seeds):
            results.append(r)
            if r.excess or r.repeats or max(r.undecided, r.unknown) > MOST_UNDECIDED:
                print(r, file=sys.stderr, flush=True)
    header = ["Family", "Models", "Over 1 point too high", "Largest excess, points"]
    header += ["Over 5% undecided", "Starts", "Fates that differ", "Left open by the plain run"]
    print(f"| {' | '.join(header)} |\n|{' --- |' * len(header)}")
    for name, family in FAMILIES.items():
        if own := [r for r in results if r.family == name]:
            print(_row(f"{name} ({family.kind})", own))
    print(_row("all", results))
    seconds = sorted(r.seconds for r in results)
    print(f"\nOur CPU seconds a model: median {np.median(seconds):.2f}, most {seconds[-1]:.1f}.")
    print(f"Grids labelled again after a failed self-check: {sum(r.repeats > 0 for r in results)}.")
    too_high = any(r.excess > MOST_EXCESS for r in results)
    return too_high or np.mean([r.undecided > MOST_UNDECIDED for r in results]) >= 0.01


if __name__ == "__main__":
    sys.exit(int(main()))
