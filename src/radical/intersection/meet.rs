//! Where an arc meets itself or another.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use super::filter;
use super::matching::real_places_meet;
use super::meeting::Meeting;
use crate::context::Work;
use crate::error::Result;
use crate::radical::features::Candidates;
use crate::radical::{Extent, Joint, RadicalMap, SheetArc};

/// Keeps the eliminations between maps, which all their arcs share. It must not outlive the maps.
#[derive(Default)]
pub(crate) struct Meetings(Mutex<HashMap<[usize; 2], Arc<Candidates>>>);

impl Meetings {
    /// The same arc twice gives its self-intersections. `joints` are ends, by their sides, that
    /// are known to be one point.
    pub fn of(&self, arcs: [&SheetArc; 2], joints: &[Joint], work: &Work) -> Result<Meeting> {
        let [a, b] = arcs;
        let is_one_map = Arc::ptr_eq(&a.map, &b.map);
        for own in 0..2 {
            if let Some(level) = &arcs[own].map.level {
                return if std::ptr::eq(a, b) {
                    Ok(Meeting::default())
                } else {
                    level.meet(own, arcs[1 - own], work)
                };
            }
        }
        // A whole map has solved its equations already, for its isolated points.
        if work.uses_filters()
            && !(is_one_map && a.map.extent == Extent::Whole)
            && let Some(meeting) = filter::meet(arcs, joints, work)?
        {
            return Ok(meeting);
        }
        let mut meeting = Meeting { used_algebra: true, ..Meeting::default() };
        let (is_one_arc, between) = (std::ptr::eq(a, b), self.between(&a.map, &b.map, work)?);
        let candidates = between.as_deref().map_or_else(|| a.map.candidates(work), Ok)?;
        for [t, u] in &candidates.real {
            let orders = if is_one_map && !is_one_arc { &[[t, u], [u, t]][..] } else { &[[t, u]] };
            for &[t, u] in orders.iter().filter(|[t, u]| a.may_hold(t) && b.may_hold(u)) {
                let Some(on_a) = a.admit(t, work)? else { continue };
                let Some(on_b) = b.admit(u, work)? else { continue };
                let [t, u] = [on_a.finite().unwrap_or(t), on_b.finite().unwrap_or(u)];
                if real_places_meet([(&a.map, a.sheet, t), (&b.map, b.sheet, u)], &candidates.known, work)? {
                    meeting.pairs.push([on_a, on_b]);
                }
            }
        }
        if is_one_map && !is_one_arc {
            meeting.add_equal_parameters(arcs, work)?;
        }
        meeting.may_overlap |= candidates.is_degenerate && !is_one_arc && (!is_one_map || a.map.is_straight);
        meeting.add_ends(arcs, candidates.is_degenerate, work)?;
        Ok(meeting)
    }

    fn between(
        &self,
        a: &Arc<RadicalMap>,
        b: &Arc<RadicalMap>,
        work: &Work,
    ) -> Result<Option<Arc<Candidates>>> {
        if Arc::ptr_eq(a, b) {
            return Ok(None);
        }
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let key = [a, b].map(|map| Arc::as_ptr(map) as usize);
        if let Some(candidates) = known().get(&key) {
            return Ok(Some(Arc::clone(candidates)));
        }
        let candidates = Arc::new(Candidates::between([a, b], work)?);
        Ok(Some(Arc::clone(known().entry(key).or_insert(candidates))))
    }
}

impl Meeting {
    /// For two arcs of one radical map.
    fn add_equal_parameters(&mut self, [a, b]: [&SheetArc; 2], work: &Work) -> Result<()> {
        let mut shared = Vec::new();
        if a.sheet == b.sheet {
            let orders = [a.range[1].order(&b.range[0], work)?, b.range[1].order(&a.range[0], work)?];
            self.may_overlap = orders == [Ordering::Greater; 2];
            shared.extend((0..2).filter(|&k| orders[k].is_eq()).filter_map(|k| a.range[1 - k].finite()));
        } else {
            let ramified = a.map.specials(work)?.iter().filter(|special| special.is_ramified);
            shared.extend(ramified.map(|special| &special.t).chain(a.map.pinches(work)?));
        }
        for t in shared.into_iter().filter(|t| a.may_hold(t) && b.may_hold(t)) {
            if let Some((on_a, on_b)) = a.admit(t, work)?.zip(b.admit(t, work)?)
                && a.point(&on_a, work)?.is_some()
            {
                self.pairs.push([on_a, on_b]);
            }
        }
        Ok(())
    }

    /// The meetings at infinite ends, or at all ends.
    fn add_ends(&mut self, arcs: [&SheetArc; 2], all: bool, work: &Work) -> Result<()> {
        let is_one_arc = std::ptr::eq(arcs[0], arcs[1]);
        for own in 0..if is_one_arc { 1 } else { 2 } {
            let critical_points = &arcs[own].monotone_parts(work)?.critical_points;
            for end in [&critical_points[0], &critical_points[critical_points.len() - 1]] {
                let Some(point) = end.point.as_ref().filter(|_| all || end.at.finite().is_none()) else {
                    continue;
                };
                for at in arcs[1 - own].preimages(point, work)? {
                    if !(is_one_arc && at.is_same_object(&end.at)) {
                        self.pairs.push(if own == 0 { [end.at.clone(), at] } else { [at, end.at.clone()] });
                    }
                }
            }
        }
        Ok(())
    }
}
