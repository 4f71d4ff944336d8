//! The parts of a square-root curve: arcs on one sheet each, and single points.

use std::sync::Arc;

use crate::algebra::{Extended, Fraction, Monotone, Real, Value};
use crate::context::Work;
use crate::error::Result;
use crate::radical::{Isolated, Model, SheetArc};

/// How a curve goes on at the tip of a limb.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Join {
    End,
    /// On the same branch; only the sheet or the parameter changes.
    Seam,
    /// At a knot of the generator.
    Joint,
    /// Back over the same points.
    Fold,
}

/// A limb, and the lower (0) or the upper (1) end of its parameters.
pub(crate) type TipIndex = [usize; 2];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Tip {
    pub join: Join,
    pub next: Option<TipIndex>,
    /// Whether the root vanishes here, so that the place is on no sheet.
    pub is_ramified: bool,
}

/// A range of the member's parameter that runs one way along an arc.
#[derive(Debug)]
pub(crate) struct Limb {
    pub arc: SheetArc,
    /// From the member's parameter to that of the arc.
    pub to_model: Arc<Fraction>,
    pub stretch: Monotone,
    /// The sign of the caller's root, or the side of an offset; 0 if there is only one.
    pub sheet: i8,
    /// Whether the curve runs against its parameter here, as it must on one sheet of an oval.
    pub is_reversed: bool,
    pub tips: [Tip; 2],
}

impl Limb {
    /// The end of the arc's range that a tip lies at. The map is its own inverse.
    pub fn side_of(&self, tip: usize) -> usize {
        if self.stretch.rising { tip } else { 1 - tip }
    }

    /// The arc's parameter for one of the member's in this limb.
    pub fn model_parameter(&self, t: &Extended, work: &Work) -> Result<Extended> {
        for tip in 0..2 {
            if t.order(&self.stretch.domain[tip], work)?.is_eq() {
                return Ok(self.arc.range[self.side_of(tip)].clone());
            }
        }
        t.finite().map_or(Ok(t.clone()), |t| Ok(self.to_model.image(t, work)?.into()))
    }
}

/// A point of the curve that no limb traces with these parameters.
#[derive(Clone, Debug)]
pub(crate) struct Dot {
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
    pub limbs: Vec<Limb>,
    pub(super) dots: Vec<Dot>,
    /// The models whose isolated points belong to the curve.
    pub(super) wholes: Vec<Arc<Model>>,
}

impl Body {
    pub fn traced_dots(&self) -> &[Dot] {
        &self.dots
    }

    /// With the isolated points of a whole curve.
    pub fn dots(&self, work: &Work) -> Result<Vec<Dot>> {
        let mut dots = self.dots.clone();
        for model in &self.wholes {
            for Isolated { point, parameters, order } in model.isolated(work)?.iter().cloned() {
                dots.push(Dot { point, parameters, sheet: 0, rest: None, order });
            }
        }
        Ok(dots)
    }

    pub(super) fn connect(&mut self, tips: [TipIndex; 2], join: Join) {
        for (own, other) in [(0, 1), (1, 0)] {
            let tip = &mut self.limbs[tips[own][0]].tips[tips[own][1]];
            (tip.join, tip.next) = (join, Some(tips[other]));
        }
    }
}
