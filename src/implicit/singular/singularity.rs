//! Singular points as the caller sees them.

use rug::Integer;

use super::blowup::NearPoint;
use super::locus::SingularFamily;
use crate::algebra::BASE_PRECISION;
use crate::algebra::field::number_field::{NumberField, cleared};
use crate::algebra::polynomial::trivariate::in_x;
use crate::arith::{Ball, ComplexBall, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::implicit::polynomial::plain_expression;

/// Up to this degree a family's coordinates have a constant denominator. Past it, they would be far
/// longer than over the derivative of the minimal polynomial.
const PLAIN_DEGREE: usize = 4;

/// Bits to which a point is known before it is rounded, relative to its largest coordinate or to 1.
const SHARP_BITS: i64 = 60;

/// A family of singular points that are conjugate over ℚ: one for each root a of a polynomial.
#[derive(Clone, Debug)]
pub struct Singularity {
    minimal: Poly,
    coordinates: [Poly; 3],
    tree: Vec<NearPoint>,
    delta: usize,
    branches: usize,
    real_count: usize,
    points: Vec<[[f64; 2]; 2]>,
}

/// All singular points of a plane curve in the complex projective plane.
#[derive(Clone, Debug)]
pub struct Singularities {
    degree: usize,
    families: Vec<Singularity>,
}

impl Singularities {
    pub(crate) fn new(degree: usize, found: &[SingularFamily], work: &Work) -> Result<Self> {
        let mut families = Vec::new();
        for family in found {
            for minimal in work.factors(&family.modulus)?.iter() {
                families.push(Singularity::new(family, minimal, work)?);
            }
        }
        let key = |family: &Singularity| (family.is_at_infinity(), family.count());
        families.sort_by(|a, b| {
            let pairs = a.points[0].as_flattened().iter().zip(b.points[0].as_flattened());
            pairs.fold(key(a).cmp(&key(b)), |order, (a, b)| order.then(a.total_cmp(b)))
        });
        Ok(Self { degree, families })
    }

    /// The degree of the curve.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The finite families and then those at infinity, each by rising size.
    pub fn families(&self) -> &[Singularity] {
        &self.families
    }

    /// The sum of the delta invariants of all points.
    pub fn delta(&self) -> usize {
        self.families.iter().map(|family| family.count() * family.delta).sum()
    }
}

impl Singularity {
    fn new(family: &SingularFamily, minimal: &Poly, work: &Work) -> Result<Self> {
        let field = NumberField::new(minimal.clone());
        let unit = family.point.iter().rposition(|coordinate| !coordinate.is_zero()).unwrap_or(0);
        let scale = if field.degree() > PLAIN_DEGREE { minimal.derivative() } else { Poly::one() };
        let scaled = |poly| field.quotient(&work.product(poly, &scale)?, &family.point[unit], work);
        let coordinates = cleared(&family.point.iter().map(scaled).collect::<Result<Vec<_>>>()?);
        let coordinates: [Poly; 3] = std::array::from_fn(|i| coordinates[i].clone());
        let (real_count, points) = approximate(minimal, &coordinates, unit, work)?;
        Ok(Self {
            minimal: if field.degree() == 1 { NumberField::rationals().minimal } else { field.minimal },
            coordinates,
            tree: family.resolution.tree.clone(),
            delta: family.delta(),
            branches: family.resolution.branches,
            real_count,
            points,
        })
    }

    /// How many points the family has.
    pub fn count(&self) -> usize {
        self.minimal.degree()
    }

    /// How many of them are real.
    pub fn real_count(&self) -> usize {
        self.real_count
    }

    /// Whether they lie on the line at infinity.
    pub fn is_at_infinity(&self) -> bool {
        self.coordinates[2].is_zero()
    }

    /// The multiplicity of each point.
    pub fn multiplicity(&self) -> usize {
        self.tree[0].multiplicity
    }

    /// The delta invariant of each point: the sum of m(m−1)/2 over its tree.
    pub fn delta(&self) -> usize {
        self.delta
    }

    /// The number of complex branches through each point.
    pub fn branches(&self) -> usize {
        self.branches
    }

    /// The point itself and then its infinitely near singular points, each after its parent.
    pub fn tree(&self) -> &[NearPoint] {
        &self.tree
    }

    /// The coefficients of the minimal polynomial of a, the constant one first.
    pub fn minimal_polynomial(&self) -> Vec<Integer> {
        coefficients(&self.minimal)
    }

    /// The homogeneous coordinates X, Y and Z as polynomials in a; a finite point is (X/Z, Y/Z).
    pub fn coordinates(&self) -> [Vec<Integer>; 3] {
        self.coordinates.each_ref().map(coefficients)
    }

    /// The minimal polynomial, X, Y and Z as expressions in `a`.
    pub fn expressions(&self) -> [String; 4] {
        let [x, y, z] = &self.coordinates;
        [&self.minimal, x, y, z].map(|poly| plain_expression(&in_x(poly), "a"))
    }

    /// For each point, the real ones first, x and y with their real and imaginary parts. For a point at
    /// infinity they are a direction.
    pub fn points(&self) -> &[[[f64; 2]; 2]] {
        &self.points
    }
}

fn coefficients(poly: &Poly) -> Vec<Integer> {
    poly.coefficients().iter().map(|c| c.to_rug()).collect()
}

/// The number of real points, and all points divided by their coordinate `unit`.
fn approximate(
    minimal: &Poly,
    coordinates: &[Poly; 3],
    unit: usize,
    work: &Work,
) -> Result<(usize, Vec<[[f64; 2]; 2]>)> {
    work.escalate(2 * BASE_PRECISION, "locating singular points", |precision| {
        let cost = 30.0 * (minimal.degree() as f64).powi(3) * (precision as f64 + minimal.bits() as f64);
        let roots = work.background_call(cost, minimal, &precision, |poly, &precision| {
            ComplexBall::roots(poly, precision)
        })?;
        let mut points = Vec::new();
        for root in &roots {
            work.check()?;
            let value = |axis: usize| work.evaluate_complex(&coordinates[axis], root, precision);
            let divisor = value(unit)?;
            let (x, y) = (value(0)?.div(&divisor, precision), value(1)?.div(&divisor, precision));
            let parts = [&x.re, &x.im, &y.re, &y.im];
            if !parts.iter().all(|part| part.is_finite()) {
                return Ok(None);
            }
            let scale = parts.iter().fold(0, |all, part| all.max(part.magnitude()));
            if parts.iter().any(|part| part.radius_magnitude() > scale - SHARP_BITS) {
                return Ok(None);
            }
            let double = |part: &Ball| if part.contains_zero() { 0.0 } else { part.to_f64() };
            points.push([x, y].map(|z| [double(&z.re), double(&z.im)]));
        }
        Ok(Some((roots.iter().filter(|root| root.im.contains_zero()).count(), points)))
    })
}
