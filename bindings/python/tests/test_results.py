import decimal
import gc
import json
import math
import random
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest
from curves import CIRCLE, NODE, TREFOIL

import acnode
from acnode import Contact, Curve, Kind, Location, NumberKind, PieceKind, Place, Support


def test_a_node():
    graph = NODE.topology()
    (node,) = graph.vertices_of(Kind.CROSSING)
    assert node.exact_point == (0, 0)
    assert (node.degree, node.multiplicity, node.component, node.contact) == (4, 2, 0, Contact.CROSS)
    assert node.parameters == node.proper_parameters
    assert [parameter.t for parameter in node.parameters] == [-1, 1]
    assert repr(node) == f"<Vertex {node.index} at (0.0, 0.0): crossing>"
    assert (graph.component_count, graph.cycle_count, graph.points.shape) == (1, 1, (4, 2))
    box = graph.characteristic_box
    assert ((box[:, 0] < graph.points) & (graph.points < box[:, 1])).all()
    assert np.allclose(np.array(graph.exact_characteristic_box, float), box)


def test_accessors_agree_with_json():
    graph = (NODE | CIRCLE).topology()
    written = json.loads(graph.to_json(digits=20))
    assert graph.points.tolist() == [vertex["point"] for vertex in written["vertices"]]
    assert [edge.vertices for edge in graph.edges] == [(e["from"], e["to"]) for e in written["edges"]]
    for edge, expected in zip(graph.edges, written["edges"], strict=True):
        assert [part.member for part in edge.ranges] == expected["members"]
        assert edge.ranges == edge.proper_ranges
    assert graph.tiers == written["tiers"]
    (limit,) = graph.limit_points
    assert (limit.member, graph.vertices[limit.vertex].exact_point, limit.is_reached) == (1, (-1, 0), False)


def test_asymptotes_and_poles():
    graph = Curve("t, 1/t + 2").topology()
    ends = [end for edge in graph.edges for end in edge.infinities if end]
    assert sorted(end.direction.tolist() for end in ends) == [[-1, 0], [0, -1], [0, 1], [1, 0]]
    for end in ends:
        pole = graph.poles[end.pole]
        assert pole.parameters == pole.proper_parameters
        if end.direction[0]:
            assert (end.asymptote[1], pole.parameters[0].t.kind) == (2, NumberKind.INFINITY)
        else:
            assert (end.asymptote[0], pole.parameters[0].t) == (0, 0)
    assert [end.asymptote for edge in NODE.topology().edges for end in edge.infinities if end] == [None] * 2


def test_boxes_joins_rests_and_proper_curves():
    for right in [0.5, Fraction(1, 3)]:
        cut = CIRCLE.topology(box=[(-2, right), (-2, 2)]).vertices_of(Kind.BOUNDARY)
        assert [vertex.exact_point[0] for vertex in cut] == [right] * 2
    gap = Curve.bezier([[0, 0], [1, 0]]) | Curve.bezier([[1.25, 0], [2, 1]])
    assert gap.topology(join=0.5).moves == [(2, 1, 0.25)]
    resting = Curve.nurbs(1, [[0, 0], [1, 1], [1, 1], [2, 0]], [0, 0, 1, 2, 3, 3]).topology()
    assert [(rest.start, rest.end) for vertex in resting.vertices for rest in vertex.rests] == [(1, 2)]
    twice = Curve("t^2, t^4")
    assert twice.make_proper().degree == 2
    assert twice.topology().proper_curves[0].curve.to_json() == twice.make_proper().curve.to_json()


def test_intersections_and_batches():
    (touch,) = CIRCLE.intersections(Curve("t, 1")).vertices
    assert (touch.exact_point, touch.contact) == ((0, 1), Contact.TOUCH)
    (overlap,) = Curve.bezier([[0, 0], [2, 0]]).intersections(Curve.bezier([[1, 0], [3, 0]])).edges
    assert overlap.is_overlap
    assert len(NODE.self_intersections().vertices) == 1
    found = acnode.batch_self_intersections(iter([NODE, CIRCLE]))
    assert [len(graph.vertices) for graph in found] == [1, 0]
    first, good, second = acnode.batch_topology([TREFOIL, CIRCLE, TREFOIL], box=[(-2, 2), (-2, 2)])
    assert good.cycle_count == 1
    assert isinstance(first, ValueError) and type(second) is type(first) and "box" in str(first)
    assert acnode.batch_topology([]) == []


