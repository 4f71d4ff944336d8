//! A part of an edge together with the segment that stands for it.

use crate::arc::Geometry;
use crate::bezier::{Coordinates, DOUBLE_BITS, Number, difference, dot, rough_distance};
use crate::collections::Bounds;
use crate::context::Work;
use crate::error::Result;

/// A subarc without its geometry, and its share of the tree of boxes and of the result.
pub(super) const BYTES_PER_SUBARC: f64 = 700.0;

/// A point of a polyline.
#[derive(Clone)]
pub(super) struct PolylinePoint<T> {
    /// Exact coordinates.
    pub point: Coordinates<T>,
    /// Encloses both them and the point of the curve.
    pub enclosure: Coordinates<T>,
}

impl<T: Number> PolylinePoint<T> {
    pub fn new(point: Coordinates<T>, enclosure: &[T]) -> Self {
        Self { enclosure: enclosure.iter().zip(&point).map(|(x, y)| x.union(y)).collect(), point }
    }
}

#[derive(Clone)]
pub(super) struct ChordedArc<T> {
    /// The edge; or for an isolated point a number beyond all edges.
    pub edge: usize,
    /// Empty for an isolated point, and once it is cut.
    pub geometry: Geometry<T>,
    /// See [`Geometry::inner_points`].
    pub inner: Option<Vec<Coordinates<T>>>,
    pub nodes: [PolylinePoint<T>; 2],
    /// The vertices at which it starts and ends, if it does.
    pub vertices: [Option<usize>; 2],
}

/// The length of a vector, with a relative error of a few roundings.
fn norm(vector: impl Iterator<Item = f64> + Clone) -> f64 {
    let square: f64 = vector.clone().map(|x| x * x).sum();
    if (1e-280..1e280).contains(&square) { square.sqrt() } else { vector.fold(0.0, f64::hypot) }
}

impl<T: Number> ChordedArc<T> {
    pub fn new(
        edge: usize,
        geometry: Geometry<T>,
        nodes: [PolylinePoint<T>; 2],
        vertices: [Option<usize>; 2],
        work: &Work,
    ) -> Result<Self> {
        Ok(Self { edge, inner: geometry.inner_points(work)?, geometry, nodes, vertices })
    }

    /// A segment that stands for no arc.
    pub fn straight(edge: usize, nodes: [PolylinePoint<T>; 2]) -> Self {
        Self { edge, geometry: Geometry::default(), inner: Some(Vec::new()), nodes, vertices: [None; 2] }
    }

    /// The node at a point of the curve, kept between the two ends so that polylines are monotone.
    pub fn node_at(&self, enclosure: &[T], in_doubles: bool) -> PolylinePoint<T> {
        let [start, end] = &self.nodes;
        let clamp = |(axis, x): (usize, &T)| {
            let (a, b) = (&start.point[axis], &end.point[axis]);
            let x = if in_doubles { x.rounded() } else { x.centre() };
            let (lo, hi) = if a.is_below(b) { (a, b) } else { (b, a) };
            if x.is_below(lo) {
                lo
            } else if hi.is_below(&x) {
                hi
            } else {
                &x
            }
            .clone()
        };
        PolylinePoint::new(enclosure.iter().enumerate().map(clamp).collect(), enclosure)
    }

    /// Its two halves, whether or not the arithmetic can tell their ends apart.
    pub fn halves(mut self, in_doubles: bool, work: &Work) -> Result<[Self; 2]> {
        let [left, right] = std::mem::take(&mut self.geometry).split(&T::double(0.5), work)?;
        let node = self.node_at(&right.end(0), in_doubles);
        let Self { edge, nodes: [start, end], vertices, .. } = self;
        Ok([
            Self::new(edge, left, [start, node.clone()], [vertices[0], None], work)?,
            Self::new(edge, right, [node, end], [None, vertices[1]], work)?,
        ])
    }

    /// About how much memory it takes at some precision, with its inner points.
    pub fn bytes(&self, bits: i64) -> f64 {
        let values = 2 * self.geometry.value_count();
        let balls = if bits == DOUBLE_BITS { 0 } else { values + 4 * self.nodes[0].point.len() };
        BYTES_PER_SUBARC + (values * size_of::<T>()) as f64 + balls as f64 * (64.0 + bits as f64 / 8.0)
    }

    /// Roughly its length.
    pub fn size(&self) -> T {
        rough_distance(&self.nodes[0].point, &self.nodes[1].point)
    }

    /// An end of its own and an end of the other that are one vertex.
    pub fn shared_ends(&self, other: &Self) -> Option<[usize; 2]> {
        [[0, 0], [0, 1], [1, 0], [1, 1]]
            .into_iter()
            .find(|&[i, j]| self.vertices[i].is_some() && self.vertices[i] == other.vertices[j])
    }

