//! The same API over `[u8]`, which need not be UTF-8.
//!
//! ```
//! use kleene_regex::bytes::regex;
//!
//! let found = regex!(r"(?-u)\xFF(\w+)").captures(b"\x00\xFFok").unwrap();
//! assert_eq!(&found[1], b"ok");
//! ```

#[path = "api/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "one source gives both APIs types of their own")]
mod api;

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt::{self, Debug};

pub use self::api::*;
#[doc(inline)]
pub use crate::{__bytes_regex_set as regex_set, bytes_regex as regex};

type Haystack = [u8];
type Owned = Vec<u8>;

/// What `Debug` calls the text of a match.
const FIELD: &str = "bytes";
#[cfg(feature = "dynamic")]
const IS_UTF8: bool = false;

#[inline]
fn append(owned: &mut Vec<u8>, piece: &[u8]) {
    owned.extend_from_slice(piece);
}

fn shown(bytes: &[u8]) -> impl Debug {
    Quoted(bytes)
}

/// Shows bytes as a string, with `\xNN` for those that are not UTF-8 and most ASCII controls.
struct Quoted<'a>(&'a [u8]);

impl Debug for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        for chunk in self.0.utf8_chunks() {
            for character in chunk.valid().chars() {
                match character {
                    '\x01'..='\x19' | '\x7F' => write!(f, "{}", (character as u8).escape_ascii())?,
                    _ => write!(f, "{}", character.escape_debug())?,
                }
            }
            write!(f, "{}", chunk.invalid().escape_ascii())?;
        }
        f.write_str("\"")
    }
}

impl<'h> Match<'h> {
    /// Its bytes.
    #[inline]
    pub fn as_bytes(&self) -> &'h [u8] {
        (*self).into()
    }
}

impl<const N: usize> Replacer for [u8; N] {
    fn replace_append(&mut self, captures: &Captures<'_>, result: &mut Vec<u8>) {
        captures.expand(self, result);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, [u8]>> {
        (!self.contains(&b'$')).then_some(Cow::Borrowed(self))
    }
}

impl<const N: usize> Replacer for &[u8; N] {
    fn replace_append(&mut self, captures: &Captures<'_>, result: &mut Vec<u8>) {
        captures.expand(*self, result);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, [u8]>> {
        (!self.contains(&b'$')).then_some(Cow::Borrowed(*self))
    }
}
