//! Fills what the patches leave open with planar faces, by wrapping the vertices.
//!
//! Each extreme point of the hull is a corner or lies on an edge cell. So a planar face is the hull
//! of its vertices and its flat arcs.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use super::cells::{CurveCells, IncidentFace};
use super::ruled::OrientedArc;
use super::shell::{Shell, ShellFace, Surface};
use super::strips::Strip;
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::space::bounds::disc::{Disc, Triple, cross, dot, minus};
use crate::hull::space::input::exact_point::{ExactPoint, collinear, is_between, lexicographic, orientation};
use crate::hull::space::input::spans::{Bend, Junction};

fn stuck() -> crate::Error {
    error!(Uncertified, "the hull could not be proved: a planar face does not close")
}

pub(super) fn add_faces(
    shell: &mut Shell,
    cells: &CurveCells,
    strips: &mut Vec<Strip>,
    work: &Work,
) -> Result<()> {
    let hints = coplanar_neighbours(shell, cells, work)?;
    let mut flat: BTreeMap<usize, Vec<OrientedArc>> = BTreeMap::new();
    for oriented_arc in (0..2 * cells.all.len()).map(|n| OrientedArc { cell: n / 2, side: n % 2 }) {
        if let (Some(IncidentFace::Flat), Bend::Flat(plane)) = (
            cells.incident_face_of(oriented_arc.cell, oriented_arc.side),
            cells.input.spans[cells.all[oriented_arc.cell].span].bend,
        ) {
            flat.entry(plane).or_default().push(oriented_arc);
        }
    }
    for (plane, oriented_arcs) in flat {
        let (face, cone_point) = (shell.faces.len(), shell.cone_points.len());
        strips.extend(
            oriented_arcs.iter().map(|&oriented_arc| Strip::cone(face, oriented_arc, cone_point, cells)),
        );
        add_flat_face(shell, cells, plane, &oriented_arcs, work)?;
    }
    if shell.faces.is_empty() {
        let edge = first_edge(shell, work)?;
        add_polygon(shell, edge, &[], work)?;
    }
    let mut id = 0;
    while let Some(edge) = shell.half_edges.get(id) {
        let [to, from] = edge.ends;
        if edge.oriented_arcs.is_empty() && !shell.segments.contains_key(&[from, to]) {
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
fn coplanar_neighbours(
    shell: &Shell,
    cells: &CurveCells,
    work: &Work,
) -> Result<BTreeMap<usize, Vec<usize>>> {
    let (mut after, mut before) = (Vec::new(), BTreeMap::new());
    for ring in shell.faces.iter().flat_map(|face| &face.loops) {
        for (&first, &second) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            match (
                shell.half_edges[first].oriented_arcs.last(),
                shell.half_edges[second].oriented_arcs.first(),
            ) {
                (Some(&oriented_arc), None) => after.push((oriented_arc, second)),
                (None, Some(&oriented_arc)) => drop(before.insert(oriented_arc, first)),
                _ => {}
            }
        }
    }
    let mut pairs: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (oriented_arc, leaving) in after {
        let cell = &cells.all[oriented_arc.cell];
        let Junction::Smooth(next) = cell.ends[oriented_arc.finish()] else { continue };
        let Some(&arriving) = before.get(&OrientedArc { cell: next, ..oriented_arc }) else { continue };
        let tangent =
            cells.input.spans[cell.span].tangent(&cell.range[oriented_arc.finish()], work)?.triple();
        let is_transversal = |id: usize| {
            let [from, to] = shell.half_edges[id].ends.map(|vertex| shell.cone_points[vertex]);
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
/// second point may be a direction. `known` vertices lie in that plane.
fn pivot(shell: &Shell, from: usize, to: &ExactPoint, known: &[usize], work: &Work) -> Result<Vec<usize>> {
    work.check()?;
    let (point, cone_points) =
        (|id: usize| &shell.vertices[id].point, &shell.cone_points[..shell.vertices.len()]);
    let axis = if to.rough[3].contains(0.0) { to.triple() } else { minus(to.triple(), cone_points[from]) };
    let normal = |id: usize| cross(axis, minus(cone_points[id], cone_points[from]));
    let height = |normal: Triple, id: usize| dot(normal, minus(cone_points[id], cone_points[from])).range();
    let is_off_axis = |&id: &usize| normal(id).iter().any(|x| x.least() > 0.0);
    let settled = known.iter().copied().find(is_off_axis);
    let clear = settled.or_else(|| (0..cone_points.len()).find(is_off_axis));
    let mut best = clear.map_or_else(|| off_line(shell, [point(from), to], work), Ok)?;
    // Ties with a vertex that loses in the end are not worth settling.
    let mut plane = normal(best);
    for id in 0..cone_points.len() {
        if height(plane, id).lo > 0.0 {
            (best, plane) = (id, normal(id));
        }
    }
    'turning: loop {
        let (mut coplanar, plane) = (vec![from, best], normal(best));
        let is_settled = known.contains(&best);
        for id in (0..cone_points.len()).filter(|&id| id != from && id != best) {
            if work.uses_filters() && height(plane, id).hi < 0.0 {
                continue;
            }
            let is_known = std::ptr::eq(point(id), to) || is_settled && known.contains(&id);
            match if is_known {
                Ordering::Equal
            } else {
                orientation([point(from), to, point(best), point(id)], work)?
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

/// A vertex off the line through two points, which may be too near each other for doubles.
fn off_line(shell: &Shell, [from, to]: [&ExactPoint; 2], work: &Work) -> Result<usize> {
    for (id, vertex) in shell.vertices.iter().enumerate() {
        if !collinear([from, to, &vertex.point], work)? {
            return Ok(id);
        }
    }
    Err(stuck())
}

/// The extreme vertex of a face that follows another.
fn following(shell: &Shell, from: usize, coplanar: &[usize], work: &Work) -> Result<usize> {
    let (point, centre) = (|id: usize| &shell.vertices[id].point, ExactPoint::centre());
    let mut others = coplanar.iter().copied().filter(|&id| id != from);
    let first = others.next().ok_or_else(stuck)?;
    others.try_fold(first, |best, id| {
        let is_better = match orientation([point(from), point(best), point(id), &centre], work)? {
            Ordering::Equal => is_between([point(from), point(best), point(id)], work)?,
            order => order.is_gt(),
        };
        Ok(if is_better { id } else { best })
    })
}

/// An extreme one of some vertices.
fn least(shell: &Shell, mut ids: impl Iterator<Item = usize>, work: &Work) -> Result<usize> {
    let (first, point) = (ids.next().ok_or_else(stuck)?, |id: usize| &shell.vertices[id].point);
    ids.try_fold(first, |best, id| {
        Ok(if lexicographic(point(id), point(best), work)?.is_lt() { id } else { best })
    })
}

/// An edge of a hull that has only corners.
fn first_edge(shell: &Shell, work: &Work) -> Result<[usize; 2]> {
    let from = least(shell, 0..shell.vertices.len(), work)?;
    let coplanar = pivot(shell, from, &ExactPoint::fixed([0, 0, 1, 0]), &[], work)?;
    Ok([from, following(shell, from, &coplanar, work)?])
}

fn middle(points: &[Triple]) -> Triple {
    let share = Disc::exact(points.len() as f64).recip();
    [0, 1, 2].map(|k| points.iter().fold(Disc::default(), |sum, point| sum + point[k] * share))
}

/// The face on the left of a segment.
fn add_polygon(shell: &mut Shell, [from, to]: [usize; 2], known: &[usize], work: &Work) -> Result<()> {
    let coplanar = pivot(shell, from, &shell.vertices[to].point, known, work)?;
    // The farthest vertices along some axis include an extreme one, and a tie costs algebra.
    let is_alone = |&id: &usize| {
        let is_below = |k: usize, other: usize| {
            other == id || shell.cone_points[id][k].range().hi < shell.cone_points[other][k].range().lo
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
    let mut cone_point = corners[0];
    if ring.len() > corners.len() {
        cone_point = shell.cone_points.len();
        shell.cone_points.push(middle(&corners.iter().map(|&id| shell.cone_points[id]).collect::<Vec<_>>()));
    }
    shell.faces.push(ShellFace { surface: Surface::Planar(cone_point), loops: vec![ring] });
    Ok(())
}

/// The face that the given flat oriented arcs bound. Its cone point is the next one.
fn add_flat_face(
    shell: &mut Shell,
    cells: &CurveCells,
    plane: usize,
    oriented_arcs: &[OrientedArc],
    work: &Work,
) -> Result<()> {
    let mut coplanar = Vec::new();
    for (id, vertex) in shell.vertices.iter().enumerate() {
        if vertex.point.lies_in(&cells.input.planes[plane], work)? {
            coplanar.push(id);
        }
    }
    let mut starts: BTreeMap<usize, OrientedArc> = oriented_arcs
        .iter()
        .filter_map(|&oriented_arc| Some((shell.start_of(oriented_arc)?, oriented_arc)))
        .collect();
    let first = *starts.keys().next().ok_or_else(stuck)?;
    let (mut at, mut ring, mut points, mut used) = (first, Vec::new(), Vec::new(), 0);
    while ring.is_empty() || at != first {
        points.push(shell.cone_points[at]);
        let Some(mut oriented_arc) = starts.remove(&at) else {
            let next = following(shell, at, &coplanar, work)?;
            shell.add_segment([at, next], &mut ring, work)?;
            at = next;
            continue;
        };
        let (cell, mut run) = (&cells.all[oriented_arc.cell], vec![oriented_arc]);
        points.push(cells.input.spans[cell.span].point(&cell.sample.clone().into(), work)?.triple());
        while let (None, Junction::Smooth(cell)) =
            (shell.finish_of(oriented_arc), cells.all[oriented_arc.cell].ends[oriented_arc.finish()])
        {
            oriented_arc.cell = cell;
            run.push(oriented_arc);
        }
        used += run.len();
        at = shell.add_arcs(&run, &mut ring)?[1];
    }
    (used == oriented_arcs.len()).then_some(()).ok_or_else(stuck)?;
    shell.faces.push(ShellFace { surface: Surface::Planar(shell.cone_points.len()), loops: vec![ring] });
    shell.cone_points.push(middle(&points));
    Ok(())
}
