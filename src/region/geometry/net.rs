//! Control points in doubles, with a bound on their distance from those of a true Bézier.

use smallvec::SmallVec;

use super::{INFLATE, ROUNDOFF, Rectangle, TINY, Vector};

/// A control point and its weight.
type Weighted = (Vector, f64);

/// It stands for a Bézier with positive weights, which stays in the hull of its control points.
#[derive(Clone, Debug)]
pub(crate) struct Net {
    pub points: SmallVec<[Vector; 4]>,
    /// Empty if all are 1.
    pub weights: SmallVec<[f64; 4]>,
    /// No true control point is farther from its double.
    pub error: f64,
    /// The same for the weights, as a share of each.
    pub weight_error: f64,
    /// At each end, how many more true control points are exactly that end.
    pub repeats: [u16; 2],
}

impl Net {
    #[inline]
    pub fn exact(points: &[[f64; 2]], weights: Option<&[f64]>) -> Self {
        let last = points.len() - 1;
        let repeats = [
            points[1..].iter().take_while(|point| **point == points[0]).count() as u16,
            points[..last].iter().rev().take_while(|point| **point == points[last]).count() as u16,
        ];
        let points = match *points {
            [p, q] => SmallVec::from_buf_and_len([p, q, q, q].map(Vector::from), 2),
            [p, q, r] => SmallVec::from_buf_and_len([p, q, r, r].map(Vector::from), 3),
            _ => points.iter().map(|&point| point.into()).collect(),
        };
        Self {
            points,
            weights: weights.map_or_else(SmallVec::new, SmallVec::from_slice),
            error: 0.0,
            weight_error: 0.0,
            repeats,
        }
    }

    #[inline]
    pub fn ends(&self) -> [Vector; 2] {
        [self.points[0], self.points[self.points.len() - 1]]
    }

    #[inline]
    pub fn chord(&self) -> Vector {
        self.points[self.points.len() - 1] - self.points[0]
    }

    #[inline]
    pub fn is_line(&self) -> bool {
        self.points.len() == 2
    }

    /// A box around the true curve.
    #[inline]
    pub fn bounds(&self) -> Rectangle {
        Rectangle::around(self.points.iter().copied()).grown(self.error)
    }

    /// The control points that are not known to be the end `side`, from that end on.
    #[inline]
    pub fn beyond(&self, side: usize) -> impl Iterator<Item = Vector> + Clone {
        let (points, last) = (&self.points[..], self.points.len() - 1);
        (1 + usize::from(self.repeats[side])..=last)
            .map(move |i| points[if side == 0 { i } else { last - i }])
    }

    /// The steps between control points that are not known to be zero. Each is off by twice the error and
    /// one rounding. Every tangent of the curve is a positive combination of the true ones.
    #[inline]
    pub fn legs(&self) -> impl Iterator<Item = Vector> + Clone {
        let end = self.points.len() - usize::from(self.repeats[1]);
        let points = self.points.get(usize::from(self.repeats[0])..end).unwrap_or_default();
        let is_exact = self.error == 0.0;
        let legs = points.windows(2).map(|pair| pair[1] - pair[0]);
        legs.filter(move |leg| !(is_exact && *leg == Vector::default()))
    }

    /// Whether the cosine of every tangent against a unit vector is proved to be above `cosine`.
    #[inline]
    pub fn advances(&self, direction: Vector, cosine: f64) -> bool {
        // The leg rounds once and the product twice; the true leg is longer by twice the error at most.
        let (share, least) = (cosine * INFLATE + 4.0 * ROUNDOFF, 4.0 * self.error + TINY);
        let length = |leg: Vector| if cosine == 0.0 { leg.taxicab() } else { leg.length() + TINY };
        self.legs().next().is_some()
            && self.legs().all(|leg| leg.dot(direction) > share * length(leg) + least)
    }

    /// Bounds on (p − `origin`)·`direction` over the true curve, for a unit vector.
    #[inline]
    pub fn extent(&self, origin: Vector, direction: Vector) -> [f64; 2] {
        let (mut lo, mut hi, mut size) = (f64::INFINITY, f64::NEG_INFINITY, 0.0);
        for &point in &self.points {
            let (value, own) = ((point - origin).dot(direction), (point - origin).taxicab());
            lo = if value < lo { value } else { lo };
            hi = if value > hi { value } else { hi };
            size = if own > size { own } else { size };
        }
        // The step rounds once, the product twice, and the sums below once.
        let doubt = (self.error + 4.0 * ROUNDOFF * size) * INFLATE + TINY;
        [lo - doubt, hi + doubt]
    }

