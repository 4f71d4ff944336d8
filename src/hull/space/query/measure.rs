//! Volume and area, as proved enclosures.
//!
//! A ruling from a to b sweeps the vector area N = ½(a′ + b′) × (b − a), and with the centre the
//! volume a·N/3. Each step of a walk is integrated by Gauss's rule, whose error follows from bounds
//! on the step's disc (Trefethen, "Approximation Theory and Approximation Practice", Theorem 19.3).

use std::array::from_fn;

use super::continuation::{ContinuationStep, Front, RulingBounds, Walker, walk};
use crate::algebra::real_roots;
use crate::arith::{Ball, Interval, Poly};
use crate::context::{Stage, Work};
use crate::error::{ErrorCode, Result, ensure};
use crate::hull::space::bounds::disc::{Disc, Triple, apply, cross, dot, length, lengths, minus};
use crate::hull::space::bounds::local::Expander;
use crate::hull::space::faces::solid::Solid;
use crate::hull::space::faces::strips::{FarSide, Strip};
use crate::hull::space::homogeneous::try_array;

/// The relative error that is promised.
const ACCURACY: f64 = 1e-9;

/// Legendre's polynomial of degree 12, times 1024.
const LEGENDRE: [i64; 13] =
    [231, 0, -18018, 0, 225_225, 0, -1_021_020, 0, 2_078_505, 0, -1_939_938, 0, 676_039];

/// The error for an interval of length 1 and a bound of 1: (32/15)·ρ⁻²²/(ρ² − 1), rounded up. A
/// step's disc holds the ellipse with ρ = 3.42.
const RULE_ERROR: f64 = 3.7e-13;

/// On smaller discs the area need not be analytic: its range may be sharp enough.
const SMALL_RADIUS: f64 = 2e-7;

/// Six times the volume and twice the area, in the units of the frame and the metric.
type Sums = [Interval; 2];

const NOTHING: Sums = [Interval::point(0.0); 2];

fn sum(a: Sums, b: Sums) -> Sums {
    [a[0] + b[0], a[1] + b[1]]
}

fn width([volume, area]: Sums) -> f64 {
    (volume.hi - volume.lo).max(area.hi - area.lo)
}

fn sizes(range: Interval) -> Interval {
    Interval::new(range.mignitude(), range.magnitude())
}

struct Quadrature {
    /// Takes a normal of the frame to one of the input, up to a factor.
    metric: [Triple; 3],
    /// Nodes on [0, 1], with their weights.
    rule: Vec<[Disc; 2]>,
    /// Whether it takes long steps where the area is negligible, at some loss of accuracy.
    is_hasty: bool,
}

impl Quadrature {
    fn rule(work: &Work) -> Result<Vec<[Disc; 2]>> {
        let (poly, one) = (Poly::from_i64(&LEGENDRE), Ball::from(1.0));
        let node = |root: &crate::algebra::Real| {
            let x = root.enclose(80, work)?;
            let slope = poly.derivative().enclose(&x, 128).scaled(-10);
            let weight = one.div(&one.sub(&x.mul(&x, 128), 128).mul(&slope.mul(&slope, 128), 128), 128);
            Ok([Disc::from(&x.add(&one, 128).scaled(-1)), Disc::from(&weight)])
        };
        real_roots(&poly, work)?.iter().map(node).collect()
    }

    /// For the triangle between a point, a small step from it, and another point.
    fn triangle(&self, [from, step]: [Triple; 2], to: Triple) -> Sums {
        let normal = cross(step, minus(to, from));
        [sizes(dot(from, normal).range()), lengths(apply(&self.metric, normal))]
    }

    /// The normal at the near end, and a bound from below on the size of its analytic length. That
    /// is a number only if the length is analytic.
    fn near_normal(&self, [[a, velocity], [b, _]]: &RulingBounds) -> (Triple, f64) {
        let normal = apply(&self.metric, cross(*velocity, minus(*b, *a)));
        let (size, spread) = (length(normal.map(|x| x.centre)), length(normal.map(Disc::spread)));
        // The real part of n·n is the squared length of n's real part less that of its imaginary part.
        (normal, (0.4999 * size * size - 1.001 * spread * spread).sqrt())
    }

    fn integrands(&self, [[a, along_a], [b, along_b]]: &RulingBounds) -> (Disc, Triple) {
        let normal = cross(from_fn(|k| along_a[k] + along_b[k]), minus(*b, *a));
        (dot(*a, normal), apply(&self.metric, normal))
    }

    fn step(&self, step: &ContinuationStep) -> Sums {
        let ((volume, area), (normal, least)) =
            (self.integrands(&step.bounds), self.near_normal(&step.bounds));
        let largest = [volume.largest(), length(area.map(Disc::largest))];
        let mut means = NOTHING;
        for &[node, weight] in &self.rule {
            let (volume, area) = self.integrands(&step.at(node * Disc::exact(step.length)).0);
            means = sum(means, [sizes(volume.range()), lengths(area)].map(|value| value * weight.range()));
        }
        // Off the real line, the area is N·n/√(n·n).
        let analytic = [largest[0], largest[1] * length(normal.map(Disc::largest)) / least];
        means = from_fn(|i| means[i] + Interval::around(0.0, RULE_ERROR * analytic[i]));
        let plain = lengths(area);
        if least.is_nan() || least == 0.0 || plain.hi - plain.lo < means[1].hi - means[1].lo {
            means[1] = plain;
        }
        from_fn(|i| {
            means[i] * Interval::point(step.length.abs())
                + Interval::around(0.0, 1.001 * step.slack * largest[i])
        })
    }

