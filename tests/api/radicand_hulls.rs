//! Hulls of rational curves over ℚ(√D). Most are turned copies of curves over ℚ, which must measure the same.

use std::f64::consts::PI;

use acnode::{Context, Curve, ErrorCode, Hull, Location};
use serde_json::{Value, json};

use crate::hull_checker::{overlap, segments};
use crate::support::random::{Random, for_cases};
use crate::support::{CONTEXT, UNFILTERED, assert_refused, bezier, curve, number};

fn over(radicand: u32, [x, y]: [&str; 2], domain: &Value) -> Curve {
    let mut file = json!({"type": "rational", "radicand": radicand.to_string(), "coords": [x, y]});
    if !domain.is_null() {
        file["domain"] = domain.clone();
    }
    curve(&file.to_string())
}

fn types(hull: &Hull) -> Vec<&'static str> {
    let mut types: Vec<_> = segments(hull).iter().map(|(_, kind)| kind.numeral()).collect();
    types.sort_unstable();
    types
}

#[track_caller]
fn assert_congruent(a: &Hull, b: &Hull) {
    assert_eq!((a.dimension(), types(a)), (b.dimension(), types(b)));
    for measure in [Hull::area_enclosure, Hull::perimeter_enclosure] {
        let (a, b) = (measure(a), measure(b));
        assert!(overlap(a, b) && b.hi - b.lo <= 1e-9 * b.hi, "{a:?} and {b:?}");
    }
}

#[track_caller]
fn assert_turning_changes_nothing([x, y]: [&str; 2], domain: &Value, context: &Context) {
    let plain = over(1, [x, y], domain).hull(&CONTEXT).unwrap();
    let turned = over(3, [&format!("(r*({x}) - ({y}))/2 + r"), &format!("(({x}) + r*({y}))/2")], domain);
    assert_congruent(&plain, &turned.hull(context).unwrap());
    if domain.is_null() {
        let [x, y] = [x, y].map(|text| text.replace('t', "(t+r)"));
        assert_congruent(&plain, &over(2, [&x, &y], domain).hull(context).unwrap());
    }
}

#[test]
fn ties_cusps_ends_and_lines_survive_a_turn() {
    for (coordinates, domain) in [
        (["(2-2t^2)/(1+t^2)^2", "4t/(1+t^2)^2"], json!(null)),
        (["(t+t^3)/(1+t^4)", "(t-t^3)/(1+t^4)"], json!(null)),
        (["(1-t^2)^3/(1+t^2)^3", "8t^3/(1+t^2)^3"], json!(null)),
        (["(1-t^2)/(1+t^2)", "2t/(1+t^2)"], json!([["-inf", -1], [0, "1/2"], [3, "inf"]])),
        (["t^2", "t^3"], json!([[-1, 2]])),
        (["t", "t^3"], json!([[-1, 1]])),
        (["t^2", "t^3"], json!([[1, 1]])),
        (["t", "2t"], json!([[0, 1]])),
        (["1", "2"], json!(null)),
    ] {
        for context in [&CONTEXT, &UNFILTERED] {
            assert_turning_changes_nothing(coordinates, &domain, context);
        }
    }
}

#[test]
fn random_curves_survive_a_turn() {
    let polynomial = |random: &mut Random, degree: usize| {
        let lower: String =
            (0..degree).map(|power| format!("{}*t^{power} + ", random.integer(-4, 4))).collect();
        format!("({lower}{}*t^{degree})", random.integer(1, 3))
    };
    for_cases(15, |random| {
        let half = random.count(1, 2);
        let weight = format!("({}^2 + {})", polynomial(random, half), random.integer(1, 5));
        let [x, y] = [1, 0].map(|less| format!("{}/{weight}", polynomial(random, 2 * half - less)));
        let domain = if random.one_in(2) { json!(null) } else { json!([[random.integer(-3, 0), 1]]) };
        if over(1, [&x, &y], &json!(null)).is_faithful(&CONTEXT).unwrap() {
            assert_turning_changes_nothing([&x, &y], &domain, &CONTEXT);
        }
    });
}

#[test]
fn a_circle_without_a_rational_point_has_an_exact_hull() {
    let disc = curve("x^2 + y^2 = 3").hull(&CONTEXT).unwrap();
    assert!((disc.area() / (3.0 * PI) - 1.0).abs() < 1e-9 && disc.boundary().len() == 1);
    let locate = |x| disc.locate(&[x, "1"].map(number), &CONTEXT).unwrap();
    assert_eq!(
        ["1.41421356237309504880", "1.41421356237309504881"].map(locate),
        [Location::Inside, Location::Outside]
    );
    let polygons = disc.polygons(1e-3, &CONTEXT).unwrap();
    let squares = |ring: &[[f64; 2]]| ring.iter().map(|[x, y]| x * x + y * y).collect::<Vec<_>>();
    assert!(squares(&polygons.inner).iter().all(|square| (2.99..=3.0).contains(square)));
    assert!(squares(&polygons.outer).iter().all(|square| (3.0..3.01).contains(square)));
}

#[test]
fn members_may_have_different_fields() {
    let circle =
        |radicand, x: &str| over(radicand, [&format!("{x} + (1-t^2)/(1+t^2)"), "2t/(1+t^2)"], &json!(null));
    // All three circles touch both straight sides, and so does the point.
    let members = [circle(2, "-r"), circle(1, "0"), circle(3, "r"), bezier(&[[1, 1]]), circle(8, "-r/2")];
    for context in [&CONTEXT, &UNFILTERED] {
        let hull = Curve::set(members.clone()).unwrap().hull(context).unwrap();
        assert_eq!(types(&hull), ["I", "I"]);
        assert!((hull.area() - PI - 2.0 * (2f64.sqrt() + 3f64.sqrt())).abs() < 1e-8);
    }
}

#[test]
fn only_the_poles_of_the_curve_itself_make_it_unbounded() {
    let hull = |x, domain| over(2, [x, "t"], &domain).hull(&CONTEXT);
    assert_eq!(hull("1/(t+r)", json!([[0, 2]])).unwrap().dimension(), 2);
    assert_refused(hull("1/(t-r)", json!([[0, 2]])), ErrorCode::Unbounded, "t = 1.41421356");
    assert_refused(hull("r*t^2", json!([[0, "inf"]])), ErrorCode::Unbounded, "t = ∞");
    assert_refused(
        over(2, ["r*t^2", "t^4"], &json!([[-1, 1]])).hull(&CONTEXT),
        ErrorCode::Unsupported,
        "proper",
    );
    assert_refused(curve("y^2 = 1 - x^4").hull(&CONTEXT), ErrorCode::Unsupported, "square root");
}
