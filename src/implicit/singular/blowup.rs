//! The tree of infinitely near points of one singular point, by quadratic transformations.
//!
//! After Abhyankar and Bajaj, "Computations with algebraic curves", but in number fields. Only a few
//! terms of the local equation matter, so it is cut off, and expanded further if that was too early.

use crate::algebra::Bivariate;
use crate::algebra::field::number_field::{
    AdjoinedRoot, FieldElement, FieldPoly, NumberField, derivative, integer, one, trimmed,
};
use crate::arith::Poly;
use crate::context::Work;
use crate::error::Result;

/// A singular point of the curve, or of its transform after some blow-ups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NearPoint {
    /// The index, in the tree, of the point whose blow-up shows this one; `None` for the root.
    pub parent: Option<usize>,
    /// At least 2: simple points are left out.
    pub multiplicity: usize,
    /// How many conjugate points above one root this entry stands for.
    pub count: usize,
}

/// A polynomial in local coordinates u and v. Entry k is its form of degree k, at u = 1.
pub(crate) type Forms = Vec<FieldPoly>;

/// What adjoint curves must do at one point of a tree: without the exceptional lines, their pull-backs have
/// a multiplicity of at least one less than the curve's.
pub(crate) struct Condition {
    /// The coefficients of `chart` are polynomials modulo this one.
    pub modulus: Poly,
    /// The homogeneous coordinates of the plane near the point.
    pub chart: [Forms; 3],
    pub multiplicity: usize,
    /// The multiplicities of the lines u = 0 and v = 0 in the pull-back.
    pub exceptional: [usize; 2],
}

#[derive(Default)]
pub(crate) struct Resolution {
    /// Each point comes after its parent.
    pub tree: Vec<NearPoint>,
    pub branches: usize,
    pub conditions: Vec<Condition>,
}

/// A point on a strict transform.
struct Germ {
    field: NumberField,
    /// As many forms as are known.
    equation: Forms,
    chart: [Forms; 3],
    parent: Option<usize>,
    /// The multiplicities of the lines u = 0 and v = 0 in the pull-back of an adjoint curve.
    exceptional: [usize; 2],
}

/// Resolves the curve f = 0 at `point`. Its two variables are the homogeneous coordinates `axes`, and the
/// third of these is 1.
pub(crate) fn resolve(
    f: &Bivariate,
    axes: [usize; 2],
    field: &NumberField,
    point: &[FieldElement; 2],
    work: &Work,
) -> Result<Resolution> {
    let mut chart: [Forms; 3] = std::array::from_fn(|_| vec![vec![one()]]);
    chart[axes[0]] = vec![trimmed(vec![point[0].clone()]), vec![one()]];
    chart[axes[1]] = vec![trimmed(vec![point[1].clone()]), vec![FieldElement::default(), one()]];
    let mut precision = 4;
    loop {
        let equation = expansion(f, field, point, precision, work)?;
        let germ =
            Germ { field: field.clone(), equation, chart: chart.clone(), parent: None, exceptional: [0; 2] };
        if let Some(resolution) = resolve_germ(germ, work)? {
            return Ok(resolution);
        }
        precision *= 2;
    }
}

/// The first `precision` forms of f around a point.
fn expansion(
    f: &Bivariate,
    field: &NumberField,
    [x, y]: &[FieldElement; 2],
    precision: usize,
    work: &Work,
) -> Result<Forms> {
    let shifted =
        |row: &Poly| field.shifted(row.coefficients().iter().map(integer).collect(), x, precision, work);
    let rows = f.rows().iter().map(shifted).collect::<Result<Vec<_>>>()?;
    let mut forms = vec![FieldPoly::new(); precision];
    for i in 0..precision.min(f.degree_x() + 1) {
        let column = trimmed(rows.iter().map(|row| row.get(i).cloned().unwrap_or_default()).collect());
        place(&mut forms, i, field.shifted(column, y, precision - i, work)?);
    }
    Ok(forms)
}

