//! Curves that are quadratic in one variable: equations, sections and bisectors.

use acnode::{Curve, ErrorCode, Rational, Rival, Topology};
use serde_json::json;

use crate::support::model::{Polynomial, Spline};
use crate::support::random::{for_cases, for_most_cases, skip};
use crate::support::roots::*;
use crate::support::*;

const CIRCLE: [&str; 3] = ["(1-t^2)/(1+t^2)", "2t/(1+t^2)", "0"];

fn quadratic(coefficients: [&str; 3]) -> [usize; 5] {
    counts(&confirmed(&curve(&json!({"type": "quadratic", "coefficients": coefficients}).to_string())))
}

fn ruled(base: [&str; 3], direction: [&str; 3], quadric: &str) -> Topology {
    let file = json!({"type": "ruled_section", "base": base, "direction": direction, "quadric": quadric});
    confirmed(&curve(&file.to_string()))
}

/// The patch over the grid of whole numbers, with these heights.
fn patch(heights: &[Vec<i32>], plane: [i32; 4]) -> serde_json::Value {
    let row = |(i, row): (i32, &Vec<i32>)| (0..).zip(row).map(|(j, z)| [i, j, *z]).collect::<Vec<_>>();
    json!({"type": "patch_section", "points": (0..).zip(heights).map(row).collect::<Vec<_>>(), "plane": plane})
}

fn points(graph: &Topology) -> impl Iterator<Item = Vec<f64>> {
    graph.vertices().iter().map(|vertex| vertex.point().doubles().collect())
}

/// How many edges of a bounded graph have their first coordinate on both sides of x.
fn edges_across(graph: &Topology, x: &Rational) -> usize {
    let is_left =
        |end: &acnode::End| graph.vertices()[end.vertex().unwrap()].point().coordinate(0).to_f64() < *x;
    graph.edges().iter().filter(|edge| is_left(edge.from()) != is_left(edge.to())).count()
}

/// The roots of a·v² + b·v + c strictly between two bounds that are none.
fn roots_between([a, b, c]: [Rational; 3], [lo, hi]: [i32; 2]) -> usize {
    let value = |v: i32| a.clone() * v * v + b.clone() * v + &c;
    if (value(lo) > 0) != (value(hi) > 0) {
        return 1;
    }
    let is_dipping = a != 0 && b.clone().square() > a.clone() * &c * 4u8 && (value(lo) > 0) == (a > 0);
    if is_dipping && (Rational::from(lo)..hi.into()).contains(&(-b / a / 2u8)) { 2 } else { 0 }
}

#[test]
fn degenerate_equations_are_ordinary_input() {
    assert_eq!(quadratic(["0", "t", "-1"]), [0, 0, 0, 2, 0], "a hyperbola");
    assert_eq!(quadratic(["1", "-2t^2", "t^4"]), [0, 0, 0, 1, 0], "a double parabola");
    assert_eq!(quadratic(["1", "0", "-2"]), [0, 0, 0, 2, 0], "parallel lines");
    assert_eq!(quadratic(["1", "0", "-2t^2"]), [1, 0, 0, 1, 0], "crossing lines");
    assert_eq!(quadratic(["1", "0", "t^2"]), [0, 0, 1, 1, 0], "a point");
    assert_eq!(quadratic(["1", "0", "1"]), [0; 5], "nothing");
    assert_eq!(quadratic(["t^2-2", "0", "(t^2-2)(t^2-4)"]), [4, 0, 0, 1, 3], "a circle and vertical lines");
    assert_eq!(quadratic(["0", "0", "t^3-3t+1"]), [0, 0, 0, 3, 0], "lines at the roots of a cubic");
    let parse = |all: [&str; 3]| {
        Curve::parse(json!({"type": "quadratic", "coefficients": all}).to_string(), &CONTEXT)
    };
    assert_refused(parse(["0", "0", "0"]), ErrorCode::InvalidInput, "zero");
}

#[test]
fn an_equation_has_an_edge_for_each_root() {
    for_most_cases(60, &[("two zeros", 20)], |random| {
        let psi = [(); 3].map(|()| match random.count(0, 4) {
            4 => Polynomial::new([0]),
            degree => generate::polynomial(random, degree),
        });
        let file = json!({"type": "quadratic", "coefficients": psi.each_ref().map(|psi| psi.text("t"))});
        let is_zero = |psi: &Polynomial| psi.0 == [0];
        let refusals = [ErrorCode::InvalidInput];
        let Some(curve) = curve_unless(
            file,
            if psi.iter().filter(|psi| is_zero(psi)).count() > 1 { &refusals } else { &[] },
        ) else {
            return skip("two zeros");
        };
        confirmed(&curve);
        let graph = clipped(&curve, &[[-4, 4], [-5, 5]].map(|side| side.map(Rational::from)));
        let is_double = |[a, b, c]: &[Rational; 3]| *a != 0 && b.clone().square() == a.clone() * c * 4u8;
        for t in (0..10).map(|_| generic(random)) {
            let values = psi.each_ref().map(|psi| psi.at(&t));
            if !is_double(&values) {
                assert_eq!(edges_across(&graph, &t), roots_between(values, [-5, 5]), "at {t}");
            }
        }
    });
}

