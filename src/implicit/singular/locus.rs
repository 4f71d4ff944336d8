//! The singular points of a plane curve, in conjugate families.
//!
//! Singular points lie above multiple roots of the resultant of f and f_y. Above a root of multiplicity k
//! where the first subresultant does not vanish there is one double point, of type A(k−1) by Teissier's
//! lemma, and nothing is left to compute. All other points are blown up in their number fields.

use super::blowup::{Condition, NearPoint, Resolution, resolve};
use crate::algebra::field::number_field::{
    FieldElement, FieldPoly, NumberField, cleared, derivative, integer, one,
};
use crate::algebra::polynomial::trivariate::{arranged, composed, dense};
use crate::algebra::{Bivariate, Subresultants, subresultants};
use crate::arith::{Int, Poly, Trivariate};
use crate::context::Work;
use crate::error::Result;

/// Up to this many points above one irreducible polynomial are cheaper than another resultant.
const FEW_POINTS: usize = 6;

/// Past this degree, a shear that fills a sparse equation costs more than it saves.
const MAX_SHEARED_DEGREE: usize = 32;

/// Singular points with equal trees, one for each root of `modulus`.
pub(crate) struct SingularFamily {
    /// Square-free, but not always irreducible.
    pub modulus: Poly,
    /// Homogeneous coordinates, as polynomials in the root.
    pub point: [Poly; 3],
    pub resolution: Resolution,
}

impl SingularFamily {
    /// Of one point.
    pub fn delta(&self) -> usize {
        self.resolution
            .tree
            .iter()
            .map(|near| near.count * near.multiplicity * (near.multiplicity - 1) / 2)
            .sum()
    }
}

/// All singular points of a square-free polynomial in x and y.
pub(crate) fn singular_locus(f: &Trivariate, work: &Work) -> Result<Vec<SingularFamily>> {
    if f.degree() < 2 {
        return Ok(Vec::new());
    }
    // Symmetric curves have several singular points above one x, which a shear separates.
    let (mut shears, mut tried) = ([0].into_iter().chain(2..), 0);
    let mut best: Option<ResultantRoots> = None;
    let survey = loop {
        if let Some(survey) = ResultantRoots::new(f, shears.next().unwrap_or(0), work)? {
            let survey = best.take().filter(|best| best.burden <= survey.burden).unwrap_or(survey);
            tried += 1;
            if survey.burden == 0 || tried == 3 || f.degree() > MAX_SHEARED_DEGREE {
                break survey;
            }
            best = Some(survey);
        }
    };
    let mut families = survey.families(f, work)?;
    families.extend(at_infinity(f, work)?);
    Ok(families)
}

/// The roots of the resultant, in the coordinates x − shear·y and y.
struct ResultantRoots {
    shear: i64,
    last: Subresultants,
    /// The roots with one double point above them, and their multiplicity.
    doubles: Vec<(Poly, usize)>,
    /// The other roots that may have singular points above them, with f, f_y and f_x there.
    others: Vec<(NumberField, [FieldPoly; 3])>,
    /// A measure of the work that `others` will take.
    burden: usize,
}

impl ResultantRoots {
    /// `None` if the curve has a vertical line in these coordinates.
    fn new(f: &Trivariate, shear: i64, work: &Work) -> Result<Option<Self>> {
        let images = [[1, shear, 0], [0, 1, 0], [0, 0, 1]].map(Trivariate::linear);
        let f = if shear == 0 { f.clone() } else { composed(f, &images, work)? };
        let system = [dense(&f), dense(&f.derivative(1)), dense(&f.derivative(0))];
        if !work.common_factor(system[0].rows().iter().rev())?.is_constant() {
            return Ok(None);
        }
        let last = subresultants(&system[0], &system[1], work)?;
        let leading = &system[0].rows()[system[0].degree_y()];
        let (mut doubles, mut others, mut burden) = (Vec::new(), Vec::new(), 0);
        let factors =
            if system[0].degree_y() > 1 { work.squarefree_factors(&last.resultant)? } else { Vec::new() };
        for (roots, multiplicity) in factors.into_iter().filter(|(_, multiplicity)| *multiplicity > 1) {
            let plain = work.without_roots(&work.without_roots(&roots, leading)?, &last.linear)?;
            let plain = if last.linear.is_zero() { Poly::one() } else { plain };
            for minimal in work.factors(&work.quotient(&roots, &plain)?)?.iter() {
                let field = NumberField::new(minimal.clone());
                let [a, b, c] = system.each_ref().map(|poly| field.fibre(poly, work));
                let fibres = [a?, b?, c?];
                let points =
                    field.degree() * field.gcd_degree_bound(&fibres.each_ref().map(|f| &f[..]), work)?;
                if points > FEW_POINTS && field.degree() > 1 {
                    burden += points * points;
                }
                if points > 0 {
                    others.push((field, fibres));
                }
            }
            if !plain.is_constant() {
                doubles.push((plain, multiplicity));
            }
        }
        Ok(Some(Self { shear, last, doubles, others, burden }))
    }

