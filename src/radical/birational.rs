//! Whether a radical map reaches almost every point once.

use rug::Rational;

use super::RadicalMap;
use super::intersection::equations::common_value;
use crate::algebra::{Bivariate, Fraction, Surd};
use crate::arith::Poly;
use crate::context::Work;
use crate::error::Result;

impl RadicalMap {
    pub fn is_birational(&self, work: &Work) -> Result<bool> {
        let moving: Vec<&Surd> = self.moving().map(|axis| &self.sheets[0][axis]).collect();
        let sheets_coincide =
            self.sheets.len() == 2 && self.sheets[0].iter().all(|function| function.b.is_zero());
        if moving.is_empty() || sheets_coincide {
            return Ok(false);
        }
        for sample in [2, -3].map(Rational::from) {
            if has_no_partner(&moving, &sample, work)? {
                return Ok(true);
            }
        }
        // A curve of pairs with one point is a factor of the equation of every linear form. One of
        // the four choices of sheets that solves enough forms solves every coordinate.
        let (mut common, mut needed) = (Bivariate::default(), 4 * (moving.len() - 1) + 1);
        for weight in (0i64..).map(|weight| Surd::rational(&Fraction::from(&Rational::from(weight)), &self.p))
        {
            let mut form = moving[0].clone();
            for function in &moving[1..] {
                form = form.mul(&weight, work)?.add(function, work)?;
            }
            if !form.is_constant() {
                let equation = self.repeated_value(&form, work)?;
                [common, ..] = if common.is_zero() {
                    [(); 3].map(|()| equation.clone())
                } else {
                    common.gcd(&equation, work)?
                };
            }
            needed -= 1;
            if needed == 0 || (common.is_constant() && !common.is_zero()) {
                break;
            }
        }
        Ok(common.is_constant() && !common.is_zero())
    }

    /// Whether the derivatives of all coordinates are in a constant ratio.
    pub fn lies_on_a_line(&self, work: &Work) -> Result<bool> {
        let derivatives = self
            .moving()
            .map(|axis| self.sheets[0][axis].scaled_derivative(work))
            .collect::<Result<Vec<_>>>()?;
        for derivative in derivatives.iter().skip(1) {
            if !derivative.div(&derivatives[0], work)?.is_constant() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// Whether no other parameter, infinity included, shares the coordinates of `sample` on any sheet.
/// A curve of such pairs would have a point over every parameter.
fn has_no_partner(functions: &[&Surd], sample: &Rational, work: &Work) -> Result<bool> {
    let (mut common, mut excludes_infinity) = (Poly::default(), false);
    for function in functions {
        let relation = function.relation(work)?;
        let values = Bivariate::in_y(&relation.at_x(sample, work)?);
        if values.degree_y() < relation.degree_y() {
            return Ok(false);
        }
        let partners = common_value(relation, &values, work)?.rows().first().cloned().unwrap_or_default();
        excludes_infinity |= partners.degree() == relation.degree_x() * relation.degree_y();
        let itself = work.power(&Poly::with_root(sample), relation.degree_y())?;
        common = work.gcd(&common, &work.quotient(&partners, &itself)?)?;
    }
    Ok(excludes_infinity && common.is_constant() && !common.is_zero())
}
