//! Finds where a match starts by reading back from its end.

use ::core::ops::Range;

use super::super::oracle::Oracle;
use super::super::table::{DEAD, NO_RULE, Table};
use super::{Goal, Memory, Scan, Searcher};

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

/// The finder for a pattern whose every match ends with the text. One scan is the whole search.
pub struct Backwards<'a>(pub Table<'a>);

impl Backwards<'_> {
    #[inline(always)]
    pub fn scan<S: Searcher>(
        &self,
        _: &S,
        _: &mut impl Oracle,
        _: &mut Memory<S>,
        bytes: &[u8],
        from: usize,
        goal: Goal,
    ) -> Scan {
        match leftmost_start(&self.0, bytes, from..bytes.len(), goal) {
            Some(start) => Scan::Found(start..bytes.len()),
            None => Scan::Failed(bytes.len() + 1),
        }
    }
}
