//! Where a point lies, in logarithmic time.
//!
//! On each quadrant, the hull's height minus the point's is convex in u, and least where the
//! boundary's D passes the point's. The point is inside if all four least values are positive.

use std::cmp::Ordering;

use rug::Rational;

use super::boundary::Facet;
use crate::algebra::{Fraction, Real};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;
use crate::hull::charts::quadrant::{Quantity, turned};
use crate::hull::result::Location;

pub(crate) fn locate(facets: &[Facet], point: &[Rational; 2], work: &Work) -> Result<Location> {
    let mut least = Ordering::Greater;
    for quadrant in 0..4 {
        let range = facets.partition_point(|facet| facet.quadrant() < quadrant)
            ..facets.partition_point(|facet| facet.quadrant() <= quadrant);
        let [x, y] = turned(quadrant, point.clone());
        least = least.min(least_margin(&facets[range], &x, &y, work)?);
        if least.is_lt() {
            return Ok(Location::Outside);
        }
    }
    Ok(if least.is_eq() { Location::Boundary } else { Location::Inside })
}

fn least_margin(facets: &[Facet], x: &Rational, y: &Rational, work: &Work) -> Result<Ordering> {
    let d = Real::from(Rational::from(y - x));
    let order = |facet: &Facet, side: usize| {
        let contact = &facet.ends[side];
        let bounds: Vec<Interval> = contact.point.enclosures().collect();
        let [x, y] = turned(facet.quadrant(), [bounds[0], bounds[1]]);
        let exact = || contact.convex_arc.turned.value(Quantity::D, &contact.t, work)?.order(&d, work);
        (y - x).compare(d.enclosure()).map_or_else(exact, Ok)
    };
    // The first facet that ends beyond the point.
    let (mut first, mut beyond) = (0, facets.len());
    while first < beyond {
        let middle = first.midpoint(beyond);
        if order(&facets[middle], 1)?.is_gt() { beyond = middle } else { first = middle + 1 }
    }
    let (facet, side) = facets.get(first).map_or((&facets[facets.len() - 1], 1), |facet| (facet, 0));
    let convex_arc = &facet.edge.candidate.convex_arc;
    if let Some(range) = convex_arc.range().filter(|_| side == 0)
        && order(facet, 0)?.is_lt()
    {
        let t = convex_arc.turned.invert(Quantity::D, &range, &d, work)?;
        return convex_arc.turned.value(Quantity::X, &t, work)?.order(&x.clone().into(), work);
    }
    let u = &facet.edge.normals[side];
    let exact = || facet.edge.candidate.height(u, work)?.order(&Fraction::affine(x, y).image(u, work)?, work);
    let filtered = convex_arc
        .sample(u.enclosure())
        .and_then(|sample| sample.above(Real::from(x.clone()).enclosure(), d.enclosure(), u.enclosure()));
    filtered.map_or_else(exact, Ok)
}
