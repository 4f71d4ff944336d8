//! Two descriptions of one point set give one answer.

use acnode::{Context, Curve, Detail, Kinds, Options, Rational, Topology};

use crate::support::model::{Affine, Model, Spline};
use crate::support::outline::{Outline, assert_same_marks, marks};
use crate::support::random::{Random, for_cases};
use crate::support::*;

const SINGULAR: [Kinds; 2] = [Kinds::CUSP, Kinds::SINGULAR];
const GEOMETRIC: [Kinds; 3] = [Kinds::CUSP, Kinds::SINGULAR, Kinds::EXTREME];
const ALL: [Kinds; 7] =
    [Kinds::CUSP, Kinds::SINGULAR, Kinds::EXTREME, Kinds::END, Kinds::JOINT, Kinds::LIMIT, Kinds::FOLD];
const SUBSTITUTIONS: [&str; 8] =
    ["(1/t)", "(1-t)", "((t+1)/(t-1))", "((2*t-1)/(t+2))", "(t^2)", "(t+1/t)", "(t^3-t)", "(1/(1+t^2))"];

fn outline(model: &Model, compared: &[Kinds]) -> Outline {
    Outline::new(&topology(&model.curve()), compared)
}

fn any_model(random: &mut Random) -> (Model, usize) {
    let dimension = generate::dimension(random);
    (generate::model(random, dimension), dimension)
}

fn assert_same_graph(a: &Topology, b: &Topology) {
    let [first, second] = [a, b].map(|graph| marks(graph, &ALL, |v| v.kinds() != Kinds::AUXILIARY));
    assert_same_marks(first, second);
    Outline::new(a, &[]).assert_same(Outline::new(b, &[]));
}

fn assert_tiers_agree(model: &Model) {
    tiers::assert_one_result(&model.curve());
}

#[test]
fn filters_agree_with_exact_algebra_on_grids() {
    for_cases(150, |random| assert_tiers_agree(&any_model(random).0));
}

#[test]
fn filters_agree_with_exact_algebra_on_generic_doubles() {
    for_cases(20, |random| {
        let (dimension, degree) = (generate::dimension(random), random.count(2, 5));
        let count = degree + random.count(1, 5);
        let mut spline = generate::walk(random, dimension, degree, count);
        if random.one_in(2) {
            let bits = random.pick(&[0, 3, 30]);
            let mut weight = || Rational::from_f64(1.5 + random.double()).unwrap() << random.integer(0, bits);
            spline.weights.fill_with(&mut weight);
        }
        assert_tiers_agree(&Model::Spline(spline));
    });
}

#[test]
fn filters_agree_with_exact_algebra_next_to_degenerate_input() {
    for_cases(40, |random| {
        let size = Rational::from(1) >> random.pick(&[20u32, 35, 45, 50, 51, 70]);
        let mut nudged = || {
            let mut spline =
                if random.one_in(2) { generate::bezier(random, 2) } else { generate::nurbs(random, 2) };
            let index = random.count(0, spline.points.len() - 1);
            spline.points[index].iter_mut().for_each(|x| *x += size.clone() * random.integer(-1, 1));
            Model::Spline(spline)
        };
        assert_tiers_agree(&Model::Set(vec![nudged(), nudged()]));
    });
}

/// What CAD files hold: exact contacts, moved by a transformation that rounds.
#[test]
fn filters_agree_with_exact_algebra_on_rounded_contacts() {
    for_cases(30, |random| {
        let dimension = generate::dimension(random);
        let first = generate::nurbs(random, dimension);
        let second = match random.one_in(3) {
            true => first.with_knot(&(first.range()[0].clone() + Rational::from((1, 3)))),
            false => generate::bezier(random, dimension),
        };
        let (turn, offset) = (random.double(), random.pick(&[0.0, 1.0, 1e6, 1e12]) * random.double());
        let exact = |x: f64| Rational::from_f64(x).unwrap();
        let rounded = |mut spline: Spline| {
            for point in &mut spline.points {
                let [x, y] = [0, 1].map(|axis| point[axis].to_f64());
                (point[0], point[1]) = (exact(x - turn * y + offset), exact(turn * x + y));
            }
            spline.weights.iter_mut().for_each(|weight| *weight = exact(weight.to_f64() * 0.7));
            spline.knots.iter_mut().for_each(|knot| *knot = exact(knot.to_f64() * 0.1));
            Model::Spline(Spline { domain: None, ..spline })
        };
        assert_tiers_agree(&Model::Set(vec![rounded(first), rounded(second)]));
    });
}

#[test]
fn knots_one_ulp_apart_are_distinct() {
    for_cases(20, |random| {
        let mut spline = Spline::clamped(2, generate::grid_points(random, 2, 6));
        spline.knots[4] = Rational::from_f64(1f64.next_up()).unwrap();
        let model = Model::Spline(spline);
        assert_tiers_agree(&model);
        let graph = topology(&model.curve());
        let parameters =
            || graph.vertices().iter().flat_map(|v| v.parameters()).flat_map(|p| p.value().real());
        assert!([1.0, 1f64.next_up()].iter().all(|&knot| parameters().any(|t| t.to_f64() == knot)));
    });
}

