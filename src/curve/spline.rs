//! Béziers and NURBS as they are given.

use super::{DomainInterval, Scalars};
use crate::error::{Result, ensure};
use crate::limits::{MAX_COUNT, MAX_DEGREE};

/// The control points of a Bézier or a NURBS.
#[derive(Clone, Debug)]
pub struct ControlPoints {
    /// How many coordinates each point has.
    pub dimension: usize,
    /// The coordinates, point after point. They are not multiplied by the weights.
    pub coordinates: Scalars,
    /// One weight for each point. Any signs will do that keep the denominator from zero.
    pub weights: Option<Scalars>,
}

impl ControlPoints {
    /// Points without weights.
    pub fn new<const N: usize>(points: &[[f64; N]]) -> Self {
        Self { dimension: N, coordinates: points.as_flattened().into(), weights: None }
    }

    /// The same points with weights.
    pub fn with_weights(self, weights: impl Into<Scalars>) -> Self {
        Self { weights: Some(weights.into()), ..self }
    }

    pub(super) fn validate(&self) -> Result<usize> {
        let Self { dimension, coordinates, weights } = self;
        super::check_dimension(*dimension)?;
        let count = coordinates.len() / dimension;
        ensure!(count > 0, InvalidInput, "there are no control points");
        ensure!(count <= MAX_COUNT, Limit, "{count} control points are past the limit of {MAX_COUNT}");
        ensure!(
            count * dimension == coordinates.len(),
            InvalidInput,
            "points[{count}] has fewer than {dimension} coordinates"
        );
        coordinates.validate(|i| format!("points[{}][{}]", i / dimension, i % dimension))?;
        if let Some(weights) = weights {
            ensure!(
                weights.len() == count,
                InvalidInput,
                "there are {} weights for {count} points",
                weights.len()
            );
            weights.validate(|i| format!("weights[{i}]"))?;
        }
        Ok(count)
    }
}

/// The knots of a NURBS.
#[derive(Clone, Debug)]
pub enum Knots {
    /// The full vector, clamped or not: points + degree + 1 values.
    Full(Scalars),
    /// One period of a closed curve: points + 1 values. The first `degree` points are used again
    /// at the end.
    Periodic(Scalars),
}

impl Knots {
    /// From distinct values and their multiplicities, as OpenCASCADE and STEP store them. In a
    /// periodic curve the first and the last value are one knot, and have the same multiplicity.
    pub fn from_multiplicities(
        values: impl Into<Scalars>,
        multiplicities: &[usize],
        periodic: bool,
    ) -> Result<Self> {
        let values: Scalars = values.into();
        let (given, counted) = (values.len(), multiplicities.len());
        ensure!(given == counted, InvalidInput, "there are {counted} multiplicities for {given} knots");
        values.validate(|i| format!("knots[{i}]"))?;
        for (i, &count) in multiplicities.iter().enumerate() {
            let (is_allowed, rises) =
                ((1..=MAX_DEGREE + 1).contains(&count), i == 0 || values.order(i - 1, &values, i).is_lt());
            ensure!(is_allowed, InvalidInput, "multiplicities[{i}] is not between 1 and the degree + 1");
            ensure!(rises, InvalidInput, "knots[{i}] is not greater than the knot before it");
        }
        let total: usize = multiplicities.iter().sum();
        ensure!(total <= MAX_COUNT, Limit, "{total} knots are past the limit of {MAX_COUNT}");
        let closes = !periodic || multiplicities.first() == multiplicities.last();
        ensure!(closes, InvalidInput, "multiplicities[0] and [{}] of a periodic curve differ", given - 1);
        let mut flat = Scalars::default();
        for (i, &count) in multiplicities.iter().enumerate() {
            (0..if periodic && i == 0 { 1 } else { count }).for_each(|_| flat.push_from(&values, i));
        }
        Ok(if periodic { Self::Periodic(flat) } else { Self::Full(flat) })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SplineForm {
    Bezier,
    Open,
    Periodic,
}

/// A checked spline. A Bézier has its knots spelled out, and a periodic curve is unrolled.
#[derive(Clone, Debug)]
pub(crate) struct Spline {
    pub form: SplineForm,
    pub degree: usize,
    pub points: ControlPoints,
    pub knots: Scalars,
    pub domain: Option<Vec<DomainInterval>>,
}

impl Spline {
    pub fn dimension(&self) -> usize {
        self.points.dimension
    }

    pub fn point_count(&self) -> usize {
        self.points.coordinates.len() / self.points.dimension
    }

    /// Without those that a periodic curve repeats.
    pub fn given_point_count(&self) -> usize {
        self.point_count() - if self.form == SplineForm::Periodic { self.degree } else { 0 }
    }

    pub fn knot_range(&self) -> DomainInterval {
        DomainInterval::new(self.knots.exact(self.degree), self.knots.exact(self.point_count()))
    }

    /// Whether these points' weights have one strict sign, which keeps the curve in their hull.
    pub fn has_uniform_signs(&self, mut controls: std::ops::Range<usize>) -> bool {
        let Some(weights) = &self.points.weights else { return true };
        let first = weights.sign(controls.start);
        first.is_ne() && controls.all(|i| weights.sign(i) == first)
    }

    /// The order of one coordinate of two control points.
    #[inline]
    pub fn coordinate_order(&self, a: usize, b: usize, axis: usize) -> std::cmp::Ordering {
        let ControlPoints { dimension, coordinates, .. } = &self.points;
        coordinates.order(a * dimension + axis, coordinates, b * dimension + axis)
    }

    pub fn knots_are_equal(&self, a: usize, b: usize) -> bool {
        self.knots.order(a, &self.knots, b).is_eq()
    }
}
