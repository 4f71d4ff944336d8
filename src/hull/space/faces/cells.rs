//! The curve cut at its events. One exact reading tells how each cell lies on the hull.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::sync::Arc;

use rug::Rational;

use crate::algebra::{BASE_PRECISION, Real};
use crate::arith::Interval;
use crate::context::{Stage, Work};
use crate::error::{Result, error};
use crate::hull::space::events::critical::Eliminators;
use crate::hull::space::events::parameters::events;
use crate::hull::space::events::pencil::{Fan, LEFT, Partner, RIGHT, Reading};
use crate::hull::space::events::slab::Survey;
use crate::hull::space::events::sweep::{controls, survey};
use crate::hull::space::input::exact_point::{Spot, orientation};
use crate::hull::space::input::spans::{Joint, Model, Site, inner_roots};

/// Where a cell is read, in 1/1009 of its length. A later one is tried if that parameter is special.
const SAMPLES: [u32; 6] = [467, 563, 389, 641, 311, 727];

/// What lies on one side of a cell.
#[derive(Clone)]
pub(crate) enum Flank {
    /// The flat face in the plane of its span.
    Flat,
    /// A cone over a corner.
    Cone(usize),
    /// A patch. The ruling from the sample ends on this side of this cell, at this parameter.
    Ruled { cell: usize, side: usize, at: Real },
}

#[derive(Clone)]
pub(crate) enum State {
    Off,
    /// On the boundary, but inside a face.
    Embedded,
    Edge([Flank; 2]),
}

pub(crate) struct Cell {
    pub span: usize,
    pub range: [Real; 2],
    /// A smooth joint names the next cell.
    pub ends: [Joint; 2],
    pub sample: Rational,
    pub state: State,
}

pub(crate) struct Cells {
    pub model: Arc<Model>,
    /// By span and then by parameter.
    pub all: Vec<Cell>,
    surveys: Vec<Survey>,
}

/// A short fraction that lies about `part`/1009 of the way between two numbers.
pub(crate) fn between([from, to]: [&Real; 2], part: u32, work: &Work) -> Result<Rational> {
    work.escalate(BASE_PRECISION, "separating two events", |precision| {
        let (from, to) = (from.enclose(precision, work)?, to.enclose(precision, work)?);
        let length = to.sub(&from, precision);
        Ok((length.accuracy() > 16).then(|| {
            let (shift, length) = (8 - length.magnitude() as i32, length.to_rational());
            let near = ((from.to_rational() + length * Rational::from((part, 1009))) << shift).round();
            (near + Rational::from((part % 5 + 1, 13))) >> shift
        }))
    })
}

impl Cells {
    /// `None` if a stretch of the hull is traced twice.
    pub fn new(model: Arc<Model>, work: &Work) -> Result<Option<Self>> {
        let (count, controls) = (model.spans.len(), controls(&model, work)?);
        let cost = 1e6 * count as f64;
        let surveys = work.map(count, cost, |span| {
            work.report(Stage::Intersecting, span, count);
            if model.spans[span].is_curved() {
                survey(&model, span, controls.as_deref(), work)
            } else {
                Ok(Survey::default())
            }
        })?;
        let mut cells = Self { model, all: Vec::new(), surveys };
        cells.cut(work)?;
        let count = cells.all.len();
        let readings = work.map(count, 1e5 * count as f64, |cell| {
            work.report(Stage::Assembling, cell, count);
            cells.read(cell, work)
        })?;
        for (cell, reading) in cells.all.iter_mut().zip(readings) {
            let Some(reading) = reading else { return Ok(None) };
            (cell.sample, cell.state) = reading;
        }
        Ok(Some(cells))
    }

