//! The section of a ruled rational surface by a quadric.

use rug::Rational;

use super::domain::Domain;
use super::locus::{QuadraticLocus, at_reciprocal, lone_point, reaches_infinity};
use crate::algebra::Fraction;
use crate::arith::Poly;
use crate::context::{Context, Work};
use crate::curve::{Curve, Homogeneous, Map, check_digits};
use crate::error::{ErrorCode, Result, ensure, error};

/// The coefficients of x², y², z², xy, xz, yz, x, y, z and 1 in the equation of a quadric.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Quadric(pub [Rational; 10]);

impl Quadric {
    /// The two factors of each term, where 3 stands for the constant 1.
    pub(crate) const TERMS: [[usize; 2]; 10] =
        [[0, 0], [1, 1], [2, 2], [0, 1], [0, 2], [1, 2], [0, 3], [1, 3], [2, 3], [3, 3]];

    /// The equation along the lines `base` + v·`direction`.
    fn locus(&self, base: &[Fraction], direction: &[Fraction], work: &Work) -> Result<QuadraticLocus> {
        let (zero, one) = (Fraction::from(Poly::default()), Fraction::from(Poly::one()));
        let factor = |i: usize| [base.get(i).unwrap_or(&one), direction.get(i).unwrap_or(&zero)];
        let mut equation = [(); 3].map(|()| zero.clone());
        for (coefficient, [i, j]) in self.0.iter().zip(Self::TERMS).filter(|(c, _)| **c != 0) {
            for (k, l) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                let term = factor(i)[k].mul(factor(j)[l], work)?.mul(&coefficient.into(), work)?;
                equation[k + l] = equation[k + l].add(&term, work)?;
            }
        }
        Ok(QuadraticLocus::of_lines(base, direction, equation))
    }
}

/// The same lines, by their points nearest the origin and by coprime directions. So a line's
/// formula is finite wherever the line is.
fn normal_form(base: &[Fraction], direction: &[Fraction], work: &Work) -> Result<[Vec<Fraction>; 2]> {
    let numerators = Homogeneous::new(&Map(direction.to_vec()), work)?.numerators;
    let direction: Vec<Fraction> = work.coprime(numerators)?.into_iter().map(Fraction::from).collect();
    let along = lone_point(base, &direction, work)?
        .mul(&lone_point(&direction, &direction, work)?.reciprocal()?, work)?;
    let foot = base.iter().zip(&direction).map(|(x, step)| x.sub(&step.mul(&along, work)?, work));
    Ok([foot.collect::<Result<_>>()?, direction])
}

/// The same lines with a parameter that reaches almost every one once, if the given one does not.
fn proper_form(base: &[Fraction], direction: &[Fraction], work: &Work) -> Result<Option<[Vec<Fraction>; 2]>> {
    let [foot, direction] = normal_form(base, direction, work)?;
    let pivot = direction.iter().find_map(|step| step.reciprocal().ok()).unwrap_or(Poly::one().into());
    let ratios = direction.iter().map(|step| step.mul(&pivot, work));
    let lines = Map(foot.into_iter().map(Ok).chain(ratios).collect::<Result<_>>()?);
    Ok(lines.decompose(work)?.map(|(Map(all), _)| [all[..3].to_vec(), all[3..].to_vec()]))
}

impl Curve {
    /// The section of the surface `base`(t) + v·`direction`(t) by a quadric: a hyperelliptic or a
    /// rational curve, or a set of them, of rulings and of a cone's apex.
    ///
    /// Both curves are rational curves in space, and either may be constant. The domain of `base`
    /// is that of t; without one, the result is the whole algebraic section.
    pub fn ruled_section(
        base: &Self,
        direction: &Self,
        quadric: &Quadric,
        context: &Context,
    ) -> Result<Self> {
        let (Some((map, domain)), Some((direction, _))) = (base.rational_map(), direction.rational_map())
        else {
            return Err(error!(
                Unsupported,
                "the base and the direction of a ruled surface are rational curves"
            ));
        };
        context.run(|work| Self::from_ruled([&map.0, &direction.0], quadric, domain, work))
    }

    pub(crate) fn from_ruled(
        lines: [&[Fraction]; 2],
        quadric: &Quadric,
        domain: Domain,
        work: &Work,
    ) -> Result<Self> {
        ensure!(
            lines.iter().all(|part| part.len() == 3),
            InvalidInput,
            "base and direction need 3 coordinates each"
        );
        ensure!(
            lines[1].iter().any(|step| !step.numerator().is_zero()),
            InvalidInput,
            "the direction is zero"
        );
        quadric.0.iter().try_for_each(check_digits)?;
        ensure!(quadric.0[..9].iter().any(|c| *c != 0), InvalidInput, "the quadric's equation is constant");
        let proper = if domain.is_none() { proper_form(lines[0], lines[1], work)? } else { None };
        let [base, direction] = proper.as_ref().map_or(lines, |[base, direction]| [base, direction]);
        let in_normal_form = |base: &[Fraction], direction: &[Fraction]| {
            let [foot, direction] = normal_form(base, direction, work)?;
            quadric.locus(&foot, &direction, work)
        };
        let locus = in_normal_form(base, direction)?;
        ensure!(!locus.is_everything(), InvalidInput, "the whole surface lies in the quadric");
        let mut members = locus.curves(domain, work).map_err(|error| match error.code() {
            ErrorCode::NotBirational => {
                error!(NotBirational, "more than one ruling passes each point of the section")
            }
            _ => error,
        })?;
        members.extend(locus.fibres(domain, None, work)?);
        if reaches_infinity(domain) {
            members.extend(
                in_normal_form(&at_reciprocal(base, work)?, &at_reciprocal(direction, work)?)?
                    .fibre_at_zero(work)?,
            );
        }
        Self::union(members, 3, work)
    }
}
