//! A triangulated sphere within a tolerance of the boundary.

use std::array::from_fn;
use std::collections::BTreeMap;

use super::rulings::{BYTES_PER_RULING, MeshPoint, MeshRuling, SNAP, rulings};
use super::sphere::mend_sphere;
use crate::arith::{Ball, Interval};
use crate::context::{Stage, Work};
use crate::error::{Error, Result, error};
use crate::hull::space::faces::shell::Surface;
use crate::hull::space::faces::solid::Solid;
use crate::hull::space::faces::strips::Strip;
use crate::hull::space::homogeneous::W;
use crate::hull::space::input::frame;
use crate::hull::space::input::spans::Junction;
use crate::hull::space::result::Mesh;

/// The part of the tolerance that is left for rounding the vertices.
const ROUNDING: f64 = 0.1;

/// The coarsest mesh, relative to the size of the hull.
const MOST_ERROR: f64 = 0.05;

pub(crate) fn too_fine(tolerance: f64) -> Error {
    error!(Precision, "no mesh in doubles could be proved within {tolerance:.2e} of this hull")
}

pub(crate) fn check_rounding(vertices: &[[f64; 3]], tolerance: f64) -> Result<()> {
    let is_fine = |x: &f64| 8.0 * f64::EPSILON * x.abs().max(f64::MIN_POSITIVE) <= ROUNDING * tolerance;
    if vertices.as_flattened().iter().all(is_fine) { Ok(()) } else { Err(too_fine(tolerance)) }
}

struct Builder<'a> {
    solid: &'a Solid,
    mesh: Mesh,
    /// The mesh vertex of each cone point that has one.
    cone_points: BTreeMap<usize, usize>,
    /// For each cell on an edge: its parameters and vertices, in order.
    directrices: BTreeMap<usize, Vec<(f64, usize)>>,
    triangles: Vec<(usize, [usize; 3])>,
    /// The vertices inside the last rulings of patches, by the ends of those.
    stops: BTreeMap<[usize; 2], Vec<usize>>,
}

