//! A range of parameters on one sheet, cut into stretches on which every coordinate is monotone.

use std::cmp::Ordering;
use std::sync::Arc;

use super::{Model, Nature};
use crate::algebra::{BASE_PRECISION, Extended, Monotone, Real, Surd};
use crate::arith::{Ball, Interval};
use crate::context::{Cached, Work};
use crate::error::Result;

/// More would cost as much as the exact parameter.
const HALVINGS: usize = 12;

/// An end of an arc, or a parameter inside it that is not regular.
pub(crate) struct Corner {
    pub at: Extended,
    pub nature: Nature,
    /// Absent at a pole.
    pub point: Option<Vec<Real>>,
}

pub(crate) struct Outline {
    pub corners: Vec<Corner>,
    /// How each coordinate changes from each corner to the next.
    pub signs: Vec<Vec<Ordering>>,
}

/// A range of positive length, inside which p > 0.
pub(crate) struct SheetArc {
    pub model: Arc<Model>,
    pub sheet: usize,
    pub range: [Extended; 2],
    outline: Cached<Outline>,
}

impl SheetArc {
    pub fn new(model: &Arc<Model>, sheet: usize, range: [Extended; 2]) -> Self {
        Self { model: Arc::clone(model), sheet, range, outline: Cached::default() }
    }

    pub fn coordinates(&self) -> &[Surd] {
        &self.model.sheets[self.sheet]
    }

    /// The point, or `None` at a pole.
    pub fn point(&self, at: &Extended, work: &Work) -> Result<Option<Vec<Real>>> {
        for corner in self.outline.known().iter().flat_map(|outline| &outline.corners) {
            if corner.at.is_same_object(at) {
                return Ok(corner.point.clone());
            }
        }
        self.model.point(self.sheet, at, work)
    }

    pub fn outline(&self, work: &Work) -> Result<&Outline> {
        self.outline.get(|| {
            let (model, sheet) = (&self.model, self.sheet);
            let end = |side: usize| match self.range[side].finite() {
                Some(_) => Ok((self.range[side].clone(), Nature::Regular)),
                None => Ok((self.range[side].clone(), model.nature_at_infinity(sheet, side == 1, work)?)),
            };
            let (mut places, mut last) = (vec![end(0)?], end(1)?);
            for special in
                model.specials(work)?.iter().filter(|special| special.natures[sheet] != Nature::Regular)
            {
                let (at, nature) = (Extended::from(special.t.clone()), special.natures[sheet]);
                match at.order(&self.range[0], work)? {
                    Ordering::Less => {}
                    Ordering::Equal => places[0].1 = nature,
                    Ordering::Greater => match at.order(&self.range[1], work)? {
                        Ordering::Less => places.push((at, nature)),
                        Ordering::Equal => last.1 = nature,
                        Ordering::Greater => break,
                    },
                }
            }
            places.push(last);
            let corner = |(at, nature)| {
                let point = if nature == Nature::Pole { None } else { model.point(sheet, &at, work)? };
                Ok(Corner { at, nature, point })
            };
            let corners = places.into_iter().map(corner).collect::<Result<Vec<_>>>()?;
            let signs = corners.windows(2).map(|ends| self.signs_between(&ends[0], &ends[1], work));
            Ok(Outline { signs: signs.collect::<Result<_>>()?, corners })
        })
    }

    fn signs_between(&self, from: &Corner, to: &Corner, work: &Work) -> Result<Vec<Ordering>> {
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
            Ok(self.model.enclose_rates(self.sheet, &at, precision, work)?.iter().map(Ball::sign).collect())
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
        let outline = self.outline(work)?;
        let sides = (0..outline.signs.len()).map(|stretch| outline.extent(stretch, axis));
        Ok(sides.reduce(Interval::hull).unwrap_or(Interval::ENTIRE))
    }

    /// The parameter strictly inside a stretch at which a coordinate that moves has a value.
    fn invert(&self, stretch: usize, axis: usize, value: &Real, work: &Work) -> Result<Option<Real>> {
        let (outline, function) = (self.outline(work)?, &self.coordinates()[axis]);
        let rising = outline.signs[stretch][axis].is_gt();
        let end = |side: usize| {
            let corner = &outline.corners[stretch + side];
            let limit = match &corner.point {
                Some(point) => Some(point[axis].clone()),
                None => function.value(&corner.at, work)?,
            };
            Ok(limit.map_or(Extended::infinity(rising == (side == 1)), Extended::from))
        };
        let (image, target) = ([end(usize::from(!rising))?, end(usize::from(rising))?], value.clone().into());
        if image[0].order(&target, work)?.is_ge() || image[1].order(&target, work)?.is_le() {
            return Ok(None);
        }
        let domain = [0, 1].map(|side| outline.corners[stretch + side].at.clone());
        Monotone { domain, image, rising }.invert(function, value, work).map(Some)
    }

