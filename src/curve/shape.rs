//! The kinds of curve, and the questions that depend on the kind. The types hold each other: a set has
//! curves for members, and an offset has one for its generator.

use std::sync::Arc;

use rug::Rational;

use super::{
    Body, ControlPoints, DomainInterval, Map, Parametrized, Patch, Path, RadicalBranch, Scalars, Side, Span,
    Spline, SplineForm, check_digits,
};
use crate::algebra::{Fraction, Surd};
use crate::arith::{Poly, Trivariate};
use crate::context::{Context, Work};
use crate::error::{Result, ensure, error};

/// A curve, or a set of curves, in two or more dimensions. It never changes, and clones are cheap.
///
/// A rational or hyperelliptic curve without a domain, and its two-sided offset, is the whole real
/// algebraic curve: with the points reached only as t → ∞, its isolated points, and any part that an
/// improper parametrization skips. Any other curve is the closure of the points that it traces.
#[derive(Clone, Debug)]
pub struct Curve(pub(crate) Shape);

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Rational {
        map: Arc<Map>,
        domain: Option<Arc<[DomainInterval]>>,
    },
    Spline(Arc<Spline>),
    /// An arc, a polyline or a path, which is a list of splines.
    Path(Arc<Path>),
    /// One square-free equation in the plane, or two coprime ones in space.
    Implicit(Arc<[Trivariate]>),
    Radical(Arc<Radical>),
    /// At least one member, and none of them a set.
    Set(Arc<[Curve]>),
}

/// A rational curve φ written as ψ(R(t)), where ψ reaches almost every point once.
#[derive(Clone, Debug)]
pub struct Proper {
    pub(crate) curve: Curve,
    pub(crate) substitution: Fraction,
}

/// What the caller gave.
#[derive(Clone, Debug)]
pub(crate) enum Recipe {
    /// The coordinates are over p times the square of its denominator.
    Hyperelliptic {
        p: Fraction,
        coordinates: Vec<Surd>,
        domain: Option<Vec<DomainInterval>>,
    },
    /// The coordinates are over a positive constant that is no square.
    Radicand {
        coordinates: Vec<Surd>,
        domain: Option<Vec<DomainInterval>>,
    },
    Offset {
        generator: Curve,
        distance: Rational,
        side: Side,
    },
    /// On the line, the coordinate on `axis` is the only root of `minimal` in `window`.
    Line {
        axis: usize,
        minimal: Poly,
        window: DomainInterval,
    },
    /// Without the lines of constant t.
    PatchSection {
        patch: Patch,
        plane: [Rational; 4],
    },
}

#[derive(Debug)]
pub(crate) struct Radical {
    pub recipe: Recipe,
    pub dimension: usize,
    /// For a whole curve that is not proper, the one whose parameters the body has.
    pub proper: Option<Proper>,
    pub body: Arc<Body>,
}

impl Radical {
    pub fn curve(recipe: Recipe, dimension: usize, body: Body) -> Curve {
        Curve(Shape::Radical(Arc::new(Self { recipe, dimension, proper: None, body: Arc::new(body) })))
    }

    /// A whole curve that is `proper.curve` after a substitution.
    pub fn improper(recipe: Recipe, proper: Proper) -> Curve {
        let Shape::Radical(own) = &proper.curve.0 else { return proper.curve };
        let (dimension, body) = (own.dimension, Arc::clone(&own.body));
        Curve(Shape::Radical(Arc::new(Self { recipe, dimension, proper: Some(proper), body })))
    }

    /// Whether it stands for an algebraic curve, which may be more than it traces.
    pub fn is_algebraic(&self) -> bool {
        self.proper.is_some() || !self.body.wholes.is_empty()
    }

    /// For a curve with a radicand, whether its parametrization is proper where it moves.
    pub fn is_proper(&self) -> bool {
        let is_proper = |branch: &RadicalBranch| branch.to_map.is_identity() && !branch.arc.map.is_straight;
        self.proper.is_none() && self.body.branches.iter().all(is_proper)
    }
}

impl Curve {
    pub(crate) fn from_spline(spline: Arc<Spline>) -> Self {
        Self(Shape::Spline(spline))
    }

    /// From one square-free equation in the plane, or two coprime ones in space.
    pub(crate) fn zero_set(equations: impl Into<Arc<[Trivariate]>>) -> Self {
        Self(Shape::Implicit(equations.into()))
    }

