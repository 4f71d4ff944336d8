//! A circular arc, given by its ends and its bulge, as an exact quadratic NURBS.
//!
//! Take the ends p and q as complex numbers, the bulge b, and u = 1 − 2t. The arc is
//! (p + q)/2 − (q − p)/2 · (u + ib)/(1 + ibu), and at u it has turned 2·atan(bu) from its middle.
//! Over the denominator 1 + b²u², the fraction has the blossom
//! ((u + v)(1 + b²)/2 + ib(1 − uv))/(1 + b²uv), whose values at neighbouring knots are the control points.

use rug::Rational;

use super::{ControlPoints, Scalars, Spline, SplineForm};

/// Up to this bulge, or 147°, one span has weights of about one size, as the filters need.
const MOST_FOR_ONE_SPAN: f64 = 0.75;

/// Up to this bulge, or 254°, two spans do.
const MOST_FOR_TWO_SPANS: f64 = 2.0;

/// A nearly whole circle is passed in a short range of u. Knots on the way there, in the ratio 2 to this
/// power, keep the weights of a span within a factor of 16, which quadrature in doubles needs.
const KNOT_RATIO_BITS: usize = 2;

/// A bulge with this many bits gets no such knots: they would be too many, and far too close for the filters.
const MOST_KNOT_BITS: u32 = 110;

/// About how many spans an arc has.
pub(super) fn span_estimate(bulge: f64) -> usize {
    let bits = bulge.abs().log2().clamp(0.0, MOST_KNOT_BITS.into()) as usize;
    1 + usize::from(bulge.abs() > MOST_FOR_ONE_SPAN) + 2 * bits / KNOT_RATIO_BITS
}

/// The inner knots as values of u, falling. The reversed arc has them at the same points.
fn inner_knots(bulge: &Rational) -> Vec<Rational> {
    let size = bulge.as_abs();
    if *size <= MOST_FOR_ONE_SPAN {
        return Vec::new();
    }
    if *size <= MOST_FOR_TWO_SPANS {
        // Off the middle, since an extreme or a contact lies there up to rounding in most drawings.
        return vec![Rational::from((bulge.cmp0() as i32, 16))];
    }
    // This puts |b|·2^−bits in [3/8, 3/4), so the middle span turns by 82° to 148°.
    let bits = (Rational::from((4, 3)) * &*size).trunc().numer().significant_bits();
    let most_knots = if bits < MOST_KNOT_BITS { usize::MAX } else { 1 };
    let mut exponents: Vec<u32> = (1..=bits).rev().step_by(KNOT_RATIO_BITS).take(most_knots).collect();
    exponents.reverse();
    let before = exponents.iter().map(|&exponent| Rational::from(1) >> exponent);
    before.clone().chain(before.rev().map(|u| -u)).collect()
}

/// The arc over [`start`, `start` + 1] whose ends are the plane points `first` and `first` + 1.
pub(super) fn arc_spline(coordinates: &Scalars, first: usize, bulge: &Rational, start: f64) -> Spline {
    let inner = inner_knots(bulge);
    let mut knots = Scalars::from([start; 3]);
    for u in &inner {
        knots.push_rational((Rational::from(1 - u) >> 1u32) + start as u64);
    }
    (0..3).for_each(|_| knots.push_double(start + 1.0));

    let [px, py, qx, qy] = std::array::from_fn(|i| coordinates.exact(2 * first + i));
    let half_chord = [(qx - &px) >> 1u32, (qy - &py) >> 1u32];
    let middle = [px + &half_chord[0], py + &half_chord[1]];
    let square = bulge.clone().square();
    let end_weight = Rational::from(&square + 1u32);

    let (mut points, mut weights) = (Scalars::default(), Scalars::default());
    (0..2).for_each(|axis| points.push_from(coordinates, 2 * first + axis));
    weights.push_rational(end_weight.clone());
    let ends = [Rational::from(1), Rational::from(-1)];
    for (u, v) in ends[..1].iter().chain(&inner).zip(inner.iter().chain(&ends[1..])) {
        let product = Rational::from(u * v);
        let weight = Rational::from(&square * &product) + 1u32;
        let (along, across) = ((Rational::from(u + v) >> 1u32) * &end_weight, (1u32 - product) * bulge);
        let [x, y] = &half_chord;
        let steps = [Rational::from(y * &across) - Rational::from(x * &along), -(across * x) - along * y];
        steps
            .into_iter()
            .zip(&middle)
            .for_each(|(step, middle)| points.push_rational(step / &weight + middle));
        weights.push_rational(weight);
    }
    (2..4).for_each(|axis| points.push_from(coordinates, 2 * first + axis));
    weights.push_rational(end_weight);
    let points = ControlPoints { dimension: 2, coordinates: points, weights: Some(weights) };
    Spline { form: SplineForm::Open, degree: 2, points, knots, domain: None }
}
