//! A point on a conic: a rational one if there is any.
//!
//! After Simon, "Solving quadratic equations using reduced unimodular quadratic forms": each prime is
//! removed from the determinant or shows that there is no point, and a reduced form of determinant ±1 has a
//! tiny zero. A composite modulus serves as well as a prime until a square root is needed, so little is
//! factored.

use std::array::from_fn;

use rug::Integer;
use rug::integer::IsPrime;

use super::factoring::{FactoringEffort, find_factor, small_factors, split, square_part};
use crate::arith::flint::number_theory::square_root_modulo;
use crate::context::Work;
use crate::error::{Result, ensure, error};

pub(super) type IntegerVector = [Integer; 3];

/// The symmetric matrix of a quadratic form.
pub(super) type Gram = [IntegerVector; 3];

/// Two lines through a point of the conic, each with its rational part and the factor of √`radicand`.
pub(super) struct LinePencil {
    pub radicand: Option<Integer>,
    pub lines: [[IntegerVector; 2]; 2],
}

/// The radicand is positive if the conic has real points. With [`FactoringEffort::Full`] there is one
/// only if the conic has no rational point.
pub(super) fn line_pencil(gram: Gram, effort: FactoringEffort, work: &Work) -> Result<LinePencil> {
    let mut form = ScaledForm { gram, basis: from_fn(unit) };
    ensure!(form.determinant() != 0, Uncertified, "the conic of a rational curve is degenerate");
    let mut may_have_point = form.is_indefinite();
    let (mut pending, mut stubborn) = (small_factors(&form.determinant()), Vec::new());
    let point = loop {
        while let Some(modulus) = pending.pop() {
            match form.remove(&modulus, work)? {
                Reduction::Removed => {}
                Reduction::Factor(factor) => pending.extend(split(&modulus, factor).into_iter().rev()),
                Reduction::NoPoint => may_have_point = false,
                Reduction::Composite => stubborn.push(modulus),
            }
        }
        if let Some(point) = form.reduce(work)? {
            break Some(point);
        }
        let Some(modulus) = stubborn.pop().filter(|_| may_have_point) else { break None };
        match find_factor(&modulus, effort, work)? {
            Some(factor) => pending.extend(split(&modulus, factor)),
            None if effort == FactoringEffort::Brief => may_have_point = false,
            None => {
                let digits = modulus.to_string().len();
                return Err(error!(
                    Uncertified,
                    "whether the coefficients can be rational depends on the factors of a number of {digits} \
                     digits, and none was found"
                ));
            }
        }
    };
    ensure!(point.is_some() || !may_have_point, Internal, "a unimodular conic shows no point");
    let (radicand, lines) = match point {
        Some(point) => (None, lines_through(&point).map(|line| [line, IntegerVector::default()])),
        None => form.quadratic_pencil().map(|(radicand, lines)| (Some(radicand), lines))?,
    };
    // Lines change by the adjugate.
    let dual = adjugate(&form.basis);
    Ok(LinePencil { radicand, lines: lines.map(|parts| parts.map(|line| combined(&dual, &line))) })
}

fn unit(axis: usize) -> IntegerVector {
    from_fn(|i| u8::from(i == axis).into())
}

fn dot(a: &IntegerVector, b: &IntegerVector) -> Integer {
    Integer::dot(a.iter().zip(b)).into()
}

fn cross(a: &IntegerVector, b: &IntegerVector) -> IntegerVector {
    from_fn(|i| Integer::from(&a[(i + 1) % 3] * &b[(i + 2) % 3]) - &a[(i + 2) % 3] * &b[(i + 1) % 3])
}

fn scaled(vector: &IntegerVector, factor: &Integer) -> IntegerVector {
    from_fn(|i| Integer::from(&vector[i] * factor))
}

fn plus(vector: &IntegerVector, factor: &Integer, other: &IntegerVector) -> IntegerVector {
    from_fn(|i| Integer::from(factor * &other[i]) + &vector[i])
}

fn combined(vectors: &[IntegerVector; 3], weights: &IntegerVector) -> IntegerVector {
    (0..3).fold(IntegerVector::default(), |sum, i| plus(&sum, &weights[i], &vectors[i]))
}

fn adjugate(rows: &[IntegerVector; 3]) -> [IntegerVector; 3] {
    from_fn(|i| cross(&rows[(i + 1) % 3], &rows[(i + 2) % 3]))
}

fn rounded(top: Integer, bottom: &Integer) -> Integer {
    top.div_rem_round(bottom.clone()).0
}

/// One of each pair ±v of vectors with entries up to `bound`, the shortest first.
fn small_vectors(bound: i32) -> Vec<IntegerVector> {
    let range = || -bound..=bound;
    let all = range().flat_map(|a| range().flat_map(move |b| range().map(move |c| [a, b, c])));
    let mut vectors: Vec<[i32; 3]> = all.filter(|vector| *vector > [0; 3]).collect();
    vectors.sort_by_key(|vector| vector.iter().map(|c| c * c).sum::<i32>());
    vectors.into_iter().map(|vector| vector.map(Integer::from)).collect()
}

