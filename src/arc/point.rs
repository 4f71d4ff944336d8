//! Exact points that carry their doubles with them.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::algebra::{BASE_PRECISION, Fraction, Real, Value};
use crate::arith::{Ball, Interval};
use crate::bezier::BezierEnclosure;
use crate::collections::Bounds;
use crate::context::Work;
use crate::curve::{Map, Parametrized, Span};
use crate::error::{Result, error};

/// The promised accuracy of a point's doubles, relative to its largest coordinate or to 1.
const ACCURACY: f64 = 0.99e-12;

/// An exact point of a curve.
///
/// Its doubles lie within 10⁻¹² × max(1, largest coordinate) of the true coordinates. Distinct
/// points may have equal doubles.
#[derive(Clone)]
pub struct Point {
    estimates: SmallVec<[(f64, Interval); 2]>,
    origin: Origin,
}

#[derive(Clone)]
enum Origin {
    On(Arc<dyn Parametrized>, Value),
    Coordinates(Arc<[Real]>),
}

impl Point {
    /// How many coordinates it has.
    pub fn dimension(&self) -> usize {
        self.estimates.len()
    }

    /// The coordinates as doubles; infinite beyond the range of doubles.
    pub fn doubles(&self) -> impl ExactSizeIterator<Item = f64> + Clone {
        self.estimates.iter().map(|(value, _)| *value)
    }

    /// Doubles that are proved to enclose each coordinate.
    pub fn enclosures(&self) -> impl ExactSizeIterator<Item = Interval> + Clone {
        self.estimates.iter().map(|(_, bounds)| *bounds)
    }

    /// One coordinate as an exact number.
    ///
    /// # Panics
    /// If `axis` is not less than the dimension.
    pub fn coordinate(&self, axis: usize) -> Real {
        let ((value, bounds), (path, at)) = match &self.origin {
            Origin::On(path, at) => (self.estimates[axis], (Arc::clone(path), at.clone())),
            Origin::Coordinates(coordinates) => {
                let (exact, (value, bounds)) = (coordinates[axis].clone(), self.estimates[axis]);
                let is_as_made = exact.to_f64() == value;
                return if is_as_made {
                    exact
                } else {
                    Real::deferred(value, bounds, move |_| Ok(exact.clone()))
                };
            }
        };
        Real::deferred(value, bounds, move |work| exact_value(&path.map(work)?.0[axis], &at, work))
    }

    pub(crate) fn from_coordinates(coordinates: &[Real]) -> Self {
        let estimates = coordinates.iter().map(|x| (x.to_f64(), x.enclosure())).collect();
        Self { estimates, origin: Origin::Coordinates(coordinates.into()) }
    }

    /// The image of a parameter that is no pole.
    pub(crate) fn on(path: Arc<dyn Parametrized>, at: Value, work: &Work) -> Result<Self> {
        let functions = &path.map(work)?.0;
        // One refinement of the parameter serves all coordinates.
        let rounded = |enclose: &dyn Fn(i64) -> Result<SmallVec<[Ball; 3]>>| {
            work.escalate(BASE_PRECISION, "rounding a point to doubles", |precision| {
                let balls = enclose(precision)?;
                Ok(balls.iter().all(Real::is_sharp).then(|| balls.iter().map(Real::estimate).collect()))
            })
        };
        let estimates = match &at {
            Value::Real(t) if !t.is_known_rational() => rounded(&|precision| {
                let t = t.enclose(precision, work)?;
                functions.iter().map(|function| function.enclose(&t, precision + 16, work)).collect()
            })?,
            Value::Complex(t) if !functions.iter().any(Fraction::is_constant) => rounded(&|precision| {
                let t = t.enclose(precision, work)?;
                functions
                    .iter()
                    .map(|function| function.enclose_real_part(&t, precision + 16, work))
                    .collect()
            })?,
            _ => {
                let estimate =
                    |function| exact_value(function, &at, work).map(|x| (x.to_f64(), x.enclosure()));
                functions.iter().map(estimate).collect::<Result<_>>()?
            }
        };
        Ok(Self { estimates, origin: Origin::On(path, at) })
    }

