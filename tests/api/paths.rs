//! Arcs, polylines and paths: their points, their graphs and their curve files.

use std::f64::consts::PI;

use acnode::{
    Contact, ControlPoints, Curve, DomainInterval, ErrorCode, Kinds, Options, Rational, Scalars, Side, Style,
};
use serde_json::{Value, json};

use crate::support::outline::Outline;
use crate::support::random::{Random, for_cases};
use crate::support::segments::drawn;
use crate::support::*;

fn exact(value: f64) -> Rational {
    Rational::from_f64(value).unwrap()
}

fn at(curve: &Curve, t: impl Into<Rational>) -> Vec<Rational> {
    point_at(curve, &t.into()).unwrap()
}

fn file(value: &Value) -> Curve {
    curve(&value.to_string())
}

fn written(curve: &Curve) -> Value {
    serde_json::from_str(&curve.to_json(&CONTEXT).unwrap()).unwrap()
}

fn squared_distance(a: &[Rational], b: &[Rational]) -> Rational {
    a.iter().zip(b).map(|(a, b)| Rational::from(a - b).square()).sum()
}

fn bounded_areas(curve: &Curve) -> Vec<f64> {
    let drawing = curve.draw(&Options::new(), Style::new().without_polylines(), &CONTEXT).unwrap();
    drawing.measures(&CONTEXT).unwrap().areas[1..].iter().map(|area| area.value).collect()
}

/// As a formula, which shares no code with the type `arc`.
fn arc_formula([[px, py], [qx, qy]]: [[i32; 2]; 2], b: &str) -> Value {
    let (along, across) = (format!("(1-2*t)*(1+({b})^2)"), format!("({b})*(1-(1-2*t)^2)"));
    let (x, y, weight) = (qx - px, qy - py, format!("(2+2*(({b})*(1-2*t))^2)"));
    let coords = [
        format!("({})/2 - (({x})*{along} - ({y})*{across})/{weight}", px + qx),
        format!("({})/2 - (({y})*{along} + ({x})*{across})/{weight}", py + qy),
    ];
    json!({"type": "rational", "coords": coords, "domain": [[0, 1]]})
}

/// A polyline on a small grid, and its sides as formulas.
fn any_polyline(random: &mut Random) -> (Value, Vec<Value>) {
    let (count, is_closed) = (random.count(2, 4), random.one_in(2));
    let points: Vec<_> = (0..count).map(|_| [(); 2].map(|()| random.integer(-2, 2))).collect();
    let choices = ["0", "0", "1", "-1", "1/2", "-1/3", "3/4", "2", "-3", "100"];
    let bulges: Vec<_> = (usize::from(!is_closed)..count).map(|_| random.pick(&choices)).collect();
    let sides = bulges.iter().enumerate().map(|(i, b)| arc_formula([points[i], points[(i + 1) % count]], b));
    (json!({"type": "polyline", "points": points, "bulges": bulges, "closed": is_closed}), sides.collect())
}

/// Path data of two subpaths on a small grid, and its segments as Béziers.
fn any_path(random: &mut Random) -> (Value, Vec<Value>) {
    let (mut data, mut segments) = (String::new(), Vec::new());
    let point = |random: &mut Random| [(); 2].map(|()| random.integer(-2, 2));
    for _ in 0..2 {
        let [start, mut end] = [point(random); 2];
        data += &format!("M{} {}", start[0], start[1]);
        for _ in 0..random.count(1, 2) {
            let points: Vec<_> = (0..random.count(1, 3)).map(|_| point(random)).collect();
            data.push(['L', 'Q', 'C'][points.len() - 1]);
            points.iter().for_each(|[x, y]| data += &format!(" {x},{y}"));
            segments.push(json!({"type": "bezier", "points": ([&[end], &points[..]].concat())}));
            end = points[points.len() - 1];
        }
        if random.one_in(2) {
            data.push('Z');
            segments.extend((end != start).then(|| json!({"type": "bezier", "points": [end, start]})));
        }
    }
    (json!({"type": "path", "d": data}), segments)
}

