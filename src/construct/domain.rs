//! The domain that a construction is given.

use crate::algebra::Extended;
use crate::arith::Interval;
use crate::curve::DomainInterval;
use crate::radical::Extent;

/// Sorted and disjoint intervals; `None` stands for the whole algebraic curve.
pub(super) type Domain<'a> = Option<&'a [DomainInterval]>;

pub(super) fn ranges(domain: Domain) -> Vec<[Extended; 2]> {
    domain.unwrap_or(&[DomainInterval::ALL]).iter().map(DomainInterval::to_range).collect()
}

pub(super) fn extent(domain: Domain) -> Extent {
    let ends = ranges(domain).into_iter().flatten().map(|end| end.enclosure());
    domain.map_or(Extent::Whole, |_| Extent::Within(ends.reduce(Interval::hull).unwrap_or(Interval::ENTIRE)))
}
