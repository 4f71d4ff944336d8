//! The plane section of a Bézier patch, clipped to the patch.

use rug::Rational;

use super::branches::sheets::Sheets;
use super::branches::trace::{PlaceSelection, Tracer};
use super::domain::{extent, ranges};
use super::locus::{InV, QuadraticLocus, SurdSolution, lone_point};
use crate::algebra::{Fraction, Surd};
use crate::arith::Poly;
use crate::context::{Context, Work};
use crate::curve::{Body, Curve, DomainInterval, Patch, Radical, Recipe, check_digits};
use crate::error::{Result, ensure, error};
use crate::radical::RadicalMap;

/// From Bernstein coefficients to those of the powers.
fn to_powers<T: Clone>(
    mut values: Vec<T>,
    combine: impl Fn(&T, &T, &Rational) -> Result<T>,
) -> Result<Vec<T>> {
    let degree = values.len() - 1;
    for k in 1..=degree {
        let scale = Rational::from((degree - k + 1, k));
        for i in (k..=degree).rev() {
            values[i] = combine(&values[i], &values[i - 1], &scale)?;
        }
    }
    Ok(values)
}

impl Patch {
    /// A weighted coordinate, or for `axis` 3 the weight. v runs along the rows, or else across them.
    fn polynomial(&self, axis: usize, is_along_rows: bool, work: &Work) -> Result<InV> {
        let value = |i: usize| {
            let weight = self.points.weights.as_ref().map_or(Rational::from(1), |weights| weights.exact(i));
            if axis == 3 { weight } else { weight * self.points.coordinates.exact(3 * i + axis) }
        };
        let ([in_t, in_v], [t_step, v_step]) = match is_along_rows {
            true => ([self.rows(), self.columns], [self.columns, 1]),
            false => ([self.columns, self.rows()], [1, self.columns]),
        };
        let of_t = |j: usize| {
            let values = (0..in_t).map(|i| value(i * t_step + j * v_step)).collect();
            let powers =
                to_powers(values, |a, b, scale| work.check().map(|()| Rational::from(a - b) * scale))?;
            Fraction::from_coefficients(&powers, &[Rational::from(1)], work)
        };
        to_powers((0..in_v).map(of_t).collect::<Result<_>>()?, |a, b, scale| {
            a.sub(b, work)?.mul(&scale.into(), work)
        })
    }

    /// In the direction in which the plane's equation has the lower degree.
    fn locus(&self, plane: &[Rational; 4], work: &Work) -> Result<QuadraticLocus> {
        let (plane, mut best) = (plane.each_ref().map(Fraction::from), None::<(InV, Vec<InV>)>);
        for is_along_rows in [true, false] {
            let parts =
                (0..4).map(|axis| self.polynomial(axis, is_along_rows, work)).collect::<Result<Vec<_>>>()?;
            let term = |k: usize| {
                lone_point(&plane, &parts.iter().map(|part| part[k].clone()).collect::<Vec<_>>(), work)
            };
            let mut equation = (0..parts[0].len()).map(term).collect::<Result<InV>>()?;
            while equation.pop_if(|leading| leading.numerator().is_zero()).is_some() {}
            // An equation of degree 0 has only lines of constant t, which need rational or quadratic t.
            let effort = |equation: &InV| if equation.len() == 1 { 3 } else { equation.len() };
            if best.as_ref().is_none_or(|(known, _)| effort(&equation) < effort(known)) {
                best = Some((equation, parts));
            }
        }
        let (mut equation, mut numerators) = best.unwrap_or_default();
        ensure!(!equation.is_empty(), InvalidInput, "the whole patch lies in the plane");
        equation.resize(equation.len().max(3), Poly::default().into());
        let equation = <[Fraction; 3]>::try_from(equation).map_err(|_| {
            error!(
                Unsupported,
                "the patch's height over the plane is of degree three or more in both directions"
            )
        })?;
        let denominator = numerators.pop().unwrap_or_default();
        Ok(QuadraticLocus { numerators, denominator, equation })
    }
}

impl Curve {
    /// The part of a Bézier patch in the plane a·x + b·y + c·z + d = 0, given as `[a, b, c, d]`.
    ///
    /// The patch, or at least its height over the plane, is of degree two or less in one
    /// direction; t is the parameter of the other. Curves of constant t become further members.
    pub fn patch_section(patch: &Patch, plane: &[Rational; 4], context: &Context) -> Result<Self> {
        context.run(|work| Self::from_patch(patch, plane, true, work))
    }

    pub(crate) fn from_patch(
        patch: &Patch,
        plane: &[Rational; 4],
        with_fibres: bool,
        work: &Work,
    ) -> Result<Self> {
        patch.check()?;
        plane.iter().try_for_each(check_digits)?;
        ensure!(plane[..3].iter().any(|c| *c != 0), InvalidInput, "the plane's equation is constant");
        let (locus, unit, mut members) = (patch.locus(plane, work)?, [DomainInterval::new(0, 1)], Vec::new());
        if let Some(SurdSolution { root, v, count }) = locus.solution(work)? {
            let refine = |mut map: RadicalMap| {
                map.is_straight = !map.is_birational(work)?;
                ensure!(
                    !map.is_straight || map.lies_on_a_line(work)?,
                    NotBirational,
                    "the patch, or its continuation, covers the section more than once"
                );
                Ok(map)
            };
            let conditions = [Surd::rational(&Poly::one().into(), &v.p).sub(&v, work)?, v.clone()];
            let sheets =
                Sheets::new(root, locus.coordinates(&v, work)?, (count, extent(Some(&unit))), refine, work)?;
            let (mut body, inner) = (Body::default(), Fraction::identity());
            Tracer {
                sheets: &sheets,
                inner: &inner,
                selection: PlaceSelection::Where(&conditions),
                body: &mut body,
                work,
            }
            .trace(&ranges(Some(&unit)))?;
            members.push(Radical::curve(
                Recipe::PatchSection { patch: patch.clone(), plane: plane.clone() },
                3,
                body,
            ));
        }
        if with_fibres {
            members.extend(locus.fibres(Some(&unit), Some(&unit), work)?);
        }
        Self::union(members, 3, work)
    }
}
