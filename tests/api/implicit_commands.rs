//! The commands `singularities`, `genus`, `parametrize`, `project`, `implicitize` and `faithful`.

use serde_json::json;

use crate::support::{answer, run};

const FOLIUM: &str = "x^3+y^3 = 3xy";

#[test]
fn a_parametrization_is_a_curve_file_of_the_same_curve() {
    let found = answer(&["parametrize", FOLIUM]);
    assert_eq!((&found["radicand"], &found["coords"]), (&json!(null), &found["curve"]["coords"]));
    let back = answer(&["implicitize", &found["curve"].to_string()]);
    assert_eq!(back, json!({"curve": {"type": "implicit", "equations": ["x^3 + y^3 - 3*x*y"]}}));
    assert_eq!(answer(&["topology", FOLIUM]), answer(&["topology", &found["curve"].to_string()]));
    assert_eq!(run(&["parametrize", "y^2 = x^3"]).1, "x = t^2\ny = t^3\nInverse: t = y/x\n");

    let complex = answer(&["parametrize", "x^2+y^2+1"]);
    assert_eq!((&complex["radicand"], &complex["curve"]), (&json!("-1"), &json!(null)));
}

#[test]
fn singularities_are_listed() {
    let cusp = json!({
        "count": 1, "real_count": 1, "at_infinity": false, "multiplicity": 2, "delta": 1, "branches": 1,
        "tree": [{"parent": null, "multiplicity": 2, "count": 1}],
        "polynomial": "a", "coordinates": ["1", "0", "2"], "points": [{"re": [0.5, 0.0], "im": [0.0, 0.0]}],
    });
    assert_eq!(
        answer(&["singularities", "y^2 = (x-1/2)^3"]),
        json!({"degree": 3, "delta": 1, "singularities": [cusp]})
    );
    let (_, text) = run(&["singularities", "(y^2-2x^2)^2 - x^6"]);
    assert!(text.contains("multiplicity 4, delta 8, 4 branches, tree 4 → 2×2\n  (0, 0)"), "{text}");
}

#[test]
fn the_other_commands_give_their_answers() {
    assert_eq!(answer(&["genus", "y^2 = x^3-x"]), json!({"genus": 1}));
    assert_eq!(answer(&["faithful", "t^2, t^4"]), json!({"faithful": false}));
    assert_eq!(run(&["implicitize", "t^2, t^3"]).1, "x^3 - y^2 = 0\n");
    let model = answer(&["project", "y^2 = x^3-x, z = xy"]);
    assert_eq!((&model["to_plane"], &model["to_space"]), (&json!(["x", "y"]), &json!(["x", "y", "x*y"])));
    assert_eq!(model["curve"]["equations"], json!(["x^3 - y^2 - x"]));
    for (arguments, code) in [
        (["parametrize", "y^2 = x^3-x"], "not_rational"),
        (["genus", "x^2+y^2"], "reducible"),
        (["project", FOLIUM], "unsupported"),
        (["topology", "x^4+y^4 = 1"], "unsupported"),
    ] {
        assert_eq!((run(&arguments).0, &answer(&arguments)["error"]["code"]), (1, &json!(code)));
    }
}
