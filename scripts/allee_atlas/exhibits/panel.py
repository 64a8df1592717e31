"""What a kind is given: one panel's model, values and stored tables."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from allee_atlas.exhibits.keys import start_points
from allee_atlas.storage.columns import column_of

if TYPE_CHECKING:
    import pandas as pd
    import sympy

    from allee_atlas.models.model import Model

Header = Mapping[str, Any]
_LONGEST_TITLE = 80


@dataclass(frozen=True)
class Panel:
    """`panel["orbit"]` gives this panel's rows of the stored table `orbit`.

    `headers` and `parts` are the whole figure's, so that its panels can agree on colours.
    `shapes` gives the columns of this panel's own tables, with their types.
    """

    name: str
    headers: Mapping[str, Header]
    parts: Mapping[str, "pd.DataFrame"] = field(default_factory=dict)
    shapes: Mapping[str, Mapping[str, str]] | None = None
    threads: int = 1
    consulted: dict[str, None] = field(default_factory=dict, compare=False)  # the tables read
    given: "Model | None" = None  # its model, if that is at hand

    def __contains__(self, part: str) -> bool:
        return part in (self.parts if self.shapes is None else self.shapes)

    def __getitem__(self, part: str) -> "pd.DataFrame":
        if part not in self:
            raise KeyError(f"this panel stored no table named '{part}'")
        self.consulted[part] = None
        if self.shapes is None:
            return self.parts[part]
        if part not in self._rows:
            frame, shape = self.parts[part], self.shapes[part]
            rows = frame[frame["panel"] == self.name].reindex(columns=list(shape))
            # Another panel's rows leave gaps, which turn whole numbers into floats.
            for name, kind in shape.items():
                if kind in ("int64", "bool") and rows[name].dtype != kind:
                    rows[name] = rows[name].astype(kind)
            self._rows[part] = rows.reset_index(drop=True)
        return self._rows[part].copy()  # a kind may change it

    @cached_property
    def _rows(self) -> dict[str, "pd.DataFrame"]:
        return {}

    def own_parts(self) -> dict[str, "pd.DataFrame"]:
        return {part: self[part] for part in self.parts if part in self}

    @property
    def header(self) -> Header:
        return self.headers[self.name]

    @property
    def label(self) -> str:
        """`(d)`, or `(d, corrected)` for the panel `d_corrected`."""
        return self.header["label"]

    @property
    def is_map(self) -> bool:
        """A forced flow counts as one, since it is seen once a period."""
        return self.has_steps or self.header.get("is_forced", False)

    @property
    def has_steps(self) -> bool:
        """Whether time itself is discrete."""
        return self.header["model"]["kind"] == "map"

    @property
    def variables(self) -> list[str]:
        """The columns that hold the state variables."""
        return [column_of(name) for name in self.header["variables"]]

    @property
    def populations(self) -> list[str]:
        """Those of the `variables` that die out at zero."""
        return [column_of(name) for name in self.header["populations"]]

    @property
    def window(self) -> list[list[float]]:
        return self.header["window"]

    @property
    def numbers(self) -> dict[str, float]:
        """The values of the parameters that are not varied, and any others that were given."""
        return {name: entry["value"] for name, entry in self.header["values"].items()}

    @property
    def varied(self) -> list[str]:
        return self.header["varied"]

    def number(self, amount: str) -> float:
        """The value of a key of the type Amount."""
        known = self.header["amounts"]
        if amount in known:
            return float("nan") if known[amount] is None else known[amount]
        return float(Fraction(amount))

    def span(self, ends: tuple[str, str]) -> tuple[float, float]:
        return self.number(ends[0]), self.number(ends[1])

    def points(self, starts: list[Any]) -> list[list[float]]:
        return [
            [*map(self.number, point)] for point in start_points(starts, self.header["variables"])
        ]

    @cached_property
    def model(self) -> "Model":
        """At this panel's exact values, and with its window."""
        if self.given:
            return self.given
        from allee_atlas.models.model import load_model
        from allee_atlas.storage.exact_text import from_text

        model, values = load_model(self.header["model"]), self.header["values"]
        return model.with_values(
            {n: from_text(values[n]["exact"]) for n in model.values if n in values}
        )

    def formula(self, text: str) -> "sympy.Expr":
        """A key of the type Formula. `constants` has the values of the names that do not vary."""
        from allee_atlas.models.definitions import Definitions
        from allee_atlas.models.model import to_expression

        equations = self.model.source.equations
        names = {*self.constants, *self.varied, *equations}
        return to_expression(
            Definitions(self.model.source.let | self.header["let"], names, equations).parse(text)
        )

    @property
    def constants(self) -> dict[str, float]:
        named = {name: self.number(name) for name in self.header["amounts"] if name.isidentifier()}
        return named | self.numbers


def plain_title(model: "Model") -> str:
    """Its name on one line, with nothing that would be read as mathematics."""
    return " ".join(model.name.split())[:_LONGEST_TITLE].replace("$", r"\$")


def plain_header(model: "Model", values: Mapping[str, Any], varied: list[str]) -> dict[str, Any]:
    """For a panel with no letter, no regime and no expression."""
    written = model.source.written
    if len(model.source.window) < model.dimension:
        written = written | {"window": dict(zip(model.variables, model.window, strict=True))}
    return {
        "model": written, "is_forced": bool(model.season), "variables": model.variables,
        "populations": [x.name for x in model.populations],
        "window": model.window, "values": values,
        "varied": varied, "label": "", "amounts": {}, "let": {}, "warnings": [],
        "regime": "", "in_regime": True, "intended": "", "found": "", "found_text": "",
    }  # fmt: skip
