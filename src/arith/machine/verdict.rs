//! The outcomes of an interval Newton test.

/// What the test proves about the solutions of a system in one box.
pub(crate) enum Verdict<T> {
    /// There is none.
    Empty,
    /// There is exactly one.
    Solution(T),
    /// Smaller boxes may tell.
    Open,
    /// No subdivision will tell, as for a solution within rounding of the border.
    Borderline,
}
