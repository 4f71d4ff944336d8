//! The curve-file types `arc`, `polyline` and `path`.

use super::fields::{Fields, control_points, rational, scalars};
use super::json_reader::Node;
use crate::context::Work;
use crate::curve::{ControlPoints, Curve, Fill, Path, Scalars};
use crate::error::{Result, error};

#[derive(Clone, Debug)]
pub(super) enum PathText {
    /// The ends, and one bulge.
    Arc(ControlPoints, Scalars),
    /// With the bulges, and whether it is closed.
    Polyline(ControlPoints, Option<Scalars>, bool),
    /// Reading path data leaves nothing to build.
    Path(Curve),
}

impl PathText {
    pub fn arc(fields: &Fields, work: &Work) -> Result<Self> {
        fields.allow("arc", &["points", "bulge", "domain"])?;
        let mut bulge = Scalars::default();
        match fields.required("bulge")? {
            Node::Number(value) => bulge.push_double(*value),
            node => bulge.push_rational(rational(node).map_err(|error| error.within("bulge"))?),
        }
        Ok(Self::Arc(control_points(fields, work)?, bulge))
    }

    pub fn polyline(fields: &Fields, work: &Work) -> Result<Self> {
        fields.allow("polyline", &["points", "bulges", "closed", "domain"])?;
        let bulges = fields.get("bulges").map(|node| scalars(node, "bulges", work)).transpose()?;
        Ok(Self::Polyline(control_points(fields, work)?, bulges, fields.flag("closed", false)?))
    }

    pub fn path(fields: &Fields, work: &Work) -> Result<Self> {
        fields.allow("path", &["d", "fill", "domain"])?;
        let data = match fields.required("d")? {
            Node::Text(data) => data,
            other => return Err(error!(InvalidInput, "d is {}, not a string", other.description())),
        };
        let is_named = |fill: &Fill| match fields.get("fill") {
            Some(node) => matches!(node, Node::Text(name) if name.eq_ignore_ascii_case(fill.name())),
            None => *fill == Fill::default(),
        };
        let fill = Fill::ALL.into_iter().find(is_named);
        let fill =
            fill.ok_or_else(|| error!(InvalidInput, "fill is not one of nonzero, evenodd and positive"))?;
        Curve::from_path_data(data, fill, work).map(Self::Path)
    }

    pub fn build(self) -> Result<Curve> {
        Ok(match self {
            Self::Arc(ends, bulge) => Curve::from_path(Path::arc(&ends, &bulge)?),
            Self::Polyline(points, bulges, is_closed) => {
                Curve::from_path(Path::polyline(&points, bulges.as_ref(), is_closed)?)
            }
            Self::Path(curve) => curve,
        })
    }
}
