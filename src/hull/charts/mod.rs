//! Bounded curves as Béziers with positive weights.
//!
//! Members go in; charts with a parameter in [0, 1] come out. `cover` cuts a range of parameters into
//! charts, for plane and space hulls alike. The rest serves plane hulls: `derivative`, `quadrant` and
//! `integrands` are what they ask of a chart. `supporting_curve` and `rational` answer over ℚ,
//! `root_form` and `radicand` over ℚ(√D), and `plane_chart` puts both behind one type.

pub(super) mod cover;
pub(super) mod derivative;
pub(super) mod integrands;
pub(super) mod plane_chart;
pub(super) mod quadrant;
mod radicand;
mod rational;
pub(super) mod root_form;
mod supporting_curve;
