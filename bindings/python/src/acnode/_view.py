"""The exact apparent crossings of a space curve."""

from typing import NamedTuple

from . import _c
from . import _raw as raw
from ._input import Floats
from ._number import Number
from ._picture import Pictured
from ._topology import Topology


class Passage(NamedTuple):
    """Where a strand passes a crossing. A whole rational curve gives its proper parameter."""

    edge: int
    member: int
    t: Number
    z: Number


class ViewCrossing(NamedTuple):
    """A point of the view at which the curve only appears to cross itself."""

    point: Floats
    exact_point: tuple[Number, ...]
    sign: int
    over: Passage
    under: Passage


def _passage(view: raw.View, index: int, is_over: bool) -> Passage:
    edge, member, _, t, _, z = _c.view_passage(view, index, is_over)
    return Passage(edge, member, Number(t), Number(z))


def _crossing(view: raw.View, index: int) -> ViewCrossing:
    point, exact, sign = _c.view_crossing(view, index)
    over, under = _passage(view, index, True), _passage(view, index, False)
    return ViewCrossing(point, tuple(map(Number, exact)), sign, over, under)


class View(Pictured):
    """A regular view: with the `shear` (a, b), the point (x, y, z) appears at (x + az, y + bz)."""

    def __init__(self, handle: raw.View, curve: raw.Curve, options: raw.Options | None) -> None:
        self._handle, self._curves, self._options = handle, [curve], options
        count, self.shear = _c.view_crossing_count(handle)
        self.crossings = [_crossing(handle, k) for k in range(count)]
        self.topology = Topology(_c.view_topology(handle), [curve], options)

    def to_json(self, *, digits: int = 0, exact: bool = False) -> str:
        return _c.view_to_json(self._handle, digits, exact)

    def __repr__(self) -> str:
        return f"<View: crossings={len(self.crossings)}>"
