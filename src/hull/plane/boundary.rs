//! From the four envelopes to the ring of arcs and segments.

use super::contact::PlaneContact;
use super::convex_arc::ConvexArcKind;
use super::envelope::EnvelopeEdge;
use super::point_types::PointTypes;
use crate::context::Work;
use crate::error::Result;
use crate::hull::point_type::PointType;
use crate::hull::result::{BoundaryPiece, HullPoint, SegmentType};

/// An edge of an envelope with the points at which it starts and ends.
pub(crate) struct Facet {
    pub edge: EnvelopeEdge,
    pub ends: [PlaneContact; 2],
    /// Whether a segment leads from its end to the next facet.
    pub is_followed_by_segment: bool,
}

impl Facet {
    pub fn is_curved(&self) -> bool {
        self.edge.candidate.convex_arc.is_curved()
    }

    pub fn quadrant(&self) -> usize {
        self.edge.candidate.convex_arc.quadrant()
    }
}

pub(crate) fn facets(edges: Vec<EnvelopeEdge>, work: &Work) -> Result<Vec<Facet>> {
    let count = edges.len();
    let contacts = work.map(count, 3000.0 * count as f64, |i| {
        let contact = |side: usize| PlaneContact::new(&edges[i].candidate, &edges[i].normals[side], work);
        let start = contact(0)?;
        let end = if edges[i].candidate.convex_arc.is_curved() { contact(1)? } else { start.clone() };
        Ok([start, end])
    })?;
    let gaps = work.map(count, 100.0 * count as f64, |i| {
        Ok(!contacts[i][1].coincides(&contacts[(i + 1) % count][0], work)?)
    })?;
    Ok(edges
        .into_iter()
        .zip(contacts)
        .zip(gaps)
        .map(|((edge, ends), gap)| Facet { edge, ends, is_followed_by_segment: gap })
        .collect())
}

fn segment_type(ends: [PointType; 2]) -> SegmentType {
    match (ends[0].max(ends[1]), ends[0].min(ends[1])) {
        (PointType::Smooth, _) => SegmentType::Bitangent,
        (PointType::Cusp, PointType::Smooth) => SegmentType::CuspToCurve,
        (PointType::Cusp, _) => SegmentType::CuspToCusp,
        (PointType::End, PointType::Smooth) => SegmentType::EndToCurve,
        (PointType::End, PointType::Cusp) => SegmentType::EndToCusp,
        (PointType::End, PointType::End) => SegmentType::EndToEnd,
    }
}

fn hull_point(contact: &PlaneContact, work: &Work) -> Result<HullPoint> {
    let chart = contact.convex_arc.chart();
    Ok(HullPoint {
        point: contact.point.clone(),
        member: chart.member,
        parameter: chart.member_parameter(&contact.t, work)?.to_value(),
    })
}

/// Whether the next facet's arc is the same member going on, smoothly and at the same parameter.
fn goes_on(facet: &Facet, next: &Facet, work: &Work) -> Result<bool> {
    let (end, start) = (&facet.ends[1], &next.ends[0]);
    let direction = |contact: &PlaneContact| match contact.convex_arc.kind {
        ConvexArcKind::Arc { is_forward, .. } => Some((contact.convex_arc.chart().member, is_forward)),
        ConvexArcKind::Corner(_) => None,
    };
    if facet.is_followed_by_segment || direction(end).is_none() || direction(end) != direction(start) {
        return Ok(false);
    }
    if end.convex_arc.index == start.convex_arc.index {
        return Ok(end.t.order(&start.t, work)?.is_eq());
    }
    let parameter = |contact: &PlaneContact| contact.convex_arc.chart().member_parameter(&contact.t, work);
    Ok(parameter(end)?.order(&parameter(start)?, work)?.is_eq())
}

/// The points, and the piece that starts at each. A hull that is a point has no piece.
pub(crate) fn ring(
    facets: &[Facet],
    point_types: &PointTypes,
    work: &Work,
) -> Result<(Vec<HullPoint>, Vec<BoundaryPiece>)> {
    let count = facets.len();
    let continues = (0..count)
        .map(|i| goes_on(&facets[i], &facets[(i + 1) % count], work))
        .collect::<Result<Vec<_>>>()?;
    // A parameter cannot keep growing all the way round, so some facet starts a piece.
    let first = (0..count).find(|&i| !continues[(i + count - 1) % count]).unwrap_or(0);

    let (mut points, mut pieces, mut start) = (Vec::new(), Vec::new(), first);
    for i in (first..count).chain(0..first).filter(|&i| !continues[i]) {
        work.check()?;
        let (from, to, next) = (&facets[start].ends[0], &facets[i].ends[1], &facets[(i + 1) % count].ends[0]);
        if facets[i].is_curved() {
            let parameter =
                |contact: &PlaneContact| contact.convex_arc.chart().member_parameter(&contact.t, work);
            points.push(hull_point(from, work)?);
            pieces.push(BoundaryPiece::Arc {
                member: from.convex_arc.chart().member,
                range: [parameter(from)?, parameter(to)?],
            });
        }
        if facets[i].is_followed_by_segment {
            let point_type = |contact: &PlaneContact| point_types.of(contact, work);
            points.push(hull_point(to, work)?);
            pieces.push(BoundaryPiece::Segment(segment_type([point_type(to)?, point_type(next)?])));
        }
        start = (i + 1) % count;
    }
    if points.is_empty() {
        points.push(hull_point(&facets[0].ends[0], work)?);
    }
    Ok((points, pieces))
}
