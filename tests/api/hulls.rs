//! Hulls that are known in closed form, degenerate input, and errors.

use std::f64::consts::{PI, SQRT_2};
use std::time::Duration;

use acnode::{BoundaryPiece, Context, Curve, ErrorCode, Hull, Location, Value};

use crate::hull_checker::{check_polygons, segments};
use crate::support::{
    CONTEXT, UNFILTERED, assert_refused, bezier, curve, endless_curve, equals, number, polyline,
};

fn ellipse([x, y]: [&str; 2], [a, b]: [&str; 2]) -> Curve {
    curve(&format!("{x}+({a})*(1-t^2)/(1+t^2), {y}+({b})*2t/(1+t^2)"))
}

fn circle(x: &str, y: &str) -> Curve {
    ellipse([x, y], ["1", "1"])
}

fn part(x: &str, y: &str, domain: &str) -> Curve {
    curve(&format!(r#"{{"type": "rational", "coords": ["{x}", "{y}"], "domain": {domain}}}"#))
}

fn set<const N: usize>(members: [Curve; N]) -> Curve {
    Curve::set(members).unwrap()
}

fn types(hull: &Hull) -> String {
    let mut types: Vec<_> = segments(hull).iter().map(|(_, kind)| kind.numeral()).collect();
    types.sort_unstable();
    types.join(" ")
}

/// The hull, after checking its segments' types with the filters and without.
#[track_caller]
fn hull(curve: &Curve, expected: &str) -> Hull {
    let [hull, unfiltered] = [&CONTEXT, &UNFILTERED].map(|context| curve.hull(context).unwrap());
    assert_eq!([types(&hull), types(&unfiltered)], [expected; 2]);
    hull
}

#[track_caller]
fn assert_measures(hull: &Hull, area: f64, perimeter: f64) {
    for (bounds, value) in [(hull.area_enclosure(), area), (hull.perimeter_enclosure(), perimeter)] {
        // The expected value is rounded too.
        assert!(
            bounds.lo <= value * (1.0 + 1e-15) && value * (1.0 - 1e-15) <= bounds.hi,
            "{value} in {bounds:?}"
        );
        assert!(bounds.hi - bounds.lo <= 1e-9 * value);
    }
}

fn locate(hull: &Hull, x: &str, y: &str) -> Location {
    hull.locate(&[x, y].map(number), &CONTEXT).unwrap()
}

#[test]
fn a_circle_is_one_arc() {
    let disc = hull(&circle("0", "0"), "");
    assert_measures(&disc, PI, 2.0 * PI);
    let [BoundaryPiece::Arc { member: 0, range }] = disc.boundary() else { panic!("{disc:?}") };
    assert_eq!(range.each_ref().map(|end| end.to_f64()), [f64::NEG_INFINITY, f64::INFINITY]);
    let found = ["0.79999999999999999999999999", "0.8", "0.80000000000000000000000001"]
        .map(|y| locate(&disc, "0.6", y));
    assert_eq!(found, [Location::Inside, Location::Boundary, Location::Outside]);
}

#[test]
fn type_i_is_a_bitangent() {
    let cardioid = hull(&curve("(2-2t^2)/(1+t^2)^2, 4t/(1+t^2)^2"), "I");
    let root = 3f64.sqrt();
    assert_measures(&cardioid, PI + root * 15.0 / 16.0, 4.5 * root);
    assert!(cardioid.points().iter().all(|end| equals(&end.point.coordinate(0), &number("-1/4"))));
}

#[test]
fn type_ii_joins_a_cusp_to_the_curve() {
    hull(&curve("2/(1+t^2), 4t/(1+t^2)^2"), "II II");
}

#[test]
fn type_iii_joins_two_cusps() {
    let astroid = curve("(1-t^2)^3/(1+t^2)^3, 8t^3/(1+t^2)^3");
    assert_measures(&hull(&astroid, "III III III III"), 2.0, 4.0 * SQRT_2);
}

#[test]
fn type_iv_joins_an_end_to_the_curve() {
    let drop = hull(&set([circle("0", "0"), bezier(&[[2, 0]])]), "IV IV");
    assert_measures(&drop, 2.0 * PI / 3.0 + 3f64.sqrt(), 4.0 * PI / 3.0 + 2.0 * 3f64.sqrt());
}

#[test]
fn type_v_joins_an_end_to_a_cusp() {
    assert_measures(&hull(&part("t^2", "t^3", "[[-1, 1]]"), "V V VI"), 1.0, 2.0 + 2.0 * SQRT_2);
}

#[test]
fn type_vi_joins_two_ends() {
    let length = 5f64.sqrt() + 2f64.asinh() / 2.0;
    assert_measures(&hull(&part("t", "t^2", "[[-1, 1]]"), "VI"), 4.0 / 3.0, 2.0 + length);
}

#[test]
fn a_point_that_is_both_a_cusp_and_an_end_is_an_end() {
    let (cusp, point) = (part("t^2", "t^3", "[[-1, 1]]"), bezier(&[[0, 0]]));
    hull(&set([cusp.clone(), point.clone()]), "VI VI VI");
    hull(&set([point, cusp]), "VI VI VI");
}

#[test]
fn a_line_that_is_tangent_four_times_is_one_segment() {
    let lissajous = hull(&curve("(1-t^2)/(t^2+1), -8t*(t^2-1)*(t^4-6t^2+1)/(t^2+1)^4"), "I I");
    for ([from, to], _) in segments(&lissajous) {
        assert!(((from[0] - to[0]).abs() - 2.0 * (PI / 8.0).cos()).abs() < 1e-11);
    }
}

#[test]
fn equal_circles_with_collinear_centres_make_a_stadium() {
    for (x, y) in [(5, 0), (3, 4)] {
        let circles = [1, 0, 3, 2].map(|i| circle(&(i * x).to_string(), &(i * y).to_string()));
        assert_measures(&hull(&set(circles), "I I"), PI + 30.0, 2.0 * PI + 30.0);
    }
}

#[test]
fn a_circle_tangent_to_the_sides_of_a_square_adds_nothing() {
    let square = polyline(&[[1, 1], [-1, 1], [-1, -1], [1, -1], [1, 1]]);
    let found = hull(&set([circle("0", "0"), square.clone()]), "VI VI VI VI");
    assert_measures(&found, 4.0, 8.0);
    assert_eq!(found.boundary().len(), 4);
    let outside = hull(&set([circle("2", "0"), square]), "IV IV VI");
    assert_measures(&outside, 6.0 + PI / 2.0, 8.0 + PI);
}

#[test]
fn a_segment_may_end_at_infinite_parameter() {
    let half = hull(&part("(1-t^2)/(1+t^2)", "2t/(1+t^2)", r#"[[0, "inf"]]"#), "VI");
    assert_measures(&half, PI / 2.0, PI + 2.0);
    assert!(half.points().iter().any(|end| matches!(end.parameter, Value::Infinity)));
    let turned = hull(&set([circle("0", "0"), circle("0", "2")]), "I I");
    assert_eq!(turned.points().iter().filter(|end| matches!(end.parameter, Value::Infinity)).count(), 2);
}

#[test]
fn an_improper_parametrization_counts_with_what_it_traces() {
    let half = hull(&curve("(1-t^4)/(1+t^4), 2t^2/(1+t^4)"), "VI");
    assert_measures(&half, PI / 2.0, PI + 2.0);
    let twice = hull(&curve("(1-(t-1/t)^2)/(1+(t-1/t)^2), 2(t-1/t)/(1+(t-1/t)^2)"), "");
    assert_measures(&twice, PI, 2.0 * PI);
}

#[test]
fn a_bump_of_1e_minus_40_splits_a_segment() {
    let row = |height| set([circle("-8", "0"), circle("8", "0"), ellipse(["0", "0"], ["1", height])]);
    assert_eq!(locate(&hull(&row("1+1e-40"), "I I I I"), "1", "1"), Location::Inside);
    assert_eq!(locate(&hull(&row("1-1e-40"), "I I"), "1", "1"), Location::Boundary);
}

#[test]
fn a_hull_may_be_a_point() {
    let point = hull(&set([curve("1, 2"), bezier(&[[1, 2], [1, 2], [1, 2]])]), "");
    assert_eq!((point.dimension(), point.points().len()), (0, 1));
    assert_measures(&point, 0.0, 0.0);
    assert_eq!([locate(&point, "1", "2"), locate(&point, "1", "3")], [Location::Boundary, Location::Outside]);
    assert_eq!(point.polygons(1e-9, &CONTEXT).unwrap().outer, [[1.0, 2.0]]);
}

#[test]
fn a_hull_may_be_a_segment() {
    let segment = hull(&curve("3/(1+t^2), 4/(1+t^2)"), "VI VI");
    assert_eq!(segment.dimension(), 1);
    assert_measures(&segment, 0.0, 10.0);
    assert_eq!(
        [locate(&segment, "1", "4/3"), locate(&segment, "6", "8")],
        [Location::Boundary, Location::Outside]
    );
    assert_eq!(segment.polygons(1e-9, &CONTEXT).unwrap().inner, [[0.0, 0.0], [3.0, 4.0]]);
}

#[test]
fn huge_and_tiny_curves_keep_their_shape() {
    for (text, scale) in [("1e300", 1e300), ("1e-300", 1e-300)] {
        let pair = set([ellipse(["0", "0"], [text; 2]), ellipse([&format!("3*{text}"), "0"], [text; 2])]);
        let stadium = hull(&pair, "I I");
        assert!((stadium.perimeter() / scale - (2.0 * PI + 6.0)).abs() < 1e-8);
        assert_eq!(stadium.area(), scale * scale);
        assert_eq!(locate(&stadium, text, text), Location::Boundary);
        let polygons = stadium.polygons(scale / 100.0, &CONTEXT).unwrap();
        assert!(polygons.inner.len() > 10 && polygons.outer.iter().all(|[_, y]| y.abs() <= 1.01 * scale));
    }
}

#[test]
fn a_pole_just_beyond_the_domain_is_harmless() {
    let found = hull(&part("t", "1/(t+1e-30)", "[[0, 1]]"), "VI");
    assert!((found.area() / 5e29 - 1.0).abs() < 1e-9);
}

#[test]
fn the_polygons_of_a_triangle_are_the_triangle() {
    let triangle = hull(&polyline(&[[0, 0], [3, 1], [1, 2]]), "VI VI VI");
    let polygons = triangle.polygons(1e-3, &CONTEXT).unwrap();
    assert_eq!([polygons.inner, polygons.outer], [[[0.0, 0.0], [3.0, 1.0], [1.0, 2.0]]; 2]);
}

#[test]
fn polygons_need_a_tolerance_that_doubles_can_meet() {
    let disc = hull(&circle("0", "0"), "");
    let polygons = disc.polygons(1e-4, &CONTEXT).unwrap();
    check_polygons(&disc, &polygons, 1e-4, &[vec![number("0.6"), number("0.8")]]);
    assert_refused(disc.polygons(1e-30, &CONTEXT), ErrorCode::Precision, "1e-30");
    for tolerance in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_refused(disc.polygons(tolerance, &CONTEXT), ErrorCode::InvalidInput, "tolerance");
    }
}

#[test]
fn an_unbounded_curve_names_its_pole() {
    assert_refused(curve("t, t^2").hull(&CONTEXT), ErrorCode::Unbounded, "t = ∞");
    assert_refused(part("t", "1/(3t-1)", "[[0, 1]]").hull(&CONTEXT), ErrorCode::Unbounded, "t = 1/3");
    let mixed = set([circle("0", "0"), part("t", "1/(t^2-2)", "[[0, 2]]")]);
    assert_refused(mixed.hull(&CONTEXT), ErrorCode::Unbounded, "curves[1] has a pole at t = 1.41421356");
}

#[test]
fn other_dimensions_are_refused() {
    assert_refused(bezier(&[[0, 0, 0], [1, 1, 1]]).hull(&CONTEXT), ErrorCode::Unsupported, "dimension 3");
    let point = hull(&bezier(&[[0, 0]]), "");
    assert_refused(point.locate(&[1.into()], &CONTEXT), ErrorCode::InvalidInput, "1 coordinates");
}

#[test]
fn the_time_limit_stops_a_hull() {
    let mut context = Context::new();
    context.set_time_limit(Some(Duration::from_millis(5)));
    let text = endless_curve();
    let (x, y) = text.split_once(", ").unwrap();
    assert_eq!(part(x, y, r#"[[0, "inf"]]"#).hull(&context).unwrap_err().code(), ErrorCode::Timeout);
}

#[test]
fn a_very_thin_ellipse_has_the_perimeter_of_its_axis() {
    assert_measures(&ellipse(["0", "0"], ["1", "10^60"]).hull(&CONTEXT).unwrap(), PI * 1e60, 4e60);
}

#[test]
fn straight_curves_that_turn_back_at_irrational_points_have_a_hull() {
    let shuttle = |x: &str| part(&format!("3({x})+1"), &format!("2({x})"), "[[0, 1]]");
    let both = set(["t(1-t)(1-3t)(2+t^5)", "t(t-1)(3+t^2+t^7)"].map(shuttle));
    assert_eq!(both.hull(&CONTEXT).unwrap().dimension(), 1);
}
