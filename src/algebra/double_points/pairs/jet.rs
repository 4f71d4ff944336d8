//! Polynomials in doubles, and their linear parts on discs with a bound on all the rest.

use std::array::from_fn;
use std::ops::{Add, Mul, Sub};

use crate::arith::flint::horner::INFLATE_HORNER;
use crate::arith::machine::bernstein::ROUNDOFF;
use crate::arith::{Int, Poly, power_of_two, with_wide_vectors};

/// Taylor terms that are computed. The coefficients' sizes bound the others, far less tightly.
const TERMS: usize = 6;

/// With these two limits no value overflows, and `FLOOR` covers every underflow.
pub(super) const MAX_DEGREE: usize = 256;
const MAX_REACH: f64 = 1.9;

const FLOOR: f64 = 1e-140;

#[derive(Clone, Copy, Default)]
pub(super) struct JetScalar {
    pub re: f64,
    pub im: f64,
}

impl JetScalar {
    pub fn real(re: f64) -> Self {
        Self { re, im: 0.0 }
    }

    fn conjugate(self) -> Self {
        Self { im: -self.im, ..self }
    }

    /// Where the squares underflow, this is short by less than 1e-150.
    pub fn size(self) -> f64 {
        (self.re * self.re + self.im * self.im).sqrt()
    }
}

impl Add for JetScalar {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Sub for JetScalar {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl Mul for JetScalar {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self { re: self.re * other.re - self.im * other.im, im: self.re * other.im + self.im * other.re }
    }
}

/// A polynomial p on a disc. Each bound has room for some dozens of further roundings of `value`
/// and `slope`.
#[derive(Clone, Copy)]
pub(super) struct DiscJet {
    pub value: JetScalar,
    pub slope: JetScalar,
    /// The size of `value`.
    pub size: f64,
    /// Bounds |p − `value`|.
    pub spread: f64,
    /// Bounds |p − `value` − `slope`·(z − centre)|.
    pub bend: f64,
    /// Bounds |p′ − `slope`|.
    pub drift: f64,
}

impl DiscJet {
    /// On the mirror image of the disc.
    pub fn conjugate(self) -> Self {
        Self { value: self.value.conjugate(), slope: self.slope.conjugate(), ..self }
    }
}

/// A polynomial, and the same divided by 2^`exponent` in doubles of size at most 1.
pub(super) struct Rounded {
    pub exact: Poly,
    pub exponent: i64,
    coefficients: Vec<f64>,
}

impl Rounded {
    pub fn new(exact: Poly) -> Self {
        let exponent = exact.bits() as i64;
        let scaled = |c: &Int| {
            let (mantissa, own) = c.split();
            mantissa * power_of_two(own - exponent)
        };
        Self { coefficients: exact.coefficients().iter().map(scaled).collect(), exact, exponent }
    }

    /// From its Taylor terms at the centre of a disc, and those of its coefficients' sizes at the rim.
    #[inline(always)]
    fn jet(&self, terms: [JetScalar; TERMS], sizes: [f64; TERMS + 1], radius: f64, is_real: bool) -> DiscJet {
        let size = |k: usize| if is_real { terms[k].re.abs() } else { terms[k].size() };
        // A step of Horner's rule adds less than (√5 + 1) roundings to each summand. Of the 40 others, its
        // coefficient takes two, and the rest are the room that `DiscJet` promises.
        let rounding = (4 * self.coefficients.len() + 40) as f64 * ROUNDOFF;
        let error = |k: usize| rounding * sizes[k] + FLOOR;
        let (mut tail, mut tail_slope) = (sizes[TERMS] + FLOOR, TERMS as f64 * (sizes[TERMS] + FLOOR));
        for k in (2..TERMS).rev() {
            let size = size(k) + error(k);
            (tail, tail_slope) = (tail * radius + size, tail_slope * radius + k as f64 * size);
        }
        let bend = (error(0) + (error(1) + tail * radius) * radius) * INFLATE_HORNER;
        DiscJet {
            value: terms[0],
            slope: terms[1],
            size: size(0),
            spread: (bend + size(1) * radius) * INFLATE_HORNER,
            bend,
            drift: (error(1) + tail_slope * radius) * INFLATE_HORNER,
        }
    }

    /// The power of the lowest term.
    pub fn order(&self) -> usize {
        self.exact.coefficients().iter().position(|c| !c.is_zero()).unwrap_or(0)
    }

