//! Charts that trace no curved subarc twice.

use std::sync::Arc;

use super::atlas::{Atlas, MemberMap};
use super::frame::{simplex, spanning_points};
use crate::algebra::{Extended, Fraction};
use crate::arc::InputArc;
use crate::context::Work;
use crate::curve::{DomainInterval, Homogeneous, Map};
use crate::error::Result;
use crate::hull::space::homogeneous::Homogeneous4;

/// Whether a rational member is not proper, or a curved arc is there twice. The sweep would
/// find that out too, but slowly.
pub(crate) fn is_suspect(arcs: &[&InputArc], work: &Work) -> Result<bool> {
    let mut maps: Vec<&Map> = Vec::new();
    for arc in arcs.iter().filter(|arc| arc.span().is_none_or(|span| span.spline.degree > 3)) {
        let map = arc.map(work)?;
        if !arc.is_constant && (maps.contains(&map) || map.decompose(work)?.is_some()) {
            return Ok(true);
        }
        maps.push(map);
    }
    Ok(false)
}

fn is_straight(arc: &InputArc, work: &Work) -> Result<bool> {
    let atlas = Atlas::new([arc], work)?;
    Ok(simplex(&spanning_points(&atlas.charts[0].form).collect::<Vec<_>>(), work)?.len() < 3)
}

/// The interval between two ends; `None` if one of them is irrational.
fn rational_interval(ends: &[Extended; 2], work: &Work) -> Result<Option<DomainInterval>> {
    let [from, to] = ends.each_ref().map(|end| end.finite().map(|end| end.rational(work)).transpose());
    Ok(match (from?, to?) {
        (Some(None), _) | (_, Some(None)) => None,
        (from, to) => Some(DomainInterval { from: from.flatten(), to: to.flatten() }),
    })
}

/// A range of a supporting curve's parameter, with a subarc of the input that runs through it once.
#[derive(Clone)]
struct Pass {
    range: [Extended; 2],
    origin: Arc<MemberMap>,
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

/// Gives all arcs of one algebraic curve one proper parameter. `None` if what they trace ends at an
/// irrational value of it.
pub(crate) fn traced_once(arcs: &[&InputArc], work: &Work) -> Result<Option<Atlas>> {
    let (mut straight, mut curved) = (Vec::new(), Vec::new());
    for &arc in arcs {
        if is_straight(arc, work)? { &mut straight } else { &mut curved }.push(arc);
    }
    let mut supporting_curves: Vec<(Map, Vec<Pass>)> = Vec::new();
    for arc in curved {
        let own = arc.map(work)?;
        let (proper, mut substitution) =
            own.decompose(work)?.unwrap_or_else(|| (own.clone(), Fraction::identity()));
        let mut index = 0;
        while let Some((map, _)) = supporting_curves.get(index) {
            work.check()?;
            if let Some(relation) = map.relation_to(&proper, work)? {
                substitution = relation.after(&substitution, work)?;
                break;
            }
            index += 1;
        }
        if index == supporting_curves.len() {
            supporting_curves.push((proper, Vec::new()));
        }
        for range in arc.ranges() {
            for subarc in substitution.monotone_intervals(&range, work)? {
                let range = subarc.image.clone();
                let origin =
                    MemberMap { substitution: Some((substitution.clone(), subarc)), ..MemberMap::of(arc) };
                supporting_curves[index].1.push(Pass { range, origin: Arc::new(origin) });
            }
        }
    }
    let mut atlas = Atlas::new(straight, work)?;
    for (map, passes) in supporting_curves {
        let form = Homogeneous::new(&map, work)?;
        for Pass { range, origin } in single_cover(passes, work)? {
            let Some(interval) = rational_interval(&range, work)? else { return Ok(None) };
            atlas.add(atlas.supporting_curves.len(), &form, &interval, &origin, work)?;
        }
        atlas.supporting_curves.push(Homogeneous4::new(&form));
    }
    Ok(Some(atlas))
}
