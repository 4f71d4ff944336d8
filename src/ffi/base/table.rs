//! Writing many rows in one call, with one array for each column.

use crate::Result;
use crate::error::ensure;

/// The rows of a table, once it is known that each column has room for them.
pub struct Table<I>(Option<I>);

impl<I: Iterator + Clone> Table<I> {
    /// Also gives the number of rows. With `is_size_only`, nothing is written and no room is needed.
    pub fn new(rows: I, capacity: usize, is_size_only: bool) -> Result<(Self, usize)> {
        let needed = rows.clone().count();
        ensure!(
            is_size_only || needed <= capacity,
            InvalidArgument,
            "the output has room for {capacity} entries, and needs {needed}"
        );
        Ok((Self((!is_size_only).then_some(rows)), needed))
    }

    /// For a table whose size the caller knows.
    pub fn sized(rows: I, capacity: usize) -> Result<Self> {
        Ok(Self::new(rows, capacity, false)?.0)
    }

    /// `out` is NULL, or has the room that was stated.
    pub unsafe fn column<T>(&self, out: *mut T, entry: impl Fn(I::Item) -> T) {
        let Some(rows) = self.0.clone().filter(|_| !out.is_null()) else { return };
        for (index, row) in rows.enumerate() {
            // SAFETY: a clone of the same iterator was counted against the capacity.
            unsafe { out.add(index).write(entry(row)) };
        }
    }
}
