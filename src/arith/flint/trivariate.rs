//! Sparse polynomials in x, y and z over the integers.

use std::ops::{Add, Mul, Neg, Sub};
use std::sync::LazyLock;

use flint3_sys::*;

use crate::arith::Int;

/// The powers of x, y and z in one term.
pub(crate) type Powers = [usize; 3];

/// FLINT's `fmpz_mpoly`. Its terms are ordered by falling total degree.
#[repr(transparent)]
pub(crate) struct Trivariate(fmpz_mpoly_struct);

// As for `Poly`.
unsafe impl Send for Trivariate {}
unsafe impl Sync for Trivariate {}

/// A constant table, which owns no memory.
fn ring() -> &'static fmpz_mpoly_ctx_struct {
    static RING: LazyLock<fmpz_mpoly_ctx_struct> = LazyLock::new(|| {
        let mut ring = fmpz_mpoly_ctx_struct::default();
        unsafe { fmpz_mpoly_ctx_init(&mut ring, 3, ordering_t_ORD_DEGLEX) };
        ring
    });
    &RING
}

type Split = unsafe extern "C" fn(
    *mut fmpz_mpoly_factor_struct,
    *const fmpz_mpoly_struct,
    *const fmpz_mpoly_ctx_struct,
) -> std::ffi::c_int;

impl Trivariate {
    fn build(write: impl FnOnce(*mut fmpz_mpoly_struct)) -> Self {
        let mut result = Self::default();
        write(&mut result.0);
        result
    }

    /// For the FLINT calls that may give up.
    fn try_build(write: impl FnOnce(*mut fmpz_mpoly_struct) -> std::ffi::c_int) -> Option<Self> {
        let mut result = Self::default();
        (write(&mut result.0) != 0).then_some(result)
    }

