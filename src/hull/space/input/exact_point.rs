//! Exact points of the curve, and the signs of their determinants.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::algebra::Real;
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::Work;
use crate::error::{Result, ensure};
use crate::hull::space::bounds::disc::Triple;
use crate::hull::space::homogeneous::{Homogeneous4, W};

/// Balls of these precisions are tried before algebra.
const PRECISIONS: [i64; 2] = [128, 512];

/// Proving a determinant zero with more bits than this would take minutes.
const MOST_BITS: f64 = 8e6;

/// A point in the coordinates of the frame, or a direction if its weight is zero.
#[derive(Clone)]
pub(crate) struct ExactPoint {
    form: Arc<Homogeneous4>,
    pub at: Real,
    /// The homogeneous coordinates, with weight 1 for a point.
    pub rough: [Interval; 4],
}

impl ExactPoint {
    pub fn new(form: &Arc<Homogeneous4>, at: Real, work: &Work) -> Result<Self> {
        let precision = 96 + 3 * form.degree() as i64;
        let balls =
            form.enclose(&at.enclose(if form.degree() > 12 { precision } else { 80 }, work)?, precision);
        let rough = if form.0[W].is_zero() {
            let size = balls.iter().map(|x| x.magnitude().max(x.radius_magnitude())).max().unwrap_or(0);
            balls.map(|x| x.scaled(-size).to_interval())
        } else {
            balls.each_ref().map(|x| x.div(&balls[W], 64).to_interval())
        };
        Ok(Self { form: Arc::clone(form), at, rough })
    }

    pub fn fixed(coordinates: [i64; 4]) -> Self {
        let form = Arc::new(Homogeneous4::constant(coordinates.map(Int::from)));
        Self { form, at: Real::ZERO, rough: coordinates.map(|x| Interval::point(x as f64)) }
    }

    pub fn centre() -> Self {
        Self::fixed([0, 0, 0, 1])
    }

    pub fn triple(&self) -> Triple {
        [0, 1, 2].map(|k| self.rough[k].into())
    }

    pub fn lies_in(&self, plane: &[Int; 4], work: &Work) -> Result<bool> {
        self.at.is_root_of(&self.form.height(plane), work)
    }

    fn enclose(&self, precision: i64, work: &Work) -> Result<[Ball; 4]> {
        work.check()?;
        Ok(self.form.enclose(&self.at.enclose(precision, work)?, precision))
    }

    /// The coordinates of a point.
    pub fn position(&self, precision: i64, work: &Work) -> Result<[Ball; 3]> {
        let balls = self.enclose(precision, work)?;
        Ok([0, 1, 2].map(|k| balls[k].div(&balls[W], precision)))
    }
}

/// The determinant of the given columns, by expansion along the first row.
fn minor<T: Clone>(
    rows: &[[T; 4]],
    columns: &[usize],
    mul: &impl Fn(&T, &T) -> T,
    sub: &impl Fn(&T, &T) -> T,
) -> T {
    let term = |skip: usize| {
        let mut rest = [0; 3];
        (0..columns.len() - 1).for_each(|i| rest[i] = columns[i + usize::from(i >= skip)]);
        mul(&rows[0][columns[skip]], &minor(&rows[1..], &rest[..columns.len() - 1], mul, sub))
    };
    match columns.len() {
        1 => rows[0][columns[0]].clone(),
        count => (0..count - 1).rev().fold(term(count - 1), |tail, skip| sub(&term(skip), &tail)),
    }
}