    /// Whether it bends by so little that the errors of its nodes hide it, and halving would not help.
    pub fn is_flat_within_error(&self) -> bool {
        self.geometry.is_empty() || self.deviation() <= 8.0 * self.node_error()
    }

    /// A subarc is monotone, so it stays in the box of its ends.
    pub fn bounds(&self) -> Bounds {
        Bounds::new(
            self.nodes[0]
                .enclosure
                .iter()
                .zip(&self.nodes[1].enclosure)
                .map(|(a, b)| a.to_interval().hull(b.to_interval())),
        )
    }

    /// Whether the box of some points lies beside the box of its ends.
    pub fn box_misses(&self, others: &[PolylinePoint<T>]) -> bool {
        let all = |holds: &dyn Fn(&PolylinePoint<T>, &PolylinePoint<T>) -> bool| {
            self.nodes.iter().all(|own| others.iter().all(|other| holds(own, other)))
        };
        (0..self.nodes[0].enclosure.len()).any(|k| {
            all(&|a, b| a.enclosure[k].is_below(&b.enclosure[k]))
                || all(&|a, b| b.enclosure[k].is_below(&a.enclosure[k]))
        })
    }

    fn chord(&self) -> Coordinates<T> {
        difference(&self.nodes[1].point, &self.nodes[0].point)
    }

    /// An upper bound on how far the nodes are from the curve's points.
    pub fn node_error(&self) -> f64 {
        let coordinates = self.nodes.iter().flat_map(|node| node.enclosure.iter().zip(&node.point));
        coordinates.map(|(x, y)| x.sub(y).to_interval().magnitude()).sum()
    }

    /// An upper bound on the distance between the curve and the segment, either way.
    pub fn deviation(&self) -> f64 {
        let Some(inner) = &self.inner else { return f64::INFINITY };
        let chord = self.chord();
        let length = norm(chord.iter().map(|x| x.to_interval().magnitude()));
        let distance = |point: &[T]| {
            let offset = difference(point, &self.nodes[0].point);
            let along =
                |(x, step): (&T, &T)| x.to_interval().midpoint() * (step.to_interval().midpoint() / length);
            let share = offset.iter().zip(&chord).map(along).sum::<f64>() / length;
            let share = T::double(if share > 0.0 { share.min(1.0) } else { 0.0 });
            norm(
                offset.iter().zip(&chord).map(|(x, step)| x.sub(&step.mul(&share)).to_interval().magnitude()),
            )
        };
        let bound = (self.geometry.inner_share()
            * inner.iter().map(|point| distance(point)).fold(0.0, f64::max)
            + 2.0 * self.node_error())
            * (1.0 + 1e-9);
        if bound.is_nan() { f64::INFINITY } else { bound }
    }

    /// Whether a hyperplane lies between the convex hulls of two subarcs and their segments.
    pub fn hull_misses(&self, other: &Self) -> bool {
        let Some((own, others)) = self.inner.as_ref().zip(other.inner.as_ref()) else { return false };
        let origin = &self.nodes[0].point;
        let relative = |nodes: &[PolylinePoint<T>; 2], inner: &[Coordinates<T>]| -> Vec<Coordinates<T>> {
            nodes
                .iter()
                .map(|node| &node.enclosure)
                .chain(inner)
                .map(|point| difference(point, origin))
                .collect()
        };
        let (near, far) = (relative(&self.nodes, own), relative(&other.nodes, others));
        let separates = |direction: &Coordinates<T>| {
            let heights: Coordinates<T> = near.iter().map(|point| dot(direction, point)).collect();
            far.iter()
                .map(|point| dot(direction, point))
                .all(|height| heights.iter().all(|own| own.is_below(&height)))
        };
        let without = |vector: &Coordinates<T>, along: &Coordinates<T>| -> Coordinates<T> {
            let share = dot(vector, along).div(&dot(along, along)).centre();
            vector.iter().zip(along).map(|(x, step)| x.sub(&step.mul(&share)).centre()).collect()
        };
        let (first, second) = (self.chord(), other.chord());
        let offset: Coordinates<T> =
            (0..origin.len()).map(|k| far[0][k].add(&far[1][k]).sub(&first[k]).centre()).collect();
        // Projecting twice removes what rounding left along the chord.
        let beside = without(&without(&offset, &first), &first);
        separates(&beside)
            || separates(&without(&without(&offset, &second), &second))
            || (origin.len() > 2 && separates(&without(&beside, &without(&second, &first))))
    }
}
