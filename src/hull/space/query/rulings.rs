//! The rulings at which a mesh cuts a strip.
//!
//! Strips are cut until the part between two rulings is proved to be near a flat, convex quadrangle,
//! with its rim near that one's. Any triangles between points of its two arcs are then as near.

use std::array::from_fn;

use super::continuation::{Front, StripContinuation};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::bounds::disc::{Disc, Triple, apply, cross, dot, length, lengths, minus};
use crate::hull::space::bounds::local::Expander;
use crate::hull::space::faces::solid::Solid;
use crate::hull::space::faces::strips::{DirectrixArc, FarSide, RulingEnd, Strip};

/// Parameters that differ by less than this times the allowed error share a vertex.
pub(super) const SNAP: f64 = 1.0 / 4096.0;

/// Where a part of a strip is cut. The later ones avoid a singular ruling.
const RATIOS: [f64; 7] = [0.5, 0.4, 0.6, 0.2, 0.8, 0.05, 0.95];

pub(super) const BYTES_PER_RULING: f64 = 600.0;

/// One end of a ruling of the mesh.
#[derive(Clone, Copy, Default)]
pub(super) struct MeshPoint {
    pub cell: usize,
    pub at: Disc,
    pub rises: bool,
    /// The end of the cell, if it is one.
    pub end: Option<usize>,
}

/// The near and the far end. The latter is unused on a cone.
pub(super) type MeshRuling = [MeshPoint; 2];

impl From<&RulingEnd> for MeshPoint {
    fn from(ruling_end: &RulingEnd) -> Self {
        Self {
            cell: ruling_end.cell,
            at: ruling_end.at.enclosure().into(),
            rises: ruling_end.rises,
            end: ruling_end.end,
        }
    }
}

/// Cuts one strip at rulings.
struct Cutter<'a> {
    solid: &'a Solid,
    strip: &'a Strip,
    /// From the frame to the input, up to a factor.
    metric: &'a [Triple; 3],
    /// In those units.
    allowed: f64,
    curves: Vec<Expander<'a>>,
    work: &'a Work<'a>,
}

