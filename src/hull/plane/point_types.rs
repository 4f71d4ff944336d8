//! Whether a point of the boundary is smooth, a cusp or an end.

use std::sync::Arc;

use super::contact::PlaneContact;
use crate::algebra::Real;
use crate::arc::Point;
use crate::arith::{Int, Poly};
use crate::context::{Cached, Work};
use crate::error::Result;
use crate::hull::charts::plane_chart::{PlaneChart, following};
use crate::hull::point_type::PointType;

/// A chart's index, and one of its parameters that may not be smooth.
pub(crate) type SingularCandidate = (usize, Real);

pub(crate) struct PointTypes<'a> {
    charts: &'a [Arc<PlaneChart>],
    /// The chart that continues each one.
    following: Vec<Option<usize>>,
    singular_candidates: &'a [SingularCandidate],
    /// Their points by the lower bound on x, each with its index and the largest upper bound so far.
    places: Cached<Vec<(Point, usize, f64)>>,
}

impl<'a> PointTypes<'a> {
    pub fn new(charts: &'a [Arc<PlaneChart>], singular_candidates: &'a [SingularCandidate]) -> Self {
        Self { charts, following: following(charts), singular_candidates, places: Cached::default() }
    }

    /// The highest type of all parameters that reach the point, so that it does not matter which
    /// of them won a tie.
    pub fn of(&self, contact: &PlaneContact, work: &Work) -> Result<PointType> {
        let mut point_type = match contact.label {
            Some(_) => self.at(contact.convex_arc.index, &contact.t, work)?,
            None => PointType::Smooth,
        };
        if point_type == PointType::End {
            return Ok(point_type);
        }
        let (places, x) = (self.places.get(|| self.sorted_places(work))?, contact.point.bounds().0[0]);
        let near = places[places.partition_point(|(.., reach)| *reach < x.lo)..].iter();
        for (point, singular_candidate, _) in near.take_while(|(point, ..)| point.bounds().0[0].lo <= x.hi) {
            let (index, t) = &self.singular_candidates[*singular_candidate];
            if point.bounds().meets(&contact.point.bounds()) {
                let other = self.at(*index, t, work)?;
                if other > point_type && point.coincides(&contact.point, work)? {
                    point_type = other;
                }
            }
        }
        Ok(point_type)
    }

    fn sorted_places(&self, work: &Work) -> Result<Vec<(Point, usize, f64)>> {
        let mut places =
            work.map(self.singular_candidates.len(), 300.0 * self.singular_candidates.len() as f64, |i| {
                let (index, t) = &self.singular_candidates[i];
                Ok((self.charts[*index].point(t, work)?.0, i, 0.0))
            })?;
        places.sort_by(|a, b| a.0.bounds().0[0].lo.total_cmp(&b.0.bounds().0[0].lo));
        let mut largest = f64::NEG_INFINITY;
        for (point, _, reach) in &mut places {
            largest = largest.max(point.bounds().0[0].hi);
            *reach = largest;
        }
        Ok(places)
    }

    /// For one parameter of one chart.
    fn at(&self, index: usize, t: &Real, work: &Work) -> Result<PointType> {
        let chart = &*self.charts[index];
        let junction = match t.enclosure() {
            bounds if bounds.hi == 0.0 => Some(chart.previous.map(|before| (before, index))),
            bounds if bounds.lo == 1.0 => Some(self.following[index].map(|after| (index, after))),
            _ => None,
        };
        match junction.map(|pair| pair.map(|(before, after)| (&*self.charts[before], &*self.charts[after]))) {
            Some(None) => Ok(PointType::End),
            Some(Some((before, after))) if before.is_constant() || after.is_constant() => Ok(PointType::End),
            Some(Some((before, after))) if !chart.is_restriction() => {
                let ([a, b], [c, d]) = (departure(before, 1, work)?, departure(after, 0, work)?);
                let is_straight = &a * &d == &b * &c && (&(&a * &c) + &(&b * &d)).sign().is_lt();
                Ok(if is_straight { PointType::Smooth } else { PointType::End })
            }
            _ => inner_point_type(chart, t, work),
        }
    }
}

/// A vector along which a chart leaves its start (0) or its end (1).
fn departure(chart: &PlaneChart, side: usize, work: &Work) -> Result<[Int; 2]> {
    let form = chart.homogeneous(work)?;
    let slope = |axis| -> Result<Poly> {
        let slope = form.slope(axis, work)?;
        Ok(if side == 0 { slope } else { -&work.shifted(&slope, &Int::from(1))?.mirrored() })
    };
    let slopes = [slope(0)?, slope(1)?];
    let lowest = slopes.iter().filter_map(|poly| poly.coefficients().iter().position(|c| !c.is_zero())).min();
    Ok(slopes.map(|poly| poly.coefficient(lowest.unwrap_or(0)).clone()))
}

/// For a parameter that is no end and no knot.
fn inner_point_type(chart: &PlaneChart, t: &Real, work: &Work) -> Result<PointType> {
    let moves = |all: &crate::bezier::Hodograph| {
        all.direction(t.to_f64(), t.enclosure().radius_about(t.to_f64())).iter().any(|x| !x.contains(0.0))
    };
    if chart.hodograph.as_ref().is_some_and(moves) {
        return Ok(PointType::Smooth);
    }
    chart.inner_point_type(t, work)
}
