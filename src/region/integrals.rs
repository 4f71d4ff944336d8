//! Integrals along one segment. With ω = x dy − y dx, its *moments* are those of ω, xω and yω. Around a loop
//! they are twice the area, and three times the integrals of x and y over it.

use super::estimate::Estimate;
use crate::arith::Interval;
use crate::bezier::{BezierEnclosure, Hodograph};
use crate::context::Work;
use crate::error::Result;

pub(super) type Point = [Estimate; 2];

/// Weighted coordinates, and the weight.
type Homogeneous = [Estimate; 3];

/// The degree up to which binomials and their sums stay in the range of doubles.
const LARGEST_DEGREE: usize = 1000;

/// Halvings of a Bézier whose length the quadrature does not give. Its polygon is then good to about 1e-8.
const HALVINGS: usize = 13;

#[inline]
fn cross(p: Point, q: Point) -> Estimate {
    p[0] * q[1] - p[1] * q[0]
}

fn distance(p: Point, q: Point) -> Estimate {
    let [x, y] = [q[0] - p[0], q[1] - p[1]];
    (x * x + y * y).sqrt()
}

fn line_moments([p, q]: [Point; 2]) -> [Estimate; 3] {
    let swept = cross(p, q);
    [swept, swept * (p[0] + q[0]) * 0.5, swept * (p[1] + q[1]) * 0.5]
}

/// (b − atan b)/b³. The series alternates, so its next term bounds the rest.
fn arctangent_rest(b: Estimate) -> Estimate {
    let square = b * b;
    if square.magnitude() > 0.05 {
        return (b - arctangent(b)) / (square * b);
    }
    let term = |sum: Estimate, k: u32| Estimate::rounded(1.0 / f64::from(2 * k + 3)) - square * sum;
    (0..13).rev().fold(Estimate::ZERO.widened(1.0 / 29.0), term)
}

fn arctangent(b: Estimate) -> Estimate {
    if (b * b).magnitude() > 0.05 {
        return arctangent(b / (Estimate::ONE + (Estimate::ONE + b * b).sqrt())) * 2.0;
    }
    b - b * b * b * arctangent_rest(b)
}

/// With the half chord h, the area between an arc and its chord is h²·((1 + b²)²·atan b − b(1 − b²))/2b².
/// Its moment about the chord is 2h³/3 less that area times the centre's distance, h(1 − b²)/2b.
pub(super) fn arc_moments(ends: [Point; 2], bulge: f64) -> [Estimate; 3] {
    let (b, [p, q]) = (Estimate::exact(bulge), ends);
    let (more, less) = (Estimate::ONE + b * b, Estimate::ONE - b * b);
    // The area over h²b, in a form that does not cancel.
    let share = match bulge.abs() < 0.2 {
        true => (Estimate::exact(3.0) + b * b - more * more * arctangent_rest(b)) * 0.5,
        false => ((more / b) * (more / b) * (arctangent(b) / b) - less / (b * b)) * 0.5,
    };
    let half = [0, 1].map(|i| (q[i] - p[i]) * 0.5);
    let square = half[0] * half[0] + half[1] * half[1];
    let (area, lever) = (square * b * share, square * (Estimate::rounded(2.0 / 3.0) - share * less * 0.5));
    let (chord, normal) = (line_moments(ends), [half[1], -half[0]]);
    let moment = |i: usize| chord[i + 1] + (area * (p[i] + q[i]) * 0.5 + lever * normal[i]) * 3.0;
    [chord[0] + area * 2.0, moment(0), moment(1)]
}

pub(super) fn arc_length([p, q]: [Point; 2], bulge: f64) -> Estimate {
    let b = Estimate::exact(bulge);
    let ratio =
        if bulge.abs() < 0.2 { Estimate::ONE - b * b * arctangent_rest(b) } else { arctangent(b) / b };
    distance(p, q) * (Estimate::ONE + b * b) * ratio
}

/// A polynomial in the basis tⁱ(1 − t)ⁿ⁻ⁱ, in which a product is a convolution.
#[derive(Clone)]
struct Scaled(Vec<Estimate>);

