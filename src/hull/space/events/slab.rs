//! A range of the parameter s of a span, with the tiles in which its partners may lie.

use std::array::from_fn;
use std::collections::BTreeSet;

use super::critical::Cause;
use super::pencil::{LEFT, RIGHT};
use crate::algebra::Bivariate;
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::space::bounds::disc::{Disc, horner};
use crate::hull::space::bounds::local::Expander;
use crate::hull::space::bounds::net::{MAX_DEPTH, Net};
use crate::hull::space::homogeneous::{Form, over_linear, slope_in_y, try_array};
use crate::hull::space::input::spans::{Joint, Model, Site};

use super::tritangent::Race;

/// The three coordinates of tangent × (point − foot). Any two give the point's direction.
#[derive(Clone)]
pub(crate) struct Field(pub [Net; 3]);

impl Field {
    fn split(&self, variable: usize, ratio: f64) -> [Self; 2] {
        let [[a, b], [c, d], [e, f]] = self.0.each_ref().map(|net| net.split(variable, ratio));
        [Self([a, c, e]), Self([b, d, f])]
    }

    fn edge(&self, end: usize) -> Self {
        Self(self.0.each_ref().map(|net| net.edge(end)))
    }
}

/// A range of parameters of a site.
#[derive(Clone)]
pub(crate) struct Tile {
    pub site: Site,
    pub range: Interval,
    pub field: Field,
    /// Whether the partner of each side may lie in it.
    pub is_live: [bool; 2],
    /// Whether the turn to each side is known to have no minimum and at most one maximum in it.
    pub has_one_peak: [bool; 2],
}

/// The two coordinates that are used, in the order in which the left is counter-clockwise.
#[derive(Clone, Copy)]
pub(crate) struct Lens([usize; 2]);

impl Lens {
    pub fn new(direction: &Field) -> Option<Self> {
        let ranges = direction.0.each_ref().map(Net::range);
        let axis = (0..3).max_by(|&a, &b| ranges[a].mignitude().total_cmp(&ranges[b].mignitude()))?;
        let (next, last) = ((axis + 1) % 3, (axis + 2) % 3);
        (!ranges[axis].contains(0.0)).then_some(Self(if ranges[axis].lo > 0.0 {
            [next, last]
        } else {
            [last, next]
        }))
    }

    /// Positive where the second lies counter-clockwise from the first, which depends on s alone.
    pub fn cross(self, first: &Field, second: &Field) -> Net {
        Net::cross(self.0.map(|k| &first.0[k]), self.0.map(|k| &second.0[k]))
    }

    /// Roughly, at an end of s and an end of u.
    pub fn corner(self, field: &Field, in_s: usize, in_u: usize) -> [f64; 2] {
        self.0.map(|k| field.0[k].corner(in_s, in_u))
    }
}

/// 1 on the left, and −1 on the right.
pub(crate) fn sign_of(side: usize) -> f64 {
    if side == LEFT { 1.0 } else { -1.0 }
}

/// A range of s.
pub(crate) struct Node {
    pub span: usize,
    pub range: Interval,
    pub direction: Field,
    pub centre: Field,
    /// By site and then by parameter.
    pub tiles: Vec<Tile>,
    /// Whether the planes of the two sides are known never to meet.
    pub is_wide: bool,
    pub witnesses: [Option<Field>; 2],
    /// Those that helped to drop tiles, or may hold a partner.
    pub sites: BTreeSet<Site>,
}

/// Points of the curve that stay strictly on the left and on the right, and are nearly extreme.
pub(crate) struct View {
    pub lens: Lens,
    pub witnesses: [Field; 2],
}

/// What the sweep knows about one span.
#[derive(Default)]
pub(crate) struct Survey {
    /// Ranges of s in order, each with the sites that decide it; none where it is off the hull.
    pub ranges: Vec<(Interval, Option<Vec<Site>>)>,
    /// The polynomials whose roots in a range may be events.
    pub causes: Vec<(Cause, Interval)>,
    /// Each has at most one event.
    pub races: Vec<Race>,
}

