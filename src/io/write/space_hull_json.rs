//! Hulls of space curves, their meshes and bisecant curves as JSON.

use super::json_writer::{Detail, Writer};
use crate::context::Context;
use crate::error::Result;
use crate::hull::{Bisecant, HullArc, HullEdge, HullFace, HullPoint, Mesh, SpaceHull};

impl SpaceHull {
    /// One JSON object with all of the result.
    pub fn to_json(&self, detail: Detail, context: &Context) -> Result<String> {
        context.run(|work| Writer::document(detail, work, |writer| writer.space_hull(self)))
    }
}

impl HullPoint {
    /// One JSON object with the point and its parameter.
    pub fn to_json(&self, detail: Detail, context: &Context) -> Result<String> {
        context.run(|work| Writer::document(detail, work, |writer| writer.hull_point(self)))
    }
}

impl Mesh {
    /// One JSON object with the arrays.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        let fields = |writer: &mut Writer| {
            writer.key("vertices").list(&self.vertices, Writer::put)?;
            writer.key("triangles").list(&self.triangles, Writer::put)?;
            writer.key("faces").list(&self.faces, Writer::put)
        };
        context.run(|work| Writer::document(Detail::default(), work, fields))
    }
}

impl Bisecant {
    /// One JSON object with the polynomial, as an expression and as coefficients.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        let fields = |writer: &mut Writer| {
            writer.key("polynomial").put(self.expression())?;
            writer.key("coefficients").list(self.coefficients(), |writer, row| {
                writer.list(row, |writer, c| writer.put(c.to_string()))
            })
        };
        context.run(|work| Writer::document(Detail::default(), work, fields))
    }
}

impl Writer<'_> {
    fn space_hull(&mut self, hull: &SpaceHull) -> Result<()> {
        self.key("dimension").put(hull.dimension())?;
        self.measure("volume", &hull.measures[0])?;
        self.measure("area", &hull.measures[1])?;
        if let Some(perimeter) = &hull.perimeter {
            self.measure("perimeter", perimeter)?;
            self.key("boundary").objects(
                &hull.half_edges()[..hull.half_edges().len() / 2],
                |writer, edge| {
                    writer.point("from", &hull.vertices()[edge.from].point)?;
                    writer.point("to", &hull.vertices()[edge.to].point)?;
                    writer.course(edge)
                },
            )?;
        }
        self.key("faces").objects(hull.faces(), |writer, face| writer.hull_face(hull, face))?;
        self.key("half_edges").objects(hull.half_edges(), |writer, edge| {
            let links = [
                ("from", edge.from),
                ("to", edge.to),
                ("twin", edge.twin),
                ("next", edge.next),
                ("face", edge.face),
            ];
            links.into_iter().try_for_each(|(name, index)| writer.key(name).put(index))?;
            writer.course(edge)
        })?;
        self.key("vertices").objects(hull.vertices(), Self::hull_point)?;
        let arcs = hull.find_arcs(self.work)?;
        self.key("arcs").objects(&arcs, Self::hull_arc)
    }

    fn hull_arc(&mut self, arc: &HullArc) -> Result<()> {
        self.member_range(arc.member, &arc.range)
    }

    fn course(&mut self, edge: &HullEdge) -> Result<()> {
        self.key("kind").put(if edge.arc.is_some() { "arc" } else { "segment" })?;
        edge.arc.iter().try_for_each(|arc| self.hull_arc(arc))
    }

    fn hull_face(&mut self, hull: &SpaceHull, face: &HullFace) -> Result<()> {
        self.key("kind").put(face.kind.name())?;
        self.key("type").put(face.face_type.numeral())?;
        self.key("loops").put(&face.loops)?;
        self.key("neighbours").put(&face.neighbours)?;
        if face.rails.is_empty() {
            return self
                .key("vertices")
                .list(&face.loops[0], |writer, &edge| writer.put(hull.half_edges()[edge].from));
        }
        self.key("rails").list(&face.rails, |writer, rail| writer.objects(rail, Self::hull_arc))?;
        self.key("apex").put(face.apex)
    }
}
