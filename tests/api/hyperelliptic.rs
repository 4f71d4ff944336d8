//! Images of s² = p(t), and rational curves over ℚ(√c).

use acnode::{Curve, DomainInterval, ErrorCode, Kinds, Rational, RootQuotient, Value};
use serde_json::json;

use crate::support::outline::{Outline, are_near};
use crate::support::random::{for_cases, for_most_cases, skip};
use crate::support::roots::*;
use crate::support::*;

const SINGULAR: [Kinds; 2] = [Kinds::CUSP, Kinds::SINGULAR];

fn given(p: &str, coordinates: &[&str]) -> Curve {
    curve(&json!({"type": "hyperelliptic", "p": p, "coords": coordinates}).to_string())
}

/// Example 1 of Alcázar, Caravantes, Díaz-Toca and Tsigaridas.
#[test]
fn the_papers_example_has_two_crossings_and_six_isolated_points() {
    let curve = given("-t^4+t^3+27t^2-25t-50", &["(t^4-t^3+t^2+5s-t)/(t^6+1)", "(t^4+t^3-t^2-5s+t)/(t^6+1)"]);
    let graph = confirmed(&curve);
    assert_eq!(counts(&graph), [2, 0, 6, 7, 3]);
    let crossings: Vec<Vec<f64>> =
        of_kind(&graph, Kinds::CROSSING).iter().map(|v| v.point().doubles().collect()).collect();
    assert!(crossings.iter().any(|point| are_near(point, &[-0.020361785625895, 0.386864151004092])));

    let model = topology(&curve.weierstrass(&CONTEXT).unwrap());
    assert_eq!(counts(&model), [0, 0, 0, 2, 2]);
    for t in [-5, -1, 2, 5] {
        assert_eq!(vertex_at(&model, &[t, 0]).parameters().next().unwrap().sheet(), 0);
    }
}

#[test]
fn coefficients_and_text_give_one_curve() {
    let list = |values: &[i32]| values.iter().map(|&c| Rational::from(c)).collect::<Vec<_>>();
    let quotient = |a, b| RootQuotient { rational: list(a), radical: list(b), denominator: list(&[2]) };
    let coordinates = [quotient(&[0, 2], &[]), quotient(&[1], &[0, 3])];
    let built = Curve::hyperelliptic(&list(&[0, -1, 0, 1]), &coordinates, &CONTEXT).unwrap();
    assert_eq!(built.to_json(&CONTEXT), given("t^3-t", &["t", "(1+3t*s)/2"]).to_json(&CONTEXT));
    let built = Curve::over_radicand(&3.into(), &coordinates, &CONTEXT).unwrap();
    let point: Vec<f64> = built.point_on_sheet(&2.into(), 0, &CONTEXT).unwrap().doubles().collect();
    assert!(are_near(&point, &[2.0, 0.5 + 3.0 * 3f64.sqrt()]));
}

#[test]
fn square_factors_give_nodes_cusps_and_isolated_points() {
    assert_eq!(counts(&confirmed(&given("t^2(t^3+1)", &["t", "s"]))), [1, 0, 0, 1, 1]);
    assert_eq!(counts(&confirmed(&given("t^3(1-t)(t^2+1)", &["t", "s"]))), [0, 1, 0, 1, 1]);
    assert_eq!(counts(&confirmed(&given("t^2(t^3-1)", &["t", "s"]))), [0, 0, 1, 2, 0]);
    assert_eq!(counts(&confirmed(&given("(t^2-2)^2", &["t", "s"]))), [2, 0, 0, 1, 1]);
    assert_eq!(counts(&confirmed(&given("-(t^2-2)^2", &["t", "s"]))), [0, 0, 2, 2, 0]);
    assert_eq!(counts(&confirmed(&given("-1-t^4", &["t", "s"]))), [0; 5]);
}

#[test]
fn places_at_infinity_and_base_points_may_be_finite() {
    let graph = confirmed(&given("t^4+1", &["1/(1+t^2)", "s/(1+t^2)^2+t/(1+t^2)"]));
    let node = vertex_at(&graph, &[0, 0]);
    assert!(node.degree() == 4 && node.parameters().all(|at| matches!(at.value(), Value::Infinity)));

    // At (0, 1) the first coordinate is 0/0, with the limit 0.
    let curve = given("t^3+1", &["(s-1)/t", "(s+1)/(t-2)"]);
    assert!(curve.point_on_sheet(&0.into(), 1, &CONTEXT).unwrap().doubles().eq([0.0, -1.0]));
    assert_refused(curve.point_on_sheet(&0.into(), -1, &CONTEXT), ErrorCode::InvalidArgument, "pole");
    assert_eq!(counts(&confirmed(&curve)), [0, 0, 1, 5, 0]);
}

