//! Polynomials as binary forms Σ cᵢ·(1 − t)ⁿ⁻ⁱ·tⁱ, and plane curves made of them, in intervals or balls.
//!
//! The cᵢ are Bernstein coefficients times binomials. So a product is a convolution, a value takes
//! linear time, and dividing by t or 1 − t drops a coefficient.

use smallvec::SmallVec;

use crate::arith::machine::bernstein::{ROUNDOFF, binomials};
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::curve::Span;
use crate::error::Result;

/// An enclosure whose operations take a precision, which intervals ignore.
pub(crate) trait Coefficient: Clone {
    fn of(value: f64) -> Self;
    fn plus(&self, other: &Self, bits: i64) -> Self;
    fn minus(&self, other: &Self, bits: i64) -> Self;
    fn times(&self, other: &Self, bits: i64) -> Self;
    fn over(&self, other: &Self, bits: i64) -> Self;
}

macro_rules! coefficient {
    ($type:ty, $of:expr, $($name:ident = $operation:expr),*) => {
        impl Coefficient for $type {
            fn of(value: f64) -> Self {
                $of(value)
            }
            $(#[inline]
            fn $name(&self, other: &Self, bits: i64) -> Self {
                let operation: fn(&Self, &Self, i64) -> Self = $operation;
                operation(self, other, bits)
            })*
        }
    };
}

coefficient!(Ball, Ball::from, plus = Ball::add, minus = Ball::sub, times = Ball::mul, over = Ball::div);
coefficient!(
    Interval,
    Interval::point,
    plus = |a, b, _| *a + *b,
    minus = |a, b, _| *a - *b,
    times = |a, b, _| *a * *b,
    over = |a, b, _| *a / *b
);

/// Without coefficients it is zero.
#[derive(Clone)]
pub(crate) struct BinaryForm<T> {
    pub coefficients: SmallVec<[T; 4]>,
    bits: i64,
}

impl<T: Coefficient> BinaryForm<T> {
    fn with(&self, coefficients: impl IntoIterator<Item = T>) -> Self {
        Self { coefficients: coefficients.into_iter().collect(), bits: self.bits }
    }

    pub fn product(&self, other: &Self) -> Self {
        let (a, b, bits) = (&self.coefficients, &other.coefficients, self.bits);
        let length = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 };
        self.with((0..length).filter_map(|k| {
            let indices = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
            indices.map(|i| a[i].times(&b[k - i], bits)).reduce(|sum, term| sum.plus(&term, bits))
        }))
    }

    /// The same polynomial with at least this many coefficients.
    fn elevated(mut self, length: usize) -> Self {
        while self.coefficients.len() < length {
            self.coefficients.push(T::of(0.0));
            for i in (1..self.coefficients.len()).rev() {
                self.coefficients[i] = self.coefficients[i].plus(&self.coefficients[i - 1], self.bits);
            }
        }
        self
    }

    fn combined(self, other: Self, operation: impl Fn(&T, &T, i64) -> T) -> Self {
        if other.coefficients.is_empty() {
            return self;
        }
        let length = self.coefficients.len().max(other.coefficients.len());
        let (a, b) = (self.elevated(length), other.elevated(length));
        a.with(a.coefficients.iter().zip(&b.coefficients).map(|(x, y)| operation(x, y, a.bits)))
    }

    pub fn difference(self, other: Self) -> Self {
        self.combined(other, T::minus)
    }

    pub fn derivative(&self) -> Self {
        let (bits, count) = (self.bits, self.coefficients.len());
        self.with(self.coefficients.windows(2).zip(1..).map(|(pair, i)| {
            let [rise, fall] = [i, count - i].map(|factor| T::of(factor as f64));
            pair[1].times(&rise, bits).minus(&pair[0].times(&fall, bits), bits)
        }))
    }

    /// Also outside [0, 1].
    pub fn value(&self, t: &T) -> T {
        let (bits, Some((first, others))) = (self.bits, self.coefficients.split_first()) else {
            return T::of(0.0);
        };
        let (rest, mut power, mut sum) = (T::of(1.0).minus(t, bits), t.clone(), first.clone());
        for (i, c) in others.iter().enumerate() {
            power = if i == 0 { power } else { power.times(t, bits) };
            sum = sum.times(&rest, bits).plus(&c.times(&power, bits), bits);
        }
        sum
    }

    /// With linear forms put for 1 − t and for t.
    fn substituted(&self, [rest, t]: &[Self; 2]) -> Self {
        let (mut power, mut sum) = (t.clone(), self.with(self.coefficients.first().cloned()));
        for c in self.coefficients.iter().skip(1) {
            sum = sum.product(rest).combined(power.product(&self.with([c.clone()])), T::plus);
            power = power.product(t);
        }
        sum
    }

    /// Divided by tᵏ·(1 − t)ˡ, where it is known to vanish to the orders k and l at 0 and 1.
    pub fn without_zeros(&self, [low, high]: [usize; 2]) -> Self {
        let kept = self.coefficients.len().saturating_sub(high);
        self.with(self.coefficients.iter().take(kept).skip(low).cloned())
    }
}

