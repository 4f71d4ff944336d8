//! Curves with a square root in their coordinates, and the constructions that lead to them.

mod bisector;
mod branch;
mod cuts;
mod family;
mod hyperelliptic;
mod line;
mod offset;
mod parts;
mod patch;
mod quadratic;
mod radicand;
mod ruled;
mod sheets;
mod trace;

use std::sync::Arc;

use rug::Rational;

pub use bisector::Rival;
pub(crate) use branch::{Body, Continuation, RadicalBranch, RadicalPoint};
pub(crate) use hyperelliptic::checked_root;
pub use offset::Side;
pub use patch::Patch;
pub(crate) use radicand::radicand_root;
pub use ruled::Quadric;

use super::{Curve, DomainInterval, Proper, Shape, check_common_denominator, check_degree};
use crate::algebra::{Extended, Fraction, Surd};
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::{Result, error};
use crate::radical::Extent;

/// The coefficients of (a + b·s)/d, the constant ones first, where s is a square root.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RootQuotient {
    /// a.
    pub rational: Vec<Rational>,
    /// b.
    pub radical: Vec<Rational>,
    /// d.
    pub denominator: Vec<Rational>,
}

impl RootQuotient {
    fn to_surd(&self, root: &Surd, work: &Work) -> Result<Surd> {
        let part = |coefficients| Ok(Surd::rational(&polynomial(coefficients, work)?, &root.p));
        let top = part(&self.radical)?.mul(root, work)?.add(&part(&self.rational)?, work)?;
        top.div(&part(&self.denominator)?, work)
    }

    fn to_surds(all: &[Self], root: &Surd, work: &Work) -> Result<Vec<Surd>> {
        let placed =
            |(i, x): (usize, &Self)| x.to_surd(root, work).map_err(|e| e.within(format_args!("coords[{i}]")));
        all.iter().enumerate().map(placed).collect()
    }
}

/// A caller's coefficients, the constant one first.
fn polynomial(coefficients: &[Rational], work: &Work) -> Result<Fraction> {
    check_degree(coefficients.iter().rposition(|c| *c != 0).unwrap_or(0))?;
    check_common_denominator(coefficients, work)?;
    Fraction::from_coefficients(coefficients, &[Rational::from(1)], work)
}

/// The square root of a polynomial with rational coefficients, over one with integer ones.
fn square_root(p: &Fraction, work: &Work) -> Result<Surd> {
    let whole = Arc::new(work.product(p.numerator(), p.denominator())?);
    Surd::new([Poly::default(), Poly::one(), p.denominator().clone()], &whole, work)
}

/// Sorted and disjoint intervals; `None` stands for the whole algebraic curve.
type Domain<'a> = Option<&'a [DomainInterval]>;

fn ranges(domain: Domain) -> Vec<[Extended; 2]> {
    domain.unwrap_or(&[DomainInterval::ALL]).iter().map(DomainInterval::to_range).collect()
}

fn extent(domain: Domain) -> Extent {
    let ends = ranges(domain).into_iter().flatten().map(|end| end.enclosure());
    domain.map_or(Extent::Whole, |_| Extent::Within(ends.reduce(Interval::hull).unwrap_or(Interval::ENTIRE)))
}

/// What the caller gave.
#[derive(Clone, Debug)]
pub(crate) enum Recipe {
    /// The coordinates are over the polynomial of [`square_root`].
    Hyperelliptic {
        p: Fraction,
        coordinates: Vec<Surd>,
        domain: Option<Vec<DomainInterval>>,
    },
    /// The coordinates are over a positive constant that is no square.
    Radicand {
        coordinates: Vec<Surd>,
        domain: Option<Vec<DomainInterval>>,
    },
    Offset {
        generator: Curve,
        distance: Rational,
        side: Side,
    },
    /// On the line, the coordinate on `axis` is the only root of `minimal` in `window`.
    Line {
        axis: usize,
        minimal: Poly,
        window: DomainInterval,
    },
    /// Without the lines of constant t.
    PatchSection {
        patch: Patch,
        plane: [Rational; 4],
    },
}

#[derive(Debug)]
pub(crate) struct Radical {
    pub recipe: Recipe,
    pub dimension: usize,
    /// For a whole curve that is not proper, the one whose parameters the body has.
    pub proper: Option<Proper>,
    pub body: Arc<Body>,
}

impl Radical {
    fn curve(recipe: Recipe, dimension: usize, body: Body) -> Curve {
        Curve(Shape::Radical(Arc::new(Self { recipe, dimension, proper: None, body: Arc::new(body) })))
    }

    /// A whole curve that is `proper.curve` after a substitution.
    fn improper(recipe: Recipe, proper: Proper) -> Curve {
        let Shape::Radical(own) = &proper.curve.0 else { return proper.curve };
        let (dimension, body) = (own.dimension, Arc::clone(&own.body));
        Curve(Shape::Radical(Arc::new(Self { recipe, dimension, proper: Some(proper), body })))
    }

    /// Whether it stands for an algebraic curve, which may be more than it traces.
    pub fn is_algebraic(&self) -> bool {
        self.proper.is_some() || !self.body.wholes.is_empty()
    }

    pub(super) fn restricted(&self, domain: &[DomainInterval], work: &Work) -> Result<Curve> {
        match &self.recipe {
            Recipe::Hyperelliptic { p, coordinates, .. } => {
                Curve::from_root(p, coordinates.clone(), Some(domain), work)
            }
            Recipe::Radicand { coordinates, .. } => {
                Curve::from_radicand(coordinates.clone(), Some(domain), work)
            }
            Recipe::Offset { generator, distance, side } => {
                generator.restricted(domain, work)?.offset_by(distance, *side, work)
            }
            Recipe::Line { .. } => {
                Err(error!(Unsupported, "a line at a root of degree three or more takes no domain"))
            }
            Recipe::PatchSection { .. } => {
                Err(error!(Unsupported, "the domain of a patch's section is the patch"))
            }
        }
    }
}
