//! Short polynomials with coefficients of one word, on which FLINT's general methods spend most of
//! their time in getting started. Each function gives `None` for what it leaves to FLINT.

use smallvec::SmallVec;

use crate::arith::machine::prime_field::PrimeField;
use crate::arith::{Int, Poly};

/// Beyond this many coefficients, FLINT is as fast.
const MAX_LENGTH: usize = 128;
const FIELD: PrimeField = PrimeField::new((1 << 62) - 57);

type Words<T> = SmallVec<[T; 32]>;

/// For polynomials that are not zero.
pub(super) fn product(a: &Poly, b: &Poly) -> Option<Poly> {
    let (short, long) = if a.degree() <= b.degree() { (a, b) } else { (b, a) };
    (short.degree() < 32 && short.norm_bits() + long.bits() <= 62).then_some(())?;
    let (short, long) = (short.coefficients(), long.coefficients());
    Some(Poly::from_fn(short.len() + long.len() - 1, |power| {
        let first = (power + 1).saturating_sub(long.len());
        let pairs = short[first..].iter().zip(long[..=power - first].iter().rev());
        Int(pairs.map(|(a, b)| a.0 * b.0).sum())
    }))
}

/// The quotient, if there is no remainder. The divisor is not zero, and has no higher degree.
pub(super) fn quotient(a: &Poly, divisor: &Poly) -> Option<Option<Poly>> {
    (a.degree() < MAX_LENGTH && a.bits().max(divisor.bits()) <= 62).then_some(())?;
    let (leading, lower) = divisor.coefficients().split_last()?;
    let mut rest = Words::from_elem(0, a.coefficients().len());
    let rest = &mut rest[..];
    rest.iter_mut().zip(a.coefficients()).for_each(|(slot, c)| *slot = c.0);
    for top in (lower.len()..rest.len()).rev() {
        let term = rest[top].checked_div(leading.0)?;
        if term * leading.0 != std::mem::replace(&mut rest[top], term) {
            return Some(None);
        }
        for (slot, c) in rest[top - lower.len()..].iter_mut().zip(lower) {
            *slot = slot.checked_sub(term.checked_mul(c.0)?)?;
        }
    }
    let (remainder, terms) = rest.split_at(lower.len());
    Some(remainder.iter().all(|&c| c == 0).then(|| Poly::from_i64(terms)))
}

/// The primitive gcd of polynomials that are not zero, from Euclid's algorithm modulo one prime.
/// Constant factors do not matter there, so nothing is inverted on the way.
pub(super) fn primitive_gcd(first: &Poly, second: &Poly) -> Option<Poly> {
    if first.is_constant() || second.is_constant() {
        return Some(Poly::one());
    }
    (first.degree().max(second.degree()) < MAX_LENGTH).then_some(())?;
    let mut storage = SmallVec::<[u64; 64]>::from_elem(0, first.degree() + second.degree() + 2);
    let (mut a, mut b) = storage.split_at_mut(first.degree() + 1);
    for (residues, poly) in [(&mut *a, first), (&mut *b, second)] {
        residues.iter_mut().zip(poly.coefficients()).for_each(|(slot, c)| *slot = c.modulo(FIELD.prime));
    }
    // A common factor keeps its degree, as long as these do.
    (a[a.len() - 1] != 0 && b[b.len() - 1] != 0).then_some(())?;
    while b.len() > 1 {
        while let Some(shift) = a.len().checked_sub(b.len()) {
            let (scale, opposite) = (b[b.len() - 1], FIELD.prime - a[a.len() - 1]);
            let (low, high) = a.split_at_mut(shift);
            low.iter_mut().for_each(|c| *c = FIELD.mul(*c, scale));
            for (c, &d) in high.iter_mut().zip(&*b) {
                *c = FIELD.reduce(u128::from(*c) * u128::from(scale) + u128::from(d) * u128::from(opposite));
            }
            let length = a.iter().rposition(|&c| c != 0).map_or(0, |degree| degree + 1);
            a = &mut a[..length];
        }
        (a, b) = (b, a);
    }
    if b.len() == 1 {
        return Some(Poly::one());
    }
    // No common factor has a higher degree than this image, so one of its degree is the gcd.
    let guess = match [first, second].into_iter().find(|poly| poly.degree() + 1 == a.len()) {
        Some(whole) => whole.primitive(),
        None => lifted(a, first.leading().gcd(second.leading()).small()?)?.primitive(),
    };
    (first.quotient(&guess).is_some() && second.quotient(&guess).is_some()).then_some(guess)
}

/// The multiple of an image that leads with `leading`, if its coefficients are plausibly small.
fn lifted(image: &[u64], leading: i64) -> Option<Poly> {
    let inverse = FIELD.pow(image[image.len() - 1], FIELD.prime - 2);
    let residue = |power: usize| FIELD.mul(FIELD.mul(image[power], inverse), leading as u64);
    let balanced = |x: u64| x as i64 - if x > FIELD.prime / 2 { FIELD.prime as i64 } else { 0 };
    Some(Poly::from_fn(image.len(), |power| balanced(residue(power)).into()))
        .filter(|poly| poly.bits() < 58 && poly.degree() + 1 == image.len())
}

#[cfg(test)]
mod tests {
    use flint3_sys::{fmpz_poly_divides, fmpz_poly_gcd, fmpz_poly_mul};
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;

    fn poly() -> impl Strategy<Value = Poly> {
        let shifted = |(all, by): (Vec<i64>, i32)| Poly::new(all.iter().map(|c| Int::from(c >> by)));
        (vec(any::<i64>(), 0..7), prop_oneof![0..64, 60..64]).prop_map(shifted)
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(5000))]

        #[test]
        fn words_agree_with_flint(a in poly(), b in poly(), common in poly()) {
            prop_assert_eq!(&a * &b, Poly::build(|r| unsafe { fmpz_poly_mul(r, &a.view(), &b.view()) }));
            for [a, b] in [[&a * &common, &b * &common], [&a * &b, b.clone()], [a.clone(), b.clone()]] {
                prop_assert_eq!(a.gcd(&b), Poly::build(|r| unsafe { fmpz_poly_gcd(r, &a.view(), &b.view()) }));
                if !b.is_zero() {
                    let mut divides = false;
                    let quotient = Poly::build(|r| divides = unsafe { fmpz_poly_divides(r, &a.view(), &b.view()) } != 0);
                    prop_assert_eq!(a.quotient(&b), divides.then_some(quotient));
                }
            }
        }
    }

    #[test]
    fn a_factor_that_only_the_prime_sees_is_no_gcd() {
        let [a, b] = [1, 1 + FIELD.prime as i64].map(|root| Poly::from_i64(&[-root, 1]));
        assert!(a.gcd(&b).is_one() && (&a * &a).gcd(&(&b * &Poly::from_i64(&[1, 1]))).is_one());
    }
}
