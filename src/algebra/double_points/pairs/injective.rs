//! A disc around 0 on which a curve is one-to-one, although it has a cusp there.
//!
//! Sparse and polynomial curves have such cusps at 0 and ∞, and no subdivision resolves them. Near
//! 0 a function is c·X^m, where X = z·exp(L/m) is one-to-one while |L| and |z·L′| stay below ½.
//! Equal values put s/t within an angle of 2|L|/m of an m-th root of unity, which is 1 only if
//! s = t. Functions of coprime orders leave no other root in common.

use super::jet::Rounded;
use crate::arith::{Int, Poly};
use crate::context::Work;
use crate::error::Result;

/// A function c·z^`order`·exp L on a disc.
#[derive(Clone, Copy)]
struct PowerForm {
    order: usize,
    /// Bounds |L|.
    distortion: f64,
}

impl PowerForm {
    fn new([p, q]: &[Rounded; 2], radius: f64) -> Self {
        Self { order: p.order() - q.order(), distortion: p.distortion(radius) + q.distortion(radius) }
    }

    /// The integral from 0. Its relative deviation is a mean of the integrand's, e^L − 1.
    fn integral(self) -> Self {
        let deviation = self.distortion / (1.0 - self.distortion);
        let distortion = if self.distortion < 0.4 { deviation / (1.0 - deviation) } else { f64::INFINITY };
        Self { order: self.order + 1, distortion }
    }

    /// Whether both must be near the same root of unity; distinct ones are 2π/lcm apart.
    fn is_locked_to(self, other: Self) -> bool {
        let (m, n) = (self.order, other.order);
        n as f64 * self.distortion + m as f64 * other.distortion < 3.0 * gcd(m, n) as f64
    }
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// For x and y of orders km and kn with k > 1: the derivative of log(y^m/x^n). That logarithm also
/// takes equal values at a pair, and its order may be coprime to k.
fn logarithmic_derivative(x: &[Rounded; 2], y: &[Rounded; 2], work: &Work) -> Result<Option<[Rounded; 2]>> {
    let orders = [x[0].order(), y[0].order()];
    if gcd(orders[0], orders[1]) == 1 {
        return Ok(None);
    }
    let derivative = |[p, q]: &[Rounded; 2], weight: usize| -> Result<[Poly; 2]> {
        let (p, q) = (&p.exact, &q.exact);
        let slope = work.wronskian(q, p)?;
        Ok([slope.scaled(&Int::from(weight as i64)), work.product(p, q)?])
    };
    let ([a, b], [c, d]) = (derivative(y, orders[0])?, derivative(x, orders[1])?);
    let quotient = [work.determinant(&a, &d, &c, &b)?, work.product(&b, &d)?];
    Ok((!quotient[0].is_zero()).then(|| quotient.map(Rounded::new)))
}

/// A radius within which no two parameters have equal values; perhaps 0. Of each of two or more
/// quotients, the numerator vanishes at 0 and the denominator does not.
pub(super) fn injective_radius(functions: &[&[Rounded; 2]], work: &Work) -> Result<f64> {
    let derivative = logarithmic_derivative(functions[0], functions[1], work)?;
    let is_injective = |&radius: &f64| {
        let mut branches: Vec<PowerForm> = functions.iter().map(|f| PowerForm::new(f, radius)).collect();
        let leads = branches.len();
        // The lock also keeps the logarithm below π, where its exponential is one-to-one.
        let derivative = derivative.as_ref().filter(|_| branches[0].is_locked_to(branches[1]));
        branches.extend(derivative.map(|derivative| PowerForm::new(derivative, radius).integral()));
        branches[..leads].iter().filter(|lead| lead.distortion < 0.49).any(|&lead| {
            let locked = branches.iter().filter(|&&other| lead.is_locked_to(other));
            locked.fold(lead.order, |common, other| gcd(common, other.order)) == 1
        })
    };
    let mut radii = std::iter::successors(Some(1.0), |radius| Some(radius * 0.9375)).take(200);
    Ok(radii.find(is_injective).unwrap_or(0.0))
}
