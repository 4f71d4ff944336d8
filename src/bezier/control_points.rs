//! Rational Bézier arcs whose points are enclosures.

use super::number::{Coordinates, Number};

/// Each point's weighted coordinates and then its weight, point after point.
#[derive(Clone)]
pub(crate) struct Bezier<T> {
    width: usize,
    values: Vec<T>,
}

impl<T> Default for Bezier<T> {
    fn default() -> Self {
        Self { width: 1, values: Vec::new() }
    }
}

pub(crate) fn unweighted<T: Number>(point: &[T]) -> Coordinates<T> {
    let (coordinates, weight) = point.split_at(point.len() - 1);
    coordinates.iter().map(|x| x.div(&weight[0])).collect()
}

impl<T: Number> Bezier<T> {
    pub fn new(dimension: usize, values: impl IntoIterator<Item = T>) -> Self {
        Self { width: dimension + 1, values: values.into_iter().collect() }
    }

    /// The arc of a homogeneous map between two parameters, each a numerator and a denominator.
    /// `terms` has the coefficients of each power of t, laid out like points. `one` sets the precision.
    pub fn of_polynomials(dimension: usize, terms: &[T], [from, to]: &[[T; 2]; 2], one: &T) -> Self {
        // Horner's rule on polynomials in s/(1 − s).
        let times = |list: &mut Vec<T>, width: usize, lane: usize| {
            let length = list.len();
            (length - width..length).for_each(|i| list.push(list[i].mul(&to[lane])));
            for i in (0..length).rev() {
                let own = list[i].mul(&from[lane]);
                list[i] = if i < width { own } else { own.add(&list[i - width].mul(&to[lane])) };
            }
        };
        let (width, mut power) = (dimension + 1, vec![one.clone()]);
        let (lower, leading) = terms.split_at(terms.len() - width);
        let mut values = Vec::with_capacity(terms.len());
        values.extend_from_slice(leading);
        for term in lower.rchunks(width) {
            times(&mut values, width, 0);
            times(&mut power, 1, 1);
            for (point, factor) in values.chunks_mut(width).zip(&power) {
                point.iter_mut().zip(term).for_each(|(x, c)| *x = x.add(&c.mul(factor)));
            }
        }
        // Dividing by the first weight as well keeps the points within the range of doubles.
        let (count, mut scale) = (power.len(), one.div(&values[dimension].centre()));
        for (k, point) in values.chunks_mut(width).enumerate() {
            if k > 0 {
                scale = scale.mul(&T::double(k as f64)).div(&T::double((count - k) as f64));
            }
            point.iter_mut().for_each(|x| *x = x.mul(&scale));
        }
        Self { width, values }
    }

    pub fn value_count(&self) -> usize {
        self.values.len()
    }

    pub fn points(&self) -> std::slice::Chunks<'_, T> {
        self.values.chunks(self.width)
    }

    pub fn weights(&self) -> impl Iterator<Item = &T> {
        self.points().map(|point| &point[self.width - 1])
    }

    /// The first (0) or the last (1) point.
    pub fn end(&self, end: usize) -> &[T] {
        &self.values[end * (self.values.len() - self.width)..][..self.width]
    }

    pub fn reverse(&mut self) {
        self.values.reverse();
        self.values.chunks_mut(self.width).for_each(<[T]>::reverse);
    }

    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Bezier<U> {
        Bezier { width: self.width, values: self.values.into_iter().map(convert).collect() }
    }

    /// De Casteljau's algorithm, for a share between 0 and 1.
    pub fn split(self, share: &T) -> [Self; 2] {
        let Self { width, mut values } = self;
        let mut left = Vec::with_capacity(values.len());
        for level in (0..values.len() / width).rev() {
            left.extend_from_slice(&values[..width]);
            for i in 0..level * width {
                values[i] = values[i].towards(&values[i + width], share);
            }
        }
        [Self { width, values: left }, Self { width, values }]
    }
}
