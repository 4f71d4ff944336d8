//! The vertices, edges, faces and rulings of a hull with volume, in the terms of the input.

use std::collections::BTreeSet;
use std::sync::Arc;

use rug::Rational;

use super::locate;
use crate::algebra::{Real, Value};
use crate::arc::Point;
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::point_type::PointType;
use crate::hull::result::{HullPoint, Location};
use crate::hull::space::events::pencil::{Partner, SupportingPlanes, TangentPencil};
use crate::hull::space::faces::cells::CellState;
use crate::hull::space::faces::ruled::{Opposite, OrientedArc};
use crate::hull::space::faces::shell::Surface;
use crate::hull::space::faces::solid::Solid;
use crate::hull::space::homogeneous::try_array;
use crate::hull::space::input::frame;
use crate::hull::space::input::spans::end_parameter;
use crate::hull::space::result::{Boundary, FaceKind, FaceType, HullArc, HullEdge, HullFace};

/// Joins arcs that continue each other.
pub(crate) fn joined(arcs: Vec<HullArc>, work: &Work) -> Result<Vec<HullArc>> {
    let mut all: Vec<HullArc> = Vec::new();
    for arc in arcs {
        if let Some(last) = all.last_mut().filter(|last| last.member == arc.member)
            && last.range[1].order(&arc.range[0], work)?.is_eq()
        {
            let [_, to] = arc.range;
            last.range[1] = to;
        } else {
            all.push(arc);
        }
    }
    Ok(all)
}

impl Solid {
    fn point(&self, span: usize, at: &Real, work: &Work) -> Result<HullPoint> {
        let chart = &self.cells.input.spans[span].chart;
        let point = Point::on(Arc::new(chart.map(work)?), Value::Real(at.clone()), work)?;
        Ok(HullPoint { point, member: chart.origin.member, parameter: chart.parameter(at, work)?.to_value() })
    }

    fn vertex(&self, id: usize, work: &Work) -> Result<HullPoint> {
        self.point(self.shell.vertices[id].span, &self.shell.vertices[id].point.at, work)
    }

    /// For oriented arcs along which the parameter runs on.
    fn arc(&self, oriented_arcs: &[OrientedArc], work: &Work) -> Result<HullArc> {
        let ends = [
            (oriented_arcs[0], oriented_arcs[0].start()),
            (oriented_arcs[oriented_arcs.len() - 1], oriented_arcs[oriented_arcs.len() - 1].finish()),
        ];
        let chart =
            |oriented_arc: OrientedArc| &self.cells.input.spans[self.cells.all[oriented_arc.cell].span].chart;
        let range = try_array(|i| {
            chart(ends[i].0).parameter(&self.cells.all[ends[i].0.cell].range[ends[i].1], work)
        })?;
        Ok(HullArc { member: chart(oriented_arcs[0]).origin.member, range })
    }

    /// The same for oriented arcs that merely follow each other.
    fn directrix(&self, oriented_arcs: &[OrientedArc], work: &Work) -> Result<Vec<HullArc>> {
        let mut all = Vec::new();
        for run in oriented_arcs.chunk_by(|a, b| a.side == b.side) {
            let is_inner = |a: &OrientedArc, b: &OrientedArc| {
                !self.cells.is_end_of_span(a.cell, a.finish()) && b.cell + a.side == a.cell + a.finish()
            };
            all.extend(joined(
                run.chunk_by(is_inner)
                    .map(|oriented_arcs| self.arc(oriented_arcs, work))
                    .collect::<Result<_>>()?,
                work,
            )?);
        }
        Ok(all)
    }

    pub fn boundary(&self, work: &Work) -> Result<Boundary> {
        let (shell, used) = (&self.shell, self.used_vertices());
        let number = |id: usize| used.partition_point(|&other| other < id);
        let vertices = work.map(used.len(), 3e4 * used.len() as f64, |i| self.vertex(used[i], work))?;
        let mut half_edges = Vec::new();
        for edge in &shell.half_edges {
            let ([from, to], arc) = (
                edge.ends.map(number),
                (!edge.oriented_arcs.is_empty()).then(|| self.arc(&edge.oriented_arcs, work)),
            );
            half_edges.push(HullEdge {
                from,
                to,
                twin: edge.twin,
                next: edge.next,
                face: edge.face,
                arc: arc.transpose()?,
            });
        }
        let mut faces = Vec::new();
        for (index, face) in shell.faces.iter().enumerate() {
            let edges = || face.loops.iter().flatten().map(|&id| &shell.half_edges[id]);
            let point_type = |id: usize| shell.vertices[id].point_type;
            let (kind, face_type, apex) = match face.surface {
                Surface::Ruled => (FaceKind::Patch, FaceType::Tangent, None),
                Surface::Cone(apex) => (FaceKind::Patch, face_type([point_type(apex)]), Some(number(apex))),
                Surface::Planar(_) => {
                    let arcs =
                        edges().filter(|edge| !edge.oriented_arcs.is_empty()).map(|_| PointType::Smooth);
                    (
                        FaceKind::Planar,
                        face_type(edges().map(|edge| point_type(edge.ends[0])).chain(arcs)),
                        None,
                    )
                }
            };
            let neighbours: BTreeSet<usize> = edges()
                .map(|edge| shell.half_edges[edge.twin].face)
                .filter(|&other| other != index)
                .collect();
            let mut directrices = Vec::new();
            if let Some(patch) = self.patches.get(index) {
                directrices.push(self.directrix(&patch.directrix.oriented_arcs, work)?);
                if let Opposite::Directrix(directrix) = &patch.opposite {
                    directrices.push(self.directrix(&directrix.oriented_arcs, work)?);
                }
            }
            let (loops, neighbours) = (face.loops.clone(), neighbours.into_iter().collect());
            faces.push(HullFace { kind, face_type, loops, neighbours, rails: directrices, apex });
        }
        Ok(Boundary { vertices, half_edges, faces })
    }

