//! The faces as loops of half-edges, and the proof that they close up into a sphere.

use std::collections::{BTreeMap, BTreeSet};

use super::cells::{CellState, CurveCells, IncidentFace};
use super::ruled::{DevelopablePatch, Directrix, Opposite, OrientedArc};
use crate::context::Work;
use crate::error::{Result, ensure};
use crate::hull::point_type::PointType;
use crate::hull::space::bounds::disc::Triple;
use crate::hull::space::input::exact_point::{ExactPoint, coincide, collinear, is_between};
use crate::hull::space::input::spans::{Corner, Junction, end_parameter};

pub(crate) struct ShellVertex {
    pub span: usize,
    pub point: ExactPoint,
    pub point_type: PointType,
}

pub(crate) struct ShellHalfEdge {
    pub ends: [usize; 2],
    /// None for a segment.
    pub oriented_arcs: Vec<OrientedArc>,
    pub face: usize,
    pub next: usize,
    pub twin: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Surface {
    /// With a cone point in it that sees all of its boundary.
    Planar(usize),
    /// With its apex.
    Cone(usize),
    Ruled,
}

pub(crate) struct ShellFace {
    pub surface: Surface,
    /// Half-edges in order.
    pub loops: Vec<Vec<usize>>,
}

/// The boundary as half-edges.
#[derive(Default)]
pub(crate) struct Shell {
    /// The corners of the input come first. Some of those are not on the hull.
    pub vertices: Vec<ShellVertex>,
    /// The vertices, and then inner points of planar faces.
    pub cone_points: Vec<Triple>,
    /// For each end of each cell.
    pub vertex_at: Vec<[Option<usize>; 2]>,
    pub half_edges: Vec<ShellHalfEdge>,
    pub faces: Vec<ShellFace>,
    /// The half-edges that are segments, by their ends.
    pub segments: BTreeMap<[usize; 2], usize>,
    /// The ends of directrices. No other vertex can lie inside a segment.
    stops: BTreeSet<usize>,
}

/// Whether the parameter of the input runs on through a smooth junction.
pub(crate) fn runs_on(cells: &CurveCells, cell: usize, next: usize, work: &Work) -> Result<bool> {
    if !cells.is_end_of_span(cell, 1) {
        return Ok(true);
    }
    let [before, after] = [cell, next].map(|cell| &cells.input.spans[cells.all[cell].span].chart);
    Ok(before.origin.member == after.origin.member
        && before
            .parameter(&end_parameter(1), work)?
            .order(&after.parameter(&end_parameter(0), work)?, work)?
            .is_eq())
}

impl Shell {
    /// With its vertices, and as yet no face.
    pub fn new(cells: &CurveCells, patches: &[DevelopablePatch], work: &Work) -> Result<Self> {
        let corner = |corner: &Corner| ShellVertex {
            span: corner.span,
            point: corner.point.clone(),
            point_type: corner.point_type,
        };
        let vertices = cells.input.corners.iter().map(corner).collect();
        let mut shell = Self { vertices, vertex_at: vec![[None; 2]; cells.all.len()], ..Self::default() };
        shell.add_vertices(cells, patches, work)?;
        shell.cone_points = shell.vertices.iter().map(|vertex| vertex.point.triple()).collect();
        Ok(shell)
    }

    fn add_vertices(&mut self, cells: &CurveCells, patches: &[DevelopablePatch], work: &Work) -> Result<()> {
        for patch in patches.iter().filter(|patch| !patch.is_closed) {
            let opposite =
                if let Opposite::Directrix(directrix) = &patch.opposite { Some(directrix) } else { None };
            for Directrix { oriented_arcs, .. } in [&patch.directrix].into_iter().chain(opposite) {
                let (first, last) = (oriented_arcs[0], oriented_arcs[oriented_arcs.len() - 1]);
                for (cell, end) in [(first.cell, first.start()), (last.cell, last.finish())] {
                    let stop = self.mark(cells, cell, end, work)?;
                    self.stops.insert(stop);
                }
            }
        }
        let is_edge = |cell: usize| matches!(cells.all[cell].state, CellState::Edge(_));
        let flat = |cell: usize, side: usize| {
            matches!(cells.incident_face_of(cell, side), Some(IncidentFace::Flat))
                .then(|| cells.input.spans[cells.all[cell].span].bend)
        };
        for (cell, end) in
            (0..cells.all.len()).filter(|&cell| is_edge(cell)).flat_map(|cell| [(cell, 0), (cell, 1)])
        {
            let goes_on = match cells.all[cell].ends[end] {
                Junction::Smooth(next)
                    if is_edge(next) && (0..2).all(|side| flat(cell, side) == flat(next, side)) =>
                {
                    end == 0 || runs_on(cells, cell, next, work)?
                }
                _ => false,
            };
            if !goes_on {
                self.mark(cells, cell, end, work)?;
            }
        }
        Ok(())
    }

