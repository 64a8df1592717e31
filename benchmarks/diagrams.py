"""`allee-atlas diagram` beside AUTO-07p: the same points, in what time, from how much input.

Exits with 1 if AUTO labels a point that we do not have.
"""

from timing import ROOT, show  # isort: skip

import argparse
import math
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import pandas as pd

import allee_atlas
import auto_peer
from auto_peer import CONNECTION, Label
from diagram_matching import TOLERANCE, Ranges, distinct, gap, nearest, off_curve

SPECIAL_POINTS = ("cusp", "Bogdanov–Takens", "Bautin")


@dataclass(frozen=True)
class Case:
    """AUTO marks its curves where the second parameter is at `level`.

    It follows a connection as a very long cycle, so `connection` says what we should call it.
    """

    model: str
    ranges: Ranges
    level: float = math.nan
    connection: str = "homoclinic"

    @property
    def folder(self) -> Path:
        return ROOT / "benchmarks/diagrams" / self.model

    @property
    def script(self) -> str:
        return "along.auto" if len(self.ranges) == 1 else "over.auto"

    @property
    def title(self) -> str:
        return f"{self.model}: {', '.join(self.ranges)}"


CASES = [
    Case("allee", {"d": (0.2, 1.1)}, connection="heteroclinic"),
    Case("bazykin", {"alpha": (0.05, 1.1)}),
    Case("budworm", {"r": (0.1, 0.8)}),
    Case("fitzhugh_nagumo", {"I": (0, 2)}),
    Case("group_defence", {"D": (0.1, 0.6)}),
    Case("henon", {"a": (-0.2, 1.055)}),
    Case("morris_lecar", {"I": (-30, 150)}),
    Case("prey_map", {"d": (1, 3)}),
    Case("allee", {"d": (0.4, 0.9), "A": (0.2, 0.35)}, level=0.25, connection="heteroclinic"),
    Case("bazykin", {"alpha": (0.05, 0.95), "delta": (0.002, 0.4)}, level=0.19),
    Case("budworm", {"r": (0.1, 0.8), "q": (2, 20)}, level=6),
    Case("group_defence", {"D": (0.1, 0.6), "K": (1.5, 4)}, level=3),
    Case("morris_lecar", {"I": (-30, 60), "phi": (0.2, 0.45)}, level=0.3),
]


@dataclass
class Comparison:
    gaps: list[float] = field(default_factory=list)
    chord_gaps: list[float] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)
    only_ours: list[str] = field(default_factory=list)


def seconds(wall: float, cpu: float) -> str:
    return f"{wall:.1f} ({cpu:.1f})"


