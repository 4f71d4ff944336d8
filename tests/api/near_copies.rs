//! Splines with copies that differ by rounding, or not at all.

use acnode::{Curve, Kinds, Options, Rational};

use crate::support::model::{Model, Spline};
use crate::support::random::{Random, for_cases, for_most_cases, skip};
use crate::support::tiers::{assert_one_intersection, assert_one_result};
use crate::support::*;

fn exact(x: f64) -> Rational {
    Rational::from_f64(x).unwrap()
}

/// With uneven knots, and perhaps weights.
fn original(random: &mut Random, dimension: usize, degree: usize, spans: usize) -> Spline {
    let mut spline = generate::walk(random, dimension, degree, degree + spans);
    for knot in &mut spline.knots[degree + 1..degree + spans] {
        *knot = exact(knot.to_f64() + 0.3 * random.double());
    }
    if random.one_in(2) {
        spline.weights.fill_with(|| exact(1.5 + random.double()));
    }
    spline
}

/// Turned about a far point and back, in doubles.
fn rounded(mut spline: Spline, random: &mut Random) -> Spline {
    let ((sin, cos), far) = ((1.0 + random.double()).sin_cos(), random.pick(&[10.0, 1e3, 1e7]));
    for point in &mut spline.points {
        let [x, y] = [0, 1].map(|axis| point[axis].to_f64() + far);
        let (u, v) = (cos * x - sin * y, sin * x + cos * y);
        (point[0], point[1]) = (exact(cos * u + sin * v - far), exact(cos * v - sin * u - far));
    }
    spline.weights.iter_mut().for_each(|weight| *weight = exact(weight.to_f64()));
    spline
}

fn reversed(mut spline: Spline) -> Spline {
    spline.points.reverse();
    spline.weights.reverse();
    spline.knots = spline.knots.into_iter().rev().map(|knot| -knot).collect();
    spline
}

/// The same curve in another form.
fn rewritten(spline: &Spline, random: &mut Random) -> Spline {
    match random.count(0, 4) {
        0 => reversed(spline.clone()),
        1 => spline.with_knot(&exact(0.5 + 0.4 * random.double())),
        2 => spline.elevated().unwrap_or_else(|| spline.clone()),
        3 => Spline { domain: Some(vec![["0.3".into(), "0.6".into()]]), ..spline.clone() },
        _ => spline.clone(),
    }
}

fn both(first: Spline, second: Spline) -> Curve {
    Model::Set(vec![Model::Spline(first), Model::Spline(second)]).curve()
}

#[test]
fn a_rounded_copy_has_the_graph_that_algebra_gives() {
    for_most_cases(60, &[("algebra was needed", 10)], |random| {
        let (dimension, degree, spans) = (random.pick(&[2, 2, 2, 3]), random.count(1, 4), random.count(1, 3));
        let first = original(random, dimension, degree, spans);
        let second = rounded(rewritten(&first, random), random);
        let graph =
            assert_one_result(&if random.one_in(2) { both(first, second) } else { both(second, first) });
        if graph.tiers().exact_pairs > 0 && dimension == 2 {
            skip("algebra was needed");
        }
    });
}

#[test]
fn a_copy_with_one_point_moved_has_the_graph_that_algebra_gives() {
    for_cases(25, |random| {
        let (degree, spans) = (random.count(2, 3), random.count(1, 5));
        let first = original(random, 2, degree, spans);
        let (mut second, size) = (first.clone(), random.pick(&[20u32, 30, 50, 52, 100, 300]));
        let index = random.count(0, second.points.len() - 1);
        second.points[index].iter_mut().for_each(|x| *x += exact(random.double()) >> size);
        assert_one_result(&both(first, if random.one_in(2) { reversed(second) } else { second }));
    });
}

#[test]
fn copies_on_a_grid_that_differ_by_units_in_the_last_place_have_the_graph_that_algebra_gives() {
    for_cases(80, |random| {
        let first = if random.one_in(3) { generate::nurbs(random, 2) } else { generate::bezier(random, 2) };
        let mut second = first.clone();
        second
            .points
            .iter_mut()
            .flatten()
            .for_each(|x| *x += Rational::from(random.pick(&[-1, 0, 0, 1])) >> 50u32);
        assert_one_result(&both(first, second));
    });
}

#[test]
fn arcs_of_one_circle_have_the_graph_that_algebra_gives() {
    for_most_cases(40, &[("algebra was needed", 10)], |random| {
        let (centre, radius) = ([0; 2].map(|_| 10.0 * random.double()), 2.0 + random.double());
        let arc = |from: f64, angle: f64| {
            let at = |turn: f64, reach: f64| {
                vec![exact(centre[0] + reach * turn.cos()), exact(centre[1] + reach * turn.sin())]
            };
            let weight = (angle / 2.0).cos();
            let points =
                vec![at(from, radius), at(from + angle / 2.0, radius / weight), at(from + angle, radius)];
            Spline { weights: [1.0, weight, 1.0].map(exact).into(), ..Spline::bezier(points) }
        };
        let (from, overlap) = (3.0 * random.double(), random.pick(&[1.7, 0.6, 1e-3, 1e-7, 1e-11, 1e-15]));
        let graph =
            assert_one_result(&both(arc(from, 2.0), arc(from + 2.0 - overlap, 1.5 + random.double())));
        if graph.tiers().exact_pairs > 0 {
            skip("algebra was needed");
        }
    });
}

#[test]
fn a_rounded_copy_of_high_degree_needs_no_algebra() {
    for_cases(6, |random| {
        let degree = random.pick(&[5, 9, 15]);
        let first = original(random, 2, degree, 8);
        let graph = both(first.clone(), rounded(first, random)).topology(&Options::new(), &CONTEXT).unwrap();
        assert_eq!(graph.tiers().exact_pairs, 0);
        assert!(of_kind(&graph, Kinds::CROSSING).iter().all(|vertex| vertex.degree() == 4));
    });
}

#[test]
fn an_exact_copy_needs_no_algebra() {
    for_cases(20, |random| {
        let (degree, spans) = (random.count(1, 3), random.count(1, 3));
        let first = original(random, 2, degree, spans);
        let second = if random.one_in(2) { reversed(first.clone()) } else { first.clone() };
        let members = [first, second, original(random, 2, 3, 2)].map(Model::Spline);
        let graph = assert_one_result(&Model::Set(members.to_vec()).curve());
        assert_eq!((graph.tiers().exact_pairs, graph.tiers().exact_extremes), (0, 0));
        assert!(graph.edges().iter().all(|edge| edge.is_overlap() == (edge.members() == [0, 1])));
        assert_one_intersection(&members[0].curve(), &Model::Set(members[1..].to_vec()).curve());
    });
}

#[test]
fn a_span_that_is_not_proper_has_one_graph() {
    for text in [
        "[[0, 0], [1, 1], [1, 1]], \"weights\": [1, 1, 3]",
        "[[3, 3], [2, 2], [0, 0]]",
        "[[0, 0], [1, 0], [3, 0], [4, 0]], \"weights\": [5, 1, 1, 3]",
    ] {
        let graph = assert_one_result(&curve(&format!("{{\"type\": \"bezier\", \"points\": {text}}}")));
        assert_eq!((graph.vertices().len(), graph.edges().len()), (2, 1));
    }
}
