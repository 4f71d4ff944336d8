//! Guesses the minimal polynomial of a tie by lattice reduction, and proves the guess.
//!
//! The eliminant of all tritangent planes of a curve of degree 10 has a degree in the thousands. But
//! ties that must be known exactly come from symmetry, and have small factors of it. At a guessed root
//! s, the planes of both candidates are roots of one polynomial in λ, which tells whether they are equal.

use std::cmp::Ordering;

use super::critical::ContactSource;
use super::pencil::Partner;
use super::tritangent::{NEAR, SlopeGap};
use crate::algebra::{Bivariate, Real};
use crate::arith::{Ball, Interval, Poly, integer_relation};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::homogeneous::{slope_in_y, try_array};
use crate::hull::space::input::spans::{CurveFeature, HullInput, Junction, inner_roots};

/// The degree of a curve from which a guess is worth trying, that of the guess, and its precision.
const GUESSES: [(usize, usize, i64); 5] =
    [(6, 4, 256), (6, 8, 512), (7, 16, 1024), (9, 24, 2048), (10, 40, 4096)];

/// A proof is given up beyond this precision.
const MOST_BITS: i64 = 1 << 17;

/// The zero of the gap as a root of an irreducible polynomial. `enclose` gives it to any precision.
pub(super) fn recognize(
    gap: &SlopeGap,
    near: &Ball,
    enclose: impl Fn(i64) -> Result<Ball>,
    work: &Work,
) -> Result<Option<(Poly, Real)>> {
    let (eliminators, input) = (&gap.eliminators, &gap.eliminators.input);
    let spans = gap
        .tritangent
        .candidates
        .iter()
        .flat_map(|(_, ranges)| ranges)
        .filter_map(|(feature, _)| feature.span());
    let degree = spans.map(|span| input.spans[span].form.degree()).max().unwrap_or(0);
    let first_proved =
        |polys: &[Poly]| polys.iter().find_map(|poly| prove(gap, poly, near, work).transpose()).transpose();
    // Symmetric ties are often conjugate.
    let known = eliminators.guesses().clone();
    if let Some(found) = first_proved(&known)? {
        return Ok(Some(found));
    }
    for (_, most, precision) in GUESSES.into_iter().filter(|(least, ..)| degree >= *least) {
        let at = in_supporting_curve(gap, &enclose(precision + 32)?, precision + 32);
        let Some(guess) = relation(&at, most, precision) else { continue };
        let factors = work.factors(&guess)?;
        eliminators.guesses().extend(factors.iter().cloned());
        return first_proved(&factors);
    }
    Ok(None)
}

fn in_supporting_curve(gap: &SlopeGap, own: &Ball, precision: i64) -> Ball {
    let [top, bottom] = &gap.eliminators.input.spans[gap.span].chart.domain.substitution;
    top.enclose(own, precision).div(&bottom.enclose(own, precision), precision)
}

/// A polynomial that is smaller at a number than chance would explain.
fn relation(at: &Ball, degree: usize, precision: i64) -> Option<Poly> {
    at.is_finite().then_some(())?;
    let (one, is_large) = (Ball::from(1.0), at.magnitude() > 0);
    let small = if is_large { one.div(at, precision + 32) } else { at.clone() };
    let powers = std::iter::successors(Some(one), |power| Some(power.mul(&small, precision + 32)));
    let scaled: Vec<_> =
        powers.take(degree + 1).map(|power| power.scaled(precision).nearest_integer()).collect();
    let poly = Poly::new(integer_relation(&scaled));
    let is_short =
        !poly.is_constant() && ((poly.bits() + 2) * (degree as u64 + 1)) < precision as u64 * 9 / 10;
    is_short.then(|| if is_large { poly.reversed(poly.degree()) } else { poly })
}

/// Where a candidate touches its plane.
enum Tangency {
    Corner(usize),
    /// A span and its parameter.
    Fixed(usize, Real),
    /// A span, its bisecant curve, the range in which that has one root, and about where that is.
    Root(usize, Bivariate, Interval, Ball),
}

impl Tangency {
    /// A candidate has at most one critical point, so any that is found is its contact.
    fn new(
        gap: &SlopeGap,
        ranges: &[(CurveFeature, Interval)],
        partner: &Partner,
        s: &Real,
        work: &Work,
    ) -> Result<Option<Self>> {
        let spans = &gap.eliminators.input.spans;
        for &(feature, range) in ranges {
            let ends = gap.eliminators.input.ends(feature);
            let reached = || [0, 1].into_iter().filter(|&end| range.contains(end as f64));
            match (partner, feature.span()) {
                (Partner::Corner(corner), _) if range.lo == range.hi => {
                    return Ok(Some(Self::Corner(*corner)));
                }
                (Partner::Corner(corner), Some(span)) => {
                    let stops = |end: usize| spans[span].line.cusp_factor.sign_at(&end.into()).is_eq();
                    if reached().any(|end| ends[end] == Junction::Corner(*corner) && stops(end)) {
                        return Ok(Some(Self::Corner(*corner)));
                    }
                    if let Some((at, _)) =
                        spans[span].cusps.iter().find(|(at, _)| at.enclosure().is_strictly_inside(range))
                    {
                        return Ok(Some(Self::Fixed(span, at.clone())));
                    }
                }
                (Partner::Foot(span, at), Some(other)) if *span == other && range.meets(at.enclosure()) => {
                    let (near, far) = (&spans[gap.span], &spans[other]);
                    let curve =
                        near.line.bisecant(&far.line, near.chart.diagonal(&far.chart, work)?, work)?;
                    for end in reached() {
                        if s.is_root_of(&curve.transposed().at_x(&end.into(), work)?, work)? {
                            return Ok(Some(Self::Fixed(other, Real::from_double(end as f64))));
                        }
                    }
                    return Ok(Some(Self::Root(other, curve, range, at.enclose(NEAR, work)?.midpoint())));
                }
                _ => {}
            }
        }
        Ok(None)
    }

