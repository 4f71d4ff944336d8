//! Cuts charts at extremes, inflections and cusps, into arcs and corners.
//!
//! A smooth point supports only its own normal, which an arc beside it has as well. So only ends,
//! knots that may be corners, and points with a vanishing derivative become corners.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::sync::Arc;

use smallvec::SmallVec;

use super::candidate::HullCandidate;
use super::convex_arc::{ConvexArc, ConvexArcKind, CutPoint};
use super::point_types::SingularCandidate;
use crate::algebra::Real;
use crate::arith::Interval;
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::charts::derivative::ChartDerivative;
use crate::hull::charts::plane_chart::{PlaneChart, following};
use crate::hull::charts::quadrant::{Quantity, turned};

/// An enclosure of a normal that is wider than this is replaced by the exact value.
const BLURRED: f64 = 1e-6;

/// A parameter at which something vanishes.
struct Zero {
    t: Real,
    /// Whether the derivative of x does, and that of y.
    is_stationary: [bool; 2],
}

impl Zero {
    fn stops(&self) -> bool {
        self.is_stationary == [true; 2]
    }
}

/// The zeros of a chart in order, its two ends included, and between them each arc's quadrant
/// and direction. A straight chart has no arcs.
struct Profile {
    zeros: SmallVec<[Zero; 4]>,
    arcs: SmallVec<[(usize, bool); 3]>,
    used_algebra: bool,
}

pub(crate) struct Cutting {
    /// For each quadrant.
    pub candidates: [Vec<HullCandidate>; 4],
    pub singular_candidates: Vec<SingularCandidate>,
    /// How many charts needed exact algebra.
    pub exact_spans: usize,
}

pub(crate) fn cut(charts: &[Arc<PlaneChart>], work: &Work) -> Result<Cutting> {
    let profiles =
        work.map(charts.len(), 5000.0 * charts.len() as f64, |i| Profile::new(&charts[i], work))?;
    let (labels, mut is_corner) = label_zeros(charts, &profiles);
    let mut found: [Vec<HullCandidate>; 4] = Default::default();
    let mut singular_candidates = Vec::new();
    // The normal at each smooth point, so that the arcs on its two sides have the very same number.
    let mut normals: HashMap<(usize, usize), Real> = HashMap::new();
    let is_smooth: Vec<bool> = is_corner.iter().map(|is_corner| !is_corner).collect();
    for (index, (chart, profile)) in charts.iter().zip(&profiles).enumerate() {
        work.check()?;
        let cuts: SmallVec<[CutPoint; 4]> = profile
            .zeros
            .iter()
            .zip(&labels[index])
            .map(|(zero, &label)| CutPoint::new(zero.t.clone(), label))
            .collect();
        let cut = |k: usize| cuts[k].clone();
        // A junction is listed as the end of the chart before it.
        let own = cuts.iter().skip(usize::from(chart.previous.is_some()));
        singular_candidates.extend(own.filter(|cut| !is_smooth[cut.label]).map(|cut| (index, cut.t.clone())));
        for k in (0..profile.zeros.len()).filter(|&k| std::mem::take(&mut is_corner[labels[index][k]])) {
            for (quadrant, list) in found.iter_mut().enumerate() {
                list.push(HullCandidate {
                    convex_arc: ConvexArc::new(chart, index, quadrant, ConvexArcKind::Corner(cut(k))),
                    normals: [Real::ZERO, Real::ONE],
                });
            }
        }
        for (k, &(quadrant, is_forward)) in profile.arcs.iter().enumerate() {
            let order = if is_forward { [k, k + 1] } else { [k + 1, k] };
            let convex_arc = ConvexArc::new(
                chart,
                index,
                quadrant,
                ConvexArcKind::Arc { ends: order.map(cut), is_forward },
            );
            let mut normal = |k: usize| {
                let key = (labels[index][k], quadrant);
                if let Some(known) = normals.get(&key) {
                    return Ok(known.clone());
                }
                let normal = normal_at(&convex_arc, &profile.zeros[k], work)?;
                if is_smooth[key.0] {
                    normals.insert(key, normal.clone());
                }
                Ok(normal)
            };
            let normals = [normal(order[0])?, normal(order[1])?];
            found[quadrant].push(HullCandidate { convex_arc, normals });
        }
    }
    let exact_spans = profiles.iter().filter(|profile| profile.used_algebra).count();
    Ok(Cutting { candidates: found, singular_candidates, exact_spans })
}

