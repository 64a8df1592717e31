"""The workflow as a module of someone else's."""

import shutil
import subprocess

import pytest

from support import ROOT, commit_all, copy_project, edit, need, snakemake

TABLE = "results/bodine_yust/tables/table3.txt"

PARENT = """
configfile: "config/config.yaml"
shell.prefix("set -e; MARK=parent; ")

rule all:
    input: "results/mine/figures/plot.png"

rule plot:
    output: "results/{{sample}}/figures/plot.png"
    shell: "echo $MARK > {{output}}"

module atlas:
    snakefile: "{snakefile}"
    {options}

use rule * from atlas as atlas_*
"""


def parent(folder, options=""):
    (folder / "config").mkdir()
    (folder / "config/config.yaml").write_text("samples: [a, b]")
    text = PARENT.format(snakefile=ROOT / "workflow/Snakefile", options=options)
    (folder / "Snakefile").write_text(text)
    return folder


@pytest.mark.parametrize("options", ["", "config: config"])
def test_the_parent_keeps_its_config_prefix_paths_and_default_target(tmp_path, options):
    snakemake(parent(tmp_path, options))
    assert [path.name for path in (tmp_path / "results").iterdir()] == ["mine"]
    assert (tmp_path / "results/mine/figures/plot.png").read_text() == "parent\n"
    snakemake(tmp_path, "atlas_bodine_yust_table3")
    assert (tmp_path / TABLE).is_file()


def test_a_prefix_holds_everything(tmp_path):
    chosen = '{"papers": ["anguelov_phiri"], "studies": False, "style": {"dpi": 60}}'
    snakemake(parent(tmp_path, f'prefix: "the atlas"\n    config: {chosen}'), "atlas_all")
    assert {p.name for p in tmp_path.iterdir()} == {
        ".snakemake",
        "Snakefile",
        "config",
        "the atlas",
    }
    assert (tmp_path / "the atlas/results/allee-atlas.crate.zip").is_file()
    assert "Nothing to be done" in snakemake(tmp_path, "atlas_all").stdout


def test_a_fault_is_an_error_that_the_parent_can_catch(tmp_path):
    (tmp_path / "Snakefile").write_text(
        f"""
module atlas:
    snakefile: "{ROOT / "workflow/Snakefile"}"
    config: {{"papers": ["kong"]}}

try:
    use rule * from atlas as atlas_*
except WorkflowError as error:
    print("caught", error)

rule mine:
    output: touch("done")
"""
    )
    assert "did you mean 'kang'" in snakemake(tmp_path, "mine").stdout.partition("caught")[2]
    assert (tmp_path / "done").exists()


@pytest.mark.parametrize(
    "source",
    [
        'gitfile("{repository}", path="workflow/Snakefile", tag="v1")',
        'github("someone/atlas", path="workflow/Snakefile", tag="v1")',
    ],
)
def test_a_remote_source_needs_no_installation(bare_environment, tmp_path, source):
    """As snakedeploy lays it out. Git is told to find that GitHub address in a local folder."""
    repository, deployed = copy_project(tmp_path / "hosted/someone/atlas"), tmp_path / "deployed"
    commit_all(repository)
    subprocess.run([need("git"), "tag", "v1"], cwd=repository, check=True)
    shutil.copytree(repository / "config", deployed / "config")
    edit(deployed / "config/papers/bodine_yust.yaml", "Numerical responses and", "Edited and")
    (deployed / "workflow").mkdir()
    (deployed / "workflow/Snakefile").write_text(
        f"""
configfile: "config/config.yaml"

module atlas:
    snakefile:
        {source.format(repository=repository)}
    config:
        config

use rule * from atlas
"""
    )
    options = {
        "python": bare_environment / "bin/python",
        "XDG_CACHE_HOME": str(tmp_path / "cache"),
        "GIT_ALLOW_PROTOCOL": "file",
        "GIT_CONFIG_COUNT": "1",
        "GIT_CONFIG_KEY_0": f"url.{(tmp_path / 'hosted').as_uri()}/.insteadOf",
        "GIT_CONFIG_VALUE_0": "https://github.com/",
    }
    snakemake(deployed, TABLE, **options)
    assert "Edited " in (deployed / TABLE).read_text("utf-8")
    assert "Nothing to be done" in snakemake(deployed, TABLE, **options).stdout
    assert "pack the archive" in snakemake(deployed, "--dry-run", **options).stdout


def test_environment_modules_are_not_conda(tmp_path):
    """With no `python` on the PATH but one that fails, jobs must use Snakemake's own."""
    project, target = copy_project(tmp_path), "results/kang/data/fig2_parameters.parquet"
    (tmp_path / "bin").mkdir()
    for name, script in (("python", "exit 1"), ("singularity", "echo apptainer version 1.3.0")):
        (tmp_path / "bin" / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "bin" / name).chmod(0o755)
    path = f"{tmp_path / 'bin'}:/usr/bin:/bin"
    for method in ("env-modules", "apptainer"):
        snakemake(project, target, "--force", "--sdm", method, PATH=path)
    assert (project / "logs/kang/fig2_parameters.tsv").read_text().startswith("s\t")
