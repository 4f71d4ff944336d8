//! The exact supporting planes through one tangent line.
//!
//! Let A be the plane through the line and the centre, and B another one through the line that is
//! positive at the centre. B − λA supports if λ is at most B/A on the left, where A is positive,
//! and at least B/A on the right. The points that attain these two bounds are the partners.

use std::array::from_fn;
use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::{Fraction, Real};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::homogeneous::W;
use crate::hull::space::input::spans::{Bend, CurveFeature, HullInput, Junction, end_parameter, inner_roots};

/// Seen from outside, with the parameter rising upward.
pub(crate) const LEFT: usize = 0;
pub(crate) const RIGHT: usize = 1;

const NEWTON_STEPS: usize = 30;

/// Where a supporting plane through a tangent touches the curve again.
#[derive(Clone)]
pub(crate) enum Partner {
    Corner(usize),
    /// A span and its parameter.
    Foot(usize, Real),
    /// The plane is that of the line's own span.
    Plane,
}

#[derive(Clone)]
pub(crate) struct PencilContact {
    pub side: usize,
    /// B/A.
    pub slope: Real,
    pub partner: Partner,
}

/// Which planes through a tangent line support the curve.
pub(crate) enum SupportingPlanes {
    /// No plane through the line supports.
    Off,
    /// Only one does, and it has contacts on both sides.
    Embedded([Partner; 2]),
    /// The partners of the two extreme planes.
    Edge([Partner; 2]),
    /// Two parameters of the partner's side reach one point.
    Doubled,
}

/// The planes through the tangent line at one rational parameter. Sides refer to the line's reduced
/// direction.
pub(crate) struct TangentPencil<'a> {
    input: &'a HullInput,
    span: usize,
    s: Rational,
    planes: [[Int; 4]; 2],
}

fn sign_at(poly: &Poly, at: &Real, work: &Work) -> Result<Ordering> {
    if let Some(at) = at.as_rational() {
        return Ok(poly.sign_at(&at));
    }
    work.escalate(80, "finding a sign", |precision| {
        let sign = work.evaluate(poly, &at.enclose(precision, work)?, precision + 32)?.sign();
        Ok(if sign.is_none() && at.is_root_of(poly, work)? { Some(Ordering::Equal) } else { sign })
    })
}

impl<'a> TangentPencil<'a> {
    /// `None` if the line passes through the centre.
    pub fn new(input: &'a HullInput, span: usize, s: &Rational) -> Option<Self> {
        let line = &input.spans[span].line;
        let degree = line.degree();
        let [direction, moment] = [&line.direction, &line.moment]
            .map(|polys| polys.each_ref().map(|poly| poly.homogeneous_value(s, degree)));
        // Both planes have the degree of the line, so that slopes do not depend on how s is written.
        let axis = (0..3).max_by_key(|&k| (moment[k].bits(), k)).filter(|&k| !moment[k].is_zero())?;
        let through_centre = from_fn(|k| if k == W { Int::default() } else { -&moment[k] });
        let mut other: [Int; 4] = Default::default();
        other[(axis + 2) % 3] = direction[(axis + 1) % 3].clone();
        other[(axis + 1) % 3] = -&direction[(axis + 2) % 3];
        other[W] = -&moment[axis];
        if other[W].sign().is_lt() {
            other = other.each_ref().map(|c| -c);
        }
        Some(Self { input, span, s: s.clone(), planes: [through_centre, other] })
    }

