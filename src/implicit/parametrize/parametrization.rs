//! Proper parametrizations of curves of genus 0, each verified before it is returned.

use rug::Integer;

use super::factoring::FactoringEffort;
use super::imaginary::real_points;
use super::pencil::Pencil;
use super::shrink::{ReducedForms, shrink};
use crate::algebra::field::quadratic_ring::is_zero;
use crate::algebra::polynomial::trivariate::{combination, composed, content, dense, gcd, in_x, quotient};
use crate::algebra::{Fraction, Parts, highest_degree};
use crate::arith::{Poly, Trivariate};
use crate::context::Work;
use crate::curve::Curve;
use crate::error::{Result, ensure};
use crate::implicit::polynomial::RationalFunction;
use crate::implicit::singular::genus::{genus_of, irreducible_locus};
use crate::implicit::space::PlaneModel;

/// A map from the parameter line onto an implicit curve that reaches almost every point once.
#[derive(Clone, Debug)]
pub struct Parametrization {
    radicand: Option<Integer>,
    coordinates: Vec<RationalFunction>,
    inverse: RationalFunction,
    curve: Option<Curve>,
}

impl Parametrization {
    /// `None` if the coefficients are rational, which they are whenever that is possible. Otherwise they
    /// lie in ℚ(√D) for this D, which is positive if the curve has infinitely many real points.
    pub fn radicand(&self) -> Option<&Integer> {
        self.radicand.as_ref()
    }

    /// The coordinates as functions of t, in lowest terms.
    pub fn coordinates(&self) -> &[RationalFunction] {
        &self.coordinates
    }

    /// The parameter as a function of the coordinates. It is 0/0 at finitely many points of the curve.
    pub fn inverse(&self) -> &RationalFunction {
        &self.inverse
    }

    /// The parametrized curve; `None` if the radicand is negative.
    pub fn curve(&self) -> Option<&Curve> {
        self.curve.as_ref()
    }
}

/// Of one equation in the plane or two in space.
pub(crate) fn parametrize(equations: &[Trivariate], work: &Work) -> Result<Parametrization> {
    verified(equations, FactoringEffort::Full, work)?.finish(work)
}

/// The real zeros of the equations, as a whole curve.
pub(crate) fn real_curve(equations: &[Trivariate], work: &Work) -> Result<Curve> {
    let guess = verified(equations, FactoringEffort::Brief, work)?;
    if let Some(curve) = guess.curve(work)? {
        return Ok(curve);
    }
    let conjugate = |[plain, radical]: &Parts<Trivariate>| [plain.clone(), -radical];
    let parameter = guess.pencil_at_point(&guess.pencil.members.each_ref().map(conjugate), work)?;
    real_points(&guess.pencil.ring, &guess.point, &parameter, work)
}

fn verified(equations: &[Trivariate], effort: FactoringEffort, work: &Work) -> Result<Guess> {
    let guess = match equations {
        [f, g] => {
            let model = PlaneModel::new([f, g], work)?;
            Guess::new(&model.equation().0, effort, work)?.lifted(&model, work)?.shrunk(work)?
        }
        _ => Guess::new(&equations[0], effort, work)?,
    };
    guess.verify(equations, work)?;
    Ok(guess)
}

/// A factor that all members of a pencil share does not vanish on the curve, and so changes no parameter.
fn without_common_factor(mut members: [Parts<Trivariate>; 2], work: &Work) -> Result<[Parts<Trivariate>; 2]> {
    let mut parts = members.as_flattened().iter().filter(|part| !part.is_zero());
    let first = parts.next().cloned().unwrap_or_default();
    let common = parts.try_fold(first, |common, part| gcd(&common, part, work))?;
    if common.degree() > 0 {
        for part in members.as_flattened_mut() {
            *part = quotient(part, &common, work)?;
        }
    }
    Ok(members)
}

struct Guess {
    pencil: Pencil,
    /// The numerators, and then their denominator.
    point: Vec<Parts>,
}

impl Guess {
    fn new(f: &Trivariate, effort: FactoringEffort, work: &Work) -> Result<Self> {
        if let Some(graph) = Self::graph(f, work)? {
            return graph.shrunk(work);
        }
        let families = irreducible_locus(f, work)?;
        let genus = genus_of(f, &families)?;
        ensure!(
            genus == 0,
            NotRational,
            "the curve has genus {genus}, and only genus 0 has a parametrization"
        );
        let pencil = Pencil::new(f, &families, effort, work)?;
        Self { point: pencil.moving_point(f, work)?, pencil }.shrunk(work)
    }

    /// The graph of a rational function has the other coordinate for a parameter.
    fn graph(f: &Trivariate, work: &Work) -> Result<Option<Self>> {
        let Some(axis) = [1, 0].into_iter().find(|&axis| f.degree_in(axis) == 1) else { return Ok(None) };
        let rows = if axis == 1 { dense(f) } else { dense(f).transposed() };
        let [constant, linear] = [&rows.rows()[0], &rows.rows()[1]];
        if !work.gcd(constant, linear)?.is_constant() {
            return Ok(None);
        }
        let mut point = [linear * &Poly::from_i64(&[0, 1]), -constant, linear.clone()];
        point.swap(0, 1 - axis);
        let pencil = Pencil::rational([Trivariate::variable(1 - axis), in_x(&Poly::one())]);
        Ok(Some(Self { pencil, point: point.map(|poly| [poly, Poly::default()]).into() }))
    }