    /// With the polynomial as its lowest term times exp L(z): a bound on |L| and on |z·L′| for
    /// |z| ≤ `radius` ≤ 1, good to nine digits.
    pub fn distortion(&self, radius: f64) -> f64 {
        let Some((lowest, rest)) = self.coefficients[self.order()..].split_first() else {
            return f64::INFINITY;
        };
        let weighted = |sum: f64, (k, c): (usize, &f64)| (sum + (k + 1) as f64 * c.abs()) * radius;
        let share = (rest.iter().enumerate().rev().fold(0.0, weighted) + FLOOR) / lowest.abs();
        if share < 0.5 { share / (1.0 - share) } else { f64::INFINITY }
    }
}

/// Two polynomials that are always wanted together.
pub(super) struct PolynomialPair {
    pub members: [Rounded; 2],
    /// From the highest power down: the coefficient of each member, and then their sizes.
    lanes: Vec<[f64; 4]>,
}

impl PolynomialPair {
    pub fn new(members: [Poly; 2]) -> Self {
        let members = members.map(Rounded::new);
        let lanes = |power: usize| {
            let [p, q] = members.each_ref().map(|poly| poly.coefficients.get(power).copied().unwrap_or(0.0));
            [p, q, p.abs(), q.abs()]
        };
        let length = members[0].coefficients.len().max(members[1].coefficients.len());
        Self { lanes: (0..length).rev().map(lanes).collect(), members }
    }

    /// `None` if the disc reaches too far out.
    pub fn jets(&self, centre: JetScalar, radius: f64) -> Option<[DiscJet; 2]> {
        let is_real = centre.im == 0.0;
        let reach = (if is_real { centre.re.abs() } else { centre.size() } + radius) * INFLATE_HORNER;
        (reach < MAX_REACH).then_some(())?;
        let (x, y) = ([centre.re, centre.re, reach, reach], [centre.im, centre.im, 0.0, 0.0]);
        Some(with_wide_vectors(
            #[inline(always)]
            || {
                let (mut re, mut im) = ([[0.0; 4]; TERMS + 1], [[0.0; 4]; TERMS + 1]);
                if is_real {
                    for &c in &self.lanes {
                        for k in (0..=TERMS).rev() {
                            let below = if k == 0 { c } else { re[k - 1] };
                            re[k] = from_fn(|i| re[k][i] * x[i] + below[i]);
                        }
                    }
                } else {
                    for &c in &self.lanes {
                        for k in (0..=TERMS).rev() {
                            let (a, b) = if k == 0 { (c, [0.0; 4]) } else { (re[k - 1], im[k - 1]) };
                            (re[k], im[k]) = (
                                from_fn(|i| (re[k][i] * x[i] - im[k][i] * y[i]) + a[i]),
                                from_fn(|i| (re[k][i] * y[i] + im[k][i] * x[i]) + b[i]),
                            );
                        }
                    }
                }
                let terms = |i: usize| from_fn(|k| JetScalar { re: re[k][i], im: im[k][i] });
                let [p, q] = &self.members;
                [
                    p.jet(terms(0), from_fn(|k| re[k][2]), radius, is_real),
                    q.jet(terms(1), from_fn(|k| re[k][3]), radius, is_real),
                ]
            },
        ))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::testing::{exact, integers, poly, seeded};

    type Exact = [Rational; 2];

    fn times_plus([a, b]: &Exact, [x, y]: &Exact, [re, im]: &Exact) -> Exact {
        [a.clone() * x - b.clone() * y + re, a.clone() * y + b.clone() * x + im]
    }

    fn are_within(a: &Exact, b: &Exact, distance: f64) -> bool {
        (0..2).map(|k| (a[k].clone() - &b[k]).square()).sum::<Rational>() <= exact(distance).square()
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_jet_holds_the_polynomial_on_its_disc(
            given in integers(2..24, 1500), re in -0.9..0.9, im in prop_oneof![Just(0.0), -0.9..0.9],
            radius in prop_oneof![Just(0.0), (1..60).prop_map(|bits| 0.5f64.powi(bits))], side in 0..4usize,
        ) {
            let pencil = PolynomialPair::new([poly(&given), Poly::one()]);
            let [jet, _] = pencil.jets(JetScalar { re, im }, radius).unwrap();
            let step = [[radius, 0.0], [0.0, radius], [-radius, 0.0], [0.0, -radius]][side].map(exact);
            let z = [exact(re) + &step[0], exact(im) + &step[1]];
            let [mut value, mut slope]: [Exact; 2] = Default::default();
            for c in given.iter().rev() {
                slope = times_plus(&slope, &z, &value);
                value = times_plus(&value, &z, &[Rational::from(c) >> pencil.members[0].exponent as u32, 0.into()]);
            }
            let [own_value, own_slope] = [jet.value, jet.slope].map(|x| [exact(x.re), exact(x.im)]);
            prop_assert!(are_within(&value, &own_value, jet.spread) && are_within(&slope, &own_slope, jet.drift));
            prop_assert!(are_within(&value, &times_plus(&own_slope, &step, &own_value), jet.bend));
        }
    }
}
