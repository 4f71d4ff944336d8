//! A plane map over ℚ(√D), or over ℚ, with one common denominator.

use super::quadrant::{QuadrantFunctions, Signed, turned};
use crate::algebra::{Parts, QuadraticRing, Real, Surd, highest_degree};
use crate::arith::{Poly, Trivariate};
use crate::context::{Cached, Work};
use crate::curve::Homogeneous;
use crate::error::Result;

#[derive(Clone)]
pub(crate) struct RootForm {
    pub ring: QuadraticRing,
    /// The numerators of x and y, and their denominator, without a common factor.
    pub point: [Parts; 3],
}

pub(crate) fn difference(a: &Parts, b: &Parts) -> Parts {
    [&a[0] - &b[0], &a[1] - &b[1]]
}

fn turned_parts(quadrant: usize, [[a, b], [c, d]]: [Parts; 2]) -> [Parts; 2] {
    let [[a, c], [b, d]] = [[a, c], [b, d]].map(|pair| turned(quadrant, pair.map(Signed)).map(|poly| poly.0));
    [[a, b], [c, d]]
}

impl RootForm {
    pub fn rational(form: &Homogeneous) -> Self {
        let point = [&form.numerators[0], &form.numerators[1], &form.denominator];
        Self { ring: QuadraticRing(None), point: point.map(|poly| [poly.clone(), Poly::default()]) }
    }

    pub fn degree(&self) -> usize {
        highest_degree(&self.point)
    }

    /// With a substitution, which is given the degree of the form, in each polynomial.
    pub fn mapped(&self, substitute: impl Fn(&Poly, usize) -> Result<Poly>) -> Result<Self> {
        let (mut moved, degree) = (self.clone(), self.degree());
        for part in moved.point.as_flattened_mut() {
            *part = substitute(part, degree)?;
        }
        Ok(moved)
    }

    /// a·b′ − b·a′.
    fn wronskian(&self, a: &Parts, b: &Parts, work: &Work) -> Result<Parts> {
        let term = |a, b: &Parts| self.ring.product(a, &b.each_ref().map(Poly::derivative), work);
        Ok(difference(&term(a, b)?, &term(b, a)?))
    }

    /// The derivatives of x and y, times the square of the denominator.
    pub fn slopes(&self, work: &Work) -> Result<[Parts; 2]> {
        let [x, y, w] = &self.point;
        Ok([self.wronskian(w, x, work)?, self.wronskian(w, y, work)?])
    }

    /// x·y′ − y·x′, times the square of the denominator.
    pub fn moment(&self, work: &Work) -> Result<Parts> {
        self.wronskian(&self.point[0], &self.point[1], work)
    }

    /// The slopes, and a polynomial with the sign of the curvature.
    pub fn derivatives(&self, work: &Work) -> Result<[Parts; 3]> {
        let [dx, dy] = self.slopes(work)?;
        let turning = self.wronskian(&dx, &dy, work)?;
        Ok([dx, dy, turning])
    }

    /// The numerators of a quadrant's X and D, and their denominator.
    pub fn place(&self, quadrant: usize) -> [Parts; 3] {
        let [x, y, w] = self.point.clone();
        let [x, y] = turned_parts(quadrant, [x, y]);
        let d = difference(&y, &x);
        [x, d, w]
    }

    /// Likewise of the tangent's normal u and its height, in lowest terms. The map must not be straight.
    pub fn tangent(&self, quadrant: usize, work: &Work) -> Result<[Parts; 3]> {
        let [dx, dy] = turned_parts(quadrant, self.slopes(work)?);
        let line = [difference(&Parts::default(), &dx), self.moment(work)?, difference(&dy, &dx)];
        let line = self.ring.lowest_terms(&line, work)?;
        Ok(std::array::from_fn(|i| line[i].clone()))
    }

    /// The equation over ℚ between the tangent's u and its height: that of the dual curve, times its
    /// conjugate.
    pub fn dual_equation(&self, quadrant: usize, work: &Work) -> Result<Trivariate> {
        Ok(self.ring.equation(self.tangent(quadrant, work)?.each_ref(), work)?.0)
    }

    /// Without a tangent, u and the height are placeholders.
    pub fn functions(
        &self,
        quadrant: usize,
        has_tangent: bool,
        work: &Work,
    ) -> Result<QuadrantFunctions<Surd>> {
        let quotients = |[a, b, w]: [Parts; 3]| {
            Ok([self.ring.quotient(&a, &w, work)?, self.ring.quotient(&b, &w, work)?])
        };
        let [x, d] = quotients(self.place(quadrant))?;
        let [u, height] =
            if has_tangent { quotients(self.tangent(quadrant, work)?)? } else { [x.clone(), x.clone()] };
        Ok(QuadrantFunctions { x, d, u, height })
    }
}

/// What all arcs of one member share, for each quadrant.
pub(crate) struct DualCurves {
    form: RootForm,
    equations: [Cached<Trivariate>; 4],
    /// The normals at which the member may have a bitangent.
    pub bitangents: [Cached<Vec<Real>>; 4],
}

impl DualCurves {
    pub fn new(form: RootForm) -> Self {
        Self { form, equations: Default::default(), bitangents: Default::default() }
    }

    pub fn equation(&self, quadrant: usize, work: &Work) -> Result<&Trivariate> {
        self.equations[quadrant].get(|| self.form.dual_equation(quadrant, work))
    }
}
