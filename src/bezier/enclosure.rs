//! A span as Bézier points in doubles, with a bound on their error.

use std::array::from_fn;

use smallvec::SmallVec;

use super::lanes::{Lanes, W};
use crate::arith::machine::bernstein::{ROUNDOFF, TINY};
use crate::arith::{Interval, with_wide_vectors};
use crate::collections::Bounds;
use crate::curve::{Scalars, Span, Spline, to_bezier};

/// Higher degrees go to exact algebra; this keeps binomials and error terms far from overflow.
const MAX_FILTER_DEGREE: usize = 128;

/// Sizes and weights stay between this and its inverse, so that no product of a few overflows.
const SAFE_SIZE: f64 = 1e60;

/// Covers the rounding of an error bound itself, and its second-order terms. The largest of those is the
/// relative error of a weight, below 1e-8, to the third power at most. Roundings add less than 1e-12.
pub(crate) const INFLATE: f64 = 1.0 + 1e-6;

/// The proofs lean on [`Self::is_well_formed`].
pub(crate) struct BezierEnclosure {
    /// Subtracted from every point, so that errors scale with the span and not with its place.
    pub(crate) origin: Lanes,
    /// Weighted coordinates and the weight, which is positive.
    pub(crate) points: SmallVec<[Lanes; 4]>,
    /// For each lane, the largest distance of any point from its exact value.
    pub(crate) error: Lanes,
    pub(crate) weighted: bool,
    /// At each end, how many differences of Bézier points are exactly zero.
    pub(crate) flat: [u8; 2],
}

/// The distance of `scalars[index]` from its double: one rounding.
fn conversion_error(scalars: &Scalars, index: usize) -> f64 {
    if scalars.other(index).is_some() {
        scalars.doubles()[index].abs() * ROUNDOFF * INFLATE + TINY
    } else {
        0.0
    }
}

/// The first three coordinates of a control point, and their errors.
fn control_point(spline: &Spline, index: usize) -> (Lanes, Lanes) {
    let (scalars, dimension) = (&spline.points.coordinates, spline.dimension());
    let lane = |value: &dyn Fn(usize) -> f64| {
        Lanes(from_fn(|i| if i < dimension.min(W) { value(index * dimension + i) } else { 0.0 }))
    };
    let error =
        if scalars.all_doubles() { Lanes::default() } else { lane(&|i| conversion_error(scalars, i)) };
    let point = &scalars.doubles()[index * dimension..][..dimension];
    (Lanes([point[0], point[1], point.get(2).copied().unwrap_or(0.0), 0.0]), error)
}

/// At the clamped end `side`, how many steps of the control polygon leave the given axes unchanged.
pub(crate) fn flat_steps(span: &Span, side: usize, axes: std::ops::Range<usize>) -> usize {
    let spline = &span.spline;
    let (first, last) = (span.controls().start, span.controls().end - 1);
    let same = |&step: &usize| {
        let (a, b) = if side == 0 { (first, first + step) } else { (last, last - step) };
        axes.clone().all(|axis| spline.coordinate_order(a, b, axis).is_eq())
    };
    let steps = (1..=spline.degree).take_while(same).count();
    if steps > 0 && span.clamped_end(side).is_some() { steps } else { 0 }
}