    /// The parameters, other than corners, at which a coordinate has a value.
    pub fn level(&self, axis: usize, value: &Real, work: &Work) -> Result<Vec<Real>> {
        let outline = self.outline(work)?;
        let may_reach = |&stretch: &usize| {
            outline.signs[stretch][axis].is_ne() && outline.extent(stretch, axis).meets(value.enclosure())
        };
        let found =
            (0..outline.signs.len()).filter(may_reach).map(|stretch| self.invert(stretch, axis, value, work));
        found.filter_map(Result::transpose).collect()
    }

    /// True only if a stretch misses a point: some parameter is too early for one coordinate, and too
    /// late for another.
    fn passes_by(&self, stretch: usize, point: &[Real], work: &Work) -> Result<bool> {
        let outline = self.outline(work)?;
        let [from, to] = [0, 1].map(|side| outline.corners[stretch + side].at.enclosure());
        let (mut lo, mut hi) = (from.hi, to.lo);
        for _ in 0..HALVINGS {
            // By angles, since the ends may be infinite.
            let middle = lo.atan().midpoint(hi.atan()).tan();
            if !(lo < middle && middle < hi) {
                break;
            }
            let (mut is_early, mut is_late) = (false, false);
            for ((function, x), sign) in self.coordinates().iter().zip(point).zip(&outline.signs[stretch]) {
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
        let (outline, mut found) = (self.outline(work)?, Vec::new());
        let mut is_corner = Vec::new();
        for corner in &outline.corners {
            let is_here = corner.point.as_ref().map_or(Ok(false), |own| same_point(own, point, work))?;
            found.extend(is_here.then(|| corner.at.clone()));
            is_corner.push(is_here);
        }
        let effort = |&axis: &usize| (!point[axis].is_known_rational(), self.coordinates()[axis].degree());
        let Some(axis) = self.model.moving().min_by_key(effort) else { return Ok(found) };
        'stretches: for stretch in 0..outline.signs.len() {
            let misses = |(axis, x): (usize, &Real)| !outline.extent(stretch, axis).meets(x.enclosure());
            if is_corner[stretch] || is_corner[stretch + 1] || point.iter().enumerate().any(misses) {
                continue;
            }
            if work.uses_filters() && self.passes_by(stretch, point, work)? {
                continue;
            }
            let Some(t) = self.invert(stretch, axis, &point[axis], work)? else { continue };
            let at = Extended::from(t);
            for other in (0..point.len()).filter(|&other| other != axis) {
                let x = self.model.coordinate(self.sheet, other, &at, work)?;
                if x.map_or(Ok(true), |x| x.order(&point[other], work).map(Ordering::is_ne))? {
                    continue 'stretches;
                }
            }
            found.push(at);
        }
        Ok(found)
    }

    /// The next corner from a parameter in one direction, and how each coordinate changes on the way.
    pub fn way_out(
        &self,
        from: &Extended,
        is_forward: bool,
        work: &Work,
    ) -> Result<(&Extended, Vec<Ordering>)> {
        let outline = self.outline(work)?;
        let mut stretch = 0;
        while stretch + 1 < outline.signs.len() {
            match outline.corners[stretch + 1].at.order(from, work)? {
                Ordering::Greater => break,
                Ordering::Equal if !is_forward => break,
                _ => stretch += 1,
            }
        }
        let signs = outline.signs[stretch].iter().map(|&sign| if is_forward { sign } else { sign.reverse() });
        Ok((&outline.corners[stretch + usize::from(is_forward)].at, signs.collect()))
    }
}

impl Outline {
    /// The values of one coordinate on a stretch.
    pub(crate) fn extent(&self, stretch: usize, axis: usize) -> Interval {
        let end = |side: usize| match (&self.corners[stretch + side].point, self.signs[stretch][axis]) {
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
        write!(f, "{:?} on sheet {} of {:?}", self.range, self.sheet, self.model)
    }
}
