//! The commands `offset`, `weierstrass`, `places` and `evaluate --sheet`.

use serde_json::json;

use crate::support::{answer, run};

const ELLIPTIC: &str = r#"{"type": "hyperelliptic", "p": "t^3+1", "coords": ["t^2", "s+t"]}"#;

#[test]
fn an_offset_is_a_curve_file_whose_parameters_have_sheets() {
    let (status, file) = run(&["offset", "t, t^2", "--distance", "-1", "--side", "right"]);
    let graph = answer(&["topology", &file]);
    let node = graph["vertices"].as_array().unwrap().iter().find(|vertex| vertex["degree"] == 4).unwrap();
    assert_eq!(
        (status, &node["point"], &node["parameters"][0]["sheet"]),
        (0, &json!([0.0, 1.25]), &json!(-1))
    );
    assert_eq!(answer(&["evaluate", &file, "--at", "0", "--sheet", "-1"])["point"], json!([0.0, 1.0]));
    assert_eq!(answer(&["evaluate", &file, "--at", "0"])["point"], json!([0.0, 1.0]));
    let both = answer(&["offset", "t, t^2", "--distance", "1"]).to_string();
    assert_eq!(run(&["evaluate", &both, "--at", "0"]).0, 1);
    assert_eq!(answer(&["evaluate", &both, "--at", "0"])["error"]["code"], "invalid_argument");
    assert_eq!(answer(&["offset", "t, t^2", "--distance", "1", "--formulas"])["type"], "hyperelliptic");
    assert_eq!(run(&["offset", "t, t^2", "--distance", "1", "--side", "up"]).0, 2);
}

#[test]
fn weierstrass_and_places_go_back_to_the_model() {
    assert_eq!(answer(&["weierstrass", ELLIPTIC])["coords"], json!(["t", "s"]));
    let place = &answer(&["places", ELLIPTIC, "--point", "4,-1"])["places"][0];
    assert_eq!((&place["t"], &place["sheet"]), (&json!(2.0), &json!(-1)));
    assert!(run(&["places", ELLIPTIC, "--point", "4,0"]).1.contains("not on the curve"));
    assert_eq!(answer(&["hull", ELLIPTIC])["error"]["code"], "unsupported");
}
