//! Square-root curves as text, and counts that their graphs must agree with.

use acnode::{Curve, ErrorCode, Extended, Kinds, Rational, Real, Side, Topology};
use serde_json::json;

use super::model::{Affine, Model, Polynomial, Spline};
use super::outline::{Outline, assert_same_marks, marks};
use super::random::{Random, note};
use super::{CONTEXT, UNFILTERED, generate, of_kind, topology, topology_in};

/// Coordinates (a + b·s)/d, over one denominator.
#[derive(Clone)]
pub struct RootMap {
    pub rational: Vec<Polynomial>,
    pub radical: Vec<Polynomial>,
    pub denominator: Polynomial,
}

impl RootMap {
    pub fn random(random: &mut Random, dimension: usize) -> Self {
        let mut any = |highest: usize| match random.one_in(6) {
            true => Polynomial::new([0]),
            false => {
                let degree = random.count(0, highest);
                generate::polynomial(random, degree)
            }
        };
        let (rational, radical) =
            ((0..dimension).map(|_| any(3)).collect(), (0..dimension).map(|_| any(1)).collect());
        let degree = random.pick(&[0, 0, 1, 2, 2]);
        Self { rational, radical, denominator: generate::polynomial(random, degree) }
    }

    /// With expressions in place of t and s.
    pub fn texts(&self, t: &str, s: &str) -> Vec<String> {
        let text = |(a, b): (&Polynomial, &Polynomial)| {
            format!("({}+{}*{s})/{}", a.text(t), b.text(t), self.denominator.text(t))
        };
        self.rational.iter().zip(&self.radical).map(text).collect()
    }

    pub fn mapped(&self, map: &Affine) -> Self {
        let zero = Polynomial::new([0]);
        let combine = |parts: &[Polynomial], constant: &Polynomial| {
            let row = |row: &Vec<Rational>| {
                let terms = parts.iter().chain([constant]).zip(row);
                terms.fold(zero.clone(), |sum, (x, factor)| sum.plus(&x.scaled(factor)))
            };
            map.0.iter().map(row).collect()
        };
        let (rational, radical) = (combine(&self.rational, &self.denominator), combine(&self.radical, &zero));
        Self { rational, radical, denominator: self.denominator.clone() }
    }
}

/// `None` for an error with one of the codes.
pub fn curve_unless(file: serde_json::Value, codes: &[ErrorCode]) -> Option<Curve> {
    note(&file.to_string());
    match Curve::parse(file.to_string(), &CONTEXT) {
        Err(error) if codes.contains(&error.code()) => None,
        curve => Some(curve.unwrap()),
    }
}

/// `None` if the map is not birational.
pub fn hyperelliptic(p: &str, coordinates: &[String]) -> Option<Curve> {
    curve_unless(json!({"type": "hyperelliptic", "p": p, "coords": coordinates}), &[ErrorCode::NotBirational])
}

/// A birational one, with a p of degree 3 to 5 that may have square factors.
pub fn any_hyperelliptic(random: &mut Random, dimension: usize) -> (Polynomial, RootMap, Curve) {
    loop {
        let degree = random.count(3, 5);
        let (p, map) = (generate::polynomial(random, degree), RootMap::random(random, dimension));
        if let Some(curve) = hyperelliptic(&p.text("t"), &map.texts("t", "s")) {
            return (p, map, curve);
        }
    }
}

/// A hyperelliptic curve or an offset, perhaps in a set with another curve.
pub fn any_with_root(random: &mut Random, dimension: usize) -> Curve {
    let count = random.count(2, 4);
    let generator = Model::Spline(Spline::clamped(count.min(3) - 1, generate::grid_points(random, 2, count)));
    let (distance, side) = (Rational::from(random.pick(&[(1, 1), (1, 2), (3, 2)])), random.pick(&Side::ALL));
    let offset = generator.curve().offset(&distance, side, &CONTEXT);
    let own = match super::unless_refused(offset, ErrorCode::InvalidInput, "point") {
        Some(offset) if dimension == 2 && random.one_in(3) => offset,
        _ => any_hyperelliptic(random, dimension).2,
    };
    let curve = if random.one_in(4) {
        Curve::set([own, generate::member(random, dimension).curve()]).unwrap()
    } else {
        own
    };
    note(&curve.to_json(&CONTEXT).unwrap());
    curve
}

/// Crossings, cusps, isolated points, components and cycles.
pub fn counts(graph: &Topology) -> [usize; 5] {
    let [crossings, cusps, isolated] =
        [Kinds::CROSSING, Kinds::CUSP, Kinds::ISOLATED].map(|kind| of_kind(graph, kind).len());
    [crossings, cusps, isolated, graph.component_count(), graph.cycle_count()]
}

/// The graph, after checking that exact algebra alone gives it too, and so does the curve's own file.
pub fn confirmed(curve: &Curve) -> Topology {
    let graph = topology(curve);
    let again = Curve::parse(curve.to_json(&CONTEXT).unwrap(), &UNFILTERED).unwrap();
    let exact = topology_in(&again, &UNFILTERED);
    let compared = [Kinds::CUSP, Kinds::SINGULAR, Kinds::EXTREME, Kinds::END];
    let [first, second] =
        [&graph, &exact].map(|graph| marks(graph, &compared, |v| v.kinds() != Kinds::AUXILIARY));
    assert_same_marks(first, second);
    Outline::new(&graph, &[]).assert_same(Outline::new(&exact, &[]));
    graph
}

/// How many ranges of the given parameter have `t` inside them.
pub fn ranges_over(graph: &Topology, t: &Rational) -> usize {
    let t = Real::from(t.clone());
    let is_below = |end: &Extended| {
        end.finite().map_or(end.to_f64() < 0.0, |end| end.compare(&t, &CONTEXT).unwrap().is_lt())
    };
    graph
        .edges()
        .iter()
        .flat_map(|edge| edge.ranges())
        .filter(|range| is_below(range.from()) != is_below(range.to()))
        .count()
}

/// A fraction between −3 and 3 that is no root of a polynomial with small coefficients.
pub fn generic(random: &mut Random) -> Rational {
    Rational::from((2 * random.integer(-3000, 3000) + 1, 2018)) + Rational::from((1, 1_000_003))
}
