//! The sides of an offset.

/// The side of an offset, as seen in the direction of travel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    /// Both sides.
    #[default]
    Both,
    /// The left side, whose parameters have the sheet +1.
    Left,
    /// The right side, whose parameters have the sheet −1.
    Right,
}

impl Side {
    /// All sides.
    pub const ALL: [Self; 3] = [Self::Both, Self::Left, Self::Right];

    /// The name used in curve files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Both => "both",
            Self::Left => "left",
            Self::Right => "right",
        }
    }

    pub(crate) fn sheets(self) -> &'static [i8] {
        match self {
            Self::Both => &[1, -1],
            Self::Left => &[1],
            Self::Right => &[-1],
        }
    }
}