impl Scaled {
    /// The constant 1, whose coefficients are the binomials.
    fn one(degree: usize) -> Self {
        let mut binomial = Estimate::ONE;
        let next = |k: usize| {
            let own = binomial;
            binomial = binomial * (degree - k) as f64 / (k + 1) as f64;
            own
        };
        Self((0..=degree).map(next).collect())
    }

    fn from_bernstein(values: Vec<Estimate>) -> Self {
        Self(
            Self::one(values.len() - 1)
                .0
                .into_iter()
                .zip(values)
                .map(|(binomial, own)| binomial * own)
                .collect(),
        )
    }

    fn bernstein(&self) -> impl Iterator<Item = Estimate> {
        self.0.iter().zip(Self::one(self.0.len() - 1).0).map(|(own, binomial)| *own / binomial)
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = vec![Estimate::ZERO; self.0.len() + other.0.len() - 1];
        for (i, &own) in self.0.iter().enumerate() {
            product[i..].iter_mut().zip(&other.0).for_each(|(sum, &factor)| *sum = *sum + own * factor);
        }
        Self(product)
    }

    fn plus(mut self, other: &Self, factor: f64) -> Self {
        self.0.iter_mut().zip(&other.0).for_each(|(own, &term)| *own = *own + term * factor);
        self
    }

    fn integral(&self) -> Estimate {
        self.bernstein().fold(Estimate::ZERO, |sum, own| sum + own) / self.0.len() as f64
    }

    /// The integral over W^`power`, where W = 1 − `excess`, and that is at most `size` ≤ ½. The series has
    /// the coefficients C(j + power − 1, j), and what follows its term j is at most the next over (1 − size)³.
    fn integral_over(&self, excess: &Self, size: f64, power: usize) -> Estimate {
        let coefficient = |j: usize| if power == 2 { j + 1 } else { (j + 1) * (j + 2) / 2 } as f64;
        let rest = |last: usize| 8.1 * coefficient(last + 1) * size.powi(last as i32 + 1);
        let most = (LARGEST_DEGREE - self.0.len()) / (excess.0.len() - 1);
        let last = (0..most).find(|&last| rest(last) < 1e-16).unwrap_or(most);
        let mut series = Self(vec![Estimate::exact(coefficient(last))]);
        for j in (0..last).rev() {
            series = series.times(excess);
            let one = Self::one(series.0.len() - 1);
            series = series.plus(&one, coefficient(j));
        }
        let largest = self.bernstein().map(Estimate::magnitude).fold(0.0, f64::max);
        self.times(&series).integral().widened(largest * (rest(last) + f64::MIN_POSITIVE))
    }
}

/// X·Y′ − Y·X′, then X and Y.
fn swept(points: &[Homogeneous]) -> [Scaled; 3] {
    let values = |axis: usize| Scaled::from_bernstein(points.iter().map(|point| point[axis]).collect());
    let slopes = |axis: usize| {
        let slope = |pair: &[Homogeneous]| (pair[1][axis] - pair[0][axis]) * (points.len() - 1) as f64;
        Scaled::from_bernstein(points.windows(2).map(slope).collect())
    };
    let (x, y) = (values(0), values(1));
    [x.times(&slopes(1)).plus(&y.times(&slopes(0)), -1.0), x, y]
}

fn homogeneous(points: &[Point], weights: Option<&[f64]>) -> Vec<Homogeneous> {
    let weight = |i: usize| weights.map_or(1.0, |weights| weights[i]);
    points
        .iter()
        .enumerate()
        .map(|(i, [x, y])| [*x * weight(i), *y * weight(i), Estimate::exact(weight(i))])
        .collect()
}

fn halves(mut row: Vec<Homogeneous>) -> [Vec<Homogeneous>; 2] {
    let mut first = Vec::with_capacity(row.len());
    for count in (0..row.len()).rev() {
        first.push(row[0]);
        (0..count).for_each(|i| row[i] = [0, 1, 2].map(|k| (row[i][k] + row[i + 1][k]) * 0.5));
    }
    [first, row]
}

