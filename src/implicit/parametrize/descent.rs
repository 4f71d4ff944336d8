//! From all adjoints to two or three that map the curve onto a line or a conic, without leaving ℚ.
//!
//! On a rational curve the adjoints are the binary forms of degree n = d − 2 in the parameter, so the
//! Lie algebra sl₂ acts on them. A prime shows that action at any one point of the curve, and the algebra
//! itself is rational. One of its elements is a quadratic form q, and the adjoints on which it has its two or
//! three middle eigenvalues are the multiples of a power of q: the linear or the quadratic forms.
//! Every basis is saturated and reduced, which keeps the conic's discriminant small enough to factor.

use super::branch::SeriesBranch;
use super::conic::Gram;
use crate::algebra::Bivariate;
use crate::algebra::field::lift::{ModularImage, echelon, lift, lift_kernel, short_basis};
use crate::algebra::polynomial::trivariate::{combination, dense, product, try_quotient};
use crate::arith::{Echelon, Int, ModMatrix, ModPoly, Prime, Trivariate};
use crate::context::Work;
use crate::error::Result;

/// Two adjoints for an odd degree, and three for an even one.
pub(super) fn descend(f: &Trivariate, adjoints: Vec<Trivariate>, work: &Work) -> Result<Vec<Trivariate>> {
    let size = adjoints.len();
    if size <= 3 {
        return Ok(adjoints);
    }
    let (f, basis): (_, Vec<_>) = (dense(f), adjoints.iter().map(dense).collect());
    let algebra = lift(
        work,
        |prime| lie_algebra(&f, &basis, prime, work),
        |_, entries, denominator| Ok(Some(Echelon::new(&entries, size * size, denominator))),
    )?;
    let element = short_basis(&algebra, work)?.swap_remove(0);
    let wanted = 2 + size % 2;
    let matrix = |prime: Prime| Ok(Some(middle_equations(&element, size, prime)));
    let space = lift_kernel(size, work, matrix, |space| Ok(Some(space).filter(|s| s.rows.len() == wanted)))?;
    Ok(short_basis(&space, work)?.iter().map(|weights| combination(&adjoints, weights)).collect())
}

/// The echelon basis of three matrices that act on the coefficients of adjoints.
fn lie_algebra(
    f: &Bivariate,
    adjoints: &[Bivariate],
    prime: Prime,
    work: &Work,
) -> Result<Option<ModularImage<Vec<usize>>>> {
    let Some(to_forms) = binary_forms(f, adjoints, prime, work)? else { return Ok(None) };
    let Some(from_forms) = to_forms.inverse() else { return Ok(None) };
    let n = adjoints.len() as i64 - 1;
    let mut entries = Vec::new();
    for step in [-1, 0, 1] {
        // What each generator makes of t^k is a multiple of t^(k + step).
        let generator = ModMatrix::from_fn(prime, [adjoints.len(); 2], |image, k| {
            let (image, k) = (image as i64, k as i64);
            if image == k + step { prime.residue([k, n - 2 * k, n - k][(step + 1) as usize]) } else { 0 }
        });
        entries.extend((&(&from_forms * &generator) * &to_forms).into_entries());
        work.check()?;
    }
    let (reduced, pivots) = echelon(&ModMatrix::new(prime, adjoints.len().pow(2), entries), work)?;
    Ok(Some(ModularImage { shape: pivots, residues: reduced.into_entries() }))
}

/// The matrix whose columns are the adjoints as polynomials in some parameter t, but for a common factor.
fn binary_forms(
    f: &Bivariate,
    adjoints: &[Bivariate],
    prime: Prime,
    work: &Work,
) -> Result<Option<ModMatrix>> {
    let (size, n) = (adjoints.len(), adjoints.len() - 1);
    let Some(branch) = SeriesBranch::new(f, prime, 2 * size, work)? else { return Ok(None) };
    let series = adjoints.iter().map(|adjoint| branch.value(adjoint, work)).collect::<Result<Vec<_>>>()?;
    let rows = ModMatrix::new(prime, 2 * size, series.iter().flat_map(|series| series.padded(2 * size)));
    let (reduced, orders) = echelon(&rows, work)?;
    if !orders.into_iter().eq(0..size) {
        return Ok(None);
    }
    // The two adjoints that vanish most at the point are t^n and t^(n−1).
    let [last, previous] = [n, n - 1].map(|order| prime.poly(&reduced.row(order)[order..]));
    let Some(ratio) = previous.div_series(&last, size) else { return Ok(None) };
    let mut units: Vec<ModPoly> =
        std::iter::successors(Some(last), |unit| Some(unit.mul_low(&ratio, size))).take(size).collect();
    units.reverse();
    let powers =
        ModMatrix::from_fn(prime, [size; 2], |i, k| i.checked_sub(k).map_or(0, |i| units[k].coefficient(i)));
    let given = ModMatrix::from_fn(prime, [size; 2], |i, k| series[k].coefficient(i));
    Ok(powers.inverse().map(|inverse| &inverse * &given))
}

/// For h with the eigenvalues nλ, (n−2)λ, …, −nλ: a multiple of h² − λ², or of h³ − 4λ²h if n is even.
fn middle_equations(element: &[Int], size: usize, prime: Prime) -> ModMatrix {
    let h = ModMatrix::new(prime, size, element.iter().map(|entry| entry.modulo(prime.value())));
    let (square, n, modulus) = (&h * &h, size as u64 - 1, prime.value());
    let trace = (0..size).fold(0, |sum, i| (sum + square.row(i)[i]) % modulus);
    let (weight, shift) = (n * (n + 1) * (n + 2) / 3, prime.neg(prime.mul(trace, 4 - 3 * (n % 2))));
    let even_part = ModMatrix::from_fn(prime, [size; 2], |i, j| {
        (prime.mul(weight, square.row(i)[j]) + if i == j { shift } else { 0 }) % modulus
    });
    if n % 2 == 1 { even_part } else { &even_part * &h }
}

/// The conic onto which three polynomials map the curve. It is proved to hold the image.
pub(super) fn image_conic(f: &Trivariate, net: &[Trivariate], work: &Work) -> Result<Gram> {
    const PAIRS: [[usize; 2]; 6] = [[0, 0], [1, 1], [2, 2], [0, 1], [0, 2], [1, 2]];
    let (curve, members): (_, Vec<_>) = (dense(f), net.iter().map(dense).collect());
    let products = PAIRS.iter().map(|&[i, j]| product(&net[i], &net[j], work)).collect::<Result<Vec<_>>>()?;
    // Another conic meets the image four times, so five terms tell it apart.
    let matrix = |prime| {
        let Some(branch) = SeriesBranch::new(&curve, prime, 5, work)? else { return Ok(None) };
        let series = members.iter().map(|member| branch.value(member, work)).collect::<Result<Vec<_>>>()?;
        let columns = PAIRS.map(|[i, j]| series[i].mul_low(&series[j], 5));
        Ok(Some(ModMatrix::from_fn(prime, [5, 6], |power, pair| columns[pair].coefficient(power))))
    };
    lift_kernel(6, work, matrix, |Echelon { rows, .. }| {
        let [weights] = &rows[..] else { return Ok(None) };
        let mut gram = Gram::default();
        for ([i, j], weight) in PAIRS.into_iter().zip(weights) {
            gram[i][j] += weight.to_rug();
            gram[j][i] += weight.to_rug();
        }
        Ok(try_quotient(&combination(&products, weights), &f.primitive(), work)?.map(|_| gram))
    })
}
