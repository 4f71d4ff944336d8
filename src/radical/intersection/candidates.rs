//! Finitely many pairs of finite parameters, among which are all at which sheets meet.

use std::cmp::Ordering;

use super::equations::common_value;
use crate::algebra::{
    BASE_PRECISION, Bivariate, Fraction, Pair, Solution, Surd, both_roots_of, divided_difference,
    equal_value_pairs, may_divide, pairs_of, solve, symmetrized, try_solve, unwanted_sums,
};
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::radical::RadicalMap;
use crate::radical::features::{Candidates, Chords, Known};

impl Candidates {
    fn extend(&mut self, pairs: Vec<Pair>) {
        for pair in pairs {
            match pair {
                Pair::Real(parameters) => self.real.push(parameters),
                Pair::Conjugate(parameter) => self.conjugate.push(parameter),
            }
        }
    }

    /// For two radical maps. The first parameter of each pair belongs to the first.
    pub fn between(maps: [&RadicalMap; 2], work: &Work) -> Result<Self> {
        let [a, b] = maps.map(|map| &map.sheets[0]);
        let equation = |axis: usize| common_value(a[axis].relation(work)?, b[axis].relation(work)?, work);
        let (systems, curve) = finite_systems((0..a.len()).map(equation).collect::<Result<_>>()?, work)?;
        let mut found = Self { is_degenerate: curve.is_some(), ..Self::default() };
        for system in systems {
            let solutions = solve(system, &Poly::one(), maps[0].window(), work)?;
            found.real.extend(solutions.into_iter().map(|solution| [solution.x, solution.y]));
        }
        Ok(found)
    }
}

impl RadicalMap {
    /// For distinct parameters of this radical map, each pair in one order.
    pub(crate) fn candidates(&self, work: &Work) -> Result<&Candidates> {
        self.candidates.get(|| {
            let mut found = Candidates::default();
            if self.is_straight {
                found.is_degenerate = true;
            } else if self.is_rational() {
                let functions = self.sheets[0].iter().map(|function| function.with_root(&Poly::one(), work));
                found.extend(equal_value_pairs(
                    &functions.collect::<Result<Vec<Fraction>>>()?,
                    &Poly::one(),
                    true,
                    work,
                )?);
            } else {
                found = self.by_chords(work)?.map_or_else(|| self.by_coordinates(work), Ok)?;
            }
            Ok(found)
        })
    }

    /// The sums of two parameters in the window.
    fn sums(&self) -> Interval {
        self.window() + self.window()
    }

    /// `None` if the chords of the first two moving coordinates do not tell the parameters apart.
    fn by_chords(&self, work: &Work) -> Result<Option<Candidates>> {
        let (2, &[first, second, ..]) = (self.sheets.len(), &self.moving().take(2).collect::<Vec<_>>()[..])
        else {
            return Ok(None);
        };
        let Some(chords) = Chords::new(self, [first, second], work)? else { return Ok(None) };
        let incidence = chords.incidence(self, work)?;
        let equations = vec![symmetrized(&incidence, 0, work)?, symmetrized(&incidence, 1, work)?];

        // Where two chords coincide, both equations are singular: the resultant has a fourfold root
        // there, which the subresultant cannot lift. A far smaller system finds those pairs.
        let repeated = self.repeated_chords(&chords.line, work)?;
        let (mut unwanted, mut divided) = (diagonal_sums(&equations, work)?, Vec::new());
        for solution in &repeated {
            let minimal = solution.x.minimal_polynomial(work)?;
            if !divided.contains(&minimal) {
                unwanted = work.product(&unwanted, &work.power(&minimal, 4)?)?;
                divided.push(minimal);
            }
        }
        let Some(solutions) = try_solve(equations, &unwanted, self.sums(), work)? else { return Ok(None) };
        let mut found = Candidates { known: Known::Incidence(chords), ..Candidates::default() };
        found.extend(pairs_of(&without(solutions, &repeated, work)?, &[], work)?);
        found.extend(pairs_of(&repeated, &[], work)?);
        Ok(Some(found))
    }

