//! The curve-file types that lead to square-root curves.

use rug::{Integer, Rational};

use super::evaluation::Algebra;
use super::expression::Expression;
use super::fields::{Collector, Fields, each, expressions, list, rational};
use super::json_reader::Node;
use super::quadric_algebra::{IN_SPACE, Quadrics};
use super::root_algebra::{Surds, WITH_R, WITH_S};
use super::tokens::Vocabulary;
use crate::algebra::Fraction;
use crate::construct::{Rival, checked_root, radicand_root};
use crate::context::Work;
use crate::curve::{ControlPoints, Curve, DomainInterval, Patch, Side};
use crate::error::{Result, ensure, error};
use crate::limits::MAX_DERIVATIONS;

/// `T` is the text of the curve that an offset or a bisector is made from.
#[derive(Clone, Debug)]
pub(super) enum RadicalText<T> {
    Radicand(Integer, Vec<Expression>),
    Hyperelliptic(Expression, Vec<Expression>),
    Offset(T, Rational, Side),
    /// The coefficients, and whether s is the first coordinate.
    Quadratic(Vec<Expression>, bool),
    /// The base, the direction, and the sides of the quadric's equation.
    RuledSection([Vec<Expression>; 3]),
    /// With whether the curves of constant t belong to it.
    PatchSection(Patch, [Rational; 4], bool),
    Bisector(T, Rival),
}

impl<T> RadicalText<T> {
    /// `None` for any other type. `read_inner` reads a curve inside this one.
    pub fn read(
        kind: &str,
        fields: &Fields,
        derivations: usize,
        read_inner: impl Fn(&Node) -> Result<T>,
        work: &Work,
    ) -> Result<Option<Self>> {
        let number = |name: &str| rational(fields.required(name)?).map_err(|error| error.within(name));
        let formulas = |name: &str, vocabulary| expressions(fields.required(name)?, name, vocabulary, work);
        let curve = || {
            ensure!(
                derivations < MAX_DERIVATIONS,
                Limit,
                "offsets and bisectors are nested past the limit of {MAX_DERIVATIONS}"
            );
            read_inner(fields.required("curve")?).map_err(|error| error.within("curve"))
        };
        Ok(Some(match kind {
            "rational" if fields.get("radicand").is_some() => {
                fields.allow(kind, &["coords", "radicand", "domain"])?;
                let radicand = number("radicand")?;
                ensure!(radicand.is_integer(), InvalidInput, "the radicand is not an integer");
                Self::Radicand(radicand.into_numer_denom().0, formulas("coords", WITH_R)?)
            }
            "hyperelliptic" => {
                fields.allow(kind, &["p", "coords", "domain"])?;
                let p = fields
                    .required("p")?
                    .expression(Vocabulary::PARAMETER, work)
                    .map_err(|e| e.within("p"))?;
                Self::Hyperelliptic(p, formulas("coords", WITH_S)?)
            }
            "offset" => {
                fields.allow(kind, &["curve", "distance", "side", "domain"])?;
                let is_named = |side: &Side| match fields.get("side") {
                    Some(node) => matches!(node, Node::Text(name) if **name == *side.name()),
                    None => *side == Side::Both,
                };
                let side = Side::ALL.into_iter().find(is_named);
                let side =
                    side.ok_or_else(|| error!(InvalidInput, "side is not one of both, left and right"))?;
                Self::Offset(curve()?, number("distance")?, side)
            }
            "quadratic" => {
                fields.allow(kind, &["coefficients", "swapped", "domain"])?;
                Self::Quadratic(
                    formulas("coefficients", Vocabulary::PARAMETER)?,
                    fields.flag("swapped", false)?,
                )
            }
            "ruled_section" => {
                fields.allow(kind, &["base", "direction", "quadric", "domain"])?;
                let [base, direction] =
                    ["base", "direction"].map(|name| formulas(name, Vocabulary::PARAMETER));
                let Node::Text(equation) = fields.required("quadric")? else {
                    return Err(error!(
                        InvalidInput,
                        "quadric is not an equation, such as \"x^2 + y^2 = 1\""
                    ));
                };
                let sides = equation.splitn(2, '=').map(|side| Expression::parse_in(side, IN_SPACE, work));
                let sides = sides.collect::<Result<_>>().map_err(|error| error.within("quadric"));
                Self::RuledSection([base?, direction?, sides?])
            }
            "patch_section" => {
                fields.allow(kind, &["points", "weights", "plane", "constant_t"])?;
                Self::PatchSection(
                    patch(fields, work)?,
                    numbers(fields, "plane")?,
                    fields.flag("constant_t", true)?,
                )
            }
            "bisector" => {
                fields.allow(kind, &["curve", "line", "centre", "radius"])?;
                let is_circle = fields.get("centre").or(fields.get("radius")).is_some();
                ensure!(
                    is_circle != fields.get("line").is_some(),
                    InvalidInput,
                    "a bisector needs either a \"line\", or a \"centre\" and a \"radius\""
                );
                Self::Bisector(
                    curve()?,
                    match is_circle {
                        true => {
                            Rival::Circle { centre: numbers(fields, "centre")?, radius: number("radius")? }
                        }
                        false => Rival::Line(numbers(fields, "line")?),
                    },
                )
            }
            _ => return Ok(None),
        }))
    }

