//! Taylor expansions in doubles that keep their accuracy, however much cancels at their centre.

use std::array::from_fn;

use super::disc::{Disc, Triple, horner};
use crate::algebra::Bivariate;
use crate::arith::{Ball, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::homogeneous::{Homogeneous4, W};

/// Rows of polynomials in x, up to one positive factor: the coordinates of a curve, or the
/// coefficients of the powers of y.
#[derive(Clone)]
pub(crate) struct LocalExpansion {
    columns: usize,
    terms: Vec<Disc>,
}

/// Shifts the polynomial whose coefficients lie `stride` apart. `step` gives a + offset·b.
fn shift<T>(terms: &mut [T], count: usize, stride: usize, step: impl Fn(&T, &T) -> T) {
    for first in 0..count - 1 {
        for i in (first..count - 1).rev() {
            terms[i * stride] = step(&terms[i * stride], &terms[(i + 1) * stride]);
        }
    }
}

fn shift_all<T>(terms: &mut [T], columns: usize, variables: usize, step: impl Fn(usize, &T, &T) -> T) {
    let rows = terms.len() / columns;
    terms.chunks_mut(columns).for_each(|row| shift(row, columns, 1, |a, b| step(0, a, b)));
    for column in (0..columns).filter(|_| variables == 2) {
        shift(&mut terms[column..], rows, columns, |a, b| step(1, a, b));
    }
}

impl LocalExpansion {
    /// Each row and its derivative.
    pub fn rows(&self, x: Disc) -> impl Iterator<Item = [Disc; 2]> {
        self.terms.chunks(self.columns).map(move |row| horner(row.iter().copied(), x))
    }

    /// The coefficient of x^i·y^j.
    pub fn term(&self, i: usize, j: usize) -> Disc {
        self.terms.get(j * self.columns + i).filter(|_| i < self.columns).copied().unwrap_or_default()
    }

    /// The point and the velocity of a curve.
    pub fn motion(&self, x: Disc) -> [Triple; 2] {
        let mut rows = self.rows(x);
        let rows: [[Disc; 2]; 4] = from_fn(|_| rows.next().unwrap_or_default());
        let inverse = rows[W][0].recip();
        let point: Triple = from_fn(|k| rows[k][0] * inverse);
        [point, from_fn(|k| (rows[k][1] - point[k] * rows[W][1]) * inverse)]
    }
}

/// Expands by shifting the last exact expansion, as long as that is accurate.
pub(crate) struct Expander<'a> {
    rows: &'a [Poly],
    variables: usize,
    last: Option<([f64; 2], LocalExpansion)>,
}

impl<'a> Expander<'a> {
    pub fn curve(form: &'a Homogeneous4) -> Self {
        Self { rows: &form.0, variables: 1, last: None }
    }

    /// The polynomial must not be zero.
    pub fn equation(poly: &'a Bivariate) -> Self {
        Self { rows: poly.rows(), variables: 2, last: None }
    }

    fn is_accurate(&self, local: &LocalExpansion) -> bool {
        if self.variables == 1 {
            return (0..4).all(|k| local.term(0, k).radius < 4e-15 * local.term(0, W).centre.abs());
        }
        let slope = local.term(0, 1);
        local.term(0, 0).radius < 1e-14 * slope.centre.abs() && slope.radius < 1e-13 * slope.centre.abs()
    }

    /// A curve ignores the second coordinate of the centre.
    pub fn at(&mut self, centre: [f64; 2], work: &Work) -> Result<LocalExpansion> {
        work.check()?;
        if let Some((base, local)) = &self.last {
            let (offsets, mut local) =
                ([0, 1].map(|i| Disc::exact(centre[i]) - Disc::exact(base[i])), local.clone());
            shift_all(&mut local.terms, local.columns, self.variables, |i, a, b| *a + offsets[i] * *b);
            if self.is_accurate(&local) {
                return Ok(local);
            }
        }
        let columns = self.rows.iter().map(Poly::degree).max().unwrap_or(0) + 1;
        let (precision, offsets) =
            (if columns > 16 { 128 + 4 * columns as i64 } else { 128 }, centre.map(Ball::from));
        let mut balls: Vec<Ball> =
            self.rows.iter().flat_map(|row| (0..columns).map(|i| Ball::from(row.coefficient(i)))).collect();
        shift_all(&mut balls, columns, self.variables, |i, a, b| {
            a.add(&offsets[i].mul(b, precision), precision)
        });
        let size = balls.iter().map(Ball::magnitude).max().unwrap_or(0);
        let local = LocalExpansion {
            columns,
            terms: balls.iter().map(|ball| Disc::from(&ball.scaled(-size))).collect(),
        };
        Ok(self.last.insert((centre, local)).1.clone())
    }

    /// The points and the velocities of a curve on a set of parameters.
    pub fn motion(&mut self, at: Disc, work: &Work) -> Result<[Triple; 2]> {
        Ok(self.at([at.centre; 2], work)?.motion(Disc { centre: 0.0, ..at }))
    }
}
