//! Single points: constant pieces, and the real points of conjugate parameters.

use std::sync::Arc;

use super::Job;
use super::contacts::{Contacts, Site};
use crate::algebra::{Complex, Value};
use crate::arc::{Piece, Point};
use crate::collections::BoxTree;
use crate::context::Work;
use crate::error::Result;

#[derive(Clone)]
pub(crate) struct Spot {
    pub piece: u32,
    pub point: Point,
    /// The non-real parameter, unless the piece is constant.
    pub parameter: Option<Complex>,
    /// Where it lies on pieces that move.
    pub sites: Vec<Site>,
    /// Another spot at the same point; of all the spots there, one is its own twin.
    pub twin: usize,
}

impl Spot {
    pub fn of_piece(index: usize, piece: &Piece, work: &Work) -> Result<Self> {
        Ok(Self {
            piece: index as u32,
            point: piece.only_point(work)?,
            parameter: None,
            sites: Vec::new(),
            twin: 0,
        })
    }

    pub fn isolated(index: usize, piece: &Piece, parameter: &Complex, work: &Work) -> Result<Self> {
        let point =
            Point::on(Arc::clone(&piece.reduced(work)?.map) as _, Value::Complex(parameter.clone()), work)?;
        Ok(Self {
            piece: index as u32,
            point,
            parameter: Some(parameter.clone()),
            sites: Vec::new(),
            twin: 0,
        })
    }
}

/// Finds what each spot lies on. `pieces` is the tree of the pieces that move.
pub(crate) fn attach_spots(contacts: &mut Contacts, pieces: &BoxTree, job: &Job, work: &Work) -> Result<()> {
    let spots = &contacts.spots;
    if spots.is_empty() {
        return Ok(());
    }
    let twins = twins(spots, work)?;
    let sites = work.map(spots.len(), spots.len() as f64 * 20_000.0, |index| {
        let (point, mut near, mut sites) = (&spots[index].point, Vec::new(), Vec::new());
        if twins[index] == index {
            pieces.search(&point.bounds(), 0, &mut near);
        }
        let coordinates = if near.is_empty() { Vec::new() } else { point.exact(work)? };
        for other in near {
            let found = job.pieces[other].preimages(&coordinates, work)?;
            sites.extend(found.into_iter().map(|at| Site { piece: other as u32, at, is_proper: true }));
        }
        Ok(sites)
    })?;
    for ((spot, twin), sites) in contacts.spots.iter_mut().zip(twins).zip(sites) {
        contacts.exact.extend(sites.iter().map(|site| site.piece));
        (spot.twin, spot.sites) = (twin, sites);
    }
    Ok(())
}

/// [`Spot::twin`] for each spot.
fn twins(spots: &[Spot], work: &Work) -> Result<Vec<usize>> {
    // Many spans may collapse to one point. Sorting finds such repeats, which would make a search
    // by boxes quadratic; the boxes then find what rounding has kept apart.
    let bits = |index: usize| spots[index].point.doubles().map(f64::to_bits);
    let mut sorted: Vec<usize> = (0..spots.len()).collect();
    sorted.sort_by(|&a, &b| bits(a).cmp(bits(b)));
    let cost = spots.len() as f64 * 500.0;
    let repeats = work.map(spots.len() - 1, cost, |k| {
        spots[sorted[k]].point.coincides(&spots[sorted[k + 1]].point, work)
    })?;
    let mut repeated = vec![None; spots.len()];
    for (pair, is_repeat) in sorted.windows(2).zip(repeats) {
        repeated[pair[1]] = is_repeat.then_some(pair[0]);
    }
    let firsts = (0..spots.len()).filter(|&index| repeated[index].is_none());
    let others = BoxTree::new(firsts.map(|index| (spots[index].point.bounds(), index)), work)?;
    work.map(spots.len(), cost, |index| {
        if let Some(other) = repeated[index] {
            return Ok(other);
        }
        let (point, mut near) = (&spots[index].point, Vec::new());
        others.search(&point.bounds(), 0, &mut near);
        for &other in near.iter().take_while(|&&other| other < index) {
            if point.coincides(&spots[other].point, work)? {
                return Ok(other);
            }
        }
        Ok(index)
    })
}
