//! Vertical and horizontal lines whose place takes more than one square root.

use std::sync::Arc;

use super::branch::Tip;
use super::{Body, Join, Limb, Radical, Recipe};
use crate::algebra::{Extended, Fraction, Monotone, Real, real_roots};
use crate::context::Work;
use crate::curve::{Curve, DomainInterval};
use crate::error::Result;
use crate::radical::{Level, Model, SheetArc};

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
        let (model, range) = (Model::line(Level { axis, value }), [false, true].map(Extended::infinity));
        let limb = Limb {
            stretch: Monotone::identity(&range),
            arc: SheetArc::new(&Arc::new(model), 0, range),
            to_model: Arc::new(Fraction::identity()),
            sheet: 0,
            is_reversed: false,
            tips: [1, 0].map(|tip| Tip { join: Join::Seam, next: Some([0, tip]), is_ramified: false }),
        };
        let body = Body { limbs: vec![limb], ..Body::default() };
        Ok(Radical::curve(Recipe::Line { axis, minimal, window }, 2, body))
    }
}
