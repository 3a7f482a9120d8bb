//! Chooses the bytes that a search looks for where a text is full of windows.

use super::Test;
use super::cuts::Cut;
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::frequency::Frequencies;

const MOST_SETS: usize = 4;
const MOST_RANGES: usize = 4;
/// Hardly any text lacks a set with a larger share than this.
const COMMON: f64 = 0.3;

/// Every match has one of these bytes.
pub struct Required {
    pub bytes: ByteSet,
    /// The most bytes before it, unless there can be any number.
    pub reach: Option<usize>,
}

/// The rarest bytes that begin a cut, apart from those that `test` has already seen in every window.
pub(super) fn choose(cuts: &[Cut], test: &Test, frequencies: &Frequencies) -> Vec<Required> {
    let mut known = match test {
        Test::Probes(branches) if branches.len() == 1 => {
            branches[0].iter().map(|probe| probe.passing()).collect()
        }
        _ => Vec::new(),
    };
    let beyond_ascii = ByteSet::range(0x80, 0xFF);
    let mut required = Vec::new();
    for cut in cuts {
        let mut bytes = cut.first_bytes;
        if bytes.range_count() > MOST_RANGES {
            bytes = bytes | beyond_ascii;
        }
        let is_known = |&other: &ByteSet| other | bytes == bytes;
        if bytes.range_count() <= MOST_RANGES && !known.iter().any(is_known) {
            known.push(bytes);
            required.push(Required { bytes, reach: cut.lead.most_bytes() });
        }
    }
    required.retain(|it| !it.bytes.is_empty() && frequencies.share(it.bytes) <= COMMON);
    let share = |it: &Required| frequencies.share(it.bytes);
    required.sort_by(|a, b| share(a).total_cmp(&share(b)));
    required.truncate(MOST_SETS);
    // One that can be anywhere in a match helps only if the rest of the text lacks it.
    required.sort_by_key(|it| it.reach.is_none());
    required
}
