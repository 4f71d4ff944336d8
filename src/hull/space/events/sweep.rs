//! Finds, in doubles, where along a span its partners can change.
//!
//! Seen along the tangent at s, each point of the curve lies in some direction, and the partners lie
//! in the two extreme ones. Boxes of parameters that are proved to lie between other points are
//! dropped, and the range of s is cut until what remains is simple.

use super::critical::{ContactSource, EventCause};
use super::isolation::isolate_events;
use super::pencil::{LEFT, RIGHT};
use super::slab::{AxisPair, Slab, SlabWitnesses, SpanSweep};
use crate::algebra::Bivariate;
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::bounds::net::{MAX_DEGREE, MAX_DEPTH, Net};
use crate::hull::space::homogeneous::Homogeneous4;
use crate::hull::space::input::spans::{Bend, CurveFeature, HullInput};

/// The first cut avoids the middle, where symmetric curves have their events.
const FIRST_CUT: f64 = 29.0 / 64.0;

/// The most ranges on one level, and the last level. Beyond them, algebra is cheaper than cutting.
fn effort(input: &HullInput) -> (usize, usize) {
    let cost = |form: &Homogeneous4| {
        form.degree().pow(3) * form.0.iter().map(Poly::bits).max().unwrap_or(0) as usize / 24
    };
    let ranges = input.supporting_curves.iter().map(cost).max().unwrap_or(0).clamp(24, 1000);
    (ranges, if ranges < 60 { MAX_DEPTH / 2 } else { MAX_DEPTH - 2 })
}

/// The control points of each feature, unless its degree is beyond the filters.
pub(crate) fn controls(input: &HullInput, work: &Work) -> Result<Option<Vec<[Net; 4]>>> {
    if !work.uses_filters() || input.spans.iter().any(|span| span.form.degree() > MAX_DEGREE) {
        return Ok(None);
    }
    let of_feature = |&feature: &CurveFeature| {
        let form = input.form(feature);
        Net::all(&form.0.each_ref().map(Bivariate::in_y), [0, form.degree()], work)
    };
    input.features.iter().map(of_feature).collect::<Result<_>>().map(Some)
}

pub(crate) fn sweep(
    input: &HullInput,
    span: usize,
    controls: Option<&[[Net; 4]]>,
    work: &Work,
) -> Result<SpanSweep> {
    let mut sweep = SpanSweep::default();
    let Some(controls) = controls else {
        let all =
            input.features.iter().map(|&feature| (feature, Interval::UNIT, [true; 2])).collect::<Vec<_>>();
        sweep.causes = EventCause::all(input, span, &all, false)
            .into_iter()
            .map(|cause| (cause, Interval::UNIT))
            .collect();
        sweep.ranges.push((Interval::UNIT, Some(input.features.clone())));
        return Ok(sweep);
    };
    let mut level = vec![Slab::new(input, span, controls, work)?];
    let (most_ranges, last_depth) = effort(input);
    for depth in 0..=last_depth {
        // A flat span ties with itself all along a flat face.
        let is_stuck =
            depth == 4 && sweep.ranges.is_empty() && matches!(input.spans[span].bend, Bend::Flat(_));
        let is_last = depth == last_depth || level.len() > most_ranges || is_stuck;
        for mut slab in std::mem::take(&mut level) {
            work.check()?;
            if !may_be_on_hull(input, &mut slab, depth, &mut sweep) {
                sweep.ranges.push((slab.range, None));
                continue;
            }
            slab.boxes.retain(|parameter_box| parameter_box.is_live != [false; 2]);
            if is_last && !slab.boxes.is_empty() {
                let live: Vec<_> = slab
                    .boxes
                    .iter()
                    .map(|parameter_box| (parameter_box.feature, parameter_box.range, parameter_box.is_live))
                    .collect();
                let mut causes = Vec::new();
                for cause in EventCause::all(input, span, &live, slab.is_wide) {
                    let is_idle = matches!(cause, EventCause::Single(ContactSource::SupportingCurve(supporting_curve)) if slab.has_one_contact(input, supporting_curve, work)?);
                    causes.extend((!is_idle).then_some(cause));
                }
                slab.settle(&[LEFT, RIGHT], causes, &mut sweep);
            }
            if is_last || slab.boxes.is_empty() {
                sweep.ranges.push((slab.range, Some(slab.features.into_iter().collect())));
            } else {
                level.extend(slab.split(if depth == 0 { FIRST_CUT } else { 0.5 }));
            }
        }
    }
    sweep.ranges.sort_by(|a, b| a.0.lo.total_cmp(&b.0.lo));
    Ok(sweep)
}

fn may_be_on_hull(input: &HullInput, slab: &mut Slab, depth: usize, sweep: &mut SpanSweep) -> bool {
    let Some(axes) = AxisPair::new(&slab.direction) else { return true };
    slab.refine(depth);
    [LEFT, RIGHT].into_iter().for_each(|side| slab.improve_witness(side, axes));
    let [Some(left), Some(right)] = slab.witnesses.clone() else { return true };
    // With the centre, they may surround the tangent.
    if axes.cross(&left, &right).has_sign(1.0) {
        return false;
    }
    isolate_events(input, slab, &SlabWitnesses { axes, witnesses: [left, right] }, sweep);
    true
}
