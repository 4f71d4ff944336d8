//! Finds, in doubles, where along a span its partners can change.
//!
//! Seen along the tangent at s, each point of the curve lies in some direction, and the partners lie
//! in the two extreme ones. Tiles of parameters that are proved to lie between other points are
//! dropped, and the range of s is cut until what remains is simple.

use super::critical::{Cause, Source};
use super::isolation::contest;
use super::pencil::{LEFT, RIGHT};
use super::slab::{Lens, Node, Survey, View};
use crate::algebra::Bivariate;
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::bounds::net::{MAX_DEGREE, MAX_DEPTH, Net};
use crate::hull::space::homogeneous::Form;
use crate::hull::space::input::spans::{Bend, Model, Site};

/// The first cut avoids the middle, where symmetric curves have their events.
const FIRST_CUT: f64 = 29.0 / 64.0;

/// The most ranges on one level, and the last level. Beyond them, algebra is cheaper than cutting.
fn effort(model: &Model) -> (usize, usize) {
    let cost =
        |form: &Form| form.degree().pow(3) * form.0.iter().map(Poly::bits).max().unwrap_or(0) as usize / 24;
    let ranges = model.carriers.iter().map(cost).max().unwrap_or(0).clamp(24, 1000);
    (ranges, if ranges < 60 { MAX_DEPTH / 2 } else { MAX_DEPTH - 2 })
}

/// The control points of each site, unless its degree is beyond the filters.
pub(crate) fn controls(model: &Model, work: &Work) -> Result<Option<Vec<[Net; 4]>>> {
    if !work.uses_filters() || model.spans.iter().any(|span| span.form.degree() > MAX_DEGREE) {
        return Ok(None);
    }
    let of_site = |&site: &Site| {
        let form = model.form(site);
        Net::all(&form.0.each_ref().map(Bivariate::in_y), [0, form.degree()], work)
    };
    model.sites.iter().map(of_site).collect::<Result<_>>().map(Some)
}

pub(crate) fn survey(
    model: &Model,
    span: usize,
    controls: Option<&[[Net; 4]]>,
    work: &Work,
) -> Result<Survey> {
    let mut survey = Survey::default();
    let Some(controls) = controls else {
        let all = model.sites.iter().map(|&site| (site, Interval::UNIT, [true; 2])).collect::<Vec<_>>();
        survey.causes =
            Cause::all(model, span, &all, false).into_iter().map(|cause| (cause, Interval::UNIT)).collect();
        survey.ranges.push((Interval::UNIT, Some(model.sites.clone())));
        return Ok(survey);
    };
    let mut level = vec![Node::new(model, span, controls, work)?];
    let (most_ranges, last_depth) = effort(model);
    for depth in 0..=last_depth {
        // A flat span ties with itself all along a flat face.
        let is_stuck =
            depth == 4 && survey.ranges.is_empty() && matches!(model.spans[span].bend, Bend::Flat(_));
        let is_last = depth == last_depth || level.len() > most_ranges || is_stuck;
        for mut node in std::mem::take(&mut level) {
            work.check()?;
            if !may_be_on_hull(model, &mut node, depth, &mut survey) {
                survey.ranges.push((node.range, None));
                continue;
            }
            node.tiles.retain(|tile| tile.is_live != [false; 2]);
            if is_last && !node.tiles.is_empty() {
                let live: Vec<_> =
                    node.tiles.iter().map(|tile| (tile.site, tile.range, tile.is_live)).collect();
                let mut causes = Vec::new();
                for cause in Cause::all(model, span, &live, node.is_wide) {
                    let is_idle = matches!(cause, Cause::Single(Source::Carrier(carrier)) if node.has_one_contact(model, carrier, work)?);
                    causes.extend((!is_idle).then_some(cause));
                }
                node.settle(&[LEFT, RIGHT], causes, &mut survey);
            }
            if is_last || node.tiles.is_empty() {
                survey.ranges.push((node.range, Some(node.sites.into_iter().collect())));
            } else {
                level.extend(node.split(if depth == 0 { FIRST_CUT } else { 0.5 }));
            }
        }
    }
    survey.ranges.sort_by(|a, b| a.0.lo.total_cmp(&b.0.lo));
    Ok(survey)
}

fn may_be_on_hull(model: &Model, node: &mut Node, depth: usize, survey: &mut Survey) -> bool {
    let Some(lens) = Lens::new(&node.direction) else { return true };
    node.refine(depth);
    [LEFT, RIGHT].into_iter().for_each(|side| node.improve_witness(side, lens));
    let [Some(left), Some(right)] = node.witnesses.clone() else { return true };
    // With the centre, they may surround the tangent.
    if lens.cross(&left, &right).has_sign(1.0) {
        return false;
    }
    contest(model, node, &View { lens, witnesses: [left, right] }, survey);
    true
}
