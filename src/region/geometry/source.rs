//! A segment of the input, and its parts between vertices in doubles.
//!
//! Every part is made from the whole segment, so that errors do not add up as it is cut again. Its
//! *displacement* is a proved bound on a deformation from the true part to the one in doubles, which
//! takes ends to ends.

use smallvec::{SmallVec, smallvec};

use super::{INFLATE, Net, ROUNDOFF, Rectangle, TINY, Vector};
use crate::curve::{Curve, MemberSegment, Segment};

/// The tangents of an arc with this bulge stay within 54° of its chord.
const GENTLE_BULGE: f64 = 0.5;

/// An arc with this bulge still has a well conditioned net.
const WIDEST_BULGE: f64 = 0.9;

/// An arc that is cut or moved keeps at most this bulge.
const LARGEST_BULGE: f64 = 4.0;

/// How a part is written down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Form {
    /// As it is.
    Faithful,
    /// With the control points within this distance of an end moved onto it.
    Tidy(f64),
    /// As its chord.
    Straight,
}

/// The parameter of an arc is s = 2t − 1, since a large arc passes most of its length near s = 0, where
/// doubles are dense. That of any other segment is its t.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub given: MemberSegment,
    pub operand: u32,
    /// The closed curve, with one fill rule, that it belongs to.
    pub layer: u32,
    /// 1 if that curve runs the way that the segment does, and −1 if not.
    pub flow: i8,
}

impl MemberSegment {
    /// One that is exactly what it stands for.
    pub(crate) fn unrounded(segment: Segment, member: u32, range: [f64; 2]) -> Self {
        Self { segment, member, range, error: 0.0, exact: None }
    }

    /// One that only rounds to a point is needed to close the exact curve.
    pub(crate) fn is_exactly_a_point(&self) -> bool {
        self.error == 0.0 && self.segment.is_point()
    }
}

impl Source {
    #[inline]
    pub fn segment(&self) -> &Segment {
        &self.given.segment
    }

    #[inline]
    pub fn is_arc(&self) -> bool {
        matches!(self.segment(), Segment::Arc { .. })
    }

    #[inline]
    pub fn domain(&self) -> [f64; 2] {
        if self.is_arc() { [-1.0, 1.0] } else { [0.0, 1.0] }
    }

    #[inline]
    pub fn ends(&self) -> [Vector; 2] {
        self.segment().ends().map(Vector::from)
    }

    /// The parameter of its member, roughly.
    pub fn member_parameter(&self, own: f64) -> f64 {
        interpolated(self.given.range, if self.is_arc() { own.midpoint(1.0) } else { own })
    }

    fn net(&self) -> Net {
        Net::exact(self.segment().points(), self.segment().weights())
    }

    fn arc(&self) -> Option<Circular> {
        Circular::of(self.segment())
    }

    /// The point, roughly.
    pub fn point(&self, t: f64) -> Vector {
        self.arc().map_or_else(|| self.net().evaluate(t).0, |arc| arc.point(t).0)
    }

    /// Roughly twice the area that it sweeps, as seen from a point.
    pub fn rough_area(&self, origin: Vector) -> f64 {
        let ([from, to], mut area) = (self.domain(), 0.0);
        let point = |step: u32| self.point(from + (to - from) * f64::from(step) / 16.0) - origin;
        (0..16).for_each(|step| area += point(step).cross(point(step + 1)));
        area
    }

    /// The input that it stands for, with the parameter t.
    pub fn exact_curve(&self) -> Curve {
        self.given.exact.clone().unwrap_or_else(|| self.segment().to_curve())
    }

    /// A parameter near the middle of a range.
    pub fn middle(&self, range: [f64; 2]) -> f64 {
        self.arc().map_or(range[0].midpoint(range[1]), |arc| arc.middle(range))
    }

    /// A guess at the parameter in `range` that comes nearest to a point. `share` says how far into
    /// the range to start.
    pub fn nearest(&self, point: Vector, range: [f64; 2], share: f64) -> f64 {
        let t = match (self.segment(), self.arc()) {
            (Segment::Line(_), _) => point.share_along(self.ends()),
            (_, Some(arc)) => arc.parameter(point),
            _ => self.net().nearest(point, range, range[0] + share * (range[1] - range[0])).0,
        };
        t.max(range[0]).min(range[1])
    }

