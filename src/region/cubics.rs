//! Segments for formats that know only lines, arcs, and Béziers of degree 2 and 3 without weights.

use super::contours::{ContourSegment, Contours};
use super::estimate::Estimate;
use super::geometry::{Form, INFLATE, Net, Rectangle, Source, Vector, nets};
use crate::context::Work;
use crate::curve::{MemberSegment, Segment};
use crate::error::{Result, ensure};

/// An arc from its radius is ill conditioned near half a circle.
const WIDEST_BULGE: f64 = 0.6;

impl Contours {
    /// Corners of a box around all segments.
    pub(crate) fn corners(&self) -> [[f64; 2]; 2] {
        let all = self.segments().iter().flat_map(|own| nets(&own.segment)).map(|net| net.bounds());
        let bounds = all.reduce(Rectangle::hull).unwrap_or(Rectangle::at(Vector::default()));
        [bounds.lo, bounds.hi].map(Vector::to_array)
    }
}

impl ContourSegment {
    /// Appends itself, an arc in parts, or cubics that are proved to be within the tolerance.
    pub(crate) fn simplify(&self, tolerance: f64, all: &mut Vec<Segment>, work: &Work) -> Result<()> {
        if self.bulge().is_some() {
            let given = MemberSegment::unrounded(self.segment.clone(), 0, [0.0, 1.0]);
            let source = Source { given, operand: 0, layer: 0, flow: 1 };
            push_arcs(&source, source.domain(), source.ends(), all);
        } else if self.points().len() == 2 {
            all.push(Segment::Line(self.segment.ends()));
        } else if self.points().len() <= 4 && self.weights().is_none() {
            all.push(self.segment.clone());
        } else {
            let mut pending = vec![Net::exact(self.points(), self.weights())];
            while let Some(net) = pending.pop() {
                work.check().and(work.afford(200.0 * all.len() as f64, "fitting cubics"))?;
                let (cubic, distance) = hermite(&net);
                if distance <= tolerance {
                    all.push(Segment::bezier(&cubic.map(Vector::to_array), None));
                    continue;
                }
                ensure!(
                    4.0 * net.displacement() < tolerance,
                    Precision,
                    "doubles cannot keep cubics within {tolerance:e} of a segment"
                );
                pending.extend(net.split(0.5).into_iter().rev());
            }
        }
        Ok(())
    }
}

fn push_arcs(source: &Source, range: [f64; 2], ends: [Vector; 2], all: &mut Vec<Segment>) {
    let (part, middle) = (source.part(range, ends, Form::Faithful).0, source.middle(range));
    match part.unwrap_or_else(|| source.segment().clone()) {
        Segment::Arc { bulge, .. } if bulge.abs() > WIDEST_BULGE && !range.contains(&middle) => {
            push_arcs(source, [range[0], middle], [ends[0], source.point(middle)], all);
            push_arcs(source, [middle, range[1]], [source.point(middle), ends[1]], all);
        }
        part => all.push(part),
    }
}

/// The cubic with the ends and the derivatives of a net, and a bound on their distance at each parameter.
/// The difference of the two is a Bézier whose weights are the products of theirs.
fn hermite(net: &Net) -> ([Vector; 4], f64) {
    let ([from, to], degree) = (net.ends(), net.points.len() - 1);
    let cubic = [from, from + net.evaluate(0.0).1 * (1.0 / 3.0), to - net.evaluate(1.0).1 * (1.0 / 3.0), to];
    let (mut sums, mut binomial) = (vec![[Estimate::ZERO; 3]; degree + 4], Estimate::ONE);
    for (i, &point) in net.points.iter().enumerate() {
        for (j, (own, factor)) in cubic.into_iter().zip([1.0, 3.0, 3.0, 1.0]).enumerate() {
            let weight = binomial * net.weights.get(i).copied().unwrap_or(1.0) * factor;
            let terms =
                [Estimate::rounded(point.x - own.x), Estimate::rounded(point.y - own.y), Estimate::ONE];
            sums[i + j] = [0, 1, 2].map(|k| sums[i + j][k] + weight * terms[k]);
        }
        binomial = binomial * (degree - i) as f64 / (i + 1) as f64;
    }
    let farthest =
        sums.iter().map(|&[x, y, w]| (x / w).magnitude() + (y / w).magnitude()).fold(0.0, f64::max);
    (cubic, (farthest + net.displacement()) * INFLATE)
}
