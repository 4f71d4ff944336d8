//! What snapping returns.

use crate::curve::Curve;

/// A plane drawing after snapping, with an account of what changed.
#[derive(Clone, Debug)]
pub struct Healing {
    pub(super) curve: Curve,
    pub(super) sources: Vec<Source>,
    pub(super) repairs: Vec<Repair>,
    pub(super) loose_ends: Vec<LooseEnd>,
    pub(super) near_pairs: Vec<NearPair>,
    pub(super) largest_move: f64,
}

impl Healing {
    /// The healed curve, a set. Its members are in the order of the input that they come from.
    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// Where each member of the healed curve comes from.
    pub fn sources(&self) -> &[Source] {
        &self.sources
    }

    /// The repairs, in the order in which they were made.
    pub fn repairs(&self) -> &[Repair] {
        &self.repairs
    }

    /// The ends that still meet nothing.
    pub fn loose_ends(&self) -> &[LooseEnd] {
        &self.loose_ends
    }

    /// What was within the tolerance, and stays apart because of the bound on the move.
    pub fn near_pairs(&self) -> &[NearPair] {
        &self.near_pairs
    }

    /// A proved bound, of at most four times the tolerance: each point of the healed curve is this near
    /// to its source, and each point of the input to the healed curve, unless it was in a
    /// [speck](RepairKind::Speck).
    pub fn largest_move(&self) -> f64 {
        self.largest_move
    }
}

/// The part of the input that a member of the healed curve stands for. Both run the same way.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Source {
    /// The member of the input.
    pub member: usize,
    /// Its parameters at both ends, rounded. One may be infinite.
    pub range: [f64; 2],
    /// Whether it is that whole member, exactly as it was given.
    pub is_unchanged: bool,
}

/// One change to the drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Repair {
    /// What was wrong.
    pub kind: RepairKind,
    /// Where.
    pub point: [f64; 2],
    /// About how wide the fault was.
    pub size: f64,
    /// The member of the input that gave way, and the one that it gave way to. They may be the same.
    pub members: [usize; 2],
}

/// What a [`Repair`] put right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum RepairKind {
    /// Two ends or corners became one.
    Gap,
    /// An end or a corner beside an edge joined it.
    Junction,
    /// An end that had run past an edge was brought back to it.
    Overshoot,
    /// An edge that passed close by a crossing now runs through it.
    Crossing,
    /// Two edges that nearly touched, or barely crossed, now touch in one point.
    Tangency,
    /// Two edges between the same vertices became one: a doubled stretch, or the sides of a sliver.
    Duplicate,
    /// An edge whose ends became one shrank to that point.
    ShortEdge,
    /// Something no larger than the tolerance, and near nothing else, was removed.
    Speck,
    /// A member was rounded to doubles, so that it meets its neighbours exactly.
    Rounding,
}

impl RepairKind {
    /// The name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Gap => "gap",
            Self::Junction => "junction",
            Self::Overshoot => "overshoot",
            Self::Crossing => "crossing",
            Self::Tangency => "tangency",
            Self::Duplicate => "duplicate",
            Self::ShortEdge => "short_edge",
            Self::Speck => "speck",
            Self::Rounding => "rounding",
        }
    }
}

/// An end of the healed curve that meets nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LooseEnd {
    /// Where it is.
    pub point: [f64; 2],
    /// The member of the input that ends there.
    pub member: usize,
}

/// Two places of the healed curve that could not become one.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct NearPair {
    /// Both places.
    pub points: [[f64; 2]; 2],
    /// How far apart they are now, rounded.
    pub distance: f64,
    /// Their members in the input.
    pub members: [usize; 2],
}
