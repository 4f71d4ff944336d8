"""Convex hulls in space, their meshes, and bisecant curves."""

import json
from functools import cached_property
from typing import NamedTuple

import numpy as np

from . import _c
from . import _ffi as ffi
from . import _raw as raw
from ._hull import HullPoint
from ._input import Floats, Numbers, Scalar, Vector, exact_text
from ._number import Measure, Number, Parameter, Range, to_parameter, to_range
from ._picture import Shown
from ._raw import FaceKind, FaceType, Location

_PICTURE_RESOLUTION = 500


class HullEdge(NamedTuple):
    """One side of an edge, with its face on the left as seen from outside. Only an arc has a range."""

    start: int
    end: int
    twin: int
    next: int
    face: int
    range: Range | None


class HullFace(NamedTuple):
    """A face with its loops of half-edges. A patch's rulings join two rails, or one and the apex."""

    kind: FaceKind
    type: FaceType
    loops: list[list[int]]
    neighbours: list[int]
    rails: list[list[Range]]
    apex: int | None


class Mesh(Shown):
    """`triangles` holds indices of `vertices`, and `faces` the face of the hull for each triangle."""

    def __init__(self, handle: raw.Mesh) -> None:
        self._handle, count = handle, _c.mesh_triangle_count(handle)
        coordinates = ffi.copy_doubles(_c.mesh_vertices(handle), 3 * _c.mesh_vertex_count(handle))
        self.vertices = coordinates.reshape(-1, 3)
        self.triangles = ffi.copy_indices(_c.mesh_triangles(handle), 3 * count).reshape(-1, 3)
        self.faces = ffi.copy_indices(_c.mesh_faces(handle), count)

    def to_obj(self) -> str:
        return _c.mesh_to_obj(self._handle)

    def to_stl(self) -> str:
        return _c.mesh_to_stl(self._handle)

    def to_svg(self, title: str | None = None) -> str:
        """A shaded view of a hull's mesh."""
        return _c.mesh_to_svg(self._handle, title)

    def __repr__(self) -> str:
        return f"<Mesh: triangles={len(self.triangles)}>"


def _ranges(arcs: raw.Arcs) -> list[Range]:
    return [to_range(_c.arcs_range(arcs, k)) for k in range(_c.arcs_count(arcs))]


class SpaceHull(Shown):
    """The convex hull of a space curve."""

    def __init__(self, handle: raw.SpaceHull, curve: raw.Curve) -> None:
        self._handle, self._curve = handle, curve

    @property
    def dimension(self) -> int:
        """0 for a point, 1 for a segment, 2 for the hull of a flat curve, and otherwise 3."""
        return _c.space_hull_dimension(self._handle)

    @cached_property
    def vertices(self) -> tuple[HullPoint, ...]:
        hull = self._handle
        return tuple(
            HullPoint(
                _c.space_hull_point(hull, k, 3),
                tuple(Number(_c.space_hull_coordinate(hull, k, axis)) for axis in range(3)),
                to_parameter(_c.space_hull_parameter(hull, k)),
            )
            for k in range(_c.space_hull_vertex_count(hull))
        )

    @cached_property
    def half_edges(self) -> tuple[HullEdge, ...]:
        return tuple(map(self._half_edge, range(_c.space_hull_half_edge_count(self._handle))))

    def _half_edge(self, index: int) -> HullEdge:
        start, end, twin, following, face, is_arc = _c.space_hull_half_edge(self._handle, index)
        arc = to_range(_c.space_hull_half_edge_arc(self._handle, index)) if is_arc else None
        return HullEdge(start, end, twin, following, face, arc)

    @cached_property
    def faces(self) -> tuple[HullFace, ...]:
        return tuple(map(self._face, range(_c.space_hull_face_count(self._handle))))

    def _face(self, index: int) -> HullFace:
        hull = self._handle
        kind, face_type, apex, loops, rails = _c.space_hull_face(hull, index)
        return HullFace(
            kind,
            face_type,
            [ffi.indices(_c.space_hull_face_loop, hull, index, k) for k in range(loops)],
            ffi.indices(_c.space_hull_face_neighbours, hull, index),
            [_ranges(_c.space_hull_face_rail(hull, index, k)) for k in range(rails)],
            None if apex == raw.NO_VERTEX else apex,
        )

    @cached_property
    def arcs(self) -> tuple[Range, ...]:
        """The stretches of the curve that lie on the boundary."""
        return tuple(_ranges(_c.space_hull_arcs(self._handle)))

    @property
    def volume(self) -> Measure:
        return Measure(*_c.space_hull_volume(self._handle))

    @property
    def area(self) -> Measure:
        return Measure(*_c.space_hull_area(self._handle))

    @property
    def perimeter(self) -> Measure | None:
        """The length of the rim of a hull without volume."""
        return Measure(*_c.space_hull_perimeter(self._handle)) if self.dimension < 3 else None

    def locate(self, point: Vector) -> Location:
        """Where a point lies, decided exactly."""
        given = Numbers(point, "point", None)
        if given.doubles is not None:
            return _c.space_hull_locate(self._handle, given.doubles, given.size)
        return _c.space_hull_locate_strings(self._handle, given.texts(), given.size)

    def __contains__(self, point: Vector) -> bool:
        return self.locate(point) != Location.OUTSIDE

    def ruling(self, half_edge: int, t: Scalar) -> tuple[Floats, Parameter]:
        """The far end of the ruling that leaves a half-edge into its patch, at a parameter of its arc."""
        if isinstance(t, float):
            found = _c.space_hull_ruling(self._handle, half_edge, t, 3)
        else:
            found = _c.space_hull_ruling_string(self._handle, half_edge, exact_text(t), 3)
        return found[0], to_parameter(found[1:])

    def mesh(self, tolerance: float) -> Mesh:
        """A triangulated sphere that is proved to be within the tolerance of the boundary."""
        return Mesh(_c.space_hull_mesh(self._handle, tolerance))

    def to_svg(self, title: str | None = None) -> str:
        """A shaded view of a mesh that is fine enough for the eye. A point or a segment has none."""
        size = np.ptp(_c.curve_bounding_box(self._curve, 6).reshape(3, 2), axis=1).max()
        return self.mesh(size / _PICTURE_RESOLUTION or 1).to_svg(title)

    def to_json(self, *, digits: int = 0, exact: bool = False) -> str:
        return _c.space_hull_to_json(self._handle, digits, exact)

    def __repr__(self) -> str:
        return f"<SpaceHull: dimension={self.dimension} faces={_c.space_hull_face_count(self._handle)}>"


class Bisecant:
    """The polynomial G(s, t) that vanishes where the tangents at s and at t lie in one plane."""

    def __init__(self, handle: raw.Bisecant) -> None:
        self._handle = handle
        self.expression = _c.bisecant_expression(handle)

    @property
    def coefficients(self) -> list[list[int]]:
        """Entry `[i][j]` belongs to s^i·t^j."""
        return [list(map(int, row)) for row in json.loads(self.to_json())["coefficients"]]

    def mesh(self, resolution: int = 200) -> Mesh:
        """The surface of the bisecants, sampled on a grid."""
        return Mesh(_c.bisecant_mesh(self._handle, resolution))

    def to_json(self) -> str:
        return _c.bisecant_to_json(self._handle)

    def __repr__(self) -> str:
        return f"<Bisecant: {self.expression}>"
