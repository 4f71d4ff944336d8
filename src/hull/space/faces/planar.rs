//! Fills what the patches leave open with planar faces, by wrapping the vertices.
//!
//! Each extreme point of the hull is a corner or lies on an edge cell. So a planar face is the hull
//! of its vertices and its flat arcs.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use super::cells::{Cells, Flank};
use super::ruled::Leg;
use super::shell::{Face, Shell, Surface};
use super::strips::Strip;
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::space::bounds::disc::{Disc, Triple, cross, dot, minus};
use crate::hull::space::input::exact_point::{Spot, collinear, is_between, lexicographic, orientation};
use crate::hull::space::input::spans::{Bend, Joint};

fn stuck() -> crate::Error {
    error!(Uncertified, "the hull could not be proved: a planar face does not close")
}

pub(super) fn add_faces(
    shell: &mut Shell,
    cells: &Cells,
    strips: &mut Vec<Strip>,
    work: &Work,
) -> Result<()> {
    let hints = coplanar_neighbours(shell, cells, work)?;
    let mut flat: BTreeMap<usize, Vec<Leg>> = BTreeMap::new();
    for leg in (0..2 * cells.all.len()).map(|n| Leg { cell: n / 2, side: n % 2 }) {
        if let (Some(Flank::Flat), Bend::Flat(plane)) =
            (cells.flank_of(leg.cell, leg.side), cells.model.spans[cells.all[leg.cell].span].bend)
        {
            flat.entry(plane).or_default().push(leg);
        }
    }
    for (plane, legs) in flat {
        let (face, hub) = (shell.faces.len(), shell.hubs.len());
        strips.extend(legs.iter().map(|&leg| Strip::cone(face, leg, hub, cells)));
        add_flat_face(shell, cells, plane, &legs, work)?;
    }
    if shell.faces.is_empty() {
        let edge = first_edge(shell, work)?;
        add_polygon(shell, edge, &[], work)?;
    }
    let mut id = 0;
    while let Some(edge) = shell.half_edges.get(id) {
        let [to, from] = edge.ends;
        if edge.legs.is_empty() && !shell.segments.contains_key(&[from, to]) {
            let mut known = BTreeSet::from([id]);
            let mut pending = vec![id];
            while let Some(id) = pending.pop() {
                pending.extend(hints.get(&id).into_iter().flatten().filter(|&&other| known.insert(other)));
            }
            let known: Vec<usize> = known.into_iter().flat_map(|id| shell.half_edges[id].ends).collect();
            add_polygon(shell, [from, to], &known, work)?;
        }
        id += 1;
    }
    Ok(())
}

/// Pairs of last rulings that leave one smooth point to one side. Only one plane supports there on
/// that side, so a planar face beside one holds the other. That spares the algebra for faces with
/// four or more tangent points.
fn coplanar_neighbours(shell: &Shell, cells: &Cells, work: &Work) -> Result<BTreeMap<usize, Vec<usize>>> {
    let (mut after, mut before) = (Vec::new(), BTreeMap::new());
    for ring in shell.faces.iter().flat_map(|face| &face.loops) {
        for (&first, &second) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            match (shell.half_edges[first].legs.last(), shell.half_edges[second].legs.first()) {
                (Some(&leg), None) => after.push((leg, second)),
                (None, Some(&leg)) => drop(before.insert(leg, first)),
                _ => {}
            }
        }
    }
    let mut pairs: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (leg, leaving) in after {
        let cell = &cells.all[leg.cell];
        let Joint::Smooth(next) = cell.ends[leg.finish()] else { continue };
        let Some(&arriving) = before.get(&Leg { cell: next, ..leg }) else { continue };
        let tangent = cells.model.spans[cell.span].tangent(&cell.range[leg.finish()], work)?.triple();
        let is_transversal = |id: usize| {
            let [from, to] = shell.half_edges[id].ends.map(|vertex| shell.hubs[vertex]);
            cross(tangent, minus(to, from)).iter().any(|x| x.least() > 0.0)
        };
        if is_transversal(leaving) && is_transversal(arriving) {
            pairs.entry(leaving).or_default().push(arriving);
            pairs.entry(arriving).or_default().push(leaving);
        }
    }
    Ok(pairs)
}