/// Stores u^`power` times a polynomial in v, whose terms must be new.
fn place(forms: &mut Forms, power: usize, column: FieldPoly) {
    for (j, c) in column.into_iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        forms.resize_with(forms.len().max(power + j + 1), Vec::new);
        let form = &mut forms[power + j];
        form.resize_with(form.len().max(j + 1), FieldElement::default);
        form[j] = c;
    }
}

/// `None` if the equation was cut off too early.
fn resolve_germ(start: Germ, work: &Work) -> Result<Option<Resolution>> {
    let base_degree = start.field.degree();
    let (mut found, mut pending) = (Resolution::default(), vec![start]);
    while let Some(germ) = pending.pop() {
        work.check()?;
        let Some(multiplicity) = germ.equation.iter().position(|form| !form.is_empty()) else {
            return Ok(None);
        };
        let count = germ.field.degree() / base_degree;
        if multiplicity == 1 {
            found.branches += count;
            continue;
        }
        let (field, cone) = (&germ.field, &germ.equation[multiplicity]);
        let repeated = field.gcd(&[cone, &derivative(cone)], work)?;
        let distinct = cone.len() - repeated.len();
        let repeated = field.squarefree(repeated, work)?;
        let vertical = multiplicity + 1 - cone.len();
        // A simple tangent belongs to one smooth branch.
        found.branches += count * (distinct + 1 - repeated.len() + usize::from(vertical == 1));

        let order = germ.exceptional[0] + germ.exceptional[1] + multiplicity - 1;
        let parent = Some(found.tree.len());
        if vertical > 1 {
            let turn = |forms, lost, length| transform(forms, lost, length, None, work);
            pending.push(germ.child(field, parent, [order, germ.exceptional[0]], multiplicity, turn)?);
        }
        for root in field.roots(&repeated, work)? {
            let turn = |forms, lost, length| transform(forms, lost, length, Some(&root), work);
            let exceptional = [order, if root.value.is_zero() { germ.exceptional[1] } else { 0 }];
            pending.push(germ.child(&root.field, parent, exceptional, multiplicity, turn)?);
        }
        found.tree.push(NearPoint { parent: germ.parent, multiplicity, count });
        let Germ { field, chart, exceptional, .. } = germ;
        found.conditions.push(Condition { modulus: field.minimal, chart, multiplicity, exceptional });
    }
    Ok(Some(found))
}

impl Germ {
    fn child<'a>(
        &'a self,
        field: &NumberField,
        parent: Option<usize>,
        exceptional: [usize; 2],
        multiplicity: usize,
        turn: impl Fn(&'a Forms, usize, usize) -> Result<Forms>,
    ) -> Result<Self> {
        let known = self.equation.len() - multiplicity;
        let mut equation = turn(&self.equation, multiplicity, known)?;
        equation.resize_with(known, Vec::new);
        let [x, y, z] = self.chart.each_ref().map(|forms| turn(forms, 0, usize::MAX));
        Ok(Self { field: field.clone(), equation, chart: [x?, y?, z?], parent, exceptional })
    }
}

/// Puts (u, u·(v + slope)) for (u, v), or (u·v, u) for the vertical direction. Then it divides by u^`lost`,
/// and keeps `length` forms.
fn transform(
    forms: &Forms,
    lost: usize,
    length: usize,
    slope: Option<&AdjoinedRoot>,
    work: &Work,
) -> Result<Forms> {
    let mut result = Forms::new();
    for (degree, form) in forms.iter().enumerate().skip(lost).filter(|(_, form)| !form.is_empty()) {
        let room = length - (degree - lost);
        let column = match slope {
            Some(root) => {
                let embedded = form.iter().map(|c| root.embed(c, work)).collect::<Result<_>>()?;
                root.field.shifted(embedded, &root.value, room, work)?
            }
            None => (0..=degree).rev().take(room).map(|j| form.get(j).cloned().unwrap_or_default()).collect(),
        };
        place(&mut result, degree - lost, column);
    }
    Ok(result)
}
