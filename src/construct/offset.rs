//! Untrimmed offsets of plane curves.
//!
//! With the hodograph g·h, where the two polynomials of h are coprime, the unit normal is
//! ±h⊥/|h|. So the sheet of a side changes wherever g changes its sign.

use rug::Rational;

use super::branches::cuts::SheetCuts;
use super::branches::sheets::{Sheets, SquareRoot};
use super::branches::trace::{PlaceSelection, RangeEnd, Tracer, join_at_knot};
use super::domain::ranges;
use crate::algebra::{Extended, Fraction, Surd};
use crate::arith::{Interval, Poly};
use crate::context::{Context, Work};
use crate::curve::{
    Body, Curve, DomainInterval, Homogeneous, Map, OrientedInterval, Parametrized, Proper, Radical, Recipe,
    Shape, Side, Span, check_digits, proper_parts,
};
use crate::error::{Result, ensure, error};
use crate::radical::{Extent, RadicalMap};

/// Bytes that one side of a span's offset takes for each degree, with its share of a graph; measured on cubic walks.
const BYTES_PER_DEGREE: f64 = 11_000.0;

/// g and h, for a plane map that is not constant.
pub(super) fn hodograph(map: &Map, work: &Work) -> Result<(Poly, [Poly; 2])> {
    let form = Homogeneous::new(map, work)?;
    let [x, y] = [form.slope(0, work)?, form.slope(1, work)?];
    let common = work.gcd(&x, &y)?;
    let direction = [work.quotient(&x, &common)?, work.quotient(&y, &common)?];
    Ok((common, direction))
}

/// The offset of a plane map: its root, whose positive sign is the left side, and its coordinates.
fn formula(map: &Map, distance: &Rational, work: &Work) -> Result<(SquareRoot, Vec<Surd>, [Poly; 2])> {
    let (g, [x, y]) = hodograph(map, work)?;
    let speed = SquareRoot::of(&work.determinant(&x, &x, &y, &-&y)?, work)?;
    let divisor = work.product(&speed.m, &speed.p)?.scaled(&distance.denom().into());
    let coordinate = |(function, normal): (&Fraction, Poly)| {
        let step = Surd::new(
            [Poly::default(), normal.scaled(&distance.numer().into()), divisor.clone()],
            &speed.p,
            work,
        )?;
        step.add(&Surd::rational(function, &speed.p), work)
    };
    let coordinates = map.0.iter().zip([-&y, x.clone()]).map(coordinate).collect::<Result<_>>()?;
    Ok((SquareRoot { m: g, p: speed.p }, coordinates, [x, y]))
}

fn sheets(map: &Map, distance: &Rational, extent: Extent, work: &Work) -> Result<Sheets> {
    let (root, coordinates, direction) = formula(map, distance, work)?;
    Sheets::new(root, coordinates, (2, extent), |map: RadicalMap| map.with_direction(direction.into()), work)
}

/// Adds the offset of what a map traces. `to_own` leads from the member's parameter to the map's.
fn trace(
    (map, to_own): (&Map, &Fraction),
    ranges: &[[Extended; 2]],
    (distance, side): (&Rational, Side),
    body: &mut Body,
    work: &Work,
) -> Result<Option<[RangeEnd; 2]>> {
    let (map, inner) = match map.decompose(work)? {
        Some((proper, substitution)) => (proper, substitution.after(to_own, work)?),
        None => (map.clone(), to_own.clone()),
    };
    let mut ends = Vec::new();
    for range in ranges {
        ends.extend(
            inner.monotone_intervals(range, work)?.iter().flat_map(|run| &run.image).map(Extended::enclosure),
        );
    }
    let window = ends.into_iter().reduce(Interval::hull).unwrap_or(Interval::ENTIRE);
    let sheets = sheets(&map, distance, Extent::Within(window), work)?;
    let selection = PlaceSelection::Sides { sides: side.sheets(), jumps: true };
    Tracer { sheets: &sheets, inner: &inner, selection, body, work }.trace(ranges)
}

/// The offset of the spans of a spline, or of each subpath.
fn of_spans(subpaths: &[Vec<Span>], offset: (&Rational, Side), work: &Work) -> Result<Body> {
    let degrees: usize = subpaths.iter().flatten().map(|span| span.spline.degree).sum();
    let sides = if offset.1 == Side::Both { 2 } else { 1 };
    work.afford(BYTES_PER_DEGREE * (sides * degrees) as f64, "the offsets of the spans")?;
    let (mut body, mut moves) = (Body::default(), false);
    for spans in subpaths {
        moves |= trace_spans(spans, offset, &mut body, work)?;
    }
    ensure!(moves, InvalidInput, "the curve is a single point, which has no normal");
    Ok(body)
}

/// Adds their offset, and says whether any of them moves.
fn trace_spans(spans: &[Span], offset: (&Rational, Side), body: &mut Body, work: &Work) -> Result<bool> {
    // Each span that moves, with whether it continues the one before, over any that rest.
    let (mut range_ends, mut continues) = (Vec::new(), true);
    for span in spans {
        let ends = span.exact_ends();
        let around = (ends[0] == ends[1]).then(|| Span::containing(&span.spline, &ends[0])).flatten();
        let shape = around.as_ref().unwrap_or(span);
        continues &= span.continues;
        if !shape.is_constant(work)? {
            let path = (shape.map(work)?, &shape.to_spline_parameter().inverse());
            let traced = trace(path, &[ends.map(Extended::from)], offset, body, work)?;
            range_ends.extend(traced.map(|range_ends| (std::mem::replace(&mut continues, true), range_ends)));
        }
    }
    let Some((wraps, _)) = range_ends.first_mut() else { return Ok(false) };
    *wraps &= continues;
    for (index, (_, [start, _])) in range_ends.iter().enumerate().filter(|(_, (continues, _))| *continues) {
        let [_, end] = &range_ends[(index + range_ends.len() - 1) % range_ends.len()].1;
        join_at_knot(body, [end, start], work)?;
    }
    Ok(true)
}

