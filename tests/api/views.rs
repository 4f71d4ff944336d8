//! The exact apparent crossings of space curves.

use acnode::{Curve, ErrorCode, Kinds, Options, Passage, Rational, Real, Style, View};

use crate::support::model::{Model, Spline, Vector};
use crate::support::random::for_cases;
use crate::support::segments::cross;
use crate::support::*;

fn view(curve: &Curve) -> View {
    curve.view(&Options::new(), &CONTEXT).unwrap()
}

fn seen(view: &View, point: &[Rational]) -> Vector {
    (0..2).map(|i| Rational::from_f64(view.shear()[i]).unwrap() * &point[2] + &point[i]).collect()
}

fn decimal(value: &Real) -> Rational {
    number(&value.to_decimal(60, &CONTEXT).unwrap())
}

/// Evaluates the curve at and just after each crossing's parameters.
fn assert_crossings_are_there(curve: &Curve, view: &View) {
    let is_close = |a: &Rational, b: &Rational| Rational::from(a - b).abs() < number("1e-35");
    for crossing in view.crossings() {
        let step = |passage: &Passage| -> Vector {
            let given = &curve.members()[passage.member];
            let edge = &view.topology().edges()[passage.edge];
            let (member, ranges): (_, Vec<_>) = match passage.is_reparametrized {
                true => {
                    (given.make_proper(&CONTEXT).unwrap().curve().clone(), edge.proper_ranges().collect())
                }
                false => (given.clone(), edge.ranges().collect()),
            };
            let double = passage.parameter.to_f64();
            let mut ranges = ranges.into_iter().filter(|range| range.member() == passage.member).map(ends);
            let [from, to] = ranges.find(|[a, b]| a.min(*b) < double && double < a.max(*b)).unwrap();
            let t = decimal(&passage.parameter);
            let later = number(if from < to { "1e-20" } else { "-1e-20" }) + &t;
            let [here, next] = [t, later].map(|t| member.evaluate(&t, &CONTEXT).unwrap());
            assert!(is_close(&here[2], &decimal(&passage.height)));
            let (here, next) = (seen(view, &here), seen(view, &next));
            assert!((0..2).all(|i| is_close(&here[i], &decimal(&crossing.point.coordinate(i)))));
            next.into_iter().zip(here).map(|(next, here)| next - here).collect()
        };
        let (over, under) = (step(&crossing.over), step(&crossing.under));
        assert!(decimal(&crossing.over.height) > decimal(&crossing.under.height));
        assert_eq!((over[0].clone() * &under[1]).cmp(&(over[1].clone() * &under[0])) as i32, crossing.sign);
    }
}

#[test]
fn a_crossing_has_its_exact_parameters_and_heights() {
    let view = view(&curve("t^2-1, t^3-t, t/10^50"));
    let [crossing] = view.crossings() else { panic!("{view:?}") };
    assert_eq!((view.shear(), crossing.sign), ([0.0; 2], 1));
    assert!(equals(&crossing.over.parameter, &1.into()) && equals(&crossing.under.parameter, &(-1).into()));
    assert!(
        equals(&crossing.over.height, &number("1e-50")) && equals(&crossing.point.coordinate(0), &0.into())
    );
}

#[test]
fn a_real_crossing_is_a_vertex_and_not_apparent() {
    let view = view(&curve("t^2-1, t^3-t, t^4"));
    assert_eq!((of_kind(view.topology(), Kinds::CROSSING).len(), view.crossings().len()), (1, 0));
}

#[test]
fn crossings_are_found_however_close_they_are() {
    let count = |text: &str| {
        let view = view(&Curve::set([curve(text), curve("t+1, 0, 5")]).unwrap());
        (view.shear(), view.crossings().len())
    };
    assert_eq!([count("t, t^2-2e-80, t"), count("t, t^2+2e-80, t")], [([0.0; 2], 2), ([0.0; 2], 0)]);
}