    /// How many coordinates a point has.
    pub fn dimension(&self) -> usize {
        match &self.0 {
            Shape::Rational { map, .. } => map.0.len(),
            Shape::Spline(spline) => spline.dimension(),
            Shape::Path(path) => path.dimension,
            Shape::Implicit(equations) => equations.len() + 1,
            Shape::Radical(radical) => radical.dimension,
            Shape::Set(members) => members[0].dimension(),
        }
    }

    /// The exact point at a parameter of the domain.
    pub fn evaluate(&self, t: &Rational, context: &Context) -> Result<Vec<Rational>> {
        check_digits(t)?;
        let outside = || error!(InvalidArgument, "t = {t} is outside the curve's domain");
        context.run(|work| match &self.0 {
            Shape::Rational { map, domain } => {
                if domain
                    .as_ref()
                    .is_some_and(|intervals| !intervals.iter().any(|interval| interval.contains(t)))
                {
                    return Err(outside());
                }
                evaluate(map, t, work)?
                    .ok_or_else(|| error!(InvalidArgument, "t = {t} is a pole of the curve"))
            }
            Shape::Spline(spline) => evaluate_on(Span::containing(spline, t), t, work)?.ok_or_else(outside),
            Shape::Path(path) => evaluate_on(path.span_containing(t, work)?, t, work)?.ok_or_else(outside),
            Shape::Implicit(_) => Err(error!(Unsupported, "an implicit curve has no parameter")),
            Shape::Radical(_) => {
                Err(error!(Unsupported, "the points of a square-root curve are not rational"))
            }
            Shape::Set(_) => Err(error!(Unsupported, "a set has no parameter; evaluate one of its members")),
        })
    }

    /// The members of a set; any other curve is its own only member.
    pub fn members(&self) -> &[Self] {
        match &self.0 {
            Shape::Set(members) => members,
            _ => std::slice::from_ref(self),
        }
    }

    /// With other members, one for each of its own.
    pub(crate) fn with_members(&self, mut members: Vec<Self>) -> Self {
        if matches!(self.0, Shape::Set(_)) { Self(Shape::Set(members.into())) } else { members.remove(0) }
    }

    pub(crate) fn from_map(map: Arc<Map>) -> Self {
        Self(Shape::Rational { map, domain: None })
    }

    pub(crate) fn radical(&self) -> Option<&Arc<Radical>> {
        if let Shape::Radical(radical) = &self.0 { Some(radical) } else { None }
    }

    /// Whether it is a rational curve without a domain, or a square-root curve taken on its proper form.
    pub(crate) fn is_whole(&self) -> bool {
        matches!(self.0, Shape::Rational { domain: None, .. })
            || self.radical().is_some_and(|own| own.proper.is_some())
    }

    /// Whether it is one rational curve, or one Bézier without a domain.
    pub(crate) fn is_one_rational_map(&self) -> bool {
        match &self.0 {
            Shape::Spline(spline) => spline.form == SplineForm::Bezier && spline.domain.is_none(),
            shape => matches!(shape, Shape::Rational { .. }),
        }
    }

    /// The projection on two of its axes of a space curve that consists of rational curves and splines.
    pub(crate) fn on_axes(&self, axes: [usize; 2]) -> Self {
        let projected = |given: &Scalars| {
            let mut coordinates = Scalars::default();
            for index in (0..given.len()).step_by(3).flat_map(|start| axes.map(|axis| start + axis)) {
                coordinates.push_from(given, index);
            }
            coordinates
        };
        Self(match &self.0 {
            Shape::Rational { map, domain } => Shape::Rational {
                map: Arc::new(Map(axes.map(|axis| map.0[axis].clone()).into())),
                domain: domain.clone(),
            },
            Shape::Spline(spline) => {
                let coordinates = projected(&spline.points.coordinates);
                let points =
                    ControlPoints { dimension: 2, coordinates, weights: spline.points.weights.clone() };
                Shape::Spline(Arc::new(Spline { points, ..Spline::clone(spline) }))
            }
            Shape::Path(path) => {
                Shape::Path(Arc::new(path.with_coordinates(2, projected(&path.coordinates))))
            }
            Shape::Implicit(_) | Shape::Radical(_) => unreachable!("space hulls refuse them"),
            Shape::Set(members) => Shape::Set(members.iter().map(|member| member.on_axes(axes)).collect()),
        })
    }

