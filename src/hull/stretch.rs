//! A plane curve as spans, so that the filters serve rational members too.

use std::sync::Arc;

use rug::Rational;

use crate::algebra::{Extended, Fraction, Real, real_roots_within};
use crate::arith::{Int, Poly};
use crate::context::{Cached, Work};
use crate::curve::{ControlPoints, Curve, DomainInterval, Form, Homogeneous, Map, Scalars, Shape, Spline};
use crate::error::{Result, error};
use crate::filter::Hodograph;
use crate::piece::Piece;

/// A span of a spline, or a Bézier that is a part of a rational member.
pub(super) struct Stretch {
    pub piece: Piece,
    pub member: usize,
    /// For a part of a rational member: the map to its parameter.
    chart: Option<Fraction>,
    /// The stretch that this one continues.
    pub previous: Option<usize>,
    /// Whether the derivative is continuous from there, up to a positive factor.
    pub is_smooth: bool,
    /// Absent where the filters do not apply, and for straight segments.
    pub hodograph: Option<Hodograph>,
    homogeneous: Cached<Box<Homogeneous>>,
}

impl Stretch {
    pub fn homogeneous(&self, work: &Work) -> Result<&Homogeneous> {
        Ok(self.homogeneous.get(|| Homogeneous::new(self.piece.map(work)?, work).map(Box::new))?)
    }

    /// Whether it is part of a rational member, so that its junctions are no knots.
    pub fn is_chart(&self) -> bool {
        self.chart.is_some()
    }

    /// The member's parameter for one of the stretch's own.
    pub fn member_parameter(&self, own: &Real, work: &Work) -> Result<Extended> {
        let Some(chart) = &self.chart else { return Ok(self.piece.member_parameter(&own.clone().into())) };
        if let Some(own) = own.as_rational() {
            return Ok(chart.at(&own).map_or(Extended::infinity(own != 0), Extended::from));
        }
        Ok(chart.image(own, work)?.into())
    }
}

/// All stretches, by member and then by parameter. `keep` sees the pieces and says which to use.
pub(super) fn stretches(
    curve: &Curve,
    keep: impl FnOnce(&[Piece]) -> Result<Vec<bool>>,
    work: &Work,
) -> Result<Vec<Arc<Stretch>>> {
    let mut parts: Vec<Part> = Vec::new();
    for (member, curve) in curve.members().iter().enumerate() {
        match &curve.0 {
            Shape::Rational { map, domain } => {
                let intervals = domain.as_deref().unwrap_or(&[DomainInterval::ALL]);
                add_charts(member, map, intervals, &mut parts, work)?;
            }
            _ => parts.push(Part { curve: curve.clone(), member, chart: None, previous: None }),
        }
    }
    let pieces = Piece::all(parts.iter().map(|part| &part.curve), work)?;
    let kept = keep(&pieces)?;
    let mut piece_of_part = vec![0; parts.len()];
    pieces.iter().enumerate().for_each(|(index, piece)| piece_of_part[piece.member as usize] = index);
    let number =
        |count: &mut usize, &is_kept: &bool| Some(is_kept.then(|| std::mem::replace(count, *count + 1)));
    let number_of: Vec<Option<usize>> = kept.iter().scan(0, number).collect();

    let stretch = |piece: Piece| {
        work.check()?;
        let part = &parts[piece.member as usize];
        let previous =
            part.previous.map(|part| piece_of_part[part]).or(piece.previous.map(|index| index as usize));
        let span = piece.span().ok_or_else(|| error!(Internal, "a stretch is no span"))?;
        let (degree, knot) = (span.spline.degree, span.controls().end - 1);
        let is_smooth =
            part.chart.is_some() || (degree > 1 && !span.spline.knots_are_equal(knot + 1 - degree, knot));
        let hodograph = piece.patch.as_ref().filter(|_| degree > 1).map(Hodograph::new);
        let (member, chart, previous) =
            (part.member, part.chart.clone(), previous.and_then(|index| number_of[index]));
        Ok(Arc::new(Stretch {
            piece,
            member,
            chart,
            previous,
            is_smooth,
            hodograph,
            homogeneous: Cached::default(),
        }))
    };
    pieces.into_iter().zip(kept).filter(|(_, is_kept)| *is_kept).map(|(piece, _)| stretch(piece)).collect()
}

struct Part {
    curve: Curve,
    member: usize,
    chart: Option<Fraction>,
    /// For a chart, the part that it continues.
    previous: Option<usize>,
}

/// A point of the parameter circle as a numerator and a denominator that is not negative.
type Projective = [Int; 2];

/// Charts are cut in this ratio, which special points of everyday curves do not have.
const CUT: [i64; 2] = [15, 14];

