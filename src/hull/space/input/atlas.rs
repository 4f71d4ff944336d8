//! The input as charts: parts of algebraic curves over [0, 1], with positive weights.

use std::sync::Arc;

use rug::Rational;

use crate::algebra::{Bivariate, Extended, Fraction, Monotone, Real};
use crate::arc::InputArc;
use crate::arith::Poly;
use crate::context::Work;
use crate::curve::{DomainInterval, Homogeneous, Map};
use crate::error::{Result, error};
use crate::hull::charts::cover::{BezierChart, check_bounded, cover};
use crate::hull::space::homogeneous::{Homogeneous4, W, try_array};

/// Further cuts would even out the weights, but each chart has to be compared with all others.
const OPTIONAL_CUTS: usize = 1;

/// Bytes that a chart and its share of the hull take.
const BYTES_PER_CHART: f64 = 20_000.0;

/// How the parameter of a supporting curve relates to that of a member.
pub(crate) struct MemberMap {
    pub member: usize,
    /// From the parameter of the member's arc to the member's.
    pub to_member: Fraction,
    /// From that of the arc to the supporting curve's, unless they are the same, and where it is inverted.
    pub substitution: Option<(Fraction, Monotone)>,
}

/// A space curve on a [`BezierChart`].
pub(crate) struct SpaceChart {
    /// The algebraic curve that it is a part of.
    pub supporting_curve: usize,
    /// In the supporting curve's parameter.
    pub domain: BezierChart,
    pub origin: Arc<MemberMap>,
    pub form: Homogeneous4,
}

/// Charts that cover the input, and the curves that they are parts of.
#[derive(Default)]
pub(crate) struct Atlas {
    pub supporting_curves: Vec<Homogeneous4>,
    pub charts: Vec<SpaceChart>,
}

impl Atlas {
    /// A chart for each part of the input.
    pub fn new<'a>(arcs: impl IntoIterator<Item = &'a InputArc>, work: &Work) -> Result<Self> {
        let mut atlas = Self::default();
        for arc in arcs {
            let map = arc.map(work)?;
            let (form, origin) = (Homogeneous::new(map, work)?, Arc::new(MemberMap::of(arc)));
            for interval in arc.rational_ranges()? {
                if arc.span().is_none() {
                    check_bounded(origin.member, map, &interval, work)?;
                }
                atlas.add(atlas.supporting_curves.len(), &form, &interval, &origin, work)?;
            }
            atlas.supporting_curves.push(Homogeneous4::new(&form));
        }
        Ok(atlas)
    }

    pub fn add(
        &mut self,
        supporting_curve: usize,
        form: &Homogeneous,
        interval: &DomainInterval,
        origin: &Arc<MemberMap>,
        work: &Work,
    ) -> Result<()> {
        let whole = Homogeneous4::new(form);
        for (domain, _) in cover(form, interval, OPTIONAL_CUTS, work)? {
            work.afford(BYTES_PER_CHART * self.charts.len() as f64, "the hull")?;
            let in_chart = |i: usize| domain.restrict(&whole.0[i], whole.degree(), work);
            let mut form = Homogeneous4(try_array(in_chart)?).primitive();
            if form.0[W].coefficient(0).sign().is_lt() {
                form = Homogeneous4(form.0.each_ref().map(|poly| -poly));
            }
            self.charts.push(SpaceChart { supporting_curve, domain, origin: Arc::clone(origin), form });
        }
        Ok(())
    }
}

impl MemberMap {
    pub fn of(arc: &InputArc) -> Self {
        let to_member = arc.span().map_or_else(Fraction::identity, |span| span.to_spline_parameter());
        Self { member: arc.member as usize, to_member, substitution: None }
    }
}

impl SpaceChart {
    pub fn map(&self, work: &Work) -> Result<Map> {
        let coordinate = |poly: &Poly| Fraction::new(poly.clone(), self.form.0[W].clone(), work);
        self.form.0[..W].iter().map(coordinate).collect::<Result<_>>().map(Map)
    }

    /// Vanishes where this chart, at x, and another of its supporting curve, at y, have the same parameter.
    pub fn diagonal(&self, other: &Self, work: &Work) -> Result<Option<Bivariate>> {
        (self.supporting_curve == other.supporting_curve)
            .then(|| self.domain.diagonal(&other.domain, work))
            .transpose()
    }

    /// The member's parameter for the chart's own.
    pub fn parameter(&self, own: &Real, work: &Work) -> Result<Extended> {
        let fraction = self.domain.map(work)?;
        let mut t = match own.as_rational() {
            Some(own) => fraction.at(&own).map_or(Extended::infinity(own != 0), Extended::from),
            None => fraction.image(own, work)?.into(),
        };
        if let Some((substitution, subarc)) = &self.origin.substitution {
            t = match &t {
                Extended::Finite(value) => subarc
                    .find(substitution, value, work)?
                    .ok_or_else(|| error!(Internal, "a chart leaves its stretch"))?,
                infinite => subarc.source_of(usize::from(infinite.to_f64() > 0.0)).clone(),
            };
        }
        Ok(match &t {
            Extended::Finite(t) => self.origin.to_member.image(t, work)?.into(),
            _ => t,
        })
    }

    /// The chart's parameter for one of the member that it covers.
    pub fn own_parameter(&self, t: &Rational, work: &Work) -> Result<Option<Rational>> {
        let mut t = self.origin.to_member.inverse().at(t);
        if let Some((substitution, _)) = &self.origin.substitution {
            t = t.and_then(|t| substitution.at(&t));
        }
        let inverse = self.domain.map(work)?.inverse();
        Ok(t.map_or_else(|| inverse.at_infinity(), |t| inverse.at(&t)))
    }
}
