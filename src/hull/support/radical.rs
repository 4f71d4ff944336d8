//! The highest places of the parts of a square-root curve.

use std::sync::Arc;

use rug::Rational;

use crate::algebra::{Extended, Fraction, Real, Surd};
use crate::arc::{Piece, Point};
use crate::arith::Poly;
use crate::context::Work;
use crate::curve::{Dot, Limb};
use crate::error::{Result, error};
use crate::hull::Touch;
use crate::radical::{Model, SheetArc};

/// A local maximum of the height.
pub(super) struct Summit {
    pub height: Extended,
    /// The member's parameters.
    pub range: [Extended; 2],
    /// Whether it takes in each tip of its limb.
    tips: [bool; 2],
    /// Absent at a pole.
    point: Option<Vec<Real>>,
}

/// In the order of the member's parameter; `None` for a piece with a rational map.
pub(super) fn summits(piece: &Piece, direction: &[Rational], work: &Work) -> Result<Option<Vec<Summit>>> {
    match (piece.limb(), piece.dot()) {
        (Some(limb), _) => of_limb(limb, direction, work).map(Some),
        (_, Some(dot)) => Ok(Some(vec![of_dot(dot, direction, work)?])),
        _ => Ok(None),
    }
}

fn of_dot(dot: &Dot, direction: &[Rational], work: &Work) -> Result<Summit> {
    let mut height = Real::ZERO;
    for (x, a) in dot.point.iter().zip(direction).filter(|(_, a)| **a != 0) {
        height = height.plus(&x.times(&a.clone().into(), work)?, work)?;
    }
    let range = dot.rest.clone().unwrap_or_else(|| [0, 1].map(|_| dot.parameters[0].to_extended()));
    Ok(Summit { height: height.into(), range, tips: [false; 2], point: Some(dot.point.clone()) })
}

fn of_limb(limb: &Limb, direction: &[Rational], work: &Work) -> Result<Vec<Summit>> {
    let (arc, p) = (&limb.arc, &limb.arc.model.p);
    let mut height = Surd::rational(&Poly::default().into(), p);
    for (x, a) in arc.coordinates().iter().zip(direction) {
        height = height.add(&x.mul(&Surd::rational(&Fraction::from(a), p), work)?, work)?;
    }
    if height.is_constant() {
        return Ok(vec![plateau(limb, &height, direction, work)?]);
    }
    // As a curve in one dimension, the height has a corner wherever it turns or has a pole.
    let profile = Arc::new(Model::with_one_sheet(vec![height], arc.model.extent));
    let profile = SheetArc::new(&profile, 0, arc.range.clone());
    let (outline, mut summits) = (profile.outline(work)?, Vec::new());
    let last = outline.signs.len();
    let mut tops: Vec<usize> = (0..last).map(|i| i + usize::from(outline.signs[i][0].is_gt())).collect();
    tops.dedup();
    for top in tops {
        let corner = &outline.corners[top];
        let t = match corner.at.finite() {
            Some(at) if 0 < top && top < last => limb.stretch.invert(&*limb.to_model, at, work)?.into(),
            _ => limb.stretch.source_of(usize::from(top > 0)).clone(),
        };
        summits.push(Summit {
            height: corner.point.as_ref().map_or(Extended::PositiveInfinity, |point| point[0].clone().into()),
            range: [t.clone(), t],
            tips: [0, 1].map(|tip| top == limb.side_of(tip) * last),
            point: arc.point(&corner.at, work)?,
        });
    }
    if !limb.stretch.rising {
        summits.reverse();
    }
    Ok(summits)
}

/// For a limb that is all at one height.
fn plateau(limb: &Limb, height: &Surd, direction: &[Rational], work: &Work) -> Result<Summit> {
    let arc = &limb.arc;
    let mut point = arc.point(&arc.range[limb.side_of(0)], work)?;
    if point.is_none() {
        let corners = &arc.outline(work)?.corners;
        point = arc.point(&corners[0].at.rational_below(&corners[1].at, work)?.into(), work)?;
    }
    let height = match &arc.model.level {
        Some(level) => Some(level.value.times(&direction[level.axis].clone().into(), work)?),
        None => height.value(&arc.range[0], work)?,
    };
    let height = height.ok_or_else(|| error!(Internal, "a constant has a pole"))?.into();
    Ok(Summit { height, range: limb.stretch.domain.clone(), tips: [true; 2], point })
}

/// The contacts of summits of one height, by member. A place where two limbs join comes once.
pub(super) fn contacts(summits: &[(&Piece, Summit)], work: &Work) -> Result<Vec<Touch>> {
    let is_plateau = |summit: &Summit| summit.tips == [true; 2];
    let neighbour = |piece: &Piece, tip: usize| {
        let [limb, tip] = piece.limb()?.tips[tip].next?;
        let key = |own: &Piece| (own.member, own.dot().is_some(), own.limb_index());
        let wanted = (piece.member, false, limb);
        let first = summits.partition_point(|(own, _)| key(own) < wanted);
        (first..summits.len()).take_while(|&i| key(summits[i].0) == wanted).find(|&i| summits[i].1.tips[tip])
    };
    let mut contacts = Vec::<Touch>::new();
    for (index, (piece, summit)) in summits.iter().enumerate() {
        let Some(point) = &summit.point else { continue };
        let mut neighbours = (0..2).filter(|&tip| summit.tips[tip]).filter_map(|tip| neighbour(piece, tip));
        if !is_plateau(summit) {
            if neighbours.any(|other| other < index || is_plateau(&summits[other].1)) {
                continue;
            }
        } else if neighbour(piece, 0).is_some_and(|other| other + 1 == index && is_plateau(&summits[other].1))
            && piece.limb().map(|limb| limb.sheet) == summits[index - 1].0.limb().map(|limb| limb.sheet)
            && let Some(last) = contacts.last_mut()
            && last.range[1].order(&summit.range[0], work)?.is_eq()
        {
            last.range[1] = summit.range[1].clone();
            continue;
        }
        let (member, range) = (piece.member as usize, summit.range.clone());
        contacts.push(Touch { member, range, point: Point::from_coordinates(point) });
    }
    Ok(contacts)
}