def test_real_numbers():
    (node,) = Curve("t^2, t^3-2t").topology().vertices_of(Kind.CROSSING)
    minus, root = (parameter.t for parameter in node.parameters)
    gc.collect()
    assert root.decimal(30) == decimal.Decimal(2).sqrt(decimal.Context(prec=30))
    assert root.isolation.polynomial == (-2, 0, 1) and root.as_fraction() is None
    assert root.isolation.real[0] < root < root.isolation.real[1]
    assert root.enclosure[0] < root < root.enclosure[1]
    below = Fraction(math.isqrt(2 * 10**80), 10**40)
    assert -math.inf < minus < below < root < below + Fraction(1, 10**40) < math.sqrt(2) < 10**400
    assert root != math.sqrt(2)
    for other in [math.nan, "a", None]:
        assert root != other
    assert f"{root:.3f}" == "1.414"
    assert {node.exact_point[0], 2, root, node.parameters[1].t, minus} == {2, root, minus}


def test_rational_numbers_mix_with_others_and_go_back_in():
    zero, _ = NODE.exact_point(1)
    third, _ = Curve("t, t").exact_point("1/3")
    assert third and not zero
    assert zero == np.float32(0) and zero == 0j and zero != 1j
    assert third < np.float32(1 / 3) and third != np.longdouble(1) / 3
    assert NODE.places(NODE.exact_point(third)) == [(0, Fraction(1, 3), 0)]
    with pytest.raises(ValueError, match="not rational"):
        NODE(CIRCLE.farthest([1, 1]).value)


def test_numbers_that_are_not_real():
    (hermit,) = Curve("t^2+1, t^3+t").topology().vertices_of(Kind.ISOLATED)
    first, second = (parameter.t for parameter in hermit.parameters)
    assert {first, second} == {complex(first), complex(second)} == {1j, -1j}
    assert first == hermit.parameters[0].t and first != second and first != 0
    assert (first.real, first.isolation.polynomial) == (0, (1, 0, 1))
    assert first.isolation.imaginary[0] <= first.imag <= first.isolation.imaginary[1]
    for attempt in [lambda: float(first), lambda: first < 1]:
        with pytest.raises(TypeError):
            attempt()
    ends = [t for edge in NODE.topology().edges for part in edge.ranges for t in (part.start, part.end)]
    assert (min(ends), max(ends)) == (-math.inf, math.inf)


def test_polylines():
    drawing = CIRCLE.draw(1e-3)
    assert not drawing.is_rational
    for edge, line, exact in zip(
        drawing.topology.edges, drawing.polylines, drawing.exact_polylines, strict=True
    ):
        assert (line[[0, -1]] == drawing.topology.points[list(edge.vertices)]).all()
        assert abs(np.linalg.norm((line[1:] + line[:-1]) / 2, axis=1) - 1).max() <= 1e-3
        assert line.tolist() == [list(point) for point in exact]
    assert drawing.to_obj().count("\nl ") == len(json.loads(drawing.to_json())["edges"]) == 4
    tiny = Curve("1 + t^2, 1 + t^3 - 1e-60 t")
    with pytest.raises(acnode.PrecisionError):
        tiny.draw()
    assert tiny.draw(or_rational=True).is_rational


def test_faces():
    drawing = (CIRCLE | Curve.bezier([[0, 0]])).draw()
    outside, inside = drawing.faces
    assert (outside.is_bounded, outside.outer, len(outside.holes[0])) == (False, [], 4)
    assert (inside.is_bounded, inside.holes, len(inside.isolated_vertices)) == (True, [], 1)
    assert [drawing.left_face(half) for half in inside.outer] == [inside] * 4
    assert [face.winding_number for face in CIRCLE.draw().faces] == [0, 1]
    assert drawing.locate([0.5, 0]) == (Place.FACE, 1)
    assert drawing.locate([Fraction(3, 5), "0.8"])[0] == Place.EDGE
    _, vertex = drawing.locate([1, 0])
    starts = [drawing.topology.edges[edge].vertices[not ahead] for edge, ahead in drawing.rotation(vertex)]
    assert starts == [vertex] * 2


