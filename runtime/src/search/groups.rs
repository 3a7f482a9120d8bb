//! Finds the groups of successive matches.

use ::core::ops::Range;

use super::{Goal, Search, Searcher};

/// What a slot or a register holds before it has been set.
pub const UNSET: usize = usize::MAX;

/// A pattern whose groups can be filled in.
pub trait Capturer: Searcher {
    /// The start and the end of each group.
    type Slots: Copy + AsRef<[usize]>;
    const NAMES: &'static [Option<&'static str>];
    /// Whether `fill` finds the match too, as it can if every match starts with the text.
    const FINDS_AS_IT_FILLS: bool;

    /// The groups of the match that `span` is, or if it finds as it fills, of any in `span`.
    fn fill(notes: &mut Self::Notes, bytes: &[u8], span: Range<usize>) -> Option<Self::Slots>;
}

/// The groups of the search's next match.
#[inline(always)]
pub fn next_groups<C: Capturer>(search: &mut Search<C>, bytes: &[u8]) -> Option<C::Slots> {
    let span = match C::FINDS_AS_IT_FILLS {
        true => search.position.take_only_start(bytes),
        false => search.next(bytes, Goal::Match),
    };
    C::fill(&mut search.notes, bytes, span.filter(|_| search.searcher.starts().suit(bytes))?)
}
