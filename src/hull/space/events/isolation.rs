//! Decides whether the boxes that remain for a range of s allow only simple events.
//!
//! On each side, X measures the turn from the centre and Y that from the witness, so the partner has
//! the largest Y/X. A run of boxes on which that quotient has one maximum is a candidate contact. Partners
//! jump, or the span leaves the hull, only where two candidates lie in one plane.

use super::critical::EventCause;
use super::pencil::{LEFT, RIGHT};
use super::slab::{DirectionNets, ParameterBox, Slab, SlabWitnesses, SpanSweep, sign_of};
use super::tritangent::TritangentEvent;
use crate::arith::Interval;
use crate::hull::space::bounds::net::Net;
use crate::hull::space::input::spans::{CurveFeature, HullInput, Junction};

/// Three candidates that are still level on so short a range probably tie by symmetry.
const NARROW: f64 = 1.0 / 2048.0;

/// X and Y on a box, or at one of its ends.
struct Quotient {
    parameter_box: usize,
    /// The end of its feature at which it is pinned, because the quotient rises towards it.
    pin: Option<usize>,
    x: Net,
    y: Net,
}

struct CandidateContact {
    side: usize,
    parts: Vec<Quotient>,
}

/// A range with the sign of the derivative of y/x in s (0) or in u (1).
fn trend(x: &Net, y: &Net, variable: usize) -> Interval {
    x.range() * y.slope(variable).range() - y.range() * x.slope(variable).range()
}

/// Drops boxes, and notes the events of each side that is simple. That side then has no live box.
pub(super) fn isolate_events(
    input: &HullInput,
    slab: &mut Slab,
    witnesses: &SlabWitnesses,
    sweep: &mut SpanSweep,
) {
    let (mut parts, mut is_simple) = ([Vec::new(), Vec::new()], [true; 2]);
    let mut kept: Vec<ParameterBox> = Vec::new();
    for mut parameter_box in std::mem::take(&mut slab.boxes) {
        let mut from_centre = None;
        for side in [LEFT, RIGHT] {
            if !std::mem::take(&mut parameter_box.is_live[side]) {
                continue;
            }
            let y = witnesses.axes.cross(&witnesses.witnesses[side], &parameter_box.nets);
            if y.has_sign(-sign_of(side)) {
                continue;
            }
            let x =
                from_centre.get_or_insert_with(|| witnesses.axes.cross(&slab.centre, &parameter_box.nets));
            if x.has_sign(-sign_of(side)) {
                continue;
            }
            match classify(input, &parameter_box, side, kept.len(), x, y) {
                BoxVerdict::Slope => continue,
                BoxVerdict::Peak(part) => {
                    parameter_box.has_one_peak[side] |= part.pin.is_none();
                    parts[side].push(part);
                }
                BoxVerdict::Unknown => is_simple[side] = false,
            }
            parameter_box.is_live[side] = true;
        }
        if parameter_box.is_live != [false; 2] {
            kept.push(parameter_box);
        }
    }
    slab.boxes = kept;
    slab.is_wide = slab.is_wide || is_wide(slab, witnesses);
    if let Some(feature) = (is_simple != [true; 2]).then(|| fold(slab, witnesses)).flatten() {
        let mut causes = EventCause::passages(
            input,
            slab.span,
            slab.range,
            slab.boxes.iter().map(|parameter_box| (parameter_box.feature, parameter_box.range)),
        );
        causes.push(EventCause::Fold(EventCause::source(input, feature)));
        return slab.settle(&[LEFT, RIGHT], causes, sweep);
    }
    let groups: &[&[usize]] = if slab.is_wide { &[&[LEFT], &[RIGHT]] } else { &[&[LEFT, RIGHT]] };
    for sides in groups.iter().filter(|sides| sides.iter().all(|&side| is_simple[side])) {
        let candidates: Vec<CandidateContact> = sides
            .iter()
            .flat_map(|&side| gather(input, &slab.boxes, side, std::mem::take(&mut parts[side])))
            .collect();
        let Some(tritangents) = tritangents(input, &candidates, slab, witnesses) else { continue };
        sweep.tritangents.extend(tritangents);
        let loose =
            candidates.iter().flat_map(|candidate| &candidate.parts).filter(|part| part.pin.is_none());
        let loose =
            loose.map(|part| (slab.boxes[part.parameter_box].feature, slab.boxes[part.parameter_box].range));
        slab.settle(sides, EventCause::passages(input, slab.span, slab.range, loose), sweep);
    }
}

