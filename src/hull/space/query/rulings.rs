//! The rulings at which a mesh cuts a strip.
//!
//! Strips are cut until the part between two rulings is proved to be near a flat, convex quadrangle,
//! with its rim near that one's. Any triangles between points of its two arcs are then as near.

use std::array::from_fn;

use super::continuation::{Front, Track};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::bounds::disc::{Disc, Triple, apply, cross, dot, length, lengths, minus};
use crate::hull::space::bounds::local::Expander;
use crate::hull::space::faces::solid::Solid;
use crate::hull::space::faces::strips::{CurveArc, Far, Station, Strip};

/// Parameters that differ by less than this times the allowed error share a vertex.
pub(super) const SNAP: f64 = 1.0 / 4096.0;

/// Where a part of a strip is cut. The later ones avoid a singular ruling.
const RATIOS: [f64; 7] = [0.5, 0.4, 0.6, 0.2, 0.8, 0.05, 0.95];

pub(super) const BYTES_PER_RUNG: f64 = 600.0;

/// One end of a ruling of the mesh.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub cell: usize,
    pub at: Disc,
    pub rises: bool,
    /// The end of the cell, if it is one.
    pub end: Option<usize>,
}

/// The near and the far end. The latter is unused on a cone.
pub(super) type Rung = [Place; 2];

impl From<&Station> for Place {
    fn from(station: &Station) -> Self {
        Self { cell: station.cell, at: station.at.enclosure().into(), rises: station.rises, end: station.end }
    }
}

/// Cuts one strip into rungs.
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
    fn chord(&mut self, side: usize, course: &CurveArc, places: [Place; 2]) -> Result<([Triple; 2], f64)> {
        let turn = course.turn(&self.solid.cells).filter(|_| places[0].rises != places[1].rises);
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

    fn error(&mut self, [from, to]: [Rung; 2]) -> Result<f64> {
        let ([a, next_a], near) = self.chord(0, &self.strip.near, [from[0], to[0]])?;
        let Far::CurveArc(course) = &self.strip.far else { return Ok(near) };
        let ([b, next_b], far) = self.chord(1, course, [from[1], to[1]])?;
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

    /// On a course that does not turn back, `rises` is ignored.
    fn place(&self, course: &CurveArc, at: Disc, rises: bool) -> Place {
        let [from, to] = &course.ends;
        let border = self.solid.cells.all[from.cell].range[usize::from(from.rises)].to_f64();
        let is_past =
            if from.rises == to.rises { (at.centre > border) == from.rises } else { rises == to.rises };
        Place { at, end: None, ..if is_past { to } else { from }.into() }
    }

    fn rung_at(&self, s: f64, track: Option<&Track>) -> Option<Rung> {
        let near = self.place(&self.strip.near, Disc::exact(s), true);
        let Some((course, track)) = self.strip.far.course().zip(track) else { return Some([near; 2]) };
        let step = track.step(s)?;
        let [offset, rate]: Front = step.at(Disc::exact(s) - Disc::exact(step.centre[0])).1;
        let is_clear = rate.least() > 0.0 || course.turn(&self.solid.cells).is_none();
        is_clear.then(|| {
            [
                near,
                self.place(course, offset + Disc::exact(step.centre[1]), (rate.centre > 0.0) == near.rises),
            ]
        })
    }

    /// `None` if doubles are too coarse.
    fn cut(&mut self) -> Result<Option<Vec<Rung>>> {
        let (strip, work) = (self.strip, self.work);
        let end = |i: usize| {
            [&strip.near.ends[i], &strip.far.course().unwrap_or(&strip.near).ends[i]].map(Place::from)
        };
        let (mut rungs, mut pending, mut track) = (vec![end(0)], vec![end(1)], None);
        // A cone has no rung of its own inside its cell.
        if strip.far.course().is_none() {
            pending.extend(self.rung_at(end(0)[0].at.centre.midpoint(end(1)[0].at.centre), None));
        }
        while let (Some(&from), Some(&to)) = (rungs.last(), pending.last()) {
            work.afford(BYTES_PER_RUNG * (rungs.len() * self.solid.strips.len()) as f64 / 8.0, "the mesh")?;
            if self.error([from, to])? <= self.allowed {
                rungs.extend(pending.pop());
                continue;
            }
            if track.is_none() && strip.far.course().is_some() {
                track = Some(Track::new(self.solid, strip, (SNAP * self.allowed).max(1e-13), work)?);
            }
            let [lo, hi] = [from, to].map(|rung| rung[0].at.centre);
            let inner = RATIOS.iter().map(|ratio| lo + ratio * (hi - lo)).filter(|_| (hi - lo).abs() > 1e-14);
            let Some(rung) = inner.into_iter().find_map(|s| self.rung_at(s, track.as_ref())) else {
                return Ok(None);
            };
            pending.push(rung);
        }
        Ok(Some(rungs))
    }
}

/// `None` if doubles are too coarse. `metric` leads from the frame to the units of `allowed`.
pub(super) fn rungs(
    solid: &Solid,
    strip: &Strip,
    metric: &[Triple; 3],
    allowed: f64,
    work: &Work,
) -> Result<Option<Vec<Rung>>> {
    let courses = [&strip.near].into_iter().chain(strip.far.course());
    let curves = courses.map(|course| Expander::curve(&solid.cells.model.spans[course.span].form)).collect();
    if allowed > 1e-13 { Cutter { solid, strip, metric, allowed, curves, work }.cut() } else { Ok(None) }
}