#[test]
fn cylinders_meet_in_loops_a_figure_eight_or_two_ellipses() {
    let cut = |quadric| counts(&ruled(CIRCLE, ["0", "0", "1"], quadric));
    assert_eq!(cut("y^2 + z^2 = 4"), [0, 0, 0, 2, 2]);
    assert_eq!(cut("(y-1)^2 + z^2 = 4"), [1, 0, 0, 1, 2]);
    assert_eq!(cut("y^2 + z^2 = 1"), [2, 0, 0, 1, 3]);
    assert_eq!(cut("(y-2)^2 + z^2 = 1"), [0, 0, 1, 1, 0]);
    assert_eq!(cut("(x+2)^2 + z^2 = 1"), [0, 0, 1, 1, 0], "on the ruling of t = ∞");
    assert_eq!(cut("(y-3)^2 + z^2 = 1"), [0; 5]);
}

#[test]
fn rulings_in_the_quadric_and_a_cones_apex_belong_to_the_section() {
    assert_eq!(counts(&ruled(CIRCLE, ["0", "0", "1"], "(x-1)^2 + y^2 = 1")), [0, 0, 0, 2, 0]);
    assert_eq!(counts(&ruled(CIRCLE, ["0", "0", "1"], "(x+1)z = 0")), [1, 0, 0, 1, 1]);
    let cone = |quadric| ruled(["0", "0", "0"], ["1-t^2", "2t", "1+t^2"], quadric);
    let graph = cone("x^2 + y^2 + (z-1)^2 = 1");
    assert_eq!((counts(&graph), vertex_at(&graph, &[0, 0, 0]).degree()), ([0, 0, 1, 2, 1], 0));
    assert_eq!(vertex_at(&cone("(x-1)^2 + y^2 + z^2 = 1"), &[0, 0, 0]).degree(), 4);
    assert_eq!(counts(&cone("x^2 + y^2 + z^2 = 1")), [0, 0, 0, 2, 2]);
    let file = json!({"type": "ruled_section", "base": CIRCLE, "direction": ["0", "0", "1"], "quadric": "x^2+y^2=1"});
    assert_refused(Curve::parse(file.to_string(), &CONTEXT), ErrorCode::InvalidInput, "whole surface");
}

/// A cylinder has two parametrizations that share no parameter.
#[test]
fn sections_lie_on_both_surfaces_whatever_the_rulings() {
    for_most_cases(30, &[("a cylinder", 10)], |random| {
        let c = [(); 10].map(|()| random.pick(&[-1, 0, 0, 1, 2]));
        let names = ["x^2", "y^2", "z^2", "x*y", "x*z", "y*z", "x", "y", "z", "1"];
        if c[2] == 0 && c[4] == 0 && c[5] == 0 && c[8] == 0 {
            return skip("a cylinder");
        }
        let quadric =
            c.iter().zip(names).map(|(c, name)| format!("({c})*{name}")).collect::<Vec<_>>().join("+");
        let graph = ruled(CIRCLE, ["0", "0", "1"], &quadric);
        for point in points(&graph) {
            let [x, y, z] = point[..] else { unreachable!() };
            let terms = [x * x, y * y, z * z, x * y, x * z, y * z, x, y, z, 1.0];
            let value: f64 = terms.iter().zip(c).map(|(term, c)| term * f64::from(c)).sum();
            assert!(value.abs() < 1e-9 * (1.0 + z * z) && (x.hypot(y) - 1.0).abs() < 1e-9, "{point:?}");
        }
        let other = ruled(["2t/(1+t^2)", "(t^2-1)/(1+t^2)", "t"], ["0", "0", "t-1"], &quadric);
        outline::Outline::new(&graph, &[])
            .without_multiplicities()
            .assert_same(outline::Outline::new(&other, &[]).without_multiplicities());
    });
}

