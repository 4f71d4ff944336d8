//! Points and vectors of the plane in plain doubles.

pub(crate) type Xy = [f64; 2];

pub(crate) fn plus(a: Xy, b: Xy) -> Xy {
    [a[0] + b[0], a[1] + b[1]]
}

pub(crate) fn minus(a: Xy, b: Xy) -> Xy {
    [a[0] - b[0], a[1] - b[1]]
}

pub(crate) fn scaled(a: Xy, factor: f64) -> Xy {
    [a[0] * factor, a[1] * factor]
}

/// Exactly `a` for the share 0, and in each coordinate that `a` and `b` have in common.
pub(crate) fn between(a: Xy, b: Xy, share: f64) -> Xy {
    plus(a, scaled(minus(b, a), share))
}

pub(crate) fn dot(a: Xy, b: Xy) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub(crate) fn cross(a: Xy, b: Xy) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// The product as complex numbers.
pub(crate) fn times(a: Xy, b: Xy) -> Xy {
    [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]]
}

/// The quotient as complex numbers.
pub(crate) fn over(a: Xy, b: Xy) -> Xy {
    let square = dot(b, b);
    [dot(b, a) / square, cross(b, a) / square]
}

pub(crate) fn length(a: Xy) -> f64 {
    dot(a, a).sqrt()
}

pub(crate) fn distance(a: Xy, b: Xy) -> f64 {
    length(minus(a, b))
}

/// Zero stays zero.
pub(crate) fn unit(a: Xy) -> Xy {
    let size = length(a);
    if size > 0.0 { [a[0] / size, a[1] / size] } else { a }
}

/// The turn from `a` to `b`, in [−π, π].
pub(crate) fn angle(a: Xy, b: Xy) -> f64 {
    cross(a, b).atan2(dot(a, b))
}

/// At least the spacing of doubles at any coordinate of the points.
pub(crate) fn spacing(points: &[Xy]) -> f64 {
    f64::EPSILON * points.as_flattened().iter().fold(0.0, |largest: f64, x| largest.max(x.abs()))
}
