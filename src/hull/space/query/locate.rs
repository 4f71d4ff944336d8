//! Where a point lies.
//!
//! The simplex method moves a triangle of points of the hull outward along the ray from the centre,
//! until it covers the point or a supporting plane cuts that off. This never ends for a point of the
//! boundary, which is found on its face instead.

use std::array::from_fn;
use std::collections::BTreeMap;
use std::sync::Arc;

use rug::Rational;

use super::continuation::StripContinuation;
use crate::algebra::{Bivariate, Real, real_roots_within, solve};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::result::Location;
use crate::hull::space::faces::cells::{CellState, CurveCell};
use crate::hull::space::faces::shell::{ShellFace, Surface};
use crate::hull::space::faces::solid::Solid;
use crate::hull::space::faces::strips::{FarSide, Strip};
use crate::hull::space::homogeneous::{Homogeneous4, W, try_array};
use crate::hull::space::input::exact_point::{ExactPoint, coincide, collinear, is_between, orientation};
use crate::hull::space::input::frame;
use crate::hull::space::input::frame::{RationalVector, cross, dot};
use crate::hull::space::input::spans::Bend;
use crate::hull::support::reach::{bounded, reach};

/// Steps before the boundary is searched, and in all. Each gains about one bit.
const FIRST_STEPS: i32 = 24;
const MOST_STEPS: i32 = 3000;

/// The cube with this half side around the centre lies in the frame's tetrahedron.
const INNER_CUBE: (i32, i32) = (1, 32);

pub(crate) fn locate(solid: &Solid, given: &RationalVector, work: &Work) -> Result<Location> {
    let frame = &solid.cells.input.frame;
    let point = frame.point(given);
    let corner = |axis: usize| {
        from_fn(|k| Rational::from(INNER_CUBE) * i32::from(k == axis) * if point[k] < 0 { -1 } else { 1 })
    };
    let mut triangle: [RationalVector; 3] = from_fn(corner);
    for step in 0..MOST_STEPS {
        if step == FIRST_STEPS && Query::new(solid, &point, work)?.is_on_boundary()? {
            return Ok(Location::Boundary);
        }
        let volume = dot(&triangle[0], &cross(&triangle[1], &triangle[2]));
        let duals: [RationalVector; 3] =
            from_fn(|i| cross(&triangle[(i + 1) % 3], &triangle[(i + 2) % 3]).map(|x| x / &volume));
        let normal: RationalVector = from_fn(|k| duals.iter().map(|dual| &dual[k]).sum());
        if dot(&normal, &point) < 1 {
            return Ok(Location::Inside);
        }
        let bits = 24 + 2 * step;
        let near = frame::rounded(&normal, bits);
        let direction: RationalVector = from_fn(|k| dot(&near, &from_fn(|i| frame.matrix[i][k].clone())));
        let farthest = bounded(reach(&solid.arcs, &direction, work)?, work)?;
        if farthest.value.order(&dot(&direction, given).into(), work)?.is_lt() {
            return Ok(Location::Outside);
        }
        let entering = short_point(solid, &farthest.contacts[0].point.exact(work)?, bits, work)?;
        let ratio = |i: usize| {
            Some(dot(&duals[i], &entering))
                .filter(|share| *share > 0)
                .map(|share| (dot(&duals[i], &point) / share, i))
        };
        if let Some((_, leaving)) = (0..3).filter_map(ratio).min().filter(|_| dot(&normal, &entering) > 1) {
            triangle[leaving] = entering;
        }
    }
    Err(error!(Uncertified, "the point is too near the hull's boundary to be located"))
}

/// For a point that is known to be in the hull.
pub(crate) fn locate_known(solid: &Solid, given: &RationalVector, work: &Work) -> Result<Location> {
    let query = Query::new(solid, &solid.cells.input.frame.point(given), work)?;
    let has_patches = solid.shell.faces.iter().any(|face| !matches!(face.surface, Surface::Planar(_)));
    Ok(match query.is_on_planar_part()? {
        true => Location::Boundary,
        false if has_patches => locate(solid, given, work)?,
        false => Location::Inside,
    })
}

