//! The `acnode` command.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::endless_curve;

const NODAL: &str = "t^2-1, t^3-t";
const NEARLY_CLOSED: &str = r#"{"type": "bezier", "points": [[0, 0], [3, 0], [0, 3], [-1e-13, 0]]}"#;

struct Outcome {
    status: i32,
    output: String,
    errors: String,
}

impl Outcome {
    fn json(&self) -> Value {
        serde_json::from_str(&self.output).unwrap()
    }
}

fn run_with_input(arguments: &[&str], input: &str) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_acnode"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let finished = child.wait_with_output().unwrap();
    let [output, errors] = [finished.stdout, finished.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: finished.status.code().unwrap(), output, errors }
}

fn run(arguments: &[&str]) -> Outcome {
    run_with_input(arguments, "")
}

#[test]
fn json_has_the_fields_of_the_contract() {
    let outcome = run(&["topology", NODAL, "--json"]);
    assert_eq!((outcome.status, &*outcome.errors), (0, ""));
    let graph = outcome.json();
    assert_eq!(graph["dimension"], 2);
    assert_eq!(graph["vertices"][0]["point"], json!([0.0, 0.0]));
    assert_eq!(graph["vertices"][0]["kinds"], json!(["crossing"]));
    assert_eq!((&graph["edges"][0]["from"], &graph["edges"][0]["to"]), (&Value::Null, &json!(0)));
    assert!(graph.get("seconds").is_none());
}

#[test]
fn text_says_in_a_few_lines_what_the_curve_looks_like() {
    let text = run(&["topology", NODAL]).output;
    assert!(text.to_lowercase().contains("crossing") && text.contains("(0, 0)"), "{text}");
    assert!(text.lines().count() < 15, "{text}");
}

#[test]
fn a_curve_comes_from_a_file_from_standard_input_or_in_place() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("nodal.json");
    let file = run(&["write", NODAL]).output;
    std::fs::write(&path, &file).unwrap();
    let typed = run(&["topology", NODAL, "--json"]).json();
    assert_eq!(run(&["topology", path.to_str().unwrap(), "--json"]).json(), typed);
    assert_eq!(run_with_input(&["topology", "-", "--json"], &file).json(), typed);
}

#[test]
fn curves_and_option_values_may_start_with_a_minus() {
    let graph = run(&["topology", "-t, t", "--box", "-1,1,-2,2", "--threads", "2", "--json"]).json();
    assert_eq!(graph["vertices"][0]["kinds"], json!(["boundary"]));
}

#[test]
fn proper_gives_the_index_the_curve_and_the_substitution() {
    let proper = run(&["proper", "t^2, t^4+t^2", "--json"]).json();
    assert_eq!((&proper["index"], &proper["curve"]["type"]), (&json!(2), &json!("rational")));
    assert!(proper["substitution"].as_str().unwrap().contains("t^2"));
}

#[test]
fn view_gives_the_same_crossings_with_any_polylines_or_none() {
    let space = "t^2-2, t^3-2t, t";
    let alone = run(&["topology", space, "--view", "--json", "--exact"]).json();
    let drawn = run(&["topology", space, "--view", "--json", "--exact", "--polyline", "100"]).json();
    assert!(alone["view"] == drawn["view"] && drawn["edges"][0]["polyline"].is_array());
    assert_eq!(alone["view"]["apparent_crossings"][0]["over"]["polynomial"], json!(["-2", "0", "1"]));
    let text = run(&["topology", space, "--view"]).output;
    assert!(
        text.contains("from above: 1 apparent crossing:") && text.contains("t = 1.41421 passes over"),
        "{text}"
    );
}

#[test]
fn time_adds_the_seconds() {
    assert!(run(&["topology", NODAL, "--json", "--time"]).json()["seconds"].is_f64());
}

#[test]
fn an_error_has_status_1_and_goes_where_it_is_expected() {
    let as_json = run(&["topology", "t, t+", "--json"]);
    assert_eq!((as_json.status, &as_json.json()["error"]["code"]), (1, &json!("parse")));
    let as_text = run(&["topology", "t, t+"]);
    assert_eq!((as_text.status, &*as_text.output), (1, ""));
    assert!(as_text.errors.contains("character 6"), "{}", as_text.errors);
}

#[test]
fn a_missing_file_is_named() {
    let outcome = run(&["topology", "no-such-curve.json"]);
    assert!(outcome.status == 1 && outcome.errors.contains("no-such-curve.json"), "{}", outcome.errors);
}

#[test]
fn a_word_that_is_no_file_is_not_blamed_as_a_formula_alone() {
    assert!(run(&["topology", "outline"]).errors.contains("no file"));
}

#[test]
fn a_picture_does_not_replace_the_input() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/kept.json");
    std::fs::write(path, NEARLY_CLOSED).unwrap();
    assert!(run(&["topology", path, "--svg", path]).errors.contains("it is the input"));
    assert_eq!(std::fs::read_to_string(path).unwrap(), NEARLY_CLOSED);
}

#[test]
fn a_wrong_command_line_has_status_2() {
    for arguments in [&[][..], &["shape"], &["topology"], &["topology", NODAL, "--box", "0,1,2"]] {
        assert_eq!(run(arguments).status, 2, "{arguments:?}");
    }
}

#[test]
fn help_shows_examples() {
    for arguments in [&["--help"][..], &["topology", "--help"], &["proper", "--help"]] {
        let outcome = run(arguments);
        assert!(outcome.status == 0 && outcome.output.contains("Example"), "{arguments:?}");
    }
}

#[test]
fn a_timeout_is_an_error() {
    let outcome = run_with_input(&["topology", "-", "--timeout", "0.05", "--json"], &endless_curve());
    assert_eq!((outcome.status, &outcome.json()["error"]["code"]), (1, &json!("timeout")));
}

#[test]
fn a_batch_goes_on_past_a_bad_line() {
    let outcome =
        run_with_input(&["self-intersections", "-", "--batch", "--json"], "t, t\nt,\n\nt^2-1, t^3-t\n");
    let results = &outcome.json()["results"];
    assert_eq!((outcome.status, &results[1]["error"]["code"]), (1, &json!("parse")));
    assert_eq!([0, 2].map(|line| results[line]["vertices"].as_array().unwrap().len()), [0, 1]);
}

#[test]
fn intersect_says_where_two_curves_meet() {
    let found = run(&["intersect", "t, t^2", "t, 2t-1", "--json"]).json();
    assert_eq!(found["vertices"][0]["point"], json!([1.0, 1.0]));
    assert_eq!(found["vertices"][0]["contact"], "touch");
}

#[test]
fn text_points_out_ends_that_nearly_meet_and_join_closes_them() {
    assert!(run(&["topology", NEARLY_CLOSED]).output.contains("--join"));
    let graph = run(&["topology", NEARLY_CLOSED, "--join", "1e-9", "--json"]).json();
    assert_eq!((&graph["cycles"], &graph["moves"][0]["distance"]), (&json!(1), &json!(1e-13)));
}
