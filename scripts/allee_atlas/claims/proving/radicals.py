"""Removing a square root: the sign of p + q√d follows from those of p, q and p² − q²d."""

import math

from allee_atlas.claims.proving.algebra import Ratio, coefficients, is_added, names_of
from allee_atlas.claims.proving.logic import (
    EVERY_SIGN,
    Atom,
    Formula,
    all_of,
    any_of,
    compared,
    conjuncts,
    mapped,
)
from allee_atlas.claims.proving.simplify import propagated, sign_of


def without_a_root(formula: Formula) -> Formula | None:
    """None unless an equation gives the square of one of the prover's own variables."""
    formula, known, _ = propagated(formula)
    for part in conjuncts(formula):
        if isinstance(part, Atom) and part.signs == {0} and len(part.factors) == 1:
            equation = part.factors[0].polynomial
            for index in (
                i
                for i in sorted(part.variables)
                if is_added(equation, i) and equation.degrees()[i] == 2
            ):
                offset, middle, lead = coefficients(equation, index)
                if (
                    middle.is_zero()
                    and sign_of(lead, known)
                    and -1 not in known.get(names_of(equation)[index], EVERY_SIGN)
                ):
                    others = all_of(other for other in conjuncts(formula) if other is not part)
                    return _without_root(others, index, Ratio.of(-offset, lead))
    return None


def _without_root(formula: Formula, index: int, square: Ratio) -> Formula:
    """The variable is the root of `square` that is not negative. `square` must have no pole."""

    def rewritten(atom: Atom) -> Formula:
        if index not in atom.variables:
            return atom
        parts = [square * 0, square * 0]
        whole = math.prod(factor.polynomial for factor in atom.factors)
        for power, each in enumerate(coefficients(whole, index)):
            parts[power % 2] += Ratio.of(each) * square ** (power // 2)
        p, q = parts
        norm = p * p - q * q * square
        cases = {0: compared(p * q, "<=") & compared(norm, "=")}
        for sign, side in ((1, ">"), (-1, "<")):
            leads = compared(p, side) & compared(norm, ">")
            cases[sign] = leads | (
                compared(q, f"{side}=") & (compared(p, side) | compared(norm, "<"))
            )
        return any_of(cases[sign] for sign in sorted(atom.signs))

    return compared(square, ">=") & mapped(formula, rewritten)
