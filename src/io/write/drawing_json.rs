//! Drawings, views and diagrams as JSON.

use super::json_writer::{Detail, Writer};
use crate::algebra::{Real, Value};
use crate::arrangement::{Embedding, HalfEdge, Measure};
use crate::context::Context;
use crate::drawing::{Diagram, Drawing, Passage, Projection, View};
use crate::error::Result;

impl Drawing {
    /// The JSON of its topology, with a `polyline` for each edge. A plane curve gets its `faces` and
    /// `rotations` too, and a space curve its `projection`. Where the polylines were left out, so are their
    /// `tolerance` and `projection`, and `polylines_omitted` has the [reason](Self::omission).
    pub fn to_json(&self, detail: Detail, context: &Context) -> Result<String> {
        let fields = |writer: &mut Writer| {
            let work = writer.work;
            let is_plane = self.topology().dimension() == 2;
            let measures = is_plane.then(|| self.arrangement(work)?.measures(work)).transpose()?;
            let projection =
                (self.topology().dimension() == 3 && self.has_polylines()).then(|| self.projection_for(work));
            let (projection, _memory) = (projection.transpose()?, work.reserve(self.bytes(), "the drawing")?);
            writer.topology(self.topology(), |writer, edge| {
                measures.iter().try_for_each(|all| writer.enclosed("length", all.lengths[edge]))?;
                if self.has_polylines() { writer.polyline(self, edge) } else { Ok(()) }
            })?;
            if self.has_polylines() {
                writer.key("tolerance").put(self.tolerance())?;
            }
            if let Some(cause) = self.omission() {
                writer.key("polylines_omitted").object(|writer| {
                    writer.key("code").put(cause.code().name())?;
                    writer.key("message").put(cause.message())
                })?;
            }
            if let Some(all) = measures {
                writer.embedding(self.embedding_for(work)?, &all.areas, self.topology().vertices().len())?;
            }
            projection
                .map_or(Ok(()), |view| writer.key("projection").object(|writer| writer.projection(view)))
        };
        context.run(|work| Writer::document(detail, work, fields))
    }
}

impl View {
    /// One JSON object with the `shear` and the `apparent_crossings`. The graph has its own JSON.
    pub fn to_json(&self, detail: Detail, context: &Context) -> Result<String> {
        let fields = |writer: &mut Writer| {
            writer.key("shear").put(self.shear())?;
            writer.key("apparent_crossings").objects(self.crossings(), |writer, crossing| {
                writer.point("point", &crossing.point)?;
                writer.key("over").object(|writer| writer.passage(&crossing.over))?;
                writer.key("under").object(|writer| writer.passage(&crossing.under))?;
                writer.key("sign").put(crossing.sign)
            })
        };
        context.run(|work| Writer::document(detail, work, fields))
    }
}

impl Diagram {
    /// One JSON object with all of the result.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        let fields = |writer: &mut Writer| {
            writer.key("pd").put(&self.code)?;
            writer.key("signs").put(&self.signs)?;
            writer.key("components").put(self.components)?;
            writer.key("free_components").put(self.free_components)
        };
        context.run(|work| Writer::document(Detail::default(), work, fields))
    }
}

impl Writer<'_> {
    fn polyline(&mut self, drawing: &Drawing, edge: usize) -> Result<()> {
        let dimension = drawing.topology().dimension();
        if drawing.is_rational() {
            let point = |writer: &mut Self, point: &[Real]| {
                writer.list(point, |writer, x| writer.put(x.known_rational().to_string()))
            };
            return self.key("rational_polyline").list(drawing.polyline(edge).chunks(dimension), point);
        }
        self.key("polyline").list(drawing.polyline(edge).chunks(dimension), |writer, point| {
            writer.list(point, |writer, x| writer.put(x.to_f64()))
        })
    }

    fn passage(&mut self, passage: &Passage) -> Result<()> {
        self.key("edge").put(passage.edge)?;
        self.key("member").put(passage.member)?;
        self.key("reparametrized").put(passage.is_reparametrized)?;
        self.value(&Value::Real(passage.parameter.clone()))?;
        self.real("z", &passage.height)
    }

    fn half_edges(&mut self, halves: &[HalfEdge]) -> Result<()> {
        self.list(halves, |writer, half| writer.put(half.number()))
    }

    /// Both are null for what is unbounded.
    pub(super) fn enclosed(&mut self, name: &str, Measure { value, enclosure }: Measure) -> Result<()> {
        self.key(name).put(value)?;
        self.suffixed_key(name, "_enclosure")
            .put(enclosure.lo.is_finite().then_some([enclosure.lo, enclosure.hi]))
    }

    fn embedding(&mut self, embedding: &Embedding, areas: &[Measure], vertex_count: usize) -> Result<()> {
        self.key("rotations")
            .list(0..vertex_count, |writer, vertex| writer.half_edges(embedding.rotation(vertex)))?;
        self.key("faces").objects(embedding.faces().iter().zip(areas), |writer, (face, area)| {
            writer.key("bounded").put(face.is_bounded)?;
            writer.key("outer").half_edges(&face.outer)?;
            writer.key("holes").list(&face.holes, |writer, hole| writer.half_edges(hole))?;
            writer.key("isolated").put(&face.isolated)?;
            writer.key("winding").put(face.winding)?;
            writer.enclosed("area", *area)
        })
    }

    fn projection(&mut self, projection: &Projection) -> Result<()> {
        self.key("shear").put(projection.shear)?;
        self.key("apparent_crossings").objects(&projection.crossings, |writer, crossing| {
            writer.key("point").put(crossing.point)?;
            writer.key("over").put(crossing.edges[0])?;
            writer.key("under").put(crossing.edges[1])?;
            writer.key("sign").put(crossing.sign)
        })
    }
}
