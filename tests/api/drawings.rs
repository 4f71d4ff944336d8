//! Polylines: close to the curve, disjoint, and few.

use acnode::{Context, Curve, Drawing, ErrorCode, Options, Rational, Style};

use crate::support::random::for_cases;
use crate::support::segments::{drawn, lines, size, squared_distance};
use crate::support::*;

const CIRCLE: &str = "(1-t^2)/(1+t^2), 2t/(1+t^2)";

fn segment_count(drawing: &Drawing) -> usize {
    lines(drawing).iter().map(|line| line.len() - 1).sum()
}

pub fn assert_close(curve: &Curve, drawing: &Drawing) {
    let limit = Rational::from_f64(drawing.tolerance()).unwrap().square();
    for (edge, line) in drawing.topology().edges().iter().zip(lines(drawing)) {
        let is_bounded = edge.from().vertex().is_some() && edge.to().vertex().is_some();
        for range in edge.ranges().filter(|range| is_bounded && ends(range).iter().all(|t| t.is_finite())) {
            let [from, to] = ends(range);
            for step in (1..8).filter(|_| (to - from).abs() > 1e-9) {
                let t = Rational::from_f64(from + (to - from) * f64::from(step) / 8.0).unwrap();
                let point =
                    invariants::point_at(&curve.members()[range.member()], &t, range.sheet()).unwrap();
                let point: Vec<Rational> = point.iter().map(invariants::approximate).collect();
                assert!(
                    line.windows(2).any(|pair| squared_distance(&point, [&pair[0], &pair[1]]) <= limit),
                    "far at t = {t}"
                );
            }
        }
    }
}

#[test]
fn random_curves_get_disjoint_polylines_within_the_tolerance() {
    for_cases(120, |random| {
        let dimension = generate::dimension(random);
        let curve = generate::model(random, dimension).curve();
        let coarse = drawn(&curve, f64::INFINITY);
        assert_close(&curve, &drawn(&curve, size(&coarse) * random.pick(&[0.1, 0.01, 0.001])));
    });
}

#[test]
fn square_root_curves_get_disjoint_polylines_within_the_tolerance() {
    for_cases(30, |random| {
        let dimension = generate::dimension(random);
        let curve = roots::any_with_root(random, dimension);
        let coarse = drawn(&curve, f64::INFINITY);
        assert_close(&curve, &drawn(&curve, size(&coarse).max(1.0) * random.pick(&[0.1, 0.01, 0.001])));
    });
}

#[test]
fn long_splines_are_drawn_in_doubles() {
    for_cases(6, |random| {
        let (dimension, degree) = (random.count(2, 3), random.count(1, 5));
        let curve = model::Model::Spline(generate::walk(random, dimension, degree, 60)).curve();
        let drawing = drawn(&curve, 0.01);
        assert!(!drawing.is_rational());
        assert_close(&curve, &drawing);
    });
}

#[test]
fn a_circle_takes_about_the_points_that_its_curvature_asks_for() {
    for tolerance in [1e-2, 1e-4, 1e-6] {
        let fewest = std::f64::consts::PI / (1.0f64 - tolerance).acos();
        let drawing = drawn(&curve(CIRCLE), tolerance);
        assert!(
            (fewest..1.6 * fewest).contains(&(segment_count(&drawing) as f64)),
            "{} at {tolerance}",
            segment_count(&drawing)
        );
        for point in lines(&drawing).concat() {
            assert!((point[0].to_f64().hypot(point[1].to_f64()) - 1.0).abs() < 1e-13);
        }
    }
}

#[test]
fn a_straight_edge_is_one_segment_however_it_is_parametrized() {
    assert_eq!(segment_count(&drawn(&bezier(&[[0, 0], [1, 2], [2, 4], [9, 18]]), 1e-9)), 1);
}

#[test]
fn tangent_branches_and_cusps_stay_apart_in_doubles() {
    for text in [
        "t^2-1, t(t^2-1)^2",
        "t^2, t^4+t^5",
        "t^2, t^2+t^7",
        "t^2, t^2+t^3, t^2+t^4",
        "t^2-1, t^2-1+t(t^2-1)^3, 1-t^2",
        "t^2, t^3, t^4, t^5",
    ] {
        for tolerance in [f64::INFINITY, 1e-3] {
            assert!(!drawn(&curve(text), tolerance).is_rational(), "{text}");
        }
    }
}

#[test]
fn a_line_and_a_tangent_arc_of_unequal_steps_come_apart() {
    let text = r#"{"type": "nurbs", "degree": 2, "periodic": true, "knots": [2, 3, 4, 5, 6, 7],
        "points": [[1, 0], [1, 2], [-2, 2], [2, -2], [0, 0]]}"#;
    assert!(!drawn(&curve(text), 1e-3).is_rational());
}

