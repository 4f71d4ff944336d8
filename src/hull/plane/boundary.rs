//! From the four envelopes to the ring of arcs and segments.

use super::contact::Contact;
use super::convex_arc::Shape;
use super::envelope::Reign;
use super::point_types::Natures;
use crate::context::Work;
use crate::error::Result;
use crate::hull::point_type::Nature;
use crate::hull::result::{BoundaryPiece, HullPoint, SegmentType};

/// A reign with the points at which it starts and ends.
pub(crate) struct Facet {
    pub reign: Reign,
    pub ends: [Contact; 2],
    /// Whether a segment leads from its end to the next facet.
    pub is_followed_by_segment: bool,
}

impl Facet {
    pub fn is_arc(&self) -> bool {
        self.reign.candidate.element.is_arc()
    }

    pub fn quadrant(&self) -> usize {
        self.reign.candidate.element.quadrant()
    }
}

pub(crate) fn facets(reigns: Vec<Reign>, work: &Work) -> Result<Vec<Facet>> {
    let count = reigns.len();
    let contacts = work.map(count, 3000.0 * count as f64, |i| {
        let contact = |side: usize| Contact::new(&reigns[i].candidate, &reigns[i].normals[side], work);
        let start = contact(0)?;
        let end = if reigns[i].candidate.element.is_arc() { contact(1)? } else { start.clone() };
        Ok([start, end])
    })?;
    let gaps = work.map(count, 100.0 * count as f64, |i| {
        Ok(!contacts[i][1].coincides(&contacts[(i + 1) % count][0], work)?)
    })?;
    Ok(reigns
        .into_iter()
        .zip(contacts)
        .zip(gaps)
        .map(|((reign, ends), gap)| Facet { reign, ends, is_followed_by_segment: gap })
        .collect())
}

fn segment_type(ends: [Nature; 2]) -> SegmentType {
    match (ends[0].max(ends[1]), ends[0].min(ends[1])) {
        (Nature::Smooth, _) => SegmentType::Bitangent,
        (Nature::Cusp, Nature::Smooth) => SegmentType::CuspToCurve,
        (Nature::Cusp, _) => SegmentType::CuspToCusp,
        (Nature::End, Nature::Smooth) => SegmentType::EndToCurve,
        (Nature::End, Nature::Cusp) => SegmentType::EndToCusp,
        (Nature::End, Nature::End) => SegmentType::EndToEnd,
    }
}

fn hull_point(contact: &Contact, work: &Work) -> Result<HullPoint> {
    let stretch = contact.element.stretch();
    Ok(HullPoint {
        point: contact.point.clone(),
        member: stretch.member,
        parameter: stretch.member_parameter(&contact.t, work)?.to_value(),
    })
}

/// Whether the next facet's arc is the same member going on, smoothly and at the same parameter.
fn goes_on(facet: &Facet, next: &Facet, work: &Work) -> Result<bool> {
    let (end, start) = (&facet.ends[1], &next.ends[0]);
    let direction = |contact: &Contact| match contact.element.shape {
        Shape::Arc { is_forward, .. } => Some((contact.element.stretch().member, is_forward)),
        Shape::Corner(_) => None,
    };
    if facet.is_followed_by_segment || direction(end).is_none() || direction(end) != direction(start) {
        return Ok(false);
    }
    if end.element.index == start.element.index {
        return Ok(end.t.order(&start.t, work)?.is_eq());
    }
    let parameter = |contact: &Contact| contact.element.stretch().member_parameter(&contact.t, work);
    Ok(parameter(end)?.order(&parameter(start)?, work)?.is_eq())
}

/// The points, and the piece that starts at each. A hull that is a point has no piece.
pub(crate) fn ring(
    facets: &[Facet],
    natures: &Natures,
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
        if facets[i].is_arc() {
            let parameter = |contact: &Contact| contact.element.stretch().member_parameter(&contact.t, work);
            points.push(hull_point(from, work)?);
            pieces.push(BoundaryPiece::Arc {
                member: from.element.stretch().member,
                range: [parameter(from)?, parameter(to)?],
            });
        }
        if facets[i].is_followed_by_segment {
            let nature = |contact: &Contact| natures.of(contact, work);
            points.push(hull_point(to, work)?);
            pieces.push(BoundaryPiece::Segment(segment_type([nature(to)?, nature(next)?])));
        }
        start = (i + 1) % count;
    }
    if points.is_empty() {
        points.push(hull_point(&facets[0].ends[0], work)?);
    }
    Ok((points, pieces))
}