    /// Bounds on the distance of the true curve from a point. The squared distance is a Bézier of twice the
    /// degree, whose control values are means of scalar products. On a circle about the point they are equal.
    pub fn radial_extent(&self, centre: Vector) -> [f64; 2] {
        const MOST_POINTS: usize = 6;
        let (count, mut size) = (self.points.len(), 0.0f64);
        self.points.iter().for_each(|&point| size = size.max((point - centre).taxicab()));
        if count > MOST_POINTS || !(1e-40..1e40).contains(&size) {
            return [0.0, f64::INFINITY];
        }
        let (mut terms, mut binomial) = ([(Vector::default(), 0.0); MOST_POINTS], 1.0);
        for (i, &point) in self.points.iter().enumerate() {
            terms[i] = (point - centre, binomial * self.weights.get(i).copied().unwrap_or(1.0));
            binomial = binomial * (count - 1 - i) as f64 / (i + 1) as f64;
        }
        let (mut lo, mut hi) = (f64::INFINITY, 0.0f64);
        for k in 0..2 * count - 1 {
            let (mut sum, mut mass) = (0.0, 0.0);
            for i in k.saturating_sub(count - 1)..=k.min(count - 1) {
                let ((p, v), (q, w)) = (terms[i], terms[k - i]);
                (sum, mass) = (sum + v * w * p.dot(q), mass + v * w);
            }
            (lo, hi) = (lo.min(sum / mass), hi.max(sum / mass));
        }
        // A scalar product has four roundings, and its factor four. The mass has three, each sum fewer than
        // `count`, and the quotient one. Four more pay for the steps below.
        let (doubt, shift) =
            ((2 * count + 16) as f64 * ROUNDOFF * size * size, self.displacement() + 2.0 * ROUNDOFF * size);
        [(lo - doubt).max(0.0).sqrt() - shift, (hi + doubt).sqrt() + shift]
    }

    /// Roughly the centre of the circle through its ends and its middle, unless it is nearly straight.
    pub fn centre(&self) -> Option<Vector> {
        let ([from, to], middle) = (self.ends(), (!self.is_line()).then(|| self.evaluate(0.5).0)?);
        let (first, second) = ((middle - from).unit(), (to - middle).unit());
        let sine = first.cross(second);
        (sine.abs() > 1e-5)
            .then(|| (from + to) * 0.5 + (to - from).turned() * (0.5 * first.dot(second) / sine))
    }

    /// Roughly how far it strays from its chord.
    #[inline]
    pub fn width(&self) -> f64 {
        let (start, normal) = (self.points[0], self.chord().unit().turned());
        let stray = |point: &Vector| {
            let step = *point - start;
            if normal == Vector::default() { step.taxicab() } else { step.dot(normal).abs() }
        };
        self.points[1..self.points.len() - 1].iter().map(stray).fold(0.0, f64::max)
    }

    /// A proved bound on the distance of the true curve from a segment.
    pub fn distance_to_segment(&self, ends: [Vector; 2]) -> f64 {
        let farthest = self.points.iter().map(|point| point.distance_to_segment(ends)).fold(0.0, f64::max);
        (farthest + self.error) * INFLATE
    }

    /// A proved bound on the distance, at each parameter, between the true curve and that of the doubles.
    /// Weights that are off by a share e move the barycentric coordinates by 2e in sum.
    pub fn displacement(&self) -> f64 {
        (self.error + 2.0 * self.weight_error * self.bounds().diagonal().taxicab()) * INFLATE
    }

    fn weighted(&self) -> SmallVec<[Weighted; 4]> {
        let weight = |i: usize| self.weights.get(i).copied().unwrap_or(1.0);
        self.points.iter().enumerate().map(|(i, &point)| (point, weight(i))).collect()
    }

    /// One level of de Casteljau's algorithm, which leaves the last entry as it is.
    #[inline]
    fn blend(&self, row: &mut [Weighted], t: f64) {
        for i in 1..row.len() {
            let ((p, v), (q, w)) = (row[i - 1], row[i]);
            row[i - 1] = if t == 1.0 {
                (q, w)
            } else if self.weights.is_empty() {
                (p + (q - p) * t, 1.0)
            } else {
                let weight = (1.0 - t) * v + t * w;
                (p + (q - p) * (t * w / weight), weight)
            };
        }
    }

