//! Where Béziers meet, by subdivision until each pair of parts is decided.

use super::newton::{Borderline, Certificate, decide};
use super::part::{DyadicPart, Stack};
use crate::arith::{Interval, Verdict, with_wide_vectors};
use crate::bezier::enclosure::BezierEnclosure;
use crate::bezier::lanes::Lanes;
use crate::bezier::near_copy::{Band, Nearness};
use crate::radical::Joint;

/// Pairs of parts that one question may visit, for each control point. Curves that stay close
/// over a stretch need more, and are cheaper in exact algebra.
const STEPS_PER_POINT: usize = 400;
/// Nearly all questions on generic curves take fewer. After these, it pays to look for a reason.
const HASTY_STEPS_PER_POINT: usize = 10;

/// What balls have found out for a second try.
#[derive(Default)]
pub(super) struct Hints {
    /// Steps from an end of the first Bézier to an end of the second.
    pub gaps: Vec<(Joint, [Interval; 3])>,
    /// Where the crossings of two near copies are known already.
    pub band: Option<Band>,
}

/// Scratch space for the questions of one thread. `None` from a question means undecided.
#[derive(Default)]
pub(crate) struct Intersector {
    stack: Stack,
    pub(crate) found: Vec<Certificate>,
    steps_left: usize,
    /// Only in the plane can doubles prove that a crossing exists.
    pub(crate) planar: bool,
    /// Whether to give up early.
    pub(super) is_hasty: bool,
    /// With these, an answer leaves the `borderline` pairs of parts to the caller.
    pub(super) hints: Option<Box<Hints>>,
    pub(super) borderline: Vec<Borderline>,
}

impl Intersector {
    pub fn new(dimension: usize) -> Self {
        Self { planar: dimension == 2, ..Self::default() }
    }

    fn reset(&mut self, points: usize) {
        self.stack.truncate(0);
        self.found.clear();
        self.borderline.clear();
        self.steps_left = points * if self.is_hasty { HASTY_STEPS_PER_POINT } else { STEPS_PER_POINT };
    }

    /// All self-crossings of a Bézier. An answer also proves that the derivative vanishes nowhere
    /// inside it. `closed` says that its two ends are one point.
    pub fn alone(&mut self, bezier: &BezierEnclosure, closed: bool) -> Option<&[Certificate]> {
        self.reset(2 * bezier.points.len());
        let whole = self.stack.load(bezier, bezier.origin, [u8::from(closed); 2]);
        self.within(&whole, 2)?;
        Some(&self.found)
    }

    /// All points that two Béziers share, other than the given joints.
    pub fn together(
        &mut self,
        a: &BezierEnclosure,
        b: &BezierEnclosure,
        joints: &[Joint],
    ) -> Option<&[Certificate]> {
        self.reset(a.points.len() + b.points.len());
        let mut labels = [[0; 2]; 2];
        for &[i, j] in joints {
            let label = labels[0][i].max(labels[1][j]);
            let label = if label == 0 { i as u8 + 1 } else { label };
            (labels[0][i], labels[1][j]) = (label, label);
        }
        let parts = [self.stack.load(a, a.origin, labels[0]), self.stack.load(b, a.origin, labels[1])];
        self.between(&parts[0], &parts[1])?;
        Some(&self.found)
    }

    fn within(&mut self, part: &DyadicPart, label: u8) -> Option<()> {
        with_wide_vectors(
            #[inline(always)]
            || self.divide_one(part, label),
        )
    }

    #[inline(always)]
    fn divide_one(&mut self, part: &DyadicPart, label: u8) -> Option<()> {
        if self.stack.advances(part, self.stack.chord(part).unit()) {
            return Some(());
        }
        self.steps_left = self.steps_left.checked_sub(1).filter(|_| !part.is_exhausted())?;
        let height = self.stack.height();
        let [left, right] = self.stack.halve(part, label);
        self.within(&left, label + 1)?;
        self.within(&right, label + 1)?;
        self.between(&left, &right)?;
        self.stack.truncate(height);
        Some(())
    }

    #[inline(always)]
    fn between(&mut self, a: &DyadicPart, b: &DyadicPart) -> Option<()> {
        if a.box_misses(b) { Some(()) } else { self.between_near(a, b) }
    }

