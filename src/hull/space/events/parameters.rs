//! The parameters of a span at which its partners may change, as exact numbers in order.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::critical::{Eliminators, EventCause};
use super::slab::SpanSweep;
use super::tie::{SHORT_BITS, Tie};
use super::tritangent::NEAR;
use crate::algebra::Real;
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::input::spans::inner_roots;

pub(crate) struct SpanEvent {
    pub at: Real,
    /// The corner, if it is a cusp.
    pub corner: Option<usize>,
    origin: EventOrigin,
}

enum EventOrigin {
    /// Of a square-free polynomial.
    Root(Arc<Poly>),
    Tie(Arc<Tie>),
}

impl SpanEvent {
    /// A square-free polynomial that vanishes there.
    fn poly(&self, work: &Work) -> Result<Poly> {
        match &self.origin {
            EventOrigin::Root(poly) => Ok(Poly::clone(poly)),
            EventOrigin::Tie(tie) => work.squarefree(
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
    sweep: &SpanSweep,
    work: &Work,
) -> Result<Vec<SpanEvent>> {
    let own = &eliminators.input.spans[span];
    let cusp_factor =
        Arc::new(if own.cusps.is_empty() { Poly::one() } else { work.squarefree(&own.line.cusp_factor)? });
    let cusp = |(at, corner): &(Real, usize)| SpanEvent {
        at: at.clone(),
        corner: Some(*corner),
        origin: EventOrigin::Root(Arc::clone(&cusp_factor)),
    };
    let mut events: Vec<SpanEvent> = own.cusps.iter().map(cusp).collect();
    let mut insert = |at: Real, origin: EventOrigin| {
        let (event, mut low, mut high) = (SpanEvent { at, corner: None, origin }, 0, events.len());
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
    let mut windows: BTreeMap<EventCause, Vec<Interval>> = BTreeMap::new();
    sweep.causes.iter().for_each(|(cause, range)| windows.entry(*cause).or_default().push(*range));
    for (cause, windows) in windows {
        let all = windows.iter().fold(windows[0], |all, window| all.hull(*window));
        for poly in eliminators.polys(span, cause, work)?.into_iter().map(Arc::new) {
            for at in inner_roots(&poly, all, work)? {
                if windows.iter().any(|window| window.meets(at.enclosure())) {
                    insert(at, EventOrigin::Root(Arc::clone(&poly)))?;
                }
            }
        }
    }
    for tritangent in &sweep.tritangents {
        if let Some((at, tie)) = Tie::find(eliminators, span, tritangent, work)? {
            insert(at, EventOrigin::Tie(tie))?;
        }
    }
    Ok(events)
}
