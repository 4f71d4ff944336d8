//! Whether a point of the boundary is smooth, a cusp or an end.

use std::sync::Arc;

use super::contact::Contact;
use crate::algebra::Real;
use crate::arc::Point;
use crate::arith::{Int, Poly};
use crate::context::{Cached, Work};
use crate::error::Result;
use crate::hull::charts::plane_chart::{Stretch, following};
use crate::hull::point_type::Nature;

/// A stretch's index, and one of its parameters that may not be smooth.
pub(crate) type Suspect = (usize, Real);

pub(crate) struct Natures<'a> {
    stretches: &'a [Arc<Stretch>],
    /// The stretch that continues each one.
    following: Vec<Option<usize>>,
    suspects: &'a [Suspect],
    /// Their points by the lower bound on x, each with its index and the largest upper bound so far.
    places: Cached<Vec<(Point, usize, f64)>>,
}

impl<'a> Natures<'a> {
    pub fn new(stretches: &'a [Arc<Stretch>], suspects: &'a [Suspect]) -> Self {
        Self { stretches, following: following(stretches), suspects, places: Cached::default() }
    }

    /// The highest nature of all parameters that reach the point, so that it does not matter which
    /// of them won a tie.
    pub fn of(&self, contact: &Contact, work: &Work) -> Result<Nature> {
        let mut nature = match contact.label {
            Some(_) => self.at(contact.element.index, &contact.t, work)?,
            None => Nature::Smooth,
        };
        if nature == Nature::End {
            return Ok(nature);
        }
        let (places, x) = (self.places.get(|| self.sorted_places(work))?, contact.point.bounds().0[0]);
        let near = places[places.partition_point(|(.., reach)| *reach < x.lo)..].iter();
        for (point, suspect, _) in near.take_while(|(point, ..)| point.bounds().0[0].lo <= x.hi) {
            let (index, t) = &self.suspects[*suspect];
            if point.bounds().meets(&contact.point.bounds()) {
                let other = self.at(*index, t, work)?;
                if other > nature && point.coincides(&contact.point, work)? {
                    nature = other;
                }
            }
        }
        Ok(nature)
    }

    fn sorted_places(&self, work: &Work) -> Result<Vec<(Point, usize, f64)>> {
        let mut places = work.map(self.suspects.len(), 300.0 * self.suspects.len() as f64, |i| {
            let (index, t) = &self.suspects[i];
            Ok((self.stretches[*index].point(t, work)?.0, i, 0.0))
        })?;
        places.sort_by(|a, b| a.0.bounds().0[0].lo.total_cmp(&b.0.bounds().0[0].lo));
        let mut largest = f64::NEG_INFINITY;
        for (point, _, reach) in &mut places {
            largest = largest.max(point.bounds().0[0].hi);
            *reach = largest;
        }
        Ok(places)
    }

    /// For one parameter of one stretch.
    fn at(&self, index: usize, t: &Real, work: &Work) -> Result<Nature> {
        let stretch = &*self.stretches[index];
        let junction = match t.enclosure() {
            bounds if bounds.hi == 0.0 => Some(stretch.previous.map(|before| (before, index))),
            bounds if bounds.lo == 1.0 => Some(self.following[index].map(|after| (index, after))),
            _ => None,
        };
        match junction
            .map(|pair| pair.map(|(before, after)| (&*self.stretches[before], &*self.stretches[after])))
        {
            Some(None) => Ok(Nature::End),
            Some(Some((before, after))) if before.is_constant() || after.is_constant() => Ok(Nature::End),
            Some(Some((before, after))) if !stretch.is_restriction() => {
                let ([a, b], [c, d]) = (departure(before, 1, work)?, departure(after, 0, work)?);
                let is_straight = &a * &d == &b * &c && (&(&a * &c) + &(&b * &d)).sign().is_lt();
                Ok(if is_straight { Nature::Smooth } else { Nature::End })
            }
            _ => inner_nature(stretch, t, work),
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

/// For a parameter that is no end and no knot.
fn inner_nature(stretch: &Stretch, t: &Real, work: &Work) -> Result<Nature> {
    let moves = |all: &crate::bezier::Hodograph| {
        all.direction(t.to_f64(), t.enclosure().radius_about(t.to_f64())).iter().any(|x| !x.contains(0.0))
    };
    if stretch.hodograph.as_ref().is_some_and(moves) {
        return Ok(Nature::Smooth);
    }
    stretch.inner_nature(t, work)
}
