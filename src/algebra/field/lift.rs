//! Rational vectors from their residues. A result is only a guess until its caller has checked it.

use crate::arith::flint::number_theory::{balanced, small_fraction};
use crate::arith::{Crt, Echelon, Int, ModMatrix, Prime};
use crate::context::Work;
use crate::error::{Result, ensure};

/// Bits by which a fraction must be shorter than a random one, to be worth a check.
const MARGIN_BITS: u64 = 44;

/// Primes that have no image, in a row, before the problem is taken to have none at all.
const MAX_BAD_PRIMES: usize = 1_000;

/// Primes of no special form, so that round coefficients have no short residues.
pub(crate) fn primes() -> impl Iterator<Item = Prime> {
    Prime::all_above(0x2f45_9491_4f6c_dd1d)
}

/// Residues, and their shape. Almost all primes give the least shape, which is the true one.
pub(crate) struct ModularImage<S> {
    pub shape: S,
    pub residues: Vec<u64>,
}

/// Collects images until `accept` takes the shape with the numerators and their common denominator.
pub(crate) fn lift<S: Ord, T>(
    work: &Work,
    mut image: impl FnMut(Prime) -> Result<Option<ModularImage<S>>>,
    mut accept: impl FnMut(&S, Vec<Int>, Int) -> Result<Option<T>>,
) -> Result<T> {
    let mut supply = primes();
    let (mut best, mut moduli, mut images) = (None, Vec::new(), Vec::<Vec<u64>>::new());
    let (mut due, mut bad) = (1, 0);
    loop {
        work.check()?;
        bad += 1;
        ensure!(bad < MAX_BAD_PRIMES, Uncertified, "no prime suits a modular computation");
        let Some(prime) = supply.next() else { continue };
        let Some(ModularImage { shape, residues }) = image(prime)? else { continue };
        match best.as_ref().map(|best| shape.cmp(best)) {
            Some(std::cmp::Ordering::Greater) => continue,
            Some(std::cmp::Ordering::Equal) => {}
            _ => (moduli, images, due) = (Vec::new(), Vec::new(), 1),
        }
        bad = 0;
        work.afford(24.0 * (residues.len() * (images.len() + 1)) as f64, "a modular computation")?;
        moduli.push(prime.value());
        images.push(residues);
        if moduli.len() == due {
            due += due.div_ceil(4);
            if let Some((numerators, denominator)) = reconstruct(&moduli, &images, work)?
                && let Some(answer) = accept(&shape, numerators, denominator)?
            {
                return Ok(answer);
            }
        }
        best = Some(shape);
    }
}

fn reconstruct(moduli: &[u64], images: &[Vec<u64>], work: &Work) -> Result<Option<(Vec<Int>, Int)>> {
    let crt = Crt::new(moduli);
    let modulus = moduli.iter().fold(Int::from(1), |all, &prime| &all * &Int::from(prime as i64));
    let room = modulus.bits() - MARGIN_BITS;
    let (mut numerators, mut denominator) = (Vec::<Int>::new(), Int::from(1));
    // Too few primes show at the first entries, so the rest is combined in growing batches.
    while numerators.len() < images[0].len() {
        let batch = numerators.len()..images[0].len().min(numerators.len() + numerators.len().clamp(2, 64));
        for residue in crt.combine(batch, |prime, index| images[prime][index]) {
            work.check()?;
            let mut top = balanced(&(&residue * &denominator), &modulus);
            if top.bits() + denominator.bits() > room {
                let Some((own, factor)) = small_fraction(&top, &modulus) else { return Ok(None) };
                (top, denominator) = (own, &denominator * &factor);
                if top.bits() + denominator.bits() > room {
                    return Ok(None);
                }
                numerators.iter_mut().for_each(|earlier| *earlier = &*earlier * &factor);
            }
            numerators.push(top);
        }
    }
    Ok(Some((numerators, denominator)))
}

/// The reduced echelon form of a matrix, with its pivots.
pub(crate) fn echelon(matrix: &ModMatrix, work: &Work) -> Result<(ModMatrix, Vec<usize>)> {
    let cost = (matrix.height() * matrix.width()) as f64 * matrix.height().min(matrix.width()) as f64;
    work.background_call(cost, matrix, &(), |matrix, ()| matrix.echelon())
}

/// The kernel of a matrix, whose shape is its dimension with the pivots.
pub(crate) fn kernel(matrix: &ModMatrix, work: &Work) -> Result<ModularImage<(usize, Vec<usize>)>> {
    let (reduced, pivots) = echelon(matrix, work)?;
    Ok(ModularImage { residues: reduced.kernel(&pivots), shape: (matrix.width() - pivots.len(), pivots) })
}

/// The kernel over ℚ of a matrix that is known modulo primes, once `accept` takes it.
pub(crate) fn lift_kernel<T>(
    width: usize,
    work: &Work,
    mut matrix: impl FnMut(Prime) -> Result<Option<ModMatrix>>,
    mut accept: impl FnMut(Echelon) -> Result<Option<T>>,
) -> Result<T> {
    let image = |prime| matrix(prime)?.map(|matrix| kernel(&matrix, work)).transpose();
    lift(work, image, |_, numerators, denominator| accept(Echelon::new(&numerators, width, denominator)))
}

/// A short basis of the integer vectors in a space.
pub(crate) fn short_basis(space: &Echelon, work: &Work) -> Result<Vec<Vec<Int>>> {
    let (count, words) = (space.rows.len() as f64, space.denominator.bits() as f64 / 64.0 + 1.0);
    let cost = 200.0 * count.powi(2) * space.rows[0].len() as f64 * words.powi(2);
    work.background_call(cost, space, &(), |space, ()| space.short_basis())
}
