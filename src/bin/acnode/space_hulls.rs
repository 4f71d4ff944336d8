//! The commands about hulls of space curves and their bisecants.

use acnode::{Curve, Error, ErrorCode, FaceKind, HullArc, HullFace, Mesh, Rational, Result, SpaceHull};
use serde_json::json;

use crate::arguments::{MeshFiles, Shown, SpaceOptions, SvgOptions};
use crate::hulls::describe_location;
use crate::numbers::{Numbers, counted, listing, short};
use crate::{Run, with_field};

/// Without `--mesh`, files get this tolerance relative to the longest side of the bounding box.
const DEFAULT_TOLERANCE: f64 = 5e-4;

impl Run<'_> {
    pub fn space_hull(
        &mut self,
        curve: &Curve,
        point: Option<&[Rational]>,
        wanted: &SpaceOptions,
        picture: &SvgOptions,
        shown: &Shown,
    ) -> Result<String> {
        let hull = self.session.timed(|context| curve.space_hull(context))?;
        let location =
            point.map(|point| self.session.timed(|context| hull.locate(point, context))).transpose()?;
        let ruling = wanted
            .ruling
            .as_ref()
            .map(|(edge, t)| self.session.timed(|context| hull.ruling(*edge, t, context)))
            .transpose()?;
        let mut mesh = None;
        if wanted.mesh.is_some() || wanted.files.any() || picture.svg.is_some() {
            let tolerance = match &wanted.mesh {
                // Rounding the tolerance towards zero keeps the promise.
                Some(tolerance) => tolerance.to_f64().min(f64::MAX),
                None => {
                    let sides = self.session.call(|context| curve.bounding_box(context))?;
                    sides
                        .iter()
                        .map(|side| DEFAULT_TOLERANCE * side.hi - DEFAULT_TOLERANCE * side.lo)
                        .fold(f64::MIN_POSITIVE, f64::max)
                }
            };
            let made = self.session.timed(|context| hull.mesh(tolerance, context))?;
            self.save_mesh(&made, &wanted.files)?;
            if let Some(path) = &picture.svg {
                self.session.save(path, |context| made.to_svg(picture.title.as_deref(), context))?;
            }
            mesh = Some((made, tolerance));
        }
        let is_json = self.json;
        self.session.call(|context| {
            if is_json {
                let mut text = hull.to_json(shown.detail(), context)?;
                if let Some(location) = location {
                    text = with_field(text, "location", json!(location.name()));
                }
                if let Some(end) = &ruling {
                    text = with_field(text, "ruling", end.to_json(shown.detail(), context)?);
                }
                if let Some((mesh, _)) = mesh.as_ref().filter(|_| wanted.mesh.is_some()) {
                    text = with_field(text, "mesh", mesh.to_json(context)?);
                }
                return Ok(text);
            }
            let numbers = Numbers::new(context, curve, shown);
            let mut lines = describe(&hull, &numbers, shown.list)?;
            lines.extend(location.map(describe_location));
            if let Some(end) = &ruling {
                lines.push(format!("The ruling ends at {}.", numbers.point(&end.point)?));
            }
            lines.extend(mesh.iter().map(|(mesh, tolerance)| {
                format!("Mesh: {} within {}.", counted(mesh.triangles.len(), "triangle"), short(*tolerance))
            }));
            Ok(lines.join("\n"))
        })
    }

    pub fn bisecant(&mut self, curve: &Curve, resolution: usize, files: &MeshFiles) -> Result<String> {
        let bisecant = self.session.timed(|context| curve.bisecant(context))?;
        if files.any() {
            let mesh = self.session.timed(|context| bisecant.mesh(resolution, context))?;
            self.save_mesh(&mesh, files)?;
        }
        if self.json {
            return self.session.call(|context| bisecant.to_json(context));
        }
        Ok(format!("G(s, t) = {}", bisecant.expression()))
    }

    fn save_mesh(&mut self, mesh: &Mesh, files: &MeshFiles) -> Result<()> {
        if let Some(path) = &files.obj {
            self.session.save(path, |context| mesh.to_obj(context))?;
        }
        files.stl.iter().try_for_each(|path| self.session.save(path, |context| mesh.to_stl(context)))
    }
}

/// Refuses options that belong to hulls of the other dimension.
pub fn check_options(curve: &Curve, has_polygons: bool, space: &SpaceOptions) -> Result<()> {
    let message = match curve.dimension() {
        2 if space.mesh.is_some() || space.ruling.is_some() || space.files.any() => {
            "--mesh, --obj, --stl and --ruling need a space curve".into()
        }
        3 if has_polygons => "--polygons needs a plane curve; a space curve has --mesh".into(),
        2 | 3 => return Ok(()),
        other => format!("hulls are offered in two and three dimensions, and this curve has {other}"),
    };
    Err(Error::new(ErrorCode::Unsupported, message))
}

fn describe(hull: &SpaceHull, numbers: &Numbers, is_complete: bool) -> Result<Vec<String>> {
    let point = |index: usize| numbers.point(&hull.vertices()[index].point);
    let arc = |arc: &HullArc| numbers.range("t", arc.member, arc.range.each_ref());
    let (area, perimeter) = (short(hull.area()), hull.perimeter().unwrap_or(0.0));
    let planar = hull.faces().iter().filter(|face| face.kind == FaceKind::Planar).count();
    let patches = hull.faces().len() - planar;
    let heading = match hull.dimension() {
        0 => format!("The hull is the point {}.", point(0)?),
        1 => format!(
            "The hull is the segment from {} to {}, of length {}.",
            point(0)?,
            point(1)?,
            short(perimeter / 2.0)
        ),
        2 => format!("Flat hull with area {area} and perimeter {}.", short(perimeter)),
        _ => format!(
            "Hull with volume {} and area {area}: {patches} {} and {}.",
            short(hull.volume()),
            if patches == 1 { "patch" } else { "patches" },
            counted(planar, "planar face")
        ),
    };
    let face = |face: &&HullFace| {
        let rail =
            |rail: &Vec<HullArc>| Ok(rail.iter().map(arc).collect::<Result<Vec<_>>>()?.join(", then "));
        let piece = |&id: &usize| {
            let edge = &hull.half_edges()[id];
            edge.arc.as_ref().map_or_else(
                || point(edge.from),
                |along| Ok(format!("{}, arc with {}", point(edge.from)?, arc(along)?)),
            )
        };
        let (name, parts) = match (face.kind, face.apex) {
            (FaceKind::Planar, _) => {
                ("planar", face.loops[0].iter().map(piece).collect::<Result<Vec<_>>>()?.join(", "))
            }
            (FaceKind::Patch, Some(apex)) => {
                ("cone", format!("from {} to {}", point(apex)?, rail(&face.rails[0])?))
            }
            (FaceKind::Patch, None) => {
                ("patch", format!("between {} and {}", rail(&face.rails[0])?, rail(&face.rails[1])?))
            }
        };
        Ok(format!("{name} of type {}: {parts}", face.face_type.numeral()))
    };
    Ok([heading]
        .into_iter()
        .chain(listing(&hull.faces().iter().collect::<Vec<_>>(), is_complete, face)?)
        .collect())
}
