//! What one attempt at polylines may spend, and why it may stop.

use super::chord::PolylinePoint;
use crate::bezier::{DOUBLE_BITS, Number};

/// Near zero a subarc could be halved for ever. It may be, as far as doubles reach.
pub(super) const EXPONENT_RANGE: i64 = 1100;

/// The precision of the first balls.
pub(super) const FIRST_BITS: i64 = 128;

/// Enough to tell the smallest double from zero beside the largest.
pub(super) const BITS_OF_ALL_DOUBLES: i64 = 2200;

/// The arithmetic of one attempt.
pub(super) struct Effort {
    /// For each edge, and then for each vertex: whether it gets balls in place of intervals.
    pub is_fine: Vec<bool>,
    /// The precision of those balls.
    pub bits: i64,
    /// Whether the points of the polylines are rounded to doubles.
    pub in_doubles: bool,
    /// How many points all polylines together may have.
    pub max_points: usize,
}

impl Effort {
    pub fn bits_for(&self, element: usize) -> i64 {
        if self.is_fine[element] { self.bits } else { DOUBLE_BITS }
    }
}

/// Where an attempt's arithmetic is too coarse.
#[derive(Default)]
pub(super) struct Blur {
    /// A point near the last such place.
    pub place: Vec<f64>,
    /// The edges and vertices that had only intervals there; none if balls did not help.
    pub coarse: Vec<usize>,
}

impl Blur {
    pub fn at<T: Number>(node: &PolylinePoint<T>, coarse: Vec<usize>) -> Self {
        Self { place: node.point.iter().map(|x| x.to_interval().midpoint()).collect(), coarse }
    }
}

pub(super) enum Interruption {
    Blur(Blur),
    Error(crate::Error),
}

impl From<crate::Error> for Interruption {
    fn from(error: crate::Error) -> Self {
        Self::Error(error)
    }
}

pub(super) type Attempt<T = ()> = std::result::Result<T, Interruption>;