/// A label for each zero, and for each label whether it may be a corner. Ends share a label across
/// a junction, and where they are the same control point.
fn label_zeros(charts: &[Arc<PlaneChart>], profiles: &[Profile]) -> (Vec<SmallVec<[usize; 4]>>, Vec<bool>) {
    let mut is_corner: Vec<bool> = Vec::new();
    let mut by_place: HashMap<[u64; 2], usize> = HashMap::new();
    let mut labels: Vec<SmallVec<[usize; 4]>> = Vec::with_capacity(charts.len());
    let iterate = following(charts);
    // Whether the junction at the start of a chart is smooth.
    let passes = |index: usize| {
        let stops = |before: usize| {
            profiles[index].zeros[0].stops() || profiles[before].zeros.last().is_some_and(Zero::stops)
        };
        charts[index].is_smooth && charts[index].previous.is_some_and(|before| !stops(before))
    };
    for (index, (chart, profile)) in charts.iter().zip(profiles).enumerate() {
        let last = profile.zeros.len() - 1;
        let label = |(k, zero): (usize, &Zero)| {
            let side = [0, last].iter().position(|&end| end == k);
            let may_turn = match side {
                Some(0) => !passes(index),
                Some(_) => !iterate[index].is_some_and(passes),
                None => zero.stops(),
            };
            let fresh = is_corner.len();
            is_corner.push(may_turn);
            side.filter(|_| may_turn)
                .and_then(|side| control_point(chart, side))
                .map_or(fresh, |place| *by_place.entry(place).or_insert(fresh))
        };
        labels.push(profile.zeros.iter().enumerate().map(label).collect());
    }
    for (index, chart) in charts.iter().enumerate() {
        if let Some(before) = chart.previous {
            labels[index][0] = labels[before][labels[before].len() - 1];
        }
    }
    (labels, is_corner)
}

/// The bits of an end that is a control point in doubles.
fn control_point(chart: &PlaneChart, side: usize) -> Option<[u64; 2]> {
    let span = chart.span()?;
    let (index, scalars) = (span.clamped_end(side)?, &span.spline.points.coordinates);
    let bits = |i: usize| scalars.other(i).is_none().then(|| scalars.doubles()[i].to_bits());
    span.spline.has_uniform_signs(span.controls()).then_some([bits(2 * index)?, bits(2 * index + 1)?])
}

fn normal_at(convex_arc: &Arc<ConvexArc>, zero: &Zero, work: &Work) -> Result<Real> {
    if let Some(axis) = zero.is_stationary.iter().position(|&vanishes| vanishes).filter(|_| !zero.stops()) {
        return Ok(Real::from_double(((axis + convex_arc.quadrant()) % 2) as f64));
    }
    let (source, t) = (Arc::clone(convex_arc), zero.t.clone());
    let exact = move |work: &Work| source.turned.value(Quantity::Normal, &t, work);
    let centre = zero.t.to_f64();
    let direction = convex_arc
        .chart()
        .hodograph
        .as_ref()
        .map(|all| all.direction(centre, zero.t.enclosure().radius_about(centre)));
    match direction.map(|direction| super::sample::normal_of(turned(convex_arc.quadrant(), direction))) {
        Some(bounds) if bounds.hi - bounds.lo < BLURRED => {
            Ok(Real::deferred(bounds.midpoint(), bounds, exact))
        }
        _ => exact(work),
    }
}

