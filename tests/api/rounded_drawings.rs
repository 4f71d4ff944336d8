//! Polylines, faces and pictures of curves that are degenerate up to rounding.

use acnode::limits::OPTIONAL_POINTS;
use acnode::{Curve, Detail, Drawing, ErrorCode, Options, Picture, Place, Rational, Style};

use crate::drawings::assert_close;
use crate::support::polygon_faces::assert_same_faces;
use crate::support::random::{Random, for_cases};
use crate::support::segments::{drawn, in_doubles, lines};
use crate::support::sloppy::{self, Stroke};
use crate::support::*;

const TWO_ARCS_OF_ONE_CIRCLE: &str = r#"{"type": "set", "curves": [
    {"type": "rational", "coords": ["(1-t^2)/(1+t^2)", "2t/(1+t^2)"], "domain": [["0", "2/3"]]},
    {"type": "rational", "coords": ["(1+1e-16)(1-t^2)/(1+t^2)", "(1+1e-16)*2t/(1+t^2)"], "domain": [["1/3", "1"]]}]}"#;

fn without_polylines(curve: &Curve) -> Drawing {
    curve.draw(&Options::new(), Style::new().without_polylines(), &CONTEXT).unwrap()
}

fn assert_drawn_in_doubles(count: u64, strokes: fn(&mut Random) -> Vec<Stroke>) {
    for_cases(count, |random| {
        let strokes = strokes(random);
        let tilt = random.one_in(4).then(|| random.pick(&[0.0, 0.4, 2.0]));
        let curve = curve(&sloppy::curve_file(&sloppy::placed(random, &strokes), tilt));
        let drawing = in_doubles(&curve, &Options::new(), random.pick(&[100.0, 0.1, 0.01]));
        assert_close(&curve, &drawing);
        match tilt {
            None => assert_same_faces(&drawing),
            Some(_) => drop(drawing.projection(&CONTEXT).unwrap()),
        }
    });
}

#[test]
fn circles_from_rounded_points_are_drawn_in_doubles() {
    assert_drawn_in_doubles(40, sloppy::circle);
}

#[test]
fn lines_and_arcs_that_leave_a_vertex_together_are_drawn_in_doubles() {
    assert_drawn_in_doubles(30, sloppy::tangent_strokes);
}

#[test]
fn cusps_up_to_rounding_are_drawn_in_doubles() {
    assert_drawn_in_doubles(40, sloppy::near_cusp);
}

#[test]
fn junctions_up_to_rounding_are_drawn_in_doubles() {
    assert_drawn_in_doubles(30, sloppy::junctions);
}

