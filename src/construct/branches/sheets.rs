//! What each sign of a square root makes of a map: a point, or a sheet of a radical map.

use std::sync::Arc;

use crate::algebra::{Extended, Fraction, Real, Surd, split_square};
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::curve::Map;
use crate::error::Result;
use crate::radical::{Extent, RadicalMap};

#[derive(Clone)]
pub(crate) enum SheetImage {
    Point(Vec<Real>),
    Sheet { map: Arc<RadicalMap>, index: usize, to_map: Fraction },
}

impl SheetImage {
    fn rational(map: Map, extent: Extent, work: &Work) -> Result<Self> {
        if map.is_constant() {
            return Ok(Self::Point(map.0.iter().map(|x| x.image(&Real::ZERO, work)).collect::<Result<_>>()?));
        }
        let (map, to_map) = map.decompose(work)?.unwrap_or((map, Fraction::identity()));
        let map = Arc::new(RadicalMap::rational(&map.0, widened(extent, &to_map)));
        Ok(Self::Sheet { map, index: 0, to_map })
    }

    /// The point at a finite parameter, or `None` at a pole.
    pub fn point(&self, t: &Real, work: &Work) -> Result<Option<Vec<Real>>> {
        match self {
            Self::Point(point) => Ok(Some(point.clone())),
            Self::Sheet { map, index, to_map } => {
                let at = to_map.value(&t.clone().into(), work)?;
                map.point(*index, &at.map_or(Extended::PositiveInfinity, Extended::from), work)
            }
        }
    }
}

/// The extent of a radical map that is reached through a substitution.
fn widened(extent: Extent, to_map: &Fraction) -> Extent {
    if extent == Extent::Whole || to_map.is_identity() { extent } else { Extent::Within(Interval::ENTIRE) }
}

/// A root m·√p with a square-free p.
#[derive(Clone)]
pub(crate) struct SquareRoot {
    pub m: Poly,
    pub p: Arc<Poly>,
}

impl SquareRoot {
    pub fn of(square: &Poly, work: &Work) -> Result<Self> {
        let [m, p] = split_square(square, work)?;
        Ok(Self { m, p: Arc::new(p) })
    }

    /// Functions of the whole root, as functions of √p.
    pub fn simplify(&self, functions: &[Surd], work: &Work) -> Result<Vec<Surd>> {
        functions.iter().map(|function| function.over(&self.m, &self.p, work)).collect()
    }
}

pub(crate) struct Sheets {
    pub root: SquareRoot,
    /// With +√p.
    pub coordinates: Vec<Surd>,
    /// For +√p, and for −√p if that belongs to the curve too.
    pub images: Vec<SheetImage>,
}

impl Sheets {
    /// `refine` may add what it knows to a radical map that has a root in it.
    pub fn new(
        root: SquareRoot,
        coordinates: Vec<Surd>,
        (count, extent): (usize, Extent),
        refine: impl FnOnce(RadicalMap) -> Result<RadicalMap>,
        work: &Work,
    ) -> Result<Self> {
        let with_root = |sign: i64| {
            let functions =
                coordinates.iter().map(|function| function.with_root(&Poly::from_i64(&[sign]), work));
            SheetImage::rational(Map(functions.collect::<Result<_>>()?), extent, work)
        };
        let images = if coordinates.iter().all(|function| function.b.is_zero()) {
            vec![with_root(1)?; count]
        } else if root.p.is_one() {
            [1, -1].into_iter().take(count).map(with_root).collect::<Result<_>>()?
        } else if root.p.is_constant()
            && root.p.leading().sign().is_gt()
            && coordinates.iter().all(Surd::is_constant)
        {
            let point = |sheet: usize| {
                let value = |x: &Surd| {
                    if sheet == 0 { x.clone() } else { x.conjugate() }.at_regular(&Real::ZERO, work)
                };
                Ok(SheetImage::Point(coordinates.iter().map(value).collect::<Result<_>>()?))
            };
            (0..count).map(point).collect::<Result<_>>()?
        } else {
            let (proper, to_map) = match count {
                1 => decompose(&coordinates, work)?,
                _ => None,
            }
            .unwrap_or((coordinates.clone(), Fraction::identity()));
            let build = if count == 1 { RadicalMap::with_one_sheet } else { RadicalMap::with_two_sheets };
            let map = Arc::new(refine(build(proper, widened(extent, &to_map)))?);
            let sheet = |index| SheetImage::Sheet { map: Arc::clone(&map), index, to_map: to_map.clone() };
            (0..count).map(sheet).collect()
        };
        Ok(Self { root, coordinates, images })
    }

    /// Each radical map once.
    pub fn maps(&self) -> Vec<&Arc<RadicalMap>> {
        let mut maps = Vec::new();
        for image in &self.images {
            if let SheetImage::Sheet { map, .. } = image {
                maps.push(map);
            }
        }
        maps.dedup_by(|a, b| Arc::ptr_eq(a, b));
        maps
    }

    /// Whether each sheet moves, and needs no substitution to be proper.
    pub fn is_proper(&self) -> bool {
        self.images
            .iter()
            .all(|image| matches!(image, SheetImage::Sheet { to_map, .. } if to_map.is_identity()))
    }
}

/// For a constant p: ψ and a rational R with `coordinates` = ψ ∘ R, unless R would be of degree one.
pub(crate) fn decompose(coordinates: &[Surd], work: &Work) -> Result<Option<(Vec<Surd>, Fraction)>> {
    let parts = coordinates
        .iter()
        .flat_map(|x| [&x.a, &x.b].map(|top| Fraction::new(top.clone(), x.d.clone(), work)));
    let Some((outer, inner)) = Map(parts.collect::<Result<_>>()?).decompose(work)? else { return Ok(None) };
    let p = &coordinates[0].p;
    let joined = |parts: &[Fraction]| {
        Surd::rational(&parts[1], p).mul(&Surd::root(p), work)?.add(&Surd::rational(&parts[0], p), work)
    };
    Ok(Some((outer.0.chunks(2).map(joined).collect::<Result<_>>()?, inner)))
}
