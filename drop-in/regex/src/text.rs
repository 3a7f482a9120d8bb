//! The API over `str`, which the crate's root exports. This file has what is particular to `str`.

#[path = "api/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "one source gives both APIs types of their own")]
pub mod api;

use alloc::string::String;
use core::fmt::Debug;

type Haystack = str;
type Owned = String;

/// What `Debug` calls the text of a match.
const FIELD: &str = "string";
#[cfg(feature = "dynamic")]
const IS_UTF8: bool = true;

#[inline]
fn append(owned: &mut String, piece: &str) {
    owned.push_str(piece);
}

fn shown(text: &str) -> impl Debug {
    text
}

impl<'h> api::Match<'h> {
    /// Its text.
    #[inline]
    pub fn as_str(&self) -> &'h str {
        (*self).into()
    }
}
