//! Numbers that are known as the one sign change of a function.

use super::refine::Bracket;
use crate::algebra::{Real, real_roots_within};
use crate::arith::{Ball, Interval, Poly};
use crate::context::Work;
use crate::error::{Result, error};

impl Real {
    /// The root that a filter proved to be the only one strictly inside `bounds`.
    pub(crate) fn only_root_within(poly: &Poly, bounds: Interval, work: &Work) -> Result<Self> {
        Self::only_within(real_roots_within(poly, bounds, work)?, bounds, work)
    }

    /// Likewise, of roots that are known.
    pub(crate) fn only_within(roots: Vec<Self>, bounds: Interval, work: &Work) -> Result<Self> {
        let [lo, hi] = [bounds.lo, bounds.hi].map(Self::from_double);
        for root in roots {
            if root.order(&lo, work)?.is_gt() && root.order(&hi, work)?.is_lt() {
                return Ok(root);
            }
        }
        Err(error!(Internal, "a filtered root has no exact counterpart"))
    }
}

/// A ball of `bits` accuracy around the only zero in `bounds`. `function` encloses the value at an
/// exact point with a given precision; `rising` says that it is negative before the zero.
pub(crate) fn enclose_sign_change(
    bounds: Interval,
    rising: bool,
    bits: i64,
    function: impl Fn(&Ball, i64) -> Result<Ball>,
    work: &Work,
) -> Result<Ball> {
    Ok(Bracket::new(bounds.lo.into(), bounds.hi.into(), rising).narrow(bits, &[], function, work)?.to_ball())
}
