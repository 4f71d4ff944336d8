//! Sorting by a comparison that may fail.

use std::cmp::Ordering;

use crate::error::Result;

/// A stable merge sort. It asks each question once, since an exact comparison may be dear.
pub(crate) fn try_sort<T: Copy>(
    items: &mut [T],
    order: &mut impl FnMut(&T, &T) -> Result<Ordering>,
) -> Result<()> {
    if items.len() < 2 {
        return Ok(());
    }
    let (left, right) = items.split_at_mut(items.len() / 2);
    try_sort(left, order)?;
    try_sort(right, order)?;
    let (left, mut written, mut next) = (smallvec::SmallVec::<[T; 4]>::from_slice(left), 0, left.len());
    for item in left {
        while next < items.len() && order(&items[next], &item)?.is_lt() {
            items[written] = items[next];
            (written, next) = (written + 1, next + 1);
        }
        items[written] = item;
        written += 1;
    }
    Ok(())
}
