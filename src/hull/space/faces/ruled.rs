//! Joins the rulings of the samples into maximal patches.
//!
//! The ends of the rulings, their feet, move along the curve on two directrices. Every cell has a ruling on
//! each ruled side, so at most one event lies between two feet. If two rulings follow each other on both
//! directrices, the patch therefore goes on between them. If not, it ends at those events.

use std::collections::BTreeMap;

use super::cells::{CurveCells, IncidentFace};
use crate::algebra::Real;
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::events::pencil::LEFT;
use crate::hull::space::input::exact_point::{ExactPoint, collinear};
use crate::hull::space::input::spans::Junction;

const MOST_NEW_FEET: usize = 4000;

/// One side of a cell. It is travelled with its face on the left.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct OrientedArc {
    pub cell: usize,
    pub side: usize,
}

impl OrientedArc {
    /// The end of the cell at which it starts.
    pub fn start(self) -> usize {
        self.side
    }

    pub fn finish(self) -> usize {
        1 - self.side
    }

    pub fn reversed(self) -> Self {
        Self { side: 1 - self.side, ..self }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Across {
    Foot(usize),
    Apex(usize),
}

struct Foot {
    oriented_arc: OrientedArc,
    at: Real,
    across: Across,
}

/// The curve along which one end of the rulings of a patch moves.
pub(crate) struct Directrix {
    pub oriented_arcs: Vec<OrientedArc>,
    pub feet: Vec<DirectrixFoot>,
}

/// The foot of a ruling, as a directrix meets it.
pub(crate) struct DirectrixFoot {
    pub oriented_arc: OrientedArc,
    pub at: Real,
    /// Whether the end of the oriented arc comes before the next foot.
    pub is_last: bool,
}

pub(crate) enum Opposite {
    Apex(usize),
    /// It runs the other way, so its feet match those of the first directrix in reverse.
    Directrix(Directrix),
}

/// A curved face, which rulings sweep.
pub(crate) struct DevelopablePatch {
    pub directrix: Directrix,
    pub opposite: Opposite,
    /// Whether it is a ring, without a first or a last ruling.
    pub is_closed: bool,
}

struct PatchAssembly<'a> {
    cells: &'a CurveCells,
    feet: Vec<Foot>,
    /// The feet of each oriented arc, in the order of travel.
    on_oriented_arc: BTreeMap<OrientedArc, Vec<usize>>,
}

pub(crate) fn patches(cells: &CurveCells, work: &Work) -> Result<Vec<DevelopablePatch>> {
    let assembly = PatchAssembly::new(cells, work)?;
    let count = assembly.feet.len();
    let steps = (0..count).map(|foot| assembly.step(foot, work)).collect::<Result<Vec<_>>>()?;
    let mut is_first = vec![true; count];
    steps.iter().flatten().for_each(|&next| is_first[next] = false);
    // A ring starts at the first foot of an oriented arc.
    let starts = (0..count)
        .filter(|&foot| is_first[foot])
        .chain(assembly.on_oriented_arc.values().map(|feet| feet[0]));
    let (mut is_used, mut patches) = (vec![false; count], Vec::new());
    for first in starts {
        if is_used[first] {
            continue;
        }
        let chain: Vec<usize> =
            std::iter::successors(Some(first), |&foot| steps[foot].filter(|&next| next != first))
                .take(count)
                .collect();
        let is_closed = !is_first[first];
        let across = |&foot: &usize| {
            if let Across::Foot(other) = assembly.feet[foot].across { Some(other) } else { None }
        };
        let others: Vec<usize> = chain.iter().rev().filter_map(across).collect();
        chain.iter().chain(&others).for_each(|&foot| is_used[foot] = true);
        let opposite = match assembly.feet[first].across {
            Across::Apex(corner) => Opposite::Apex(corner),
            Across::Foot(_) => Opposite::Directrix(assembly.directrix(&others, is_closed, work)?),
        };
        patches.push(DevelopablePatch {
            directrix: assembly.directrix(&chain, is_closed, work)?,
            opposite,
            is_closed,
        });
    }
    Ok(patches)
}

impl<'a> PatchAssembly<'a> {
    fn new(cells: &'a CurveCells, work: &Work) -> Result<Self> {
        let mut assembly = Self { cells, feet: Vec::new(), on_oriented_arc: BTreeMap::new() };
        for (cell, side) in (0..2 * cells.all.len()).map(|n| (n / 2, n % 2)) {
            if let Some(incident_face) = cells.incident_face_of(cell, side) {
                assembly.add_ruling(
                    OrientedArc { cell, side },
                    cells.all[cell].sample.clone().into(),
                    incident_face,
                    work,
                )?;
            }
        }
        // Rulings close in on one turn until some lie between the two. New feet are looked at too.
        let (mut foot, most) = (0, assembly.feet.len() + MOST_NEW_FEET);
        while foot < assembly.feet.len() {
            if assembly.turns_twice(foot, work)? {
                let oriented_arc = assembly.feet[foot].oriented_arc;
                if assembly.feet.len() > most {
                    return Err(cells.failure(
                        oriented_arc.cell,
                        oriented_arc.finish(),
                        "both rails of a patch turn back",
                        work,
                    ));
                }
                let (at, incident_faces) = cells.read_towards(
                    oriented_arc.cell,
                    &assembly.feet[foot].at,
                    oriented_arc.finish(),
                    work,
                )?;
                for (side, incident_face) in incident_faces.iter().enumerate() {
                    assembly.add_ruling(
                        OrientedArc { side, ..oriented_arc },
                        at.clone(),
                        incident_face,
                        work,
                    )?;
                }
            }
            foot += 1;
        }
        Ok(assembly)
    }

