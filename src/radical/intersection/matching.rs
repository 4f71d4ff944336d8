//! Whether two places over a candidate pair have one point.
//!
//! A candidate solves a product over all choices of sheets. So balls that rule out every other
//! choice prove the one that is left, and only ties need minimal polynomials.

use crate::algebra::{BASE_PRECISION, Extended, NonrealPlace, Real};
use crate::arith::ComplexBall;
use crate::context::Work;
use crate::error::Result;
use crate::radical::RadicalMap;
use crate::radical::features::Known;

/// The projective points of a place and of the other place over its parameter. Either may be the
/// zero vector, at a base point.
struct PlaceEnclosure {
    t: ComplexBall,
    points: [Vec<ComplexBall>; 2],
}

impl PlaceEnclosure {
    fn new(map: &RadicalMap, [t, root]: [ComplexBall; 2], precision: i64, work: &Work) -> Result<Self> {
        let (projective, mut points) = (map.projective(work)?, [Vec::new(), Vec::new()]);
        for (a, b) in projective.rational.iter().zip(&projective.radical) {
            let a = work.evaluate_complex(a, &t, precision)?;
            let radical = work.evaluate_complex(b, &t, precision)?.mul(&root, precision);
            points[0].push(a.add(&radical, precision));
            points[1].push(a.sub(&radical, precision));
        }
        Ok(Self { t, points })
    }

    fn real(map: &RadicalMap, sheet: usize, t: &Real, precision: i64, work: &Work) -> Result<Self> {
        let t = t.enclose(precision, work)?;
        let root = work.evaluate(&map.p, &t, precision)?.sqrt(precision);
        Self::new(map, [t, if sheet == 0 { root } else { root.neg() }].map(Into::into), precision, work)
    }

    fn conjugate(&self) -> Self {
        let points = self.points.each_ref().map(|point| point.iter().map(ComplexBall::conjugate).collect());
        Self { t: self.t.conjugate(), points }
    }
}

/// Whether two projective points surely differ in the ratio of two coordinates.
fn differ(a: &[ComplexBall], b: &[ComplexBall], [i, j]: [usize; 2], precision: i64) -> bool {
    !a[i].mul(&b[j], precision).sub(&a[j].mul(&b[i], precision), precision).contains_zero()
}

/// `None` if the points differ; otherwise, for each axis, whether they agree on it if both are finite.
fn agreement(
    maps: [&RadicalMap; 2],
    known: &Known,
    enclosures: impl Fn(i64) -> Result<[PlaceEnclosure; 2]>,
    work: &Work,
) -> Result<Option<Vec<bool>>> {
    let mut agrees = vec![false; maps[0].dimension()];
    for precision in [BASE_PRECISION, 4 * BASE_PRECISION] {
        let [a, b] = enclosures(precision)?;
        let mut minors = (1..=agrees.len()).map(|axis| [0, axis]).chain([[1, 2]]);
        if minors.any(|minor| differ(&a.points[0], &b.points[0], minor, precision)) {
            return Ok(None);
        }
        match known {
            Known::Incidence(chords) => {
                let misses = |chord: &PlaceEnclosure, other: &PlaceEnclosure| {
                    let mut sum = ComplexBall::default();
                    for (line, axis) in chords.line.iter().zip(chords.axes) {
                        let term = work
                            .evaluate_complex(line, &chord.t, precision)?
                            .mul(&other.points[1][axis], precision);
                        sum = sum.add(&term, precision);
                    }
                    Ok(!sum.contains_zero())
                };
                if misses(&a, &b)? && misses(&b, &a)? {
                    chords.axes[1..].iter().for_each(|axis| agrees[axis - 1] = true);
                }
            }
            Known::Coordinates => {
                for (axis, agrees) in agrees.iter_mut().enumerate() {
                    let [has_two, other_has_two] = maps.map(|map| !map.sheets[0][axis].b.is_zero());
                    let rivals = [(1, 0, has_two), (0, 1, other_has_two), (1, 1, has_two && other_has_two)];
                    *agrees = rivals.into_iter().all(|(i, j, is_rival)| {
                        !is_rival || differ(&a.points[i], &b.points[j], [0, axis + 1], precision)
                    });
                }
            }
        }
        if agrees.iter().all(|&agrees| agrees) {
            break;
        }
    }
    Ok(Some(agrees))
}

/// For real parameters with p ≥ 0, each with its radical map and sheet.
pub(crate) fn real_places_meet(
    places: [(&RadicalMap, usize, &Real); 2],
    known: &Known,
    work: &Work,
) -> Result<bool> {
    let enclosures = |precision| {
        let [a, b] = places.map(|(map, sheet, t)| PlaceEnclosure::real(map, sheet, t, precision, work));
        Ok([a?, b?])
    };
    let Some(agrees) = agreement(places.map(|(map, ..)| map), known, enclosures, work)? else {
        return Ok(false);
    };
    let mut is_settled = agrees.iter().all(|&agrees| agrees);
    for (map, _, t) in places {
        is_settled = is_settled && !t.is_root_of(&map.projective(work)?.rational[0], work)?;
    }
    if is_settled {
        return Ok(true);
    }
    let [a, b] = places.map(|(map, sheet, t)| map.point(sheet, &Extended::from(t.clone()), work));
    let Some((a, b)) = a?.zip(b?) else { return Ok(false) };
    for ((a, b), agrees) in a.iter().zip(&b).zip(agrees) {
        if !agrees && a.order(b, work)?.is_ne() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The point of a place over a conjugate candidate, if it is real and finite.
pub(crate) fn real_point(
    map: &RadicalMap,
    place: &NonrealPlace,
    known: &Known,
    work: &Work,
) -> Result<Option<Vec<Real>>> {
    let enclosures = |precision| {
        let enclosure = PlaceEnclosure::new(map, place.enclose(&map.p, precision, work)?, precision, work)?;
        Ok([enclosure.conjugate(), enclosure])
    };
    let Some(agrees) = agreement([map; 2], known, enclosures, work)? else { return Ok(None) };
    // The poles of the other sheet are base points of this one, whose projective points are zero there.
    for function in &map.sheets[0] {
        if place.shows_nonreal(function, work)? {
            return Ok(None);
        }
    }
    let values = map.sheets[0].iter().map(|function| place.value(function, work));
    let Some(values) = values.collect::<Result<Option<Vec<_>>>>()? else { return Ok(None) };
    for (value, agrees) in values.iter().zip(agrees) {
        if !agrees && !value.is_real(work)? {
            return Ok(None);
        }
    }
    values.into_iter().map(|value| value.into_real(work)).collect::<Result<_>>().map(Some)
}
