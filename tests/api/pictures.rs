//! SVG and OBJ, from the library and from the command.

use std::process::Command;

use acnode::{ErrorCode, Picture};

use crate::support::segments::{drawn, lines};
use crate::support::*;

fn svg(text: &str, picture: Picture) -> String {
    drawn(&curve(text), 0.01).to_svg(picture, &CONTEXT).unwrap()
}

#[test]
fn a_title_stays_text() {
    let picture = svg("t, t^2", Picture::new().title("</text><script>\"&\u{1}"));
    assert!(picture.contains("&#60;/text&#62;&#60;script&#62;&#34;&#38; <") && !picture.contains("<script"));
}

#[test]
fn the_legend_names_what_is_marked_and_nothing_else() {
    let named = |text| {
        ["crossing", "cusp", "isolated point", "end"]
            .map(|name| svg(text, Picture::new()).contains(&format!(">{name}<")))
    };
    assert_eq!(named("t^2(t-1), t^3(t-1)"), [true, true, false, false]);
    assert_eq!(named("t^2+1, t^3+t"), [false, false, true, false]);
    assert_eq!(named(r#"{"type": "bezier", "points": [[0, 0], [1, 1]]}"#), [false, false, false, true]);
}

#[test]
fn only_bounded_faces_are_shaded() {
    assert_eq!(svg("t^2-1, t^3-t", Picture::new().shaded()).matches("evenodd").count(), 1);
}

#[test]
fn an_under_strand_has_a_gap() {
    let strokes = |text| {
        svg(text, Picture::new()).lines().find(|line| line.contains("linecap")).unwrap().matches('M').count()
    };
    let edges = topology(&curve("t^2-1, t^3-t, t")).edges().len();
    assert_eq!(strokes("t^2-1, t^3-t, t"), edges + 1);
}

#[test]
fn degenerate_and_extreme_curves_give_finite_pictures() {
    for text in ["1, 2", "3, t", "1e300*(t^2-1), 1e300*(t^3-t)", "1e-300*(t^2-1), 1e-300*(t^3-t)", "0, 0, t"]
    {
        let drawing =
            curve(text).draw(&acnode::Options::new(), acnode::Style::new().or_rational(), &CONTEXT).unwrap();
        let picture = drawing.to_svg(Picture::new(), &CONTEXT).unwrap();
        assert!(!picture.contains("NaN") && !picture.contains("inf "), "{text}");
    }
    assert_refused(
        drawn(&curve("t, t, t, t"), 1.0).to_svg(Picture::new(), &CONTEXT),
        ErrorCode::Unsupported,
        "4",
    );
}

#[test]
fn obj_holds_exactly_the_polylines() {
    let drawing = drawn(&curve("t^2-1, t^3-t, t^4"), 0.01);
    let text = drawing.to_obj(&CONTEXT).unwrap();
    let rows = |tag| text.lines().filter_map(move |line| line.strip_prefix(tag)).map(|row| row.split(' '));
    let points: Vec<Vec<_>> = rows("v ")
        .map(|row| row.map(|x| acnode::Rational::from_f64(x.parse().unwrap()).unwrap()).collect())
        .collect();
    let read: Vec<Vec<_>> = rows("l ")
        .map(|row| row.map(|index| points[index.parse::<usize>().unwrap() - 1].clone()).collect())
        .collect();
    assert_eq!(read, lines(&drawing));
}

#[test]
fn the_command_writes_pictures_and_reports_faces() {
    let path = |name: &str| format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    let run =
        |arguments: &[&str]| Command::new(env!("CARGO_BIN_EXE_acnode")).args(arguments).output().unwrap();
    let (picture, model, circle) = (path("loop.svg"), path("loop.obj"), "(1-t^2)/(1+t^2), 2t/(1+t^2)");
    let output = run(&[
        "topology",
        "t^2-1, t^3-t",
        "--faces",
        "--locate",
        "-1/2,0",
        "--svg",
        &picture,
        "--obj",
        &model,
        "--json",
    ]);
    let result: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(result["faces"][result["location"]["face"].as_u64().unwrap() as usize]["bounded"], true);
    assert!(
        std::fs::read_to_string(&picture).unwrap().contains("evenodd")
            && std::fs::read_to_string(&model).unwrap().starts_with("v ")
    );
    assert!(run(&["hull", circle, "--svg", &picture]).status.success());
    assert!(std::fs::read_to_string(&picture).unwrap().contains("convex hull"));

    let tiny = ["topology", "1+t^2-1e-40, t^3-1e-40t", "--polyline", "1", "--json", "--rational"];
    assert!(String::from_utf8(run(&tiny[..5]).stdout).unwrap().contains("--rational"));
    assert!(String::from_utf8(run(&tiny).stdout).unwrap().contains("rational_polyline"));
    assert_eq!(run(&["topology", circle, "--svg", &path("no/such/folder.svg")]).status.code(), Some(1));
    assert_eq!(run(&["topology", circle, "--batch", "--faces"]).status.code(), Some(2));
}
