"""`allee-atlas diagram`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from allee_atlas.cli.model_options import add_model_options, assignments, chosen_model, ranges
from allee_atlas.errors import InputError
from allee_atlas.files import check_writable


def add_to(new_command: Callable[..., ArgumentParser]) -> ArgumentParser:
    parser = new_command("diagram", help="draw the bifurcations along one parameter, or over two")
    add_model_options(parser)
    parser.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="NAME=LOW:HIGH",
        help="a parameter and its range; once or twice",
    )
    parser.add_argument(
        "--force", action="store_true", help="replace files in DIR that are not our earlier results"
    )
    return parser


def run(arguments: Namespace) -> int:
    vary = ranges(arguments, "vary")
    for name in sorted(vary.keys() & assignments(arguments, "set")):
        raise InputError(arguments.model, f"--set {name}", "is also varied; leave out one of them")
    model = chosen_model(arguments)

    from allee_atlas.analysis.diagrams.ranges import checked_ranges
    from allee_atlas.api.diagram import diagram
    from allee_atlas.api.out_folder import DIAGRAM, refuse_to_overwrite

    spans = checked_ranges(model, vary)
    check_writable(arguments.out)  # fail before the work, not after it
    if not arguments.force:
        refuse_to_overwrite(arguments.out, DIAGRAM)
    found = diagram(model, spans)
    found.save(arguments.out)
    print(f"{found.summary()}\n\nResults are in {arguments.out}.")
    return 0