    /// Adds the points of a feature within `window` at which B/A may be extreme. Returns false if the
    /// feature is seen to pass behind the line, for which the window must be the whole feature.
    pub fn add_contacts(
        &self,
        feature: CurveFeature,
        window: Interval,
        contacts: &mut Vec<PencilContact>,
        work: &Work,
    ) -> Result<bool> {
        let form = self.input.form(feature);
        let [a, b] = self.planes.each_ref().map(|plane| form.height(plane));
        if a.is_zero() && b.is_zero() {
            return Ok(true);
        }
        // Where the feature meets the line, only a change of side matters.
        let common = work.gcd(&a, &b)?;
        let (mut a, mut b) = (work.quotient(&a, &common)?, work.quotient(&b, &common)?);
        let odd = work.squarefree_factors(&common)?.into_iter().filter(|(_, power)| power % 2 == 1);
        let mut odd = odd.fold(Poly::one(), |all, (factor, _)| &all * &factor);
        if odd.leading().sign() != common.leading().sign() {
            odd = -&odd;
        }
        let mut piercings = inner_roots(&odd, window, work)?;
        let is_planar = a.is_constant() && b.is_constant();
        let mut stops: Vec<(Real, Partner)> = Vec::new();
        let partner_at = |at: &Real| match feature {
            CurveFeature::Span(span) if is_planar && span == self.span => Partner::Plane,
            CurveFeature::Span(span) => Partner::Foot(span, at.clone()),
            CurveFeature::Point(corner) => Partner::Corner(corner),
        };
        for (end, junction) in
            self.input.ends(feature).into_iter().enumerate().filter(|(end, _)| window.contains(*end as f64))
        {
            let at = end_parameter(end);
            stops.push(match (junction, partner_at(&at)) {
                (Junction::Corner(corner), Partner::Foot(..)) => (at, Partner::Corner(corner)),
                (_, partner) => (at, partner),
            });
        }
        let cuts =
            [window.lo, window.hi].into_iter().filter(|&at| 0.0 < at && at < 1.0).map(Real::from_double);
        stops.extend(cuts.map(|at| (at.clone(), partner_at(&at))));
        if let CurveFeature::Span(index) = feature {
            let span = &self.input.spans[index];
            let cusps = span.cusps.iter().filter(|(at, _)| at.enclosure().meets(window));
            stops.extend(cusps.map(|(at, corner)| (at.clone(), Partner::Corner(*corner))));
            let turns = work.wronskian(&a, &b)?;
            if window.lo < window.hi && !turns.is_zero() {
                let turns = work.without_roots(&turns, &span.line.cusp_factor)?;
                stops.extend(
                    inner_roots(&turns, window, work)?.into_iter().map(|at| (at.clone(), partner_at(&at))),
                );
            }
        }
        if piercings.is_empty() {
            // The sign of `odd` is the same throughout, and is folded into both polynomials.
            let inner = Real::from_double(window.midpoint()).known_rational();
            if odd.sign_at(&inner).is_lt() {
                (a, b) = (-&a, -&b);
            }
            odd = Poly::one();
        }
        if a.is_zero() {
            return Ok(piercings.is_empty() && b.leading().sign().is_gt());
        }
        if window == Interval::UNIT {
            let ends =
                [Real::ZERO, Real::ONE].into_iter().filter(|end| a.sign_at(&end.known_rational()).is_eq());
            for at in inner_roots(&a, window, work)?.into_iter().chain(ends) {
                if sign_at(&(&b * &odd), &at, work)?.is_le() {
                    return Ok(false);
                }
            }
        }
        let (side_of, slope) = (&a * &odd, Fraction::new(b, a, work)?);
        for (at, partner) in stops {
            let sign = sign_at(&side_of, &at, work)?;
            if sign.is_ne() {
                contacts.push(PencilContact {
                    side: usize::from(sign.is_lt()),
                    slope: slope.image(&at, work)?,
                    partner,
                });
            }
        }
        for at in piercings.drain(..) {
            if let Some(slope) = slope.value(&at.clone().into(), work)? {
                contacts.extend([LEFT, RIGHT].map(|side| PencilContact {
                    side,
                    slope: slope.clone(),
                    partner: partner_at(&at),
                }));
            }
        }
        Ok(true)
    }

    /// B/A at a window that is one point, or at some critical point in it that Newton's method finds.
    pub fn critical_slope(&self, feature: CurveFeature, window: Interval, bits: i64) -> Option<Ball> {
        let form = self.input.form(feature);
        let [a, b] = self.planes.each_ref().map(|plane| form.height(plane));
        let (mut at, guard) = (Ball::from(window.midpoint()), 64 + 4 * form.degree() as i64);
        let precision = bits + 2 * guard;
        if window.lo < window.hi {
            let [da, db] = [&a, &b].map(Poly::derivative);
            let [dda, ddb] = [&da, &db].map(Poly::derivative);
            let cross = |second: [&Poly; 2], at: &Ball, precision: i64| {
                let [first, second] =
                    [[&a, &b], second].map(|pair| pair.map(|poly| poly.enclose(at, precision)));
                Ball::cross(&first, &second, precision)
            };
            let mut correct = 16;
            for _ in 0..NEWTON_STEPS {
                let precision = precision.min(4 * correct + guard);
                let step =
                    cross([&da, &db], &at, precision).div(&cross([&dda, &ddb], &at, precision), precision);
                step.is_finite().then_some(())?;
                at = at.sub(&step, precision).midpoint();
                correct = (-step.magnitude().max(step.radius_magnitude())).clamp(16, 2 * bits + guard);
                if 2 * correct > bits + guard {
                    break;
                }
            }
            let [lo, hi] = [-1.0, 1.0].map(|way| at.exact_add(&Ball::from(way).scaled(-bits - guard / 2)));
            let [below, above] = [&lo, &hi].map(|end| cross([&da, &db], end, precision));
            let signs = [
                below.mul(&above, 64).sign(),
                Ball::from(window.lo).compare(&lo),
                hi.compare(&window.hi.into()),
            ];
            (signs == [Some(Ordering::Less); 3]).then_some(())?;
            at = lo.union(&hi, precision);
        }
        Some(b.enclose(&at, precision).div(&a.enclose(&at, precision), precision)).filter(Ball::is_finite)
    }

    /// The slopes of the extreme planes with their contacts, or `None` if no plane supports. The
    /// features must include all that matter.
    pub fn extremes(
        &self,
        features: &[CurveFeature],
        work: &Work,
    ) -> Result<Option<[Vec<PencilContact>; 2]>> {
        let mut contacts = Vec::new();
        let own = CurveFeature::Span(self.span);
        for &feature in features.iter().filter(|feature| **feature != own).chain([&own]) {
            if !self.add_contacts(feature, Interval::UNIT, &mut contacts, work)? {
                return Ok(None);
            }
        }
        let [left, right] = [LEFT, RIGHT].map(|side| outermost(&contacts, side, work));
        Ok(Some([left?, right?]))
    }

