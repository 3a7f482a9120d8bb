//! The lexer of `#[derive(Lexer)]`, of which each enum has a copy.

pub mod lexer;
pub mod morph;

use self::lexer::Lexer;
use super::super::lexer::lines::Lines;
use super::{Automaton, Progress, Span};

/// What the derive implements for the enum.
pub trait Logos<'s>: Sized {
    /// What callbacks keep in the lexer.
    type Extras;
    /// What takes the place of a token that is wrong.
    type Error;

    #[doc(hidden)]
    type Source: Source + ?Sized + 's;
    #[doc(hidden)]
    type Scratch: Clone;

    #[doc(hidden)]
    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;
}

type Scratch<'s, T> = <T as Logos<'s>>::Scratch;

/// `str`, or `[u8]`.
#[doc(hidden)]
#[allow(clippy::len_without_is_empty)]
pub trait Source: AsRef<[u8]> {
    type Slice<'a>
    where
        Self: 'a;

    fn slice(&self, span: Span) -> Option<Self::Slice<'_>>;

    fn is_boundary(&self, offset: usize) -> bool;

    #[inline(always)]
    fn len(&self) -> usize {
        self.as_ref().len()
    }

    #[inline(always)]
    fn read(&self, offset: usize) -> Option<u8> {
        self.as_ref().get(offset).copied()
    }
}

impl Source for str {
    type Slice<'a> = &'a str;

    #[inline(always)]
    fn slice(&self, span: Span) -> Option<&str> {
        self.get(span)
    }

    #[inline(always)]
    fn is_boundary(&self, offset: usize) -> bool {
        self.is_char_boundary(offset)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];

    #[inline(always)]
    fn slice(&self, span: Span) -> Option<&[u8]> {
        self.get(span)
    }

    #[inline(always)]
    fn is_boundary(&self, offset: usize) -> bool {
        offset <= self.len()
    }
}
