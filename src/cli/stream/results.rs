//! Results written one at a time. There may be millions, so none of this allocates for each.

use kleene_core::diagnostic::{Diagnostic, Result};
use kleene_core::syntax::quoted::quote_bytes;
use serde::Serialize;

use super::Place;
use crate::cli::session::Output;

/// A column of names is padded to the longest, but to no more than this.
pub(in crate::cli) const WIDEST_NAME: usize = 32;

/// Writes `line:column`, padded to eight columns, and a space.
pub(in crate::cli) fn write_place(output: &mut Output, place: Place) -> Result<()> {
    const PADDING: &str = "         ";
    let (mut line, mut column) = (itoa::Buffer::new(), itoa::Buffer::new());
    let (line, column) = (line.format(place.line), column.format(place.column));
    let padding = &PADDING[(line.len() + 1 + column.len()).min(PADDING.len() - 1)..];
    [line, ":", column, padding].into_iter().try_for_each(|part| output.write(part))
}

/// Writes text in quotes, with anything invisible or not UTF-8 escaped.
pub(in crate::cli) fn write_quoted(output: &mut Output, text: &[u8]) -> Result<()> {
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~') && !matches!(byte, b'"' | b'\\');
    if text.iter().all(is_plain) {
        [b"\"", text, b"\""].into_iter().try_for_each(|part| output.write(part))
    } else {
        write!(output, "{}", quote_bytes(text))
    }
}

/// A JSON list on one line. If the command fails, the list is left open, and so is not JSON.
#[derive(Default)]
pub(in crate::cli) struct JsonList {
    has_items: bool,
    scratch: Vec<u8>,
}

impl JsonList {
    pub fn push(&mut self, output: &mut Output, item: &impl Serialize) -> Result<()> {
        self.scratch.clear();
        self.scratch.push(if self.has_items { b',' } else { b'[' });
        self.has_items = true;
        serde_json::to_writer(&mut self.scratch, item)
            .map_err(|error| Diagnostic::error(error.to_string()))?;
        output.write(&self.scratch)
    }

    pub fn close(self, output: &mut Output) -> Result<()> {
        output.write(if self.has_items { "]\n" } else { "[]\n" })
    }
}
