"""What is kept of a factoring when its equations are left out: the signs at a few points.

A polynomial and its factored form agree in sign at every point, and so do their derivatives. That
is the intermediate value theorem and Descartes's rule, in a form that a solver finds easy.
"""

from collections.abc import Callable, Collection, Iterator

from allee_atlas.claims.proving.algebra import Polynomial, Ratio, coefficients, variables_of
from allee_atlas.claims.proving.factorings import Piece
from allee_atlas.claims.proving.factors import Factor, factor_of
from allee_atlas.claims.proving.logic import (
    Atom,
    Formula,
    Junction,
    agree,
    all_of,
    atoms,
    compared,
    conjuncts,
    has_sign,
    variables_in,
)
from allee_atlas.claims.proving.simplify import propagated, replaced, sign_of


def with_sign_lemmas(
    formula: Formula,
    also_about: list[Formula],
    pieces: list[tuple[Piece, int]],
    parameters: set[int],
    fresh: Callable[[], Ratio],
) -> Formula:
    """Equations among the `parameters` are used first, so that equal polynomials look alike."""
    while solved := next(_solved(formula, parameters), None):
        index, value = solved
        formula, *also_about = (replaced(each, index, value) for each in (formula, *also_about))
        pieces = [
            (
                piece._replace(
                    factor=_in_sign(Ratio.of(piece.factor).at(index, value)),
                    product=piece.product.at(index, value),
                ),
                unknown,
            )
            for piece, unknown in pieces
        ]
    context = Junction(True, (formula, *also_about))
    return formula & all_of(
        lemma for piece, unknown in pieces for lemma in _lemmas(piece, unknown, context, fresh)
    )


def _solved(formula: Formula, parameters: set[int]) -> Iterator[tuple[int, Ratio]]:
    equations = [
        part.factors[0]
        for part in conjuncts(formula)
        if isinstance(part, Atom)
        and part.signs == {0}
        and part.variables
        and part.variables <= parameters
    ]
    known = propagated(formula).known if equations else {}
    for equation in equations:
        for index, offset, slope in equation.linear_forms[::-1]:
            if len(slope) == 1 and sign_of(slope, known):
                yield index, Ratio.of(-offset, slope)


def _in_sign(ratio: Ratio) -> Polynomial:
    return ratio.above * ratio.below


def _lemmas(
    piece: Piece, unknown: int, formula: Formula, fresh: Callable[[], Ratio]
) -> Iterator[Formula]:
    """At zero, at what a root is compared with, and where the polynomial's sign is given."""
    ring = piece.factor.context()
    wholes = dict.fromkeys(whole for atom in atoms(formula) for whole in atom.factors)
    mentioned = {factor: None for whole in wholes for factor, _ in whole.product.powers}
    own = {index for root in piece.roots for index in variables_of(root.above)}
    points: dict[str, tuple[Ratio, bool]] = {
        f"{ring.gen(index)}/1": (Ratio.of(ring.gen(index)), False)
        for index in sorted(variables_in(formula) - own - {unknown})
    }
    for level in (Ratio.of(ring.constant(0)), *_levels(own, mentioned)):
        points[f"{level.above}/{level.below}"] = level, True
    for point, is_level in points.values():
        written, product, lemmas = Ratio.of(piece.factor), piece.product, {}
        for order in range(max(piece.product.above.degrees()[unknown], 1)):
            value = written.at(unknown, point)
            is_wanted = point.above.is_zero() or _is_given(value.above, mentioned, not order)
            lemmas[order] = is_wanted, value, product
            written, product = written.derivative(unknown), product.derivative(unknown)
        is_used = is_level or any(is_wanted for is_wanted, _, _ in lemmas.values())
        is_pole, named = has_sign(point.below, "="), point
        if len(point.above) + len(point.below) > 2 and piece.roots:
            named = fresh()  # so that the factored side holds no parameter
            yield is_pole | compared(named, "=", point)
        for order, (is_wanted, value, form) in lemmas.items():
            if is_wanted or (is_used and not order):
                yield is_pole | agree(value, form.at(unknown, named))
    if len(piece.roots) == piece.product.above.degrees()[unknown] == 2:
        c, b, a = coefficients(piece.factor, unknown)[:3]
        yield agree(Ratio.of(b * b - 4 * a * c), piece.roots[1] - piece.roots[0])


def _is_given(polynomial: Polynomial, mentioned: Collection[Factor], if_plain: bool) -> bool:
    """Whether all its factors are mentioned, but for single terms."""
    sums = [f for f, _ in factor_of(polynomial).product.powers if len(f.polynomial) > 1]
    return all(factor in mentioned for factor in sums) if sums else if_plain


def _levels(roots: set[int], factors: Collection[Factor]) -> Iterator[Ratio]:
    for factor in factors:
        if len(held := roots & factor.variables) == 1:
            yield from (Ratio.of(-b, a) for index, b, a in factor.linear_forms if index in held)