    fn families(self, f: &Trivariate, work: &Work) -> Result<Vec<SingularFamily>> {
        let (y, z) = (-&self.last.constant, &self.last.linear);
        let x = &(z * &Poly::from_i64(&[0, 1])) + &y.scaled(&Int::from(self.shear));
        let mut families = Vec::new();
        for (modulus, multiplicity) in self.doubles {
            families.push(double_points(modulus, multiplicity, [x.clone(), y.clone(), z.clone()], work)?);
        }
        let f = dense(f);
        for (field, fibres) in &self.others {
            let heights = field.gcd(&fibres.each_ref().map(|fibre| &fibre[..]), work)?;
            for root in field.roots(&field.squarefree(heights, work)?, work)? {
                let x = root.embed(&field.generator(), work)?.plus(&root.value.scaled(self.shear));
                families.push(blown_up(&f, [0, 1], &root.field, [x, root.value.clone()], work)?);
            }
        }
        Ok(families)
    }
}

fn double_points(
    modulus: Poly,
    multiplicity: usize,
    point: [Poly; 3],
    work: &Work,
) -> Result<SingularFamily> {
    let delta = multiplicity / 2;
    let tree =
        (0..delta).map(|i| NearPoint { parent: i.checked_sub(1), multiplicity: 2, count: 1 }).collect();
    // `point` runs along the polar curve, which passes through the whole chain; adjoints follow it.
    let chart = point.each_ref().map(|coordinate| vec![vec![coordinate.into()]]);
    let conditions = vec![Condition {
        modulus: work.power(&modulus, delta)?,
        chart,
        multiplicity: 2,
        exceptional: [0; 2],
    }];
    Ok(SingularFamily {
        modulus,
        point,
        resolution: Resolution { tree, branches: 2 - multiplicity % 2, conditions },
    })
}

fn blown_up(
    f: &Bivariate,
    axes: [usize; 2],
    field: &NumberField,
    point: [FieldElement; 2],
    work: &Work,
) -> Result<SingularFamily> {
    let resolution = resolve(f, axes, field, &point, work)?;
    let mut coordinates = [one(), one(), one()];
    [coordinates[axes[0]], coordinates[axes[1]]] = point;
    let coordinates = cleared(&coordinates);
    Ok(SingularFamily {
        modulus: field.minimal.clone(),
        point: std::array::from_fn(|i| coordinates[i].clone()),
        resolution,
    })
}

/// The points (1 : y : 0) and (0 : 1 : 0).
fn at_infinity(f: &Trivariate, work: &Work) -> Result<Vec<SingularFamily>> {
    let degree = f.degree();
    let (rationals, mut families) = (NumberField::rationals(), Vec::new());
    let chart = arranged(f, |[i, j, _]| [j, degree - i - j]);
    let [top, next] = [0, 1].map(|power| -> FieldPoly {
        let row = chart.rows().get(power).map_or(&[][..], Poly::coefficients);
        row.iter().map(integer).collect()
    });
    let slopes = rationals.gcd(&[&top, &derivative(&top), &next], work)?;
    for root in rationals.roots(&rationals.squarefree(slopes, work)?, work)? {
        families.push(blown_up(
            &chart,
            [1, 2],
            &root.field,
            [root.value.clone(), FieldElement::default()],
            work,
        )?);
    }
    if f.degree_in(1) + 1 < degree {
        let chart = arranged(f, |[i, j, _]| [i, degree - i - j]);
        families.push(blown_up(&chart, [0, 2], &rationals, Default::default(), work)?);
    }
    Ok(families)
}
