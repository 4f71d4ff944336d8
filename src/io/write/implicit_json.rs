//! Singular points, parametrizations and plane models as JSON.

use super::json_writer::{Detail, Writer};
use crate::context::Context;
use crate::error::Result;
use crate::implicit::{Parametrization, PlaneModel, Singularities, Singularity};

fn document(context: &Context, fields: impl FnOnce(&mut Writer) -> Result<()>) -> Result<String> {
    context.run(|work| Writer::document(Detail::default(), work, fields))
}

impl Singularities {
    /// A JSON object with `degree`, `delta` and `singularities`.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        document(context, |writer| {
            writer.key("degree").put(self.degree())?;
            writer.key("delta").put(self.delta())?;
            writer.key("singularities").objects(self.families(), |writer, family| writer.singularity(family))
        })
    }
}

impl Parametrization {
    /// A JSON object with `coords`, `radicand`, `inverse` and `curve`.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        document(context, |writer| {
            writer.key("coords").texts(self.coordinates())?;
            writer.key("radicand").put(self.radicand().map(ToString::to_string))?;
            writer.key("inverse").put(self.inverse().to_string())?;
            match self.curve() {
                Some(curve) => writer.key("curve").object(|writer| writer.curve(curve)),
                None => writer.key("curve").put(()),
            }
        })
    }
}

impl PlaneModel {
    /// A JSON object with `curve`, `to_plane` and `to_space`.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        document(context, |writer| {
            writer.key("curve").object(|writer| writer.curve(&self.curve()))?;
            writer.key("to_plane").texts(self.to_plane())?;
            writer.key("to_space").texts(self.to_space())
        })
    }
}

impl Writer<'_> {
    pub(super) fn texts(&mut self, items: impl IntoIterator<Item = impl ToString>) -> Result<()> {
        self.list(items, |writer, item| writer.work.check().and_then(|()| writer.put(item.to_string())))
    }

    fn singularity(&mut self, family: &Singularity) -> Result<()> {
        self.key("count").put(family.count())?;
        self.key("real_count").put(family.real_count())?;
        self.key("at_infinity").put(family.is_at_infinity())?;
        self.key("multiplicity").put(family.multiplicity())?;
        self.key("delta").put(family.delta())?;
        self.key("branches").put(family.branches())?;
        self.key("tree").objects(family.tree(), |writer, near| {
            writer.key("parent").put(near.parent)?;
            writer.key("multiplicity").put(near.multiplicity)?;
            writer.key("count").put(near.count)
        })?;
        let [polynomial, coordinates @ ..] = family.expressions();
        self.key("polynomial").put(polynomial)?;
        self.key("coordinates").put(coordinates)?;
        self.key("points").objects(family.points(), |writer, [x, y]| {
            writer.key("re").put([x[0], y[0]])?;
            writer.key("im").put([x[1], y[1]])
        })
    }
}
