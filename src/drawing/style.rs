//! What a caller asks of the polylines.

/// Whether a [`Drawing`](super::Drawing) has polylines, and how fine they are.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub(super) tolerance: Option<f64>,
    pub(super) is_rational: bool,
    pub(super) need: Need,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Need {
    #[default]
    Required,
    Optional,
    Unwanted,
}

impl Style {
    /// Points in doubles, within 1/4000 of the characteristic box's longest side.
    pub fn new() -> Self {
        Self::default()
    }

    /// Within this distance of the curve. With infinity, only isotopy asks for points.
    pub fn within(self, tolerance: f64) -> Self {
        Self { tolerance: Some(tolerance), ..self }
    }

    /// Where doubles cannot keep the features apart, gives exact rational points and no error.
    pub fn or_rational(self) -> Self {
        Self { is_rational: true, ..self }
    }

    /// Makes no polylines. Faces, measures, point location and pictures need none, however close the edges come.
    pub fn without_polylines(self) -> Self {
        Self { need: Need::Unwanted, ..self }
    }

    /// Leaves the polylines out where they would give the error `Limit` or `Precision`, or pass
    /// [`OPTIONAL_POINTS`](crate::limits::OPTIONAL_POINTS). [`Drawing::omission`](super::Drawing::omission) then has the reason.
    pub fn or_without_polylines(self) -> Self {
        Self { need: Need::Optional, ..self }
    }
}
