//! Checks parametrizations by exact values at more parameters than an identity can have roots by accident.

use acnode::{Curve, Integer, Parametrization, Polynomial, Rational, RationalFunction};

use crate::support::CONTEXT;

/// a + b·√D.
pub type Number = [Rational; 2];

pub struct Field(pub Integer);

pub fn plain(value: impl Into<Rational>) -> Number {
    [value.into(), Rational::new()]
}

impl Field {
    fn product(&self, [a, b]: &Number, [c, d]: &Number) -> Number {
        [
            Rational::from(a * c) + Rational::from(b * d) * &self.0,
            Rational::from(a * d) + Rational::from(b * c),
        ]
    }

    pub fn polynomial(&self, poly: &Polynomial, point: &[Number]) -> Number {
        poly.terms().into_iter().fold(plain(0), |[a, b], term| {
            let factors = point.iter().zip(term.powers).flat_map(|(x, power)| std::iter::repeat_n(x, power));
            let [c, d] = factors.fold(plain(term.coefficient), |all, x| self.product(&all, x));
            [a + c, b + d]
        })
    }

    /// `None` where the denominator vanishes.
    pub fn function(&self, function: &RationalFunction, point: &[Number]) -> Option<Number> {
        let value = |parts: &[Polynomial; 2]| {
            let [[a, b], [c, d]] = parts.each_ref().map(|part| self.polynomial(part, point));
            [a + d * &self.0, b + c]
        };
        let [a, b] = value(function.denominator());
        let norm = a.clone().square() - b.clone().square() * &self.0;
        (norm != 0).then(|| self.product(&value(function.numerator()), &[a / &norm, -b / &norm]))
    }
}

pub fn degree(function: &RationalFunction) -> usize {
    function.numerator().iter().chain(function.denominator()).map(Polynomial::degree).max().unwrap()
}

/// The bits of the largest coefficient of any coordinate.
pub fn bits(found: &Parametrization) -> u32 {
    let polys = found.coordinates().iter().flat_map(|x| x.numerator().iter().chain(x.denominator()));
    polys.flat_map(Polynomial::terms).map(|term| term.coefficient.significant_bits()).max().unwrap()
}

/// The parametrization, once it is seen to satisfy the equations and to be undone by its inverse.
#[track_caller]
pub fn parametrized(curve: &Curve) -> Parametrization {
    let (found, equations) = (curve.parametrize(&CONTEXT).unwrap(), curve.equations().unwrap());
    let field = Field(found.radicand().cloned().unwrap_or_default());
    let own: usize = found.coordinates().iter().map(degree).sum();
    let outer = equations.iter().map(Polynomial::degree).fold(degree(found.inverse()), usize::max);
    let values = |t: i32| {
        let point = found.coordinates().iter().map(|x| field.function(x, &[plain(t)]));
        let point: Vec<Number> = point.collect::<Option<_>>()?;
        Some((t, field.function(found.inverse(), &point)?, point))
    };
    let needed = own * outer + 2;
    let samples: Vec<_> = (-20..2 * needed as i32).filter_map(values).take(needed).collect();
    assert_eq!(samples.len(), needed, "the inverse is not defined on the curve");
    for (t, inverse, point) in samples {
        assert!(
            equations.iter().all(|f| field.polynomial(f, &point) == plain(0)),
            "off the curve at t = {t}"
        );
        assert_eq!(inverse, plain(t));
    }
    found
}