    /// Nets of the part over a range.
    fn nets(&self, range: [f64; 2]) -> SmallVec<[Net; 1]> {
        self.arc().map_or_else(|| smallvec![self.net().part(range)], |arc| arc.nets(range, GENTLE_BULGE))
    }

    /// A proved bound on the distance of the part over a range from a point.
    pub fn reach(&self, range: [f64; 2], point: Vector) -> f64 {
        self.nets(range).iter().map(|net| net.distance_to_segment([point; 2])).fold(0.0, f64::max)
    }

    /// Where to cut an arc that would be so near a whole circle that moving its ends moves it far.
    pub fn needed_cut(&self, range: [f64; 2], ends: [Vector; 2]) -> Option<f64> {
        let arc = self.arc().filter(|_| range != self.domain() || ends != self.ends())?;
        let middle = (arc.bulge_of(range).abs() > LARGEST_BULGE).then(|| arc.middle(range));
        middle.filter(|middle| !range.contains(middle))
    }

    /// The part over a range with its ends moved to two points, and its displacement. `None` stands for
    /// the segment itself.
    pub fn part(&self, range: [f64; 2], ends: [Vector; 2], form: Form) -> (Option<Segment>, f64) {
        let is_whole = range == self.domain();
        if is_whole
            && ends == self.ends()
            && (form == Form::Faithful || matches!(self.segment(), Segment::Line(_)))
        {
            return (None, 0.0);
        }
        let (segment, displacement) = match (self.segment(), self.arc()) {
            (Segment::Line(_), _) => self.line_part(range, ends),
            _ if form == Form::Straight => straightened(&self.nets(range), ends),
            (_, Some(arc)) if ends[0] != ends[1] => arc.part(range, ends),
            (_, Some(_)) => straightened(&self.nets(range), ends),
            _ => moved(self.net().part(range), ends, form),
        };
        (Some(segment), displacement)
    }

    /// A cut inside a line is taken at the nearest point to its vertex, so it costs nothing if that lies
    /// on the line.
    fn line_part(&self, range: [f64; 2], ends: [Vector; 2]) -> (Segment, f64) {
        let own = self.ends();
        let offset = |side: usize| match range[side] {
            0.0 => ends[side].distance(own[0]),
            1.0 => ends[side].distance(own[1]),
            _ if ends[side].lies_on(own) => 0.0,
            _ => ends[side].distance_to_segment(own),
        };
        (Segment::Line(ends.map(Vector::to_array)), offset(0).max(offset(1)))
    }
}

/// The parameter at a share of a range, roughly. A rational curve reaches infinity in the reciprocal.
pub(crate) fn interpolated([from, to]: [f64; 2], share: f64) -> f64 {
    match share {
        0.0 => from,
        1.0 => to,
        _ if from.is_infinite() => to - (1.0 - share) / share,
        _ if to.is_infinite() => from + share / (1.0 - share),
        _ => (from + share * (to - from)).max(from.min(to)).min(from.max(to)),
    }
}

pub(crate) fn bounds(segment: &Segment) -> Rectangle {
    if let Segment::Arc { .. } = segment {
        return nets(segment).iter().fold(Rectangle::EMPTY, |all, net| all.hull(net.bounds()));
    }
    Rectangle::around(segment.points().iter().map(|&point| point.into()))
}

/// Nets that make up a segment.
pub(crate) fn nets(segment: &Segment) -> SmallVec<[Net; 1]> {
    match Circular::of(segment) {
        Some(arc) => arc.nets([-1.0, 1.0], GENTLE_BULGE),
        None => smallvec![Net::exact(segment.points(), segment.weights())],
    }
}

/// The net of a segment, unless it is an arc of nearly half a circle or more.
pub(super) fn single_net(segment: &Segment) -> Option<Net> {
    match Circular::of(segment) {
        Some(arc) => (arc.bulge.abs() < WIDEST_BULGE).then(|| arc.nets([-1.0, 1.0], 1.0).remove(0)),
        None => Some(Net::exact(segment.points(), segment.weights())),
    }
}

