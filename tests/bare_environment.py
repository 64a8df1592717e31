"""An environment with only what environment.yml lists."""

import sysconfig
import venv
from importlib import metadata
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement
from rattler import MatchSpec

from support import ROOT

PYPI_NAMES = {
    "matplotlib-base": "matplotlib",
    "snakemake-minimal": "snakemake",
    "typst-py": "typst",
}


@pytest.fixture(scope="session")
def conda_specs():
    """The specs in environment.yml, by the package's name on PyPI."""
    listed = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    specs = {spec.name.normalized: spec for spec in map(MatchSpec, listed)}
    return {PYPI_NAMES.get(name, name): spec for name, spec in specs.items()}


def with_dependencies(names):
    found, wanted = {}, [Requirement(name) for name in names]
    while wanted:
        need = wanted.pop()
        key = (need.name.lower(), frozenset(need.extras))
        if key not in found:
            found[key] = metadata.distribution(need.name)
            wanted += [
                other
                for other in map(Requirement, found[key].requires or ())
                if not other.marker
                or any(other.marker.evaluate({"extra": extra}) for extra in ("", *need.extras))
            ]
    return found.values()


@pytest.fixture
def bare_environment(conda_specs, tmp_path):
    """A virtual environment of links to the listed packages and what they need, and no more."""
    folder = tmp_path / "an été" / "venv"
    venv.create(folder, symlinks=True)
    site = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
    for package in with_dependencies(set(conda_specs) - {"python"}):
        for name in {file.parts[0] for file in package.files} - {"..", "__pycache__"}:
            if not (site / name).exists():
                (site / name).symlink_to(package.locate_file(name))
    return folder
