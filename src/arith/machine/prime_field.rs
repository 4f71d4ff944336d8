//! Arithmetic modulo one prime, and the primes that have roots of unity of order 2^20.

/// log₂ of the longest transform.
pub(crate) const MAX_ORDER: u32 = 20;
/// The first `MAX_MODULI` lie between 2^`PRIME_BITS` and twice that.
pub(crate) const PRIME_BITS: u64 = 48;
pub(crate) const MAX_MODULI: usize = 4_000_000;

/// The integers modulo an odd number below 2^62, in Montgomery's form: x stands for x/2^64.
#[derive(Clone, Copy)]
pub(crate) struct PrimeField {
    pub prime: u64,
    /// 1/prime modulo 2^64.
    inverse: u64,
    one: u64,
}

impl PrimeField {
    pub const fn new(prime: u64) -> Self {
        let mut inverse = prime;
        while prime.wrapping_mul(inverse) != 1 {
            inverse = inverse.wrapping_mul(2u64.wrapping_sub(prime.wrapping_mul(inverse)));
        }
        Self { prime, inverse, one: prime.wrapping_neg() % prime }
    }

    /// Divides by 2^64; `wide` is below 2^64 times the prime, so it may be a sum of four products.
    #[inline(always)]
    pub const fn reduce(&self, wide: u128) -> u64 {
        let multiple = (wide as u64).wrapping_mul(self.inverse) as u128 * self.prime as u128;
        let difference = ((wide >> 64) as u64).wrapping_sub((multiple >> 64) as u64);
        // A branch here would be mispredicted half the time.
        difference.wrapping_add(self.prime & ((difference as i64 >> 63) as u64))
    }

    #[inline(always)]
    pub const fn mul(&self, a: u64, b: u64) -> u64 {
        self.reduce(a as u128 * b as u128)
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

    /// A base below 32 to some power.
    const fn small_power(&self, base: u64, exponent: u64) -> u64 {
        self.pow(self.one * base % self.prime, exponent)
    }

    /// Miller's test. These bases decide all numbers below 3·10¹⁸ (Jiang and Deng, "Strong
    /// pseudoprimes to the first eight prime bases").
    const fn is_prime(&self) -> bool {
        let (twos, mut bases): (_, &[u64]) =
            ((self.prime - 1).trailing_zeros(), &[2, 3, 5, 7, 11, 13, 17, 19, 23]);
        while let [base, rest @ ..] = bases {
            let (mut power, mut squarings) = (self.small_power(*base, self.prime >> twos), 0);
            if power != self.one {
                while power != self.prime - self.one {
                    (power, squarings) = (self.mul(power, power), squarings + 1);
                    if squarings == twos {
                        return false;
                    }
                }
            }
            bases = rest;
        }
        true
    }
}

/// A prime with a root of unity of order 2^`MAX_ORDER`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FourierPrime {
    pub prime: u64,
    pub(crate) root: u64,
}

impl FourierPrime {
    /// The next one below `above` of which 3 is no square.
    const fn below(above: u64) -> Self {
        let mut prime = above;
        loop {
            prime -= 1 << MAX_ORDER;
            // By reciprocity, 3 is a square unless the prime is 2 modulo 3.
            if prime % 3 == 2 && !prime.is_multiple_of(5) && !prime.is_multiple_of(7) {
                let field = PrimeField::new(prime);
                if field.is_prime() {
                    return Self {
                        prime,
                        root: field.reduce(field.small_power(3, prime >> MAX_ORDER) as u128),
                    };
                }
            }
        }
    }

    /// All of them, in falling order.
    pub fn all() -> impl Iterator<Item = Self> {
        let further = std::iter::successors(KNOWN.last().copied(), |last| Some(Self::below(last.prime)));
        KNOWN.iter().copied().chain(further.skip(1))
    }
}

/// The first primes, found by the compiler: a search would cost as much as a small resultant.
static KNOWN: [FourierPrime; 64] = {
    let mut primes = [FourierPrime::below(2 << PRIME_BITS | 1); 64];
    let mut i = 1;
    while i < primes.len() {
        primes[i] = FourierPrime::below(primes[i - 1].prime);
        i += 1;
    }
    primes
};

#[cfg(test)]
mod tests {
    use rug::Integer;
    use rug::integer::IsPrime;

    use super::*;

    #[test]
    fn moduli_are_distinct_primes_with_roots_of_the_stated_order() {
        let all: Vec<_> = FourierPrime::all().take(200).collect();
        assert!(all.is_sorted_by(|a, b| a.prime > b.prime));
        for FourierPrime { prime, root } in all {
            assert_eq!(u64::from(prime.ilog2()), PRIME_BITS);
            assert_ne!(Integer::from(prime).is_probably_prime(30), IsPrime::No);
            let half_turn = Integer::from(root).pow_mod(&(1 << (MAX_ORDER - 1)).into(), &prime.into());
            assert_eq!(half_turn.unwrap(), prime - 1);
        }
    }
}
