//! Arrays of exact numbers that are nearly always doubles.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::Real;
use crate::arith::{Ball, Interval};
use crate::error::{Result, ensure};

/// Control points, weights or knots. A double means exactly itself, and costs no big integer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scalars {
    /// The nearest doubles.
    doubles: Vec<f64>,
    /// The values that are not doubles. It ends at the last of them.
    others: Vec<Option<Box<Rational>>>,
}

impl Scalars {
    /// How many numbers there are.
    pub fn len(&self) -> usize {
        self.doubles.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.doubles.is_empty()
    }

    /// Appends a double.
    pub fn push_double(&mut self, value: f64) {
        self.doubles.push(value + 0.0);
    }

    /// Appends a fraction.
    pub fn push_rational(&mut self, value: Rational) {
        let nearest = Ball::from_rational(&value, 128).to_f64();
        self.push_double(nearest);
        if value != nearest {
            self.set_other(self.len() - 1, Some(Box::new(value)));
        }
    }

    pub(crate) fn push_from(&mut self, source: &Self, index: usize) {
        self.doubles.push(0.0);
        self.copy_from(self.len() - 1, source, index);
    }

    pub(crate) fn slice(&self, range: std::ops::Range<usize>) -> Self {
        let mut slice = Self { doubles: self.doubles[range.clone()].to_vec(), others: Vec::new() };
        for index in range.start..range.end.min(self.others.len()) {
            slice.set_other(index - range.start, self.others[index].clone());
        }
        slice
    }

    pub(crate) fn copy_from(&mut self, target: usize, source: &Self, index: usize) {
        self.doubles[target] = source.doubles[index];
        self.set_other(target, source.other(index).cloned().map(Box::new));
    }

    fn set_other(&mut self, index: usize, value: Option<Box<Rational>>) {
        if value.is_some() && self.others.len() <= index {
            self.others.resize(index + 1, None);
        }
        if let Some(slot) = self.others.get_mut(index) {
            *slot = value;
        }
    }

    /// The value, if it is not a double.
    #[inline]
    pub(crate) fn other(&self, index: usize) -> Option<&Rational> {
        self.others.get(index)?.as_deref()
    }

    pub(crate) fn doubles(&self) -> &[f64] {
        &self.doubles
    }

    pub(crate) fn all_doubles(&self) -> bool {
        self.others.is_empty()
    }

    pub(crate) fn exact(&self, index: usize) -> Rational {
        self.other(index)
            .cloned()
            .unwrap_or_else(|| Rational::from_f64(self.doubles[index]).expect("a validated number"))
    }

    pub(crate) fn real(&self, index: usize) -> Real {
        self.other(index).map_or(Real::from_double(self.doubles[index]), |value| value.clone().into())
    }

    #[inline]
    pub(crate) fn interval(&self, index: usize) -> Interval {
        let value = self.doubles[index];
        if self.other(index).is_some() { Interval::outward(value, value) } else { Interval::point(value) }
    }

    pub(crate) fn sign(&self, index: usize) -> Ordering {
        self.other(index).map_or(self.doubles[index].total_cmp(&0.0), |value| value.cmp0())
    }

    #[inline]
    pub(crate) fn order(&self, index: usize, other: &Self, other_index: usize) -> Ordering {
        if self.other(index).is_none() && other.other(other_index).is_none() {
            return self.doubles[index].total_cmp(&other.doubles[other_index]);
        }
        self.exact(index).cmp(&other.exact(other_index))
    }

    /// Refuses NaN, infinities and too many digits; `name` gives the place of an index.
    pub(crate) fn validate(&self, name: impl Fn(usize) -> String) -> Result<()> {
        for (index, value) in self.doubles.iter().enumerate() {
            match self.other(index) {
                Some(value) => super::check_digits(value).map_err(|error| error.within(name(index)))?,
                None => {
                    ensure!(
                        value.is_finite(),
                        InvalidInput,
                        "{} is {value}, not a finite number",
                        name(index)
                    );
                }
            }
        }
        Ok(())
    }
}

impl FromIterator<f64> for Scalars {
    fn from_iter<I: IntoIterator<Item = f64>>(values: I) -> Self {
        // Adding zero turns −0 into 0, so that bits compare as values do.
        Self { doubles: values.into_iter().map(|value| value + 0.0).collect(), others: Vec::new() }
    }
}

impl FromIterator<Rational> for Scalars {
    fn from_iter<I: IntoIterator<Item = Rational>>(values: I) -> Self {
        let mut scalars = Self::default();
        values.into_iter().for_each(|value| scalars.push_rational(value));
        scalars
    }
}

impl From<&[f64]> for Scalars {
    fn from(values: &[f64]) -> Self {
        values.iter().copied().collect()
    }
}

impl<const N: usize> From<[f64; N]> for Scalars {
    fn from(values: [f64; N]) -> Self {
        values.into_iter().collect()
    }
}
