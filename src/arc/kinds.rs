//! What makes a point a vertex.

use std::ops::{BitOr, BitOrAssign};

/// A set of vertex kinds; several may hold at once.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Kinds(u32);

impl Kinds {
    /// The empty set.
    pub const NONE: Self = Self(0);
    /// Three or more edge ends meet here: a self-intersection, a tangency or a T-junction.
    pub const CROSSING: Self = Self(1);
    /// The derivative of a proper parametrization vanishes here, inside a span.
    pub const CUSP: Self = Self(2);
    /// No edge ends here.
    pub const ISOLATED: Self = Self(4);
    /// Not a crossing or a cusp, inside a span, and a coordinate that is not constant is stationary.
    pub const EXTREME: Self = Self(8);
    /// An end of the domain.
    pub const END: Self = Self(16);
    /// A knot, at which one span continues another.
    pub const JOINT: Self = Self(32);
    /// On the boundary of the caller's box.
    pub const BOUNDARY: Self = Self(64);
    /// Nothing special; it is there so that each loop or line has a vertex.
    pub const AUXILIARY: Self = Self(128);
    /// The point that a rational curve reaches as t → ∞.
    pub const LIMIT: Self = Self(256);
    /// An improper parametrization turns back here.
    pub const FOLD: Self = Self(512);
    /// A pair of non-real branches passes through this point of a real one.
    pub const SINGULAR: Self = Self(1024);

    /// The names that JSON uses, in the order of the bits.
    const NAMES: [&str; 11] = [
        "crossing",
        "cusp",
        "isolated",
        "extreme",
        "end",
        "joint",
        "boundary",
        "auxiliary",
        "limit",
        "fold",
        "singular",
    ];

    /// Whether all of `kinds` hold.
    pub fn contains(self, kinds: Self) -> bool {
        self.0 & kinds.0 == kinds.0
    }

    /// Whether any of `kinds` holds.
    pub fn intersects(self, kinds: Self) -> bool {
        self.0 & kinds.0 != 0
    }

    /// The set as the bit mask of the C API.
    pub const fn bits(self) -> u32 {
        self.0
    }

    /// The names of the kinds that hold, such as `crossing`.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        Self::NAMES
            .into_iter()
            .enumerate()
            .filter(move |(bit, _)| self.0 >> bit & 1 == 1)
            .map(|(_, name)| name)
    }

    pub(crate) fn without(self, kinds: Self) -> Self {
        Self(self.0 & !kinds.0)
    }

    pub(crate) fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }
}

impl BitOr for Kinds {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Kinds {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl std::fmt::Debug for Kinds {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_set().entries(self.names()).finish()
    }
}
