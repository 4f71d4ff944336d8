//! Irreducibility over the complex numbers.

use crate::algebra::field::lift::lift_kernel;
use crate::algebra::polynomial::trivariate::{dense, monomials, product};
use crate::arith::{Echelon, Int, ModMatrix, Powers, Prime, Trivariate};
use crate::context::Work;
use crate::error::{Result, ensure};
use crate::implicit::polynomial::{excerpt, irreducible_factors};

/// Factors that a message names.
const NAMED_FACTORS: usize = 16;

/// Fails with `Reducible` unless a square-free polynomial in x and y is irreducible over ℂ.
pub(crate) fn require_irreducible(f: &Trivariate, work: &Work) -> Result<()> {
    if has_witness(f, work)? {
        return Ok(());
    }
    require_one_factor("the curve", &irreducible_factors(f, work)?)?;
    let count = conjugate_components(f, work)?;
    ensure!(
        count == 1,
        Reducible,
        "the curve has no rational factor, but splits over the complex numbers into {count} conjugate \
         components of degree {}",
        f.degree() / count
    );
    Ok(())
}

pub(crate) fn require_one_factor(subject: &str, factors: &[Trivariate]) -> Result<()> {
    let names = || {
        let named = factors.iter().take(NAMED_FACTORS).map(|factor| format!("({})", excerpt(factor)));
        named.chain((factors.len() > NAMED_FACTORS).then(|| "…".into())).collect::<Vec<_>>().join(" * ")
    };
    ensure!(factors.len() == 1, Reducible, "{subject} has {} rational factors: {}", factors.len(), names());
    Ok(())
}

/// Conjugate components would all pass through a rational point, which would be singular. So a curve that
/// is irreducible modulo a prime and has a simple point there is irreducible over every field above it.
fn has_witness(f: &Trivariate, work: &Work) -> Result<bool> {
    let rows = dense(f);
    let cost = 200.0 * (f.degree() as f64).powi(4);
    for prime in Prime::all_above(1 << 15).take(2) {
        if work.background_call(cost, f, &prime, |f, prime| f.is_irreducible_modulo(prime.value()))? {
            let rows: Vec<_> = rows.rows().iter().map(|row| prime.reduce(row)).collect();
            for x in 0..64 {
                work.check()?;
                let fibre = prime.poly(&rows.iter().map(|row| row.at(x)).collect::<Vec<_>>());
                if fibre.roots().iter().any(|&(_, multiplicity)| multiplicity == 1) {
                    return Ok(true);
                }
            }
        }
    }
    Ok(false)
}

/// The number of components of a curve that is irreducible over ℚ. It is the dimension of the space of
/// closed forms (g·dx + h·dy)/f; see Gao, "Factoring multivariate polynomials via partial differential
/// equations". A prime bounds that dimension from above, and the lifted forms from below.
fn conjugate_components(f: &Trivariate, work: &Work) -> Result<usize> {
    let (degree, m, n) = (f.degree(), f.degree_in(0), f.degree_in(1));
    // Conjugates have equal degrees, so their number divides each of these.
    let bound =
        [m, n].into_iter().fold(Int::from(degree as i64), |all, part| all.gcd(&Int::from(part as i64)));
    if m == 0 || n == 0 || bound.is_one() {
        return Ok(if bound.is_one() { 1 } else { degree });
    }
    let below = |[x_bound, y_bound]: [usize; 2]| -> Vec<Powers> {
        monomials(degree - 1).into_iter().filter(|&[i, j, _]| i < x_bound && j < y_bound).collect()
    };
    let (of_g, of_h) = (below([m, n + 1]), below([m + 1, n]));
    let (width, height) = (of_g.len() + of_h.len(), 4 * m * n);
    let matrix = |prime: Prime| {
        work.afford(32.0 * (width * height) as f64, "counting the components")?;
        let mut entries = vec![0; width * height];
        for ([a, b, _], c) in f.terms().map(|(powers, c)| (powers, c.modulo(prime.value()))) {
            work.check()?;
            // The term's share in f·g_y − g·f_y + h·f_x − f·h_x.
            let of_g = of_g.iter().map(|&[i, j, _]| (j as i64 - b as i64, a + i, (b + j).wrapping_sub(1)));
            let of_h = of_h.iter().map(|&[i, j, _]| (a as i64 - i as i64, (a + i).wrapping_sub(1), b + j));
            for (column, (factor, i, j)) in of_g.chain(of_h).enumerate().filter(|(_, term)| term.0 != 0) {
                entries[(i * 2 * n + j) * width + column] = prime.mul(c, prime.residue(factor));
            }
        }
        let rows = entries.chunks(width).filter(|row| row.iter().any(|&c| c != 0));
        Ok(Some(ModMatrix::new(prime, width, rows.flatten().copied())))
    };
    let (f_x, f_y) = (f.derivative(0), f.derivative(1));
    lift_kernel(width, work, matrix, |Echelon { rows, .. }| {
        for row in &rows {
            let g = Trivariate::new(of_g.iter().copied().zip(row));
            let h = Trivariate::new(of_h.iter().copied().zip(&row[of_g.len()..]));
            let left = &product(f, &(&g.derivative(1) - &h.derivative(0)), work)? + &product(&h, &f_x, work)?;
            if left != product(&g, &f_y, work)? {
                return Ok(None);
            }
        }
        Ok(Some(rows.len()))
    })
}
