//! The point at which an element touches a supporting line, and what kind of point it is.

use std::sync::Arc;

use super::element::{Candidate, Element};
use super::stretch::Stretch;
use crate::algebra::Real;
use crate::arith::{Int, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::piece::Point;

#[derive(Clone)]
pub(super) struct Contact {
    pub element: Arc<Element>,
    /// The stretch's own parameter.
    pub t: Real,
    /// That of the cut, if it is one.
    pub label: Option<usize>,
    pub point: Point,
    pub is_filtered: bool,
}

/// The three kinds of points in Definition 2 of the paper.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Nature {
    Smooth,
    Cusp,
    End,
}

impl Contact {
    pub fn new(candidate: &Candidate, u: &Real, work: &Work) -> Result<Self> {
        let element = Arc::clone(&candidate.element);
        let (t, label) = match (candidate.cut_at(u, work)?, element.sample(u.enclosure())) {
            (Some(cut), _) => (cut.t.clone(), Some(cut.label)),
            (None, Some(sample)) => {
                let (element, u) = (Arc::clone(&element), u.clone());
                (Real::deferred(sample.guess, sample.t, move |work| element.inner_parameter(&u, work)), None)
            }
            (None, None) => (element.inner_parameter(u, work)?, None),
        };
        let (point, is_filtered) = element.point(&t, work)?;
        Ok(Self { element, t, label, point, is_filtered })
    }

    pub fn coincides(&self, other: &Self, work: &Work) -> Result<bool> {
        Ok((self.label.is_some() && self.label == other.label) || self.point.coincides(&other.point, work)?)
    }

    /// `following` gives the stretch that continues each one.
    pub fn nature(
        &self,
        stretches: &[Arc<Stretch>],
        following: &[Option<usize>],
        work: &Work,
    ) -> Result<Nature> {
        let (index, stretch) = (self.element.index, &*self.element.stretch);
        if self.label.is_none() {
            return Ok(Nature::Smooth);
        }
        let junction = match self.t.enclosure() {
            bounds if bounds.hi == 0.0 => Some(stretch.previous.map(|before| (before, index))),
            bounds if bounds.lo == 1.0 => Some(following[index].map(|after| (index, after))),
            _ => None,
        };
        match junction.map(|pair| pair.map(|(before, after)| (&*stretches[before], &*stretches[after]))) {
            Some(None) => Ok(Nature::End),
            Some(Some((before, after))) if before.piece.is_constant || after.piece.is_constant => {
                Ok(Nature::End)
            }
            Some(Some((before, after))) if !stretch.is_chart() => {
                let ([a, b], [c, d]) = (departure(before, 1, work)?, departure(after, 0, work)?);
                let is_straight = &a * &d == &b * &c && (&(&a * &c) + &(&b * &d)).sign().is_lt();
                Ok(if is_straight { Nature::Smooth } else { Nature::End })
            }
            _ => inner_nature(stretch, &self.t, work),
        }
    }
}

/// A vector along which a stretch leaves its start (0) or its end (1).
fn departure(stretch: &Stretch, side: usize, work: &Work) -> Result<[Int; 2]> {
    let form = stretch.homogeneous(work)?;
    let slope = |axis| -> Result<Poly> {
        let slope = form.slope(axis, work)?;
        Ok(if side == 0 { slope } else { -&work.shifted(&slope, &Int::from(1))?.mirrored() })
    };
    let slopes = [slope(0)?, slope(1)?];
    let lowest = slopes.iter().filter_map(|poly| poly.coefficients().iter().position(|c| !c.is_zero())).min();
    Ok(slopes.map(|poly| poly.coefficient(lowest.unwrap_or(0)).clone()))
}

/// For a parameter that is no end and no knot. Where an improper parametrization turns back, the
/// point set has an end.
fn inner_nature(stretch: &Stretch, t: &Real, work: &Work) -> Result<Nature> {
    let moves = |all: &crate::filter::Hodograph| {
        all.direction(t.to_f64(), t.enclosure().radius_about(t.to_f64())).iter().any(|x| !x.contains(0.0))
    };
    if stretch.hodograph.as_ref().is_some_and(moves) {
        return Ok(Nature::Smooth);
    }
    let reduced = stretch.piece.reduced(work)?;
    let substitution = &reduced.substitution;
    let slope = substitution.slope(work)?;
    for (factor, multiplicity) in work.squarefree_factors(&slope)? {
        if multiplicity % 2 == 1 && t.is_root_of(&factor, work)? {
            return Ok(Nature::End);
        }
    }
    let is_cusp = match substitution.value(&t.clone().into(), work)? {
        Some(proper) => proper.is_root_of(&reduced.cusps, work)?,
        None => {
            let stops = |function: &crate::algebra::Fraction| {
                Ok(function.slope(work)?.degree() + 2 < 2 * function.degree())
            };
            reduced.map.moving().map(stops).collect::<Result<Vec<_>>>()?.iter().all(|&stops| stops)
        }
    };
    Ok(if is_cusp { Nature::Cusp } else { Nature::Smooth })
}
