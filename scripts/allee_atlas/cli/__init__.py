"""The `allee-atlas` command. Bad input exits with status 2 and one message.

Each command is a module with `add_to` and `run`. They import no library until they run.
"""

import argparse
import logging
import sys
from collections.abc import Sequence

from allee_atlas.allocation import keep_memory
from allee_atlas.cli import analyze, check, claim, diagram, init, run, verify
from allee_atlas.errors import InputError, describe
from allee_atlas.version import __version__


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="allee-atlas", description="Allee effects in two-species models."
    )
    parser.add_argument("--version", action="version", version=f"allee-atlas {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (analyze, diagram, run, init, check, claim, verify):
        module.add_to(commands.add_parser).set_defaults(command=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    arguments, rest = parser.parse_known_args(argv)
    if rest and arguments.command is not run.run:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    arguments.rest = rest
    logging.basicConfig(format="%(levelname)s: %(message)s", level=logging.WARNING)
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    sys.stdout.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    keep_memory()
    try:
        return arguments.command(arguments)
    except (InputError, OSError) as error:
        print(f"error: {describe(error)}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return 2
