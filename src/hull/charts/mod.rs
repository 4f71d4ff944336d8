//! Bounded curves as Béziers with positive weights.

pub(super) mod radicand;
pub(super) mod rational;
pub(super) mod root_form;
pub(super) mod supporting_curve;
