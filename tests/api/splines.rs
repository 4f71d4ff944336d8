//! Degenerate Béziers and NURBS, each on its own.

use acnode::{Contact, ControlPoints, Curve, DomainInterval, ErrorCode, Kinds, Knots, Options, Tiers};

use crate::support::model::Model;
use crate::support::random::Random;
use crate::support::*;

const SQUARE: [[f64; 2]; 4] = [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]];

#[test]
fn a_cubic_has_a_cusp() {
    let curve = bezier(&[[0, 0], [4, 4], [0, 4], [4, 0]]);
    assert_eq!(vertex_at(&topology(&curve), &[2, 3]).kinds(), Kinds::CUSP);
    assert!(self_intersections(&curve).vertices().is_empty());
}

#[test]
fn one_ulp_turns_a_cusp_into_a_loop_or_into_nothing() {
    let crossings = |x: f64| {
        let points = ControlPoints::new(&[[-2.0, 0.0], [x, 4.0], [-x, 4.0], [2.0, 0.0]]);
        self_intersections(&Curve::bezier(points, &CONTEXT).unwrap()).vertices().len()
    };
    assert_eq!([crossings(2f64.next_up()), crossings(2f64.next_down())], [1, 0]);
}

#[test]
fn a_repeated_first_point_is_an_end_and_no_cusp() {
    assert_eq!(vertex_at(&topology(&bezier(&[[0, 0], [0, 0], [1, 2], [3, 0]])), &[0, 0]).kinds(), Kinds::END);
}

#[test]
fn a_corner_at_a_knot_is_a_joint() {
    assert_eq!(vertex_at(&topology(&polyline(&[[0, 0], [1, 1], [2, 0]])), &[1, 1]).kinds(), Kinds::JOINT);
}

#[test]
fn the_seam_of_a_closed_curve_is_no_intersection() {
    let curve = bezier(&[[0, 0], [3, 0], [0, 3], [0, 0]]);
    assert_eq!(topology(&curve).cycle_count(), 1);
    assert!(self_intersections(&curve).vertices().is_empty());
}

#[test]
fn a_crossing_at_two_knots_is_reported_once() {
    let found = self_intersections(&polyline(&[[-1, 0], [0, 0], [1, 0], [0, 1], [0, 0], [0, -1]]));
    let [vertex] = found.vertices() else { panic!("{found:?}") };
    assert_eq!((real_parameters(vertex), vertex.contact()), (vec![1.0, 4.0], Some(Contact::Cross)));
}

#[test]
fn a_span_that_collapses_is_a_rest_at_one_vertex() {
    let curve = polyline(&[[0, 0], [1, 1], [1, 1], [2, 0]]);
    let graph = topology(&curve);
    let corner = vertex_at(&graph, &[1, 1]);
    assert_eq!(corner.rests().iter().map(ends).collect::<Vec<_>>(), [[1.0, 2.0]]);
    assert_eq!((corner.kinds(), graph.edges().len()), (Kinds::JOINT, 2));
    assert!(self_intersections(&curve).vertices().is_empty());
}

#[test]
fn a_spline_of_equal_points_is_one_point() {
    let graph = topology(&polyline(&[[1, 2]; 4]));
    assert_eq!((graph.vertices().len(), graph.edges().len()), (1, 0));
}

#[test]
fn a_straight_span_that_turns_back_is_traced_twice() {
    let curve = bezier(&[[0, 0], [4, 4], [0, 0]]);
    assert!(vertex_at(&topology(&curve), &[2, 2]).kinds().contains(Kinds::FOLD));
    let found = self_intersections(&curve);
    let [edge] = found.edges() else { panic!("{found:?}") };
    assert_eq!(edge.ranges().count(), 2);
}

#[test]
fn a_knot_of_full_multiplicity_breaks_the_curve() {
    let knots = Knots::Full([0.0, 0.0, 1.0, 1.0, 2.0, 2.0].into());
    let graph = topology(&Curve::nurbs(1, ControlPoints::new(&SQUARE), knots, &CONTEXT).unwrap());
    assert_eq!((graph.component_count(), of_kind(&graph, Kinds::END).len()), (2, 4));
}

#[test]
fn a_periodic_curve_has_no_end() {
    let knots = Knots::Periodic([0.0, 0.1, 0.3, 0.7, 1.1].into());
    let graph = topology(&Curve::nurbs(3, ControlPoints::new(&SQUARE), knots, &CONTEXT).unwrap());
    assert_eq!((graph.cycle_count(), of_kind(&graph, Kinds::JOINT).len()), (1, 4));
    assert!(of_kind(&graph, Kinds::END).is_empty());
}

