"""Asking z3 whether a formula can be true. Its work is counted, never timed, so answers repeat."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, partial
from typing import Any

import z3

from allee_atlas.claims.proving.algebra import NotEncodable, Ratio, is_added, names_in, rational
from allee_atlas.claims.proving.coarse import HIDDEN, coarsened
from allee_atlas.claims.proving.logic import (
    FALSE,
    TRUE,
    Atom,
    Formula,
    Junction,
    Signs,
    all_of,
    atoms,
    compared,
    conjuncts,
    has_sign,
    mapped,
    variables_in,
    weight,
)
from allee_atlas.claims.proving.radicals import without_a_root
from allee_atlas.claims.proving.simplify import Reduced, propagated, reduced, sign_of

# In z3's own units of work, of which it does about a million a second. Its count leaves out its
# arithmetic on polynomials, which can take minutes in a longer look. So it gets several short
# ones, each with the variables in another order.
_GLANCE = 20_000
_ORDERINGS = (0, 4, 5)
_COARSE_LOOK = 200_000  # a coarse formula has only small polynomials
# What setting up a query costs, and simplifying it for each unit of its weight.
_OVERHEAD, _PER_WEIGHT = 2000, 10
_LIGHTEST, _LIGHT, _LONGEST = 2, 150, 15_000
_TINY, _SMALL = 8, 40
_FACTORED = "Factored, with the factors of known sign left out."
# A query that outlasts this is an error and never an answer, so no verdict depends on a clock.
_STUCK_SECONDS = 60
_DIGITS = 40  # of an irrational value
_MOST_STEPS = 40
Point = dict[int, Fraction]


class Stuck(Exception):
    """z3 has not reached its limit of work in a reasonable time."""


@dataclass(frozen=True)
class Answer:
    """`point` is where the formula is true. `proof` holds queries that show it never is."""

    point: Point | None = None
    proof: list[str] | None = None
    is_exact: bool = True  # whether the point's values are rational, and so not rounded
    work: int = 0

    @property
    def is_open(self) -> bool:
        return self.point is None and self.proof is None


@dataclass
class Solver:
    """For one ring. It gives up once it has spent `budget` units of work."""

    ring: Any
    budget: int

    def decide(self, formula: Formula) -> Answer:
        proof, is_open = list[str](), False
        for case in _cases(formula):
            answer = self._decide_case(case)
            if answer.point is not None:
                return answer
            proof, is_open = proof + (answer.proof or []), is_open or answer.is_open
        return Answer(proof=None if is_open else proof)

    def _decide_case(self, formula: Formula) -> Answer:
        """By one way after another, the cheapest first."""
        answer = self._ask(formula) if weight(formula) <= _LIGHT else Answer()
        if not answer.is_exact:
            return self._rational(formula, answer)
        ways: list[Callable[[Formula], Answer]] = [
            self._coarsely,
            self._simplified,
            partial(self._simplified, is_shifted=True),
            self._rootless,
            self._gradually,
            partial(self._simplified, orderings=_ORDERINGS[1:]),
        ]
        for way in ways:
            answer = way(formula) if answer.is_open and self.budget > 0 else answer
        return answer

    def _coarsely(self, formula: Formula) -> Answer:
        """Only a proof counts, since the coarse formula admits more points."""
        simple, known, is_absurd = propagated(formula)
        proof: list[str] = []
        if not is_absurd:
            inferred, proof = self._inferred(simple, known)
            simple, known, is_absurd = propagated(simple & inferred)
        if is_absurd:
            return Answer(proof=[*proof, self._script(simple, [_FACTORED])])
        coarse, hidden = coarsened(simple, partial(sign_of, known=known))
        remarks = [_FACTORED, *(f"{name} stands for {text}" for text, name in hidden.items())]
        answer = self._ask(coarse, remarks, _ORDERINGS[1], _COARSE_LOOK)
        return Answer(proof=None if answer.proof is None else proof + answer.proof)

    def _rootless(self, formula: Formula) -> Answer:
        try:
            rewritten = without_a_root(formula)
        except NotEncodable:
            return Answer()
        proof = None if rewritten is None else self._decide_case(rewritten).proof
        return Answer(proof=proof and [f"; A square root is removed.\n{query}" for query in proof])

    def _inferred(self, formula: Formula, known: Mapping[str, Signs]) -> tuple[Formula, list[str]]:
        """The signs of small factors that follow from small facts, with proofs."""
        facts = [
            part for part in conjuncts(formula) if isinstance(part, Atom) and weight(part) <= _SMALL
        ]
        found, proof = [], []
        for small in dict.fromkeys(f for atom in atoms(formula) for f in atom.factors):
            factor, own = small.polynomial, small.variables
            if small.text in known or small.size > _SMALL or small.named < len(own):
                continue
            near = all_of(
                fact
                for fact in facts
                if variables_in(fact) <= own
                or (
                    weight(fact) <= _TINY
                    and not any(is_added(factor, i) for i in variables_in(fact))
                )
            )
            for side in ("<=", ">="):
                if (answer := self._ask(near & has_sign(factor, side))).proof is not None:
                    found.append(~has_sign(factor, side))
                    proof += answer.proof
                    break
        return all_of(found), proof

    def _rational(self, formula: Formula, found: Answer) -> Answer:
        """With the equations solved for, a point is more often rational."""
        other = self._simplified(formula)
        return other if other.point is not None and other.is_exact else found

    def _simplified(
        self, formula: Formula, orderings: Sequence[int] = (0,), is_shifted: bool = False
    ) -> Answer:
        proof, is_open = list[str](), False
        if self.budget <= 0:
            return Answer()
        self.budget -= _PER_WEIGHT * weight(formula)
        try:
            for case in reduced(formula, is_shifted):
                answer = Answer(
                    proof=[self._script(case.formula, self._remarks(case))]
                    if case.is_absurd
                    else None
                )
                for ordering in orderings:
                    answer = (
                        self._ask(case.formula, self._remarks(case), ordering)
                        if answer.is_open
                        else answer
                    )
                if answer.point is not None:
                    answer = self._pinned(case.formula, answer)
                    return Answer(
                        _completed(answer.point or {}, case, self.ring), None, answer.is_exact
                    )
                proof, is_open = proof + (answer.proof or []), is_open or answer.is_open
        except NotEncodable:
            return Answer()
        return Answer(proof=None if is_open else proof)

    def _pinned(self, formula: Formula, answer: Answer) -> Answer:
        """Try for a rational point, by rounding one irrational value after another."""
        for index in sorted(variables_in(formula)):
            assert answer.point is not None
            if not answer.is_exact and answer.point[index].denominator > 10 ** (_DIGITS // 2):
                value = Fraction(f"{float(answer.point[index]):.6g}")
                fixed = formula & compared(
                    Ratio.of(self.ring.gen(index)),
                    "=",
                    Ratio.of(self.ring.constant(rational(value))),
                )
                if (other := self._ask(fixed)).point is not None:
                    formula, answer = fixed, other
        return answer

    def _gradually(self, formula: Formula) -> Answer:
        """A few of the conditions often contradict each other already.

        Begin with the signs of the variables, and add the simplest that the last point broke.
        """
        parts = sorted(conjuncts(propagated(formula).formula), key=weight)
        taken = [part for part in parts if weight(part) <= _LIGHTEST]
        left, last, hard = parts[len(taken) :], None, list[Formula]()
        for _ in range(_MOST_STEPS):
            answer = self._simplified(all_of(taken))
            if answer.is_open:
                answer = self._simplified(all_of(taken), _ORDERINGS[1:2])
            if answer.proof is not None:
                return answer
            if answer.is_open and last is None:
                break
            if answer.is_open:  # go on without the condition that made it so
                hard.append(taken.pop())
            last = last if answer.is_open else answer
            assert last and last.point is not None
            broken = next(
                (part for part in left if not is_true(part, last.point, last.is_exact)), None
            )
            if broken is None:
                if not hard:
                    return last
                break
            taken, left = [*taken, broken], [part for part in left if part is not broken]
        for part in hard:
            if (answer := self._simplified(all_of([*taken, part]), _ORDERINGS)).proof is not None:
                return answer
        return Answer()

    def _remarks(self, case: Reduced) -> list[str]:
        names = names_in(self.ring)
        return [
            _FACTORED,
            *(
                f"{names[i]} is replaced by ({value.above})/({value.below})"
                for i, value in case.removed
            ),
        ]

    def _names(self, formula: Formula) -> list[str]:
        words = set(formula.text.replace(")", " ").split())
        hidden = sorted(word for word in words if word.startswith(HIDDEN))
        return [*(name for name in names_in(self.ring) if name in words), *hidden]

    def _script(self, formula: Formula, remarks: Sequence[str] = ()) -> str:
        lines = [f"; {remark}" for remark in remarks] + ["(set-logic QF_NRA)"]
        lines += [f"(declare-const {name} Real)" for name in self._names(formula)]
        return "\n".join(
            [*lines, *(f"(assert {part.text})" for part in conjuncts(formula)), "(check-sat)"]
        )

    def _ask(
        self, formula: Formula, remarks: Sequence[str] = (), ordering: int = 0, work: int = _GLANCE
    ) -> Answer:
        if formula is FALSE:
            return Answer(proof=[])
        if self.budget <= 0 or len(formula.text) > _LONGEST:
            return Answer()
        answer = _asked(
            self._script(formula, remarks), tuple(self._names(formula)), ordering, work, self.ring
        )
        self.budget -= answer.work
        return answer


@lru_cache(maxsize=4096)
def _asked(script: str, names: tuple[str, ...], ordering: int, limit: int, ring: Any) -> Answer:
    # A context of its own, since what z3 has seen before changes the order of its search.
    context = z3.Context()
    tactic = z3.Tactic("qfnra-nlsat", context)
    solver = z3.With(tactic, variable_ordering_strategy=ordering, ctx=context).solver()
    solver.set(rlimit=limit, timeout=1000 * _STUCK_SECONDS)
    solver.from_string(script)
    result = solver.check()
    work = min(solver.statistics().get_key_value("rlimit count"), limit) + _OVERHEAD
    if result == z3.unknown and solver.reason_unknown() == "timeout":
        raise Stuck
    if result != z3.sat:
        return Answer(proof=[script] if result == z3.unsat else None, work=work)
    model, point, is_exact = solver.model(), {}, True
    for name in (name for name in names if not name.startswith(HIDDEN)):
        value = model.eval(z3.Real(name, context), model_completion=True)
        if z3.is_algebraic_value(value):
            value, is_exact = value.approx(_DIGITS), False
        point[ring.variable_to_index(name)] = value.as_fraction()
    return Answer(point, None, is_exact, work)


def _cases(formula: Formula) -> Iterator[Formula]:
    parts = conjuncts(formula)
    for index, part in enumerate(parts):
        if isinstance(part, Junction) and part.is_split:
            for case in part.parts:
                yield from _cases(all_of([*parts[:index], case, *parts[index + 1 :]]))
            return
    yield formula


def _values(point: Mapping[int, Fraction], ring: Any) -> list[Any]:
    return [rational(point.get(index, Fraction(1))) for index in range(ring.nvars())]


def _completed(point: Point, case: Reduced, ring: Any) -> Point:
    for index, value in case.removed[::-1]:
        values = _values(point, ring)
        found = value.above(*values) / (value.below(*values) or 1)
        point = {**point, index: Fraction(int(found.p), int(found.q))}
    return point


def is_true(formula: Formula, point: Point, is_exact: bool = True) -> bool:
    def settled(atom: Atom) -> Formula:
        values = _values(point, atom.factors[0].polynomial.context())
        product = math.prod(factor.polynomial(*values) for factor in atom.factors)
        is_zero = not is_exact and abs(product) < rational(Fraction(1, 10 ** (_DIGITS - 10)))
        return TRUE if (0 if is_zero else (product > 0) - (product < 0)) in atom.signs else FALSE

    return mapped(formula, settled) is TRUE
