//! Polynomial equations in two parameters, which hold wherever any of their sheets meet.

use crate::algebra::{Bivariate, Surd};
use crate::arith::{Int, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::radical::RadicalMap;
use crate::radical::features::Chords;

/// The resultant of two relations of degree one or two in y: it vanishes where a root of the first
/// at x is a root of the second at y.
pub(crate) fn common_value(first: &Bivariate, second: &Bivariate, work: &Work) -> Result<Bivariate> {
    let product = |a: &Poly, b: &Poly| work.product(a, b);
    // f₁²g₀ − f₀f₁g₁ + f₀²g₂, as the factors of the g.
    let powers = |f0: &Poly, f1: &Poly| Ok([product(f1, f1)?, -&product(f0, f1)?, product(f0, f0)?]);
    let terms: Vec<[Poly; 2]> = match (first.rows(), second.rows()) {
        ([f0, f1], [g0, g1]) => vec![[f1.clone(), g0.clone()], [-f0, g1.clone()]],
        ([f0, f1], g) => powers(f0, f1)?.into_iter().zip(g).map(|(f, g)| [f, g.clone()]).collect(),
        (f, [g0, g1]) => powers(g0, g1)?.into_iter().zip(f).map(|(g, f)| [f.clone(), g]).collect(),
        (f, g) => {
            let less_twice =
                |[a, b, c]: [&Poly; 3]| Ok(&product(b, b)? - &product(a, c)?.scaled(&Int::from(2)));
            vec![
                [product(&f[2], &f[2])?, product(&g[0], &g[0])?],
                [product(&f[0], &f[0])?, product(&g[2], &g[2])?],
                [-&product(&f[1], &f[2])?, product(&g[0], &g[1])?],
                [-&product(&f[0], &f[1])?, product(&g[1], &g[2])?],
                [product(&f[0], &f[2])?, less_twice([&g[0], &g[1], &g[2]])?],
                [product(&f[1], &f[1])?, product(&g[0], &g[2])?],
            ]
        }
    };
    Bivariate::sum_of_products(&terms, work)?.primitive(work)
}

impl RadicalMap {
    /// The symmetric equation for a function of this radical map to have one value at distinct x and y.
    pub(crate) fn repeated_value(&self, function: &Surd, work: &Work) -> Result<Bivariate> {
        if self.sheets.len() == 2 || function.b.is_zero() {
            let relation = function.relation(work)?;
            return common_value(relation, relation, work)?.without_diagonal(work);
        }
        // Over a quadratic field, the conjugate curve may be the curve itself, so it is left out.
        let square = |top: &Poly| {
            let difference = Bivariate::cross(top, &function.d, &function.d, top, work)?;
            difference.product(&difference, work)
        };
        let norm = square(&function.a)?.plus_scaled(&square(&function.b)?, &-self.p.leading());
        let without_content = |poly: &Bivariate| Ok(Bivariate::new(work.coprime(poly.rows().to_vec())?));
        without_content(&without_content(&norm)?.transposed())?.without_diagonal(work)
    }
}

impl Chords {
    /// `None` if the two sheets have the same projection on that plane.
    pub fn new(map: &RadicalMap, plane: [usize; 2], work: &Work) -> Result<Option<Self>> {
        let (projective, axes) = (map.projective(work)?, [0, plane[0] + 1, plane[1] + 1]);
        let [a, b] = [&projective.rational, &projective.radical].map(|all| axes.map(|axis| &all[axis]));
        let minor =
            |k: usize| work.determinant(a[(k + 1) % 3], b[(k + 2) % 3], a[(k + 2) % 3], b[(k + 1) % 3]);
        let line = (0..3).map(minor).collect::<Result<Vec<_>>>()?;
        if line.iter().all(Poly::is_zero) {
            return Ok(None);
        }
        Ok(Some(Self { axes, line: work.coprime(line)? }))
    }

    /// The equation for the line at y to pass a point over x ≠ y.
    pub fn incidence(&self, map: &RadicalMap, work: &Work) -> Result<Bivariate> {
        let projective = map.projective(work)?;
        let [a, b] = [&projective.rational, &projective.radical].map(|all| self.axes.map(|axis| &all[axis]));
        let indices = [[2, 2], [1, 2], [1, 1], [0, 2], [0, 1], [0, 0]];
        let pair = |[i, j]: [usize; 2]| work.determinant(a[i], a[j], &work.product(b[i], b[j])?, &map.p);
        let pairs = work.coprime(indices.into_iter().map(pair).collect::<Result<_>>()?)?;
        let term = |(pair, [i, j]): (Poly, [usize; 2])| {
            Ok([
                pair,
                work.product(&self.line[i], &self.line[j])?.scaled(&Int::from(if i == j { 1 } else { 2 })),
            ])
        };
        let terms = pairs.into_iter().zip(indices).map(term).collect::<Result<Vec<_>>>()?;
        Bivariate::sum_of_products(&terms, work)?.without_diagonal(work)
    }
}
