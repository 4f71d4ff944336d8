//! Subdivision of one chart, until each square is empty or has one regular solution.

use std::sync::Arc;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};

use super::chart::{PairChart, TaylorForm, Unknowns};
use super::cusps::InjectiveDisc;
use super::located::Located;
use crate::arith::flint::horner::INFLATE_HORNER;
use crate::arith::{Interval, Verdict};
use crate::context::Work;
use crate::error::Result;

/// Parameters of a larger size belong to the inverted charts. A solution on this border or on that
/// of a square ends the search, so both avoid the simple numbers where special curves have theirs.
const BORDER: f64 = 1.003_141;

/// Down to this size, the centres and the sides of squares are exact.
const SMALLEST_HALF: f64 = 1e-11;

#[derive(Clone, Copy)]
pub(super) struct Square {
    centre: [f64; 2],
    half: f64,
}

impl Square {
    /// Holds all of a chart.
    pub fn whole(unknowns: Unknowns) -> Self {
        let (offset, half) = (1001.0 / 65536.0, 1.125);
        Self { centre: [offset, if unknowns == Unknowns::Real { offset } else { half }], half }
    }

    pub fn quarters(self) -> [Self; 4] {
        let ([x, y], half) = (self.centre, self.half / 2.0);
        [[-half, -half], [half, -half], [-half, half], [half, half]]
            .map(|[dx, dy]| Self { centre: [x + dx, y + dy], half })
    }

    fn sides(self) -> [Interval; 2] {
        self.centre.map(|x| Interval::new(x - self.half, x + self.half))
    }
}

pub(super) struct PairSearch<'a> {
    pub chart: &'a Arc<PairChart>,
    pub unknowns: Unknowns,
    pub discs: &'a [InjectiveDisc],
    /// Whether a solution of the first two equations solves the others too, unless it is at poles.
    pub is_plane: bool,
    /// Squares that all searches together may still visit; negative once any has given up.
    pub budget: &'a AtomicIsize,
}

