//! Widens the box of an unbounded space curve, so that cutting it there loses no apparent crossing.

use super::shear::FROM_ABOVE;
use crate::arc::MemberArcs;
use crate::context::Work;
use crate::curve::Curve;
use crate::error::Result;
use crate::topology::Topology;

/// Takes in the points at which the rational members cross when they are seen from above.
pub(crate) fn include_apparent_crossings(curve: &Curve, graph: &mut Topology, work: &Work) -> Result<()> {
    let is_bounded = graph.edges().iter().all(|edge| edge.from().escape().or(edge.to().escape()).is_none());
    if graph.dimension() != 3 || is_bounded {
        return Ok(());
    }
    let (mut branches, mut shadows) = (Vec::new(), Vec::new());
    for member in graph.tracing_members(curve) {
        if let Some(branch) = MemberArcs::new(&member).only_branch() {
            branches.push(branch.clone());
            shadows.push(member.sheared_shadow(FROM_ABOVE, work)?);
        }
    }
    if shadows.is_empty() {
        return Ok(());
    }
    let mut points = Vec::new();
    for vertex in Curve::set(shadows)?.crossings(work)?.vertices() {
        for parameter in vertex.parameters() {
            let Some(t) = parameter.value().real() else { continue };
            points.extend(branches[parameter.member()].point(t, work)?);
        }
    }
    graph.widen_box(&points, work)
}
