"""One Newton step for a periodic orbit, by orthogonal collocation.

The intervals are condensed and then joined in pairs. That leaves every change as a linear function
of a few: the first point, the period's logarithm and the free parameters.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
import sympy

from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.continuation.linear import eliminate, product, solve_chain
from allee_atlas.dynamics.continuation.loop import DEGREE, END, NODES, QUADRATURE, SLOPES, Loop
from allee_atlas.dynamics.kernels.formulas import Floats, Formulas

# To double an interval's duration is as large a change as to move a point by this much.
_STRETCH = 0.6


class Shift(NamedTuple):
    """A change of a loop. Durations change relative to themselves."""

    points: Floats
    durations: Floats
    values: Floats


@lru_cache(maxsize=8)
def _formulas(field: Field, of_divergence: bool) -> Formulas:
    """A population with an axis is held as its logarithm, and so cannot cross zero."""
    logarithms = {
        x: sympy.exp(x) for x, has in zip(field.symbols, field.has_axis, strict=False) if has
    }
    rates = [rate.xreplace(logarithms) for rate in field.rates]
    divergence = sympy.Add(*(f.diff(x) for f, x in zip(rates, field.symbols, strict=False)))
    return field.formulas(field.with_slopes([divergence] if of_divergence else rates))


class Sample:
    """The field on a loop. Arrays begin [interval, node]."""

    def __init__(self, field: Field, loop: Loop) -> None:
        self.field, self.loop, size = field, loop, field.size
        values = self._evaluate(of_divergence=False)
        self.flow = values[..., :size]
        self.slopes = values[..., size:].reshape(*self.flow.shape, -1)
        self.jacobian = self.slopes[..., :size]
        self.times = loop.durations[:, None] * QUADRATURE

    def _evaluate(self, of_divergence: bool) -> Floats:
        place = [*np.moveaxis(self.loop.points, 2, 0), *self.loop.values]
        return np.stack(_formulas(self.field, of_divergence)(place), axis=-1)

    @cached_property
    def divergence(self) -> Floats:
        return np.trace(self.jacobian, axis1=2, axis2=3)

    @property
    def exponent(self) -> float:
        """The logarithm of a planar cycle's multiplier."""
        return float((self.times * self.divergence).sum())

    @property
    def exponent_slopes(self) -> Floats:
        return self.times[..., None] * self._evaluate(of_divergence=True)[..., 1:]

    @cached_property
    def rates(self) -> Floats:
        """The size of the Jacobian in each interval, whatever the units."""
        sizes = np.sqrt(np.abs(self.jacobian * self.jacobian.swapaxes(2, 3))).max(axis=(2, 3))
        return (sizes * QUADRATURE).sum(axis=1)


