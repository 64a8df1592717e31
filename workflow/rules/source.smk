# Finds the project's files, and imports its package without installing it.

import importlib.util
import io
import json
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from snakemake.exceptions import WorkflowError


def fetched(source):
    """The tree that a remote source lies in. Snakemake itself fetches only single files."""
    if hasattr(source, "hosted_repo"):
        repository = source.hosted_repo.repo_clone
    elif hasattr(source, "repo_path"):
        repository = source.repo_path
    else:
        raise WorkflowError(
            "allee-atlas: name its Snakefile by path, by gitfile(), or by github() or gitlab() "
            "in a recent Snakemake."
        )
    git = ["git", "-C", str(repository)]
    revision = [*git, "rev-parse", "--verify", "--end-of-options", f"{source.ref}^0"]
    commit = subprocess.check_output(revision, text=True).strip()
    tree = Path(".snakemake", "allee-atlas", "sources", commit).absolute()
    project = Path(source.path).parents[1]
    if not tree.is_dir():
        packed = subprocess.check_output([*git, "archive", "--format=zip", commit])
        tree.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=tree.parent) as scratch:
            new = Path(scratch, "tree")
            zipfile.ZipFile(io.BytesIO(packed)).extractall(new)
            record = Path(new, project, "provenance", "source.json")
            record.parent.mkdir(exist_ok=True)
            record.write_text(json.dumps({"commit": commit}))
            if not tree.is_dir():
                new.rename(tree)
    return tree / project


def import_package(folder):
    """By its place, so that the search path of a parent workflow stays as it is."""
    loaded = sys.modules.get(folder.name)
    if loaded is None:
        spec = importlib.util.spec_from_file_location(folder.name, folder / "__init__.py")
        sys.modules[folder.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[folder.name])
    elif not Path(loaded.__file__).parent.samefile(folder):
        raise WorkflowError(f"allee-atlas: another copy is loaded already, {loaded.__file__}.")


if Path(workflow.snakefile).is_file():
    PROJECT = Path(workflow.snakefile).resolve().parents[2]
else:
    PROJECT = fetched(workflow.current_basedir)

# A wheel carries the workflow inside the package; a checkout has the package inside it.
PACKAGE = Path(PROJECT, "scripts", "allee_atlas")
import_package(PACKAGE if PACKAGE.is_dir() else PROJECT.parent)
