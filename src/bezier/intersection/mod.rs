//! One or two Béziers go in, and their crossings come out with certificates, or no answer at all.
//!
//! Read `part` for the subdivision, `newton` for the proof of a crossing, and `meet` for the search.
//! `retry` has the second tries, and `crossing` turns a certificate into exact parameters.
//! `ball_crossing` proves those that doubles cannot.

pub(super) mod ball_crossing;
pub(super) mod crossing;
pub(super) mod meet;
pub(super) mod newton;
mod part;
mod retry;
