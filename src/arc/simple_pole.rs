//! The asymptote at a simple pole, from the first two Laurent terms in balls.

use std::cmp::Ordering;

use crate::algebra::{BASE_PRECISION, Real, Surd};
use crate::arith::{Ball, Poly};
use crate::context::Work;
use crate::error::Result;

/// Each ball is good for a double.
pub(super) struct Asymptote {
    /// The first coordinate that has the pole.
    pub pivot: usize,
    /// The direction, with a pivot of 1.
    pub direction: Vec<Ball>,
    /// The point of the line whose pivot is 0.
    pub intercept: Vec<Ball>,
    /// Of the pivot.
    pub residue_sign: Option<Ordering>,
}

impl Asymptote {
    /// `None` if `t` is no pole or a multiple one, or if balls leave a coordinate in doubt.
    pub fn new(functions: &[Surd], t: &Real, work: &Work) -> Result<Option<Self>> {
        let mut has_pole: Vec<bool> = Vec::new();
        for (axis, function) in functions.iter().enumerate() {
            let repeats = axis > 0 && function.d == functions[axis - 1].d;
            has_pole.push(if repeats { has_pole[axis - 1] } else { t.is_root_of(&function.d, work)? });
        }
        let Some(pivot) = has_pole.iter().position(|&pole| pole) else { return Ok(None) };
        for precision in [BASE_PRECISION, 4 * BASE_PRECISION] {
            let (t, precision) = (t.enclose(precision, work)?, precision + 16);
            let terms = |(function, &pole)| laurent_terms(function, pole, &t, precision, work);
            let terms = functions.iter().zip(&has_pole).map(terms).collect::<Result<Vec<_>>>()?;
            let [base_residue, base_constant] = &terms[pivot];
            let coordinate = |[residue, constant]: &[Ball; 2]| {
                let rate = residue.div(base_residue, precision);
                let offset = constant.sub(&rate.mul(base_constant, precision), precision);
                (rate, offset)
            };
            let (mut direction, mut intercept): (Vec<_>, Vec<_>) = terms.iter().map(coordinate).unzip();
            (direction[pivot], intercept[pivot]) = (Ball::from(1.0), Ball::default());
            let is_sharp = |x: &Ball| x.is_finite() && (x.is_exact() || x.accuracy() >= 58);
            if base_residue.is_finite() && direction.iter().chain(&intercept).all(is_sharp) {
                return Ok(Some(Self { pivot, direction, intercept, residue_sign: base_residue.sign() }));
            }
        }
        Ok(None)
    }
}

/// The residue and the constant term. At a multiple pole they are not finite.
fn laurent_terms(
    function: &Surd,
    has_pole: bool,
    t: &Ball,
    precision: i64,
    work: &Work,
) -> Result<[Ball; 2]> {
    if !has_pole {
        return Ok([Ball::default(), function.enclose(t, precision, work)?]);
    }
    let at = |poly: &Poly| work.evaluate(poly, t, precision);
    let ([top, rate], slope) = (function.enclose_numerator(t, precision, work)?, function.d.derivative());
    let divisor = at(&slope)?;
    let residue = top.div(&divisor, precision);
    let correction = residue.mul(&at(&slope.derivative())?.scaled(-1), precision);
    Ok([residue, rate.sub(&correction, precision).div(&divisor, precision)])
}