impl BezierEnclosure {
    /// For a span that is not constant; `None` if its numbers are beyond the filters. Above three
    /// dimensions it is the Bézier of the projection to the first three.
    pub fn new(span: &Span) -> Option<Self> {
        let spline = &*span.spline;
        if spline.degree > MAX_FILTER_DEGREE || !spline.has_uniform_signs(span.controls()) {
            return None;
        }
        // Collecting would copy the whole inline array.
        let mut points = SmallVec::<[(Lanes, Lanes); 16]>::new();
        points.extend(span.controls().map(|i| control_point(spline, i)));
        let (lo, hi) = Lanes::range(points.iter().map(|(point, _)| *point));
        let is_safe = |size: f64| (1.0 / SAFE_SIZE..SAFE_SIZE).contains(&size);
        if !is_safe((hi - lo).largest()) || hi.abs().largest() > SAFE_SIZE * SAFE_SIZE {
            return None;
        }
        let origin = (lo + hi) * 0.5;
        let first = span.controls().start;
        let weights =
            spline.points.weights.as_ref().filter(|w| span.controls().any(|i| w.order(first, w, i).is_ne()));
        for (i, (point, error)) in span.controls().zip(&mut points) {
            // The shift rounds once, and so does the product with the weight.
            *point = *point - origin;
            *error = *error + point.abs() * ROUNDOFF;
            point.0[W] = 1.0;
            if let Some(weights) = weights {
                let (weight, doubt) = (weights.doubles()[i].abs(), conversion_error(weights, i));
                *error = *error * weight + point.abs() * (doubt + weight * ROUNDOFF);
                *point = *point * weight;
                is_safe(weight).then_some(())?;
            }
        }

        let mut knots = SmallVec::<[Interval; 32]>::new();
        knots.extend(span.knots().map(|i| spline.knots.interval(i)));
        let ends = [0, 1].map(|side| span.knot(side).enclosure());
        let known_equal = |a: &Interval, b: &Interval| a.lo == a.hi && a == b;
        to_bezier(&knots, &ends, &mut points, known_equal, |points, knots| Ok(blend(points, knots))).ok()?;

        let finite = |lanes: &Lanes| lanes.0.iter().all(|value| value.is_finite());
        points.iter().all(|(point, error)| finite(point) && finite(error)).then_some(())?;
        let mut error = Lanes::range(points.iter().map(|(_, error)| *error)).1 * INFLATE + Lanes::splat(TINY);
        if weights.is_none() {
            error.0[W] = 0.0;
        }
        let (least, most) = Lanes::range(points.iter().map(|(point, _)| *point));
        let is_sharp = error[W] < 1e-8 * least[W] && error.largest() < 1e-3 * (most - least).largest();
        let flat = [0, 1].map(|side| flat_steps(span, side, 0..spline.dimension()) as u8);
        let points = points.iter().map(|(point, _)| *point).collect();
        let bezier = is_sharp.then_some(Self { origin, points, error, weighted: weights.is_some(), flat });
        debug_assert!(bezier.as_ref().is_none_or(Self::is_well_formed));
        bezier
    }

    /// A plane Bézier from enclosures of its weighted coordinates around `origin`, and of its weights.
    pub fn enclosing(origin: [f64; 2], enclosures: &[[Interval; 3]]) -> Option<Self> {
        let lanes = |[x, y, w]: [f64; 3]| Lanes([x, y, 0.0, w]);
        let is_finite = enclosures.as_flattened().iter().all(|x| x.is_finite());
        (is_finite && enclosures.len() <= MAX_FILTER_DEGREE + 1).then_some(())?;
        let points: SmallVec<_> =
            enclosures.iter().map(|point| lanes(point.map(Interval::midpoint))).collect();
        let errors = enclosures.iter().map(|point| lanes(point.map(|x| x.radius_about(x.midpoint()))));
        let error = Lanes::range(errors).1 * INFLATE + Lanes::splat(TINY);
        let ((least, most), origin) =
            (Lanes::range(points.iter().copied()), lanes([origin[0], origin[1], 0.0]));
        let size = (most[0] - least[0]).max(most[1] - least[1]);
        let is_safe =
            [size, least[W], most[W]].iter().all(|size| (1.0 / SAFE_SIZE..SAFE_SIZE).contains(size))
                && origin.abs().largest() < SAFE_SIZE * SAFE_SIZE;
        let is_sharp = error[W] < 1e-8 * least[W] && error[0].max(error[1]) < 1e-3 * size;
        let bezier =
            (is_safe && is_sharp).then_some(Self { origin, points, error, weighted: true, flat: [0; 2] });
        debug_assert!(bezier.as_ref().is_none_or(Self::is_well_formed));
        bezier
    }

    /// The degree is within the limit, and all is finite. The exact weights are positive, so the span lies in
    /// the hull of its points; without `weighted` they are exactly 1. The origin shifts no weight.
    fn is_well_formed(&self) -> bool {
        let has_weight =
            |point: &Lanes| if self.weighted { point[W] > self.error[W] } else { point[W] == 1.0 };
        self.degree() <= MAX_FILTER_DEGREE
            && self.points.iter().all(|point| has_weight(point) && point.0.iter().all(|x| x.is_finite()))
            && self.error.0.iter().all(|error| (0.0..f64::INFINITY).contains(error))
            && self.origin[W] == 0.0
    }

    pub fn degree(&self) -> usize {
        self.points.len() - 1
    }

