//! Loops as steps along the sources, and the fewest runs that make them up.

use std::ops::Range;

use smallvec::SmallVec;

use crate::curve::Segment;
use crate::region::geometry::{Form, Source, Vector};
use crate::region::planar::{Run, Trust};

/// A part of a source that a step runs along.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub source: u32,
    /// The source's parameters at the start and the end of the step.
    pub range: [f64; 2],
    pub is_reversed: bool,
    pub form: Form,
    /// Bounds the displacement between the step and the part.
    pub offset: f64,
    /// What rounding the parameters adds to that, unless the next piece goes on from there.
    pub end_offsets: [f64; 2],
}

#[derive(Debug)]
pub(crate) struct Step {
    pub ends: [Vector; 2],
    /// Whether another loop touches its start.
    pub is_junction: bool,
    /// At least one.
    pub pieces: SmallVec<[Piece; 1]>,
    /// In a rounded boundary, the first piece as a segment in the direction of its source, unless it is
    /// that source.
    pub changed: Option<Box<Segment>>,
}

#[derive(Debug, Default)]
pub(crate) struct Boundary {
    pub steps: Vec<Step>,
    /// Ranges of `steps`, face by face, each with whether it is the outer loop, which comes first.
    pub loops: Vec<(Range<usize>, bool)>,
    /// Whether the steps are segments in doubles that are proved to meet only at their ends.
    pub is_rounded: bool,
}

impl Piece {
    /// If `next` goes on along the same source through a point, bounds the distance of what lies between.
    fn gap_to(&self, next: &Self, point: Vector, sources: &[Source], radius: f64) -> Option<f64> {
        let is_alike = self.source == next.source && self.is_reversed == next.is_reversed;
        if !is_alike || self.form == Form::Straight || next.form == Form::Straight {
            return None;
        }
        let gap =
            if self.is_reversed { [next.range[0], self.range[1]] } else { [self.range[1], next.range[0]] };
        if gap[0] == gap[1] {
            return Some(0.0);
        }
        let reach = (gap[0] < gap[1]).then(|| sources[self.source as usize].reach(gap, point));
        reach.filter(|&reach| reach <= 3.0 * radius)
    }
}

impl Boundary {
    /// Whether some vertex is not needed.
    pub fn has_spare_vertex(&self, sources: &[Source], radius: f64) -> bool {
        self.loops.iter().any(|(range, _)| {
            let steps = &self.steps[range.clone()];
            (0..steps.len()).any(|index| is_spare(steps, index, sources, radius))
        })
    }

    /// The loops as runs that are as long as possible, in the order of the sources; and a bound on their
    /// displacement from the steps.
    pub fn runs(&self, sources: &[Source], radius: f64) -> (Vec<Run>, f64) {
        let (mut runs, mut displacement) = (Vec::with_capacity(self.steps.len()), 0.0f64);
        for steps in self.loops.iter().map(|(range, _)| &self.steps[range.clone()]) {
            let first = (0..steps.len()).find(|&index| !is_spare(steps, index, sources, radius)).unwrap_or(0);
            let (step, mut done) = (|index: usize| &steps[(first + index) % steps.len()], 0);
            while done < steps.len() {
                let extended = |mut whole: Piece| {
                    let mut count = 1;
                    while done + count < steps.len() && !step(done + count).is_junction {
                        let Step { pieces, ends, .. } = step(done + count);
                        let joined =
                            |next: &Piece| Some((*next, whole.gap_to(next, ends[0], sources, radius)?));
                        let Some((next, gap)) = pieces.iter().find_map(joined) else { break };
                        (whole.range[1], whole.end_offsets[1]) = (next.range[1], next.end_offsets[1]);
                        whole.offset = whole.offset.max(next.offset).max(gap);
                        count += 1;
                    }
                    (whole, count)
                };
                // Of equally long ones the first is taken, which is the last after reversing.
                let choices = step(done).pieces.iter().rev().copied().map(extended);
                let Some((piece, count)) = choices.max_by_key(|(_, count)| *count) else { break };
                let offset = piece.offset + piece.end_offsets[0].max(piece.end_offsets[1]);
                let (mut range, mut ends) =
                    (piece.range, [step(done).ends[0], step(done + count - 1).ends[1]]);
                if piece.is_reversed {
                    range.reverse();
                    ends.reverse();
                }
                let source = &sources[piece.source as usize];
                let is_true = offset == 0.0 && range == source.domain() && ends == source.ends();
                let trust = match self.is_rounded {
                    true if count == 1 => Trust::Settled,
                    false if is_true => Trust::Disjoint,
                    _ => Trust::None,
                };
                let flow = if piece.is_reversed { -1 } else { 1 };
                runs.push(Run { source: piece.source, range, ends, flow, form: piece.form, trust });
                (displacement, done) = (displacement.max(offset), done + count);
            }
        }
        runs.sort_by(|a, b| a.source.cmp(&b.source).then(a.range[0].total_cmp(&b.range[0])));
        (runs, displacement)
    }
}

/// Whether one source runs through the start of a step of a loop.
fn is_spare(steps: &[Step], index: usize, sources: &[Source], radius: f64) -> bool {
    let (last, step) = (&steps[index.checked_sub(1).unwrap_or(steps.len() - 1)], &steps[index]);
    let goes_on = |piece: &Piece| {
        step.pieces.iter().any(|next| piece.gap_to(next, step.ends[0], sources, radius).is_some())
    };
    !step.is_junction && last.pieces.iter().any(goes_on)
}