    /// The domain is sorted and disjoint.
    pub fn build(
        self,
        domain: Option<&[DomainInterval]>,
        build_inner: fn(T, &Work) -> Result<Curve>,
        work: &Work,
    ) -> Result<Curve> {
        let surds = |all: &[Expression], root| {
            let algebra = Surds(root);
            each(all, "coords", |x| x.evaluate_in(&algebra, work))
        };
        let fractions = |all: &[Expression], name| each(all, name, |x| x.evaluate(work));
        let inner = |text| build_inner(text, work).map_err(|error| error.within("curve"));
        match self {
            Self::Radicand(radicand, coordinates) => {
                Curve::from_radicand(surds(&coordinates, radicand_root(&radicand)?)?, domain, work)
            }
            Self::Hyperelliptic(p, coordinates) => {
                let p = p.evaluate(work).map_err(|error| error.within("p"))?;
                Curve::from_root(&p, surds(&coordinates, checked_root(&p, work)?)?, domain, work)
            }
            Self::Offset(generator, distance, side) => {
                let generator = inner(generator)?;
                domain
                    .map_or(Ok(generator.clone()), |all| generator.restricted(all, work))?
                    .offset_by(&distance, side, work)
            }
            Self::Quadratic(coefficients, is_swapped) => {
                let psi = <[Fraction; 3]>::try_from(fractions(&coefficients, "coefficients")?);
                let psi =
                    psi.map_err(|all| error!(InvalidInput, "there are {} coefficients, not 3", all.len()))?;
                Curve::from_quadratic(psi, usize::from(!is_swapped), domain, work)
            }
            Self::RuledSection([base, direction, sides]) => {
                let side = |index: usize| match sides.get(index) {
                    Some(side) => side.evaluate_in(&Quadrics, work).map_err(|error| error.within("quadric")),
                    None => Ok(Default::default()),
                };
                let lines = [&fractions(&base, "base")?[..], &fractions(&direction, "direction")?];
                Curve::from_ruled(lines, &Quadrics.sub(&side(0)?, &side(1)?, work)?, domain, work)
            }
            Self::PatchSection(patch, plane, with_fibres) => {
                Curve::from_patch(&patch, &plane, with_fibres, work)
            }
            Self::Bisector(curve, rival) => inner(curve)?.bisector_with(&rival, work),
        }
    }
}

fn numbers<const N: usize>(fields: &Fields, name: &str) -> Result<[Rational; N]> {
    let items = list(fields.required(name)?, name)?;
    each(items, name, rational)?
        .try_into()
        .map_err(|_| error!(InvalidInput, "{name} has {} numbers, not {N}", items.len()))
}

fn patch(fields: &Fields, work: &Work) -> Result<Patch> {
    let rows = list(fields.required("points")?, "points")?;
    let columns = rows.first().map_or(Ok(0), |row| list(row, "points[0]").map(<[_]>::len))?;
    let row = |name: &str, i: usize, node| {
        let items = list(node, &format!("{name}[{i}]"))?;
        ensure!(
            items.len() == columns,
            InvalidInput,
            "{name}[{i}] has {} entries, and points[0] has {columns}",
            items.len()
        );
        Ok(items)
    };
    let (mut coordinates, mut weights) = (Collector::default(), None);
    for (i, node) in rows.iter().enumerate() {
        for (j, point) in row("points", i, node)?.iter().enumerate() {
            let name = format!("points[{i}][{j}]");
            ensure!(list(point, &name)?.len() == 3, InvalidInput, "{name} does not have 3 coordinates");
            coordinates.extend(list(point, &name)?, &name, work)?;
        }
    }
    if let Some(node) = fields.get("weights") {
        let all: &mut Collector = weights.insert(Collector::default());
        for (i, node) in list(node, "weights")?.iter().enumerate() {
            all.extend(row("weights", i, node)?, format_args!("weights[{i}]"), work)?;
        }
    }
    let weights = weights.map(|weights| weights.scalars);
    Ok(Patch { columns, points: ControlPoints { dimension: 3, coordinates: coordinates.scalars, weights } })
}
