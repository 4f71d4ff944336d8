//! The normals at which two elements have a common tangent, by exact algebra.

use super::element::{Element, Frame, Shape};
use crate::algebra::{Bivariate, Extended, Real, real_roots_within, resultant};
use crate::arith::{Int, Poly};
use crate::context::Work;
use crate::curve::Map;
use crate::error::Result;

/// Normals in order, among them all at which the two heights are equal without being so nearby.
pub(super) fn common_normals(a: &Element, b: &Element, work: &Work) -> Result<Vec<Real>> {
    let (a, b) = if a.is_arc() { (a, b) } else { (b, a) };
    let (own, other) = (a.frame(work)?, b.frame(work)?);
    let poly = match (&a.shape, &b.shape) {
        (Shape::Corner(p), Shape::Corner(q)) => {
            let rise = other.x.image(&q.t, work)?.minus(&own.x.image(&p.t, work)?, work)?;
            let run = own.d.image(&p.t, work)?.minus(&other.d.image(&q.t, work)?, work)?;
            return Ok(rise.over(&run, work)?.into_iter().collect());
        }
        (_, Shape::Corner(q)) => resultant(
            &passes_through(own, other, work)?,
            &Bivariate::in_y(&q.t.minimal_polynomial(work)?),
            work,
        )?,
        _ => {
            // Common tangents are the points that the two dual curves share.
            let dual = |frame: &Frame| Map(vec![frame.u.clone(), frame.height.clone()]);
            let equations = dual(own).meeting_equations(&dual(other), work)?;
            let [_, f, g] = equations[0].gcd(&equations[1], work)?;
            resultant(&f, &g, work)?
        }
    };
    let Some(range) = a.range() else { return Ok(Vec::new()) };
    let [from, to] = &range.domain;
    let mut normals = Vec::new();
    for root in real_roots_within(
        &work.without_roots(&poly, own.u.denominator())?,
        from.enclosure().hull(to.enclosure()),
        work,
    )? {
        let at = Extended::from(root.clone());
        if from.order(&at, work)?.is_lt() && at.order(to, work)?.is_lt() {
            normals.push(own.u.image(&root, work)?);
        }
    }
    if !range.rising {
        normals.reverse();
    }
    Ok(normals)
}

/// The equation that says that the arc's tangent at x passes through the other's point at y:
/// height(x) = X(y) + u(x)·D(y).
fn passes_through(arc: &Frame, point: &Frame, work: &Work) -> Result<Bivariate> {
    let product = |a: &Poly, b: &Poly| work.product(a, b);
    let (u, height, x, d) = (&arc.u, &arc.height, &point.x, &point.d);
    let first = Bivariate::cross(
        &product(height.numerator(), u.denominator())?,
        &product(x.denominator(), d.denominator())?,
        &product(height.denominator(), u.denominator())?,
        &product(x.numerator(), d.denominator())?,
        work,
    )?;
    let (along, none) = (product(d.numerator(), x.denominator())?, Poly::default());
    let second =
        Bivariate::cross(&product(u.numerator(), height.denominator())?, &along, &none, &none, work)?;
    Ok(first.plus_scaled(&second, &Int::from(-1)))
}
