"""Where the project's files are, in a checkout and in an installed package."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the workflow inside the package; a checkout has the package inside it.
ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]
PACKAGE_NAME = "scripts/allee_atlas"
OWN_KINDS = "kinds"  # a folder in the config folder
# Tells a job which configuration its build was planned from.
CONFIG_FOLDER = "ALLEE_ATLAS_JOB_CONFIG"


def config_folder() -> Path:
    """The working directory's `config` folder if it has one, and otherwise the project's."""
    if planned := os.environ.get(CONFIG_FOLDER):
        return Path(planned)
    return Path("config") if Path("config").is_dir() else ROOT / "config"


def own_files(config: Path) -> list[Path]:
    """The files of an author's kinds. Every one counts, since a kind may read any."""
    folder = config / OWN_KINDS
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file()
        and not any(
            part.startswith((".", "__pycache__")) for part in path.relative_to(folder).parts
        )
    )


def source_path(name: str, config: Path | None = None) -> Path:
    """Where a file of code or configuration is, given its name in the archive."""
    for prefix, folder in (("config/", config), (f"{PACKAGE_NAME}/", PACKAGE)):
        if name.startswith(prefix):
            return (folder or config_folder()) / name.removeprefix(prefix)
    return ROOT / name


def config_name(path: Path, config: Path) -> str:
    """The reverse, for a file in the folder `config`."""
    return f"config/{Path(os.path.relpath(path, config)).as_posix()}"