    pub(crate) fn projected(&self, axes: [u8; 2]) -> Self {
        let points = self.points.iter().map(|point| point.projected(axes)).collect();
        Self { origin: self.origin.projected(axes), points, error: self.error.projected(axes), ..*self }
    }

    fn coordinate(&self, axis: usize, value: Lanes, error: Lanes) -> Interval {
        let local = Interval::around(value[axis], error[axis]);
        let local = if self.weighted { local / Interval::around(value[W], error[W]) } else { local };
        local + Interval::point(self.origin[axis])
    }

    fn enclosure(&self, value: Lanes, error: Lanes) -> Bounds {
        Bounds(from_fn(|axis| self.coordinate(axis, value, error)))
    }

    pub fn bounds(&self) -> Bounds {
        if !self.weighted {
            let (lo, hi) = Lanes::range(self.points.iter().copied());
            let side = |axis: usize| {
                Interval::outward(lo[axis] - self.error[axis], hi[axis] + self.error[axis])
                    + Interval::point(self.origin[axis])
            };
            return Bounds(from_fn(side));
        }
        self.points.iter().fold(self.end(0), |all, &point| all.hull(&self.enclosure(point, self.error)))
    }

    /// Boxes around the Bézier points, whose hull holds the span.
    pub fn corners(&self) -> impl Iterator<Item = Bounds> {
        self.points.iter().map(|&point| self.enclosure(point, self.error))
    }

    /// Whether its start (0) or end (1) is certainly not the given end of another Bézier.
    pub fn end_misses(&self, side: usize, other: &Self, other_side: usize) -> bool {
        if !self.weighted && !other.weighted {
            let end = |bezier: &Self, side: usize| bezier.points[side * (bezier.points.len() - 1)];
            let (p, q, shift) = (end(self, side), end(other, other_side), self.origin - other.origin);
            // Each of the three terms is rounded twice: in its difference, and in the sum.
            let rounding = (p.abs() + q.abs() + shift.abs()) * (3.0 * ROUNDOFF);
            if ((p - q + shift).abs() - (self.error + other.error + rounding) * INFLATE).largest() > 0.0 {
                return true;
            }
        }
        !self.end(side).meets(&other.end(other_side))
    }

    fn end(&self, side: usize) -> Bounds {
        self.enclosure(self.points[side * (self.points.len() - 1)], self.error)
    }

    /// The point at `t` in [0, 1], and an enclosure of all points within `radius` of that parameter.
    pub fn point(&self, t: f64, radius: f64) -> [(f64, Interval); 3] {
        let near = self.near(t);
        from_fn(|axis| near(axis, radius))
    }

    /// As [`Self::point`], for any axis and radius.
    #[inline]
    pub fn near(&self, t: f64) -> impl Fn(usize, f64) -> (f64, Interval) {
        let degree = (self.points.len() - 1) as f64;
        let (value, derivative, rounding) = evaluate(&self.points, t);
        let size = self.points.iter().fold(self.error, |size, point| size.max(point.abs()));
        move |axis, radius| {
            // With d the degree and u = ROUNDOFF, the last term is 8d²(radius + u) sizes. The second derivative
            // is below 4d² sizes, so Taylor's remainder takes 2d²·radius of that. The first is d times the step
            // between two points with five roundings a level each, which takes 10d²u. That fits from a radius of
            // u/3 on. Below it, the point nearer to `t` has an error of at most twice `rounding`, which
            // times d·radius vanishes in INFLATE; and the other takes 5d²u.
            let speed = derivative.abs()
                + self.error * (2.0 * degree)
                + size * (8.0 * degree * degree * (radius + ROUNDOFF));
            let error = (self.error + rounding + speed * radius) * INFLATE;
            (value[axis] / value[W] + self.origin[axis], self.coordinate(axis, value, error))
        }
    }
}

/// One step of knot insertion on points with errors.
fn blend(
    [&(p, p_error), &(q, q_error)]: [&(Lanes, Lanes); 2],
    [lo, at, hi]: [&Interval; 3],
) -> (Lanes, Lanes) {
    let (share, doubt) = if [lo, at, hi].iter().all(|knot| knot.lo == knot.hi) && hi.lo - lo.lo < f64::MAX {
        let share = (at.lo - lo.lo) / (hi.lo - lo.lo);
        // Two differences and a quotient.
        (share, 3.0 * ROUNDOFF * share + TINY)
    } else {
        let share = (*at - *lo) / (*hi - *lo);
        (share.midpoint(), share.radius_about(share.midpoint()))
    };
    let point = p + (q - p) * share;
    // The step is rounded in its difference and its product, and the point once. The exact share is in
    // [0, 1], so the errors of the two points are averaged.
    let fresh = (q - p).abs() * (doubt + 2.0 * ROUNDOFF * share.abs()) + point.abs() * ROUNDOFF;
    (point, p_error.max(q_error) + fresh)
}