def test_a_knot():
    diagram = TREFOIL.diagram()
    assert (diagram.component_count, diagram.uncrossed_component_count) == (1, 0)
    assert sorted(diagram.pd.flat) == sorted(2 * list(range(1, 2 * len(diagram.signs) + 1)))
    drawing = TREFOIL.draw()
    written = json.loads(drawing.to_json())["projection"]["apparent_crossings"]
    assert len(written) >= 3
    assert [(c.point.tolist(), c.over, c.under, c.sign) for c in drawing.projection.crossings] == [
        (c["point"], c["over"], c["under"], c["sign"]) for c in written
    ]


def test_a_view():
    lifted = Curve("t^2-1, t^3-t, t")
    view = lifted.view()
    (crossing,) = view.crossings
    assert (view.shear.tolist(), crossing.exact_point) == ([0, 0], (0, 0))
    assert (crossing.over.t, crossing.over.z, crossing.under.t, crossing.under.z) == (1, 1, -1, -1)
    (part,) = view.topology.edges[crossing.over.edge].ranges
    assert part.start < 1 < part.end
    assert json.loads(view.to_json())["apparent_crossings"][0]["sign"] == crossing.sign


def test_a_hull():
    hull = CIRCLE.with_domain((-1, 1)).hull()
    assert hull.dimension == 2
    assert hull.area.lo < math.pi / 2 < hull.area.hi
    assert float(hull.area) == hull.area.value
    assert hull.perimeter.value == pytest.approx(math.pi + 2, rel=1e-9)
    arc, chord = sorted(hull.pieces, key=lambda piece: piece.kind)
    assert (arc.kind, arc.range, chord.kind, chord.range) == (0, (0, -1, 1, 0), PieceKind.END_TO_END, None)
    assert (chord.start.exact_point, chord.start.parameter.t) == ((0, 1), 1)
    assert chord.end.point.tolist() == [0, -1]
    assert hull.locate([Fraction(3, 5), Fraction(4, 5)]) == Location.ON_BOUNDARY
    assert (0.5, 0) in hull and (0.6, 0.8) not in hull
    inner, outer = hull.polygons(1e-2)
    assert all(point in hull for point in inner) and not all(point in hull for point in outer)
    assert hull.tiers == json.loads(hull.to_json())["tiers"]
    assert Curve.bezier([[1, 2]]).hull().points[0].exact_point == (1, 2)


def test_hyperplanes():
    side, (contact,) = CIRCLE.support(["3/5", "4/5", -1])
    assert (side, contact.exact_point[0], contact.range.start) == (Support.BELOW, Fraction(3, 5), 0.5)
    assert not CIRCLE.support([1, 0, 0])
    assert CIRCLE.farthest([3, 4]).value == 5
    assert CIRCLE.farthest([0, Fraction(1, 3)]).contacts[0].point.tolist() == [0, 1]
    assert CIRCLE.bounding_box().tolist() == [[-1, 1], [-1, 1]]


def test_notebooks_get_svg():
    for shown in [NODE, NODE.topology(), NODE.intersections(CIRCLE), NODE.draw(), TREFOIL.diagram()]:
        assert ElementTree.fromstring(shown._repr_svg_()).tag.endswith("}svg")
    assert CIRCLE.hull()._repr_svg_() not in (None, CIRCLE._repr_svg_())
    assert "a < b" in ElementTree.fromstring(NODE.to_svg("a < b", shade_faces=True)).itertext()
    assert Curve("1e400 + t^2, t^3")._repr_svg_() is None


def de_casteljau(points, t):
    while len(points) > 1:
        points = (1 - t) * points[:-1] + t * points[1:]
    return points[0]


@pytest.mark.parametrize("seed", range(20))
def test_a_planted_crossing_comes_back_exactly(seed):
    source = random.Random(seed)
    count, dimension = source.randint(5, 7), source.randint(2, 4)
    points = np.array(
        [[Fraction(source.randint(-99, 99), 7) for _ in range(dimension)] for _ in range(count)]
    )
    s, t = Fraction(source.randint(1, 5), 11), Fraction(source.randint(7, 12), 13)
    points[-1] -= (de_casteljau(points, t) - de_casteljau(points, s)) / (t ** (count - 1) - s ** (count - 1))
    found = {
        tuple(parameter.t.as_fraction() for parameter in vertex.parameters): vertex.exact_point
        for vertex in Curve.bezier(points).self_intersections().vertices
    }
    assert found[s, t] == tuple(de_casteljau(points, s))