fn check_bounded(member: usize, map: &Map, interval: &DomainInterval, work: &Work) -> Result<()> {
    let [from, to] = interval.to_range();
    let finite = real_roots_within(&map.poles(work)?, from.enclosure().hull(to.enclosure()), work)?;
    let infinite = [Extended::NegativeInfinity, Extended::PositiveInfinity]
        .into_iter()
        .filter(|_| map.at_infinity().is_none());
    for pole in finite.into_iter().map(Extended::from).chain(infinite) {
        if from.order(&pole, work)?.is_le() && pole.order(&to, work)?.is_le() {
            return Err(super::unbounded(member, &pole, work));
        }
    }
    Ok(())
}

/// Covers the intervals with Béziers whose weights are positive.
fn add_charts(
    member: usize,
    map: &Map,
    intervals: &[DomainInterval],
    parts: &mut Vec<Part>,
    work: &Work,
) -> Result<()> {
    let (form, first) = (Homogeneous::new(map, work)?, parts.len());
    let projective = |end: &Option<Rational>, sign: i64| match end {
        Some(t) => [t.numer().into(), t.denom().into()],
        None => [Int::from(sign), Int::default()],
    };
    for interval in intervals {
        check_bounded(member, map, interval, work)?;
        let (from, to, start): (Projective, Projective, _) =
            (projective(&interval.from, -1), projective(&interval.to, 1), parts.len());
        let mut pending = match *interval == DomainInterval::ALL {
            true => {
                let middle = [Int::from(1), Int::from(CUT[0])];
                let far = |sign: i64| [Int::from(sign * CUT[0]), Int::default()];
                vec![[middle.clone(), far(1)], [far(-1), middle]]
            }
            false => vec![[from, to]],
        };
        while let Some([from, to]) = pending.pop() {
            work.afford(4000.0 * parts.len() as f64, "cutting a curve into Béziers")
                .and_then(|()| work.check())?;
            let Some((curve, chart)) = bezier_between(&form, &from, &to, work)? else {
                let middle = [0, 1].map(|i| &(&from[i] * &CUT[0].into()) + &(&to[i] * &CUT[1].into()));
                let scaled = |end: &Projective| end.each_ref().map(|c| c * &(CUT[0] + CUT[1]).into());
                pending.extend([[middle.clone(), scaled(&to)], [scaled(&from), middle]]);
                continue;
            };
            parts.push(Part {
                curve,
                member,
                chart: Some(chart),
                previous: (parts.len() > start).then(|| parts.len() - 1),
            });
        }
    }
    if intervals[0].from.is_none() && intervals[intervals.len() - 1].to.is_none() {
        parts[first].previous = Some(parts.len() - 1);
    }
    Ok(())
}

/// The curve between two parameters as a Bézier with its chart, unless its weights differ in sign.
fn bezier_between(
    form: &Homogeneous,
    from: &Projective,
    to: &Projective,
    work: &Work,
) -> Result<Option<(Curve, Fraction)>> {
    let degree = form.numerators.iter().fold(form.denominator.degree(), |all, poly| all.max(poly.degree()));
    // In s/(1 − s), the coefficients are the Bernstein ones times binomials.
    let [top, bottom] = [0, 1].map(|i| Poly::new([from[i].clone(), to[i].clone()]));
    let in_chart = |poly: &Poly| {
        let (mut sum, mut power) = (Poly::default(), Poly::one());
        for i in (0..=degree).rev() {
            sum = work.product(&sum, &top)?;
            sum.add_scaled(&power, poly.coefficient(i));
            power = &power * &bottom;
        }
        Ok(sum)
    };
    let weight = in_chart(&form.denominator)?;
    if !(0..=degree).all(|i| weight.coefficient(i).sign() == weight.coefficient(0).sign()) {
        return Ok(None);
    }
    let numerators = form.numerators.iter().map(in_chart).collect::<Result<Vec<_>>>()?;
    // The first weight times the binomial, so that the weights come out near 1.
    let (mut points, mut weights, mut scale) =
        (Scalars::default(), Scalars::default(), weight.coefficient(0).to_rug());
    for i in 0..=degree {
        work.check()?;
        let own = weight.coefficient(i).to_rug();
        numerators
            .iter()
            .for_each(|poly| points.push_rational(Rational::from((poly.coefficient(i).to_rug(), &own))));
        weights.push_rational(Rational::from((own, &scale)));
        scale = scale * (degree - i) / (i + 1);
    }
    let points = ControlPoints { dimension: 2, coordinates: points, weights: Some(weights) };
    let knots = (0..2 * (degree + 1)).map(|i| f64::from(i > degree)).collect();
    let spline = Spline { form: Form::Bezier, degree, points, knots, domain: None };
    let [top, bottom] = [0, 1].map(|i| Poly::new([from[i].clone(), &to[i] - &from[i]]));
    Ok(Some((Curve(Shape::Spline(Arc::new(spline))), Fraction::new(top, bottom, work)?)))
}
