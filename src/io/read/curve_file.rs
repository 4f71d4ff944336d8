//! Reading curve files, and curves typed in place.

use super::equation::{Equation, looks_implicit};
use super::expression::Expression;
use super::fields::{Fields, control_points, count, each, expressions, list, rational, scalars};
use super::json_reader::Node;
use super::notes::Notes;
use super::number::{excerpt, parse_domain_end};
use super::path_file::PathText;
use super::radical_file::RadicalText;
use super::tokens::Vocabulary;
use crate::context::{Context, Work};
use crate::curve::{ControlPoints, Curve, DomainInterval, Knots, Spline, normalized};
use crate::error::{Result, ensure, error};
use crate::implicit::{check_equation_count, from_equations};
use crate::io::decode_text;

const TYPES: &str = "rational, bezier, nurbs, arc, polyline, path, region, implicit, hyperelliptic, offset, quadratic, ruled_section, patch_section, bisector and set";

/// A curve that has been read, but not yet checked or built.
///
/// [`Curve::parse`] does both steps; they are separate here so that the second can be timed.
#[derive(Clone, Debug)]
pub struct CurveText {
    form: Form,
    domain: Option<Vec<DomainInterval>>,
    /// Those of a whole file are in its outermost curve.
    notes: Vec<String>,
}

#[derive(Clone, Debug)]
enum Form {
    /// With whether errors should name the coordinate; typed text is quoted whole.
    Rational(Vec<Expression>, bool),
    Bezier(ControlPoints),
    Nurbs(usize, ControlPoints, Knots),
    Path(PathText),
    /// With the same flag.
    Implicit(Vec<Equation>, bool),
    Radical(Box<RadicalText<CurveText>>),
    Set(Vec<CurveText>),
}

impl Curve {
    /// A curve from a curve file, from its coordinates as in `t^2-1, t^3-t`, or from its equations as in
    /// `y^2 = x^3-x`. The text may be in UTF-8, UTF-16 or UTF-32. [`CurveText::notes`] names the fields
    /// that it ignores.
    pub fn parse(text: impl AsRef<[u8]>, context: &Context) -> Result<Self> {
        context.run(|work| CurveText::from_bytes(text.as_ref(), work)?.into_curve(work))
    }
}

impl CurveText {
    /// Reads what [`Curve::parse`] takes.
    pub fn read(text: impl AsRef<[u8]>, context: &Context) -> Result<Self> {
        context.run(|work| Self::from_bytes(text.as_ref(), work))
    }

    /// One line for each thing in the text that the curve leaves out, such as an unknown field.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Checks and builds the curve.
    pub fn build(self, context: &Context) -> Result<Curve> {
        context.run(|work| self.into_curve(work))
    }

    pub(crate) fn from_bytes(bytes: &[u8], work: &Work) -> Result<Self> {
        let text = decode_text(bytes)?;
        ensure!(!text.trim().is_empty(), Parse, "the text is empty");
        let opening = text.trim_start_matches(|c: char| c.is_whitespace() || c == '[');
        let opens_object = opening.starts_with('{') && (text.contains(['"', ':']) || !text.contains(','));
        if opens_object || text.contains("\"type\"") {
            let notes = Notes::default();
            let curve = Self::from_node(&Node::parse(&text, work)?, 0, &notes, work)?;
            return Ok(Self { notes: notes.into_texts(), ..curve });
        }
        // What has lines or rows is more likely a table of points, or some other program's file.
        let is_file = text.trim().contains('\n') || text.trim_start().starts_with("[[");
        match Self::typed(&text, work) {
            Err(error) if is_file => {
                Err(error.within("this is no JSON object with a \"type\", and no formula"))
            }
            form => Ok(Self { form: form?, domain: None, notes: Vec::new() }),
        }
    }

    fn typed(text: &str, work: &Work) -> Result<Form> {
        let coordinates = Expression::parse_list(text, work);
        // Labelled numbers, as in `x = 1, y = 2`, are a point.
        Ok(if looks_implicit(text) && !coordinates.as_ref().is_ok_and(|list| list.len() > 1) {
            Form::Implicit(Equation::parse_list(text, work)?, false)
        } else {
            Form::Rational(coordinates?, false)
        })
    }

    /// `derivations` counts the offsets and bisectors around the node.
    fn from_node(node: &Node, derivations: usize, notes: &Notes, work: &Work) -> Result<Self> {
        work.check()?;
        let Node::Object(fields) = node else {
            return Err(error!(
                InvalidInput,
                "a curve is an object with a \"type\", not {}",
                node.description()
            ));
        };
        let fields = Fields(fields, notes);
        let kind = match fields.required("type")? {
            Node::Text(kind) => &*kind.to_ascii_lowercase(),
            other => return Err(error!(InvalidInput, "type is {}, not a string", other.description())),
        };
        if kind != "set" {
            return Self::from_member(kind, &fields, derivations, work);
        }
        fields.allow(kind, &["curves"])?;
        let members = each(list(fields.required("curves")?, "curves")?, "curves", |node| {
            Self::from_node(node, derivations, notes, work)
        })?;
        Ok(Self { form: Form::Set(members), domain: None, notes: Vec::new() })
    }

