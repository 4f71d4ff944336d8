//! Lines, circular arcs and Béziers in the plane, in doubles.

use smallvec::SmallVec;

/// A piece of a plane curve in finite doubles. Its own parameter t runs from 0 to 1.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Segment {
    Line([[f64; 2]; 2]),
    /// With the ends p and q as complex numbers, the bulge b and u = 1 − 2t, its point is
    /// (p + q)/2 − (q − p)/2 · (u + ib)/(1 + ibu). That is the quadratic Bézier with the weights
    /// 1, (1 − b²)/(1 + b²), 1. The bulge is not zero, and the ends differ.
    Arc {
        ends: [[f64; 2]; 2],
        bulge: f64,
    },
    /// Weights are positive. Two points without weights are a `Line`.
    Bezier {
        points: SmallVec<[[f64; 2]; 4]>,
        weights: Option<SmallVec<[f64; 4]>>,
    },
}

impl Segment {
    /// A line if the bulge is zero or the ends are equal.
    pub fn arc(ends: [[f64; 2]; 2], bulge: f64) -> Self {
        if bulge == 0.0 || ends[0] == ends[1] { Self::Line(ends) } else { Self::Arc { ends, bulge } }
    }

    /// A line if there are two points without weights, or only one point.
    pub fn bezier(points: &[[f64; 2]], weights: Option<&[f64]>) -> Self {
        match (points, weights) {
            (&[only], _) => Self::Line([only; 2]),
            (&[from, to], None) => Self::Line([from, to]),
            _ => Self::Bezier { points: points.into(), weights: weights.map(Into::into) },
        }
    }

    /// The control points; of an arc, only the ends.
    pub fn points(&self) -> &[[f64; 2]] {
        match self {
            Self::Line(ends) | Self::Arc { ends, .. } => ends,
            Self::Bezier { points, .. } => points,
        }
    }

    pub fn points_mut(&mut self) -> &mut [[f64; 2]] {
        match self {
            Self::Line(ends) | Self::Arc { ends, .. } => ends,
            Self::Bezier { points, .. } => points,
        }
    }

    pub fn weights(&self) -> Option<&[f64]> {
        if let Self::Bezier { weights, .. } = self { weights.as_deref() } else { None }
    }

    pub fn ends(&self) -> [[f64; 2]; 2] {
        let points = self.points();
        [points[0], points[points.len() - 1]]
    }

    pub fn is_point(&self) -> bool {
        self.points().iter().all(|point| *point == self.points()[0])
    }

    /// The same points, with 1 − t for t.
    pub fn reversed(mut self) -> Self {
        self.points_mut().reverse();
        match &mut self {
            Self::Arc { bulge, .. } => *bulge = -*bulge,
            Self::Bezier { weights: Some(weights), .. } => weights.reverse(),
            _ => {}
        }
        self
    }
}

/// Which points a closed curve encloses, by their winding number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fill {
    /// Those where it is not zero.
    #[default]
    NonZero,
    /// Those where it is odd.
    EvenOdd,
    /// Those where it is positive.
    Positive,
}

impl Fill {
    pub(crate) const ALL: [Self; 3] = [Self::NonZero, Self::EvenOdd, Self::Positive];

    /// The name in a curve file.
    pub fn name(self) -> &'static str {
        match self {
            Self::NonZero => "nonzero",
            Self::EvenOdd => "evenodd",
            Self::Positive => "positive",
        }
    }
}
