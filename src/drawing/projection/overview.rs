//! Widens the box of an unbounded space curve, so that cutting it there loses no apparent crossing.

use std::sync::Arc;

use super::shadow::{shadow, tracing_members};
use super::shear::FROM_ABOVE;
use crate::arc::Point;
use crate::context::Work;
use crate::curve::{Curve, Shape};
use crate::error::Result;
use crate::topology::Topology;

/// Takes in the points at which the rational members cross when they are seen from above.
pub(crate) fn include_apparent_crossings(curve: &Curve, graph: &mut Topology, work: &Work) -> Result<()> {
    let is_bounded = graph.edges().iter().all(|edge| edge.from().escape().or(edge.to().escape()).is_none());
    if graph.dimension() != 3 || is_bounded {
        return Ok(());
    }
    let (mut maps, mut shadows) = (Vec::new(), Vec::new());
    for member in tracing_members(curve, graph) {
        if let Shape::Rational { map, .. } = &member.0 {
            maps.push(Arc::clone(map));
            shadows.push(shadow(&member, FROM_ABOVE, work)?);
        }
    }
    if shadows.is_empty() {
        return Ok(());
    }
    let mut points = Vec::new();
    for vertex in Curve::set(shadows)?.crossings(work)?.vertices() {
        for parameter in vertex.parameters() {
            let map = &maps[parameter.member()];
            let Some(t) = parameter.value().real() else { continue };
            if !t.is_root_of(map.0[2].denominator(), work)? {
                points.push(Point::on(Arc::clone(map) as _, parameter.value().clone(), work)?);
            }
        }
    }
    graph.widen_box(&points, work)
}