#[test]
fn a_patch_section_is_clipped_to_the_patch() {
    let cut = |heights: &[Vec<i32>], plane| confirmed(&curve(&patch(heights, plane).to_string()));
    let dome = [vec![0, 0, 0], vec![0, 8, 0], vec![0, 0, 0]];
    assert_eq!(counts(&cut(&dome, [0, 0, 1, -1])), [0, 0, 0, 1, 1]);
    assert_eq!(vertex_at(&cut(&dome, [0, 0, 1, -2]), &[1, 1, 2]).degree(), 0);
    assert_eq!(counts(&cut(&dome, [0, 0, 1, -3])), [0; 5]);
    assert_eq!(counts(&cut(&dome, [0, 0, 1, 0])), [0, 0, 0, 1, 1], "its border");
    assert_eq!(counts(&cut(&[vec![1, -1], vec![-1, 1]], [0, 0, 1, 0])), [1, 0, 0, 1, 0], "a saddle");
    let cubic = [vec![1, 0, 0, 0], vec![0; 4], vec![0; 4], vec![0, 0, 0, -1]];
    assert_refused(
        Curve::parse(patch(&cubic, [0, 0, 1, 0]).to_string(), &CONTEXT),
        ErrorCode::Unsupported,
        "degree three",
    );
}

#[test]
fn a_patch_section_has_an_edge_for_each_root() {
    for_most_cases(50, &[("unsupported", 5)], |random| {
        let rows = random.count(2, 4);
        let heights: Vec<Vec<i32>> =
            (0..rows).map(|_| (0..3).map(|_| random.integer(-2, 2)).collect()).collect();
        let Some(curve) = curve_unless(patch(&heights, [0, 0, 1, 0]), &[ErrorCode::Unsupported]) else {
            return skip("unsupported");
        };
        let graph = confirmed(&curve);
        let columns =
            Spline::bezier(heights.iter().map(|row| row.iter().map(|&z| z.into()).collect()).collect());
        for u in (0..10).map(|_| (generic(random) + 3u8) / 6u8) {
            let [a, b, c]: [Rational; 3] = columns.at(&u).try_into().unwrap();
            if a != 0 && c != 0 && b.clone().square() != a.clone() * &c {
                let powers = [a.clone() - b.clone() * 2u8 + c, (b - &a) * 2u8, a];
                assert_eq!(
                    edges_across(&graph, &(u.clone() * (rows as u32 - 1))),
                    roots_between(powers, [0, 1]),
                    "at {u}"
                );
            }
        }
    });
}

#[test]
fn bisectors_of_lines_and_circles_are_conics() {
    let (line, circle) = (curve("t, 0"), curve(&CIRCLE[..2].join(", ")));
    let around =
        |x: i32, y: i32, radius: i32| Rival::Circle { centre: [x.into(), y.into()], radius: radius.into() };
    let bisector = |curve: &Curve, rival| confirmed(&curve.bisector(&rival, &CONTEXT).unwrap());
    assert_eq!(vertex_at(&bisector(&line, around(0, 2, 0)), &[0, 1]).degree(), 2);
    assert_eq!(vertex_at(&bisector(&line, Rival::Line([1, 1, -3].map(Rational::from))), &[3, 0]).degree(), 4);
    assert_eq!(counts(&bisector(&circle, around(1, 0, 4))), [0, 0, 0, 2, 2]);
    // Where the two touch, every centre on the common normal belongs to it.
    assert_eq!(vertex_at(&bisector(&line, around(0, 1, 1)), &[0, 0]).degree(), 4);
    assert_refused(circle.bisector(&around(0, 0, 1), &CONTEXT), ErrorCode::InvalidInput, "lies on");
}

#[test]
fn a_bisectors_points_are_as_far_from_their_foot_as_from_the_circle() {
    for_cases(10, |random| {
        let spline = generate::walk(random, 2, 2, 3);
        let (centre, radius) = ([random.integer(-2, 2), random.integer(-2, 2)], random.integer(1, 2));
        let rival = Rival::Circle { centre: centre.map(Rational::from), radius: radius.into() };
        let bisector = model::Model::Spline(spline.clone()).curve().bisector(&rival, &CONTEXT).unwrap();
        let (graph, t) = (confirmed(&bisector), (generic(random) + 3u8) / 6u8);
        assert_eq!(ranges_over(&graph, &t), 2);
        for sheet in [1, -1] {
            let point: Vec<f64> = bisector.point_on_sheet(&t, sheet, &CONTEXT).unwrap().doubles().collect();
            let from = |[x, y]: [f64; 2]| (point[0] - x).hypot(point[1] - y);
            let (own, other) =
                (from([0, 1].map(|axis| spline.at(&t)[axis].to_f64())), from(centre.map(f64::from)));
            assert!(
                [1, -1]
                    .iter()
                    .any(|sign| ((other + f64::from(sign * radius)).abs() - own).abs() < 1e-9 * (1.0 + own))
            );
        }
    });
}