/// A point of the hull with short coordinates in the frame, near a given one.
fn short_point(solid: &Solid, given: &[Real], bits: i32, work: &Work) -> Result<RationalVector> {
    let frame = &solid.cells.input.frame;
    work.escalate(i64::from(bits) + 64, "rounding a point", |precision| {
        let ball = |x: &Rational| Ball::from_rational(x, precision);
        let offsets: [Ball; 3] =
            try_array(|k| Ok(given[k].enclose(precision, work)?.sub(&ball(&frame.centre[k]), precision)))?;
        let row = |row: &RationalVector| {
            (0..3).fold(Ball::default(), |sum, k| {
                sum.add(&ball(&row[k]).mul(&offsets[k], precision), precision)
            })
        };
        let balls = frame.matrix.each_ref().map(row);
        // Shrinking by 2^−bits makes room for errors of that times the inner cube.
        let shortened = |ball: &Ball| {
            let exact = ball.to_rational();
            ((&exact - (exact.clone() >> bits)) << (bits + 6)).round() >> (bits + 6)
        };
        let is_sharp = balls.iter().all(|ball| ball.radius_magnitude() < -i64::from(bits) - 6);
        Ok(is_sharp.then(|| balls.each_ref().map(shortened)))
    })
}

/// The segments through the point, by near span, far span and apex.
type KnownSegments = BTreeMap<([usize; 2], Option<usize>), Vec<[Real; 2]>>;

/// Each test proves that the point is on the boundary if it succeeds.
struct Query<'a> {
    solid: &'a Solid,
    point: [Int; 4],
    exact: ExactPoint,
    work: &'a Work<'a>,
}

impl<'a> Query<'a> {
    fn new(solid: &'a Solid, point: &RationalVector, work: &'a Work<'a>) -> Result<Self> {
        let point = frame::homogeneous(point);
        Ok(Self {
            solid,
            exact: ExactPoint::new(&Arc::new(Homogeneous4::constant(point.clone())), Real::ZERO, work)?,
            point,
            work,
        })
    }

    fn is_on_boundary(&self) -> Result<bool> {
        if self.is_on_curve()? || self.is_on_planar_part()? {
            return Ok(true);
        }
        let mut known = BTreeMap::new();
        let is_curved =
            |strip: &&Strip| !matches!(self.solid.shell.faces[strip.face].surface, Surface::Planar(_));
        any(self.solid.strips.iter().filter(is_curved), |strip| self.is_on_strip(strip, &mut known))
    }

    fn is_on_curve(&self) -> Result<bool> {
        let cells = &self.solid.cells;
        any(cells.all.iter().filter(|cell| !matches!(cell.state, CellState::Off)), |cell| {
            self.has_root_in(&cells.input.spans[cell.span].form.fibre(&self.point, self.work)?, cell)
        })
    }

    fn is_within(&self, at: &Real, [from, to]: [&Real; 2]) -> Result<bool> {
        Ok(at.order(from, self.work)? != at.order(to, self.work)?)
    }

    fn has_root_in(&self, poly: &Poly, cell: &CurveCell) -> Result<bool> {
        any(real_roots_within(poly, Interval::UNIT, self.work)?, |root| {
            self.is_within(&root, cell.range.each_ref())
        })
    }

    fn is_on_segment(&self, a: &ExactPoint, b: &ExactPoint) -> Result<bool> {
        let (points, work) = ([a, &self.exact, b], self.work);
        Ok((0..3).all(|k| a.rough[k].hull(b.rough[k]).meets(self.exact.rough[k]))
            && collinear(points, work)?
            && (coincide(a, &self.exact, work)?
                || coincide(b, &self.exact, work)?
                || is_between(points, work)?))
    }

    fn is_on_planar_part(&self) -> Result<bool> {
        let shell = &self.solid.shell;
        let segments = shell.segments.keys().filter(|[from, to]| from < to);
        Ok(any(segments, |&[from, to]| {
            self.is_on_segment(&shell.vertices[from].point, &shell.vertices[to].point)
        })? || any(
            shell.faces.iter().filter(|face| matches!(face.surface, Surface::Planar(_))),
            |face| self.is_in_face(face),
        )?)
    }

