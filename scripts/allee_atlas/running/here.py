"""Running one job in this process."""

import logging
import sys
import traceback
from importlib import import_module

from allee_atlas.allocation import keep_memory
from allee_atlas.errors import InputError, describe
from allee_atlas.running.planned_code import PLANNED
from allee_atlas.running.ticket import Ticket


def run_here(module: str) -> int | None:
    """The job's exit status; None if this process has loaded other code than the job's.

    The workflow gives `--job` and its ticket's details. A stage's own arguments work too.
    """
    logging.basicConfig(format="%(levelname)s: %(message)s", level=logging.WARNING)
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    keep_memory()
    try:
        ticket = Ticket(sys.argv[1:]) if sys.argv[1:2] == ["--job"] else None
        if ticket:
            sources = ticket.sources()
            if not PLANNED.agrees_with(sources):
                return None
            PLANNED.use(sources)
            ticket.begin()
            sys.argv[1:] = ticket.arguments
        unplanned = import_module(module).main()
        if ticket:
            ticket.finish(unplanned or ())
    except (InputError, OSError) as error:
        print(f"error: {describe(error)}", file=sys.stderr)
        return 2
    except Exception:
        traceback.print_exc()
        return 1
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
    return 0
