//! What bounds the part of a curve that a strand stands for.

use super::chain::Chain;
use crate::arith::Interval;
use crate::bezier::{Bezier, Coordinates, Number, unweighted};
use crate::context::Work;
use crate::error::Result;

#[derive(Clone)]
pub(crate) enum Geometry<T> {
    Bezier(Bezier<T>),
    Chain(Box<Chain<T>>),
}

/// No arc at all.
impl<T> Default for Geometry<T> {
    fn default() -> Self {
        Self::Bezier(Bezier::default())
    }
}

impl<T: Number> Geometry<T> {
    pub fn is_empty(&self) -> bool {
        self.value_count() == 0
    }

    pub fn value_count(&self) -> usize {
        match self {
            Self::Bezier(arc) => arc.value_count(),
            Self::Chain(chain) => chain.value_count(),
        }
    }

    /// The point at the start (0) or the end (1).
    pub fn end(&self, end: usize) -> Coordinates<T> {
        match self {
            Self::Bezier(arc) => unweighted(arc.end(end)),
            Self::Chain(chain) => chain.end(end).into(),
        }
    }

    /// At an exact share of its parameter, between 0 and 1.
    pub fn split(self, share: &T, work: &Work) -> Result<[Self; 2]> {
        Ok(match self {
            Self::Bezier(arc) => arc.split(share).map(Self::Bezier),
            Self::Chain(chain) => chain.split(share, work)?.map(|part| Self::Chain(part.into())),
        })
    }

    /// Points that have the arc in their convex hull, together with its ends; `None` if a pole is too near.
    pub fn inner_points(&self, work: &Work) -> Result<Option<Vec<Coordinates<T>>>> {
        match self {
            Self::Bezier(arc) => {
                let has_one_sign = arc.weights().all(T::is_positive)
                    || arc.weights().all(|weight| weight.is_below(&T::double(0.0)));
                let inner = arc.points().take(arc.points().len().saturating_sub(1)).skip(1);
                Ok(has_one_sign.then(|| inner.map(unweighted).collect()))
            }
            Self::Chain(chain) => chain.enclosure(work).map(Some),
        }
    }

    /// The most weight that the inner points have in any point of the arc.
    pub fn inner_share(&self) -> f64 {
        let Self::Bezier(arc) = self else { return 1.0 };
        let count = arc.points().len().saturating_sub(2);
        if count == 0 {
            return 0.0;
        }
        let weights = arc.weights().map(T::to_interval).reduce(Interval::hull).unwrap_or(Interval::ENTIRE);
        let outer = 0.5f64.powi(count.min(60) as i32);
        1.0 / (1.0 + outer / (1.0 - outer + 1e-18) * (weights.mignitude() / weights.magnitude()))
    }
}
