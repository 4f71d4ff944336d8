//! Limits on input. Past one, a call fails at once with [`ErrorCode::Limit`](crate::ErrorCode).

/// Degree of a numerator, a denominator or a spline. Elimination squares it.
pub const MAX_DEGREE: usize = 256;

/// Decimal digits of one coefficient, and of one requested decimal string.
pub const MAX_DIGITS: usize = 100_000;

/// Coordinates of a point.
pub const MAX_DIMENSION: usize = 256;

/// Open brackets in an expression; enough for the Horner form of any allowed degree.
pub const MAX_NESTING: usize = 1_000;

/// Offsets and bisectors inside each other in a curve file. Each takes several KB of the host's stack.
pub const MAX_DERIVATIONS: usize = 8;

/// Bytes of a curve file; a spline of a million spans takes about 60 MB.
pub const MAX_FILE_BYTES: usize = 256 << 20;

/// Control points of a spline, members of a set, and intervals of a domain. Indices inside a
/// graph have 32 bits.
pub const MAX_COUNT: usize = 1 << 26;

/// Points of all the polylines of a drawing. The default memory budget holds fewer.
pub const MAX_POLYLINE_POINTS: usize = 1 << 25;

/// Polylines that [may be left out](crate::Style::or_without_polylines) are, past this many points and
/// [`OPTIONAL_POINTS_PER_EDGE`] more for each edge. A tenth as many count where they must be found in fractions first.
pub const OPTIONAL_POINTS: usize = 100_000;

/// See [`OPTIONAL_POINTS`].
pub const OPTIONAL_POINTS_PER_EDGE: usize = 16;

/// The memory budget of a new [`Context`](crate::Context).
pub const DEFAULT_MEMORY_BYTES: usize = 4 << 30;

/// [`MAX_DIGITS`] in bits.
pub(crate) const MAX_BITS: u64 = (MAX_DIGITS as f64 * std::f64::consts::LOG2_10) as u64 + 1;

/// Working precision at which a proof is given up, well before GMP's own limit.
pub(crate) const MAX_PRECISION: i64 = 1 << 26;