    /// With the sides of the curve's own direction. `None` if the parameter is a special one.
    pub fn read(&self, features: &[CurveFeature], work: &Work) -> Result<Option<SupportingPlanes>> {
        let Some([left, right]) = self.extremes(features, work)? else {
            return Ok(Some(SupportingPlanes::Off));
        };
        let (Some(first), Some(second)) = (left.first(), right.first()) else { return Ok(None) };
        let width = first.slope.order(&second.slope, work)?;
        if width.is_lt() {
            return Ok(Some(SupportingPlanes::Off));
        }
        let (left, right) = match (self.farthest(left, work)?, self.farthest(right, work)?) {
            (Some(Partner::Plane), _) | (_, Some(Partner::Plane)) if width.is_eq() => {
                (Partner::Plane, Partner::Plane)
            }
            (Some(left), Some(right)) => (left, right),
            _ => return Ok(Some(SupportingPlanes::Doubled)),
        };
        let is_reversed = self.input.spans[self.span].line.cusp_factor.sign_at(&self.s).is_lt();
        let partners = if is_reversed { [right, left] } else { [left, right] };
        Ok(Some(if width.is_eq() {
            SupportingPlanes::Embedded(partners)
        } else {
            SupportingPlanes::Edge(partners)
        }))
    }

    /// The end of the ruling on which tied contacts lie, unless two are too near to tell.
    fn farthest(&self, mut tied: Vec<PencilContact>, work: &Work) -> Result<Option<Partner>> {
        const PRECISION: i64 = 600;
        let span = &self.input.spans[self.span];
        if matches!(span.bend, Bend::Flat(_))
            && tied.iter().any(|contact| matches!(contact.partner, Partner::Plane))
        {
            return Ok(Some(Partner::Plane));
        }
        if tied.len() == 1 {
            return Ok(tied.pop().map(|contact| contact.partner));
        }
        let start = span.point(&self.s.clone().into(), work)?.position(PRECISION, work)?;
        let mut lengths = Vec::new();
        for PencilContact { partner, .. } in tied {
            let end = match &partner {
                Partner::Corner(corner) => self.input.corners[*corner].point.clone(),
                Partner::Foot(span, at) => self.input.spans[*span].point(at, work)?,
                Partner::Plane => continue,
            };
            let offsets =
                end.position(PRECISION, work)?.into_iter().zip(&start).map(|(a, b)| a.sub(b, PRECISION));
            lengths.push((
                offsets.fold(Ball::default(), |sum, x| sum.add(&x.mul(&x, PRECISION), PRECISION)),
                partner,
            ));
        }
        let is_beaten =
            |length: &Ball| lengths.iter().any(|(other, _)| length.compare(other) == Some(Ordering::Less));
        let mut last = lengths.iter().filter(|(length, _)| !is_beaten(length)).map(|(_, partner)| partner);
        let first = last.next();
        let is_same = |other: &Partner| match (first, other) {
            (Some(Partner::Corner(a)), Partner::Corner(b)) => a == b,
            (Some(Partner::Foot(a, s)), Partner::Foot(b, t)) => {
                let is_end = |at: &Real, end: f64| at.enclosure() == Interval::point(end);
                let follows = |a: usize, b: usize| self.input.spans[a].ends[1] == Junction::Smooth(b);
                is_end(s, 1.0) && is_end(t, 0.0) && follows(*a, *b)
                    || is_end(s, 0.0) && is_end(t, 1.0) && follows(*b, *a)
            }
            _ => false,
        };
        Ok(first.filter(|_| last.all(is_same)).cloned())
    }
}

/// Whether the plane of slope `a` leans further out on a side than that of `b`.
pub(crate) fn leans(side: usize, a: &Real, b: &Real, work: &Work) -> Result<Ordering> {
    if side == LEFT { b.order(a, work) } else { a.order(b, work) }
}

/// The contacts that share the extreme slope of one side.
pub(crate) fn outermost(contacts: &[PencilContact], side: usize, work: &Work) -> Result<Vec<PencilContact>> {
    let on_side = || contacts.iter().filter(|contact| contact.side == side);
    let outward = |contact: &PencilContact| {
        if side == LEFT { -contact.slope.enclosure() } else { contact.slope.enclosure() }
    };
    // Ties among the others are not worth settling.
    let floor = on_side().map(|contact| outward(contact).lo).fold(f64::NEG_INFINITY, f64::max);
    let mut best: Vec<PencilContact> = Vec::new();
    for contact in on_side().filter(|contact| outward(contact).hi >= floor) {
        match best.first().map(|record| leans(side, &contact.slope, &record.slope, work)).transpose()? {
            Some(Ordering::Less) => {}
            Some(Ordering::Equal) => best.push(contact.clone()),
            _ => best = vec![contact.clone()],
        }
    }
    Ok(best)
}
