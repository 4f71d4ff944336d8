//! Equations over ℚ for what is parametrized over ℚ(√D).

use super::quadratic_ring::{Parts, QuadraticRing, highest_degree};
use crate::algebra::polynomial::trivariate::{product, squarefree_factors};
use crate::algebra::{Bivariate, resultant};
use crate::arith::{Int, Poly, Trivariate};
use crate::context::Work;
use crate::error::{Result, error};

/// The polynomials in t that go with 1, with x and with y.
pub(crate) type MovingLine = [Parts; 3];

fn packed(line: &MovingLine, [x, y, root]: [usize; 3], work: &Work) -> Result<Bivariate> {
    work.afford(8.0 * ((highest_degree(line) + 1) * (y + root)) as f64, "an equation")?;
    let row = |power: usize| {
        let mut row = vec![Int::default(); y + root + 1];
        for (place, parts) in [0, x, y].into_iter().zip(line) {
            for (shift, part) in [0, root].into_iter().zip(parts) {
                row[place + shift] = &row[place + shift] + part.coefficient(power);
            }
        }
        Poly::new(row)
    };
    Ok(Bivariate::new((0..=highest_degree(line)).map(row).collect()))
}

impl QuadraticRing {
    /// The resultant of two lines with respect to t, and whether it is a multiple of a rational polynomial.
    /// If it is not, it comes times its conjugate.
    pub fn eliminate(&self, lines: [&MovingLine; 2], work: &Work) -> Result<(Trivariate, bool)> {
        // y and the root stand in as powers of x that are too high to be mistaken.
        let room = |occurs: &dyn Fn(&MovingLine) -> bool| {
            1 + (0..2).filter(|&i| occurs(lines[i])).map(|i| highest_degree(lines[1 - i])).sum::<usize>()
        };
        let [width, height] = [1, 2].map(|axis| room(&|line| line[axis].iter().any(|part| !part.is_zero())));
        let strides = [1, width, width * height];
        let all = resultant(&packed(lines[0], strides, work)?, &packed(lines[1], strides, work)?, work)?;
        let radicand = self.0.as_ref().map_or(Int::default(), Int::from);
        let mut parts = Parts::<Trivariate>::default();
        for (power, chunk) in all.coefficients().chunks(strides[2]).enumerate().rev() {
            work.check()?;
            let own = Trivariate::new(chunk.iter().enumerate().map(|(k, c)| ([k % width, k / width, 0], c)));
            parts[power % 2] = &parts[power % 2].scaled(&radicand) + &own;
        }
        let [a, b] = &parts;
        if b.is_zero() || a.is_zero() || a.primitive() == b.primitive() {
            return Ok((if a.is_zero() { b } else { a }.primitive(), true));
        }
        Ok(((&product(a, a, work)? - &product(b, b, work)?.scaled(&radicand)).primitive(), false))
    }

    /// Likewise, the irreducible equation of a point that moves. Its coordinates have no common factor.
    pub fn equation(&self, [x, y, w]: [&Parts; 3], work: &Work) -> Result<(Trivariate, bool)> {
        let (opposite, none) = (w.each_ref().map(|part| -part), Parts::default);
        let lines = [[x.clone(), opposite.clone(), none()], [y.clone(), none(), opposite]];
        let (power, is_rational) = self.eliminate(lines.each_ref(), work)?;
        let base = squarefree_factors(&power, work)?.pop();
        Ok((base.ok_or_else(|| error!(Internal, "a curve has a constant equation"))?.0, is_rational))
    }
}