#[test]
fn a_view_that_is_not_regular_is_sheared() {
    let pair = |first: &str, second: &str| Curve::set([curve(first), curve(second)]).unwrap();
    let jump = r#"{"type": "nurbs", "degree": 1, "knots": [0, 0, 1, 1, 2, 2],
        "points": [[0, 0, 0], [1, 0, 0], [1, 0, 1], [2, 1, 1]]}"#;
    for (fault, curve) in [
        ("a vertical line", curve("1, 2, t")),
        ("a vertical asymptote", curve("t, t^2, 1/t")),
        ("two arcs in one place", curve("t^2, t^4, t")),
        ("a tangency", pair("t+1, (t+1)^3+t+1, t", "t+2, t+2, 5")),
        ("three strands", pair("t^2-1, t^3-t, t", "t+1, 0, 5")),
        ("a strand behind a real crossing", pair("t^2-1, t^3-t, t^4", "t+1, 0, 5")),
        ("an end behind an end", polyline(&[[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]])),
        ("a jump along the line of sight", curve(jump)),
    ] {
        let view = view(&curve);
        assert_ne!(view.shear(), [0.0; 2], "{fault}");
        assert_crossings_are_there(&curve, &view);
    }
}

#[test]
fn a_stretch_that_is_traced_twice_crosses_once() {
    let text = "t^4-1, t^6-t^2, t^2";
    let whole = view(&curve(text));
    assert!(whole.crossings().len() == 1 && whole.crossings()[0].over.is_reparametrized);
    assert_crossings_are_there(&curve(text), &whole);
    let loops = view(&Curve::set([curve("t^2-1, t^3-t, t"), curve("t^2-1, t-t^3, -t")]).unwrap());
    assert_eq!((loops.shear(), loops.crossings().len()), ([0.0; 2], 1));
}

#[test]
fn a_box_leaves_out_the_crossings_of_what_it_cuts_off() {
    let count = |bottom: i32| {
        let sides = [[-9, 9], [-9, 9], [bottom, 9]].map(|side| side.map(Rational::from));
        curve("t^2-1, t^3-t, t")
            .view(&Options::new().within(sides.into()), &CONTEXT)
            .unwrap()
            .crossings()
            .len()
    };
    assert_eq!([count(-2), count(0)], [1, 0]);
}

#[test]
fn only_a_curve_in_three_dimensions_has_a_view() {
    for text in ["t, t^2", "t, t^2, t^3, t^4"] {
        assert_refused(curve(text).view(&Options::new(), &CONTEXT), ErrorCode::Unsupported, "three");
    }
}

#[test]
fn polygons_on_a_grid_match_a_brute_force_count() {
    for_cases(60, |random| {
        let count = random.count(3, 9);
        let view = view(&Model::Spline(Spline::clamped(1, generate::grid_points(random, 3, count))).curve());
        let point = |vertex: Option<usize>| {
            let point = view.topology().vertices()[vertex.unwrap()].point();
            seen(
                &view,
                &[0, 1, 2].map(|axis| point.coordinate(axis).isolate(&CONTEXT).unwrap().real[0].clone()),
            )
        };
        let edges = view.topology().edges().iter();
        let flat: Vec<_> =
            edges.map(|edge| [point(edge.from().vertex()), point(edge.to().vertex())]).collect();
        let mut expected: Vec<_> =
            (0..flat.len()).flat_map(|i| (i + 1..flat.len()).map(move |j| [i, j])).collect();
        expected.retain(|&[i, j]| cross([&flat[i][0], &flat[i][1]], [&flat[j][0], &flat[j][1]]));
        let edges = view.crossings().iter().map(|crossing| [crossing.over.edge, crossing.under.edge]);
        let mut found: Vec<_> = edges.map(|[a, b]| [a.min(b), a.max(b)]).collect();
        found.sort_unstable();
        assert_eq!(found, expected);
    });
}

#[test]
fn the_crossings_of_random_curves_are_where_they_are_said_to_be() {
    for_cases(60, |random| {
        let curve = generate::model(random, 3).curve();
        assert_crossings_are_there(&curve, &view(&curve));
    });
}

#[test]
fn fine_polylines_of_a_general_spline_cross_as_it_does() {
    for_cases(6, |random| {
        let degree = random.count(2, 4);
        let curve = Model::Spline(generate::walk(random, 3, degree, 25)).curve();
        let (view, drawing) =
            (view(&curve), curve.draw(&Options::new(), Style::new().within(1e-6), &CONTEXT).unwrap());
        let mut exact: Vec<_> =
            view.crossings().iter().map(|one| ([one.over.edge, one.under.edge], one.sign)).collect();
        let mut rough: Vec<_> =
            drawing.projection(&CONTEXT).unwrap().crossings.iter().map(|one| (one.edges, one.sign)).collect();
        exact.sort_unstable();
        rough.sort_unstable();
        assert_eq!(exact, rough);
    });
}
