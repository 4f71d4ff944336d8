//! The solutions of p(u + δ) = p(u) + e(u) with a small δ, from the gap e alone.
//!
//! Let |p′(u)| ≥ m, and |p″| ≤ A within ρ of u, where ρA ≤ m/2. Taylor's theorem turns the equation
//! into e = δ·p′ + δ²·r with |r| ≤ A/2. So |δ| ≤ ρ implies |δ| ≤ 2|e|/|p′|, and |p′ × e| ≤ |p′|·A·δ²/2. That is of
//! the second order, so the solutions lie in narrow windows around the roots of the polynomial p′ × e.

use std::sync::Arc;

use super::overlap::Overlap;
use crate::algebra::{Fraction, Real};
use crate::arith::{Ball, Int, Interval};
use crate::bezier::extremes::{Coefficients, isolate};
use crate::bezier::form::{BinaryForm, Moebius, PlaneForm};
use crate::bezier::intersection::ball_crossing::BallSystem;
use crate::context::Work;
use crate::curve::{ENCLOSED_BITS, Parametrized, Span};
use crate::error::Result;
use crate::radical::Joint;

/// The largest ρ. It keeps 2·ρ·degree below 1, as [`BinaryForm::range`] asks.
const MAX_REACH: f64 = 1.0 / 1024.0;

type Vector = [Interval; 2];

pub(super) struct Gap<'a> {
    spans: [&'a Arc<Span>; 2],
    axes: [u8; 2],
    overlap: Overlap,
    curve: PlaneForm<Interval>,
    gap: PlaneForm<Interval>,
    /// The orders to which the gap is known to vanish at 0 and at 1.
    zeros: [usize; 2],
    /// Bounds the gap, also once those zeros are divided out.
    pub size: f64,
    /// ρ, and the bound on |δ| that follows.
    pub reach: f64,
    pub shift: f64,
    /// Bounds the numerator of p′ × e, without those zeros, at a solution.
    remainder: f64,
}

fn cross([a, b]: Vector, [c, d]: Vector) -> Interval {
    a * d - b * c
}

fn dot([a, b]: Vector, [c, d]: Vector) -> Interval {
    a * c + b * d
}

fn longest([x, y]: Vector) -> Interval {
    Interval::point(x.hypot(y).hi)
}

/// The weight, and the first and the second derivative, from a way to enclose a polynomial.
fn motion(
    curve: &PlaneForm<Interval>,
    enclose: impl Fn(&BinaryForm<Interval>) -> Interval,
) -> (Interval, Vector, Vector) {
    let jet = |lane: usize| {
        [&curve.lanes[lane], &curve.slopes[lane], &curve.slopes[lane].derivative()].map(&enclose)
    };
    let [w, dw, ddw] = jet(2);
    let [x, y] = [0, 1].map(jet).map(|[x, dx, ddx]| {
        let velocity = (dx - x / w * dw) / w;
        [velocity, (ddx - Interval::point(2.0) * velocity * dw - x / w * ddw) / w]
    });
    (w, [x[0], y[0]], [x[1], y[1]])
}

