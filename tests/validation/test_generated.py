"""A quick sample of what `make validate` runs."""

from dataclasses import replace

import pytest

from validation import generated
from validation.families import FAMILIES


@pytest.mark.parametrize("seed", range(len(FAMILIES)), ids=list(FAMILIES))
def test_shares_match_plain_runs(seed):
    result = generated.compare(seed)
    assert result.excess <= generated.MOST_EXCESS
    assert max(result.undecided, result.unknown) <= generated.MOST_UNDECIDED


def test_the_comparison_notices_a_doomed_population_that_survives(monkeypatch):
    def hopeful(model, side, honest=generated.compute_basins):
        basins = honest(model, side)
        living = [replace(found, survivors=model.variables) for found in basins.attractors]
        return replace(basins, attractors=living)

    monkeypatch.setattr(generated, "compute_basins", hopeful)
    assert generated.compare(0).excess > generated.MOST_EXCESS