impl Curve {
    /// The untrimmed offset of a plane rational curve, a spline, or each member of a set of them.
    /// A negative distance changes sides.
    ///
    /// The two-sided offset of a whole rational curve is a whole algebraic curve. Any other is the
    /// closure of the points that it traces, and nothing bridges its jumps at cusps and corners.
    pub fn offset(&self, distance: &Rational, side: Side, context: &Context) -> Result<Self> {
        context.run(|work| self.offset_by(distance, side, work))
    }

    pub(crate) fn offset_by(&self, distance: &Rational, side: Side, work: &Work) -> Result<Self> {
        check_digits(distance)?;
        let dimension = self.dimension();
        ensure!(
            dimension == 2,
            InvalidInput,
            "an offset needs a plane curve, and this has dimension {dimension}"
        );
        let recipe = || Recipe::Offset { generator: self.clone(), distance: distance.clone(), side };
        let mut body = Body::default();
        match &self.0 {
            Shape::Set(members) => {
                let offset = |(index, member): (usize, &Self)| {
                    member
                        .offset_by(distance, side, work)
                        .map_err(|error| error.within(format_args!("curves[{index}]")))
                };
                return Self::set(members.iter().enumerate().map(offset).collect::<Result<Vec<_>>>()?);
            }
            Shape::Implicit(_) => {
                return Err(error!(Unsupported, "an implicit curve has no sides; parametrize it first"));
            }
            Shape::Radical(_) => {
                return Err(error!(Unsupported, "a curve with a square root in it has no offset here"));
            }
            Shape::Rational { domain: None, .. } if *distance == 0 && side != Side::Both => {
                return self.restricted(&[DomainInterval::ALL], work);
            }
            _ if *distance == 0 => return Ok(self.clone()),
            Shape::Spline(_) | Shape::Path(_) => {
                body = of_spans(&self.spans(work)?.unwrap_or_default(), (distance, side), work)?;
            }
            Shape::Rational { map, .. } if map.is_constant() => {
                return Err(error!(InvalidInput, "the curve is a single point, which has no normal"));
            }
            Shape::Rational { map, domain } if domain.is_some() || side != Side::Both => {
                trace(
                    (map, &Fraction::identity()),
                    &ranges(domain.as_deref()),
                    (distance, side),
                    &mut body,
                    work,
                )?;
            }
            Shape::Rational { map, .. } => {
                if let Some((proper, substitution)) = map.decompose(work)? {
                    let curve = Self::from_fractions(proper.0)?.offset_by(distance, side, work)?;
                    return Ok(Radical::improper(recipe(), Proper { curve, substitution }));
                }
                let sheets = sheets(map, distance, Extent::Whole, work)?;
                if !sheets.is_proper() {
                    return Self::from_conjugates(&sheets.coordinates, None, work);
                }
                let (inner, selection) =
                    (Fraction::identity(), PlaceSelection::Sides { sides: side.sheets(), jumps: false });
                Tracer { sheets: &sheets, inner: &inner, selection, body: &mut body, work }
                    .trace(&ranges(None))?;
            }
        }
        Ok(Radical::curve(recipe(), 2, body))
    }

    /// An offset as formulas, with one or more members for each span. A generator with a
    /// Pythagorean hodograph gives rational curves, over ℚ(√c) where its speed needs that root; any
    /// other gives hyperelliptic curves, which have both sides. Other curves come back as they are.
    pub fn offset_formulas(&self, context: &Context) -> Result<Self> {
        context.run(|work| {
            let mut members = Vec::new();
            for member in self.members() {
                match member.recipe() {
                    Some(Recipe::Offset { generator, distance, side }) => {
                        for (map, domain) in proper_parts(generator, *side != Side::Both, work)? {
                            members.push(formula_of_part(&map, domain, (distance, *side), work)?);
                        }
                    }
                    _ => members.push(member.clone()),
                }
            }
            Self::union(members, self.dimension(), work)
        })
    }
}

fn formula_of_part(
    map: &Map,
    domain: Option<OrientedInterval>,
    (distance, side): (&Rational, Side),
    work: &Work,
) -> Result<Curve> {
    let (SquareRoot { m, p }, coordinates, _) = formula(map, distance, work)?;
    let interval = domain.as_ref().map(|oriented| std::slice::from_ref(&oriented.interval));
    let Some(oriented) = domain.as_ref().filter(|_| side != Side::Both) else {
        return match p.is_constant() {
            true => Curve::from_conjugates(&coordinates, interval, work),
            false => Curve::from_root(&Poly::clone(&p).into(), coordinates, interval, work),
        };
    };
    let (cuts, mut signs) = (SheetCuts::at_roots(&m, &oriented.interval.to_range(), work)?, Vec::new());
    for ends in cuts.0.windows(2) {
        signs.push(m.sign_at(&ends[0].at.rational_below(&ends[1].at, work)?).is_gt());
    }
    signs.dedup();
    let (true, &[is_positive]) = (p.is_constant(), &signs[..]) else {
        return Err(error!(
            Unsupported,
            "one side of an offset has a formula only for a Pythagorean hodograph, between its cusps"
        ));
    };
    let is_first = (is_positive == oriented.is_rising) == (side == Side::Left);
    let coordinates = if is_first { coordinates } else { coordinates.iter().map(Surd::conjugate).collect() };
    Curve::from_radicand(coordinates, interval, work)
}
