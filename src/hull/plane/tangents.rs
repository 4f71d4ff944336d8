//! The normals at which two convex arcs have a common tangent, by exact algebra.
//!
//! This needs the equations of both, so it asks whether their coefficients have a square root.

use std::sync::Arc;

use super::convex_arc::{ConvexArc, ConvexArcKind};
use crate::algebra::polynomial::trivariate::dense;
use crate::algebra::{Bivariate, Extended, Fraction, Parts, Real, real_roots_within, resultant};
use crate::arith::{Int, Interval, Poly, Trivariate};
use crate::context::Work;
use crate::curve::{Homogeneous, Map};
use crate::error::Result;
use crate::hull::charts::quadrant::{QuadrantFunctions, Quantity};
use crate::hull::charts::root_form::{RootForm, difference};

/// Enough for the normal of a line through two points in doubles.
const LINE_BITS: u32 = 160;

/// Normals in order, among them all at which the two heights are equal without being so nearby.
pub(super) fn common_normals(a: &ConvexArc, b: &ConvexArc, work: &Work) -> Result<Vec<Real>> {
    let (a, b) = if a.is_curved() { (a, b) } else { (b, a) };
    match (&a.kind, &b.kind) {
        (ConvexArcKind::Corner(p), ConvexArcKind::Corner(q)) => {
            Ok(chord_normal((a, &p.t), (b, &q.t), work)?.into_iter().collect())
        }
        _ if a.chart().root().or(b.chart().root()).is_some() => normals_with_root(a, b, work),
        (_, ConvexArcKind::Corner(q)) => {
            let (own, other) = (a.turned.functions(work)?, b.turned.functions(work)?);
            let place = Bivariate::in_y(&q.t.minimal_polynomial(work)?);
            let poly = resultant(&passes_through(own, other, work)?, &place, work)?;
            roots_on(a, &poly, work)?.iter().map(|t| own.u.image(t, work)).collect()
        }
        _ => bitangent_normals(a, b, work),
    }
}

/// The normal of the line through two corners, each with its parameter.
fn chord_normal(
    (a, s): (&ConvexArc, &Real),
    (b, t): (&ConvexArc, &Real),
    work: &Work,
) -> Result<Option<Real>> {
    let rise = b.turned.value(Quantity::X, t, work)?.minus(&a.turned.value(Quantity::X, s, work)?, work)?;
    let run = a.turned.value(Quantity::D, s, work)?.minus(&b.turned.value(Quantity::D, t, work)?, work)?;
    let Some(normal) = rise.over(&run, work)? else { return Ok(None) };
    // A straight curve turns back at irrational points of a rational line. The heights prove that
    // normal at once, and the quotient's own polynomial would take minutes.
    if !normal.is_known_rational()
        && let Some(guess) =
            normal.enclose(4 * i64::from(LINE_BITS), work)?.short_fraction(LINE_BITS).map(Real::from)
        && a.turned
            .point_height(s, &guess, work)?
            .order(&b.turned.point_height(t, &guess, work)?, work)?
            .is_eq()
    {
        return Ok(Some(guess));
    }
    Ok(Some(normal))
}

/// Common tangents of two arcs are the points that their dual curves share.
fn bitangent_normals(a: &ConvexArc, b: &ConvexArc, work: &Work) -> Result<Vec<Real>> {
    let (own, (first, substitution), (second, _)) =
        (a.turned.functions(work)?, dual(a, work)?, dual(b, work)?);
    let equations = first.meeting_equations(&second, work)?;
    let [_, f, g] = equations[0].gcd(&equations[1], work)?;
    let poly = resultant(&f, &g, work)?;
    if substitution.is_identity() {
        return roots_on(a, &poly, work)?.iter().map(|t| own.u.image(t, work)).collect();
    }
    let poly = work.squarefree(&poly)?;
    let proper_roots = real_roots_within(&poly, Interval::ENTIRE, work)?;
    // The proper parameter gives the same normal with far smaller polynomials.
    let normal = |t: &Real| {
        let image = substitution.value(&t.clone().into(), work)?;
        let is_near = |root: &&Real| image.as_ref().is_some_and(|s| s.enclosure().meets(root.enclosure()));
        match proper_roots.iter().filter(is_near).collect::<Vec<_>>()[..] {
            [root] => first.0[0].image(root, work),
            _ => own.u.image(t, work),
        }
    };
    // One more than the degree keeps the parameters that go to infinity.
    roots_on(a, &substitution.pull_back(&poly, poly.degree() + 1, work)?, work)?.iter().map(normal).collect()
}