    fn add_ruling(
        &mut self,
        oriented_arc: OrientedArc,
        at: Real,
        incident_face: &IncidentFace,
        work: &Work,
    ) -> Result<()> {
        let (cells, id) = (self.cells, self.feet.len());
        match incident_face {
            IncidentFace::Cone(corner) => {
                self.add(Foot { oriented_arc, at, across: Across::Apex(*corner) }, work)?;
            }
            IncidentFace::Ruled { cell, side, at: far } => {
                if !matches!(cells.incident_face_of(*cell, *side), Some(IncidentFace::Ruled { .. })) {
                    return Err(cells.failure(
                        oriented_arc.cell,
                        0,
                        "a ruling is not seen from its other end",
                        work,
                    ));
                }
                let other = Foot {
                    oriented_arc: OrientedArc { cell: *cell, side: *side },
                    at: far.clone(),
                    across: Across::Foot(id),
                };
                // The samples of two cells may find the same ruling.
                if self.add(Foot { oriented_arc, at, across: Across::Foot(id + 1) }, work)?
                    && !self.add(other, work)?
                {
                    return Err(cells.failure(
                        oriented_arc.cell,
                        0,
                        "two rulings end in one smooth point",
                        work,
                    ));
                }
            }
            IncidentFace::Flat => {}
        }
        Ok(())
    }

    /// The point and the tangent at which the oriented arc of a foot finishes.
    fn end(&self, foot: usize, work: &Work) -> Result<(ExactPoint, ExactPoint)> {
        let oriented_arc = self.feet[foot].oriented_arc;
        let cell = &self.cells.all[oriented_arc.cell];
        let tangent = self.cells.input.spans[cell.span].tangent(&cell.range[oriented_arc.finish()], work)?;
        Ok((self.cells.end_point(oriented_arc.cell, oriented_arc.finish(), work)?, tangent))
    }

    fn turns(&self, from: usize, to: usize) -> bool {
        self.feet[from].oriented_arc.side != self.feet[to].oriented_arc.side
    }

    /// Whether both directrices turn back before the next ruling, but not at the ends of one ruling.
    fn turns_twice(&self, foot: usize, work: &Work) -> Result<bool> {
        let Some(next) = self.next(foot).filter(|&next| self.turns(foot, next)) else { return Ok(false) };
        let (Across::Foot(far), Across::Foot(other)) = (self.feet[foot].across, self.feet[next].across)
        else {
            return Ok(false);
        };
        if far == next || self.next(other) != Some(far) || !self.turns(other, far) {
            return Ok(false);
        }
        let ((a, along_a), (b, along_b)) = (self.end(foot, work)?, self.end(other, work)?);
        Ok(!collinear([&a, &along_a, &b], work)? && !collinear([&b, &along_b, &a], work)?)
    }