    fn strip(&self, solid: &Solid, strip: &Strip, allowance: f64, work: &Work) -> Result<Sums> {
        let mut integrator =
            Integrator { meter: self, solid, strip, allowance, remaining: 1.0, total: NOTHING };
        let gap = walk(solid, strip, &mut integrator, work)?;
        Ok(sum(integrator.total, gap.map_or(Ok(NOTHING), |fronts| self.gap(solid, strip, &fronts, work))?))
    }

    /// From the ranges of both parameters alone.
    fn gap(&self, solid: &Solid, strip: &Strip, fronts: &[Front; 2], work: &Work) -> Result<Sums> {
        let motion = |span: usize, range: Interval| {
            Expander::curve(&solid.cells.input.spans[span].form).motion(range.into(), work)
        };
        let [[s, u], [next_s, next_u]] = fronts.map(|front| front.map(Disc::range));
        let near = motion(strip.near.span, s.hull(next_s))?;
        let swept = |from, to, way: Interval| self.triangle(from, to).map(|derivative| derivative * way);
        let directrix_arc = match &strip.far {
            FarSide::ConePoint(cone_point) => {
                return Ok(swept(near, solid.shell.cone_points[*cone_point], sizes(next_s - s)));
            }
            FarSide::DirectrixArc(directrix_arc) => directrix_arc,
        };
        let (mut range, mut way) = (u.hull(next_u), sizes(next_u - u));
        // A front may have passed the turn already.
        if let Some(turn) = directrix_arc.turn(&solid.cells).map(crate::algebra::Real::enclosure) {
            (range, way) = (range.hull(turn), way.hull(sizes(turn - u) + sizes(turn - next_u)));
        }
        let far = motion(directrix_arc.span, range)?;
        Ok(sum(swept(near, far[0], sizes(next_s - s)), swept(far, near[0], way)))
    }
}

struct Integrator<'a> {
    meter: &'a Quadrature,
    solid: &'a Solid,
    strip: &'a Strip,
    /// The width that the enclosure of the gap may have.
    allowance: f64,
    /// About how much of the near parameter is left.
    remaining: f64,
    total: Sums,
}

impl Walker for Integrator<'_> {
    fn accepts(&self, bounds: &RulingBounds, radius: f64) -> bool {
        let (normal, least) = self.meter.near_normal(bounds);
        let is_tame = |[_, velocity]: &[Triple; 2]| length(velocity.map(|x| x.radius)) * radius < 1.0;
        let is_negligible =
            |extent: f64| extent * length(self.meter.integrands(bounds).1.map(Disc::spread)) < self.allowance;
        // Near a very flat point the normal is too short to be told from zero, and adds next to nothing.
        bounds.iter().all(is_tame)
            && (least > 0.2 * length(normal.map(|x| x.centre))
                || self.meter.is_hasty && is_negligible(8.0 * self.remaining)
                || radius < SMALL_RADIUS && is_negligible(32.0 * radius))
    }

    fn take(&mut self, step: ContinuationStep, _: &Work) -> Result<()> {
        self.total = sum(self.total, self.meter.step(&step));
        Ok(())
    }

    fn is_done(&mut self, fronts: &[Front; 2], work: &Work) -> Result<bool> {
        let is_sharp = |range: &Interval| range.hi - range.lo < self.allowance;
        self.remaining = (fronts[0][0] - fronts[1][0]).largest();
        Ok(self.remaining < 1e-3
            && self.meter.gap(self.solid, self.strip, fronts, work)?.iter().all(is_sharp))
    }
}

/// The volume and the area.
pub(crate) fn measure(solid: &Solid, work: &Work) -> Result<[Ball; 2]> {
    match attempt(solid, true, work) {
        Err(error) if error.code() == ErrorCode::Uncertified => attempt(solid, false, work),
        outcome => outcome,
    }
}

fn attempt(solid: &Solid, is_hasty: bool, work: &Work) -> Result<[Ball; 2]> {
    let (frame, count) = (&solid.cells.input.frame, solid.strips.len());
    let (metric, exponent) =
        crate::hull::space::input::frame::normalized(&from_fn(|i| from_fn(|j| frame.matrix[j][i].clone())));
    let meter =
        Quadrature { metric, is_hasty, rule: if count == 0 { Vec::new() } else { Quadrature::rule(work)? } };
    let parts = work.map(count, 3e5 * count as f64, |index| {
        work.report(Stage::Measuring, index, count);
        let (strip, allowance) = (&solid.strips[index], 0.1 * ACCURACY / count as f64);
        let sums = meter.strip(solid, strip, allowance, work)?;
        // Where the near end of the rulings all but stands still, the far one is the better parameter.
        match strip.swapped().filter(|_| width(sums) > 10.0 * allowance) {
            Some(other) => meter
                .strip(solid, &other, allowance, work)
                .map(|other| if width(other) < width(sums) { other } else { sums }),
            None => Ok(sums),
        }
    })?;
    let triangles = solid.shell.triangles().map(|(_, corners)| {
        let [a, b, c] = corners.map(|cone_point| solid.shell.cone_points[cone_point]);
        meter.triangle([a, minus(b, a)], c)
    });
    let total = parts.into_iter().chain(triangles).fold(NOTHING, sum);
    try_array(|i| {
        let Interval { lo, hi } = total[i];
        ensure!(
            hi - lo < 1.9 * ACCURACY * lo,
            Uncertified,
            "the hull's {} could not be enclosed within a relative error of {ACCURACY:e}",
            ["volume", "area"][i]
        );
        let divisor = Ball::from_rational(&(frame.determinant() * [6, 2][i]), 128);
        Ok(Ball::from_interval(total[i]).div(&divisor, 128).scaled([0, exponent][i]))
    })
}
