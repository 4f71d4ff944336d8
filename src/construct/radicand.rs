//! Rational curves over a real quadratic field.

use std::sync::Arc;

use rug::Integer;

use super::branches::sheets::{Sheets, SquareRoot, decompose};
use super::branches::trace::{PlaceSelection, Tracer};
use super::domain::{Domain, extent, ranges};
use super::root_quotient::RootQuotient;
use crate::algebra::{Fraction, Surd};
use crate::arith::Poly;
use crate::context::{Context, Work};
use crate::curve::{Body, Curve, Proper, Radical, Recipe, check_bits, check_dimension};
use crate::error::{Result, ensure};
use crate::radical::RadicalMap;

impl Curve {
    /// A rational curve whose coefficients lie in ℚ(√`radicand`); the root in the coordinates is
    /// the positive one.
    pub fn over_radicand(
        radicand: &Integer,
        coordinates: &[RootQuotient],
        context: &Context,
    ) -> Result<Self> {
        check_dimension(coordinates.len())?;
        context.run(|work| {
            Self::from_radicand(
                RootQuotient::to_surds(coordinates, &radicand_root(radicand)?, work)?,
                None,
                work,
            )
        })
    }

    /// From coordinates over one positive constant.
    pub(crate) fn from_radicand(coordinates: Vec<Surd>, domain: Domain, work: &Work) -> Result<Self> {
        check_dimension(coordinates.len())?;
        let root = SquareRoot::of(&coordinates[0].p, work)?;
        let simple = root.simplify(&coordinates, work)?;
        if root.p.is_one() || simple.iter().all(|function| function.b.is_zero()) {
            let functions = simple.iter().map(|function| function.with_root(&Poly::one(), work));
            let curve = Self::from_fractions(functions.collect::<Result<_>>()?)?;
            return domain.map_or(Ok(curve.clone()), |domain| curve.restricted(domain, work));
        }
        let decomposed = decompose(&coordinates, work)?;
        let (dimension, is_proper) = (coordinates.len(), decomposed.is_none());
        let recipe = Recipe::Radicand { coordinates, domain: domain.map(<[_]>::to_vec) };
        if let Some((outer, substitution)) = decomposed.filter(|_| domain.is_none()) {
            return Ok(Radical::improper(
                recipe,
                Proper { curve: Self::from_radicand(outer, None, work)?, substitution },
            ));
        }
        let refine = |mut map: RadicalMap| {
            if !map.is_birational(work)? {
                ensure!(
                    domain.is_some() && is_proper && map.lies_on_a_line(work)?,
                    Unsupported,
                    "the parametrization is not proper, and only a substitution with the root in it would make it so"
                );
                map.is_straight = true;
            }
            Ok(map)
        };
        let sheets = Sheets::new(root, simple, (1, extent(domain)), refine, work)?;
        let (mut body, inner) = (Body::default(), Fraction::identity());
        Tracer {
            sheets: &sheets,
            inner: &inner,
            selection: PlaceSelection::Where(&[]),
            body: &mut body,
            work,
        }
        .trace(&ranges(domain))?;
        Ok(Radical::curve(recipe, dimension, body))
    }
}

/// The r of a caller's radicand.
pub(crate) fn radicand_root(radicand: &Integer) -> Result<Surd> {
    check_bits(radicand.significant_bits().into())?;
    ensure!(*radicand > 0, InvalidInput, "the radicand is not positive");
    let p = Arc::new(Poly::constant(radicand.into()));
    // With a square, a division by a + b·r would fail where only a − b·r is zero.
    Ok(match radicand.is_perfect_square() {
        true => Surd::rational(&Poly::constant((&radicand.clone().sqrt()).into()).into(), &p),
        false => Surd::root(&p),
    })
}