    fn between_near(&mut self, a: &DyadicPart, b: &DyadicPart) -> Option<()> {
        with_wide_vectors(
            #[inline(always)]
            || self.divide_two(a, b),
        )
    }

    #[inline(always)]
    fn divide_two(&mut self, a: &DyadicPart, b: &DyadicPart) -> Option<()> {
        let shared = |&[i, j]: &Joint| a.labels[i] != 0 && a.labels[i] == b.labels[j];
        let band = self.hints.as_ref().and_then(|hints| hints.band.as_ref());
        let nearness = band.map_or(Nearness::Outside, |band| band.nearness([a.range(), b.range()]));
        match [[1, 0], [0, 1], [0, 0], [1, 1]].into_iter().find(shared) {
            _ if nearness == Nearness::Confined => return Some(()),
            Some(joint) if self.only_joined(a, b, joint) => return Some(()),
            Some(_) => {}
            None if self.are_apart(a, b) || self.is_bridged(a, b) => return Some(()),
            None if self.planar && nearness == Nearness::Outside => {
                match decide(&self.stack, a, b, &mut self.borderline) {
                    Verdict::Solution(certificate) => {
                        self.found.push(certificate);
                        return Some(());
                    }
                    Verdict::Empty => return Some(()),
                    Verdict::Borderline => return self.hints.is_some().then_some(()),
                    Verdict::Open => {}
                }
            }
            None => {}
        }
        let halve_first = a.size() >= b.size();
        let larger = if halve_first { a } else { b };
        self.steps_left = self.steps_left.checked_sub(1).filter(|_| !larger.is_exhausted())?;
        let height = self.stack.height();
        for half in &self.stack.halve(larger, 0) {
            if halve_first { self.between(half, b)? } else { self.between(a, half)? }
        }
        self.stack.truncate(height);
        Some(())
    }

    /// Whether the path into the joint along `a` and out along `b` advances in one direction.
    fn only_joined(&self, a: &DyadicPart, b: &DyadicPart, [a_end, b_end]: Joint) -> bool {
        let (inward, outward) = (if a_end == 1 { 1.0 } else { -1.0 }, if b_end == 0 { 1.0 } else { -1.0 });
        let direction = self.stack.chord(a).unit() * inward + self.stack.chord(b).unit() * outward;
        self.stack.advances(a, direction * inward) && self.stack.advances(b, direction * outward)
    }

    /// Whether the path along `a`, over a gap and along `b` advances in one direction.
    fn is_bridged(&self, a: &DyadicPart, b: &DyadicPart) -> bool {
        let has_end = |part: &DyadicPart, end: usize| part.start + end as f64 * part.width == end as f64;
        let gaps = self.hints.iter().flat_map(|hints| &hints.gaps);
        gaps.filter(|([i, j], _)| has_end(a, *i) && has_end(b, *j)).any(|&([i, j], step)| {
            let (inward, outward) = (if i == 1 { 1.0 } else { -1.0 }, if j == 0 { 1.0 } else { -1.0 });
            let along = self.stack.chord(a).unit() * inward + self.stack.chord(b).unit() * outward;
            let direction = along.unit()
                + Lanes([step[0].midpoint(), step[1].midpoint(), step[2].midpoint(), 0.0]).unit();
            let [x, y, z] = [0, 1, 2].map(|axis| step[axis] * Interval::point(direction[axis]));
            (x + y + z).lo > 0.0
                && self.stack.advances(a, direction * inward)
                && self.stack.advances(b, direction * outward)
        })
    }

    /// Tries planes along each chord, and in space along both.
    fn are_apart(&self, a: &DyadicPart, b: &DyadicPart) -> bool {
        let chords = [self.stack.chord(a), self.stack.chord(b)];
        let separates = |normal: Lanes| self.stack.separates(a, b, normal);
        if self.planar {
            return chords.iter().any(|chord| separates(Lanes([-chord[1], chord[0], 0.0, 0.0])));
        }
        let (chords, offset) = (chords.map(Lanes::unit), a.lo + a.hi - b.lo - b.hi);
        separates(chords[0].cross(chords[1]))
            || chords.iter().any(|&chord| separates(offset - chord * offset.dot(chord)))
    }
}
