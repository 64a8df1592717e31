"""Builds, checks and archives the figures of papers on two-species models.

The names in `__all__` are the public API. Everything else may change between releases.
"""

TYPE_CHECKING = False  # importing `typing` would slow the start of every job
if TYPE_CHECKING:
    from typing import Any

    from allee_atlas.api.analysis import Analysis, analyze
    from allee_atlas.api.diagram import Diagram, diagram
    from allee_atlas.api.loading import load_model
    from allee_atlas.api.sweep import sweep
    from allee_atlas.dynamics.orbits import orbit
    from allee_atlas.errors import InputError
    from allee_atlas.exhibits.kind import Panel, PanelKind, TableKind
    from allee_atlas.models.model import Model
    from allee_atlas.storage.parquet import read_parts
    from allee_atlas.version import __version__

__all__ = [
    "Analysis",
    "Diagram",
    "InputError",
    "Model",
    "Panel",
    "PanelKind",
    "TableKind",
    "__version__",
    "analyze",
    "diagram",
    "load_model",
    "orbit",
    "read_parts",
    "sweep",
]

# Imported on first use, so that a workflow job pays only for what it needs.
_MODULES = {
    "Analysis": "api.analysis",
    "Diagram": "api.diagram",
    "InputError": "errors",
    "Model": "models.model",
    "Panel": "exhibits.kind",
    "PanelKind": "exhibits.kind",
    "TableKind": "exhibits.kind",
    "__version__": "version",
    "analyze": "api.analysis",
    "diagram": "api.diagram",
    "load_model": "api.loading",
    "orbit": "dynamics.orbits",
    "read_parts": "storage.parquet",
    "sweep": "api.sweep",
}


def __getattr__(name: str) -> "Any":
    from importlib import import_module

    if name not in _MODULES:
        raise AttributeError(f"module 'allee_atlas' has no attribute '{name}'")
    return getattr(import_module(f"allee_atlas.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
