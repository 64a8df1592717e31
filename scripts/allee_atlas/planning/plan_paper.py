"""Checking a paper's file against its models and kinds, and turning it into targets."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from allee_atlas.claims.language import planned_parts
from allee_atlas.claims.vocabulary import Reader
from allee_atlas.errors import InputError
from allee_atlas.exhibits.arrangement import Arrangement
from allee_atlas.exhibits.own_code import is_own
from allee_atlas.models.definitions import heading
from allee_atlas.papers import claim_models, is_packaged, quantities
from allee_atlas.planning.config import Config
from allee_atlas.planning.paper import Paper
from allee_atlas.planning.paper_file import GROUPS, Figure, Target
from allee_atlas.planning.plan_claims import plan_claims
from allee_atlas.planning.plan_panel import Layer, PlannedPanel, Source, plan_panel
from allee_atlas.planning.targets import Chain, Exhibit, Owner, as_argument
from allee_atlas.project import config_name, own_files

_VALUES, _STAGES = "allee_atlas.stages.panel_values", "allee_atlas.stages.panels"
# Names of the workflow's own rules and folders, which a paper's shortcut would collide with.
RESERVED = (
    "all", "archive", "classify", "default", "gallery", "generate_parameters", "judge_claims",
    "pack_archive", "place_archive", "render_figure", "render_table", "sample_hypotheses",
    "simulate", "simulate_samples", "studies", "supplement", "typeset_supplement", "write_gallery",
)  # fmt: skip


def check_name(name: str, file: str | Path) -> None:
    if not re.fullmatch(r"\w[\w-]{0,63}", name):
        raise InputError(file, "", "a paper's name may have letters, digits, '_' and '-' only")
    if name.replace("-", "_") in RESERVED:
        raise InputError(file, "", f"the workflow has a target named '{name}'; choose another name")


def plan_paper(path: Path, config: Config) -> Owner:
    check_name(path.stem, path)
    return owner_of(Paper(path), config)


def owner_of(paper: Paper, config: Config) -> Owner:
    written, model_path = paper.written, paper.model_path("model", paper.written.model)
    is_reproduction = is_packaged(paper.name) or written.is_reproduction
    exhibits, specs, reasons = {}, dict[str, Any](), dict[tuple[str, str], str]()
    for name in paper.targets:
        exhibits[name], panels = _plan_target(
            paper, name, config, _label(paper, name, is_reproduction)
        )
        reasons |= {(name, panel.name): panel.why for panel in panels}
        specs |= {f"{name}.{panel.name}": panel.spec for panel in panels}
    audit = _audit(paper, specs, config) if written.claims else None
    if not (
        paper.migrated or paper.has_packaged_claims
    ):  # its definitions are then ours, and may be about other models
        _check_vocabulary(paper)
    return Owner(
        paper.name, written.label or paper.name, str(paper.path), str(model_path), exhibits,
        written.title, tuple(written.authors), written.citation, written.doi, audit,
        reasons, written.journal, written.year, is_own=not is_reproduction,
        question=written.question, answer=written.answer, caveat=written.caveat,
    )  # fmt: skip


def _number(paper: Paper, name: str, is_reproduction: bool) -> str:
    """An author's figures are numbered S1, S2, …, unless their names tell the two series apart."""
    number = name.removeprefix("fig").removeprefix("table")
    return (
        number if is_reproduction or any("S" in other for other in paper.targets) else f"S{number}"
    )


def _label(paper: Paper, name: str, is_reproduction: bool) -> str:
    return (
        f"{'Figure' if name.startswith('fig') else 'Table'} {_number(paper, name, is_reproduction)}"
    )


def _audit(paper: Paper, panels: dict[str, Any], config: Config) -> Chain:
    spec = {"paper": paper.name, "sizes": config.audit.model_dump(), **plan_claims(paper, panels)}
    files = {part["model"] for part in planned_parts(spec) if "model" in part}
    modules: tuple[str, ...] = ()
    if any("python" in part for part in planned_parts(spec)):
        modules = (f"allee_atlas.papers.{paper.name}.claims",)
        files |= {paper.named(paper.model_path("model", name)) for name in claim_models(paper.name)}
    return Chain(paper.name, "claims", as_argument(spec), sorted(files), modules, modules)


def _own_sources(paper: Paper, name: str) -> Iterator[Source]:
    folder, target = paper.targets[name]
    shared = Layer(f"{folder}.{name}", target)
    for letter, entry in target.panels.items():
        shown = re.sub(r"^row(?=\d)", "", letter) if folder == "tables" else letter
        label = f"({shown.replace('_', ', ')})"
        yield Source(letter, label, [shared, Layer(f"{shared.key}.panels.{letter}", entry)])
    if not target.panels:
        yield Source("a", "", [shared])


