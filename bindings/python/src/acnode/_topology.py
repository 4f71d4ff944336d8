"""The graph of a curve, or of an intersection."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from . import _c, _curve
from . import _raw as raw
from ._healing import Healing
from ._input import Floats
from ._number import Number, Parameter, Range, to_parameter, to_range
from ._picture import Pictured
from ._raw import Contact, Kind
from ._tables import EdgeTable, GraphTables, ParameterTable, RangeTable, VertexTable

TIERS = ["filtered_spans", "exact_spans", "filtered_pairs", "exact_pairs", "exact_extremes", "refined_points"]


class Proper(NamedTuple):
    """A rational curve as `curve(substitution(t))`, where the substitution has this degree."""

    degree: int
    curve: _curve.Curve
    substitution: str


class LimitPoint(NamedTuple):
    """The vertex that a member reaches as t → ∞, and whether a real parameter reaches it too."""

    member: int
    vertex: int
    is_reached: bool


class Move(NamedTuple):
    """An end that joining moved onto another. An end is twice its member, plus 1 for the last point."""

    source: int
    target: int
    distance: float


class Infinity(NamedTuple):
    """How an edge runs to infinity. `asymptote` is a point of that line, if there is one."""

    pole: int
    direction: Floats
    asymptote: Floats | None


class _Part:
    def __init__(self, tables: GraphTables, index: int) -> None:
        self._tables, self._at = tables, (tables.graph, index)
        self.index = index

    @property
    def _dimension(self) -> int:
        return _c.topology_dimension(self._at[0])


class Vertex(_Part):
    """A special point of a curve, or a point of an intersection."""

    @property
    def point(self) -> Floats:
        return np.array(self._tables.vertices.points[self.index])

    @property
    def exact_point(self) -> tuple[Number, ...]:
        return tuple(Number(_c.vertex_coordinate(*self._at, axis)) for axis in range(self._dimension))

    @property
    def kinds(self) -> Kind:
        return Kind(self._tables.vertices.kinds.item(self.index))

    @property
    def contact(self) -> Contact:
        """Whether the branches cross or only touch."""
        return Contact(self._tables.vertices.contacts.item(self.index))

    @property
    def degree(self) -> int:
        """How many edge ends meet here."""
        return self._tables.vertices.degrees.item(self.index)

    @property
    def multiplicity(self) -> int:
        """The branches through it, each counted with its order."""
        return self._tables.vertices.multiplicities.item(self.index)

    @property
    def component(self) -> int:
        return self._tables.vertices.components.item(self.index)

    @property
    def parameters(self) -> list[Parameter]:
        """The caller's parameters, by member and then by size."""
        return self._parameters(raw.FRAME_GIVEN)

    @property
    def proper_parameters(self) -> list[Parameter]:
        """The parameters on the proper curves of the rational members."""
        return self._parameters(raw.FRAME_PROPER)

    def _parameters(self, frame: int) -> list[Parameter]:
        at = (*self._at, frame)
        return [
            to_parameter(_c.vertex_parameter(*at, k), _c.vertex_parameter_sheet(*at, k))
            for k in range(_c.vertex_parameter_count(*at))
        ]

    @property
    def rests(self) -> list[Range]:
        """The ranges over which a member stays at this point."""
        at = self._at
        return [
            to_range(_c.vertex_rest(*at, k), _c.vertex_rest_sheet(*at, k))
            for k in range(_c.vertex_rest_count(*at))
        ]

    def __repr__(self) -> str:
        kinds = ", ".join(name.lower() for name, kind in Kind.__members__.items() if kind in self.kinds)
        return f"<Vertex {self.index} at {tuple(self.point.tolist())}: {kinds}>"


class Edge(_Part):
    """A smooth arc that is monotone in every coordinate."""

    @property
    def vertices(self) -> tuple[int | None, int | None]:
        """The indices of its start and its end; `None` where it runs to infinity."""
        start, end = (
            None if index < 0 else index for index in self._tables.edges.vertices[self.index].tolist()
        )
        return start, end

    @property
    def is_overlap(self) -> bool:
        """Whether it is traced more than once."""
        return bool(self._tables.edges.is_overlap[self.index])

    @property
    def ranges(self) -> list[Range]:
        """The caller's parameters, for each time that it is traced."""
        return self._ranges(raw.FRAME_GIVEN)

    @property
    def proper_ranges(self) -> list[Range]:
        return self._ranges(raw.FRAME_PROPER)

    def _ranges(self, frame: int) -> list[Range]:
        at = (*self._at, frame)
        return [
            to_range(_c.edge_range(*at, k), _c.edge_range_sheet(*at, k))
            for k in range(_c.edge_range_count(*at))
        ]

    @property
    def infinities(self) -> tuple[Infinity | None, Infinity | None]:
        """For its start and its end; `None` where it has a vertex."""
        start, end = (self._infinity(k) if vertex is None else None for k, vertex in enumerate(self.vertices))
        return start, end

    def _infinity(self, end: int) -> Infinity:
        direction, pole = _c.edge_direction(*self._at, end, self._dimension)
        point, is_line = _c.edge_asymptote(*self._at, end, self._dimension)
        return Infinity(pole, direction, point if is_line else None)

    def __repr__(self) -> str:
        start, end = ("infinity" if index is None else f"vertex {index}" for index in self.vertices)
        return f"<Edge {self.index} from {start} to {end}>"