/// Each point goes to the nearest one of the chord, and each end slides along it to its vertex.
fn straightened(nets: &[Net], ends: [Vector; 2]) -> (Segment, f64) {
    let (first, last) = (&nets[0], &nets[nets.len() - 1]);
    let offsets =
        [first.ends()[0].distance(ends[0]) + first.error, last.ends()[1].distance(ends[1]) + last.error];
    let strays = nets.iter().map(|net| net.distance_to_segment(ends));
    (Segment::Line(ends.map(Vector::to_array)), strays.chain(offsets).fold(0.0, f64::max) * INFLATE)
}

/// With the same weights, no point of a Bézier moves farther than a control point does.
fn moved(net: Net, ends: [Vector; 2], form: Form) -> (Segment, f64) {
    // What is straight but for rounding could wind about its chord, or run back along it.
    let own = net.ends();
    if net.is_line() || net.distance_to_segment(own) <= 3.0 * net.error {
        return straightened(&[net], ends);
    }
    // A tangent shorter than the errors would point anywhere.
    let offsets = [0, 1].map(|side| own[side].distance(ends[side]));
    let radius = if let Form::Tidy(radius) = form { radius } else { 0.0 };
    let (mut points, last) = (net.points.clone(), net.points.len() - 1);
    for side in 0..2 {
        let reach = radius.max(2.0 * (net.error + offsets[side]));
        let indices = (0..last).map(|i| if side == 0 { i } else { last - i });
        indices
            .take_while(|&i| net.points[i].distance(own[side]) <= reach)
            .for_each(|i| points[i] = ends[side]);
    }
    (points[0], points[last]) = (ends[0], ends[1]);
    let farthest = points.iter().zip(&net.points).map(|(new, old)| new.distance(*old)).fold(0.0, f64::max);
    let points: SmallVec<[[f64; 2]; 4]> = points.into_iter().map(Vector::to_array).collect();
    let segment = Segment::bezier(&points, (!net.weights.is_empty()).then_some(&net.weights));
    (segment, (farthest + net.displacement()) * INFLATE)
}

/// With its ends c ∓ h as complex numbers, an arc is c + h·(s(1 + b²) − ib(1 − s²))/(1 + b²s²).
/// There bs is the tangent of half the angle from its middle.
#[derive(Clone, Copy)]
struct Circular {
    ends: [Vector; 2],
    bulge: f64,
}

impl Circular {
    fn of(segment: &Segment) -> Option<Self> {
        let Segment::Arc { ends, bulge } = segment else { return None };
        Some(Self { ends: ends.map(Vector::from), bulge: *bulge })
    }

    fn centre_and_half(&self) -> (Vector, Vector) {
        ((self.ends[0] + self.ends[1]) * 0.5, (self.ends[1] - self.ends[0]) * 0.5)
    }

    /// The point and its error.
    fn point(&self, s: f64) -> (Vector, f64) {
        if s.abs() == 1.0 {
            return (self.ends[usize::from(s > 0.0)], 0.0);
        }
        let ((centre, half), b) = (self.centre_and_half(), self.bulge);
        let scale = 1.0 + (b * s) * (b * s);
        let (along, across) = (s * (1.0 + b * b) / scale, -b * ((1.0 - s) * (1.0 + s)) / scale);
        let point = centre + (half * along + half.turned() * across);
        // Each factor has at most nine roundings; the half, the product and the inner sum add three. The
        // centre and the outer sum round once in each coordinate.
        let error = 12.0 * half.length() * (along.abs() + across.abs()) + centre.taxicab() + point.taxicab();
        (point, error * ROUNDOFF * INFLATE + TINY)
    }

    /// The inverse of the Möbius map s ↦ (s − ib)/(1 − ibs), which keeps angles and so finds a near point.
    fn parameter(&self, point: Vector) -> f64 {
        let ((centre, half), b) = (self.centre_and_half(), self.bulge);
        let (step, along, length) = (point - centre, half.unit(), half.length());
        let w = Vector::new(step.dot(along) / length, along.cross(step) / length);
        let (top, bottom) = (Vector::new(w.x, w.y + b), Vector::new(1.0 - b * w.y, b * w.x));
        top.dot(bottom.unit()) / bottom.length()
    }

