"""Many parameter sets: `sweep` beside the first release, and a plane of Kang's outcomes.

Each measurement runs this file again, in a process that imports one version or the other.
"""

from timing import ROOT, show  # isort: skip

import json
import os
import platform
import resource
import subprocess
import sys
import tarfile
import tempfile
import time
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np

RELEASE = "3118f37"
KANG = ROOT / "config/models/kang.yaml"
# The ranges of the plane in which the paper's competition rescues.
RANGES = {"a": (0.0, 5.0), "b": (0.0, 16.0)}
_SAMPLED_CELLS, _SEARCHES, _TURNS = 1000, 160, 3


def centres(name: str, count: int) -> np.ndarray:
    low, high = RANGES[name]
    return np.round(low + (np.arange(count) + 0.5) * (high - low) / count, 10)


def lattice(side: int) -> list[dict[str, float]]:
    return [{"a": a, "b": b} for b in centres("b", side) for a in centres("a", side)]


def workloads() -> dict[str, tuple[Path, list[dict[str, float]], int]]:
    """The model, the sets and the starts along each variable."""
    drawn = np.random.default_rng(0).uniform((2, 0.1), (14, 3), (120, 2)).round(3)
    stocking = [
        {"s1": s1, "c1": c1, "c2": 0.5}
        for s1 in np.linspace(0.05, 1.55, 6).round(3)
        for c1 in np.linspace(0.1, 2.3, 6).round(3)
    ]
    along = [{"b": b} for b in np.linspace(1, 15, 60).round(4)]
    return {
        "Kang, 60 along b from 1 to 15, with bifurcations": (KANG, along, 32),
        "Kang, 12 × 12 over a to 5 and b to 16": (KANG, lattice(12), 32),
        "Kang, 120 at random, a to 3 and b from 2 to 14": (
            KANG, [{"b": b, "a": a} for b, a in drawn], 32,
        ),
        "De Silva and Jang's flow, 6 × 6": (ROOT / "config/models/desilva_jang.yaml", stocking, 8),
    }  # fmt: skip


def peak_megabytes() -> float:
    unit = 2**20 if platform.system() == "Darwin" else 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit


def time_sweep(path: Path, sets: list[dict[str, float]], grid: int) -> dict[str, Any]:
    """CPU time, after some other sets have compiled the kernels."""
    from allee_atlas import load_model, sweep

    model = load_model(path)
    others = [{name: round(value + 1e-4, 10) for name, value in each.items()} for each in sets]
    sweep(model, others[:: len(sets) // 10 + 1], grid=grid, threads=1)
    start = time.process_time()
    regimes = sweep(model, sets, grid=grid, threads=1)["regimes"]["regime"]
    seconds = time.process_time() - start
    return {"seconds": seconds, "regimes": list(regimes), "megabytes": peak_megabytes()}


def time_plane(side: int) -> dict[str, Any]:
    """As a `regimes` panel makes it; and in how many sampled cells `sweep` finds other outcomes."""
    from allee_atlas import load_model, sweep
    from allee_atlas.analysis.diagrams.over import diagram_over
    from allee_atlas.dynamics.continuation.field import Field

    model, axes = load_model(KANG), {name: centres(name, side) for name in RANGES}
    start = time.process_time()
    parts = diagram_over(Field(model, RANGES), axes, _SEARCHES, 8)
    seconds, megabytes = time.process_time() - start, peak_megabytes()
    rows, columns = np.random.default_rng(1).integers(side, size=(2, _SAMPLED_CELLS))
    sets = [{"a": a, "b": b} for a, b in zip(axes["a"][columns], axes["b"][rows], strict=True)]
    alone = sweep(model, sets, grid=8, threads=1)["regimes"]["regime"]
    named = parts["outcomes"]["outcome"].to_numpy()[
        np.stack(parts["grid"]["labels"])[rows, columns]
    ]
    differing = sum(outcomes_in(a) != outcomes_in(b) for a, b in zip(named, alone, strict=True))
    found = {"searched": len(parts["searched"]), "differing": differing}
    return found | {"seconds": seconds, "megabytes": megabytes}


def outcomes_in(regime: str) -> set[str]:
    return {name.partition(" (")[0] for name in regime.split(" + ")}


def measure(task: str, *arguments: Any) -> dict[str, Any]:
    if task == "workload":
        return time_sweep(*workloads()[arguments[0]])
    return time_sweep(KANG, lattice(*arguments), 8) if task == "lattice" else time_plane(*arguments)


def in_new_process(source: Path, *task: object) -> dict[str, Any]:
    command = [sys.executable, __file__, json.dumps(task)]
    environment = os.environ | {"PYTHONPATH": str(source / "scripts")}
    return json.loads(subprocess.check_output(command, env=environment))


def unpack_release(folder: Path) -> bool:
    """False outside a clone that has its commit."""
    archive = folder / "release.tar"
    if subprocess.run(["git", "archive", "-o", archive, RELEASE, "scripts"], cwd=ROOT).returncode:
        return False
    with tarfile.open(archive) as files:
        files.extractall(folder, filter="data")
    return True


def beside_the_release() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        if not unpack_release(Path(folder)):
            return print(f"\nNo comparison with the first release: git cannot find {RELEASE}.")
        for name, (_, sets, _) in workloads().items():
            # In turns, and the best of each, since the machine's speed drifts.
            turns = [
                [in_new_process(each, "workload", name) for each in (ROOT, Path(folder))]
                for _ in range(_TURNS)
            ]
            now, then = (min(own, key=itemgetter("seconds")) for own in zip(*turns, strict=True))
            times = [f"{1e3 * each['seconds'] / len(sets):.1f}" for each in (now, then)]
            differing = sum(map(str.__ne__, now["regimes"], then["regimes"]))
            rows.append([name, *times, f"{then['seconds'] / now['seconds']:.1f}", differing])
    header = ["Sets", "ms a set", f"At {RELEASE}", "Ratio", "Regimes that differ"]
    return show("`sweep` on one core", header, rows)


def as_the_sets_grow() -> None:
    rows = []
    for side in (15, 30, 60):
        found = in_new_process(ROOT, "lattice", side)
        seconds, memory = found["seconds"], f"{found['megabytes']:.0f}"
        rows.append(
            [f"{side} × {side}", f"{seconds:.1f}", f"{1e3 * seconds / side**2:.1f}", memory]
        )
    show("`sweep` on Kang's map, 8² starts a set", ["Sets", "s", "ms a set", "Peak MB"], rows)


def planes() -> None:
    rows = []
    for side in (100, 200, 400):
        found = in_new_process(ROOT, "plane", side)
        costs = f"{found['seconds']:.1f}", f"{found['megabytes']:.0f}"
        rows.append([f"{side} × {side}", found["searched"], *costs, found["differing"]])
    header = [
        "Cells",
        "Analysed in full",
        "s",
        "Peak MB",
        f"Of {_SAMPLED_CELLS} cells, with other outcomes",
    ]
    show("A plane of Kang's outcomes on one core, compiling included", header, rows)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps(measure(*json.loads(sys.argv[1]))))
    else:
        beside_the_release()
        as_the_sets_grow()
        planes()
