//! The commands on regions.

use acnode::{Boolean, Contours, Curve, FaultKind, Keep, Measure, Region, RegionFace, Relation, Result};
use serde_json::json;

use crate::numbers::{counted, listing, short};
use crate::region_arguments::{Asked, Operands, Output, Reading, RegionCommand};
use crate::{Run, healing, with_field};

fn pair([x, y]: [f64; 2]) -> String {
    format!("({}, {})", short(x), short(y))
}

fn ends(measure: Measure) -> [f64; 2] {
    [measure.enclosure.lo, measure.enclosure.hi]
}

impl Run<'_> {
    pub fn regions(&mut self, command: &RegionCommand) -> Result<String> {
        match command {
            RegionCommand::Region { file, asked } => {
                let region = self.enclosed(file, &asked.reading)?;
                self.show_region(&region, 1, asked)
            }
            RegionCommand::Union(operands) => self.combine(Boolean::Union, operands),
            RegionCommand::Intersection(operands) => self.combine(Boolean::Intersection, operands),
            RegionCommand::Difference(operands) => self.combine(Boolean::Difference, operands),
            RegionCommand::Xor(operands) => self.combine(Boolean::Xor, operands),
            RegionCommand::Relate { first, second, reading } => {
                let (first, second) = (self.enclosed(first, reading)?, self.enclosed(second, reading)?);
                let relation = self.session.timed(|context| first.relation(&second, context))?;
                Ok(if self.json {
                    json!({"relation": relation.name()}).to_string()
                } else {
                    sentence(relation).into()
                })
            }
            RegionCommand::Clip { curve, region, outside, reading, output } => {
                let (curve, region) = (self.session.curve(curve)?, self.enclosed(region, reading)?);
                self.clip(
                    &curve,
                    &region,
                    if *outside { Keep::Outside } else { Keep::Inside },
                    reading,
                    output,
                )
            }
            RegionCommand::CheckOutline { file } => {
                let curve = self.session.curve(file)?;
                self.check_outline(&curve)
            }
        }
    }

    fn enclosed(&mut self, source: &str, reading: &Reading) -> Result<Region> {
        let curve = self.session.curve(source)?;
        self.session.timed(|context| curve.region(&reading.options(), context))
    }

    fn combine(
        &mut self,
        operation: Boolean,
        Operands { first, others, asked }: &Operands,
    ) -> Result<String> {
        let curves = [first].into_iter().chain(others).map(|source| self.session.curve(source));
        let (curves, options) = (curves.collect::<Result<Vec<_>>>()?, asked.reading.options());
        let region = self.session.timed(|context| Region::combine(operation, &curves, &options, context))?;
        self.show_region(&region, curves.len(), asked)
    }

    /// Saves the picture, and gives the path data, if they are asked for.
    fn draw_region(
        &mut self,
        (region, strokes): (&Region, Option<&Contours>),
        reading: &Reading,
        output: &Output,
    ) -> Result<Option<String>> {
        if let Some(path) = &output.svg {
            self.session.save(path, |context| region.to_svg(output.title.as_deref(), strokes, context))?;
        }
        let contours = strokes.unwrap_or(region.contours());
        output
            .path_data
            .then(|| self.session.call(|context| contours.to_path_data(reading.tolerance, context)))
            .transpose()
    }

    fn show_region(&mut self, region: &Region, operands: usize, asked: &Asked) -> Result<String> {
        let measure = |context: &_| Ok((region.perimeter(context)?, region.centroid(context)?));
        let measures = asked.measures.then(|| self.session.timed(measure)).transpose()?;
        let locations = self.session.timed(|context| region.locate(&asked.locate, context))?;
        let data = self.draw_region((region, None), &asked.reading, &asked.output)?;
        if self.json {
            let mut fields = Vec::new();
            if let Some((perimeter, centroid)) = measures {
                fields.push(("perimeter", json!(perimeter.value)));
                fields.push(("perimeter_enclosure", json!(ends(perimeter))));
                fields.push(("centroid", json!(centroid.map(|point| point.map(|x| x.value)))));
                fields.push(("centroid_enclosure", json!(centroid.map(|point| point.map(ends)))));
            }
            if !locations.is_empty() {
                fields.push(("locations", locations.iter().map(|location| location.name()).collect()));
            }
            fields.extend(data.map(|data| ("path_data", json!(data))));
            let text = self.session.call(|context| region.to_json(context))?;
            return Ok(fields.into_iter().fold(text, |text, (name, value)| with_field(text, name, value)));
        }
        let mut lines = data.map_or_else(|| summary(region, asked.list), |data| Ok(vec![data]))?;
        for healing in
            (0..operands).filter_map(|index| region.healing(index)).filter(|_| !asked.output.path_data)
        {
            lines.extend(healing::describe(healing, asked.list)?.into_iter().take(1));
        }
        if let Some((perimeter, centroid)) = measures {
            lines.push(format!("Perimeter: {}", short(perimeter.value)));
            lines.extend(centroid.map(|point| format!("Centroid: {}", pair(point.map(|x| x.value)))));
        }
        let place = |(point, location): (&[f64; 2], acnode::Location)| {
            format!("{}: {}", pair(*point), location.name())
        };
        lines.extend(asked.locate.iter().zip(locations).map(place));
        Ok(lines.join("\n"))
    }

    fn clip(
        &mut self,
        curve: &Curve,
        region: &Region,
        keep: Keep,
        reading: &Reading,
        output: &Output,
    ) -> Result<String> {
        let kept = self.session.timed(|context| region.clip(curve, keep, context))?;
        let data = self.draw_region((region, Some(&kept)), reading, output)?;
        if self.json {
            let text = self.session.call(|context| kept.to_json(context))?;
            return Ok(data.into_iter().fold(text, |text, data| with_field(text, "path_data", json!(data))));
        }
        let counts = || {
            format!("{} with {}.", counted(kept.len(), "contour"), counted(kept.segments().len(), "segment"))
        };
        Ok(data.unwrap_or_else(counts))
    }

    fn check_outline(&mut self, curve: &Curve) -> Result<String> {
        let Some(fault) = self.session.timed(|context| curve.outline_fault(context))? else {
            return Ok(if self.json {
                json!({"fault": null}).to_string()
            } else {
                "The outline is valid.".into()
            });
        };
        let (kind, point, member, t) = (fault.kind, fault.point, fault.member, fault.parameter);
        if self.json {
            return Ok(
                json!({"fault": {"kind": kind.name(), "point": point, "member": member, "t": t}}).to_string()
            );
        }
        let what = match kind {
            FaultKind::Gap => "has a gap",
            FaultKind::Point => "has a segment that is a point",
            FaultKind::Overlap => "runs over itself",
            FaultKind::Crossing => "crosses itself",
            FaultKind::Direction => "runs the wrong way",
            _ => "has a fault",
        };
        Ok(format!("The outline {what} at {}: member {member}, t = {}.", pair(point), short(t)))
    }
}

