//! The commands and options about polylines, faces, views, pictures and diagrams.

use std::mem::ManuallyDrop;

use acnode::{
    Context, Curve, Drawing, Error, ErrorCode, Hull, Measure, Options, Passage, Picture, Place, Result,
    Style, View,
};
use serde_json::json;

use crate::arguments::{DrawingOptions, GraphOptions, SvgOptions};
use crate::numbers::{Numbers, counted, listing, short};
use crate::{Question, Run, with_field};

/// Polylines are made where they are asked for, and where the JSON can show them at a fair price.
fn style(wanted: &DrawingOptions, is_json: bool) -> Style {
    let style = match &wanted.polyline {
        // Rounding the tolerance towards zero keeps the promise.
        Some(tolerance) => Style::new().within(tolerance.to_f64().min(f64::MAX)),
        None if wanted.obj.is_some() => Style::new(),
        None if is_json && !wanted.no_polylines => Style::new().or_without_polylines(),
        None => Style::new().without_polylines(),
    };
    if wanted.rational { style.or_rational() } else { style }
}

/// Polylines that only come along with the faces are in fractions where doubles cannot hold them.
fn draw(curve: &Curve, options: &Options, style: Style, context: &Context) -> Result<Drawing> {
    let drawing = curve.draw(options, style, context)?;
    match drawing.omission().map(Error::code) {
        Some(ErrorCode::Precision) => curve.draw(options, style.or_rational(), context),
        _ => Ok(drawing),
    }
}

impl Run<'_> {
    pub fn drawing(
        &mut self,
        curve: &Curve,
        options: &Options,
        asked: &GraphOptions,
        wanted: &DrawingOptions,
    ) -> Result<String> {
        let style = style(wanted, self.json);
        let drawing = self.session.timed(|context| draw(curve, options, style, context)).map_err(
            |error| match error.code() {
                code @ ErrorCode::Precision => Error::new(
                    code,
                    error.message().replace("rational points", "rational points with --rational"),
                ),
                _ => error,
            },
        )?;
        // The process ends soon, and freeing a large drawing would only make a time limit late.
        let drawing = ManuallyDrop::new(drawing);
        if wanted.faces || (self.json && curve.dimension() == 2) {
            self.session.timed(|context| drawing.embedding(context).map(drop))?;
        }
        let place = wanted
            .locate
            .as_ref()
            .map(|point| self.session.timed(|context| drawing.locate(&point.0, context)))
            .transpose()?;
        let place = place.map(|place| match place {
            Place::Vertex(index) => ("vertex", index),
            Place::Edge(index) => ("edge", index),
            Place::Face(index) => ("face", index),
        });
        self.save_svg(
            &drawing,
            &wanted.picture,
            if wanted.faces { Picture::new().shaded() } else { Picture::new() },
        )?;
        if let Some(path) = &wanted.obj {
            self.session.save(path, |context| drawing.to_obj(context))?;
        }

        if self.json {
            let text = self.session.call(|context| drawing.to_json(asked.shown.detail(), context))?;
            return Ok(place
                .iter()
                .fold(text, |text, (kind, index)| with_field(text, "location", json!({*kind: index}))));
        }
        let mut lines = vec![self.show(Question::Topology, curve, drawing.topology(), asked)?];
        if wanted.polyline.is_some() {
            let edges = 0..drawing.topology().edges().len();
            let segments: usize =
                edges.map(|edge| drawing.polyline(edge).len() / curve.dimension() - 1).sum();
            lines.push(format!(
                "Polylines: {} within {}; --json has the points.",
                counted(segments, "segment"),
                short(drawing.tolerance())
            ));
        }
        if wanted.faces {
            lines.extend(self.session.call(|context| faces(&drawing, asked.shown.list, context))?);
        }
        lines.extend(place.map(|(kind, index)| {
            format!("The point is {} {kind} {index}.", if kind == "face" { "in" } else { "on" })
        }));
        Ok(lines.join("\n"))
    }

    /// The graph or the drawing, and then the apparent crossings.
    pub fn view(
        &mut self,
        curve: &Curve,
        options: &Options,
        asked: &GraphOptions,
        wanted: &DrawingOptions,
    ) -> Result<String> {
        let view = self.session.timed(|context| curve.view(options, context))?;
        let text = if wanted.needs_drawing() {
            self.drawing(curve, options, asked, wanted)?
        } else {
            self.show(Question::Topology, curve, view.topology(), asked)?
        };
        self.session.call(|context| {
            if self.json {
                return Ok(with_field(text, "view", view.to_json(asked.shown.detail(), context)?));
            }
            let numbers = Numbers::new(context, curve, &asked.shown);
            Ok(text + "\n" + &apparent_crossings(&view, &numbers, asked.shown.list)?.join("\n"))
        })
    }

    fn save_svg(&mut self, drawing: &Drawing, wanted: &SvgOptions, picture: Picture) -> Result<()> {
        let Some(path) = &wanted.svg else { return Ok(()) };
        let picture = wanted.title.iter().fold(picture, |picture, title| picture.title(title));
        self.session.save(path, |context| drawing.to_svg(picture, context))
    }

    /// Saves a picture of the curve, if one is wanted.
    pub fn picture(
        &mut self,
        curve: &Curve,
        options: &Options,
        hull: Option<&Hull>,
        wanted: &SvgOptions,
    ) -> Result<()> {
        let picture = hull.iter().fold(Picture::new(), |picture, hull| picture.hull(hull));
        self.draw_svg(curve, (options, Style::new().without_polylines()), wanted, picture)
    }

    fn draw_svg(
        &mut self,
        curve: &Curve,
        (options, style): (&Options, Style),
        wanted: &SvgOptions,
        picture: Picture,
    ) -> Result<()> {
        if wanted.svg.is_none() {
            return Ok(());
        }
        let drawing = self.session.call(|context| curve.draw(options, style, context))?;
        self.save_svg(&drawing, wanted, picture)
    }

    pub fn diagram(&mut self, curve: &Curve, options: &Options, picture: &SvgOptions) -> Result<String> {
        let diagram = self.session.timed(|context| curve.diagram(options, context))?;
        // The picture shows the crossings of the code, so it takes the same polylines.
        let style = if curve.dimension() == 3 {
            Style::new().or_rational()
        } else {
            Style::new().without_polylines()
        };
        self.draw_svg(curve, (options, style), picture, Picture::new())?;
        if self.json {
            return self.session.call(|context| diagram.to_json(context));
        }
        let (components, crossings) =
            (counted(diagram.components, "component"), counted(diagram.code.len(), "crossing"));
        let code: Vec<String> =
            diagram.code.iter().map(|[a, b, c, d]| format!("X[{a}, {b}, {c}, {d}]")).collect();
        let signs: String = diagram.signs.iter().map(|&sign| if sign > 0 { " +" } else { " -" }).collect();
        let mut text = format!(
            "Diagram of {components}, with {crossings} and writhe {}.\nPD[{}]",
            diagram.signs.iter().sum::<i32>(),
            code.join(", ")
        );
        if !signs.is_empty() {
            text += &format!("\nSigns:{signs}");
        }
        Ok(text)
    }
}