    fn lifted(self, model: &PlaneModel, work: &Work) -> Result<Self> {
        let Self { pencil: Pencil { ring, mut members }, point } = self;
        let degree = model.lift.iter().map(Trivariate::degree).max().unwrap_or(0);
        let coordinates = model.lift.iter().map(|poly| ring.substitute(poly, degree, &point, work));
        let point = ring.lowest_terms(&coordinates.collect::<Result<Vec<_>>>()?, work)?;
        let [u, v] = model.to_plane().clone().map(|form| form.0);
        let images = [u, v, Trivariate::default()];
        for part in members.as_flattened_mut() {
            *part = composed(part, &images, work)?;
        }
        Ok(Self { pencil: Pencil { ring, members }, point })
    }

    fn shrunk(self, work: &Work) -> Result<Self> {
        let Self { pencil: Pencil { ring, members: [top, bottom] }, point } = self;
        // The denominator's rational part comes last.
        let forms = point.into_iter().flat_map(|[plain, radical]| [radical, plain]).collect();
        let ReducedForms { forms, change: [p, q], .. } = shrink(forms, work)?;
        let point = forms.chunks(2).map(|parts| [parts[1].clone(), parts[0].clone()]).collect();
        let weights =
            [[q.coefficient(0).clone(), -p.coefficient(0)], [-q.coefficient(1), p.coefficient(1).clone()]];
        let pairs = [0, 1].map(|part| [top[part].clone(), bottom[part].clone()]);
        let mut members = weights.map(|weights| pairs.each_ref().map(|pair| combination(pair, &weights)));
        let mut common = content(members.as_flattened().iter().flat_map(Trivariate::coefficients), work)?;
        if members[1].iter().flat_map(Trivariate::coefficients).next().is_some_and(|c| c.sign().is_lt()) {
            common = -&common;
        }
        members.as_flattened_mut().iter_mut().for_each(|part| *part = part.exact_div(&common));
        Ok(Self { point: ring.least_multiple(point, work)?, pencil: Pencil { ring, members } })
    }

    /// Two polynomials at the point, over one denominator.
    fn pencil_at_point(&self, members: &[Parts<Trivariate>; 2], work: &Work) -> Result<[Parts; 2]> {
        let (ring, point) = (&self.pencil.ring, &self.point);
        let degree = members.as_flattened().iter().map(Trivariate::degree).max().unwrap_or(0);
        let value = |[plain, radical]: &Parts<Trivariate>| -> Result<Parts> {
            let [a, b] = ring.substitute(plain, degree, point, work)?;
            if radical.is_zero() {
                return Ok([a, b]);
            }
            let [c, d] = ring.times_root(&ring.substitute(radical, degree, point, work)?);
            Ok([&a + &c, &b + &d])
        };
        Ok([value(&members[0])?, value(&members[1])?])
    }

    /// The point lies on the curve, and the pencil gives its parameter back. So it moves, and is proper.
    fn verify(&self, equations: &[Trivariate], work: &Work) -> Result<()> {
        let (Pencil { ring, members }, point) = (&self.pencil, &self.point);
        let mut holds = !is_zero(&point[point.len() - 1]) && highest_degree(point) > 0;
        for equation in equations {
            holds &= is_zero(&ring.substitute(equation, equation.degree(), point, work)?);
        }
        let ([top, bottom], t) = (self.pencil_at_point(members, work)?, Poly::from_i64(&[0, 1]));
        holds &= !is_zero(&bottom) && top == bottom.map(|part| &part * &t);
        ensure!(holds, Uncertified, "a parametrization failed its check by substitution");
        Ok(())
    }

    /// `None` if the radicand is negative.
    fn curve(&self, work: &Work) -> Result<Option<Curve>> {
        let (ring, (numerators, denominator)) =
            (&self.pencil.ring, self.point.split_at(self.point.len() - 1));
        match &ring.0 {
            None => {
                let fraction = |[top, _]: &Parts| Fraction::new(top.clone(), denominator[0][0].clone(), work);
                Curve::from_fractions(numerators.iter().map(fraction).collect::<Result<_>>()?).map(Some)
            }
            Some(radicand) if *radicand > 0 => {
                let coordinates = numerators.iter().map(|top| ring.quotient(top, &denominator[0], work));
                Curve::from_radicand(coordinates.collect::<Result<_>>()?, None, work).map(Some)
            }
            Some(_) => Ok(None),
        }
    }

    fn finish(self, work: &Work) -> Result<Parametrization> {
        let curve = self.curve(work)?;
        let Self { pencil: Pencil { ring, members }, mut point } = self;
        let members = without_common_factor(members, work)?;
        let denominator = point.pop().unwrap_or_default();
        let function = |numerator| {
            let parts = ring.lowest_terms(&[numerator, denominator.clone()], work)?;
            Ok(RationalFunction::new("t", [0, 1].map(|i| parts[i].each_ref().map(in_x))))
        };
        let coordinates = point.into_iter().map(function).collect::<Result<_>>()?;
        Ok(Parametrization {
            radicand: ring.0,
            coordinates,
            inverse: RationalFunction::new("xyz", members),
            curve,
        })
    }
}