#[test]
fn a_space_curve_may_have_only_improper_projections() {
    // Each pair of coordinates is kept by s ↦ −s, or by turning t by a third or a fifth.
    for flat in [["t^3", "t^5"], ["t^3", "s"], ["t^5", "s"]] {
        assert!(hyperelliptic("t^15+1", &flat.map(String::from)).is_none());
    }
    assert_eq!(counts(&confirmed(&given("t^15+1", &["t^3", "t^5", "s"]))), [0, 2, 0, 1, 0]);
    let curve = given("-(t^2-1)(t^2-4)(t^2-9)", &["t^2", "s(4t^2-25)", "t(4t^2-25)"]);
    assert_eq!(vertex_at(&confirmed(&curve), &[number("25/4"), 0.into(), 0.into()]).degree(), 8);
}

#[test]
fn a_point_gives_its_places() {
    let curve = given("t^3+1", &["t^2-t", "s(t^2-t)"]);
    let places = |point: [i32; 2]| {
        let found = curve.places(&point.map(Rational::from), &CONTEXT).unwrap();
        let mut found: Vec<_> =
            found.iter().map(|at| (at.value().real().unwrap().to_f64() as i32, at.sheet())).collect();
        found.sort_unstable();
        found
    };
    assert_eq!(places([0, 0]), [(0, -1), (0, 1), (1, -1), (1, 1)]);
    assert_eq!((places([2, -6]), places([2, 0]), places([2, 1])), (vec![(2, -1)], vec![(-1, 0)], vec![]));
}

#[test]
fn what_has_no_answer_is_named() {
    let parse = |p: &str, x: &str| {
        Curve::parse(json!({"type": "hyperelliptic", "p": p, "coords": ["t", x]}).to_string(), &CONTEXT)
    };
    assert_refused(parse("t^3-t", "t^2"), ErrorCode::NotBirational, "more than once");
    assert_refused(parse("0", "s"), ErrorCode::InvalidInput, "p is zero");
    assert_refused(parse("1/t", "s"), ErrorCode::InvalidInput, "polynomial");
    assert_refused(parse("t^3-t", "1/(s^2-t^3+t)"), ErrorCode::InvalidInput, "zero");
    let oval = given("1-t^4", &["t", "s"]);
    assert_refused(oval.hull(&CONTEXT), ErrorCode::Unsupported, "square root");
    assert_refused(curve("t, t^2").weierstrass(&CONTEXT), ErrorCode::Unsupported, "hyperelliptic");
}

/// On a conic, t and s are rational in one parameter, and the graph comes from other code.
#[test]
fn images_of_conics_agree_with_rational_curves() {
    const CONICS: [[&str; 3]; 5] = [
        ["t", "(t^2)", "t"],
        ["1-t^2", "(2t/(1+t^2))", "((1-t^2)/(1+t^2))"],
        ["1+t^2", "((t^2-1)/(2t))", "((t^2+1)/(2t))"],
        ["t^2-1", "((t^2+1)/(2t))", "((t^2-1)/(2t))"],
        ["t^2(t+1)", "(t^2-1)", "(t^3-t)"],
    ];
    for_cases(60, |random| {
        let (dimension, [p, t, s]) = (generate::dimension(random), random.pick(&CONICS));
        let map = RootMap::random(random, dimension);
        let rational = curve(&map.texts(t, s).join(", "));
        let expected = topology(&rational);
        let is_proper = !expected.edges().is_empty() && expected.proper_curves().is_empty();
        let found = hyperelliptic(p, &map.texts("t", "s"));
        assert_eq!(found.is_some(), is_proper, "birational");
        if let Some(found) = found {
            let compared = [Kinds::CUSP, Kinds::SINGULAR, Kinds::EXTREME];
            Outline::new(&topology(&found), &compared).assert_same(Outline::new(&expected, &compared));
            if random.one_in(3) {
                let both = topology(&Curve::set([found, rational]).unwrap());
                assert!(both.edges().iter().all(|edge| edge.members() == [0, 1]));
                assert_eq!(counts(&both), counts(&expected));
            }
        }
    });
}

