//! Where two algorithms answer one question, they agree.

use acnode::{Curve, Kinds, Options, Rational, Topology};

use crate::support::model::{Formula, Model};
use crate::support::outline::Outline;
use crate::support::random::{for_cases, for_most_cases, skip};
use crate::support::*;

#[test]
fn a_curve_has_the_graph_of_its_equation() {
    for_most_cases(100, &[("a point", 10)], |random| {
        let given = Model::Formula(generate::whole_formula(random, 2)).curve();
        let graph = topology(&given);
        if graph.edges().is_empty() {
            return skip("a point");
        }
        let implicit = given.implicitize(&CONTEXT).unwrap();
        let again = implicit.parametrize(&CONTEXT).unwrap();
        let geometric = [Kinds::CUSP, Kinds::SINGULAR, Kinds::EXTREME];
        Outline::new(&graph, &geometric)
            .assert_same(Outline::new(&topology(again.curve().unwrap()), &geometric));
        let shape = |graph: &Topology| (graph.component_count(), graph.cycle_count());
        assert_eq!(shape(&graph), shape(&implicit.topology(&Options::new(), &CONTEXT).unwrap()));
    });
}

/// Vertices less edges, which no subdivision changes.
fn characteristic(graph: &Topology) -> isize {
    graph.vertices().len() as isize - graph.edges().len() as isize
}

/// The curve as seen along the direction that has this shear.
fn shadow(formula: &Formula, shear: [f64; 2]) -> Curve {
    let [z, rest] = [&formula.numerators[2..], &formula.numerators[..2]];
    let sheared =
        rest.iter().zip(shear).map(|(x, by)| x.plus(&z[0].scaled(&Rational::from_f64(by).unwrap())));
    Model::Formula(Formula { numerators: sheared.collect(), ..formula.clone() }).curve()
}

#[test]
fn a_projection_has_the_graph_in_space_with_its_apparent_crossings_glued() {
    for_cases(100, |random| {
        let traced = Some(vec![["-inf".into(), "inf".into()]]);
        let formula = match random.one_in(2) {
            true => generate::bezier(random, 3).formula(),
            false => Formula { domain: traced, ..generate::whole_formula(random, 3) },
        };
        let view = Model::Formula(formula.clone()).curve().view(&Options::new(), &CONTEXT).unwrap();
        let flat = topology(&shadow(&formula, view.shear()));
        let crossings = |graph| of_kind(graph, Kinds::CROSSING).len();
        assert_eq!(crossings(&flat), crossings(view.topology()) + view.crossings().len());
        assert_eq!(characteristic(&flat), characteristic(view.topology()) - view.crossings().len() as isize);
    });
}

#[test]
fn filters_agree_with_exact_algebra_on_whole_curves_of_higher_degree() {
    for_cases(30, |random| {
        let degree = random.count(5, 14);
        // It plants cusps, crossings or isolated points at the origin.
        let (factor, power) = (random.count(0, 2), random.count(1, 2));
        let planted = generate::polynomial(random, factor).power(power);
        let numerators =
            [0, 1].map(|drop| generate::polynomial(random, degree - drop).times(&planted)).into();
        let denominator = generate::polynomial(random, degree * usize::from(degree % 2 == 0));
        let curve = Model::Formula(Formula { numerators, denominator, domain: None }).curve();
        let [quick, exact] = [&CONTEXT, &UNFILTERED].map(|context| topology_in(&curve, context));
        let kinds = [Kinds::CUSP, Kinds::SINGULAR, Kinds::EXTREME];
        Outline::new(&quick, &kinds).assert_same(Outline::new(&exact, &kinds));
    });
}

#[test]
fn mirrored_sheets_give_the_graph_that_they_give_along_the_axes() {
    for_cases(40, |random| {
        let [p, a, b, c, d] = [5, 3, 3, 1, 2].map(|most| {
            let degree = random.count(0, most);
            generate::polynomial(random, degree).text("t")
        });
        let (x, y) = (format!("({a})/({d})"), format!("({b} + ({c})*s)/({d})"));
        let graphs = [[x.clone(), y.clone()], [format!("{x} + {y}"), format!("{x} - 2*{y}")]].map(|coords| {
            let file = serde_json::json!({ "type": "hyperelliptic", "p": p, "coords": coords }).to_string();
            random::note(&file);
            let graph =
                Curve::parse(file, &CONTEXT).and_then(|curve| curve.topology(&Options::new(), &CONTEXT));
            let counts = |graph: Topology| {
                let kinds =
                    [Kinds::CROSSING, Kinds::CUSP, Kinds::ISOLATED].map(|kind| of_kind(&graph, kind).len());
                (graph.component_count(), graph.cycle_count(), kinds)
            };
            graph.map(counts).map_err(|error| error.code())
        });
        assert_eq!(graphs[0], graphs[1]);
    });
}
