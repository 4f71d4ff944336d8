"""Convex hulls in the plane, and where a curve touches a hyperplane."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

from . import _c
from . import _ffi as ffi
from . import _raw as raw
from ._input import Floats, Numbers, Vector
from ._number import Measure, Number, Parameter, Range, to_parameter, to_range
from ._picture import Pictured
from ._raw import Location, PieceKind, Support
from ._topology import TIERS


class HullPoint(NamedTuple):
    """A point at which a piece of the boundary starts, and a parameter that reaches it."""

    point: Floats
    exact_point: tuple[Number, ...]
    parameter: Parameter


class Piece(NamedTuple):
    """An arc or a segment of the boundary. Only an arc has a range."""

    kind: PieceKind
    start: HullPoint
    end: HullPoint
    range: Range | None


class Touch(NamedTuple):
    """Where a curve touches a hyperplane. The range is one value, unless it runs inside for a while."""

    point: Floats
    exact_point: tuple[Number, ...]
    range: Range


class Supporting(NamedTuple):
    """How a curve lies relative to a hyperplane. It is true if the hyperplane supports the curve."""

    side: Support
    contacts: list[Touch]

    def __bool__(self) -> bool:
        return self.side != Support.NONE


class Farthest(NamedTuple):
    """The largest scalar product with a direction, and where it is reached."""

    value: Number
    contacts: list[Touch]


def touches(contacts: raw.Contacts, dimension: int) -> list[Touch]:
    return [
        Touch(
            _c.contacts_point(contacts, k, dimension),
            tuple(Number(_c.contacts_coordinate(contacts, k, axis)) for axis in range(dimension)),
            to_range(_c.contacts_range(contacts, k)),
        )
        for k in range(_c.contacts_count(contacts))
    ]


def _polygon(polygon: raw.Polygon) -> Floats:
    return ffi.copy_doubles(_c.polygon_points(polygon), 2 * _c.polygon_point_count(polygon)).reshape(-1, 2)


class Hull(Pictured):
    """The convex hull of a plane curve."""

    def __init__(self, handle: raw.Hull, curve: raw.Curve) -> None:
        self._hull, self._curves = handle, [curve]

    @property
    def dimension(self) -> int:
        """0 for a point, 1 for a segment, and otherwise 2."""
        return _c.hull_dimension(self._hull)

    @cached_property
    def points(self) -> tuple[HullPoint, ...]:
        hull = self._hull
        return tuple(
            HullPoint(
                _c.hull_point(hull, k, 2),
                tuple(Number(_c.hull_coordinate(hull, k, axis)) for axis in range(2)),
                to_parameter(_c.hull_parameter(hull, k)),
            )
            for k in range(max(1, _c.hull_piece_count(hull)))
        )

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        """The boundary, counter-clockwise. A segment is there twice, and a point has no piece."""
        return tuple(map(self._piece, range(_c.hull_piece_count(self._hull))))

    def _piece(self, index: int) -> Piece:
        kind = _c.hull_piece_kind(self._hull, index)
        arc = to_range(_c.hull_arc(self._hull, index)) if kind == PieceKind.ARC else None
        return Piece(kind, self.points[index], self.points[(index + 1) % len(self.points)], arc)

    @property
    def area(self) -> Measure:
        return Measure(*_c.hull_area(self._hull))

    @property
    def perimeter(self) -> Measure:
        return Measure(*_c.hull_perimeter(self._hull))

    def locate(self, point: Vector) -> Location:
        """Where a point lies, decided exactly."""
        given = Numbers(point, "point", None)
        if given.doubles is not None:
            return _c.hull_locate(self._hull, given.doubles, given.size)
        return _c.hull_locate_strings(self._hull, given.texts(), given.size)

    def __contains__(self, point: Vector) -> bool:
        return self.locate(point) != Location.OUTSIDE

    def polygons(self, tolerance: float) -> tuple[Floats, Floats]:
        """A convex polygon inside the hull and one around it, within the tolerance of each other."""
        inner, outer = _c.hull_polygons(self._hull, tolerance)
        return _polygon(inner), _polygon(outer)

    @property
    def tiers(self) -> dict[str, int]:
        """How often each tier of arithmetic decided."""
        return {name: _c.hull_tier_count(self._hull, name) for name in TIERS}

    def to_json(self, *, digits: int = 0, exact: bool = False) -> str:
        return _c.hull_to_json(self._hull, digits, exact)

    def __repr__(self) -> str:
        return f"<Hull: dimension={self.dimension} pieces={_c.hull_piece_count(self._hull)}>"