    /// Whether the foot is new.
    fn add(&mut self, foot: Foot, work: &Work) -> Result<bool> {
        let list = self.on_oriented_arc.entry(foot.oriented_arc).or_default();
        let mut place = 0;
        for &other in list.iter() {
            let order = self.feet[other].at.order(&foot.at, work)?;
            if order.is_eq() {
                return Ok(false);
            }
            place += usize::from(order.is_lt() == (foot.oriented_arc.side == LEFT));
        }
        list.insert(place, self.feet.len());
        self.feet.push(foot);
        Ok(true)
    }

    /// The next foot on the directrix. Where the curve leaves the edge of the hull, the directrix turns back
    /// along its other side.
    fn next(&self, foot: usize) -> Option<usize> {
        let oriented_arc = self.feet[foot].oriented_arc;
        if let Some(next) =
            self.on_oriented_arc[&oriented_arc].iter().skip_while(|&&other| other != foot).nth(1)
        {
            return Some(*next);
        }
        let Junction::Smooth(cell) = self.cells.all[oriented_arc.cell].ends[oriented_arc.finish()] else {
            return None;
        };
        let next = if self.cells.incident_face_of(cell, oriented_arc.side).is_some() {
            OrientedArc { cell, ..oriented_arc }
        } else {
            oriented_arc.reversed()
        };
        self.on_oriented_arc.get(&next).map(|feet| feet[0])
    }

    /// Whether the gap after a foot holds an event.
    fn is_last(&self, foot: usize) -> bool {
        self.on_oriented_arc[&self.feet[foot].oriented_arc].last() == Some(&foot)
    }

    /// The next foot, if it belongs to the same patch.
    fn step(&self, foot: usize, work: &Work) -> Result<Option<usize>> {
        let Some(next) = self.next(foot) else { return Ok(None) };
        let end = |foot: usize| self.end(foot, work);
        // A ruling that has no length, or is tangent at both ends, is a pinch or a crease.
        let is_smooth = match (self.feet[foot].across, self.feet[next].across) {
            (Across::Apex(apex), Across::Apex(other)) if apex == other => {
                !self.is_last(foot) || {
                    let (point, tangent) = end(foot)?;
                    !collinear([&point, &tangent, &self.cells.input.corners[apex].point], work)?
                }
            }
            (Across::Foot(far), Across::Foot(other)) if far != next && self.next(other) == Some(far) => {
                !self.is_last(foot) || !self.is_last(other) || {
                    let ((a, along_a), (b, along_b)) = (end(foot)?, end(other)?);
                    match (self.turns(foot, next), self.turns(other, far)) {
                        (true, true) => false,
                        (true, false) => !collinear([&b, &along_b, &a], work)?,
                        (false, true) => !collinear([&a, &along_a, &b], work)?,
                        _ => !collinear([&a, &along_a, &b], work)? || !collinear([&b, &along_b, &a], work)?,
                    }
                }
            }
            _ => false,
        };
        Ok(is_smooth.then_some(next))
    }

    fn directrix(&self, chain: &[usize], is_closed: bool, work: &Work) -> Result<Directrix> {
        let (first, last) = (chain[0], chain[chain.len() - 1]);
        let is_whole = self.on_oriented_arc[&self.feet[first].oriented_arc][0] == first && self.is_last(last);
        if !is_closed && !is_whole {
            return Err(self.cells.failure(
                self.feet[last].oriented_arc.cell,
                0,
                "a patch ends where no event was found",
                work,
            ));
        }
        let mut directrix = Directrix { oriented_arcs: Vec::new(), feet: Vec::new() };
        for &foot in chain {
            let Foot { oriented_arc, at, .. } = &self.feet[foot];
            if directrix.oriented_arcs.is_empty()
                || self.on_oriented_arc[oriented_arc][0] == foot
                    && directrix.oriented_arcs[0] != *oriented_arc
            {
                directrix.oriented_arcs.push(*oriented_arc);
            }
            directrix.feet.push(DirectrixFoot {
                oriented_arc: *oriented_arc,
                at: at.clone(),
                is_last: self.is_last(foot),
            });
        }
        Ok(directrix)
    }
}
