//! A guess at where two Béziers run together. Nothing rests on it: a poor guess only makes the gap large.

use smallvec::SmallVec;

use crate::arith::Interval;
use crate::bezier::enclosure::{BezierEnclosure, estimate};
use crate::bezier::form::Moebius;
use crate::bezier::lanes::{Lanes, W};
use crate::radical::Joint;

/// Higher degrees go to exact algebra. The bounds beyond the ends of a span lean on it.
pub(super) const MAX_DEGREE: usize = 25;
/// How far the first span's parameter may run beyond [0, 1].
pub(super) const EXTENSION: f64 = 1.0 / 256.0;
/// Arcs that are farther apart than this share of their length are left to subdivision.
const NEAR: f64 = 1e-4;
/// A parameter this close to an end, or a skew this close to 1, is taken for that.
const SAME: f64 = 1e-9;
/// Where the second span goes on, the overlap is lengthened by this share.
const MARGIN: f64 = 1.0 / 2048.0;

/// For each span, the map from the common parameter u in [0, 1] to its own. The second is affine and rising,
/// and stays in [0, 1].
#[derive(Clone, Copy)]
pub(crate) struct Overlap(pub [Moebius; 2]);

/// A Bézier in coordinates around another's origin.
#[derive(Clone, Copy)]
struct Placed<'a>(&'a BezierEnclosure, Lanes);

fn length(vector: Lanes) -> f64 {
    vector.dot(vector).sqrt()
}

impl Placed<'_> {
    fn jet(self, t: f64) -> (Lanes, Lanes) {
        let (value, slope) = estimate(&self.0.points, t);
        let point = value * (1.0 / value[W]);
        (point + self.1, (slope - point * slope[W]) * (1.0 / value[W]))
    }

    /// From the parameter `t` to the foot of a point; also its distance.
    fn foot(self, point: Lanes, mut t: f64) -> (f64, f64) {
        for _ in 0..12 {
            let (own, velocity) = self.jet(t);
            let step = (point - own).dot(velocity) / velocity.dot(velocity);
            let next = if step.is_finite() { (t + step).clamp(-EXTENSION, 1.0 + EXTENSION) } else { t };
            if (std::mem::replace(&mut t, next) - next).abs() < 1e-10 {
                break;
            }
        }
        (t, length(point - self.jet(t).0))
    }

    fn nearest_foot(self, point: Lanes) -> (f64, f64) {
        let steps = self.0.degree() * if self.0.weighted { 4 } else { 2 };
        let distances: SmallVec<[f64; 32]> =
            (0..=steps).map(|i| length(point - self.jet(i as f64 / steps as f64).0)).collect();
        let is_nearest = |&i: &usize| {
            distances[i.saturating_sub(1)..=steps.min(i + 1)].iter().all(|&other| distances[i] <= other)
        };
        let feet = (0..=steps).filter(is_nearest).map(|i| self.foot(point, i as f64 / steps as f64));
        feet.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0.5, f64::INFINITY))
    }
}

impl Overlap {
    pub fn guess([a, b]: [&BezierEnclosure; 2], joints: &[Joint]) -> Option<Self> {
        (a.degree().max(b.degree()) <= MAX_DEGREE).then_some(())?;
        let both = [Placed(a, Lanes::default()), Placed(b, b.origin - a.origin)];
        let size = |[from, middle, to]: [Lanes; 3]| length(middle - from) + length(to - middle);
        let whole = both.map(|own| size([0.0, 0.5, 1.0].map(|t| own.jet(t).0)));
        // An overlap begins and ends where one of the spans does.
        let contact = |(own, end): (usize, f64)| {
            let (t, distance) = both[1 - own].nearest_foot(both[own].jet(end).0);
            let is_on = distance < NEAR * whole[0].min(whole[1]) && (-SAME..=1.0 + SAME).contains(&t);
            is_on.then_some(if own == 0 { [end, t] } else { [t, end] })
        };
        let contacts = [(0, 0.0), (0, 1.0), (1, 0.0), (1, 1.0)].map(contact);
        let by_second = |a: &[f64; 2], b: &[f64; 2]| a[1].total_cmp(&b[1]);
        let all = || contacts.into_iter().flatten();
        let (first, last) = (all().min_by(by_second)?, all().max_by(by_second)?);

        let margin = MARGIN * (last[1] - first[1]);
        let (from, to) = ((first[1] - margin).max(0.0), (last[1] + margin).min(1.0));
        (last[1] - first[1] > 1e-13).then_some(())?;
        let points = [from, from.midpoint(to), to].map(|t| both[1].jet(t).0);
        let feet = [
            both[0].foot(points[0], first[0]),
            both[0].nearest_foot(points[1]),
            both[0].foot(points[2], last[0]),
        ];
        feet.iter().all(|&(_, distance)| distance < NEAR * size(points)).then_some(())?;

        let mut ends = [feet[0].0, feet[2].0];
        for (side, (s, t)) in ends.iter_mut().zip([from, to]).enumerate() {
            let is_joint = joints.contains(&[usize::from(*s > 0.5), side]) && t == side as f64;
            if (*s - s.round()).abs() < if is_joint { NEAR } else { SAME * (to - from) } {
                *s = s.round() + 0.0;
            }
        }
        let skew = (feet[1].0 - feet[0].0) / (feet[2].0 - feet[1].0);
        let skew = if (a.weighted || b.weighted) && (skew - 1.0).abs() > SAME { skew } else { 1.0 };
        let maps = [Moebius { ends, skew }, Moebius { ends: [from, to], skew: 1.0 }];
        ((1.0 / 64.0..64.0).contains(&skew) && ends[0] != ends[1]).then_some(Self(maps))
    }

    /// The parameters of one span.
    pub fn range(&self, span: usize) -> Interval {
        let [from, to] = self.0[span].ends;
        Interval::new(from.min(to), from.max(to))
    }

    /// The ends of the two spans at the start (0) or the end (1) of the overlap, if both end there.
    pub fn joint(&self, side: usize) -> Option<Joint> {
        let [s, t] = self.0.map(|map| map.ends[side]);
        ((s == 0.0 || s == 1.0) && t == side as f64).then_some([s as usize, side])
    }
}