/// The value and the derivative at `t` in [0, 1] by de Casteljau's algorithm, and a running bound
/// on the value's rounding error.
pub(crate) fn evaluate(points: &[Lanes], t: f64) -> (Lanes, Lanes, Lanes) {
    debug_assert!((0.0..=1.0).contains(&t), "{t} is outside the Bézier");
    // A cubic should not pay for clearing a long array.
    with_wide_vectors(
        #[inline(always)]
        || match points.len() {
            ..=4 => evaluate_in(&mut [Default::default(); 4], points, t),
            5..=16 => evaluate_in(&mut [Default::default(); 16], points, t),
            _ => evaluate_in(&mut [Default::default(); MAX_FILTER_DEGREE + 1], points, t),
        },
    )
}

#[inline(always)]
fn evaluate_in(row: &mut [(Lanes, Lanes)], points: &[Lanes], t: f64) -> (Lanes, Lanes, Lanes) {
    let (row, mut step) = (&mut row[..points.len()], Lanes::default());
    row.iter_mut().zip(points).for_each(|(slot, &point)| slot.0 = point);
    for length in (1..row.len()).rev() {
        for i in 0..length {
            let ((p, p_error), (q, q_error)) = (row[i], row[i + 1]);
            step = q - p;
            let point = p + step * t;
            // In roundings: the inherited ones, two of the step, and one of the sum.
            row[i] = (point, p_error * (1.0 - t) + (q_error + step.abs() * 2.0) * t + point.abs());
        }
    }
    (row[0].0, step * (row.len() - 1) as f64, row[0].1 * (ROUNDOFF * INFLATE) + Lanes::splat(TINY))
}

/// The value and the derivative in linear time, without a bound on their error.
pub(crate) fn estimate(points: &[Lanes], t: f64) -> (Lanes, Lanes) {
    let (degree, rest) = (points.len() - 1, 1.0 - t);
    let (mut weight, mut low, mut high) = (1.0, points[0], points[1]);
    for (i, pair) in points.windows(2).enumerate().skip(1) {
        weight *= t * ((degree - i) as f64 / i as f64);
        (low, high) = (low * rest + pair[0] * weight, high * rest + pair[1] * weight);
    }
    (low + (high - low) * t, (high - low) * degree as f64)
}