fn summary(region: &Region, is_complete: bool) -> Result<Vec<String>> {
    if region.is_empty() {
        return Ok(vec!["The region is empty.".into()]);
    }
    let (faces, contours): (Vec<RegionFace>, _) = (region.faces().collect(), region.contours());
    let counts = [
        (faces.len(), "face"),
        (contours.len() - faces.len(), "hole"),
        (contours.segments().len(), "segment"),
    ];
    let [all, holes, segments] = counts.map(|(count, noun)| counted(count, noun));
    let mut lines = vec![format!("{all} with {holes} and {segments}.")];
    lines.extend(listing(&faces, is_complete, |face| {
        let (segments, holes) = (counted(face.outer().len(), "segment"), counted(face.holes().len(), "hole"));
        Ok(format!("{segments} from {}, around {holes}", pair(face.outer()[0].points()[0])))
    })?);
    lines.push(format!("Area: {}", short(region.area().value)));
    lines.push(match region.deviation() {
        0.0 => "Nothing was rounded.".into(),
        // The factor rounds the two digits upward.
        deviation => format!("Proved to be within {:.1e} of the true region.", 1.06 * deviation),
    });
    Ok(lines)
}

fn sentence(relation: Relation) -> &'static str {
    match relation {
        Relation::Disjoint => "The regions are disjoint.",
        Relation::Touches => "The regions only touch.",
        Relation::Overlaps => "The regions overlap.",
        Relation::Contains => "The first region contains the second.",
        Relation::Within => "The first region lies within the second.",
        Relation::Equals => "The regions are equal.",
    }
}
