//! Bounded curves as Béziers with positive weights.

pub(super) mod plane_chart;
mod radicand;
pub(super) mod rational;
pub(super) mod root_form;
mod supporting_curve;
