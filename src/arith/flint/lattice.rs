//! Short integer bases of rational vector spaces.

use flint3_sys::*;

use crate::arith::Int;

/// FLINT's `fmpz_mat`, with at least one row and one column.
struct Matrix(fmpz_mat_struct);

impl Matrix {
    fn new(height: usize, width: usize, entry: impl Fn(usize, usize) -> Int) -> Self {
        assert!(height > 0 && width > 0, "an empty matrix");
        let mut matrix = Self(fmpz_mat_struct::default());
        unsafe { fmpz_mat_init(&mut matrix.0, height as slong, width as slong) };
        for (i, j) in (0..height).flat_map(|i| (0..width).map(move |j| (i, j))) {
            unsafe { *matrix.0.entries.add(i * matrix.0.stride as usize + j).cast::<Int>() = entry(i, j) };
        }
        matrix
    }

    fn from_rows(rows: &[Vec<Int>]) -> Self {
        Self::new(rows.len(), rows[0].len(), |i, j| rows[i][j].clone())
    }

    fn row(&self, index: usize) -> &[Int] {
        assert!(index < self.0.r as usize, "no such row");
        let start = unsafe { self.0.entries.add(index * self.0.stride as usize) };
        unsafe { std::slice::from_raw_parts(start.cast(), self.0.c as usize) }
    }

    fn rows(&self, count: usize) -> Vec<Vec<Int>> {
        (0..count).map(|index| self.row(index).to_vec()).collect()
    }
}

impl Drop for Matrix {
    fn drop(&mut self) {
        unsafe { fmpz_mat_clear(&mut self.0) };
    }
}

/// A basis in which each vector has a column to itself, where it holds `denominator`.
#[derive(Clone)]
pub(crate) struct Echelon {
    pub rows: Vec<Vec<Int>>,
    /// Positive.
    pub denominator: Int,
}

impl Echelon {
    /// From the entries of such a basis, row by row.
    pub fn new(entries: &[Int], width: usize, denominator: Int) -> Self {
        Self { rows: entries.chunks(width).map(<[Int]>::to_vec).collect(), denominator }
    }

    /// Of the span of some vectors, not all zero.
    pub fn spanning(vectors: &[Vec<Int>]) -> Self {
        let given = Matrix::from_rows(vectors);
        let (mut reduced, mut denominator) = (Matrix::from_rows(vectors), Int::default());
        let rank = unsafe { fmpz_mat_rref(&mut reduced.0, &mut denominator.0, &given.0) } as usize;
        let content = Int::build(|r| unsafe { fmpz_mat_content(r, &reduced.0) });
        let content = if denominator.sign().is_lt() { -&content } else { content };
        let divided = |index| reduced.row(index).iter().map(|c| c.exact_div(&content)).collect();
        Self { rows: (0..rank).map(divided).collect(), denominator: denominator.exact_div(&content) }
    }

    /// An LLL-reduced basis of all integer vectors in the span.
    pub fn short_basis(&self) -> Vec<Vec<Int>> {
        let (count, width) = (self.rows.len(), self.rows[0].len());
        assert!(count <= width && self.denominator.sign().is_gt(), "no echelon form");
        // If the columns span the lattice with the triangular basis H, the rows of H⁻ᵀ·rows are saturated.
        let mut columns = Matrix::new(width, count, |j, i| self.rows[i][j].clone());
        let mut rows = self.rows.clone();
        if !self.denominator.is_one() {
            unsafe { fmpz_mat_hnf_modular_eldiv(&mut columns.0, &self.denominator.0) };
            for i in 0..count {
                let (done, rest) = rows.split_at_mut(i);
                for (j, entry) in rest[0].iter_mut().enumerate() {
                    for (k, earlier) in done.iter().enumerate() {
                        unsafe { fmpz_submul(&mut entry.0, &columns.row(k)[i].0, &earlier[j].0) };
                    }
                    *entry = entry.exact_div(&columns.row(i)[i]);
                }
            }
        }
        let (mut basis, mut settings) = (Matrix::from_rows(&rows), fmpz_lll_struct::default());
        unsafe {
            fmpz_lll_context_init_default(&mut settings);
            fmpz_lll_wrapper(&mut basis.0, std::ptr::null_mut(), &settings);
        }
        basis.rows(count)
    }
}

/// Small factors, not all zero, that give a small combination of the values.
pub(crate) fn integer_relation(values: &[Int]) -> Vec<Int> {
    let count = values.len();
    let entry = |i: usize, j: usize| if j == count { values[i].clone() } else { i64::from(i == j).into() };
    let (mut basis, mut settings) = (Matrix::new(count, count + 1, entry), fmpz_lll_struct::default());
    unsafe {
        fmpz_lll_context_init_default(&mut settings);
        fmpz_lll(&mut basis.0, std::ptr::null_mut(), &settings);
    }
    basis.row(0)[..count].to_vec()
}
