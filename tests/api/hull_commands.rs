//! The commands `hull`, `support`, `farthest` and `bounds`.

use serde_json::json;

use crate::support::{answer, run};

const ARCH: &str = r#"{"type": "bezier", "points": [[0, 0], [1, 2], [2, 0]]}"#;

#[test]
fn hull_gives_the_boundary_a_location_and_polygons() {
    let hull = answer(&["hull", ARCH, "--locate", "1,1", "--polygons", "1e-2"]);
    assert_eq!((&hull["dimension"], &hull["location"]), (&json!(2), &json!("on")));
    assert!((hull["area"].as_f64().unwrap() - 4.0 / 3.0).abs() < 1e-9);
    let piece =
        |kind: &str| hull["boundary"].as_array().unwrap().iter().find(|piece| piece["kind"] == kind).unwrap();
    let (arc, segment) = (piece("arc"), piece("segment"));
    assert_eq!(
        [&segment["from"], &segment["to"], &segment["type"]],
        [&json!([0.0, 0.0]), &json!([2.0, 0.0]), &json!("VI")]
    );
    assert_eq!((&arc["from"], &arc["range"]), (&segment["to"], &json!({"from": 1.0, "to": 0.0})));
    assert!(["inner", "outer"].iter().all(|name| hull["polygons"][name].as_array().unwrap().len() > 5));
    let (status, text) = run(&["hull", ARCH, "--locate", "-1,0"]);
    assert!(status == 0 && text.contains("1 arc and 1 segment") && text.contains("outside"), "{text}");
}

#[test]
fn support_gives_the_side_and_the_contacts() {
    let found = answer(&["support", "t, t^2", "--plane", "2,-1,-1"]);
    assert_eq!((&found["supporting"], &found["side"]), (&json!(true), &json!(-1)));
    assert_eq!(found["contacts"][0]["point"], json!([1.0, 1.0]));
    assert_eq!(answer(&["support", "t, t^2", "--plane", "2,-1,0"])["supporting"], false);
    assert!(run(&["support", "t, t^2", "--plane", "0,1,0"]).1.starts_with("Supporting"));
}

#[test]
fn farthest_and_bounds_give_their_values() {
    assert_eq!(answer(&["farthest", ARCH, "--direction", "0,3"])["value"], 3.0);
    assert_eq!(answer(&["bounds", ARCH]), json!({"min": [0.0, 0.0], "max": [2.0, 1.0]}));
    assert_eq!(run(&["bounds", ARCH]).1.trim(), "[0.0, 2.0] × [0.0, 1.0]");
}

#[test]
fn errors_have_their_code_and_status() {
    for (arguments, code) in [
        (&["hull", "t, t^2"][..], "unbounded"),
        (&["bounds", "t, t^2"], "unbounded"),
        (&["support", ARCH, "--plane", "1,2"], "invalid_input"),
        (&["farthest", ARCH, "--direction", "0,0"], "invalid_input"),
    ] {
        assert_eq!((run(arguments).0, &answer(arguments)["error"]["code"]), (1, &json!(code)));
    }
    assert_eq!(run(&["support", ARCH]).0, 2);
}

#[test]
fn hull_of_a_space_curve_gives_faces_a_ruling_and_mesh_files() {
    let twisted = r#"{"type": "bezier", "points": [[0, 0, 0], [3, 0, 0], [3, 3, 0], [3, 3, 3]]}"#;
    let files = ["obj", "stl", "svg"].map(|kind| format!("{}/hull.{kind}", env!("CARGO_TARGET_TMPDIR")));
    let [obj, stl, svg] = &files;
    let wanted = ["--mesh", "1e-2", "--locate", "1,1,1", "--obj", obj, "--stl", stl, "--svg", svg];
    let hull = answer(&[&["hull", twisted, "--ruling", "0,1/2"][..], &wanted].concat());
    assert_eq!((&hull["dimension"], &hull["location"]), (&json!(3), &json!("on")));
    assert!((hull["volume"].as_f64().unwrap() - 1.35).abs() < 1e-8);
    assert_eq!(hull["ruling"], hull["vertices"][hull["faces"][0]["apex"].as_u64().unwrap() as usize]);
    let [obj, stl, svg] = files.each_ref().map(|file| std::fs::read_to_string(file).unwrap());
    let triangles = hull["mesh"]["triangles"].as_array().unwrap().len();
    assert_eq!([obj.matches("\nf ").count(), stl.matches("endfacet").count()], [triangles; 2]);
    assert!(svg.contains("<path"));
    assert!(run(&["hull", twisted]).1.contains("2 patches and 0 planar faces"));
    assert_eq!(answer(&["hull", ARCH, "--mesh", "1"])["error"]["code"], "unsupported");
    assert_eq!(answer(&["bisecant", "t, t^2, t^4"])["polynomial"], "s + t");
}
