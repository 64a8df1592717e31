"""A weaker formula that a solver finds easy: most polynomials become variables of their own."""

from collections import Counter, defaultdict
from collections.abc import Callable

from allee_atlas.claims.proving.algebra import Polynomial, names_of
from allee_atlas.claims.proving.factors import applied
from allee_atlas.claims.proving.logic import (
    Atom,
    Formula,
    all_of,
    atoms,
    conjuncts,
    mapped,
)

HIDDEN = "$h"
_LARGEST_KEPT = 30


def coarsened(
    formula: Formula, sign_of: Callable[[Polynomial], int]
) -> tuple[Formula, dict[str, str]]:
    """Also gives the name of each thing hidden. `sign_of` is 0 where a sign is not known."""
    factors = {f.text: f for atom in atoms(formula) for f in atom.factors}
    uses = Counter(f.text for atom in atoms(formula) for f in atom.factors)
    hidden: dict[str, str] = {}

    def name(text: str) -> str:
        return hidden.setdefault(text, f"{HIDDEN}{len(hidden)}")

    # Variables that are compared with the same quotient stay comparable with each other.
    levels: dict[str, list[tuple[str, str, int]]] = defaultdict(list)
    for key, factor in factors.items():
        for index, offset, slope in factor.linear_forms if factor.degree > 1 else ():
            if sign := sign_of(slope):
                level = f"({-offset * sign})/({slope * sign})"
                levels[level].append((key, names_of(slope)[index], sign))
    texts: dict[str, str] = {}
    for level, members in sorted(levels.items(), key=lambda item: -len(item[1])):
        for key, variable, sign in members if len(members) > 1 else ():
            if key not in texts:
                texts[key] = applied("-", [variable, name(level)][::sign])
    for key, factor in factors.items():
        if factor.degree <= 1 or (factor.named <= 1 and factor.size <= _LARGEST_KEPT):
            texts.setdefault(key, factor.smt)

    def is_idle(part: Formula) -> bool:
        return isinstance(part, Atom) and any(
            f.text not in texts and uses[f.text] == 1 for f in part.factors
        )

    def renamed(atom: Atom) -> Formula:
        product = [texts.get(f.text) or name(f.text) for f in atom.factors]
        return Atom(atom.factors, atom.signs, applied("*", product))

    return mapped(all_of(part for part in conjuncts(formula) if not is_idle(part)), renamed), hidden
