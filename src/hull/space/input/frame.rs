//! Coordinates in which the hull is round and holds the origin.
//!
//! Every decision is invariant under affine maps, so a thin or distant hull costs no precision.

use std::array::from_fn;

use rug::{Integer, Rational};

use crate::arith::{Ball, Int};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::bounds::disc::{Disc, Triple};
use crate::hull::space::homogeneous::{Homogeneous4, W};

pub(crate) type RationalVector = [Rational; 3];

pub(crate) fn minus(a: &RationalVector, b: &RationalVector) -> RationalVector {
    from_fn(|k| Rational::from(&a[k] - &b[k]))
}

pub(crate) fn dot(a: &RationalVector, b: &RationalVector) -> Rational {
    (0..3).map(|k| Rational::from(&a[k] * &b[k])).sum()
}

pub(crate) fn cross(a: &RationalVector, b: &RationalVector) -> RationalVector {
    from_fn(|k| {
        Rational::from(&a[(k + 1) % 3] * &b[(k + 2) % 3]) - Rational::from(&a[(k + 2) % 3] * &b[(k + 1) % 3])
    })
}

pub(crate) fn affine(point: &[Int; 4]) -> RationalVector {
    from_fn(|k| Rational::from((point[k].to_rug(), point[W].to_rug())))
}

/// Integers in the ratio of the given numbers.
pub(crate) fn cleared<const N: usize>(numbers: [&Rational; N]) -> [Int; N] {
    let common = numbers.iter().fold(Integer::from(1), |all, number| all.lcm(number.denom()));
    numbers.map(|number| Int::from((number.clone() * &common).numer()))
}

pub(crate) fn homogeneous(point: &RationalVector) -> [Int; 4] {
    cleared([&point[0], &point[1], &point[2], &Rational::from(1)])
}

/// Points of a chart that span its affine hull.
pub(crate) fn spanning_points(form: &Homogeneous4) -> impl Iterator<Item = RationalVector> {
    let degree = form.degree();
    (0..=degree).map(move |i| affine(&form.at(&Rational::from((i, degree.max(1))))))
}

/// A simplex of the points' dimension that is about as large as any.
pub(crate) fn simplex(points: &[RationalVector], work: &Work) -> Result<Vec<RationalVector>> {
    let mut corners = vec![points[0].clone()];
    let mut normal = RationalVector::default();
    while corners.len() < 4 {
        let mut best = (Rational::new(), 0);
        for (index, point) in points.iter().enumerate() {
            work.check()?;
            let offset = minus(point, &corners[0]);
            let largest =
                |vector: RationalVector| vector.map(Rational::abs).into_iter().max().unwrap_or_default();
            let size = match corners.len() {
                1 => largest(offset),
                2 => largest(cross(&offset, &minus(&corners[1], &corners[0]))),
                _ => dot(&offset, &normal).abs(),
            };
            if size > best.0 {
                best = (size, index);
            }
        }
        if best.0 == 0 {
            break;
        }
        corners.push(points[best.1].clone());
        if let [a, b, c] = &corners[..] {
            normal = cross(&minus(b, a), &minus(c, a));
        }
    }
    Ok(corners)
}

/// The map x ↦ `matrix`·(x − `centre`), with a positive determinant.
pub(crate) struct AffineFrame {
    pub matrix: [RationalVector; 3],
    pub centre: RationalVector,
    /// The same on homogeneous coordinates.
    rows: [[Int; 4]; 4],
}

/// Rounded to about `bits` bits of the largest entry.
pub(crate) fn rounded(vector: &RationalVector, bits: i32) -> RationalVector {
    let size = |x: &Rational| x.numer().significant_bits() as i32 - x.denom().significant_bits() as i32;
    let shift = bits - vector.iter().filter(|x| **x != 0).map(size).max().unwrap_or(0);
    vector.each_ref().map(|x| (x.clone() << shift).round() >> shift)
}

impl AffineFrame {
    /// Takes a tetrahedron nearly to a unit one. The numbers are kept as short as that allows.
    pub fn new(corners: &[RationalVector], work: &Work) -> Result<Self> {
        let mut edges: [RationalVector; 3] = from_fn(|k| minus(&corners[k + 1], &corners[0]));
        if dot(&edges[0], &cross(&edges[1], &edges[2])) < 0 {
            edges.swap(0, 1);
        }
        let volume = dot(&edges[0], &cross(&edges[1], &edges[2]));
        let inverse: [RationalVector; 3] =
            from_fn(|k| cross(&edges[(k + 1) % 3], &edges[(k + 2) % 3]).map(|x| x / &volume));
        // Uneven weights keep the centre off the planes of symmetry.
        let weights = [(229, 977), (257, 991), (241, 997)].map(Rational::from);
        let centre: RationalVector =
            from_fn(|k| dot(&from_fn(|i| edges[i][k].clone()), &weights) + &corners[0][k]);
        let matrix = work.escalate(8, "choosing coordinates", |bits| {
            let matrix = inverse.each_ref().map(|row| rounded(row, bits as i32));
            let is_near = |i: usize, j: usize| (dot(&matrix[i], &edges[j]) - i32::from(i == j)).abs() < 0.125;
            Ok((0..9).all(|n| is_near(n / 3, n % 3)).then_some(matrix))
        })?;
        let centre = work.escalate(24, "choosing a centre", |bits| {
            let near = rounded(&centre, bits as i32);
            Ok(matrix.iter().all(|row| dot(row, &minus(&near, &centre)).abs() < 1e-5).then_some(near))
        })?;
        let shifts = matrix.each_ref().map(|row| -dot(row, &centre));
        let (zero, one) = (Rational::new(), Rational::from(1));
        let entries: [Int; 16] = cleared(from_fn(|n| match (n / 4, n % 4) {
            (W, W) => &one,
            (W, _) => &zero,
            (i, W) => &shifts[i],
            (i, j) => &matrix[i][j],
        }));
        Ok(Self { rows: from_fn(|i| from_fn(|j| entries[4 * i + j].clone())), matrix, centre })
    }

    pub fn apply(&self, form: &Homogeneous4) -> Homogeneous4 {
        Homogeneous4(self.rows.each_ref().map(|row| form.height(row))).primitive()
    }

    pub fn point(&self, given: &RationalVector) -> RationalVector {
        self.matrix.each_ref().map(|row| dot(row, &minus(given, &self.centre)))
    }

    pub fn inverse(&self) -> [RationalVector; 3] {
        let columns: [RationalVector; 3] =
            from_fn(|k| cross(&self.matrix[(k + 1) % 3], &self.matrix[(k + 2) % 3]));
        from_fn(|i| from_fn(|j| &columns[j][i] / self.determinant()))
    }

    pub fn determinant(&self) -> Rational {
        dot(&self.matrix[0], &cross(&self.matrix[1], &self.matrix[2]))
    }
}

/// A matrix that is not zero, as one with entries up to 1 in size and the power of two that it lacks.
pub(crate) fn normalized(matrix: &[RationalVector; 3]) -> ([Triple; 3], i64) {
    let balls = matrix.each_ref().map(|row| row.each_ref().map(|x| Ball::from_rational(x, 128)));
    let exponent = balls.as_flattened().iter().map(Ball::magnitude).max().unwrap_or(0);
    (balls.map(|row| row.map(|ball| Disc::from(&ball.scaled(-exponent)))), exponent)
}
