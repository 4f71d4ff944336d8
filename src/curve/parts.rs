//! A rational curve or a spline as proper maps on intervals with rational ends.

use super::{Curve, DomainInterval, Map, Parametrized, Span};
use crate::algebra::{Extended, Fraction};
use crate::context::Work;
use crate::error::{Result, error};

pub(crate) struct OrientedInterval {
    pub interval: DomainInterval,
    /// Whether the curve's own parameter runs the same way.
    pub is_rising: bool,
}

/// The parts that move. A whole curve has no interval, unless it `is_traced`.
pub(crate) fn proper_parts(
    curve: &Curve,
    is_traced: bool,
    work: &Work,
) -> Result<Vec<(Map, Option<OrientedInterval>)>> {
    let mut given = Vec::new();
    match curve.rational_map() {
        Some((map, None)) if !is_traced => given.push((Map::clone(map), None)),
        Some((map, domain)) => {
            let intervals = domain.unwrap_or(&[DomainInterval::ALL]);
            given.extend(intervals.iter().map(|interval| (Map::clone(map), Some(interval.to_range()))));
        }
        None => {
            let spans = curve
                .spans(work)?
                .ok_or_else(|| error!(Unsupported, "this needs a rational curve or a spline"))?;
            for span in spans.into_iter().flatten() {
                let ends = span.exact_ends();
                let around = (ends[0] == ends[1]).then(|| Span::containing(&span.spline, &ends[0])).flatten();
                let span = around.unwrap_or(span);
                let to_own = span.to_spline_parameter().inverse();
                let functions = span.map(work)?.0.iter().map(|function| function.after(&to_own, work));
                given.push((Map(functions.collect::<Result<_>>()?), Some(ends.map(Extended::from))));
            }
        }
    }
    let mut parts = Vec::new();
    for (map, range) in given.into_iter().filter(|(map, _)| !map.is_constant()) {
        let (map, substitution) = map.decompose(work)?.unwrap_or((map, Fraction::identity()));
        let Some(range) = range else {
            parts.push((map, None));
            continue;
        };
        for run in substitution.monotone_intervals(&range, work)? {
            let end = |end: &Extended| {
                let irrational = || error!(Unsupported, "the curve turns back at an irrational parameter");
                end.finite().map(|end| end.rational(work)?.ok_or_else(irrational)).transpose()
            };
            let interval = DomainInterval { from: end(&run.image[0])?, to: end(&run.image[1])? };
            parts.push((map.clone(), Some(OrientedInterval { interval, is_rising: run.rising })));
        }
    }
    Ok(parts)
}
