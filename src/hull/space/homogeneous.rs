//! Homogeneous space curves, their tangent lines, and the polynomials in two parameters that
//! these give.

use std::array::from_fn;

use crate::algebra::{Bivariate, resultant, solve};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::Work;
use crate::curve::Homogeneous;
use crate::error::Result;

/// The index of the weight.
pub(crate) const W: usize = 3;

/// X, Y, Z and W as polynomials in one parameter; or the four coefficients of a moving plane.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Homogeneous4(pub [Poly; 4]);

/// The tangent line in Plücker coordinates, without their common factor.
pub(crate) struct PluckerLine {
    pub direction: [Poly; 3],
    /// The direction times the point.
    pub moment: [Poly; 3],
    /// The factor: it vanishes at the cusps, and has the sign that turns `direction` into the
    /// derivative. It is zero for a point.
    pub cusp_factor: Poly,
}

pub(crate) fn try_array<T, const N: usize>(entry: impl FnMut(usize) -> Result<T>) -> Result<[T; N]> {
    let mut entries = (0..N).map(entry).collect::<Result<Vec<T>>>()?.into_iter();
    Ok(from_fn(|_| entries.next().unwrap_or_else(|| unreachable!("there are N entries"))))
}

impl Homogeneous4 {
    pub fn new(form: &Homogeneous) -> Self {
        Self(from_fn(|i| form.numerators.get(i).unwrap_or(&form.denominator).clone()))
    }

    pub fn constant(coordinates: [Int; 4]) -> Self {
        Self(coordinates.map(Poly::constant))
    }

    pub fn degree(&self) -> usize {
        self.0.iter().map(Poly::degree).max().unwrap_or(0)
    }

    /// Without the common factor of all coefficients, which is taken positive.
    pub fn primitive(self) -> Self {
        let content = self.0.iter().flat_map(Poly::coefficients).fold(Int::default(), |all, c| all.gcd(c));
        if content.is_zero() { self } else { Self(self.0.map(|poly| poly.exact_div(&content))) }
    }

    /// The value, up to a positive factor.
    pub fn at(&self, t: &rug::Rational) -> [Int; 4] {
        let degree = self.degree();
        self.0.each_ref().map(|poly| poly.homogeneous_value(t, degree))
    }

    pub fn enclose(&self, t: &Ball, precision: i64) -> [Ball; 4] {
        self.0.each_ref().map(|poly| poly.enclose(t, precision))
    }

    /// The value of a fixed plane along the curve.
    pub fn height(&self, plane: &[Int; 4]) -> Poly {
        let mut sum = Poly::default();
        self.0.iter().zip(plane).for_each(|(poly, factor)| sum.add_scaled(poly, factor));
        sum
    }

    /// Vanishes at the parameters of a point.
    pub fn fibre(&self, point: &[Int; 4], work: &Work) -> Result<Poly> {
        work.common_factor(&[0, 1, 2].map(|k| &self.0[k].scaled(&point[W]) - &self.0[W].scaled(&point[k])))
    }

    /// Polynomials that vanish at the real parameters at which it meets or crosses another curve, or a point.
    pub fn meetings(&self, other: &Self, work: &Work) -> Result<Vec<Poly>> {
        if other.degree() == 0 {
            return Ok(vec![self.fibre(&other.at(&0.into()), work)?]);
        }
        let equations: [Bivariate; 3] =
            try_array(|k| Bivariate::cross(&self.0[k], &other.0[W], &self.0[W], &other.0[k], work))?;
        let mut equations: Vec<Bivariate> =
            equations.into_iter().filter(|equation| !equation.is_zero()).collect();
        // The common factor says where they are the same curve.
        let common = equations[1..].iter().try_fold(equations[0].clone(), |common, equation| {
            common.gcd(equation, work).map(|[common, ..]| common)
        })?;
        for equation in &mut equations {
            [_, *equation, _] = equation.gcd(&common, work)?;
        }
        let mut polys = Vec::new();
        for solution in solve(equations, &Poly::one(), Interval::ENTIRE, work)? {
            let minimal = solution.x.minimal_polynomial(work)?;
            if !polys.contains(&minimal) {
                polys.push(minimal);
            }
        }
        Ok(polys)
    }

    /// The value of this moving plane, at x, on a curve, at y.
    pub fn on(&self, curve: &Self) -> Bivariate {
        let row = |power| self.height(&from_fn(|i| curve.0[i].coefficient(power).clone()));
        Bivariate::new((0..=curve.degree()).map(row).collect())
    }

    /// The derivative, as a point at infinity.
    pub fn velocity(&self, work: &Work) -> Result<Self> {
        try_array(|i| work.wronskian(&self.0[W], &self.0[i])).map(Self)
    }

    pub fn line(&self, work: &Work) -> Result<PluckerLine> {
        let direction: [Poly; 3] = try_array(|k| work.wronskian(&self.0[W], &self.0[k]))?;
        let moment: [Poly; 3] = try_array(|k| work.wronskian(&self.0[(k + 2) % 3], &self.0[(k + 1) % 3]))?;
        if direction.iter().all(Poly::is_zero) {
            return Ok(PluckerLine { direction, moment, cusp_factor: Poly::default() });
        }
        let cusp_factor = work.common_factor(direction.iter().chain(&moment))?;
        let reduced = |polys: &[Poly; 3]| try_array(|k| work.quotient(&polys[k], &cusp_factor));
        Ok(PluckerLine { direction: reduced(&direction)?, moment: reduced(&moment)?, cusp_factor })
    }
}

