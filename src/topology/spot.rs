//! Single points: constant pieces, and the real points of conjugate parameters.

use std::sync::Arc;

use super::Job;
use super::contacts::{Contacts, Site};
use crate::algebra::{Complex, Value};
use crate::context::Work;
use crate::error::Result;
use crate::filter::BoxTree;
use crate::piece::{Piece, Point};

pub(super) struct Spot {
    pub piece: u32,
    pub point: Point,
    /// The non-real parameter, unless the piece is constant.
    pub parameter: Option<Complex>,
    /// Where it lies on pieces that move.
    pub sites: Vec<Site>,
    /// The first spot at the same point, which may be this one.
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
pub(super) fn attach_spots(contacts: &mut Contacts, pieces: &BoxTree, job: &Job, work: &Work) -> Result<()> {
    let spots = &contacts.spots;
    if spots.is_empty() {
        return Ok(());
    }
    let others = BoxTree::new(spots.iter().map(|spot| spot.point.bounds()).zip(0..), work)?;
    let twins = work.map(spots.len(), spots.len() as f64 * 500.0, |index| {
        let (point, mut near) = (&spots[index].point, Vec::new());
        others.search(&point.bounds(), 0, &mut near);
        for &other in near.iter().take_while(|&&other| other < index) {
            if point.coincides(&spots[other].point, work)? {
                return Ok(other);
            }
        }
        Ok(index)
    })?;
    let sites = work.map(spots.len(), spots.len() as f64 * 20_000.0, |index| {
        let (point, mut near, mut sites) = (&spots[index].point, Vec::new(), Vec::new());
        if twins[index] == index {
            pieces.search(&point.bounds(), 0, &mut near);
        }
        let coordinates = if near.is_empty() { Vec::new() } else { point.exact(work)? };
        for other in near {
            let found = job.pieces[other].reduced(work)?.preimages(&coordinates, work)?;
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
