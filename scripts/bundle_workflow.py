"""A build hook that copies the workflow into the wheel, beside the package."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# With the package, these are what `allee-atlas run` and the archive need.
BUNDLED = (
    "LICENSE",
    "Makefile",
    "README.md",
    "Snakefile",
    "environment.yml",
    "pyproject.toml",
    "requirements*.lock",
    "config",
    "docs",
    "profiles",
    "workflow",
    "scripts/*.py",
)


class BundleWorkflow(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # the checkout already has the workflow in place
            return
        for pattern in BUNDLED:
            for path in Path(self.root).glob(pattern):
                build_data["force_include"][str(path)] = (
                    f"allee_atlas/bundled/{path.relative_to(self.root)}"
                )
