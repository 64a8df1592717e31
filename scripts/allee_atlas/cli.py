"""The `allee-atlas` command. Bad input exits with status 2 and one message."""

import argparse
import logging
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from allee_atlas.errors import InputError, describe, unknown
from allee_atlas.files import check_writable
from allee_atlas.project import ROOT, config_folder
from allee_atlas.version import __version__


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="allee-atlas", description="Allee effects in two-species models."
    )
    parser.add_argument("--version", action="version", version=f"allee-atlas {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    analyze = commands.add_parser(
        "analyze", help="find the equilibria, attractors and basins of a model"
    )
    analyze.add_argument("model", type=Path, metavar="MODEL.yaml")
    analyze.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="where to write the results"
    )
    analyze.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="change a parameter"
    )
    analyze.add_argument(
        "--grid", type=int, metavar="N", help="starts along each variable (256; 4096 for one)"
    )
    analyze.add_argument("--threads", type=int, metavar="N", help="default: every core")
    analyze.add_argument(
        "--force", action="store_true", help="replace files in DIR that are not our earlier results"
    )
    analyze.set_defaults(command=_analyze)

    run = commands.add_parser(
        "run",
        help="run the workflow from anywhere",
        epilog="Other arguments go to Snakemake.",
        allow_abbrev=False,
    )
    run.add_argument(
        "--directory", type=Path, default=Path(), metavar="DIR", help="where results go"
    )
    run.set_defaults(command=_run)

    init = commands.add_parser("init", help="lay out an editable configuration")
    init.add_argument("directory", type=Path, metavar="DIR")
    init.set_defaults(command=_init)

    claim = commands.add_parser("claim", help="check one claim again, and print the evidence")
    claim.add_argument("id", help="as in claims.csv, such as kang:thm6.1-four")
    claim.set_defaults(command=_claim)

    verify = commands.add_parser("verify", help="check that an archive is whole")
    verify.add_argument("archive", type=Path, metavar="ARCHIVE")
    verify.add_argument(
        "--rebuild",
        action="store_true",
        help="also build it again and compare; THIS RUNS THE ARCHIVE'S CODE",
    )
    verify.set_defaults(command=_verify)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    arguments, rest = parser.parse_known_args(argv)
    if rest and arguments.command is not _run:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    arguments.rest = rest
    logging.basicConfig(format="%(levelname)s: %(message)s", level=logging.WARNING)
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    sys.stdout.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    try:
        return arguments.command(arguments)
    except (InputError, OSError) as error:
        print(f"error: {describe(error)}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return 2


def _analyze(arguments: argparse.Namespace) -> int:
    from allee_atlas.models.model import load_model

    changes: dict[str, str] = {}
    for setting in arguments.set:
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not equals or name in changes:
            cause = "is set twice" if equals else "expected NAME=VALUE"
            raise InputError(arguments.model, f"--set {setting}", cause)
        changes[name] = value
    model = load_model(arguments.model).with_values(changes)

    from allee_atlas.analysis.analysis import analyze, checked_sizes
    from allee_atlas.analysis.out_folder import refuse_to_overwrite
    from allee_atlas.progress import Progress

    grid, threads = checked_sizes(model, arguments.grid, arguments.threads)
    check_writable(arguments.out)  # fail before the work, not after it
    if not arguments.force:
        refuse_to_overwrite(arguments.out)
    with Progress() as progress:
        analysis = analyze(model, grid=grid, threads=threads, progress=progress)
        analysis.save(arguments.out, progress)
    print(f"{analysis.summary()}\nResults are in {arguments.out}.")
    return 0


def _run(arguments: argparse.Namespace) -> int:
    check_writable(arguments.directory)
    command = [sys.executable, "-m", "snakemake", *arguments.rest]
    sets_cores = ("-c", "--cores", "-j", "--jobs", "--profile")
    if not any(word.startswith(sets_cores) for word in arguments.rest):
        command += ["--cores", "all"]
    command += ["--snakefile", str(ROOT / "Snakefile"), "--directory", str(arguments.directory)]
    return os.execv(sys.executable, command)


def _init(arguments: argparse.Namespace) -> int:
    from allee_atlas.workspace import lay_out

    lay_out(arguments.directory)
    print(f"Edit {arguments.directory / 'config'}, then use `allee-atlas run` beside it.")
    return 0


def _claim(arguments: argparse.Namespace) -> int:
    from allee_atlas.claims.audit import audit, claims_module
    from allee_atlas.pipeline.config import read_config

    paper, _, name = arguments.id.partition(":")
    papers = [path.stem for path in config_folder().glob("papers/*.yaml")]
    if paper not in papers:
        raise InputError("claims.csv", "id", unknown("paper", paper, papers))
    claims = {claim.id: claim for claim in claims_module(paper).CLAIMS}
    if name not in claims:
        raise InputError(f"results/{paper}/claims.csv", "id", unknown("claim", name, claims))
    sizes = read_config(config_folder() / "config.yaml", {}).audit.model_dump()
    row = audit(paper, [claims[name]], sizes).iloc[0]
    for column in ("location", "statement", "method", "verdict", "evidence", "correction"):
        if row[column]:
            print(f"{column}: {row[column]}")
    return 0


def _verify(arguments: argparse.Namespace) -> int:
    from allee_atlas.publish.verify import verify

    return 0 if verify(arguments.archive, arguments.rebuild) else 1
