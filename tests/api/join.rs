//! Joining ends that nearly meet.

use acnode::{Curve, Options, Topology};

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