def _sources(paper: Paper, name: str) -> list[Source]:
    folder, target = paper.targets[name]
    if not target.uses:
        return list(_own_sources(paper, name))
    key, found = f"{folder}.{name}", {}
    if target.panels:
        raise InputError(paper.path, key, "give `uses` or `panels`, not both")
    is_reproduction = is_packaged(paper.name) or paper.written.is_reproduction
    for used in target.uses:
        other, _, letter = used.partition(".")
        paper.require(
            f"{key}.uses", "target", other, [n for n, (_, t) in paper.targets.items() if not t.uses]
        )
        sources = list(_own_sources(paper, other))
        if letter:
            paper.require(f"{key}.uses", "panel", letter, [source.name for source in sources])
        for source in (source for source in sources if letter in ("", source.name)):
            layers = [layer._replace(is_borrowed=True) for layer in source.layers]
            label = _number(paper, other, is_reproduction) + source.label
            new = Source(f"{other}_{source.name}", label, [*layers, Layer(key, target)])
            found[new.name] = new
    return list(found.values())


def _plan_target(
    paper: Paper, name: str, config: Config, label: str
) -> tuple[Exhibit, list[PlannedPanel]]:
    folder, target = paper.targets[name]
    key, readers = f"{folder}.{name}", dict[Any, Reader]()
    panels = [
        plan_panel(paper, folder, source, readers, name in paper.migrated)
        for source in _sources(paper, name)
    ]
    if name not in paper.migrated:
        _check_all_is_used(paper, key, target, panels)
    if folder == "tables" and len({panel.reference for panel in panels}) > 1:
        raise InputError(paper.path, f"{key}.panels", "the rows of a table must be of one kind")
    arrangement = {}
    if isinstance(target, Figure):
        with paper.at(key):
            target.rows([panel.name for panel in panels])
        arrangement = target.model_dump(include=set(Arrangement.model_fields))
    used = set().union(*(reader.used for reader in readers.values()))
    paper.definitions_read |= used
    let = {
        key: text if isinstance(text, str) else text.model_dump()
        for key, text in paper.written.let.items()
        if key in used
    }
    references = tuple(dict.fromkeys(panel.reference for panel in panels))
    own = (
        [config_name(path, paper.config) for path in own_files(paper.config)]
        if any(map(is_own, references))
        else []
    )
    spec: dict[str, Any] = {
        "generator": _VALUES,
        "compute": _STAGES,
        "paper": paper.name,
        "target": name,
    }
    spec |= {
        "file": paper.named(paper.path),
        "settings": {},
        "let": let,
        "panels": {p.name: p.spec for p in panels},
    }
    chain = Chain(
        owner=paper.name,
        name=name,
        spec=as_argument(spec),
        files=sorted({panel.spec["model"] for panel in panels}),
        generators=(
            _VALUES,
            f"allee_atlas.papers.{paper.name}",
            *references,
        ),
        computers=(_STAGES, *references),
        own_code=own,
        threads=max(panel.kind.threads() for panel in panels),
        chunks=len(panels) if any(panel.kind.is_slow() for panel in panels) else 1,
    )
    contents = {
        "title": target.title,
        "lead": target.lead,
        "caption": target.caption,
        "note": target.note,
        "arrangement": arrangement,
        "panels": {panel.name: panel.contents for panel in panels},
    }
    return Exhibit(
        paper.name, name, folder, label, contents, chain, config.style.model_dump()
    ), panels


def _check_all_is_used(paper: Paper, key: str, target: Target, panels: list[PlannedPanel]) -> None:
    """What a figure gives its panels must suit at least one of them."""
    known = set().union(*(type(panel.kind).model_fields for panel in panels))
    for name in target.keys:
        if name not in known:
            paper.require(f"{key}.{name}", "key", name, {*known, *type(target).model_fields})
    wanted = set().union(*(panel.wanted for panel in panels))
    for group in GROUPS:
        for name in getattr(target, group):
            paper.require(f"{key}.{group}.{name}", "parameter", name, wanted)
    variables = set().union(*(panel.variables for panel in panels))
    for name in target.window:
        paper.require(f"{key}.window.{name}", "variable", name, variables)


def _check_vocabulary(paper: Paper) -> None:
    """Definitions that no panel uses are checked too, against all the paper's names."""
    models = list(paper.models.values())
    equations = {name: tree for model in models for name, tree in model.equations.items()}
    taken = {*equations, *(name for model in models for name in model.parameters)}
    names = taken | paper.extra_names
    reader = Reader(
        {key: text for model in models for key, text in model.let.items()} | paper.written.let,
        names,
        equations,
        quantities(paper.name),
    )
    seen = set()
    for key in paper.written.let:
        name, arguments = heading(key)
        if name in names or name in seen:
            raise InputError(paper.path, f"let.{key}", "this name is already taken")
        seen.add(name)
        if key not in paper.definitions_read:
            with paper.at(""):
                reader.needs(f"{name}({', '.join('1' * len(arguments))})" if arguments else name)
