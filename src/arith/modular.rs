//! Arithmetic modulo word-size primes that have roots of unity of order 2^20.

/// log₂ of the longest transform.
pub(crate) const MAX_ORDER: u32 = 20;

/// Each prime lies between 2^`PRIME_BITS` and twice that.
pub(crate) const PRIME_BITS: u64 = 61;

/// The integers modulo a prime, in Montgomery's form: x stands for x/2^64.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    pub prime: u64,
    /// 1/prime modulo 2^64.
    inverse: u64,
    /// 2^128 modulo the prime.
    lift: u64,
    pub one: u64,
    /// Of order 2^`MAX_ORDER`.
    root: u64,
}

/// The first fields, found by the compiler: a search would cost as much as a small resultant.
const KNOWN: [Field; 24] = {
    let mut fields = [Field::below(1 << (PRIME_BITS + 1) | 1); 24];
    let mut i = 1;
    while i < fields.len() {
        fields[i] = Field::below(fields[i - 1].prime);
        i += 1;
    }
    fields
};

/// All fields, in a fixed order.
pub(crate) fn fields() -> impl Iterator<Item = Field> {
    let last = KNOWN[KNOWN.len() - 1];
    let further = std::iter::successors(Some(last), |field| Some(Field::below(field.prime)));
    KNOWN.into_iter().chain(further.skip(1))
}

impl Field {
    pub const FIRST: Self = KNOWN[0];

    /// The next prime below `above`, which is 1 modulo 2^32. By Proth's theorem such a number
    /// below 2^64 is prime if some power a^((n−1)/2) is −1.
    const fn below(above: u64) -> Self {
        let mut candidate = above;
        loop {
            candidate -= 1 << 32;
            let one = ((1u128 << 64) % candidate as u128) as u64;
            let lift = (one as u128 * one as u128 % candidate as u128) as u64;
            let inverse = 2u64.wrapping_sub(candidate);
            let mut field = Self { prime: candidate, inverse, lift, one, root: 0 };
            let witness = field.element(3);
            if field.pow(witness, candidate >> 1) == candidate - one {
                field.root = field.pow(witness, candidate >> MAX_ORDER);
                return field;
            }
        }
    }

    /// Divides by 2^64; `wide` is below 2^64 times the prime, so it may be a sum of four products.
    #[inline(always)]
    pub const fn reduce(&self, wide: u128) -> u64 {
        let multiple = (wide as u64).wrapping_mul(self.inverse) as u128 * self.prime as u128;
        self.sub((wide >> 64) as u64, (multiple >> 64) as u64)
    }

    #[inline(always)]
    pub const fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a, self.prime - b)
    }

    #[inline(always)]
    pub const fn sub(&self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        // A branch here would be mispredicted half the time.
        difference.wrapping_add(self.prime & ((difference as i64 >> 63) as u64))
    }

    #[inline(always)]
    pub const fn mul(&self, a: u64, b: u64) -> u64 {
        self.reduce(a as u128 * b as u128)
    }

    pub const fn element(&self, residue: u64) -> u64 {
        self.mul(residue, self.lift)
    }

    pub fn residue(&self, element: u64) -> u64 {
        self.reduce(u128::from(element))
    }

    pub const fn pow(&self, mut base: u64, mut exponent: u64) -> u64 {
        let mut result = self.one;
        while exponent != 0 {
            if exponent & 1 == 1 {
                result = self.mul(result, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        result
    }

    pub fn invert(&self, element: u64) -> u64 {
        self.pow(element, self.prime - 2)
    }

    /// Inverts non-zero elements in place, for the price of one inversion.
    pub fn invert_all(&self, elements: &mut [u64], scratch: &mut Vec<u64>) {
        scratch.clear();
        let mut product = self.one;
        for &element in elements.iter() {
            scratch.push(product);
            product = self.mul(product, element);
        }
        let mut inverse = self.invert(product);
        for (element, &before) in elements.iter_mut().zip(scratch.iter()).rev() {
            (*element, inverse) = (self.mul(inverse, before), self.mul(inverse, *element));
        }
    }

    pub fn powers(&self, first: u64, ratio: u64, count: usize) -> Vec<u64> {
        std::iter::successors(Some(first), |&x| Some(self.mul(x, ratio))).take(count).collect()
    }
}

/// Evaluation at, and interpolation from, the roots of unity of one order, a power of two.
pub(crate) struct Transform {
    field: Field,
    /// The first half of the roots, and −1.
    roots: Vec<u64>,
}

impl Transform {
    pub fn new(field: Field, length: usize) -> Self {
        assert!(length.is_power_of_two() && length.ilog2() <= MAX_ORDER, "no such transform");
        let root = field.pow(field.root, 1 << (MAX_ORDER - length.ilog2()));
        Self { field, roots: field.powers(field.one, root, length / 2 + 1) }
    }

    /// Coefficients to values, which come in bit-reversed order. Only the first `used`
    /// coefficients may differ from zero.
    pub fn evaluate(&self, data: &mut [u64], used: usize) {
        let field = self.field;
        let mut half = data.len() / 2;
        while half > 0 {
            let stride = data.len() / (2 * half);
            for block in data.chunks_exact_mut(2 * half) {
                let (low, high) = block.split_at_mut(half);
                let roots = self.roots.iter().step_by(stride);
                for ((a, b), &root) in low.iter_mut().zip(high).zip(roots).take(used) {
                    (*a, *b) = (field.add(*a, *b), field.mul(field.sub(*a, *b), root));
                }
            }
            half /= 2;
        }
    }

    /// Undoes [`Self::evaluate`], but for a factor of the length.
    pub fn interpolate(&self, data: &mut [u64]) {
        let field = self.field;
        let mut half = 1;
        while half < data.len() {
            let stride = data.len() / (2 * half);
            for block in data.chunks_exact_mut(2 * half) {
                let (low, high) = block.split_at_mut(half);
                // Read backwards, the table holds the negated inverses.
                let roots = self.roots.iter().rev().step_by(stride);
                for ((a, b), &root) in low.iter_mut().zip(high).zip(roots) {
                    let turned = field.mul(*b, root);
                    (*a, *b) = (field.sub(*a, turned), field.add(*a, turned));
                }
            }
            half *= 2;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moduli_are_distinct_primes_of_the_stated_size() {
        let primes: Vec<u64> = fields().take(60).map(|field| field.prime).collect();
        assert!(primes.is_sorted_by(|a, b| a > b));
        for prime in primes {
            assert_eq!(u64::from(prime.ilog2()), PRIME_BITS);
            assert_ne!(rug::Integer::from(prime).is_probably_prime(30), rug::integer::IsPrime::No);
        }
    }

    #[test]
    fn interpolation_undoes_evaluation() {
        let field = fields().next().unwrap();
        let transform = Transform::new(field, 16);
        let coefficients: Vec<u64> = (0..16).map(|i| if i < 5 { i * i + 1 } else { 0 }).collect();
        let mut data = coefficients.clone();
        transform.evaluate(&mut data, 5);
        assert_eq!(data[0], coefficients.iter().sum::<u64>());
        transform.interpolate(&mut data);
        assert_eq!(data, coefficients.iter().map(|c| 16 * c).collect::<Vec<_>>());
    }
}
