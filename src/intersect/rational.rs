//! Where two arcs meet, by exact algebra.

use crate::algebra::{Value, solve};
use crate::arc::Reduced;
use crate::context::Work;
use crate::error::Result;

pub(super) struct ExactMeeting {
    /// Proper parameters of the two arcs that share a point. On one curve these are only the
    /// double points; what else the arcs share follows from their ranges.
    pub pairs: Vec<[Value; 2]>,
    pub same_curve: bool,
}

pub(super) fn meet_exactly(a: &Reduced, b: &Reduced, work: &Work) -> Result<ExactMeeting> {
    let mut candidates: Vec<[Value; 2]> = Vec::new();
    let relation = b.map.relation_to(&a.map, work)?;
    if let Some(to_b) = &relation {
        for [s, t] in &a.double_points(work)?.real {
            for [own, other] in [[s, t], [t, s]] {
                candidates.push([own.clone(), to_b.on_circle(other, work)?]);
            }
        }
    } else {
        // Each pole of one makes a solution with each pole of the other, and those would need a number field.
        let at_poles = work.power(&a.poles, b.poles.degree())?;
        for solution in solve(a.map.meeting_equations(&b.map, work)?, &at_poles, a.window(), work)? {
            // A pole of each solves the equations too, and one without the other does not.
            if solution.y.enclosure().meets(b.window()) && !solution.x.is_root_of(&a.poles, work)? {
                candidates.push([solution.x, solution.y].map(Value::Real));
            }
        }
        for (own, other, flipped) in [(a, b, false), (b, a, true)] {
            let limit = if own.window().is_finite() { None } else { own.map.at_infinity() };
            for at in
                limit.map(|point| other.rational_preimages(&point, work)).transpose()?.unwrap_or_default()
            {
                candidates.push(if flipped { [at, Value::Infinity] } else { [Value::Infinity, at] });
            }
        }
    }
    let mut pairs = Vec::new();
    for [s, t] in &candidates {
        if let Some(s) = a.admit(s, work)? {
            pairs.extend(b.admit(t, work)?.map(|t| [s, t]));
        }
    }
    Ok(ExactMeeting { pairs, same_curve: relation.is_some() })
}
