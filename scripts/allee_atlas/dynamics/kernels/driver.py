"""The loop that feeds orbits to a stepper. It is compiled once for all models.

When an orbit ends, the next takes its place at once. An orbit is looked at after every `repeats` of
its own steps, so its result does not depend on which others share the block.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from allee_atlas.dynamics.kernels.lanes import WIDEST
from allee_atlas.dynamics.kernels.layout import (
    BLOCK,
    BOX_NUMBERS,
    DIVERGED,
    FINISHED,
    FIRST_CELL,
    FIRST_STEP,
    LABEL,
    NOT_A_NUMBER,
    NOTES,
    OUT_OF_STEPS,
    SHAPE_NUMBERS,
    SMALLEST_STEP,
    STATE,
    STEP_SIZE,
    STOP,
    STRIDE,
    TIME,
    VISITS,
)
from allee_atlas.dynamics.kernels.scalars import (
    BYTE,
    DOUBLE,
    SHORT,
    WHOLE,
    Array,
    Operand,
    Routine,
    Scalar,
)

_RUNNING = -100
_LASTING_NOTES = 8  # the others last for one look


class Plan(NamedTuple):
    """The whole numbers that the driver is given. It runs the orbits from `first` to `last`."""

    stepper: Any
    first: Any
    last: Any
    total: Any
    dimension: Any
    row_count: Any
    input_count: Any
    every_look: Any  # whether a sample is kept at each look, and not at each time
    time_count: Any
    kept: Any  # samples of each orbit
    trap_count: Any
    has_own_traps: Any
    repeats: Any
    most_steps: Any


class _Notes(NamedTuple):
    """Whole numbers on each orbit of the block."""

    orbit: Array
    sample: Array
    steps: Array
    looks: Array
    trap: Array
    visits: Array
    first_trap: Array
    last_trap: Array
    is_due: Array
    cell: Array
    found: Array
    stay: Array


def driver_source() -> str:
    """LLVM IR. Its arguments are the arrays that `_Driver` names, in that order."""
    return _Driver().source()


class _Driver:
    def __init__(self) -> None:
        self.code = Routine([*[DOUBLE] * 7, *[WHOLE] * 4, BYTE, SHORT])
        self.constants, self.times, self.inputs, self.boxes = self.code.arrays[:4]
        self.rows, self.samples, self.ends = self.code.arrays[4:7]
        plan, self.shapes, self.own_traps, notes, self.cells, self.labels = self.code.arrays[7:]
        self.plan = Plan(*(plan[index] for index in range(len(Plan._fields))))
        self.notes = _Notes(*(notes + row * STRIDE for row in range(NOTES)))
        self.time, self.stop, self.step_size, self.shown = (
            self.rows + row * STRIDE for row in (TIME, STOP, STEP_SIZE, STATE)
        )
        self.held = self.shown + self.plan.dimension * STRIDE

    def source(self) -> str:
        code, plan = self.code, self.plan
        count = plan.last - plan.first
        self.active = active = code.variable((count < BLOCK).choose(count, BLOCK))
        self.waiting = code.variable(plan.first)
        with code.each(0, plan.row_count) as row:
            constant, whole_vectors = self.constants[row], (active.now + (WIDEST - 1)) & -WIDEST
            with code.each(0, whole_vectors, is_narrow=False) as column:
                self.rows[row * STRIDE + column] = constant
        with code.each(0, active.now) as column:
            self._admit(column)
        with code.as_long_as(lambda: active.now > 0):
            code.call(plan.stepper, self.rows, STRIDE, count := active.now, plan.repeats)
            self._look(count)
            # From the right, so that a column which moves into a gap has been dealt with.
            with code.each(0, count) as from_the_right:
                column = count - 1 - from_the_right
                with code.when(plan.every_look > 0):
                    self._keep(column, self.notes.looks[column])
                    self.notes.looks[column] += 1
                with code.when(self.notes.is_due[column] > 0):
                    self._attend(column)
        return code.finished()

    def _copy(
        self, source: Array, gap: Operand, target: Array, stride: Operand, n: Operand
    ) -> None:
        """`n` numbers down a column."""
        with self.code.each(0, n) as row:
            target[row * stride] = source[row * gap]

    def _admit(self, column: Scalar) -> None:
        plan, notes, orbit = self.plan, self.notes, self.waiting.now
        self._copy(self.inputs + orbit, plan.total, self.held + column, STRIDE, plan.input_count)
        self.time[column], self.stop[column] = 0.0, self.times[0]
        self.step_size[column] = FIRST_STEP
        with self.code.when(plan.has_own_traps > 0):
            notes.first_trap[column] = self.own_traps[orbit]
            notes.last_trap[column] = self.own_traps[plan.total + orbit]
        notes.sample[column] = notes.steps[column] = notes.looks[column] = notes.visits[column] = 0
        notes.trap[column] = notes.found[column] = -1
        notes.orbit[column], self.waiting.now = orbit, orbit + 1

    def _keep(self, column: Scalar, sample: Scalar) -> None:
        plan = self.plan
        place = self.samples + (self.notes.orbit[column] * plan.kept + sample)
        self._copy(self.held + column, STRIDE, place, plan.total * plan.kept, plan.dimension)

    def _cell_finder(self, trap: Scalar) -> Callable[[Scalar], Scalar]:
        """Gives the cell that a column is in; -1 outside the trap's box."""
        box = [self.boxes[BOX_NUMBERS * trap + index] for index in range(BOX_NUMBERS)]
        width, height = (self.shapes[SHAPE_NUMBERS * trap + index] for index in range(2))

        def position(value: Scalar, least: Scalar, start: Scalar, density: Scalar) -> Scalar:
            return ((value < least).choose(least, value) - start) * density

        def cell_of(column: Scalar) -> Scalar:
            across = position(self.shown[column], *box[:3])
            up = position(self.shown[STRIDE + column], *box[3:])
            up = (self.plan.dimension > 1).choose(up, 0.0)
            is_inside = (across >= 0) & (across < width.as_double())
            is_inside &= (up >= 0) & (up < height.as_double())
            return is_inside.choose(up.truncated() * width + across.truncated(), -1)

        return cell_of

    def _note_if_caught(self, column: Scalar, trap: Scalar, cell: Scalar) -> None:
        shape = self.shapes + SHAPE_NUMBERS * trap
        with self.code.when(cell >= 0), self.code.when(self.cells[shape[FIRST_CELL] + cell] > 0):
            self.notes.found[column], self.notes.stay[column] = trap, shape[VISITS]

    def _look(self, count: Scalar) -> None:
        """Note the first trap that each orbit is in, and which orbits need attention."""
        code, plan, notes = self.code, self.plan, self.notes
        shared = (plan.has_own_traps > 0).choose(0, plan.trap_count)
        with code.each(0, shared) as from_the_last:
            trap, inside = shared - 1 - from_the_last, code.variable(0)
            cell_of = self._cell_finder(trap)
            with code.each(0, count, is_narrow=False) as column:
                notes.cell[column] = cell = cell_of(column)
                inside.now += (cell >= 0).choose(1, 0)
            with code.each(0, (inside.now > 0).choose(count, 0)) as column:
                self._note_if_caught(column, trap, notes.cell[column])
        with code.each(0, (plan.has_own_traps > 0).choose(count, 0)) as column:
            last = notes.last_trap[column] - 1
            with code.each(0, notes.last_trap[column] - notes.first_trap[column]) as back:
                self._note_if_caught(column, last - back, self._cell_finder(last - back)(column))
        second = self.shown + (plan.dimension - 1) * STRIDE
        with code.each(0, count, is_narrow=False) as column:
            found, steps = notes.found[column], notes.steps[column] + plan.repeats
            visits = found.equals(notes.trap[column]).choose(notes.visits[column], 0) + 1
            notes.trap[column], notes.visits[column] = found, visits
            notes.found[column], notes.steps[column] = -1, steps
            notes.is_due[column] = (
                ((found >= 0) & (visits >= notes.stay[column]))
                | (steps >= plan.most_steps)
                | (self.time[column] >= self.stop[column])
                | ~(abs(self.step_size[column]) >= SMALLEST_STEP)
                | ~((self.shown[column] < math.inf) & (second[column] < math.inf))
            )

    def _health(self, column: Scalar) -> Scalar:
        x, y = self.shown[column], self.shown[(self.plan.dimension - 1) * STRIDE + column]
        # A step collapses, or is itself undefined, where the field is undefined.
        is_sound = x.equals(x) & y.equals(y) & (abs(self.step_size[column]) >= SMALLEST_STEP)
        has_diverged = x.equals(math.inf) | y.equals(math.inf)
        return has_diverged.choose(DIVERGED, is_sound.choose(_RUNNING, NOT_A_NUMBER))

    def _attend(self, column: Scalar) -> None:
        code, plan, notes = self.code, self.plan, self.notes
        label = code.variable(self._health(column))
        with code.when(label.now.equals(_RUNNING) & (notes.trap[column] >= 0)):
            shape = self.shapes + SHAPE_NUMBERS * notes.trap[column]
            label.now = (notes.visits[column] >= shape[VISITS]).choose(shape[LABEL], _RUNNING)
        with code.when(label.now.equals(_RUNNING) & (self.time[column] >= self.stop[column])):
            sample = notes.sample[column]
            with code.when((plan.kept > 0) & plan.every_look.equals(0)):
                self._keep(column, sample)
            label.now = plan.time_count.equals(sample + 1).choose(FINISHED, _RUNNING)
            with code.when(label.now.equals(_RUNNING)):
                notes.sample[column], notes.steps[column] = sample + 1, 0
                self.stop[column] = self.times[sample + 1]
        is_running = label.now.equals(_RUNNING)
        with code.when(~is_running | (notes.steps[column] >= plan.most_steps)):
            self._retire(column, is_running.choose(OUT_OF_STEPS, label.now))

    def _retire(self, column: Scalar, label: Scalar) -> None:
        code, plan, orbit = self.code, self.plan, self.notes.orbit[column]
        self.labels[orbit] = label
        self._copy(self.held + column, STRIDE, self.ends + orbit, plan.total, plan.dimension)
        self.ends[plan.dimension * plan.total + orbit] = self.time[column]
        is_any_waiting = self.waiting.now < plan.last
        with code.when(is_any_waiting):
            self._admit(column)
        with code.when(~is_any_waiting):
            self.active.now = last = self.active.now - 1
            own_rows = plan.dimension + plan.input_count + STATE
            self._copy(self.rows + last, STRIDE, self.rows + column, STRIDE, own_rows)
            for note in self.notes[:_LASTING_NOTES]:
                note[column] = note[last]