    /// The parameter that halves the angle.
    fn middle(&self, [from, to]: [f64; 2]) -> f64 {
        let [first, second] = [from, to].map(|s| Vector::new(1.0, self.bulge * s).length());
        ((from * second + to * first) / (first + second)).clamp(from, to)
    }

    /// The bulge of a part, up to 16 roundings. The vector (x, y) has half the part's angle, and is at least
    /// 1 + |x − 1| long. Four roundings of that in x and two of y turn it by six of its sine, which is six of
    /// the bulge. The length, the sum and the quotient add six.
    fn bulge_of(&self, [from, to]: [f64; 2]) -> f64 {
        if [from, to] == [-1.0, 1.0] {
            return self.bulge;
        }
        let turn = Vector::new(1.0 + (self.bulge * from) * (self.bulge * to), self.bulge * (to - from));
        if turn.x >= 0.0 { turn.y / (turn.length() + turn.x) } else { (turn.length() - turn.x) / turn.y }
    }

    /// A point z of an arc moves with each end by the share |z − other end|/chord of that end's move. These
    /// shares add up to √(1 + b²) at most. A change of the bulge moves it by half the chord times that.
    fn part(&self, range: [f64; 2], ends: [Vector; 2]) -> (Segment, f64) {
        let offset = |side: usize| {
            let (point, error) = self.point(range[side]);
            point.distance(ends[side]) + error
        };
        let bulge = self.bulge_of(range);
        let by_ends = offset(0).max(offset(1)) * Vector::new(1.0, bulge).length();
        let by_bulge = (8.0 * ROUNDOFF * bulge.abs() + TINY) * ends[0].distance(ends[1]);
        (Segment::arc(ends.map(Vector::to_array), bulge), (by_ends + by_bulge) * INFLATE + TINY)
    }

