//! Segments end to end, as one member: what an `arc`, a `polyline` and a `path` store.

use std::ops::Range;
use std::sync::Arc;

use super::{ControlPoints, DomainInterval, Fill, Scalars, Segment, Spline};
use crate::context::Cached;
use crate::error::{Result, ensure};
use crate::limits::MAX_COUNT;

/// The type of its curve file.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PathForm {
    Arc,
    Polyline,
    /// With the path data, if it was read from any.
    Path(Option<Arc<str>>),
}

/// What shapes a segment besides its points, as an index into [`Path::factors`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SegmentKind {
    Polynomial,
    /// Its bulge, which is not zero.
    Circular(u32),
    /// The first of its weights, which are positive.
    Weighted(u32),
}

#[derive(Clone, Debug)]
pub(crate) struct PathSegment {
    /// The path's parameter at both ends.
    pub range: [f64; 2],
    first_point: u32,
    point_count: u32,
    pub kind: SegmentKind,
}

impl PathSegment {
    /// The last is the first of the next segment in its subpath.
    pub fn points(&self) -> Range<usize> {
        self.first_point as usize..(self.first_point + self.point_count) as usize
    }
}

#[derive(Clone, Debug)]
pub(crate) struct PathPart {
    /// There is at least one.
    pub segments: Range<usize>,
    /// Whether it was closed on purpose, so that its start is a joint and no end.
    pub is_closed: bool,
}

/// Building one costs no big number. Its splines are made when they are first needed.
#[derive(Clone, Debug)]
pub(crate) struct Path {
    pub form: PathForm,
    pub fill: Option<Fill>,
    pub dimension: usize,
    pub coordinates: Scalars,
    pub factors: Scalars,
    pub segments: Vec<PathSegment>,
    pub subpaths: Vec<PathPart>,
    pub domain: Option<Vec<DomainInterval>>,
    /// In the order of the parameter, each with the index of its subpath.
    pub(super) splines: Cached<Vec<(usize, Arc<Spline>)>>,
}

impl Path {
    /// One that has no segment yet.
    pub fn new(form: PathForm, fill: Option<Fill>) -> Self {
        let (coordinates, factors, segments, subpaths, domain, splines) = Default::default();
        Self { form, fill, dimension: 2, coordinates, factors, segments, subpaths, domain, splines }
    }

    pub fn arc(ends: &ControlPoints, bulge: &Scalars) -> Result<Self> {
        let (count, dimension) = (ends.validate()?, ends.dimension);
        ensure!(count == 2, InvalidInput, "an arc has 2 points, its ends, and not {count}");
        ensure!(dimension == 2, InvalidInput, "an arc lies in the plane, and this has dimension {dimension}");
        bulge.validate(|_| "bulge".into())?;
        Ok(Self { form: PathForm::Arc, ..Self::polyline(ends, Some(bulge), false)? })
    }

    pub fn polyline(points: &ControlPoints, bulges: Option<&Scalars>, is_closed: bool) -> Result<Self> {
        let (count, dimension) = (points.validate()?, points.dimension);
        ensure!(points.weights.is_none(), InvalidInput, "the points of a polyline have no weights");
        let sides = count - usize::from(!is_closed);
        if let Some(bulges) = bulges {
            let given = bulges.len();
            ensure!(given == sides, InvalidInput, "there are {given} bulges for {sides} sides");
            ensure!(
                dimension == 2,
                InvalidInput,
                "bulges need a polyline in the plane, and this has dimension {dimension}"
            );
            bulges.validate(|i| format!("bulges[{i}]"))?;
        }
        let mut path = Self { dimension, ..Self::new(PathForm::Polyline, None) };
        path.coordinates = points.coordinates.clone();
        // A single point is one side without length.
        if is_closed || count == 1 {
            (0..dimension).for_each(|axis| path.coordinates.push_from(&points.coordinates, axis));
        }
        path.segments.reserve_exact(sides);
        for side in 0..sides.max(1) {
            let mut kind = SegmentKind::Polynomial;
            if let Some(bulges) = bulges.filter(|bulges| side < sides && bulges.sign(side).is_ne()) {
                kind = SegmentKind::Circular(path.factors.len() as u32);
                path.factors.push_from(bulges, side);
            }
            let range = [side as f64, (side + 1) as f64];
            path.segments.push(PathSegment { range, first_point: side as u32, point_count: 2, kind });
        }
        path.subpaths.push(PathPart { segments: 0..path.segments.len(), is_closed });
        Ok(path)
    }

