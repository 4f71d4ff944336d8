import json
from fractions import Fraction

import pytest
from curves import CIRCLE, NODE

import acnode
from acnode import Curve


def test_terms_and_text_give_the_same_equations():
    assert Curve.implicit({(0, 2): 1, (3, 0): -1}).equations == Curve("y^2 = x^3").equations
    twisted = Curve.implicit({(0, 1, 0): 1, (2, 0, 0): Fraction(-1, 3)}, {(0, 0, 1): 1, (3, 0, 0): -1})
    assert twisted.equations == Curve("3y = x^2, z = x^3").equations
    for wrong in [{(0, 2, 1): 1}, {(0, -1): 1}, {(0, 1.5): 1}, "y"]:
        with pytest.raises(ValueError, match="exponents"):
            Curve.implicit(wrong)


def test_singular_points():
    found = Curve("(x^2+y^2-x)^2 = x^2+y^2").singularities()
    cusp, circular = sorted(found, key=lambda family: family.at_infinity)
    assert (cusp.points.tolist(), cusp.real_count) == ([[0, 0]], 1)
    assert (cusp.multiplicity, cusp.delta, cusp.branches, cusp.tree) == (2, 1, 1, [(None, 2, 1)])
    assert {x / y for x, y in circular.points} == {1j, -1j}
    assert circular.polynomial in [
        family["polynomial"] for family in json.loads(found.to_json())["singularities"]
    ]
    (tacnode,) = Curve("y^2 = x^4 + y^4").singularities()
    assert (tacnode.delta, tacnode.branches, tacnode.tree) == (2, 2, [(None, 2, 1), (0, 2, 1)])


def test_there_and_back():
    equation = NODE.implicitize()
    found = equation.parametrize()
    assert (equation.genus(), found.radicand, found.curve.is_faithful()) == (0, None, True)
    assert Curve(", ".join(found.coordinates)).implicitize().equations == equation.equations
    assert json.loads(found.to_json())["inverse"] == found.inverse
    assert equation.explicit().implicitize().equations == equation.equations
    assert Curve("x^2 + y^2 = 3").parametrize().radicand > 1
    assert not Curve("t^2, t^4").is_faithful()


def test_a_plane_model():
    model = Curve("y^2 = x^3-x, z = xy").plane_model()
    written = json.loads(model.to_json())
    assert (model.curve.genus(), model.to_plane, model.to_space) == (
        1,
        written["to_plane"],
        written["to_space"],
    )


def test_refusals():
    with pytest.raises(acnode.NotRationalError):
        Curve("y^2 = x^3-x").parametrize()
    with pytest.raises(acnode.ReducibleError):
        Curve("x^2 = y^2").genus()
    with pytest.raises(acnode.UnsupportedError):
        _ = CIRCLE.equations
