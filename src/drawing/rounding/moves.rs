//! Moving a node by an isotopy, and pushing aside what is in its way.
//!
//! Only [`Mover::obstacle`] and [`Mover::is_allowed`] belong to the proof. The rest guesses what to move where.

use std::cmp::Ordering;

use rug::Rational;

use super::complex::{Complex, Role};
use super::triangle::{leaves, misses, seen};
use crate::algebra::Real;
use crate::bezier::Coordinates;
use crate::context::Work;
use crate::drawing::isotopy::predicates::{area, fraction, order};
use crate::error::Result;

/// How hard one attempt tries.
#[derive(Clone, Copy, Default)]
pub(super) struct Force {
    /// How many obstacles it may push aside in all.
    pub pushes: usize,
    /// Segments of up to this many units in the last place may shrink to a point.
    pub shrinks: f64,
    pub moves_exact_vertices: bool,
}

/// Each push in a chain goes twice as far as the one before, and all must stay within the reach.
const MAX_CHAIN: usize = 7;

enum Obstacle {
    /// A node in the triangle that the segment to `pivot` sweeps.
    Node { node: usize, pivot: usize, segment: usize },
    /// A segment across the moving node's own path.
    Segment(usize),
}

/// One attempt. Whatever fails leaves the complex as it was.
pub(super) struct Mover<'a> {
    pub complex: &'a mut Complex,
    pub force: Force,
    /// Whether a cycle may shrink to a point.
    pub may_lose_faces: bool,
    /// The characteristic box, if edges end on it.
    pub walls: &'a [[Real; 2]],
    /// The nodes that wait for room, and the targets of their merges.
    pub waiting: Vec<usize>,
    pub work: &'a Work<'a>,
}

