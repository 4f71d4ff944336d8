//! Polynomials over ℚ(√D) as functions of a real parameter, and as the coordinates of curves.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::{Integer, Rational};

use super::quadratic_ring::{Parts, QuadraticRing, highest_degree};
use crate::algebra::{Real, Surd, real_roots_within};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::Work;
use crate::error::Result;

impl QuadraticRing {
    /// For functions over one constant: its ring, and their numerators and then their common denominator.
    pub fn homogeneous(coordinates: &[Surd], work: &Work) -> Result<(Self, Vec<Parts>)> {
        let ring = Self(Some(coordinates[0].p.leading().to_rug()));
        let mut common = Poly::one();
        for x in coordinates {
            common = work.product(&common, &work.quotient(&x.d, &work.gcd(&x.d, &common)?)?)?;
        }
        let mut point = Vec::new();
        for x in coordinates {
            let scale = work.quotient(&common, &x.d)?;
            point.push([work.product(&x.a, &scale)?, work.product(&x.b, &scale)?]);
        }
        point.push([common, Poly::default()]);
        let point = ring.lowest_terms(&point, work)?;
        Ok((ring, point))
    }

    fn radicand(&self) -> Integer {
        self.0.clone().unwrap_or(1.into())
    }

    pub fn quotient(&self, top: &Parts, bottom: &Parts, work: &Work) -> Result<Surd> {
        let p = Arc::new(Poly::constant((&self.radicand()).into()));
        let whole = |[a, b]: &Parts| Surd::new([a.clone(), b.clone(), Poly::one()], &p, work);
        whole(top)?.div(&whole(bottom)?, work)
    }

    /// For a positive D, as in all that follows.
    pub fn enclose_root(&self, precision: i64) -> Ball {
        Ball::from(&Int::from(&self.radicand())).sqrt(precision)
    }

    /// a + b·√D, without cancellation: the ball holds zero only if the number is zero.
    pub fn enclose(&self, [a, b]: [&Int; 2], precision: i64) -> Ball {
        let (plain, radical) = (Ball::from(a), Ball::from(b).mul(&self.enclose_root(precision), precision));
        if a.is_zero() || a.sign() != b.sign().reverse() {
            return plain.add(&radical, precision);
        }
        let norm = &(a * a) - &(&(b * b) * &Int::from(&self.radicand()));
        Ball::from(&norm).div(&plain.sub(&radical, precision), precision)
    }

    pub fn sign(&self, [a, b]: [&Int; 2]) -> Ordering {
        let is_plain_larger = (a * a).to_rug() > (b * b).to_rug() * self.radicand();
        if is_plain_larger { a.sign() } else { b.sign() }
    }

    pub fn sign_at(&self, poly: &Parts, t: &Rational) -> Ordering {
        let degree = highest_degree(std::slice::from_ref(poly));
        self.sign(poly.each_ref().map(|part| part.homogeneous_value(t, degree)).each_ref())
    }

    /// The real roots of a polynomial that is not zero, in order, with all that lie in `window`.
    pub fn real_roots(&self, [a, b]: &Parts, window: Interval, work: &Work) -> Result<Vec<Real>> {
        let common = work.gcd(a, b)?;
        let (a, b) = (work.quotient(a, &common)?, work.quotient(b, &common)?);
        let norm = work.determinant(&a, &a, &b, &b.scaled(&(&self.radicand()).into()))?;
        let mut roots = Vec::new();
        for t in real_roots_within(&work.product(&common, &norm)?, window, work)? {
            // The other roots of the norm belong to the conjugate.
            if t.is_root_of(&common, work)? || t.strict_sign_of(&a, work)? != t.strict_sign_of(&b, work)? {
                roots.push(t);
            }
        }
        Ok(roots)
    }
}
