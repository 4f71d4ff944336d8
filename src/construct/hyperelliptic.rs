//! Images of s² = p(t).

use rug::Rational;

use super::branches::sheets::{Sheets, SquareRoot};
use super::branches::trace::{PlaceSelection, Tracer};
use super::domain::{Domain, extent, ranges};
use super::root_quotient::{RootQuotient, polynomial, square_root};
use crate::algebra::{Fraction, Surd};
use crate::arith::Poly;
use crate::context::{Context, Work};
use crate::curve::{Body, Curve, Map, Radical, Recipe, check_dimension};
use crate::error::{Result, ensure, error};

impl Curve {
    /// The image of the curve s² = p(t), from the coefficients of p and of the coordinates.
    ///
    /// The map must reach almost every point once; otherwise the error is
    /// [`NotBirational`](crate::ErrorCode::NotBirational).
    pub fn hyperelliptic(p: &[Rational], coordinates: &[RootQuotient], context: &Context) -> Result<Self> {
        check_dimension(coordinates.len())?;
        context.run(|work| {
            let p = polynomial(p, work).map_err(|error| error.within("p"))?;
            let coordinates = RootQuotient::to_surds(coordinates, &checked_root(&p, work)?, work)?;
            Self::from_root(&p, coordinates, None, work)
        })
    }

    /// The plane curve s² = p(t) of a hyperelliptic curve, on the same domain.
    pub fn weierstrass(&self, context: &Context) -> Result<Self> {
        let Some(Recipe::Hyperelliptic { p, domain, .. }) = self.recipe() else {
            return Err(error!(Unsupported, "only a hyperelliptic curve has a Weierstrass curve"));
        };
        context.run(|work| {
            let s = square_root(p, work)?;
            Self::from_root(p, vec![Surd::rational(&Fraction::identity(), &s.p), s], domain.as_deref(), work)
        })
    }

    pub(crate) fn from_root(
        p: &Fraction,
        coordinates: Vec<Surd>,
        domain: Domain,
        work: &Work,
    ) -> Result<Self> {
        check_dimension(coordinates.len())?;
        let root = SquareRoot::of(&coordinates[0].p, work)?;
        let simple = root.simplify(&coordinates, work)?;
        let sheets = Sheets::new(root, simple, (2, extent(domain)), Ok, work)?;
        ensure!(
            is_birational(&sheets, work)?,
            NotBirational,
            "the map from s² = p(t) reaches almost every point of its image more than once"
        );
        let (mut body, inner) = (Body::default(), Fraction::identity());
        Tracer {
            sheets: &sheets,
            inner: &inner,
            selection: PlaceSelection::Where(&[]),
            body: &mut body,
            work,
        }
        .trace(&ranges(domain))?;
        let (dimension, domain) = (coordinates.len(), domain.map(<[_]>::to_vec));
        Ok(Radical::curve(Recipe::Hyperelliptic { p: p.clone(), coordinates, domain }, dimension, body))
    }

    /// A curve without a real point.
    pub(super) fn empty(dimension: usize, work: &Work) -> Result<Self> {
        let p = Fraction::from(Poly::from_i64(&[-1]));
        let s = square_root(&p, work)?;
        let mut coordinates = vec![Surd::rational(&Poly::default().into(), &s.p); dimension];
        (coordinates[0], coordinates[1]) = (Surd::rational(&Fraction::identity(), &s.p), s);
        Self::from_root(&p, coordinates, None, work)
    }
}

/// The s of a caller's p.
pub(crate) fn checked_root(p: &Fraction, work: &Work) -> Result<Surd> {
    ensure!(p.denominator().is_constant(), InvalidInput, "p is not a polynomial");
    ensure!(!p.numerator().is_zero(), InvalidInput, "p is zero");
    square_root(p, work)
}

fn is_birational(sheets: &Sheets, work: &Work) -> Result<bool> {
    match sheets.maps()[..] {
        _ if !sheets.is_proper() => Ok(false),
        [map] => Ok(!map.is_rational() && map.is_birational(work)?),
        _ => {
            let map = |sign: i64| {
                let functions =
                    sheets.coordinates.iter().map(|x| x.with_root(&Poly::from_i64(&[sign]), work));
                functions.collect::<Result<_>>().map(Map)
            };
            Ok(map(1)?.relation_to(&map(-1)?, work)?.is_none())
        }
    }
}
