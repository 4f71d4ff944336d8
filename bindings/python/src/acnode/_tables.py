"""All vertices or all edges of a graph at once, with one array for each column."""

from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _c
from . import _raw as raw
from ._input import Floats

Indices: TypeAlias = NDArray[np.intp]


class VertexTable(NamedTuple):
    """One row for each vertex. `kinds` has the bits of `Kind`, and `contacts` the values of `Contact`."""

    points: Floats
    kinds: NDArray[np.uint32]
    contacts: NDArray[np.int32]
    degrees: Indices
    multiplicities: Indices
    components: Indices


class EdgeTable(NamedTuple):
    """One row for each edge. Its two `vertices` are −1 where it runs to infinity."""

    vertices: Indices
    is_overlap: NDArray[np.bool_]


class ParameterTable(NamedTuple):
    """One row for each parameter of each vertex. `t` is NaN where it is not real."""

    vertices: Indices
    members: Indices
    t: Floats
    sheets: NDArray[np.int32]


class RangeTable(NamedTuple):
    """One row for each range of each edge, with the parameters at its two `ends`."""

    edges: Indices
    members: Indices
    ends: Floats
    sheets: NDArray[np.int32]


def signed(values: NDArray[np.uintp]) -> Indices:
    return values.view(np.intp)


def freeze(*columns: NDArray[Any]) -> None:
    """For arrays that are kept, and handed to every caller."""
    for column in columns:
        column.flags.writeable = False


class GraphTables:
    """Reads each table when it is first needed. A graph shares it with its vertices and edges."""

    def __init__(self, graph: raw.Topology) -> None:
        self.graph = graph

    @cached_property
    def vertices(self) -> VertexTable:
        count, dimension = _c.topology_vertex_count(self.graph), _c.topology_dimension(self.graph)
        points = _c.topology_points(self.graph, count * dimension).reshape(count, dimension)
        kinds, contacts, *counts = _c.topology_vertices(self.graph, count)
        table = VertexTable(points, kinds, contacts, *map(signed, counts))
        freeze(*table)
        return table

    @cached_property
    def edges(self) -> EdgeTable:
        starts, ends, is_overlap = _c.topology_edges(self.graph, _c.topology_edge_count(self.graph))
        table = EdgeTable(np.column_stack([signed(starts), signed(ends)]), is_overlap != 0)
        freeze(*table)
        return table

    def parameters(self, frame: int) -> ParameterTable:
        count = _c.topology_parameters(self.graph, frame, 0)[-1]
        vertices, members, t, sheets, _ = _c.topology_parameters(self.graph, frame, count)
        return ParameterTable(signed(vertices), signed(members), t, sheets)

    def ranges(self, frame: int) -> RangeTable:
        count = _c.topology_ranges(self.graph, frame, 0)[-1]
        edges, members, starts, ends, sheets, _ = _c.topology_ranges(self.graph, frame, count)
        return RangeTable(signed(edges), signed(members), np.column_stack([starts, ends]), sheets)
