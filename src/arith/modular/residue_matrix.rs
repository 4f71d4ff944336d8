//! Matrices modulo a word-size prime.

use std::ops::Mul;

use flint3_sys::*;

use crate::arith::Prime;

/// Residues, row by row. There is at least one column.
#[derive(Clone)]
pub(crate) struct ModMatrix {
    prime: Prime,
    width: usize,
    entries: Vec<u64>,
}

impl ModMatrix {
    pub fn new(prime: Prime, width: usize, entries: impl IntoIterator<Item = u64>) -> Self {
        let entries: Vec<u64> = entries.into_iter().collect();
        assert!(width > 0 && entries.len().is_multiple_of(width), "a ragged matrix");
        assert!(entries.iter().all(|&entry| entry < prime.value()), "a residue out of range");
        Self { prime, width, entries }
    }

    pub fn from_fn(prime: Prime, [height, width]: [usize; 2], entry: impl Fn(usize, usize) -> u64) -> Self {
        Self::new(prime, width, (0..height * width).map(|index| entry(index / width, index % width)))
    }

    pub fn height(&self) -> usize {
        self.entries.len() / self.width
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn row(&self, index: usize) -> &[u64] {
        &self.entries[index * self.width..][..self.width]
    }

    pub fn into_entries(self) -> Vec<u64> {
        self.entries
    }

    /// FLINT's view of entries that this matrix owns. It must not be cleared.
    fn view(&self, entries: *mut u64) -> nmod_mat_struct {
        let (r, c) = (self.height() as slong, self.width as slong);
        let mut view = nmod_mat_struct { entries, r, c, stride: c, ..Default::default() };
        unsafe { nmod_init(&mut view.mod_, self.prime.value()) };
        view
    }

    fn reading(&self) -> nmod_mat_struct {
        self.view(self.entries.as_ptr().cast_mut())
    }

    /// The reduced echelon form without its zero rows, and the column of each row's leading 1.
    pub fn echelon(&self) -> (Self, Vec<usize>) {
        let mut reduced = self.clone();
        if !self.entries.is_empty() {
            let rank = unsafe { nmod_mat_rref(&mut self.view(reduced.entries.as_mut_ptr())) };
            reduced.entries.truncate(rank as usize * self.width);
        }
        let pivots = reduced.entries.chunks(self.width).filter_map(|row| row.iter().position(|&c| c != 0));
        let pivots = pivots.collect();
        (reduced, pivots)
    }

    /// Of an echelon form: the vectors of its kernel, one after another. Each has a 1 in one of the
    /// columns without a pivot, and 0 in the rest of them.
    pub fn kernel(&self, pivots: &[usize]) -> Vec<u64> {
        let mut basis = Vec::new();
        for free in (0..self.width).filter(|column| pivots.binary_search(column).is_err()) {
            let start = basis.len();
            basis.resize(start + self.width, 0);
            basis[start + free] = 1;
            for (index, pivot) in pivots.iter().enumerate() {
                basis[start + pivot] = self.prime.neg(self.row(index)[free]);
            }
        }
        basis
    }

    pub fn inverse(&self) -> Option<Self> {
        assert_eq!(self.height(), self.width, "only a square matrix has an inverse");
        let mut inverse = self.clone();
        let found = unsafe { nmod_mat_inv(&mut self.view(inverse.entries.as_mut_ptr()), &self.reading()) };
        (found != 0).then_some(inverse)
    }
}

impl Mul for &ModMatrix {
    type Output = ModMatrix;
    fn mul(self, other: Self) -> ModMatrix {
        assert!(self.height() > 0 && self.width == other.height(), "the matrices do not fit");
        let mut product = ModMatrix::from_fn(self.prime, [self.height(), other.width], |_, _| 0);
        let entries = product.entries.as_mut_ptr();
        unsafe { nmod_mat_mul(&mut product.view(entries), &self.reading(), &other.reading()) };
        product
    }
}
