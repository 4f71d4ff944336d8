//! The last two subresultants modulo four primes: Euclid's algorithm at many points in step.

use crate::algebra::Bivariate;
use crate::arith::machine::prime_field::FourierPrime;
use crate::arith::{FourFields, Residues, Transform, with_fused_vectors};
use crate::context::Work;
use crate::error::Result;

/// Points whose remainder sequences advance together and share each inversion.
const BLOCK: usize = 128;

/// The first `lengths` coefficients of the resultant, and of the constant and the linear part of the
/// first subresultant. `None` if the degrees of the remainders differ among primes or points.
pub(super) fn modular_subresultants(
    pair: [&Bivariate; 2],
    lengths: &[usize],
    points: usize,
    primes: [FourierPrime; 4],
    work: &Work,
) -> Result<Option<Vec<[u64; 4]>>> {
    with_fused_vectors(
        #[inline(always)]
        || images(FourFields::<true>::new(primes), pair, lengths, points, work),
        || images(FourFields::<false>::new(primes), pair, lengths, points, work),
    )
}

#[inline(always)]
fn images<const FUSED: bool>(
    fields: FourFields<FUSED>,
    [f, g]: [&Bivariate; 2],
    lengths: &[usize],
    points: usize,
    work: &Work,
) -> Result<Option<Vec<[u64; 4]>>> {
    let (transform, length) = (Transform::new(fields, points), points.next_power_of_two());
    // Times an offset, the roots of unity miss the roots of the leading coefficients.
    let offset = fields.arbitrary();
    let powers = fields.powers(Residues::ONE, offset, f.degree_x().max(g.degree_x()) + 1);
    let (degrees, width) = ([f.degree_y(), g.degree_y()], f.rows().len() + g.rows().len());
    let (mut table, mut data) = (vec![Residues::ZERO; points * width], vec![Residues::ZERO; length]);
    for (column, row) in f.rows().iter().chain(g.rows()).enumerate().filter(|(_, row)| !row.is_zero()) {
        work.check()?;
        data.fill(Residues::ZERO);
        for ((slot, c), &power) in data.iter_mut().zip(row.coefficients()).zip(&powers) {
            *slot = fields.mul(fields.element(c), power);
        }
        transform.evaluate(&mut data, row.coefficients().len());
        table.chunks_exact_mut(width).zip(&data).for_each(|(at_point, &value)| at_point[column] = value);
    }
    let mut found = vec![[Residues::ZERO; 3]; points];
    for (table, found) in table.chunks_mut(BLOCK * width).zip(found.chunks_mut(BLOCK)) {
        if remainder_sequences(&fields, table, degrees, found, work)?.is_none() {
            return Ok(None);
        }
    }
    let Some(inverse) = fields.invert(offset) else { return Ok(None) };
    let undo = fields.powers(fields.halved(length.ilog2()), inverse, points);
    let mut image = Vec::with_capacity(lengths.iter().sum());
    for (result, &wanted) in lengths.iter().enumerate() {
        data.iter_mut().zip(&found).for_each(|(slot, values)| *slot = values[result]);
        data[points..].fill(Residues::ZERO);
        transform.interpolate(&mut data);
        for (&c, &factor) in data.iter().zip(&undo).take(wanted) {
            image.push(fields.words(fields.mul(c, factor)));
        }
    }
    Ok(Some(image))
}

/// For each point, `table` has the coefficients of one polynomial and then those of the other.
#[inline(always)]
fn remainder_sequences<const FUSED: bool>(
    fields: &FourFields<FUSED>,
    table: &mut [Residues],
    [mut m, mut n]: [usize; 2],
    found: &mut [[Residues; 3]],
    work: &Work,
) -> Result<Option<()>> {
    let (count, width) = (found.len(), m + n + 2);
    let (mut dividend, mut divisor, mut tree) = (0, m + 1, vec![Residues::ZERO; 2 * count]);
    // With these signs, the factor in the first slot of `found` turns remainders into subresultants.
    let mut is_negative = [false; 2];
    found.iter_mut().for_each(|found| found[0] = Residues::ONE);
    loop {
        work.check()?;
        tree[count..]
            .iter_mut()
            .zip(table.chunks_exact(width))
            .for_each(|(slot, both)| *slot = both[divisor + n]);
        let Some(()) = fields.invert_all(&mut tree) else { return Ok(None) };
        let mut degree = 0;
        for (both, &inverse) in table.chunks_exact_mut(width).zip(&tree[count..]) {
            let (first, second) = both.split_at_mut(dividend.max(divisor));
            let (a, b) = if dividend < divisor { (first, second) } else { (second, first) };
            reduce(fields, &mut a[..=m], &b[..=n], inverse);
            degree += a[degree + 1..n].iter().rposition(|&c| c != Residues::ZERO).map_or(0, |more| more + 1);
        }
        is_negative = [is_negative[0] ^ (m * n % 2 == 1), is_negative[1] ^ ((m - 1) * (n - 1) % 2 == 1)];
        for (both, [scale, constant, linear]) in table.chunks_exact(width).zip(&mut *found) {
            let (remainder, leading) = (&both[dividend..], both[divisor + n]);
            if n >= 2 && degree <= 1 {
                let factor = fields.mul(fields.pow(leading, m - 1), fields.pow(remainder[1], n - 2));
                let factor = fields.mul(*scale, factor).negated_if(is_negative[1]);
                (*constant, *linear) = (fields.mul(factor, remainder[0]), fields.mul(factor, remainder[1]));
            }
            *scale = fields.mul(*scale, fields.pow(leading, m - degree));
            if degree == 0 {
                *scale = fields.mul(*scale, fields.pow(remainder[0], n)).negated_if(is_negative[0]);
            }
        }
        if degree == 0 {
            return Ok(Some(()));
        }
        (m, n, dividend, divisor) = (n, degree, divisor, dividend);
    }
}

/// Leaves the remainder in the low part of `a`. `inverse` is that of the leading coefficient of `b`.
#[inline(always)]
fn reduce<const FUSED: bool>(
    fields: &FourFields<FUSED>,
    a: &mut [Residues],
    b: &[Residues],
    inverse: Residues,
) {
    let (n, mut length) = (b.len() - 1, a.len());
    while length > n + 1 {
        let window = &mut a[length - n - 2..length];
        let high = fields.mul(window[n + 1], inverse);
        let low = fields.mul_difference(window[n], fields.mul(high, b[n - 1]), inverse);
        window[0] = fields.sub(window[0], fields.mul(low, b[0]));
        for (slot, pair) in window[1..n].iter_mut().zip(b.windows(2)) {
            *slot = fields.sub_both(*slot, fields.mul(low, pair[1]), fields.mul(high, pair[0]));
        }
        length -= 2;
    }
    if length > n {
        let quotient = fields.mul(a[n], inverse);
        for (slot, &c) in a.iter_mut().zip(&b[..n]) {
            *slot = fields.sub(*slot, fields.mul(quotient, c));
        }
    }
}