    /// A net of this size that has the errors of all levels of [`Self::blend`].
    fn blended(&self, repeats: [u16; 2]) -> Self {
        let (bounds, levels) =
            (Rectangle::around(self.points.iter().copied()), (self.points.len() - 1) as f64);
        // A level rounds a weight three times. Its share is then off by half the error of the weights, and
        // by five roundings. The step and its product round once each, and the sum once in each coordinate.
        let is_rational = !self.weights.is_empty();
        let weight_error = if is_rational { self.weight_error + 3.0 * levels * ROUNDOFF } else { 0.0 };
        let share_error = if is_rational { weight_error + 5.0 * ROUNDOFF } else { 0.0 };
        let level = (share_error + 2.0 * ROUNDOFF) * bounds.diagonal().taxicab()
            + std::f64::consts::SQRT_2 * ROUNDOFF * bounds.magnitude();
        let error = (self.error + levels * level) * INFLATE + TINY;
        let (points, weights) = (self.points.clone(), self.weights.clone());
        Self { points, weights, error, weight_error: weight_error * INFLATE, repeats }
    }

    #[inline]
    fn set(&mut self, index: usize, (point, weight): Weighted) {
        self.points[index] = point;
        if let Some(own) = self.weights.get_mut(index) {
            *own = weight;
        }
    }

    /// The parts before and after a parameter.
    pub fn split(&self, t: f64) -> [Self; 2] {
        let mut first = self.blended([self.repeats[0], 0]);
        let mut second = Self { repeats: [0, self.repeats[1]], ..first.clone() };
        let mut row = self.weighted();
        for last in (0..row.len() - 1).rev() {
            self.blend(&mut row[..last + 2], t);
            first.set(row.len() - 1 - last, row[0]);
            second.set(last, row[last]);
        }
        [first, second]
    }

    /// The part between two parameters. Each control point is one value of the blossom.
    pub fn part(&self, [from, to]: [f64; 2]) -> Self {
        if [from, to] == [0.0, 1.0] {
            return self.clone();
        }
        let keeps = |side: usize, is_end: bool| if is_end { self.repeats[side] } else { 0 };
        let mut part = self.blended([keeps(0, from == 0.0), keeps(1, to == 1.0)]);
        let mut row = self.weighted();
        for index in 0..self.points.len() {
            let mut rest = row.clone();
            (2..=rest.len()).rev().for_each(|count| self.blend(&mut rest[..count], from));
            part.set(index, rest[0]);
            self.blend(&mut row, to);
            row.pop();
        }
        part
    }

    /// The same curve with one more control point.
    pub fn elevated(&self) -> Self {
        let (mut higher, row) = (self.blended(self.repeats), self.weighted());
        higher.points.push(self.ends()[1]);
        higher.weights.extend(self.weights.last().copied());
        for index in 1..row.len() {
            let mut pair = [row[index - 1], row[index]];
            self.blend(&mut pair, (row.len() - index) as f64 / row.len() as f64);
            higher.set(index, pair[0]);
        }
        // The share rounds once, which is up to `row.len()` roundings of what it leaves of 1.
        let rounding = row.len() as f64 * ROUNDOFF;
        higher.error += rounding * self.bounds().diagonal().taxicab() * INFLATE;
        higher.weight_error += if self.weights.is_empty() { 0.0 } else { rounding * INFLATE };
        higher
    }

    /// The point and the derivative, roughly.
    pub fn evaluate(&self, t: f64) -> (Vector, Vector) {
        match self.points[..] {
            [p, q] if self.weights.is_empty() => return (if t == 1.0 { q } else { p + (q - p) * t }, q - p),
            [p, q, r] if self.weights.is_empty() && t != 1.0 => {
                let (p, q) = (p + (q - p) * t, q + (r - q) * t);
                return (p + (q - p) * t, (q - p) * 2.0);
            }
            _ => {}
        }
        let mut row = self.weighted();
        (3..=row.len()).rev().for_each(|count| self.blend(&mut row[..count], t));
        let [(p, v), (q, w)] = [row[0], row[1]];
        self.blend(&mut row[..2], t);
        let (point, weight) = row[0];
        (point, (q - p) * ((row.len() - 1) as f64 * (v / weight) * (w / weight)))
    }

    /// A guess at the parameter in `range` that comes nearest to a point, and the point there.
    pub fn nearest(&self, point: Vector, [mut lo, mut hi]: [f64; 2], guess: f64) -> (f64, Vector) {
        let mut t = guess.clamp(lo, hi);
        for _ in 0..64 {
            let (own, velocity) = self.evaluate(t);
            let (gap, speed) = (point - own, velocity.length());
            let ahead = if speed > 0.0 { gap.dot(velocity.unit()) } else { gap.dot(self.chord().unit()) };
            if ahead.abs() <= 0.01 * gap.size() + ROUNDOFF * own.size() {
                break;
            }
            // Newton's step, or else halving.
            *(if ahead > 0.0 { &mut lo } else { &mut hi }) = t;
            let next = t + ahead / speed;
            let next = if lo <= next && next <= hi { next } else { lo.midpoint(hi) };
            if next == t {
                break;
            }
            t = next;
        }
        (t, self.evaluate(t).0)
    }
}
