"""Naming all real roots of a polynomial, so that counting them needs no quantifier.

Over the reals a polynomial is its leading coefficient times linear and rootless quadratic factors.
Each way in which that can happen is a case, whose condition equates the coefficients.
"""

import itertools
import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from allee_atlas.claims.proving.algebra import NotEncodable, Polynomial, Ratio, coefficients
from allee_atlas.claims.proving.factors import factor_of
from allee_atlas.claims.proving.logic import TRUE, Formula, all_of, compared, has_sign

_HIGHEST_DEGREE = 4


class Piece(NamedTuple):
    """An irreducible factor whose roots are new variables. `ties` equates it with `product`."""

    factor: Polynomial
    roots: list[Ratio]
    product: Ratio
    ties: Formula = TRUE


class Factoring(NamedTuple):
    """`roots` may repeat. `product` is the polynomial in terms of them, or zero."""

    shape: Formula
    roots: list[Ratio]
    product: Ratio
    pieces: tuple[Piece, ...] = ()

    @property
    def condition(self) -> Formula:
        return all_of([self.shape, *(piece.ties for piece in self.pieces)])


def every_real_root(
    polynomial: Polynomial, unknown: int, fresh: Callable[[], Ratio]
) -> list[Factoring]:
    ring = polynomial.context()
    constant, factors = _factored(polynomial)
    if max((factor.degrees()[unknown] for factor, _ in factors), default=0) > _HIGHEST_DEGREE:
        raise NotEncodable(
            f"it counts the roots of a polynomial of a degree above {_HIGHEST_DEGREE}"
        )
    cases = []
    for each in itertools.product(
        *(list(_factorings(factor, unknown, fresh)) for factor, _ in factors)
    ):
        powers = (case.product**power for case, (_, power) in zip(each, factors, strict=True))
        product = math.prod(powers, start=Ratio.of(ring.constant(constant)))
        roots = [root for case in each for root in case.roots]
        pieces = tuple(piece for case in each for piece in case.pieces)
        cases.append(Factoring(all_of(case.shape for case in each), roots, product, pieces))
    return cases


def _factored(whole: Polynomial) -> tuple[Any, list[tuple[Polynomial, int]]]:
    factors = [(factor.polynomial, power) for factor, power in factor_of(whole).product.powers]
    leads = (factor.leading_coefficient() ** power for factor, power in factors)
    return whole.leading_coefficient() / math.prod(leads), factors


def _factorings(
    factor: Polynomial, unknown: int, fresh: Callable[[], Ratio]
) -> Iterator[Factoring]:
    x, given = Ratio.of(factor.context().gen(unknown)), coefficients(factor, unknown)
    names = [fresh() for _ in given[1:]] if len(given) > 2 else []
    for degree in range(len(given) - 1, -2, -1):
        vanish = all_of(has_sign(each, "=") for each in given[degree + 1 :])
        if degree < 0:
            yield Factoring(vanish, [], x * 0)
            return
        lead, is_of_degree = Ratio.of(given[degree]), vanish & has_sign(given[degree], "!=")
        if degree < 2 and not given[degree].is_zero():
            roots = [Ratio.of(-given[0], given[1])] if degree else []
            yield Factoring(is_of_degree, roots, lead * (x - roots[0]) if roots else lead)
        for count in range(degree, -1, -2) if degree > 1 else ():
            roots, others = names[:count], names[count:degree]
            product, conditions = lead, [compared(a, "<=", b) for a, b in itertools.pairwise(roots)]
            for root in roots:
                product = product * (x - root)
            for middle, depth in zip(others[::2], others[1::2], strict=True):
                product, conditions = (
                    product * ((x - middle) ** 2 + depth),
                    [*conditions, compared(depth, ">")],
                )
            if count == 0 and degree == 2:  # its discriminant says the same with no new variable
                has_none = has_sign(given[1] ** 2 - 4 * given[0] * given[2], "<")
                yield Factoring(is_of_degree & has_none, [], lead, (Piece(factor, [], lead),))
                continue
            built = coefficients(product.above, unknown)
            ties = all_of(
                compared(Ratio.of(a), "=", Ratio.of(b))
                for a, b in zip(given[:degree], built, strict=False)
            )
            piece = Piece(factor, roots, product, ties)
            yield Factoring(is_of_degree & all_of(conditions), roots, product, (piece,))
        if given[degree].is_constant() and not given[degree].is_zero():
            return
