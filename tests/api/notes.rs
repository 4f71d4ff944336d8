//! What a curve file has that its curve leaves out is named.

use acnode::CurveText;
use serde_json::json;

use crate::support::*;

const STRAY: &str = r#"{"type": "Bezier", "points": [[0, 0], [1, 1]], "w": [1, 2], "unset": null}"#;
const NOTE: &str = "the type bezier has no field \"w\", which is ignored";

fn notes(text: &str) -> Vec<String> {
    let read = CurveText::read(text, &CONTEXT).unwrap();
    let notes = read.notes().to_vec();
    read.build(&CONTEXT).map(|_| notes).unwrap()
}

#[test]
fn each_unknown_field_has_one_note() {
    assert_eq!(notes(STRAY), [NOTE]);
    assert!(notes("t, t^2").is_empty() && notes(&curve(STRAY).to_json(&CONTEXT).unwrap()).is_empty());
    let set = format!(
        r#"{{"type": "SET", "a name of more than twenty letters": 1, "curves": [
            {{"type": "rational", "coords": ["t", "t"], "range": [0, 1]}},
            {{"type": "Offset", "distance": 1, "curve": {STRAY}}}, {STRAY}]}}"#
    );
    let expected = [
        "the type set has no field \"a name of more than twenty letters\", which is ignored".into(),
        "the type rational has no field \"range\", which is ignored in member 0".into(),
        format!("{NOTE} 2 times, first in member 1"),
    ];
    assert_eq!(notes(&set), expected);
}

#[test]
fn endless_fields_are_counted() {
    let mut file = json!({"type": "bezier", "points": [[0, 0]]});
    (0..100).for_each(|i| file[format!("extra {i}")] = json!(i));
    assert_eq!(notes(&file.to_string())[32..], ["further unknown fields are ignored, 68 in all"]);
}

#[test]
fn the_older_types_ignore_the_fields_of_arcs_polylines_and_paths() {
    let stored = r#"{"type": "bezier", "points": [[0, 0], [1, 1]], "bulge": 1, "bulges": [1], "closed": true,
        "d": "M0 0", "fill": "red"}"#;
    assert_eq!(notes(stored).len(), 5);
    assert_eq!(topology(&curve(stored)).edges().len(), 1);
}

#[test]
fn the_command_shows_them() {
    assert_eq!(answer(&["topology", STRAY])["notes"], json!([NOTE]));
    assert_eq!(answer(&["topology", "--batch", STRAY])["results"][0]["notes"], json!([NOTE]));
    assert_eq!(answer(&["parametrize", STRAY])["notes"], json!([NOTE]));
    assert!(answer(&["topology", "t, t^2"]).get("notes").is_none());
    assert!(run(&["bounds", STRAY]).1.ends_with(&format!("Note: {NOTE}.\n")));
    assert!(notes(&run(&["write", STRAY]).1).is_empty());
}