    fn source(&self, input: &HullInput) -> ContactSource {
        match self {
            Self::Corner(corner) => ContactSource::Point(*corner),
            Self::Fixed(span, _) | Self::Root(span, ..) => {
                ContactSource::SupportingCurve(input.spans[*span].chart.supporting_curve)
            }
        }
    }

    /// In homogeneous coordinates of the input, to about half the precision.
    fn point(
        &mut self,
        input: &HullInput,
        s: &Ball,
        precision: i64,
        work: &Work,
    ) -> Result<Option<[Ball; 4]>> {
        let (span, at) = match self {
            Self::Corner(corner) => return Ok(Some(input.given_point(*corner).enclose(s, precision))),
            Self::Fixed(span, at) => (*span, at.enclose(precision, work)?),
            Self::Root(span, curve, range, at) => {
                let slope = slope_in_y(curve);
                for _ in 0..2 {
                    let [value, slope] = [&*curve, &slope].map(|poly| poly.enclose(s, at, precision, work));
                    let next = at.sub(&value?.div(&slope?, precision), precision);
                    if !next.is_finite() {
                        return Ok(None);
                    }
                    *at = next.midpoint();
                }
                let [lo, hi] = [-1.0, 1.0].map(|way| at.exact_add(&Ball::from(way).scaled(-precision / 2)));
                let [below, above] = [&lo, &hi].map(|end| curve.enclose(s, end, precision, work));
                let (product, around) = (below?.mul(&above?, 64), lo.union(&hi, precision));
                if product.sign() != Some(Ordering::Less) || !around.to_interval().is_strictly_inside(*range)
                {
                    return Ok(None);
                }
                (*span, around)
            }
        };
        Ok(Some(input.spans[span].chart.form.enclose(&at, precision)))
    }
}

/// The root of `minimal`, which is in the supporting curve's parameter, if it is proved to be the tie.
fn prove(gap: &SlopeGap, minimal: &Poly, near: &Ball, work: &Work) -> Result<Option<(Poly, Real)>> {
    let (eliminators, input) = (&gap.eliminators, &*gap.eliminators.input);
    let (chart, at) = (&input.spans[gap.span].chart, in_supporting_curve(gap, near, 2 * NEAR));
    if !at.is_finite() || !work.evaluate(minimal, &at, 2 * NEAR)?.contains_zero() {
        return Ok(None);
    }
    let own = work.primitive(&chart.domain.restrict(minimal, minimal.degree(), work)?)?;
    let roots = inner_roots(&own, near.to_interval(), work)?;
    let Some(s) = roots.into_iter().find(|s| s.enclosure().is_strictly_inside(gap.tritangent.range)) else {
        return Ok(None);
    };
    let contacts = gap.contacts(&near.to_rational(), work)?;
    let touches =
        try_array(|i| Tangency::new(gap, &gap.tritangent.candidates[i].1, &contacts[i].partner, &s, work))?;
    let [Some(first), Some(second)] = touches else { return Ok(None) };
    let sources = [&first, &second].map(|touch| touch.source(input));
    let Some((planes, poly)) = eliminators.pencil_at(chart.supporting_curve, minimal, &at, sources, work)?
    else {
        return Ok(None);
    };
    // A plane is B − λA, or else μB − A, where μ may be zero.
    let slopes = [poly.derivative(), poly.reversed(poly.degree() + 1).derivative()];
    let mut touches = [first, second];
    for precision in
        std::iter::successors(Some(2 * NEAR), |bits| Some(2 * bits).filter(|&bits| bits <= MOST_BITS))
    {
        let ball = s.enclose(precision, work)?;
        let [Some(a), Some(b)] = try_array(|i| touches[i].point(input, &ball, precision, work))? else {
            continue;
        };
        let planes = planes
            .each_ref()
            .map(|plane| plane.enclose(&in_supporting_curve(gap, &ball, precision), precision));
        let heights = [a, b].map(|point| {
            planes.each_ref().map(|plane| {
                (0..4).fold(Ball::default(), |sum, k| sum.add(&plane[k].mul(&point[k], precision), precision))
            })
        });
        let larger = usize::from(heights[0][1].magnitude() > heights[0][0].magnitude());
        let [a, b] = heights.map(|heights| heights[1 - larger].div(&heights[larger], precision));
        if !a.is_finite() || !b.is_finite() || a.compare(&b).is_some_and(Ordering::is_ne) {
            break;
        }
        if !work.evaluate(&slopes[larger], &a.union(&b, precision), precision)?.contains_zero() {
            return Ok(Some((own, s)));
        }
    }
    Ok(None)
}
