//! One map from a parameter to points, whatever the kind of curve.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::Arc;

use smallvec::SmallVec;

use super::chain::Chain;
use super::control_points::{Formula, span_controls};
use super::{Geometry, Point, Tangent};
use crate::algebra::{BASE_PRECISION, Extended, Fraction, Monotone, Real, Surd, Value, real_roots_within};
use crate::arith::{Ball, Interval, Poly};
use crate::bezier::{Number, PlaneForm};
use crate::context::Work;
use crate::curve::{Map, Parametrized, Radical, RadicalBranch, RadicalPoint, Span};
use crate::error::{Result, error};
use crate::radical::SheetArc;

/// A parametrized curve. Clones are cheap.
#[derive(Clone)]
pub(crate) struct Branch(pub(super) Kind);

/// The kinds of curve. Nothing outside this folder can match on them.
#[derive(Clone)]
pub(super) enum Kind {
    /// A span in its own parameter, from 0 to 1.
    Span(Arc<Span>),
    /// A span in the parameter of its spline.
    Spline(Arc<Span>),
    Rational(Arc<Formula>),
    /// A branch of a square-root curve by its index, in the parameter of its radical map.
    Radical(Arc<Radical>, usize),
    /// A point of a square-root curve that no branch traces.
    Point(Arc<Radical>, Arc<RadicalPoint>),
}

impl Branch {
    pub(super) fn rational(map: &Arc<Map>) -> Self {
        Self(Kind::Rational(Formula::new(map)))
    }

    pub(super) fn radical(&self) -> Option<&RadicalBranch> {
        if let Kind::Radical(radical, index) = &self.0 { Some(&radical.body.branches[*index]) } else { None }
    }

    fn sheet_arc(&self) -> Option<&SheetArc> {
        self.radical().map(|branch| &branch.arc)
    }

    /// The exact map, if it is rational and at hand in this parameter.
    pub(super) fn map(&self, work: &Work) -> Result<&Map> {
        match &self.0 {
            Kind::Span(span) => span.map(work),
            Kind::Rational(formula) => Ok(&formula.map),
            _ => Err(no_rational_map()),
        }
    }

    /// The same, without computing it yet.
    pub(super) fn lazy_map(&self) -> Result<Arc<dyn Parametrized>> {
        match &self.0 {
            Kind::Span(span) => Ok(Arc::clone(span) as _),
            Kind::Rational(formula) => Ok(Arc::clone(&formula.map) as _),
            _ => Err(no_rational_map()),
        }
    }

