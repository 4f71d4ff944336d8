//! The upper envelope of support functions on one quadrant, by merging halves.

use std::cmp::Ordering;
use std::sync::Arc;

use super::candidate::HullCandidate;
use super::comparison::EnvelopeComparison;
use crate::algebra::Real;
use crate::context::Work;
use crate::error::Result;

/// A range of normals on which one convex arc reaches furthest.
#[derive(Clone)]
pub(crate) struct EnvelopeEdge {
    pub candidate: Arc<HullCandidate>,
    pub normals: [Real; 2],
}

/// Edges in order. Until all convex arcs are in, there may be gaps between them.
#[derive(Default)]
pub(crate) struct Envelope {
    pub edges: Vec<EnvelopeEdge>,
    /// How many comparisons of two convex arcs the filters decided, and how many took algebra.
    pub comparisons: [usize; 2],
}

impl Envelope {
    pub fn new(candidates: &[Arc<HullCandidate>], work: &Work) -> Result<Self> {
        if candidates.len() < 2 {
            let edge = |candidate: &Arc<HullCandidate>| EnvelopeEdge {
                candidate: Arc::clone(candidate),
                normals: candidate.normals.clone(),
            };
            return Ok(Self { edges: candidates.iter().map(edge).collect(), comparisons: [0; 2] });
        }
        let halves: [_; 2] = candidates.split_at(candidates.len() / 2).into();
        let halves = work.map(2, 3000.0 * candidates.len() as f64, |half| Self::new(halves[half], work))?;
        Self::merged(&halves[0], &halves[1], work)
    }

    fn merged(first: &Self, second: &Self, work: &Work) -> Result<Self> {
        let mut merged = Self {
            edges: Vec::new(),
            comparisons: [0, 1].map(|tier| first.comparisons[tier] + second.comparisons[tier]),
        };
        let mut rests = [first, second].map(|envelope| envelope.edges.iter().cloned());
        let mut heads = rests.each_mut().map(Iterator::next);
        while let [Some(a), Some(b)] = &heads {
            work.check()?;
            let reached = match a.normals[0].order(&b.normals[0], work)? {
                Ordering::Equal => {
                    let to = least(&a.normals[1], &b.normals[1], work)?;
                    let (outcome, used_algebra) =
                        EnvelopeComparison::decide([&a.candidate, &b.candidate], &a.normals[0], to, work)?;
                    merged.comparisons[usize::from(used_algebra)] += 1;
                    let mut from = a.normals[0].clone();
                    for (end, first_wins) in outcome {
                        merged.push(
                            &if first_wins { a } else { b }.candidate,
                            std::mem::replace(&mut from, end.clone()),
                            end,
                        );
                    }
                    [Some(to.clone()), Some(to.clone())]
                }
                order => {
                    let (early, late) = if order.is_lt() { (a, b) } else { (b, a) };
                    let to = least(&early.normals[1], &late.normals[0], work)?;
                    merged.push(&early.candidate, early.normals[0].clone(), to.clone());
                    if order.is_lt() { [Some(to.clone()), None] } else { [None, Some(to.clone())] }
                }
            };
            for ((head, rest), to) in heads.iter_mut().zip(&mut rests).zip(reached) {
                match head.as_mut().zip(to) {
                    Some((edge, to)) if to.order(&edge.normals[1], work)?.is_lt() => edge.normals[0] = to,
                    Some(_) => *head = rest.next(),
                    None => {}
                }
            }
        }
        for EnvelopeEdge { candidate, normals: [from, to] } in
            heads.into_iter().flatten().chain(rests.into_iter().flatten())
        {
            merged.push(&candidate, from, to);
        }
        Ok(merged)
    }

    /// A convex arc covers an interval of normals, so there is never a gap between two of its edges
    /// that follow each other.
    fn push(&mut self, candidate: &Arc<HullCandidate>, from: Real, to: Real) {
        match self.edges.last_mut() {
            Some(last) if Arc::ptr_eq(&last.candidate, candidate) => last.normals[1] = to,
            _ => self.edges.push(EnvelopeEdge { candidate: Arc::clone(candidate), normals: [from, to] }),
        }
    }
}

fn least<'a>(a: &'a Real, b: &'a Real, work: &Work) -> Result<&'a Real> {
    Ok(if a.order(b, work)?.is_le() { a } else { b })
}
