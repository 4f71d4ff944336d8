//! The curve cut at its events. One exact sample tells how each cell lies on the hull.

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
use crate::hull::space::events::pencil::{LEFT, Partner, RIGHT, SupportingPlanes, TangentPencil};
use crate::hull::space::events::slab::SpanSweep;
use crate::hull::space::events::sweep::{controls, sweep};
use crate::hull::space::input::exact_point::{ExactPoint, orientation};
use crate::hull::space::input::spans::{CurveFeature, HullInput, Junction, inner_roots};

/// Where a cell is read, in 1/1009 of its length. A later one is tried if that parameter is special.
const SAMPLES: [u32; 6] = [467, 563, 389, 641, 311, 727];

/// What lies on one side of a cell.
#[derive(Clone)]
pub(crate) enum IncidentFace {
    /// The flat face in the plane of its span.
    Flat,
    /// A cone over a corner.
    Cone(usize),
    /// A patch. The ruling from the sample ends on this side of this cell, at this parameter.
    Ruled { cell: usize, side: usize, at: Real },
}

#[derive(Clone)]
pub(crate) enum CellState {
    Off,
    /// On the boundary, but inside a face.
    Embedded,
    Edge([IncidentFace; 2]),
}

/// A part of a span between two events.
pub(crate) struct CurveCell {
    pub span: usize,
    pub range: [Real; 2],
    /// A smooth junction names the next cell.
    pub ends: [Junction; 2],
    pub sample: Rational,
    pub state: CellState,
}

pub(crate) struct CurveCells {
    pub input: Arc<HullInput>,
    /// By span and then by parameter.
    pub all: Vec<CurveCell>,
    sweeps: Vec<SpanSweep>,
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

impl CurveCells {
    /// `None` if a subarc of the hull is traced twice.
    pub fn new(input: Arc<HullInput>, work: &Work) -> Result<Option<Self>> {
        let (count, controls) = (input.spans.len(), controls(&input, work)?);
        let cost = 1e6 * count as f64;
        let sweeps = work.map(count, cost, |span| {
            work.report(Stage::Intersecting, span, count);
            if input.spans[span].is_curved() {
                sweep(&input, span, controls.as_deref(), work)
            } else {
                Ok(SpanSweep::default())
            }
        })?;
        let mut cells = Self { input, all: Vec::new(), sweeps };
        cells.cut(work)?;
        let count = cells.all.len();
        let readings = work.map(count, 1e5 * count as f64, |cell| {
            work.report(Stage::Assembling, cell, count);
            cells.read(cell, work)
        })?;
        for (cell, planes) in cells.all.iter_mut().zip(readings) {
            let Some(planes) = planes else { return Ok(None) };
            (cell.sample, cell.state) = planes;
        }
        Ok(Some(cells))
    }

    fn cut(&mut self, work: &Work) -> Result<()> {
        let input = &self.input;
        let eliminators = Arc::new(Eliminators::new(input));
        // What the charts of a supporting curve share is done first, so that no two threads do the same.
        let shared = input.spans.iter().zip(&self.sweeps).flat_map(|(span, sweep)| {
            sweep.causes.iter().map(|(cause, _)| (span.chart.supporting_curve, *cause))
        });
        let shared: Vec<_> =
            shared.filter(|(_, cause)| cause.is_shared()).collect::<BTreeSet<_>>().into_iter().collect();
        work.map(shared.len(), 1e6 * shared.len() as f64, |index| {
            work.report(Stage::Eliminating, index, shared.len());
            eliminators.shared(shared[index].0, shared[index].1, work).map(drop)
        })?;
        let count = input.spans.len();
        let found = work.map(count, 1e6 * count as f64, |span| {
            work.report(Stage::Isolating, span, count);
            events(&eliminators, span, &self.sweeps[span], work)
        })?;
        let mut firsts = vec![0];
        for (span, events) in input.spans.iter().zip(&found) {
            firsts.push(firsts[firsts.len() - 1] + if span.is_curved() { events.len() + 1 } else { 0 });
        }
        for (index, (span, events)) in
            input.spans.iter().zip(found).enumerate().filter(|(_, (span, _))| span.is_curved())
        {
            for i in 0..=events.len() {
                let (id, inner) = (self.all.len(), [i.checked_sub(1).map(|i| &events[i]), events.get(i)]);
                let range = [0, 1].map(|end| {
                    inner[end].map_or(crate::hull::space::input::spans::end_parameter(end), |event| {
                        event.at.clone()
                    })
                });
                let ends = [0, 1].map(|end| match (inner[end], span.ends[end]) {
                    (Some(event), _) => {
                        event.corner.map_or(Junction::Smooth(id + 2 * end - 1), Junction::Corner)
                    }
                    (None, Junction::Smooth(other)) => {
                        Junction::Smooth(if end == 0 { firsts[other + 1] - 1 } else { firsts[other] })
                    }
                    (None, corner) => corner,
                });
                self.all.push(CurveCell {
                    span: index,
                    range,
                    ends,
                    sample: Rational::new(),
                    state: CellState::Off,
                });
            }
        }
        Ok(())
    }

