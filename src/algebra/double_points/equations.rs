//! Equations in two parameters s and t, rewritten in their sum u and their product v.

use crate::algebra::Bivariate;
use crate::arith::{Int, Poly};
use crate::context::Work;
use crate::error::Result;

/// (p(s)q(t) − q(s)p(t))/(s − t) as a polynomial in x = u and y = v.
pub(crate) fn divided_difference(p: &Poly, q: &Poly, work: &Work) -> Result<Bivariate> {
    let minor = |i, j| &(p.coefficient(i) * q.coefficient(j)) - &(p.coefficient(j) * q.coefficient(i));
    antisymmetric_quotient(p.degree().max(q.degree()), p.bits() + q.bits(), minor, work)
}

/// (f(s, t) − f(t, s))/(s − t) in u and v, for f = `poly`·t^`raised`. Up to a constant factor, that
/// is `poly` itself if it is symmetric and `raised` is 1.
pub(crate) fn symmetrized(poly: &Bivariate, raised: usize, work: &Work) -> Result<Bivariate> {
    let zero = Int::default();
    let at = |i: usize, j: usize| {
        j.checked_sub(raised).and_then(|j| poly.rows().get(j)).map_or(&zero, |row| row.coefficient(i))
    };
    let degree = poly.degree_x().max(poly.degree_y() + raised);
    antisymmetric_quotient(degree, poly.norm_bits(), |i, j| at(i, j) - at(j, i), work)
}

/// The sum of `minor(i, j)`·(s^i·t^j − s^j·t^i)/(s − t) over `degree` ≥ i > j, in u and v.
fn antisymmetric_quotient(
    degree: usize,
    bits: u64,
    minor: impl Fn(usize, usize) -> Int,
    work: &Work,
) -> Result<Bivariate> {
    let bits = bits + degree as u64;
    work.afford(
        (degree * degree) as f64 * (bits / 8 + 8) as f64 * 2.0,
        "the equations of the double points",
    )?;
    // Clenshaw's recurrence for the quotients (s^k − t^k)/(s − t), which obey U′ = u·U − v·U″.
    let (mut last, mut before): (Vec<Poly>, Vec<Poly>) = Default::default();
    for k in (1..=degree).rev() {
        let row = |j: usize| {
            work.check()?;
            let carried = last.get(j).map_or(&[][..], Poly::coefficients);
            let row = Poly::new([minor(j + k, j)].into_iter().chain(carried.iter().cloned()));
            Ok(j.checked_sub(1).and_then(|j| before.get(j)).map(|older| &row - older).unwrap_or(row))
        };
        let next = (0..=degree - k).map(row).collect::<Result<_>>()?;
        before = std::mem::replace(&mut last, next);
    }
    Bivariate::new(last).primitive(work)
}

/// Two polynomials in u and v that vanish together exactly where T² − uT + v divides `poly`.
pub(crate) fn both_roots_of(poly: &Poly, work: &Work) -> Result<[Bivariate; 2]> {
    Ok([
        divided_difference(poly, &Poly::one(), work)?,
        divided_difference(poly, &Poly::from_i64(&[0, 1]), work)?,
    ])
}
