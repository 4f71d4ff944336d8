//! Whether segments meet anywhere but at shared ends, by subdivision in integers.

use std::cmp::Ordering;

use acnode::{Curve, Integer, Options, Rational};
use serde_json::json;

use super::model::{Piece, Point};
use crate::support::CONTEXT;

/// Halvings before a pair is left to the exact intersection, as cusps and tangencies need.
const DEPTH: usize = 14;

/// Weighted coordinates, and a positive weight.
type Exact = [Integer; 3];

#[derive(Clone)]
struct Part {
    points: Vec<Exact>,
    /// At each end, the name of a point that it may share with another part.
    names: [Option<[u64; 2]>; 2],
}

fn fraction(x: f64) -> Rational {
    Rational::from_f64(x).unwrap()
}

fn cleared(rows: Vec<[Rational; 3]>) -> Vec<Exact> {
    let common = rows.iter().flatten().fold(Integer::from(1), |common, x| common.lcm(x.denom()));
    rows.into_iter().map(|row| row.map(|x| (x * &common).into_numer_denom().0)).collect()
}

fn side(a: &Exact, b: &Exact, c: &Exact) -> Ordering {
    let minor = |i: usize, j: usize| Integer::from(&a[i] * &b[j]) - &a[j] * &b[i];
    (minor(1, 2) * &c[0] + minor(2, 0) * &c[1] + minor(0, 1) * &c[2]).cmp0()
}

fn along(axis: usize, a: &Exact, b: &Exact) -> Ordering {
    Integer::from(&a[axis] * &b[2]).cmp(&Integer::from(&b[axis] * &a[2]))
}

fn order(a: &Exact, b: &Exact) -> Ordering {
    along(0, a, b).then_with(|| along(1, a, b))
}

impl Part {
    fn of(piece: &Piece) -> Self {
        let weighted = |p: Point, w: Rational| [fraction(p[0]) * &w, fraction(p[1]) * &w, w];
        let weight = |i: usize| fraction(piece.weights.as_ref().map_or(1.0, |weights| weights[i]));
        let mut rows: Vec<_> =
            piece.points.iter().enumerate().map(|(i, &p)| weighted(p, weight(i))).collect();
        if let Some(b) = piece.bulge.map(fraction) {
            let (less, more): (Rational, Rational) = (1 - b.clone().square(), 1 + b.clone().square());
            let (p, q) = (&rows[0], &rows[1]);
            let middle = |i: usize| Rational::from(&p[i] + &q[i]) * &less / 2;
            let step = |i: usize| Rational::from(&q[i] - &p[i]) * &b;
            let apex: [Rational; 3] = [middle(0) + step(1), middle(1) - step(0), less.clone()];
            rows.insert(1, apex.map(|x| x / &more));
        }
        Self { points: cleared(rows), names: piece.ends().map(|end| Some(end.map(|x| (x + 0.0).to_bits()))) }
    }

    fn halves(&self, name: Option<[u64; 2]>) -> [Self; 2] {
        let (mut row, mut left, mut right) = (self.points.clone(), Vec::new(), Vec::new());
        while let Some(last) = row.last() {
            left.push(row[0].clone().map(|x| x << row.len()));
            right.insert(0, last.clone().map(|x| x << row.len()));
            row = row
                .windows(2)
                .map(|pair| [0, 1, 2].map(|i| Integer::from(&pair[0][i] + &pair[1][i])))
                .collect();
        }
        [
            Self { points: left, names: [self.names[0], name] },
            Self { points: right, names: [name, self.names[1]] },
        ]
    }

    fn has_hull(&self) -> bool {
        self.points.iter().all(|point| point[2] > 0)
    }

    fn end(&self, side: usize) -> &Exact {
        &self.points[side * (self.points.len() - 1)]
    }

    /// Where it may meet a line that it does not cross: at its ends, unless it lies all on it.
    fn contacts(&self, sides: &[Ordering]) -> Vec<[&Exact; 2]> {
        if sides.iter().all(|side| side.is_eq()) {
            let all = self.points.iter();
            return vec![[
                all.clone().min_by(|a, b| order(a, b)).unwrap(),
                all.max_by(|a, b| order(a, b)).unwrap(),
            ]];
        }
        (0..2).filter(|end| sides[end * (sides.len() - 1)].is_eq()).map(|end| [self.end(end); 2]).collect()
    }

