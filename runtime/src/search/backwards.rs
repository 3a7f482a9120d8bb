//! Finds where a match starts by reading back from its end.

use ::core::ops::Range;

use super::super::table::{DEAD, NO_RULE, Table};
use super::{Goal, Scan};

/// The first start within `span` of a match that ends where `span` does, or any that meets `goal`.
#[inline(always)]
pub fn leftmost_start(
    table: &Table,
    bytes: &[u8],
    span: Range<usize>,
    goal: Goal,
) -> Option<usize> {
    let (mut at, mut start) = (span.end, None);
    let mut state = table.start_after(0, table.classes.peek(bytes, at).0);
    loop {
        let (class, length) = table.classes.before(bytes, at);
        if table.rule(state, class) != NO_RULE {
            start = Some(at);
        }
        state = table.next(state, class);
        if state == DEAD || at == span.start || (goal == Goal::Existence && start.is_some()) {
            return start;
        }
        at -= length;
    }
}

/// The whole search, for a pattern whose every match ends with the text.
#[inline(always)]
pub fn scan(table: &Table, bytes: &[u8], from: usize, goal: Goal) -> Scan {
    match leftmost_start(table, bytes, from..bytes.len(), goal) {
        Some(start) => Scan::Found(start..bytes.len()),
        None => Scan::Failed(bytes.len() + 1),
    }
}
