//! Parts of a monotone subarc, each with its end points and a cone around its tangents.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::rc::Rc;

use crate::arith::{Ball, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::radical::SheetArc;
use crate::radical::sheet_arc::CriticalPoint;

/// Where a cell is cut. A round share would hit the crossings of symmetric curves.
const SHARE: f64 = 0.493_164_062_5;

/// The filter sees this many coordinates.
const AXES: usize = 3;

pub(crate) struct MonotoneArc<'a> {
    pub arc: &'a SheetArc,
    pub signs: &'a [Ordering],
    critical_points: &'a [CriticalPoint],
    /// Polynomials along the tangent, with their derivatives.
    direction: Option<Vec<[Poly; 2]>>,
}

impl<'a> MonotoneArc<'a> {
    pub fn new(arc: &'a SheetArc, index: usize, work: &Work) -> Result<Self> {
        let monotone_parts = arc.monotone_parts(work)?;
        let with_slopes =
            |polys: &[Poly]| polys.iter().take(AXES).map(|h| [h.clone(), h.derivative()]).collect();
        let direction = arc.map.direction(work)?.map(with_slopes);
        Ok(Self {
            arc,
            signs: &monotone_parts.signs[index],
            critical_points: &monotone_parts.critical_points[index..index + 2],
            direction,
        })
    }

    /// True only if the two have the same tangent line in the plane, at the given ends.
    pub fn shares_tangent(&self, other: &Self, sides: [usize; 2]) -> bool {
        let direction = |subarc: &Self, side: usize| {
            let (t, direction) =
                (subarc.critical_points[side].at.finite()?.as_rational()?, subarc.direction.as_ref()?);
            let degree = direction[0][0].degree().max(direction[1][0].degree());
            Some([0, 1].map(|axis| direction[axis][0].homogeneous_value(&t, degree)))
        };
        direction(self, sides[0])
            .zip(direction(other, sides[1]))
            .is_some_and(|(a, b)| &a[0] * &b[1] == &a[1] * &b[0])
    }
}

pub(super) struct ArcCell<'a> {
    pub subarc: &'a MonotoneArc<'a>,
    pub precision: i64,
    pub depth: u32,
    /// Whether each end is that of the subarc.
    pub reaches_end: [bool; 2],
    pub ends: [Ball; 2],
    points: [Vec<Ball>; 2],
    /// A box around vectors along all tangents, which all point the same way along the curve.
    cone: Vec<Ball>,
    halves: OnceCell<[Rc<ArcCell<'a>>; 2]>,
}

impl<'a> ArcCell<'a> {
    /// `None` for a subarc with an infinite parameter or point.
    pub fn whole(subarc: &'a MonotoneArc<'a>, precision: i64, work: &Work) -> Result<Option<Rc<Self>>> {
        let end = |critical: &CriticalPoint| {
            let Some((t, point)) = critical.at.finite().zip(critical.point.as_ref()) else { return Ok(None) };
            let point = point.iter().take(AXES).map(|x| x.enclose(precision, work)).collect::<Result<_>>()?;
            Ok(Some((t.enclose(precision, work)?, point)))
        };
        let Some((from, to)) = end(&subarc.critical_points[0])?.zip(end(&subarc.critical_points[1])?) else {
            return Ok(None);
        };
        Self::new(subarc, [from, to], (precision, 0, [true; 2]), work).map(Some)
    }

    fn new(
        subarc: &'a MonotoneArc<'a>,
        [from, to]: [(Ball, Vec<Ball>); 2],
        (precision, depth, reaches_end): (i64, u32, [bool; 2]),
        work: &Work,
    ) -> Result<Rc<Self>> {
        let span = from.0.union(&to.0, precision);
        let cone = match &subarc.direction {
            Some(direction) => {
                let centre = span.midpoint();
                let about_centre = |[poly, slope]: &[Poly; 2]| {
                    let change =
                        work.evaluate(slope, &span, precision)?.mul(&span.sub(&centre, precision), precision);
                    Ok(work.evaluate(poly, &centre, precision)?.add(&change, precision))
                };
                direction.iter().map(about_centre).collect::<Result<_>>()?
            }
            None => {
                let mut derivatives =
                    subarc.arc.map.enclose_derivatives(subarc.arc.sheet, &span, precision, work)?;
                derivatives.truncate(AXES);
                derivatives
            }
        };
        let (ends, points) = ([from.0, to.0], [from.1, to.1]);
        Ok(Rc::new(Self {
            subarc,
            precision,
            depth,
            reaches_end,
            ends,
            points,
            cone,
            halves: OnceCell::new(),
        }))
    }

    /// `None` if the precision leaves no room between the ends.
    pub fn halves(&self, work: &Work) -> Result<Option<[Rc<Self>; 2]>> {
        if let Some(halves) = self.halves.get() {
            return Ok(Some(halves.clone()));
        }
        let (precision, [from, to]) = (self.precision, &self.ends);
        let cut = to.sub(from, precision).mul(&SHARE.into(), precision).add(from, precision).midpoint();
        if !self.holds(&cut) {
            return Ok(None);
        }
        let coordinates = self.subarc.arc.coordinates().iter().take(AXES);
        let point = coordinates
            .map(|function| function.enclose(&cut, precision, work))
            .collect::<Result<Vec<_>>>()?;
        let half = |side: usize| {
            let mut ends = [0, 1].map(|_| (cut.clone(), point.clone()));
            ends[side] = (self.ends[side].clone(), self.points[side].clone());
            let reaches_end = [0, 1].map(|end| end == side && self.reaches_end[end]);
            Self::new(self.subarc, ends, (precision, self.depth + 1, reaches_end), work)
        };
        let halves = [half(0)?, half(1)?];
        Ok(Some(self.halves.get_or_init(|| halves).clone()))
    }

