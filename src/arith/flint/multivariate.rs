//! The greatest common divisor in two variables, through FLINT's sparse polynomials.

use flint3_sys::*;

use crate::arith::{Int, Poly};

/// The gcd of two polynomials and their two cofactors. Each polynomial is the list of its
/// coefficients in x, for rising powers of y. FLINT gives up only on huge exponents.
pub(crate) fn bivariate_gcd(a: &[Poly], b: &[Poly]) -> Option<[Vec<Poly>; 3]> {
    let mut ring = fmpz_mpoly_ctx_struct::default();
    let mut polys: [fmpz_mpoly_struct; 5] = Default::default();
    unsafe {
        fmpz_mpoly_ctx_init(&mut ring, 2, ordering_t_ORD_LEX);
        polys.iter_mut().for_each(|poly| fmpz_mpoly_init(poly, &ring));
        let [left, right, gcd, left_rest, right_rest] = &mut polys;
        load(left, a, &ring);
        load(right, b, &ring);
        let found = fmpz_mpoly_gcd_cofactors(gcd, left_rest, right_rest, left, right, &ring) != 0;
        let result = found.then(|| [gcd, left_rest, right_rest].map(|poly| rows(poly, &ring)));
        polys.iter_mut().for_each(|poly| fmpz_mpoly_clear(poly, &ring));
        fmpz_mpoly_ctx_clear(&mut ring);
        result
    }
}

fn load(target: &mut fmpz_mpoly_struct, rows: &[Poly], ring: &fmpz_mpoly_ctx_struct) {
    // Falling powers are FLINT's own order, so nothing needs sorting.
    for (j, row) in rows.iter().enumerate().rev() {
        for (i, c) in row.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            unsafe { fmpz_mpoly_push_term_fmpz_ui(target, &c.0, [j as ulong, i as ulong].as_ptr(), ring) };
        }
    }
}

fn rows(source: &fmpz_mpoly_struct, ring: &fmpz_mpoly_ctx_struct) -> Vec<Poly> {
    let mut rows: Vec<Vec<Int>> = Vec::new();
    for term in 0..source.length {
        let mut powers: [ulong; 2] = [0; 2];
        unsafe { fmpz_mpoly_get_term_exp_ui(powers.as_mut_ptr(), source, term, ring) };
        let c = Int::build(|r| unsafe { fmpz_mpoly_get_term_coeff_fmpz(r, source, term, ring) });
        let [j, i] = powers.map(|power| power as usize);
        rows.resize_with(rows.len().max(j + 1), Vec::new);
        let row = &mut rows[j];
        row.resize_with(row.len().max(i + 1), Int::default);
        row[i] = c;
    }
    rows.into_iter().map(Poly::new).collect()
}