    /// The subarcs on the boundary, in any order.
    pub fn arcs(&self, work: &Work) -> Result<Vec<HullArc>> {
        let is_on = |&cell: &usize| !matches!(self.cells.all[cell].state, CellState::Off);
        let oriented_arcs: Vec<OrientedArc> =
            (0..self.cells.all.len()).filter(is_on).map(|cell| OrientedArc { cell, side: 0 }).collect();
        let mut arcs = self.directrix(&oriented_arcs, work)?;
        for span in
            self.cells.input.spans.iter().filter(|span| !span.is_curved() && !span.line.cusp_factor.is_zero())
        {
            // A straight span is on the boundary if a point inside it is.
            let mut inner =
                (2..).map(|n| Rational::from((1, n))).filter(|t| span.line.cusp_factor.sign_at(t).is_ne());
            let point = frame::affine(&span.chart.form.at(&inner.next().unwrap_or_default()));
            if locate::locate_known(self, &point, work)? == Location::Boundary {
                let range = try_array(|end| span.chart.parameter(&end_parameter(end), work))?;
                arcs.push(HullArc { member: span.chart.origin.member, range });
            }
        }
        Ok(arcs)
    }

    /// `t` lies on the arc of the half-edge, which bounds a patch.
    pub fn ruling(&self, half_edge: usize, t: &Rational, work: &Work) -> Result<HullPoint> {
        let edge = &self.shell.half_edges[half_edge];
        if let Surface::Cone(apex) = self.shell.faces[edge.face].surface {
            return self.vertex(apex, work);
        }
        for &oriented_arc in &edge.oriented_arcs {
            let cell = &self.cells.all[oriented_arc.cell];
            let Some(own) = self.cells.input.spans[cell.span].chart.own_parameter(t, work)? else { continue };
            let at = Real::from(own.clone());
            if at.order(&cell.range[0], work)?.is_lt() || at.order(&cell.range[1], work)?.is_gt() {
                continue;
            }
            // At an event, several points may share the plane.
            for strip in self.strips.iter().filter(|strip| strip.face == edge.face) {
                let Some(far) = strip.far.directrix_arc() else { continue };
                for (is_near, from, to) in [(true, &strip.near, far), (false, far, &strip.near)] {
                    for (start, finish) in from.ends.iter().zip(&to.ends) {
                        let side = usize::from(start.rises != is_near);
                        if (OrientedArc { cell: start.cell, side }) == oriented_arc
                            && start.at.order(&at, work)?.is_eq()
                        {
                            return self.point(to.span, &finish.at, work);
                        }
                    }
                }
            }
            let features = self.cells.features(cell.span, &own).unwrap_or(&self.cells.input.features);
            let planes = TangentPencil::new(&self.cells.input, cell.span, &own)
                .map(|pencil| pencil.read(features, work))
                .transpose()?;
            if let Some(SupportingPlanes::Edge(partners) | SupportingPlanes::Embedded(partners)) =
                planes.flatten()
            {
                match &partners[oriented_arc.side] {
                    Partner::Foot(span, at) => return self.point(*span, at, work),
                    Partner::Corner(corner) => return self.vertex(*corner, work),
                    Partner::Plane => {}
                }
            }
        }
        Err(error!(Uncertified, "the ruling at t = {t} is a singular one, and could not be proved"))
    }
}

fn face_type(point_types: impl IntoIterator<Item = PointType>) -> FaceType {
    let point_types: BTreeSet<PointType> = point_types.into_iter().collect();
    match (point_types.first(), point_types.last()) {
        (_, Some(PointType::End)) => FaceType::Endpoint,
        (Some(PointType::Cusp), _) => FaceType::Cuspidal,
        _ => FaceType::Tangent,
    }
}
