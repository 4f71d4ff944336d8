//! Where the projection of a radical map on a coordinate plane may change the side that it bends to.

use super::RadicalMap;
use crate::algebra::{Real, Surd, real_roots_within};
use crate::arith::Poly;
use crate::context::Work;
use crate::error::Result;

impl RadicalMap {
    /// For every sheet and every plane of two axes, in no order; perhaps only those in the window.
    pub fn inflections(&self, work: &Work) -> Result<&[Real]> {
        let find = || {
            let direction = match self.direction(work)? {
                Some(direction) => {
                    direction.iter().map(|part| Surd::rational(&part.clone().into(), &self.p)).collect()
                }
                None => self
                    .moving()
                    .map(|axis| self.sheets[0][axis].scaled_derivative(work))
                    .collect::<Result<Vec<_>>>()?,
            };
            let changes =
                direction.iter().map(|part| part.scaled_derivative(work)).collect::<Result<Vec<_>>>()?;
            let mut roots = Vec::new();
            for (i, j) in (0..direction.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
                let turning =
                    direction[i].mul(&changes[j], work)?.sub(&direction[j].mul(&changes[i], work)?, work)?;
                let shared = work.gcd(&turning.a, &turning.b)?;
                if !shared.is_zero() {
                    let [a, b] = [work.quotient(&turning.a, &shared)?, work.quotient(&turning.b, &shared)?];
                    let norm = Surd::new([a, b, Poly::one()], &self.p, work)?.norm(work)?;
                    roots.extend(real_roots_within(&shared, self.window(), work)?);
                    roots.extend(real_roots_within(&norm, self.window(), work)?);
                }
            }
            Ok(roots)
        };
        self.inflections.get(find).map(Vec::as_slice)
    }
}