    /// Quadratic nets over a range, each with a bulge b of at most `widest`.
    fn nets(&self, range: [f64; 2], widest: f64) -> SmallVec<[Net; 1]> {
        let b = self.bulge_of(range);
        if b.abs() > widest {
            let middle = self.middle(range);
            let mut all = self.nets([range[0], middle], widest);
            all.extend(self.nets([middle, range[1]], widest));
            return all;
        }
        let [(from, first_error), (to, second_error)] = range.map(|s| self.point(s));
        let (centre, half) = Self { ends: [from, to], bulge: b }.centre_and_half();
        let (height, weight) = (2.0 * b / (1.0 - b * b), (1.0 - b * b) / (1.0 + b * b));
        let apex = centre - half.turned() * height;
        // The 16 roundings of b grow by at most 1/weight in the height, and twice that in the weight. Their
        // own formulas add fewer than five of the same size.
        let rounding = 21.0 / weight * height.abs() * half.length() + centre.taxicab() + apex.taxicab();
        let error = first_error.max(second_error) * (1.0 + height.abs()) + rounding * ROUNDOFF;
        smallvec![Net {
            points: smallvec![from, apex, to],
            weights: smallvec![1.0, weight, 1.0],
            error: error * INFLATE + TINY * (1.0 + half.taxicab()),
            weight_error: 37.0 / weight * ROUNDOFF,
            repeats: [0; 2],
        }]
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::testing::{doubles, exact, exact_split, scales, seeded};

    fn is_near(point: Vector, error: f64, [x, y]: &[Rational; 2]) -> bool {
        (exact(point.x) - x).square() + (exact(point.y) - y).square() <= exact(error).square()
    }

    fn arc_point(arc: &Circular, s: &Rational) -> [Rational; 2] {
        let ([p, q], b) = (arc.ends.map(|end| end.to_array().map(exact)), exact(arc.bulge));
        let scale: Rational = 1 + (b.clone() * s).square();
        let (along, across): (Rational, Rational) =
            (s * (1 + b.clone().square()) / &scale, b * (s.clone().square() - 1) / scale);
        let half = |i: usize| Rational::from(&q[i] - &p[i]) / 2;
        [
            half(0) * (along.clone() + 1) - half(1) * &across + &p[0],
            half(1) * (along + 1) + half(0) * across + &p[1],
        ]
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_control_points_of_a_part_are_within_their_error(
            numbers in doubles(15), count in 2..6usize, size in scales(900), shift in scales(30), is_rational: bool,
            from in 0.0..0.5, to in 0.5..1.0,
        ) {
            let points: Vec<[f64; 2]> = numbers.chunks(3).take(count).map(|own| [own[0], own[1]].map(|x| (x + shift) * size)).collect();
            let weights: Vec<f64> = numbers.chunks(3).take(count).map(|own| if is_rational { 30f64.powf(own[2]) } else { 1.0 }).collect();
            let part = Net::exact(&points, is_rational.then_some(&weights)).part([from, to]).split(0.5)[1].clone();
            let start = (exact(from) + exact(to)) / 2 / exact(to);
            let [x, y, w] = [0, 1, 2].map(|axis| {
                let weighted = points.iter().zip(&weights).map(|(point, &w)| exact(*point.get(axis).unwrap_or(&1.0)) * exact(w));
                exact_split(&exact_split(&weighted.collect::<Vec<_>>(), &exact(to))[0], &start)[1].clone()
            });
            for i in 0..count {
                prop_assert!(is_near(part.points[i], part.error, &[&x[i], &y[i]].map(|own| Rational::from(own / &w[i]))));
                prop_assert!(!is_rational || (exact(part.weights[i]) / &w[i] - 1u32).abs() <= part.weight_error);
            }
        }

        #[test]
        fn a_curve_keeps_within_its_radial_extent(numbers in doubles(14), count in 2..5usize, size in scales(120), is_end: bool) {
            let points: Vec<[f64; 2]> = numbers.chunks(3).take(count).map(|own| [own[0] * size, own[1] * size]).collect();
            let weights: Vec<f64> = numbers.chunks(3).take(count).map(|own| 30f64.powf(own[2])).collect();
            let (centre, t) = (Vector::new(numbers[12], numbers[13]) * (5.0 * size), exact(if is_end { 0.0 } else { 0.3 }));
            let [x, y, w] = [0, 1, 2].map(|axis| {
                let weighted = points.iter().zip(&weights).map(|(point, &w)| exact(*point.get(axis).unwrap_or(&1.0)) * exact(w));
                exact_split(&weighted.collect::<Vec<_>>(), &t)[1][0].clone()
            });
            let ([lo, hi], point) = (Net::exact(&points, Some(&weights)).radial_extent(centre), [x / &w, y / &w]);
            prop_assert!(is_near(centre, hi, &point) && (lo <= 0.0 || !is_near(centre, lo, &point)));
        }

        /// The middle of a part is no rational point, so a point of the source is put into the part's circle.
        #[test]
        fn a_part_of_an_arc_is_within_its_displacement(numbers in doubles(7), size in scales(900), wide in scales(20)) {
            let ends = [0, 2].map(|i| Vector::new(numbers[i], numbers[i + 1]) * size);
            let arc = Circular { ends, bulge: numbers[4] * wide };
            let range = [numbers[5].min(numbers[6]), numbers[5].max(numbers[6])].map(|s| s / wide.max(1.0));
            for s in range {
                let (point, error) = arc.point(s);
                prop_assert!(is_near(point, error, &arc_point(&arc, &exact(s))));
            }
            let (segment, displacement) = arc.part(range, range.map(|s| arc.point(s).0));
            let part = Circular::of(&segment).unwrap();
            let (middle, inner) = (arc_point(&part, &Rational::new()), arc_point(&arc, &exact(arc.middle(range))));
            let ([p, q], b) = (part.ends.map(|end| end.to_array().map(exact)), exact(part.bulge));
            let height: Rational = (b.clone().recip() + b) / 4;
            let inward = [Rational::from(&p[1] - &q[1]) * &height, Rational::from(&q[0] - &p[0]) * &height];
            let square = |v: [Rational; 2]| v.into_iter().map(Rational::square).sum::<Rational>();
            let (radius, own) = (square(inward.clone()), square([0, 1].map(|i| Rational::from(&middle[i] + &inward[i]) - &inner[i])));
            // |√a − √b| ≤ d follows from (a − b)² ≤ 4·min(a, b)·d².
            prop_assert!(Rational::from(&radius - &own).square() <= radius.min(own) * 4u32 * exact(displacement).square());
        }
    }
}
