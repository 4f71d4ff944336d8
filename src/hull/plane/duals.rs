//! Common tangents where a coefficient has a square root in it.
//!
//! The normals u and heights of an element satisfy an equation over ℚ: that of the dual curve for an arc, and
//! that of a line for a corner, each times its conjugates. Two elements tie only where their equations meet.

use std::sync::Arc;

use super::convex_arc::{Element, Shape};
use crate::algebra::polynomial::trivariate::dense;
use crate::algebra::{Parts, Real, real_roots_within, resultant};
use crate::arith::{Interval, Poly, Trivariate};
use crate::context::{Cached, Work};
use crate::error::Result;
use crate::hull::charts::root_form::{RootForm, difference};

/// What all arcs of one member share, for each quadrant.
pub(crate) struct Duals {
    form: RootForm,
    equations: [Cached<Trivariate>; 4],
    bitangents: [Cached<Vec<Real>>; 4],
}

impl Duals {
    pub fn new(form: RootForm) -> Self {
        Self { form, equations: Default::default(), bitangents: Default::default() }
    }

    fn equation(&self, quadrant: usize, work: &Work) -> Result<&Trivariate> {
        self.equations[quadrant].get(|| dual_equation(&self.form, quadrant, work))
    }
}

fn dual_equation(form: &RootForm, quadrant: usize, work: &Work) -> Result<Trivariate> {
    Ok(form.ring.equation(form.tangent(quadrant, work)?.each_ref(), work)?.0)
}

fn equation(element: &Element, work: &Work) -> Result<Trivariate> {
    let form = match element.stretch.root() {
        Some(chart) if element.is_arc() => return chart.duals.equation(element.quadrant, work).cloned(),
        Some(chart) => chart.form.clone(),
        None => RootForm::rational(element.stretch.homogeneous(work)?),
    };
    let Shape::Corner(cut) = &element.shape else { return dual_equation(&form, element.quadrant, work) };
    let ([x, d, w], none) = (form.place(element.quadrant), Parts::default);
    let place = [[cut.t.minimal_polynomial(work)?, Poly::default()], none(), none()];
    Ok(form.ring.eliminate([&place, &[x, d, difference(&none(), &w)]], work)?.0)
}

/// As `tangents::common_normals`, if at least one element is an arc.
pub(crate) fn common_normals(a: &Element, b: &Element, work: &Work) -> Result<Vec<Real>> {
    let compute = || {
        let (first, second) = (equation(a, work)?, equation(b, work)?);
        // An arc's equation is irreducible, and two of its branches meet only where it is singular.
        let second = if first == second { first.derivative(1) } else { second };
        real_roots_within(&resultant(&dense(&first), &dense(&second), work)?, Interval::UNIT, work)
    };
    match [a, b].map(|element| element.stretch.root().filter(|_| element.is_arc())) {
        [Some(own), Some(other)] if Arc::ptr_eq(&own.duals, &other.duals) => {
            own.duals.bitangents[a.quadrant].get(compute).cloned()
        }
        _ => compute(),
    }
}
