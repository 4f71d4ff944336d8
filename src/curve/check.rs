//! The checks of dimensions, degrees and digits against the limits.

use rug::{Integer, Rational};

use crate::context::Work;
use crate::error::{Result, ensure};
use crate::limits::{MAX_BITS, MAX_DEGREE, MAX_DIGITS, MAX_DIMENSION};

pub(crate) fn check_dimension(dimension: usize) -> Result<()> {
    ensure!(dimension >= 2, InvalidInput, "a curve needs at least 2 coordinates, and this has {dimension}");
    check_dimension_limit(dimension)
}

pub(crate) fn check_dimension_limit(dimension: usize) -> Result<()> {
    ensure!(dimension <= MAX_DIMENSION, Limit, "dimension {dimension} is past the limit of {MAX_DIMENSION}");
    Ok(())
}

pub(crate) fn check_degree(degree: usize) -> Result<()> {
    ensure!(degree <= MAX_DEGREE, Limit, "degree {degree} is past the limit of {MAX_DEGREE}");
    Ok(())
}

pub(crate) fn check_bits(bits: u64) -> Result<()> {
    ensure!(bits <= MAX_BITS, Limit, "a number has more than the limit of {MAX_DIGITS} digits");
    Ok(())
}

pub(crate) fn check_digits(value: &Rational) -> Result<()> {
    check_bits(
        8 * value
            .numer()
            .significant_digits::<u8>()
            .max(value.denom().significant_digits::<u8>())
            .saturating_sub(1) as u64,
    )
}

/// Coefficients are put over one denominator, which must stay within the limit as well.
pub(crate) fn check_common_denominator(coefficients: &[Rational], work: &Work) -> Result<()> {
    let mut common = Integer::from(1);
    for c in coefficients {
        check_digits(c)?;
        common.lcm_mut(c.denom());
        check_bits(common.significant_bits().into())?;
        work.check()?;
    }
    Ok(())
}
