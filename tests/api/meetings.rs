//! How two curves meet: crossing, touching and overlapping.

use acnode::Contact::{self, Cross, Touch};
use acnode::{Curve, Kinds};

use crate::support::*;

/// The contact at the origin, which every question and both tiers have to agree on.
fn contact(first: Curve, second: Curve) -> Contact {
    let both = Curve::set([first.clone(), second.clone()]).unwrap();
    let graphs = [
        intersections(&first, &second),
        self_intersections(&both),
        topology(&both),
        topology_in(&both, &UNFILTERED),
    ];
    let contacts = graphs.map(|graph| vertex_at(&graph, &vec![0; both.dimension()]).contact().unwrap());
    assert_eq!(contacts, [contacts[0]; 4]);
    contacts[0]
}

fn x_axis() -> Curve {
    polyline(&[[-2, 0], [2, 0]])
}

#[test]
fn a_tangent_touches_and_an_inflectional_tangent_crosses() {
    assert_eq!(contact(x_axis(), bezier(&[[-1, 1], [0, -1], [1, 1]])), Touch);
    assert_eq!(contact(x_axis(), bezier(&[[-3, -1], [-1, 1], [1, -1], [3, 1]])), Cross);
}

#[test]
fn a_corner_crosses_only_if_it_changes_sides() {
    assert_eq!(contact(x_axis(), polyline(&[[-1, 1], [0, 0], [1, 1]])), Touch);
    assert_eq!(contact(x_axis(), polyline(&[[1, 1], [0, 0], [1, -1]])), Cross);
}

#[test]
fn a_rest_does_not_interrupt_a_branch() {
    let [first, second] =
        [[1, 0], [0, 1]].map(|[x, y]| polyline(&[[-x, -y], [0, 0], [0, 0], [0, 0], [x, y]]));
    assert_eq!(contact(first, second), Cross);
}

#[test]
fn corners_that_meet_back_to_back_touch_although_their_legs_line_up() {
    let [first, second] = [1, -1].map(|sign| polyline(&[[sign, 0], [0, 0], [0, sign]]));
    assert_eq!(contact(first, second), Touch);
}

#[test]
fn a_cusp_crosses_only_the_line_between_its_halves() {
    assert_eq!(contact(x_axis(), curve("t^2, t^3")), Cross);
    assert_eq!(contact(x_axis(), curve("t^3, t^2")), Touch);
}

#[test]
fn the_seam_of_a_closed_curve_can_cross() {
    assert_eq!(contact(x_axis(), polyline(&[[0, 0], [1, 1], [1, -1], [0, 0]])), Cross);
}

#[test]
fn a_t_junction_is_a_crossing_vertex_that_touches() {
    let stem = polyline(&[[0, 0], [0, 1]]);
    assert_eq!(contact(x_axis(), stem.clone()), Touch);
    let graph = topology(&Curve::set([x_axis(), stem]).unwrap());
    let junction = vertex_at(&graph, &[0, 0]);
    assert_eq!((junction.kinds(), junction.degree()), (Kinds::CROSSING | Kinds::END, 3));
    assert_eq!((junction.members(), real_parameters(junction)), (vec![0, 1], vec![0.5, 0.0]));
}

#[test]
fn in_space_branches_cross_if_their_tangents_differ() {
    assert_eq!(contact(curve("t, 0, 0"), curve("t, t, t^2")), Cross);
    assert_eq!(contact(curve("t, 0, 0"), curve("t, t^3, t^2")), Touch);
    assert!(intersections(&curve("t, 0, 0"), &curve("0, t, 1e-40")).vertices().is_empty());
}

#[test]
fn a_shared_end_is_one_meeting() {
    let found = intersections(&bezier(&[[-2, 0], [-1, 1], [0, 0]]), &bezier(&[[0, 0], [1, -1], [2, 0]]));
    let [vertex] = found.vertices() else { panic!("{found:?}") };
    assert_eq!((real_parameters(vertex), vertex.contact()), (vec![1.0, 0.0], Some(Touch)));
}

#[test]
fn a_bare_point_and_an_isolated_point_meet_what_they_lie_on() {
    for other in [bezier(&[[0, 0]]), curve("t^2+1, t^3+t")] {
        assert_eq!(vertex_at(&intersections(&x_axis(), &other), &[0, 0]).members(), [0, 1]);
    }
}

#[test]
fn curves_meet_at_a_limit_point() {
    assert_eq!(contact(x_axis(), curve("2/(1+t^2), 2t/(1+t^2)")), Cross);
}

#[test]
fn an_overlap_is_one_edge_with_both_ranges_across_knots() {
    let found = intersections(&polyline(&[[0, 0], [2, 0], [4, 0]]), &polyline(&[[5, 0], [1, 0]]));
    let [edge] = found.edges() else { panic!("{found:?}") };
    assert_eq!(edge.ranges().map(ends).collect::<Vec<_>>(), [[0.5, 2.0], [1.0, 0.25]]);
    assert_eq!((edge.members(), found.vertices().len()), (vec![0, 1], 2));
}

#[test]
fn a_bezier_overlaps_the_curve_that_it_lies_on() {
    let found = intersections(&bezier(&[[-1, 1], [0, -1], [1, 1]]), &curve("2t, 4t^2"));
    let [edge] = found.edges() else { panic!("{found:?}") };
    assert_eq!(edge.ranges().map(ends).collect::<Vec<_>>(), [[0.0, 1.0], [-0.5, 0.5]]);
}

#[test]
fn two_arcs_of_one_curve_meet_at_its_node() {
    let arc = |domain: &str| {
        curve(&format!(r#"{{"type":"rational","coords":["t^2-1","t^3-t"],"domain":[{domain}]}}"#))
    };
    assert_eq!(contact(arc("[-2, -0.5]"), arc("[0.5, 2]")), Cross);
}

#[test]
fn the_crossings_of_one_curve_are_no_meeting_with_another() {
    assert!(intersections(&curve("t^2-1, t^3-t"), &polyline(&[[-5, 0], [-4, 0]])).vertices().is_empty());
}

#[test]
fn a_cusp_counts_twice_in_the_multiplicity_of_a_meeting() {
    assert_eq!(vertex_at(&intersections(&x_axis(), &curve("t^3, t^2")), &[0, 0]).multiplicity(), 3);
}

#[test]
fn a_stretch_that_is_traced_twice_is_one_branch_of_a_meeting() {
    for retraced in [polyline(&[[0, -1], [0, 2], [0, -2]]), bezier(&[[0, -1], [0, 5], [0, -1]])] {
        let found = intersections(&x_axis(), &retraced);
        let vertex = vertex_at(&found, &[0, 0]);
        assert_eq!((vertex.degree(), vertex.multiplicity(), vertex.parameters().count()), (4, 2, 3));
    }
}

#[test]
fn curves_meet_on_the_part_that_an_improper_parametrization_skips() {
    let skipping = curve("0, t^2+1");
    assert_eq!(contact(x_axis(), skipping.clone()), Cross);
    assert_eq!(vertex_at(&intersections(&bezier(&[[0, 0]]), &skipping), &[0, 0]).members(), [0, 1]);
}

#[test]
fn members_that_run_on_together_past_an_overlap_are_one_branch() {
    let both = Curve::set([x_axis(), polyline(&[[0, 0], [1, 0]])]).unwrap();
    assert_eq!(vertex_at(&intersections(&polyline(&[[-1, 0], [0, 0]]), &both), &[0, 0]).degree(), 2);
}
