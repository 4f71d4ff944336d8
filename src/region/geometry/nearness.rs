//! A proved bound on the distance between two curves, and a guess at where two cross.

use super::source::single_net;
use super::{INFLATE, Net, ROUNDOFF, TINY, Vector};
use crate::curve::Segment;

/// Bounds the stack. Parts this small are straight up to rounding, unless they were badly matched.
const HALVINGS: usize = 24;

/// A bound of at most `limit` on a deformation of one segment into another with the same ends, or with
/// exchanged ones if `is_opposed`. It looks at no more than `steps` pairs of parts.
pub(crate) fn distance_bound(
    [first, second]: [&Segment; 2],
    is_opposed: bool,
    limit: f64,
    mut steps: usize,
) -> Option<f64> {
    let second = if is_opposed { &second.clone().reversed() } else { second };
    let bulge = |segment: &Segment| match segment {
        Segment::Line(_) => Some(0.0),
        Segment::Arc { bulge, .. } => Some(*bulge),
        Segment::Bezier { .. } => None,
    };
    if first == second {
        return Some(0.0);
    }
    if let (Some(own), Some(other)) = (bulge(first), bulge(second)) {
        // Arcs over one chord are farthest apart in their middles.
        let [from, to] = first.ends().map(Vector::from);
        let bound = (own - other).abs() * from.distance(to) * 0.5 * INFLATE + TINY;
        return (bound <= limit).then_some(bound);
    }
    let (mut first, mut second) = (single_net(first)?, single_net(second)?);
    // Most pairs are far apart, which a point in the middle shows at once.
    let middle = first.evaluate(0.5).0;
    if second.nearest(middle, [0.0, 1.0], 0.5).1.distance(middle) > limit {
        return None;
    }
    while first.points.len() != second.points.len() {
        let lower = if first.points.len() < second.points.len() { &mut first } else { &mut second };
        *lower = lower.elevated();
    }
    between(&first, &second, limit, &mut steps, HALVINGS)
}

fn between(first: &Net, second: &Net, limit: f64, steps: &mut usize, halvings: usize) -> Option<f64> {
    let bound = by_control_points(first, second);
    let bound = if bound <= limit { bound } else { by_chord(first, second) };
    if bound <= limit {
        return Some(bound);
    }
    let halvings = halvings.checked_sub(1)?;
    *steps = steps.checked_sub(1)?;
    let [early, late] = first.split(0.5);
    let (t, point) = second.nearest(late.points[0], [0.0, 1.0], 0.5);
    if point.distance(late.points[0]) + 2.0 * (late.error + second.error) > limit {
        return None;
    }
    let others = second.split(t);
    Some(
        between(&early, &others[0], limit, steps, halvings)?
            .max(between(&late, &others[1], limit, steps, halvings)?),
    )
}

/// Both curves deform into the chord of the first.
fn by_chord(first: &Net, second: &Net) -> f64 {
    let (chord, ends) = (first.ends(), second.ends());
    let offset = chord[0].distance(ends[0]).max(chord[1].distance(ends[1])) + second.error;
    (first.distance_to_segment(chord) + second.distance_to_segment(chord).max(offset)) * INFLATE
}

/// Weights may be multiplied by any geometric sequence. What then remains of their difference, a share e,
/// moves the barycentric coordinates by 2e/(1 − e) in sum.
fn by_control_points(first: &Net, second: &Net) -> f64 {
    let apart = first.points.iter().zip(&second.points).map(|(p, q)| p.distance(*q)).fold(0.0, f64::max);
    let mut bound = apart + first.error + second.error;
    if !(first.weights.is_empty() && second.weights.is_empty()) {
        let weight = |net: &Net, i: usize| net.weights.get(i).copied().unwrap_or(1.0);
        let ratio = |i: usize| weight(first, i) / weight(second, i);
        let (step, count) = (ratio(1) / ratio(0), first.points.len());
        // A ratio, the quotient and each power round once.
        let (mut expected, mut share) = (ratio(0), 0.0f64);
        for i in 1..count {
            expected *= step;
            let own = (ratio(i) / expected - 1.0).abs();
            share = if own <= share { share } else { own };
        }
        share += first.weight_error + second.weight_error + (count + 2) as f64 * ROUNDOFF;
        if share.is_nan() || share > 1e-7 {
            return f64::INFINITY;
        }
        bound += 2.0 * share * first.bounds().diagonal().taxicab();
    }
    bound * INFLATE
}

/// Newton's method from two parameters. Nothing is proved by it: the cuts that it suggests are tested again.
pub(crate) fn crossing([first, second]: [&Net; 2], mut at: [f64; 2]) -> Option<([f64; 2], Vector)> {
    let mut best: Option<(f64, [f64; 2], Vector)> = None;
    for _ in 0..16 {
        let ((p, along_first), (q, along_second)) = (first.evaluate(at[0]), second.evaluate(at[1]));
        let gap = q - p;
        if best.is_some_and(|(size, ..)| gap.size() >= size) {
            break;
        }
        best = Some((gap.size(), at, if second.is_line() { q } else { p }));
        let (u, v) = (along_first.unit(), along_second.unit());
        at[0] += gap.cross(v) / u.cross(v) / along_first.length();
        at[1] += gap.cross(u) / u.cross(v) / along_second.length();
        if !at.iter().all(|t| (-0.01..=1.01).contains(t)) {
            break;
        }
    }
    let (size, at, mut point) = best?;
    let magnitude = first.bounds().hull(second.bounds()).magnitude();
    let noise = 4.0 * (first.points.len() + second.points.len()) as f64 * ROUNDOFF * magnitude;
    // Beyond an end, only the continuations of the curves cross.
    let is_beyond = |net: &Net, t: f64| {
        !(0.0..=1.0).contains(&t)
            && (net.ends()[usize::from(t > 1.0)] - point).size() > 2.0 * noise + net.error
    };
    if size > noise || is_beyond(first, at[0]) || is_beyond(second, at[1]) {
        return None;
    }
    let (start, u, v) = (first.points[0], first.chord(), second.chord());
    if first.is_line() && second.is_line() && u.is_moderate() && v.is_moderate() {
        // On a grid only the quotient rounds, so a crossing that is a double comes out exactly.
        let (top, bottom) = ((second.points[0] - start).cross(v), u.cross(v));
        let scaled = start * bottom + u * top;
        let sharp = Vector::new(scaled.x / bottom, scaled.y / bottom);
        point = if (sharp - point).taxicab() <= 16.0 * ROUNDOFF * magnitude { sharp } else { point };
    }
    // A line along an axis stays there.
    for line in [first, second].into_iter().filter(|net| net.is_line()) {
        point.x = if line.chord().x == 0.0 { line.points[0].x } else { point.x };
        point.y = if line.chord().y == 0.0 { line.points[0].y } else { point.y };
    }
    Some((at, point))
}
