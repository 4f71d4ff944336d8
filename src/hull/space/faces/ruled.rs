//! Joins the rulings of the samples into maximal patches.
//!
//! The rulings are the rungs of ladders whose rails run along the curve. Every cell has a rung on
//! each ruled side, so at most one event lies between two feet. If two rungs follow each other on both
//! rails, the patch therefore goes on between them. If not, it ends at those events.

use std::collections::BTreeMap;

use super::cells::{Cells, Flank};
use crate::algebra::Real;
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::events::pencil::LEFT;
use crate::hull::space::input::exact_point::{Spot, collinear};
use crate::hull::space::input::spans::Joint;

const MOST_NEW_FEET: usize = 4000;

/// One side of a cell. It is travelled with its face on the left.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Leg {
    pub cell: usize,
    pub side: usize,
}

impl Leg {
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
    leg: Leg,
    at: Real,
    across: Across,
}

/// One side of a patch.
pub(crate) struct Rail {
    pub legs: Vec<Leg>,
    pub feet: Vec<Step>,
}

/// The foot of a rung, as a rail meets it.
pub(crate) struct Step {
    pub leg: Leg,
    pub at: Real,
    /// Whether the end of the leg comes before the next foot.
    pub is_last: bool,
}

pub(crate) enum Opposite {
    Apex(usize),
    /// It runs the other way, so its feet match those of the first rail in reverse.
    Rail(Rail),
}

pub(crate) struct Patch {
    pub rail: Rail,
    pub opposite: Opposite,
    /// Whether it is a ring, without a first or a last ruling.
    pub is_closed: bool,
}

struct Ladder<'a> {
    cells: &'a Cells,
    feet: Vec<Foot>,
    /// The feet of each leg, in the order of travel.
    on_leg: BTreeMap<Leg, Vec<usize>>,
}

pub(crate) fn patches(cells: &Cells, work: &Work) -> Result<Vec<Patch>> {
    let ladder = Ladder::new(cells, work)?;
    let count = ladder.feet.len();
    let steps = (0..count).map(|foot| ladder.step(foot, work)).collect::<Result<Vec<_>>>()?;
    let mut is_first = vec![true; count];
    steps.iter().flatten().for_each(|&next| is_first[next] = false);
    // A ring starts at the first foot of a leg.
    let starts = (0..count).filter(|&foot| is_first[foot]).chain(ladder.on_leg.values().map(|feet| feet[0]));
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
            if let Across::Foot(other) = ladder.feet[foot].across { Some(other) } else { None }
        };
        let others: Vec<usize> = chain.iter().rev().filter_map(across).collect();
        chain.iter().chain(&others).for_each(|&foot| is_used[foot] = true);
        let opposite = match ladder.feet[first].across {
            Across::Apex(corner) => Opposite::Apex(corner),
            Across::Foot(_) => Opposite::Rail(ladder.rail(&others, is_closed, work)?),
        };
        patches.push(Patch { rail: ladder.rail(&chain, is_closed, work)?, opposite, is_closed });
    }
    Ok(patches)
}

impl<'a> Ladder<'a> {
    fn new(cells: &'a Cells, work: &Work) -> Result<Self> {
        let mut ladder = Self { cells, feet: Vec::new(), on_leg: BTreeMap::new() };
        for (cell, side) in (0..2 * cells.all.len()).map(|n| (n / 2, n % 2)) {
            if let Some(flank) = cells.flank_of(cell, side) {
                ladder.add_rung(Leg { cell, side }, cells.all[cell].sample.clone().into(), flank, work)?;
            }
        }
        // Rungs close in on one turn until some lie between the two. New feet are looked at too.
        let (mut foot, most) = (0, ladder.feet.len() + MOST_NEW_FEET);
        while foot < ladder.feet.len() {
            if ladder.turns_twice(foot, work)? {
                let leg = ladder.feet[foot].leg;
                if ladder.feet.len() > most {
                    return Err(cells.failure(
                        leg.cell,
                        leg.finish(),
                        "both rails of a patch turn back",
                        work,
                    ));
                }
                let (at, flanks) = cells.read_towards(leg.cell, &ladder.feet[foot].at, leg.finish(), work)?;
                for (side, flank) in flanks.iter().enumerate() {
                    ladder.add_rung(Leg { side, ..leg }, at.clone(), flank, work)?;
                }
            }
            foot += 1;
        }
        Ok(ladder)
    }

