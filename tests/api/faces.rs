//! Rotations, faces, winding numbers and point location.

use acnode::{Curve, Drawing, ErrorCode, Face, HalfEdge, Options, Place, Rational, Style};

use crate::support::model::{Model, Spline, Vector};
use crate::support::random::{Random, for_cases};
use crate::support::segments::{cross, drawn, lines, size, squared_distance};
use crate::support::*;

fn faces(drawing: &Drawing) -> &[Face] {
    drawing.embedding(&CONTEXT).unwrap().faces()
}

fn place(drawing: &Drawing, x: &str, y: &str) -> Place {
    drawing.locate(&[number(x), number(y)], &CONTEXT).unwrap()
}

fn face_at<'a>(drawing: &'a Drawing, x: &str, y: &str) -> &'a Face {
    let Place::Face(index) = place(drawing, x, y) else { panic!("({x}, {y}) is on the curve") };
    &faces(drawing)[index]
}

fn circle(radius: &str, x: &str) -> String {
    format!(r#"{{"type": "rational", "coords": ["{x}+{radius}*(1-t^2)/(1+t^2)", "{radius}*2t/(1+t^2)"]}}"#)
}

fn set(members: &[String]) -> acnode::Curve {
    curve(&format!(r#"{{"type": "set", "curves": [{}]}}"#, members.join(",")))
}

/// With a vertex at infinity, V − E + F = 1 + C.
fn assert_euler(drawing: &Drawing) {
    let graph = drawing.topology();
    let reaching =
        graph.edges().iter().filter(|edge| edge.from().vertex().is_none() || edge.to().vertex().is_none());
    let mut unbounded: Vec<usize> = reaching
        .map(|edge| graph.vertices()[edge.from().vertex().or(edge.to().vertex()).unwrap()].component())
        .collect();
    unbounded.sort_unstable();
    unbounded.dedup();
    assert_eq!(
        graph.vertices().len() + faces(drawing).len() + unbounded.len(),
        graph.edges().len() + 1 + graph.component_count()
    );
    assert_eq!(faces(drawing).iter().filter(|face| face.is_bounded).count(), graph.cycle_count());
}

fn signed_area(cycle: &[HalfEdge], lines: &[Vec<Vector>]) -> Rational {
    let swept = |half: &HalfEdge| {
        let sum: Rational = lines[half.edge()]
            .windows(2)
            .map(|pair| pair[0][0].clone() * &pair[1][1] - pair[0][1].clone() * &pair[1][0])
            .sum();
        if half.is_forward() { sum } else { -sum }
    };
    cycle.iter().map(swept).sum()
}

#[test]
fn faces_obey_euler_and_do_not_depend_on_the_tolerance() {
    for_cases(150, |random| {
        let curve = generate::model(random, 2).curve();
        let coarse = drawn(&curve, f64::INFINITY);
        let fine = drawn(&curve, size(&coarse) / 500.0);
        assert_euler(&coarse);
        assert_eq!(format!("{:?}", faces(&coarse)), format!("{:?}", faces(&fine)));
        let lines = lines(&coarse);
        for face in faces(&coarse) {
            assert!(!face.is_bounded || signed_area(&face.outer, &lines) > 0);
            assert!(face.holes.iter().all(|hole| signed_area(hole, &lines) <= 0));
        }
    });
}

#[test]
fn square_root_curves_have_faces_that_hold_their_points() {
    for_cases(30, |random| {
        let curve = roots::any_with_root(random, 2);
        let (coarse, point) = (drawn(&curve, f64::INFINITY), [random.integer(-2, 2), random.integer(-2, 2)]);
        assert_euler(&coarse);
        assert_eq!(
            format!("{:?}", faces(&coarse)),
            format!("{:?}", faces(&drawn(&curve, size(&coarse).max(1.0) / 300.0)))
        );
        let found = coarse.locate(&point.map(Rational::from), &CONTEXT).unwrap();
        assert_eq!(
            matches!(found, Place::Face(_)),
            intersections(&curve, &bezier(&[point])).vertices().is_empty()
        );
    });
}

#[test]
fn ovals_and_closed_offsets_have_winding_numbers() {
    let ovals =
        drawn(&curve(r#"{"type": "hyperelliptic", "p": "-(t^2-1)(t^2-4)", "coords": ["t", "s"]}"#), 1.0);
    assert_eq!(["-3/2", "0", "3/2"].map(|x| face_at(&ovals, x, "0").winding), [Some(-1), Some(0), Some(-1)]);
    let ellipse = curve("2(1-t^2)/(1+t^2), 2t/(1+t^2)");
    let inner = drawn(&ellipse.offset(&number("3/4"), acnode::Side::Left, &CONTEXT).unwrap(), 1.0);
    assert_eq!(["0", "6/5", "13/10"].map(|x| face_at(&inner, x, "0").winding), [Some(1), Some(-1), Some(0)]);
}

#[test]
fn a_point_beside_an_edge_is_in_the_face_on_that_side() {
    for_cases(60, |random| {
        let curve = generate::model(random, 2).curve();
        let drawing = drawn(&curve, size(&drawn(&curve, f64::INFINITY)) / 3000.0);
        let (lines, margin) = (lines(&drawing), Rational::from_f64(drawing.tolerance()).unwrap());
        for _ in 0..lines.len().min(4) {
            let half = HalfEdge::new(random.count(0, lines.len() - 1), random.one_in(2));
            let line = &lines[half.edge()];
            let [a, b] = line[(line.len() - 1) / 2..].first_chunk().unwrap();
            let [dx, dy] = [0, 1].map(|axis| Rational::from(&b[axis] - &a[axis]));
            let scale = margin.clone() * if half.is_forward() { 5 } else { -5 }
                / (dx.clone().abs() + dy.clone().abs());
            let middle: Vector = a.iter().zip(b).map(|(a, b)| Rational::from(a + b) / 2).collect();
            let point = vec![&middle[0] - dy * &scale, &middle[1] + dx * &scale];
            let is_clear = |pair: &[Vector]| {
                squared_distance(&point, [&pair[0], &pair[1]]) > margin.clone().square()
                    && !cross([&middle, &point], [&pair[0], &pair[1]])
            };
            let in_box = point
                .iter()
                .zip(drawing.topology().characteristic_box())
                .all(|(x, [lo, hi])| lo.to_f64() < *x && *x < hi.to_f64());
            if in_box && lines.iter().flat_map(|line| line.windows(2)).all(is_clear) {
                assert_eq!(
                    drawing.locate(&point, &CONTEXT).unwrap(),
                    Place::Face(drawing.embedding(&CONTEXT).unwrap().left_face(half))
                );
            }
        }
    });
}

#[test]
fn grid_points_are_located_as_a_bare_point_there_would_be() {
    for_cases(60, |random| {
        let curve = generate::model(random, 2).curve();
        let point = [random.integer(-3, 4), random.integer(-3, 4)];
        let found = drawn(&curve, f64::INFINITY).locate(&point.map(Rational::from), &CONTEXT).unwrap();
        let is_on_curve = !intersections(&curve, &bezier(&[point])).vertices().is_empty();
        assert_eq!(!matches!(found, Place::Face(_)), is_on_curve);
    });
}

#[test]
fn tangent_branches_keep_their_order_around_a_vertex() {
    let drawing = drawn(
        &set(&[circle("1", "1"), circle("2", "2"), circle("3", "3"), circle("1", "-1")]),
        f64::INFINITY,
    );
    let Place::Vertex(origin) = place(&drawing, "0", "0") else { panic!("no vertex") };
    let rotation = drawing.embedding(&CONTEXT).unwrap().rotation(origin);
    let members: Vec<usize> =
        rotation.iter().map(|half| drawing.topology().edges()[half.edge()].members()[0]).collect();
    assert_eq!(members, [2, 1, 0, 0, 1, 2, 3, 3]);
}

#[test]
fn faces_know_their_holes_and_isolated_points() {
    let point = r#"{"type": "bezier", "points": [[5, 0]]}"#.to_string();
    let drawing = drawn(
        &set(&[circle("1", "-3"), circle("9", "0"), circle("2", "5"), circle("1", "0"), point]),
        f64::INFINITY,
    );
    let summary = |face: &Face| (face.is_bounded, face.holes.len(), face.isolated.len(), face.winding);
    assert_eq!(summary(face_at(&drawing, "99", "0")), (false, 1, 0, Some(0)));
    assert_eq!(summary(face_at(&drawing, "0", "5")), (true, 3, 0, Some(1)));
    assert_eq!(summary(face_at(&drawing, "4", "0")), (true, 0, 1, Some(2)));
}

#[test]
fn winding_numbers_follow_the_callers_parametrization() {
    let eight = drawn(&curve("(1-t^2)/(1+t^2), 2t(1-t^2)/(1+t^2)^2"), 1.0);
    assert_eq!(
        [face_at(&eight, "1/2", "0").winding, face_at(&eight, "-1/2", "0").winding],
        [Some(1), Some(-1)]
    );
    let twice = drawn(&curve("(t^4-6t^2+1)/(1+t^2)^2, (4t-4t^3)/(1+t^2)^2"), 1.0);
    assert_eq!(face_at(&twice, "0", "0").winding, Some(2));
    assert!(
        faces(&drawn(&bezier(&[[0, 0], [3, 2], [-1, 2], [2, 0]]), 1.0))
            .iter()
            .all(|face| face.winding.is_none())
    );
}

#[test]
fn location_is_exact_however_coarse_the_polylines() {
    let drawing = drawn(&curve("(1-t^2)/(1+t^2), 2t/(1+t^2)"), f64::INFINITY);
    assert!(matches!(place(&drawing, "3/5", "4/5"), Place::Edge(_)));
    assert!(face_at(&drawing, "3/5", "0.79999999999999999999999999999999999999").is_bounded);
    assert!(!face_at(&drawing, "3/5", "0.80000000000000000000000000000000000001").is_bounded);
}

#[test]
fn unbounded_faces_reach_beyond_the_box() {
    let hyperbola = drawn(&curve("t, 1/t"), 1.0);
    let at = |x, y| place(&hyperbola, x, y);
    assert_eq!(faces(&hyperbola).len(), 3);
    assert!(
        at("1e9", "0") == at("0", "0")
            && at("-1e9", "0") == at("0", "1e9")
            && at("1e9", "1e-8") == at("2", "2")
    );
    assert!(
        at("-1e-8", "-1e9") == at("-2", "-2")
            && at("-2", "-2") != at("2", "2")
            && at("2", "2") != at("0", "0")
    );
    assert!(matches!(at("-1e9", "-1e-9"), Place::Edge(_)));
    // This line leaves the box at its corners.
    let diagonal = drawn(&curve("t, t"), 1.0);
    let left = diagonal.embedding(&CONTEXT).unwrap().left_face(HalfEdge::new(0, true));
    assert!(
        place(&diagonal, "-9", "-8") == Place::Face(left)
            && place(&diagonal, "9", "8") == Place::Face(1 - left)
    );
}

#[test]
fn only_plane_curves_have_faces() {
    assert_refused(drawn(&curve("t, t^2, t^3"), 1.0).embedding(&CONTEXT), ErrorCode::Unsupported, "plane");
}

/// Among so many spans a few are nearly cusps, which intervals of doubles cannot draw.
#[test]
fn walks_of_up_to_100_000_spans_are_drawn_in_doubles() {
    for spans in [1000, 10_000, 100_000] {
        let (mut random, mut position) = (Random::new(spans as u64), [0.0; 2]);
        let mut step = || {
            position = [position[0] + random.double() + 0.25, position[1] + random.double()];
            position.map(|x| Rational::from_f64(x).unwrap()).to_vec()
        };
        let curve = Model::Spline(Spline::clamped(3, (0..spans + 3).map(|_| step()).collect())).curve();
        let drawing = match spans {
            // Checking every segment in fractions would take too long.
            100_000 => curve.draw(&Options::new(), Style::new(), &CONTEXT).unwrap(),
            _ => drawn(&curve, 0.25),
        };
        assert!(!drawing.is_rational() && faces(&drawing).len() > spans / 20);
        assert_euler(&drawing);
    }
}

#[test]
fn an_edge_as_short_as_a_rounding_at_a_near_cusp_is_measured() {
    let (sin, cos) = 4.1695610e-8f64.sin_cos();
    let points = [[3.0, 3.0], [-3.0, -1.0], [3.0, -1.0], [-3.0, 3.0]]
        .map(|[x, y]| [cos * x - sin * y, sin * x + cos * y]);
    let turned = Curve::bezier(acnode::ControlPoints::new(&points), &CONTEXT).unwrap();
    let length = |curve: &Curve| {
        let drawing = curve.draw(&Options::new(), Style::new().without_polylines(), &CONTEXT).unwrap();
        drawing.measures(&CONTEXT).unwrap().lengths.iter().map(|length| length.value).sum::<f64>()
    };
    assert!((length(&turned) - length(&bezier(&[[3, 3], [-3, -1], [3, -1], [-3, 3]]))).abs() < 1e-8);
}

#[test]
fn a_small_rational_arc_far_from_the_origin_is_measured_in_balls() {
    let length = |offset: &str, context| {
        let file = format!(
            r#"{{"type": "rational", "coords": ["{offset}+t/(1+63t^2)/10^9", "1/(1+63t^2)/10^9"], "domain": [[0, 1]]}}"#
        );
        let drawing = curve(&file).draw(&Options::new(), Style::new().without_polylines(), context).unwrap();
        drawing.measures(context).unwrap().lengths.iter().map(|length| length.value).sum::<f64>()
    };
    assert!((length("1/10", &UNFILTERED) / length("0", &CONTEXT) - 1.0).abs() < 1e-4);
}

#[test]
fn a_component_in_a_pocket_of_another_lies_outside() {
    // The widest edge of the hook lies under the island, and that of the island under the hook.
    let text = r#"{"type": "path", "d": "M0 0H10V1H5H1V4H3.6V5H0Z M1.5 2H3.5H5H6.5H8V3H6.5H5H3.5H2.5H1.5Z"}"#;
    let drawing = curve(text).draw(&Options::new(), Style::new(), &CONTEXT).unwrap();
    assert_eq!((faces(&drawing).len(), faces(&drawing)[0].holes.len()), (3, 2));
}