    /// The vertex at an end of a cell.
    fn mark(&mut self, cells: &CurveCells, cell: usize, end: usize, work: &Work) -> Result<usize> {
        let id = match (self.vertex_at[cell][end], cells.all[cell].ends[end]) {
            (Some(id), _) | (_, Junction::Corner(id)) => id,
            (None, Junction::Smooth(next)) => {
                work.check()?;
                let (point, mut id) = (cells.end_point(cell, end, work)?, 0);
                let is_near = |other: &ExactPoint| (0..3).all(|k| other.rough[k].meets(point.rough[k]));
                while id < self.vertices.len()
                    && !(is_near(&self.vertices[id].point)
                        && coincide(&self.vertices[id].point, &point, work)?)
                {
                    id += 1;
                }
                if id == self.vertices.len() {
                    self.vertices.push(ShellVertex {
                        span: cells.all[cell].span,
                        point,
                        point_type: PointType::Smooth,
                    });
                }
                self.vertex_at[next][1 - end] = Some(id);
                id
            }
        };
        Ok(*self.vertex_at[cell][end].insert(id))
    }

    pub fn start_of(&self, oriented_arc: OrientedArc) -> Option<usize> {
        self.vertex_at[oriented_arc.cell][oriented_arc.start()]
    }

    pub fn finish_of(&self, oriented_arc: OrientedArc) -> Option<usize> {
        self.vertex_at[oriented_arc.cell][oriented_arc.finish()]
    }

    /// Appends a half-edge to a loop of the face that is being built.
    fn push(&mut self, ends: [usize; 2], oriented_arcs: Vec<OrientedArc>, ring: &mut Vec<usize>) {
        ring.push(self.half_edges.len());
        self.half_edges.push(ShellHalfEdge { ends, oriented_arcs, face: self.faces.len(), next: 0, twin: 0 });
    }

    /// Oriented arcs that run from a vertex to a vertex. Returns those two.
    pub fn add_arcs(&mut self, oriented_arcs: &[OrientedArc], ring: &mut Vec<usize>) -> Result<[usize; 2]> {
        let runs: Vec<&[OrientedArc]> = oriented_arcs.chunk_by(|a, _| self.finish_of(*a).is_none()).collect();
        let first = self.half_edges.len();
        for run in runs {
            let ends = self.start_of(run[0]).zip(self.finish_of(run[run.len() - 1]));
            let ends = ends
                .ok_or_else(|| crate::error::error!(Internal, "an arc of the hull ends without a vertex"))?;
            self.push(ends.into(), run.to_vec(), ring);
        }
        Ok([self.half_edges[first].ends[0], self.half_edges[self.half_edges.len() - 1].ends[1]])
    }

    /// Cut at the stops inside it, and left out if it has no length.
    pub fn add_segment(&mut self, [from, to]: [usize; 2], ring: &mut Vec<usize>, work: &Work) -> Result<()> {
        if from == to {
            return Ok(());
        }
        work.check()?;
        let [a, b] = [from, to].map(|id| &self.vertices[id].point);
        for &stop in self.stops.iter().filter(|&&stop| stop != from && stop != to) {
            let points = [a, &self.vertices[stop].point, b];
            let is_near = (0..3).all(|k| a.rough[k].hull(b.rough[k]).meets(points[1].rough[k]));
            if is_near && collinear(points, work)? && is_between(points, work)? {
                self.add_segment([from, stop], ring, work)?;
                return self.add_segment([stop, to], ring, work);
            }
        }
        let is_new = self.segments.insert([from, to], self.half_edges.len()).is_none();
        ensure!(is_new, Uncertified, "the hull could not be proved: two faces lie on one side of a segment");
        self.push([from, to], Vec::new(), ring);
        Ok(())
    }

