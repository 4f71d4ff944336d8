//! The parts of a square-root curve: arcs on one sheet each, and single points.

use std::sync::Arc;

use crate::algebra::{Extended, Fraction, Monotone, Real, Value};
use crate::context::Work;
use crate::error::Result;
use crate::radical::{Isolated, RadicalMap, SheetArc};

/// How a curve goes on at the endpoint of a branch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Continuation {
    End,
    /// On the same branch; only the sheet or the parameter changes.
    Seam,
    /// At a knot of the generator.
    Joint,
    /// Back over the same points.
    Fold,
}

/// A branch, and the lower (0) or the upper (1) end of its parameters.
pub(crate) type EndpointIndex = [usize; 2];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Endpoint {
    pub join: Continuation,
    pub next: Option<EndpointIndex>,
    /// Whether the root vanishes here, so that the place is on no sheet.
    pub is_ramified: bool,
}

/// A range of the member's parameter that runs one way along an arc.
#[derive(Debug)]
pub(crate) struct RadicalBranch {
    pub arc: SheetArc,
    /// From the member's parameter to that of the arc.
    pub to_map: Arc<Fraction>,
    pub monotone: Monotone,
    /// The sign of the caller's root, or the side of an offset; 0 if there is only one.
    pub sheet: i8,
    /// Whether the curve runs against its parameter here, as it must on one sheet of an oval.
    pub is_reversed: bool,
    pub endpoints: [Endpoint; 2],
}

impl RadicalBranch {
    /// The end of the arc's range that an endpoint lies at. The map is its own inverse.
    pub fn side_of(&self, endpoint: usize) -> usize {
        if self.monotone.rising { endpoint } else { 1 - endpoint }
    }

    /// The arc's parameter for one of the member's in this branch.
    pub fn map_parameter(&self, t: &Extended, work: &Work) -> Result<Extended> {
        for endpoint in 0..2 {
            if t.order(&self.monotone.domain[endpoint], work)?.is_eq() {
                return Ok(self.arc.range[self.side_of(endpoint)].clone());
            }
        }
        t.finite().map_or(Ok(t.clone()), |t| Ok(self.to_map.image(t, work)?.into()))
    }
}

/// A point of the curve that no branch traces with these parameters.
#[derive(Clone, Debug)]
pub(crate) struct RadicalPoint {
    pub point: Vec<Real>,
    pub parameters: Vec<Value>,
    pub sheet: i8,
    /// The parameters over which the curve stays here.
    pub rest: Option<[Extended; 2]>,
    /// The order of two branches that are not real; 0 for a point that is traced.
    pub order: u32,
}

#[derive(Debug, Default)]
pub(crate) struct Body {
    pub branches: Vec<RadicalBranch>,
    pub lone_points: Vec<RadicalPoint>,
    /// The radical maps whose isolated points belong to the curve.
    pub wholes: Vec<Arc<RadicalMap>>,
}

impl Body {
    pub fn traced_lone_points(&self) -> &[RadicalPoint] {
        &self.lone_points
    }

    /// With the isolated points of a whole curve.
    pub fn lone_points(&self, work: &Work) -> Result<Vec<RadicalPoint>> {
        let mut lone_points = self.lone_points.clone();
        for map in &self.wholes {
            for Isolated { point, parameters, order } in map.isolated(work)?.iter().cloned() {
                lone_points.push(RadicalPoint { point, parameters, sheet: 0, rest: None, order });
            }
        }
        Ok(lone_points)
    }

    pub(crate) fn connect(&mut self, endpoints: [EndpointIndex; 2], join: Continuation) {
        for (own, other) in [(0, 1), (1, 0)] {
            let endpoint = &mut self.branches[endpoints[own][0]].endpoints[endpoints[own][1]];
            (endpoint.join, endpoint.next) = (join, Some(endpoints[other]));
        }
    }
}
