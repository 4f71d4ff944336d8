//! The fields of a curve file's objects, and the values in them.

use rug::Rational;

use super::expression::Expression;
use super::json_reader::Node;
use super::notes::Notes;
use super::number::{excerpt, parse_rational};
use super::tokens::Vocabulary;
use crate::context::Work;
use crate::curve::{ControlPoints, Scalars};
use crate::error::{Result, ensure, error};
use crate::limits::MAX_DIMENSION;

pub(super) struct Fields<'a>(pub &'a [(String, Node)], pub &'a Notes);

impl Fields<'_> {
    /// Names that are an error in a type that lacks them. Adding one would refuse files that open today.
    const KNOWN: [&'static str; 11] = [
        "type",
        "coords",
        "domain",
        "radicand",
        "points",
        "weights",
        "degree",
        "knots",
        "multiplicities",
        "periodic",
        "curves",
    ];

    pub fn get(&self, name: &str) -> Option<&Node> {
        self.0.iter().find(|(key, node)| key == name && !matches!(node, Node::Null)).map(|(_, node)| node)
    }

    pub fn required(&self, name: &str) -> Result<&Node> {
        self.get(name).ok_or_else(|| {
            let given: Vec<String> = self.0.iter().take(8).map(|(key, _)| excerpt(key)).collect();
            error!(InvalidInput, "the field \"{name}\" is missing from [{}]", given.join(", "))
        })
    }

    pub fn flag(&self, name: &str, default: bool) -> Result<bool> {
        match self.get(name) {
            None => Ok(default),
            Some(Node::Bool(value)) => Ok(*value),
            Some(other) => Err(error!(InvalidInput, "{name} is {}, not true or false", other.description())),
        }
    }

    /// Other fields are ignored and named in a note, unless that could hide a mistake.
    pub fn allow(&self, kind: &str, names: &[&str]) -> Result<()> {
        let mut seen = Vec::new();
        for (key, _) in self.0.iter().filter(|(_, node)| !matches!(node, Node::Null)) {
            if Self::KNOWN.contains(&&**key) || names.contains(&&**key) {
                ensure!(
                    key == "type" || names.contains(&&**key),
                    InvalidInput,
                    "{} {kind} curve has no field \"{key}\"",
                    if kind.starts_with(['a', 'i', 'o']) { "an" } else { "a" }
                );
                ensure!(!seen.contains(&key), InvalidInput, "the field \"{key}\" is given twice");
                seen.push(key);
            } else if let Some(meant) = names
                .iter()
                .filter(|name| key.len() < 20 && self.get(name).is_none())
                .find(|name| strsim::osa_distance(&key.to_lowercase(), name) <= 1)
            {
                return Err(error!(
                    InvalidInput,
                    "unknown field {}; did you mean \"{meant}\"?",
                    excerpt(key)
                ));
            } else {
                self.1.unknown_field(key, kind);
            }
        }
        Ok(())
    }
}

/// Converts each item; an error names its index.
pub(super) fn each<I, T>(
    items: impl IntoIterator<Item = I>,
    name: &str,
    mut convert: impl FnMut(I) -> Result<T>,
) -> Result<Vec<T>> {
    let placed = |(index, item)| convert(item).map_err(|error| error.within(format_args!("{name}[{index}]")));
    items.into_iter().enumerate().map(placed).collect()
}

pub(super) fn list<'a>(node: &'a Node, name: &str) -> Result<&'a [Node]> {
    match node {
        Node::List(items) => Ok(items),
        _ => Err(error!(InvalidInput, "{name} is {}, not a list", node.description())),
    }
}

pub(super) fn rational(node: &Node) -> Result<Rational> {
    match node {
        Node::Number(value) => {
            Rational::from_f64(*value).ok_or_else(|| error!(InvalidInput, "{value} is not a finite number"))
        }
        Node::Text(text) => parse_rational(text),
        _ => Err(error!(InvalidInput, "expected a number, not {}", node.description())),
    }
}

pub(super) fn count(node: &Node, name: &str) -> Result<usize> {
    let value = rational(node).map_err(|error| error.within(name))?;
    ensure!(
        value.is_integer() && value >= 0,
        InvalidInput,
        "{name} is {}, not a whole number from 0",
        value.to_f64()
    );
    Ok(value.numer().to_usize().unwrap_or(usize::MAX))
}

impl Node {
    pub(super) fn expression(&self, vocabulary: Vocabulary, work: &Work) -> Result<Expression> {
        match self {
            Self::Text(text) => Expression::parse_in(text, vocabulary, work),
            _ => Expression::parse(&rational(self)?.to_string(), work),
        }
    }
}

pub(super) fn expressions(
    node: &Node,
    name: &str,
    vocabulary: Vocabulary,
    work: &Work,
) -> Result<Vec<Expression>> {
    let items = list(node, name)?;
    ensure!(
        items.len() <= MAX_DIMENSION,
        Limit,
        "there are more coordinates than the limit of {MAX_DIMENSION}"
    );
    each(items, name, |item| item.expression(vocabulary, work))
}

/// Collects numbers, and keeps count of the memory that fractions take.
#[derive(Default)]
pub(super) struct Collector {
    pub scalars: Scalars,
    bytes: f64,
}

impl Collector {
    pub fn extend(&mut self, nodes: &[Node], name: impl std::fmt::Display, work: &Work) -> Result<()> {
        for (index, node) in nodes.iter().enumerate() {
            if let Node::Number(value) = node {
                self.scalars.push_double(*value);
                continue;
            }
            let value = rational(node).map_err(|error| error.within(format_args!("{name}[{index}]")))?;
            self.bytes +=
                100.0 + f64::from(value.numer().significant_bits() + value.denom().significant_bits()) / 8.0;
            work.afford(self.bytes, "the curve file").and_then(|()| work.check())?;
            self.scalars.push_rational(value);
        }
        Ok(())
    }
}

pub(super) fn scalars(node: &Node, name: &str, work: &Work) -> Result<Scalars> {
    let mut collector = Collector::default();
    collector.extend(list(node, name)?, name, work)?;
    Ok(collector.scalars)
}

pub(super) fn control_points(fields: &Fields, work: &Work) -> Result<ControlPoints> {
    let (mut collector, mut dimension) = (Collector::default(), 2);
    for (index, point) in list(fields.required("points")?, "points")?.iter().enumerate() {
        let Node::List(point) = point else {
            return Err(error!(
                InvalidInput,
                "points[{index}] is {}, not a list of coordinates",
                point.description()
            ));
        };
        dimension = if index == 0 { point.len() } else { dimension };
        ensure!(
            point.len() == dimension,
            InvalidInput,
            "points[{index}] has {} coordinates, and points[0] has {dimension}",
            point.len()
        );
        collector.extend(point, format_args!("points[{index}]"), work)?;
    }
    let weights = fields.get("weights").map(|node| scalars(node, "weights", work)).transpose()?;
    Ok(ControlPoints { dimension, coordinates: collector.scalars, weights })
}