    /// Fails for an operation that takes no square-root curve.
    pub(crate) fn reject_roots(&self, operation: &str) -> Result<()> {
        let has_root = self.members().iter().any(|member| member.radical().is_some());
        ensure!(
            !has_root,
            Unsupported,
            "{operation} takes rational curves and splines, and no curve that has a square root or whose equations need one"
        );
        Ok(())
    }

    pub(crate) fn is_set(&self) -> bool {
        matches!(self.0, Shape::Set(_))
    }

    /// The map and the domain of a rational curve.
    pub(crate) fn rational_map(&self) -> Option<(&Map, Option<&[DomainInterval]>)> {
        if let Shape::Rational { map, domain } = &self.0 { Some((map, domain.as_deref())) } else { None }
    }

    pub(crate) fn implicit_equations(&self) -> Option<&[Trivariate]> {
        if let Shape::Implicit(equations) = &self.0 { Some(equations) } else { None }
    }

    /// How a square-root curve was made.
    pub(crate) fn recipe(&self) -> Option<&Recipe> {
        self.radical().map(|radical| &radical.recipe)
    }

    /// A rational curve over ℚ(√D), and its coordinates.
    pub(crate) fn with_radicand(&self) -> Option<(&Radical, &[Surd])> {
        let radical = self.radical()?;
        if let Recipe::Radicand { coordinates, .. } = &radical.recipe {
            Some((radical, coordinates))
        } else {
            None
        }
    }

    /// The map of a rational curve, or those of the spans of a spline; `None` for any other curve.
    pub(crate) fn span_maps(&self, work: &Work) -> Result<Option<Vec<Map>>> {
        if let Shape::Rational { map, .. } = &self.0 {
            return Ok(Some(vec![Map::clone(map)]));
        }
        let Some(spans) = self.spans(work)? else { return Ok(None) };
        spans.iter().flatten().map(|span| span.map(work).cloned()).collect::<Result<_>>().map(Some)
    }

    /// The spans of a spline, or those of each subpath of a path; `None` for any other curve.
    pub(crate) fn spans(&self, work: &Work) -> Result<Option<Vec<Vec<Span>>>> {
        Ok(match &self.0 {
            Shape::Spline(spline) => Some(vec![Span::all(spline, work)?]),
            Shape::Path(path) => Some(path.spans(work)?),
            _ => None,
        })
    }

    /// Asks about the map of a rational curve or of a spline with one span; refuses any other curve.
    pub(crate) fn with_only_map<T>(
        &self,
        subject: &str,
        work: &Work,
        ask: impl FnOnce(&Map) -> Result<T>,
    ) -> Result<T> {
        let refusal = |kind: &str| Err(error!(Unsupported, "{subject} is not offered for {kind}"));
        match &self.0 {
            Shape::Rational { map, .. } => ask(map),
            Shape::Spline(spline) => match &Span::all(spline, work)?[..] {
                [span] => ask(span.map(work)?),
                _ => refusal("a spline of several spans"),
            },
            // The spans of one circular arc are parts of one map.
            Shape::Path(path) if path.segments.len() == 1 => ask(path.spans(work)?[0][0].map(work)?),
            Shape::Path(_) => refusal("a curve of several segments"),
            Shape::Implicit(_) => refusal("an implicit curve"),
            Shape::Radical(_) => refusal("a square-root curve"),
            Shape::Set(_) => refusal("a set"),
        }
    }
}

fn evaluate_on(span: Option<Span>, t: &Rational, work: &Work) -> Result<Option<Vec<Rational>>> {
    let Some(span) = span else { return Ok(None) };
    let [start, end] = span.exact_ends();
    evaluate(span.map(work)?, &(Rational::from(t - &start) / (end - start)), work)
}

fn evaluate(map: &Map, t: &Rational, work: &Work) -> Result<Option<Vec<Rational>>> {
    let coordinate = |function: &Fraction| {
        let words = f64::from(t.numer().significant_bits() + t.denom().significant_bits()) / 64.0 + 1.0;
        let size = function.degree() as f64 * words + function.bits() as f64 / 64.0;
        work.background_call(function.degree() as f64 * size * 300.0, function, t, Fraction::at)
    };
    map.0.iter().map(coordinate).collect()
}
