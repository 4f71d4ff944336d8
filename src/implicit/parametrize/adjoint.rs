//! The adjoint curves of degree d − 2 of a rational plane curve of degree d.
//!
//! Each infinitely near point of multiplicity m sets m(m−1)/2 linear conditions in its number field,
//! and so that many times the field's degree over ℚ. They are solved modulo primes.

use crate::algebra::field::lift::{lift_kernel, short_basis};
use crate::algebra::polynomial::trivariate::monomials;
use crate::arith::{ModMatrix, ModPoly, Modulus, Powers, Prime, Trivariate};
use crate::context::Work;
use crate::error::Result;
use crate::implicit::singular::blowup::{Condition, Forms};
use crate::implicit::singular::locus::SingularFamily;

/// A short basis of the d − 1 adjoints.
pub(super) fn adjoints(f: &Trivariate, families: &[SingularFamily], work: &Work) -> Result<Vec<Trivariate>> {
    let (degree, support) = (f.degree(), support(f));
    let conditions = || families.iter().flat_map(|family| &family.resolution.conditions);
    work.afford(16.0 * (degree * degree * support.len()) as f64, "the adjoint curves")?;
    let matrix = |prime| {
        let mut entries = Vec::new();
        for condition in conditions() {
            let Some(rows) = equations(condition, &support, prime, work)? else { return Ok(None) };
            entries.extend(rows);
        }
        Ok(Some(ModMatrix::new(prime, support.len(), entries)))
    };
    let space = lift_kernel(support.len(), work, matrix, |space| {
        Ok(Some(space).filter(|space| space.rows.len() == degree - 1))
    })?;
    let affine = || support.iter().map(|&[i, j, _]| [i, j, 0]);
    Ok(short_basis(&space, work)?.iter().map(|row| Trivariate::new(affine().zip(row))).collect())
}

/// The homogeneous monomials that an adjoint can have. Times x·y, they lie strictly inside the sum of
/// the Newton polygons of the curve and of a line, which for a sparse equation leaves few.
fn support(f: &Trivariate) -> Vec<Powers> {
    let corners = [[0, 0], [1, 0], [0, 1]];
    let mut points: Vec<[i64; 2]> =
        f.terms().flat_map(|([i, j, _], _)| corners.map(|[a, b]| [i as i64 + a, j as i64 + b])).collect();
    points.sort_unstable();
    points.dedup();
    let turns_left =
        |a: [i64; 2], b: [i64; 2], c: [i64; 2]| (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
    let chain = |points: &mut dyn Iterator<Item = &[i64; 2]>| {
        let mut chain: Vec<[i64; 2]> = Vec::new();
        for &point in points {
            while matches!(chain[..], [.., a, b] if !turns_left(a, b, point)) {
                chain.pop();
            }
            chain.push(point);
        }
        chain
    };
    let chains = [chain(&mut points.iter()), chain(&mut points.iter().rev())];
    let is_inside = |&[i, j, _]: &Powers| {
        let mut sides = chains.iter().flat_map(|chain| chain.windows(2));
        sides.all(|side| turns_left(side[0], side[1], [i as i64 + 1, j as i64 + 1]))
    };
    let degree = f.degree() - 2;
    monomials(degree).into_iter().filter(is_inside).map(|[i, j, _]| [i, j, degree - i - j]).collect()
}

/// The rows of one condition, unless the prime does not suit it.
fn equations(
    condition: &Condition,
    support: &[Powers],
    prime: Prime,
    work: &Work,
) -> Result<Option<Vec<u64>>> {
    let ([lost_u, lost_v], order) = (condition.exceptional, condition.multiplicity - 1);
    let (modulus, degree) = (prime.reduce(&condition.modulus), condition.modulus.degree());
    if modulus.degree() < degree {
        return Ok(None);
    }
    let ring = Jets { modulus: Modulus::new(modulus), size: [lost_u + order, lost_v + order] };
    let Some(mut chart) = condition.chart.iter().map(|forms| ring.reduce(forms)).collect::<Option<Vec<_>>>()
    else {
        return Ok(None);
    };
    // A constant factor changes no condition, and with Z = 1 a monomial takes one product less.
    if let [([0, 0], z)] = &chart[2][..]
        && let Some(inverse) = z.invert(&ring.modulus.poly)
    {
        let scale = vec![([0, 0], inverse)];
        chart = chart.iter().map(|jet| ring.product(jet, &scale, work)).collect::<Result<_>>()?;
    }
    let mut tables: Vec<Vec<SparseJet>> = Vec::new();
    for (axis, base) in chart.iter().enumerate() {
        let mut powers = vec![vec![([0, 0], prime.poly(&[1]))]];
        for done in 0..support.iter().map(|powers| powers[axis]).max().unwrap_or(0) {
            powers.push(ring.product(&powers[done], base, work)?);
        }
        tables.push(powers);
    }
    let mut rows = vec![0; order * (order + 1) / 2 * degree * support.len()];
    for (column, &[i, j, k]) in support.iter().enumerate() {
        let jet = ring.product(&ring.product(&tables[0][i], &tables[1][j], work)?, &tables[2][k], work)?;
        // The conditions at earlier points have removed all terms that the exceptional lines do not divide.
        for ([u, v], c) in jet.iter().filter(|([u, v], _)| *u >= lost_u && *v >= lost_v) {
            let (total, v) = (u + v - lost_u - lost_v, v - lost_v);
            if total < order {
                let first = (total * (total + 1) / 2 + v) * degree;
                for (row, &value) in (first..).zip(c.coefficients()) {
                    rows[row * support.len() + column] = value;
                }
            }
        }
    }
    Ok(Some(rows))
}

/// The terms of a polynomial in u and v that are not zero.
type SparseJet = Vec<([usize; 2], ModPoly)>;

/// Polynomials in u and v below the powers `size`, with coefficients modulo `modulus`.
struct Jets {
    modulus: Modulus,
    size: [usize; 2],
}

impl Jets {
    fn keeps(&self, [u, v]: [usize; 2]) -> bool {
        u < self.size[0] && v < self.size[1]
    }

    fn reduce(&self, forms: &Forms) -> Option<SparseJet> {
        let terms = forms
            .iter()
            .enumerate()
            .flat_map(|(degree, form)| form.iter().enumerate().map(move |(v, c)| ([degree - v, v], c)));
        terms
            .filter(|(powers, c)| self.keeps(*powers) && !c.is_zero())
            .map(|(powers, c)| {
                Some((powers, self.modulus.reduce(&self.modulus.poly.prime().reduce_rational(c)?)))
            })
            .collect()
    }

    fn product(&self, a: &SparseJet, b: &SparseJet, work: &Work) -> Result<SparseJet> {
        let mut sums = std::collections::BTreeMap::<[usize; 2], ModPoly>::new();
        for ([i, j], left) in a {
            work.check()?;
            for ([k, l], right) in b.iter().filter(|([k, l], _)| self.keeps([i + k, j + l])) {
                let term = left * right;
                sums.entry([i + k, j + l]).and_modify(|sum| *sum = &*sum + &term).or_insert(term);
            }
        }
        let reduced = sums.into_iter().map(|(powers, sum)| (powers, self.modulus.reduce(&sum)));
        Ok(reduced.filter(|(_, c)| !c.is_zero()).collect())
    }
}