/// The roots strictly inside an arc, in the order of their normals.
fn roots_on(a: &ConvexArc, poly: &Poly, work: &Work) -> Result<Vec<Real>> {
    let Some(range) = a.range() else { return Ok(Vec::new()) };
    let [from, to] = &range.domain;
    let poly = work.without_roots(poly, a.turned.functions(work)?.u.denominator())?;
    let mut roots = Vec::new();
    for root in real_roots_within(&poly, from.enclosure().hull(to.enclosure()), work)? {
        let at = Extended::from(root.clone());
        if from.order(&at, work)?.is_lt() && at.order(to, work)?.is_lt() {
            roots.push(root);
        }
    }
    if !range.rising {
        roots.reverse();
    }
    Ok(roots)
}

/// An arc's tangents as points (u, height) on a proper parametrization, which keeps the degree of
/// resultants low; and the map to that parameter.
fn dual<'a>(arc: &'a ConvexArc, work: &Work) -> Result<(Map, &'a Fraction)> {
    let reduced = arc.chart().arc()?.reduced(work)?;
    let QuadrantFunctions { u, height, .. } = if reduced.substitution.is_identity() {
        arc.turned.functions(work)?.clone()
    } else {
        QuadrantFunctions::new(&Homogeneous::new(&reduced.map, work)?, arc.quadrant(), true, work)?
    };
    Ok((Map(vec![u, height]), &reduced.substitution))
}

/// The equation that says that the arc's tangent at x passes through the other's point at y:
/// height(x) = X(y) + u(x)·D(y).
fn passes_through(arc: &QuadrantFunctions, point: &QuadrantFunctions, work: &Work) -> Result<Bivariate> {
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

/// Where a coefficient has a square root in it, and at most one of the two is a corner. They tie only where
/// their dual equations meet.
fn normals_with_root(a: &ConvexArc, b: &ConvexArc, work: &Work) -> Result<Vec<Real>> {
    let compute = || {
        let (first, second) = (dual_equation(a, work)?, dual_equation(b, work)?);
        // An arc's equation is irreducible, and two of its branches meet only where it is singular.
        let second = if first == second { first.derivative(1) } else { second };
        real_roots_within(&resultant(&dense(&first), &dense(&second), work)?, Interval::UNIT, work)
    };
    match [a, b].map(|convex_arc| convex_arc.chart().root().filter(|_| convex_arc.is_curved())) {
        [Some(own), Some(other)] if Arc::ptr_eq(&own.duals, &other.duals) => {
            own.duals.bitangents[a.quadrant()].get(compute).cloned()
        }
        _ => compute(),
    }
}

/// The equation over ℚ between u and the height: that of the dual curve, or of a line for a corner, each
/// times its conjugates.
fn dual_equation(convex_arc: &ConvexArc, work: &Work) -> Result<Trivariate> {
    let form = match convex_arc.chart().root() {
        Some(chart) if convex_arc.is_curved() => {
            return chart.duals.equation(convex_arc.quadrant(), work).cloned();
        }
        Some(chart) => chart.form.clone(),
        None => RootForm::rational(convex_arc.chart().homogeneous(work)?),
    };
    let ConvexArcKind::Corner(cut) = &convex_arc.kind else {
        return form.dual_equation(convex_arc.quadrant(), work);
    };
    let ([x, d, w], none) = (form.place(convex_arc.quadrant()), Parts::default);
    let place = [[cut.t.minimal_polynomial(work)?, Poly::default()], none(), none()];
    Ok(form.ring.eliminate([&place, &[x, d, difference(&none(), &w)]], work)?.0)
}
