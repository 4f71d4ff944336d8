//! Polynomials in x, y and z: the public type, its text, and arithmetic under the caller's limits.

use std::fmt;

use rug::{Integer, Rational};

use crate::algebra::Bivariate;
use crate::arith::{Int, Poly, Powers, Trivariate};
use crate::context::Work;
use crate::error::{Result, error};

/// A coefficient times powers of x, y and z.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term<T = Rational> {
    /// The coefficient.
    pub coefficient: T,
    /// The exponents of x, y and z.
    pub powers: [usize; 3],
}

/// A polynomial in x, y and z with integer coefficients. It prints as an expression.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polynomial(pub(crate) Trivariate);

impl Polynomial {
    /// The terms, by falling total degree. No coefficient is zero.
    pub fn terms(&self) -> Vec<Term<Integer>> {
        self.0.terms().map(|(powers, c)| Term { coefficient: c.to_rug(), powers }).collect()
    }

    /// The total degree.
    pub fn degree(&self) -> usize {
        self.0.degree()
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&plain_expression(&self.0, "xyz"))
    }
}

/// A quotient of polynomials whose coefficients are a + b·√D. It prints as an expression, with `r` for √D.
#[derive(Clone, Debug, PartialEq)]
pub struct RationalFunction {
    /// The names of the variables.
    letters: &'static str,
    numerator: [Polynomial; 2],
    denominator: [Polynomial; 2],
}

impl RationalFunction {
    pub(super) fn new(letters: &'static str, [numerator, denominator]: [[Trivariate; 2]; 2]) -> Self {
        Self { letters, numerator: numerator.map(Polynomial), denominator: denominator.map(Polynomial) }
    }

    /// The polynomials p and q of the numerator p + q·√D. In a function of t, t takes the place of x.
    pub fn numerator(&self) -> &[Polynomial; 2] {
        &self.numerator
    }

    /// The denominator, likewise.
    pub fn denominator(&self) -> &[Polynomial; 2] {
        &self.denominator
    }
}

impl fmt::Display for RationalFunction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [top, bottom] =
            [&self.numerator, &self.denominator].map(|[p, q]| expression(&p.0, &q.0, self.letters));
        let wrapped =
            |text: &str, signs: &[char]| if text.contains(signs) { format!("({text})") } else { text.into() };
        match &*bottom {
            "1" => f.write_str(&top),
            _ => write!(f, "{}/{}", wrapped(&top, &[' ']), wrapped(&bottom, &[' ', '*', '-'])),
        }
    }
}

/// The text of `plain` + r·`radical`, with one letter for each variable.
fn expression(plain: &Trivariate, radical: &Trivariate, letters: &str) -> String {
    let mut terms: Vec<_> = plain.terms().map(|term| (term, false)).collect();
    terms.extend(radical.terms().map(|term| (term, true)));
    terms.sort_by_key(|((powers, _), _)| std::cmp::Reverse((powers.iter().sum::<usize>(), *powers)));
    let mut text = String::new();
    for ((powers, c), has_root) in terms {
        text += match (text.is_empty(), c.sign().is_lt()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let mut factors = Vec::from_iter(has_root.then(|| "r".to_string()));
        for (letter, power) in letters.chars().zip(powers).filter(|(_, power)| *power > 0) {
            factors.push(if power == 1 { letter.into() } else { format!("{letter}^{power}") });
        }
        let size = c.to_rug().abs();
        if size != 1 || factors.is_empty() {
            factors.insert(0, size.to_string());
        }
        text += &factors.join("*");
    }
    if text.is_empty() { "0".into() } else { text }
}

/// The text of a polynomial without a radical.
pub(crate) fn plain_expression(poly: &Trivariate, letters: &str) -> String {
    expression(poly, &Trivariate::default(), letters)
}

/// The text of a polynomial, cut short for a message.
pub(super) fn excerpt(poly: &Trivariate) -> String {
    const LENGTH: usize = 400;
    let text = plain_expression(poly, "xyz");
    if text.len() > LENGTH { format!("{}…", &text[..LENGTH]) } else { text }
}

/// The powers of all monomials in x and y up to a total degree, by rising degree.
pub(super) fn monomials(degree: usize) -> Vec<Powers> {
    (0..=degree).flat_map(|total| (0..=total).map(move |j| [total - j, j, 0])).collect()
}

/// A polynomial in one variable, as one in x.
pub(crate) fn in_x(poly: &Poly) -> Trivariate {
    Trivariate::new(poly.coefficients().iter().enumerate().map(|(i, c)| ([i, 0, 0], c)))
}

/// The terms, with the two exponents that `place` gives them.
pub(super) fn arranged(poly: &Trivariate, place: impl Fn(Powers) -> [usize; 2]) -> Bivariate {
    let mut rows: Vec<Vec<Int>> = Vec::new();
    for ([i, j], c) in poly.terms().map(|(powers, c)| (place(powers), c)) {
        rows.resize_with(rows.len().max(j + 1), Vec::new);
        let length = rows[j].len().max(i + 1);
        rows[j].resize_with(length, Int::default);
        rows[j][i] = c.clone();
    }
    Bivariate::new(rows.into_iter().map(Poly::new).collect())
}

/// A polynomial without z.
pub(crate) fn dense(poly: &Trivariate) -> Bivariate {
    arranged(poly, |[i, j, _]| [i, j])
}

/// The sum of polynomials times weights.
pub(super) fn combination(polys: &[Trivariate], weights: &[Int]) -> Trivariate {
    polys.iter().zip(weights).fold(Trivariate::default(), |sum, (poly, weight)| &sum + &poly.scaled(weight))
}

/// The gcd of some integers.
pub(crate) fn content<'a>(numbers: impl IntoIterator<Item = &'a Int>, work: &Work) -> Result<Int> {
    let mut common = Int::default();
    for number in numbers {
        common = common.gcd(number);
        if common.is_one() {
            break;
        }
        work.check()?;
    }
    Ok(common)
}

