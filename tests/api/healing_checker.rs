//! Checks a healed drawing against its input. It reads both as curve files, and has its own geometry.

use std::f64::consts::PI;

use acnode::{Curve, Healing, Rational, RepairKind};
use serde_json::Value;

use crate::support::*;

pub type Xy = [f64; 2];

/// A member as a function of its parameter.
struct Trace {
    file: Value,
    points: Vec<Xy>,
    weights: Vec<f64>,
    knots: Vec<f64>,
    bulges: Vec<f64>,
    range: [f64; 2],
}

fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().into_iter().flatten().map(|x| x.as_f64().unwrap()).collect()
}

pub fn gap(a: Xy, b: Xy) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// The point at a share of an arc's angle.
pub fn on_arc([p, q]: [Xy; 2], bulge: f64, share: f64) -> Xy {
    let half = 2.0 * bulge.atan();
    let size = if bulge == 0.0 { share } else { (share * half).sin() / half.sin() };
    let (sine, cosine) = ((share - 1.0) * half).sin_cos();
    let [x, y] = [q[0] - p[0], q[1] - p[1]];
    [p[0] + size * (x * cosine - y * sine), p[1] + size * (x * sine + y * cosine)]
}

impl Trace {
    fn new(member: &Curve) -> Self {
        let file: Value = serde_json::from_str(&member.to_json(&CONTEXT).unwrap()).unwrap();
        let mut points: Vec<Xy> =
            file["points"].as_array().unwrap().iter().map(|p| numbers(p).try_into().unwrap()).collect();
        points.extend((file["closed"] == true).then(|| points[0]));
        let (count, mut weights, mut knots) =
            (points.len(), numbers(&file["weights"]), numbers(&file["knots"]));
        weights.resize(count, 1.0);
        if file["type"] == "bezier" {
            knots = (0..2 * count).map(|i| f64::from(i >= count)).collect();
        }
        let mut bulges: Vec<f64> =
            file["bulge"].as_f64().into_iter().chain(numbers(&file["bulges"])).collect();
        bulges.resize(count, 0.0);
        let range = if knots.is_empty() {
            [0.0, (count - 1) as f64]
        } else {
            [knots[knots.len() - count - 1], knots[count]]
        };
        Self { file, points, weights, knots, bulges, range }
    }

    fn at(&self, t: f64) -> Xy {
        let count = self.points.len();
        if self.knots.is_empty() {
            let side = (t as usize).min(count - 2);
            let (bulge, u) = (self.bulges[side], 1.0 - 2.0 * (t - side as f64));
            let share = 0.5 - 0.5 * if bulge == 0.0 { u } else { (bulge * u).atan() / bulge.atan() };
            return on_arc([self.points[side], self.points[side + 1]], bulge, share);
        }
        let (degree, knots) = (self.knots.len() - count - 1, &self.knots);
        let span = (degree..count).rfind(|&i| knots[i] <= t && knots[i] < knots[i + 1]).unwrap_or(degree);
        let weighted = |i: usize| [self.points[i][0], self.points[i][1], 1.0].map(|x| x * self.weights[i]);
        let mut row: Vec<[f64; 3]> = (span - degree..=span).map(weighted).collect();
        for level in 1..=degree {
            for j in (level..=degree).rev() {
                let (low, high) = (knots[span - degree + j], knots[span + 1 + j - level]);
                let share = (t - low) / (high - low);
                row[j] = [0, 1, 2].map(|k| (1.0 - share) * row[j - 1][k] + share * row[j][k]);
            }
        }
        [row[degree][0] / row[degree][2], row[degree][1] / row[degree][2]]
    }

    fn samples(&self, [from, to]: [f64; 2], each: usize) -> impl Iterator<Item = (f64, Xy)> {
        let count = each * self.points.len();
        (0..=count)
            .map(move |i| (from + (to - from) * i as f64 / count as f64).min(to))
            .map(|t| (t, self.at(t)))
    }

    /// Searches around each sample whose neighbours leave room for a point that near.
    fn comes_within(&self, samples: &[(f64, Xy)], point: Xy, bound: f64) -> bool {
        samples
            .windows(2)
            .filter(|pair| gap(pair[0].1, point) <= bound + 2.0 * gap(pair[0].1, pair[1].1))
            .any(|pair| {
                let (mut low, mut high) = (pair[0].0, pair[1].0);
                (0..90).any(|_| {
                    let [a, b] = [0.382, 0.618].map(|share| low + (high - low) * share);
                    let gaps = [a, b].map(|t| gap(self.at(t), point));
                    if gaps[0] < gaps[1] {
                        high = b
                    } else {
                        low = a
                    }
                    gaps[0].min(gaps[1]) <= bound
                })
            })
    }

    fn is_circular(&self) -> bool {
        self.knots.is_empty() || self.points.len() <= 2
    }
}

/// Heals the drawing, and checks the bound on the move both ways, the sources and the kinds of the members.
pub fn checked_healing(input: &Curve, tolerance: f64) -> Healing {
    let healing = input.healed(&Rational::from_f64(tolerance).unwrap(), &CONTEXT).unwrap();
    assert!(healing.largest_move() <= 4.0 * tolerance, "a move of {}", healing.largest_move());
    let [given, healed] =
        [input, healing.curve()].map(|curve| curve.members().iter().map(Trace::new).collect::<Vec<_>>());
    let size =
        given.iter().flat_map(|trace| trace.points.as_flattened()).fold(0.0, |all: f64, x| all.max(x.abs()));
    let bound = healing.largest_move() + 4.0 * PI * size * 1e-14;

    assert_eq!(healed.len(), healing.sources().len());
    assert!(healing.sources().is_sorted_by_key(|source| source.member));
    for (own, source) in healed.iter().zip(healing.sources()) {
        let origin = &given[source.member];
        assert!(!source.is_unchanged || own.file == origin.file, "{source:?}");
        assert!(own.is_circular() || !origin.is_circular(), "{} came from a line or an arc", own.file);
        let samples: Vec<_> = origin.samples(source.range, 12).collect();
        for (_, point) in own.samples(own.range, 3) {
            assert!(
                origin.comes_within(&samples, point, bound),
                "{point:?} is not within {bound} of {source:?}"
            );
        }
    }
    let samples: Vec<Vec<_>> = healed.iter().map(|trace| trace.samples(trace.range, 12).collect()).collect();
    let specks: Vec<_> = healing.repairs().iter().filter(|repair| repair.kind == RepairKind::Speck).collect();
    for (_, point) in given.iter().flat_map(|trace| trace.samples(trace.range, 3)) {
        let is_kept =
            healed.iter().zip(&samples).any(|(trace, samples)| trace.comes_within(samples, point, bound));
        assert!(
            is_kept || specks.iter().any(|speck| gap(speck.point, point) <= 1.5 * tolerance),
            "{point:?} is lost"
        );
    }
    healing
}
