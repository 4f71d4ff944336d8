import json

import pytest

import acnode
from acnode import Curve, RepairKind


def lines(*ends):
    return Curve({"type": "set", "curves": [{"type": "bezier", "points": points} for points in ends]})


SKETCH = lines([[0, 0], [4, 0]], [[4, 0], [0, 3]], [[0, 3], [0, 0.0625]], [[1, -0.03125], [1, -2]])


def test_a_sketch_is_healed():
    healing = SKETCH.heal(0.125)
    assert healing.curve.topology().cycle_count == 1
    assert 0.0625 <= healing.largest_move < 0.07
    assert [(repair.kind, list(repair.point), repair.size, repair.members) for repair in healing.repairs] == [
        (RepairKind.GAP, [0, 0], 0.0625, (2, 0)),
        (RepairKind.JUNCTION, [1, 0], 0.03125, (3, 0)),
    ]
    assert healing.sources[1:3] == [(1, (0, 1), True), (2, (0, 1), False)]
    assert [(list(end.point), end.member) for end in healing.loose_ends] == [([1, -2], 3)]
    assert healing.near_pairs == [] and "repairs=2" in repr(healing)


def test_every_question_takes_the_option():
    assert SKETCH.topology().healing is None
    graph = SKETCH.topology(snap=0.125)
    assert graph.cycle_count == 1
    assert json.loads(graph.to_json())["snap"] == json.loads(SKETCH.heal(0.125).to_json())
    assert len(SKETCH.draw(snap=0.125).faces) == 2
    assert len(SKETCH.self_intersections(snap=0.125).vertices) == 1
    assert len(SKETCH.intersections(lines([[5, 0], [4.0625, 0]]), snap=0.125).vertices) == 1
    assert acnode.batch_topology([SKETCH], snap=0.125)[0].cycle_count == 1
    assert len(acnode.batch_self_intersections([SKETCH], snap=0.125)[0].vertices) == 1


def test_the_bound_keeps_a_comb_apart():
    comb = lines(*([[0.9 * k, 0], [100 * (k - 9.5), 1000]] for k in range(20)))
    pair = comb.heal(1).near_pairs[0]
    assert pair.points.shape == (2, 2) and pair.distance > 0


def test_a_tolerance_is_positive():
    with pytest.raises(acnode.InvalidArgumentError):
        SKETCH.heal(0)
