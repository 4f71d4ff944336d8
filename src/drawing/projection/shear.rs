//! The directions from which a space curve is looked at.

use crate::error::{Result, error};

/// A point (x, y, z) appears at (x + a·z, y + b·z); these are a and b.
pub(super) type Shear = [f64; 2];

pub(super) const FROM_ABOVE: Shear = [0.0; 2];

/// The directions that are not regular lie on finitely many curves, which miss nearly all of these.
const MAX_VIEWS: i32 = 200;

/// The first is from above, and no line holds more than a few of them.
pub(super) fn nth_shear(attempt: i32) -> Shear {
    [attempt * 37 % 211, attempt * attempt * 53 % 211].map(|step| f64::from(step) / 512.0)
}

/// The first direction in which `look` finds the view regular, starting from straight above.
pub(super) fn first_regular<T>(look: impl Fn(Shear) -> Result<Option<T>>) -> Result<(Shear, T)> {
    for attempt in 0..MAX_VIEWS {
        let shear = nth_shear(attempt);
        if let Some(found) = look(shear)? {
            return Ok((shear, found));
        }
    }
    Err(error!(Uncertified, "no regular projection was found in {MAX_VIEWS} views"))
}
