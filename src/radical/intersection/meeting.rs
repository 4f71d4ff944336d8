//! Where two arcs meet, as parameters.

use crate::algebra::{Extended, Real};

#[derive(Default)]
pub(crate) struct Meeting {
    /// Parameters of the two arcs with one point; some may come twice.
    pub pairs: Vec<[Extended; 2]>,
    /// Further such parameters, at which smooth branches cross with different tangents.
    pub crossings: Vec<[Real; 2]>,
    /// Whether the arcs may share a subarc. Its points are not listed.
    pub may_overlap: bool,
    pub used_algebra: bool,
}
