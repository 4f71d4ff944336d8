//! A range of parameters on one sheet, cut into subarcs on which every coordinate is monotone.

use std::cmp::Ordering;
use std::sync::Arc;

use super::{CriticalKind, RadicalMap};
use crate::algebra::{BASE_PRECISION, Extended, Monotone, Real, Surd};
use crate::arith::{Ball, Interval};
use crate::context::{Cached, Work};
use crate::error::Result;

/// An end of one arc that is, exactly, an end of another; 0 is the start and 1 the end.
pub(crate) type Joint = [usize; 2];

/// More would cost as much as the exact parameter.
const HALVINGS: usize = 12;

/// An end of an arc, or a parameter inside it that is not regular.
pub(crate) struct CriticalPoint {
    pub at: Extended,
    pub kind: CriticalKind,
    /// Absent at a pole.
    pub point: Option<Vec<Real>>,
}

pub(crate) struct MonotoneParts {
    pub critical_points: Vec<CriticalPoint>,
    /// How each coordinate changes from each critical point to the next.
    pub signs: Vec<Vec<Ordering>>,
}

/// A range of positive length, inside which p > 0.
pub(crate) struct SheetArc {
    pub map: Arc<RadicalMap>,
    pub sheet: usize,
    pub range: [Extended; 2],
    monotone_parts: Cached<MonotoneParts>,
}

impl SheetArc {
    pub fn new(map: &Arc<RadicalMap>, sheet: usize, range: [Extended; 2]) -> Self {
        Self { map: Arc::clone(map), sheet, range, monotone_parts: Cached::default() }
    }

    pub fn coordinates(&self) -> &[Surd] {
        &self.map.sheets[self.sheet]
    }

    /// The point, or `None` at a pole.
    pub fn point(&self, at: &Extended, work: &Work) -> Result<Option<Vec<Real>>> {
        for critical in
            self.monotone_parts.known().iter().flat_map(|monotone_parts| &monotone_parts.critical_points)
        {
            if critical.at.is_same_object(at) {
                return Ok(critical.point.clone());
            }
        }
        self.map.point(self.sheet, at, work)
    }

    pub fn monotone_parts(&self, work: &Work) -> Result<&MonotoneParts> {
        self.monotone_parts.get(|| {
            let (map, sheet) = (&self.map, self.sheet);
            let end = |side: usize| match self.range[side].finite() {
                Some(_) => Ok((self.range[side].clone(), CriticalKind::Regular)),
                None => Ok((self.range[side].clone(), map.kind_at_infinity(sheet, side == 1, work)?)),
            };
            let (mut places, mut last) = (vec![end(0)?], end(1)?);
            for special in
                map.specials(work)?.iter().filter(|special| special.kinds[sheet] != CriticalKind::Regular)
            {
                let (at, kind) = (Extended::from(special.t.clone()), special.kinds[sheet]);
                match at.order(&self.range[0], work)? {
                    Ordering::Less => {}
                    Ordering::Equal => places[0].1 = kind,
                    Ordering::Greater => match at.order(&self.range[1], work)? {
                        Ordering::Less => places.push((at, kind)),
                        Ordering::Equal => last.1 = kind,
                        Ordering::Greater => break,
                    },
                }
            }
            places.push(last);
            let critical = |(at, kind)| {
                let point = if kind == CriticalKind::Pole { None } else { map.point(sheet, &at, work)? };
                Ok(CriticalPoint { at, kind, point })
            };
            let critical_points = places.into_iter().map(critical).collect::<Result<Vec<_>>>()?;
            let signs = critical_points.windows(2).map(|ends| self.signs_between(&ends[0], &ends[1], work));
            Ok(MonotoneParts { signs: signs.collect::<Result<_>>()?, critical_points })
        })
    }