/// The vertices in the plane that is met first when one turns about a line on the boundary. The
/// second spot may be a direction. `known` vertices lie in that plane.
fn pivot(shell: &Shell, from: usize, to: &Spot, known: &[usize], work: &Work) -> Result<Vec<usize>> {
    work.check()?;
    let (spot, hubs) = (|id: usize| &shell.vertices[id].spot, &shell.hubs[..shell.vertices.len()]);
    let axis = if to.rough[3].contains(0.0) { to.triple() } else { minus(to.triple(), hubs[from]) };
    let normal = |id: usize| cross(axis, minus(hubs[id], hubs[from]));
    let height = |normal: Triple, id: usize| dot(normal, minus(hubs[id], hubs[from])).range();
    let is_off_axis = |&id: &usize| normal(id).iter().any(|x| x.least() > 0.0);
    let settled = known.iter().copied().find(is_off_axis);
    let clear = settled.or_else(|| (0..hubs.len()).find(is_off_axis));
    let mut best = clear.map_or_else(|| off_line(shell, [spot(from), to], work), Ok)?;
    // Ties with a vertex that loses in the end are not worth settling.
    let mut plane = normal(best);
    for id in 0..hubs.len() {
        if height(plane, id).lo > 0.0 {
            (best, plane) = (id, normal(id));
        }
    }
    'turning: loop {
        let (mut coplanar, plane) = (vec![from, best], normal(best));
        let is_settled = known.contains(&best);
        for id in (0..hubs.len()).filter(|&id| id != from && id != best) {
            if work.uses_filters() && height(plane, id).hi < 0.0 {
                continue;
            }
            let is_known = std::ptr::eq(spot(id), to) || is_settled && known.contains(&id);
            match if is_known {
                Ordering::Equal
            } else {
                orientation([spot(from), to, spot(best), spot(id)], work)?
            } {
                Ordering::Less => {}
                Ordering::Equal => coplanar.push(id),
                Ordering::Greater => {
                    best = id;
                    continue 'turning;
                }
            }
        }
        return Ok(coplanar);
    }
}

/// A vertex off the line through two spots, which may be too near each other for doubles.
fn off_line(shell: &Shell, [from, to]: [&Spot; 2], work: &Work) -> Result<usize> {
    for (id, vertex) in shell.vertices.iter().enumerate() {
        if !collinear([from, to, &vertex.spot], work)? {
            return Ok(id);
        }
    }
    Err(stuck())
}

/// The extreme vertex of a face that follows another.
fn following(shell: &Shell, from: usize, coplanar: &[usize], work: &Work) -> Result<usize> {
    let (spot, centre) = (|id: usize| &shell.vertices[id].spot, Spot::centre());
    let mut others = coplanar.iter().copied().filter(|&id| id != from);
    let first = others.next().ok_or_else(stuck)?;
    others.try_fold(first, |best, id| {
        let is_better = match orientation([spot(from), spot(best), spot(id), &centre], work)? {
            Ordering::Equal => is_between([spot(from), spot(best), spot(id)], work)?,
            order => order.is_gt(),
        };
        Ok(if is_better { id } else { best })
    })
}

/// An extreme one of some vertices.
fn least(shell: &Shell, mut ids: impl Iterator<Item = usize>, work: &Work) -> Result<usize> {
    let (first, spot) = (ids.next().ok_or_else(stuck)?, |id: usize| &shell.vertices[id].spot);
    ids.try_fold(first, |best, id| {
        Ok(if lexicographic(spot(id), spot(best), work)?.is_lt() { id } else { best })
    })
}

