"""What can be shown of environment.yml without solving it."""

import re
import tomllib

import yaml
from packaging.requirements import Requirement
from rattler import Version, VersionSpec

from support import ROOT, copy_project, run


def test_the_specs_run_from_the_projects_floor_to_the_locked_series(conda_specs):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    needs = list(map(Requirement, project["dependencies"]))
    lock = (ROOT / "requirements.lock").read_text()
    assert set(conda_specs) == {need.name for need in needs} | {"python", "pygments"}
    assert VersionSpec(conda_specs["python"].version).matches(
        Version(project["requires-python"].removeprefix(">="))
    )
    for need in needs:
        major, minor = re.search(rf"^{need.name}==(\d+)\.(\d+)", lock, re.MULTILINE).groups()
        assert conda_specs[need.name].version == f"{need.specifier},<{major}.{int(minor) + 1}"
    channels = yaml.safe_load((ROOT / "environment.yml").read_text())["channels"]
    assert channels == ["conda-forge", "bioconda"]


def test_every_rule_names_the_environment():
    rules = "".join(path.read_text() for path in (ROOT / "workflow/rules").iterdir())
    assert rules.count("    shell:") == rules.count("    conda:\n        ENVIRONMENT") > 5


def test_a_plain_clone_builds_with_only_the_listed_packages(bare_environment):
    clone = copy_project(bare_environment.parent / "clone")
    options = {"python": bare_environment / "bin/python", "cwd": clone}
    for absent in ("allee_atlas", "pytest"):
        assert "No module named" in run("-c", f"import {absent}", check=False, **options).stdout
    small = ["--config", "papers=anguelov_phiri", "studies=false"]
    run("-m", "snakemake", "--cores", 8, *small, **options)
    archive = "results/allee-atlas.crate.zip"
    run("-m", "allee_atlas", "verify", archive, PYTHONPATH="scripts", **options)


def test_a_cluster_run_is_refused_if_the_environments_path_has_a_space(bare_environment, tmp_path):
    cluster = ["--executor", "cluster-generic", "--cluster-generic-submit-cmd", "bash", "--jobs", 1]
    result = run(
        *("-m", "snakemake", "--snakefile", ROOT / "Snakefile", "kang_fig1", *cluster),
        python=bare_environment / "bin/python",
        cwd=tmp_path,
        check=False,
    )
    assert result.returncode == 2
    assert "the environment's path must have no space" in result.stdout
