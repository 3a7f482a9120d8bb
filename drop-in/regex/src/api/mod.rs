//! The API over one kind of haystack. It is compiled twice, inside `text.rs` and inside `bytes.rs`.

#[cfg_attr(not(feature = "dynamic"), path = "no_builders.rs")]
mod builders;
mod captures;
mod matches;
mod regex;
mod replacer;
mod set;

pub use self::builders::{RegexBuilder, RegexSetBuilder};
pub use self::captures::{
    CaptureLocations, CaptureMatches, CaptureNames, Captures, SubCaptureMatches,
};
pub use self::matches::{Match, Matches, Split, SplitN};
pub use self::regex::Regex;
pub use self::replacer::{NoExpand, Replacer, ReplacerRef};
pub use self::set::{RegexSet, SetFindIter, SetMatches, SetMatchesIntoIter, SetMatchesIter};

#[inline]
fn bytes_of(haystack: &super::Haystack) -> &[u8] {
    AsRef::as_ref(haystack)
}