/// Without `has_moments`, only the first is right.
pub(super) fn bezier_moments(
    points: &[Point],
    weights: Option<&[f64]>,
    has_moments: bool,
    work: &Work,
) -> Result<[Estimate; 3]> {
    let area = |swept: Estimate| Ok([swept, Estimate::ZERO, Estimate::ZERO]);
    match (points, weights, has_moments) {
        (&[p, q], _, true) => return Ok(line_moments([p, q])),
        (&[p, q], _, false) => return area(cross(p, q)),
        (&[p, q, r], None, false) => return area(((cross(p, q) + cross(q, r)) * 2.0 + cross(p, r)) / 3.0),
        (&[p, q, r, s], None, false) => {
            let (outer, inner) = (cross(p, q) + cross(r, s), cross(p, r) + cross(q, r) + cross(q, s));
            return area((outer * 6.0 + inner * 3.0 + cross(p, s)) / 10.0);
        }
        (_, None, _) => {
            let [swept, x, y] = swept(&homogeneous(points, None));
            return Ok([swept.integral(), swept.times(&x).integral(), swept.times(&y).integral()]);
        }
        _ => {}
    }
    // Parts are halved until their weights are nearly equal. Then 1/W is a quickly falling series.
    let (mut sums, mut pending) = ([Estimate::ZERO; 3], vec![homogeneous(points, weights)]);
    while let Some(row) = pending.pop() {
        let (least, most) = row
            .iter()
            .fold((f64::INFINITY, 0.0), |(lo, hi), own| (own[2].value.min(lo), own[2].value.max(hi)));
        // At a high degree the series must be short.
        if most > if row.len() <= 60 { 1.125 } else { 1.004 } * least {
            work.check()?;
            pending.extend(halves(row));
            continue;
        }
        let row: Vec<Homogeneous> = row.iter().map(|own| own.map(|x| x / least.midpoint(most))).collect();
        let excesses: Vec<Estimate> = row.iter().map(|own| Estimate::ONE - own[2]).collect();
        let size = excesses.iter().map(|own| own.magnitude()).fold(0.0, f64::max);
        let ([swept, x, y], excess) = (swept(&row), Scaled::from_bernstein(excesses));
        sums[0] = sums[0] + swept.integral_over(&excess, size, 2);
        for (sum, factor) in sums[1..].iter_mut().zip([x, y]).filter(|_| has_moments) {
            *sum = *sum + swept.times(&factor).integral_over(&excess, size, 3);
        }
    }
    Ok(sums)
}

pub(super) fn bezier_length(points: &[Point], weights: Option<&[f64]>, work: &Work) -> Result<Estimate> {
    if let &[p, q] = points {
        return Ok(distance(p, q));
    }
    let (mut sum, mut pending) = (Estimate::ZERO, vec![(homogeneous(points, weights), 0)]);
    while let Some((row, depth)) = pending.pop() {
        work.check()?;
        let enclosures: Vec<[Interval; 3]> =
            row.iter().map(|own| own.map(|x| (x / row[0][2].value).enclosure())).collect();
        let bezier = BezierEnclosure::enclosing([0.0; 2], &enclosures);
        let whole = [0.0, 1.0].map(Interval::point);
        let integral = bezier.and_then(|bezier| bezier.integrate(&Hodograph::new(&bezier), whole));
        let integral = integral.map(|[_, length]| Estimate::within(length));
        // With positive weights, a curve is no shorter than its chord and no longer than its polygon.
        let plain: Vec<Point> = row.iter().map(|[x, y, w]| [*x / *w, *y / *w]).collect();
        let polygon = plain.windows(2).fold(Estimate::ZERO, |sum, pair| sum + distance(pair[0], pair[1]));
        let chord = distance(plain[0], plain[plain.len() - 1]);
        let between = Estimate::within(Interval::new(chord.enclosure().lo, polygon.enclosure().hi));
        let best = integral.filter(|own| own.error < between.error).unwrap_or(between);
        if best.error <= 1e-10 * best.value + 1e-15 || depth == HALVINGS {
            sum = sum + best;
        } else {
            pending.extend(halves(row).map(|half| (half, depth + 1)));
        }
    }
    Ok(sum)
}
