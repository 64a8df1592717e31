"""`allee-atlas analyze`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from allee_atlas.cli.model_options import add_model_options, chosen_model
from allee_atlas.files import check_writable
from allee_atlas.progress import Progress


def add_to(new_command: Callable[..., ArgumentParser]) -> ArgumentParser:
    parser = new_command("analyze", help="find the equilibria, attractors and basins of a model")
    add_model_options(parser)
    parser.add_argument(
        "--grid", type=int, metavar="N", help="starts along each variable (256; 4096 for one)"
    )
    parser.add_argument("--threads", type=int, metavar="N", help="default: every core")
    parser.add_argument(
        "--force", action="store_true", help="replace files in DIR that are not our earlier results"
    )
    return parser


def run(arguments: Namespace) -> int:
    model = chosen_model(arguments)

    from allee_atlas.analysis.sizes import checked_sizes
    from allee_atlas.api.analysis import analyze
    from allee_atlas.api.out_folder import EXPLORER, refuse_to_overwrite

    grid, threads = checked_sizes(model, arguments.grid, arguments.threads)
    check_writable(arguments.out)  # fail before the work, not after it
    if not arguments.force:
        refuse_to_overwrite(arguments.out)
    with Progress() as progress:
        analysis = analyze(model, grid=grid, threads=threads, progress=progress)
        analysis.save(arguments.out, progress)
    print(analysis.summary())
    print(f"To move the parameters, open {arguments.out / EXPLORER}.")
    print(f"Results are in {arguments.out}.")
    return 0