impl Cutter<'_> {
    /// The ends of an arc, and how far its points and their stand-ins are from the chord.
    fn chord(
        &mut self,
        side: usize,
        directrix_arc: &DirectrixArc,
        places: [MeshPoint; 2],
    ) -> Result<([Triple; 2], f64)> {
        let turn = directrix_arc.turn(&self.solid.cells).filter(|_| places[0].rises != places[1].rises);
        let range = turn.iter().fold(places[0].at.range().hull(places[1].at.range()), |range, turn| {
            range.hull(turn.enclosure())
        });
        let (centre, snap) = (range.midpoint(), SNAP * self.allowed);
        let (local, reach) =
            (self.curves[side].at([centre; 2], self.work)?, range.radius_about(centre) + snap);
        let velocity = apply(self.metric, local.motion(Disc { centre: 0.0, slope: reach, radius: 0.0 })[1]);
        let speed = length(velocity.map(Disc::largest));
        let bow = match turn {
            Some(_) => 2.0 * speed,
            None => 0.5 * length(velocity.map(|v| v.slope)) + length(velocity.map(|v| v.radius)),
        };
        let ends = places.map(|place| apply(self.metric, local.motion(place.at - Disc::exact(centre))[0]));
        Ok((ends, bow * reach + speed * (snap + 4.0 * (places[0].at.radius + places[1].at.radius))))
    }

    fn error(&mut self, [from, to]: [MeshRuling; 2]) -> Result<f64> {
        let ([a, next_a], near) = self.chord(0, &self.strip.near, [from[0], to[0]])?;
        let FarSide::DirectrixArc(directrix_arc) = &self.strip.far else { return Ok(near) };
        let ([b, next_b], far) = self.chord(1, directrix_arc, [from[1], to[1]])?;
        let sides = [minus(next_a, a), minus(next_b, next_a), minus(b, next_b), minus(a, b)];
        let normals: [Triple; 4] = from_fn(|i| cross(sides[i], sides[(i + 1) % 4]));
        let largest =
            normals.into_iter().max_by(|p, q| lengths(*p).lo.total_cmp(&lengths(*q).lo)).unwrap_or_default();
        let mut twist = lengths(sides[0]).hi.min(lengths(sides[2]).hi);
        if normals.iter().all(|normal| dot(*normal, largest).range().lo > 0.0) {
            twist =
                twist.min((dot(cross(sides[0], sides[2]), sides[1]).range() / lengths(largest)).magnitude());
        }
        Ok(2.0 * (near + far + twist))
    }

    /// On a directrix arc that does not turn back, `rises` is ignored.
    fn place(&self, directrix_arc: &DirectrixArc, at: Disc, rises: bool) -> MeshPoint {
        let [from, to] = &directrix_arc.ends;
        let border = self.solid.cells.all[from.cell].range[usize::from(from.rises)].to_f64();
        let is_past =
            if from.rises == to.rises { (at.centre > border) == from.rises } else { rises == to.rises };
        MeshPoint { at, end: None, ..if is_past { to } else { from }.into() }
    }

    fn ruling_at(&self, s: f64, continuation: Option<&StripContinuation>) -> Option<MeshRuling> {
        let near = self.place(&self.strip.near, Disc::exact(s), true);
        let Some((directrix_arc, continuation)) = self.strip.far.directrix_arc().zip(continuation) else {
            return Some([near; 2]);
        };
        let step = continuation.step(s)?;
        let [offset, derivative]: Front = step.at(Disc::exact(s) - Disc::exact(step.centre[0])).1;
        let is_clear = derivative.least() > 0.0 || directrix_arc.turn(&self.solid.cells).is_none();
        is_clear.then(|| {
            [
                near,
                self.place(
                    directrix_arc,
                    offset + Disc::exact(step.centre[1]),
                    (derivative.centre > 0.0) == near.rises,
                ),
            ]
        })
    }

    /// `None` if doubles are too coarse.
    fn cut(&mut self) -> Result<Option<Vec<MeshRuling>>> {
        let (strip, work) = (self.strip, self.work);
        let end = |i: usize| {
            [&strip.near.ends[i], &strip.far.directrix_arc().unwrap_or(&strip.near).ends[i]]
                .map(MeshPoint::from)
        };
        let (mut rulings, mut pending, mut continuation) = (vec![end(0)], vec![end(1)], None);
        // A cone has no ruling of its own inside its cell.
        if strip.far.directrix_arc().is_none() {
            pending.extend(self.ruling_at(end(0)[0].at.centre.midpoint(end(1)[0].at.centre), None));
        }
        while let (Some(&from), Some(&to)) = (rulings.last(), pending.last()) {
            work.afford(
                BYTES_PER_RULING * (rulings.len() * self.solid.strips.len()) as f64 / 8.0,
                "the mesh",
            )?;
            if self.error([from, to])? <= self.allowed {
                rulings.extend(pending.pop());
                continue;
            }
            if continuation.is_none() && strip.far.directrix_arc().is_some() {
                continuation =
                    Some(StripContinuation::new(self.solid, strip, (SNAP * self.allowed).max(1e-13), work)?);
            }
            let [lo, hi] = [from, to].map(|ruling| ruling[0].at.centre);
            let inner = RATIOS.iter().map(|ratio| lo + ratio * (hi - lo)).filter(|_| (hi - lo).abs() > 1e-14);
            let Some(ruling) = inner.into_iter().find_map(|s| self.ruling_at(s, continuation.as_ref()))
            else {
                return Ok(None);
            };
            pending.push(ruling);
        }
        Ok(Some(rulings))
    }
}

/// `None` if doubles are too coarse. `metric` leads from the frame to the units of `allowed`.
pub(super) fn rulings(
    solid: &Solid,
    strip: &Strip,
    metric: &[Triple; 3],
    allowed: f64,
    work: &Work,
) -> Result<Option<Vec<MeshRuling>>> {
    let directrix_arcs = [&strip.near].into_iter().chain(strip.far.directrix_arc());
    let curves = directrix_arcs
        .map(|directrix_arc| Expander::curve(&solid.cells.input.spans[directrix_arc.span].form))
        .collect();
    if allowed > 1e-13 { Cutter { solid, strip, metric, allowed, curves, work }.cut() } else { Ok(None) }
}
