//! Factors, square roots and fractions modulo large integers.

use flint3_sys::*;
use rug::Integer;

use crate::arith::{Int, Poly};

/// The residue of least size.
pub(crate) fn balanced(value: &Int, modulus: &Int) -> Int {
    assert!(modulus.sign().is_gt(), "a modulus out of range");
    Int::build(|r| unsafe { fmpz_smod(r, &value.0, &modulus.0) })
}

/// The fraction with this residue whose two parts are below the square root of half the modulus.
pub(crate) fn small_fraction(residue: &Int, modulus: &Int) -> Option<(Int, Int)> {
    assert!(modulus.sign().is_gt() && modulus.bits() > 2, "a modulus out of range");
    let residue = Int::build(|r| unsafe { fmpz_mod(r, &residue.0, &modulus.0) });
    let (mut top, mut bottom) = (Int::default(), Int::default());
    let found = unsafe { _fmpq_reconstruct_fmpz(&mut top.0, &mut bottom.0, &residue.0, &modulus.0) };
    (found != 0).then_some((top, bottom))
}

/// A square root of a residue modulo a probable prime, if one is found; it has been checked.
pub(crate) fn square_root_modulo(value: &Integer, prime: &Integer) -> Option<Integer> {
    assert!(*prime > 2 && *value >= 0 && value < prime, "a modulus out of range");
    let (value, prime, mut root) = (Int::from(value), Int::from(prime), Int::default());
    let found = unsafe { fmpz_sqrtmod(&mut root.0, &value.0, &prime.0) } != 0;
    (found && balanced(&(&(&root * &root) - &value), &prime).is_zero()).then(|| root.to_rug())
}

/// A prime factor of a word above 1.
pub(crate) fn word_factor(number: u64) -> u64 {
    assert!(number > 1, "no number to factor");
    let mut list = n_factor_t::default();
    unsafe { n_factor(&mut list, number, 1) };
    list.p[0]
}

/// A proper factor of an odd number of more than one word, if Lenstra's method finds one on the
/// elliptic curve that `seed` picks.
pub(crate) fn elliptic_factor(number: &Integer, bound: u64, seed: u64) -> Option<Integer> {
    assert!(*number > u64::MAX && number.is_odd(), "no number to factor");
    assert!((100..1 << 32).contains(&bound), "a bound out of range");
    let (mut state, mut factor) = (flint_rand_struct::default(), Int::default());
    unsafe {
        flint_rand_init(&mut state);
        flint_rand_set_seed(&mut state, seed.wrapping_mul(0x9e37_79b9_7f4a_7c15), !seed);
        fmpz_factor_ecm(&mut factor.0, 1, bound, 50 * bound, &mut state, &Int::from(number).0);
        flint_rand_clear(&mut state);
    }
    Some(factor.to_rug().gcd(number)).filter(|factor| *factor != 1 && factor != number)
}

/// The resultant of two polynomials in one variable.
pub(crate) fn integer_resultant(a: &Poly, b: &Poly) -> Int {
    Int::build(|r| unsafe { fmpz_poly_resultant(r, &a.view(), &b.view()) })
}
