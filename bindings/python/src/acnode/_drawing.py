"""Polylines, faces and knot diagrams."""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _c
from . import _ffi as ffi
from . import _raw as raw
from ._input import Floats, Matrix, Numbers, Vector, parse_fraction
from ._number import Measure
from ._picture import Pictured
from ._raw import Place
from ._tables import Indices, freeze, signed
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


class Measures(NamedTuple):
    """A `Measure` for each face or for each edge, as arrays. All three are infinite for what is unbounded."""

    values: Floats
    lo: Floats
    hi: Floats


class _FaceTables:
    """Reads all faces when the first is asked about. A drawing shares it with its faces."""

    def __init__(self, drawing: raw.Drawing, edge_count: int) -> None:
        self.drawing, self._edge_count = drawing, edge_count
        self.count = _c.drawing_face_count(drawing)
        self.is_bounded, self._hole_counts = _c.drawing_faces(drawing, self.count)

    @cached_property
    def boundaries(self) -> list[list[list[int]]]:
        """For each face its outer boundary, and then its holes."""
        found: list[list[list[int]]] = [
            [[] for _ in range(holes + 1)] for holes in self._hole_counts.tolist()
        ]
        columns = _c.drawing_boundaries(self.drawing, 2 * self._edge_count)
        for half, face, boundary in np.column_stack(columns).tolist():
            found[face][boundary].append(half)
        return found

    @cached_property
    def isolated(self) -> dict[int, list[int]]:
        *columns, _ = _c.drawing_isolated_points(self.drawing, _c.drawing_isolated_points(self.drawing, 0)[2])
        found: dict[int, list[int]] = {}
        for vertex, face in np.column_stack(columns).tolist():
            found.setdefault(face, []).append(vertex)
        return found

    @cached_property
    def winding_numbers(self) -> NDArray[np.int64]:
        return _c.drawing_winding_numbers(self.drawing, self.count)

    @cached_property
    def areas(self) -> Measures:
        areas = Measures(*_c.drawing_areas(self.drawing, self.count))
        freeze(*areas)
        return areas


class Face:
    """A region of the plane. It lies to the left of the half-edges that bound it."""

    def __init__(self, tables: _FaceTables, index: int) -> None:
        self._tables, self.index = tables, index

    @property
    def is_bounded(self) -> bool:
        return bool(self._tables.is_bounded[self.index])

    @property
    def outer(self) -> list[HalfEdge]:
        """Its outer boundary, which is empty outside a bounded curve."""
        return _halves(self._tables.boundaries[self.index][0])

    @property
    def holes(self) -> list[list[HalfEdge]]:
        return [_halves(hole) for hole in self._tables.boundaries[self.index][1:]]

    @property
    def isolated_vertices(self) -> list[int]:
        return list(self._tables.isolated.get(self.index, ()))

    @property
    def winding_number(self) -> int:
        """How often a closed curve winds counter-clockwise around it."""
        return self._tables.winding_numbers.item(self.index)

    @property
    def area(self) -> Measure:
        """Without its holes; infinite if it is unbounded."""
        return Measure(*(column.item(self.index) for column in self._tables.areas))

    def __repr__(self) -> str:
        return f"<Face {self.index}: {'bounded' if self.is_bounded else 'unbounded'}>"


class Drawing(Pictured):
    """A graph with its faces, and as a rule with polylines that are isotopic to the curve."""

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

    @property
    def has_polylines(self) -> bool:
        return bool(_c.drawing_has_polylines(self._handle))

    @property
    def _edge_count(self) -> int:
        return _c.topology_edge_count(self.topology._handle)

    def _sizes(self) -> list[int]:
        """How many coordinates each polyline has."""
        counts = _c.drawing_polyline_sizes(self._handle, self._edge_count).tolist()
        dimension = self.topology.dimension
        return [count * dimension for count in counts]

    @cached_property
    def polylines(self) -> tuple[Floats, ...]:
        """For each edge, an array with one row for each point."""
        starts, dimension = [0, *accumulate(self._sizes())], self.topology.dimension
        flat = _c.drawing_polylines(self._handle, starts[-1])
        return tuple(flat[start:end].reshape(-1, dimension) for start, end in pairwise(starts))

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
        return tuple(Face(self._faces, k) for k in range(self._faces.count))

    @cached_property
    def _faces(self) -> _FaceTables:
        return _FaceTables(self._handle, self._edge_count)

    @property
    def winding_numbers(self) -> NDArray[np.int64]:
        """For each face of a closed curve."""
        return self._faces.winding_numbers.copy()

    @property
    def areas(self) -> Measures:
        """For each face, without its holes. They come from the curve, and not from the polylines."""
        return self._faces.areas

    @property
    def lengths(self) -> Measures:
        """For each edge of a plane curve."""
        return Measures(*_c.drawing_lengths(self._handle, self._edge_count))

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

    def locate_all(self, points: Matrix) -> tuple[NDArray[np.int32], Indices]:
        """`locate` for each row, as an array of the values of `Place` and one of indices."""
        given = Numbers(points if len(points) else np.empty((0, 2)), "points", None, 2)
        if given.doubles is None:
            found = np.array([self.locate(point) for point in given.values], np.intp)
            return found[:, 0].astype(np.int32), found[:, 1]
        places, indices = _c.drawing_locate_points(self._handle, len(given.doubles), given.doubles, 0)
        return places, signed(indices)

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
        return f"<Drawing: {'polylines' if self.has_polylines else 'edges'}={self._edge_count}>"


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
