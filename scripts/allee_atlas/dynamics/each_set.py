"""The same work at many parameter sets of a model, whose long runs share the kernel's lanes."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from allee_atlas.allocation import expect_large_arrays
from allee_atlas.dynamics.chart import chart_of
from allee_atlas.dynamics.kernels.batching import in_a_batch
from allee_atlas.dynamics.systems import MODELS_KEPT
from allee_atlas.errors import InputError
from allee_atlas.models.model import Model

Result = TypeVar("Result")

BATCH = MODELS_KEPT // 2  # so that each set's chart is still there when its turn comes


def at_each(work: Callable[[Model], Result], models: Sequence[Model]) -> list[Result]:
    """The same as `[work(model) for model in models]`, though calls may end in another order."""
    results: list[Result] = []
    expect_large_arrays()
    for first in range(0, len(models), BATCH):
        batch = models[first : first + BATCH]
        # Here, since only the main thread can cheaply limit the time for an exact solution.
        for model in batch:
            with suppress(InputError):  # the work will meet it again
                chart_of(model)
        results += in_a_batch(work, batch)
    return results
