//! Solutions of a system that are known by enclosures, and eliminate only on request.

use std::sync::Arc;

use super::system::{Eliminant, Solution, System};
use crate::algebra::{BASE_PRECISION, Bivariate, Definition, Factors, Real, resultant};
use crate::arith::{Ball, Poly};
use crate::context::{Cached, Work};
use crate::error::Result;

/// What the solutions of one system share.
struct SharedElimination<U> {
    system: Arc<System>,
    unwanted: U,
    x_factors: Cached<Factors>,
    y_eliminant: Arc<Eliminant>,
}

struct Enclosed<U, E> {
    projection: Arc<SharedElimination<U>>,
    enclose: E,
    /// Both coordinates at the base precision.
    base: [Ball; 2],
}

struct SolutionCoordinate<U, E> {
    solution: Arc<Enclosed<U, E>>,
    /// Absent if this is x itself.
    x: Option<Real>,
}

impl<U, E> Definition for SolutionCoordinate<U, E>
where
    U: Fn(&Work) -> Result<Poly> + Send + Sync,
    E: Fn(i64, &Work) -> Result<[Ball; 2]> + Send + Sync,
{
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        let axis = usize::from(self.x.is_some());
        if precision <= BASE_PRECISION {
            return Ok(self.solution.base[axis].clone());
        }
        Ok((self.solution.enclose)(precision, work)?[axis].clone())
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        let SharedElimination { system, unwanted, x_factors, y_eliminant } = &*self.solution.projection;
        if let Some(x) = &self.x {
            return y_eliminant.candidates(x, work);
        }
        let eliminate = || {
            let all = resultant(&system.0[0], &system.0[1], work)?;
            work.factors(&work.try_quotient(&all, &unwanted(work)?)?.unwrap_or(all))
        };
        x_factors.get(eliminate).cloned()
    }
}

/// Real solutions of two coprime equations, each from a function that encloses it at any precision.
/// `unwanted` gives what [`solve`](crate::algebra::solve) takes under that name.
pub(crate) fn enclosed_solutions<U, E>(
    equations: [Bivariate; 2],
    unwanted: U,
    enclosers: impl Iterator<Item = E>,
    work: &Work,
) -> Result<Vec<Solution>>
where
    U: Fn(&Work) -> Result<Poly> + Send + Sync + 'static,
    E: Fn(i64, &Work) -> Result<[Ball; 2]> + Send + Sync + 'static,
{
    let (system_degree, system) = (equations[0].weighted_degree(1), Arc::new(System(equations)));
    let y_eliminant = Eliminant::new(&system, &[&[], &[1]], 1);
    let projection =
        Arc::new(SharedElimination { system, unwanted, x_factors: Cached::default(), y_eliminant });
    let enclosers: Vec<E> = enclosers.collect();
    let cost = 2000.0 * (enclosers.len() * system_degree) as f64;
    let bases = work.map(enclosers.len(), cost, |index| enclosers[index](BASE_PRECISION, work))?;
    let solution = |(enclose, base): (E, [Ball; 2])| {
        let solution = Arc::new(Enclosed { projection: Arc::clone(&projection), enclose, base });
        let x = Real::defined(SolutionCoordinate { solution: Arc::clone(&solution), x: None }, work)?;
        let y = Real::defined(SolutionCoordinate { solution, x: Some(x.clone()) }, work)?;
        Ok(Solution { x, y, system: Arc::clone(&projection.system) })
    };
    let mut solutions = enclosers.into_iter().zip(bases).map(solution).collect::<Result<Vec<_>>>()?;
    solutions.sort_by(|a, b| a.x.to_f64().total_cmp(&b.x.to_f64()));
    Ok(solutions)
}
