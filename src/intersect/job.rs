//! The arcs of one call, and what is asked about them.

use crate::algebra::Real;
use crate::arc::InputArc;
use crate::radical::Meetings;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Question {
    Topology,
    SelfIntersection,
    /// Where the members before `second` meet the others.
    Meeting {
        second: u32,
    },
}

pub(crate) struct Job {
    pub arcs: Vec<InputArc>,
    pub meetings: Meetings,
    pub dimension: usize,
    pub question: Question,
    pub bounds: Option<Vec<[Real; 2]>>,
}
