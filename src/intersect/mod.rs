//! The arcs of all members go in, and every pair of parameters that share a point comes out.
//!
//! `contacts` finds the pairs of arcs that may meet, and tries the filters. `rational` and `radical`
//! solve a pair exactly, and `isolated` places the points that no arc traces.

mod contacts;
mod isolated;
mod job;
mod radical;
mod rational;

pub(crate) use contacts::{Contacts, CurveLocation, Link, find_contacts};
pub(crate) use isolated::IsolatedPoint;
pub(crate) use job::{Job, Question};
