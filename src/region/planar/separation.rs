//! The proof that two curves keep apart, except at the ends that they share.

use smallvec::SmallVec;

use crate::region::geometry::{INFLATE, Net, ROUNDOFF, TINY, Vector, crossing, orientation};

/// Pairs of parts that one question may visit. Curves that stay close over a stretch need more.
const STEPS: usize = 2000;

/// Bounds the stack. Halving any further only gathers rounding errors.
const DEPTH: usize = 80;

/// Ends with one label are one point, unless it is [`UNSHARED`].
pub(super) type Label = u64;
const UNSHARED: Label = Label::MAX;

#[derive(Clone, Copy)]
pub(super) struct Side<'a> {
    pub net: &'a Net,
    pub labels: [Label; 2],
    /// Its parameters on the net that the question was about.
    pub range: [f64; 2],
}

/// One question about two nets.
pub(super) struct Separation<'a> {
    whole: [Side<'a>; 2],
    /// They must keep more than this far apart, except near a shared end.
    clearance: f64,
    /// The most that "near" may mean.
    widest_corner: f64,
    /// The most that it did mean.
    pub corner: f64,
    /// Guesses at crossings, with the parameter on each net.
    pub crossings: SmallVec<[([f64; 2], Vector); 1]>,
    steps_left: usize,
}

