//! The point at which an element touches a supporting line.

use std::sync::Arc;

use super::candidate::Candidate;
use super::convex_arc::Element;
use crate::algebra::Real;
use crate::arc::Point;
use crate::context::Work;
use crate::error::Result;

#[derive(Clone)]
pub(crate) struct Contact {
    pub element: Arc<Element>,
    /// The stretch's own parameter.
    pub t: Real,
    /// That of the cut, if it is one.
    pub label: Option<usize>,
    pub point: Point,
    pub is_filtered: bool,
}

impl Contact {
    pub fn new(candidate: &Candidate, u: &Real, work: &Work) -> Result<Self> {
        let element = Arc::clone(&candidate.element);
        let (t, label) = match (candidate.cut_at(u, work)?, element.sample(u.enclosure())) {
            (Some(cut), _) => (cut.t.clone(), Some(cut.label)),
            (None, Some(sample)) => {
                let (element, u) = (Arc::clone(&element), u.clone());
                (Real::deferred(sample.guess, sample.t, move |work| element.inner_parameter(&u, work)), None)
            }
            (None, None) => (element.inner_parameter(u, work)?, None),
        };
        let (point, is_filtered) = element.point(&t, work)?;
        Ok(Self { element, t, label, point, is_filtered })
    }

    pub fn coincides(&self, other: &Self, work: &Work) -> Result<bool> {
        Ok((self.label.is_some() && self.label == other.label) || self.point.coincides(&other.point, work)?)
    }
}
