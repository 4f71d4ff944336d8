//! Plane curves whose equation is quadratic in one coordinate.

use rug::Rational;

use super::domain::Domain;
use super::locus::QuadraticLocus;
use super::root_quotient::polynomial;
use crate::algebra::Fraction;
use crate::arith::Poly;
use crate::context::{Context, Work};
use crate::curve::Curve;
use crate::error::{Result, ensure};

impl Curve {
    /// All real points (t, s) with Ψ₁(t)·s² + Ψ₂(t)·s + Ψ₃(t) = 0, from the coefficients of the Ψ,
    /// the constant ones first. The result is a hyperelliptic or a rational curve, or a set of them
    /// and of lines with constant t.
    pub fn quadratic(psi: [&[Rational]; 3], context: &Context) -> Result<Self> {
        context.run(|work| {
            let [a, b, c] = psi.map(|coefficients| polynomial(coefficients, work));
            Self::from_quadratic([a?, b?, c?], 1, None, work)
        })
    }

    /// s is the coordinate on `axis`, and t the other.
    pub(crate) fn from_quadratic(
        mut psi: [Fraction; 3],
        axis: usize,
        domain: Domain,
        work: &Work,
    ) -> Result<Self> {
        ensure!(
            psi.iter().all(|psi| psi.denominator().is_constant()),
            InvalidInput,
            "a coefficient is not a polynomial"
        );
        psi.reverse();
        let [mut base, mut direction] = [(); 2].map(|()| vec![Fraction::from(Poly::default()); 2]);
        (base[1 - axis], direction[axis]) = (Fraction::identity(), Poly::one().into());
        let locus = QuadraticLocus::of_lines(&base, &direction, psi);
        ensure!(!locus.is_everything(), InvalidInput, "all three coefficients are zero");
        let mut members = locus.curves(domain, work)?;
        for t in locus.fibre_parameters(domain, work)? {
            members.push(match t.minimal_polynomial(work)?.degree() {
                ..=2 => locus.fibre_at(&t, None, work)?,
                _ => Self::level_line(1 - axis, t, work)?,
            });
        }
        Self::union(members, 2, work)
    }
}
