"""One adaptive step of a flow: its size, whether it is accepted, and who dies in it."""

import math
import operator
from collections.abc import Callable
from functools import reduce

from allee_atlas.dynamics.kernels.block import Block, State
from allee_atlas.dynamics.kernels.flow_methods import Proposal, raw_slopes, usable
from allee_atlas.dynamics.kernels.lanes import Lanes, Mask
from allee_atlas.dynamics.kernels.layout import (
    DEAD,
    DEEPEST,
    MOST_SECTIONS,
    STATE,
    STEP_SIZE,
    STOP,
    TIME,
    TOLERANCE,
)

Method = Callable[[Block, State, Lanes, State], Proposal]

# Each of these is relative to the variable's own scale.
# In logarithms: a population may leap up to this level, and from there rise this much a step.
_RARE, _LARGEST_RISE = -30.0, 4.0
# Errors are relative down to these sizes. A population's threshold can be very small.
_SMALLEST = {"plain": 1e-3, "floored": 1e-12, "mortal": 1e-12}
# With a larger one, an error could carry a variable across a zero that it can only approach.
_SMALLEST_SIGNED = 1e-250
# Beyond this, an orbit that moves too fast for time to advance is blowing up.
_HUGE, _LOG_OF_HUGE = 1e30, 69.0
# The first step would change the fastest variable by this share of its size.
_FIRST_CHANGE = 0.05
_LONGEST_STEP = 1e300


def flow_step(block: Block, method: Method) -> None:
    kernel, held, running = block.kernel, block.held, block.running()
    time, stop, tolerance = kernel.load(TIME), kernel.load(STOP), kernel.load(TOLERANCE)
    raw = raw_slopes(block, held)
    slope, sizes = usable(block, raw), _sizes(block, held)
    speed = reduce(Lanes.at_least, (abs(f) / size for f, size in zip(slope, sizes, strict=True)))
    wanted = kernel.load(STEP_SIZE)
    wanted = (wanted < 0.0).choose((_FIRST_CHANGE / speed).at_most(_LONGEST_STEP), wanted)

    # Steps end exactly on the next section, by Newton's method from below it.
    near = sizes[0] * (0.1 * tolerance)
    section = _next_section(block, held[0] + near)
    to_section = (slope[0] > 0.0).choose((section - held[0]) / slope[0], math.inf)
    proposal = method(block, slope, wanted.at_most(stop - time).at_most(to_section), sizes)
    new, step = proposal.state, proposal.step

    error = _error(block, proposal, tolerance)
    root = error.sqrt().sqrt() if len(proposal.errors) == 1 else error.sqrt().sqrt().sqrt()
    following = step * (error < math.inf).choose((0.9 / root).at_most(10.0).at_least(0.2), 0.2)
    overshoots = (new[0] > section + near) & (error <= 1.0)
    following = overshoots.choose(step * ((section - held[0]) / (new[0] - held[0])), following)
    accepted = running & (error <= 1.0) & ~overshoots
    # A step that was cut short says nothing against the longer one that was wanted.
    following = (accepted & (step < wanted)).choose(following.at_least(wanted), following)
    new = [(new[0] > section - near).choose(section, new[0]), *new[1:]]

    kept = [_kept(block, index, x, raw[index], time) for index, x in enumerate(new)]
    block.store(
        [accepted.choose(x, old) for x, old in zip(kept, held, strict=True)],
        blown_up=running & _is_huge(block) & (time + step).equals(time),
    )
    kernel.store(TIME, accepted.choose((step < stop - time).choose(time + step, stop), time))
    kernel.store(STEP_SIZE, running.choose(following.at_most(_LONGEST_STEP), wanted))


def flow_slopes(block: Block) -> None:
    """No step at all: shows the slopes in place of the state."""
    for index, slope in enumerate(usable(block, raw_slopes(block, block.held))):
        block.kernel.store(STATE + index, slope)


def _sizes(block: Block, state: State) -> list[Lanes]:
    """What each variable's error is relative to.

    An absolute error in a logarithm is a relative error in the population. The weak dependence on
    its size keeps the demand above rounding error when the logarithm is huge.
    """
    sizes = []
    for index, (x, scale, kind) in enumerate(zip(state, block.scales, block.kinds, strict=True)):
        if kind == "log":
            sizes.append(1.0 + 1e-2 * abs(x - scale))
        else:
            smallest = _SMALLEST_SIGNED if index in block.system.keep_sign else _SMALLEST[kind]
            sizes.append(smallest * scale + abs(x))
    return sizes


def _next_section(block: Block, above: Lanes) -> Lanes:
    levels = block.rows(block.system.section_row, MOST_SECTIONS)
    return reduce(Lanes.at_most, ((level > above).choose(level, math.inf) for level in levels))


def _error(block: Block, proposal: Proposal, tolerance: Lanes) -> Lanes:
    """The error as a share of what is allowed."""
    before, after = _sizes(block, block.held), _sizes(block, proposal.state)
    # A population that grows from nothing has no size yet.
    sizes = [
        old.at_least(new) if kind in ("floored", "mortal") else old
        for old, new, kind in zip(before, after, block.kinds, strict=True)
    ]

    def squared(errors: State) -> Lanes:
        ratios = [e / (tolerance * size) for e, size in zip(errors, sizes, strict=True)]
        return reduce(operator.add, (ratio * ratio for ratio in ratios))

    first, *cruder = map(squared, proposal.errors)
    error = first.sqrt()
    if cruder:  # Hairer's blend. It shrinks as the cruder one grows, so a wild step could pass it.
        blend = first / ((first + 0.01 * cruder[0]) * len(sizes) + 1e-300).sqrt()
        error = blend.at_least(1e-6 * error)
    # A vanishingly rare population affects nothing, so no error warns that it is about to matter.
    for new, old, scale, kind in zip(
        proposal.state, block.held, block.scales, block.kinds, strict=True
    ):
        if kind == "log":
            error = (new > old.at_least(scale + _RARE) + _LARGEST_RISE).choose(math.inf, error)
    return error


def _kept(block: Block, index: int, new: Lanes, raw_slope: Lanes, time: Lanes) -> Lanes:
    kind = block.kinds[index]
    if kind == "plain":
        return new
    if kind == "floored":
        return new.at_least(0.0)
    dies = raw_slope.equals(-math.inf) | block.is_dead(index)
    if kind == "mortal":
        # The other equation may be singular at zero, and then no step can land there.
        is_due = (raw_slope < 0.0) & (time - new / raw_slope).equals(time)
        dies = dies | (new <= 0.0) | (is_due & (new < _SMALLEST[kind] * block.scales[index]))
    return dies.choose(DEAD, new.at_least(DEEPEST))


def _is_huge(block: Block) -> Mask:
    huge = [
        x > scale + _LOG_OF_HUGE
        if kind == "log"
        else (abs(x) if kind == "plain" else x) > _HUGE * scale
        for x, scale, kind in zip(block.held, block.scales, block.kinds, strict=True)
    ]
    return reduce(operator.or_, huge)
