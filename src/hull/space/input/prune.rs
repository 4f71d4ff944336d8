//! Drops the spans that lie well inside the hull.
//!
//! A point that is strictly behind all triangles of a closed surface is inside the hull of their
//! corners. The surface need not be convex, so rounding cannot spoil its construction.

use std::collections::BTreeMap;

use crate::arc::InputArc;
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::bounds::disc::{Disc, Triple, cross, dot, minus};

/// Fewer spans than this are not worth a polyhedron.
const FEW: usize = 6;

/// The most corners and triangles of the polyhedron.
const MOST_CORNERS: usize = 400;
const MOST_TRIANGLES: usize = 4 * MOST_CORNERS;

struct Triangle {
    corners: [usize; 3],
    base: Triple,
    normal: Triple,
}

impl Triangle {
    fn new(corners: [usize; 3], points: &[Triple]) -> Self {
        let [a, b, c] = corners.map(|id| points[id]);
        Self { corners, base: a, normal: cross(minus(b, a), minus(c, a)) }
    }

    /// Roughly.
    fn height(&self, point: &Triple) -> f64 {
        (0..3).map(|k| self.normal[k].centre * (point[k].centre - self.base[k].centre)).sum()
    }

    fn hides(&self, point: Triple) -> bool {
        dot(self.normal, minus(point, self.base)).range().hi < 0.0
    }
}

/// The arcs that may reach the boundary.
pub(crate) fn outer_arcs<'a>(arcs: &'a [InputArc], work: &Work) -> Result<Vec<&'a InputArc>> {
    let mut points: Vec<Triple> = Vec::new();
    for bezier in arcs.iter().filter_map(|arc| arc.bezier.as_ref()).filter(|_| arcs.len() >= FEW) {
        work.check()?;
        points.extend([0.125, 0.5, 0.875].map(|t| bezier.point(t, 0.0).map(|(_, range)| Disc::from(range))));
    }
    let surface = polyhedron(&points, work)?;
    let is_inside =
        |point: Triple| !surface.is_empty() && surface.iter().all(|triangle| triangle.hides(point));
    let matters = work.map(arcs.len(), 30.0 * (arcs.len() * surface.len()) as f64, |index| {
        let bezier = arcs[index].bezier.as_ref();
        Ok(bezier.is_none_or(|bezier| !bezier.corners().all(|corner| is_inside(corner.0.map(Disc::from)))))
    })?;
    Ok(arcs.iter().zip(matters).filter_map(|(arc, matters)| matters.then_some(arc)).collect())
}

/// The first rounds of Quickhull. Each triangle keeps the points that lie before it.
fn polyhedron(points: &[Triple], work: &Work) -> Result<Vec<Triangle>> {
    let best = |score: &dyn Fn(&Triple) -> f64| {
        (0..points.len()).max_by(|&a, &b| score(&points[a]).total_cmp(&score(&points[b])))
    };
    let size = |vector: Triple| vector.iter().map(|x| x.centre.abs()).sum();
    let Some(a) = best(&|point| size(minus(*point, points[0]))) else { return Ok(Vec::new()) };
    let b = best(&|point| size(minus(*point, points[a]))).unwrap_or(a);
    let c = best(&|point| size(cross(minus(points[b], points[a]), minus(*point, points[a])))).unwrap_or(a);
    let mut surface: Vec<(Triangle, Vec<usize>)> = Vec::new();
    let (mut new, mut loose) = (vec![[a, b, c], [a, c, b]], (0..points.len()).collect::<Vec<_>>());
    for round in 0.. {
        for triangle in new.into_iter().map(|corners| Triangle::new(corners, points)) {
            work.check()?;
            let is_before =
                |id: &mut usize| !triangle.corners.contains(id) && triangle.height(&points[*id]) > 0.0;
            let before = loose.extract_if(.., is_before).collect();
            surface.push((triangle, before));
        }
        let highest = surface.iter().max_by_key(|(_, before)| before.len()).and_then(|(triangle, before)| {
            before
                .iter()
                .max_by(|&&a, &&b| triangle.height(&points[a]).total_cmp(&triangle.height(&points[b])))
        });
        let Some(&tip) = highest.filter(|_| round < MOST_CORNERS && surface.len() < MOST_TRIANGLES) else {
            break;
        };
        // The cone over the boundary of the removed triangles closes the surface again.
        let mut rim: BTreeMap<[usize; 2], isize> = BTreeMap::new();
        loose.clear();
        for (triangle, before) in surface.extract_if(.., |(triangle, _)| triangle.height(&points[tip]) > 0.0)
        {
            let [a, b, c] = triangle.corners;
            for [from, to] in [[a, b], [b, c], [c, a]] {
                *rim.entry([from, to]).or_default() += 1;
                *rim.entry([to, from]).or_default() -= 1;
            }
            loose.extend(before);
        }
        new = rim.into_iter().flat_map(|([a, b], count)| (0..count).map(move |_| [a, b, tip])).collect();
    }
    Ok(surface.into_iter().map(|(triangle, _)| triangle).collect())
}
