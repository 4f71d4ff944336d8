//! A pencil of curves that meet a rational plane curve in one moving point, and that point.

use super::adjoint::adjoints;
use super::branch::SeriesBranch;
use super::conic::{Gram, IntegerVector, LinePencil, line_pencil, lines_through};
use super::descent::{descend, image_conic};
use super::factoring::FactoringEffort;
use crate::algebra::field::lift::{ModularImage, kernel, lift};
use crate::algebra::field::number_field::{NumberField, cleared};
use crate::algebra::polynomial::trivariate::{combination, dense};
use crate::algebra::{Bivariate, Parts, QuadraticRing};
use crate::arith::{Int, ModMatrix, ModPoly, Poly, Prime, Trivariate};
use crate::context::Work;
use crate::error::Result;
use crate::implicit::singular::locus::SingularFamily;

/// The parameter t is the quotient of two members.
pub(super) struct Pencil {
    pub ring: QuadraticRing,
    pub members: [Parts<Trivariate>; 2],
}

impl Pencil {
    pub fn rational(members: [Trivariate; 2]) -> Self {
        Self { ring: QuadraticRing(None), members: members.map(|member| [member, Trivariate::default()]) }
    }

    /// For an irreducible curve of genus 0 and degree at least 2, with all its singular points.
    pub fn new(
        f: &Trivariate,
        families: &[SingularFamily],
        effort: FactoringEffort,
        work: &Work,
    ) -> Result<Self> {
        let lines = [Trivariate::variable(0), Trivariate::variable(1), Trivariate::constant(&Int::from(1))];
        let member =
            |net: &[Trivariate], line: &IntegerVector| combination(net, &line.each_ref().map(Int::from));
        let is_centre = |family: &&SingularFamily| family.resolution.tree[0].multiplicity + 1 == f.degree();
        if let Some(centre) = families.iter().find(is_centre) {
            // Bézout's theorem allows no second such point, so this one is rational.
            let field = NumberField::new(centre.modulus.clone());
            let point = centre
                .point
                .iter()
                .map(|poly| field.reduce(poly.into(), work))
                .collect::<Result<Vec<_>>>()?;
            let point = cleared(&point);
            let point = std::array::from_fn(|i| point[i].leading().to_rug());
            return Ok(Self::rational(lines_through(&point).map(|line| member(&lines, &line))));
        }
        let (net, gram) = if f.degree() == 2 {
            (lines.into(), gram_matrix(f))
        } else {
            let net = descend(f, adjoints(f, families, work)?, work)?;
            if let [top, bottom] = &net[..] {
                return Ok(Self::rational([top.clone(), bottom.clone()]));
            }
            let gram = image_conic(f, &net, work)?;
            (net, gram)
        };
        let LinePencil { radicand, lines } = line_pencil(gram, effort, work)?;
        let members = lines.map(|parts| parts.map(|line| member(&net, &line)));
        Ok(Self { ring: QuadraticRing(radicand), members })
    }

    /// The homogeneous coordinates of the moving point, as polynomials in t. They are yet to be verified.
    pub fn moving_point(&self, f: &Trivariate, work: &Work) -> Result<Vec<Parts>> {
        let (degree, f) = (f.degree(), dense(f));
        let members = self.members.each_ref().map(|parts| parts.each_ref().map(dense));
        let image = |prime| self.point_modulo(&f, degree, &members, prime, work);
        let coefficients = lift(work, image, |_, numerators, _| Ok(Some(numerators)))?;
        let poly = |index: usize| {
            Poly::new(coefficients.iter().skip(index * (degree + 1)).take(degree + 1).cloned())
        };
        self.ring.least_multiple((0..3).map(|axis| [poly(axis), poly(axis + 3)]).collect(), work)
    }

    /// The rational parts and then any others. The shape is how far the denominator falls short of `degree`.
    fn point_modulo(
        &self,
        f: &Bivariate,
        degree: usize,
        members: &[Parts<Bivariate>; 2],
        prime: Prime,
        work: &Work,
    ) -> Result<Option<ModularImage<usize>>> {
        let square_root = |radicand| prime.square_root(Int::from(radicand).modulo(prime.value()));
        let Some(root) = self.ring.0.as_ref().map_or(Some(0), square_root) else { return Ok(None) };
        let Some(branch) = SeriesBranch::new(f, prime, 2 * degree + 1, work)? else { return Ok(None) };
        let [a, b, c, d] = [0, 1, 2, 3].map(|i| branch.value(&members[i / 2][i % 2], work));
        let series = [[a?, b?], [c?, d?]];
        let with_root = |root| {
            let [top, bottom] = series.each_ref().map(|[plain, radical]| plain + &radical.scaled(root));
            top.div_series(&bottom, 2 * degree + 1).map_or(Ok(None), |t| pade(&branch, &t, degree, work))
        };
        let Some(mut point) = with_root(root)?.map(Vec::from) else { return Ok(None) };
        let shape = degree - point[2].degree();
        if let Some(inverse) = prime.invert(root) {
            let Some(conjugate) = with_root(prime.neg(root))? else { return Ok(None) };
            if conjugate[2].degree() != point[2].degree() {
                return Ok(None);
            }
            let (half, pairs) = (prime.value().div_ceil(2), point.iter().zip(&conjugate));
            let radical = pairs.clone().map(|(a, b)| (a - b).scaled(prime.mul(half, inverse)));
            point = pairs.map(|(a, b)| (a + b).scaled(half)).chain(radical).collect();
        }
        Ok(Some(ModularImage {
            shape,
            residues: point.iter().flat_map(|poly| poly.padded(degree + 1)).collect(),
        }))
    }
}

/// x and y as functions of `t` over one monic denominator, by Padé approximation.
fn pade(branch: &SeriesBranch, t: &ModPoly, degree: usize, work: &Work) -> Result<Option<[ModPoly; 3]>> {
    let (prime, length, start) = (t.prime(), 2 * degree + 1, t.coefficient(0));
    let Some(s) = (t - &prime.poly(&[start])).reverted(length) else { return Ok(None) };
    let point = [&s + &prime.poly(&[branch.origin]), branch.height.after(&s, length)];
    let high_terms = ModMatrix::from_fn(prime, [2 * degree, degree + 1], |row, column| {
        point[row % 2].coefficient(degree + 1 + row / 2 - column)
    });
    let ModularImage { shape: (1, _), residues } = kernel(&high_terms, work)? else { return Ok(None) };
    let denominator = prime.poly(&residues);
    let [x, y] = point.map(|series| series.mul_low(&denominator, degree + 1));
    let point = [x, y, denominator].map(|poly| poly.shifted(prime.neg(start)));
    let scale = prime.invert(point[2].coefficient(point[2].degree()));
    Ok(scale.map(|scale| point.map(|poly| poly.scaled(scale))))
}

/// Twice the matrix of a conic.
fn gram_matrix(f: &Trivariate) -> Gram {
    let mut gram = Gram::default();
    for ([i, j, _], c) in f.terms() {
        let axes: Vec<usize> =
            [i, j, 2 - i - j].iter().zip(0..).flat_map(|(&power, axis)| vec![axis; power]).collect();
        gram[axes[0]][axes[1]] += c.to_rug();
        gram[axes[1]][axes[0]] += c.to_rug();
    }
    gram
}