/// `None` unless each pair ties at most once. Several pairs are first given the chance to separate.
fn tritangents(
    input: &HullInput,
    candidates: &[CandidateContact],
    slab: &Slab,
    witnesses: &SlabWitnesses,
) -> Option<Vec<TritangentEvent>> {
    let (mut tritangents, is_narrow) =
        (Vec::new(), slab.range.hi - slab.range.lo < NARROW && input.is_costly);
    for (index, second) in candidates.iter().enumerate() {
        for first in &candidates[..index] {
            let [a, b] = [first, second].map(|candidate| candidate.motion(first.side, slab, witnesses));
            if a[0].meets(b[0]) {
                ((tritangents.is_empty() || is_narrow) && !a[1].meets(b[1])).then_some(())?;
                tritangents.push(TritangentEvent {
                    range: slab.range,
                    candidates: [first, second].map(|candidate| candidate.side_and_ranges(&slab.boxes)),
                });
            }
        }
    }
    Some(tritangents)
}

enum BoxVerdict {
    /// The quotient rises towards another box.
    Slope,
    Peak(Quotient),
    Unknown,
}

fn classify(
    input: &HullInput,
    parameter_box: &ParameterBox,
    side: usize,
    index: usize,
    x: &Net,
    y: Net,
) -> BoxVerdict {
    if x.range().contains(0.0) {
        return BoxVerdict::Unknown;
    }
    let slope = if matches!(parameter_box.feature, CurveFeature::Point(_)) {
        Interval::point(1.0)
    } else {
        trend(x, &y, 1)
    };
    if !slope.contains(0.0) {
        let end = usize::from(slope.lo > 0.0);
        let is_pinned = parameter_box.range.contains(end as f64)
            && matches!(input.ends(parameter_box.feature)[end], Junction::Corner(_));
        let part = || Quotient { parameter_box: index, pin: Some(end), x: x.edge(end), y: y.edge(end) };
        return if is_pinned { BoxVerdict::Peak(part()) } else { BoxVerdict::Slope };
    }
    let bend = || x.range() * y.slope(1).slope(1).range() - y.range() * x.slope(1).slope(1).range();
    if parameter_box.has_one_peak[side] || bend().hi < 0.0 {
        BoxVerdict::Peak(Quotient { parameter_box: index, pin: None, x: x.clone(), y })
    } else {
        BoxVerdict::Unknown
    }
}

/// Whether all live boxes lie strictly on one side of a plane through the tangent.
fn is_wide(slab: &Slab, witnesses: &SlabWitnesses) -> bool {
    let [left, right] = &witnesses.witnesses;
    let lengths = [left, right]
        .map(|nets| witnesses.axes.corner(nets, 0, 0))
        .map(|[x, y]| x.hypot(y).clamp(1e-30, 1e30));
    let factors = lengths.map(|length| length / lengths[0].max(lengths[1]));
    let across = DirectionNets(std::array::from_fn(|k| right.0[k].difference(&left.0[k], factors)));
    slab.boxes
        .iter()
        .map(|parameter_box| &parameter_box.nets)
        .chain([&slab.centre])
        .all(|nets| witnesses.axes.cross(&across, nets).has_sign(1.0))
}

/// The feature, if all that remains is one strictly convex inner arc. Each side then has at most one
/// contact, and the span leaves the hull only where its tangent meets that arc.
fn fold(slab: &Slab, witnesses: &SlabWitnesses) -> Option<CurveFeature> {
    let (first, last) = (slab.boxes.first()?, slab.boxes.last()?);
    let is_run = slab
        .boxes
        .windows(2)
        .all(|pair| pair[0].feature == pair[1].feature && pair[0].range.hi == pair[1].range.lo);
    (is_run && first.range.lo > 0.0 && last.range.hi < 1.0).then_some(())?;
    let mut all: Option<[Interval; 2]> = None;
    for parameter_box in &slab.boxes {
        let [x, y] = [&slab.centre, &witnesses.witnesses[LEFT]]
            .map(|from| witnesses.axes.cross(from, &parameter_box.nets).slope(1));
        let own = [x.range(), trend(&x, &y, 1)];
        all = Some(all.map_or(own, |all| [0, 1].map(|i| all[i].hull(own[i]))));
    }
    all?.iter().all(|range| !range.contains(0.0)).then_some(first.feature)
}