impl Builder<'_> {
    fn add_vertex(&mut self, span: usize, at: &Ball) -> usize {
        let form = &self.solid.cells.input.spans[span].chart.form;
        let precision = 128 + 3 * form.degree() as i64;
        let balls = form.enclose(at, precision);
        self.mesh.vertices.push(from_fn(|k| balls[k].div(&balls[W], precision).to_f64() + 0.0));
        self.mesh.vertices.len() - 1
    }

    fn add_directrix(&mut self, cell: usize, mut inner: Vec<f64>, snap: f64) {
        let (own, ids) = (&self.solid.cells.all[cell], self.solid.shell.vertex_at[cell]);
        let [from, to] = [0, 1].map(|end| {
            let shared = match own.ends[end] {
                Junction::Smooth(other) => self
                    .directrices
                    .get(&other)
                    .map(|directrix| directrix[(1 - end) * (directrix.len() - 1)].1),
                _ => None,
            };
            let at = own.range[end].to_f64();
            (
                at,
                ids[end]
                    .map(|id| self.cone_points[&id])
                    .or(shared)
                    .unwrap_or_else(|| self.add_vertex(own.span, &at.into())),
            )
        });
        inner.sort_by(f64::total_cmp);
        let mut directrix = vec![from];
        for at in inner {
            if at > directrix[directrix.len() - 1].0 + snap && at < to.0 - snap {
                directrix.push((at, self.add_vertex(own.span, &at.into())));
            }
        }
        directrix.push(to);
        self.mesh.arcs.extend(directrix.windows(2).map(|pair| [pair[0].1, pair[1].1]));
        self.directrices.insert(cell, directrix);
    }

    /// The index on its directrix.
    fn index(&self, place: MeshPoint) -> usize {
        let (directrix, at) = (&self.directrices[&place.cell], place.at.centre);
        let above = directrix.partition_point(|(other, _)| *other < at).clamp(1, directrix.len() - 1);
        place.end.map_or_else(
            || above - usize::from(at - directrix[above - 1].0 < directrix[above].0 - at),
            |end| end * (directrix.len() - 1),
        )
    }

    /// The vertices from one place to the next, and the position of the event between them.
    fn path(&self, [from, to]: [MeshPoint; 2]) -> (Vec<usize>, usize) {
        let run = |cell: usize, first: usize, last: usize| {
            let directrix = &self.directrices[&cell];
            (0..=first.abs_diff(last))
                .map(move |i| directrix[if first < last { first + i } else { first - i }].1)
        };
        if from.cell == to.cell && from.rises == to.rises {
            return (run(from.cell, self.index(from), self.index(to)).collect(), 0);
        }
        let end = |place: MeshPoint, is_upper: bool| {
            self.index(MeshPoint { end: Some(usize::from(is_upper)), ..place })
        };
        let mut path: Vec<usize> = run(from.cell, self.index(from), end(from, from.rises)).collect();
        let event = path.len() - 1;
        path.extend(run(to.cell, end(to, !to.rises), self.index(to)).skip(1));
        (path, event)
    }

    /// Whether the curve leaves the edge of the hull there.
    fn is_tip(&self, place: MeshPoint) -> bool {
        let beyond = place.end.map(|end| self.solid.cells.all[place.cell].ends[end]);
        matches!(beyond, Some(Junction::Smooth(cell)) if !self.directrices.contains_key(&cell))
    }

    fn add_triangle(&mut self, face: usize, corners: [usize; 3]) {
        let sides = [0, 1, 2].map(|i| [corners[i], corners[(i + 1) % 3], corners[(i + 2) % 3]]);
        if sides.iter().any(|[a, b, _]| a == b) {
            return;
        }
        match sides.into_iter().find_map(|[a, b, c]| Some((self.stops.remove(&[a, b])?, c))) {
            Some((chain, far)) => {
                chain.windows(2).for_each(|pair| self.add_triangle(face, [pair[0], pair[1], far]))
            }
            None => self.triangles.push((face, corners)),
        }
    }

    /// Fills the part between two rulings.
    fn add_band(&mut self, strip: &Strip, [from, to]: [MeshRuling; 2]) {
        let (near, _) = self.path([from[0], to[0]]);
        let (far, event) = strip.far.cone_point().map_or_else(
            || self.path([from[1], to[1]]),
            |cone_point| (vec![self.cone_points[&cone_point]], 0),
        );
        let (mut near, mut far, is_turning) =
            (&near[..], &far[..], strip.far.directrix_arc().is_some() && from[1].rises != to[1].rises);
        // Where the arcs meet, the face on their other side may want the other diagonals.
        if let ([tip, a, ..], [other, b, ..]) = (near, far)
            && tip == other
            && !is_turning
        {
            self.add_triangle(strip.face, [*tip, *a, *b]);
            (near, far) = (&near[1..], &far[1..]);
        }
        if let ([.., a, tip], [.., b, other]) = (near, far)
            && tip == other
        {
            self.add_triangle(strip.face, [*a, *tip, *b]);
            (near, far) = (&near[..near.len() - 1], &far[..far.len() - 1]);
        }
        // The two sides of a turn share their vertices, so they must not share one across.
        let (mut i, mut j, is_ruled) = (0, 0, strip.far.directrix_arc().is_some());
        let tips = [from, to].map(|ruling| ruling.map(|place| is_ruled && self.is_tip(place)));
        while i + 1 < near.len() || j + 1 < far.len() {
            let prefers_near = if is_turning {
                j >= event
            } else if tips != [[false; 2]; 2] {
                tips[1][0] || tips[0][1]
            } else {
                (2 * i + 1) * (far.len() - 1) <= (2 * j + 1) * (near.len() - 1)
            };
            if i + 1 < near.len() && (prefers_near || j + 1 == far.len()) {
                self.add_triangle(strip.face, [near[i], near[i + 1], far[j]]);
                i += 1;
            } else {
                self.add_triangle(strip.face, [near[i], far[j + 1], far[j]]);
                j += 1;
            }
        }
    }

    /// The middles of planar faces, and the stops of patches.
    fn prepare_faces(&mut self) {
        let shell = &self.solid.shell;
        for face in &shell.faces {
            let mut edges: Vec<_> = face.loops[0].iter().map(|&id| &shell.half_edges[id]).collect();
            if let Surface::Planar(cone_point) = face.surface {
                let arcs = edges
                    .iter()
                    .flat_map(|edge| &edge.oriented_arcs)
                    .flat_map(|oriented_arc| &self.directrices[&oriented_arc.cell])
                    .map(|(_, id)| *id);
                let rim: Vec<usize> =
                    edges.iter().map(|edge| self.cone_points[&edge.ends[0]]).chain(arcs).collect();
                if !self.cone_points.contains_key(&cone_point) {
                    let mean = |k: usize| {
                        let sum = rim.iter().fold(Ball::default(), |sum, &id| {
                            sum.add(&self.mesh.vertices[id][k].into(), 128)
                        });
                        sum.div(&(rim.len() as f64).into(), 128).to_f64()
                    };
                    let middle = from_fn(mean);
                    self.cone_points.insert(cone_point, self.mesh.vertices.len());
                    self.mesh.vertices.push(middle);
                }
                continue;
            }
            edges.dedup_by(|a, b| !a.oriented_arcs.is_empty() && !b.oriented_arcs.is_empty());
            let runs = edges.chunk_by(|a, b| {
                a.oriented_arcs.is_empty()
                    && b.oriented_arcs.is_empty()
                    && face.surface != Surface::Cone(a.ends[1])
            });
            for run in runs.filter(|run| run.len() > 1) {
                let chain: Vec<usize> = run
                    .iter()
                    .map(|edge| edge.ends[0])
                    .chain([run[run.len() - 1].ends[1]])
                    .map(|id| self.cone_points[&id])
                    .collect();
                self.stops.insert([chain[0], chain[chain.len() - 1]], chain);
            }
        }
    }
}

