//! Vertical and horizontal lines whose place takes more than one square root.

use std::sync::Arc;

use crate::algebra::{Extended, Fraction, Monotone, Real, real_roots};
use crate::context::Work;
use crate::curve::{Body, Continuation, Curve, DomainInterval, Endpoint, Radical, RadicalBranch, Recipe};
use crate::error::Result;
use crate::radical::{AxisLine, RadicalMap, SheetArc};

impl Curve {
    /// The plane line on which the coordinate on `axis` has this value.
    pub(super) fn level_line(axis: usize, value: Real, work: &Work) -> Result<Self> {
        let (minimal, mut window) = (value.minimal_polynomial(work)?, DomainInterval::ALL);
        for root in real_roots(&minimal, work)? {
            let order = root.order(&value, work)?;
            if order.is_lt() {
                window.from = Some(root.rational_below(&value, work)?);
            } else if order.is_gt() && window.to.is_none() {
                window.to = Some(value.rational_below(&root, work)?);
            }
        }
        let (map, range) =
            (RadicalMap::line(AxisLine { axis, value }), [false, true].map(Extended::infinity));
        let branch = RadicalBranch {
            monotone: Monotone::identity(&range),
            arc: SheetArc::new(&Arc::new(map), 0, range),
            to_map: Arc::new(Fraction::identity()),
            sheet: 0,
            is_reversed: false,
            endpoints: [1, 0].map(|endpoint| Endpoint {
                join: Continuation::Seam,
                next: Some([0, endpoint]),
                is_ramified: false,
            }),
        };
        let body = Body { branches: vec![branch], ..Body::default() };
        Ok(Radical::curve(Recipe::Line { axis, minimal, window }, 2, body))
    }
}
