"""The audit's steps as workflow jobs."""

import argparse
import json
from collections.abc import Iterator, Sequence
from importlib import import_module
from pathlib import Path

from allee_atlas.claims.claim import Check
from allee_atlas.claims.language import planned_parts
from allee_atlas.stages.claims import Judge, Row, Spec, python_checks

CSV_COLUMNS = Row._fields[: Row._fields.index("severity") + 1]
_MEANINGS = {
    "id": "The claim's identifier.",
    "location": "Where the paper makes the claim.",
    "statement": "The claim, in words.",
    "method": "How it was checked.",
    "verdict": "proved, supported, refuted, vacuous or unverifiable.",
    "evidence": "What the check found.",
    "correction": "A corrected statement, with the result of checking it.",
    "finding": "For a refuted or vacuous claim, its cause, which other claims may share.",
    "severity": "Of that finding: main result, stated result or slip.",
    "correction_verdict": "The verdict on the corrected statement.",
    "weight": "3: a main result; 2: a stated result, formula or figure; 1: a step or a slip.",
    "summary": "The finding, in words.",
    "proof": "The solver's part of the argument, in SMT-LIB.",
}


def _checks(spec: Spec) -> list[Check]:
    names = [part["python"] for part in planned_parts(spec) if "python" in part]
    return [
        check
        for check in python_checks(spec["paper"], names, spec["file"]).values()
        if isinstance(check, Check)
    ]


def rows_in_memory(spec: Spec, names: Sequence[str]) -> Iterator[Row]:
    """All three steps, for these claims alone."""
    spec, measurements = {**spec, "claims": {name: spec["claims"][name] for name in names}}, {}
    if checks := _checks(spec):
        from allee_atlas.claims import audit

        samples = audit.sample(checks, spec["sizes"])
        measurements = audit.measurements(samples, audit.simulate(checks, spec["sizes"], samples))
    return map(Judge(spec, measurements).row, names)


def main() -> None:
    import pandas as pd

    from allee_atlas.claims import audit
    from allee_atlas.storage.csv_text import write_csv
    from allee_atlas.storage.parquet import read_parts, write_parts

    parser = argparse.ArgumentParser()
    parser.add_argument("step", choices=["sample", "simulate", "judge"])
    parser.add_argument("--spec", type=json.loads)
    for name in ("parameters", "simulation", "classification", "table"):
        parser.add_argument(f"--{name}", type=Path)
    arguments = parser.parse_args()
    spec, checks = arguments.spec, _checks(arguments.spec)
    paper, sizes = spec["paper"], spec["sizes"]
    header = {"target": "claims", "parameters": {"paper": paper, "sizes": sizes}}
    if arguments.step == "sample":
        samples = audit.sample(checks, sizes)
        drawn = {
            name: f"The sampled value of {name}." for sets in samples.values() for name in sets
        }
        write_parts(arguments.parameters, samples, drawn | audit.COLUMNS, header)
        return
    samples = read_parts(arguments.parameters)
    if arguments.step == "simulate":
        own = (
            getattr(import_module(f"allee_atlas.papers.{paper}.claims"), "COLUMNS", {})
            if checks
            else {}
        )
        measured = audit.simulate(checks, sizes, samples)
        write_parts(arguments.simulation, measured, audit.COLUMNS | own, header)
        return
    judge = Judge(spec, audit.measurements(samples, read_parts(arguments.simulation)))
    rows = [judge.row(name) for name in spec["claims"]]
    write_parts(arguments.classification, {"claims": pd.DataFrame(rows)}, _MEANINGS, header)
    write_csv(arguments.table, CSV_COLUMNS, [row[: len(CSV_COLUMNS)] for row in rows])