impl BinaryForm<Ball> {
    pub fn rounded(&self) -> BinaryForm<Interval> {
        BinaryForm { coefficients: self.coefficients.iter().map(Ball::to_interval).collect(), bits: 0 }
    }
}

impl BinaryForm<Interval> {
    pub fn bernstein(&self) -> impl Iterator<Item = Interval> + Clone {
        let row = binomials(self.coefficients.len().saturating_sub(1));
        // Entry i has been rounded 2i times; one more covers the second order.
        let doubt = (2 * row.len() + 1) as f64 * ROUNDOFF;
        self.coefficients
            .iter()
            .zip(row)
            .map(move |(&c, binomial)| c / Interval::around(binomial, binomial * doubt))
    }

    /// Encloses all values from −`margin` to 1 + `margin`.
    pub fn range(&self, margin: f64) -> Interval {
        let hull = self.bernstein().reduce(Interval::hull).unwrap_or(Interval::point(0.0));
        // The Bernstein polynomials add up to 1, and their sizes to at most (1 + 2·margin)ⁿ. With x = 2n·margin
        // ≤ 1 that is below 1 + 2x, so the negative ones add up to at least −x.
        let excess = 2.0 * self.coefficients.len() as f64 * margin;
        debug_assert!(excess <= 1.0);
        hull + Interval::new(-excess, excess) * (Interval::point(hull.hi) - Interval::point(hull.lo))
    }
}

/// The curve (x, y)/w.
pub(crate) struct PlaneForm<T> {
    /// x, y and w.
    pub lanes: [BinaryForm<T>; 3],
    pub slopes: [BinaryForm<T>; 3],
}

impl<T: Coefficient> PlaneForm<T> {
    pub fn new(lanes: [BinaryForm<T>; 3]) -> Self {
        Self { slopes: lanes.each_ref().map(BinaryForm::derivative), lanes }
    }

    /// The point and the derivative.
    pub fn jet(&self, t: &T) -> [[T; 2]; 2] {
        let bits = self.lanes[0].bits;
        let [[x, y, w], [dx, dy, dw]] =
            [&self.lanes, &self.slopes].map(|all| all.each_ref().map(|lane| lane.value(t)));
        let point = [x.over(&w, bits), y.over(&w, bits)];
        let slope = |rise: T, value: &T| rise.minus(&value.times(&dw, bits), bits).over(&w, bits);
        let velocity = [slope(dx, &point[0]), slope(dy, &point[1])];
        [point, velocity]
    }
}

/// A Möbius map that takes [0, 1] to the range from `ends[0]` to `ends[1]`. Its derivative is `skew`
/// times the mean at 0, and 1/`skew` times at 1.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Moebius {
    pub ends: [f64; 2],
    pub skew: f64,
}

impl Moebius {
    pub const IDENTITY: Self = Self { ends: [0.0, 1.0], skew: 1.0 };

    pub fn at<T: Coefficient>(&self, u: &T, bits: i64) -> T {
        if *self == Self::IDENTITY {
            return u.clone();
        }
        let ([from, to], heavy) = (self.ends.map(T::of), u.times(&T::of(self.skew), bits));
        let share = heavy.over(&T::of(1.0).minus(u, bits).plus(&heavy, bits), bits);
        from.plus(&to.minus(&from, bits).times(&share, bits), bits)
    }

    /// Encloses the size of the derivative on [0, 1].
    pub fn speed(&self) -> Interval {
        let ([from, to], skew) = (self.ends.map(Interval::point), Interval::point(self.skew));
        (to - from).abs() * skew.hull(Interval::point(1.0) / skew)
    }
}

impl PlaneForm<Ball> {
    /// Two coordinates of two spans, each after a change of parameter. The origin lies at the first one's start.
    pub fn pair(
        spans: [&Span; 2],
        axes: [u8; 2],
        maps: [Moebius; 2],
        bits: i64,
        work: &Work,
    ) -> Result<[Self; 2]> {
        let both = [lanes(spans[0], axes, maps[0], bits, work)?, lanes(spans[1], axes, maps[1], bits, work)?];
        let [x, y, w] = both[0].each_ref().map(|lane| &lane.coefficients[0]);
        let origin = [x, y].map(|x| both[0][2].with([x.div(w, bits).midpoint()]));
        Ok(both.map(|[x, y, w]| {
            Self::new([x.difference(w.product(&origin[0])), y.difference(w.product(&origin[1])), w])
        }))
    }

