//! Writing curves back as curve files.

use std::fmt::Write;

use super::json_writer::{Detail, Writer};
use crate::algebra::{Fraction, Isolation, Surd};
use crate::arith::{Int, Poly};
use crate::context::Context;
use crate::curve::{
    Curve, DomainInterval, Fill, Path, PathForm, Proper, Recipe, Scalars, SegmentKind, Shape, Spline,
    SplineForm,
};
use crate::error::Result;

impl Curve {
    /// The curve file that reads back as exactly this curve.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        context.run(|work| Writer::document(Detail::default(), work, |writer| writer.curve(self)))
    }

    /// The coordinates of a rational curve as expressions in `t`; `None` for any other curve.
    pub fn expressions(&self) -> Option<Vec<String>> {
        let (map, _) = self.rational_map()?;
        Some(map.0.iter().map(expression).collect())
    }
}

impl Isolation {
    /// The polynomial as an expression in `t`.
    pub fn expression(&self) -> String {
        polynomial(&Poly::new(self.polynomial.iter().map(Into::into)))
    }
}

impl Proper {
    /// The substitution R as an expression in `t`.
    pub fn substitution_expression(&self) -> String {
        expression(&self.substitution)
    }

    /// A JSON object with `index`, `curve` and `substitution`.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        context.run(|work| Writer::document(Detail::default(), work, |writer| writer.proper(self)))
    }
}

impl Writer<'_> {
    pub(super) fn proper(&mut self, proper: &Proper) -> Result<()> {
        self.key("index").put(proper.index())?;
        self.key("curve").object(|writer| writer.curve(proper.curve()))?;
        self.key("substitution").put(proper.substitution_expression())
    }

    pub(super) fn curve(&mut self, curve: &Curve) -> Result<()> {
        match &curve.0 {
            Shape::Rational { map, domain } => {
                self.key("type").put("rational")?;
                self.key("coords").list(&map.0, |writer, function| {
                    writer.work.check().and_then(|()| writer.put(expression(function)))
                })?;
                self.domain(domain.as_deref())
            }
            Shape::Spline(spline) => self.spline(spline),
            Shape::Path(path) => self.path(path),
            Shape::Implicit(_) => {
                self.key("type").put("implicit")?;
                self.key("equations").texts(curve.equations().unwrap_or_default())
            }
            Shape::Radical(radical) => self.recipe(&radical.recipe),
            Shape::Set(members) => {
                self.key("type").put("set")?;
                self.key("curves").objects(members.iter(), Self::curve)
            }
        }
    }

    fn recipe(&mut self, recipe: &Recipe) -> Result<()> {
        match recipe {
            Recipe::Hyperelliptic { p, coordinates, domain } => {
                self.key("type").put("hyperelliptic")?;
                self.key("p").put(expression(p))?;
                // The coordinates hold the root of p times the square of its denominator.
                let scale = p.denominator().leading();
                self.key("coords").list(coordinates, |writer, x| writer.put(with_root(x, scale, 's')))?;
                self.domain(domain.as_deref())
            }
            Recipe::Radicand { coordinates, domain } => {
                self.key("type").put("rational")?;
                self.key("radicand").put(polynomial(&coordinates[0].p))?;
                self.key("coords").list(coordinates, |writer, x| writer.put(with_root(x, &1.into(), 'r')))?;
                self.domain(domain.as_deref())
            }
            Recipe::Offset { generator, distance, side } => {
                self.key("type").put("offset")?;
                self.key("curve").object(|writer| writer.curve(generator))?;
                self.key("distance").put(distance.to_string())?;
                self.key("side").put(side.name())
            }
            Recipe::Line { axis, minimal, window } => {
                self.key("type").put("quadratic")?;
                self.key("coefficients").put(["0", "0", &polynomial(minimal)])?;
                self.key("swapped").put(*axis == 1)?;
                self.domain(Some(std::slice::from_ref(window)))
            }
            Recipe::PatchSection { patch, plane } => {
                let (points, row) = (&patch.points, |i: usize| i * patch.columns..(i + 1) * patch.columns);
                self.key("type").put("patch_section")?;
                self.key("points").list(0..patch.rows(), |writer, i| {
                    writer.list(row(i), |writer, k| writer.scalars(&points.coordinates, 3 * k..3 * k + 3))
                })?;
                if let Some(weights) = &points.weights {
                    self.key("weights").list(0..patch.rows(), |writer, i| writer.scalars(weights, row(i)))?;
                }
                self.key("plane").put(plane.each_ref().map(ToString::to_string))?;
                self.key("constant_t").put(false)
            }
        }
    }

    fn spline(&mut self, spline: &Spline) -> Result<()> {
        let (count, dimension, degree) = (spline.given_point_count(), spline.dimension(), spline.degree);
        self.key("type").put(if spline.form == SplineForm::Bezier { "bezier" } else { "nurbs" })?;
        if spline.form != SplineForm::Bezier {
            self.key("degree").put(degree)?;
            let is_periodic = spline.form == SplineForm::Periodic;
            self.key("knots").scalars(
                &spline.knots,
                if is_periodic { degree..degree + count + 1 } else { 0..spline.knots.len() },
            )?;
            if is_periodic {
                self.key("periodic").put(true)?;
            }
        }
        let point = |writer: &mut Self, i: usize| {
            writer.scalars(&spline.points.coordinates, i * dimension..(i + 1) * dimension)
        };
        self.key("points").list(0..count, point)?;
        if let Some(weights) = &spline.points.weights {
            self.key("weights").scalars(weights, 0..count)?;
        }
        self.domain(spline.domain.as_deref())
    }

    fn path(&mut self, path: &Path) -> Result<()> {
        if path.segments.is_empty() {
            self.key("type").put("region")?;
            return self.key("faces").put([(); 0]);
        }
        if let PathForm::Path(given) = &path.form {
            let Some(data) = given.as_deref().map(Into::into).or_else(|| path_data(path)) else {
                let spline = path.to_spline(self.work)?;
                return self.spline(&spline);
            };
            self.key("type").put("path")?;
            self.key("d").put(data)?;
            if let Some(fill) = path.fill.filter(|&fill| fill != Fill::default()) {
                self.key("fill").put(fill.name())?;
            }
            return self.domain(path.domain.as_deref());
        }
        let (is_arc, is_closed) = (path.form == PathForm::Arc, path.subpaths[0].is_closed);
        self.key("type").put(if is_arc { "arc" } else { "polyline" })?;
        self.key("points").list(0..path.point_count() - usize::from(is_closed), |writer, i| {
            writer.scalars(&path.coordinates, i * path.dimension..(i + 1) * path.dimension)
        })?;
        let bulge = |writer: &mut Self, side: usize| match path.segments[side].kind {
            SegmentKind::Circular(index) => writer.scalar(&path.factors, index as usize),
            _ => writer.put(0.0),
        };
        if is_arc {
            bulge(self.key("bulge"), 0)?;
        } else if !path.factors.is_empty() {
            self.key("bulges").list(0..path.segments.len(), bulge)?;
        }
        if is_closed {
            self.key("closed").put(true)?;
        }
        self.domain(path.domain.as_deref())
    }

    fn scalars(&mut self, scalars: &Scalars, range: std::ops::Range<usize>) -> Result<()> {
        self.list(range, |writer, i| writer.scalar(scalars, i))
    }

    fn scalar(&mut self, scalars: &Scalars, index: usize) -> Result<()> {
        match scalars.other(index) {
            Some(value) => self.put(value.to_string()),
            None => self.put(scalars.doubles()[index]),
        }
    }

    fn domain(&mut self, domain: Option<&[DomainInterval]>) -> Result<()> {
        let Some(intervals) = domain else { return Ok(()) };
        let end = |end: &Option<rug::Rational>, infinite: &str| {
            end.as_ref().map_or(infinite.into(), ToString::to_string)
        };
        self.key("domain").list(intervals, |writer, interval| {
            writer.put([end(&interval.from, "-inf"), end(&interval.to, "inf")])
        })
    }
}