    fn cut(&mut self, work: &Work) -> Result<()> {
        let model = &self.model;
        let eliminators = Arc::new(Eliminators::new(model));
        // What the charts of a carrier share is done first, so that no two threads do the same.
        let shared =
            model.spans.iter().zip(&self.surveys).flat_map(|(span, survey)| {
                survey.causes.iter().map(|(cause, _)| (span.chart.carrier, *cause))
            });
        let shared: Vec<_> =
            shared.filter(|(_, cause)| cause.is_shared()).collect::<BTreeSet<_>>().into_iter().collect();
        work.map(shared.len(), 1e6 * shared.len() as f64, |index| {
            work.report(Stage::Eliminating, index, shared.len());
            eliminators.shared(shared[index].0, shared[index].1, work).map(drop)
        })?;
        let count = model.spans.len();
        let found = work.map(count, 1e6 * count as f64, |span| {
            work.report(Stage::Isolating, span, count);
            events(&eliminators, span, &self.surveys[span], work)
        })?;
        let mut firsts = vec![0];
        for (span, events) in model.spans.iter().zip(&found) {
            firsts.push(firsts[firsts.len() - 1] + if span.is_curved() { events.len() + 1 } else { 0 });
        }
        for (index, (span, events)) in
            model.spans.iter().zip(found).enumerate().filter(|(_, (span, _))| span.is_curved())
        {
            for i in 0..=events.len() {
                let (id, inner) = (self.all.len(), [i.checked_sub(1).map(|i| &events[i]), events.get(i)]);
                let range = [0, 1].map(|end| {
                    inner[end].map_or(crate::hull::space::input::spans::end_parameter(end), |event| {
                        event.at.clone()
                    })
                });
                let ends = [0, 1].map(|end| match (inner[end], span.ends[end]) {
                    (Some(event), _) => event.corner.map_or(Joint::Smooth(id + 2 * end - 1), Joint::Corner),
                    (None, Joint::Smooth(other)) => {
                        Joint::Smooth(if end == 0 { firsts[other + 1] - 1 } else { firsts[other] })
                    }
                    (None, corner) => corner,
                });
                self.all.push(Cell { span: index, range, ends, sample: Rational::new(), state: State::Off });
            }
        }
        Ok(())
    }

    /// The sites that decide a parameter, unless it is known to be off the hull.
    pub fn sites(&self, span: usize, s: &Rational) -> Option<&[Site]> {
        let ranges = &self.surveys[span].ranges;
        ranges[ranges.partition_point(|(range, _)| range.hi < *s).min(ranges.len() - 1)].1.as_deref()
    }

    /// The cell that holds a parameter strictly inside.
    fn containing(&self, span: usize, at: &Real, work: &Work) -> Result<Option<usize>> {
        let first = self.all.partition_point(|cell| {
            cell.span < span || cell.span == span && cell.range[1].enclosure().hi < at.enclosure().lo
        });
        for (id, cell) in self.all.iter().enumerate().skip(first).take_while(|(_, cell)| cell.span == span) {
            match at.order(&cell.range[1], work)? {
                Ordering::Less => return Ok(at.order(&cell.range[0], work)?.is_gt().then_some(id)),
                Ordering::Equal => break,
                Ordering::Greater => {}
            }
        }
        Ok(None)
    }

    fn read(&self, id: usize, work: &Work) -> Result<Option<(Rational, State)>> {
        let (cell, mut doubled) = (&self.all[id], 0);
        for part in SAMPLES {
            let sample = between(cell.range.each_ref(), part, work)?;
            let Some(sites) = self.sites(cell.span, &sample) else { return Ok(Some((sample, State::Off))) };
            let Some(fan) = Fan::new(&self.model, cell.span, &sample) else { continue };
            if self.is_retraced(cell.span, &sample, sites, work)? {
                if matches!(fan.read(sites, work)?, Some(Reading::Off)) {
                    return Ok(Some((sample, State::Off)));
                }
                doubled += 1;
                continue;
            }
            let state = match fan.read(sites, work)? {
                None => continue,
                Some(Reading::Doubled) => {
                    doubled += 1;
                    continue;
                }
                Some(Reading::Off) => State::Off,
                Some(Reading::Embedded(_)) => State::Embedded,
                Some(Reading::Edge(partners)) => {
                    let start = self.model.spans[cell.span].spot(&sample.clone().into(), work)?;
                    let [left, right] = partners.map(|partner| self.flank(&start, partner, work));
                    let Some((left, right)) = left?.zip(right?) else { continue };
                    State::Edge([left, right])
                }
            };
            return Ok(Some((sample, state)));
        }
        if doubled > 0 {
            return Ok(None);
        }
        Err(self.failure(id, 0, "no ruling in general position was found", work))
    }

