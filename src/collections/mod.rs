//! Containers that know nothing of curves: `box_tree` finds the boxes that meet, and `partition` merges
//! and groups indices.

mod box_tree;
pub(crate) mod partition;

pub(crate) use box_tree::{Bounds, BoxTree};
pub(crate) use partition::{Groups, Partition};
