//! The curve-file type `region`, as the operations on regions write it.

use super::fields::{Fields, control_points, each, list, rational};
use super::json_reader::Node;
use crate::context::Work;
use crate::curve::{Curve, Fill, Scalars, Segment, check_degree};
use crate::error::{Result, ensure, error};

/// What a result says about itself. It is not trusted, and so not read.
const RESULT_FIELDS: [&str; 15] = [
    "faces",
    "domain",
    "area",
    "area_enclosure",
    "tolerance",
    "deviation",
    "perimeter",
    "perimeter_enclosure",
    "centroid",
    "centroid_enclosure",
    "locations",
    "path_data",
    "healings",
    "notes",
    "seconds",
];

/// One curve with all loops, which has segment i over [i, i + 1].
pub(super) fn read(fields: &Fields, work: &Work) -> Result<Curve> {
    fields.allow("region", &RESULT_FIELDS)?;
    let faces = each(list(fields.required("faces")?, "faces")?, "faces", |node| {
        let face = object(node, fields, "a face")?;
        face.allow("region face", &["outer", "holes"])?;
        let mut loops = vec![closed_loop(face.required("outer")?, "outer", fields, work)?];
        for (index, hole) in
            face.get("holes").map_or(Ok(&[][..]), |node| list(node, "holes"))?.iter().enumerate()
        {
            loops.push(closed_loop(hole, &format!("holes[{index}]"), fields, work)?);
        }
        Ok(loops)
    })?;
    Curve::from_subpaths(faces.iter().flatten().map(Vec::as_slice), Some(Fill::NonZero))
}

fn object<'a>(node: &'a Node, around: &Fields<'a>, noun: &str) -> Result<Fields<'a>> {
    match node {
        Node::Object(fields) => Ok(Fields(fields, around.1)),
        _ => Err(error!(InvalidInput, "{noun} is an object, not {}", node.description())),
    }
}

fn closed_loop(node: &Node, name: &str, around: &Fields, work: &Work) -> Result<Vec<Segment>> {
    let segments = each(list(node, name)?, name, |node| segment(&object(node, around, "a segment")?, work))?;
    ensure!(!segments.is_empty(), InvalidInput, "{name} has no segments");
    for (index, segment) in segments.iter().enumerate() {
        let ([x, y], next) = (segment.ends()[1], segments[(index + 1) % segments.len()].ends()[0]);
        ensure!(
            [x, y] == next,
            InvalidInput,
            "{name}[{index}] ends at ({x}, {y}), where the next segment does not start"
        );
    }
    Ok(segments)
}

fn segment(fields: &Fields, work: &Work) -> Result<Segment> {
    work.check()?;
    let is_of =
        |kind: &str| matches!(fields.get("type"), Some(Node::Text(own)) if own.eq_ignore_ascii_case(kind));
    ensure!(is_of("arc") || is_of("bezier"), InvalidInput, "the type of a segment is bezier or arc");
    let (kind, own) = if is_of("arc") { ("arc", "bulge") } else { ("bezier", "weights") };
    fields.allow(kind, &["points", own, "operand", "member", "range"])?;
    let given = control_points(fields, work)?;
    let points = doubles(&given.coordinates, "points")?.as_chunks::<2>().0;
    ensure!(
        given.dimension == 2 && points.len() >= 2,
        InvalidInput,
        "a segment has two or more points in the plane"
    );
    if is_of("arc") {
        let bulge: Scalars = [rational(fields.required("bulge")?).map_err(|error| error.within("bulge"))?]
            .into_iter()
            .collect();
        ensure!(points.len() == 2, InvalidInput, "an arc has two points, not {}", points.len());
        return Ok(Segment::arc([points[0], points[1]], doubles(&bulge, "bulge")?[0]));
    }
    check_degree(points.len() - 1)?;
    let weights = given.weights.as_ref().map(|weights| doubles(weights, "weights")).transpose()?;
    let is_valid =
        weights.is_none_or(|all| all.len() == points.len() && all.iter().all(|&weight| weight > 0.0));
    ensure!(is_valid, InvalidInput, "a segment has one positive weight for each point, or none");
    Ok(Segment::bezier(points, weights))
}

fn doubles<'a>(scalars: &'a Scalars, name: &str) -> Result<&'a [f64]> {
    let is_valid = scalars.all_doubles() && scalars.doubles().iter().all(|value| value.is_finite());
    ensure!(is_valid, InvalidInput, "{name} has a number that is no finite double");
    Ok(scalars.doubles())
}
