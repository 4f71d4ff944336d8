//! The arc that each edge runs along.

use super::{Edge, Topology, Trace};
use crate::arc::{CurveArc, MemberArcs};
use crate::context::Work;
use crate::curve::Curve;
use crate::error::{Result, error};

impl Trace {
    /// `member` is the curve that its parameters belong to.
    pub(crate) fn arc(&self, member: &MemberArcs, work: &Work) -> Result<CurveArc> {
        member.between(&self.ends, self.branch as usize, work)
    }
}

impl Topology {
    /// The members, each with a parametrization that traces all of its edges and no more.
    pub(crate) fn tracing_members(&self, curve: &Curve) -> Vec<Curve> {
        let mut members = curve.members().to_vec();
        for (member, proper) in self.proper_curves() {
            if members[*member].is_whole() {
                members[*member] = proper.curve().clone();
            }
        }
        members
    }

    /// For each edge of the graph of `curve`, an arc in its direction.
    pub(crate) fn edge_arcs(&self, curve: &Curve, work: &Work) -> Result<Vec<CurveArc>> {
        let mut members: Vec<MemberArcs> = curve.members().iter().map(MemberArcs::new).collect();
        for (member, proper) in &self.proper_curves {
            members[*member] = MemberArcs::new(proper.curve());
        }
        let arc = |edge: &Edge| {
            let as_given = edge.ranges().find(|trace| members[trace.member()].only_branch().is_none());
            let trace = as_given.or(edge.proper_ranges().next());
            let trace = trace.ok_or_else(|| error!(Internal, "an edge has no range"))?;
            trace.arc(&members[trace.member()], work)
        };
        let chunks = work.map_chunks(self.edges.len(), 300.0 * self.edges.len() as f64, |range| {
            self.edges[range].iter().map(arc).collect::<Result<Vec<_>>>()
        })?;
        Ok(chunks.into_iter().flatten().collect())
    }
}