/// `None` unless SVG can say exactly these segments.
fn path_data(path: &Path) -> Option<String> {
    let (mut data, points) = (String::new(), path.coordinates.doubles().as_chunks::<2>().0);
    path.coordinates.all_doubles().then_some(())?;
    let mut add = |letter: char, points: &[[f64; 2]]| {
        data.push(letter);
        for (index, x) in points.as_flattened().iter().enumerate() {
            let _ = write!(data, "{}{x:?}", if index == 0 { "" } else { " " });
        }
    };
    for subpath in &path.subpaths {
        add('M', &[points[path.end_points(subpath)[0]]]);
        for segment in &path.segments[subpath.segments.clone()] {
            let own = &points[segment.points()][1..];
            (segment.kind == SegmentKind::Polynomial).then_some(())?;
            add(*['L', 'Q', 'C'].get(own.len() - 1)?, own);
        }
        if subpath.is_closed {
            add('Z', &[]);
        }
    }
    Some(data)
}

fn expression(function: &Fraction) -> String {
    let (top, bottom) = (function.numerator(), function.denominator());
    let terms = |poly: &Poly| poly.coefficients().iter().filter(|c| !c.is_zero()).count();
    let wrapped = |poly, bare: bool| if bare { polynomial(poly) } else { format!("({})", polynomial(poly)) };
    if bottom.is_one() {
        return polynomial(top);
    }
    let is_atom = bottom.is_constant() || (terms(bottom) == 1 && bottom.leading().is_one());
    format!("{}/{}", wrapped(top, terms(top) == 1), wrapped(bottom, is_atom))
}

/// `letter` is the function's root divided by `scale`.
fn with_root(function: &Surd, scale: &Int, letter: char) -> String {
    let mut terms =
        Vec::from_iter((!function.a.is_zero() || function.b.is_zero()).then(|| polynomial(&function.a)));
    match function.b.scaled(scale) {
        b if b.is_zero() => {}
        b if b.is_one() => terms.push(letter.into()),
        b => terms.push(format!("({})*{letter}", polynomial(&b))),
    }
    let top = terms.join(" + ");
    if function.d.is_one() { top } else { format!("({top})/({})", polynomial(&function.d)) }
}

fn polynomial(poly: &Poly) -> String {
    let mut text = String::new();
    for (power, c) in poly.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
        let size = c.to_rug().abs();
        text += match (text.is_empty(), c.sign().is_lt()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let factor = if size == 1 { String::new() } else { format!("{size}*") };
        let _ = match power {
            0 => write!(text, "{size}"),
            1 => write!(text, "{factor}t"),
            _ => write!(text, "{factor}t^{power}"),
        };
    }
    if text.is_empty() { "0".into() } else { text }
}