#[test]
fn an_affine_map_moves_the_graph_along() {
    for_cases(100, |random| {
        let (model, dimension) = any_model(random);
        let map = generate::affine(random, dimension);
        outline(&model, &SINGULAR).mapped(&map).assert_same(outline(&model.mapped(&map), &SINGULAR));
    });
}

#[test]
fn extreme_scales_change_nothing() {
    for_cases(24, |random| {
        let (model, dimension) = any_model(random);
        let powers_of_two = [1000, -1000, -1070, 520, -530].map(|bits: i32| Rational::from(1) << bits);
        let factor = match random.one_in(3) {
            true => number(random.pick(&["1e300", "1e-300", "1e400", "1e-400"])),
            false => random.pick(&powers_of_two),
        };
        let scaled = model.mapped(&Affine::scaling(dimension, &factor));
        outline(&model, &ALL).without_points().assert_same(outline(&scaled, &ALL).without_points());
    });
}

#[test]
fn a_whole_curve_does_not_depend_on_its_parametrization() {
    for_cases(100, |random| {
        let dimension = generate::dimension(random);
        let formula = generate::whole_formula(random, dimension);
        let [plain, substituted] = ["t", random.pick(&SUBSTITUTIONS)]
            .map(|t| Outline::new(&topology(&curve(&formula.json_at(t).to_string())), &GEOMETRIC));
        plain.assert_same(substituted);
    });
}

#[test]
fn a_set_does_not_depend_on_how_a_whole_member_is_parametrized() {
    for_cases(60, |random| {
        let dimension = generate::dimension(random);
        let (formula, other) =
            (generate::whole_formula(random, dimension), generate::member(random, dimension));
        let [plain, substituted] = ["t", random.pick(&SUBSTITUTIONS)].map(|t| {
            let both = Curve::set([curve(&formula.json_at(t).to_string()), other.curve()]).unwrap();
            Outline::new(&topology(&both), &GEOMETRIC)
        });
        plain.assert_same(substituted);
    });
}

#[test]
fn inserting_a_knot_changes_nothing() {
    for_cases(80, |random| {
        let dimension = generate::dimension(random);
        let spline = generate::nurbs(random, dimension);
        let [from, to] = spline.range();
        let knot = (to - &from) * random.integer(1, 7) / 8u8 + from;
        let knot = if spline.knots.contains(&knot) { knot + Rational::from((1, 16)) } else { knot };
        let refined = outline(&Model::Spline(spline.with_knot(&knot)), &[]);
        outline(&Model::Spline(spline), &[])
            .without_multiplicities()
            .assert_same(refined.without_multiplicities());
    });
}

#[test]
fn a_periodic_spline_equals_its_unrolled_form() {
    for_cases(20, |random| {
        let spline = std::iter::repeat_with(|| generate::nurbs(random, 2)).find(|s| s.is_periodic).unwrap();
        outline(&Model::Spline(spline.unrolled()), &GEOMETRIC)
            .assert_same(outline(&Model::Spline(spline), &GEOMETRIC));
    });
}

#[test]
fn a_bezier_equals_its_elevation_and_its_formula() {
    for_cases(80, |random| {
        let dimension = generate::dimension(random);
        let bezier = generate::bezier(random, dimension);
        let graph = topology(&Model::Spline(bezier.clone()).curve());
        if let Some(elevated) = bezier.elevated() {
            assert_same_graph(&graph, &topology(&Model::Spline(elevated).curve()));
        }
        assert_same_graph(&graph, &topology(&Model::Formula(bezier.formula()).curve()));
    });
}

#[test]
fn a_bezier_keeps_its_graph_at_a_far_higher_degree() {
    for_cases(4, |random| {
        let bezier = generate::walk(random, 2, 7, 8);
        let both = [bezier.elevated_by(random.count(60, 120)), bezier];
        let [elevated, graph] = both.map(|bezier| topology(&Model::Spline(bezier).curve()));
        assert_same_graph(&graph, &elevated);
    });
}

#[test]
fn the_order_of_members_changes_nothing() {
    for_cases(60, |random| {
        let dimension = generate::dimension(random);
        let members = generate::members(random, dimension);
        let reversed = Model::Set(members.iter().rev().cloned().collect());
        assert_same_graph(&topology(&Model::Set(members).curve()), &topology(&reversed.curve()));
    });
}

fn json(curve: &Curve, context: &Context) -> String {
    curve.topology(&Options::new(), context).unwrap().to_json(Detail::default(), context).unwrap()
}

#[test]
fn one_thread_and_two_give_identical_output() {
    let mut parallel = Context::new();
    parallel.set_threads(2);
    for_cases(8, |random| {
        let mut members = generate::members(random, 2);
        members.push(Model::Spline(generate::walk(random, 2, 3, 600)));
        let curve = Model::Set(members).curve();
        assert!(json(&curve, &CONTEXT) == json(&curve, &parallel));
    });
}

#[test]
fn a_written_curve_reads_back_the_same() {
    for_cases(60, |random| {
        let original = any_model(random).0.curve();
        let text = original.to_json(&CONTEXT).unwrap();
        assert_eq!(curve(&text).to_json(&CONTEXT).unwrap(), text);
        assert_eq!(json(&curve(&text), &CONTEXT), json(&original, &CONTEXT));
    });
}