fn apparent_crossings(view: &View, numbers: &Numbers, is_complete: bool) -> Result<Vec<String>> {
    let passage = |passage: &Passage| -> Result<String> {
        let (t, owner) = (numbers.end(&passage.parameter.clone().into())?, numbers.owner(passage.member));
        let name = if passage.is_reparametrized { "u" } else { "t" };
        Ok(format!("edge {} at {name} = {t}{owner}", passage.edge))
    };
    let lines = listing(view.crossings(), is_complete, |crossing| {
        let (over, under) = (passage(&crossing.over)?, passage(&crossing.under)?);
        Ok(format!(
            "{}: {over} passes over {under}, sign {:+}",
            numbers.point(&crossing.point)?,
            crossing.sign
        ))
    })?;
    let direction = match view.shear() {
        [0.0, 0.0] => "from above".into(),
        [a, b] => format!("as (x + {a}z, y + {b}z)"),
    };
    let count = counted(view.crossings().len(), "apparent crossing");
    let heading = format!("Seen {direction}: {count}{}", if lines.is_empty() { "." } else { ":" });
    Ok([heading].into_iter().chain(lines).collect())
}

fn faces(drawing: &Drawing, is_complete: bool, context: &Context) -> Result<Vec<String>> {
    let (faces, measures) = (drawing.embedding(context)?.faces(), drawing.measures(context)?);
    let bounded = faces.iter().filter(|face| face.is_bounded).count();
    let lines = listing(&faces.iter().enumerate().collect::<Vec<_>>(), is_complete, |(index, face)| {
        let counts = [
            (face.outer.len(), "outer edge"),
            (face.holes.len(), "hole"),
            (face.isolated.len(), "isolated point"),
        ];
        let mut parts = vec![String::from(if face.is_bounded { "bounded" } else { "unbounded" })];
        parts.extend(
            counts.into_iter().filter(|(count, _)| *count > 0).map(|(count, noun)| counted(count, noun)),
        );
        parts.extend(face.winding.map(|winding| format!("winding number {winding}")));
        if face.is_bounded {
            let boundary = face.outer.iter().chain(face.holes.iter().flatten());
            let lengths = boundary.map(|half| measures.lengths[half.edge()]);
            let (area, perimeter) = (total([measures.areas[*index]].into_iter()), total(lengths));
            parts.push(format!("area {area}, perimeter {perimeter}"));
        }
        Ok(format!("face {index}: {}", parts.join(", ")))
    })?;
    Ok([format!("{}, {bounded} bounded:", counted(faces.len(), "face"))].into_iter().chain(lines).collect())
}

/// The sum of some measures. The digits of a sliver's mean nothing, so it gets a bound.
fn total(measures: impl Iterator<Item = Measure>) -> String {
    let add = |[sum, lo, hi]: [f64; 3], Measure { value, enclosure, .. }| {
        [sum + value, lo + enclosure.lo, hi + enclosure.hi]
    };
    let [sum, lo, hi] = measures.fold([0.0; 3], add);
    // Six digits may round down by five millionths.
    if hi - lo <= 1e-5 * sum { short(sum) } else { format!("below {}", short(hi * (1.0 + 1e-5))) }
}
