//! The kinds of points that give the segments and the faces of a hull their types.

/// The three kinds of points in Definition 2 of the paper. Where several parameters reach one point, the
/// greatest kind counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum PointType {
    Smooth,
    Cusp,
    End,
}