impl<'a> Separation<'a> {
    pub fn new(whole: [Side<'a>; 2], clearance: f64, widest_corner: f64) -> Self {
        Self { whole, clearance, widest_corner, corner: 0.0, crossings: SmallVec::new(), steps_left: STEPS }
    }

    /// Whether the nets are proved apart without halving them. If they share no end, the proof is for
    /// `margin`, which is at least the clearance.
    pub fn is_plain(&mut self, margin: f64) -> bool {
        let [a, b] = self.whole;
        let is_exact = a.net.error == 0.0 && b.net.error == 0.0;
        match shared_end(a, b) {
            Some(ends) => {
                self.diverge([a.net, b.net], ends)
                    || (is_exact && self.clearance == 0.0 && only_touch([a.net, b.net], ends))
            }
            None => {
                are_apart(a.net, b.net, margin) || (is_exact && margin == 0.0 && lines_miss(a.net, b.net))
            }
        }
    }

    /// Whether each pair of parts is either proved apart, or has a guess in `crossings`.
    pub fn search(&mut self) -> bool {
        self.visit(self.whole, 0)
    }

    fn visit(&mut self, pair: [Side; 2], depth: usize) -> bool {
        let nets = pair.map(|side| side.net);
        let shared = shared_end(pair[0], pair[1]);
        let is_done = match shared {
            Some(ends) => self.diverge(nets, ends),
            None => {
                are_apart(nets[0], nets[1], self.clearance)
                    || self.finds_crossing(pair)
                    || are_on_two_rings(nets, self.clearance)
            }
        };
        if is_done {
            return true;
        }
        // At a shared end the angles count, and elsewhere the widths.
        let bend = |net: &Net| {
            let overshoots = !net.is_line() && !net.advances(net.chord().unit(), 0.0);
            let width = if overshoots { net.bounds().diagonal().taxicab() } else { net.width() };
            let scale = if shared.is_some() { net.bounds().diagonal().taxicab() } else { 1.0 };
            if width > 4.0 * net.error { width / scale } else { 0.0 }
        };
        let bends = nets.map(bend);
        if bends == [0.0; 2] || self.steps_left == 0 || depth == DEPTH {
            return false;
        }
        self.steps_left -= 1;
        let chosen = usize::from(bends[1] > bends[0]);
        let Side { net, labels, range } = pair[chosen];
        let (halves, middle) = (net.split(0.5), range[0].midpoint(range[1]));
        let sides = [
            Side { net: &halves[0], labels: [labels[0], UNSHARED], range: [range[0], middle] },
            Side { net: &halves[1], labels: [UNSHARED, labels[1]], range: [middle, range[1]] },
        ];
        sides
            .into_iter()
            .all(|side| self.visit(if chosen == 0 { [side, pair[1]] } else { [pair[0], side] }, depth + 1))
    }

    /// Whether a line through the shared end has the curves on its two sides, at an angle whose sine is s.
    /// Then a point of either at the distance d from that end is at least s·d from the other. So they keep
    /// the clearance c beyond the corner radius c/s, which must be small against both of them.
    fn diverge(&mut self, nets: [&Net; 2], ends: [usize; 2]) -> bool {
        let outward = [0, 1].map(|i| if ends[i] == 0 { nets[i].chord() } else { -nets[i].chord() });
        let is_obtuse = self.clearance == 0.0
            && outward[0].is_moderate()
            && outward[1].is_moderate()
            && outward[0].dot(outward[1]) <= 0.0;
        // The bisector is best. Where the angle is wide and only signs count, a rough one needs no roots.
        let [first, second] =
            outward.map(|own| if is_obtuse { own * (0.5 / own.taxicab()) } else { own.unit() });
        let normal = if is_obtuse { first - second } else { (first - second).unit() };
        let mut sine = 1.0f64;
        for (i, normal) in [normal, -normal].into_iter().enumerate() {
            let (apex, doubt) = (nets[i].ends()[ends[i]], 2.0 * nets[i].error * INFLATE + TINY);
            for point in nets[i].beyond(ends[i]) {
                // The step rounds once, and the product twice.
                let step = point - apex;
                let height = step.dot(normal) - (4.0 * ROUNDOFF * step.taxicab() + doubt);
                if height <= 0.0 {
                    return false;
                }
                if self.clearance > 0.0 {
                    sine = sine.min(height / (step.length() + doubt));
                }
            }
        }
        if self.clearance == 0.0 {
            return true;
        }
        let corner = self.clearance / sine * INFLATE;
        let is_long = |i: usize| 4.0 * corner + 2.0 * nets[i].error < outward[i].size();
        let holds = corner <= self.widest_corner && is_long(0) && is_long(1);
        self.corner = if holds { self.corner.max(corner) } else { self.corner };
        holds
    }

    /// Parts whose tangents are nowhere parallel cross once at most.
    fn finds_crossing(&mut self, [a, b]: [Side; 2]) -> bool {
        let (u, v) = (a.net.chord().unit(), b.net.chord().unit());
        let turn = u.cross(v);
        let is_transversal =
            a.net.legs().all(|own| b.net.legs().all(|other| own.unit().cross(other) * turn.signum() > 0.0));
        let gap = b.net.points[0] - a.net.points[0];
        let shares =
            [gap.cross(v) / turn / a.net.chord().length(), gap.cross(u) / turn / b.net.chord().length()];
        if !(is_transversal && shares.iter().all(|share| (-0.25..=1.25).contains(share))) {
            return false;
        }
        let ranges = [a.range, b.range];
        let guess = [0, 1].map(|i| ranges[i][0] + shares[i].clamp(0.0, 1.0) * (ranges[i][1] - ranges[i][0]));
        let Some((at, point)) = crossing(self.whole.map(|side| side.net), guess) else { return false };
        // A crossing at the end of a part is found from both sides, which rounding must not prevent.
        let slack = |i: usize| 1e-7 * (ranges[i][1] - ranges[i][0]);
        if !(0..2).all(|i| ranges[i][0] - slack(i) <= at[i] && at[i] <= ranges[i][1] + slack(i)) {
            return false;
        }
        if !self.crossings.iter().any(|(known, _)| (0..2).all(|i| (known[i] - at[i]).abs() <= 2.0 * slack(i)))
        {
            self.crossings.push((at, point));
        }
        true
    }
}

/// Whether two simple nets are proved to meet only at the ends that have one label.
pub(crate) fn are_plainly_apart(nets: [&Net; 2], labels: [[u64; 2]; 2]) -> bool {
    let mut separation = Separation::new(
        [0, 1].map(|i| Side { net: nets[i], labels: labels[i], range: [0.0, 1.0] }),
        0.0,
        0.0,
    );
    separation.is_plain(0.0) || (separation.search() && separation.crossings.is_empty())
}

#[inline]
fn shared_end(a: Side, b: Side) -> Option<[usize; 2]> {
    [[1, 0], [0, 1], [0, 0], [1, 1]]
        .into_iter()
        .find(|&[i, j]| a.labels[i] != UNSHARED && a.labels[i] == b.labels[j])
}

/// Whether a strip wider than `margin`, along an axis or a chord, lies between two curves.
fn are_apart(a: &Net, b: &Net, margin: f64) -> bool {
    let separates = |direction: Vector| {
        let [own, other] = [a, b].map(|net| net.extent(a.points[0], direction));
        (other[0] - own[1]).max(own[0] - other[1]) > margin * INFLATE
    };
    separates(a.chord().unit().turned())
        || separates(b.chord().unit().turned())
        || !a.bounds().grown(margin).meets(&b.bounds())
}

/// Whether a ring wider than `margin` lies between two curves. For arcs about one centre that needs no
/// halving, however near they are, and for other curves far less than a strip does.
fn are_on_two_rings(nets: [&Net; 2], margin: f64) -> bool {
    let is_curved = !nets[0].is_line() && !nets[1].is_line();
    is_curved.then(|| nets[0].centre()).flatten().is_some_and(|centre| {
        let [own, other] = nets.map(|net| net.radial_extent(centre));
        (other[0] - own[1]).max(own[0] - other[1]) > margin * INFLATE
    })
}

/// Whether exact nets are lines, of which one lies strictly on one side of the other.
fn lines_miss(a: &Net, b: &Net) -> bool {
    let is_beside = |line: &Net, other: &Net| {
        let sides = other.ends().map(|end| orientation(line.points[0], line.points[1], end));
        sides[0] == sides[1] && sides[0].is_ne()
    };
    a.is_line() && b.is_line() && (is_beside(a, b) || is_beside(b, a))
}

/// Whether the tangent at the shared end has two exact nets weakly on its two sides, and one of them meets
/// it nowhere else. A curve with one control point off the line meets it only at its own ends.
fn only_touch(nets: [&Net; 2], ends: [usize; 2]) -> bool {
    let apex = nets[0].ends()[ends[0]];
    let holds = |ahead: Vector| {
        let sides = |i: usize| nets[i].beyond(ends[i]).map(move |point| orientation(apex, ahead, point));
        (0..2).any(|i| {
            let Some(side) = sides(i).last().filter(|side| side.is_ne()) else { return false };
            sides(i).all(|own| own != side.reverse()) && sides(1 - i).all(|other| other != side)
        })
    };
    (0..2).any(|i| nets[i].beyond(ends[i]).next().is_some_and(holds))
}
