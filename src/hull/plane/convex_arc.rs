//! Convex arcs, each with its support function on a quadrant of directions. A corner counts as one
//! without length.

use std::sync::Arc;

use crate::algebra::{Fraction, Monotone, Real};
use crate::arc::Point;
use crate::context::{Cached, Work};
use crate::error::Result;
use crate::hull::charts::plane_chart::{PlaneChart, TurnedChart};

/// A parameter of a chart at which an arc ends, or at which there is a corner.
#[derive(Clone)]
pub(crate) struct CutPoint {
    pub t: Real,
    /// Cuts with the same label are known to be one point.
    pub label: usize,
    /// Its x, y, −x and −y. Symmetric curves tie in them, and each may meet many candidates.
    reaches: Arc<Cached<Box<[Real; 4]>>>,
}

impl CutPoint {
    pub fn new(t: Real, label: usize) -> Self {
        Self { t, label, reaches: Arc::default() }
    }

    /// The height in the direction that is so many quarter turns from the x axis.
    pub fn reach(&self, chart: &PlaneChart, quarters: usize, work: &Work) -> Result<Real> {
        let compute = || {
            let [x, y] = chart.coordinates(&self.t, work)?;
            let negated = |value: &Real| Fraction::identity().neg().image(value, work);
            Ok(Box::new([x.clone(), y.clone(), negated(&x)?, negated(&y)?]))
        };
        Ok(self.reaches.get(compute)?[quarters % 4].clone())
    }
}

pub(crate) enum ConvexArcKind {
    Corner(CutPoint),
    /// Its ends in counter-clockwise order, and whether the parameter grows that way.
    Arc {
        ends: [CutPoint; 2],
        is_forward: bool,
    },
}

/// A part of a chart that turns one way, with its normals in one quadrant; or a corner.
pub(crate) struct ConvexArc {
    pub turned: TurnedChart,
    /// The chart's position in the list of all.
    pub index: usize,
    pub kind: ConvexArcKind,
}

impl ConvexArc {
    pub fn new(chart: &Arc<PlaneChart>, index: usize, quadrant: usize, kind: ConvexArcKind) -> Arc<Self> {
        let turned = TurnedChart::new(Arc::clone(chart), quadrant, matches!(kind, ConvexArcKind::Arc { .. }));
        Arc::new(Self { turned, index, kind })
    }

    pub fn chart(&self) -> &PlaneChart {
        &self.turned.chart
    }

    pub fn quadrant(&self) -> usize {
        self.turned.quadrant
    }

    pub fn is_curved(&self) -> bool {
        matches!(self.kind, ConvexArcKind::Arc { .. })
    }

    /// For an arc, its parameters, on which u and D are monotone. The image is not filled in.
    pub fn range(&self) -> Option<Monotone> {
        let ConvexArcKind::Arc { ends, is_forward } = &self.kind else { return None };
        let mut domain = ends.each_ref().map(|end| end.t.clone().into());
        domain.rotate_left(usize::from(!is_forward));
        Some(Monotone { rising: *is_forward, ..Monotone::identity(&domain) })
    }

    pub fn point(&self, t: &Real, work: &Work) -> Result<(Point, bool)> {
        self.chart().point(t, work)
    }
}
