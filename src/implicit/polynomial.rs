//! Polynomials in x, y and z: the public types and their text.

use std::fmt;

use rug::{Integer, Rational};

use crate::algebra::polynomial::trivariate::distinct_factors;
use crate::arith::Trivariate;
use crate::context::Work;
use crate::error::Result;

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

/// The distinct irreducible factors, the simplest first.
pub(super) fn irreducible_factors(poly: &Trivariate, work: &Work) -> Result<Vec<Trivariate>> {
    let mut factors = distinct_factors(poly, work)?;
    factors.sort_by_cached_key(|factor| (factor.degree(), excerpt(factor)));
    Ok(factors)
}
