//! Finds a Bézier with too many points in a curve file, without storing any of the file.

use std::cell::Cell;

use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::context::Work;
use crate::error::{Result, ensure};
use crate::limits::MAX_DEGREE;

/// Any other fault is left to the reader.
pub(super) fn refuse_long_beziers(text: &str, work: &Work) -> Result<()> {
    let is_found = Cell::new(false);
    let scan = Scan { field: Field::Curves, is_bezier: false, is_found: &is_found, work };
    let _ = scan.deserialize(&mut serde_json::Deserializer::from_str(text));
    ensure!(
        !is_found.get(),
        Limit,
        "a Bézier has more than {} points, so its degree is past the limit of {MAX_DEGREE}",
        MAX_DEGREE + 1
    );
    work.check()
}

#[derive(Clone, Copy, PartialEq)]
enum Field {
    /// A curve, or a list of them.
    Curves,
    Points,
}

/// Gives whether a list of points is too long for a Bézier.
#[derive(Clone, Copy)]
struct Scan<'a> {
    field: Field,
    /// Whether the type has been read already, and is that.
    is_bezier: bool,
    is_found: &'a Cell<bool>,
    work: &'a Work<'a>,
}

impl Scan<'_> {
    fn stop_if<E: de::Error>(&self, is_found: bool) -> std::result::Result<(), E> {
        self.is_found.set(is_found);
        if is_found || self.work.check().is_err() { Err(E::custom("stopped")) } else { Ok(()) }
    }
}

impl<'de> DeserializeSeed<'de> for Scan<'_> {
    type Value = bool;

    fn deserialize<D: de::Deserializer<'de>>(self, source: D) -> std::result::Result<bool, D::Error> {
        source.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Scan<'_> {
    type Value = bool;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<bool, A::Error> {
        let mut count = 0;
        while match self.field {
            Field::Curves => items.next_element_seed(self)?.is_some(),
            Field::Points => items.next_element::<IgnoredAny>()?.is_some(),
        } {
            count += 1;
            if count % (MAX_DEGREE + 2) == 0 {
                self.stop_if(self.is_bezier)?;
            }
        }
        Ok(self.field == Field::Points && count > MAX_DEGREE + 1)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> std::result::Result<bool, A::Error> {
        let (mut is_bezier, mut is_long) = (false, false);
        while let Some(name) = entries.next_key::<String>()? {
            match &*name {
                "type" => is_bezier = entries.next_value::<String>()?.eq_ignore_ascii_case("bezier"),
                "points" => {
                    is_long = entries.next_value_seed(Self { field: Field::Points, is_bezier, ..self })?
                }
                "curve" | "curves" => drop(entries.next_value_seed(self)?),
                _ => drop(entries.next_value::<IgnoredAny>()?),
            }
        }
        self.stop_if(is_bezier && is_long).map(|()| false)
    }
}
