"""Progress on standard error, shown only once the work has taken a while."""

import sys
import time
from collections.abc import Callable

Report = Callable[[str, float], None]

_QUIET_SECONDS = 3.0


def no_progress(task: str, fraction: float) -> None:
    """The default: report nothing."""


class Progress:
    """One line that updates on a terminal, and an occasional line in a log."""

    def __enter__(self) -> "Progress":
        self._next = time.monotonic() + _QUIET_SECONDS
        self._on_terminal = sys.stderr.isatty()
        return self

    def __call__(self, task: str, fraction: float) -> None:
        if time.monotonic() >= self._next:
            self._next = time.monotonic() + (0.1 if self._on_terminal else 5 * _QUIET_SECONDS)
            line = f"{task}: {fraction:.0%}"
            sys.stderr.write(f"\r\x1b[K{line}" if self._on_terminal else f"{line}\n")
            sys.stderr.flush()

    def __exit__(self, *_: object) -> None:
        if self._on_terminal:
            sys.stderr.write("\r\x1b[K")
