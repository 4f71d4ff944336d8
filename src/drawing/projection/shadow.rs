//! What a space curve looks like from far above, as a plane curve with the same parameters.

use std::sync::Arc;

use rug::Rational;

use super::shear::Shear;
use crate::algebra::Fraction;
use crate::context::Work;
use crate::curve::{ControlPoints, Curve, DomainInterval, Map, Shape, Spline};
use crate::error::{Result, error};
use crate::topology::Topology;

/// Whether a member is a whole algebraic curve, which only its proper parameter is sure to cover.
pub(super) fn is_whole(member: &Curve) -> bool {
    matches!(member.0, Shape::Rational { domain: None, .. })
}

/// The members, each with a parametrization that traces all of its edges and no more.
pub(super) fn tracing_members(curve: &Curve, graph: &Topology) -> Vec<Curve> {
    let mut members = curve.members().to_vec();
    for (member, proper) in graph.proper_curves() {
        if is_whole(&members[*member]) {
            members[*member] = proper.curve().clone();
        }
    }
    members
}

/// The points (x + az, y + bz) that a member traces.
pub(super) fn shadow(member: &Curve, shear: Shear, work: &Work) -> Result<Curve> {
    let factors = shear.map(|factor| Rational::from_f64(factor).unwrap_or_default());
    Ok(Curve(match &member.0 {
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
            let given = &spline.points.coordinates;
            let mut points = ControlPoints::new::<2>(&[]);
            points.weights.clone_from(&spline.points.weights);
            for start in (0..given.len()).step_by(3) {
                work.check()?;
                for (axis, factor) in factors.iter().enumerate() {
                    if *factor == 0 {
                        points.coordinates.push_from(given, start + axis);
                    } else {
                        points
                            .coordinates
                            .push_rational(given.exact(start + 2) * factor + given.exact(start + axis));
                    }
                }
            }
            let (knots, domain) = (spline.knots.clone(), spline.domain.clone());
            Shape::Spline(Arc::new(Spline { points, knots, domain, ..**spline }))
        }
        Shape::Implicit(_) | Shape::Radical(_) | Shape::Set(_) => {
            return Err(error!(Internal, "a member has no shadow"));
        }
    }))
}
