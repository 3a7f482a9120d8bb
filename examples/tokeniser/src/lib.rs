//! Splits text into the pieces within which a language model's tokeniser merges bytes.

include!(concat!(env!("OUT_DIR"), "/cl100k.rs"));

/// ```
/// let pieces = Vec::from_iter(example_tokeniser::pieces("We'll pay   1200!"));
/// assert_eq!(pieces, ["We", "'ll", " pay", "  ", " ", "120", "0", "!"]);
/// ```
pub fn pieces(text: &str) -> impl Iterator<Item = &str> {
    piece::find_iter(text).map(|found| found.as_str())
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/look-around.md")]
#[doc = include_str!("../../../docs/sets.md")]
struct Manual;
