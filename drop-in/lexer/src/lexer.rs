//! The trait for token enums, and the one lexer that serves them all.

use core::fmt::Debug;

use kleene_runtime::derived::filter::Skip;
use kleene_runtime::derived::{Automaton, Progress, Span};
use kleene_runtime::lexer::lines::Lines;

use crate::scratch::AnyEnum;
use crate::source::Source;

/// A type of token. [The derive](derive@crate::Logos) implements it for an enum.
pub trait Logos<'s>: Sized {
    /// What callbacks keep in the lexer. It is `()` unless `#[logos(extras = …)]` says otherwise.
    type Extras;
    /// What is lexed: `str`, or with `#[logos(utf8 = false)]`, `[u8]`.
    type Source: Source + ?Sized + 's;
    /// What takes the place of a token that is wrong. It is `()` unless `#[logos(error = …)]` says otherwise.
    type Error: Default + Clone + PartialEq + Debug + 's;

    /// Reads a token from the start of the lexer's span, which `next` has just made empty.
    ///
    /// One that is written by hand looks at [`Lexer::remainder`], and calls [`Lexer::bump`].
    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;

    /// An iterator of the tokens of `source`.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Lexer<'s, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// The same, with these extras.
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Lexer<'s, Self> {
        Lexer::with_extras(source, extras)
    }
}

mod types {
    kleene_runtime::derived_lexer!();
}

pub use types::{Lexer, SpannedIter};

/// The room is the same for every enum.
type Scratch<'s, T> = <T as AnyEnum>::Scratch;

impl<'s, T: Logos<'s>> Lexer<'s, T> {
    /// The lexer of the enum `U`, at the same token.
    #[inline]
    pub fn morph<U: Logos<'s, Source = T::Source>>(self) -> Lexer<'s, U>
    where
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// The same, with what `map` makes of the extras.
    #[inline]
    pub fn morph_map_extras<U, F>(self, map: F) -> Lexer<'s, U>
    where
        U: Logos<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        let progress = Progress::new(self.span(), self.progress.is_partial);
        Lexer { extras: map(self.extras), source: self.source, progress, lines: self.lines }
    }

    /// The same, with these extras.
    #[inline]
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Lexer<'s, U>
    where
        U: Logos<'s, Source = T::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// The same, with the default extras.
    #[inline]
    pub fn morph_default_extras<U>(self) -> Lexer<'s, U>
    where
        U: Logos<'s, Source = T::Source, Extras: Default>,
    {
        self.morph_with_extras(Default::default())
    }
}

/// A callback that passes over its match.
#[inline]
pub fn skip<'s, T: Logos<'s>>(_: &mut Lexer<'s, T>) -> Skip {
    Skip
}
