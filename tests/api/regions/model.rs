//! Outlines as plain numbers, and what they enclose.

use std::f64::consts::TAU;

use acnode::{ContourSegment, Curve};
use serde_json::json;

use crate::support::curve;
use crate::support::random::Random;

pub type Point = [f64; 2];

/// Weighted coordinates, and the weight.
pub type Row = Vec<[f64; 3]>;

/// An arc if it has a bulge, and otherwise a Bézier.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub points: Vec<Point>,
    pub weights: Option<Vec<f64>>,
    pub bulge: Option<f64>,
}

/// Closed loops, one after the other. Piece i is member i of its curve.
#[derive(Clone, Debug, Default)]
pub struct Outline(pub Vec<Piece>);

pub fn distance(p: Point, q: Point) -> f64 {
    (p[0] - q[0]).hypot(p[1] - q[1])
}

fn split(row: &Row, t: f64) -> [Row; 2] {
    let (mut row, mut left, mut right) = (row.clone(), Vec::new(), Vec::new());
    while let Some(&last) = row.last() {
        left.push(row[0]);
        right.insert(0, last);
        row = row.windows(2).map(|pair| [0, 1, 2].map(|i| (1.0 - t) * pair[0][i] + t * pair[1][i])).collect();
    }
    [left, right]
}

fn plain([x, y, w]: [f64; 3]) -> Point {
    [x / w, y / w]
}

impl From<&ContourSegment> for Piece {
    fn from(segment: &ContourSegment) -> Self {
        Self {
            points: segment.points().into(),
            weights: segment.weights().map(Into::into),
            bulge: segment.bulge(),
        }
    }
}

impl Piece {
    pub fn line(from: Point, to: Point) -> Self {
        Self { points: vec![from, to], weights: None, bulge: None }
    }

    pub fn ends(&self) -> [Point; 2] {
        [self.points[0], self.points[self.points.len() - 1]]
    }

    pub fn reversed(&self) -> Self {
        Self {
            points: self.points.iter().rev().copied().collect(),
            weights: self.weights.as_ref().map(|weights| weights.iter().rev().copied().collect()),
            bulge: self.bulge.map(|bulge| -bulge),
        }
    }

    /// An arc has the weights 1, (1 − b²)/(1 + b²), 1, of which the second need not be positive.
    fn row(&self) -> Row {
        if let (Some(b), &[p, q]) = (self.bulge, &self.points[..]) {
            let (weight, height) = ((1.0 - b * b) / (1.0 + b * b), b / (1.0 + b * b));
            let middle = [0, 1].map(|i| weight * p[i].midpoint(q[i]));
            let apex = [middle[0] + height * (q[1] - p[1]), middle[1] - height * (q[0] - p[0]), weight];
            return vec![[p[0], p[1], 1.0], apex, [q[0], q[1], 1.0]];
        }
        let weight = |i: usize| self.weights.as_ref().map_or(1.0, |weights| weights[i]);
        self.points.iter().enumerate().map(|(i, p)| [p[0] * weight(i), p[1] * weight(i), weight(i)]).collect()
    }

    /// With positive weights.
    pub fn rows(&self) -> Vec<Row> {
        let is_wide = self.bulge.is_some_and(|bulge| bulge.abs() > 0.5);
        if is_wide { self.cut(0.5).iter().flat_map(Self::rows).collect() } else { vec![self.row()] }
    }

    pub fn at(&self, t: f64) -> Point {
        let (Some(b), [p, q]) = (self.bulge, self.ends()) else { return plain(split(&self.row(), t)[1][0]) };
        // By angles, since the weights of a large arc cancel.
        let (whole, part) = (2.0 * b.atan(), b.atan() + (b * (2.0 * t - 1.0)).atan());
        let (share, (sin, cos)) = (part.sin() * (b + 1.0 / b) / 2.0, (part - whole).sin_cos());
        let [x, y] = [q[0] - p[0], q[1] - p[1]].map(|step| step * share);
        [p[0] + cos * x - sin * y, p[1] + sin * x + cos * y]
    }

    /// In two, with the usual roundings.
    pub fn cut(&self, t: f64) -> [Self; 2] {
        let ([from, to], middle) = (self.ends(), self.at(t));
        let (rows, ends) = (split(&self.row(), t), [[from, middle], [middle, to]]);
        [0, 1].map(|i| {
            if let Some(b) = self.bulge {
                let angle = b.atan() + (b * (2.0 * t - 1.0)).atan() * if i == 0 { 1.0 } else { -1.0 };
                return Self { points: ends[i].into(), weights: None, bulge: Some((angle / 2.0).tan()) };
            }
            let mut points: Vec<Point> = rows[i].iter().copied().map(plain).collect();
            (points[0], points[rows[i].len() - 1]) = ends[i].into();
            Self {
                points,
                weights: self.weights.as_ref().map(|_| rows[i].iter().map(|own| own[2]).collect()),
                bulge: None,
            }
        })
    }

    pub fn json(&self) -> serde_json::Value {
        match self.bulge {
            Some(bulge) => json!({"type": "arc", "points": self.points, "bulge": bulge}),
            None => json!({"type": "bezier", "points": self.points, "weights": self.weights}),
        }
    }
}