/// The sign of the first of the minors that is seen not to be zero; `Equal` only if all are zero.
fn first_sign<const N: usize>(
    points: [&ExactPoint; N],
    minors: &[[usize; N]],
    work: &Work,
) -> Result<Ordering> {
    let rough = points.map(|point| point.rough);
    for columns in minors.iter().filter(|_| work.uses_filters()) {
        let value = minor(&rough, columns, &|a, b| *a * *b, &|a, b| *a - *b);
        if !value.contains(0.0) {
            return Ok(if value.lo > 0.0 { Ordering::Greater } else { Ordering::Less });
        }
    }
    let attempt = |precision: i64, floor: Option<i64>| -> Result<Option<Ordering>> {
        let rows = points.iter().map(|point| point.enclose(precision, work)).collect::<Result<Vec<_>>>()?;
        let mut all_vanish = true;
        for columns in minors {
            let value = minor(&rows, columns, &|a, b| a.mul(b, precision), &|a, b| a.sub(b, precision));
            match value.sign() {
                Some(Ordering::Equal) => {}
                None => all_vanish &= floor.is_some_and(|floor| value.is_below(floor)),
                sign => return Ok(sign),
            }
        }
        Ok(all_vanish.then_some(Ordering::Equal))
    };
    for precision in PRECISIONS {
        if let Some(sign) = attempt(precision, None)? {
            return Ok(sign);
        }
    }
    let (gap, size) = liouville_gap(&points, work)?;
    ensure!(
        gap < MOST_BITS,
        Uncertified,
        "{N} points of the hull seem to be {}, but their degrees are too high to prove it",
        ["", "", "equal", "collinear", "coplanar"][N]
    );
    work.escalate((gap + size) as i64 + 256, "proving a determinant zero", |bits| {
        attempt(bits, Some(-gap as i64))
    })
}

/// By Liouville's inequality, a minor that is not zero exceeds 2^−gap. Its terms stay below 2^size.
fn liouville_gap(points: &[&ExactPoint], work: &Work) -> Result<(f64, f64)> {
    let (mut size, mut height) = (5.0, 0.0);
    let mut minimals: Vec<Poly> = Vec::new();
    for (index, point) in points.iter().enumerate() {
        let minimal = point.at.minimal_polynomial(work)?;
        size += point.form.0.iter().map(Poly::norm_bits).max().unwrap_or(0) as f64;
        height += (point.form.degree() as u64 * minimal.norm_bits()) as f64 / minimal.degree() as f64;
        let is_same = |other: &&ExactPoint| other.at.order(&point.at, work).map(Ordering::is_eq);
        if !points[..index].iter().map(is_same).collect::<Result<Vec<_>>>()?.contains(&true) {
            minimals.push(minimal);
        }
    }
    // Each further root of one polynomial adds a degree less.
    let splitting = |(index, minimal): (usize, &Poly)| {
        let copies = minimals[..index].iter().filter(|earlier| *earlier == minimal).count();
        minimal.degree().saturating_sub(copies).max(1) as f64
    };
    let field_degree: f64 = minimals.iter().enumerate().map(splitting).product();
    Ok((field_degree * (size + height) + 2.0, size))
}

/// `Greater` if the fourth lies on the side from which the first three run counter-clockwise. Any
/// but the first may be a direction.
pub(crate) fn orientation(points: [&ExactPoint; 4], work: &Work) -> Result<Ordering> {
    Ok(first_sign(points, &[[0, 1, 2, W]], work)?.reverse())
}

pub(crate) fn collinear(points: [&ExactPoint; 3], work: &Work) -> Result<bool> {
    Ok(first_sign(points, &[[0, 1, W], [0, 2, W], [1, 2, W]], work)?.is_eq())
}

pub(crate) fn coincide(a: &ExactPoint, b: &ExactPoint, work: &Work) -> Result<bool> {
    Ok(first_sign([a, b], &[[0, W], [1, W], [2, W]], work)?.is_eq())
}

/// By x, then y, then z.
pub(crate) fn lexicographic(a: &ExactPoint, b: &ExactPoint, work: &Work) -> Result<Ordering> {
    for axis in 0..3 {
        let order = first_sign([a, b], &[[axis, W]], work)?;
        if order.is_ne() {
            return Ok(order);
        }
    }
    Ok(Ordering::Equal)
}

/// For distinct points of one line: whether the second lies between the others.
pub(crate) fn is_between(points: [&ExactPoint; 3], work: &Work) -> Result<bool> {
    work.escalate(PRECISIONS[0], "ordering points on a line", |precision| {
        let [a, b, c] = crate::hull::space::homogeneous::try_array(|i| points[i].position(precision, work))?;
        let term = |k: usize| b[k].sub(&a[k], precision).mul(&c[k].sub(&b[k], precision), precision);
        Ok(term(0).add(&term(1), precision).add(&term(2), precision).sign().map(Ordering::is_gt))
    })
}