/// A basis of the integer lines through a point.
pub(super) fn lines_through(point: &IntegerVector) -> [IntegerVector; 2] {
    let content = point.iter().fold(Integer::new(), |all, c| all.gcd(c));
    let [a, b, c] = point.clone().map(|entry| entry / &content);
    if a == 0 && b == 0 {
        return [unit(1), unit(0)];
    }
    let (common, s, t) = a.clone().extended_gcd(b.clone(), Integer::new());
    [[-b / &common, a / &common, Integer::new()], [-s * &c, -t * c, common]]
}

enum Reduction {
    /// The modulus no longer divides the determinant.
    Removed,
    /// A proper factor of the modulus.
    Factor(Integer),
    /// The form has no zero in the p-adic numbers, for some factor p of the modulus.
    NoPoint,
    /// Only the factors of the modulus can tell.
    Composite,
}

/// A multiple of the given form, on the lattice that `basis` spans.
struct ScaledForm {
    gram: Gram,
    basis: [IntegerVector; 3],
}

impl ScaledForm {
    fn pairing(&self, a: &IntegerVector, b: &IntegerVector) -> Integer {
        dot(&combined(&self.gram, a), b)
    }

    fn determinant(&self) -> Integer {
        dot(&self.gram[0], &cross(&self.gram[1], &self.gram[2]))
    }

    /// By Sylvester's criterion.
    fn is_indefinite(&self) -> bool {
        adjugate(&self.gram)[2][2] <= 0 || self.determinant() * &self.gram[0][0] <= 0
    }

    /// Passes to the lattice of three vectors, on which `divisor` divides the form.
    fn change(&mut self, vectors: [IntegerVector; 3], divisor: &Integer) {
        self.gram = from_fn(|i| from_fn(|j| self.pairing(&vectors[i], &vectors[j]).div_exact(divisor)));
        self.basis = vectors.map(|vector| combined(&self.basis, &vector));
    }

    fn remove(&mut self, modulus: &Integer, work: &Work) -> Result<Reduction> {
        loop {
            work.check()?;
            let determinant = self.determinant();
            let common = determinant.clone().gcd(modulus);
            if common != *modulus {
                return Ok(if common == 1 { Reduction::Removed } else { Reduction::Factor(common) });
            }
            let rows = [normal_row(&adjugate(&self.gram), modulus), normal_row(&self.gram, modulus)];
            match rows {
                [Err(factor), _] | [Ok(None), Err(factor)] => return Ok(Reduction::Factor(factor)),
                [Ok(None), Ok(None)] => self.change(from_fn(unit), modulus),
                // Rank one: the form vanishes on a plane.
                [Ok(None), Ok(Some((i, row)))] => {
                    let inside = |j: usize| plus(&unit(j), &-row[j].clone(), &unit(i));
                    self.change(
                        [inside((i + 1) % 3), inside((i + 2) % 3), scaled(&unit(i), modulus)],
                        modulus,
                    );
                }
                [Ok(Some((i, kernel))), _] => {
                    let rest = [unit((i + 1) % 3), unit((i + 2) % 3)];
                    let common = determinant.div_exact(modulus).gcd(modulus);
                    if common == *modulus {
                        let [a, b] = rest.map(|vector| scaled(&vector, modulus));
                        self.change([kernel, a, b], &modulus.clone().square());
                    } else if common != 1 {
                        return Ok(Reduction::Factor(common));
                    } else {
                        return Ok(self.remove_simple(kernel, rest, modulus));
                    }
                }
            }
        }
    }

    /// Modulo a simple factor of the determinant the conic is two lines. One of them must be rational.
    fn remove_simple(
        &mut self,
        kernel: IntegerVector,
        [u, v]: [IntegerVector; 2],
        modulus: &Integer,
    ) -> Reduction {
        let (a, b, c) = (self.pairing(&u, &u), self.pairing(&u, &v), self.pairing(&v, &v));
        let discriminant = b.clone().square() - &a * &c;
        if modulus.is_odd() && discriminant.jacobi(modulus) < 0 {
            return Reduction::NoPoint;
        }
        let [zero, other] = match a.clone().invert(modulus) {
            Err(a) if a.is_divisible(modulus) => [u, v],
            Err(a) => return Reduction::Factor(a.gcd(modulus)),
            Ok(inverse) => {
                let root = match discriminant.modulo_ref(modulus).into() {
                    residue if *modulus == 2 => Some(residue),
                    _ if discriminant.is_perfect_square() => Some(discriminant.sqrt()),
                    _ if modulus.is_probably_prime(25) == IsPrime::No => None,
                    residue => square_root_modulo(&residue, modulus),
                };
                let Some(root) = root else { return Reduction::Composite };
                [plus(&v, &((root - b) * inverse % modulus), &u), u]
            }
        };
        self.change([kernel, zero, scaled(&other, modulus)], modulus);
        Reduction::Removed
    }

