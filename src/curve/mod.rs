//! The input model: rational curves, splines, square-root curves, and sets of them.

mod domain;
mod homogeneous;
mod map;
mod proper;
mod radical;
mod scalars;
mod span;
mod spline;

use std::sync::Arc;

use rug::{Integer, Rational};

pub use domain::DomainInterval;
pub(crate) use domain::normalized;
pub(crate) use homogeneous::Homogeneous;
pub(crate) use map::{Map, Parametrized};
pub(crate) use radical::{
    Body, Continuation, Radical, RadicalBranch, RadicalPoint, Recipe, checked_root, radicand_root,
};
pub use radical::{Patch, Quadric, Rival, RootQuotient, Side};
pub use scalars::Scalars;
pub(crate) use span::{Span, to_bezier};
pub use spline::{ControlPoints, Knots};
pub(crate) use spline::{Spline, SplineForm};

use crate::algebra::Fraction;
use crate::arith::{Poly, Trivariate};
use crate::context::{Context, Work};
use crate::error::{Result, ensure, error};
use crate::limits::{MAX_BITS, MAX_COUNT, MAX_DEGREE, MAX_DIGITS, MAX_DIMENSION};

/// A curve, or a set of curves, in two or more dimensions. It never changes, and clones are cheap.
///
/// A rational or hyperelliptic curve without a domain, and its two-sided offset, is the whole real
/// algebraic curve: with the points reached only as t → ∞, its isolated points, and any part that an
/// improper parametrization skips. Any other curve is the closure of the points that it traces.
#[derive(Clone, Debug)]
pub struct Curve(pub(crate) Shape);

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Rational {
        map: Arc<Map>,
        domain: Option<Arc<[DomainInterval]>>,
    },
    Spline(Arc<Spline>),
    /// One square-free equation in the plane, or two coprime ones in space.
    Implicit(Arc<[Trivariate]>),
    Radical(Arc<Radical>),
    /// At least one member, and none of them a set.
    Set(Arc<[Curve]>),
}

/// The coefficients of a rational function of t, the constant ones first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quotient<T = Rational> {
    /// The numerator.
    pub numerator: Vec<T>,
    /// The denominator.
    pub denominator: Vec<T>,
}

/// A rational curve φ written as ψ(R(t)), where ψ reaches almost every point once.
#[derive(Clone, Debug)]
pub struct Proper {
    pub(crate) curve: Curve,
    pub(crate) substitution: Fraction,
}

impl Proper {
    /// How many complex parameters of φ reach a general point; 1 if φ is proper already.
    pub fn index(&self) -> usize {
        self.substitution.degree()
    }

    /// ψ. It has no domain, because the image of one under R may have irrational ends.
    /// A curve that is proper already comes back as it is.
    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// R.
    pub fn substitution(&self) -> Quotient<Integer> {
        let coefficients = |poly: &Poly| poly.coefficients().iter().map(|c| c.to_rug()).collect();
        let (numerator, denominator) = (self.substitution.numerator(), self.substitution.denominator());
        Quotient { numerator: coefficients(numerator), denominator: coefficients(denominator) }
    }
}

impl Curve {
    /// A rational curve from the coefficients of its coordinates.
    pub fn rational(coordinates: &[Quotient], context: &Context) -> Result<Self> {
        check_dimension(coordinates.len())?;
        context.run(|work| {
            let fraction = |Quotient { numerator, denominator }: &Quotient| {
                for coefficients in [numerator, denominator] {
                    check_degree(coefficients.iter().rposition(|c| *c != 0).unwrap_or(0))?;
                    check_common_denominator(coefficients, work)?;
                }
                Fraction::from_coefficients(numerator, denominator, work)
            };
            let placed =
                |(i, quotient)| fraction(quotient).map_err(|error| error.within(format_args!("coords[{i}]")));
            Self::from_fractions(coordinates.iter().enumerate().map(placed).collect::<Result<_>>()?)
        })
    }

    pub(crate) fn from_fractions(coordinates: Vec<Fraction>) -> Result<Self> {
        check_dimension(coordinates.len())?;
        Ok(Self(Shape::Rational { map: Arc::new(Map(coordinates)), domain: None }))
    }

    /// A Bézier curve, with its parameter in [0, 1]. One control point is a bare point.
    pub fn bezier(points: ControlPoints, context: &Context) -> Result<Self> {
        context.run(|work| Ok(Self(Shape::Spline(Spline::bezier(points, None, work)?))))
    }

    /// A NURBS curve, or a B-spline if the points have no weights.
    pub fn nurbs(degree: usize, points: ControlPoints, knots: Knots, context: &Context) -> Result<Self> {
        context.run(|work| Ok(Self(Shape::Spline(Spline::nurbs(degree, points, knots, None, work)?))))
    }

    /// The union of curves of one dimension. The members of a set among them become members here.
    pub fn set(curves: impl IntoIterator<Item = Self>) -> Result<Self> {
        let mut members: Vec<Self> = Vec::new();
        for (index, curve) in curves.into_iter().enumerate() {
            let (own, expected) = (curve.dimension(), members.first().unwrap_or(&curve).dimension());
            ensure!(
                own == expected,
                InvalidInput,
                "curves[{index}] has dimension {own}, and curves[0] has {expected}"
            );
            ensure!(
                members.len() + curve.members().len() <= MAX_COUNT,
                Limit,
                "a set has more than {MAX_COUNT} members"
            );
            members.extend_from_slice(curve.members());
        }
        ensure!(!members.is_empty(), InvalidInput, "a set has no curves");
        Ok(Self(Shape::Set(members.into())))
    }

