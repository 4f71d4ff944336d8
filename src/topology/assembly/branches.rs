//! Whether the branches at a node cross or only touch, and how a branch runs to infinity.

use super::passes::{Pass, passes};
use crate::algebra::{BASE_PRECISION, Extended, Real};
use crate::arc::{Branch, InitialArc, Tangent};
use crate::arith::Ball;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::{Job, Question};
use crate::topology::events::network::{HalfBranch, Network};
use crate::topology::{Contact, Escape};

pub(super) struct Branches<'a> {
    pub network: &'a Network,
    pub job: &'a Job,
    pub work: &'a Work<'a>,
}

impl Branches<'_> {
    fn branch(&self, half_branch: &HalfBranch) -> Result<&Branch> {
        let curve = self.network.events[half_branch.event].curve as usize;
        self.job.arcs[curve].supporting_branch(self.network.is_exact[curve], self.work)
    }

    fn at(&self, half_branch: &HalfBranch) -> &Extended {
        &self.network.events[half_branch.event].at
    }

    pub fn contact(&self, node: usize, half_branches: &[HalfBranch]) -> Result<Contact> {
        if half_branches.len() < 4 {
            return Ok(Contact::Touch);
        }
        if self.network.is_transversal[node] && self.job.bounds.is_none() {
            return Ok(Contact::Cross);
        }
        let pairs = self.rival_passes(node, half_branches)?;
        for [a, b] in &pairs {
            if self.are_transversal(
                [half_branches[a[0]], half_branches[a[1]]],
                [half_branches[b[0]], half_branches[b[1]]],
            )? {
                return Ok(Contact::Cross);
            }
        }
        let crosses = if pairs.is_empty() {
            false
        } else if self.job.dimension == 2 {
            let ranks = self.cyclic_ranks(half_branches)?;
            pairs.iter().any(|[a, b]| alternate(a.map(|i| ranks[i]), b.map(|i| ranks[i])))
        } else {
            let lines = self.tangent_classes(half_branches)?;
            pairs.iter().any(|[a, b]| a.iter().all(|&i| b.iter().all(|&j| lines[i] != lines[j])))
        };
        Ok(if crosses { Contact::Cross } else { Contact::Touch })
    }

    /// The pairs of passes whose crossing would answer the question.
    fn rival_passes(&self, node: usize, half_branches: &[HalfBranch]) -> Result<Vec<[Pass; 2]>> {
        let Self { network, job, work } = *self;
        let Question::Meeting { second } = job.question else {
            let all = passes(node, half_branches, |_| true, network, job, work)?;
            return Ok(all
                .iter()
                .enumerate()
                .flat_map(|(j, &b)| all[..j].iter().map(move |&a| [a, b]))
                .collect());
        };
        let earlier = passes(node, half_branches, |member| member < second, network, job, work)?;
        let later = passes(node, half_branches, |member| member >= second, network, job, work)?;
        Ok(earlier.iter().flat_map(|&a| later.iter().map(move |&b| [a, b])).collect())
    }

    /// True only if both passes are smooth, with different tangents.
    fn are_transversal(&self, a: [HalfBranch; 2], b: [HalfBranch; 2]) -> Result<bool> {
        let velocity = |[half_branch, other]: [HalfBranch; 2]| {
            let Some(t) = self.at(&half_branch).finite().filter(|_| half_branch.event == other.event) else {
                return Ok(None);
            };
            self.branch(&half_branch)?.velocity(t, self.work).map(Some)
        };
        let Some((u, v)) = velocity(a)?.zip(velocity(b)?) else { return Ok(false) };
        let minor = |i: usize, j: usize| u[i] * v[j] - u[j] * v[i];
        Ok((0..u.len()).any(|j| (0..j).any(|i| !minor(i, j).contains(0.0))))
    }

    /// For each half-branch, the first half-branch with the same tangent line.
    fn tangent_classes(&self, half_branches: &[HalfBranch]) -> Result<Vec<usize>> {
        let tangent = |half_branch| self.branch(half_branch)?.tangent(self.at(half_branch), self.work);
        let tangents = half_branches.iter().map(tangent).collect::<Result<Vec<_>>>()?;
        let class = |index: usize| {
            for earlier in 0..index {
                if tangents[earlier].is_parallel(&tangents[index], self.work)? {
                    return Ok(earlier);
                }
            }
            Ok(index)
        };
        (0..half_branches.len()).map(class).collect()
    }

    fn initial_arc(&self, half_branch: &HalfBranch) -> Result<InitialArc> {
        let ends = [self.at(half_branch), &self.network.events[half_branch.far_event()].at];
        // A full topology has an event at every extreme already.
        InitialArc::new(
            self.branch(half_branch)?,
            ends,
            (half_branch.is_forward, self.job.question == Question::Topology),
            self.work,
        )
    }

    /// Positions counter-clockwise around a plane node; equal for half-branches that run together.
    ///
    /// Half-branches that leave into one quadrant are monotone and do not cross, so their heights on one
    /// vertical line order them, however closely they touch.
    fn cyclic_ranks(&self, half_branches: &[HalfBranch]) -> Result<Vec<(usize, usize)>> {
        let arcs = half_branches
            .iter()
            .map(|half_branch| self.initial_arc(half_branch))
            .collect::<Result<Vec<_>>>()?;
        let mut ranks = vec![(0, 0); half_branches.len()];
        let compass = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];
        for (sector, [east, north]) in compass.into_iter().enumerate() {
            let is_here = |&i: &usize| arcs[i].signs == [east.cmp(&0), north.cmp(&0)];
            let here: Vec<usize> = (0..half_branches.len()).filter(is_here).collect();
            here.iter().for_each(|&i| ranks[i].0 = sector);
            if here.len() < 2 || east * north == 0 {
                continue;
            }
            let line =
                InitialArc::common_line(&here.iter().map(|&i| &arcs[i]).collect::<Vec<_>>(), self.work)?;
            let heights =
                here.iter().map(|&i| arcs[i].height(&line, self.work)).collect::<Result<Vec<_>>>()?;
            for (&i, height) in here.iter().zip(&heights) {
                for other in &heights {
                    ranks[i].1 += usize::from(height.order(other, self.work)? == east.cmp(&0));
                }
            }
        }
        Ok(ranks)
    }

    /// For the half-branches of one pole, in order.
    pub fn escapes(&self, half_branches: &[HalfBranch], pole: usize) -> Result<Vec<Escape>> {
        // A rational curve has one tangent at t = ∞.
        let share_tangent = |a: &HalfBranch, b: &HalfBranch| {
            let [first, second] = [a, b].map(|half_branch| &self.network.events[half_branch.event]);
            let is_rational = self.job.arcs[first.curve as usize].is_projective();
            let both_infinite = first.at.finite().or(second.at.finite()).is_none();
            a.event == b.event || (first.curve == second.curve && is_rational && both_infinite)
        };
        let mut escapes = Vec::new();
        for group in half_branches.chunk_by(share_tangent) {
            let tangent = self.branch(&group[0])?.tangent(self.at(&group[0]), self.work)?;
            let (unit, asymptote) = (self.unit_direction(&tangent)?, tangent.intercept(self.work)?);
            for half_branch in group {
                let rises = match tangent.residue_sign {
                    Some(sign) => sign.is_gt() == half_branch.is_forward,
                    None => self.initial_arc(half_branch)?.signs[tangent.pivot].is_lt(),
                };
                let direction = unit.iter().map(|&x| if rises { x } else { -x } + 0.0).collect();
                escapes.push(Escape { pole, direction, asymptote: asymptote.clone() });
            }
        }
        Ok(escapes)
    }

    fn unit_direction(&self, tangent: &Tangent) -> Result<Vec<f64>> {
        let work = self.work;
        // Balls keep the ratios when a component is beyond the range of doubles.
        let enclose = |value: &Real| match value.to_f64() {
            double if double.abs() < 1e100 => Ok(Ball::from(double)),
            _ => work.escalate(BASE_PRECISION, "a direction", |bits| {
                Ok(Some(value.enclose(bits, work)?).filter(Real::is_sharp))
            }),
        };
        let components = tangent.direction.iter().map(enclose).collect::<Result<Vec<_>>>()?;
        let length = components.iter().fold(Ball::default(), |sum, c| sum.add(&c.mul(c, 64), 64)).sqrt(64);
        Ok(components.iter().map(|c| c.div(&length, 64).to_f64()).collect())
    }
}

/// Whether four distinct positions on a circle alternate between two pairs.
fn alternate<T: Ord + Copy>([p, q]: [T; 2], others: [T; 2]) -> bool {
    let (lo, hi) = (p.min(q), p.max(q));
    others.iter().any(|&r| lo < r && r < hi) && others.iter().any(|&r| r < lo || hi < r)
}
