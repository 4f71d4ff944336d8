//! Charts that trace no curved stretch twice.

use std::sync::Arc;

use rug::Rational;

use super::form::Form;
use super::frame::{simplex, spanning_points};
use super::source::{Atlas, Origin};
use crate::algebra::{Extended, Fraction};
use crate::context::Work;
use crate::curve::{DomainInterval, Homogeneous, Map};
use crate::error::Result;
use crate::piece::Piece;

/// Whether a rational member is not proper, or a curved piece is there twice. The sweep would
/// find that out too, but slowly.
pub(super) fn is_suspect(pieces: &[&Piece], work: &Work) -> Result<bool> {
    let mut maps: Vec<&Map> = Vec::new();
    for piece in pieces.iter().filter(|piece| piece.span().is_none_or(|span| span.spline.degree > 3)) {
        let map = piece.map(work)?;
        if !piece.is_constant && (maps.contains(&map) || map.decompose(work)?.is_some()) {
            return Ok(true);
        }
        maps.push(map);
    }
    Ok(false)
}

fn is_straight(piece: &Piece, work: &Work) -> Result<bool> {
    let atlas = Atlas::new([piece], work)?;
    Ok(simplex(&spanning_points(&atlas.charts[0].form).collect::<Vec<_>>(), work)?.len() < 3)
}

/// `None` for an irrational end.
fn rational_end(end: &Extended, work: &Work) -> Result<Option<Option<Rational>>> {
    let Some(end) = end.finite() else { return Ok(Some(None)) };
    Ok(match end.minimal_polynomial(work)?.coefficients() {
        [constant, linear] => Some(Some(Rational::from((-constant.to_rug(), linear.to_rug())))),
        _ => None,
    })
}

/// The parts of an interval that lie beside another.
fn beside(interval: DomainInterval, other: &DomainInterval) -> impl Iterator<Item = DomainInterval> + use<> {
    let DomainInterval { from, to } = interval;
    let below = other
        .from
        .clone()
        .map(|end| DomainInterval { from: from.clone(), to: to.iter().chain([&end]).min().cloned() });
    let above =
        other.to.clone().map(|end| DomainInterval { from: from.iter().chain([&end]).max().cloned(), to });
    below
        .into_iter()
        .chain(above)
        .filter(|part| part.from.as_ref().zip(part.to.as_ref()).is_none_or(|(from, to)| from < to))
}

/// Gives all pieces of one algebraic curve one proper parameter. `None` if one of them turns back at
/// an irrational value of it.
pub(super) fn traced_once(pieces: &[&Piece], work: &Work) -> Result<Option<Atlas>> {
    let (mut straight, mut curved) = (Vec::new(), Vec::new());
    for &piece in pieces {
        if is_straight(piece, work)? { &mut straight } else { &mut curved }.push(piece);
    }
    let mut atlas = Atlas::new(straight, work)?;
    let mut carriers: Vec<(Map, Vec<DomainInterval>)> = Vec::new();
    let first = atlas.carriers.len();
    for piece in curved {
        let own = piece.map(work)?;
        let (proper, mut substitution) =
            own.decompose(work)?.unwrap_or_else(|| (own.clone(), Fraction::identity()));
        let mut index = 0;
        while let Some((map, _)) = carriers.get(index) {
            work.check()?;
            if let Some(relation) = map.relation_to(&proper, work)? {
                substitution = relation.after(&substitution, work)?;
                break;
            }
            index += 1;
        }
        if index == carriers.len() {
            atlas.carriers.push(Form::new(&Homogeneous::new(&proper, work)?));
            carriers.push((proper, Vec::new()));
        }
        let (map, covered) = &mut carriers[index];
        let form = Homogeneous::new(map, work)?;
        for range in piece.ranges() {
            for stretch in substitution.monotone_stretches(&range, work)? {
                let ends = rational_end(&stretch.image[0], work)?.zip(rational_end(&stretch.image[1], work)?);
                let Some((from, to)) = ends else { return Ok(None) };
                let whole = vec![DomainInterval { from, to }];
                let new = covered.iter().fold(whole, |parts, other| {
                    parts.into_iter().flat_map(|part| beside(part, other)).collect()
                });
                let origin = Arc::new(Origin {
                    substitution: Some((substitution.clone(), stretch)),
                    ..Origin::of(piece)
                });
                new.iter().try_for_each(|part| atlas.add(first + index, &form, part, &origin, work))?;
                covered.extend(new);
            }
        }
    }
    Ok(Some(atlas))
}