#[test]
fn a_parameter_lies_on_two_edges_where_p_is_positive() {
    for_cases(30, |random| {
        let dimension = generate::dimension(random);
        let (p, _, curve) = any_hyperelliptic(random, dimension);
        let graph = confirmed(&curve);
        for t in (0..10).map(|_| generic(random)) {
            assert_eq!(ranges_over(&graph, &t), if p.at(&t) > 0 { 2 } else { 0 }, "at {t}");
        }
    });
}

#[test]
fn affine_maps_and_changes_of_the_parameter_keep_the_shape() {
    for_cases(25, |random| {
        let dimension = generate::dimension(random);
        let (p, map, curve) = any_hyperelliptic(random, dimension);
        let affine = generate::affine(random, dimension);
        let [top, bottom] = random.pick(&[["t", "1"], ["1", "t"], ["(t+1)", "(t-1)"], ["(2t-1)", "(t+2)"]]);
        let t = format!("({top}/{bottom})");
        let other = hyperelliptic(
            &format!("{}*{bottom}^6", p.text(&t)),
            &map.mapped(&affine).texts(&t, &format!("(s/{bottom}^3)")),
        );
        let expected = Outline::new(&topology(&curve), &SINGULAR).mapped(&affine);
        Outline::new(&topology(&other.unwrap()), &SINGULAR).assert_same(expected);
    });
}

#[test]
fn boxes_domains_and_intersections_agree_with_the_whole_graph() {
    for_cases(20, |random| {
        let (p, _, curve) = any_hyperelliptic(random, 2);
        let (graph, sides) = (
            topology(&curve),
            [0, 1].map(|_| [random.integer(-3, 0), random.integer(1, 3)].map(Rational::from)),
        );
        let inner = |graph: &acnode::Topology| {
            let is_inside = |(axis, [lo, hi]): (usize, &[Rational; 2]), point: &acnode::Point| {
                let order =
                    |side: &Rational| point.coordinate(axis).compare(&side.clone().into(), &CONTEXT).unwrap();
                order(lo).is_gt() && order(hi).is_lt()
            };
            let special = graph.vertices().iter().filter(|vertex| vertex.degree() != 2);
            special
                .filter(|vertex| sides.iter().enumerate().all(|side| is_inside(side, vertex.point())))
                .count()
        };
        assert_eq!(inner(&clipped(&curve, &sides)), inner(&graph));
        assert_eq!(of_kind(&self_intersections(&curve), Kinds::CROSSING).len(), counts(&graph)[0]);

        let part = topology(&curve.with_domain(&[DomainInterval::new(-1, 2)], &CONTEXT).unwrap());
        for t in (0..10).map(|_| generic(random)) {
            assert_eq!(ranges_over(&part, &t), if p.at(&t) > 0 && t > -1 && t < 2 { 2 } else { 0 }, "at {t}");
        }

        let other = generate::member(random, 2).curve();
        let (both, meeting) =
            (topology(&Curve::set([curve.clone(), other.clone()]).unwrap()), intersections(&curve, &other));
        if meeting.edges().is_empty() {
            assert_eq!(
                meeting.vertices().len(),
                both.vertices().iter().filter(|v| v.members() == [0, 1]).count()
            );
        }
    });
}

/// The substitution t ↦ t + √c changes the formula, and no point.
#[test]
fn curves_over_a_radicand_agree_with_rational_ones() {
    for_most_cases(40, &[("not proper", 30)], |random| {
        let dimension = generate::dimension(random);
        let formula = generate::whole_formula(random, dimension);
        let expected = topology(&model::Model::Formula(formula.clone()).curve());
        let mut file = formula.json_at(random.pick(&["(t+r)", "(r*t)", "((t-r)/(t+1))"]));
        file["radicand"] = json!(random.pick(&[2, 3, 12, 9]));
        let is_proper = expected.proper_curves().is_empty() && !expected.edges().is_empty();
        if let Some(found) = curve_unless(file, if is_proper { &[] } else { &[ErrorCode::Unsupported] }) {
            Outline::new(&confirmed(&found), &SINGULAR).assert_same(Outline::new(&expected, &SINGULAR));
        } else {
            skip("not proper");
        }
    });
}