    fn signs_between(&self, from: &CriticalPoint, to: &CriticalPoint, work: &Work) -> Result<Vec<Ordering>> {
        if let Some((from, to)) = from.point.as_ref().zip(to.point.as_ref()) {
            let sign = |(axis, function): (usize, &Surd)| match function.is_constant() {
                true => Some(Ordering::Equal),
                false => to[axis].enclosure().compare(from[axis].enclosure()),
            };
            if let Some(signs) = self.coordinates().iter().enumerate().map(sign).collect() {
                return Ok(signs);
            }
        }
        let mut inner = from.at.rational_below(&to.at, work)?;
        while self.coordinates().iter().any(|function| function.d.sign_at(&inner).is_eq()) {
            inner = from.at.rational_below(&inner.into(), work)?;
        }
        work.escalate(BASE_PRECISION, "the direction of an arc", |precision| {
            let at = Ball::from_rational(&inner, precision);
            Ok(self
                .map
                .enclose_derivatives(self.sheet, &at, precision, work)?
                .iter()
                .map(Ball::sign)
                .collect())
        })
    }

    /// The parameter, if it belongs to the arc. At an end it comes back as that end.
    pub fn admit(&self, t: &Real, work: &Work) -> Result<Option<Extended>> {
        let at = Extended::from(t.clone());
        for (end, outside) in self.range.iter().zip([Ordering::Less, Ordering::Greater]) {
            match at.order(end, work)? {
                Ordering::Equal => return Ok(Some(end.clone())),
                order if order == outside => return Ok(None),
                _ => {}
            }
        }
        Ok(Some(at))
    }

    /// Whether it may hold the parameter, by doubles alone.
    pub(crate) fn may_hold(&self, t: &Real) -> bool {
        t.enclosure().meets(self.range[0].enclosure().hull(self.range[1].enclosure()))
    }

    /// The values of one coordinate.
    pub fn extent(&self, axis: usize, work: &Work) -> Result<Interval> {
        let monotone_parts = self.monotone_parts(work)?;
        let sides = (0..monotone_parts.signs.len()).map(|subarc| monotone_parts.extent(subarc, axis));
        Ok(sides.reduce(Interval::hull).unwrap_or(Interval::ENTIRE))
    }

    /// The parameter strictly inside a subarc at which a coordinate that moves has a value.
    fn invert(&self, subarc: usize, axis: usize, value: &Real, work: &Work) -> Result<Option<Real>> {
        let (monotone_parts, function) = (self.monotone_parts(work)?, &self.coordinates()[axis]);
        let rising = monotone_parts.signs[subarc][axis].is_gt();
        let end = |side: usize| {
            let critical = &monotone_parts.critical_points[subarc + side];
            let limit = match &critical.point {
                Some(point) => Some(point[axis].clone()),
                None => function.value(&critical.at, work)?,
            };
            Ok(limit.map_or(Extended::infinity(rising == (side == 1)), Extended::from))
        };
        let (image, target) = ([end(usize::from(!rising))?, end(usize::from(rising))?], value.clone().into());
        if image[0].order(&target, work)?.is_ge() || image[1].order(&target, work)?.is_le() {
            return Ok(None);
        }
        let domain = [0, 1].map(|side| monotone_parts.critical_points[subarc + side].at.clone());
        Monotone { domain, image, rising }.invert(function, value, work).map(Some)
    }

    /// The parameters, other than critical points, at which a coordinate has a value.
    pub fn level(&self, axis: usize, value: &Real, work: &Work) -> Result<Vec<Real>> {
        let monotone_parts = self.monotone_parts(work)?;
        let may_reach = |&subarc: &usize| {
            monotone_parts.signs[subarc][axis].is_ne()
                && monotone_parts.extent(subarc, axis).meets(value.enclosure())
        };
        let found = (0..monotone_parts.signs.len())
            .filter(may_reach)
            .map(|subarc| self.invert(subarc, axis, value, work));
        found.filter_map(Result::transpose).collect()
    }