    /// Appends a segment over `length` of the parameter. Unless it `starts_subpath`, it starts where
    /// the last one ends.
    pub fn push(&mut self, segment: &Segment, length: f64, starts_subpath: bool) -> Result<()> {
        let (points, index) = (segment.points(), self.segments.len());
        ensure!(
            self.point_count() + points.len() <= MAX_COUNT,
            Limit,
            "a path has more points than the limit of {MAX_COUNT}"
        );
        debug_assert!(starts_subpath || self.coordinates.doubles().ends_with(&points[0]));
        match self.subpaths.last_mut().filter(|_| !starts_subpath) {
            Some(subpath) => subpath.segments.end += 1,
            None => self.subpaths.push(PathPart { segments: index..index + 1, is_closed: false }),
        }
        let new = points[usize::from(!starts_subpath)..].as_flattened();
        new.iter().for_each(|&x| self.coordinates.push_double(x));
        let first_factor = self.factors.len() as u32;
        let (kind, factors) = match (segment, segment.weights()) {
            (Segment::Arc { bulge, .. }, _) => {
                (SegmentKind::Circular(first_factor), std::slice::from_ref(bulge))
            }
            (_, Some(weights)) => (SegmentKind::Weighted(first_factor), weights),
            (_, None) => (SegmentKind::Polynomial, &[][..]),
        };
        factors.iter().for_each(|&factor| self.factors.push_double(factor));
        let start = self.last_parameter();
        self.segments.push(PathSegment {
            range: [start, start + length],
            first_point: (self.coordinates.len() / 2 - points.len()) as u32,
            point_count: points.len() as u32,
            kind,
        });
        Ok(())
    }

    /// Marks the last subpath, which ends where it starts, as closed.
    pub fn close(&mut self) {
        self.subpaths.last_mut().into_iter().for_each(|subpath| subpath.is_closed = true);
    }

    pub fn point_count(&self) -> usize {
        self.coordinates.len() / self.dimension
    }

    /// The parameter runs from 0 to this whole number.
    pub fn last_parameter(&self) -> f64 {
        self.segments.last().map_or(0.0, |segment| segment.range[1])
    }

    /// The indices of the first and the last point of a subpath.
    pub fn end_points(&self, subpath: &PathPart) -> [usize; 2] {
        let segments = &self.segments[subpath.segments.clone()];
        [segments[0].points().start, segments[segments.len() - 1].points().end - 1]
    }

    /// The same segments through other points, one for each of its own.
    pub fn with_coordinates(&self, dimension: usize, coordinates: Scalars) -> Self {
        debug_assert_eq!(coordinates.len(), dimension * self.point_count());
        let form = if let PathForm::Path(_) = self.form { PathForm::Path(None) } else { self.form.clone() };
        Self { form, dimension, coordinates, ..self.without_splines() }
    }

    /// The same path on a sorted, disjoint domain; an infinite end there stands for the path's own.
    pub fn restricted(&self, domain: Vec<DomainInterval>) -> Result<Self> {
        let last = self.last_parameter();
        ensure!(!self.segments.is_empty(), InvalidInput, "an empty curve has no parameter");
        for end in domain.iter().flat_map(|interval| [&interval.from, &interval.to]).flatten() {
            ensure!(
                *end >= 0 && *end <= last,
                InvalidInput,
                "the domain reaches {}, outside the segments' range [0, {last}]",
                end.to_f64()
            );
        }
        Ok(Self { domain: Some(domain), ..self.without_splines() })
    }

    pub(super) fn without_domain(&self) -> Self {
        Self { domain: None, ..self.without_splines() }
    }

    fn without_splines(&self) -> Self {
        Self {
            dimension: self.dimension,
            coordinates: self.coordinates.clone(),
            factors: self.factors.clone(),
            segments: self.segments.clone(),
            subpaths: self.subpaths.clone(),
            domain: self.domain.clone(),
            ..Self::new(self.form.clone(), self.fill)
        }
    }
}
