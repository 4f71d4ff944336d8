"""Hulls in space, meshes and bisecant curves."""

import json
import math
from fractions import Fraction

import numpy as np
import pytest

from acnode import Curve, FaceKind, FaceType, Location, UnboundedError

CIRCLE = {"type": "rational", "coords": ["(1-t^2)/(1+t^2)", "2t/(1+t^2)", "0"]}
CONE = Curve(json.dumps({"type": "set", "curves": [CIRCLE, {"type": "bezier", "points": [[0, 0, 3]]}]}))


def test_a_cone_has_a_disc_and_a_patch() -> None:
    hull = CONE.space_hull()
    patch, disc = hull.faces
    assert (patch.kind, patch.type, disc.kind) == (FaceKind.PATCH, FaceType.ENDPOINT, FaceKind.PLANAR)
    assert (patch.neighbours, len(patch.rails), disc.apex, hull.perimeter) == ([1], 1, None, None)
    assert patch.apex is not None and list(hull.vertices[patch.apex].point) == [0, 0, 3]
    [[edge]] = patch.loops
    assert hull.half_edges[hull.half_edges[edge].twin].face == 1
    for t in (0.5, Fraction(1, 3)):
        point, parameter = hull.ruling(edge, t)
        assert (list(point), parameter.member) == ([0, 0, 3], 1)
    assert hull.volume.lo <= math.pi <= hull.volume.hi
    assert hull.area.value == pytest.approx(math.pi * (1 + math.sqrt(10)))
    assert hull.locate(["1/3", 0, 2]) == Location.ON_BOUNDARY and (0, 0, 4) not in hull
    assert [arc.member for arc in hull.arcs] == [0]
    assert json.loads(hull.to_json())["dimension"] == hull.dimension == 3
    with pytest.raises(UnboundedError):
        Curve("t, t^2, t^3").space_hull()


def test_a_mesh_holds_the_volume() -> None:
    mesh = CONE.space_hull().mesh(1e-3)
    assert np.linalg.det(mesh.vertices[mesh.triangles]).sum() / 6 == pytest.approx(math.pi, abs=0.014)
    assert set(mesh.faces) == {0, 1}
    assert "face_1" in mesh.to_obj() and "endsolid" in mesh.to_stl() and "A cone" in mesh.to_svg("A cone")


def test_notebooks_show_the_hulls_that_have_a_mesh() -> None:
    corners = [Curve.bezier([point]) for point in [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]]
    for count in range(1, 5):
        hull = Curve.set(corners[:count]).space_hull()
        assert (hull._repr_svg_() is not None) == (count > 2)
    assert CONE.space_hull()._repr_svg_() == CONE.space_hull().to_svg()


def test_bisecant_curves() -> None:
    bisecant = Curve("t, t^2, t^4").bisecant()
    assert (bisecant.expression, bisecant.coefficients) == ("s + t", [[0, 1], [1, 0]])
    saddle = Curve("(1-t^2)/(1+t^2), 2t/(1+t^2), (t^4-6t^2+1)/(1+t^2)^2")
    assert len(saddle.bisecant().mesh(20).triangles) > 20
