//! A quick proof that two short polynomials have no common root, which is the usual answer of a gcd.

use smallvec::SmallVec;

use super::Int;
use super::modular::Field;

/// Beyond this many coefficients, FLINT's own modular gcd is as fast.
const MAX_LENGTH: usize = 128;

/// Euclid's algorithm modulo one prime. Constant factors do not matter, so nothing is inverted.
pub(super) fn are_surely_coprime(a: &[Int], b: &[Int]) -> bool {
    if a.len().min(b.len()) == 1 {
        return true;
    }
    if a.is_empty() || b.is_empty() || a.len().max(b.len()) > MAX_LENGTH {
        return false;
    }
    let field = Field::FIRST;
    let [mut a, mut b] =
        [a, b].map(|poly| poly.iter().map(|c| c.modulo(field.prime)).collect::<SmallVec<[u64; 32]>>());
    let (mut a, mut b) = (&mut a[..], &mut b[..]);
    // A common factor keeps its degree, as long as these do.
    if a[a.len() - 1] == 0 || b[b.len() - 1] == 0 {
        return false;
    }
    while b.len() > 1 {
        while let Some(shift) = a.len().checked_sub(b.len()) {
            let (scale, opposite) = (b[b.len() - 1], field.prime - a[a.len() - 1]);
            let (low, high) = a.split_at_mut(shift);
            low.iter_mut().for_each(|c| *c = field.mul(*c, scale));
            for (c, &d) in high.iter_mut().zip(&*b) {
                *c = field.reduce(u128::from(*c) * u128::from(scale) + u128::from(d) * u128::from(opposite));
            }
            let length = a.iter().rposition(|&c| c != 0).map_or(0, |degree| degree + 1);
            a = &mut a[..length];
        }
        (a, b) = (b, a);
    }
    b.len() == 1
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::arith::Poly;

    proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn the_proof_agrees_with_factoring(parts in vec(vec(-2i64..3, 1..6), 3)) {
            let [a, b, common] = [0, 1, 2].map(|i| Poly::from_i64(&parts[i]));
            prop_assume!(!a.is_zero() && !b.is_zero() && !common.is_zero());
            for [a, b] in [[a.clone(), b.clone()], [&a * &common, &b * &common]] {
                let shares = a.irreducible_factors().iter().any(|factor| b.quotient(factor).is_some());
                prop_assert_eq!(are_surely_coprime(a.coefficients(), b.coefficients()), !shares);
            }
        }
    }
}
