//! The commands and options about polylines, faces, views, pictures and diagrams.

use acnode::{Curve, Drawing, Error, ErrorCode, Hull, Options, Passage, Picture, Place, Result, Style, View};
use serde_json::json;

use crate::arguments::{DrawingOptions, GraphOptions, SvgOptions};
use crate::numbers::{Numbers, counted, listing, short};
use crate::{Question, Run, with_field};

impl Run<'_> {
    pub fn drawing(
        &mut self,
        curve: &Curve,
        options: &Options,
        asked: &GraphOptions,
        wanted: &DrawingOptions,
    ) -> Result<String> {
        // Rounding the tolerance towards zero keeps the promise.
        let style = wanted
            .polyline
            .iter()
            .fold(Style::new(), |style, tolerance| style.within(tolerance.to_f64().min(f64::MAX)));
        // Faces and pictures do not care what kind of numbers the points are.
        let shows_points = wanted.polyline.is_some() || wanted.obj.is_some();
        let style = if wanted.rational || !shows_points { style.or_rational() } else { style };
        let drawing =
            self.session.timed(|context| curve.draw(options, style, context)).map_err(|error| match error
                .code()
            {
                code @ ErrorCode::Precision => Error::new(
                    code,
                    error.message().replace("rational points", "rational points with --rational"),
                ),
                _ => error,
            })?;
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
            lines.extend(
                self.session.call(|context| faces(drawing.embedding(context)?.faces(), asked.shown.list))?,
            );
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
        let text = if wanted.needs_polylines() {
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
        if wanted.svg.is_none() {
            return Ok(());
        }
        let drawing =
            self.session.call(|context| curve.draw(options, Style::new().or_rational(), context))?;
        self.save_svg(&drawing, wanted, hull.iter().fold(Picture::new(), |picture, hull| picture.hull(hull)))
    }

    pub fn diagram(&mut self, curve: &Curve, options: &Options, picture: &SvgOptions) -> Result<String> {
        let diagram = self.session.timed(|context| curve.diagram(options, context))?;
        self.picture(curve, options, None, picture)?;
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

fn faces(faces: &[acnode::Face], is_complete: bool) -> Result<Vec<String>> {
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
        Ok(format!("face {index}: {}", parts.join(", ")))
    })?;
    Ok([format!("{}, {bounded} bounded:", counted(faces.len(), "face"))].into_iter().chain(lines).collect())
}
