import json
import math

import numpy as np
import pytest

import acnode
from acnode import Curve, FaultKind, Location, Relation

PLATE = Curve.path("M0 0H10V6H0Z")
DISC = Curve.circle([3, 3], 1)


def test_a_plate_with_a_hole() -> None:
    holed = acnode.difference(PLATE, DISC, tolerance=1e-9)
    assert (holed.tolerance, holed.deviation, repr(holed)) == (1e-9, 0, "<Region: faces=1 area=56.8584>")
    assert holed.area.lo < 60 - math.pi < holed.area.hi
    assert holed.perimeter.value == pytest.approx(32 + 2 * math.pi)
    assert holed.centroid is not None and holed.centroid[1].value == pytest.approx(3)
    ((outer, (hole,)),) = holed.faces
    assert outer[0].points.tolist() == [[0, 0], [10, 0]] and outer[0][1:] == (None, 0, 0, 0, (0, 1))
    assert [(arc.bulge, arc.operand) for arc in hole] == [(-1, 1), (-1, 1)]
    assert holed.contours.segment_starts.tolist() == [0, 4, 6] and holed.contours.points.shape == (12, 2)
    assert Curve(holed.to_json()).region().relation(holed) == Relation.EQUALS
    assert "a plate" in holed.to_svg("a plate", strokes=holed.contours)


def test_operators_take_regions_and_curves() -> None:
    plate, corner = PLATE.region(), Curve.path("M9 5h2v2h-2Z")
    found = [plate | corner, plate & corner, plate - corner.region(), plate ^ corner]
    assert [region.area.value for region in found] == [63, 1, 59, 62]
    assert not plate - plate and (plate - plate).centroid is None and list((plate - plate).contours) == []
    assert Curve.ellipse([0, 0], [2, 0], [0, 1]).region().faces[0].outer[0].weights is not None


def test_points_and_clipping() -> None:
    holed = PLATE.region() - DISC
    assert holed.locate([2, 3]) == Location.ON_BOUNDARY and [1, 1] in holed and [3, 3] not in holed
    assert holed.locate_all(np.array([[1.0, 1], [3, 3]])).tolist() == [Location.INSIDE, Location.OUTSIDE]
    assert holed.locate_all([]).size == 0
    inside = holed.clip(Curve.path("M-1 3H11"))
    assert inside.to_path_data() == "M0 3L2 3M4 3L10 3" and len(json.loads(inside.to_json())["contours"]) == 2
    assert len(holed.clip(inside.to_curve(), outside=True)) == 0
    with pytest.raises(acnode.InvalidArgumentError, match="floats"):
        holed.locate(["1/3", 0])


def test_rules_faults_and_snapping() -> None:
    assert not Curve.path("M0 0V1H1Z").region(fill="positive")
    sloppy = Curve.polyline([[0, 0], [1, 0], [1, 1], [0, 1e-4]])
    fault = sloppy.outline_fault()
    assert fault is not None and fault.kind == FaultKind.GAP and PLATE.outline_fault() is None
    with pytest.raises(acnode.InvalidInputError, match="gap"):
        sloppy.region()
    assert sloppy.region(snap=1e-3).healing().largest_move > 0
