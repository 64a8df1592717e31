"""The archive's descriptions of itself: citation, Zenodo, CODECHECK, software and columns."""

import html
import json
import platform
import re
from collections.abc import Mapping
from importlib.metadata import version
from typing import Any

import pyarrow.parquet as pq
import yaml

from allee_atlas.planning.plan import Plan
from allee_atlas.storage.csv_text import csv_text
from allee_atlas.version import __version__

DEVELOPERS = "The allee-atlas developers"
ANONYMOUS = "Anonymous"
_BROWSE = "Open results/index.html to browse."
_DESCRIPTION = (
    "Figures and tables of papers on Allee effects in two-species models, rebuilt from their "
    "equations, with a computed verdict on each mathematical claim and the Snakemake workflow "
    f"that made them. {_BROWSE}"
)
_PARTICLES = {"da", "de", "del", "della", "den", "der", "di", "dos", "du", "la", "le", "van", "von"}
_BODIES = {"consortium", "department", "group", "institute", "lab", "team", "the", "university"}
_PACKAGES = (
    "contourpy",
    "jinja2",
    "llvmlite",
    "matplotlib",
    "mpmath",
    "numpy",
    "pandas",
    "pyarrow",
    "pydantic",
    "python-calamine",
    "python-flint",
    "pyyaml",
    "rocrate",
    "scipy",
    "snakemake",
    "sympy",
    "typst",
    "z3-solver",
)


def as_json(data: Any) -> bytes:
    return (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode()


def as_yaml(data: Any) -> bytes:
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True).encode()


def _filled(**fields: Any) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value}


def software() -> dict[str, Any]:
    return {
        "allee-atlas": __version__,
        "python": platform.python_version(),
        "system": f"{platform.system()} {platform.machine()}",
        "packages": {name: version(name) for name in _PACKAGES},
    }


def _author(name: str) -> dict[str, str]:
    """A person, from `Given Family` or `Family, Given`; anything else is an entity."""
    words = name.replace(",", " ").split()
    is_name = all(re.fullmatch(r"[^\W\d_]+([-.'’]+[^\W\d_]*)*", word) for word in words)
    if not is_name or not 2 <= len(words) <= 6 or _BODIES & {word.lower() for word in words}:
        return {"name": name}
    family, comma, given = (part.strip() for part in name.partition(","))
    if not comma:
        start = next((i for i, w in enumerate(words) if i and w.lower() in _PARTICLES), -1)
        given, family = " ".join(words[:start]), " ".join(words[start:])
    return _filled(**{"family-names": family, "given-names": given})


def description(plan: Plan) -> str:
    if not plan.is_standalone:
        return _DESCRIPTION
    citations = " ".join(owner.citation for owner in plan.papers)
    return (
        f"Figures and tables, with their data and the workflow that made them, for: "
        f"{citations} {_BROWSE}"
    )


def licence(plan: Plan) -> str:
    """An SPDX identifier; empty if the author has named none."""
    return plan.config.archive.licence if plan.is_standalone else "MIT"


def people(plan: Plan) -> list[dict[str, str]]:
    """Who made the archive. The depositor's ORCID and affiliation go with their name."""
    archive = plan.config.archive
    own = _filled(orcid=archive.orcid, affiliation=archive.affiliation)
    names = plan.creators if plan.is_standalone else [archive.depositor] * bool(archive.depositor)
    # With one author and no other depositor, the ORCID can only be theirs.
    depositor = archive.depositor or (names[0] if len(names) == 1 else "")
    return [{"name": name, **(own if name == depositor else {})} for name in names]


def _cited(person: Mapping[str, str]) -> dict[str, str]:
    author = _author(person["name"])
    orcid = "orcid" in person and f"https://orcid.org/{person['orcid']}"
    return author | _filled(
        orcid=orcid, affiliation="family-names" in author and person.get("affiliation")
    )


def citation(plan: Plan, day: str, source: Mapping[str, Any]) -> dict[str, Any]:
    references = [
        _filled(
            type="article" if owner.journal else "generic",
            title=owner.title,
            authors=[*map(_author, owner.authors)],
            journal=owner.journal,
            year=owner.year,
            notes=owner.citation,
            doi=owner.doi,
        )
        for owner in plan.papers
    ]
    authors, is_ours = [*map(_cited, people(plan))], not plan.is_standalone
    relation = "paper that it supplements" if plan.is_own else "papers that it reproduces"
    return _filled(
        **{"cff-version": "1.2.0"},
        message=f"Please cite this archive together with the {relation}.",
        title=plan.title,
        authors=[*authors, {"name": DEVELOPERS}] if is_ours else authors or [{"name": ANONYMOUS}],
        version=is_ours and __version__,
        **{"date-released": day},
        license=licence(plan),
        commit=is_ours and source["commit"],
        keywords=plan.config.archive.keywords,
        references=references,
    )


def makers(plan: Plan) -> list[dict[str, str]]:
    return people(plan) or [{"name": ANONYMOUS if plan.is_standalone else DEVELOPERS}]


def zenodo(plan: Plan, day: str) -> dict[str, Any]:
    is_ours, relation = not plan.is_standalone, "isSupplementTo" if plan.is_own else "cites"
    usual = ["Allee effect", "population dynamics", "reproducibility", "Snakemake"] * is_ours
    return _filled(
        title=plan.title,
        upload_type="software",
        description=html.escape(description(plan), quote=False),  # Zenodo reads it as HTML
        creators=makers(plan),
        publication_date=day,
        version=is_ours and __version__,
        access_right="open",
        license=licence(plan),
        keywords=plan.config.archive.keywords or usual,
        references=[owner.citation for owner in plan.papers],
    ) | {
        "related_identifiers": [
            {"identifier": o.doi, "relation": relation} for o in plan.papers if o.doi
        ]
    }


def codecheck(plan: Plan) -> dict[str, Any]:
    """The outputs that a checker should recreate. The checker's own fields are left empty."""
    manifest = []
    for owner in plan.selected:
        for item in owner.exhibits.values():
            manifest.append({"file": item.outputs[0], "comment": f"{owner.label}, {item.label}"})
        if owner.audit:
            manifest.append({"file": owner.claims, "comment": f"{owner.label}, verdicts"})
    return {
        "version": "https://codecheck.org.uk/spec/config/1.0/",
        "manifest": manifest,
        "paper": {
            "title": plan.title,
            "authors": [_filled(name=p["name"], ORCID=p.get("orcid")) for p in makers(plan)],
        },
        "codechecker": [],
        "report": "",
        "check_time": "",
        "certificate": "",
        "summary": "",
    }


def data_dictionary(plan: Plan) -> bytes:
    rows = [
        (path, field.name, str(field.type), field.metadata[b"description"].decode())
        for path in plan.data()
        for field in pq.read_schema(path)
    ]
    return csv_text(["file", "column", "type", "description"], rows).encode()
