//! The commands on regions.

use serde_json::json;

use crate::support::{answer, run};

const PLATE: &str = r#"{"type": "path", "d": "M0 0H4V2H0Z"}"#;
const CORNER: &str = r#"{"type": "path", "d": "M3 1H5V3H3Z"}"#;

#[test]
fn each_operation_has_its_area_and_reads_back_without_notes() {
    for (command, area) in [("union", 11.0), ("intersection", 1.0), ("difference", 7.0), ("xor", 10.0)] {
        let found = answer(&[
            command,
            PLATE,
            CORNER,
            "--measures",
            "--locate",
            "-1,0",
            "--path-data",
            "--time",
            "--snap",
            "1e-3",
        ]);
        assert_eq!((&found["area"], &found["locations"]), (&json!(area), &json!(["outside"])));
        let again = answer(&["region", &found.to_string()]);
        assert_eq!((&again["area"], again.get("notes")), (&json!(area), None));
    }
}

#[test]
fn a_segment_names_its_origin() {
    let found = answer(&["intersection", PLATE, CORNER, PLATE, "--tolerance", "1/4"]);
    let expected = json!({"type": "bezier", "points": [[4.0, 1.0], [4.0, 2.0]], "operand": 0, "member": 0, "range": [1.5, 2.0]});
    assert_eq!((&found["faces"][0]["outer"][0], &found["tolerance"]), (&expected, &json!(0.25)));
}

#[test]
fn texts_are_short() {
    let text = |arguments: &[&str]| run(arguments).1;
    assert!(
        text(&["region", PLATE, "--measures"])
            .ends_with("Area: 8\nNothing was rounded.\nPerimeter: 12\nCentroid: (2, 1)\n")
    );
    assert_eq!(text(&["difference", PLATE, PLATE]), "The region is empty.\n");
    assert_eq!(text(&["relate", PLATE, CORNER]), "The regions overlap.\n");
    assert_eq!(text(&["clip", CORNER, PLATE, "--path-data"]), "M3 1L4 1M3 2L3 1\n");
    assert_eq!(text(&["check-outline", PLATE]), "The outline is valid.\n");
    assert_eq!(
        answer(&["check-outline", r#"{"type": "path", "d": "M0 0V1H1Z"}"#])["fault"]["kind"],
        "direction"
    );
}

#[test]
fn wrong_options_are_a_wrong_command_line() {
    for arguments in
        [&["union", PLATE][..], &["region", PLATE, "--tolerance", "0"], &["region", PLATE, "--fill", "odd"]]
    {
        assert_eq!(run(arguments).0, 2);
    }
}