    pub fn add_patch(&mut self, patch: &DevelopablePatch, work: &Work) -> Result<()> {
        let mut loops = vec![Vec::new()];
        let add_directrix = |shell: &mut Self, directrix: &Directrix, ring: &mut Vec<usize>| {
            let mut oriented_arcs = directrix.oriented_arcs.clone();
            oriented_arcs.rotate_left(
                directrix
                    .oriented_arcs
                    .iter()
                    .position(|&oriented_arc| shell.start_of(oriented_arc).is_some())
                    .unwrap_or(0),
            );
            shell.add_arcs(&oriented_arcs, ring)
        };
        let [start, finish] = add_directrix(self, &patch.directrix, &mut loops[0])?;
        let surface = match &patch.opposite {
            Opposite::Apex(apex) => {
                if !patch.is_closed {
                    self.add_segment([finish, *apex], &mut loops[0], work)?;
                    self.add_segment([*apex, start], &mut loops[0], work)?;
                }
                Surface::Cone(*apex)
            }
            Opposite::Directrix(directrix) => {
                let mut other = Vec::new();
                let [from, to] = add_directrix(self, directrix, &mut other)?;
                if patch.is_closed {
                    loops.push(other);
                } else {
                    self.add_segment([finish, from], &mut loops[0], work)?;
                    loops[0].extend(other);
                    self.add_segment([to, start], &mut loops[0], work)?;
                }
                Surface::Ruled
            }
        };
        self.faces.push(ShellFace { surface, loops });
        Ok(())
    }

    /// Links the half-edges, and checks that they form a sphere.
    pub fn close(&mut self) -> Result<()> {
        for ring in self.faces.iter().flat_map(|face| &face.loops) {
            ring.iter()
                .zip(ring.iter().cycle().skip(1))
                .for_each(|(&id, &next)| self.half_edges[id].next = next);
        }
        let arcs: BTreeMap<OrientedArc, usize> = self
            .half_edges
            .iter()
            .enumerate()
            .filter_map(|(id, edge)| Some((*edge.oriented_arcs.first()?, id)))
            .collect();
        let twin = |edge: &ShellHalfEdge| {
            let [from, to] = edge.ends;
            let twin = *edge
                .oriented_arcs
                .last()
                .map_or(self.segments.get(&[to, from]), |oriented_arc| arcs.get(&oriented_arc.reversed()))?;
            (self.half_edges[twin].ends == [to, from] && self.half_edges[edge.next].ends[0] == to)
                .then_some(twin)
        };
        let twins: Vec<usize> = self.half_edges.iter().map_while(twin).collect();
        ensure!(
            twins.len() == self.half_edges.len(),
            Uncertified,
            "the hull could not be proved: its faces leave an edge open"
        );
        let (mut is_seen, mut fans, mut vertices) = (vec![false; twins.len()], 0, BTreeSet::new());
        for first in 0..twins.len() {
            self.half_edges[first].twin = twins[first];
            vertices.insert(self.half_edges[first].ends[0]);
            fans += usize::from(!is_seen[first]);
            let mut id = first;
            while !std::mem::replace(&mut is_seen[id], true) {
                id = self.half_edges[twins[id]].next;
            }
        }
        let discs = self.faces.iter().filter(|face| face.loops.len() == 1).count();
        ensure!(
            fans == vertices.len() && fans + discs == twins.len() / 2 + 2,
            Uncertified,
            "the hull could not be proved: its faces do not form a sphere"
        );
        Ok(())
    }

    /// The parts of planar faces that their segments bound: each face with three cone points.
    pub fn triangles(&self) -> impl Iterator<Item = (usize, [usize; 3])> {
        self.half_edges.iter().filter_map(|edge| match self.faces[edge.face].surface {
            Surface::Planar(cone_point)
                if edge.oriented_arcs.is_empty() && !edge.ends.contains(&cone_point) =>
            {
                Some((edge.face, [edge.ends[0], edge.ends[1], cone_point]))
            }
            _ => None,
        })
    }
}