    /// The point with the same parameter on a map that is made from its own.
    pub(crate) fn moved(&self, change: impl FnOnce(&Map) -> Result<Map>, work: &Work) -> Result<Self> {
        let Origin::On(path, at) = &self.origin else { return Err(error!(Internal, "a point has no map")) };
        Self::on(Arc::new(change(path.map(work)?)?), at.clone(), work)
    }

    /// A control point, which the span reaches at `t`.
    pub(crate) fn control(span: &Arc<Span>, index: usize, t: &Real) -> Self {
        let (scalars, dimension) = (&span.spline.points.coordinates, span.spline.dimension());
        let estimates =
            (index * dimension..(index + 1) * dimension).map(|i| (scalars.doubles()[i], scalars.interval(i)));
        Self {
            estimates: estimates.collect(),
            origin: Origin::On(Arc::clone(span) as _, Value::Real(t.clone())),
        }
    }

    /// The point from doubles alone, if they reach the promised accuracy.
    pub(crate) fn filtered(span: &Arc<Span>, bezier: &BezierEnclosure, t: &Real) -> Option<Self> {
        let centre = t.to_f64().clamp(0.0, 1.0);
        let all = bezier.point(centre, t.enclosure().radius_about(centre));
        let estimates = all.get(..span.spline.dimension())?;
        let allowed =
            ACCURACY * estimates.iter().fold(1.0, |size: f64, (_, bounds)| size.max(bounds.mignitude()));
        let is_sharp = |&(value, bounds): &(f64, Interval)| {
            bounds.contains(value) && bounds.radius_about(value) <= allowed
        };
        let tidy = |&(value, bounds): &(f64, Interval)| (value + 0.0, bounds);
        let point = || Self {
            estimates: estimates.iter().map(tidy).collect(),
            origin: Origin::On(Arc::clone(span) as _, Value::Real(t.clone())),
        };
        estimates.iter().all(is_sharp).then(point)
    }

    /// The same point with other doubles, if they have the promised accuracy.
    pub(crate) fn with_doubles(&self, doubles: &[f64], work: &Work) -> Result<Option<Self>> {
        let mut estimates = SmallVec::<[(f64, Interval); 2]>::new();
        for (axis, &value) in doubles.iter().enumerate() {
            let sharp = self.coordinate(axis).enclose(BASE_PRECISION, work)?.to_interval();
            estimates.push((value, sharp.hull(Interval::point(value))));
        }
        let allowed =
            ACCURACY * estimates.iter().fold(1.0, |size: f64, (_, bounds)| size.max(bounds.mignitude()));
        let is_sharp = estimates.iter().all(|&(value, bounds)| bounds.radius_about(value) <= allowed);
        Ok(is_sharp.then(|| Self { estimates, origin: self.origin.clone() }))
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::new(self.enclosures())
    }

    /// The coordinates, with rational ones recognizable as such.
    pub(crate) fn exact(&self, work: &Work) -> Result<Vec<Real>> {
        match &self.origin {
            Origin::On(path, Value::Complex(_)) if !path.map(work)?.0.iter().any(Fraction::is_constant) => {
                Ok((0..self.dimension()).map(|axis| self.coordinate(axis)).collect())
            }
            Origin::On(path, at) => {
                path.map(work)?.0.iter().map(|function| exact_value(function, at, work)).collect()
            }
            Origin::Coordinates(coordinates) => Ok(coordinates.to_vec()),
        }
    }

    pub(crate) fn coincides(&self, other: &Self, work: &Work) -> Result<bool> {
        if self.enclosures().zip(other.enclosures()).any(|(a, b)| !a.meets(b)) {
            return Ok(false);
        }
        for axis in 0..self.dimension() {
            if self.coordinate(axis).order(&other.coordinate(axis), work)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn exact_value(function: &Fraction, at: &Value, work: &Work) -> Result<Real> {
    match at {
        Value::Real(t) => function.image(t, work),
        Value::Complex(t) => t.real_image(function, work),
        Value::Infinity => {
            function.at_infinity().map(Real::from).ok_or_else(|| error!(Internal, "a point lies at a pole"))
        }
    }
}

impl std::fmt::Debug for Point {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.doubles()).finish()
    }
}
