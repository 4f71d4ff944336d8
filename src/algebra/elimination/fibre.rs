//! The solutions of a system above the roots of one irreducible polynomial, by Euclid's algorithm
//! in its number field. This is the slow, general way, for fibres where the subresultant is silent.

use crate::algebra::number::root::squarefree_roots;
use crate::algebra::{BASE_PRECISION, Bivariate, Extended, Real, real_roots, resultant};
use crate::arith::{Ball, Int, Interval, Poly, RationalPoly};
use crate::context::Work;
use crate::error::{Result, ensure};

/// A polynomial in y over the number field; its last coefficient is not zero.
type FieldPoly = Vec<RationalPoly>;

/// The real solutions (x, y) with x a root of `minimal`. They must be finitely many.
pub(super) fn solutions_above(
    minimal: &Poly,
    equations: &[&Bivariate],
    window: Interval,
    work: &Work,
) -> Result<Vec<(Real, Real)>> {
    let roots = squarefree_roots(minimal.clone(), window, work)?;
    let Some(first) = roots.first() else { return Ok(Vec::new()) };
    if let Some(x) = first.as_rational() {
        let fibres = equations.iter().map(|equation| equation.at_x(&x, work)).collect::<Result<Vec<_>>>()?;
        let heights = real_roots(&work.common_factor(&fibres)?, work)?;
        return Ok(heights.into_iter().map(|y| (first.clone(), y)).collect());
    }
    let common =
        Field { modulus: minimal.into(), degree: minimal.degree(), work }.squarefree_gcd(equations)?;
    if common.degree_y() == 0 {
        return Ok(Vec::new());
    }
    // The norm has the roots of all conjugate fibres. Those of one fibre are simple, so they show
    // as sign changes between its neighbouring roots.
    let heights = real_roots(&resultant(&Bivariate::in_y(minimal), &common.transposed(), work)?, work)?;
    let inner = heights.iter().cloned().map(Extended::from);
    let marks: Vec<_> =
        [Extended::NegativeInfinity].into_iter().chain(inner).chain([Extended::PositiveInfinity]).collect();
    let between =
        marks.windows(2).map(|pair| pair[0].rational_below(&pair[1], work)).collect::<Result<Vec<_>>>()?;
    let mut solutions = Vec::new();
    for x in &roots {
        let signs = work.escalate(BASE_PRECISION, "signs on a fibre", |precision| {
            let x = x.enclose(precision, work)?;
            let sign =
                |y| Ok(common.enclose(&x, &Ball::from_rational(y, precision), precision, work)?.sign());
            between.iter().map(sign).collect::<Result<Option<Vec<_>>>>()
        })?;
        let on_fibre = heights.iter().zip(signs.windows(2)).filter(|(_, pair)| pair[0] != pair[1]);
        solutions.extend(on_fibre.map(|(y, _)| (x.clone(), y.clone())));
    }
    Ok(solutions)
}

struct Field<'a> {
    modulus: RationalPoly,
    degree: usize,
    work: &'a Work<'a>,
}

impl Field<'_> {
    /// The square-free part of the gcd, with integer coefficients and a constant leading one.
    fn squarefree_gcd(&self, equations: &[&Bivariate]) -> Result<Bivariate> {
        let mut common = FieldPoly::new();
        for equation in equations {
            let reduce = |row: &Poly| self.apply(&row.into(), RationalPoly::rem);
            common = self.gcd(trimmed(equation.rows().iter().map(reduce).collect::<Result<_>>()?), common)?;
        }
        ensure!(!common.is_empty(), Internal, "a system has a whole line of solutions");
        let derivative = common.iter().enumerate().skip(1).map(|(j, c)| c.scaled(j as i64)).collect();
        let repeated = self.gcd(common.clone(), derivative)?;
        let parts: Vec<_> = self.divide(common, &repeated)?.0.iter().map(RationalPoly::to_fraction).collect();
        let scale = parts.iter().fold(Int::from(1), |all, (_, denominator)| all.lcm(denominator));
        Ok(Bivariate::new(parts.iter().map(|(top, bottom)| top.scaled(&scale.exact_div(bottom))).collect()))
    }

    /// `operation`(element, modulus), under the caller's limits.
    fn apply(
        &self,
        element: &RationalPoly,
        operation: fn(&RationalPoly, &RationalPoly) -> RationalPoly,
    ) -> Result<RationalPoly> {
        let (degree, words) = (self.degree as f64, (element.to_fraction().0.bits() / 64 + 1) as f64);
        self.work.afford(64.0 * degree * degree * words, "arithmetic in a number field")?;
        self.work.check()?;
        self.work.errand(degree.powi(3) * words * (words + 10.0), element, &self.modulus, operation)
    }

    fn product(&self, a: &RationalPoly, b: &RationalPoly) -> Result<RationalPoly> {
        self.apply(&a.mul(b), RationalPoly::rem)
    }

    /// The monic gcd.
    fn gcd(&self, mut a: FieldPoly, mut b: FieldPoly) -> Result<FieldPoly> {
        while !b.is_empty() {
            b = self.monic(b)?;
            (a, b) = (b.clone(), self.divide(a, &b)?.1);
        }
        self.monic(a)
    }

    fn monic(&self, poly: FieldPoly) -> Result<FieldPoly> {
        let Some(leading) = poly.last() else { return Ok(poly) };
        let inverse = self.apply(leading, RationalPoly::inverse)?;
        poly.iter().map(|c| self.product(c, &inverse)).collect()
    }

    /// The quotient and the remainder by a monic divisor.
    fn divide(&self, mut rest: FieldPoly, divisor: &FieldPoly) -> Result<(FieldPoly, FieldPoly)> {
        let mut quotient = FieldPoly::new();
        while let Some(shift) = rest.len().checked_sub(divisor.len()) {
            let Some(leading) = rest.pop() else { break };
            for (slot, c) in rest[shift..].iter_mut().zip(divisor) {
                *slot = slot.sub(&self.product(&leading, c)?);
            }
            quotient.insert(0, leading);
        }
        Ok((quotient, trimmed(rest)))
    }
}

fn trimmed(mut poly: FieldPoly) -> FieldPoly {
    while poly.last().is_some_and(RationalPoly::is_zero) {
        poly.pop();
    }
    poly
}
