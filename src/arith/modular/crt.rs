//! Integers from their residues.

use flint3_sys::*;

use crate::arith::Int;

/// Chinese remaindering over a fixed list of distinct primes.
pub(crate) struct Crt {
    comb: Box<fmpz_comb_struct>,
    /// FLINT's manual asks that they outlive the tables.
    primes: Vec<u64>,
}

// The tables are only read after construction; each call has its own scratch space.
unsafe impl Send for Crt {}
unsafe impl Sync for Crt {}

impl Crt {
    pub fn new(primes: &[u64]) -> Self {
        assert!(!primes.is_empty() && primes.iter().all(|&p| p > 1), "no moduli");
        let (mut comb, primes) = (Box::<fmpz_comb_struct>::default(), primes.to_vec());
        unsafe { fmpz_comb_init(&mut *comb, primes.as_ptr(), primes.len() as slong) };
        Self { comb, primes }
    }

    /// For each index, the integer of least size with `residue(prime, index)` for every prime.
    pub fn combine(
        &self,
        indices: std::ops::Range<usize>,
        residue: impl Fn(usize, usize) -> u64,
    ) -> Vec<Int> {
        let mut scratch = fmpz_comb_temp_struct::default();
        let mut column = vec![0; self.primes.len()];
        unsafe { fmpz_comb_temp_init(&mut scratch, &*self.comb) };
        let combine = |index| {
            column.iter_mut().enumerate().for_each(|(prime, slot)| *slot = residue(prime, index));
            Int::build(|r| unsafe { fmpz_multi_CRT_ui(r, column.as_ptr(), &*self.comb, &mut scratch, 1) })
        };
        let values = indices.map(combine).collect();
        unsafe { fmpz_comb_temp_clear(&mut scratch) };
        values
    }
}

impl Drop for Crt {
    fn drop(&mut self) {
        unsafe { fmpz_comb_clear(&mut *self.comb) };
    }
}