    /// The sum of terms in any order.
    pub fn new<'a>(terms: impl IntoIterator<Item = (Powers, &'a Int)>) -> Self {
        Self::build(|r| unsafe {
            for (powers, c) in terms {
                fmpz_mpoly_push_term_fmpz_ui(r, &c.0, powers.map(|power| power as ulong).as_ptr(), ring());
            }
            fmpz_mpoly_sort_terms(r, ring());
            fmpz_mpoly_combine_like_terms(r, ring());
        })
    }

    pub fn constant(value: &Int) -> Self {
        Self::new([([0; 3], value)])
    }

    pub fn variable(axis: usize) -> Self {
        Self::linear(std::array::from_fn(|i| i64::from(i == axis)))
    }

    /// a·x + b·y + c·z.
    pub fn linear(coefficients: [i64; 3]) -> Self {
        Self::new([[1, 0, 0], [0, 1, 0], [0, 0, 1]].into_iter().zip(&coefficients.map(Int::from)))
    }

    /// One for each term; none is zero.
    pub fn coefficients(&self) -> &[Int] {
        match self.0.length {
            0 => &[],
            length => unsafe { std::slice::from_raw_parts(self.0.coeffs.cast(), length as usize) },
        }
    }

    pub fn terms(&self) -> impl Iterator<Item = (Powers, &Int)> + Clone {
        self.coefficients().iter().enumerate().map(|(index, c)| {
            let mut powers: [ulong; 3] = [0; 3];
            unsafe { fmpz_mpoly_get_term_exp_ui(powers.as_mut_ptr(), &self.0, index as slong, ring()) };
            (powers.map(|power| power as usize), c)
        })
    }

    pub fn is_zero(&self) -> bool {
        self.0.length == 0
    }

    /// The total degree, which is 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.terms().next().map_or(0, |(powers, _)| powers.iter().sum())
    }

    pub fn degree_in(&self, axis: usize) -> usize {
        self.terms().map(|(powers, _)| powers[axis]).max().unwrap_or(0)
    }

    /// The coefficient of one power of one variable, a polynomial in the others.
    pub fn coefficient_of(&self, axis: usize, power: usize) -> Self {
        let terms = self.terms().filter(|(powers, _)| powers[axis] == power);
        Self::new(
            terms.map(|(powers, c)| (std::array::from_fn(|i| if i == axis { 0 } else { powers[i] }), c)),
        )
    }

    /// Bits of the largest coefficient.
    pub fn bits(&self) -> u64 {
        unsafe { fmpz_mpoly_max_bits(&self.0) }.unsigned_abs()
    }

    pub fn content(&self) -> Int {
        Int::build(|r| unsafe { _fmpz_vec_content(r, self.0.coeffs, self.0.length) })
    }

    /// Without content, and with a positive leading coefficient.
    pub fn primitive(&self) -> Self {
        match self.coefficients().first().map(|leading| leading.sign().is_lt()) {
            None => Self::default(),
            Some(true) => self.exact_div(&-&self.content()),
            Some(false) => self.exact_div(&self.content()),
        }
    }

    pub fn scaled(&self, factor: &Int) -> Self {
        Self::build(|r| unsafe { fmpz_mpoly_scalar_mul_fmpz(r, &self.0, &factor.0, ring()) })
    }

    pub fn exact_div(&self, divisor: &Int) -> Self {
        assert!(!divisor.is_zero(), "polynomial division by zero");
        Self::build(|r| unsafe { fmpz_mpoly_scalar_divexact_fmpz(r, &self.0, &divisor.0, ring()) })
    }

    pub fn derivative(&self, axis: usize) -> Self {
        assert!(axis < 3, "no such variable");
        Self::build(|r| unsafe { fmpz_mpoly_derivative(r, &self.0, axis as slong, ring()) })
    }

    /// The quotient, if `divisor` divides this polynomial over the integers.
    pub fn quotient(&self, divisor: &Self) -> Option<Self> {
        assert!(!divisor.is_zero(), "polynomial division by zero");
        Self::try_build(|r| unsafe { fmpz_mpoly_divides(r, &self.0, &divisor.0, ring()) })
    }

    pub fn gcd(&self, other: &Self) -> Option<Self> {
        Self::try_build(|r| unsafe { fmpz_mpoly_gcd(r, &self.0, &other.0, ring()) })
    }

    /// With the given polynomials put for x, y and z.
    pub fn composed(&self, images: &[Self; 3]) -> Option<Self> {
        let images = images.each_ref().map(|image| std::ptr::from_ref(&image.0).cast_mut());
        Self::try_build(|r| unsafe {
            fmpz_mpoly_compose_fmpz_mpoly(r, &self.0, images.as_ptr(), ring(), ring())
        })
    }

    /// The irreducible factors of positive degree, with their multiplicities.
    pub fn irreducible_factors(&self) -> Option<Vec<(Self, usize)>> {
        self.factor_with(fmpz_mpoly_factor)
    }

    /// Coprime square-free factors, with their multiplicities.
    pub fn squarefree_factors(&self) -> Option<Vec<(Self, usize)>> {
        self.factor_with(fmpz_mpoly_factor_squarefree)
    }

    fn factor_with(&self, split: Split) -> Option<Vec<(Self, usize)>> {
        let mut list = fmpz_mpoly_factor_struct::default();
        unsafe {
            fmpz_mpoly_factor_init(&mut list, ring());
            let found = split(&mut list, &self.0, ring()) != 0;
            let factor = |i| ((*list.poly.add(i).cast::<Self>()).primitive(), *list.exp.add(i) as usize);
            let factors = found.then(|| (0..list.num as usize).map(factor).collect());
            fmpz_mpoly_factor_clear(&mut list, ring());
            factors
        }
    }

    /// Whether it keeps its degree and is irreducible modulo a prime.
    pub fn is_irreducible_modulo(&self, prime: u64) -> bool {
        assert!(unsafe { n_is_prime(prime) } != 0, "a modulus is not prime");
        let (mut field, mut image) = (nmod_mpoly_ctx_struct::default(), nmod_mpoly_struct::default());
        let mut list = nmod_mpoly_factor_struct::default();
        unsafe {
            nmod_mpoly_ctx_init(&mut field, 3, ordering_t_ORD_DEGLEX, prime);
            nmod_mpoly_init(&mut image, &field);
            nmod_mpoly_factor_init(&mut list, &field);
            for (powers, c) in self.terms().map(|(powers, c)| (powers, c.modulo(prime))) {
                if c != 0 {
                    nmod_mpoly_push_term_ui_ui(&mut image, c, powers.map(|n| n as ulong).as_ptr(), &field);
                }
            }
            let is_irreducible = nmod_mpoly_total_degree_si(&image, &field) == self.degree() as slong
                && nmod_mpoly_factor(&mut list, &image, &field) != 0
                && list.num == 1
                && *list.exp == 1;
            nmod_mpoly_factor_clear(&mut list, &field);
            nmod_mpoly_clear(&mut image, &field);
            nmod_mpoly_ctx_clear(&mut field);
            is_irreducible
        }
    }
}

impl Default for Trivariate {
    fn default() -> Self {
        let mut zero = fmpz_mpoly_struct::default();
        unsafe { fmpz_mpoly_init(&mut zero, ring()) };
        Self(zero)
    }
}

impl Clone for Trivariate {
    fn clone(&self) -> Self {
        Self::build(|r| unsafe { fmpz_mpoly_set(r, &self.0, ring()) })
    }
}

impl Drop for Trivariate {
    fn drop(&mut self) {
        unsafe { fmpz_mpoly_clear(&mut self.0, ring()) };
    }
}

impl PartialEq for Trivariate {
    fn eq(&self, other: &Self) -> bool {
        unsafe { fmpz_mpoly_equal(&self.0, &other.0, ring()) != 0 }
    }
}

impl std::fmt::Debug for Trivariate {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_map().entries(self.terms()).finish()
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $function:ident) => {
        impl $trait for &Trivariate {
            type Output = Trivariate;
            fn $method(self, other: Self) -> Trivariate {
                Trivariate::build(|r| unsafe { $function(r, &self.0, &other.0, ring()) })
            }
        }
    };
}

operator!(Add, add, fmpz_mpoly_add);
operator!(Sub, sub, fmpz_mpoly_sub);
operator!(Mul, mul, fmpz_mpoly_mul);

impl Neg for &Trivariate {
    type Output = Trivariate;
    fn neg(self) -> Trivariate {
        Trivariate::build(|r| unsafe { fmpz_mpoly_neg(r, &self.0, ring()) })
    }
}