class Pole(_Part):
    """A place at which the curve runs to infinity."""

    @property
    def parameters(self) -> list[Parameter]:
        return self._parameters(raw.FRAME_GIVEN)

    @property
    def proper_parameters(self) -> list[Parameter]:
        return self._parameters(raw.FRAME_PROPER)

    def _parameters(self, frame: int) -> list[Parameter]:
        at = (*self._at, frame)
        return [
            to_parameter(_c.pole_parameter(*at, k), _c.pole_parameter_sheet(*at, k))
            for k in range(_c.pole_parameter_count(*at))
        ]

    def __repr__(self) -> str:
        return f"<Pole {self.index} at {self.parameters}>"


class Topology(Pictured):
    """A graph with the exact shape of a curve, or of an intersection."""

    def __init__(
        self, handle: raw.Topology, curves: Sequence[raw.Curve], options: raw.Options | None
    ) -> None:
        self._handle, self._curves, self._options = handle, curves, options
        self._tables = GraphTables(handle)

    @property
    def dimension(self) -> int:
        return _c.topology_dimension(self._handle)

    @cached_property
    def vertices(self) -> tuple[Vertex, ...]:
        return tuple(Vertex(self._tables, k) for k in range(_c.topology_vertex_count(self._handle)))

    def vertices_of(self, kinds: Kind) -> list[Vertex]:
        """The vertices that have any of these kinds."""
        return [self.vertices[k] for k in np.flatnonzero(self.vertex_table.kinds & int(kinds)).tolist()]

    @property
    def points(self) -> Floats:
        """One row for each vertex."""
        return self.vertex_table.points.copy()

    @property
    def vertex_table(self) -> VertexTable:
        """All vertices as read-only arrays, which is the quick way to read a large graph."""
        return self._tables.vertices

    @property
    def edge_table(self) -> EdgeTable:
        return self._tables.edges

    def parameter_table(self, *, proper: bool = False) -> ParameterTable:
        """The `parameters` of all vertices in floats, or their `proper_parameters`."""
        return self._tables.parameters(raw.FRAME_PROPER if proper else raw.FRAME_GIVEN)

    def range_table(self, *, proper: bool = False) -> RangeTable:
        """The `ranges` of all edges in floats, or their `proper_ranges`."""
        return self._tables.ranges(raw.FRAME_PROPER if proper else raw.FRAME_GIVEN)

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        return tuple(Edge(self._tables, k) for k in range(_c.topology_edge_count(self._handle)))

    @cached_property
    def poles(self) -> tuple[Pole, ...]:
        return tuple(Pole(self._tables, k) for k in range(_c.topology_pole_count(self._handle)))

    @property
    def component_count(self) -> int:
        return _c.topology_component_count(self._handle)

    @property
    def cycle_count(self) -> int:
        """In the plane, the number of bounded faces."""
        return _c.topology_cycle_count(self._handle)

    @property
    def characteristic_box(self) -> Floats:
        """The least and the greatest value on each axis, of a box with every vertex inside."""
        return _c.topology_characteristic_box(self._handle, 2 * self.dimension)[0].reshape(-1, 2)

    @property
    def exact_characteristic_box(self) -> list[tuple[Number, Number]]:
        bounds = [Number(x) for x in _c.topology_characteristic_box(self._handle, 2 * self.dimension)[1]]
        return list(zip(bounds[::2], bounds[1::2], strict=True))

    @property
    def limit_points(self) -> list[LimitPoint]:
        count = _c.topology_limit_point_count(self._handle)
        found = (_c.topology_limit_point(self._handle, k) for k in range(count))
        return [LimitPoint(member, vertex, bool(is_reached)) for member, vertex, is_reached in found]

    @property
    def proper_curves(self) -> dict[int, Proper]:
        """For each rational member that was not proper, the curve of its proper parameters."""
        count = _c.topology_proper_curve_count(self._handle)
        found = (_c.topology_proper_curve(self._handle, k) for k in range(count))
        return {member: Proper(degree, _curve.wrap(curve), text) for member, degree, curve, text in found}

    @property
    def moves(self) -> list[Move]:
        """What `join` changed."""
        return [Move(*_c.topology_move(self._handle, k)) for k in range(_c.topology_move_count(self._handle))]

    @property
    def healing(self) -> Healing | None:
        """What `snap` did. The members and parameters in this graph are those of its curve."""
        return Healing(_c.topology_healing(self._handle)) if _c.topology_is_snapped(self._handle) else None

    @property
    def tiers(self) -> dict[str, int]:
        """How often each tier of arithmetic decided."""
        return {name: _c.topology_tier_count(self._handle, name) for name in TIERS}

    def to_json(self, *, digits: int = 0, exact: bool = False) -> str:
        """The JSON of the command, as with `--digits` and `--exact`."""
        return _c.topology_to_json(self._handle, digits, exact)

    def __repr__(self) -> str:
        return f"<Topology: vertices={len(self.vertices)} edges={len(self.edges)}>"