/// An edge of a hull that has only corners.
fn first_edge(shell: &Shell, work: &Work) -> Result<[usize; 2]> {
    let from = least(shell, 0..shell.vertices.len(), work)?;
    let coplanar = pivot(shell, from, &Spot::fixed([0, 0, 1, 0]), &[], work)?;
    Ok([from, following(shell, from, &coplanar, work)?])
}

fn middle(points: &[Triple]) -> Triple {
    let share = Disc::exact(points.len() as f64).recip();
    [0, 1, 2].map(|k| points.iter().fold(Disc::default(), |sum, point| sum + point[k] * share))
}

/// The face on the left of a segment.
fn add_polygon(shell: &mut Shell, [from, to]: [usize; 2], known: &[usize], work: &Work) -> Result<()> {
    let coplanar = pivot(shell, from, &shell.vertices[to].spot, known, work)?;
    // The farthest vertices along some axis include an extreme one, and a tie costs algebra.
    let is_alone = |&id: &usize| {
        let is_below = |k: usize, other: usize| {
            other == id || shell.hubs[id][k].range().hi < shell.hubs[other][k].range().lo
        };
        coplanar.len() == 3 || (0..3).any(|k| coplanar.iter().all(|&other| is_below(k, other)))
    };
    let mut corners = vec![
        coplanar
            .iter()
            .copied()
            .find(is_alone)
            .map_or_else(|| least(shell, coplanar.iter().copied(), work), Ok)?,
    ];
    let mut ring = Vec::new();
    loop {
        let last = corners[corners.len() - 1];
        let next = following(shell, last, &coplanar, work)?;
        shell.add_segment([last, next], &mut ring, work)?;
        if next == corners[0] {
            break;
        }
        corners.push(next);
    }
    shell.segments.get(&[from, to]).ok_or_else(stuck)?;
    let mut hub = corners[0];
    if ring.len() > corners.len() {
        hub = shell.hubs.len();
        shell.hubs.push(middle(&corners.iter().map(|&id| shell.hubs[id]).collect::<Vec<_>>()));
    }
    shell.faces.push(Face { surface: Surface::Planar(hub), loops: vec![ring] });
    Ok(())
}

/// The face that the given flat legs bound. Its hub is the next one.
fn add_flat_face(shell: &mut Shell, cells: &Cells, plane: usize, legs: &[Leg], work: &Work) -> Result<()> {
    let mut coplanar = Vec::new();
    for (id, vertex) in shell.vertices.iter().enumerate() {
        if vertex.spot.lies_in(&cells.model.planes[plane], work)? {
            coplanar.push(id);
        }
    }
    let mut starts: BTreeMap<usize, Leg> =
        legs.iter().filter_map(|&leg| Some((shell.start_of(leg)?, leg))).collect();
    let first = *starts.keys().next().ok_or_else(stuck)?;
    let (mut at, mut ring, mut points, mut used) = (first, Vec::new(), Vec::new(), 0);
    while ring.is_empty() || at != first {
        points.push(shell.hubs[at]);
        let Some(mut leg) = starts.remove(&at) else {
            let next = following(shell, at, &coplanar, work)?;
            shell.add_segment([at, next], &mut ring, work)?;
            at = next;
            continue;
        };
        let (cell, mut run) = (&cells.all[leg.cell], vec![leg]);
        points.push(cells.model.spans[cell.span].spot(&cell.sample.clone().into(), work)?.triple());
        while let (None, Joint::Smooth(cell)) = (shell.finish_of(leg), cells.all[leg.cell].ends[leg.finish()])
        {
            leg.cell = cell;
            run.push(leg);
        }
        used += run.len();
        at = shell.add_arcs(&run, &mut ring)?[1];
    }
    (used == legs.len()).then_some(()).ok_or_else(stuck)?;
    shell.faces.push(Face { surface: Surface::Planar(shell.hubs.len()), loops: vec![ring] });
    shell.hubs.push(middle(&points));
    Ok(())
}
