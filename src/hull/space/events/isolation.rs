//! Decides whether the tiles that remain for a range of s allow only simple events.
//!
//! On each side, X measures the turn from the centre and Y that from the witness, so the partner has
//! the largest Y/X. A run of tiles on which that quotient has one maximum is a contender. Partners
//! jump, or the span leaves the hull, only where two contenders lie in one plane.

use super::critical::Cause;
use super::pencil::{LEFT, RIGHT};
use super::slab::{Field, Node, Survey, Tile, View, sign_of};
use super::tritangent::Race;
use crate::arith::Interval;
use crate::hull::space::bounds::net::Net;
use crate::hull::space::input::spans::{Joint, Model, Site};

/// Three contenders that are still level on so short a range probably tie by symmetry.
const NARROW: f64 = 1.0 / 2048.0;

/// X and Y on a tile, or at one of its ends.
struct Part {
    tile: usize,
    /// The end of its site at which it is pinned, because the quotient rises towards it.
    pin: Option<usize>,
    x: Net,
    y: Net,
}

struct Contender {
    side: usize,
    parts: Vec<Part>,
}

/// A range with the sign of the derivative of y/x in s (0) or in u (1).
fn trend(x: &Net, y: &Net, variable: usize) -> Interval {
    x.range() * y.slope(variable).range() - y.range() * x.slope(variable).range()
}

/// Drops tiles, and notes the events of each side that is simple. That side then has no live tile.
pub(super) fn contest(model: &Model, node: &mut Node, view: &View, survey: &mut Survey) {
    let (mut parts, mut is_simple) = ([Vec::new(), Vec::new()], [true; 2]);
    let mut kept: Vec<Tile> = Vec::new();
    for mut tile in std::mem::take(&mut node.tiles) {
        let mut from_centre = None;
        for side in [LEFT, RIGHT] {
            if !std::mem::take(&mut tile.is_live[side]) {
                continue;
            }
            let y = view.lens.cross(&view.witnesses[side], &tile.field);
            if y.has_sign(-sign_of(side)) {
                continue;
            }
            let x = from_centre.get_or_insert_with(|| view.lens.cross(&node.centre, &tile.field));
            if x.has_sign(-sign_of(side)) {
                continue;
            }
            match classify(model, &tile, side, kept.len(), x, y) {
                Shape::Slope => continue,
                Shape::Peak(part) => {
                    tile.has_one_peak[side] |= part.pin.is_none();
                    parts[side].push(part);
                }
                Shape::Unknown => is_simple[side] = false,
            }
            tile.is_live[side] = true;
        }
        if tile.is_live != [false; 2] {
            kept.push(tile);
        }
    }
    node.tiles = kept;
    node.is_wide = node.is_wide || is_wide(node, view);
    if let Some(site) = (is_simple != [true; 2]).then(|| fold(node, view)).flatten() {
        let mut causes = Cause::passages(
            model,
            node.span,
            node.range,
            node.tiles.iter().map(|tile| (tile.site, tile.range)),
        );
        causes.push(Cause::Fold(Cause::source(model, site)));
        return node.settle(&[LEFT, RIGHT], causes, survey);
    }
    let groups: &[&[usize]] = if node.is_wide { &[&[LEFT], &[RIGHT]] } else { &[&[LEFT, RIGHT]] };
    for sides in groups.iter().filter(|sides| sides.iter().all(|&side| is_simple[side])) {
        let contenders: Vec<Contender> = sides
            .iter()
            .flat_map(|&side| gather(model, &node.tiles, side, std::mem::take(&mut parts[side])))
            .collect();
        let Some(races) = races(model, &contenders, node, view) else { continue };
        survey.races.extend(races);
        let loose =
            contenders.iter().flat_map(|contender| &contender.parts).filter(|part| part.pin.is_none());
        let loose = loose.map(|part| (node.tiles[part.tile].site, node.tiles[part.tile].range));
        node.settle(sides, Cause::passages(model, node.span, node.range, loose), survey);
    }
}

/// `None` unless each pair ties at most once. Several pairs are first given the chance to separate.
fn races(model: &Model, contenders: &[Contender], node: &Node, view: &View) -> Option<Vec<Race>> {
    let (mut races, is_narrow) = (Vec::new(), node.range.hi - node.range.lo < NARROW && model.is_dear);
    for (index, second) in contenders.iter().enumerate() {
        for first in &contenders[..index] {
            let [a, b] = [first, second].map(|contender| contender.motion(first.side, node, view));
            if a[0].meets(b[0]) {
                ((races.is_empty() || is_narrow) && !a[1].meets(b[1])).then_some(())?;
                races.push(Race {
                    range: node.range,
                    runners: [first, second].map(|contender| contender.runner(&node.tiles)),
                });
            }
        }
    }
    Some(races)
}

enum Shape {
    /// The quotient rises towards another tile.
    Slope,
    Peak(Part),
    Unknown,
}

fn classify(model: &Model, tile: &Tile, side: usize, index: usize, x: &Net, y: Net) -> Shape {
    if x.range().contains(0.0) {
        return Shape::Unknown;
    }
    let slope = if matches!(tile.site, Site::Point(_)) { Interval::point(1.0) } else { trend(x, &y, 1) };
    if !slope.contains(0.0) {
        let end = usize::from(slope.lo > 0.0);
        let is_pinned =
            tile.range.contains(end as f64) && matches!(model.ends(tile.site)[end], Joint::Corner(_));
        let part = || Part { tile: index, pin: Some(end), x: x.edge(end), y: y.edge(end) };
        return if is_pinned { Shape::Peak(part()) } else { Shape::Slope };
    }
    let bend = || x.range() * y.slope(1).slope(1).range() - y.range() * x.slope(1).slope(1).range();
    if tile.has_one_peak[side] || bend().hi < 0.0 {
        Shape::Peak(Part { tile: index, pin: None, x: x.clone(), y })
    } else {
        Shape::Unknown
    }
}