impl PluckerLine {
    pub fn degree(&self) -> usize {
        self.direction.iter().chain(&self.moment).map(Poly::degree).max().unwrap_or(0)
    }

    /// The plane through the line that is parallel to an axis. Its value at x is that coordinate of
    /// direction × (x − point).
    pub fn plane(&self, axis: usize) -> Homogeneous4 {
        let (next, last, mut plane) = ((axis + 1) % 3, (axis + 2) % 3, Homogeneous4::default());
        plane.0[last] = self.direction[next].clone();
        plane.0[next] = -&self.direction[last];
        plane.0[W] = -&self.moment[axis];
        plane
    }

    /// The plane through the line and a point.
    pub fn plane_through(&self, point: &[Int; 4]) -> Homogeneous4 {
        let mut plane = Homogeneous4::default();
        for k in 0..3 {
            let (next, last) = ((k + 1) % 3, (k + 2) % 3);
            plane.0[k].add_scaled(&self.direction[next], &point[last]);
            plane.0[k].add_scaled(&self.direction[last], &-&point[next]);
            plane.0[k].add_scaled(&self.moment[k], &-&point[W]);
            plane.0[W].add_scaled(&self.moment[k], &point[k]);
        }
        plane
    }

    /// Vanishes where this line, at x, is coplanar with the other, at y.
    pub fn pairing(&self, other: &Self, work: &Work) -> Result<Bivariate> {
        let mut sum = Bivariate::default();
        for k in 0..3 {
            let (a, b, c, d) = (&self.direction[k], &other.moment[k], &self.moment[k], &other.direction[k]);
            sum = sum.plus_scaled(&Bivariate::cross(a, b, &-c, d, work)?, &Int::from(1));
        }
        Ok(sum)
    }

    /// The same without the `diagonal`, on which the lines are one.
    pub fn bisecant(&self, other: &Self, diagonal: Option<Bivariate>, work: &Work) -> Result<Bivariate> {
        let mut poly = self.pairing(other, work)?;
        if let Some(diagonal) = diagonal.filter(|_| !poly.is_zero()) {
            while let Some(quotient) = over_linear(&poly, &diagonal, work)? {
                poly = quotient;
            }
        }
        Ok(poly)
    }

    /// Vanishes where the torsion does: the line's derivative meets itself there.
    pub fn torsion(&self, work: &Work) -> Result<Poly> {
        let term = |k: usize| {
            let second = |poly: &Poly| poly.derivative().derivative();
            work.product(&second(&self.direction[k]), &second(&self.moment[k]))
        };
        Ok(&(&term(0)? + &term(1)?) + &term(2)?)
    }
}

pub(crate) fn slope_in_y(poly: &Bivariate) -> Bivariate {
    let row = |(power, row): (usize, &Poly)| row.scaled(&Int::from(power as i64));
    Bivariate::new(poly.rows().iter().enumerate().skip(1).map(row).collect())
}

/// The factor that depends on x alone, and the rest.
pub(crate) fn split_content(poly: &Bivariate, work: &Work) -> Result<(Poly, Bivariate)> {
    if poly.is_zero() {
        return Ok((Poly::one(), Bivariate::default()));
    }
    let content = work.common_factor(poly.rows())?;
    let rows = poly.rows().iter().map(|row| work.quotient(row, &content)).collect::<Result<_>>()?;
    Ok((content, Bivariate::new(rows).primitive(work)?))
}

/// Each factor that depends on y once, and no other.
pub(crate) fn squarefree_in_y(poly: &Bivariate, work: &Work) -> Result<Bivariate> {
    let (_, poly) = split_content(poly, work)?;
    if poly.degree_y() < 2 {
        return Ok(poly);
    }
    let [_, rest, _] = poly.gcd(&slope_in_y(&poly), work)?;
    Ok(rest)
}

/// Vanishes at the x where the roots in y, ∞ among them, are not distinct. It is zero if they never are.
pub(crate) fn discriminant(poly: &Bivariate, work: &Work) -> Result<Poly> {
    let degree = poly.degree_y();
    if degree < 2 {
        return Ok(Poly::one());
    }
    // The other partial derivative of the homogeneous polynomial.
    let row = |(power, row): (usize, &Poly)| row.scaled(&Int::from((degree - power) as i64));
    let other = Bivariate::new(poly.rows().iter().enumerate().map(row).collect());
    let found = resultant(&slope_in_y(poly), &other, work)?;
    if other.degree_y() + 1 < degree { work.product(&found, &poly.rows()[degree]) } else { Ok(found) }
}

/// The quotient by a polynomial that is linear in y, if there is no remainder.
pub(crate) fn over_linear(poly: &Bivariate, linear: &Bivariate, work: &Work) -> Result<Option<Bivariate>> {
    let ([constant, leading], Some((first, rest))) = (linear.rows(), poly.rows().split_first()) else {
        return Ok(poly.is_zero().then(Bivariate::default));
    };
    let (mut rows, mut carry) = (Vec::new(), Poly::default());
    for row in rest.iter().rev() {
        let Some(quotient) = work.try_quotient(&(row - &carry), leading)? else { return Ok(None) };
        carry = work.product(&quotient, constant)?;
        rows.push(quotient);
    }
    rows.reverse();
    Ok((*first == carry).then(|| Bivariate::new(rows)))
}