fn any_with_segments(random: &mut Random) -> (Curve, Curve) {
    let (whole, segments) = if random.one_in(2) { any_polyline(random) } else { any_path(random) };
    let set = file(&json!({"type": "set", "curves": segments}));
    (file(&whole), set)
}

#[test]
fn an_arc_of_any_bulge_lies_on_its_circle_and_keeps_its_ends() {
    let ends = [[0.1, 0.3], [2.7, 1.1]];
    let [p, q] = ends.map(|end| end.map(exact));
    let sizes = [5e-324, 1e-17, 0.3, 0.75, 1f64.next_down(), 1.0, 2.0, 2.5, 1e3, 1e9, 1e15, 1e17, 1e300];
    for bulge in sizes.into_iter().flat_map(|size| [size, -size]) {
        let (arc, b) = (Curve::arc(ends, bulge, &CONTEXT).unwrap(), exact(bulge));
        assert_eq!([at(&arc, 0), at(&arc, 1)], [p.clone(), q.clone()].map(Vec::from));
        let left_of_middle = |share: Rational| {
            let normal = [p[1].clone() - &q[1], q[0].clone() - &p[0]];
            [0, 1].map(|i| (p[i].clone() + &q[i]) / 2 + normal[i].clone() * &share)
        };
        assert_eq!(at(&arc, (1, 2)), left_of_middle(-b.clone() / 2));
        let centre = left_of_middle((1 - b.clone().square()) / (b * 4));
        for t in [(1, 7), (499_999, 1_000_000), (8, 9)] {
            assert_eq!(squared_distance(&at(&arc, t), &centre), squared_distance(&p, &centre));
        }
        let graph = arc.topology(&Options::new(), &CONTEXT).unwrap();
        assert_eq!(
            (graph.component_count(), graph.cycle_count(), of_kind(&graph, Kinds::END).len()),
            (1, 0, 2)
        );
        assert_eq!(written(&arc), json!({"type": "arc", "points": ends, "bulge": bulge}));
    }
}

#[test]
fn segment_i_runs_over_i_to_i_plus_1_and_the_graph_is_that_of_the_segments() {
    for_cases(60, |random| {
        let (whole, set) = any_with_segments(random);
        for (i, segment) in set.members().iter().enumerate() {
            let t = Rational::from((random.integer(0, 31), 32));
            assert_eq!(at(&whole, t.clone() + i), at(segment, t));
        }
        let outline = |graph| Outline::new(&graph, &[Kinds::CROSSING]).without_multiplicities();
        outline(topology(&whole)).assert_same(outline(topology_in(&whole, &UNFILTERED)));
        let counts = |graph: acnode::Topology| {
            [graph.component_count(), graph.cycle_count(), of_kind(&graph, Kinds::CROSSING).len()]
        };
        assert_eq!(counts(topology(&whole)), counts(topology(&set)));
        let total = |curve| bounded_areas(curve).iter().sum::<f64>();
        assert!((total(&whole) - total(&set)).abs() <= 1e-7 * total(&set));
        let area = |curve: &Curve| curve.hull(&CONTEXT).unwrap().area();
        assert!((area(&whole) - area(&set)).abs() <= 1e-7 * area(&set));
        assert_eq!(written(&file(&written(&whole))), written(&whole));
    });
}

#[test]
fn a_domain_keeps_the_same_parts_as_of_the_segments() {
    for_cases(40, |random| {
        let (whole, set) = any_with_segments(random);
        let most = 4 * set.members().len() as i32;
        let from = random.integer(0, most - 1);
        let to = random.integer(from + 1, most);
        let within = |curve: &Curve, from: i32, to: i32| {
            curve.with_domain(&[DomainInterval::new((from, 4), (to, 4))], &CONTEXT).unwrap()
        };
        let parts =
            set.members().iter().zip((0..).step_by(4)).filter(|(_, start)| from < start + 4 && *start < to);
        let parts = parts.map(|(segment, start)| within(segment, (from - start).max(0), (to - start).min(4)));
        let (part, parts) = (file(&written(&within(&whole, from, to))), Curve::set(parts).unwrap());
        let counts = |graph: acnode::Topology| [graph.component_count(), graph.cycle_count()];
        assert_eq!(counts(topology(&part)), counts(topology(&parts)));
        assert_eq!(at(&part, (from, 4)), at(&whole, (from, 4)));
        assert_eq!(point_at(&part, &(4 * to + 1, 16).into()), None);
    });
}

