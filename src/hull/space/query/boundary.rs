//! The vertices, edges, faces and rulings of a hull with volume, in the terms of the input.

use std::collections::BTreeSet;
use std::sync::Arc;

use rug::Rational;

use super::locate;
use crate::algebra::{Real, Value};
use crate::arc::Point;
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::point_type::Nature;
use crate::hull::result::{HullPoint, Location};
use crate::hull::space::events::pencil::{Fan, Partner, Reading};
use crate::hull::space::faces::cells::State;
use crate::hull::space::faces::ruled::{Leg, Opposite};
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
        let chart = &self.cells.model.spans[span].chart;
        let point = Point::on(Arc::new(chart.map(work)?), Value::Real(at.clone()), work)?;
        Ok(HullPoint { point, member: chart.origin.member, parameter: chart.parameter(at, work)?.to_value() })
    }

    fn vertex(&self, id: usize, work: &Work) -> Result<HullPoint> {
        self.point(self.shell.vertices[id].span, &self.shell.vertices[id].spot.at, work)
    }

    /// For legs along which the parameter runs on.
    fn arc(&self, legs: &[Leg], work: &Work) -> Result<HullArc> {
        let ends = [(legs[0], legs[0].start()), (legs[legs.len() - 1], legs[legs.len() - 1].finish())];
        let chart = |leg: Leg| &self.cells.model.spans[self.cells.all[leg.cell].span].chart;
        let range = try_array(|i| {
            chart(ends[i].0).parameter(&self.cells.all[ends[i].0.cell].range[ends[i].1], work)
        })?;
        Ok(HullArc { member: chart(legs[0]).origin.member, range })
    }

    /// The arcs of legs that follow each other.
    fn way(&self, legs: &[Leg], work: &Work) -> Result<Vec<HullArc>> {
        let mut all = Vec::new();
        for run in legs.chunk_by(|a, b| a.side == b.side) {
            let is_inner = |a: &Leg, b: &Leg| {
                !self.cells.is_end_of_span(a.cell, a.finish()) && b.cell + a.side == a.cell + a.finish()
            };
            all.extend(joined(
                run.chunk_by(is_inner).map(|legs| self.arc(legs, work)).collect::<Result<_>>()?,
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
            let ([from, to], arc) =
                (edge.ends.map(number), (!edge.legs.is_empty()).then(|| self.arc(&edge.legs, work)));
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
            let nature = |id: usize| shell.vertices[id].nature;
            let (kind, face_type, apex) = match face.surface {
                Surface::Ruled => (FaceKind::Patch, FaceType::Tangent, None),
                Surface::Cone(apex) => (FaceKind::Patch, face_type([nature(apex)]), Some(number(apex))),
                Surface::Planar(_) => {
                    let arcs = edges().filter(|edge| !edge.legs.is_empty()).map(|_| Nature::Smooth);
                    (FaceKind::Planar, face_type(edges().map(|edge| nature(edge.ends[0])).chain(arcs)), None)
                }
            };
            let neighbours: BTreeSet<usize> = edges()
                .map(|edge| shell.half_edges[edge.twin].face)
                .filter(|&other| other != index)
                .collect();
            let mut rails = Vec::new();
            if let Some(patch) = self.patches.get(index) {
                rails.push(self.way(&patch.rail.legs, work)?);
                if let Opposite::Rail(rail) = &patch.opposite {
                    rails.push(self.way(&rail.legs, work)?);
                }
            }
            let (loops, neighbours) = (face.loops.clone(), neighbours.into_iter().collect());
            faces.push(HullFace { kind, face_type, loops, neighbours, rails, apex });
        }
        Ok(Boundary { vertices, half_edges, faces })
    }

    /// The stretches on the boundary, in any order.
    pub fn arcs(&self, work: &Work) -> Result<Vec<HullArc>> {
        let is_on = |&cell: &usize| !matches!(self.cells.all[cell].state, State::Off);
        let legs: Vec<Leg> =
            (0..self.cells.all.len()).filter(is_on).map(|cell| Leg { cell, side: 0 }).collect();
        let mut arcs = self.way(&legs, work)?;
        for span in
            self.cells.model.spans.iter().filter(|span| !span.is_curved() && !span.line.stall.is_zero())
        {
            // A straight span is on the boundary if a point inside it is.
            let mut inner =
                (2..).map(|n| Rational::from((1, n))).filter(|t| span.line.stall.sign_at(t).is_ne());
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
        for &leg in &edge.legs {
            let cell = &self.cells.all[leg.cell];
            let Some(own) = self.cells.model.spans[cell.span].chart.own_parameter(t, work)? else { continue };
            let at = Real::from(own.clone());
            if at.order(&cell.range[0], work)?.is_lt() || at.order(&cell.range[1], work)?.is_gt() {
                continue;
            }
            // At an event, several points may share the plane.
            for strip in self.strips.iter().filter(|strip| strip.face == edge.face) {
                let Some(far) = strip.far.course() else { continue };
                for (is_near, from, to) in [(true, &strip.near, far), (false, far, &strip.near)] {
                    for (start, finish) in from.ends.iter().zip(&to.ends) {
                        let side = usize::from(start.rises != is_near);
                        if (Leg { cell: start.cell, side }) == leg && start.at.order(&at, work)?.is_eq() {
                            return self.point(to.span, &finish.at, work);
                        }
                    }
                }
            }
            let sites = self.cells.sites(cell.span, &own).unwrap_or(&self.cells.model.sites);
            let reading =
                Fan::new(&self.cells.model, cell.span, &own).map(|fan| fan.read(sites, work)).transpose()?;
            if let Some(Reading::Edge(partners) | Reading::Embedded(partners)) = reading.flatten() {
                match &partners[leg.side] {
                    Partner::Foot(span, at) => return self.point(*span, at, work),
                    Partner::Corner(corner) => return self.vertex(*corner, work),
                    Partner::Plane => {}
                }
            }
        }
        Err(error!(Uncertified, "the ruling at t = {t} is a singular one, and could not be proved"))
    }
}

fn face_type(natures: impl IntoIterator<Item = Nature>) -> FaceType {
    let natures: BTreeSet<Nature> = natures.into_iter().collect();
    match (natures.first(), natures.last()) {
        (_, Some(Nature::End)) => FaceType::Endpoint,
        (Some(Nature::Cusp), _) => FaceType::Cuspidal,
        _ => FaceType::Tangent,
    }
}
