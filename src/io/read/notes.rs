//! What a curve file has that its curve leaves out.

use std::cell::{Cell, RefCell};

use super::number::excerpt;

/// More different fields than this are only counted.
const MOST_NOTES: usize = 32;

/// Gathers the unknown fields of a file, with one note for each name and type.
#[derive(Default)]
pub(super) struct Notes {
    fields: RefCell<Vec<UnknownField>>,
    unnamed: Cell<usize>,
    /// The member that is being read.
    member: Cell<usize>,
}

struct UnknownField {
    name: String,
    kind: String,
    first_member: usize,
    count: usize,
}

impl Notes {
    pub fn end_member(&self) {
        self.member.set(self.member.get() + 1);
    }

    pub fn unknown_field(&self, name: &str, kind: &str) {
        let mut fields = self.fields.borrow_mut();
        if let Some(field) = fields.iter_mut().find(|field| field.name == name && field.kind == kind) {
            field.count += 1;
        } else if fields.len() < MOST_NOTES {
            let (name, kind) = (name.into(), kind.into());
            fields.push(UnknownField { name, kind, first_member: self.member.get(), count: 1 });
        } else {
            self.unnamed.set(self.unnamed.get() + 1);
        }
    }

    /// One line each.
    pub fn into_texts(self) -> Vec<String> {
        let has_members = self.member.get() > 1;
        let text = |UnknownField { name, kind, first_member, count }| {
            let place = match count {
                _ if !has_members || kind == "set" => String::new(),
                1 => format!(" in member {first_member}"),
                _ => format!(" {count} times, first in member {first_member}"),
            };
            format!("the type {kind} has no field {}, which is ignored{place}", excerpt(&name))
        };
        let rest = Some(self.unnamed.get()).filter(|&count| count > 0);
        let rest = rest.map(|count| format!("further unknown fields are ignored, {count} in all"));
        self.fields.into_inner().into_iter().map(text).chain(rest).collect()
    }
}
