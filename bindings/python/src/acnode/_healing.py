"""What snapping did to a plane drawing."""

from __future__ import annotations

from typing import NamedTuple

from . import _c, _curve
from . import _raw as raw
from ._input import Floats
from ._raw import RepairKind


class Source(NamedTuple):
    """The member of the input, and its parameters, that a member of the healed curve stands for."""

    member: int
    range: tuple[float, float]
    is_unchanged: bool


class Repair(NamedTuple):
    """One change, with about how wide the fault was. The first of its members in the input gave way."""

    kind: RepairKind
    point: Floats
    size: float
    members: tuple[int, int]


class LooseEnd(NamedTuple):
    """An end that still meets nothing, and its member in the input."""

    point: Floats
    member: int


class NearPair(NamedTuple):
    """Two places, one in each row, that the bound on the move keeps apart."""

    points: Floats
    distance: float
    members: tuple[int, int]


class Healing:
    """A plane drawing after snapping, with an account of what changed."""

    def __init__(self, handle: raw.Healing) -> None:
        self._handle = handle

    @property
    def curve(self) -> _curve.Curve:
        """The healed curve, a set."""
        return _curve.wrap(_c.healing_curve(self._handle))

    @property
    def largest_move(self) -> float:
        """A proved bound, of at most four times the tolerance."""
        return _c.healing_largest_move(self._handle)

    @property
    def sources(self) -> list[Source]:
        """One for each member of the healed curve."""
        found = (_c.healing_source(self._handle, k) for k in range(_c.healing_source_count(self._handle)))
        return [Source(member, (float(t[0]), float(t[1])), bool(is_same)) for member, t, is_same in found]

    @property
    def repairs(self) -> list[Repair]:
        found = (_c.healing_repair(self._handle, k) for k in range(_c.healing_repair_count(self._handle)))
        return [Repair(kind, point, size, (int(both[0]), int(both[1]))) for kind, point, size, both in found]

    @property
    def loose_ends(self) -> list[LooseEnd]:
        count = _c.healing_loose_end_count(self._handle)
        return [LooseEnd(*_c.healing_loose_end(self._handle, k)) for k in range(count)]

    @property
    def near_pairs(self) -> list[NearPair]:
        count = _c.healing_near_pair_count(self._handle)
        found = (_c.healing_near_pair(self._handle, k) for k in range(count))
        return [NearPair(xy.reshape(2, 2), gap, (int(both[0]), int(both[1]))) for xy, gap, both in found]

    def to_json(self) -> str:
        """The JSON of the command `heal`."""
        return _c.healing_to_json(self._handle)

    def __repr__(self) -> str:
        count = _c.healing_repair_count(self._handle)
        return f"<Healing: repairs={count} largest_move={self.largest_move:.3g}>"