impl<'a> Gap<'a> {
    /// It has no bounds yet.
    pub fn new(
        spans: [&'a Arc<Span>; 2],
        axes: [u8; 2],
        overlap: Overlap,
        joints: &[Joint],
        work: &Work,
    ) -> Result<Option<Self>> {
        let Some((curve, mut numerators, weight)) = sharp_gap(spans, axes, overlap, work)? else {
            return Ok(None);
        };
        let mut zeros = [0; 2];
        for side in (0..2).filter(|&side| overlap.joint(side).is_some_and(|joint| joints.contains(&joint))) {
            let next = numerators
                .iter()
                .map(|form| form.coefficients[if side == 0 { 1 } else { form.coefficients.len() - 2 }]);
            let may_be_flat = next.into_iter().all(|c| c.contains(0.0));
            zeros[side] = if may_be_flat { contact_order(spans, axes, overlap, side, work)? } else { 1 };
        }
        for form in &mut numerators {
            let kept = zeros[0]..form.coefficients.len().saturating_sub(zeros[1]);
            let dropped = form.coefficients.iter_mut().enumerate().filter(|(i, _)| !kept.contains(i));
            dropped.for_each(|(_, c)| *c = Interval::point(0.0));
        }
        let ([x, y], unknown) = (numerators, f64::INFINITY);
        let (gap, size, reach, shift, remainder) =
            (PlaneForm::new([x, y, weight]), unknown, 0.0, unknown, unknown);
        Ok(Some(Self { spans, axes, overlap, curve, gap, zeros, size, reach, shift, remainder }))
    }

    /// Takes its bounds on so many equal cells; more give closer ones. `speed` is at most that of the first span
    /// on the overlap, in its own parameter. Says whether the gap is small enough.
    pub fn bound(&mut self, cells: usize, speed: f64) -> bool {
        let least_speed = (Interval::point(speed) * self.overlap.0[0].speed()).lo;
        let numerators = [0, 1].map(|axis| self.gap.lanes[axis].without_zeros(self.zeros));
        (self.size, self.reach, self.shift, self.remainder) = (0.0, MAX_REACH, 0.0, 0.0);
        for index in 0..cells {
            let cell = Interval::new(index as f64, (index + 1) as f64) / Interval::point(cells as f64);
            let enclose = |form: &BinaryForm<Interval>, margin: f64| match cells {
                1 => form.range(margin),
                _ => form.value(&(cell + Interval::new(-margin, margin))),
            };
            let (own_weight, [dx, dy], acceleration) = motion(&self.curve, |form| enclose(form, MAX_REACH));
            let weight = enclose(&self.gap.lanes[2], 0.0);
            let size = longest(numerators.each_ref().map(|form| enclose(form, 0.0) / weight));
            let (speed, bending) = (Interval::point(dx.hypot(dy).lo.max(least_speed)), longest(acceleration));
            // With z = uᵏ(1 − u)ˡ ≤ 1, the gap is at most z·size. So |p′|·δ² is at most z·2·size·shift. The
            // numerator of p′ × e has the square of p's weight and the weight of the gap for its denominator.
            let shift = (size + size) / speed;
            let remainder = bending * size * shift * own_weight * own_weight * weight;
            self.size = self.size.max(size.hi);
            self.reach = self.reach.min((speed / (bending + bending)).lo);
            self.shift = self.shift.max(shift.hi);
            self.remainder = self.remainder.max(remainder.magnitude());
        }
        self.shift < self.reach && self.remainder.is_finite()
    }

    /// Disjoint ranges of u that hold all solutions other than the joints, each with a guess.
    fn windows(&self) -> Option<Vec<(f64, Interval)>> {
        let PlaneForm { lanes, slopes } = &self.curve;
        let [x, y] =
            [0, 1].map(|axis| slopes[axis].product(&lanes[2]).difference(lanes[axis].product(&slopes[2])));
        let [across, up] = [0, 1].map(|axis| self.gap.lanes[axis].without_zeros(self.zeros));
        let product = x.product(&up).difference(y.product(&across));
        let mut centres: Coefficients = product.bernstein().map(Interval::midpoint).collect();
        // Adding a constant to all coefficients adds it to the polynomial, so a solution is a root of one
        // whose coefficients are within this error.
        let error = product.bernstein().map(|c| c.radius_about(c.midpoint())).fold(0.0, f64::max);
        let (error, mut windows) = ((error + self.remainder).next_up(), Vec::new());
        centres.iter().all(|c| c.is_finite()).then_some(())?;
        isolate(&mut centres, error, [0; 2], (0.0, 0), &mut |guess, window| windows.push((guess, window)))?;
        Some(windows)
    }

    /// If a window holds at most one solution, the bits by which the two tangents agree there.
    ///
    /// For each u, one δ puts p(u + δ) on the normal through p(u) + e(u). The distance between the two points
    /// passes through zero with the sign of p′(u + δ) × (p′(u) + e′(u)), so if that is one sign, it does so once.
    fn transversality(&self, window: Interval) -> Option<i64> {
        let around = window + Interval::new(-self.shift, self.shift);
        let ((_, velocity, acceleration), [gap, gap_slope]) =
            (motion(&self.curve, |form| form.value(&around)), self.gap.jet(&window));
        // The gap is δ times a mean of the velocity, and p′(u + δ) − p′(u) is δ times a mean of the acceleration.
        let squared = dot(velocity, velocity);
        let turn = dot(velocity, gap) / squared * cross(acceleration, velocity) + cross(velocity, gap_slope);
        let sine = (turn / squared).mignitude();
        sine.is_normal().then(|| (-sine.log2()).max(0.0) as i64 + 1)
    }

    /// The parameters on both spans; `None` if balls cannot tell.
    pub fn crossings(&self, work: &Work) -> Result<Option<Vec<[Real; 2]>>> {
        let (Some(windows), mut found) = (self.windows(), Vec::new()) else { return Ok(None) };
        for (guess, window) in windows {
            let Some(loss) = self.transversality(window) else { return Ok(None) };
            let system = BallSystem::new(self.spans, self.axes, self.overlap.0, loss);
            let Some(crossing) = system.solve_near(guess, work)? else { return Ok(None) };
            let [shifted, u] = crossing.enclosures();
            let is_the_one =
                window.lo <= u.lo && u.hi <= window.hi && (shifted - u).magnitude() <= self.reach;
            match is_the_one.then(|| crossing.within([Interval::UNIT; 2], work)).transpose()?.flatten() {
                Some(parameters) => found.extend(parameters),
                None => return Ok(None),
            }
        }
        Ok(Some(found))
    }
}

type SharpGap = (PlaneForm<Interval>, [BinaryForm<Interval>; 2], BinaryForm<Interval>);

/// p, and the numerators and the denominator of the gap, if balls give it to nearly the digits of a double.
fn sharp_gap(
    spans: [&Arc<Span>; 2],
    axes: [u8; 2],
    overlap: Overlap,
    work: &Work,
) -> Result<Option<SharpGap>> {
    for bits in [ENCLOSED_BITS, 4 * ENCLOSED_BITS] {
        let [p, q] = PlaneForm::pair(spans.map(|span| &**span), axes, overlap.0, bits, work)?;
        let numerators = [0, 1]
            .map(|axis| q.lanes[axis].product(&p.lanes[2]).difference(p.lanes[axis].product(&q.lanes[2])));
        let all = || numerators.iter().flat_map(|form| &form.coefficients);
        if all().all(Ball::is_zero) {
            break;
        }
        if all().map(Ball::radius_magnitude).max() < all().map(|c| c.magnitude() - 50).max() {
            let weight = p.lanes[2].rounded().product(&q.lanes[2].rounded());
            return Ok(Some((p.rounded(), numerators.each_ref().map(BinaryForm::rounded), weight)));
        }
    }
    Ok(None)
}

/// At most the order to which the gap vanishes at a joint. Splines with some equal control points have high ones.
fn contact_order(
    spans: [&Arc<Span>; 2],
    axes: [u8; 2],
    overlap: Overlap,
    side: usize,
    work: &Work,
) -> Result<usize> {
    let [first, second] = overlap.0;
    if second != Moebius::IDENTITY || first.skew != 1.0 || overlap.joint(1 - side).is_none() {
        return Ok(1);
    }
    let ([from, to], mut order) = (first.ends.map(|end| (end as i32).into()), None);
    for axis in axes.map(usize::from) {
        let (p, q) = (
            spans[0].map(work)?.0[axis].after(&Fraction::affine(&from, &to), work)?,
            &spans[1].map(work)?.0[axis],
        );
        let gap = work.determinant(q.numerator(), p.denominator(), p.numerator(), q.denominator())?;
        let own =
            work.shifted(&gap, &Int::from(side as i64))?.coefficients().iter().position(|c| !c.is_zero());
        order = order.into_iter().chain(own).min();
    }
    Ok(order.unwrap_or(1))
}