    /// Whether all of a ball lies strictly between the ends.
    pub fn holds(&self, t: &Ball) -> bool {
        self.ends[0].compare(t) == Some(Ordering::Less) && t.compare(&self.ends[1]) == Some(Ordering::Less)
    }

    fn chord(&self, axis: usize) -> Ball {
        self.points[1][axis].sub(&self.points[0][axis], self.precision)
    }

    /// About the binary logarithm of its length.
    pub fn size(&self) -> i64 {
        (0..self.cone.len()).map(|axis| self.chord(axis).magnitude()).max().unwrap_or(0)
    }

    fn planes(&self) -> impl Iterator<Item = [usize; 2]> + use<> {
        [[0, 1], [0, 2], [1, 2]].into_iter().take(if self.cone.len() == 2 { 1 } else { 3 })
    }

    /// In the plane of two axes, the cross product of two vectors.
    fn cross(&self, a: &[Ball], b: &[Ball], [i, j]: [usize; 2]) -> Ball {
        a[i].mul(&b[j], self.precision).sub(&a[j].mul(&b[i], self.precision), self.precision)
    }

    /// True only if the cells share at most one point, because no chords are parallel.
    pub fn is_transversal_to(&self, other: &Self) -> bool {
        self.planes().any(|plane| !self.cross(&self.cone, &other.cone, plane).contains_zero())
    }

    /// True only if the cells share no point.
    pub fn misses(&self, other: &Self) -> bool {
        let is_below = |low: &Self, high: &Self, axis: usize| {
            let [top, bottom] =
                [low.subarc.signs[axis].is_gt(), high.subarc.signs[axis].is_lt()].map(usize::from);
            low.points[top][axis].compare(&high.points[bottom][axis]) == Some(Ordering::Less)
        };
        if (0..self.cone.len()).any(|axis| is_below(self, other, axis) || is_below(other, self, axis)) {
            return true;
        }
        [self, other].into_iter().any(|cell| {
            let along: Vec<Ball> = (0..self.cone.len()).map(|axis| cell.chord(axis).midpoint()).collect();
            self.planes().any(|plane| {
                self.heights(&along, plane)
                    .compare(&other.heights(&along, plane))
                    .is_some_and(Ordering::is_ne)
            })
        })
    }

    /// The cross products of a vector with all points of the cell.
    fn heights(&self, along: &[Ball], plane: [usize; 2]) -> Ball {
        let precision = self.precision;
        let [from, to] = self.points.each_ref().map(|point| self.cross(along, point, plane));
        let (at_ends, climb) = (from.union(&to, precision), self.cross(along, &self.cone, plane));
        if climb.sign().is_some() {
            return at_ends;
        }
        // No point is farther than half the chord from an end, along an axis.
        let bulge =
            |axis: usize| climb.div(&self.cone[axis], precision).mul(&self.chord(axis).scaled(-1), precision);
        let [first, second] = plane.map(bulge);
        let least = if first.radius_magnitude() <= second.radius_magnitude() { first } else { second };
        at_ends.add(&least.union(&least.neg(), precision), precision)
    }

    /// For plane cells that leave a common end in one direction: true only if they never meet
    /// again, because as graphs over an axis their second derivatives differ throughout.
    pub fn bends_apart_from(&self, other: &Self, work: &Work) -> Result<bool> {
        let is_graph = |&axis: &usize| !self.cone[axis].contains_zero() && !other.cone[axis].contains_zero();
        let Some(axis) = (0..2).find(is_graph).filter(|_| self.subarc.signs.len() == 2) else {
            return Ok(false);
        };
        let Some((a, b)) = self.turning(axis, work)?.zip(other.turning(axis, work)?) else {
            return Ok(false);
        };
        // At a cusp the second derivatives are infinite, but their signs are known.
        let sign = |cell: &Self, turning: &Ball| {
            turning.sign().map(|sign| if cell.subarc.signs[axis].is_gt() { sign } else { sign.reverse() })
        };
        if sign(self, &a).zip(sign(other, &b)).is_some_and(|(a, b)| a != b) {
            return Ok(true);
        }
        let bend = |cell: &Self, turning: Ball| {
            let span = cell.ends[0].union(&cell.ends[1], self.precision);
            let speed =
                cell.subarc.arc.coordinates()[axis].enclose_derivative(&span, self.precision, work)?;
            Ok(turning.div(&speed, self.precision))
        };
        Ok(bend(self, a)?.compare(&bend(other, b)?).is_some_and(Ordering::is_ne))
    }

    /// How the slope over an axis changes with the parameter.
    fn turning(&self, axis: usize, work: &Work) -> Result<Option<Ball>> {
        let Some(direction) = &self.subarc.direction else { return Ok(None) };
        let (precision, span) = (self.precision, self.ends[0].union(&self.ends[1], self.precision));
        let slopes = direction.iter().map(|[_, slope]| work.evaluate(slope, &span, precision));
        let turning = self.cross(&self.cone, &slopes.collect::<Result<Vec<_>>>()?, [axis, 1 - axis]);
        Ok(Some(turning.div(&self.cone[axis], precision).div(&self.cone[axis], precision)))
    }
}
