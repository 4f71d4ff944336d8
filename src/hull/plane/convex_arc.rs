//! Convex arcs, each with its support function on a quadrant of directions. A corner counts as one
//! without length.

use std::sync::Arc;

use crate::algebra::{Fraction, Monotone, Real};
use crate::arc::Point;
use crate::context::{Cached, Work};
use crate::error::Result;
use crate::hull::charts::plane_chart::{Stretch, TurnedChart};

/// A parameter of a stretch at which an arc ends, or at which there is a corner.
#[derive(Clone)]
pub(crate) struct Cut {
    pub t: Real,
    /// Cuts with the same label are known to be one point.
    pub label: usize,
    /// Its x, y, −x and −y. Symmetric curves tie in them, and each may meet many rivals.
    reaches: Arc<Cached<Box<[Real; 4]>>>,
}

impl Cut {
    pub fn new(t: Real, label: usize) -> Self {
        Self { t, label, reaches: Arc::default() }
    }

    /// The height in the direction that is so many quarter turns from the x axis.
    pub fn reach(&self, stretch: &Stretch, quarters: usize, work: &Work) -> Result<Real> {
        let compute = || {
            let [x, y] = stretch.coordinates(&self.t, work)?;
            let negated = |value: &Real| Fraction::identity().neg().image(value, work);
            Ok(Box::new([x.clone(), y.clone(), negated(&x)?, negated(&y)?]))
        };
        Ok(self.reaches.get(compute)?[quarters % 4].clone())
    }
}

pub(crate) enum Shape {
    Corner(Cut),
    /// Its ends in counter-clockwise order, and whether the parameter grows that way.
    Arc {
        ends: [Cut; 2],
        is_forward: bool,
    },
}

pub(crate) struct Element {
    pub turned: TurnedChart,
    /// The stretch's position in the list of all.
    pub index: usize,
    pub shape: Shape,
}

impl Element {
    pub fn new(stretch: &Arc<Stretch>, index: usize, quadrant: usize, shape: Shape) -> Arc<Self> {
        let turned = TurnedChart::new(Arc::clone(stretch), quadrant, matches!(shape, Shape::Arc { .. }));
        Arc::new(Self { turned, index, shape })
    }

    pub fn stretch(&self) -> &Stretch {
        &self.turned.stretch
    }

    pub fn quadrant(&self) -> usize {
        self.turned.quadrant
    }

    pub fn is_arc(&self) -> bool {
        matches!(self.shape, Shape::Arc { .. })
    }

    /// For an arc, its parameters, on which u and D are monotone. The image is not filled in.
    pub fn range(&self) -> Option<Monotone> {
        let Shape::Arc { ends, is_forward } = &self.shape else { return None };
        let mut domain = ends.each_ref().map(|end| end.t.clone().into());
        domain.rotate_left(usize::from(!is_forward));
        Some(Monotone { rising: *is_forward, ..Monotone::identity(&domain) })
    }

    pub fn point(&self, t: &Real, work: &Work) -> Result<(Point, bool)> {
        self.stretch().point(t, work)
    }
}
