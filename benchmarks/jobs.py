"""The most time and memory that each kind of job takes, from the rules' `benchmark:` files."""

from timing import run_measured, show  # isort: skip

import re
import sys
import tempfile
from pathlib import Path

import pandas as pd


def job_kind(path: Path) -> str:
    target, _, stage = re.sub(r"_\d+$", "", path.stem).rpartition("_")
    return f"claims {stage}" if target == "claims" else stage


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        # A job that is forked from the warm process would not be measured.
        environment = {"ALLEE_ATLAS_CACHE": folder, "ALLEE_ATLAS_COLD_JOBS": "1"}
        command = [sys.executable, "-m", "allee_atlas", "run", "--cores", 2]
        run_measured(command, Path(folder), environment)
        jobs = pd.concat(
            pd.read_csv(path, sep="\t").assign(kind=job_kind(path))
            for path in Path(folder, "logs").rglob("*.tsv")
        )
    most = jobs.groupby("kind")[["s", "max_rss"]].max()
    rows = [[kind, f"{seconds:.0f}", f"{mb:.0f}"] for kind, seconds, mb in most.itertuples()]
    show("The largest job of each kind", ["Job", "s", "MB"], rows)


if __name__ == "__main__":
    main()
