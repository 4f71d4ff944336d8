//! The curve in which two surfaces meet, as a plane curve.
//!
//! Along a direction in which one equation has a constant leading coefficient, the resultant's zeros are
//! exactly the projection. It is birational if some polynomial of the remainder sequence has a single root
//! above the plane curve. That root may be a multiple one, so the surfaces may touch along the curve.

use super::polynomial::{Polynomial, RationalFunction, irreducible_factors};
use super::singular::components::require_one_factor;
use crate::algebra::polynomial::trivariate::{composed, gcd, power, product, quotient, try_quotient};
use crate::arith::{Int, Trivariate};
use crate::context::Work;
use crate::curve::{Curve, check_degree};
use crate::error::{Result, ensure, error};

/// A plane curve that is birational to a space curve, with the maps in both directions.
#[derive(Clone, Debug)]
pub struct PlaneModel {
    equation: Polynomial,
    to_plane: [Polynomial; 2],
    to_space: [RationalFunction; 3],
    /// The numerators of `to_space` over one denominator, and then that.
    pub(super) lift: [Trivariate; 4],
}

impl PlaneModel {
    /// The plane curve's equation in x and y. It has no rational factor.
    pub fn equation(&self) -> &Polynomial {
        &self.equation
    }

    /// The plane curve.
    pub fn curve(&self) -> Curve {
        Curve::zero_set([self.equation.0.clone()])
    }

    /// The plane's x and y, as linear forms in the x, y and z of space.
    pub fn to_plane(&self) -> &[Polynomial; 2] {
        &self.to_plane
    }

    /// The x, y and z of space, as functions of the plane's x and y.
    pub fn to_space(&self) -> &[RationalFunction; 3] {
        &self.to_space
    }

    /// The surfaces have no common component.
    pub(super) fn new(surfaces: [&Trivariate; 2], work: &Work) -> Result<Self> {
        let axes = [2, 1, 0].map(|axis| AxisProjection { axis, slopes: [0, 0] });
        // The directions that fail lie on finitely many curves, which no large grid does.
        let ring = |size: i64| {
            let range = move || (-size..=size).rev();
            let grid = range().flat_map(move |a| range().map(move |b| [a, b]));
            let mut ring: Vec<_> = grid.filter(|[a, b]| a.abs().max(b.abs()) == size).collect();
            ring.sort_by_key(|[a, b]| a.abs() + b.abs());
            ring.into_iter().map(|slopes| AxisProjection { axis: 2, slopes })
        };
        let mut views = axes.into_iter().chain((1..).flat_map(ring));
        let model = views.find_map(|view| work.check().and_then(|()| view.model(surfaces, work)).transpose());
        model.unwrap_or_else(|| Err(error!(Internal, "the directions ran out")))
    }
}

/// The projection along `axis` plus `slopes` times the two other axes.
struct AxisProjection {
    axis: usize,
    slopes: [i64; 2],
}

impl AxisProjection {
    /// The axis of space that each of the view's own stands for.
    fn axes(&self) -> [usize; 3] {
        [usize::from(self.axis == 0), 2 - usize::from(self.axis == 2), self.axis]
    }

    /// The point of space with the view's coordinates.
    fn point(&self, own: [Trivariate; 3]) -> [Trivariate; 3] {
        let mut point: [Trivariate; 3] = Default::default();
        for (i, axis) in self.axes().into_iter().enumerate() {
            point[axis] = &own[i] + &own[2].scaled(&Int::from(self.slopes.get(i).copied().unwrap_or(0)));
        }
        point
    }

    fn model(&self, surfaces: [&Trivariate; 2], work: &Work) -> Result<Option<PlaneModel>> {
        let images = self.point([0, 1, 2].map(Trivariate::variable));
        let [f, g] = surfaces.map(|surface| composed(surface, &images, work).map(|turned| in_z(&turned)));
        let (f, g) = (f?, g?);
        if [&f, &g].iter().all(|poly| poly[poly.len() - 1].degree() > 0) {
            return Ok(None);
        }
        let (chain, resultant) = remainder_sequence(f, g, work)?;
        ensure!(resultant.degree() > 0, InvalidInput, "the two surfaces do not meet");
        let along = Trivariate::variable(self.axis);
        let to_plane = [0, 1].map(|i| {
            Polynomial(&Trivariate::variable(self.axes()[i]) - &along.scaled(&Int::from(self.slopes[i])))
        });
        let mut factors = irreducible_factors(&resultant, work)?;
        if factors.len() > 1 {
            let images = [to_plane[0].0.clone(), to_plane[1].0.clone(), Trivariate::default()];
            let cylinders = factors.iter().map(|factor| composed(factor, &images, work));
            require_one_factor("a projection of the curve", &cylinders.collect::<Result<Vec<_>>>()?)?;
        }
        let equation = factors.swap_remove(0);
        let Some([top, bottom]) = only_root(&chain, &equation, work)? else { return Ok(None) };
        check_degree(equation.degree()).map_err(|error| error.within("the projection"))?;
        let [u, v] = [0, 1].map(|axis| &Trivariate::variable(axis) * &bottom);
        let [x, y, z] = self.point([u, v, top]);
        let function = |numerator: &Trivariate| -> Result<_> {
            let parts = lowest_terms([numerator, &bottom], work)?;
            Ok(RationalFunction::new("xy", parts.map(|part| [part, Trivariate::default()])))
        };
        let to_space = [function(&x)?, function(&y)?, function(&z)?];
        Ok(Some(PlaneModel { equation: Polynomial(equation), to_plane, to_space, lift: [x, y, z, bottom] }))
    }
}

