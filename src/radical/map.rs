//! A map with one square root, and what is known about it.

use std::sync::Arc;

use super::features::{Candidates, Isolated, ScaledDerivatives, Special};
use crate::algebra::{Extended, Fraction, Real, Surd};
use crate::arith::{Interval, Poly};
use crate::context::{Cached, Work};
use crate::error::Result;

/// How much of a radical map anyone will ask about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Extent {
    /// The real algebraic curve, with its isolated points.
    Whole,
    /// Real parameters in this interval.
    Within(Interval),
}

/// The coordinate that stays the same along a line. The other one is the parameter.
#[derive(Clone)]
pub(crate) struct AxisLine {
    pub axis: usize,
    pub value: Real,
}

/// The coordinates as A + B·√p over one denominator, which comes first.
pub(crate) struct ProjectiveSurds {
    pub rational: Vec<Poly>,
    pub radical: Vec<Poly>,
}

/// A map that reaches almost every point once, unless it is straight.
pub(crate) struct RadicalMap {
    /// The coordinates with +√p, and with −√p if that sheet belongs to the curve too.
    pub sheets: Vec<Vec<Surd>>,
    /// Square-free; 1 for a rational map.
    pub p: Arc<Poly>,
    pub extent: Extent,
    /// Whether it lies on a line that it may cover many times. Its arcs must then be monotone.
    pub is_straight: bool,
    /// For a line: the value of the coordinate whose function is zero.
    pub level: Option<AxisLine>,
    direction: Cached<Option<Vec<Poly>>>,
    projective: Cached<ProjectiveSurds>,
    pub(crate) derivatives: Cached<ScaledDerivatives>,
    pub(crate) specials: Cached<Vec<Special>>,
    pub(crate) pinches: Cached<Vec<Real>>,
    pub(crate) candidates: Cached<Candidates>,
    pub(crate) isolated: Cached<Vec<Isolated>>,
    pub(crate) inflections: Cached<Vec<Real>>,
}

impl RadicalMap {
    pub fn with_one_sheet(coordinates: Vec<Surd>, extent: Extent) -> Self {
        let (direction, projective, derivatives, specials, pinches, candidates, isolated, inflections) =
            Default::default();
        let (p, sheets) = (Arc::clone(&coordinates[0].p), vec![coordinates]);
        let is_straight = false;
        Self {
            sheets,
            p,
            extent,
            is_straight,
            level: None,
            direction,
            projective,
            derivatives,
            specials,
            pinches,
            candidates,
            isolated,
            inflections,
        }
    }

    pub fn with_two_sheets(coordinates: Vec<Surd>, extent: Extent) -> Self {
        let other = coordinates.iter().map(Surd::conjugate).collect();
        let mut map = Self::with_one_sheet(coordinates, extent);
        map.sheets.push(other);
        map
    }

    pub fn rational(coordinates: &[Fraction], extent: Extent) -> Self {
        let p = Arc::new(Poly::one());
        Self::with_one_sheet(
            coordinates.iter().map(|function| Surd::rational(function, &p)).collect(),
            extent,
        )
    }

    pub fn line(level: AxisLine) -> Self {
        let mut coordinates = [Poly::default().into(), Fraction::identity()];
        coordinates.swap(0, level.axis);
        Self { level: Some(level), ..Self::rational(&coordinates, Extent::Within(Interval::ENTIRE)) }
    }

    /// With polynomials that are parallel to the tangent of both sheets, and never all vanish.
    pub fn with_direction(self, direction: Vec<Poly>) -> Result<Self> {
        self.direction.get(|| Ok(Some(direction)))?;
        Ok(self)
    }

    pub fn dimension(&self) -> usize {
        self.sheets[0].len()
    }

    pub fn is_rational(&self) -> bool {
        self.p.is_one()
    }

    pub fn window(&self) -> Interval {
        match self.extent {
            Extent::Whole => Interval::ENTIRE,
            Extent::Within(window) => window,
        }
    }

    /// The axes on which it moves.
    pub fn moving(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.dimension()).filter(|&axis| !self.sheets[0][axis].is_constant())
    }

    /// The point at a parameter with p ≥ 0, or `None` at a pole.
    pub fn point(&self, sheet: usize, at: &Extended, work: &Work) -> Result<Option<Vec<Real>>> {
        (0..self.dimension()).map(|axis| self.coordinate(sheet, axis, at, work)).collect()
    }

    /// Likewise, one coordinate.
    pub fn coordinate(&self, sheet: usize, axis: usize, at: &Extended, work: &Work) -> Result<Option<Real>> {
        match &self.level {
            Some(level) if level.axis == axis => Ok(Some(level.value.clone())),
            _ => self.sheets[sheet][axis].value(at, work),
        }
    }

    pub(crate) fn direction(&self, work: &Work) -> Result<Option<&[Poly]>> {
        let of_rational = || {
            let [denominator, numerators @ ..] = &self.projective(work)?.rational[..] else {
                return Ok(None);
            };
            let slope = |top: &Poly| work.wronskian(denominator, top);
            work.coprime(numerators.iter().map(slope).collect::<Result<_>>()?).map(Some)
        };
        Ok(self.direction.get(|| if self.is_rational() { of_rational() } else { Ok(None) })?.as_deref())
    }

    pub(crate) fn projective(&self, work: &Work) -> Result<&ProjectiveSurds> {
        self.projective.get(|| {
            let coordinates = &self.sheets[0];
            let mut common = coordinates[0].d.clone();
            for function in &coordinates[1..] {
                common =
                    work.product(&common, &work.quotient(&function.d, &work.gcd(&function.d, &common)?)?)?;
            }
            let (mut rational, mut radical) = (vec![common.clone()], vec![Poly::default()]);
            for function in coordinates {
                let scale = work.quotient(&common, &function.d)?;
                rational.push(work.product(&function.a, &scale)?);
                radical.push(work.product(&function.b, &scale)?);
            }
            Ok(ProjectiveSurds { rational, radical })
        })
    }
}

impl std::fmt::Debug for RadicalMap {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.sheets[0].fmt(f)
    }
}
