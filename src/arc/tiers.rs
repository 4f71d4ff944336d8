//! The counts of which arithmetic decided.

/// How often each tier of arithmetic decided.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tiers {
    /// Spans whose self-intersections and cusps the floating-point filters settled.
    pub filtered_spans: usize,
    /// Spans and rational members that needed exact algebra for that.
    pub exact_spans: usize,
    /// Pairs with overlapping boxes that the filters settled.
    pub filtered_pairs: usize,
    /// Pairs that needed exact algebra.
    pub exact_pairs: usize,
    /// Spans and rational members whose extremes or cuts with the box needed exact algebra.
    pub exact_extremes: usize,
    /// Vertices whose doubles needed more precision than doubles have.
    pub refined_points: usize,
}

impl Tiers {
    /// Each count with its name in JSON.
    pub fn named(&self) -> [(&'static str, usize); 6] {
        [
            ("filtered_spans", self.filtered_spans),
            ("exact_spans", self.exact_spans),
            ("filtered_pairs", self.filtered_pairs),
            ("exact_pairs", self.exact_pairs),
            ("exact_extremes", self.exact_extremes),
            ("refined_points", self.refined_points),
        ]
    }
}

impl std::ops::AddAssign for Tiers {
    fn add_assign(&mut self, other: Self) {
        self.filtered_spans += other.filtered_spans;
        self.exact_spans += other.exact_spans;
        self.filtered_pairs += other.filtered_pairs;
        self.exact_pairs += other.exact_pairs;
        self.exact_extremes += other.exact_extremes;
        self.refined_points += other.refined_points;
    }
}
