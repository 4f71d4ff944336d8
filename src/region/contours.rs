//! Chains of segments in doubles, each of which knows where it came from.

use super::boundary::Piece;
use super::geometry::Source;
use crate::curve::{Curve, Fill, MemberSegment, Segment};
use crate::error::Result;

/// A line, a circular arc or a Bézier in doubles, and the part of the input that it stands for.
#[derive(Clone, Debug, PartialEq)]
pub struct ContourSegment {
    pub(crate) segment: Segment,
    operand: u32,
    member: u32,
    range: [f64; 2],
}

impl ContourSegment {
    /// `changed` is the piece in the direction of its source, unless it is that source.
    pub(super) fn new(source: &Source, piece: &Piece, changed: Option<Segment>) -> Self {
        let segment = changed.unwrap_or_else(|| source.segment().clone());
        Self {
            segment: if piece.is_reversed { segment.reversed() } else { segment },
            operand: source.operand,
            member: source.given.member,
            range: piece.range.map(|t| source.member_parameter(t)),
        }
    }

    pub(super) fn whole(given: &MemberSegment, operand: u32, is_reversed: bool) -> Self {
        let (segment, [from, to], member) = (given.segment.clone(), given.range, given.member);
        match is_reversed {
            true => Self { segment: segment.reversed(), operand, member, range: [to, from] },
            false => Self { segment, operand, member, range: [from, to] },
        }
    }

    /// The control points of a Bézier, of which a line has two; or the two ends of an arc.
    pub fn points(&self) -> &[[f64; 2]] {
        self.segment.points()
    }

    /// The weights of a rational Bézier, all positive.
    pub fn weights(&self) -> Option<&[f64]> {
        self.segment.weights()
    }

    /// For an arc, tan(angle/4), positive counter-clockwise and never zero.
    pub fn bulge(&self) -> Option<f64> {
        if let Segment::Arc { bulge, .. } = self.segment { Some(bulge) } else { None }
    }

    /// The index of the operand that it came from.
    pub fn operand(&self) -> usize {
        self.operand as usize
    }

    /// The index of the curve in that operand's set; 0 for a curve on its own.
    pub fn member(&self) -> usize {
        self.member as usize
    }

    /// The member's parameters at its start and its end, rounded. They fall if it runs against the member,
    /// and are equal for the line that closes a subpath.
    pub fn range(&self) -> [f64; 2] {
        self.range
    }

    /// A `bezier` or an `arc`, with its parameter in [0, 1].
    pub fn to_curve(&self) -> Curve {
        self.segment.to_curve()
    }
}

/// Chains in which each segment starts exactly where the last one ends: the loops of a region, or what
/// clipping leaves of a curve.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Contours {
    pub(super) segments: Vec<ContourSegment>,
    /// For each contour, the index after its last segment.
    pub(super) ends: Vec<usize>,
}

impl Contours {
    /// How many contours there are.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there is none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The segments of one contour, of which there is at least one.
    pub fn get(&self, index: usize) -> Option<&[ContourSegment]> {
        (index < self.len()).then(|| self.contour(index))
    }

    /// Each contour in turn.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[ContourSegment]> + Clone {
        (0..self.len()).map(|index| self.contour(index))
    }

    /// The segments of all contours, one contour after the other.
    pub fn segments(&self) -> &[ContourSegment] {
        &self.segments
    }

    /// One curve, which has segment i over the parameters [i, i + 1].
    pub fn to_curve(&self) -> Result<Curve> {
        self.curve(None)
    }

    pub(super) fn contour(&self, index: usize) -> &[ContourSegment] {
        &self.segments[index.checked_sub(1).map_or(0, |last| self.ends[last])..self.ends[index]]
    }

    pub(super) fn curve(&self, fill: Option<Fill>) -> Result<Curve> {
        let bare = |contour: &[ContourSegment]| contour.iter().map(|own| own.segment.clone()).collect();
        let contours: Vec<Vec<Segment>> = self.iter().map(bare).collect();
        Curve::from_subpaths(contours.iter().map(Vec::as_slice), fill.or(self.is_empty().then(Fill::default)))
    }
}
