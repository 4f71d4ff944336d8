//! Evaluation at, and interpolation from, any number of roots of unity, after van der Hoeven, "The
//! truncated Fourier transform and applications".

use super::four_fields::{FourFields, Residues};
use crate::arith::machine::prime_field::MAX_ORDER;

/// The points are the first `count` roots in bit-reversed order. Arrays have the next power of two as
/// their length.
pub(crate) struct Transform<const FUSED: bool> {
    fields: FourFields<FUSED>,
    count: usize,
    /// The first half of the roots, and −1.
    roots: Vec<Residues>,
}

impl<const FUSED: bool> Transform<FUSED> {
    #[inline(always)]
    pub fn new(fields: FourFields<FUSED>, count: usize) -> Self {
        let order = count.next_power_of_two().ilog2();
        assert!(count > 0 && order <= MAX_ORDER, "no such transform");
        Self {
            fields,
            count,
            roots: fields.powers(Residues::ONE, fields.root_of_unity(order), (1 << order) / 2 + 1),
        }
    }

    /// Coefficients to values. Only the first `used` coefficients may differ from zero.
    #[inline(always)]
    pub fn evaluate(&self, data: &mut [Residues], used: usize) {
        let (fields, mut half, mut stride) = (&self.fields, data.len() / 2, 1);
        while half > 0 {
            for block in data[..self.count.next_multiple_of(2 * half)].chunks_exact_mut(2 * half) {
                let (low, high) = block.split_at_mut(half);
                for (i, (a, b)) in low.iter_mut().zip(high).take(used).enumerate() {
                    (*a, *b) = (fields.add(*a, *b), fields.mul_difference(*a, *b, self.roots[i * stride]));
                }
            }
            (half, stride) = (half / 2, 2 * stride);
        }
    }

    /// Undoes one step of [`Self::evaluate`] on the first `pairs` of a block, but for a factor of two.
    #[inline(always)]
    fn merge(&self, block: &mut [Residues], pairs: usize) {
        let (last, (low, high)) = (self.roots.len() - 1, block.split_at_mut(block.len() / 2));
        let stride = last >> low.len().ilog2();
        for (i, (a, b)) in low.iter_mut().zip(high).take(pairs).enumerate() {
            // Read backwards, the table holds the negated inverses.
            let turned = self.fields.mul(*b, self.roots[last - i * stride]);
            (*a, *b) = (self.fields.sub(*a, turned), self.fields.add(*a, turned));
        }
    }

    /// Values and then zeros, to the coefficients times the length of the array.
    #[inline(always)]
    pub fn interpolate(&self, data: &mut [Residues]) {
        let (fields, count, levels) = (&self.fields, self.count, data.len().ilog2());
        for size in (1..=levels).map(|level| 1 << level) {
            for block in data[..count].chunks_exact_mut(size) {
                self.merge(block, size / 2);
            }
        }
        // On each level, at most one block is part values and part coefficients.
        let mixed = (1..=levels).map(|level| 1usize << level).filter(|size| count % size != 0);
        for size in mixed.clone().rev() {
            let (half, known, stride) = (size / 2, count % size, data.len() / size);
            let (low, high) = data[count - known..][..size].split_at_mut(half);
            for i in known % half..half {
                if known >= half {
                    let turned = fields.mul_difference(low[i], high[i], self.roots[i * stride]);
                    (low[i], high[i]) = (fields.sub(fields.add(low[i], low[i]), high[i]), turned);
                } else {
                    low[i] = fields.mul(fields.add(low[i], high[i]), fields.halved(1));
                }
            }
        }
        for size in mixed {
            let (half, known) = (size / 2, count % size);
            let block = &mut data[count - known..][..size];
            if known >= half {
                self.merge(block, known - half);
            } else {
                for i in 0..known {
                    block[i] = fields.sub(fields.add(block[i], block[i]), block[half + i]);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::machine::prime_field::FourierPrime;

    #[test]
    fn interpolation_undoes_evaluation_at_every_length() {
        let moduli = FourierPrime::all().take(4).collect::<Vec<_>>().try_into().unwrap();
        let fields = FourFields::<false>::new(moduli);
        for count in 1..70usize {
            let (transform, length) = (Transform::new(fields, count), count.next_power_of_two());
            let coefficient = |i: usize| if i < count { (i * i + 1) as i64 } else { 0 };
            let mut data: Vec<_> = (0..length).map(|i| fields.element(&coefficient(i).into())).collect();
            transform.evaluate(&mut data, count);
            assert_eq!(fields.words(data[0]), [(0..count).map(coefficient).sum::<i64>() as u64; 4]);
            data[count..].fill(Residues::ZERO);
            transform.interpolate(&mut data);
            for (i, &found) in data[..count].iter().enumerate() {
                assert_eq!(fields.words(found), [length as u64 * coefficient(i) as u64; 4], "{count}");
            }
        }
    }
}