fn words(poly: &Trivariate) -> f64 {
    (poly.bits() / 64 + 1) as f64
}

/// A bound on the number of terms of any factor.
fn dense_terms(poly: &Trivariate) -> f64 {
    (0..3).map(|axis| (poly.degree_in(axis) + 1) as f64).product()
}

fn gcd_cost(poly: &Trivariate) -> f64 {
    100.0 * dense_terms(poly) * words(poly) * (poly.degree() as f64 + words(poly))
}

pub(crate) fn product(a: &Trivariate, b: &Trivariate, work: &Work) -> Result<Trivariate> {
    let pairs = a.coefficients().len() as f64 * b.coefficients().len() as f64;
    if pairs > 1.0 {
        let room: f64 = (0..3).map(|axis| (a.degree_in(axis) + b.degree_in(axis) + 1) as f64).product();
        work.afford(pairs.min(room) * 32.0 * (words(a) + words(b)), "a product of polynomials")?;
    }
    work.errand(20.0 * pairs * words(a) * words(b).sqrt(), a, b, |a, b| a * b)
}

pub(crate) fn power(base: &Trivariate, exponent: usize, work: &Work) -> Result<Trivariate> {
    match exponent {
        0 => Ok(Trivariate::constant(&Int::from(1))),
        1 => Ok(base.clone()),
        _ if exponent % 2 == 1 => product(&power(base, exponent - 1, work)?, base, work),
        _ => power(base, exponent / 2, work).and_then(|half| product(&half, &half, work)),
    }
}

pub(super) fn try_quotient(a: &Trivariate, divisor: &Trivariate, work: &Work) -> Result<Option<Trivariate>> {
    let cost = 20.0 * dense_terms(a) * divisor.coefficients().len() as f64 * words(a);
    work.errand(cost, a, divisor, Trivariate::quotient)
}

/// The quotient by a known divisor.
pub(super) fn quotient(a: &Trivariate, divisor: &Trivariate, work: &Work) -> Result<Trivariate> {
    try_quotient(a, divisor, work)?.ok_or_else(|| error!(Internal, "a division left a remainder"))
}

fn finished<T>(result: Option<T>, step: &str) -> Result<T> {
    result.ok_or_else(|| error!(Uncertified, "{step} in several variables failed"))
}

pub(super) fn gcd(a: &Trivariate, b: &Trivariate, work: &Work) -> Result<Trivariate> {
    finished(work.errand(gcd_cost(a).max(gcd_cost(b)), a, b, Trivariate::gcd)?, "a gcd")
}

/// With linear forms put for x, y and z.
pub(super) fn composed(poly: &Trivariate, images: &[Trivariate; 3], work: &Work) -> Result<Trivariate> {
    let side = poly.degree() as f64 + 1.0;
    let terms = side.powi(if poly.degree_in(2) > 0 { 3 } else { 2 });
    work.afford(16.0 * terms * (words(poly) + side / 8.0), "a change of coordinates")?;
    finished(
        work.errand(50.0 * terms * side * words(poly), poly, images, Trivariate::composed)?,
        "a substitution",
    )
}

pub(super) fn squarefree_factors(poly: &Trivariate, work: &Work) -> Result<Vec<(Trivariate, usize)>> {
    finished(work.errand(gcd_cost(poly), poly, &(), |poly, ()| poly.squarefree_factors())?, "factoring")
}

/// The distinct irreducible factors, the simplest first.
pub(super) fn irreducible_factors(poly: &Trivariate, work: &Work) -> Result<Vec<Trivariate>> {
    let found = work.errand(20.0 * gcd_cost(poly), poly, &(), |poly, ()| poly.irreducible_factors())?;
    let mut factors: Vec<_> = finished(found, "factoring")?.into_iter().map(|(factor, _)| factor).collect();
    factors.sort_by_cached_key(|factor| (factor.degree(), excerpt(factor)));
    Ok(factors)
}
