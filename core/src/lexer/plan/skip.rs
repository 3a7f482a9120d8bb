//! Chooses how to skip the bytes on which a state stays, by what kind of text they look like.

use super::jumps::{Jump, Rows};
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::table::State;

/// A vector compares each range in turn, so with more than this a table is faster.
const MOST_RANGES: usize = 8;
/// A set with no more bytes than this that holds the space is taken for white space.
const MOST_BLANKS: usize = 8;

/// The `skip` methods of the run-time's `SelfLoop`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    Blanks,
    Digits,
    ManyDigits,
    Word,
    Text,
    Vectors,
    /// One byte leaves the state, and after it these lead back.
    ToPair(ByteSet),
}

pub struct Skip {
    pub bytes: ByteSet,
    pub method: Method,
    /// What goes on where `method` stops at a byte beyond ASCII.
    pub wide: Option<Wide>,
}

#[derive(Clone, Copy)]
pub enum Wide {
    /// A table of the whole run, which has too many ranges to compare.
    Table(ByteSet),
    /// Over bytes, whole characters that start with one of these, once their UTF-8 is checked.
    Checked(ByteSet),
}

impl Skip {
    /// The state stays on the bytes of `run`, and comes back after any character that starts with
    /// one of `leads`. `comes_later` says that another run comes before this one in a token.
    pub(super) fn choose(run: ByteSet, leads: ByteSet, comes_later: bool, simd: bool) -> Skip {
        let ascii: ByteSet = run.bytes().filter(u8::is_ascii).collect();
        let [whole, narrow] = [run, ascii].map(|it| Method::choose(it, comes_later, simd));
        if whole == Method::Word && narrow != Method::Word && leads.is_empty() && !ascii.is_empty()
        {
            return Skip { bytes: ascii, method: narrow, wide: Some(Wide::Table(run)) };
        }
        Skip {
            bytes: run,
            method: whole,
            wide: (!leads.is_empty()).then_some(Wide::Checked(leads)),
        }
    }

    /// For a state that only one byte leaves, such as the `*` of `*/`, if most others then come back.
    pub(super) fn to_pair(state: State, run: ByteSet, rows: &Rows) -> Option<Skip> {
        let first = run.complement().first().filter(|_| run.complement().len() == 1)?;
        let Jump::Byte(between) = rows[&state].on[usize::from(first)] else { return None };
        let returns = |&byte: &u8| rows[&between].on[usize::from(byte)].target() == Some(state);
        let returning: ByteSet = run.bytes().filter(returns).collect();
        let method = Method::ToPair(returning);
        (returning.complement().len() <= MOST_RANGES).then_some(Skip {
            bytes: run,
            method,
            wide: None,
        })
    }

    /// Each set that needs a table.
    pub fn sets(&self) -> impl Iterator<Item = ByteSet> {
        let wide = self.wide.map(|(Wide::Table(bytes) | Wide::Checked(bytes))| bytes);
        let returning = if let Method::ToPair(bytes) = self.method { Some(bytes) } else { None };
        [Some(self.bytes), wide, returning].into_iter().flatten()
    }
}

impl Method {
    fn choose(run: ByteSet, comes_later: bool, simd: bool) -> Method {
        let is_digits =
            run.range_count() == 1 && run.len() <= 10 && run.bytes().all(|it| it.is_ascii());
        match () {
            () if run.contains(b' ') && run.len() <= MOST_BLANKS => Method::Blanks,
            () if fewest_ranges(run).0.range_count() > MOST_RANGES => Method::Word,
            () if is_digits && !comes_later => Method::Digits,
            () if simd => Method::Vectors,
            () if is_digits => Method::ManyDigits,
            () if run.contains(b' ') => Method::Text,
            () => Method::Word,
        }
    }
}

/// The run's bytes and `true`, or all other bytes and `false`: whichever takes fewer comparisons.
pub fn fewest_ranges(run: ByteSet) -> (ByteSet, bool) {
    // One byte takes one instruction, and a range takes two.
    let cost = |set: ByteSet| {
        set.ranges().iter().map(|range| 1 + usize::from(range.start() < range.end())).sum::<usize>()
    };
    let rank = |set: ByteSet| (set.range_count(), cost(set));
    let inside = rank(run) <= rank(run.complement());
    (if inside { run } else { run.complement() }, inside)
}
