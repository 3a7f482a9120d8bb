//! Whether an expression reads characters or bytes.

use std::borrow::Cow;

use crate::charset::CharSet;

/// What an expression's characters stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Encoding {
    #[default]
    Text,
    /// U+0000 to U+00FF stand for bytes, and no other character occurs.
    Bytes,
}

impl Encoding {
    /// Every character that can occur.
    pub fn universe(self) -> CharSet {
        match self {
            Encoding::Text => CharSet::all(),
            Encoding::Bytes => CharSet::from_sorted(['\0'..='\u{FF}']),
        }
    }

    /// What one step of an automaton reads, in a message.
    pub fn unit(self) -> &'static str {
        match self {
            Encoding::Text => "character",
            Encoding::Bytes => "byte",
        }
    }

    /// The characters that an automaton reads in `input`, which as text must be UTF-8.
    pub fn decode(self, input: &[u8]) -> Cow<'_, str> {
        match self {
            Encoding::Text => String::from_utf8_lossy(input),
            Encoding::Bytes => input.iter().map(|&byte| char::from(byte)).collect(),
        }
    }

    /// The input in which an automaton reads `word`.
    pub fn encode(self, word: &str) -> Vec<u8> {
        match self {
            Encoding::Text => word.into(),
            Encoding::Bytes => word.chars().map(|c| c as u8).collect(),
        }
    }

    /// Whether `byte` is the first of a character.
    #[inline(always)]
    pub fn starts_character(self, byte: u8) -> bool {
        self == Encoding::Bytes || byte & 0xC0 != 0x80
    }
}
