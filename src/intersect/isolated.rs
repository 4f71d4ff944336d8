//! Single points: constant arcs, and the real points of conjugate parameters.

use std::sync::Arc;

use super::Job;
use super::contacts::{Contacts, CurveLocation, IsolatedPoint};
use crate::algebra::{Complex, Value};
use crate::arc::{InputArc, Point};
use crate::collections::BoxTree;
use crate::context::Work;
use crate::error::Result;

impl IsolatedPoint {
    pub fn of_arc(index: usize, arc: &InputArc, work: &Work) -> Result<Self> {
        Ok(Self {
            arc: index as u32,
            point: arc.only_point(work)?,
            parameter: None,
            locations: Vec::new(),
            twin: 0,
        })
    }

    pub fn isolated(index: usize, arc: &InputArc, parameter: &Complex, work: &Work) -> Result<Self> {
        let point =
            Point::on(Arc::clone(&arc.reduced(work)?.map) as _, Value::Complex(parameter.clone()), work)?;
        Ok(Self {
            arc: index as u32,
            point,
            parameter: Some(parameter.clone()),
            locations: Vec::new(),
            twin: 0,
        })
    }
}

/// Finds what each isolated point lies on. `arcs` is the tree of the arcs that move.
pub(crate) fn attach_isolated_points(
    contacts: &mut Contacts,
    arcs: &BoxTree,
    job: &Job,
    work: &Work,
) -> Result<()> {
    let isolated_points = &contacts.isolated_points;
    if isolated_points.is_empty() {
        return Ok(());
    }
    let twins = twins(isolated_points, work)?;
    let locations = work.map(isolated_points.len(), isolated_points.len() as f64 * 20_000.0, |index| {
        let (point, mut near, mut locations) = (&isolated_points[index].point, Vec::new(), Vec::new());
        if twins[index] == index {
            arcs.search(&point.bounds(), 0, &mut near);
        }
        let coordinates = if near.is_empty() { Vec::new() } else { point.exact(work)? };
        for other in near {
            let found = job.arcs[other].preimages(&coordinates, work)?;
            locations.extend(found.into_iter().map(|at| CurveLocation {
                arc: other as u32,
                at,
                is_proper: true,
            }));
        }
        Ok(locations)
    })?;
    for ((isolated, twin), locations) in contacts.isolated_points.iter_mut().zip(twins).zip(locations) {
        contacts.exact.extend(locations.iter().map(|location| location.arc));
        (isolated.twin, isolated.locations) = (twin, locations);
    }
    Ok(())
}

/// [`IsolatedPoint::twin`] for each isolated point.
fn twins(isolated_points: &[IsolatedPoint], work: &Work) -> Result<Vec<usize>> {
    // Many spans may collapse to one point. Sorting finds such repeats, which would make a search
    // by boxes quadratic; the boxes then find what rounding has kept apart.
    let bits = |index: usize| isolated_points[index].point.doubles().map(f64::to_bits);
    let mut sorted: Vec<usize> = (0..isolated_points.len()).collect();
    sorted.sort_by(|&a, &b| bits(a).cmp(bits(b)));
    let cost = isolated_points.len() as f64 * 500.0;
    let repeats = work.map(isolated_points.len() - 1, cost, |k| {
        isolated_points[sorted[k]].point.coincides(&isolated_points[sorted[k + 1]].point, work)
    })?;
    let mut repeated = vec![None; isolated_points.len()];
    for (pair, is_repeat) in sorted.windows(2).zip(repeats) {
        repeated[pair[1]] = is_repeat.then_some(pair[0]);
    }
    let firsts = (0..isolated_points.len()).filter(|&index| repeated[index].is_none());
    let others = BoxTree::new(firsts.map(|index| (isolated_points[index].point.bounds(), index)), work)?;
    work.map(isolated_points.len(), cost, |index| {
        if let Some(other) = repeated[index] {
            return Ok(other);
        }
        let (point, mut near) = (&isolated_points[index].point, Vec::new());
        others.search(&point.bounds(), 0, &mut near);
        for &other in near.iter().take_while(|&&other| other < index) {
            if point.coincides(&isolated_points[other].point, work)? {
                return Ok(other);
            }
        }
        Ok(index)
    })
}
