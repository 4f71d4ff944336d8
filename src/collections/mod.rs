//! Containers that know nothing of curves.
//!
//! `box_tree` finds the boxes that meet, and `partition` merges and groups indices. `ordered_list` is
//! a sweep line, `persistent_set` keeps all its states, and `sort` takes comparisons that may fail.

mod box_tree;
mod ordered_list;
mod partition;
mod persistent_set;
mod sort;

pub(crate) use box_tree::{Bounds, BoxTree};
pub(crate) use ordered_list::OrderedList;
pub(crate) use partition::{Groups, Partition, unanchored};
pub(crate) use persistent_set::{PersistentSet, Version};
pub(crate) use sort::try_sort;
