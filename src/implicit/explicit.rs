//! Implicit curves as curves with a parameter, which is all that the later layers know.

use std::borrow::Cow;

use super::parametrize::parametrization::real_curve;
use super::polynomial::{excerpt, irreducible_factors};
use crate::algebra::polynomial::trivariate::dense;
use crate::algebra::split_square;
use crate::arith::{Int, Poly, Trivariate};
use crate::context::{Context, Work};
use crate::curve::Curve;
use crate::error::{ErrorCode, Result, error};

impl Curve {
    /// The curve that topology, drawings and hulls work on, and that their members and parameters refer
    /// to. In it, each implicit curve has given way to members for the rational factors of its equation.
    /// Any other curve comes back as it is.
    pub fn explicit(&self, context: &Context) -> Result<Self> {
        context.run(|work| self.with_parameters(work).map(Cow::into_owned))
    }

    pub(crate) fn with_parameters(&self, work: &Work) -> Result<Cow<'_, Self>> {
        if !self.members().iter().any(|member| member.implicit_equations().is_some()) {
            return Ok(Cow::Borrowed(self));
        }
        let mut members = Vec::new();
        for member in self.members() {
            match member.implicit_equations() {
                Some([f]) => {
                    for factor in irreducible_factors(f, work)? {
                        members.push(plane_component(factor, work)?);
                    }
                }
                Some(equations) => members.push(of_genus_zero(equations, work)?),
                None => members.push(member.clone()),
            }
        }
        let is_single = members.len() == 1 && !self.is_set();
        Ok(Cow::Owned(if is_single { members.remove(0) } else { Self::set(members)? }))
    }
}

/// Of an equation without a rational factor.
fn plane_component(f: Trivariate, work: &Work) -> Result<Curve> {
    // Parallel lines count as quadratic in the coordinate that they fix, if they can.
    let axis =
        [1, 0].into_iter().filter(|&axis| f.degree_in(axis) <= 2).max_by_key(|&axis| f.degree_in(axis) == 2);
    let Some(axis) = axis.filter(|_| f.degree_in(0) != 1 && f.degree_in(1) != 1) else {
        return of_genus_zero(&[f], work);
    };
    let rows = if axis == 1 { dense(&f) } else { dense(&f).transposed() };
    let [a, b, c] = [2, 1, 0].map(|power| rows.rows().get(power).cloned().unwrap_or_default());
    let discriminant = work.determinant(&b, &b, &a, &c.scaled(&Int::from(4)))?;
    let [_, radicand] =
        if discriminant.is_zero() { Default::default() } else { split_square(&discriminant, work)? };
    if has_rational_branch(&radicand) {
        return of_genus_zero(&[f], work);
    }
    Curve::from_quadratic([a, b, c].map(Into::into), axis, None, work)
}

/// Whether s² = p(t), for a square-free p, has genus 0 and real points.
fn has_rational_branch(p: &Poly) -> bool {
    match p.coefficients() {
        [_, _] => true,
        [c, b, a] => a.sign().is_gt() || (&(b * b) - &(a * c).shl(2)).sign().is_gt(),
        _ => false,
    }
}

fn of_genus_zero(equations: &[Trivariate], work: &Work) -> Result<Curve> {
    real_curve(equations, work).map_err(|error| {
        if !matches!(error.code(), ErrorCode::NotRational | ErrorCode::Reducible) {
            return error;
        }
        let names: Vec<String> = equations.iter().map(excerpt).collect();
        let shape = if equations.len() == 1 { " is quadratic in neither x nor y, and" } else { "" };
        error!(Unsupported, "{} = 0{shape} has no parameter to work with: {error}", names.join(" = "))
    })
}