impl Mover<'_> {
    /// Moves a node to some doubles.
    pub fn move_to(&mut self, node: usize, target: &[f64]) -> Result<bool> {
        if !target.iter().all(|x| x.is_finite()) {
            return Ok(false);
        }
        let target: Coordinates<Real> = target.iter().map(|&x| Real::from_double(x)).collect();
        let is_clear = self.is_allowed(node, &target) && self.clear_way(node, &target, None)?;
        if is_clear {
            self.complex.place(node, &target);
        }
        Ok(is_clear)
    }

    /// Shrinks the segment between two nodes, if it is short. Gives the node that is left.
    pub fn shrink(&mut self, pair: [usize; 2]) -> Result<Option<usize>> {
        let [a, b] = pair.map(|node| &self.complex.nodes[node]);
        let limit = self.force.shrinks * a.unit().max(b.unit());
        if a.point.iter().zip(&b.point).any(|(x, y)| (x.to_f64() - y.to_f64()).abs() > limit) {
            return Ok(None);
        }
        let first = usize::from((a.role, a.is_rounded()) > (b.role, b.is_rounded()));
        for (node, into) in [(pair[first], pair[1 - first]), (pair[1 - first], pair[first])] {
            let is_fit = match [node, into].map(|node| self.complex.nodes[node].role) {
                [Role::Bend, _] => true,
                [Role::Exit, _] | [_, Role::Exit | Role::Bend] => false,
                _ => self.may_move(node),
            };
            let mark = self.complex.mark();
            if is_fit && let Some(kept) = self.merge(node, into)? {
                return Ok(Some(kept));
            }
            self.complex.undo(mark);
        }
        Ok(None)
    }

    /// Slides a node onto a neighbour. On failure the caller has to undo it.
    fn merge(&mut self, node: usize, into: usize) -> Result<Option<usize>> {
        let target: Coordinates<Real> = self.complex.point(into).into();
        if !self.is_allowed(node, &target) || !self.clear_way(node, &target, Some(into))? {
            return Ok(None);
        }
        self.complex.merge(node, into);
        // An empty triangle has become two segments with the same ends. Those must shrink as well.
        let around = self.complex.neighbours(into);
        let doubled = (0..around.len()).find(|&i| around[..i].iter().any(|other| other.0 == around[i].0));
        match doubled {
            None => Ok(Some(into)),
            Some(_) if !self.may_lose_faces => Ok(None),
            Some(i) => {
                // A push could split one of the two, and leave them lying on each other.
                let pushes = std::mem::take(&mut self.force.pushes);
                let kept = self.shrink([around[i].0, into]);
                self.force.pushes = pushes;
                kept
            }
        }
    }

    fn may_move(&self, node: usize) -> bool {
        let is_fixed = self.complex.nodes[node].role == Role::ExactVertex && !self.force.moves_exact_vertices;
        !is_fixed && !self.waiting.contains(&node)
    }

    /// A target must be within the reach. What is on a wall stays on it, and the rest stays off it.
    fn is_allowed(&self, node: usize, target: &[Real]) -> bool {
        let keeps_side = |((from, to), walls): ((&Real, &Real), &[Real; 2])| {
            walls.iter().all(|wall| order(from, wall) == order(to, wall))
        };
        self.complex.drift_at(node, target) <= self.complex.reach
            && self.complex.point(node).iter().zip(target).zip(self.walls).all(keeps_side)
    }

    /// Something that the node's segments would meet on the way to a target, which may be the place of a neighbour.
    fn obstacle(&self, node: usize, target: &[Real], into: Option<usize>) -> Option<Obstacle> {
        let complex = &*self.complex;
        let (mut arms, from) = (complex.neighbours(node), complex.point(node));
        if arms.is_empty() {
            arms.push((node, complex.nodes[node].segments[0]));
        }
        arms.retain(|arm| Some(arm.0) != into);
        for &(pivot, segment) in &arms {
            let triangle = [complex.point(pivot), from, target];
            let is_corner = |other: usize| other == pivot || Some(other) == into;
            let holds = |other: usize| !is_corner(other) && !misses(triangle, [complex.point(other); 2]);
            // Two of its own segments can overlap only where one passes over the end of the other.
            if let Some(&(other, _)) = arms.iter().find(|arm| holds(arm.0)) {
                return Some(Obstacle::Node { node: other, pivot, segment });
            }
            for other in complex.segments_near(&triangle) {
                let ends = complex.segments[other].ends;
                let is_clear = match (0..2).find(|&end| is_corner(ends[end])) {
                    _ if ends.contains(&node) || ends.into_iter().all(is_corner) => true,
                    Some(end) if ends[end] == pivot => leaves(triangle, complex.point(ends[1 - end])),
                    Some(end) => leaves([target, from, triangle[0]], complex.point(ends[1 - end])),
                    None => misses(triangle, ends.map(|end| complex.point(end))),
                };
                if !is_clear {
                    let inside = ends.into_iter().find(|&end| holds(end));
                    return Some(inside.map_or(Obstacle::Segment(other), |node| Obstacle::Node {
                        node,
                        pivot,
                        segment,
                    }));
                }
            }
        }
        None
    }

    /// Pushes obstacles aside until there are none.
    fn clear_way(&mut self, node: usize, target: &[Real], into: Option<usize>) -> Result<bool> {
        let (mark, waiting) = (self.complex.mark(), self.waiting.len());
        self.waiting.extend([node, into.unwrap_or(node)]);
        let is_clear = loop {
            self.work.check()?;
            let Some(obstacle) = self.obstacle(node, target, into) else {
                // A push may have split the segment that was to shrink.
                break into.is_none_or(|into| self.complex.neighbours(node).iter().any(|arm| arm.0 == into));
            };
            if self.force.pushes == 0 || waiting >= 2 * MAX_CHAIN {
                break false;
            }
            self.force.pushes -= 1;
            if !self.push_aside(obstacle, node, target)? {
                break false;
            }
        };
        self.waiting.truncate(waiting);
        if !is_clear {
            self.complex.undo(mark);
        }
        Ok(is_clear)
    }

    fn push_aside(&mut self, obstacle: Obstacle, moving: usize, target: &[Real]) -> Result<bool> {
        let from: Coordinates<Real> = self.complex.point(moving).into();
        let step = from.iter().zip(target).map(|(x, y)| (x.to_f64() - y.to_f64()).abs()).fold(0.0, f64::max);
        let distance = 2.0 * step + 2.0 * self.complex.nodes[moving].unit();
        match obstacle {
            Obstacle::Node { node, pivot, segment } => {
                let Some((axis, sign)) = across([self.complex.point(pivot), &from], target) else {
                    return Ok(false);
                };
                if self.may_move(node) && self.push(node, axis, sign * distance)? {
                    return Ok(true);
                }
                // If it stays, the moving segment bends around it.
                let place = self.complex.nodes[node].doubles();
                self.bend(segment, &place, axis, -sign * distance)
            }
            Obstacle::Segment(segment) => {
                let line = self.complex.segments[segment].ends.map(|end| self.complex.point(end));
                let Some((axis, sign)) = across(line, &from) else { return Ok(false) };
                let place: Coordinates<f64> = target.iter().map(Real::to_f64).collect();
                self.bend(segment, &place, axis, -sign * distance)
            }
        }
    }

    fn push(&mut self, node: usize, axis: usize, distance: f64) -> Result<bool> {
        let own = &self.complex.nodes[node];
        let mut target = own.doubles();
        target[axis] += distance.abs().max(2.0 * own.unit()).copysign(distance);
        self.move_to(node, &target)
    }

    /// Pushes the point of a segment that is nearest to a place: an end if that is close, or else a new node.
    fn bend(&mut self, segment: usize, place: &[f64], axis: usize, distance: f64) -> Result<bool> {
        let ends = self.complex.segments[segment].ends;
        let [a, b] = ends.map(|end| self.complex.nodes[end].doubles());
        let steps = || a.iter().zip(&b).map(|(a, b)| b - a);
        let length = steps().fold(0.0, f64::hypot);
        let along: f64 = steps().zip(place).zip(&a).map(|((step, x), a)| step / length * (x - a)).sum();
        let (nearer, margin) = (usize::from(along > length / 2.0), 2.0 * distance.abs());
        let is_at_end = !(margin..length - margin).contains(&along);
        if is_at_end && self.may_move(ends[nearer]) && self.push(ends[nearer], axis, distance)? {
            return Ok(true);
        }
        let margin = (margin / length).min(0.5);
        let share =
            Some((along / length).min(1.0 - margin).max(margin)).filter(|share| 0.0 < *share && *share < 1.0);
        let Some(share) = share.and_then(Rational::from_f64).filter(|_| ends[0] != ends[1]) else {
            return Ok(false);
        };
        let between = |(a, b): (&Real, &Real)| ((fraction(b) - fraction(a)) * &share + fraction(a)).into();
        let point =
            self.complex.point(ends[0]).iter().zip(self.complex.point(ends[1])).map(between).collect();
        let node = self.complex.split(segment, point);
        self.push(node, axis, distance)
    }
}

/// The axis along which a point lies farthest off a line, other than the line's own, and on which side: ±1.
fn across([a, b]: [&[Real]; 2], point: &[Real]) -> Option<(usize, f64)> {
    let steps: Vec<Rational> = a.iter().zip(b).map(|(a, b)| fraction(b) - fraction(a)).collect();
    let along = (0..steps.len()).max_by(|&i, &j| steps[i].cmp_abs(&steps[j]))?;
    let offset = |axis: usize| {
        let [a, b, point] = [a, b, point].map(|point| seen(point, [along, axis]));
        (axis, area(&a, &b, &point))
    };
    let (axis, offset) = (0..steps.len()).map(offset).max_by(|a, b| a.1.cmp_abs(&b.1))?;
    (offset.cmp0() != Ordering::Equal)
        .then_some((axis, if offset.cmp0() == steps[along].cmp0() { 1.0 } else { -1.0 }))
}