class Linearised:
    """Its unknowns are the first point, the period's logarithm, the `free` parameters, and 1.

    `points` is [interval, node, variable, unknown]. `closure` has the equations that are left.
    """

    def __init__(self, sample: Sample, free: Sequence[int]) -> None:
        self.loop, self.free, size = sample.loop, list(free), sample.field.size
        self.count = size + len(free) + 2
        units = 1 / self.loop.weights.max(axis=0)
        inner = DEGREE * size
        condensed = eliminate(self._blocks(sample, units), inner)
        levels, chain = [], condensed[:, inner:]
        while len(chain) > 1:
            pairs = np.zeros((len(chain) // 2, 2 * size, size + chain.shape[2]))
            first, second = chain[0::2], chain[1::2]
            pairs[:, :size, :size], pairs[:, size:, :size] = (
                first[..., size : 2 * size],
                second[..., :size],
            )
            pairs[:, :size, size : 2 * size] = first[..., :size]
            pairs[:, size:, 2 * size :], pairs[:, :size, 3 * size :] = (
                second[..., size:],
                first[..., 2 * size :],
            )
            joined = eliminate(pairs, size)
            levels.append(joined[:, :size])
            chain = joined[:, size:]
        self.closure = np.hstack(
            [chain[0, :, :size] + chain[0, :, size : 2 * size], chain[0, :, 2 * size :]]
        )
        starts = np.eye(size, self.count)[None]
        for rows in reversed(levels):
            starts = np.stack([starts, _between(rows, starts)], axis=1).reshape(
                -1, size, self.count
            )
        stages = _between(condensed[:, :inner], starts).reshape(-1, DEGREE, size, self.count)
        self.points = np.concatenate([starts[:, None], stages], axis=1) * units[:, None]

    def _blocks(self, sample: Sample, units: Floats) -> Floats:
        """Columns: the Gauss points, this start, the next start, and the unknowns they share."""
        loop, size = self.loop, sample.field.size
        count, inner, spans = len(loop.points), DEGREE * size, loop.durations[:, None, None]
        blocks = np.zeros((count, DEGREE + 1, size, inner + size + self.count))
        blocks[..., : inner + 2 * size] = _constant_part(size)
        scaled = sample.jacobian[:, 1:] * (units / units[:, None]) * spans[..., None]
        for node in range(DEGREE):
            blocks[:, node, :, node * size : (node + 1) * size] -= scaled[:, node]
        moves, shared = sample.flow[:, 1:] * spans, inner + 2 * size
        blocks[:, :-1, :, shared] = -moves / units
        pushes = sample.slopes[:, 1:][..., self.free] * spans[..., None]
        blocks[:, :-1, :, shared + 1 : -1] = -pushes / units[:, None]
        blocks[:, :-1, :, -1] = (loop.velocities[:, 1:] * spans - moves) / units
        own, starts = loop.points - loop.points[:, :1], loop.points[:, 0]
        gaps = (END[:, None] * own).sum(axis=1) + (starts - np.roll(starts, -1, axis=0))
        blocks[:, -1, :, -1] = gaps / units
        return blocks.reshape(count, (DEGREE + 1) * size, -1)

    def row(self, at_points: Floats, shared: Sequence[float], constant: float = 0.0) -> Floats:
        """A linear function of a change, by its weights on the first nodes and on the rest."""
        nodes = at_points.shape[1]
        row = (at_points[..., None] * self.points[:, :nodes]).reshape(-1, self.count).sum(axis=0)
        row[-1 - len(shared) :] += [*shared, constant]
        return row

    def solve(self, rows: Sequence[Floats]) -> list[Floats]:
        """The unknowns that solve the equations; then those that raise each of `rows` by 1."""
        matrix = np.vstack([self.closure, *rows])
        raised = -np.eye(len(matrix))[:, -len(rows) :]
        both = np.hstack([matrix, raised])
        both /= np.abs(matrix[:, :-1]).max(axis=1, keepdims=True)
        found = -eliminate(both[None], len(matrix))[0]
        return [np.r_[column, number == 0] for number, column in enumerate(found.T)]

    def shift(self, unknowns: Floats, least: float = 0.0) -> Shift:
        """The change, with motion along the loop taken up by the mesh where that is the smaller.

        A front that comes earlier, or a longer stay by a saddle, is then a small change. Below the
        size `least` the mesh stays, since moving it spoils the last digits of Newton's method.
        """
        loop, size = self.loop, self.points.shape[2]
        change, stretch = (self.points * unknowns).sum(axis=3), unknowns[size]
        values = np.zeros(len(loop.values))
        values[[index - size for index in self.free]] = unknowns[size + 1 : -1]
        if np.abs(change * loop.weights[:, None]).max() < least:
            return Shift(change, np.full(len(change), stretch), values)
        speeds = loop.velocities[1:, 0] * loop.weights[1:]
        links = _STRETCH**2 / (loop.durations * loop.durations)
        pulls = stretch * _STRETCH**2 / loop.durations
        diagonal = (speeds * speeds).sum(axis=1) + links[:-1] + links[1:]
        right = (speeds * change[1:, 0] * loop.weights[1:]).sum(axis=1) + pulls[:-1] - pulls[1:]
        lags = np.array(
            [0.0, *solve_chain(diagonal.tolist(), links[1:-1].tolist(), right.tolist()), 0.0]
        )
        gains = lags[1:] - lags[:-1]
        change -= (lags[:-1, None] + gains[:, None] * NODES)[..., None] * loop.velocities
        return Shift(change, stretch - gains / loop.durations, values)


def moved(loop: Loop, shift: Shift, length: float = 1.0) -> Loop:
    stretch = length * shift.durations
    factors = np.where(stretch > -0.5, 1 + stretch, -0.25 / np.minimum(stretch, -0.5))
    return replace(
        loop,
        points=loop.points + length * shift.points,
        durations=loop.durations * factors,
        values=(loop.values + length * shift.values).tolist(),
    )


def _between(rows: Floats, starts: Floats) -> Floats:
    """What was eliminated between each start and the next."""
    size = starts.shape[1]
    ends = np.concatenate([starts, np.concatenate([starts[1:], starts[:1]])], axis=1)
    found = product(rows[..., : 2 * size], ends)
    found[..., size:] += rows[..., 2 * size :]
    return -found


@lru_cache(maxsize=4)
def _constant_part(size: int) -> Floats:
    weights = np.zeros((DEGREE + 1, DEGREE + 2))
    weights[:, :-1] = np.roll(np.vstack([SLOPES[1:], END]), -1, axis=1)
    weights[-1, -1] = -1
    return np.kron(weights, np.eye(size)).astype(float).reshape(DEGREE + 1, size, -1)
