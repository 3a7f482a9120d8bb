//! JSON as values, with errors at their places.

use std::fmt::{self, Formatter};

use kleene_core::diagnostic::{Diagnostic, Result, Source, Span, shortened};
use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};

pub(super) fn parse<'a, T: Deserialize<'a>>(source: &'a Source) -> Result<T> {
    serde_json::from_str(source.text()).map_err(|error| {
        let lines = source.text().split_inclusive('\n').take(error.line().saturating_sub(1));
        let offset = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
        let at = (0..=offset).rev().find(|&at| source.text().is_char_boundary(at)).unwrap_or(0);
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&message[..], |(cause, _)| cause);
        // These are serde's names for what JSON calls otherwise.
        let names = [
            ("i64", "a whole number"),
            ("u32", "a whole number"),
            ("f64", "a number"),
            ("sequence", "list"),
            ("type: map", "type: object"),
        ];
        let cause =
            names.iter().fold(cause.to_owned(), |cause, (rust, json)| cause.replace(rust, json));
        source.error(
            Span::new(at, at),
            format!("this is not an automaton in JSON: {}", shortened(&cause)),
        )
    })
}

/// The first place where `text` stands as a JSON string.
pub(super) fn locate(source: &Source, text: &str) -> Span {
    let written = serde_json::to_string(text).unwrap_or_default();
    source.text().find(&written).map(|at| Span::new(at, at + written.len())).unwrap_or_default()
}

pub(super) fn error_at(source: &Source, text: &str, message: String) -> Diagnostic {
    source.error(locate(source, text), message)
}

/// The members of an object, in order. A map would drop one whose key is repeated.
pub(super) struct Entries<T>(pub Vec<(String, T)>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries(Vec::new()))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Entries<T> {
    type Value = Self;

    fn expecting(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut object: A) -> Result<Self, A::Error> {
        while let Some(entry) = object.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}