    /// Whether it is strictly inside each segment and each tangent of a planar face, and in its plane.
    fn is_in_face(&self, face: &ShellFace) -> Result<bool> {
        let (Solid { cells, shell, .. }, work, centre) = (self.solid, self.work, ExactPoint::centre());
        work.check()?;
        let edges = || face.loops[0].iter().map(|&id| &shell.half_edges[id]);
        let point = |id: usize| &shell.vertices[id].point;
        let is_beside = |[from, to]: [usize; 2]| {
            Ok(orientation([point(from), point(to), &self.exact, &centre], work)?.is_ge())
        };
        if any(edges().filter(|edge| edge.oriented_arcs.is_empty()), |edge| is_beside(edge.ends))? {
            return Ok(false);
        }
        let oriented_arcs = || edges().flat_map(|edge| &edge.oriented_arcs);
        if let Some(Bend::Flat(plane)) = oriented_arcs()
            .next()
            .map(|oriented_arc| cells.input.spans[cells.all[oriented_arc.cell].span].bend)
        {
            let is_cut_off = |oriented_arc: &crate::hull::space::faces::ruled::OrientedArc| {
                let cell = &cells.all[oriented_arc.cell];
                let (span, sample) = (&cells.input.spans[cell.span], cell.sample.clone().into());
                let side = orientation(
                    [&span.point(&sample, work)?, &span.tangent(&sample, work)?, &self.exact, &centre],
                    work,
                )?;
                Ok(side.is_lt() != (oriented_arc.side == crate::hull::space::events::pencil::LEFT)
                    || self.has_root_in(&span.line.plane_through(&self.point).0[W], cell)?)
            };
            return Ok(
                self.exact.lies_in(&cells.input.planes[plane], work)? && !any(oriented_arcs(), is_cut_off)?
            );
        }
        let [a, b] = shell.half_edges[face.loops[0][0]].ends.map(point);
        for other in edges().skip(1).map(|edge| point(edge.ends[1])) {
            if !collinear([a, b, other], work)? {
                return Ok(orientation([a, b, other, &self.exact], work)?.is_eq());
            }
        }
        Ok(false)
    }

    /// The pairs of parameters on a curve in s and u whose segment holds the point.
    fn segments(&self, [near, far]: [usize; 2], curve: &Bivariate) -> Result<Vec<[Real; 2]>> {
        let (spans, work, q) = (&self.solid.cells.input.spans, self.work, &self.point);
        // The plane through the centre, the point and the near end.
        let along = &spans[near].form.0;
        let across = |k: usize| {
            &along[(k + 1) % 3].scaled(&q[(k + 2) % 3]) - &along[(k + 2) % 3].scaled(&q[(k + 1) % 3])
        };
        let meets = Homogeneous4([across(0), across(1), across(2), Poly::default()]).on(&spans[far].form);
        let [_, curve, _] = curve.gcd(&meets, work)?;
        let (mut found, unit) = (Vec::new(), [&Real::ZERO, &Real::ONE]);
        for solution in solve(vec![curve, meets], &Poly::one(), Interval::UNIT, work)? {
            if self.is_within(&solution.x, unit)?
                && self.is_within(&solution.y, unit)?
                && self.is_on_segment(
                    &spans[near].point(&solution.x, work)?,
                    &spans[far].point(&solution.y, work)?,
                )?
            {
                found.push([solution.x, solution.y]);
            }
        }
        Ok(found)
    }

    fn is_on_strip(&self, strip: &Strip, known: &mut KnownSegments) -> Result<bool> {
        let (Solid { cells, shell, .. }, work, near) = (self.solid, self.work, &strip.near);
        let (span, ends) = match &strip.far {
            FarSide::ConePoint(apex) => (shell.vertices[*apex].span, [&shell.vertices[*apex].point.at; 2]),
            FarSide::DirectrixArc(far) => (far.span, far.ends.each_ref().map(|end| &end.at)),
        };
        let point = |span: usize, at: &Real| cells.input.spans[span].point(at, work);
        if any(0..2, |i| self.is_on_segment(&point(near.span, &near.ends[i].at)?, &point(span, ends[i])?))? {
            return Ok(true);
        }
        let key = ([near.span, span], strip.far.cone_point());
        if let std::collections::btree_map::Entry::Vacant(entry) = known.entry(key) {
            entry.insert(match key.1 {
                Some(_) => self.segments(key.0, &Bivariate::in_y(&ends[0].minimal_polynomial(work)?))?,
                None => self.segments(key.0, self.solid.bisecant(near.span, span, self.work)?)?,
            });
        }
        any(&known[&key], |[s, u]| {
            if !self.is_within(s, near.ends.each_ref().map(|end| &end.at))? {
                return Ok(false);
            }
            if key.1.is_some() {
                return Ok(u.order(ends[0], work)?.is_eq());
            }
            let continuation = StripContinuation::new(self.solid, strip, 1e-12, work)?;
            Ok(continuation.steps.iter().any(|step| step.holds([s, u].map(|at| at.enclosure().into()))))
        })
    }
}

fn any<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Result<bool>) -> Result<bool> {
    for item in items {
        if test(item)? {
            return Ok(true);
        }
    }
    Ok(false)
}
