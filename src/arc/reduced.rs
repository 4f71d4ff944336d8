//! An arc on a proper parametrization, where exact algebra can work on it.

use std::sync::Arc;

use rug::Rational;

use super::Branch;
use crate::algebra::{Extended, Fraction, Monotone, Pair, Real, Value, equal_value_pairs, real_roots_within};
use crate::arith::{Interval, Poly};
use crate::context::{Cached, Work};
use crate::curve::{DomainInterval, Map};
use crate::error::Result;
use crate::radical::{Extent, RadicalMap, SheetArc};

pub(crate) struct Reduced {
    pub map: Arc<Map>,
    /// The same map.
    pub(super) branch: Branch,
    /// From the arc's own parameter to the proper one.
    pub substitution: Fraction,
    /// The proper parameters that belong to the arc: disjoint, and in order.
    pub ranges: Vec<[Extended; 2]>,
    /// The square-free polynomial of the finite poles.
    pub poles: Poly,
    /// For each coordinate that is not constant, the polynomial of its stationary parameters.
    pub slopes: Vec<Poly>,
    /// The gcd of the slopes.
    pub cusps: Poly,
    is_whole: bool,
    double_points: Cached<DoublePoints>,
    /// The simplest coordinate that is not constant, cut where it turns.
    subarcs: Cached<(usize, Vec<Monotone>)>,
    arcs: Cached<Vec<SheetArc>>,
}

/// The pairs of parameters of the whole curve that share a real point.
pub(crate) struct DoublePoints {
    pub real: Vec<[Value; 2]>,
    /// Of each conjugate pair, the parameter above the real axis. Complete only for a whole arc.
    pub conjugate: Vec<crate::algebra::Complex>,
}

impl Reduced {
    /// For each coordinate that moves, the order to which its derivative vanishes at t = ∞, where
    /// the curve must have a point.
    pub fn vanishing_at_infinity(&self, work: &Work) -> Result<Vec<usize>> {
        let vanishing = |function: &Fraction| Ok(2 * function.degree() - 2 - function.slope(work)?.degree());
        self.map.moving().map(vanishing).collect()
    }

    /// Without `ranges`, it is the whole algebraic curve.
    pub(super) fn new(
        own: &Map,
        ranges: Option<&[[Extended; 2]]>,
        is_span: bool,
        work: &Work,
    ) -> Result<Self> {
        let (map, substitution) = match (own.decompose(work)?, ranges) {
            (Some(proper), Some([range])) if is_span => rising_and_finite(proper, range, work)?,
            (proper, _) => proper.unwrap_or_else(|| (own.clone(), Fraction::identity())),
        };
        let is_whole = ranges.is_none();
        let ranges = if is_whole {
            vec![DomainInterval::ALL.to_range()]
        } else {
            let mut images = Vec::new();
            for range in ranges.unwrap_or_default() {
                images.extend(
                    substitution.monotone_intervals(range, work)?.into_iter().map(|subarc| subarc.image),
                );
            }
            merged(images, work)?
        };
        let poles = map.poles(work)?;
        let slope = |function: &Fraction| work.without_roots(&function.slope(work)?, &poles);
        let slopes = map.moving().map(slope).collect::<Result<Vec<_>>>()?;
        let cusps = work.common_factor(&slopes)?;
        let (double_points, subarcs, arcs) = Default::default();
        let map = Arc::new(map);
        Ok(Self {
            branch: Branch::rational(&map),
            map,
            is_whole,
            substitution,
            ranges,
            poles,
            slopes,
            cusps,
            double_points,
            subarcs,
            arcs,
        })
    }

    /// Doubles around all the ranges.
    pub fn window(&self) -> Interval {
        self.ranges[0][0].enclosure().hull(self.ranges[self.ranges.len() - 1][1].enclosure())
    }

    /// The ranges that are more than a point, on a radical map with one sheet.
    pub fn sheet_arcs(&self, work: &Work) -> Result<&[SheetArc]> {
        let arcs = || {
            let (map, mut arcs) =
                (Arc::new(RadicalMap::rational(&self.map.0, Extent::Within(self.window()))), Vec::new());
            for range in &self.ranges {
                arcs.extend(
                    range[0].order(&range[1], work)?.is_lt().then(|| SheetArc::new(&map, 0, range.clone())),
                );
            }
            Ok(arcs)
        };
        self.arcs.get(arcs).map(Vec::as_slice)
    }

    /// The parameter, if it belongs to the arc. At the end of a range it comes back as that end,
    /// so that nobody has to prove the equality again.
    pub fn admit(&self, value: &Value, work: &Work) -> Result<Option<Value>> {
        for at in value.ends() {
            let near = self.ranges.partition_point(|range| range[1].enclosure().hi < at.enclosure().lo);
            for [from, to] in &self.ranges[near..] {
                let (start, end) = (at.order(from, work)?, || at.order(to, work));
                if start.is_le() {
                    if start.is_eq() {
                        return Ok(Some(from.to_value()));
                    }
                    break;
                }
                match end()? {
                    std::cmp::Ordering::Less => return Ok(Some(value.clone())),
                    std::cmp::Ordering::Equal => return Ok(Some(to.to_value())),
                    std::cmp::Ordering::Greater => {}
                }
            }
        }
        Ok(None)
    }