/// The coefficient of each power of z. The last is not zero.
type InZ = Vec<Trivariate>;

fn in_z(poly: &Trivariate) -> InZ {
    (0..=poly.degree_in(2)).map(|power| poly.coefficient_of(2, power)).collect()
}

fn lowest_terms([top, bottom]: [&Trivariate; 2], work: &Work) -> Result<[Trivariate; 2]> {
    let common = gcd(top, bottom, work)?;
    let common = if bottom.coefficients()[0].sign().is_lt() { -&common } else { common };
    Ok([quotient(top, &common, work)?, quotient(bottom, &common, work)?])
}

/// The two polynomials and their subresultants by falling degree, and the resultant. After Brown and Traub,
/// "On Euclid's algorithm and the theory of subresultants".
fn remainder_sequence(f: InZ, g: InZ, work: &Work) -> Result<(Vec<InZ>, Trivariate)> {
    let (mut a, mut b) = if f.len() >= g.len() { (f, g) } else { (g, f) };
    let mut chain = vec![a.clone()];
    let (mut leading, mut principal) =
        (Trivariate::constant(&Int::from(1)), Trivariate::constant(&Int::from(1)));
    loop {
        ensure!(!b.is_empty(), Internal, "two surfaces have a common component");
        let (gap, next_leading) = (a.len() - b.len(), b[b.len() - 1].clone());
        chain.push(b.clone());
        let divisor = product(&leading, &power(&principal, gap, work)?, work)?;
        if gap > 0 {
            let (top, bottom) = (power(&next_leading, gap - 1, work)?, power(&principal, gap - 1, work)?);
            let regular = b.iter().map(|c| quotient(&product(c, &top, work)?, &bottom, work));
            let regular = regular.collect::<Result<InZ>>()?;
            principal = regular[regular.len() - 1].clone();
            chain.extend((gap > 1 && chain.len() > 2).then_some(regular));
        }
        if b.len() == 1 {
            chain.retain(|poly| poly.len() > 1);
            return Ok((chain, principal));
        }
        while let Some(shift) = a.len().checked_sub(b.len()) {
            let top = a.pop().unwrap_or_default();
            for (i, c) in a.iter_mut().enumerate() {
                *c = product(c, &next_leading, work)?;
                if let Some(j) = i.checked_sub(shift) {
                    *c = &*c - &product(&top, &b[j], work)?;
                }
            }
        }
        while a.pop_if(|c| c.is_zero()).is_some() {}
        let remainder = a.iter().map(|c| quotient(c, &divisor, work)).collect::<Result<_>>()?;
        (a, b, leading) = (b, remainder, next_leading);
    }
}

/// z above a general point of the plane curve, as a quotient, if the lowest polynomial of the chain that
/// does not vanish there shows it to be the only one.
fn only_root(chain: &[InZ], equation: &Trivariate, work: &Work) -> Result<Option<[Trivariate; 2]>> {
    let vanishes = |poly: &Trivariate| try_quotient(poly, equation, work).map(|quotient| quotient.is_some());
    let number = |value: usize| Int::from(value as i64);
    for poly in chain.iter().rev() {
        for degree in (1..poly.len()).rev() {
            if vanishes(&poly[degree])? {
                continue;
            }
            let (top, bottom) = (-&poly[degree - 1], poly[degree].scaled(&number(degree)));
            // The ratios of the coefficients of a power of z − top/bottom.
            for j in 1..degree {
                let lower = product(&bottom, &poly[j - 1], work)?.scaled(&number(degree - j + 1));
                if !vanishes(&(&lower + &product(&top, &poly[j], work)?.scaled(&number(j))))? {
                    return Ok(None);
                }
            }
            let top = if vanishes(&top)? { Trivariate::default() } else { top };
            return lowest_terms([&top, &bottom], work).map(Some);
        }
    }
    Ok(None)
}
