//! What a space curve looks like from far above, as a plane curve with the same parameters.

use std::sync::Arc;

use rug::Rational;

use super::{ControlPoints, Curve, DomainInterval, Map, Scalars, Shape, Spline};
use crate::algebra::Fraction;
use crate::context::Work;
use crate::error::{Result, error};

impl Curve {
    /// The points (x + az, y + bz) that a member traces.
    pub(crate) fn sheared_shadow(&self, shear: [f64; 2], work: &Work) -> Result<Self> {
        let factors = shear.map(|factor| Rational::from_f64(factor).expect("a finite shear"));
        let sheared = |given: &Scalars| -> Result<Scalars> {
            let mut coordinates = Scalars::default();
            for start in (0..given.len()).step_by(3) {
                work.check()?;
                for (axis, factor) in factors.iter().enumerate() {
                    if *factor == 0 {
                        coordinates.push_from(given, start + axis);
                    } else {
                        coordinates
                            .push_rational(given.exact(start + 2) * factor + given.exact(start + axis));
                    }
                }
            }
            Ok(coordinates)
        };
        Ok(Self(match &self.0 {
            Shape::Rational { map, domain } => {
                let coordinate = |axis: usize| {
                    if factors[axis] == 0 {
                        return Ok(map.0[axis].clone());
                    }
                    let factor = Fraction::from_coefficients(&[-factors[axis].clone()], &[1.into()], work)?;
                    map.0[axis].sub(&map.0[2].mul(&factor, work)?, work)
                };
                // A domain leaves out the isolated points, which need not be shadows of real points.
                let domain = domain.clone().or_else(|| Some([DomainInterval::ALL].into()));
                Shape::Rational { map: Arc::new(Map(vec![coordinate(0)?, coordinate(1)?])), domain }
            }
            Shape::Spline(spline) => {
                let (coordinates, weights) =
                    (sheared(&spline.points.coordinates)?, spline.points.weights.clone());
                let points = ControlPoints { dimension: 2, coordinates, weights };
                let (knots, domain) = (spline.knots.clone(), spline.domain.clone());
                Shape::Spline(Arc::new(Spline { points, knots, domain, ..**spline }))
            }
            Shape::Path(path) => Shape::Path(Arc::new(path.with_coordinates(2, sheared(&path.coordinates)?))),
            Shape::Implicit(_) | Shape::Radical(_) | Shape::Set(_) => {
                return Err(error!(Internal, "a member has no shadow"));
            }
        }))
    }
}
