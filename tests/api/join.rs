//! Joining ends that nearly meet.

use acnode::{Curve, ErrorCode, Options, Topology};
use serde_json::json;

use crate::support::*;

fn nearly_closed() -> Curve {
    curve(r#"{"type": "bezier", "points": [[0, 0], [3, 0], [0, 3], [-1e-13, 0]]}"#)
}

fn joined(curve: &Curve, tolerance: &str) -> Topology {
    let graph = curve.topology(&Options::new().join(number(tolerance)), &CONTEXT).unwrap();
    let (moved, moves) = curve.joined(&number(tolerance), &CONTEXT).unwrap();
    invariants::check(&moved, &graph, invariants::Scope::Whole);
    assert_eq!(graph.moves(), moves);
    graph
}

#[test]
fn joining_closes_a_gap_and_lists_the_move() {
    assert_eq!(topology(&nearly_closed()).cycle_count(), 0);
    let graph = joined(&nearly_closed(), "1e-9");
    let [moved] = graph.moves() else { panic!("{graph:?}") };
    assert_eq!((moved.from.is_last, moved.to.is_last, moved.distance), (true, false, 1e-13));
    assert_eq!(vertex_at(&graph, &[0, 0]).degree(), 2);
}

#[test]
fn the_tolerance_is_an_exact_closed_bound() {
    let segments = Curve::set([polyline(&[[-9, 0], [0, 0]]), polyline(&[[3, 4], [20, 20]])]).unwrap();
    assert_eq!(joined(&segments, "5").component_count(), 1);
    assert_eq!(joined(&segments, "4.99999999999999999999999").component_count(), 2);
}

#[test]
fn ends_that_meet_already_do_not_move() {
    assert!(joined(&polyline(&[[0, 0], [5, 0], [0, 5], [0, 0]]), "1").moves().is_empty());
}

#[test]
fn near_ends_are_pointed_out_and_far_ones_are_not() {
    assert_eq!(nearly_closed().near_ends(&CONTEXT).unwrap().len(), 1);
    assert!(polyline(&[[0, 0], [100, 0], [0, 1]]).near_ends(&CONTEXT).unwrap().is_empty());
}

/// The member is joined to a chord whose ends miss its own, and then has them as its points at `range`.
#[track_caller]
fn closed_by_a_chord(member: &str, range: [&str; 2]) -> Curve {
    let (member, shift) = (curve(member), number("1e-9"));
    let ends = range.map(|t| {
        member.evaluate(&number(t), &CONTEXT).unwrap().into_iter().map(|x| x + &shift).collect::<Vec<_>>()
    });
    let texts = ends.clone().map(|point| point.iter().map(ToString::to_string).collect::<Vec<_>>());
    let set =
        Curve::set([curve(&json!({"type": "bezier", "points": texts}).to_string()), member.clone()]).unwrap();
    assert_eq!(set.near_ends(&CONTEXT).unwrap().len(), 2);
    assert_eq!(joined(&set, "1e-8").moves().len(), 2);
    let moved = set.joined(&number("1e-8"), &CONTEXT).unwrap().0.members()[1].clone();
    assert_eq!(range.map(|t| moved.evaluate(&number(t), &CONTEXT).unwrap()), ends);
    let inner = number(range[0]) * number("0.9") + number(range[1]) / 10u32;
    let [before, after] = [&member, &moved].map(|curve| curve.evaluate(&inner, &CONTEXT).unwrap());
    assert!(before.into_iter().zip(after).all(|(a, b)| (a - b).abs() <= shift));
    moved
}

#[test]
fn every_kind_of_member_is_joined_and_keeps_its_parameter() {
    closed_by_a_chord(
        r#"{"type": "rational", "coords": ["(1-t^2)/(1+t^2)", "2t/(1+t^2)", "t"], "domain": [[-3, 2]]}"#,
        ["-3", "2"],
    );
    closed_by_a_chord(
        r#"{"type": "rational", "coords": ["t", "t^2"], "domain": [[0, 1], [2, 3]]}"#,
        ["0", "3"],
    );
    let points = r#""degree": 2, "points": [[0, 0], [1, 2], [3, 3], [5, 0]]"#;
    closed_by_a_chord(
        &format!(r#"{{"type": "nurbs", {points}, "knots": [0, 1, 2, 3, 4, 5, 6]}}"#),
        ["2", "4"],
    );
    closed_by_a_chord(
        &format!(
            r#"{{"type": "nurbs", {points}, "knots": [0, 1, 2, 3, 4], "periodic": true, "domain": [[0.5, 3]]}}"#
        ),
        ["0.5", "3"],
    );
    closed_by_a_chord(r#"{"type": "path", "d": "M0 0 L1 1 M2 1 Q3 1 3 0"}"#, ["0", "2"]);
    for (member, last) in [
        (r#"{"type": "arc", "points": [[0, 0], [2, 1]], "bulge": 0.7}"#, "1"),
        (r#"{"type": "polyline", "points": [[0, 0], [2, 1], [3, 0]], "bulges": [0, -1]}"#, "2"),
    ] {
        assert!(closed_by_a_chord(member, ["0", last]).to_json(&CONTEXT).unwrap().contains("bulge"));
    }
}

#[test]
fn an_arc_that_nearly_closes_becomes_a_circle() {
    let graph = joined(&curve(r#"{"type": "arc", "points": [[0, 0], [1e-9, 0]], "bulge": 4e9}"#), "1e-8");
    let [low, high] = &graph.characteristic_box()[1];
    assert!(graph.cycle_count() == 1 && high.to_f64() - low.to_f64() > 2.0);
}

#[test]
fn an_end_that_cannot_move_is_a_target_or_is_named() {
    let with = |member: &str, start: [f64; 2]| {
        Curve::set([curve(&json!({"type": "bezier", "points": [start, [9, -9]]}).to_string()), curve(member)])
            .unwrap()
    };
    let ray = r#"{"type": "rational", "coords": ["t", "t"], "domain": [[0, "inf"]]}"#;
    assert_eq!(joined(&with(ray, [1e-9, 0.0]), "1e-8").moves()[0].to.member, 1);
    let offset = r#"{"type": "offset", "distance": 1, "side": "right", "curve": {"type": "bezier", "points": [[0, 0], [1, 1]]}}"#;
    let near = with(offset, [0.5_f64.sqrt(), -0.5_f64.sqrt()]);
    assert_refused(
        near.joined(&number("1e-8"), &CONTEXT),
        ErrorCode::Unsupported,
        "member 1, because it has a square root",
    );
    assert!(with(offset, [0.0, -5.0]).joined(&number("1e-8"), &CONTEXT).unwrap().1.is_empty());
}