    /// Pairs of distinct parameters with one chord. Any that balls leave in doubt is left out, but
    /// then so is none that the main system would lose with those listed.
    fn repeated_chords(&self, line: &[Poly], work: &Work) -> Result<Vec<Solution>> {
        let equations = line[1..].iter().map(|other| divided_difference(&line[0], other, work));
        let unwanted = unwanted_sums(&line[0], &Poly::one(), work)?;
        let solutions = try_solve(equations.collect::<Result<_>>()?, &unwanted, self.sums(), work)?;
        let (discriminant, mut repeated) = (Bivariate::from_i64(&[&[0, 0, 1], &[-4]]), Vec::new());
        let mut doubtful = Vec::new();
        for solution in solutions.unwrap_or_default() {
            let [x, y] = [&solution.x, &solution.y].map(|value| value.enclose(BASE_PRECISION, work));
            let is_distinct = !discriminant.enclose(&x?, &y?, BASE_PRECISION, work)?.contains_zero();
            if is_distinct && !may_divide(&solution, &line[0], work)? {
                &mut repeated
            } else {
                &mut doubtful
            }
            .push(solution);
        }
        // Dividing out a minimal polynomial removes the conjugates of a solution too.
        let mut kept = Vec::new();
        'solutions: for solution in repeated {
            let minimal = solution.x.minimal_polynomial(work)?;
            for other in &doubtful {
                if other.x.minimal_polynomial(work)? == minimal {
                    continue 'solutions;
                }
            }
            kept.push(solution);
        }
        Ok(kept)
    }

    fn by_coordinates(&self, work: &Work) -> Result<Candidates> {
        let mut functions: Vec<Surd> = self.moving().map(|axis| self.sheets[0][axis].clone()).collect();
        if let ([first, second, ..], 2) = (&mut functions[..], self.sheets.len())
            && let Some(plain) = without_root(second, first, work)?
        {
            *second = plain;
        }
        let equation = |function| symmetrized(&self.repeated_value(function, work)?, 1, work);
        let (mut systems, curve) =
            finite_systems(functions.iter().map(equation).collect::<Result<_>>()?, work)?;
        let mut found = Candidates { is_degenerate: curve.is_some(), ..Candidates::default() };
        if let Some(curve) = curve.filter(|_| self.p.degree() > 1) {
            systems.push(both_roots_of(&self.p, work)?.into_iter().chain([curve]).collect());
        }
        let mut earlier = Vec::new();
        for system in systems {
            let unwanted = diagonal_sums(&system, work)?;
            let solutions = without(solve(system, &unwanted, self.sums(), work)?, &earlier, work)?;
            found.extend(pairs_of(&solutions, &[], work)?);
            earlier.extend(solutions);
        }
        Ok(found)
    }
}

/// `function` less the multiple of `other` that has the same root in it, if there is one. That is so
/// where the sheets are mirror images, and it gives an equation of far lower degree.
fn without_root(function: &Surd, other: &Surd, work: &Work) -> Result<Option<Surd>> {
    if function.b.is_zero() || other.b.is_zero() {
        return Ok(None);
    }
    let ratio =
        Fraction::new(work.product(&function.b, &other.d)?, work.product(&other.b, &function.d)?, work)?;
    let difference = || function.sub(&other.mul(&Surd::rational(&ratio, &other.p), work)?, work);
    ratio.is_constant().then(difference).transpose()
}

/// The polynomial of the sums 2t at which symmetric equations hold for two equal parameters.
fn diagonal_sums(equations: &[Bivariate], work: &Work) -> Result<Poly> {
    let (quarter_square, mut common) = (Bivariate::from_i64(&[&[0, 0, 1]]), Poly::default());
    for equation in equations {
        let on_diagonal = equation.substituted(&quarter_square, &4.into(), work)?;
        common = work.common_factor([&common].into_iter().chain(on_diagonal.rows()))?;
    }
    if common.is_zero() { Ok(Poly::one()) } else { work.squarefree(&common) }
}

fn without(solutions: Vec<Solution>, known: &[Solution], work: &Work) -> Result<Vec<Solution>> {
    let mut fresh = Vec::new();
    'solutions: for solution in solutions {
        for other in known.iter().filter(|other| other.y.enclosure().meets(solution.y.enclosure())) {
            if solution.x.order(&other.x, work)? == Ordering::Equal
                && solution.y.order(&other.y, work)?.is_eq()
            {
                continue 'solutions;
            }
        }
        fresh.push(solution);
    }
    Ok(fresh)
}

/// Systems with finitely many solutions in place of one that may hold along a curve, and that curve.
///
/// Sheets that meet at a point of the curve, but not all along it, give some equation a second
/// branch through that point.
fn finite_systems(
    mut equations: Vec<Bivariate>,
    work: &Work,
) -> Result<(Vec<Vec<Bivariate>>, Option<Bivariate>)> {
    equations.retain(|equation| !equation.is_zero());
    let mut curve = equations.first().cloned().unwrap_or_default();
    for equation in equations.iter().skip(1) {
        if !curve.is_constant() {
            [curve, ..] = curve.gcd(equation, work)?;
        }
    }
    if curve.is_constant() {
        return Ok((vec![equations], None));
    }
    let [in_x, in_y] = curve.gradient();
    let [partly, ..] = curve.gcd(&in_x, work)?;
    let [repeated, ..] = partly.gcd(&in_y, work)?;
    [_, curve, _] = curve.gcd(&repeated, work)?;
    for equation in &mut equations {
        loop {
            let [common, rest, _] = equation.gcd(&curve, work)?;
            if common.is_constant() {
                break;
            }
            *equation = rest;
        }
    }
    let mut systems: Vec<_> = equations.iter().map(|rest| vec![curve.clone(), rest.clone()]).collect();
    systems.push(curve.gradient().into_iter().chain([curve.clone()]).collect());
    systems.push(equations);
    Ok((systems, Some(curve)))
}
