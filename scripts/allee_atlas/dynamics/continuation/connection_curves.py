"""A connection between saddles, followed over two parameters.

Each step moves the parameter along which the curve runs most, and shoots for the other.
"""

from collections.abc import Iterator

import numpy as np

from allee_atlas.dynamics.continuation.connections import Connection
from allee_atlas.dynamics.continuation.events import Event
from allee_atlas.dynamics.continuation.field import Field
from allee_atlas.dynamics.kernels.formulas import Floats

# Steps are in the parameters' units. Below the shortest, a saddle is being lost.
_FIRST, _LONGEST, _SHORTEST, _GROWTH, _MOST_STEPS = 0.004, 0.06, 5e-4, 1.6, 200
# The bracket about a prediction, as a multiple of the step: before the slope is known, and after.
_WIDE, _NARROW = 8.0, 0.3


def followed(field: Field, start: Event) -> list[Event]:
    """From one end of the curve to the other. The event's `origin` is its Connection."""
    along = np.array([float(start.origin.shot_for != j) for j in (field.size, field.size + 1)])
    with np.errstate(all="ignore"):
        back, onward = ([*_steps(field, start, way)] for way in (-along, along))
    return [*back[::-1], start, *onward]


def _steps(field: Field, last: Event, way: Floats) -> Iterator[Event]:
    length, reach, (lows, highs) = _FIRST, _WIDE, np.array(field.bounds[field.size :]).T
    for _ in range(_MOST_STEPS):
        here = np.array(last.place[field.size :])
        units, moved = np.array(field.parameter_units(here.tolist())), int(np.abs(way).argmax())
        step = length * units * way / abs(way[moved])
        room = np.where(step, (np.where(step > 0, highs, lows) - here) / step, np.inf)
        if is_last := room.min() <= 1:
            moved, step = int(room.argmin()), step * room.min()
        connection: Connection = last.origin
        width = reach * length * units[1 - moved]
        new = connection.beside(here + step, field.size + 1 - moved, width)
        values = np.array(new.place[field.size :]) if new else here
        if new and lows[1 - moved] <= values[1 - moved] <= highs[1 - moved]:
            yield new
            if is_last:
                return
            last, way = new, (values - here) / units
            length, reach = min(_LONGEST, _GROWTH * length), _NARROW
        elif (length := length / 3) < _SHORTEST:
            return