    /// A further parameter of an edge cell, between a given one and an end, with its two flanks.
    pub fn read_towards(
        &self,
        id: usize,
        from: &Real,
        end: usize,
        work: &Work,
    ) -> Result<(Real, [Flank; 2])> {
        let cell = &self.all[id];
        let mut range = cell.range.each_ref();
        range[1 - end] = from;
        for part in SAMPLES {
            let sample = between(range, part, work)?;
            let Some((fan, sites)) =
                Fan::new(&self.model, cell.span, &sample).zip(self.sites(cell.span, &sample))
            else {
                continue;
            };
            let Some(Reading::Edge(partners)) = fan.read(sites, work)? else { continue };
            let start = self.model.spans[cell.span].spot(&sample.into(), work)?;
            let [left, right] = partners.map(|partner| self.flank(&start, partner, work));
            if let Some(flanks) = left?.zip(right?) {
                return Ok((start.at, flanks.into()));
            }
        }
        Err(self.failure(id, end, "no ruling in general position was found", work))
    }

    /// `None` if the ruling is a special one.
    fn flank(&self, start: &Spot, partner: Partner, work: &Work) -> Result<Option<Flank>> {
        let (span, at) = match partner {
            Partner::Plane => return Ok(Some(Flank::Flat)),
            Partner::Corner(corner) => return Ok(Some(Flank::Cone(corner))),
            Partner::Foot(span, at) => (span, at),
        };
        let Some(cell) = self.containing(span, &at, work)? else { return Ok(None) };
        let span = &self.model.spans[span];
        let spots = [&span.spot(&at, work)?, &span.tangent(&at, work)?, start, &Spot::fixed([0, 0, 0, 1])];
        Ok(match orientation(spots, work)? {
            Ordering::Less => Some(Flank::Ruled { cell, side: LEFT, at }),
            Ordering::Greater => Some(Flank::Ruled { cell, side: RIGHT, at }),
            Ordering::Equal => None,
        })
    }

    pub fn flank_of(&self, cell: usize, side: usize) -> Option<&Flank> {
        match &self.all[cell].state {
            State::Edge(flanks) => Some(&flanks[side]),
            _ => None,
        }
    }

    pub fn is_end_of_span(&self, cell: usize, end: usize) -> bool {
        let neighbour = (cell + 2 * end).checked_sub(1).and_then(|id| self.all.get(id));
        neighbour.is_none_or(|other| other.span != self.all[cell].span)
    }

    /// Whether another parameter reaches the point at a sample.
    fn is_retraced(&self, span: usize, sample: &Rational, sites: &[Site], work: &Work) -> Result<bool> {
        let (point, mut count) = (self.model.spans[span].form.at(sample), 0);
        for other in
            sites.iter().filter_map(|site| if let Site::Span(other) = site { Some(*other) } else { None })
        {
            let fibre = self.model.spans[other].form.fibre(&point, work)?;
            count +=
                inner_roots(&fibre, Interval::UNIT, work)?.len().saturating_sub(usize::from(other == span));
        }
        Ok(count > 0)
    }

    /// The point at an end of a cell.
    pub fn end_spot(&self, cell: usize, end: usize, work: &Work) -> Result<Spot> {
        match self.all[cell].ends[end] {
            Joint::Corner(corner) => Ok(self.model.corners[corner].spot.clone()),
            Joint::Smooth(_) => self.model.spans[self.all[cell].span].spot(&self.all[cell].range[end], work),
        }
    }

    /// Names the place at which a proof failed.
    pub fn failure(&self, cell: usize, end: usize, what: &str, work: &Work) -> crate::Error {
        let Cell { span, range, .. } = &self.all[cell];
        let chart = &self.model.spans[*span].chart;
        chart.parameter(&range[end], work).map_or_else(
            |error| error,
            |t| {
                error!(
                    Uncertified,
                    "the hull could not be proved near t = {} of curve {}: {what}",
                    t.to_f64(),
                    chart.origin.member
                )
            },
        )
    }
}
