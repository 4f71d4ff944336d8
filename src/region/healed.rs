//! An operand after snapping, with the members and parameters of the caller's curve.

use std::collections::HashMap;

use rug::Rational;

use super::geometry::interpolated;
use crate::context::Work;
use crate::curve::{Curve, Segment, Segments};
use crate::error::Result;
use crate::snap::{Copies, Healing, heal};

/// `given` has the segments of the curve, and at least one. Healing does not know that a path closes its
/// subpaths, so it gets those lines as further members, and the result has them as subpaths of their own.
pub(super) fn healed(
    curve: &Curve,
    given: &Segments,
    tolerance: &Rational,
    work: &Work,
) -> Result<(Segments, Healing)> {
    let (mut closings, mut fills) = (Vec::new(), HashMap::new());
    for subpath in given.subpaths.iter().filter(|subpath| subpath.fill.is_some()) {
        let (first, last) =
            (&given.segments[subpath.segments.start], &given.segments[subpath.segments.end - 1]);
        fills.insert(subpath.member, subpath.fill);
        if !subpath.is_closed {
            let line = Segment::Line([last.segment.ends()[1], first.segment.ends()[0]]);
            closings.push((line.to_curve(), subpath.member, last.range[1]));
        }
    }
    let members: Vec<&Curve> = curve.members().iter().chain(closings.iter().map(|(line, ..)| line)).collect();
    let healing = heal(&members, Copies::All, tolerance, work)?;
    let mut all = Segments::of(healing.curve().members(), work)?;
    let closing = |member: usize| member.checked_sub(curve.members().len()).map(|index| &closings[index]);
    for own in all.segments.chunk_by_mut(|a, b| a.member == b.member) {
        let (source, [from, to]) =
            (healing.sources()[own[0].member as usize], [own[0].range[0], own[own.len() - 1].range[1]]);
        for segment in own {
            segment.member = source.member as u32;
            if let Some(&(_, member, t)) = closing(source.member) {
                (segment.member, segment.range) = (member, [t; 2]);
            } else if !source.is_unchanged {
                segment.range = segment.range.map(|t| interpolated(source.range, (t - from) / (to - from)));
            }
        }
    }
    for subpath in &mut all.subpaths {
        subpath.member = all.segments[subpath.segments.start].member;
        subpath.fill = fills.get(&subpath.member).copied().flatten();
    }
    Ok((all, healing))
}