    /// True only if a subarc misses a point: some parameter is too early for one coordinate, and too
    /// late for another.
    fn passes_by(&self, subarc: usize, point: &[Real], work: &Work) -> Result<bool> {
        let monotone_parts = self.monotone_parts(work)?;
        let [from, to] = [0, 1].map(|side| monotone_parts.critical_points[subarc + side].at.enclosure());
        let (mut lo, mut hi) = (from.hi, to.lo);
        for _ in 0..HALVINGS {
            // By angles, since the ends may be infinite.
            let middle = lo.atan().midpoint(hi.atan()).tan();
            if !(lo < middle && middle < hi) {
                break;
            }
            let (mut is_early, mut is_late) = (false, false);
            for ((function, x), sign) in
                self.coordinates().iter().zip(point).zip(&monotone_parts.signs[subarc])
            {
                if sign.is_ne() {
                    let order =
                        function.enclose(&middle.into(), 53, work)?.to_interval().compare(x.enclosure());
                    is_early |= order == Some(sign.reverse());
                    is_late |= order == Some(*sign);
                }
            }
            if is_early == is_late {
                return Ok(is_early);
            }
            *(if is_early { &mut lo } else { &mut hi }) = middle;
        }
        Ok(false)
    }

    /// The parameters of a point.
    pub fn preimages(&self, point: &[Real], work: &Work) -> Result<Vec<Extended>> {
        let (monotone_parts, mut found) = (self.monotone_parts(work)?, Vec::new());
        let mut is_critical = Vec::new();
        for critical in &monotone_parts.critical_points {
            let is_here = critical.point.as_ref().map_or(Ok(false), |own| same_point(own, point, work))?;
            found.extend(is_here.then(|| critical.at.clone()));
            is_critical.push(is_here);
        }
        let effort = |&axis: &usize| (!point[axis].is_known_rational(), self.coordinates()[axis].degree());
        let Some(axis) = self.map.moving().min_by_key(effort) else { return Ok(found) };
        'subarcs: for subarc in 0..monotone_parts.signs.len() {
            let misses =
                |(axis, x): (usize, &Real)| !monotone_parts.extent(subarc, axis).meets(x.enclosure());
            if is_critical[subarc] || is_critical[subarc + 1] || point.iter().enumerate().any(misses) {
                continue;
            }
            if work.uses_filters() && self.passes_by(subarc, point, work)? {
                continue;
            }
            let Some(t) = self.invert(subarc, axis, &point[axis], work)? else { continue };
            let at = Extended::from(t);
            for other in (0..point.len()).filter(|&other| other != axis) {
                let x = self.map.coordinate(self.sheet, other, &at, work)?;
                if x.map_or(Ok(true), |x| x.order(&point[other], work).map(Ordering::is_ne))? {
                    continue 'subarcs;
                }
            }
            found.push(at);
        }
        Ok(found)
    }

    /// The next critical point from a parameter in one direction, and how each coordinate changes on the way.
    pub fn way_out(
        &self,
        from: &Extended,
        is_forward: bool,
        work: &Work,
    ) -> Result<(&Extended, Vec<Ordering>)> {
        let monotone_parts = self.monotone_parts(work)?;
        let mut subarc = 0;
        while subarc + 1 < monotone_parts.signs.len() {
            match monotone_parts.critical_points[subarc + 1].at.order(from, work)? {
                Ordering::Greater => break,
                Ordering::Equal if !is_forward => break,
                _ => subarc += 1,
            }
        }
        let signs =
            monotone_parts.signs[subarc].iter().map(|&sign| if is_forward { sign } else { sign.reverse() });
        Ok((&monotone_parts.critical_points[subarc + usize::from(is_forward)].at, signs.collect()))
    }
}

impl MonotoneParts {
    /// The values of one coordinate on a subarc.
    pub(crate) fn extent(&self, subarc: usize, axis: usize) -> Interval {
        let end = |side: usize| match (&self.critical_points[subarc + side].point, self.signs[subarc][axis]) {
            (Some(point), _) => point[axis].enclosure(),
            (None, Ordering::Equal) => Interval::ENTIRE,
            (None, sign) => Extended::infinity(sign.is_gt() == (side == 1)).enclosure(),
        };
        end(0).hull(end(1))
    }
}

pub(crate) fn same_point(a: &[Real], b: &[Real], work: &Work) -> Result<bool> {
    if a.iter().zip(b).any(|(a, b)| !a.enclosure().meets(b.enclosure())) {
        return Ok(false);
    }
    for (a, b) in a.iter().zip(b) {
        if a.order(b, work)?.is_ne() {
            return Ok(false);
        }
    }
    Ok(true)
}

impl std::fmt::Debug for SheetArc {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:?} on sheet {} of {:?}", self.range, self.sheet, self.map)
    }
}