    /// The features that decide a parameter, unless it is known to be off the hull.
    pub fn features(&self, span: usize, s: &Rational) -> Option<&[CurveFeature]> {
        let ranges = &self.sweeps[span].ranges;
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

    fn read(&self, id: usize, work: &Work) -> Result<Option<(Rational, CellState)>> {
        let (cell, mut doubled) = (&self.all[id], 0);
        for part in SAMPLES {
            let sample = between(cell.range.each_ref(), part, work)?;
            let Some(features) = self.features(cell.span, &sample) else {
                return Ok(Some((sample, CellState::Off)));
            };
            let Some(pencil) = TangentPencil::new(&self.input, cell.span, &sample) else { continue };
            if self.is_retraced(cell.span, &sample, features, work)? {
                if matches!(pencil.read(features, work)?, Some(SupportingPlanes::Off)) {
                    return Ok(Some((sample, CellState::Off)));
                }
                doubled += 1;
                continue;
            }
            let state = match pencil.read(features, work)? {
                None => continue,
                Some(SupportingPlanes::Doubled) => {
                    doubled += 1;
                    continue;
                }
                Some(SupportingPlanes::Off) => CellState::Off,
                Some(SupportingPlanes::Embedded(_)) => CellState::Embedded,
                Some(SupportingPlanes::Edge(partners)) => {
                    let start = self.input.spans[cell.span].point(&sample.clone().into(), work)?;
                    let [left, right] = partners.map(|partner| self.incident_face(&start, partner, work));
                    let Some((left, right)) = left?.zip(right?) else { continue };
                    CellState::Edge([left, right])
                }
            };
            return Ok(Some((sample, state)));
        }
        if doubled > 0 {
            return Ok(None);
        }
        Err(self.failure(id, 0, "no ruling in general position was found", work))
    }

    /// A further parameter of an edge cell, between a given one and an end, with its two incident faces.
    pub fn read_towards(
        &self,
        id: usize,
        from: &Real,
        end: usize,
        work: &Work,
    ) -> Result<(Real, [IncidentFace; 2])> {
        let cell = &self.all[id];
        let mut range = cell.range.each_ref();
        range[1 - end] = from;
        for part in SAMPLES {
            let sample = between(range, part, work)?;
            let Some((pencil, features)) =
                TangentPencil::new(&self.input, cell.span, &sample).zip(self.features(cell.span, &sample))
            else {
                continue;
            };
            let Some(SupportingPlanes::Edge(partners)) = pencil.read(features, work)? else { continue };
            let start = self.input.spans[cell.span].point(&sample.into(), work)?;
            let [left, right] = partners.map(|partner| self.incident_face(&start, partner, work));
            if let Some(incident_faces) = left?.zip(right?) {
                return Ok((start.at, incident_faces.into()));
            }
        }
        Err(self.failure(id, end, "no ruling in general position was found", work))
    }

    /// `None` if the ruling is a special one.
    fn incident_face(
        &self,
        start: &ExactPoint,
        partner: Partner,
        work: &Work,
    ) -> Result<Option<IncidentFace>> {
        let (span, at) = match partner {
            Partner::Plane => return Ok(Some(IncidentFace::Flat)),
            Partner::Corner(corner) => return Ok(Some(IncidentFace::Cone(corner))),
            Partner::Foot(span, at) => (span, at),
        };
        let Some(cell) = self.containing(span, &at, work)? else { return Ok(None) };
        let span = &self.input.spans[span];
        let points =
            [&span.point(&at, work)?, &span.tangent(&at, work)?, start, &ExactPoint::fixed([0, 0, 0, 1])];
        Ok(match orientation(points, work)? {
            Ordering::Less => Some(IncidentFace::Ruled { cell, side: LEFT, at }),
            Ordering::Greater => Some(IncidentFace::Ruled { cell, side: RIGHT, at }),
            Ordering::Equal => None,
        })
    }

    pub fn incident_face_of(&self, cell: usize, side: usize) -> Option<&IncidentFace> {
        match &self.all[cell].state {
            CellState::Edge(incident_faces) => Some(&incident_faces[side]),
            _ => None,
        }
    }

    pub fn is_end_of_span(&self, cell: usize, end: usize) -> bool {
        let neighbour = (cell + 2 * end).checked_sub(1).and_then(|id| self.all.get(id));
        neighbour.is_none_or(|other| other.span != self.all[cell].span)
    }

    /// Whether another parameter reaches the point at a sample.
    fn is_retraced(
        &self,
        span: usize,
        sample: &Rational,
        features: &[CurveFeature],
        work: &Work,
    ) -> Result<bool> {
        let (point, mut count) = (self.input.spans[span].form.at(sample), 0);
        for other in features
            .iter()
            .filter_map(|feature| if let CurveFeature::Span(other) = feature { Some(*other) } else { None })
        {
            let fibre = self.input.spans[other].form.fibre(&point, work)?;
            count +=
                inner_roots(&fibre, Interval::UNIT, work)?.len().saturating_sub(usize::from(other == span));
        }
        Ok(count > 0)
    }

    /// The point at an end of a cell.
    pub fn end_point(&self, cell: usize, end: usize, work: &Work) -> Result<ExactPoint> {
        match self.all[cell].ends[end] {
            Junction::Corner(corner) => Ok(self.input.corners[corner].point.clone()),
            Junction::Smooth(_) => {
                self.input.spans[self.all[cell].span].point(&self.all[cell].range[end], work)
            }
        }
    }

    /// Names the place at which a proof failed.
    pub fn failure(&self, cell: usize, end: usize, what: &str, work: &Work) -> crate::Error {
        let CurveCell { span, range, .. } = &self.all[cell];
        let chart = &self.input.spans[*span].chart;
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
