//! Charts that trace no curved stretch twice.

use std::sync::Arc;

use super::atlas::{Atlas, Origin, rational_interval};
use super::frame::{simplex, spanning_points};
use crate::algebra::{Extended, Fraction};
use crate::arc::InputArc;
use crate::context::Work;
use crate::curve::{Homogeneous, Map};
use crate::error::Result;
use crate::hull::space::homogeneous::Form;

/// Whether a rational member is not proper, or a curved piece is there twice. The sweep would
/// find that out too, but slowly.
pub(crate) fn is_suspect(pieces: &[&InputArc], work: &Work) -> Result<bool> {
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

fn is_straight(piece: &InputArc, work: &Work) -> Result<bool> {
    let atlas = Atlas::new([piece], work)?;
    Ok(simplex(&spanning_points(&atlas.charts[0].form).collect::<Vec<_>>(), work)?.len() < 3)
}

/// A range of a carrier's parameter, with a stretch of the input that runs through it once.
#[derive(Clone)]
struct Pass {
    range: [Extended; 2],
    origin: Arc<Origin>,
}

/// Parts of the passes that cover them all once. Where two overlap, they are cut at a fraction.
fn single_cover(mut passes: Vec<Pass>, work: &Work) -> Result<Vec<Pass>> {
    let mut cover: Vec<Pass> = Vec::new();
    while !passes.is_empty() {
        work.check()?;
        let mut first = 0;
        for (index, pass) in passes.iter().enumerate().skip(1) {
            let order = |end: usize| pass.range[end].order(&passes[first].range[end], work);
            if order(0)?.then(order(1)?.reverse()).is_lt() {
                first = index;
            }
        }
        let mut pass = passes.remove(first);
        if let Some(Pass { range: [start, end], .. }) = cover.last_mut() {
            if pass.range[1].order(end, work)?.is_le() {
                continue;
            }
            if pass.range[0].order(end, work)?.is_lt() {
                if rational_interval(&[end.clone(), end.clone()], work)?.is_none() {
                    let inner =
                        if pass.range[0].order(start, work)?.is_lt() { &*start } else { &pass.range[0] };
                    *end = inner.rational_below(end, work)?.into();
                }
                pass.range[0] = end.clone();
            }
        }
        cover.push(pass);
    }
    Ok(cover)
}

/// Gives all pieces of one algebraic curve one proper parameter. `None` if what they trace ends at an
/// irrational value of it.
pub(crate) fn traced_once(pieces: &[&InputArc], work: &Work) -> Result<Option<Atlas>> {
    let (mut straight, mut curved) = (Vec::new(), Vec::new());
    for &piece in pieces {
        if is_straight(piece, work)? { &mut straight } else { &mut curved }.push(piece);
    }
    let mut carriers: Vec<(Map, Vec<Pass>)> = Vec::new();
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
            carriers.push((proper, Vec::new()));
        }
        for range in piece.ranges() {
            for stretch in substitution.monotone_intervals(&range, work)? {
                let range = stretch.image.clone();
                let origin =
                    Origin { substitution: Some((substitution.clone(), stretch)), ..Origin::of(piece) };
                carriers[index].1.push(Pass { range, origin: Arc::new(origin) });
            }
        }
    }
    let mut atlas = Atlas::new(straight, work)?;
    for (map, passes) in carriers {
        let form = Homogeneous::new(&map, work)?;
        for Pass { range, origin } in single_cover(passes, work)? {
            let Some(interval) = rational_interval(&range, work)? else { return Ok(None) };
            atlas.add(atlas.carriers.len(), &form, &interval, &origin, work)?;
        }
        atlas.carriers.push(Form::new(&form));
    }
    Ok(Some(atlas))
}
