//! The curve as the sweep sees it: spans, their smooth junctions, and corners.

use std::collections::BTreeMap;
use std::sync::Arc;

use rug::Rational;

use super::atlas::{Atlas, SpaceChart};
use super::exact_point::{ExactPoint, coincide};
use super::frame;
use super::frame::{AffineFrame, RationalVector};
use crate::algebra::{Bivariate, Real, real_roots_within};
use crate::arith::{Int, Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::hull::point_type::PointType;
use crate::hull::space::homogeneous::{Homogeneous4, PluckerLine};

/// What lies beyond an end of a span.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Junction {
    /// A curved span that goes on in the same direction.
    Smooth(usize),
    Corner(usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bend {
    Straight,
    /// In the plane with this number.
    Flat(usize),
    Twisted,
}

/// A chart with its tangent lines, and with what lies beyond its ends.
pub(crate) struct HullSpan {
    pub chart: SpaceChart,
    /// In the coordinates of the frame, as is all that follows.
    pub form: Arc<Homogeneous4>,
    pub line: PluckerLine,
    pub velocity: Arc<Homogeneous4>,
    pub bend: Bend,
    pub ends: [Junction; 2],
    /// The inner parameters at which the derivative vanishes, in order, with their corners.
    pub cusps: Vec<(Real, usize)>,
}

/// A point at which supporting planes need not be tangent.
pub(crate) struct Corner {
    pub span: usize,
    pub point: ExactPoint,
    pub point_type: PointType,
}

/// A part of the curve that a plane may touch.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum CurveFeature {
    /// A span with its ends and cusps.
    Span(usize),
    /// A rational corner.
    Point(usize),
}

impl CurveFeature {
    pub fn span(self) -> Option<usize> {
        if let Self::Span(span) = self { Some(span) } else { None }
    }
}

/// All spans and corners of the curve.
pub(crate) struct HullInput {
    pub frame: AffineFrame,
    pub supporting_curves: Vec<Homogeneous4>,
    pub spans: Vec<HullSpan>,
    /// Those of the flat spans.
    pub planes: Vec<[Int; 4]>,
    pub corners: Vec<Corner>,
    /// Their hull is that of the curve.
    pub features: Vec<CurveFeature>,
    /// Whether eliminating costs more than following several ties at once.
    pub is_costly: bool,
}

/// The roots strictly between 0 and 1.
pub(crate) fn inner_roots(poly: &Poly, window: Interval, work: &Work) -> Result<Vec<Real>> {
    let mut inner = Vec::new();
    for root in real_roots_within(poly, window, work)? {
        if root.enclosure().meets(window) && root.sign(work)?.is_gt() && root.order(&Real::ONE, work)?.is_lt()
        {
            inner.push(root);
        }
    }
    Ok(inner)
}

pub(crate) fn end_parameter(end: usize) -> Real {
    Real::from_double(end as f64)
}

impl HullSpan {
    pub fn point(&self, at: &Real, work: &Work) -> Result<ExactPoint> {
        ExactPoint::new(&self.form, at.clone(), work)
    }

    pub fn tangent(&self, at: &Real, work: &Work) -> Result<ExactPoint> {
        ExactPoint::new(&self.velocity, at.clone(), work)
    }

    pub fn is_curved(&self) -> bool {
        self.bend != Bend::Straight
    }
}

impl HullInput {
    /// `tetrahedron` has its corners on the curve.
    pub fn new(atlas: Atlas, tetrahedron: &[RationalVector], work: &Work) -> Result<Self> {
        let frame = AffineFrame::new(tetrahedron, work)?;
        let (mut spans, mut planes) = (Vec::new(), BTreeMap::new());
        for chart in atlas.charts {
            let form = frame.apply(&chart.form);
            let bend = match &frame::simplex(&frame::spanning_points(&form).collect::<Vec<_>>(), work)?[..] {
                [a, b, c] => {
                    let count = planes.len();
                    Bend::Flat(*planes.entry(plane_through([a, b, c])).or_insert(count))
                }
                [_, _, _, _] => Bend::Twisted,
                _ => Bend::Straight,
            };
            let (line, velocity) = (form.line(work)?, Arc::new(form.velocity(work)?));
            let (ends, cusps) = ([Junction::Corner(0); 2], Vec::new());
            spans.push(HullSpan { chart, form: Arc::new(form), line, velocity, bend, ends, cusps });
        }
        let mut planes: Vec<_> = planes.into_iter().collect();
        planes.sort_by_key(|(_, number)| *number);
        let planes = planes
            .into_iter()
            .map(|(([a, b, c], height), _)| frame::cleared([&a, &b, &c, &-height]))
            .collect();
        let is_costly = atlas
            .supporting_curves
            .iter()
            .any(|form| form.degree() >= 6 || form.0.iter().any(|poly| poly.bits() > 48));
        let mut input = Self {
            is_costly,
            frame,
            supporting_curves: atlas.supporting_curves,
            spans,
            planes,
            corners: Vec::new(),
            features: Vec::new(),
        };
        input.join_ends(work)?;
        input.find_cusps(work)?;
        // The ends stand for a straight span, unless it turns back.
        for (index, span) in input.spans.iter().enumerate() {
            if span.is_curved() || !span.cusps.is_empty() {
                input.features.push(CurveFeature::Span(index));
            } else if let [Junction::Corner(from), Junction::Corner(to)] = span.ends {
                input.features.extend([CurveFeature::Point(from), CurveFeature::Point(to)]);
            }
        }
        input.features.sort();
        input.features.dedup();
        Ok(input)
    }

    fn join_ends(&mut self, work: &Work) -> Result<()> {
        let mut at_point: BTreeMap<RationalVector, Vec<(usize, usize)>> = BTreeMap::new();
        for (index, span) in self.spans.iter().enumerate() {
            work.check()?;
            for end in [0, 1] {
                at_point.entry(frame::affine(&span.form.at(&end.into()))).or_default().push((end, index));
            }
        }
        for mut ends in at_point.into_values() {
            ends.sort();
            let mut point_type = PointType::End;
            if let [(0, after), (1, before)] = ends[..] {
                let (a, b) = (&self.spans[before], &self.spans[after]);
                let velocity = |span: &HullSpan, end: usize| -> RationalVector {
                    let all = span.velocity.at(&end.into());
                    [0, 1, 2].map(|k| all[k].to_rug().into())
                };
                let (arrives, leaves) = (velocity(a, 1), velocity(b, 0));
                let is_smooth = frame::cross(&arrives, &leaves) == RationalVector::default()
                    && frame::dot(&arrives, &leaves) > 0;
                if a.is_curved() && b.is_curved() && is_smooth {
                    self.spans[before].ends[1] = Junction::Smooth(after);
                    self.spans[after].ends[0] = Junction::Smooth(before);
                    continue;
                }
                // Two charts of one parameter line meet in a cusp.
                let on_diagonal =
                    |diagonal: Bivariate| Ok(diagonal.at_x(&1.into(), work)?.coefficient(0).is_zero());
                if a.is_curved()
                    && a.chart.diagonal(&b.chart, work)?.map(on_diagonal).transpose()? == Some(true)
                {
                    point_type = PointType::Cusp;
                }
            }
            let (end, span) = ends.iter().copied().min_by_key(|&(_, span)| span).unwrap_or_default();
            ends.iter()
                .for_each(|&(end, span)| self.spans[span].ends[end] = Junction::Corner(self.corners.len()));
            self.corners.push(Corner {
                span,
                point: self.spans[span].point(&end_parameter(end), work)?,
                point_type,
            });
        }
        Ok(())
    }

    fn find_cusps(&mut self, work: &Work) -> Result<()> {
        for index in 0..self.spans.len() {
            for at in inner_roots(&self.spans[index].line.cusp_factor, Interval::UNIT, work)? {
                let point = self.spans[index].point(&at, work)?;
                let mut id = 0;
                while id < self.corners.len() && !coincide(&self.corners[id].point, &point, work)? {
                    id += 1;
                }
                if id == self.corners.len() {
                    let point_type =
                        if self.spans[index].is_curved() { PointType::Cusp } else { PointType::End };
                    self.corners.push(Corner { span: index, point, point_type });
                }
                self.spans[index].cusps.push((at, id));
            }
        }
        Ok(())
    }

    /// The span and its end that stand for a rational corner.
    fn rational_corner(&self, corner: usize) -> (&HullSpan, Rational) {
        let Corner { span, point, .. } = &self.corners[corner];
        (&self.spans[*span], point.at.known_rational())
    }

    /// In the coordinates of the frame.
    pub fn form(&self, feature: CurveFeature) -> Arc<Homogeneous4> {
        match feature {
            CurveFeature::Span(span) => Arc::clone(&self.spans[span].form),
            CurveFeature::Point(corner) => {
                let (span, end) = self.rational_corner(corner);
                Arc::new(Homogeneous4::constant(span.form.at(&end)))
            }
        }
    }

    /// A rational corner in the coordinates of the input.
    pub fn given_point(&self, corner: usize) -> Homogeneous4 {
        let (span, end) = self.rational_corner(corner);
        Homogeneous4::constant(span.chart.form.at(&end)).primitive()
    }

    pub fn ends(&self, feature: CurveFeature) -> [Junction; 2] {
        match feature {
            CurveFeature::Span(span) => self.spans[span].ends,
            CurveFeature::Point(corner) => [Junction::Corner(corner); 2],
        }
    }
}

/// The normal, with a leading 1, and the height.
fn plane_through([a, b, c]: [&RationalVector; 3]) -> (RationalVector, Rational) {
    let normal = frame::cross(&frame::minus(b, a), &frame::minus(c, a));
    let leading = normal.iter().find(|x| **x != 0).cloned().unwrap_or_else(|| 1.into());
    let normal = normal.map(|x| x / &leading);
    let height = frame::dot(&normal, a);
    (normal, height)
}
