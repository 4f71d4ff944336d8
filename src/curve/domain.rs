//! The parameters on which a curve is taken.

use rug::Rational;

use crate::algebra::Extended;
use crate::context::Work;
use crate::error::{Result, ensure};
use crate::limits::MAX_COUNT;

/// A closed interval of parameters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DomainInterval {
    /// The lower end; `None` is −∞.
    pub from: Option<Rational>,
    /// The upper end; `None` is +∞.
    pub to: Option<Rational>,
}

impl DomainInterval {
    /// The whole line.
    pub const ALL: Self = Self { from: None, to: None };

    /// The interval between two finite ends.
    pub fn new(from: impl Into<Rational>, to: impl Into<Rational>) -> Self {
        Self { from: Some(from.into()), to: Some(to.into()) }
    }

    pub(crate) fn contains(&self, t: &Rational) -> bool {
        self.from.as_ref().is_none_or(|from| from <= t) && self.to.as_ref().is_none_or(|to| t <= to)
    }

    pub(crate) fn to_range(&self) -> [Extended; 2] {
        let end = |end: &Option<Rational>, positive| {
            end.clone().map_or(Extended::infinity(positive), Extended::from)
        };
        [end(&self.from, false), end(&self.to, true)]
    }
}

/// Checks the intervals, sorts them, and merges those that meet.
pub(crate) fn normalized(intervals: &[DomainInterval], work: &Work) -> Result<Vec<DomainInterval>> {
    ensure!(!intervals.is_empty(), InvalidInput, "the domain has no interval");
    ensure!(intervals.len() <= MAX_COUNT, Limit, "the domain has more than {MAX_COUNT} intervals");
    for (index, interval) in intervals.iter().enumerate() {
        for end in [&interval.from, &interval.to].into_iter().flatten() {
            super::check_digits(end).map_err(|error| error.within(format_args!("domain[{index}]")))?;
        }
        if let DomainInterval { from: Some(from), to: Some(to) } = interval {
            ensure!(
                from <= to,
                InvalidInput,
                "domain[{index}] is reversed: it runs from {from} down to {to}"
            );
        }
    }
    let mut sorted = intervals.to_vec();
    sorted.sort_by(|a, b| a.from.cmp(&b.from));
    let mut merged: Vec<DomainInterval> = Vec::new();
    for interval in sorted {
        work.check()?;
        match merged.last_mut() {
            Some(last) if interval.from.as_ref().is_none_or(|from| last.contains(from)) => {
                last.to = last.to.take().zip(interval.to).map(|(a, b)| a.max(b));
            }
            _ => merged.push(interval),
        }
    }
    Ok(merged)
}
