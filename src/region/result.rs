//! The region that an operation returns.

use std::ops::Range;
use std::sync::Arc;

use super::boundary::ExactGraph;
use super::contours::{ContourSegment, Contours};
use super::geometry::Source;
use crate::arrangement::Measure;
use crate::context::Cached;
use crate::curve::{Curve, Fill, MemberSegment};
use crate::error::Result;
use crate::snap::Healing;

/// A closed, bounded part of the plane, with a boundary of lines, arcs and Béziers in doubles.
///
/// For these very doubles it is proved that the loops close, that no segment is a point, and that segments
/// meet only at their ends. Each point farther than the [deviation](Self::deviation) from the true boundary
/// is on the right side. It never changes, and clones are cheap.
#[derive(Clone)]
pub struct Region {
    pub(super) contours: Arc<Contours>,
    /// For each face, the index after its last loop.
    pub(super) face_ends: Arc<[usize]>,
    /// Empty, or one for each operand.
    pub(crate) healings: Arc<[Option<Arc<Healing>>]>,
    pub(super) tolerance: f64,
    pub(super) deviation: f64,
    pub(super) area: Measure,
    /// The exact faces of its boundary, with whether each is inside.
    pub(super) located: Cached<Arc<(ExactGraph, Vec<bool>)>>,
}

/// A part of a region whose interior is connected.
#[derive(Clone, Debug)]
pub struct RegionFace<'a> {
    contours: &'a Contours,
    loops: Range<usize>,
}

impl<'a> RegionFace<'a> {
    /// Its outer loop, counter-clockwise.
    pub fn outer(&self) -> &'a [ContourSegment] {
        self.contours.contour(self.loops.start)
    }

    /// The loops around its holes, clockwise.
    pub fn holes(&self) -> impl ExactSizeIterator<Item = &'a [ContourSegment]> + Clone + use<'a> {
        let contours = self.contours;
        (self.loops.start + 1..self.loops.end).map(|index| contours.contour(index))
    }

    /// The indices of its loops in [`Region::contours`]. The first is the outer one.
    pub fn loops(&self) -> Range<usize> {
        self.loops.clone()
    }
}

impl Region {
    /// The faces. Two may touch at vertices, and so may the loops of one; no loop touches itself.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = RegionFace<'_>> + Clone {
        (0..self.face_ends.len()).map(|index| {
            let first = index.checked_sub(1).map_or(0, |last| self.face_ends[last]);
            RegionFace { contours: &self.contours, loops: first..self.face_ends[index] }
        })
    }

    /// All loops, face by face. The region lies to their left.
    pub fn contours(&self) -> &Contours {
        &self.contours
    }

    #[cfg(c_api)]
    pub(crate) fn shared_contours(&self) -> Arc<Contours> {
        Arc::clone(&self.contours)
    }

    /// Whether it has no face.
    pub fn is_empty(&self) -> bool {
        self.contours.is_empty()
    }

    /// The tolerance that was asked for, or the default.
    pub fn tolerance(&self) -> f64 {
        self.tolerance
    }

    /// The distance that was proved, which is at most the tolerance. It is 0 if nothing was rounded.
    pub fn deviation(&self) -> f64 {
        self.deviation
    }

    /// What [snapping](crate::RegionOptions::snap) did to an operand that has segments. The lines that close
    /// the subpaths of a path count as members there, after the operand's own.
    pub fn healing(&self, operand: usize) -> Option<&Healing> {
        self.healings.get(operand)?.as_deref()
    }

    /// The area inside the loops as they are returned.
    pub fn area(&self) -> Measure {
        self.area
    }

    /// Its boundary, as an operand of the next operation. That is one curve, which has segment i of the
    /// contours over the parameters [i, i + 1].
    pub fn to_curve(&self) -> Result<Curve> {
        self.contours.curve(Some(Fill::NonZero))
    }

    /// Its segments, as a layer that is an operand of its own.
    pub(super) fn sources(&self, operand: u32) -> impl Iterator<Item = Source> {
        self.contours.segments().iter().map(move |own| {
            let given = MemberSegment::unrounded(own.segment.clone(), 0, [0.0, 1.0]);
            Source { given, operand, layer: operand, flow: 1 }
        })
    }
}

impl std::fmt::Debug for Region {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("Region");
        fields.field("contours", &self.contours).field("face_ends", &self.face_ends).finish_non_exhaustive()
    }
}
