//! Edges that leave one vertex, and how they part.

use super::exact::is_on_line;
use super::graph::{Owner, SnapGraph};
use super::meeting::Meeting;
use crate::curve::Segment;
use crate::snap::geometry::vector::{Xy, angle, distance, length, spacing};
use crate::snap::healing::RepairKind;

/// An edge as it leaves a vertex.
pub(super) struct Ray {
    pub edge: usize,
    pub segment: Segment,
    pub direction: Xy,
}

pub(super) fn is_straight(segment: &Segment) -> bool {
    segment.points().len() == 2 && !matches!(segment, Segment::Arc { .. })
}

impl Ray {
    pub fn new(graph: &SnapGraph, edge: usize, vertex: usize) -> Self {
        let own = &graph.edges[edge];
        let segment =
            if own.ends[0] == vertex { own.segment.clone() } else { own.segment.clone().reversed() };
        Self { edge, direction: segment.tangent_at(0.0), segment }
    }

    /// About how far it moves if it turns by one radian.
    pub fn lever(&self) -> f64 {
        match self.segment.circular_bulge() {
            Some(bulge) => 0.25 * length(self.segment.leg(0)) * (1.0 + bulge * bulge),
            None => 0.5 * length(self.segment.leg(0)),
        }
    }

    /// Well more than rounding can turn it by, from here to the healed curve.
    pub fn uncertainty(&self, graph: &SnapGraph) -> f64 {
        let error = graph.sources[graph.source(Owner::Edge(self.edge))].error;
        (32.0 * spacing(self.segment.points()) + 4.0 * error) / length(self.segment.leg(0))
    }

    /// Whether the healed curve will have just this tangent.
    pub fn is_exact(&self, graph: &SnapGraph) -> bool {
        let (source, own) =
            (&graph.sources[graph.source(Owner::Edge(self.edge))], &graph.edges[self.edge].segment);
        source.error == 0.0
            && (*own == source.segment || own.ends().iter().all(|&end| is_on_line(&source.segment, end)))
    }

    /// Lines, then arcs from the flattest on, then Béziers, whose ends turn independently.
    pub fn stiffness(&self) -> f64 {
        match self.segment.circular_bulge() {
            _ if is_straight(&self.segment) => 0.0,
            Some(bulge) => bulge.abs() / self.lever(),
            None => f64::INFINITY,
        }
    }

    /// The shorter of the two, and how far this one is to the left of the other at a parameter of that.
    fn beside<'a>(&'a self, other: &'a Self) -> (&'a Segment, impl Fn(f64) -> f64) {
        let sizes = [self, other].map(|ray| distance(ray.segment.ends()[0], ray.segment.ends()[1]));
        let (short, long, sign) = if sizes[0] <= sizes[1] { (self, other, 1.0) } else { (other, self, -1.0) };
        (&short.segment, move |t| sign * long.segment.offset_of(short.segment.point_at(t)).0)
    }

    /// The parameter and the offset, as in [`Self::beside`], where the two first get out of reach, or else
    /// are farthest apart.
    pub fn parting(&self, other: &Self, reach: f64) -> (f64, f64) {
        let offset = self.beside(other).1;
        let mut widest = (1.0 / 1024.0, offset(1.0 / 1024.0));
        // A face that is wide enough may lie before that.
        while widest.1.abs() > reach
            && widest.1 * angle(other.direction, self.direction) < 0.0
            && widest.0 > 1e-15
        {
            let earlier = (0.5 * widest.0, offset(0.5 * widest.0));
            if earlier.1.abs() <= reach {
                break;
            }
            widest = earlier;
        }
        for t in [1.0 / 256.0, 1.0 / 64.0, 0.03125, 0.0625, 0.125, 0.25, 0.375, 0.5, 0.75, 1.0] {
            if widest.1.abs() > reach {
                break;
            }
            let next = (t, offset(t));
            widest = if next.1.abs() > widest.1.abs() { next } else { widest };
        }
        widest
    }

    /// A meeting where the two are half the reach apart for good. Up to there they then become one edge.
    /// One where they cross would do too, but curves that almost osculate would then need another at once.
    pub fn last_meeting(&self, other: &Self, graph: &SnapGraph) -> Option<Meeting> {
        let ((short, offset), (parting, parted)) = (other.beside(self), other.parting(self, graph.reach));
        let is_past = |t: f64| {
            offset(t) * parted.signum() > 0.5 * parted.abs().min(graph.reach)
                && distance(short.point_at(t), short.ends()[0]) > 1.25 * graph.reach
        };
        let (mut before, mut after) = (0.0_f64, if is_past(parting) { parting } else { 1.0 });
        for _ in 0..50 {
            let middle = before.midpoint(after);
            *(if is_past(middle) { &mut after } else { &mut before }) = middle;
        }
        let point = self.segment.nearest(short.point_at(after)).point;
        (other.segment.nearest(point).distance <= 2.0 * graph.reach).then(|| {
            let anchors = [self, other].map(|ray| graph.anchor(ray.edge, point)).into();
            Meeting { point, anchors, kind: RepairKind::Tangency }
        })
    }
}
