"""Arcs, polylines and paths; notes; tables; faces without polylines."""

import json
import math
import pickle
from fractions import Fraction

import numpy as np
import pytest

import acnode
from acnode import Curve, Kind, Place

PLATE = "M0 0H4V4H0Z M1 2a1 1 0 0 0 2 0a1 1 0 0 0-2 0z M2 2z"


def test_constructors():
    assert Curve.arc((0, 0), (2, 0), 3)(0.5).tolist() == [1, -3]
    assert Curve.arc((0, 0), (2, 0), Fraction(1, 3)).exact_point(0.5)[1] == Fraction(-1, 3)
    assert Curve.polyline(np.array([[0, 0], [2, 0]]), [0, 1], closed=True)(1.5).tolist() == [1, 1]
    assert Curve.polyline([[0, 0, "0.1"], [2, 0, 4]]).exact_point(0)[2] == Fraction(1, 10)
    assert Curve.path("MLh", [0, 0, 1, 2, 3])(2).tolist() == [4, 2]
    assert Curve.circle((1, 2), 3)(0.5).tolist() == [1, 5]
    assert Curve.ellipse((0, 0, 1), (2, 0, 0), (0, 1, 1))(1).tolist() == [0, 1, 2]
    assert Curve.arc_from_angles((0, 0), 2, 0, -90)(1).tolist() == [0, -2]
    copy = pickle.loads(pickle.dumps(Curve.path(PLATE, fill="evenodd")))
    assert json.loads(copy.to_json()) == {"type": "path", "d": PLATE, "fill": "evenodd"}


@pytest.mark.parametrize(
    "make",
    [
        lambda: Curve.arc((0, 0, 0), (2, 0), 1),
        lambda: Curve.polyline([[0, 0], [2, 0]], [1], closed=True),
        lambda: Curve.path("M0 0h1", fill="red"),
        lambda: Curve.circle((0, 0), "0.1"),
        lambda: Curve.ellipse((0, 0, 1), (2, 0), (0, 1, 1)),
    ],
)
def test_wrong_arguments_are_refused(make):
    with pytest.raises(acnode.InvalidArgumentError):
        make()


def test_unknown_fields_are_named():
    first, second = Curve({"type": "Bezier", "points": [[0, 0]], "w": [1], "range": 2}).notes
    assert '"w"' in first and '"range"' in second
    assert Curve("t, t").notes == Curve.circle((0, 0), 1).notes == ()


def test_tables_agree_with_the_json():
    graph = Curve("t^2-1, t^3-t").topology()
    given = json.loads(graph.to_json())
    assert graph.vertex_table.points.tolist() == [vertex["point"] for vertex in given["vertices"]]
    assert graph.vertex_table.degrees[graph.vertex_table.kinds & Kind.CROSSING != 0].tolist() == [4]
    ends = [[-1 if edge[end] is None else edge[end] for end in ("from", "to")] for edge in given["edges"]]
    assert graph.edge_table.vertices.tolist() == ends
    parameters = graph.parameter_table()
    expected = [(vertex.index, float(own.t)) for vertex in graph.vertices for own in vertex.parameters]
    assert list(zip(parameters.vertices, parameters.t, strict=True)) == expected
    ranges = [[float(own.start), float(own.end)] for edge in graph.edges for own in edge.proper_ranges]
    assert graph.range_table(proper=True).ends.tolist() == ranges


def test_a_caller_cannot_change_the_graph_through_an_array():
    graph = Curve.path("M1 2h3").topology()
    graph.points[0] = graph.vertices[0].point[0] = 9
    with pytest.raises(ValueError, match="read-only"):
        graph.vertex_table.points[0] = 9
    assert graph.points.tolist() == [[1, 2], [4, 2]]


def test_an_empty_graph_has_empty_tables():
    drawing = Curve("x^2 + y^2 = -1").draw()
    graph = drawing.topology
    assert graph.points.shape == graph.edge_table.vertices.shape == graph.range_table().ends.shape == (0, 2)
    assert drawing.polylines == () and drawing.lengths.values.size == 0 and drawing.faces[0].outer == []


def test_faces_need_no_polylines():
    drawing = Curve.path(PLATE).draw(polylines=False)
    points = [(0.5, 0.5), (2, 2.5), (2, 2), (1, 0)]
    places, (ring, hole, vertex, edge) = drawing.locate_all(np.array(points))
    assert places.tolist() == [Place.FACE, Place.FACE, Place.VERTEX, Place.EDGE]
    assert drawing.locate_all([("1/2", "1/2"), *points[1:]])[1].tolist() == [ring, hole, vertex, edge]
    assert drawing.locate_all([])[0].size == 0
    area = drawing.faces[hole].area
    assert area.lo <= math.pi <= area.hi < area.lo + 1e-7
    assert drawing.areas.values[[0, ring]] == pytest.approx([math.inf, 16 - math.pi])
    assert drawing.lengths.values.sum() == pytest.approx(16 + 2 * math.pi) and drawing.lengths.hi[edge] >= 4
    assert drawing.winding_numbers[[ring, hole]].tolist() == [1, 0]
    assert drawing.faces[hole].isolated_vertices == [vertex] and len(drawing.faces[ring].holes) == 1
    assert not drawing.has_polylines and "<svg" in drawing.to_svg()
    with pytest.raises(acnode.InvalidInputError):
        _ = drawing.polylines