def run(command: Sequence[object], folder: Path) -> tuple[str, str]:
    """The time from a cold start, and what was printed."""

    def cpu() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    wall_before, cpu_before = time.perf_counter(), cpu()
    done = subprocess.run(
        list(map(str, command)),
        cwd=folder,
        env=os.environ | {"ALLEE_ATLAS_CACHE": str(folder / "cache")},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
    )
    if done.returncode:
        sys.exit(f"failed: {command}\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return seconds(time.perf_counter() - wall_before, cpu() - cpu_before), done.stdout


def run_auto(case: Case, is_refined: bool = False) -> tuple[str, list[Label]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for source in auto_peer.input_files(case.folder, case.script):
            copy = Path(shutil.copy(source, folder))
            if is_refined:
                copy.write_text(auto_peer.refine(copy.read_text()))
        elapsed, _ = run([auto_peer.program(), case.script], folder)
        found = distinct(list(auto_peer.labels(folder / case.script)), case.ranges)
    if not found:
        sys.exit(f"{case.title}: AUTO labelled nothing")
    return elapsed, [
        replace(label, event=case.connection) if label.event == CONNECTION else label
        for label in found
    ]


def run_ours(case: Case) -> tuple[str, str, pd.DataFrame, pd.DataFrame]:
    """The times of the command and of its computation, and the two tables that it writes."""
    command = [sys.executable, ROOT / "benchmarks/diagram_stopwatch.py", "diagram"]
    command += [case.folder / "model.yaml", "--out", "out"]
    command += [f"--vary={name}={low}:{high}" for name, (low, high) in case.ranges.items()]
    with tempfile.TemporaryDirectory() as name:
        whole, printed = run(command, Path(name))
        events, branches = (
            pd.read_csv(Path(name, "out", table)) for table in ("bifurcations.csv", "branches.csv")
        )
    computing = map(float, printed.partition("stopwatch")[2].split()[:2])
    return whole, seconds(*computing), events, branches


def described(event: str, numbers: dict[str, float], ranges: Ranges) -> str:
    return f"{event} at " + ", ".join(f"{name} = {numbers[name]:.9g}" for name in ranges)


def match(labels: Sequence[Label], events: pd.DataFrame, case: Case, result: Comparison) -> None:
    """Each of our events answers for one of AUTO's at most."""
    for label in labels:
        distance, row = nearest(label, events, case.ranges)
        result.gaps.append(distance)
        if distance <= TOLERANCE:
            events = events.drop(row)
        else:
            where = described(label.event, label.numbers, case.ranges)
            result.failures.append(f"{where}; our nearest is {distance:.1e} away")
    result.only_ours += [described(row["event"], row, case.ranges) for _, row in events.iterrows()]


def events_at_level(case: Case) -> pd.DataFrame:
    first, second = case.ranges
    model = allee_atlas.load_model(case.folder / "model.yaml").with_values({second: case.level})
    events = allee_atlas.diagram(model, {first: case.ranges[first]}).bifurcations.copy()
    events.insert(1, second, case.level)
    return events


def compare(
    case: Case, labels: Sequence[Label], events: pd.DataFrame, branches: pd.DataFrame
) -> Comparison:
    result = Comparison()
    if len(case.ranges) == 1:
        match(labels, events, case, result)
        return result
    special = [label for label in labels if not label.is_on_curve]
    match(special, events[events["event"].isin(SPECIAL_POINTS)], case, result)
    on_curves, (_, second) = [label for label in labels if label.is_on_curve], case.ranges
    marked = [label for label in on_curves if gap(label, {second: case.level}, [second]) < 1e-3]
    if not marked:
        sys.exit(f"{case.title}: AUTO marked no curve at {second} = {case.level}")
    match(marked, events_at_level(case), case, result)
    for label in on_curves:
        distance, allowed = off_curve(label, branches, case.ranges)
        result.chord_gaps.append(distance)
        if distance > allowed:
            where = described(label.event, label.numbers, case.ranges)
            result.failures.append(f"{where}; {distance:.1e} off our curve, over {allowed:.1e}")
    return result


def lines(paths: Sequence[Path]) -> int:
    return sum(bool(line.strip()) for path in paths for line in path.read_text().splitlines())


def benchmark(cases: Sequence[Case]) -> bool:
    points, costs, notes, failures = [], [], [], []
    for case in cases:
        print(case.title, file=sys.stderr, flush=True)
        auto_time, labels = run_auto(case)
        whole, computing, events, branches = run_ours(case)
        result = compare(case, labels, events, branches)
        matched = sum(each <= TOLERANCE for each in result.gaps)
        chords = f"{max(result.chord_gaps):.0e}" if result.chord_gaps else ""
        worst, extra = f"{max(result.gaps):.0e}", len(result.only_ours)
        points.append([case.title, len(result.gaps), matched, worst, chords, extra])
        auto_lines = lines(auto_peer.input_files(case.folder, case.script))
        our_lines = lines([case.folder / "model.yaml"]) + 1  # and the command, with the ranges
        costs.append([case.title, auto_time, whole, computing, auto_lines, our_lines])
        notes += [[case.title, "; ".join(result.only_ours)]] * bool(extra)
        failures += [f"UNMATCHED {case.title}: {failure}" for failure in result.failures]
    header = ["Diagram", "AUTO's points", "Matched", "Worst gap", "Off our curve", "Only ours"]
    show("Bifurcations beside AUTO", header, points)
    header = ["Diagram", "AUTO", "Our command", "Our computation", "AUTO's lines", "Our lines"]
    show("Wall (and CPU) seconds from a cold start, and lines of input", header, costs)
    show("Points that only we found", ["Diagram", "Points"], notes)
    print("", *failures, sep="\n")
    return not failures


def check_auto(cases: Sequence[Case]) -> bool:
    """AUTO is a reference only if its points stay put when it is made to work harder."""
    moves = {}
    for case in cases:
        usual, finer = (run_auto(case, is_refined)[1] for is_refined in (False, True))
        moves[case.title] = max(
            min(
                (gap(label, b.numbers, case.ranges) for b in others if b.event == label.event),
                default=math.inf,
            )
            for labels, others in ((usual, finer), (finer, usual))
            for label in labels
        )
    rows = [[title, f"{move:.0e}"] for title, move in moves.items()]
    show("AUTO beside itself, refined", ["Diagram", "Worst gap"], rows)
    return max(moves.values()) < TOLERANCE


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", help="parts of the titles to run; by default, all")
    parser.add_argument("--refine", action="store_true", help="compare AUTO with a finer AUTO")
    options = parser.parse_args()
    cases = [case for case in CASES if any(part in case.title for part in options.only or [""])]
    if not cases:
        parser.error(f"the titles are {'; '.join(case.title for case in CASES)}")
    return 0 if (check_auto if options.refine else benchmark)(cases) else 1


if __name__ == "__main__":
    sys.exit(main())