#[test]
fn an_extreme_on_the_doubles_of_a_joint_gets_an_edge_of_no_length() {
    let arc = curve(r#"{"type": "bezier", "points": [[1, 1], [2, "0.99999999999999999999"], [3, 2]]}"#);
    let drawing = in_doubles(&arc, &Options::new(), 0.1);
    assert_eq!(lines(&drawing).iter().filter(|line| line[0] == line[1]).count(), 1);
    assert!(!drawn(&arc, 0.1).is_rational());
    let knot = "(1-t^2)/(1+t^2), 2t/(1+t^2) + 1, 1 + 2t/(1+t^2) + 1e-20(1-t^2)/(1+t^2)";
    in_doubles(&curve(knot), &Options::new(), 0.1).to_obj(&CONTEXT).unwrap();
    assert_eq!(curve(knot).diagram(&Options::new(), &CONTEXT).unwrap().free_components, 1);
}

#[test]
fn unbounded_edges_keep_their_ends_on_the_box_when_they_are_rounded() {
    let text =
        r#"{"type": "rational", "coords": ["1+t^2+t^3", "1+t^2-t^3-1e-20t"], "domain": [["-inf", "inf"]]}"#;
    let drawing = in_doubles(&curve(text), &Options::new(), 0.01);
    let sides = drawing.topology().characteristic_box();
    let is_on_box = |point: &&Vec<Rational>| {
        point.iter().zip(sides).any(|(x, side)| side.iter().any(|end| equals(end, x)))
    };
    assert_eq!(lines(&drawing).iter().flatten().filter(is_on_box).count(), 2);
}

#[test]
fn faces_from_the_curves_are_those_of_the_polylines() {
    for_cases(40, |random| {
        let count = random.count(1, 5);
        let mut member = || {
            let (size, centre) = (random.pick(&[0.02, 0.2, 1.0]), [random.double(), random.double()]);
            let strokes = match random.count(0, 3) {
                0 => vec![Stroke { points: vec![[0.0; 2]], weight: None }],
                1 => vec![Stroke {
                    points: (0..6).map(|_| [0, 1].map(|_| 9.0 * random.double())).collect(),
                    weight: None,
                }],
                _ => sloppy::outline(random),
            };
            let scaled = |own: Stroke| Stroke {
                points: own.points.iter().map(|p| p.map(|x| x * size)).collect(),
                ..own
            };
            sloppy::turned(&strokes.into_iter().map(scaled).collect::<Vec<_>>(), random.double(), centre)
        };
        let curve = sloppy::curve(&(0..count).flat_map(|_| member()).collect::<Vec<_>>());
        let drawing = in_doubles(&curve, &Options::new(), random.pick(&[10.0, 0.003]));
        assert_same_faces(&drawing);
        let faces = |drawing: &Drawing| format!("{:?}", drawing.embedding(&CONTEXT).unwrap().faces());
        assert_eq!(faces(&without_polylines(&curve)), faces(&drawing));
    });
}

/// Green's integral over a cubic, exactly.
fn swept_area(cubic: &Stroke) -> Rational {
    let exact = |i: usize, axis: usize| Rational::from_f64(cubic.points[i][axis]).unwrap();
    let term = |(i, j, factor): (usize, usize, i32)| {
        (exact(i, 0) * exact(j, 1) - exact(i, 1) * exact(j, 0)) * factor
    };
    [(0, 1, 6), (0, 2, 3), (0, 3, 1), (1, 2, 3), (1, 3, 3), (2, 3, 6)].map(term).into_iter().sum::<Rational>()
        / 20
}

#[test]
fn rounded_copies_obey_euler_and_their_areas_add_up() {
    for_cases(12, |random| {
        let outline = sloppy::outline(random);
        let strokes = sloppy::with_rounded_copy(random, &outline);
        let drawing = without_polylines(&sloppy::curve(&strokes));
        let (graph, faces) = (drawing.topology(), drawing.embedding(&CONTEXT).unwrap().faces());
        assert_eq!(graph.vertices().len() + faces.len(), graph.edges().len() + 1 + graph.component_count());
        assert!(faces.len() > 2);

        // Each face counts as often as the two loops wind around it.
        let bounded = || faces.iter().zip(&drawing.measures(&CONTEXT).unwrap().areas).skip(1);
        let sum = |end: fn(&acnode::Interval) -> f64| -> Rational {
            bounded()
                .map(|(face, area)| Rational::from_f64(end(&area.enclosure)).unwrap() * face.winding.unwrap())
                .sum()
        };
        let (low, exact, high) =
            (sum(|area| area.lo), strokes.iter().map(swept_area).sum::<Rational>(), sum(|area| area.hi));
        assert!(low <= exact && exact <= high && (high - low) < 1e-6);
        let plain: f64 = bounded().map(|(_, area)| area.value).sum();
        assert!((plain - exact.to_f64() / 2.0).abs() < 1e-6);
        let Place::Face(centre) = drawing.locate(&[0.into(), 0.into()], &CONTEXT).unwrap() else {
            panic!("on the curve")
        };
        assert_eq!(faces[centre].winding, Some(2));
    });
}

#[test]
fn polylines_past_the_limit_are_refused_or_left_out() {
    let draw = |style: Style| curve(TWO_ARCS_OF_ONE_CIRCLE).draw(&Options::new(), style, &CONTEXT);
    assert_refused(draw(Style::new()), ErrorCode::Limit, "polylines");
    assert_refused(draw(Style::new().or_rational()), ErrorCode::Limit, "polylines");
    let drawing = draw(Style::new().or_without_polylines()).unwrap();
    assert!(!drawing.has_polylines() && drawing.polyline(0).is_empty());
    assert_eq!(drawing.omission().unwrap().code(), ErrorCode::Limit);
    assert_refused(drawing.to_obj(&CONTEXT), ErrorCode::Limit, "points");
    assert_refused(
        without_polylines(&curve("t, t^2, t^3")).projection(&CONTEXT),
        ErrorCode::InvalidInput,
        "without",
    );

    let circle = |tolerance: f64| {
        let style = Style::new().within(tolerance).or_without_polylines();
        curve("(1-t^2)/(1+t^2), 2t/(1+t^2)").draw(&Options::new(), style, &CONTEXT).unwrap()
    };
    // A circle needs about 2.2/√tolerance points.
    assert!(circle((10.0 / OPTIONAL_POINTS as f64).powi(2)).has_polylines());
    assert_eq!(circle((0.1 / OPTIONAL_POINTS as f64).powi(2)).omission().unwrap().code(), ErrorCode::Limit);
    assert_eq!(circle(1e-30).omission().unwrap().code(), ErrorCode::Precision);
    assert!(!circle(1e-30).to_json(Detail::default(), &CONTEXT).unwrap().contains("\"polyline\""));
}

#[test]
fn the_command_gives_faces_with_or_without_polylines() {
    let nodal = |more: &[&str]| answer(&[&["topology", "t^2-1, t^3-t", "--faces"], more].concat());
    let (with, without) = (nodal(&[]), nodal(&["--no-polylines"]));
    assert!(with["edges"][0]["polyline"].is_array() && without["edges"][0].get("polyline").is_none());
    assert!(with["faces"] == without["faces"] && without.get("polylines_omitted").is_none());
    assert!(run(&["topology", "t^2-1, t^3-t", "--faces"]).1.contains("area 0.533333, perimeter 2.71559"));
    assert_eq!(run(&["topology", "t, t", "--polyline", "1", "--no-polylines"]).0, 2);

    let arcs = answer(&["topology", TWO_ARCS_OF_ONE_CIRCLE, "--faces", "--locate", "0,0"]);
    assert!(arcs["polylines_omitted"]["code"] == "limit" && arcs["location"]["face"] == 0);
    assert!(arcs["edges"][0]["length"].is_number());
    assert_eq!(answer(&["topology", TWO_ARCS_OF_ONE_CIRCLE, "--polyline", "0.1"])["error"]["code"], "limit");
}

/// The closed lines of each shaded face, in pixels.
fn fills(picture: &str) -> Vec<Vec<Vec<[f64; 2]>>> {
    let point =
        |text: &str| text.split_once(' ').map(|(x, y)| [x, y].map(|part| part.parse().unwrap())).unwrap();
    let fill = |row: &str| {
        let data = row.split('"').nth(1).unwrap();
        data.split('M')
            .skip(1)
            .map(|line| line.trim_end_matches('Z').split('L').map(point).collect())
            .collect()
    };
    picture.lines().filter(|row| row.contains("evenodd")).map(fill).collect()
}

#[test]
fn a_picture_of_a_rounded_copy_fills_its_faces() {
    for_cases(6, |random| {
        let outline = sloppy::outline(random);
        let drawing = without_polylines(&sloppy::curve(&sloppy::with_rounded_copy(random, &outline)));
        let picture = drawing.to_svg(Picture::new().shaded(), &CONTEXT).unwrap();
        let area = |line: &Vec<[f64; 2]>| {
            line.iter().zip(line.iter().cycle().skip(1)).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>()
                / 2.0
        };
        let filled: f64 = fills(&picture).iter().map(|face| face.iter().map(area).sum::<f64>().abs()).sum();
        let sides = drawing.topology().characteristic_box().iter().map(|[lo, hi]| hi.to_f64() - lo.to_f64());
        // The box has a margin of an eighth on each side, and the curve itself is 440 pixels wide.
        let scale = 440.0 / (sides.fold(0.0, f64::max) / 1.25);
        let expected = outline.iter().map(swept_area).sum::<Rational>().to_f64() * scale * scale;
        assert!((filled / expected - 1.0).abs() < 0.005, "{filled} of {expected}");
    });
}

#[test]
fn pictures_need_no_isotopy_below_a_pixel() {
    let picture = |text: &str| without_polylines(&curve(text)).to_svg(Picture::new(), &CONTEXT).unwrap();
    let strokes =
        |picture: String| picture.lines().find(|row| row.contains("linecap")).unwrap().matches('M').count();
    assert!(picture("y^2 = x*(x^2-10^-72)*(x-1)*((x-1)^2-10^-72)").len() < 20_000);
    assert!(picture(TWO_ARCS_OF_ONE_CIRCLE).len() < 20_000);

    // In space, a strand gets a gap where it passes under another, and none under its own copy.
    let edges = |text: &str| topology(&curve(text)).edges().len();
    assert_eq!(strokes(picture("t^2-1, t^3-t, t")), edges("t^2-1, t^3-t, t") + 1);
    let copies = r#"{"type": "set", "curves": [
        {"type": "bezier", "points": [[0, 0, 0], [1, 0, 1], [2, 1, 2], [3, 3, 4]]},
        {"type": "bezier", "points": [[0, 1e-9, 1e-9], [1, 1e-9, 1], [2, 0.999999999, 2], [3, 2.999999999, 4]]}]}"#;
    assert_eq!(strokes(picture(copies)), edges(copies));
    for text in [
        "1, 2",
        "3, t",
        "1e300*(t^2-1), 1e300*(t^3-t)",
        "1e-300*(t^2-1), 1e-300*(t^3-t)",
        "0, 0, t",
        "1+t^2-1e-40, 1+t^3-1e-40t",
    ] {
        assert!(!picture(text).contains("NaN") && !picture(text).contains("inf "), "{text}");
    }
}