impl Node {
    pub fn new(model: &Model, index: usize, controls: &[[Net; 4]], work: &Work) -> Result<Self> {
        let span = &model.spans[index];
        let (degree, planes): (_, [Form; 3]) = (span.line.degree(), from_fn(|axis| span.line.plane(axis)));
        let in_s = |poly: &Poly| Bivariate::new(vec![poly.clone()]);
        let all: [Net; 12] = Net::all(&from_fn(|n| in_s(&planes[n / 4].0[n % 4])), [degree, 0], work)?;
        let rough: [[Net; 4]; 3] = from_fn(|axis| from_fn(|k| all[4 * axis + k].clone()));
        let mut tiles = Vec::new();
        for (&site, points) in model.sites.iter().zip(controls) {
            let touches = |joint: &Joint| match *joint {
                Joint::Smooth(other) => other == index,
                corner => span.ends.contains(&corner),
            };
            // Where the site meets the span, zeros must be exact.
            let field = if site == Site::Span(index) || model.ends(site).iter().any(touches) {
                let form = model.form(site);
                let (mut polys, mut degree_u) =
                    (planes.each_ref().map(|plane| plane.on(&form)), form.degree());
                if let Site::Span(other) = site
                    && let Some(diagonal) = span.chart.diagonal(&model.spans[other].chart, work)?
                {
                    for _ in 0..2 {
                        let lower = |k: usize| {
                            over_linear(&polys[k], &diagonal, work)?
                                .ok_or_else(|| error!(Internal, "a tangent misses its curve"))
                        };
                        (polys, degree_u) = (try_array(lower)?, degree_u - 1);
                    }
                }
                Net::all(&polys, [degree, degree_u], work)?
            } else {
                rough.each_ref().map(|plane| Net::outer(plane, points))
            };
            tiles.push(Tile {
                site,
                range: Interval::UNIT,
                field: Field(field),
                is_live: [true; 2],
                has_one_peak: [false; 2],
            });
        }
        let direction = Field(Net::all(&span.line.direction.each_ref().map(in_s), [degree, 0], work)?);
        let centre = Field(rough.map(|[.., at_origin]| at_origin));
        Ok(Self {
            span: index,
            range: Interval::UNIT,
            direction,
            centre,
            tiles,
            is_wide: false,
            witnesses: [None, None],
            sites: BTreeSet::new(),
        })
    }

    pub fn split(self, ratio: f64) -> [Self; 2] {
        let Interval { lo, hi } = self.range;
        let cut = lo + ratio * (hi - lo);
        let ([a, b], [c, d]) = (self.direction.split(0, ratio), self.centre.split(0, ratio));
        let mut parts = [(lo, cut, a, c), (cut, hi, b, d)].map(|(lo, hi, direction, centre)| {
            let (range, sites) = (Interval::new(lo, hi), self.sites.clone());
            Self {
                span: self.span,
                range,
                direction,
                centre,
                tiles: Vec::new(),
                is_wide: self.is_wide,
                witnesses: [None, None],
                sites,
            }
        });
        for (side, witness) in self.witnesses.iter().enumerate() {
            for (part, field) in parts.iter_mut().zip(witness.iter().flat_map(|field| field.split(0, ratio)))
            {
                part.witnesses[side] = Some(field);
            }
        }
        for tile in &self.tiles {
            for (part, field) in parts.iter_mut().zip(tile.field.split(0, ratio)) {
                part.tiles.push(Tile { field, ..*tile });
            }
        }
        parts
    }

    /// Notes all that may happen on some sides, which then need no more cuts.
    pub fn settle(&mut self, sides: &[usize], causes: Vec<Cause>, survey: &mut Survey) {
        survey.causes.extend(causes.into_iter().map(|cause| (cause, self.range)));
        for tile in &mut self.tiles {
            for &side in sides {
                self.sites.extend(std::mem::take(&mut tile.is_live[side]).then_some(tile.site));
            }
        }
    }

