//! Text to expressions. Nothing here knows about automata.

pub mod hints;
pub mod programmer;
pub mod quoted;

use crate::diagnostic::{Result, Source, Span};
use crate::limits::{Budget, Limits, MAX_EXPRESSION, check_length};

/// Refuses an expression or a pattern file that is too long to be parsed within the limits.
pub fn check_room(source: &Source, span: Span, limits: Limits) -> Result<()> {
    const BYTES_PER_BYTE: usize = 64;
    check_length(source, span, MAX_EXPRESSION)?;
    let text = source.slice(span);
    let bytes = programmer::class_bytes(text).saturating_add(text.len() * BYTES_PER_BYTE);
    Budget { limits, place: source.place(Span::new(span.start, span.start)) }.check_memory(bytes)
}
