//! Values so large that freeing them would make a cancellation late.

use std::ops::{Deref, DerefMut};

use super::Work;

/// Fewer items than this are freed within a few milliseconds.
const MANY_ITEMS: usize = 50_000;

/// Once the call is stopped, this frees its value on a thread that the context joins.
pub(crate) struct Bulk<'a, T: Send + 'static> {
    /// Present until the end.
    value: Option<T>,
    work: Option<&'a Work<'a>>,
}

impl<'a, T: Send + 'static> Bulk<'a, T> {
    /// `items` is about how many things the value holds, or will hold.
    pub fn new(value: T, items: usize, work: &'a Work<'a>) -> Self {
        Self { value: Some(value), work: (items >= MANY_ITEMS).then_some(work) }
    }

    pub fn into_inner(mut self) -> T {
        self.value.take().expect("a bulk has its value until the end")
    }
}

impl<T: Send + 'static> Deref for Bulk<'_, T> {
    type Target = T;
    fn deref(&self) -> &T {
        self.value.as_ref().expect("a bulk has its value until the end")
    }
}

impl<T: Send + 'static> DerefMut for Bulk<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.value.as_mut().expect("a bulk has its value until the end")
    }
}

impl<T: Send + 'static> Drop for Bulk<'_, T> {
    fn drop(&mut self) {
        if let Some(work) = self.work.filter(|work| self.value.is_some() && work.check().is_err()) {
            work.discard(self.value.take());
        }
    }
}
