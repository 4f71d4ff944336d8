//! Groups of chains that cannot affect each other, so that each is a small problem of its own.

use super::geometry::{Rectangle, Vector};
use crate::context::Work;
use crate::error::Result;

/// Cuts within cuts. More would seldom separate anything, and would cost a sort each.
const DEPTH: usize = 12;

/// The indices of boxes, in order, in groups that lines along the axes keep more than twice `margin` apart.
/// No closed curve crosses such a line, so none encloses anything beyond it.
pub(super) fn clusters(
    boxes: impl Iterator<Item = Rectangle>,
    margin: f64,
    work: &Work,
) -> Result<Vec<Vec<u32>>> {
    let mut items: Vec<(Rectangle, u32)> = boxes.map(|bounds| bounds.grown(margin)).zip(0..).collect();
    let mut groups = Vec::new();
    divide(&mut items, 0, &mut groups, work)?;
    groups.sort_unstable_by_key(|group| group[0]);
    Ok(groups)
}

fn divide(
    items: &mut [(Rectangle, u32)],
    depth: usize,
    groups: &mut Vec<Vec<u32>>,
    work: &Work,
) -> Result<()> {
    if items.len() > 1000 {
        work.check()?;
    }
    let along = |point: Vector| if depth.is_multiple_of(2) { point.x } else { point.y };
    items.sort_unstable_by(|a, b| along(a.0.lo).total_cmp(&along(b.0.lo)));
    let (mut start, mut reach) = (0, f64::NEG_INFINITY);
    for end in 1..=items.len() {
        reach = reach.max(along(items[end - 1].0.hi));
        if items.get(end).is_some_and(|next| along(next.0.lo) <= reach) {
            continue;
        }
        let is_stuck = depth > 0 && end - start == items.len();
        if end - start == 1 || depth == DEPTH || is_stuck {
            let mut group: Vec<u32> = items[start..end].iter().map(|(_, index)| *index).collect();
            group.sort_unstable();
            groups.push(group);
        } else {
            divide(&mut items[start..end], depth + 1, groups, work)?;
        }
        start = end;
    }
    Ok(())
}
