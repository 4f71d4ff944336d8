//! The point at which a convex arc touches a supporting line.

use std::sync::Arc;

use super::candidate::HullCandidate;
use super::convex_arc::ConvexArc;
use crate::algebra::Real;
use crate::arc::Point;
use crate::context::Work;
use crate::error::Result;

#[derive(Clone)]
pub(crate) struct PlaneContact {
    pub convex_arc: Arc<ConvexArc>,
    /// The chart's own parameter.
    pub t: Real,
    /// That of the cut, if it is one.
    pub label: Option<usize>,
    pub point: Point,
    pub is_filtered: bool,
}

impl PlaneContact {
    pub fn new(candidate: &HullCandidate, u: &Real, work: &Work) -> Result<Self> {
        let convex_arc = Arc::clone(&candidate.convex_arc);
        let (t, label) = match (candidate.cut_at(u, work)?, convex_arc.sample(u.enclosure())) {
            (Some(cut), _) => (cut.t.clone(), Some(cut.label)),
            (None, Some(sample)) => {
                let (convex_arc, u) = (Arc::clone(&convex_arc), u.clone());
                (
                    Real::deferred(sample.guess, sample.t, move |work| convex_arc.inner_parameter(&u, work)),
                    None,
                )
            }
            (None, None) => (convex_arc.inner_parameter(u, work)?, None),
        };
        let (point, is_filtered) = convex_arc.point(&t, work)?;
        Ok(Self { convex_arc, t, label, point, is_filtered })
    }

    pub fn coincides(&self, other: &Self, work: &Work) -> Result<bool> {
        Ok((self.label.is_some() && self.label == other.label) || self.point.coincides(&other.point, work)?)
    }
}
