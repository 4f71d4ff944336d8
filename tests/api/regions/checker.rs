//! The four guarantees, verified on the doubles that are returned.

use acnode::{Boolean, ContourSegment, Fill, Region, RegionOptions};

use super::crossings::assert_no_crossings;
use super::model::{Outline, Piece, Point, Row, distance, winding};
use crate::support::CONTEXT;
use crate::support::random::note;

#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub operation: Boolean,
    pub operands: &'a [&'a Outline],
    pub fill: Fill,
    pub tolerance: Option<f64>,
}

pub fn pieces(segments: &[ContourSegment]) -> Outline {
    Outline(segments.iter().map(Piece::from).collect())
}

impl Question<'_> {
    /// The answer, which has passed every check.
    pub fn region(&self) -> Region {
        note(&format!("{:?} {:?} {:?}", self.operation, self.fill, self.tolerance));
        let options =
            self.tolerance.into_iter().fold(RegionOptions::new().fill(self.fill), RegionOptions::within);
        let curves: Vec<_> = self.operands.iter().map(|outline| outline.curve()).collect();
        let region = Region::combine(self.operation, &curves, &options, &CONTEXT).unwrap();
        let magnitude = self.operands.iter().map(|outline| outline.magnitude()).fold(0.0, f64::max);
        let promised = self.tolerance.unwrap_or(4e-12 * magnitude + 1e-298);
        assert!(
            region.deviation() <= region.tolerance() && region.tolerance() <= promised,
            "{}",
            region.tolerance()
        );
        check_loops(&region);
        self.check_sides(&region, region.deviation() + 1e-14 * magnitude + 1e-300);
        self.check_origins(&region, region.deviation() + 1e-13 * magnitude);
        region
    }

    fn is_inside(&self, rows: &[Vec<Row>], point: Point, margin: f64) -> Option<bool> {
        let holds = |winding: i64| match self.fill {
            Fill::NonZero => winding != 0,
            Fill::EvenOdd => winding % 2 != 0,
            _ => winding > 0,
        };
        let each: Vec<bool> =
            rows.iter().map(|rows| winding(rows, point, margin).map(holds)).collect::<Option<_>>()?;
        let count = each.iter().filter(|&&is_inside| is_inside).count();
        Some(match self.operation {
            Boolean::Union => count > 0,
            Boolean::Intersection => count == each.len(),
            Boolean::Difference => each[0] && count == 1,
            Boolean::Xor => count % 2 == 1,
        })
    }

    /// Probes lie just beyond the deviation on both sides of every piece, given or returned, and far from it.
    fn check_sides(&self, region: &Region, margin: f64) {
        let given: Vec<Vec<Row>> = self.operands.iter().map(|outline| outline.rows()).collect();
        let loops: Vec<Vec<Row>> = region.contours().iter().map(|contour| pieces(contour).rows()).collect();
        let returned = pieces(region.contours().segments());
        for piece in self.operands.iter().flat_map(|outline| &outline.0).chain(&returned.0) {
            let ([p, q], middle) = ([0.42, 0.44].map(|t| piece.at(t)), piece.at(0.43));
            let across = [p[1] - q[1], q[0] - p[0]].map(|x| x / distance(p, q));
            for step in [2.5 * margin, -2.5 * margin, 3.0 * distance(p, q)].into_iter().filter(|_| p != q) {
                let probe = [0, 1].map(|i| middle[i] + step * across[i]);
                let Some(is_inside) = self.is_inside(&given, probe, margin) else { continue };
                // Each face on its own has the winding numbers 0 and 1, so its holes lie in its outer loop.
                let of_face = |face: acnode::RegionFace| {
                    let own: i64 =
                        face.loops().map(|i| winding(&loops[i], probe, margin / 64.0)).sum::<Option<_>>()?;
                    assert!((0..=1).contains(&own), "a face winds {own} times around {probe:?}");
                    Some(own)
                };
                let found: Option<i64> = region.faces().map(of_face).sum();
                assert!(
                    found.is_none_or(|found| found == i64::from(is_inside)),
                    "{probe:?} is on the wrong side"
                );
            }
        }
    }

    fn check_origins(&self, region: &Region, slack: f64) {
        for segment in region.contours().segments() {
            let (own, given) = (Piece::from(segment), &self.operands[segment.operand()].0[segment.member()]);
            let [from, to] = segment.range();
            for (end, t) in own.ends().into_iter().zip([from, to]) {
                assert!(distance(end, given.at(t)) <= slack, "{own:?} is not at {t} of {given:?}");
            }
            let is_line = own.points.len() == 2 && own.bulge.is_none();
            assert!(
                own.bulge.is_some() == given.bulge.is_some()
                    || (is_line && distance(own.points[0], own.points[1]) < 1e8 * slack)
            );
            assert!(own.points.len() == given.points.len() || is_line);
            let forward = if from > to { own.reversed() } else { own };
            if from.min(to) == 0.0 && from.max(to) == 1.0 && region.deviation() == 0.0 {
                assert_eq!(forward, *given);
            }
        }
    }
}