#[test]
fn a_tiny_loop_is_drawn_in_doubles_where_they_resolve_it() {
    assert!(!drawn(&curve("t^2-1e-40, t^3-1e-40t"), 1.0).is_rational());
    let shifted = curve("1+t^2-1e-40, 1+t^3-1e-40t");
    assert_refused(
        shifted.draw(&Options::new(), Style::new(), &CONTEXT),
        ErrorCode::Precision,
        "rational points",
    );
    let drawing = drawn(&shifted, 1.0);
    assert!(drawing.is_rational());
    assert_eq!(drawing.embedding(&CONTEXT).unwrap().faces().iter().filter(|face| face.is_bounded).count(), 1);
}

#[test]
fn unbounded_edges_end_on_the_characteristic_box() {
    let drawing = drawn(&curve("t, 1/t, t^2"), 0.01);
    let sides = drawing.topology().characteristic_box();
    for (edge, line) in drawing.topology().edges().iter().zip(lines(&drawing)) {
        let end = if edge.from().vertex().is_none() { &line[0] } else { &line[line.len() - 1] };
        assert!(end.iter().zip(sides).any(|(x, side)| side.iter().any(|bound| equals(bound, x))));
    }
}

#[test]
fn boxes_and_joining_apply_to_drawings() {
    let options = Options::new().within(vec![[0.into(), 2.into()], [(-2).into(), 2.into()]]);
    let half = curve(CIRCLE).draw(&options, Style::new(), &CONTEXT).unwrap();
    assert!(lines(&half).concat().iter().all(|point| point[0] >= 0));
    let open = curve(r#"{"type": "bezier", "points": [[0, 0], [3, 0], [0, 3], [-1e-13, 1e-13]]}"#);
    let closed = open.draw(&Options::new().join(number("1e-9")), Style::new(), &CONTEXT).unwrap();
    assert_eq!((closed.topology().moves().len(), closed.embedding(&CONTEXT).unwrap().faces().len()), (1, 2));
}

#[test]
fn bad_and_hopeless_tolerances_are_refused() {
    let draw = |tolerance, context: &Context| {
        curve(CIRCLE).draw(&Options::new(), Style::new().within(tolerance), context)
    };
    assert_refused(draw(-1.0, &CONTEXT), ErrorCode::InvalidInput, "tolerance");
    assert_refused(draw(f64::NAN, &CONTEXT), ErrorCode::InvalidInput, "tolerance");
    assert_refused(draw(1e-30, &CONTEXT), ErrorCode::Precision, "tolerance");
    let mut small = Context::new();
    small.set_memory_budget(1 << 20);
    assert_refused(draw(1e-10, &small), ErrorCode::Limit, "polylines");
}

/// (t², t³ + εt) turned by 45° and moved. Two of its extremes lie about ε² apart.
fn near_cusp(gap: &str, offset: &str) -> Curve {
    let point = |x: i32, y: i32, lean: i32| {
        let (along, across) = (Rational::from(x), number(gap) * lean + y);
        vec![number(offset) + &along + &across, number(offset) + along - across]
    };
    let points = vec![point(3, -3, -3), point(-1, 3, -1), point(-1, -3, 1), point(3, 3, 3)];
    model::Model::Spline(model::Spline::bezier(points)).curve()
}

#[test]
fn near_cusps_far_from_the_origin_are_drawn_in_doubles() {
    for (gap, offset) in [("1e-3", "1e6"), ("1e-5", "200"), ("1e-6", "200"), ("-1e-6", "200"), ("1e-7", "1")]
    {
        for tolerance in [100.0, 1e-3] {
            let curve = near_cusp(gap, offset);
            let drawing = drawn(&curve, tolerance);
            assert!(!drawing.is_rational(), "{gap} at {offset}");
            assert_close(&curve, &drawing);
        }
    }
}

#[test]
fn a_span_with_two_extremes_5e_11_apart_is_drawn_in_doubles() {
    let text = r#"{"type": "nurbs", "degree": 3, "knots": [0.807, 0.808, 0.809, 0.81, 0.811, 0.812, 0.813, 0.814, 0.815],
        "points": [[196.7180004917751, 56.80350226932448], [197.39219591709977, 56.70252711132505],
        [196.72637098482585, 56.28620906679098], [197.76892744636652, 56.94852999931911],
        [197.2911246479278, 57.38726464769969]]}"#;
    for tolerance in [0.25, 1e-4] {
        let drawing = drawn(&curve(text), tolerance);
        assert!(!drawing.is_rational());
        assert_close(&curve(text), &drawing);
    }
}
