//! Fill rules.

use crate::error::error;
use crate::{Fill, Result};

/// Which points a closed curve encloses, by their winding number.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_fill {
    ACN_FILL_NONZERO = 0,
    ACN_FILL_EVENODD = 1,
    ACN_FILL_POSITIVE = 2,
}

pub(crate) fn fill_rule(number: i32) -> Result<Fill> {
    let rules = [
        (acn_fill::ACN_FILL_NONZERO, Fill::NonZero),
        (acn_fill::ACN_FILL_EVENODD, Fill::EvenOdd),
        (acn_fill::ACN_FILL_POSITIVE, Fill::Positive),
    ];
    let found = rules.into_iter().find_map(|(own, rule)| (own as i32 == number).then_some(rule));
    found.ok_or_else(|| error!(InvalidArgument, "{number} is no acn_fill"))
}
