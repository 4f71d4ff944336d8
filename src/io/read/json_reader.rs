//! JSON as a compact tree, read under the caller's limits.

use std::cell::{Cell, RefCell};

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};

use super::long_bezier::refuse_long_beziers;
use crate::context::Work;
use crate::error::{Error, Result, error};

/// Storing this many points takes some milliseconds.
const LONG_LIST: usize = 1 << 15;

#[derive(Clone, Debug)]
pub(crate) enum Node {
    Null,
    Bool(bool),
    Number(f64),
    Text(Box<str>),
    List(Box<[Node]>),
    Object(Box<[(String, Node)]>),
}

impl Node {
    pub fn parse(text: &str, work: &Work) -> Result<Self> {
        let fault = match read(text, work)? {
            Ok(node) => return Ok(node),
            Err(fault) => fault,
        };
        if fault.to_string().starts_with("recursion limit") {
            return Err(error!(Limit, "the JSON is nested more than 128 deep, at line {}", fault.line()));
        }
        let repaired = with_quoted_specials(text).map(|text| read(&text, work)).transpose()?;
        repaired.and_then(|node| node.ok()).ok_or_else(|| {
            let line = text.lines().nth(fault.line().saturating_sub(1)).unwrap_or_default();
            let start =
                (0..=fault.column().saturating_sub(10)).rfind(|&i| line.is_char_boundary(i)).unwrap_or(0);
            error!(Parse, "not valid JSON: {fault}, near {}", super::number::excerpt(line[start..].trim()))
        })
    }

    pub fn description(&self) -> &'static str {
        match self {
            Self::Null => "null",
            Self::Bool(_) => "true or false",
            Self::Number(_) => "a number",
            Self::Text(_) => "a string",
            Self::List(_) => "a list",
            Self::Object(_) => "an object",
        }
    }
}

fn read(text: &str, work: &Work) -> Result<serde_json::Result<Node>> {
    let state =
        ReaderState { work, unscanned: Cell::new(Some(text)), count: Cell::new(0), stop: RefCell::new(None) };
    let mut source = serde_json::Deserializer::from_str(text);
    let node = Reader(&state).deserialize(&mut source).and_then(|node| source.end().map(|()| node));
    state.stop.take().map_or(Ok(node), Err)
}

/// Many writers emit `NaN` and `Infinity`, which JSON lacks. As strings they reach the checks that
/// can name their place. So do numbers beyond the range of doubles.
fn with_quoted_specials(text: &str) -> Option<String> {
    let (mut result, mut rest, mut changed) = (String::with_capacity(text.len()), text, false);
    while let Some(first) = rest.chars().next() {
        let is_word = |c: char| c.is_ascii_alphanumeric() || "+-.".contains(c);
        let mut escaped = false;
        let closes = |c: char| {
            let was_escaped = std::mem::replace(&mut escaped, false);
            escaped = c == '\\' && !was_escaped;
            c == '"' && !was_escaped
        };
        let length = match first {
            '"' => rest[1..].find(closes)? + 2,
            _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let (word, after) = rest.split_at(length);
        match word.parse::<f64>() {
            Ok(value) if !value.is_finite() => {
                result += &format!("\"{value}\"");
                changed = true;
            }
            _ => result += word,
        }
        rest = after;
    }
    changed.then_some(result)
}

struct ReaderState<'a> {
    work: &'a Work<'a>,
    /// The text, until a long list of points has it searched for a Bézier.
    unscanned: Cell<Option<&'a str>>,
    count: Cell<usize>,
    /// Why reading was broken off, since serde carries only text.
    stop: RefCell<Option<Error>>,
}

impl ReaderState<'_> {
    fn go_on_if<E: de::Error>(&self, allowed: Result<()>) -> std::result::Result<(), E> {
        allowed.map_err(|error| E::custom(self.stop.borrow_mut().insert(error)))
    }
}

#[derive(Clone, Copy)]
struct Reader<'a>(&'a ReaderState<'a>);

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = Node;

    fn deserialize<D: de::Deserializer<'de>>(self, source: D) -> std::result::Result<Node, D::Error> {
        let ReaderState { work, count, .. } = self.0;
        count.set(count.get() + 1);
        if count.get().is_multiple_of(1024) {
            let allowed =
                work.check().and_then(|()| work.afford(64.0 * count.get() as f64, "the curve file"));
            self.0.go_on_if(allowed)?;
        }
        source.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Reader<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> std::result::Result<Node, E> {
        Ok(Node::Null)
    }

    fn visit_bool<E>(self, value: bool) -> std::result::Result<Node, E> {
        Ok(Node::Bool(value))
    }

    fn visit_i64<E>(self, value: i64) -> std::result::Result<Node, E> {
        Ok(Node::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> std::result::Result<Node, E> {
        Ok(Node::Number(value as f64))
    }

    fn visit_f64<E>(self, value: f64) -> std::result::Result<Node, E> {
        Ok(Node::Number(value))
    }

    fn visit_str<E>(self, value: &str) -> std::result::Result<Node, E> {
        Ok(Node::Text(value.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<Node, A::Error> {
        let mut list = Vec::new();
        while let Some(item) = items.next_element_seed(self)? {
            if list.len() == LONG_LIST
                && matches!(item, Node::List(_))
                && let Some(text) =
                    self.0.unscanned.take().filter(|text| text.contains("ezier") || text.contains("EZIER"))
            {
                self.0.go_on_if(refuse_long_beziers(text, self.0.work))?;
            }
            list.push(item);
        }
        Ok(Node::List(list.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> std::result::Result<Node, A::Error> {
        let mut fields = Vec::new();
        while let Some(name) = entries.next_key()? {
            fields.push((name, entries.next_value_seed(self)?));
        }
        Ok(Node::Object(fields.into()))
    }
}