fn assemble(solid: &Solid, rulings: &[Vec<MeshRuling>], snap: f64, work: &Work) -> Result<Mesh> {
    let (cone_points, directrices, stops) = Default::default();
    let mut builder =
        Builder { solid, mesh: Mesh::default(), cone_points, directrices, triangles: Vec::new(), stops };
    for id in solid.used_vertices() {
        let vertex = &solid.shell.vertices[id];
        let index =
            builder.add_vertex(vertex.span, &vertex.point.at.enclose(crate::algebra::BASE_PRECISION, work)?);
        builder.cone_points.insert(id, index);
    }
    let mut inner: BTreeMap<usize, Vec<f64>> = BTreeMap::new();
    for place in rulings.iter().flatten().flatten() {
        inner.entry(place.cell).or_default().extend(place.end.is_none().then_some(place.at.centre));
    }
    for (cell, inner) in inner {
        work.check()?;
        builder.add_directrix(cell, inner, snap);
    }
    builder.prepare_faces();
    for (strip, rulings) in solid.strips.iter().zip(rulings) {
        work.check()?;
        rulings.windows(2).for_each(|pair| builder.add_band(strip, [pair[0], pair[1]]));
    }
    let corners = |(face, cone_points): (usize, [usize; 3])| {
        (face, cone_points.map(|cone_point| builder.cone_points[&cone_point]))
    };
    builder.triangles.extend(solid.shell.triangles().map(corners));

    builder.triangles.sort_by_key(|(face, _)| *face);
    let (faces, triangles) = builder.triangles.into_iter().unzip();
    Ok(Mesh { faces, triangles, ..builder.mesh })
}

pub(crate) fn mesh(solid: &Solid, tolerance: f64, work: &Work) -> Result<Mesh> {
    let (metric, exponent) = frame::normalized(&solid.cells.input.frame.inverse());
    let Interval { lo: scaled, .. } =
        Ball::from((1.0 - ROUNDING) * 0.999 * tolerance).scaled(-exponent).to_interval();
    let count = solid.strips.len();
    // A mesh that is too coarse for the hull's edges may fail to be a sphere.
    for allowed in [1.0, 1.0 / 8.0, 1.0 / 64.0].map(|part| part * scaled.min(MOST_ERROR)) {
        let cut = |index: usize| {
            work.report(Stage::Assembling, index, count);
            rulings(solid, &solid.strips[index], &metric, allowed, work)?.ok_or_else(|| too_fine(tolerance))
        };
        let rulings = work.map(count, 2e5 * count as f64, cut)?;
        work.afford(BYTES_PER_RULING * rulings.iter().map(Vec::len).sum::<usize>() as f64, "the mesh")?;
        let mut mesh = assemble(solid, &rulings, SNAP * allowed, work)?;
        check_rounding(&mesh.vertices, tolerance)?;
        if mend_sphere(&mut mesh, work)? {
            return Ok(mesh);
        }
    }
    Err(too_fine(tolerance))
}
