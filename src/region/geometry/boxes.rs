//! Boxes in the plane, and a search among few or many.

use super::Vector;
use crate::arith::Interval;
use crate::collections::{Bounds, BoxTree};
use crate::context::Work;
use crate::error::Result;

/// Up to this many boxes, looking at all costs less than a tree.
const FEW: usize = 96;

/// A closed box with sides along the axes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rectangle {
    pub lo: Vector,
    pub hi: Vector,
}

impl Rectangle {
    pub const EMPTY: Self = Self {
        lo: Vector::new(f64::INFINITY, f64::INFINITY),
        hi: Vector::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    pub const fn at(point: Vector) -> Self {
        Self { lo: point, hi: point }
    }

    #[inline]
    pub fn around(points: impl IntoIterator<Item = Vector>) -> Self {
        points.into_iter().fold(Self::EMPTY, |all, point| all.hull(Self::at(point)))
    }

    #[inline]
    pub fn hull(self, other: Self) -> Self {
        // No coordinate is NaN, and these choices compile to one instruction each.
        let (least, most) = (|a, b| if a < b { a } else { b }, |a, b| if a > b { a } else { b });
        Self {
            lo: Vector::new(least(self.lo.x, other.lo.x), least(self.lo.y, other.lo.y)),
            hi: Vector::new(most(self.hi.x, other.hi.x), most(self.hi.y, other.hi.y)),
        }
    }

    /// With every point within `margin`. The second term pays for the rounding of the sums.
    #[inline]
    pub fn grown(self, margin: f64) -> Self {
        if margin == 0.0 {
            return self;
        }
        let margin = margin * super::INFLATE + 2.0 * super::ROUNDOFF * self.magnitude();
        let step = Vector::new(margin, margin);
        Self { lo: self.lo - step, hi: self.hi + step }
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (self.lo.x <= other.hi.x)
            & (other.lo.x <= self.hi.x)
            & (self.lo.y <= other.hi.y)
            & (other.lo.y <= self.hi.y)
    }

    /// The largest size of a coordinate.
    #[inline]
    pub fn magnitude(&self) -> f64 {
        self.lo.size().max(self.hi.size())
    }

    #[inline]
    pub fn diagonal(&self) -> Vector {
        self.hi - self.lo
    }

    fn bounds(&self) -> Bounds {
        Bounds([
            Interval::new(self.lo.x, self.hi.x),
            Interval::new(self.lo.y, self.hi.y),
            Interval::point(0.0),
        ])
    }
}

/// Boxes, numbered by their places.
pub(crate) struct BoxIndex {
    pub boxes: Vec<Rectangle>,
    tree: Option<BoxTree>,
}

impl BoxIndex {
    pub fn new(boxes: Vec<Rectangle>, work: &Work) -> Result<Self> {
        let tree =
            (boxes.len() > FEW).then(|| BoxTree::new(boxes.iter().map(Rectangle::bounds).zip(0..), work));
        Ok(Self { tree: tree.transpose()?, boxes })
    }

    /// Replaces `found` by the numbers from `first` on whose boxes meet `query`, in order.
    pub fn search(&self, query: &Rectangle, first: usize, found: &mut Vec<usize>) {
        if let Some(tree) = &self.tree {
            return tree.search(&query.bounds(), first, found);
        }
        found.clear();
        found.extend((first..self.boxes.len()).filter(|&index| self.boxes[index].meets(query)));
    }
}
