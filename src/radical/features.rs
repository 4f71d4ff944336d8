//! What a radical map keeps once it is computed: its critical parameters, its candidates for double
//! points, and its isolated points.

use crate::algebra::{Complex, Real, Value};
use crate::arith::Poly;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CriticalKind {
    Regular,
    Extreme,
    /// With the order of the branch.
    Cusp(u32),
    Pole,
}

impl CriticalKind {
    /// From the orders of the derivatives of the coordinates that move, in a local parameter.
    pub fn of(orders: &[i64]) -> Self {
        match orders.iter().min() {
            Some(..=-1) => Self::Pole,
            Some(least @ 1..) => Self::Cusp(*least as u32 + 1),
            _ if orders.iter().any(|&order| order > 0) => Self::Extreme,
            _ => Self::Regular,
        }
    }

    pub fn order(self) -> u32 {
        match self {
            Self::Cusp(order) => order,
            Self::Pole => 0,
            _ => 1,
        }
    }
}

/// A real parameter with p ≥ 0 at which some sheet may not be regular.
pub(crate) struct Special {
    pub t: Real,
    pub is_ramified: bool,
    pub kinds: [CriticalKind; 2],
}

/// √p times a coordinate's derivative, as shared·(α + β·√p)/(2d²) with α and β coprime.
pub(crate) struct ScaledDerivative {
    pub axis: usize,
    pub shared: Poly,
    pub alpha: Poly,
    pub beta: Poly,
    /// α² − β²p.
    pub norm: Poly,
}

pub(crate) struct ScaledDerivatives {
    /// For the coordinates that move.
    pub of_axes: Vec<ScaledDerivative>,
    /// Coprime square-free polynomials, each with its multiplicity in p, and then in the shared
    /// factor, the norm and the denominator of each derivative.
    pub basis: Vec<(Poly, Vec<i64>)>,
}

/// In a coordinate plane, the two points over a parameter span a line. If a point over x is one
/// over y, each line passes a point over the other parameter. That gives equations of half the
/// degree that the coordinates give.
pub(crate) struct Chords {
    /// Indices into the projective coordinates.
    pub axes: [usize; 3],
    pub line: Vec<Poly>,
}

/// What is known to hold at every candidate.
#[derive(Default)]
pub(crate) enum Known {
    /// Each coordinate agrees on some choice of sheets.
    #[default]
    Coordinates,
    /// Each chord passes a point over the other parameter.
    Incidence(Chords),
}

#[derive(Default)]
pub(crate) struct Candidates {
    pub real: Vec<[Real; 2]>,
    /// Of each conjugate pair on one radical map, the parameter above the real axis.
    pub conjugate: Vec<Complex>,
    pub known: Known,
    /// Whether the equations hold along a whole curve. Of that, only the points are listed where
    /// sheets meet that do not meet all along it, and those only if p ≠ 0.
    pub is_degenerate: bool,
}

/// The point of two conjugate places.
#[derive(Clone, Debug)]
pub(crate) struct Isolated {
    pub point: Vec<Real>,
    /// Two conjugate parameters, or one at which the root is imaginary.
    pub parameters: Vec<Value>,
    /// The order of each of the two branches.
    pub order: u32,
}
