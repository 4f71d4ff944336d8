import copy
import math
import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from curves import CIRCLE, NODE

import acnode
from acnode import Curve

EXACT = [
    Fraction(1, 3),
    0.1,
    2**53 + 1,
    np.int64(2**62 + 1),
    np.float32(0.1),
    np.longdouble(1) / 3,
    Decimal("0.1"),
    "1/7",
    Fraction(10**5000 + 1, 3),
]


def fraction(value):
    return Fraction(*value.as_integer_ratio()) if isinstance(value, np.floating) else Fraction(value)


@pytest.mark.parametrize("value", EXACT, ids=lambda value: type(value).__name__)
def test_no_constructor_rounds(value):
    points = [[value, 0.5], [1, 2]]
    for curve in [
        Curve.bezier(points),
        Curve.nurbs(1, points, [0, 0, 1, 1]),
        Curve.nurbs(1, points, ["0", "1/3"], [1, 2], multiplicities=[2, 2]),
        Curve.rational([[value, 0.5], [0, 0, 1]]),
        Curve({"type": "bezier", "points": points}),
    ]:
        assert curve.exact_point(0)[0].as_fraction() == fraction(value)


@pytest.mark.parametrize("dtype", [np.int64, np.uint64, object])
def test_large_integers_in_arrays_stay_exact(dtype):
    table = np.array([[2**62 + 1, 1], [0, 1]], dtype)
    assert Curve.rational(table).exact_point(0)[0] == 2**62 + 1
    assert Curve.rational(table, [[1], [1, 0, 1]]).exact_point(0)[0] == 2**62 + 1
    assert Curve.bezier(table).exact_point(0)[0] == 2**62 + 1


def test_arrays_may_have_any_layout():
    points = np.array([[0, 0], [1, 2], [4, 0]], float)
    wide = np.repeat(points, 2, axis=1)
    for array in [points, np.asfortranarray(points), wide[:, ::2], points.astype(">f4"), points.astype("i1")]:
        assert Curve.bezier(array)(0.5).tolist() == [1.5, 1]


def test_weights_denominators_and_periods():
    assert Curve.bezier([[1, 0], [1, 1], [0, 1]], [1, 1, 2]).exact_point("1/2") == (
        Fraction(3, 5),
        Fraction(4, 5),
    )
    assert Curve.rational([[1, 0, -1], [0, 2]], [[1, 0, 1]] * 2)(0.5).tolist() == [0.6, 0.8]
    for corner in [1, Fraction(4, 3)]:
        loop = Curve.nurbs(2, [[0, 0], [1, 0], [corner, 1], [0, 1]], np.arange(5), periodic=True)
        assert loop.topology().cycle_count == 1


def test_evaluation_keeps_the_shape_of_t():
    assert NODE(2).tolist() == [3, 6]
    assert NODE(np.array([[0, 2]])).tolist() == [[[-1, 0], [3, 6]]]
    assert NODE([Fraction(1, 2), "2"]).tolist() == [[-0.75, -0.375], [3, 6]]
    assert NODE([]).shape == (0, 2)


def test_domains_and_sets():
    assert NODE.with_domain((0, math.inf)).topology().cycle_count == 0
    assert NODE.with_domain(("-inf", Fraction(-4, 3)), (-1, 1)).topology().component_count == 2
    both = NODE | CIRCLE
    assert [member.to_json() for member in both.members] == [NODE.to_json(), CIRCLE.to_json()]


def test_files_and_pickles_give_the_same_curve(tmp_path):
    path = tmp_path / "node.json"
    path.write_text(NODE.to_json(), encoding="utf-16")
    for same in [Curve.read(path), pickle.loads(pickle.dumps(NODE)), copy.deepcopy(NODE)]:
        assert same.to_json() == NODE.to_json()


LINE = [[0, 0], [1, 1]]


@pytest.mark.parametrize(
    ("attempt", "error", "cause"),
    [
        (lambda: Curve("t^2, (t"), acnode.ParseError, None),
        (lambda: Curve("t, t\0^2"), acnode.ParseError, "zero character"),
        (lambda: Curve("t, \ud800"), acnode.ParseError, "UTF-8"),
        (lambda: Curve("t, t^257"), acnode.LimitError, "degree"),
        (lambda: Curve(3), TypeError, "int"),
        (lambda: Curve.bezier([[0, 0], [1]]), ValueError, "points"),
        (lambda: Curve.bezier([[0, math.nan], [1, 1]]), acnode.InvalidInputError, "finite"),
        (lambda: Curve.bezier([[0, 1j], [1, 1]]), TypeError, "complex"),
        (lambda: Curve.bezier(np.array([[0, 1j], [1, 1]])), TypeError, "complex"),
        (lambda: Curve.bezier(LINE, [1]), ValueError, "weights should be 2"),
        (lambda: Curve.nurbs(1, LINE, [0, 1], multiplicities=[2]), ValueError, "multiplicities"),
        (lambda: Curve.nurbs(1, LINE, [0, 1], multiplicities=[2, 2**32 + 2]), ValueError, "multiplicities"),
        (lambda: Curve.nurbs(2**64 + 1, LINE, [0, 0, 1, 1]), ValueError, "degree"),
        (lambda: Curve.rational(LINE, [[1]]), ValueError, "denominators"),
        (lambda: Curve.rational([1, 2]), ValueError, "numerators"),
        (lambda: Curve.rational(["12", "34"]), ValueError, "numerators"),
        (lambda: Curve.rational([]), ValueError, "numerators"),
        (lambda: NODE.intersections(NODE.topology()), TypeError, "Curve"),
        (lambda: NODE.topology(box=[0, 1, 0, 1]), ValueError, "box"),
        (lambda: NODE.draw().locate([0]), ValueError, "point"),
        (lambda: NODE.draw().rotation(-1), ValueError, "vertex"),
        (lambda: NODE.hull(), acnode.UnboundedError, None),
        (lambda: acnode.Context(threads=-1), ValueError, "threads"),
        (lambda: acnode.Context(time_limit=-1), ValueError, "time limit"),
    ],
)
def test_bad_input_names_its_cause(attempt, error, cause):
    with pytest.raises(error, match=cause):
        attempt()
    assert NODE.topology().cycle_count == 1


def test_each_status_has_its_own_error():
    codes = [acnode._c.status_name(status) for status in acnode._raw.Status if status]
    assert codes == [kind.code for kind in acnode.Error.__subclasses__()]
