//! A topology as JSON.

use super::json_writer::{Detail, Writer};
use crate::arc::Tiers;
use crate::context::Context;
use crate::error::Result;
use crate::snap::SplineEnd;
use crate::topology::{Edge, End, Parameter, Topology, Trace, Vertex};

impl Topology {
    /// One JSON object with all of the result.
    pub fn to_json(&self, detail: Detail, context: &Context) -> Result<String> {
        context.run(|work| Writer::document(detail, work, |writer| writer.topology(self, |_, _| Ok(()))))
    }
}

impl Parameter {
    /// One JSON object with the list `places`, as from [`Curve::places`](crate::Curve::places).
    pub fn list_to_json(places: &[Self], detail: Detail, context: &Context) -> Result<String> {
        context.run(|work| {
            Writer::document(detail, work, |writer| writer.key("places").objects(places, Writer::parameter))
        })
    }
}

impl Writer<'_> {
    /// `more` adds fields to each edge, by its index.
    pub(super) fn topology(
        &mut self,
        topology: &Topology,
        more: impl Fn(&mut Self, usize) -> Result<()>,
    ) -> Result<()> {
        self.key("dimension").put(topology.dimension())?;
        self.key("components").put(topology.component_count())?;
        self.key("cycles").put(topology.cycle_count())?;
        self.key("vertices").objects(topology.vertices(), Self::vertex)?;
        self.key("edges").objects(topology.edges().iter().enumerate(), |writer, (index, edge)| {
            writer.edge(edge).and_then(|()| more(writer, index))
        })?;
        self.key("poles").objects(topology.poles(), |writer, pole| {
            writer.parameters(pole.parameters(), pole.proper_parameters())
        })?;
        self.key("limit_points").objects(topology.limit_points(), |writer, limit| {
            writer.key("member").put(limit.member)?;
            writer.key("vertex").put(limit.vertex)?;
            writer.key("reached").put(limit.is_reached)
        })?;
        let corner = |side: usize| {
            topology.characteristic_box().iter().map(|ends| ends[side].clone()).collect::<Vec<_>>()
        };
        match topology.characteristic_box() {
            [] => self.key("characteristic_box").put(())?,
            _ => self.key("characteristic_box").object(|writer| {
                writer.reals("min", &corner(0)).and_then(|()| writer.reals("max", &corner(1)))
            })?,
        }
        self.key("proper_curves").objects(topology.proper_curves(), |writer, (member, proper)| {
            writer.key("member").put(member)?;
            writer.proper(proper)
        })?;
        self.key("moves").objects(topology.moves(), |writer, moved| {
            writer.key("from").spline_end(moved.from)?;
            writer.key("to").spline_end(moved.to)?;
            writer.key("distance").put(moved.distance)
        })?;
        if let Some(healing) = topology.healing() {
            self.key("snap").object(|writer| writer.healing(healing))?;
        }
        self.key("tiers").object(|writer| writer.tiers(topology.tiers()))
    }

    fn vertex(&mut self, vertex: &Vertex) -> Result<()> {
        self.point("point", vertex.point())?;
        self.key("kinds").list(vertex.kinds().names(), Self::put)?;
        if let Some(contact) = vertex.contact() {
            self.key("contact").put(contact.name())?;
        }
        self.key("degree").put(vertex.degree())?;
        self.key("multiplicity").put(vertex.multiplicity())?;
        self.key("component").put(vertex.component())?;
        self.key("members").put(vertex.members())?;
        self.parameters(vertex.parameters(), vertex.proper_parameters())?;
        self.unless_empty("rests", vertex.rests().iter(), Self::trace)
    }

    fn edge(&mut self, edge: &Edge) -> Result<()> {
        self.key("from").put(edge.from().vertex())?;
        self.key("to").put(edge.to().vertex())?;
        self.key("members").put(edge.members())?;
        self.key("overlap").put(edge.is_overlap())?;
        self.key("ranges").objects(edge.ranges(), Self::trace)?;
        self.unless_empty("proper_ranges", edge.proper_ranges(), Self::trace)?;
        self.escape("from_infinity", edge.from())?;
        self.escape("to_infinity", edge.to())
    }

    fn escape(&mut self, name: &str, end: &End) -> Result<()> {
        let Some(escape) = end.escape() else { return Ok(()) };
        self.key(name).object(|writer| {
            writer.key("pole").put(escape.pole())?;
            writer.key("direction").put(escape.direction())?;
            match escape.asymptote() {
                Some(point) => writer.reals("asymptote", point),
                None => writer.key("asymptote").put(()),
            }
        })
    }

    fn unless_empty<T>(
        &mut self,
        name: &str,
        items: impl Iterator<Item = T> + Clone,
        fields: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        if items.clone().next().is_none() { Ok(()) } else { self.key(name).objects(items, fields) }
    }

    fn parameters<'p>(
        &mut self,
        given: impl Iterator<Item = &'p Parameter>,
        proper: impl Iterator<Item = &'p Parameter> + Clone,
    ) -> Result<()> {
        self.key("parameters").objects(given, Self::parameter)?;
        self.unless_empty("proper_parameters", proper, Self::parameter)
    }

    fn parameter(&mut self, parameter: &Parameter) -> Result<()> {
        self.key("member").put(parameter.member())?;
        self.value(parameter.value())?;
        self.sheet(parameter.sheet())
    }

    fn sheet(&mut self, sheet: i8) -> Result<()> {
        if sheet == 0 { Ok(()) } else { self.key("sheet").put(sheet) }
    }

    fn trace(&mut self, trace: &Trace) -> Result<()> {
        self.key("member").put(trace.member())?;
        self.extended("from", trace.from())?;
        self.extended("to", trace.to())?;
        self.sheet(trace.sheet())
    }

    fn spline_end(&mut self, end: SplineEnd) -> Result<()> {
        self.object(|writer| {
            writer.key("member").put(end.member)?;
            if end.part > 0 {
                writer.key("part").put(end.part)?;
            }
            writer.key("end").put(if end.is_last { "last" } else { "first" })
        })
    }

    pub(super) fn tiers(&mut self, tiers: Tiers) -> Result<()> {
        tiers.named().into_iter().try_for_each(|(name, count)| self.key(name).put(count))
    }
}