#[test]
fn snapped_sketches_are_drawn_in_doubles() {
    for_cases(30, |random| {
        let kind =
            random.pick(&[sloppy::tangent_strokes, sloppy::junctions, sloppy::circle, sloppy::near_cusp]);
        let strokes = kind(random);
        let strokes = sloppy::placed(random, &strokes);
        let strokes = if random.one_in(3) { sloppy::with_rounded_copy(random, &strokes) } else { strokes };
        let options = Options::new().snap(number(random.pick(&["1e-3", "1e-6"])));
        assert_same_faces(&in_doubles(&sloppy::curve(&strokes), &options, 0.01));
    });
}

#[test]
fn the_memory_budget_counts_the_graph_beside_its_polylines() {
    let line = |k: i32, axis: usize| {
        let mut points = vec![[f64::from(k), -1.0], [f64::from(k) + 0.5, 60.0]];
        points.iter_mut().for_each(|point| point.rotate_left(axis));
        Stroke { points, weight: None }
    };
    let grid = sloppy::curve(&(0..100).map(|k| line(k / 2, k as usize % 2)).collect::<Vec<_>>());
    let fits = |style: Style, mebibytes: usize| {
        let mut context = acnode::Context::new();
        context.set_memory_budget(mebibytes << 20);
        unless_refused(grid.draw(&Options::new(), style, &context), ErrorCode::Limit, "memory budget")
    };
    let least =
        (1..100).find(|&mebibytes| fits(Style::new().without_polylines(), mebibytes).is_some()).unwrap();
    assert!(fits(Style::new(), least).is_none() && fits(Style::new(), 4 * least).is_some());
    assert!(!fits(Style::new().or_without_polylines(), least).unwrap().has_polylines());
}

#[test]
fn polylines_that_come_with_the_faces_are_fractions_where_doubles_cannot_hold_them() {
    let result = answer(&["topology", "1+t^2, 1+t^3-t/10^40", "--faces"]);
    assert_eq!(result["cycles"], 1);
    assert!(result["edges"].as_array().unwrap().iter().all(|edge| edge["rational_polyline"].is_array()));
}
