//! A range of the parameter s of a span, with the boxes in which its partners may lie.

use std::array::from_fn;
use std::collections::BTreeSet;

use super::critical::EventCause;
use super::pencil::{LEFT, RIGHT};
use crate::algebra::Bivariate;
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::space::bounds::disc::{Disc, horner};
use crate::hull::space::bounds::local::Expander;
use crate::hull::space::bounds::net::{MAX_DEPTH, Net};
use crate::hull::space::homogeneous::{Homogeneous4, over_linear, slope_in_y, try_array};
use crate::hull::space::input::spans::{CurveFeature, HullInput, Junction};

use super::tritangent::TritangentEvent;

/// The three coordinates of tangent × (point − foot). Any two give the point's direction.
#[derive(Clone)]
pub(crate) struct DirectionNets(pub [Net; 3]);

impl DirectionNets {
    fn split(&self, variable: usize, ratio: f64) -> [Self; 2] {
        let [[a, b], [c, d], [e, f]] = self.0.each_ref().map(|net| net.split(variable, ratio));
        [Self([a, c, e]), Self([b, d, f])]
    }

    fn edge(&self, end: usize) -> Self {
        Self(self.0.each_ref().map(|net| net.edge(end)))
    }
}

/// A range of parameters of a feature.
#[derive(Clone)]
pub(crate) struct ParameterBox {
    pub feature: CurveFeature,
    pub range: Interval,
    pub nets: DirectionNets,
    /// Whether the partner of each side may lie in it.
    pub is_live: [bool; 2],
    /// Whether the turn to each side is known to have no minimum and at most one maximum in it.
    pub has_one_peak: [bool; 2],
}

/// The two coordinates that are used, in the order in which the left is counter-clockwise.
#[derive(Clone, Copy)]
pub(crate) struct AxisPair([usize; 2]);

impl AxisPair {
    pub fn new(direction: &DirectionNets) -> Option<Self> {
        let ranges = direction.0.each_ref().map(Net::range);
        let axis = (0..3).max_by(|&a, &b| ranges[a].mignitude().total_cmp(&ranges[b].mignitude()))?;
        let (next, last) = ((axis + 1) % 3, (axis + 2) % 3);
        (!ranges[axis].contains(0.0)).then_some(Self(if ranges[axis].lo > 0.0 {
            [next, last]
        } else {
            [last, next]
        }))
    }

    /// Positive where the second lies counter-clockwise from the first, which depends on s alone.
    pub fn cross(self, first: &DirectionNets, second: &DirectionNets) -> Net {
        Net::cross(self.0.map(|k| &first.0[k]), self.0.map(|k| &second.0[k]))
    }

    /// Roughly, at an end of s and an end of u.
    pub fn corner(self, nets: &DirectionNets, in_s: usize, in_u: usize) -> [f64; 2] {
        self.0.map(|k| nets.0[k].corner(in_s, in_u))
    }
}

/// 1 on the left, and −1 on the right.
pub(crate) fn sign_of(side: usize) -> f64 {
    if side == LEFT { 1.0 } else { -1.0 }
}

/// A range of s.
pub(crate) struct Slab {
    pub span: usize,
    pub range: Interval,
    pub direction: DirectionNets,
    pub centre: DirectionNets,
    /// By feature and then by parameter.
    pub boxes: Vec<ParameterBox>,
    /// Whether the planes of the two sides are known never to meet.
    pub is_wide: bool,
    pub witnesses: [Option<DirectionNets>; 2],
    /// Those that helped to drop boxes, or may hold a partner.
    pub features: BTreeSet<CurveFeature>,
}

/// Points of the curve that stay strictly on the left and on the right, and are nearly extreme.
pub(crate) struct SlabWitnesses {
    pub axes: AxisPair,
    pub witnesses: [DirectionNets; 2],
}

/// What the sweep knows about one span.
#[derive(Default)]
pub(crate) struct SpanSweep {
    /// Ranges of s in order, each with the features that decide it; none where it is off the hull.
    pub ranges: Vec<(Interval, Option<Vec<CurveFeature>>)>,
    /// The polynomials whose roots in a range may be events.
    pub causes: Vec<(EventCause, Interval)>,
    /// Each has at most one event.
    pub tritangents: Vec<TritangentEvent>,
}