/// The first two guarantees, the shape of the loops, and the area.
pub fn check_loops(region: &Region) {
    let (mut area, mut doubt) = (0.0, 0.0);
    for face in region.faces() {
        for (index, contour) in [face.outer()].into_iter().chain(face.holes()).map(pieces).enumerate() {
            let next = contour.0.iter().cycle().skip(1);
            assert!(
                contour.0.iter().zip(next).all(|(own, next)| own.ends()[1] == next.ends()[0]),
                "a loop is open"
            );
            for (i, own) in contour.0.iter().enumerate() {
                assert!(own.points.iter().any(|point| *point != own.points[0]), "a segment is a point");
                assert!(own.weights.iter().flatten().all(|weight| *weight > 0.0) && own.bulge != Some(0.0));
                assert!(
                    contour.0[..i].iter().all(|other| other.points[0] != own.points[0]),
                    "a loop touches itself"
                );
            }
            let (own, error) = swept_area(&contour);
            assert!(
                !own.is_finite() || own.abs() <= error || (own > 0.0) == (index == 0),
                "a loop runs the wrong way"
            );
            (area, doubt) = (area + own, doubt + error);
        }
    }
    let enclosure = region.area().enclosure;
    assert!(
        !(enclosure.lo > area + doubt || area - doubt > enclosure.hi),
        "{area} ± {doubt} is not in {enclosure:?}"
    );
    assert_no_crossings(&pieces(region.contours().segments()).0);
}

/// From inscribed polygons, extrapolated twice; and a generous guess at its error.
fn swept_area(contour: &Outline) -> (f64, f64) {
    let origin = contour.0[0].points[0];
    let (mut sums, mut size) = ([0.0; 3], 0.0f64);
    for row in contour.rows() {
        let points = row.iter().map(|[x, y, w]| [x / w - origin[0], y / w - origin[1]]).collect();
        let piece = Piece { points, weights: Some(row.iter().map(|own| own[2]).collect()), bulge: None };
        let count = if row.len() == 2 { 4 } else { 32 };
        let samples: Vec<Point> = (0..=count).map(|i| piece.at(f64::from(i) / f64::from(count))).collect();
        size = samples.iter().fold(size, |size, &point| size.max(distance(point, [0.0; 2])));
        for (sum, step) in sums.iter_mut().zip([1, 2, 4]) {
            let pairs = samples.iter().step_by(step).zip(samples[step..].iter().step_by(step));
            *sum += pairs.map(|(p, q)| (p[0] * q[1] - p[1] * q[0]) / 2.0).sum::<f64>();
        }
    }
    let [fine, coarse] = [0, 1].map(|i| (4.0 * sums[i] - sums[i + 1]) / 3.0);
    (
        (16.0 * fine - coarse) / 15.0,
        (fine - coarse).abs() + size * (1e-6 * size + 1e-13 * contour.magnitude()) + 1e-300,
    )
}

/// The vertices at which one member simply goes on.
pub fn spare_vertices(region: &Region) -> usize {
    let segments = region.contours().segments();
    let is_spare = |(last, next): &(&ContourSegment, &ContourSegment)| {
        (last.operand(), last.member(), last.range()[1]) == (next.operand(), next.member(), next.range()[0])
            && (last.range()[0] < last.range()[1]) == (next.range()[0] < next.range()[1])
            && segments.iter().filter(|own| own.points()[0] == next.points()[0]).count() == 1
    };
    region
        .contours()
        .iter()
        .map(|own| own.iter().zip(own.iter().cycle().skip(1)).filter(is_spare).count())
        .sum()
}