    /// The same curve on a union of closed intervals, in place of any domain it had.
    pub fn with_domain(&self, intervals: &[DomainInterval], context: &Context) -> Result<Self> {
        context.run(|work| self.restricted(intervals, work))
    }

    pub(crate) fn restricted(&self, intervals: &[DomainInterval], work: &Work) -> Result<Self> {
        let domain = domain::normalized(intervals, work)?;
        Ok(Self(match &self.0 {
            Shape::Rational { map, .. } => {
                for DomainInterval { from, to } in &domain {
                    let pole = from.as_ref().filter(|t| from == to && map.at(t).is_none());
                    ensure!(
                        pole.is_none(),
                        InvalidInput,
                        "an interval of the domain is the single pole {}",
                        pole.unwrap_or(&Rational::new())
                    );
                }
                Shape::Rational { map: Arc::clone(map), domain: Some(domain.into()) }
            }
            Shape::Spline(spline) => Shape::Spline(Spline::clone(spline).restricted(Some(domain), work)?),
            Shape::Implicit(_) => return Err(error!(Unsupported, "an implicit curve has no parameter")),
            Shape::Radical(radical) => return radical.restricted(&domain, work),
            Shape::Set(_) => {
                return Err(error!(Unsupported, "a set has no parameter; give its members a domain"));
            }
        }))
    }

    /// How many coordinates a point has.
    pub fn dimension(&self) -> usize {
        match &self.0 {
            Shape::Rational { map, .. } => map.0.len(),
            Shape::Spline(spline) => spline.dimension(),
            Shape::Implicit(equations) => equations.len() + 1,
            Shape::Radical(radical) => radical.dimension,
            Shape::Set(members) => members[0].dimension(),
        }
    }

    /// The members of a set; any other curve is its own only member.
    pub fn members(&self) -> &[Self] {
        match &self.0 {
            Shape::Set(members) => members,
            _ => std::slice::from_ref(self),
        }
    }

    pub(crate) fn radical(&self) -> Option<&Arc<Radical>> {
        if let Shape::Radical(radical) = &self.0 { Some(radical) } else { None }
    }

    /// Whether it is a rational curve without a domain, or a square-root curve taken on its proper form.
    pub(crate) fn is_whole(&self) -> bool {
        matches!(self.0, Shape::Rational { domain: None, .. })
            || self.radical().is_some_and(|own| own.proper.is_some())
    }

    /// Fails for an operation that takes no square-root curve.
    pub(crate) fn reject_roots(&self, operation: &str) -> Result<()> {
        let has_root = self.members().iter().any(|member| member.radical().is_some());
        ensure!(
            !has_root,
            Unsupported,
            "{operation} takes rational curves and splines, and no curve that has a square root or whose equations need one"
        );
        Ok(())
    }

    /// The exact point at a parameter of the domain.
    pub fn evaluate(&self, t: &Rational, context: &Context) -> Result<Vec<Rational>> {
        check_digits(t)?;
        let outside = || error!(InvalidArgument, "t = {t} is outside the curve's domain");
        context.run(|work| match &self.0 {
            Shape::Rational { map, domain } => {
                if domain
                    .as_ref()
                    .is_some_and(|intervals| !intervals.iter().any(|interval| interval.contains(t)))
                {
                    return Err(outside());
                }
                evaluate(map, t, work)?
                    .ok_or_else(|| error!(InvalidArgument, "t = {t} is a pole of the curve"))
            }
            Shape::Spline(spline) => {
                let span = Span::containing(spline, t).ok_or_else(outside)?;
                let [start, end] = span.exact_ends();
                let own = Rational::from(t - &start) / (end - start);
                evaluate(span.map(work)?, &own, work)?.ok_or_else(outside)
            }
            Shape::Implicit(_) => Err(error!(Unsupported, "an implicit curve has no parameter")),
            Shape::Radical(_) => {
                Err(error!(Unsupported, "the points of a square-root curve are not rational"))
            }
            Shape::Set(_) => Err(error!(Unsupported, "a set has no parameter; evaluate one of its members")),
        })
    }

    /// A parametrization of a rational curve that reaches almost every point once.
    pub fn make_proper(&self, context: &Context) -> Result<Proper> {
        let Shape::Rational { map, .. } = &self.0 else {
            return Err(error!(
                Unsupported,
                "only a rational curve can be made proper, not a spline, a square-root or implicit curve, or a set"
            ));
        };
        Ok(match context.run(|work| map.decompose(work))? {
            Some((proper, substitution)) => Proper { curve: Self::from_fractions(proper.0)?, substitution },
            None => Proper { curve: self.clone(), substitution: Fraction::identity() },
        })
    }
}

fn evaluate(map: &Map, t: &Rational, work: &Work) -> Result<Option<Vec<Rational>>> {
    let coordinate = |function: &Fraction| {
        let words = f64::from(t.numer().significant_bits() + t.denom().significant_bits()) / 64.0 + 1.0;
        let size = function.degree() as f64 * words + function.bits() as f64 / 64.0;
        work.errand(function.degree() as f64 * size * 300.0, function, t, Fraction::at)
    };
    map.0.iter().map(coordinate).collect()
}

fn check_dimension(dimension: usize) -> Result<()> {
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