impl Slab {
    pub fn new(input: &HullInput, index: usize, controls: &[[Net; 4]], work: &Work) -> Result<Self> {
        let span = &input.spans[index];
        let (degree, planes): (_, [Homogeneous4; 3]) =
            (span.line.degree(), from_fn(|axis| span.line.plane(axis)));
        let in_s = |poly: &Poly| Bivariate::new(vec![poly.clone()]);
        let all: [Net; 12] = Net::all(&from_fn(|n| in_s(&planes[n / 4].0[n % 4])), [degree, 0], work)?;
        let rough: [[Net; 4]; 3] = from_fn(|axis| from_fn(|k| all[4 * axis + k].clone()));
        let mut boxes = Vec::new();
        for (&feature, points) in input.features.iter().zip(controls) {
            let touches = |junction: &Junction| match *junction {
                Junction::Smooth(other) => other == index,
                corner => span.ends.contains(&corner),
            };
            // Where the feature meets the span, zeros must be exact.
            let nets = if feature == CurveFeature::Span(index) || input.ends(feature).iter().any(touches) {
                let form = input.form(feature);
                let (mut polys, mut degree_u) =
                    (planes.each_ref().map(|plane| plane.on(&form)), form.degree());
                if let CurveFeature::Span(other) = feature
                    && let Some(diagonal) = span.chart.diagonal(&input.spans[other].chart, work)?
                {
                    for _ in 0..2 {
                        let lower = |k: usize| {
                            over_linear(&polys[k], &diagonal, work)?
                                .ok_or_else(|| error!(Internal, "a tangent misses its curve"))
                        };
                        (polys, degree_u) = (try_array(lower)?, degree_u - 1);
                    }
                }
                Net::all(&polys, [degree, degree_u], work)?
            } else {
                rough.each_ref().map(|plane| Net::outer(plane, points))
            };
            boxes.push(ParameterBox {
                feature,
                range: Interval::UNIT,
                nets: DirectionNets(nets),
                is_live: [true; 2],
                has_one_peak: [false; 2],
            });
        }
        let direction =
            DirectionNets(Net::all(&span.line.direction.each_ref().map(in_s), [degree, 0], work)?);
        let centre = DirectionNets(rough.map(|[.., at_origin]| at_origin));
        Ok(Self {
            span: index,
            range: Interval::UNIT,
            direction,
            centre,
            boxes,
            is_wide: false,
            witnesses: [None, None],
            features: BTreeSet::new(),
        })
    }

    pub fn split(self, ratio: f64) -> [Self; 2] {
        let Interval { lo, hi } = self.range;
        let cut = lo + ratio * (hi - lo);
        let ([a, b], [c, d]) = (self.direction.split(0, ratio), self.centre.split(0, ratio));
        let mut parts = [(lo, cut, a, c), (cut, hi, b, d)].map(|(lo, hi, direction, centre)| {
            let (range, features) = (Interval::new(lo, hi), self.features.clone());
            Self {
                span: self.span,
                range,
                direction,
                centre,
                boxes: Vec::new(),
                is_wide: self.is_wide,
                witnesses: [None, None],
                features,
            }
        });
        for (side, witness) in self.witnesses.iter().enumerate() {
            for (part, nets) in parts.iter_mut().zip(witness.iter().flat_map(|nets| nets.split(0, ratio))) {
                part.witnesses[side] = Some(nets);
            }
        }
        for parameter_box in &self.boxes {
            for (part, nets) in parts.iter_mut().zip(parameter_box.nets.split(0, ratio)) {
                part.boxes.push(ParameterBox { nets, ..*parameter_box });
            }
        }
        parts
    }

    /// Notes all that may happen on some sides, which then need no more cuts.
    pub fn settle(&mut self, sides: &[usize], causes: Vec<EventCause>, sweep: &mut SpanSweep) {
        sweep.causes.extend(causes.into_iter().map(|cause| (cause, self.range)));
        for parameter_box in &mut self.boxes {
            for &side in sides {
                self.features.extend(
                    std::mem::take(&mut parameter_box.is_live[side]).then_some(parameter_box.feature),
                );
            }
        }
    }