#[test]
fn an_unclamped_curve_starts_between_its_points() {
    let knots = Knots::Full((0..7).map(f64::from).collect());
    let graph = topology(&Curve::nurbs(2, ControlPoints::new(&SQUARE), knots, &CONTEXT).unwrap());
    assert_eq!(real_parameters(vertex_at(&graph, &[1, 0])), [2.0]);
}

#[test]
fn multiplicities_stand_for_repeated_knots() {
    let [short, full] = [
        Knots::from_multiplicities([0.0, 1.0, 3.0], &[3, 1, 3], false).unwrap(),
        Knots::Full([0.0, 0.0, 0.0, 1.0, 3.0, 3.0, 3.0].into()),
    ]
    .map(|knots| Curve::nurbs(2, ControlPoints::new(&SQUARE), knots, &CONTEXT).unwrap().to_json(&CONTEXT));
    assert_eq!(short, full);
}

#[test]
fn a_domain_cuts_a_loop_open() {
    let looped = bezier(&[[0, 0], [6, 4], [-2, 4], [4, 0]]);
    let half = looped.with_domain(&[DomainInterval::new(0, (1, 2))], &CONTEXT).unwrap();
    assert_eq!([looped, half].map(|curve| topology(&curve).cycle_count()), [1, 0]);
}

#[test]
fn weights_of_either_sign_give_arcs_of_the_exact_circle() {
    let circle = curve("(1-t^2)/(1+t^2), 2t/(1+t^2)");
    for (weights, edges) in [([1.0, 1.0, 2.0], 1), ([1.0, -1.0, 2.0], 3)] {
        let points = ControlPoints::new(&[[1.0, 0.0], [1.0, 1.0], [0.0, 1.0]]).with_weights(weights);
        let graph =
            topology(&Curve::set([Curve::bezier(points, &CONTEXT).unwrap(), circle.clone()]).unwrap());
        assert_eq!(graph.edges().iter().filter(|edge| edge.is_overlap()).count(), edges);
    }
}

#[test]
fn degree_25_is_ordinary_input() {
    let curve = Model::Spline(generate::walk(&mut Random::new(3), 2, 25, 26)).curve();
    assert_eq!(topology(&curve).cycle_count(), self_intersections(&curve).vertices().len());
}

#[test]
fn generic_splines_need_no_exact_algebra() {
    for (dimension, degree, count) in
        [(2, 3, 500), (3, 3, 200), (2, 7, 50), (2, 15, 16), (2, 2, 100), (2, 1, 100)]
    {
        let curve = Model::Spline(generate::walk(&mut Random::new(1), dimension, degree, count)).curve();
        let tiers = curve.topology(&Options::new(), &CONTEXT).unwrap().tiers();
        let Tiers { filtered_spans, exact_spans, exact_pairs, exact_extremes, .. } = tiers;
        assert_eq!([filtered_spans, exact_spans, exact_pairs, exact_extremes], [count - degree, 0, 0, 0]);
    }
}

#[test]
fn a_batch_gives_each_curve_its_own_result() {
    let curves = [bezier(&[[0, 0], [6, 4], [-2, 4], [4, 0]]), curve("t, t, t"), curve("t^3-t, t^4-t^2")];
    let found = Curve::batch_self_intersections(&curves, &Options::new(), &CONTEXT).unwrap();
    assert!(found.into_iter().map(|graph| graph.unwrap().vertices().len()).eq([1, 0, 1]));
    let plane_box = Options::new().within(vec![[0.into(), 1.into()]; 2]);
    let graphs = Curve::batch_topology(&curves, &plane_box, &CONTEXT).unwrap();
    let codes: Vec<_> = graphs.iter().map(|graph| graph.as_ref().err().map(|error| error.code())).collect();
    assert_eq!(codes, [None, Some(ErrorCode::InvalidInput), None]);
}

#[test]
fn very_many_spans_may_collapse_to_one_point() {
    let points: Vec<[i32; 2]> = [[0, 0]].into_iter().chain([[1, 1]; 50_000]).chain([[2, 0]]).collect();
    let graph = polyline(&points).topology(&Options::new(), &CONTEXT).unwrap();
    assert_eq!((graph.vertices().len(), vertex_at(&graph, &[1, 1]).rests().len()), (3, 49_999));
}

#[test]
fn a_domain_that_ends_at_a_jump_stays_before_it() {
    let at_the_knot = |domain: &str| {
        let file = format!(
            r#"{{"type": "nurbs", "degree": 1, "knots": [0, 0, 1, 1, 2, 2],
                "points": [[0, 0], [1, 0], [5, 5], [6, 5]], "domain": [{domain}]}}"#
        );
        curve(&file).evaluate(&1.into(), &CONTEXT).unwrap()
    };
    assert_eq!(at_the_knot("[0, 1]"), [1, 0]);
    assert_eq!(at_the_knot("[0, 2]"), [5, 5]);
    assert_eq!(at_the_knot("[1, 1]"), [5, 5]);
}
