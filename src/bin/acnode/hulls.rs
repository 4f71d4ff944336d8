//! The commands about hulls and supporting hyperplanes.

use std::cmp::Ordering;

use acnode::{BoundaryPiece, Curve, Error, ErrorCode, Hull, Location, Rational, Result, Touch};
use serde_json::json;

use crate::arguments::Shown;
use crate::numbers::{Numbers, counted, listing, short};
use crate::{Run, with_field};

impl Run<'_> {
    pub fn hull(
        &mut self,
        curve: &Curve,
        hull: &Hull,
        point: Option<&[Rational]>,
        tolerance: Option<&Rational>,
        shown: &Shown,
    ) -> Result<String> {
        let location =
            point.map(|point| self.session.timed(|context| hull.locate(point, context))).transpose()?;
        // Rounding the tolerance towards zero keeps the promise.
        let polygons = tolerance
            .map(|tolerance| self.session.timed(|context| hull.polygons(tolerance.to_f64(), context)))
            .transpose()?;
        if self.json {
            let text = self.session.call(|context| hull.to_json(shown.detail(), context))?;
            let text = location
                .iter()
                .fold(text, |text, location| with_field(text, "location", json!(location.name())));
            return Ok(polygons.iter().fold(text, |text, both| {
                with_field(text, "polygons", json!({"inner": both.inner, "outer": both.outer}))
            }));
        }
        let mut lines =
            self.session.call(|context| describe(hull, &Numbers::new(context, curve, shown), shown.list))?;
        lines.extend(location.map(describe_location));
        for (name, polygon) in
            polygons.iter().flat_map(|both| [("Inner", &both.inner), ("Outer", &both.outer)])
        {
            lines.push(format!("{name} polygon, {}:", counted(polygon.len(), "point")));
            lines.extend(listing(polygon, shown.list, |[x, y]| Ok(format!("({x:?}, {y:?})")))?);
        }
        Ok(lines.join("\n"))
    }

    pub fn support(&mut self, curve: &Curve, plane: &[Rational], shown: &Shown) -> Result<String> {
        let (given, needed) = (plane.len(), curve.dimension() + 1);
        if given != needed {
            let message = format!(
                "--plane has {given} numbers, and a curve of dimension {} needs {needed}",
                needed - 1
            );
            return Err(Error::new(ErrorCode::InvalidInput, message));
        }
        let support =
            self.session.timed(|context| curve.support(&plane[..given - 1], &plane[given - 1], context))?;
        let verdict = match support.side {
            _ if self.json => return self.session.call(|context| support.to_json(shown.detail(), context)),
            None => return Ok("Not supporting: it cuts the curve or misses it.".into()),
            Some(Ordering::Less) => "Supporting, with a·x + c ≤ 0 on the curve.",
            Some(Ordering::Equal) => "Supporting: the curve lies in it.",
            Some(Ordering::Greater) => "Supporting, with a·x + c ≥ 0 on the curve.",
        };
        self.session.call(|context| {
            with_contacts(verdict, &support.contacts, &Numbers::new(context, curve, shown), shown.list)
        })
    }

    pub fn farthest(&mut self, curve: &Curve, direction: &[Rational], shown: &Shown) -> Result<String> {
        let (found, json) = (self.session.timed(|context| curve.farthest(direction, context))?, self.json);
        self.session.call(|context| {
            if json {
                return found.to_json(shown.detail(), context);
            }
            let numbers = Numbers::new(context, curve, shown);
            with_contacts(
                &format!("The largest scalar product is {}.", numbers.real(&found.value)?),
                &found.contacts,
                &numbers,
                shown.list,
            )
        })
    }

    pub fn bounds(&mut self, curve: &Curve) -> Result<String> {
        let sides = self.session.timed(|context| curve.bounding_box(context))?;
        if self.json {
            let (min, max): (Vec<f64>, Vec<f64>) = sides.iter().map(|side| (side.lo, side.hi)).unzip();
            return Ok(json!({"min": min, "max": max}).to_string());
        }
        Ok(sides.iter().map(|side| format!("[{:?}, {:?}]", side.lo, side.hi)).collect::<Vec<_>>().join(" × "))
    }
}

pub fn describe_location(location: Location) -> String {
    match location {
        Location::Boundary => "The point is on the boundary.".into(),
        _ => format!("The point is {}.", location.name()),
    }
}

fn describe(hull: &Hull, numbers: &Numbers, is_complete: bool) -> Result<Vec<String>> {
    let (pieces, point) =
        (hull.boundary(), |index: usize| numbers.point(&hull.points()[index % hull.points().len()].point));
    match hull.dimension() {
        0 => return Ok(vec![format!("The hull is the point {}.", point(0)?)]),
        1 => {
            return Ok(vec![format!(
                "The hull is the segment from {} to {}, of length {}.",
                point(0)?,
                point(1)?,
                short(hull.perimeter() / 2.0)
            )]);
        }
        _ => {}
    }
    let arcs = pieces.iter().filter(|piece| matches!(piece, BoundaryPiece::Arc { .. })).count();
    let (area, perimeter) = (short(hull.area()), short(hull.perimeter()));
    let (arcs, segments) = (counted(arcs, "arc"), counted(pieces.len() - arcs, "segment"));
    let mut lines = vec![format!(
        "Hull with area {area} and perimeter {perimeter}: {arcs} and {segments}, counter-clockwise."
    )];
    lines.extend(listing(&(0..pieces.len()).collect::<Vec<_>>(), is_complete, |&index| {
        let ends = format!("{} to {}", point(index)?, point(index + 1)?);
        Ok(match &pieces[index] {
            BoundaryPiece::Arc { member, range } => {
                format!("arc {ends}, {}", numbers.range("t", *member, range.each_ref())?)
            }
            BoundaryPiece::Segment(kind) => format!("segment {ends}, type {}", kind.numeral()),
        })
    })?);
    Ok(lines)
}

fn with_contacts(heading: &str, contacts: &[Touch], numbers: &Numbers, is_complete: bool) -> Result<String> {
    let lines = listing(contacts, is_complete, |Touch { member, range: [from, to], point, .. }| {
        let is_single = match from.finite().zip(to.finite()) {
            Some((from, to)) => from.compare(to, numbers.context)?.is_eq(),
            None => from.to_f64() == to.to_f64(),
        };
        let place = if is_single {
            format!("t = {}{}", numbers.end(from)?, numbers.owner(*member))
        } else {
            numbers.range("t", *member, [from, to])?
        };
        Ok(format!("{} at {place}", numbers.point(point)?))
    })?;
    Ok(format!("{heading} {}:\n{}", counted(contacts.len(), "contact"), lines.join("\n")))
}
