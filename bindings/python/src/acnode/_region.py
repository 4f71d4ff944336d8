"""Regions of the plane, and Boolean operations on them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _c, _curve
from . import _raw as raw
from ._errors import InvalidArgumentError
from ._healing import Healing
from ._input import Floats, Matrix, Numbers, Vector
from ._number import Measure
from ._path import Fill, fill_rule
from ._picture import Shown
from ._raw import FaultKind, Location, Relation


class ContourSegment(NamedTuple):
    """A line, a circular arc or a Bézier, and the part of the input that it stands for.

    `points` are the ends of a line or an arc, or the control points of a Bézier. Only an arc has a bulge
    other than 0. `range` has the member's parameters at its start and its end.
    """

    points: Floats
    weights: Floats | None
    bulge: float
    operand: int
    member: int
    range: tuple[float, float]


Contour: TypeAlias = list[ContourSegment]


class RegionFace(NamedTuple):
    """The outer loop runs counter-clockwise, and the holes clockwise."""

    outer: Contour
    holes: list[Contour]


class OutlineFault(NamedTuple):
    """What is wrong with an outline, where, and the first member there with its parameter."""

    kind: FaultKind
    point: Floats
    member: int
    t: float


class Contours:
    """Chains of segments: the loops of a region, or what clipping leaves of a curve.

    Iterating gives lists of segments, and the properties give the same as flat arrays.
    """

    def __init__(self, handle: raw.Contours) -> None:
        self._handle = handle
        self._segment_count = _c.contours_segment_count(handle)

    def __len__(self) -> int:
        return _c.contours_count(self._handle)

    @cached_property
    def segment_starts(self) -> NDArray[np.intp]:
        """Contour i has the segments from entry i up to entry i + 1."""
        return _c.contours_segment_starts(self._handle, len(self) + 1).astype(np.intp)

    @cached_property
    def point_starts(self) -> NDArray[np.intp]:
        """Segment i has the points from entry i up to entry i + 1, with both its ends."""
        return _c.contours_point_starts(self._handle, self._segment_count + 1).astype(np.intp)

    @cached_property
    def points(self) -> Floats:
        return _c.contours_points(self._handle, 2 * _c.contours_point_count(self._handle)).reshape(-1, 2)

    @cached_property
    def weights(self) -> Floats:
        """One for each point."""
        return _c.contours_weights(self._handle, len(self.points))

    @cached_property
    def bulges(self) -> Floats:
        """One for each segment."""
        return _c.contours_bulges(self._handle, self._segment_count)

    @cached_property
    def origins(self) -> NDArray[np.intp]:
        """The operand and the member of each segment."""
        return _c.contours_origins(self._handle, 2 * self._segment_count).astype(np.intp).reshape(-1, 2)

    @cached_property
    def ranges(self) -> Floats:
        return _c.contours_ranges(self._handle, 2 * self._segment_count).reshape(-1, 2)

    def _segment(self, index: int) -> ContourSegment:
        own = slice(*self.point_starts[index : index + 2])
        weights = None if (self.weights[own] == 1).all() else self.weights[own]
        (operand, member), (start, end) = self.origins[index].tolist(), self.ranges[index].tolist()
        return ContourSegment(
            self.points[own], weights, float(self.bulges[index]), operand, member, (start, end)
        )

    def __iter__(self) -> Iterator[Contour]:
        return ([self._segment(k) for k in range(*ends)] for ends in pairwise(self.segment_starts))

    def to_curve(self) -> _curve.Curve:
        """One curve, which has segment i over the parameters [i, i + 1]."""
        return _curve.wrap(_c.contours_to_curve(self._handle))

    def to_path_data(self, tolerance: float | None = None) -> str:
        """SVG path data. What SVG cannot say becomes cubics within the tolerance, or 1e-6 of the size."""
        if tolerance == 0:
            raise InvalidArgumentError("the tolerance is 0, not a positive distance")
        return _c.contours_to_path_data(self._handle, tolerance or 0)

    def to_json(self) -> str:
        return _c.contours_to_json(self._handle)

    def __repr__(self) -> str:
        return f"<Contours: contours={len(self)} segments={self._segment_count}>"


class Region(Shown):
    """A part of the plane, bounded by loops in doubles that are proved to be closed and not to cross.

    The operators `|`, `&`, `-` and `^` combine it with a region or a closed curve, at the default tolerance.
    """

    def __init__(self, handle: raw.Region) -> None:
        self._handle = handle

    def __bool__(self) -> bool:
        return _c.region_face_count(self._handle) > 0

    @property
    def tolerance(self) -> float:
        """The one that was asked for, or the default."""
        return _c.region_tolerance(self._handle)

    @property
    def deviation(self) -> float:
        """The distance that was proved, which is at most the tolerance."""
        return _c.region_deviation(self._handle)

    @cached_property
    def contours(self) -> Contours:
        """All loops, face by face. The region lies to their left."""
        return Contours(_c.region_contours(self._handle))

    @cached_property
    def contour_starts(self) -> NDArray[np.intp]:
        """Face i has the contours from entry i up to entry i + 1, the outer one first."""
        return _c.region_contour_starts(self._handle, _c.region_face_count(self._handle) + 1).astype(np.intp)

    @cached_property
    def faces(self) -> tuple[RegionFace, ...]:
        loops = list(self.contours)
        return tuple(RegionFace(loops[i], loops[i + 1 : j]) for i, j in pairwise(self.contour_starts))

    @property
    def area(self) -> Measure:
        return Measure(*_c.region_area(self._handle))

    @cached_property
    def perimeter(self) -> Measure:
        return Measure(*_c.region_perimeter(self._handle))

    @cached_property
    def centroid(self) -> tuple[Measure, Measure] | None:
        """`None` for an empty region."""
        if not self:
            return None
        return Measure(*_c.region_centroid(self._handle, 0)), Measure(*_c.region_centroid(self._handle, 1))

    def healing(self, operand: int = 0) -> Healing:
        """What `snap` did to an operand."""
        return Healing(_c.region_healing(self._handle, operand))

    def locate_all(self, points: Matrix) -> NDArray[np.int32]:
        """The `Location` of each row of floats as its number, decided exactly."""
        doubles = Numbers(points, "points", None, 2).doubles if len(points) else np.empty((0, 2))
        if doubles is None:
            raise InvalidArgumentError("points should be given in floats")
        return np.asarray(_c.region_locate(self._handle, doubles, len(doubles), len(doubles)), dtype=np.int32)

    def locate(self, point: Vector) -> Location:
        return Location(self.locate_all([point])[0])

    def __contains__(self, point: Vector) -> bool:
        return self.locate(point) != Location.OUTSIDE

    def relation(self, other: Region) -> Relation:
        """Whether it meets, touches or contains another, decided exactly."""
        if not isinstance(other, Region):
            raise TypeError(f"expected a Region, not {type(other).__name__}")
        return _c.region_relation(self._handle, other._handle)

    def clip(self, curve: _curve.Curve, *, outside: bool = False) -> Contours:
        """The stretches of a curve that lie in it or along its boundary; or the others."""
        return Contours(_c.region_clip(self._handle, _curve.unwrap(curve), outside))

    def __or__(self, other: Region | _curve.Curve) -> Region:
        return union(self, other)

    def __and__(self, other: Region | _curve.Curve) -> Region:
        return intersection(self, other)

    def __sub__(self, other: Region | _curve.Curve) -> Region:
        return difference(self, other)

    def __xor__(self, other: Region | _curve.Curve) -> Region:
        return xor(self, other)

    def to_curve(self) -> _curve.Curve:
        """Its boundary, with segment i of the contours over the parameters [i, i + 1]."""
        return _curve.wrap(_c.region_to_curve(self._handle))

    def to_json(self) -> str:
        """A curve file of type `region`."""
        return _c.region_to_json(self._handle)

    def to_svg(self, title: str | None = None, *, strokes: Contours | None = None) -> str:
        """An SVG picture. `strokes` are drawn over it."""
        return _c.region_to_svg(self._handle, title, None if strokes is None else strokes._handle)

    def __repr__(self) -> str:
        return f"<Region: faces={_c.region_face_count(self._handle)} area={self.area.value:.6g}>"


def region_options(tolerance: float | None, fill: Fill | None, snap: float | None) -> raw.RegionOptions:
    handle = _c.region_options_new()
    if tolerance is not None:
        _c.region_options_set_tolerance(handle, tolerance)
    if fill is not None:
        _c.region_options_set_fill(handle, fill_rule(fill))
    if snap is not None:
        _c.region_options_set_snap(handle, snap)
    return handle


def outline_fault(curve: raw.Curve) -> OutlineFault | None:
    fault = OutlineFault(*_c.curve_outline_fault(curve))
    return None if fault.kind == FaultKind.NONE else fault


def _combine(
    operation: raw.Boolean, operands: Sequence[Region | _curve.Curve], options: raw.RegionOptions
) -> Region:
    curves = [_curve.unwrap(own.to_curve() if isinstance(own, Region) else own) for own in operands]
    return Region(_c.region_combine(operation, curves, len(curves), options))


def union(
    *operands: Region | _curve.Curve,
    tolerance: float | None = None,
    fill: Fill | None = None,
    snap: float | None = None,
) -> Region:
    """The points in any of the regions or closed curves. The keywords are those of `Curve.region`."""
    return _combine(raw.Boolean.UNION, operands, region_options(tolerance, fill, snap))


def intersection(
    *operands: Region | _curve.Curve,
    tolerance: float | None = None,
    fill: Fill | None = None,
    snap: float | None = None,
) -> Region:
    """The points in all of them."""
    return _combine(raw.Boolean.INTERSECTION, operands, region_options(tolerance, fill, snap))


def difference(
    *operands: Region | _curve.Curve,
    tolerance: float | None = None,
    fill: Fill | None = None,
    snap: float | None = None,
) -> Region:
    """The points in the first, and in no other."""
    return _combine(raw.Boolean.DIFFERENCE, operands, region_options(tolerance, fill, snap))


def xor(
    *operands: Region | _curve.Curve,
    tolerance: float | None = None,
    fill: Fill | None = None,
    snap: float | None = None,
) -> Region:
    """The points in an odd number of them."""
    return _combine(raw.Boolean.XOR, operands, region_options(tolerance, fill, snap))
