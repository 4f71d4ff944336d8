//! A plane curve in the coordinates of one quadrant of directions.
//!
//! Turn the plane so that the quadrant lies between the X and the Y axis, and write its normals as
//! (1 − u, u) for u in [0, 1]. A point then reaches the height X + u·D, where D = Y − X. For a convex
//! arc the height is that of its point with normal u, and its derivative in u is that point's D.

use std::ops::Neg;

use crate::algebra::Fraction;
use crate::arith::Poly;
use crate::context::Work;
use crate::curve::Homogeneous;
use crate::error::Result;

/// X and Y of a quadrant, from x and y.
pub(crate) fn turned<T: Neg<Output = T>>(quadrant: usize, [x, y]: [T; 2]) -> [T; 2] {
    match quadrant % 4 {
        0 => [x, y],
        1 => [y, -x],
        2 => [-x, -y],
        _ => [-y, x],
    }
}

/// Lets `turned` negate a polynomial that it owns.
pub(crate) struct Signed(pub Poly);

impl Neg for Signed {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-&self.0)
    }
}

/// X and D as functions of a parameter; and where there is a tangent, its u and the height.
#[derive(Clone)]
pub(crate) struct QuadrantFunctions<F = Fraction> {
    pub x: F,
    pub d: F,
    pub u: F,
    pub height: F,
}

#[derive(Clone, Copy)]
pub(crate) enum Quantity {
    X,
    D,
    Normal,
    Height,
}

impl<F> QuadrantFunctions<F> {
    pub fn of(&self, quantity: Quantity) -> &F {
        [&self.x, &self.d, &self.u, &self.height][quantity as usize]
    }
}

impl QuadrantFunctions {
    /// Without a tangent, u and the height are placeholders.
    pub fn new(form: &Homogeneous, quadrant: usize, has_tangent: bool, work: &Work) -> Result<Self> {
        let turn = |[x, y]: [Poly; 2]| turned(quadrant, [Signed(x), Signed(y)]).map(|poly| poly.0);
        let [x, y] = turn([form.numerators[0].clone(), form.numerators[1].clone()]);
        let (mut u, mut height) = (Fraction::identity(), Fraction::identity());
        if has_tangent {
            let [dx, dy] = turn([form.slope(0, work)?, form.slope(1, work)?]);
            u = Fraction::new(-&dx, &dy - &dx, work)?;
            height = Fraction::new(form.moment(work)?, &dy - &dx, work)?;
        }
        let d = Fraction::new(&y - &x, form.denominator.clone(), work)?;
        Ok(Self { x: Fraction::new(x, form.denominator.clone(), work)?, d, u, height })
    }
}
