//! Chooses how to skip the bytes on which a state stays, by what kind of text they look like.

use crate::rust::byte_set::ByteSet;

/// A vector compares each range in turn, so with more than this a table is faster.
const MOST_RANGES: usize = 8;
/// A set with no more bytes than this that holds the space is taken for white space.
const MOST_BLANKS: usize = 8;

/// The `skip` methods of `runtime/skip.rs` and `runtime/skip_simd.rs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::rust) enum Method {
    Blanks,
    Digits,
    Word,
    Text,
    DigitVectors,
    Vectors,
}

pub(in crate::rust) struct Skip {
    pub method: Method,
    /// The run's bytes if `inside`, and otherwise all the others: whichever has fewer ranges.
    pub listed: ByteSet,
    pub inside: bool,
}

impl Skip {
    pub(super) fn choose(run: ByteSet, simd: bool) -> Skip {
        let is_digits = run.range_count() == 1 && run.len() <= 10;
        let inside = run.range_count() <= run.complement().range_count();
        let listed = if inside { run } else { run.complement() };
        let method = match () {
            () if run.contains(b' ') && run.len() <= MOST_BLANKS => Method::Blanks,
            () if listed.range_count() > MOST_RANGES => Method::Word,
            () if is_digits && simd => Method::DigitVectors,
            () if is_digits => Method::Digits,
            () if simd => Method::Vectors,
            () if run.contains(b' ') => Method::Text,
            () => Method::Word,
        };
        Skip { method, listed, inside }
    }
}