/// Whether the control polygon of a whole spline advances in one direction, which rules out any
/// self-intersection without a look at the spans.
pub(crate) fn advances_throughout(spline: &Spline) -> bool {
    let count = spline.point_count();
    let point = |i| control_point(spline, i).0;
    let direction = (point(count - 1) - point(0)).unit();
    let advances = |i: usize| {
        direction.is_along(point(i + 1) - point(i))
            || (0..spline.dimension()).all(|axis| spline.coordinate_order(i, i + 1, axis).is_eq())
    };
    spline.points.coordinates.all_doubles()
        && spline.has_uniform_signs(0..count)
        && (0..count - 1).all(advances)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::bezier::testing::{beziers, ends, places};
    use crate::curve::{ControlPoints, Knots};
    use crate::testing::{doubles, exact, exact_value, holds, is_within, scales, seeded, with_work};

    fn scalars(values: &[Rational]) -> Scalars {
        let mut scalars = Scalars::default();
        values.iter().for_each(|value| scalars.push_rational(value.clone()));
        scalars
    }

    /// Bézier point `k` of a spline of one span, by de Boor's algorithm.
    fn blossom(mut points: Vec<Rational>, knots: &[Rational], k: usize) -> Rational {
        let degree = points.len() - 1;
        for level in 1..=degree {
            let t = &knots[degree + usize::from(level <= k)];
            for i in (level..=degree).rev() {
                let share = (t.clone() - &knots[i]) / (knots[i + degree + 1 - level].clone() - &knots[i]);
                points[i] = exact_value(&points[i - 1..=i], &share);
            }
        }
        points.swap_remove(degree)
    }

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn the_points_of_a_span_are_within_their_error(
            (degree, values) in (1..6usize).prop_flat_map(|degree| (Just(degree), doubles(5 * degree + 5))),
            (size, mass, pace) in (scales(180), scales(190), scales(1000)),
            offset in prop_oneof![Just(0.0), Just(1000.0)],
            [is_weighted, is_clamped, has_thirds, has_third_knots] in any::<[bool; 4]>(),
        ) {
            let number = |x: f64, is_third: bool| exact(x) / if is_third { 3 } else { 1 };
            let (count, mut knots) = (degree + 1, values[3 * degree + 3..].to_vec());
            knots.sort_by(f64::total_cmp);
            let knot = |i: usize| knots[if is_clamped { i.clamp(degree, count) } else { i }] * pace;
            let knots: Vec<_> = (0..2 * count).map(|i| number(knot(i), has_third_knots)).collect();
            let coordinates: Vec<_> = values[..2 * count].iter().map(|x| number((x + offset) * size, has_thirds)).collect();
            let weight = |x: &f64| if is_weighted { number((1.0 + x / 2.0) * mass, has_thirds) } else { 1.into() };
            let weights: Vec<_> = values[2 * count..3 * count].iter().map(weight).collect();

            let points = ControlPoints { dimension: 2, coordinates: scalars(&coordinates), weights: Some(scalars(&weights)) };
            let spans = with_work(|work| Span::all(&Spline::nurbs(degree, points, Knots::Full(scalars(&knots)), None, work)?, work));
            let bezier = BezierEnclosure::new(&spans[0]);
            prop_assume!(bezier.is_some());
            let bezier = bezier.unwrap();
            for lane in [0, 1, W] {
                let local = |i: usize| if lane == W { 1.into() } else { coordinates[2 * i + lane].clone() - exact(bezier.origin[lane]) };
                let controls: Vec<Rational> = (0..count).map(|i| local(i) * &weights[i]).collect();
                for (k, point) in bezier.points.iter().enumerate() {
                    prop_assert!(is_within(point[lane], bezier.error[lane], &blossom(controls.clone(), &knots, k)));
                }
            }
        }

        #[test]
        fn a_new_knot_is_within_its_error(v in doubles(5), size in scales(390), pace in scales(1020)) {
            let mut knots = [v[2], v[3], v[4]].map(|x| x * pace);
            knots.sort_by(f64::total_cmp);
            let [p, q] = [v[0], v[1]].map(|x| (Lanes::splat(x * size), Lanes::default()));
            let (point, error) = blend([&p, &q], knots.map(Interval::point).each_ref());
            let ([lo, at, hi], ends) = (knots.map(exact), [exact(p.0[0]), exact(q.0[0])]);
            prop_assert!(is_within(point[0], error[0] * INFLATE, &exact_value(&ends, &((at - &lo) / (hi - &lo)))));
        }

        #[test]
        fn values_and_nearby_points_are_enclosed(known in beziers(), (t, radius) in places()) {
            let (bezier, (value, _, rounding)) = (known.enclosure(), evaluate(&known.points, t));
            let given: Vec<_> = known.points.iter().map(|point| exact(point[0])).collect();
            prop_assert!(is_within(value[0], rounding[0], &exact_value(&given, &exact(t))));
            for end in ends(t, radius) {
                let truth = known.coordinate(0, &end);
                prop_assert!(holds(bezier.point(t, radius)[0].1, &truth) && holds(bezier.bounds().0[0], &truth));
            }
        }

        #[test]
        fn ends_that_may_be_one_point_do_not_miss(v in doubles(3), size in scales(190)) {
            let [p, q, origin] = [v[0], v[1], v[2]].map(|x| x * size);
            let other_origin = p + origin - q;
            let gap = (exact(p) + exact(origin) - exact(q) - exact(other_origin)).abs().to_f64().next_up();
            let bezier = |x: f64, origin: f64, error: f64| {
                let ([origin, error], end) = ([origin, error].map(|x| Lanes([x, 0.0, 0.0, 0.0])), Lanes([x, 0.0, 0.0, 1.0]));
                BezierEnclosure { origin, points: [end; 2][..].into(), error, weighted: false, flat: [0; 2] }
            };
            prop_assert!(!bezier(p, origin, gap).end_misses(1, &bezier(q, other_origin, 0.0), 0));
        }
    }
}