    /// LLL with the sizes of the minors, which may be negative. It returns a zero of the form if it meets
    /// one.
    fn reduce(&mut self, work: &Work) -> Result<Option<IntegerVector>> {
        let one = Integer::from(1);
        let is_smaller = |a: &Integer, b: &Integer| a.clone().abs() * 100 < b.clone().abs() * 99;
        loop {
            work.check()?;
            let (first, minors) = (&self.gram[0], adjugate(&self.gram));
            if first[0] == 0 {
                return Ok(Some(unit(0)));
            }
            if minors[2][2] == 0 {
                return Ok(Some([-first[1].clone(), first[0].clone(), Integer::new()]));
            }
            let shortened =
                |vector: IntegerVector| plus(&vector, &-rounded(dot(first, &vector), &first[0]), &unit(0));
            let third = plus(&unit(2), &rounded(minors[2][1].clone(), &minors[2][2]), &unit(1));
            self.change([unit(0), shortened(unit(1)), shortened(third)], &one);
            let minors = adjugate(&self.gram);
            if is_smaller(&self.gram[1][1], &self.gram[0][0]) {
                self.change([1, 0, 2].map(unit), &one);
            } else if is_smaller(&minors[1][1], &minors[2][2]) {
                self.change([0, 2, 1].map(unit), &one);
            } else {
                return Ok(small_vectors(2).into_iter().find(|vector| self.pairing(vector, vector) == 0));
            }
        }
    }

    /// For a reduced form: the lines through a point on the short line that gives the least radicand.
    fn quadratic_pencil(&self) -> Result<(Integer, [[IntegerVector; 2]; 2])> {
        // An orthogonal basis has a pair of opposite signs, if the form is indefinite.
        let mut vectors = small_vectors(1);
        vectors.push([-self.gram[0][1].clone(), self.gram[0][0].clone(), Integer::new()]);
        vectors.push(adjugate(&self.gram)[2].clone());
        let pairs =
            vectors.iter().enumerate().flat_map(|(i, p)| vectors[i + 1..].iter().map(move |q| (p, q)));
        let discriminant = |p, q| self.pairing(p, q).square() - self.pairing(p, p) * self.pairing(q, q);
        let is_real = self.is_indefinite();
        let (root, radicand, p, q) = pairs
            .map(|(p, q)| (discriminant(p, q), p, q))
            .filter(|(value, ..)| *value != 0 && (*value > 0) == is_real && !value.is_perfect_square())
            .map(|(value, p, q)| (square_part(&value), value, p, q))
            .map(|(root, value, p, q)| (root.clone(), value / root.square(), p, q))
            .min_by_key(|(root, radicand, ..)| (radicand.clone().abs(), root.clone()))
            .ok_or_else(|| error!(Uncertified, "no line meets a conic in a suitable field"))?;
        let point = [plus(&scaled(q, &self.pairing(p, p)), &-self.pairing(p, q), p), scaled(p, &root)];
        let chord = cross(p, q);
        let outside = unit((0..3).min_by_key(|&i| (chord[i] == 0, chord[i].clone().abs())).unwrap_or(0));
        Ok((radicand, [point.map(|part| cross(&part, &outside)), [chord, IntegerVector::default()]]))
    }
}

/// A row that is not zero modulo `modulus`, scaled to have a 1, and where that is. The error is a factor.
fn normal_row(
    rows: &[IntegerVector; 3],
    modulus: &Integer,
) -> std::result::Result<Option<(usize, IntegerVector)>, Integer> {
    let mut entries = rows.iter().flat_map(|row| (0..3).map(move |i| (i, row)));
    let Some((i, row)) = entries.find(|(i, row)| !row[*i].is_divisible(modulus)) else { return Ok(None) };
    let inverse = row[i].clone().invert(modulus).map_err(|entry| entry.gcd(modulus))?;
    Ok(Some((i, scaled(row, &inverse).map(|entry| entry.modulo(modulus)))))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, with_work};

    proptest! {
        #![proptest_config(seeded(300))]

        /// By Holzer's theorem a diagonal conic with a point has one within the searched box.
        #[test]
        fn a_radicand_comes_only_where_a_search_finds_no_point(a in 1..40i64, b in 1..40i64, c in 1..40i64) {
            let mut all = (0..=40i64).flat_map(|x| (0..=40i64).flat_map(move |y| (1..=40i64).map(move |z| [x, y, z])));
            let has_point = all.any(|[x, y, z]| a * x * x + b * y * y == c * z * z);
            let mut form = ScaledForm { gram: from_fn(|i| scaled(&unit(i), &[a, b, -c][i].into())), basis: from_fn(unit) };
            form.change([[3, 5, 1], [7, 2, -4], [1, 1, 9]].map(|row| row.map(Integer::from)), &1.into());
            let pencil = with_work(|work| line_pencil(form.gram.clone(), FactoringEffort::Full, work));
            prop_assert_eq!(pencil.radicand.is_none(), has_point);
            prop_assert!(pencil.radicand.is_none_or(|radicand| radicand > 1));
            let point = cross(&pencil.lines[0][0], &pencil.lines[1][0]);
            prop_assert!(!has_point || (form.pairing(&point, &point) == 0 && point != IntegerVector::default()));
        }
    }
}