    /// Whether a supporting curve cannot tie with itself. That spares the costliest eliminant where a
    /// patch runs into a corner or a node. Two contacts and the dip between them would be three
    /// bisecants.
    pub fn has_one_contact(&self, input: &HullInput, supporting_curve: usize, work: &Work) -> Result<bool> {
        if !self.is_wide {
            return Ok(false);
        }
        for side in [LEFT, RIGHT] {
            let live = self
                .boxes
                .iter()
                .filter(|parameter_box| parameter_box.is_live[side])
                .filter_map(|parameter_box| Some((parameter_box.feature.span()?, parameter_box.range)));
            let boxes: Vec<_> = live
                .filter(|&(span, _)| input.spans[span].chart.supporting_curve == supporting_curve)
                .collect();
            let mut contacts = 0;
            for run in boxes.chunk_by(|a, b| a.0 == b.0 && a.1.hi == b.1.lo) {
                let (near, far) = (&input.spans[self.span], &input.spans[run[0].0]);
                let window = run[0].1.hull(run[run.len() - 1].1);
                let curve = near.line.bisecant(&far.line, near.chart.diagonal(&far.chart, work)?, work)?;
                if curve.degree_y() == 0 || far.cusps.iter().any(|(at, _)| at.enclosure().meets(window)) {
                    return Ok(false);
                }
                let [s, u] = [self.range, window].map(Disc::from);
                // For a polynomial and its derivative in u.
                let has_sign = |poly: &Bivariate| {
                    let local = Expander::equation(poly).at([s.centre, u.centre], work)?;
                    let rows: Vec<Disc> =
                        local.rows(Disc { centre: 0.0, ..s }).map(|[value, _]| value).collect();
                    Ok::<_, crate::Error>(
                        horner(rows.into_iter(), Disc { centre: 0.0, ..u }).map(|value| value.least() > 0.0),
                    )
                };
                contacts += if has_sign(&curve)?[0] {
                    0
                } else if has_sign(&slope_in_y(&curve))?.contains(&true) {
                    1
                } else {
                    2
                };
            }
            if contacts > 1 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Halves the boxes of features that have few, since many show that s is what needs cutting.
    pub fn refine(&mut self, depth: usize) {
        let (most, least_width) = (6 + depth, 0.5f64.powi(MAX_DEPTH as i32 - 1));
        let rounds = if depth < 3 && self.boxes.len() < 20 { 2 } else { usize::from(depth > 0) };
        for _ in 0..rounds {
            let mut boxes = Vec::new();
            for run in self.boxes.chunk_by(|a, b| a.feature == b.feature && a.range.hi == b.range.lo) {
                for parameter_box in run {
                    let Interval { lo, hi } = parameter_box.range;
                    if 2 * run.len() > most || parameter_box.nets.0[0].columns() == 1 || hi - lo < least_width
                    {
                        boxes.push(parameter_box.clone());
                        continue;
                    }
                    let ranges = [Interval::new(lo, lo.midpoint(hi)), Interval::new(lo.midpoint(hi), hi)];
                    let halves = ranges.into_iter().zip(parameter_box.nets.split(1, 0.5));
                    boxes.extend(halves.map(|(range, nets)| ParameterBox { range, nets, ..*parameter_box }));
                }
            }
            self.boxes = boxes;
        }
    }

    /// Looks among the ends of the boxes for one that turns further and stays on its side.
    pub fn improve_witness(&mut self, side: usize, axes: AxisPair) {
        let turn = |nets: &DirectionNets, end: usize| {
            let angles = [0, 1].map(|at| {
                let ([x, y], [a, b]) = (axes.corner(&self.centre, at, 0), axes.corner(nets, at, end));
                let (sine, cosine) = (sign_of(side) * (x * b - y * a), x * a + y * b);
                // It rises with the angle, and is cheaper.
                (sine > 0.0).then(|| 1.0 - cosine / (sine + cosine.abs()))
            });
            Some(angles[0]? + angles[1]?)
        };
        let record = self.witnesses[side].as_ref().and_then(|nets| turn(nets, 0)).unwrap_or(0.0);
        let ends = self
            .boxes
            .iter()
            .filter(|parameter_box| parameter_box.is_live[side])
            .flat_map(|parameter_box| [(parameter_box, 0), (parameter_box, 1)]);
        let mut better: Vec<(f64, &ParameterBox, usize)> = ends
            .filter_map(|(parameter_box, end)| {
                Some((turn(&parameter_box.nets, end).filter(|turn| *turn > record)?, parameter_box, end))
            })
            .collect();
        better.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (_, parameter_box, end) in (0..32).map_while(|rank| better.get((1 << rank) - 1)) {
            let nets = parameter_box.nets.edge(*end);
            if axes.cross(&self.centre, &nets).has_sign(sign_of(side)) {
                self.witnesses[side] = Some(nets);
                self.features.insert(parameter_box.feature);
                return;
            }
        }
    }
}
