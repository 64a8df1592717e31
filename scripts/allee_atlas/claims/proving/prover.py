"""Proving that a hypothesis implies a conclusion, or finding values at which it may not."""

import itertools
from collections.abc import Sequence
from functools import partial
from typing import Any

from allee_atlas.claims.language import Item, Orbits
from allee_atlas.claims.meaning import Goal, goals_of, holds, plain_boundary
from allee_atlas.claims.proving.algebra import NotEncodable
from allee_atlas.claims.proving.attempts import ATTEMPT_BUDGET, Attempt, Build, Make, impossible
from allee_atlas.claims.proving.factors import factor_of
from allee_atlas.claims.proving.lemmas import ProvedLemmas
from allee_atlas.claims.proving.logic import (
    FALSE,
    TRUE,
    Formula,
    any_of,
)
from allee_atlas.claims.proving.symbolic_world import Detail, Presence, SymbolicWorld
from allee_atlas.claims.proving.terms import ring_for
from allee_atlas.claims.proving.theorems import Theorem, candidates
from allee_atlas.claims.question import Question

_BUDGET = 5 * ATTEMPT_BUDGET  # for one statement
_MOST_NAMED = 2  # to speak of more equilibria at once, it is easier to name all


class Prover:
    def __init__(self, question: Question) -> None:
        self.question, self.ring, self._budget = question, ring_for(question), _BUDGET
        self.lemmas = ProvedLemmas(question, self.ring)

    def world(
        self, detail: Detail = Detail.LIGHT, widths: dict[Presence, int] | None = None
    ) -> SymbolicWorld:
        return SymbolicWorld(self.question, self.ring, detail, widths, self.lemmas)

    def details(self, goal: Goal) -> list[Detail]:
        """The order in which to try them."""
        try:
            world = self.world()
            families = [
                world.family(p) for p in (world.presences(goal.where) if goal.where else ())
            ]
        except NotEncodable:
            return [Detail.LIGHT]
        degrees = [
            factor.polynomial.degrees()[f.unknown]
            for f in families
            if f.polynomial is not None
            for factor, _ in factor_of(f.polynomial).product.powers
        ]
        if max(degrees, default=0) < 2:
            return [Detail.LIGHT, Detail.EXACT]
        is_hard = max(degrees) > 2 and (goal.width != 1 or goal.where == "interior")
        return [*[Detail.SIGNS, Detail.LIGHT][:: 1 if is_hard else -1], Detail.EXACT]

    def implies(self, hypothesis: Sequence[Item], goal: Goal, detail: Detail) -> Attempt:
        if not self.question.statement.solver:
            return Attempt(obstacle="the claim asks for no solver")
        try:
            build, makers = self._question(hypothesis, goal, detail)
        except NotEncodable as error:
            return Attempt(obstacle=str(error))
        budget = min(self._budget, ATTEMPT_BUDGET)
        attempt = impossible(f"Could this fail: {goal.words}", build, makers, budget)
        self._budget -= attempt.work
        return attempt

    def _question(
        self, hypothesis: Sequence[Item], goal: Goal, detail: Detail
    ) -> tuple[Build, list[Make]]:
        rules = [item for item in hypothesis if not isinstance(item, str)]
        conditions = [item for item in hypothesis if isinstance(item, str)]
        spreads: list[dict[Presence, int]] = [{}]
        if detail is not Detail.EXACT:
            presences = self.world().presences
            own = presences(goal.where) if goal.where else []
            near = [rule for rule in rules if own and set(own) & set(presences(rule.where))]
            # Of a rule about another family, it is enough to keep that so many equilibria exist.
            some = {
                p[0]: rule
                for rule in rules
                if len(p := presences(rule.where)) == 1
                and not own
                and 0 < rule.bounds[0] <= _MOST_NAMED
                and not rule.includes
            }
            rules, spreads = (
                [*near, *some.values()],
                [{p: rule.bounds[0] for p, rule in some.items() if any(p)}],
            )
            counted = {present for rule in rules for present in presences(rule.where)}
            free = [present for present in own if any(present) and present not in counted]
            if detail is Detail.LIGHT and 0 < goal.width <= _MOST_NAMED:
                counts = itertools.product(range(goal.width + 1), repeat=len(free))
                least = goal.width if len(free) == len(own) else 0
                spreads = [
                    dict(zip(free, each, strict=True))
                    for each in counts
                    if least <= sum(each) <= goal.width
                ]

        def build(world: SymbolicWorld) -> Formula:
            world.given = TRUE & holds(conditions, world)
            is_broken = holds(rules, world) & ~(TRUE & goal.holds(world))
            return world.given & (is_broken | any_of(world.doubts))

        return build, [partial(self.world, detail, widths) for widths in spreads]

    def is_empty(self, hypothesis: Sequence[Item], detail: Detail) -> Attempt:
        where = "anywhere" * any(not isinstance(item, str) for item in hypothesis)
        return self.implies(
            hypothesis, Goal("no values meet the hypothesis", lambda _: FALSE, where), detail
        )

    def _proof(self, hypothesis: Sequence[Item], goal: Goal) -> list[str] | None:
        for detail in self.details(goal)[: 1 + bool(goal.where)]:
            attempt = self.implies(hypothesis, goal, detail)
            if attempt.proof is not None or attempt.suspects:
                break
        return attempt.proof

    def theorem(
        self, hypothesis: Sequence[Item], orbits: Orbits
    ) -> tuple[Theorem | None, list[str]]:
        """The first by which orbits converge, and the proof of its conditions."""
        try:
            possible = list(candidates(self.world(), orbits)) * self.question.statement.solver
        except NotEncodable:
            return None, []
        question = self.question
        # A Dulac function and a start may be written with any of the claim's names.
        key = repr((question.let, question.unknowns, orbits.dulac, orbits.starts)) * bool(
            orbits.dulac or orbits.starts
        )
        tried: dict[Any, list[str] | None] = {}
        for theorem in possible:
            goals = {
                name: Goal(f"{name}, for {theorem.name}", holds)
                for name, holds in theorem.conditions.items()
            }
            goals |= {goal.words: goal for goal in goals_of(theorem.rules)}
            goals |= {
                goal.words: goal
                for goal in plain_boundary(self.question.model) * theorem.needs_plain_boundary
            }
            for name, goal in goals.items():
                if name not in tried:
                    build, makers = self._question([], goal, Detail.LIGHT)
                    always = self.lemmas.proof(key, goal.words, build, makers)
                    tried[name] = self._proof(hypothesis, goal) if always is None else always
                if tried[name] is None:
                    break
            else:
                return theorem, [query for name in goals for query in tried[name] or ()]
        return None, []