/// Whether all live tiles lie strictly on one side of a plane through the tangent.
fn is_wide(node: &Node, view: &View) -> bool {
    let [left, right] = &view.witnesses;
    let lengths =
        [left, right].map(|field| view.lens.corner(field, 0, 0)).map(|[x, y]| x.hypot(y).clamp(1e-30, 1e30));
    let factors = lengths.map(|length| length / lengths[0].max(lengths[1]));
    let across = Field(std::array::from_fn(|k| right.0[k].difference(&left.0[k], factors)));
    node.tiles
        .iter()
        .map(|tile| &tile.field)
        .chain([&node.centre])
        .all(|field| view.lens.cross(&across, field).has_sign(1.0))
}

/// The site, if all that remains is one strictly convex inner arc. Each side then has at most one
/// contact, and the span leaves the hull only where its tangent meets that arc.
fn fold(node: &Node, view: &View) -> Option<Site> {
    let (first, last) = (node.tiles.first()?, node.tiles.last()?);
    let is_run = node
        .tiles
        .windows(2)
        .all(|pair| pair[0].site == pair[1].site && pair[0].range.hi == pair[1].range.lo);
    (is_run && first.range.lo > 0.0 && last.range.hi < 1.0).then_some(())?;
    let mut all: Option<[Interval; 2]> = None;
    for tile in &node.tiles {
        let [x, y] =
            [&node.centre, &view.witnesses[LEFT]].map(|from| view.lens.cross(from, &tile.field).slope(1));
        let own = [x.range(), trend(&x, &y, 1)];
        all = Some(all.map_or(own, |all| [0, 1].map(|i| all[i].hull(own[i]))));
    }
    all?.iter().all(|range| !range.contains(0.0)).then_some(first.site)
}

/// Whether the second tile starts where the first ends, on a smooth curve.
fn continues(model: &Model, first: &Tile, second: &Tile) -> bool {
    let across = |span| {
        first.range.hi == 1.0 && second.range.lo == 0.0 && model.ends(first.site)[1] == Joint::Smooth(span)
    };
    first.site == second.site && first.range.hi == second.range.lo
        || matches!(second.site, Site::Span(span) if across(span))
}

fn gather(model: &Model, tiles: &[Tile], side: usize, parts: Vec<Part>) -> Vec<Contender> {
    let (pinned, loose): (Vec<Part>, Vec<Part>) = parts.into_iter().partition(|part| part.pin.is_some());
    let mut runs: Vec<Vec<Part>> = Vec::new();
    for part in loose {
        let mut run = vec![part];
        let joins = |a: &[Part], b: &[Part]| continues(model, &tiles[a[a.len() - 1].tile], &tiles[b[0].tile]);
        if let Some(before) = runs.iter().position(|other| joins(other, &run)) {
            run.splice(0..0, runs.swap_remove(before));
        }
        if let Some(after) = runs.iter().position(|other| joins(&run, other)) {
            run.extend(runs.swap_remove(after));
        }
        runs.push(run);
    }
    // A corner counts once, and not at all if a run already reaches it.
    let reached = |part: &Part| {
        let tile = &tiles[part.tile];
        [0, 1].map(|end| tile.range.contains(end as f64).then_some(model.ends(tile.site)[end]))
    };
    let mut seen: Vec<Joint> = runs.iter().flatten().flat_map(reached).flatten().collect();
    for part in pinned {
        let corner = model.ends(tiles[part.tile].site)[part.pin.unwrap_or(0)];
        if !seen.contains(&corner) {
            seen.push(corner);
            runs.push(vec![part]);
        }
    }
    runs.into_iter().map(|parts| Contender { side, parts }).collect()
}

impl Contender {
    /// The ranges of Y/X and of its derivative in s, with the witness of the given side.
    fn motion(&self, side: usize, node: &Node, view: &View) -> [Interval; 2] {
        let of_part = |part: &Part| {
            let other = (side != self.side).then(|| {
                let y = view.lens.cross(&view.witnesses[side], &node.tiles[part.tile].field);
                part.pin.map_or_else(|| y.clone(), |end| y.edge(end))
            });
            let (x, y) = (part.x.range(), other.as_ref().unwrap_or(&part.y));
            [y.range() / x, trend(&part.x, y, 0) / x / x]
        };
        let ranges = self.parts.iter().map(of_part);
        ranges.reduce(|all, own| [0, 1].map(|i| all[i].hull(own[i]))).unwrap_or([Interval::ENTIRE; 2])
    }

    fn runner(&self, tiles: &[Tile]) -> (usize, Vec<(Site, Interval)>) {
        let mut ranges: Vec<(Site, Interval)> = Vec::new();
        for part in &self.parts {
            let Tile { site, range, .. } = tiles[part.tile];
            match ranges.last_mut() {
                Some((last, all)) if *last == site && all.hi == range.lo => all.hi = range.hi,
                _ => ranges.push((site, part.pin.map_or(range, |end| Interval::point(end as f64)))),
            }
        }
        (self.side, ranges)
    }
}