    /// Its large frame stays out of the recursion through sets, which has to fit a small stack.
    #[inline(never)]
    fn from_member(kind: &str, fields: &Fields, derivations: usize, work: &Work) -> Result<Self> {
        let form = match kind {
            "rational" if fields.get("radicand").is_none() => {
                fields.allow(kind, &["coords", "domain"])?;
                Form::Rational(
                    expressions(fields.required("coords")?, "coords", Vocabulary::PARAMETER, work)?,
                    true,
                )
            }
            "bezier" => {
                fields.allow(kind, &["points", "weights", "domain", "degree"])?;
                let points = control_points(fields, work)?;
                let degree = fields.get("degree").map(|node| count(node, "degree")).transpose()?;
                let expected = (points.coordinates.len() / points.dimension.max(1)).saturating_sub(1);
                ensure!(
                    degree.is_none_or(|degree| degree == expected),
                    InvalidInput,
                    "degree should be {expected}, one less than the number of points"
                );
                Form::Bezier(points)
            }
            "nurbs" => {
                fields.allow(
                    kind,
                    &["degree", "points", "weights", "knots", "multiplicities", "periodic", "domain"],
                )?;
                Form::Nurbs(
                    count(fields.required("degree")?, "degree")?,
                    control_points(fields, work)?,
                    knots(fields, work)?,
                )
            }
            "implicit" => {
                fields.allow(kind, &["equations"])?;
                let equations = list(fields.required("equations")?, "equations")?;
                check_equation_count(equations.len())?;
                Form::Implicit(each(equations, "equations", |node| equation(node, work))?, true)
            }
            "arc" => Form::Path(PathText::arc(fields, work)?),
            "polyline" => Form::Path(PathText::polyline(fields, work)?),
            "region" => Form::Path(PathText::Path(super::region_file::read(fields, work)?)),
            "path" => Form::Path(PathText::path(fields, work)?),
            _ => {
                let unknown = || error!(InvalidInput, "type {} is not one of {TYPES}", excerpt(kind));
                let inner = |node: &Node| Self::from_node(node, derivations + 1, fields.1, work);
                let text = RadicalText::read(kind, fields, derivations, inner, work)?;
                Form::Radical(text.ok_or_else(unknown)?.into())
            }
        };
        let domain = fields
            .get("domain")
            .map(|node| each(list(node, "domain")?, "domain", domain_interval))
            .transpose()?;
        if derivations == 0 {
            fields.1.end_member();
        }
        Ok(Self { form, domain, notes: Vec::new() })
    }

    pub(crate) fn into_curve(self, work: &Work) -> Result<Curve> {
        match self.form {
            Form::Set(members) => Curve::set(each(members, "curves", |member| member.into_curve(work))?),
            _ => self.into_member(work),
        }
    }

    /// Out of the recursion, like `from_member`.
    #[inline(never)]
    fn into_member(self, work: &Work) -> Result<Curve> {
        let domain = || self.domain.as_deref().map(|intervals| normalized(intervals, work)).transpose();
        let curve = match self.form {
            Form::Rational(coordinates, true) => {
                Curve::from_fractions(each(coordinates, "coords", |x| x.evaluate(work))?)?
            }
            Form::Rational(coordinates, false) => {
                Curve::from_fractions(coordinates.iter().map(|x| x.evaluate(work)).collect::<Result<_>>()?)?
            }
            // Weights are checked only on the domain, so a spline takes it at once.
            Form::Bezier(points) => return Spline::bezier(points, domain()?, work).map(Curve::from_spline),
            Form::Nurbs(degree, points, knots) => {
                return Spline::nurbs(degree, points, knots, domain()?, work).map(Curve::from_spline);
            }
            Form::Path(text) => text.build()?,
            Form::Implicit(equations, true) => {
                from_equations(each(equations, "equations", |x| x.evaluate(work))?, work)?
            }
            Form::Implicit(equations, false) => {
                let polynomials = equations.iter().map(|x| x.evaluate(work)).collect::<Result<_>>()?;
                from_equations(polynomials, work).map_err(|error| match equations[0].has_decimal_comma() {
                    true => error.within("a comma separates two equations, and is no decimal point"),
                    false => error,
                })?
            }
            Form::Radical(text) => return text.build(domain()?.as_deref(), Self::into_curve, work),
            Form::Set(_) => return self.into_curve(work),
        };
        self.domain.map_or(Ok(curve.clone()), |domain| curve.restricted(&domain, work))
    }
}

fn equation(node: &Node, work: &Work) -> Result<Equation> {
    match node {
        Node::Text(text) => Equation::parse(text, work),
        _ => Err(error!(InvalidInput, "an equation is a string, not {}", node.description())),
    }
}

fn domain_interval(node: &Node) -> Result<DomainInterval> {
    let end = |node: &Node, side| match node {
        Node::Text(text) => parse_domain_end(text, side),
        _ => rational(node).map(Some),
    };
    match node {
        Node::List(ends) if ends.len() == 2 => {
            Ok(DomainInterval { from: end(&ends[0], 0)?, to: end(&ends[1], 1)? })
        }
        _ => {
            Err(error!(InvalidInput, "an interval is a list of two ends, as in \"domain\": [[\"0\", \"1\"]]"))
        }
    }
}

fn knots(fields: &Fields, work: &Work) -> Result<Knots> {
    let is_periodic = fields.flag("periodic", false)?;
    let values = scalars(fields.required("knots")?, "knots", work)?;
    let Some(counts) = fields.get("multiplicities") else {
        return Ok(if is_periodic { Knots::Periodic(values) } else { Knots::Full(values) });
    };
    let counts =
        each(list(counts, "multiplicities")?, "multiplicities", |node| count(node, "a multiplicity"))?;
    Knots::from_multiplicities(values, &counts, is_periodic)
}