#[test]
fn a_closed_subpath_has_joints_and_an_open_one_has_ends() {
    let graph = topology(&curve(r#"{"type": "path", "d": "M0 0L2 0Q3 1 2 2Z M5 0C9 4 1 4 5 0Z M9 0h1v1"}"#));
    assert_eq!([Kinds::JOINT, Kinds::END].map(|kinds| of_kind(&graph, kinds).len()), [5, 2]);
    assert_eq!(real_parameters(vertex_at(&graph, &[0, 0])), [0.0, 3.0]);
    assert_eq!(real_parameters(vertex_at(&graph, &[5, 0])), [3.0, 4.0]);
    assert_eq!((graph.component_count(), graph.cycle_count()), (3, 2));
}

#[test]
fn each_closed_subpath_passes_through_its_own_start() {
    for (data, contact) in [
        ("M0 0L2 1L1 2Z M0 0L-1 -2L-2 -1Z", Contact::Touch),
        ("M0 0L2 1L1 2Z M0 0L-2 -1L-1 -2Z", Contact::Touch),
        ("M0 0L2 0L2 3L-2 3L-2 0Z M0 0L0 1L5 1L0 -1Z", Contact::Cross),
        ("M0 1L0 0 M0 0L2 0L2 3L-2 3L-2 0Z M0 0L0 -1", Contact::Cross),
    ] {
        let graph = topology(&file(&json!({"type": "path", "d": data})));
        assert_eq!(vertex_at(&graph, &[0, 0]).contact(), Some(contact), "{data}");
    }
}

#[test]
fn contacts_of_two_subpaths_stay_apart() {
    let path = curve(r#"{"type": "path", "d": "M0 1L0 0 M5 0L6 1L4 1Z"}"#);
    let found = answer(&["support", &path.to_json(&CONTEXT).unwrap(), "--plane", "0,1,0"]);
    assert_eq!(found["contacts"].as_array().unwrap().len(), 3, "{found}");
}

#[test]
fn arcs_are_decided_by_the_filters() {
    let arcs = [0.3, 1.0, -0.999_999, 2.0, -7.0, 1e4, 1e9].iter().zip(0..).map(|(&bulge, i)| {
        let (x, chord) = (0.37 * f64::from(i), 3.0 / f64::max(1.0, bulge));
        Curve::arc([[x, 0.1 * x], [x + chord, 0.1 * x + 0.3 * chord]], bulge, &CONTEXT).unwrap()
    });
    let graph = topology(&Curve::set(arcs).unwrap());
    assert!(of_kind(&graph, Kinds::CROSSING).len() > 5);
    assert_eq!((graph.tiers().exact_spans, graph.tiers().exact_pairs), (0, 0));
}

#[test]
fn a_nearly_whole_circle_has_its_area_and_its_hull() {
    for gap in ["0.01", "-1e-5", "1e-9", "1e-13"] {
        let circle = file(&json!({"type": "path", "d": format!("M0.1 0.3a5 5 0 1 0 {gap} 0z")}));
        for area in [bounded_areas(&circle)[0], circle.hull(&CONTEXT).unwrap().area()] {
            assert!((area - 25.0 * PI).abs() < 1e-6, "{gap}: {area}");
        }
    }
}

#[test]
fn a_circle_from_its_centre_is_exact() {
    let (centre, radius) = ([10.3, 20.7], 3.1);
    let circle = file(&written(&Curve::circle(centre, radius, &CONTEXT).unwrap()));
    for t in 0..=14 {
        assert_eq!(squared_distance(&at(&circle, (t, 7)), &centre.map(exact)), exact(radius).square());
    }
    let graph = topology(&circle);
    assert_eq!((graph.cycle_count(), of_kind(&graph, Kinds::END).len()), (1, 0));
    assert!(!drawn(&circle, 0.01).is_rational());
    assert!((bounded_areas(&circle)[0] - PI * radius * radius).abs() < 1e-8);
}

#[test]
fn an_ellipse_from_its_centre_is_exact_in_any_dimension() {
    let ellipse = Curve::ellipse(&[0.1, 0.2, 0.3], [&[0.7, 0.0, 0.0], &[0.0, 0.3, 0.3]], &CONTEXT).unwrap();
    let local = |t: (i32, i32)| {
        let point = at(&ellipse, t);
        [(0.1, 0.7), (0.2, 0.3), (0.3, 0.3)]
            .iter()
            .zip(point)
            .map(|(&(c, a), x)| (x - exact(c)) / exact(a))
            .collect::<Vec<_>>()
    };
    for t in 0..=12 {
        let point = local((t, 3));
        assert!(point[0].clone().square() + point[1].clone().square() == 1 && point[1] == point[2]);
    }
    assert_eq!([0, 1, 2, 4].map(|t| local((t, 1))), [[1, 0, 0], [0, 1, 1], [-1, 0, 0], [1, 0, 0]]);
    assert_eq!(topology(&ellipse).cycle_count(), 1);
}

#[test]
fn arcs_that_share_an_angle_share_an_end() {
    let arc = |degrees| Curve::arc_from_angles([0.1, 0.2], 0.7, degrees, &CONTEXT).unwrap();
    for parts in [
        &[[10.0, 77.7], [77.7, 370.0]][..],
        &[[-30.0, 330.0]],
        &[[33.0, -400.0]],
        &[[0.0, -90.0], [270.0, 0.0]],
    ] {
        let closed = Curve::set(parts.iter().copied().map(arc)).unwrap();
        assert!((bounded_areas(&closed)[0] - PI * 0.49).abs() < 1e-9, "{parts:?}");
    }
    let quarter = Curve::arc_from_angles([0.0, -1.0], 2.0, [30.0, 90.0], &CONTEXT).unwrap();
    let expected =
        json!({"type": "arc", "points": [[3f64.sqrt(), 0.0], [0.0, 1.0]], "bulge": 0.267_949_192_431_122_7});
    assert_eq!(written(&quarter), expected);
    // The ends of this one are equal doubles, which alone would say nothing of the circle.
    let nearly = Curve::arc_from_angles([1e3, 1e3], 1.0, [0.0, 360f64.next_down()], &CONTEXT).unwrap();
    assert_eq!(at(&nearly, 1), [999, 1000]);
}

#[test]
fn the_other_operations_take_them() {
    let slot = curve(
        r#"{"type": "polyline", "points": [[0,0],[4,0],[4,2],[0,2]], "bulges": [0,1,0,1], "closed": true}"#,
    );
    let outer = slot.offset(&1.into(), Side::Right, &CONTEXT).unwrap();
    assert!((bounded_areas(&file(&written(&outer)))[0] - (16.0 + 4.0 * PI)).abs() < 1e-7);
    assert!(of_kind(&topology(&outer), Kinds::END).is_empty());
    let two = curve(
        r#"{"type": "path", "d": "M0 0a1 1 0 0 1 2 0a1 1 0 0 1-2 0zM9 0a1 1 0 0 1 2 0a1 1 0 0 1-2 0z"}"#,
    );
    assert_eq!(topology(&two.offset(&(1, 2).into(), Side::Both, &CONTEXT).unwrap()).cycle_count(), 4);
    assert_eq!(of_kind(&intersections(&slot, &two), Kinds::CROSSING).len(), 2);
    assert_eq!(clipped(&slot, &[[1.into(), 3.into()], [(-1).into(), 3.into()]]).component_count(), 2);

    let half = r#"{"type": "arc", "points": [[1, 0], [-1, 0]], "bulge": 1}"#;
    assert_eq!(answer(&["implicitize", half])["curve"]["equations"][0], "x^2 + y^2 - 1");
    assert_eq!(answer(&["genus", half])["genus"], 0);

    let corners = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]].map(|point| point.map(f64::from));
    let skew = Curve::polyline(&ControlPoints::new(&corners), None, true, &CONTEXT).unwrap();
    let text = skew.to_json(&CONTEXT).unwrap();
    assert!((answer(&["hull", &text])["volume"].as_f64().unwrap() - 1.0 / 6.0).abs() < 1e-12);
    assert_eq!(skew.view(&Options::new(), &CONTEXT).unwrap().topology().cycle_count(), 1);
    assert_eq!(skew.diagram(&Options::new(), &CONTEXT).unwrap().components, 1);
    let flat = r#"{"type": "polyline", "points": [[0,0,1],[2,0,1],[0,2,1]]}"#;
    assert_eq!(answer(&["hull", flat])["dimension"], 2);
}

#[test]
fn what_has_no_length_is_a_point() {
    for text in [
        r#"{"type": "arc", "points": [[1, 2], [1, 2]], "bulge": 3}"#,
        r#"{"type": "polyline", "points": [[1, 2]], "bulges": []}"#,
        r#"{"type": "polyline", "points": [[1, 2]], "bulges": [1], "closed": true}"#,
        r#"{"type": "path", "d": "M5 5M1 2z"}"#,
    ] {
        let graph = topology(&file(&written(&curve(text))));
        assert!(graph.vertices().len() == 1 && vertex_at(&graph, &[1, 2]).kinds().contains(Kinds::ISOLATED));
    }
}

#[test]
fn faults_are_named() {
    for (fields, named) in [
        (r#""arc", "points": [[0,0],[1,0]]"#, "\"bulge\" is missing"),
        (r#""arc", "points": [[0,0],[1,0],[2,0]], "bulge": 1"#, "2 points"),
        (r#""arc", "points": [[0,0,0],[1,0,0]], "bulge": 1"#, "dimension 3"),
        (r#""arc", "points": [[0,0],[1,0]], "bulge": NaN"#, "bulge"),
        (r#""arc", "points": [[0,0],[1,0]], "bulge": 1, "weights": [1, 2]"#, "weights"),
        (r#""arc", "points": [[0,0],[1,0]], "bulge": 1, "domain": [[0, 2]]"#, "reaches 2"),
        (r#""polyline", "points": []"#, "no control points"),
        (r#""polyline", "points": [[0,0],[1,0]], "bulges": [1, 1]"#, "2 bulges for 1 sides"),
        (r#""polyline", "points": [[0,0],[1,0]], "bulge": [1]"#, "did you mean \"bulges\""),
        (r#""polyline", "points": [[0,0,0],[1,0,0]], "bulges": [1]"#, "in the plane"),
        (r#""polyline", "points": [[0,0],[1,0]], "closed": 1"#, "closed"),
        (r#""path", "d": 1"#, "not a string"),
        (r#""path", "d": "M0 0h1", "fill": "red""#, "fill"),
    ] {
        assert_refused(
            Curve::parse(format!("{{\"type\": {fields}}}"), &CONTEXT),
            ErrorCode::InvalidInput,
            named,
        );
    }
    let invalid = |outcome, named| assert_refused::<Curve>(outcome, ErrorCode::InvalidInput, named);
    let points = ControlPoints::new(&[[0.0, 0.0], [1.0, 0.0]]);
    invalid(Curve::polyline(&points, Some(&Scalars::from([f64::INFINITY])), false, &CONTEXT), "bulges[0]");
    invalid(Curve::circle([0.0; 2], 0.0, &CONTEXT), "radius");
    invalid(Curve::circle([f64::NAN, 0.0], 1.0, &CONTEXT), "centre");
    invalid(Curve::ellipse(&[0.0; 2], [&[1.0; 2], &[1.0; 3]], &CONTEXT), "second axis");
    invalid(Curve::arc_from_angles([f64::MAX; 2], f64::MAX, [0.0, 9.0], &CONTEXT), "range of doubles");
}
