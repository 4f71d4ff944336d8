"""Most tests run with a double and with a fraction, which take different ways into the library."""

from fractions import Fraction

import numpy as np
import pytest
from curves import CIRCLE, NODE

import acnode
from acnode import Curve, Kind

PARABOLA = Curve("t, t^2")
both_ways = pytest.mark.parametrize("x", [0.75, Fraction(2, 3)])


def passes(curve, *point):
    return bool(curve.places(point))


def test_places():
    assert NODE.places([0, 0]) == [(0, -1, 0), (0, 1, 0)]
    assert (NODE | CIRCLE).places(["3/5", "4/5"]) == [(1, 0.5, 0)]
    assert NODE.places([0.6, 0.8]) == []


@both_ways
def test_a_hyperelliptic_curve(x):
    curve = Curve.hyperelliptic([1, 0, 0, 1], [[0, 1], [x]], [[0], [1]], [[1], [2]])
    assert curve.places([2, (x - 3) / 2]) == [(0, 2, -1)]
    assert curve([0, 2], sheet=1) == pytest.approx(np.array([[0, (x + 1) / 2], [2, (x + 3) / 2]], float))
    assert passes(curve.weierstrass(), 2, 3)


def test_sheets_in_a_graph():
    graph = Curve.hyperelliptic([1, 0, 1], [[0, 1], [0]], [[0], [1]]).topology()
    assert {(v.point[1], v.parameters[0].sheet) for v in graph.vertices} == {(1, 1), (-1, -1)}
    for edge in graph.edges:
        (vertex,) = (graph.vertices[index] for index in edge.vertices if index is not None)
        assert edge.ranges[0].sheet == vertex.point[1]
    poles = Curve.hyperelliptic([1, 0, -1], [[0, 1], [0]], [[0], [1]], [[1], [0, 1]]).topology().poles
    assert sorted(pole.parameters for pole in poles) == [[(0, 0, -1)], [(0, 0, 1)]]
    collapsed = Curve.bezier([[1, 0], [1, 1], [0, 1]], [1, 1, 2]).offset(1, "left").topology()
    assert [rest for vertex in collapsed.vertices for rest in vertex.rests] == [(0, 0, 1, 1)]


@both_ways
@pytest.mark.parametrize("radicand", [2, 2**64 + 1])
def test_a_radicand(x, radicand):
    curve = Curve.over_radicand(radicand, [[0, 1], [x, 0, 1]], [[0], [0, 1]], [[1], [2]])
    assert passes(curve, 0, x / 2)
    assert curve(1, sheet=0)[1] == pytest.approx((x + 1 + radicand**0.5) / 2)


@both_ways
def test_offsets(x):
    left = PARABOLA.offset(x, "left")
    assert left.places([0, x]) == [(0, 0, 1)] and not passes(left, 0, -x)
    assert PARABOLA.offset(x, "right").places([0, -x]) == [(0, 0, -1)]
    graph = left.topology()
    (crossing,) = graph.vertices_of(Kind.CROSSING)
    assert crossing.exact_point == (0, x**2 + Fraction(1, 4)) and len(graph.vertices_of(Kind.CUSP)) == 2
    formulas = PARABOLA.offset(x).offset_formulas()
    assert '"hyperelliptic"' in formulas.to_json() and passes(formulas, 0, x) and passes(formulas, 0, -x)


@both_ways
def test_a_quadratic_equation(x):
    circle = Curve.quadratic([1], [0], [-(x**2), 0, 1])
    assert circle.topology().cycle_count == 1 and passes(circle, 0, x) and passes(circle, -x, 0)


@both_ways
def test_ruled_sections(x):
    base, up = Curve("t, 0, 0").with_domain((0, 5)), Curve.rational([[0], [0], [1]])
    for sphere in [[1, 1, 1, 0, 0, 0, 0, 0, 0, -(x**2)], f"x^2 + y^2 + z^2 = {x**2}"]:
        half = Curve.ruled_section(base, up, sphere)
        assert passes(half, x, 0, 0) and passes(half, 0, 0, -x) and not passes(half, -x, 0, 0)


@both_ways
def test_patch_sections(x):
    saddle = np.array([[[0, 0, 0], [0, 1, 0]], [[1, 0, 0], [1, 1, 1]]])
    for weights in [None, [[1, 2], [3, 6]]]:
        hyperbola = Curve.patch_section(saddle, [0, 0, 1, -x], weights)
        assert {v.exact_point for v in hyperbola.topology().vertices_of(Kind.END)} == {(1, x, x), (x, 1, x)}
    cross = [[[u, v, u * v] for v in (-1, 1)] for u in (-1, 1)]
    counts = [
        len(Curve.patch_section(cross, [0, 0, x, 0], constant_t=keep).members) for keep in (True, False)
    ]
    assert counts == [2, 1]


@both_ways
def test_bisectors(x):
    assert passes(PARABOLA.bisector_with_line([0, 1, x]), 0, -x / 2)
    assert passes(PARABOLA.bisector_with_circle([0, -2], x), 0, (x - 2) / 2)
    assert passes(Curve.bezier([[-1, 0], [1, 0]]).bisector_with_circle([0, x]), 0, x / 2)


@pytest.mark.parametrize(
    ("attempt", "error", "cause"),
    [
        (lambda: PARABOLA.offset(1, "up"), ValueError, "side"),
        (lambda: PARABOLA.offset([1, 2]), ValueError, "distance"),
        (lambda: PARABOLA.offset(1)("1/3", 1), ValueError, "float"),
        (lambda: PARABOLA.bisector_with_line([1, 2]), ValueError, "line"),
        (lambda: PARABOLA.places([0]), ValueError, "coordinate"),
        (lambda: Curve.quadratic([1], ["t"], [1]), acnode.ParseError, "'t'"),
        (lambda: Curve.hyperelliptic([1, 1], [[0, 1], [0]], [[1]]), ValueError, "radical"),
        (lambda: Curve.hyperelliptic([1, 1], [[0, 1], [0]], [[0], [0]]), acnode.NotBirationalError, None),
        (lambda: Curve.ruled_section(NODE, NODE, [1] * 9), ValueError, "quadric"),
        (lambda: Curve.ruled_section(NODE | NODE, NODE, "x = 1"), acnode.UnsupportedError, "rational"),
        (lambda: Curve.patch_section([[[0, 0]]], [0, 0, 1, 0]), ValueError, "points"),
        (lambda: Curve.patch_section([[[0, 0, 0]]], [0, 0, 1]), ValueError, "plane"),
    ],
)
def test_bad_input_names_its_cause(attempt, error, cause):
    with pytest.raises(error, match=cause):
        attempt()