    /// Two coordinates of one span.
    pub fn of_span(span: &Span, bits: i64, work: &Work) -> Result<Self> {
        lanes(span, [0, 1], Moebius::IDENTITY, bits, work).map(Self::new)
    }

    pub fn rounded(&self) -> PlaneForm<Interval> {
        let [lanes, slopes] = [&self.lanes, &self.slopes].map(|all| all.each_ref().map(BinaryForm::rounded));
        PlaneForm { lanes, slopes }
    }
}

fn lanes(span: &Span, axes: [u8; 2], map: Moebius, bits: i64, work: &Work) -> Result<[BinaryForm<Ball>; 3]> {
    let (points, degree, dimension) =
        (span.enclose_points(bits, work)?, span.spline.degree, span.spline.dimension());
    let (zero, mut binomial) = (BinaryForm { coefficients: SmallVec::new(), bits }, Ball::from(1.0));
    let mut lanes = [zero.clone(), zero.clone(), zero.clone()];
    let used = if span.spline.points.weights.is_some() { 3 } else { 2 };
    for (i, point) in points.chunks(dimension + 1).enumerate() {
        for (lane, axis) in lanes.iter_mut().zip([axes[0].into(), axes[1].into(), dimension]).take(used) {
            lane.coefficients.push(point[axis].mul(&binomial, bits));
        }
        binomial =
            binomial.mul(&Ball::from((degree - i) as f64), bits).div(&Ball::from((i + 1) as f64), bits);
    }
    if used == 2 {
        // An affine map keeps the sum of 1 − t and t, so only a skew one needs the weight in full.
        lanes[2] = zero.with([Ball::from(1.0)]).elevated(if map.skew == 1.0 { 1 } else { degree + 1 });
    }
    if map == Moebius::IDENTITY {
        return Ok(lanes);
    }
    let (ends, skew) = (map.ends.map(Ball::from), Ball::from(map.skew));
    let linear = |[from, to]: [Ball; 2]| zero.with([from, to.mul(&skew, bits)]);
    let forms = [linear(ends.each_ref().map(|end| Ball::from(1.0).sub(end, bits))), linear(ends)];
    Ok(lanes.map(|lane| lane.substituted(&forms)))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::curve::{ControlPoints, Knots, Parametrized, Spline};
    use crate::testing::{binomial, doubles, exact, exact_value, holds, scales, seeded, with_work};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_range_holds_the_values_beyond_the_ends(values in doubles(1..12), scale in scales(900), margin in 0.0..0.04f64) {
            let form = BinaryForm { coefficients: values.iter().map(|x| Interval::point(x * scale)).collect(), bits: 0 };
            let truth: Vec<Rational> = values.iter().zip(0..).map(|(x, i)| exact(x * scale) / binomial(values.len() - 1, i)).collect();
            prop_assert!(form.bernstein().zip(&truth).all(|(c, truth)| holds(c, truth)));
            for t in [exact(-margin), exact(0.3), exact(margin) + 1] {
                prop_assert!(holds(form.range(margin), &exact_value(&truth, &t)));
            }
        }

        #[test]
        fn a_span_after_a_change_of_parameter_has_the_points_of_its_map(
            (degree, v) in (1..6usize).prop_flat_map(|degree| (Just(degree), doubles(5 * degree + 9))),
            is_weighted: bool, is_skew: bool,
        ) {
            let (count, mut knots) = (degree + 1, v[3 * degree + 7..].to_vec());
            knots.sort_by(f64::total_cmp);
            let weights = is_weighted.then(|| v[2 * count..3 * count].iter().map(|x| 1.0 + x / 2.0).collect());
            let points = ControlPoints { dimension: 2, coordinates: v[..2 * count].into(), weights };
            let [from, to, skew, u] = [0, 1, 2, 3].map(|i| v[3 * count + i].abs());
            let map = Moebius { ends: [from, to], skew: if is_skew { 0.5 + skew } else { 1.0 } };
            let heavy = exact(u) * exact(map.skew);
            let t = exact(from) + (exact(to) - exact(from)) * &heavy / (1 - exact(u) + heavy.clone());
            prop_assert!(holds(map.at(&Interval::point(u), 0), &t));
            with_work(|work| {
                let span = &Span::all(&Spline::nurbs(degree, points, Knots::Full(knots[..].into()), None, work)?, work)?[0];
                let [point, _] = PlaneForm::new(lanes(span, [0, 1], map, 200, work)?).jet(&u.into());
                for (ball, truth) in point.iter().zip(span.map(work)?.at(&t).unwrap()) {
                    let [lo, hi] = ball.ends().map(|end| end.to_rational());
                    assert!(lo <= truth && truth <= hi && ball.radius_magnitude() < -150);
                }
                Ok(())
            });
        }
    }
}