    /// Whether a carrier cannot tie with itself. That spares the dearest eliminant where a patch runs
    /// into a corner or a node. Two contacts and the dip between them would be three bisecants.
    pub fn has_one_contact(&self, model: &Model, carrier: usize, work: &Work) -> Result<bool> {
        if !self.is_wide {
            return Ok(false);
        }
        for side in [LEFT, RIGHT] {
            let live = self
                .tiles
                .iter()
                .filter(|tile| tile.is_live[side])
                .filter_map(|tile| Some((tile.site.span()?, tile.range)));
            let tiles: Vec<_> =
                live.filter(|&(span, _)| model.spans[span].chart.carrier == carrier).collect();
            let mut contacts = 0;
            for run in tiles.chunk_by(|a, b| a.0 == b.0 && a.1.hi == b.1.lo) {
                let (near, far) = (&model.spans[self.span], &model.spans[run[0].0]);
                let window = run[0].1.hull(run[run.len() - 1].1);
                let curve = near.line.bisecant(&far.line, near.chart.diagonal(&far.chart, work)?, work)?;
                if curve.degree_y() == 0 || far.cusps.iter().any(|(at, _)| at.enclosure().meets(window)) {
                    return Ok(false);
                }
                let [s, u] = [self.range, window].map(Disc::from);
                // For a polynomial and its derivative in u.
                let has_sign = |poly: &Bivariate| {
                    let local = Expander::equation(poly).at([s.centre, u.centre], work)?;
                    let rows: Vec<Disc> =
                        local.rows(Disc { centre: 0.0, ..s }).map(|[value, _]| value).collect();
                    Ok::<_, crate::Error>(
                        horner(rows.into_iter(), Disc { centre: 0.0, ..u }).map(|value| value.least() > 0.0),
                    )
                };
                contacts += if has_sign(&curve)?[0] {
                    0
                } else if has_sign(&slope_in_y(&curve))?.contains(&true) {
                    1
                } else {
                    2
                };
            }
            if contacts > 1 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Halves the tiles of sites that have few, since many show that s is what needs cutting.
    pub fn refine(&mut self, depth: usize) {
        let (most, least_width) = (6 + depth, 0.5f64.powi(MAX_DEPTH as i32 - 1));
        let rounds = if depth < 3 && self.tiles.len() < 20 { 2 } else { usize::from(depth > 0) };
        for _ in 0..rounds {
            let mut tiles = Vec::new();
            for run in self.tiles.chunk_by(|a, b| a.site == b.site && a.range.hi == b.range.lo) {
                for tile in run {
                    let Interval { lo, hi } = tile.range;
                    if 2 * run.len() > most || tile.field.0[0].columns() == 1 || hi - lo < least_width {
                        tiles.push(tile.clone());
                        continue;
                    }
                    let ranges = [Interval::new(lo, lo.midpoint(hi)), Interval::new(lo.midpoint(hi), hi)];
                    let halves = ranges.into_iter().zip(tile.field.split(1, 0.5));
                    tiles.extend(halves.map(|(range, field)| Tile { range, field, ..*tile }));
                }
            }
            self.tiles = tiles;
        }
    }

    /// Looks among the ends of the tiles for one that turns further and stays on its side.
    pub fn improve_witness(&mut self, side: usize, lens: Lens) {
        let turn = |field: &Field, end: usize| {
            let angles = [0, 1].map(|at| {
                let ([x, y], [a, b]) = (lens.corner(&self.centre, at, 0), lens.corner(field, at, end));
                let (sine, cosine) = (sign_of(side) * (x * b - y * a), x * a + y * b);
                // It rises with the angle, and is cheaper.
                (sine > 0.0).then(|| 1.0 - cosine / (sine + cosine.abs()))
            });
            Some(angles[0]? + angles[1]?)
        };
        let record = self.witnesses[side].as_ref().and_then(|field| turn(field, 0)).unwrap_or(0.0);
        let ends =
            self.tiles.iter().filter(|tile| tile.is_live[side]).flat_map(|tile| [(tile, 0), (tile, 1)]);
        let mut better: Vec<(f64, &Tile, usize)> = ends
            .filter_map(|(tile, end)| {
                Some((turn(&tile.field, end).filter(|turn| *turn > record)?, tile, end))
            })
            .collect();
        better.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (_, tile, end) in (0..32).map_while(|rank| better.get((1 << rank) - 1)) {
            let field = tile.field.edge(*end);
            if lens.cross(&self.centre, &field).has_sign(sign_of(side)) {
                self.witnesses[side] = Some(field);
                self.sites.insert(tile.site);
                return;
            }
        }
    }
}
