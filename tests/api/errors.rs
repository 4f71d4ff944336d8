//! Each refusal has its code, and names the place.

use acnode::ErrorCode::{InvalidArgument, InvalidInput, Parse, Unsupported};
use acnode::{ControlPoints, Curve, Knots, Options};

use crate::support::*;

fn parse(text: &str) -> acnode::Result<Curve> {
    Curve::parse(text, &CONTEXT)
}

fn nurbs(fields: &str) -> acnode::Result<Curve> {
    parse(&format!(r#"{{"type": "nurbs", "degree": 1, "points": [[0,0], [1,1], [2,0]], {fields}}}"#))
}

#[test]
fn a_parse_error_points_at_the_place() {
    for (text, column) in [("t^2 +* 1, t", 6), ("t, sin(t)", 4), ("t, (t+1", 4), ("t−1), t", 4), ("t, t$", 5)]
    {
        assert_refused(parse(text), Parse, &format!("at character {column}"));
    }
    assert_refused(parse("t, t^(1/2)"), Parse, "exponent");
    assert_refused(parse("t, 1/2t"), Parse, "ambiguous");
    assert_refused(parse(" "), Parse, "empty");
    assert_refused(parse("// a comment\n{\"type\": \"bezier\"}"), Parse, "not valid JSON");
    assert_refused(parse("{\"type\":\n\"bezier\",,}"), Parse, "line 2");
    assert_refused(parse(r#"{"type": "rational", "coords": ["t", "t+"]}"#), Parse, "coords[1]");
    assert_refused(Curve::parse(b"t, \xb2", &CONTEXT), Parse, "byte 4");
}

#[test]
fn a_formula_that_is_no_curve_is_invalid() {
    assert_refused(parse("t, 1/(t-t)"), InvalidInput, "zero");
    assert_refused(parse("t^2"), InvalidInput, "2 coordinates");
    let reversed = r#"{"type": "rational", "coords": ["t", "t"], "domain": [[0, 1], [3, 2]]}"#;
    assert_refused(parse(reversed), InvalidInput, "domain[1]");
}

#[test]
fn bad_knots_are_named() {
    assert_refused(nurbs(r#""knots": [0, 0, 2, 1, 3]"#), InvalidInput, "knots[3]");
    assert_refused(nurbs(r#""knots": [0, 0, 0, 1, 1]"#), InvalidInput, "knots[2]");
    let seam = r#"{"type": "nurbs", "degree": 1, "periodic": true,
        "points": [[0, 0], [1, 1], [2, 0], [3, 3]], "knots": [0, 0, 1, 2, 2]}"#;
    assert_refused(parse(seam), InvalidInput, "knots[3]");
    assert_refused(nurbs(r#""knots": [0, 0, 1, 1]"#), InvalidInput, "4 knots, not 5");
    assert_refused(nurbs(r#""knots": [0, 0, "nan", 2, 2]"#), InvalidInput, "knots[2]");
    assert_refused(nurbs(r#""knots": [0, 0, 1, 2, 2], "domain": [[1, 3]]"#), InvalidInput, "domain");
    assert_refused(Knots::from_multiplicities([0.0, 1.0], &[2, 0], false), InvalidInput, "multiplicities[1]");
}

#[test]
fn bad_weights_are_named() {
    let weighted = |weights: &str| nurbs(&format!(r#""knots": [0, 0, 1, 2, 2], "weights": {weights}"#));
    assert_refused(weighted("[1, 1, -1]"), InvalidInput, "weights[2]");
    assert_refused(weighted("[1, 0, 1]"), InvalidInput, "weights[1]");
    assert_refused(weighted("[1, 1]"), InvalidInput, "2 weights for 3 points");
}

#[test]
fn nan_and_infinities_are_named() {
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        let points = ControlPoints::new(&[[0.0, 0.0], [1.0, bad]]);
        assert_refused(Curve::bezier(points, &CONTEXT), InvalidInput, "points[1][1]");
        let segment = ControlPoints::new(&[[0.0, 0.0], [1.0, 1.0]]);
        let knots = Knots::Full([0.0, 0.0, 1.0, bad].into());
        assert_refused(Curve::nurbs(1, segment.clone(), knots, &CONTEXT), InvalidInput, "knots[3]");
        assert_refused(Curve::bezier(segment.with_weights([bad, 1.0]), &CONTEXT), InvalidInput, "weights[0]");
    }
}

#[test]
fn mixed_dimensions_are_named() {
    assert_refused(parse(r#"{"type": "bezier", "points": [[0, 0], [1, 1, 1]]}"#), InvalidInput, "points[1]");
    let (plane, space) = (curve("t, t"), curve("t, t, t"));
    assert_refused(plane.intersections(&space, &Options::new(), &CONTEXT), InvalidInput, "dimension");
    assert_refused(Curve::set([plane, space]), InvalidInput, "curves[1]");
}

#[test]
fn a_mistake_in_a_file_is_named() {
    assert_refused(parse(r#"{"type": "spiral"}"#), InvalidInput, "spiral");
    assert_refused(parse(r#"{"type": "bezier"}"#), InvalidInput, "points");
    assert_refused(parse(r#"{"type": "bezier", "points": []}"#), InvalidInput, "no control points");
    assert_refused(
        parse(r#"{"type": "bezier", "points": [[0, 0]], "weight": [1]}"#),
        InvalidInput,
        "weights",
    );
    assert_refused(parse(r#"{"type": "set", "curves": [{"type": "bezier"}]}"#), InvalidInput, "curves[0]");
}

#[test]
fn bad_options_are_refused() {
    let ask = |options: Options| curve("t, t").topology(&options, &CONTEXT);
    let side = |lo: i32, hi: i32| [lo.into(), hi.into()];
    assert_refused(ask(Options::new().within(vec![side(0, 1), side(1, 0)])), InvalidInput, "axis 1");
    assert_refused(ask(Options::new().within(vec![side(0, 1)])), InvalidInput, "needs 4");
    assert_refused(ask(Options::new().join(number("-1"))), InvalidInput, "negative");
}

#[test]
fn there_is_no_point_at_a_pole_or_outside_the_domain() {
    assert_refused(curve("t, 1/t").evaluate(&0.into(), &CONTEXT), InvalidArgument, "pole");
    assert_refused(bezier(&[[0, 0], [1, 1]]).evaluate(&2.into(), &CONTEXT), InvalidArgument, "outside");
}

#[test]
fn a_spline_cannot_be_made_proper() {
    assert_refused(bezier(&[[0, 0], [1, 1]]).make_proper(&CONTEXT), Unsupported, "rational");
}

#[test]
fn a_beziers_weights_matter_only_on_its_domain() {
    let text = |domain| {
        format!(
            r#"{{"type": "bezier", "points": [[0, 0], [1, 1]], "weights": [1, -1], "domain": [{domain}]}}"#
        )
    };
    assert_eq!(topology(&curve(&text("[0, 0.25]"))).edges().len(), 1);
    assert_refused(parse(&text("[0, 0.5]")), InvalidInput, "weights[1]");
}