    fn add_rung(&mut self, leg: Leg, at: Real, flank: &Flank, work: &Work) -> Result<()> {
        let (cells, id) = (self.cells, self.feet.len());
        match flank {
            Flank::Cone(corner) => {
                self.add(Foot { leg, at, across: Across::Apex(*corner) }, work)?;
            }
            Flank::Ruled { cell, side, at: far } => {
                if !matches!(cells.flank_of(*cell, *side), Some(Flank::Ruled { .. })) {
                    return Err(cells.failure(leg.cell, 0, "a ruling is not seen from its other end", work));
                }
                let other =
                    Foot { leg: Leg { cell: *cell, side: *side }, at: far.clone(), across: Across::Foot(id) };
                // The samples of two cells may find the same ruling.
                if self.add(Foot { leg, at, across: Across::Foot(id + 1) }, work)?
                    && !self.add(other, work)?
                {
                    return Err(cells.failure(leg.cell, 0, "two rulings end in one smooth point", work));
                }
            }
            Flank::Flat => {}
        }
        Ok(())
    }

    /// The point and the tangent at which the leg of a foot finishes.
    fn end(&self, foot: usize, work: &Work) -> Result<(Spot, Spot)> {
        let leg = self.feet[foot].leg;
        let cell = &self.cells.all[leg.cell];
        let tangent = self.cells.model.spans[cell.span].tangent(&cell.range[leg.finish()], work)?;
        Ok((self.cells.end_spot(leg.cell, leg.finish(), work)?, tangent))
    }

    fn turns(&self, from: usize, to: usize) -> bool {
        self.feet[from].leg.side != self.feet[to].leg.side
    }

    /// Whether both rails turn back before the next rung, but not at the ends of one ruling.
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
        let list = self.on_leg.entry(foot.leg).or_default();
        let mut place = 0;
        for &other in list.iter() {
            let order = self.feet[other].at.order(&foot.at, work)?;
            if order.is_eq() {
                return Ok(false);
            }
            place += usize::from(order.is_lt() == (foot.leg.side == LEFT));
        }
        list.insert(place, self.feet.len());
        self.feet.push(foot);
        Ok(true)
    }

    /// The next foot on the rail. Where the curve leaves the edge of the hull, the rail turns back
    /// along its other side.
    fn next(&self, foot: usize) -> Option<usize> {
        let leg = self.feet[foot].leg;
        if let Some(next) = self.on_leg[&leg].iter().skip_while(|&&other| other != foot).nth(1) {
            return Some(*next);
        }
        let Joint::Smooth(cell) = self.cells.all[leg.cell].ends[leg.finish()] else { return None };
        let next =
            if self.cells.flank_of(cell, leg.side).is_some() { Leg { cell, ..leg } } else { leg.reversed() };
        self.on_leg.get(&next).map(|feet| feet[0])
    }

    /// Whether the gap after a foot holds an event.
    fn is_last(&self, foot: usize) -> bool {
        self.on_leg[&self.feet[foot].leg].last() == Some(&foot)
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
                    !collinear([&point, &tangent, &self.cells.model.corners[apex].spot], work)?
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

    fn rail(&self, chain: &[usize], is_closed: bool, work: &Work) -> Result<Rail> {
        let (first, last) = (chain[0], chain[chain.len() - 1]);
        let is_whole = self.on_leg[&self.feet[first].leg][0] == first && self.is_last(last);
        if !is_closed && !is_whole {
            return Err(self.cells.failure(
                self.feet[last].leg.cell,
                0,
                "a patch ends where no event was found",
                work,
            ));
        }
        let mut rail = Rail { legs: Vec::new(), feet: Vec::new() };
        for &foot in chain {
            let Foot { leg, at, .. } = &self.feet[foot];
            if rail.legs.is_empty() || self.on_leg[leg][0] == foot && rail.legs[0] != *leg {
                rail.legs.push(*leg);
            }
            rail.feet.push(Step { leg: *leg, at: at.clone(), is_last: self.is_last(foot) });
        }
        Ok(rail)
    }
}