    /// One coordinate of a branch without a square root.
    fn function(&self, axis: usize, work: &Work) -> Result<Cow<'_, Fraction>> {
        let Kind::Spline(span) = &self.0 else { return Ok(Cow::Borrowed(&self.map(work)?.0[axis])) };
        span.map(work)?.0[axis].after(&span.to_spline_parameter().inverse(), work).map(Cow::Owned)
    }

    fn dimension(&self) -> usize {
        match &self.0 {
            Kind::Span(span) | Kind::Spline(span) => span.spline.dimension(),
            Kind::Rational(formula) => formula.map.0.len(),
            Kind::Radical(radical, _) | Kind::Point(radical, _) => radical.dimension,
        }
    }

    /// A coordinate, or its limit; `None` where that is infinite.
    pub fn value(&self, axis: usize, at: &Extended, work: &Work) -> Result<Option<Real>> {
        match self.sheet_arc() {
            Some(arc) => arc.map.coordinate(arc.sheet, axis, at, work),
            None => self.function(axis, work)?.value(at, work),
        }
    }

    /// A coordinate at a parameter that is no pole.
    pub fn finite_value(&self, axis: usize, at: &Extended, work: &Work) -> Result<Real> {
        self.value(axis, at, work)?.ok_or_else(|| error!(Internal, "an edge has a pole inside"))
    }

    /// The point of a branch with a rational map; `None` at a pole.
    pub fn point(&self, t: &Real, work: &Work) -> Result<Option<Point>> {
        for function in &self.map(work)?.0 {
            if t.is_root_of(function.denominator(), work)? {
                return Ok(None);
            }
        }
        Point::on(self.lazy_map()?, Value::Real(t.clone()), work).map(Some)
    }

    /// The parameter at which a coordinate has a value that lies strictly inside its image.
    pub(super) fn invert(&self, axis: usize, on: &Monotone, level: &Real, work: &Work) -> Result<Real> {
        match self.sheet_arc() {
            Some(arc) => on.invert(&arc.coordinates()[axis], level, work),
            None => on.invert(&*self.function(axis, work)?, level, work),
        }
    }

    /// The exact derivative of a coordinate, for a branch without a square root.
    pub(super) fn derivative(&self, axis: usize, work: &Work) -> Result<Fraction> {
        let function = self.function(axis, work)?;
        Fraction::new(function.slope(work)?, work.power(function.denominator(), 2)?, work)
    }

    /// Encloses the derivative in the first three coordinates.
    pub fn velocity(&self, t: &Real, work: &Work) -> Result<SmallVec<[Interval; 3]>> {
        let t = t.enclose(BASE_PRECISION, work)?;
        let Some(arc) = self.sheet_arc() else {
            let slope = |axis| self.function(axis, work)?.rough_derivative(&t, work);
            return (0..self.dimension().min(3)).map(slope).collect();
        };
        let slope = |x: &Surd| Ok(x.enclose_derivative(&t, BASE_PRECISION, work)?.to_interval());
        arc.coordinates().iter().take(3).map(slope).collect()
    }

    /// Encloses a positive multiple of the derivative of a plane branch.
    pub(super) fn enclose_tangent(&self, t: &Real, bits: i64, work: &Work) -> Result<[Ball; 2]> {
        let t = t.enclose(bits, work)?;
        if let Kind::Spline(span) = &self.0 {
            let [from, to] = [span.knot(0).enclose(bits, work)?, span.knot(1).enclose(bits, work)?];
            let own = t.sub(&from, bits).div(&to.sub(&from, bits), bits);
            let [_, velocity] = PlaneForm::of_span(span, bits + 32, work)?.jet(&own);
            return Ok(velocity);
        }
        let slope = |axis: usize| match self.sheet_arc() {
            Some(arc) => arc.coordinates()[axis].enclose_derivative(&t, bits, work),
            None => self.map(work)?.0[axis].enclose_derivative(&t, bits, work),
        };
        Ok([slope(0)?, slope(1)?])
    }

    /// A coordinate in the form that every kind has.
    pub(super) fn surd(&self, axis: usize, work: &Work) -> Result<Surd> {
        match self.sheet_arc() {
            Some(arc) => Ok(arc.coordinates()[axis].clone()),
            None => Ok(Surd::rational(&*self.function(axis, work)?, &Arc::new(Poly::one()))),
        }
    }

    /// The span, if this is one in the parameter of its spline.
    pub(super) fn spline_span(&self) -> Option<&Arc<Span>> {
        if let Kind::Spline(span) = &self.0 { Some(span) } else { None }
    }

    /// Whether its [`Geometry`] is a Bézier.
    pub(super) fn has_control_points(&self) -> bool {
        self.sheet_arc().is_none()
    }

    /// A span in its own parameter.
    pub(super) fn of_span(span: &Arc<Span>) -> Self {
        Self(Kind::Span(Arc::clone(span)))
    }

    /// The tangent line, or its limit at a cusp or a pole.
    pub fn tangent(&self, at: &Extended, work: &Work) -> Result<Tangent> {
        match self.sheet_arc() {
            Some(arc) => Tangent::of_arc(arc, at, work),
            None => Tangent::new(self.map(work)?, at, work),
        }
    }

    /// How each coordinate changes at a parameter inside an edge. A stationary one may count as constant.
    pub fn signs_at(&self, at: &Extended, work: &Work) -> Result<Vec<Ordering>> {
        if let Some(arc) = self.sheet_arc() {
            return Ok(arc.way_out(at, true, work)?.1);
        }
        let t = at.finite().ok_or_else(|| error!(Internal, "an edge has infinity inside"))?;
        let sign = |axis| Fraction::from(self.function(axis, work)?.slope(work)?).image(t, work)?.sign(work);
        (0..self.dimension()).map(sign).collect()
    }

    /// How a coordinate changes on a rising range on which it is monotone.
    pub(super) fn trend(&self, axis: usize, [from, to]: &[Extended; 2], work: &Work) -> Result<Ordering> {
        if let Some(arc) = self.sheet_arc() {
            return Ok(arc.way_out(from, true, work)?.1[axis]);
        }
        let function = self.function(axis, work)?;
        if function.is_constant() {
            return Ok(Ordering::Equal);
        }
        // A span that is not proper may rest for an instant.
        let (slope, mut inner) = (function.slope(work)?, from.rational_below(to, work)?);
        while slope.sign_at(&inner).is_eq() {
            inner = from.rational_below(&inner.into(), work)?;
        }
        Ok(slope.sign_at(&inner))
    }

    /// Parameters among which is the first on the way from `near` to `far` at which a coordinate is
    /// stationary. `is_monotone` promises that there is none.
    pub(super) fn turns(
        &self,
        [near, far]: [&Extended; 2],
        (is_forward, is_monotone): (bool, bool),
        work: &Work,
    ) -> Result<Vec<Extended>> {
        if let Some(arc) = self.sheet_arc() {
            return Ok(vec![arc.way_out(near, is_forward, work)?.0.clone()]);
        }
        let (window, mut turns) = (near.enclosure().hull(far.enclosure()), Vec::new());
        for axis in (0..self.dimension()).filter(|_| !is_monotone) {
            let roots = real_roots_within(&self.function(axis, work)?.slope(work)?, window, work)?;
            turns.extend(roots.into_iter().map(Extended::from));
        }
        Ok(turns)
    }

    /// Encloses a bounded part on which all coordinates are monotone, along the rising range or against it.
    pub(super) fn geometry<T: Number>(
        &self,
        range: &[Extended; 2],
        is_rising: bool,
        bits: i64,
        work: &Work,
    ) -> Result<Geometry<T>> {
        let mut points = match (&self.0, self.sheet_arc()) {
            (_, Some(arc)) => {
                let chain = Chain::new((&arc.map, arc.sheet), range, is_rising, bits, work)?;
                return Ok(Geometry::Chain(chain.into()));
            }
            (Kind::Spline(span), _) => span_controls(span, range, bits, work)?,
            (Kind::Rational(formula), _) => formula.controls(range, bits, work)?,
            _ => Formula::new(&Arc::new(self.map(work)?.clone())).controls(range, bits, work)?,
        };
        if !is_rising {
            points.reverse();
        }
        Ok(Geometry::Bezier(points))
    }
}

fn no_rational_map() -> crate::Error {
    error!(Internal, "a branch has no rational map")
}
