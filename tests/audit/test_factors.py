"""The prover's shortcuts in factoring, against FLINT's full method."""

import random

from allee_atlas.claims.proving.algebra import rational, ring_of
from allee_atlas.claims.proving.factors import factor_of


def test_products_are_flints():
    ring, draw = ring_of(["a.", "b.", "c.", "$0"]), random.Random(0)

    def polynomial():
        return sum(
            rational(draw.choice([-6, -1, 1, 4]))
            / draw.choice([1, 1, 3])
            * draw.choice(ring.gens()) ** draw.randrange(3)
            * draw.choice(ring.gens()) ** draw.randrange(2)
            for _ in range(draw.randint(1, 4))
        )

    for _ in range(400):
        whole = polynomial() * polynomial() ** draw.randrange(3)
        constant, factors = (0, []) if whole.is_zero() else whole.factor()
        sign, powers = factor_of(whole).product
        assert sign == (constant > 0) - (constant < 0)
        assert {f.text: n for f, n in powers} == {str(f): n for f, n in factors}