impl PairSearch<'_> {
    /// The solutions in a square. They are complete unless the budget is negative afterwards.
    pub fn run(&self, square: Square, work: &Work) -> Result<Vec<Located>> {
        let (mut pending, mut found) = (vec![square], Vec::new());
        while let Some(square) = pending.pop().filter(|_| self.budget.fetch_sub(1, Relaxed) > 0) {
            work.check()?;
            match self.decide(square) {
                Verdict::Empty => {}
                Verdict::Solution(solution) => found.push(*solution),
                Verdict::Open if square.half > SMALLEST_HALF => pending.extend(square.quarters()),
                Verdict::Open | Verdict::Borderline => self.budget.store(-1, Relaxed),
            }
        }
        Ok(found)
    }

    /// The sizes of the chart's two parameters.
    fn sizes(&self, [a, b]: [Interval; 2]) -> [Interval; 2] {
        // A length is off by two roundings, and 1e-15 is nine. Squares that underflow lose less than 1e-150.
        let range =
            |lo: f64, hi: f64| Interval::new(lo * (1.0 - 1e-15) - 1e-150, hi * (1.0 + 1e-15) + 1e-150);
        let length = |x: f64, y: f64| (x * x + y * y).sqrt();
        match self.unknowns {
            Unknowns::Real => [a, b].map(|x| range(x.mignitude(), x.magnitude())),
            Unknowns::Conjugate => {
                [range(length(a.mignitude(), b.mignitude()), length(a.magnitude(), b.magnitude())); 2]
            }
        }
    }

    /// Whether this chart is the one for all of a box, or for none of it.
    fn owns(&self, sides: [Interval; 2]) -> Option<bool> {
        let sizes = self.sizes(sides);
        let inside = |side: usize| {
            let border = Interval::point(BORDER);
            let border = if self.chart.inverted[side] { Interval::point(1.0) / border } else { border };
            sizes[side].compare(border).map(|order| order.is_lt())
        };
        match (inside(0), inside(1)) {
            (Some(false), _) | (_, Some(false)) => Some(false),
            (first, second) => first.and(second),
        }
    }

    fn is_at_a_cusp(&self, [a, b]: [Interval; 2]) -> bool {
        let (inverted, zero) = (self.chart.inverted, Interval::point(0.0));
        let real =
            |x: Interval, side: usize| [if inverted[side] { Interval::point(1.0) / x } else { x }, zero];
        let parameters = match self.unknowns {
            Unknowns::Real => [real(a, 0), real(b, 1)],
            Unknowns::Conjugate if inverted[0] => [[a, b].map(|part| part / (a * a + b * b)); 2],
            Unknowns::Conjugate => [[a, b]; 2],
        };
        self.discs.iter().any(|disc| parameters.iter().all(|&parameter| disc.holds(parameter)))
    }

    /// Whether a square holds no solutions but s = t, or mirror images of those in another square.
    fn is_trivial(&self, square: Square) -> bool {
        let ([x, y], half, [a, b]) = (square.centre, square.half, square.sides());
        if self.sizes([a, b]).iter().all(|size| size.hi < self.chart.injective_radius)
            || (!self.discs.is_empty() && self.is_at_a_cusp([a, b]))
        {
            return true;
        }
        if self.unknowns == Unknowns::Conjugate {
            return y < 4.0 * half
                && self.chart.is_injective(x, (half * half + b.hi * b.hi).sqrt() * INFLATE_HORNER);
        }
        let is_mixed = self.chart.inverted[0] != self.chart.inverted[1];
        let both = a.hull(if is_mixed { Interval::point(1.0) / b } else { b });
        let centre = both.midpoint();
        (!is_mixed && x > y)
            || (both.hi - both.lo < 7.0 * half && self.chart.is_injective(centre, both.radius_about(centre)))
    }

    fn excludes(&self, equations: std::ops::Range<usize>, at: [f64; 2], half: f64) -> bool {
        let mut forms = equations.filter_map(|index| self.chart.form(index, self.unknowns, at, half));
        forms.any(|form| form.keeps_sign(half))
    }

    fn decide(&self, square: Square) -> Verdict<Box<Located>> {
        if self.owns(square.sides()) == Some(false) || self.is_trivial(square) {
            return Verdict::Empty;
        }
        let Square { centre, half } = square;
        let form = |index| self.chart.form(index, self.unknowns, centre, half);
        let Some(f) = form(0) else { return Verdict::Open };
        if f.keeps_sign(half) {
            return Verdict::Empty;
        }
        let Some(g) = form(1) else { return Verdict::Open };
        if [g, f.without(&g, 0), f.without(&g, 1)].iter().any(|form| form.keeps_sign(half))
            || self.excludes(2..self.chart.equation_count(), centre, half)
        {
            return Verdict::Empty;
        }
        self.newton(square, [f, g]).unwrap_or(Verdict::Open)
    }

    /// The interval Newton test on the first two equations.
    fn newton(&self, square: Square, mut forms: [TaylorForm; 2]) -> Option<Verdict<Box<Located>>> {
        let [[a, b], [c, d]] = forms.map(|form| form.slopes());
        let determinant = a * d - b * c;
        (determinant.is_finite() && determinant.mignitude() > determinant.magnitude() / 16.0).then_some(())?;
        let correction = [[-d, b], [c, -a]].map(|row| row.map(|entry| entry / determinant));

        let (region, mut at) = (square.sides(), square.centre);
        for _ in 0..8 {
            let [f, g] = &forms;
            let next = [0, 1].map(|i| {
                let alone = f.without(g, 1 - i);
                let step = alone.value / alone.gradient[i];
                if step.is_finite() { (at[i] - step).clamp(region[i].lo, region[i].hi) } else { at[i] }
            });
            let moved = (next[0] - at[0]).abs().max((next[1] - at[1]).abs());
            at = next;
            let form = |index| self.chart.form(index, self.unknowns, at, 0.0);
            forms = [form(0)?, form(1)?];
            if moved < 1e-8 * square.half {
                break;
            }
        }

        let residual = forms.map(|form| Interval::around(form.value, form.bend));
        let step = |i: usize| correction[i][0] * residual[0] + correction[i][1] * residual[1];
        let enclosure = [0, 1].map(|i| Interval::point(at[i]) + step(i));
        if (0..2).any(|i| !enclosure[i].meets(region[i])) {
            return Some(Verdict::Empty);
        }
        residual.iter().all(|value| value.contains(0.0)).then_some(())?;
        let radius = enclosure[0].radius_about(at[0]).max(enclosure[1].radius_about(at[1]));
        if self.owns(enclosure) == Some(false) || self.excludes(2..self.chart.equation_count(), at, radius) {
            return Some(Verdict::Empty);
        }
        let sizes = self.sizes(enclosure);
        let is_certain = self.is_plane
            && self.owns(enclosure).is_some()
            && (0..2).all(|i| enclosure[i].is_strictly_inside(region[i]))
            && (0..2).all(|i| !self.chart.inverted[i] || sizes[i].lo > 0.0);
        let (chart, unknowns) = (Arc::clone(self.chart), self.unknowns);
        let solution = Located { chart, unknowns, guess: at, enclosure, region, correction };
        Some(if is_certain { Verdict::Solution(Box::new(solution)) } else { Verdict::Borderline })
    }
}
