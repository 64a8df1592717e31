"""Writing LLVM IR as loops and branches over single numbers: whole ones, doubles and truths."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Union

from llvmlite import ir

from allee_atlas.dynamics.kernels.cache import ENTRY

DOUBLE, WHOLE, SHORT, BYTE, _TRUTH = ir.DoubleType(), *map(ir.IntType, (64, 16, 8, 1))

Operand = Union["Scalar", float]


def _arithmetic(name: str) -> Callable[["Scalar", Operand], "Scalar"]:
    def apply(self: "Scalar", other: Operand) -> "Scalar":
        emit, operand = self.builder, self.like(other)
        if self.value.type == DOUBLE:
            return Scalar(emit, getattr(emit, f"f{name}")(self.value, operand))
        never_wraps = ["nsw"] * (not name.endswith("_"))
        return Scalar(emit, getattr(emit, name)(self.value, operand, flags=never_wraps))

    return apply


def _comparison(relation: str) -> Callable[["Scalar", Operand], "Scalar"]:
    def apply(self: "Scalar", other: Operand) -> "Scalar":
        emit = self.builder
        compare = emit.fcmp_ordered if self.value.type == DOUBLE else emit.icmp_signed
        return Scalar(emit, compare(relation, self.value, self.like(other)))

    return apply


@dataclass(frozen=True, eq=False)
class Scalar:
    """A comparison with NaN is false. `&` and `|` work out both their sides."""

    builder: ir.IRBuilder
    value: ir.Value

    def like(self, other: Operand) -> ir.Value:
        return other.value if isinstance(other, Scalar) else self.value.type(other)

    __add__ = __radd__ = _arithmetic("add")
    __mul__ = __rmul__ = _arithmetic("mul")
    __sub__, __and__, __or__ = _arithmetic("sub"), _arithmetic("and_"), _arithmetic("or_")
    __lt__, __le__, equals = _comparison("<"), _comparison("<="), _comparison("==")
    __gt__, __ge__ = _comparison(">"), _comparison(">=")

    def __invert__(self) -> "Scalar":
        return Scalar(self.builder, self.builder.not_(self.value))

    def __abs__(self) -> "Scalar":
        size = self.builder.module.declare_intrinsic("llvm.fabs", [DOUBLE])
        return Scalar(self.builder, self.builder.call(size, [self.value]))

    def __bool__(self) -> bool:
        raise TypeError("its value is known only when the code runs")

    def choose(self, if_true: Operand, if_false: Operand) -> "Scalar":
        sides = (if_true, if_false)
        kind = next((side.value.type for side in sides if isinstance(side, Scalar)), WHOLE)
        values = (side.value if isinstance(side, Scalar) else kind(side) for side in sides)
        return Scalar(self.builder, self.builder.select(self.value, *values))

    def as_double(self) -> "Scalar":
        return Scalar(self.builder, self.builder.sitofp(self.value, DOUBLE))

    def truncated(self) -> "Scalar":
        """To 32 bits, since most CPUs convert only so many in all lanes at once."""
        short = self.builder.fptosi(self.value, ir.IntType(32))
        return Scalar(self.builder, self.builder.sext(short, WHOLE))


@dataclass(frozen=True, eq=False)
class Array:
    """Whole numbers are read and written as 64 bits, however they are stored."""

    builder: ir.IRBuilder
    start: ir.Value

    def __add__(self, offset: Operand) -> "Array":
        steps = offset.value if isinstance(offset, Scalar) else WHOLE(offset)
        return Array(self.builder, self.builder.gep(self.start, [steps], inbounds=True))

    def __getitem__(self, index: Operand) -> Scalar:
        value = self.builder.load((self + index).start)
        return Scalar(
            self.builder, value if value.type == DOUBLE else self.builder.sext(value, WHOLE)
        )

    def __setitem__(self, index: Operand, value: Operand) -> None:
        kind = self.start.type.pointee
        stored = value.value if isinstance(value, Scalar) else kind(value)
        if stored.type != kind:
            stored = (self.builder.zext if stored.type == _TRUTH else self.builder.trunc)(
                stored, kind
            )
        self.builder.store(stored, (self + index).start)


class Variable:
    """A whole number that changes as the code runs."""

    def __init__(self, builder: ir.IRBuilder, first: Operand) -> None:
        with builder.goto_entry_block():
            self._place = Array(builder, builder.alloca(WHOLE))
        self.now = first

    @property
    def now(self) -> Any:
        return self._place[0]

    @now.setter
    def now(self, value: Operand) -> None:
        self._place[0] = value


class Routine:
    """The function ENTRY, whose arguments are `arrays` of these kinds. No two may overlap."""

    def __init__(self, kinds: Sequence[ir.Type]) -> None:
        self._module = ir.Module()
        signature = ir.FunctionType(ir.VoidType(), [kind.as_pointer() for kind in kinds])
        function = ir.Function(self._module, signature, ENTRY)
        for argument in function.args:
            argument.add_attribute("noalias")
        self._builder = builder = ir.IRBuilder(function.append_basic_block())
        builder.branch(first := function.append_basic_block())  # variables go before this
        builder.position_at_end(first)
        self.arrays = [Array(builder, argument) for argument in function.args]

    def variable(self, first: Operand) -> Variable:
        return Variable(self._builder, first)

    @contextmanager
    def when(self, truth: Scalar) -> Iterator[None]:
        with self._builder.if_then(truth.value):
            yield

    @contextmanager
    def as_long_as(self, test: Callable[[], Scalar]) -> Iterator[None]:
        builder = self._builder
        head, body, after = (builder.append_basic_block() for _ in range(3))
        builder.branch(head)
        builder.position_at_end(head)
        builder.cbranch(test().value, body, after)
        builder.position_at_end(body)
        yield
        builder.branch(head)
        builder.position_at_end(after)

    @contextmanager
    def each(self, first: Operand, end: Operand, is_narrow: bool = True) -> Iterator[Scalar]:
        """From `first` to before `end`. Unless it `is_narrow`, it may run in many lanes at once."""
        index = self.variable(first)
        with self.as_long_as(lambda: index.now < end):
            yield index.now
            index.now += 1
            last = self._builder.block
        if is_narrow:
            last.terminator.set_metadata("llvm.loop", self._left_as_written(last.name))

    def _left_as_written(self, name: str) -> ir.Value:
        """Widening a short loop gains nothing, and is most of the time that compiling takes."""
        module = self._module
        width = module.add_metadata(["llvm.loop.vectorize.width", ir.IntType(32)(1)])
        copies = module.add_metadata(["llvm.loop.interleave.count", ir.IntType(32)(1)])
        node = module.add_metadata([name, width, copies])
        node.operands = (node, width, copies)  # LLVM knows a loop's node by its naming itself
        return node

    def call(self, address: Scalar, array: Array, *numbers: Operand) -> None:
        """The machine code at an address, which lets one compiled loop serve every model."""
        arguments = [array.start, *(address.like(number) for number in numbers)]
        kind = ir.FunctionType(ir.VoidType(), [argument.type for argument in arguments])
        self._builder.call(self._builder.inttoptr(address.value, kind.as_pointer()), arguments)

    def finished(self) -> str:
        self._builder.ret_void()
        return str(self._module)