/// Whether the second box starts where the first ends, on a smooth curve.
fn continues(input: &HullInput, first: &ParameterBox, second: &ParameterBox) -> bool {
    let across = |span| {
        first.range.hi == 1.0
            && second.range.lo == 0.0
            && input.ends(first.feature)[1] == Junction::Smooth(span)
    };
    first.feature == second.feature && first.range.hi == second.range.lo
        || matches!(second.feature, CurveFeature::Span(span) if across(span))
}

fn gather(
    input: &HullInput,
    boxes: &[ParameterBox],
    side: usize,
    parts: Vec<Quotient>,
) -> Vec<CandidateContact> {
    let (pinned, loose): (Vec<Quotient>, Vec<Quotient>) =
        parts.into_iter().partition(|part| part.pin.is_some());
    let mut runs: Vec<Vec<Quotient>> = Vec::new();
    for part in loose {
        let mut run = vec![part];
        let joins = |a: &[Quotient], b: &[Quotient]| {
            continues(input, &boxes[a[a.len() - 1].parameter_box], &boxes[b[0].parameter_box])
        };
        if let Some(before) = runs.iter().position(|other| joins(other, &run)) {
            run.splice(0..0, runs.swap_remove(before));
        }
        if let Some(after) = runs.iter().position(|other| joins(&run, other)) {
            run.extend(runs.swap_remove(after));
        }
        runs.push(run);
    }
    // A corner counts once, and not at all if a run already reaches it.
    let reached = |part: &Quotient| {
        let parameter_box = &boxes[part.parameter_box];
        [0, 1].map(|end| {
            parameter_box.range.contains(end as f64).then_some(input.ends(parameter_box.feature)[end])
        })
    };
    let mut seen: Vec<Junction> = runs.iter().flatten().flat_map(reached).flatten().collect();
    for part in pinned {
        let corner = input.ends(boxes[part.parameter_box].feature)[part.pin.unwrap_or(0)];
        if !seen.contains(&corner) {
            seen.push(corner);
            runs.push(vec![part]);
        }
    }
    runs.into_iter().map(|parts| CandidateContact { side, parts }).collect()
}

impl CandidateContact {
    /// The ranges of Y/X and of its derivative in s, with the witness of the given side.
    fn motion(&self, side: usize, slab: &Slab, witnesses: &SlabWitnesses) -> [Interval; 2] {
        let of_part = |part: &Quotient| {
            let other = (side != self.side).then(|| {
                let y =
                    witnesses.axes.cross(&witnesses.witnesses[side], &slab.boxes[part.parameter_box].nets);
                part.pin.map_or_else(|| y.clone(), |end| y.edge(end))
            });
            let (x, y) = (part.x.range(), other.as_ref().unwrap_or(&part.y));
            [y.range() / x, trend(&part.x, y, 0) / x / x]
        };
        let ranges = self.parts.iter().map(of_part);
        ranges.reduce(|all, own| [0, 1].map(|i| all[i].hull(own[i]))).unwrap_or([Interval::ENTIRE; 2])
    }

    fn side_and_ranges(&self, boxes: &[ParameterBox]) -> (usize, Vec<(CurveFeature, Interval)>) {
        let mut ranges: Vec<(CurveFeature, Interval)> = Vec::new();
        for part in &self.parts {
            let ParameterBox { feature, range, .. } = boxes[part.parameter_box];
            match ranges.last_mut() {
                Some((last, all)) if *last == feature && all.hi == range.lo => all.hi = range.hi,
                _ => ranges.push((feature, part.pin.map_or(range, |end| Interval::point(end as f64)))),
            }
        }
        (self.side, ranges)
    }
}