    /// Whether a line through two control points has the parts on its two sides, touching only at named ends.
    fn is_beside(&self, other: &Self) -> bool {
        let is_shared = |point: &Exact| {
            let is_named = |i: usize| self.names[i].is_some() && other.names.contains(&self.names[i]);
            (0..2).any(|i| is_named(i) && order(self.end(i), point).is_eq())
        };
        let separates = |a: &Exact, b: &Exact| {
            let [own, others] =
                [self, other].map(|part| part.points.iter().map(|c| side(a, b, c)).collect::<Vec<_>>());
            let is_between = [Ordering::Less, Ordering::Greater]
                .iter()
                .any(|way| !own.contains(way) && !others.contains(&way.reverse()));
            let is_harmless = |p: &[&Exact; 2], q: &[&Exact; 2]| {
                let (from, to) = (
                    std::cmp::max_by(p[0], q[0], |a, b| order(a, b)),
                    std::cmp::min_by(p[1], q[1], |a, b| order(a, b)),
                );
                order(from, to).is_gt() || (order(from, to).is_eq() && is_shared(from))
            };
            is_between
                && self
                    .contacts(&own)
                    .iter()
                    .all(|p| other.contacts(&others).iter().all(|q| is_harmless(p, q)))
        };
        // Lines along the axes pass through a point at infinity.
        let axes = [[1, 0, 0], [0, 1, 0]].map(|point| point.map(Integer::from));
        let all: Vec<&Exact> = self.points.iter().chain(&other.points).collect();
        all.iter().any(|a| axes.iter().any(|axis| separates(a, axis)))
            || (1..all.len())
                .any(|i| all[..i].iter().any(|a| order(a, all[i]).is_ne() && separates(a, all[i])))
    }

    fn is_apart(&self, other: &Self, depth: usize) -> bool {
        (self.has_hull() && other.has_hull() && self.is_beside(other))
            || (depth < DEPTH && self.halves(None).iter().all(|half| other.is_apart(half, depth + 1)))
    }

    /// A Bézier whose control points are in order on one axis is simple.
    fn is_simple(&self, depth: usize) -> bool {
        let advances = |axis: usize| {
            let way = along(axis, self.end(0), self.end(1));
            way.is_ne() && self.points.windows(2).all(|pair| along(axis, &pair[0], &pair[1]) != way.reverse())
        };
        (self.has_hull() && (0..2).any(advances)) || {
            let [first, second] = self.halves(Some([u64::MAX, depth as u64]));
            depth < DEPTH
                && first.is_simple(depth + 1)
                && second.is_simple(depth + 1)
                && first.is_apart(&second, depth)
        }
    }
}

/// The library's exact graph decides, which its rounding consults only in doubt.
fn assert_apart_exactly(pieces: &[&Piece]) {
    let text =
        json!({"type": "set", "curves": pieces.iter().map(|own| own.json()).collect::<Vec<_>>()}).to_string();
    let graph = Curve::parse(&text, &CONTEXT).unwrap().self_intersections(&Options::new(), &CONTEXT).unwrap();
    let is_end = |t: &acnode::Real| {
        [0, 1].iter().any(|&end| t.compare(&Rational::from(end).into(), &CONTEXT).unwrap().is_eq())
    };
    let mut parameters = graph.vertices().iter().flat_map(|vertex| vertex.parameters());
    assert!(
        graph.edges().is_empty() && parameters.all(|own| own.value().real().is_some_and(is_end)),
        "these meet: {text}"
    );
}

/// Gives the number of tests that subdivision could not decide.
pub fn assert_no_crossings(pieces: &[Piece]) -> usize {
    let parts: Vec<Part> = pieces.iter().map(Part::of).collect();
    let bounds = |piece: &Piece| {
        let points: Vec<Point> = piece.rows().iter().flatten().map(|[x, y, w]| [x / w, y / w]).collect();
        let slack = 1e-9 * points.as_flattened().iter().fold(0.0, |most: f64, x| x.abs().max(most));
        [0, 1].map(|i| {
            points.iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[lo, hi], p| {
                [lo.min(p[i] - slack), hi.max(p[i] + slack)]
            })
        })
    };
    let (boxes, mut undecided): (Vec<_>, _) = (pieces.iter().map(bounds).collect(), 0);
    for i in 0..pieces.len() {
        if !parts[i].is_simple(0) {
            assert_apart_exactly(&[&pieces[i]]);
            undecided += 1;
        }
        for j in (0..i)
            .filter(|&j| (0..2).all(|k| boxes[i][k][0] <= boxes[j][k][1] && boxes[j][k][0] <= boxes[i][k][1]))
        {
            if !parts[i].is_apart(&parts[j], 0) {
                assert_apart_exactly(&[&pieces[i], &pieces[j]]);
                undecided += 1;
            }
        }
    }
    undecided
}

#[test]
fn the_checker_tells_a_touch_at_ends_from_a_crossing_by_one_unit() {
    let bow = Piece { points: vec![[0.0, 0.0], [1.0, 0.0], [2.0, 1.0]], weights: None, bulge: None };
    assert_eq!(assert_no_crossings(&[bow.clone(), Piece::line([0.0, 0.0], [2.0, 0.0])]), 0);
    for line in [Piece::line([0.0, 0.0], [2.0, 1e-300]), Piece::line([1.0, 0.25], [1.0, -1.0])] {
        assert!(std::panic::catch_unwind(|| assert_no_crossings(&[bow.clone(), line])).is_err());
    }
}
