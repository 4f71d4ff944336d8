"""Polylines, faces and knot diagrams."""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _c
from . import _ffi as ffi
from . import _raw as raw
from ._input import Floats, Numbers, Vector, parse_fraction
from ._picture import Pictured
from ._raw import Place
from ._topology import Topology


class HalfEdge(NamedTuple):
    """An edge with a direction."""

    edge: int
    is_forward: bool


class ApparentCrossing(NamedTuple):
    """Where the polyline of the edge `over` appears to pass above that of `under`."""

    point: Floats
    over: int
    under: int
    sign: int


class Projection(NamedTuple):
    """With the shear (a, b), the point (x, y, z) appears at (x + az, y + bz)."""

    shear: Floats
    crossings: list[ApparentCrossing]


def _halves(indices: list[int]) -> list[HalfEdge]:
    return [HalfEdge(half // 2, half % 2 == 0) for half in indices]


class Face:
    """A region of the plane. It lies to the left of the half-edges that bound it."""

    def __init__(self, drawing: raw.Drawing, index: int) -> None:
        self._at = (drawing, index)
        self.index = index

    @property
    def is_bounded(self) -> bool:
        return bool(_c.face_shape(*self._at)[0])

    @property
    def outer(self) -> list[HalfEdge]:
        """Its outer boundary, which is empty outside a bounded curve."""
        return _halves(ffi.indices(_c.face_boundary, *self._at, 0))

    @property
    def holes(self) -> list[list[HalfEdge]]:
        count = _c.face_shape(*self._at)[1]
        return [_halves(ffi.indices(_c.face_boundary, *self._at, k + 1)) for k in range(count)]

    @property
    def isolated_vertices(self) -> list[int]:
        return ffi.indices(_c.face_isolated_points, *self._at)

    @property
    def winding_number(self) -> int:
        """How often a closed curve winds counter-clockwise around it."""
        return _c.face_winding_number(*self._at)

    def __repr__(self) -> str:
        return f"<Face {self.index}: {'bounded' if self.is_bounded else 'unbounded'}>"


class Drawing(Pictured):
    """A graph with polylines that are isotopic to the curve."""

    def __init__(self, handle: raw.Drawing, curve: raw.Curve, options: raw.Options | None) -> None:
        self._handle, self._curves, self._options = handle, [curve], options

    def _drawing(self) -> raw.Drawing:
        return self._handle

    @cached_property
    def topology(self) -> Topology:
        return Topology(_c.drawing_topology(self._handle), self._curves, self._options)

    @property
    def is_rational(self) -> bool:
        """Whether the points need not be doubles, so that there are only `exact_polylines`."""
        return bool(_c.drawing_is_rational(self._handle))

    def _sizes(self) -> list[int]:
        graph = self.topology
        return [_c.polyline_point_count(self._handle, edge.index) * graph.dimension for edge in graph.edges]

    @cached_property
    def polylines(self) -> tuple[Floats, ...]:
        """For each edge, an array with one row for each point."""
        flat = (_c.polyline_points(self._handle, edge, size) for edge, size in enumerate(self._sizes()))
        return tuple(points.reshape(-1, self.topology.dimension) for points in flat)

    @cached_property
    def exact_polylines(self) -> tuple[list[tuple[Fraction, ...]], ...]:
        step = self.topology.dimension
        flat = (_c.polyline_fractions(self._handle, edge, size) for edge, size in enumerate(self._sizes()))
        return tuple(
            [tuple(map(parse_fraction, texts[k : k + step])) for k in range(0, len(texts), step)]
            for texts in flat
        )

    @cached_property
    def faces(self) -> tuple[Face, ...]:
        """The faces of a plane curve. The first is unbounded."""
        return tuple(Face(self._handle, k) for k in range(_c.drawing_face_count(self._handle)))

    def rotation(self, vertex: int) -> list[HalfEdge]:
        """The half-edges that leave a vertex, counter-clockwise."""
        return _halves(ffi.indices(_c.drawing_rotation, self._handle, vertex))

    def left_face(self, half: HalfEdge) -> Face:
        return self.faces[_c.drawing_left_face(self._handle, 2 * half.edge + (not half.is_forward))]

    def locate(self, point: Vector) -> tuple[Place, int]:
        """The vertex, edge or face at a point of the plane, decided on the curve itself."""
        given = Numbers(point, "point", 2)
        if given.doubles is not None:
            return _c.drawing_locate(self._handle, given.doubles)
        return _c.drawing_locate_strings(self._handle, given.texts())

    @property
    def projection(self) -> Projection:
        """A regular view of the polylines of a space curve."""
        shear, count = _c.drawing_projection(self._handle)
        found = (_c.drawing_apparent_crossing(self._handle, k) for k in range(count))
        return Projection(shear, [ApparentCrossing(*crossing) for crossing in found])

    def to_obj(self) -> str:
        return _c.drawing_to_obj(self._handle)

    def to_json(self, *, digits: int = 0, exact: bool = False) -> str:
        return _c.drawing_to_json(self._handle, digits, exact)

    def __repr__(self) -> str:
        return f"<Drawing: polylines={len(self.topology.edges)}>"


class Diagram(Pictured):
    """The planar diagram code of a knot or a link."""

    pd: NDArray[np.intp]
    """For each crossing four arcs, numbered from 1, counter-clockwise from the incoming under-strand."""
    signs: list[int]
    component_count: int
    uncrossed_component_count: int

    def __init__(self, handle: raw.Diagram, curve: raw.Curve, options: raw.Options | None) -> None:
        self._curves, self._options = [curve], options
        crossings = [_c.diagram_crossing(handle, k) for k in range(_c.diagram_crossing_count(handle))]
        self.pd = np.array([arcs for arcs, _ in crossings], np.intp).reshape(-1, 4)
        self.signs = [sign for _, sign in crossings]
        self.component_count, self.uncrossed_component_count = _c.diagram_component_count(handle)

    def __repr__(self) -> str:
        return f"<Diagram: crossings={len(self.signs)} components={self.component_count}>"