impl Profile {
    fn new(chart: &Arc<PlaneChart>, work: &Work) -> Result<Self> {
        let ends = |stops| [Real::ZERO, Real::ONE].map(|t| Zero { t, is_stationary: [stops; 2] });
        let mut profile = Self {
            zeros: ends(chart.is_constant()).into_iter().collect(),
            arcs: SmallVec::new(),
            used_algebra: false,
        };
        if chart.is_constant() || chart.span().is_some_and(|span| span.spline.degree == 1) {
            return Ok(profile);
        }
        let filtered = chart.span().zip(chart.enclosure()).zip(chart.hodograph.as_ref());
        let mut is_still = [false; 2];
        for (axis, is_still) in is_still.iter_mut().enumerate() {
            let derivative = ChartDerivative::of_axis(axis);
            let is_clear =
                |t| chart.hodograph.as_ref().is_some_and(|all| !all.direction(t, 0.0)[axis].contains(0.0));
            let roots = filtered
                .filter(|_| is_clear(0.0) && is_clear(1.0))
                .and_then(|((span, enclosure), _)| enclosure.extremes(span, axis));
            let roots = match roots {
                Some(roots) if chart.is_restriction() => {
                    roots.iter().map(|t| exact_zero(chart, derivative, t.to_f64(), t.enclosure())).collect()
                }
                Some(roots) => roots,
                None => {
                    let roots = profile.exact_roots(chart, derivative, work)?;
                    *is_still = roots.is_none();
                    roots.unwrap_or_default()
                }
            };
            roots.into_iter().try_for_each(|t| profile.insert(t, Some(axis), work))?;
        }
        let inflections = match filtered.and_then(|(_, hodograph)| hodograph.inflections()) {
            Some(found) => found
                .into_iter()
                .map(|(guess, bounds)| exact_zero(chart, ChartDerivative::Curvature, guess, bounds))
                .collect(),
            None => {
                let Some(roots) = profile.exact_roots(chart, ChartDerivative::Curvature, work)? else {
                    for zero in &mut profile.zeros {
                        zero.is_stationary = [0, 1].map(|axis| zero.is_stationary[axis] || is_still[axis]);
                    }
                    return Ok(profile);
                };
                roots
            }
        };
        inflections.into_iter().try_for_each(|t| profile.insert(t, None, work))?;
        let arcs = profile.zeros.windows(2).map(|pair| orientation(chart, &pair[0].t, &pair[1].t, work));
        profile.arcs = arcs.collect::<Result<_>>()?;
        Ok(profile)
    }

    fn exact_roots(
        &mut self,
        chart: &PlaneChart,
        derivative: ChartDerivative,
        work: &Work,
    ) -> Result<Option<SmallVec<[Real; 2]>>> {
        self.used_algebra = true;
        Ok(chart.zeros(derivative, Interval::UNIT, work)?.map(Into::into))
    }

    /// Adds a zero unless it lies outside [0, 1].
    fn insert(&mut self, t: Real, axis: Option<usize>, work: &Work) -> Result<()> {
        for position in 0..self.zeros.len() {
            match t.order(&self.zeros[position].t, work)? {
                Ordering::Greater => continue,
                Ordering::Less if position == 0 => break,
                Ordering::Less => self.zeros.insert(position, Zero { t, is_stationary: [false; 2] }),
                Ordering::Equal => {}
            }
            axis.into_iter().for_each(|axis| self.zeros[position].is_stationary[axis] = true);
            break;
        }
        Ok(())
    }
}

/// The only zero of a derivative within bounds that a filter gave.
fn exact_zero(chart: &Arc<PlaneChart>, derivative: ChartDerivative, guess: f64, bounds: Interval) -> Real {
    let chart = Arc::clone(chart);
    Real::deferred(guess, bounds, move |work| {
        Real::only_within(chart.zeros(derivative, bounds, work)?.unwrap_or_default(), bounds, work)
    })
}

/// The quadrant of the arc between two neighbouring zeros, and whether it turns left.
fn orientation(chart: &PlaneChart, from: &Real, to: &Real, work: &Work) -> Result<(usize, bool)> {
    let middle = f64::midpoint(from.enclosure().hi, to.enclosure().lo);
    let filtered = || {
        let all = chart
            .hodograph
            .as_ref()
            .filter(|_| from.enclosure().hi < middle && middle < to.enclosure().lo)?;
        let [x, y] = all.direction(middle, 0.0).map(|component| component.compare(Interval::point(0.0)));
        Some([x?, y?, all.turning_sign(middle)?])
    };
    let exact = || chart.signs_at(&from.rational_below(to, work)?, work);
    let [x, y, turning] = filtered().map_or_else(exact, Ok)?;
    if [x, y, turning].contains(&Ordering::Equal) {
        return Err(error!(Internal, "an arc has a zero inside"));
    }
    // Counter-clockwise, the arcs of quadrant 0 go left and up.
    let quadrant = match (x != turning, y == turning) {
        (true, true) => 0,
        (true, false) => 1,
        (false, false) => 2,
        (false, true) => 3,
    };
    Ok((quadrant, turning.is_gt()))
}
