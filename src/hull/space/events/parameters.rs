//! The parameters of a span at which its partners may change, as exact numbers in order.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::critical::{Cause, Eliminators};
use super::slab::Survey;
use super::tie::{SHORT_BITS, Tie};
use super::tritangent::NEAR;
use crate::algebra::Real;
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::input::spans::inner_roots;

pub(crate) struct Event {
    pub at: Real,
    /// The corner, if it is a cusp.
    pub corner: Option<usize>,
    origin: Origin,
}

enum Origin {
    /// Of a square-free polynomial.
    Root(Arc<Poly>),
    Tie(Arc<Tie>),
}

impl Event {
    /// A square-free polynomial that vanishes there.
    fn poly(&self, work: &Work) -> Result<Poly> {
        match &self.origin {
            Origin::Root(poly) => Ok(Poly::clone(poly)),
            Origin::Tie(tie) => work.squarefree(
                &tie.polys(work)?.iter().try_fold(Poly::one(), |all, poly| work.product(&all, poly))?,
            ),
        }
    }

    /// Spares the factoring that the order of two equal numbers would need.
    fn order(&self, other: &Self, work: &Work) -> Result<Ordering> {
        if let Some(order) = self.at.enclosure().compare(other.at.enclosure()) {
            return Ok(order);
        }
        if self.at.is_known_rational() || other.at.is_known_rational() {
            return self.at.order(&other.at, work);
        }
        let mut slope = None;
        work.escalate(NEAR, "ordering two events", |precision| {
            let (a, b) = (self.at.enclose(precision, work)?, other.at.enclose(precision, work)?);
            if let Some(order) = a.compare(&b) {
                return Ok(Some(order));
            }
            let both = a.union(&b, precision);
            if slope.is_none() {
                if let Some(guess) = both.short_fraction(SHORT_BITS)
                    && self.at.equals(&guess, work)?
                    && other.at.equals(&guess, work)?
                {
                    return Ok(Some(Ordering::Equal));
                }
                let (first, second) = (self.poly(work)?, other.poly(work)?);
                slope = Some(
                    if first == second { first } else { work.squarefree(&work.product(&first, &second)?)? }
                        .derivative(),
                );
            }
            let slope = slope.as_ref().map(|slope| work.evaluate(slope, &both, precision)).transpose()?;
            Ok(slope.filter(|slope| !slope.contains_zero()).map(|_| Ordering::Equal))
        })
    }
}

/// All events strictly inside a span, and perhaps some parameters that are none.
pub(crate) fn events(
    eliminators: &Arc<Eliminators>,
    span: usize,
    survey: &Survey,
    work: &Work,
) -> Result<Vec<Event>> {
    let own = &eliminators.model.spans[span];
    let stall = Arc::new(if own.cusps.is_empty() { Poly::one() } else { work.squarefree(&own.line.stall)? });
    let cusp = |(at, corner): &(Real, usize)| Event {
        at: at.clone(),
        corner: Some(*corner),
        origin: Origin::Root(Arc::clone(&stall)),
    };
    let mut events: Vec<Event> = own.cusps.iter().map(cusp).collect();
    let mut insert = |at: Real, origin: Origin| {
        let (event, mut low, mut high) = (Event { at, corner: None, origin }, 0, events.len());
        while low < high {
            let middle = low.midpoint(high);
            match event.order(&events[middle], work)? {
                Ordering::Less => high = middle,
                Ordering::Equal => return Ok(()),
                Ordering::Greater => low = middle + 1,
            }
        }
        events.insert(low, event);
        Ok::<_, crate::Error>(())
    };
    let mut windows: BTreeMap<Cause, Vec<Interval>> = BTreeMap::new();
    survey.causes.iter().for_each(|(cause, range)| windows.entry(*cause).or_default().push(*range));
    for (cause, windows) in windows {
        let all = windows.iter().fold(windows[0], |all, window| all.hull(*window));
        for poly in eliminators.polys(span, cause, work)?.into_iter().map(Arc::new) {
            for at in inner_roots(&poly, all, work)? {
                if windows.iter().any(|window| window.meets(at.enclosure())) {
                    insert(at, Origin::Root(Arc::clone(&poly)))?;
                }
            }
        }
    }
    for race in &survey.races {
        if let Some((at, tie)) = Tie::find(eliminators, span, race, work)? {
            insert(at, Origin::Tie(tie))?;
        }
    }
    Ok(events)
}