    pub fn double_points(&self, work: &Work) -> Result<&DoublePoints> {
        self.double_points.get(|| {
            let (mut real, mut conjugate) = (Vec::new(), Vec::new());
            for pair in equal_value_pairs(&self.map.0, &work.squarefree(&self.cusps)?, self.is_whole, work)? {
                match pair {
                    Pair::Real(parameters) => real.push(parameters.map(Value::Real)),
                    Pair::Conjugate(parameter) => conjugate.push(parameter),
                }
            }
            if let Some(limit) = self.map.at_infinity() {
                let partners = real_roots_within(&self.map.fibre(&limit, work)?, Interval::ENTIRE, work)?;
                real.extend(partners.into_iter().map(|t| [Value::Real(t), Value::Infinity]));
            }
            Ok(DoublePoints { real, conjugate })
        })
    }

    /// The parameters of the arc at a point with rational coordinates.
    pub fn rational_preimages(&self, point: &[Rational], work: &Work) -> Result<Vec<Value>> {
        let finite = real_roots_within(&self.map.fibre(point, work)?, self.window(), work)?;
        let infinite = (self.map.at_infinity().as_deref() == Some(point)).then_some(Value::Infinity);
        let all = finite.into_iter().map(Value::Real).chain(infinite);
        all.filter_map(|value| self.admit(&value, work).transpose()).collect()
    }

    /// The parameters of the arc at any point; some may come twice.
    pub fn preimages(&self, point: &[Real], work: &Work) -> Result<Vec<Value>> {
        if let Some(point) = point.iter().map(Real::as_rational).collect::<Option<Vec<_>>>() {
            return self.rational_preimages(&point, work);
        }
        if work.uses_filters() && crate::bezier::misses(&self.map, point) {
            return Ok(Vec::new());
        }
        let (axis, subarcs) = self.subarcs.get(|| {
            let functions = self.map.0.iter().enumerate().filter(|(_, function)| !function.is_constant());
            let axis = functions.min_by_key(|(_, function)| function.degree()).map_or(0, |(axis, _)| axis);
            let cut = |range| self.map.0[axis].monotone_intervals(range, work);
            Ok((axis, self.ranges.iter().map(cut).collect::<Result<Vec<_>>>()?.concat()))
        })?;
        let mut found = Vec::new();
        'subarcs: for subarc in subarcs {
            let Some(t) = subarc.find(&self.map.0[*axis], &point[*axis], work)? else { continue };
            for (other, (function, wanted)) in self.map.0.iter().zip(point).enumerate() {
                let agrees = |value: Real| Ok(value.order(wanted, work)?.is_eq());
                if other != *axis && !function.value(&t, work)?.map_or(Ok(false), agrees)? {
                    continue 'subarcs;
                }
            }
            found.push(t.to_value());
        }
        Ok(found)
    }
}

/// A proper curve and a substitution that rises at first, and passes t = ∞ only if it must. Then a span has the
/// vertices, in the order and with the edges, that the filters give it on its own parameter.
fn rising_and_finite(
    (mut map, mut substitution): (Map, Fraction),
    range: &[Extended; 2],
    work: &Work,
) -> Result<(Map, Fraction)> {
    let runs = substitution.monotone_intervals(range, work)?;
    let (mut rises, mut change) = (runs[0].rising, Fraction::identity());
    let images = merged(runs.iter().map(|run| run.image.clone()).collect(), work)?;
    if images.as_flattened().iter().any(|end| end.finite().is_none()) {
        let (lowest, highest) = (&images[0][0], &images[images.len() - 1][1]);
        let missed = match &images[..] {
            [below, above, ..] => Some(below[1].rational_below(&above[0], work)?),
            _ if lowest.finite().is_some() => Some(Extended::NegativeInfinity.rational_below(lowest, work)?),
            _ if highest.finite().is_some() => {
                Some(highest.rational_below(&Extended::PositiveInfinity, work)?)
            }
            // A span that goes all the way round has a vertex at its start anyway.
            _ => substitution.value(&range[0], work)?.and_then(|start| start.as_rational()),
        };
        if let Some(missed) = missed {
            (change, rises) = (change.sub(&(&missed).into(), work)?.reciprocal()?, !rises);
        }
    }
    let change = if rises { change } else { change.neg() };
    if !change.is_identity() {
        substitution = change.after(&substitution, work)?;
        map = Map(map.0.iter().map(|x| x.after(&change.inverse(), work)).collect::<Result<_>>()?);
    }
    Ok((map, substitution))
}

/// The union of closed ranges, as disjoint ranges in order.
fn merged(ranges: Vec<[Extended; 2]>, work: &Work) -> Result<Vec<[Extended; 2]>> {
    let mut union: Vec<[Extended; 2]> = Vec::new();
    for [mut from, mut to] in ranges {
        let mut end = union.len();
        while end > 0 && to.order(&union[end - 1][0], work)?.is_lt() {
            end -= 1;
        }
        while end > 0 && from.order(&union[end - 1][1], work)?.is_le() {
            end -= 1;
            let [low, high] = union.remove(end);
            if low.order(&from, work)?.is_lt() {
                from = low;
            }
            if high.order(&to, work)?.is_gt() {
                to = high;
            }
        }
        union.insert(end, [from, to]);
    }
    Ok(union)
}