/// The angle through which a Bézier turns around a point, unless it may come within `margin` of it.
fn turning(row: &Row, point: Point, margin: f64) -> Option<f64> {
    let seen: Vec<Point> = row.iter().map(|&own| [0, 1].map(|i| plain(own)[i] - point[i])).collect();
    let (first, last) = (seen[0], seen[seen.len() - 1]);
    let chord = distance(first, last);
    let across = [(first[1] - last[1]) / chord, (last[0] - first[0]) / chord];
    let clears = |way: Point| {
        [1.0, -1.0].iter().any(|sign| seen.iter().all(|p| sign * (p[0] * way[0] + p[1] * way[1]) > margin))
    };
    if [[1.0, 0.0], [0.0, 1.0], across].into_iter().any(clears) {
        let [p, q] = [first, last].map(|end| end.map(|x| x / distance(end, [0.0; 2])));
        return Some((p[0] * q[1] - p[1] * q[0]).atan2(p[0] * q[0] + p[1] * q[1]));
    }
    if seen.iter().all(|&own| distance(own, [0.0; 2]) < 2.0 * margin) || distance(first, [0.0; 2]) <= margin {
        return None;
    }
    split(row, 0.5).iter().map(|half| turning(half, point, margin)).sum()
}

/// `None` if the point is about as near as `margin` to the curve, and surely if it is nearer.
pub fn winding(rows: &[Row], point: Point, margin: f64) -> Option<i64> {
    Some((rows.iter().map(|row| turning(row, point, margin)).sum::<Option<f64>>()? / TAU).round() as i64)
}

impl Outline {
    pub fn polygon(corners: &[Point]) -> Self {
        Self((0..corners.len()).map(|i| Piece::line(corners[i], corners[(i + 1) % corners.len()])).collect())
    }

    pub fn circle([x, y]: Point, radius: f64) -> Self {
        let half = Piece { bulge: Some(1.0), ..Piece::line([x - radius, y], [x + radius, y]) };
        Self(vec![half.clone(), Piece { bulge: Some(1.0), ..half.reversed() }])
    }

    /// One or two loops with their points on a small grid, where tangencies and overlaps are common.
    pub fn on_grid(random: &mut Random) -> Self {
        let (size, kinds, mut pieces) = (random.integer(2, 6), random.pick(&[1, 2, 4, 6]), Vec::new());
        let point = |random: &mut Random| [(); 2].map(|()| f64::from(random.integer(0, size)));
        for _ in 0..1 + usize::from(random.one_in(3)) {
            let corners: Vec<Point> = (0..random.count(2, 5)).map(|_| point(random)).collect();
            for mut piece in Self::polygon(&corners).0 {
                match random.count(1, kinds) {
                    2 if piece.points[0] != piece.points[1] => {
                        let bulge = random.pick(&[0.25, 0.5, 1.0, 1.0, 2.0, std::f64::consts::SQRT_2 - 1.0]);
                        piece.bulge = Some(if random.one_in(2) { bulge } else { -bulge });
                    }
                    kind @ 3.. => {
                        (0..if kind % 2 == 0 { 2 } else { 1 })
                            .for_each(|_| piece.points.insert(1, point(random)));
                        let weights =
                            piece.points.iter().map(|_| random.pick(&[0.5, 1.0, 1.0, 2.0])).collect();
                        piece.weights = (kind == 5).then_some(weights);
                    }
                    _ => {}
                }
                pieces.push(piece);
            }
        }
        Self(pieces)
    }

    pub fn mapped(&self, map: impl Fn(Point) -> Point) -> Self {
        Self(
            self.0
                .iter()
                .map(|own| Piece { points: own.points.iter().copied().map(&map).collect(), ..own.clone() })
                .collect(),
        )
    }

    pub fn rotated(&self, angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        self.mapped(|[x, y]| [cos * x - sin * y, sin * x + cos * y])
    }

    pub fn split(&self, random: &mut Random) -> Self {
        let parts = |own: &Piece| match random.count(0, 2) {
            0 => vec![own.clone()],
            1 => own.cut(0.5).into(),
            _ => own.cut(0.5 + 0.45 * random.double()).into(),
        };
        Self(self.0.iter().flat_map(parts).collect())
    }

    /// Each point moves by up to `step` on each axis, and equal points move alike.
    pub fn jittered(&self, step: f64, random: &mut Random) -> Self {
        let seed = random.integer(0, 1 << 30) as u64;
        self.mapped(|point| {
            let [x, y] = point.map(|x| (x + 0.0).to_bits());
            let mut own = Random::new(seed ^ x ^ y.rotate_left(29));
            point.map(|x| x + step * own.double())
        })
    }

    pub fn rows(&self) -> Vec<Row> {
        self.0.iter().flat_map(Piece::rows).collect()
    }

    pub fn magnitude(&self) -> f64 {
        self.rows().iter().flatten().flat_map(|&own| plain(own)).fold(0.0, |most, x| x.abs().max(most))
    }

    pub fn curve(&self) -> Curve {
        curve(
            &json!({"type": "set", "curves": self.0.iter().map(Piece::json).collect::<Vec<_>>()}).to_string(),
        )
    }
}
