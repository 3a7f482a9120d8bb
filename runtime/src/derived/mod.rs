//! The lexer of `#[derive(Lexer)]`, which makes a token enum's values by calling its callbacks.

pub mod filter;
pub mod morph;
#[doc(hidden)]
pub mod outcome;

use self::outcome::Made;
use super::lexer::{self, Lexicon};
use super::text::Text;

/// The lexicon of a token enum.
pub trait Automaton: Lexicon + Default {
    /// What is lexed.
    type Source: Text + ?Sized;
    /// For each class, a bit for each byte from 0xC0 on that one of its characters starts with.
    const FIRST_BYTES: &'static [u64];
}

/// `str`, or `[u8]`.
pub type Source<'s, T> = <<T as Rules<'s>>::Automaton as Automaton>::Source;

/// Where a token stands in the source, in bytes.
pub type Span = ::core::ops::Range<usize>;

/// What the derive implements for the enum.
pub trait Rules<'s>: Sized {
    /// What callbacks keep in the lexer.
    type Extras;
    /// What takes the place of a token that is wrong.
    type Error;

    #[doc(hidden)]
    type Automaton: Automaton;

    #[doc(hidden)]
    fn token(
        kind: <Self::Automaton as Lexicon>::Kind,
        lexer: &mut Lexer<'s, Self>,
    ) -> Made<Self, Self::Error>;

    #[doc(hidden)]
    fn error(lexer: &mut Lexer<'s, Self>) -> Self::Error;
}

/// An iterator of `Result<T, T::Error>`, which takes time linear in the source.
pub struct Lexer<'s, T: Rules<'s>> {
    /// What callbacks keep from one token to the next.
    pub extras: T::Extras,
    source: &'s Source<'s, T>,
    start: usize,
    end: usize,
    is_partial: bool,
    /// It stands at `end`.
    scanner: lexer::Lexer<'s, T::Automaton>,
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'s Source<'s, T>) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// The same, with these extras.
    #[inline]
    pub fn with_extras(source: &'s Source<'s, T>, extras: T::Extras) -> Self {
        let scanner = lexer::Lexer::new(T::Automaton::default(), source.as_ref());
        Lexer { extras, source, start: 0, end: 0, is_partial: false, scanner }
    }

    /// A lexer for a text that more may follow. It stops before any token that more could change.
    #[inline]
    pub fn new_partial(source: &'s Source<'s, T>) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// The same, with these extras.
    #[inline]
    pub fn partial_with_extras(source: &'s Source<'s, T>, extras: T::Extras) -> Self {
        Self::from(((source, 0..0, true), extras))
    }

    /// All of the text.
    #[inline]
    pub fn source(&self) -> &'s Source<'s, T> {
        self.source
    }

    /// The place of the current token.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.start..self.end
    }

    /// The text of the current token.
    #[inline(always)]
    pub fn slice(&self) -> &'s Source<'s, T> {
        &self.source[self.start..self.end]
    }

    /// The text after the current token.
    #[inline(always)]
    pub fn remainder(&self) -> &'s Source<'s, T> {
        &self.source[self.scanner.at..self.source.as_ref().len()]
    }

    /// Adds the next `length` bytes to the current token.
    ///
    /// # Panics
    ///
    /// If that is past the end of the source, or inside a character.
    #[inline(always)]
    pub fn bump(&mut self, length: usize) {
        self.scanner.bump(length);
        self.end += length;
    }

    /// An iterator of each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter(self)
    }
}

// Inlined, the lexer lives in its caller's registers. Unoptimised, that would only slow rustc down.
impl<'s, T: Rules<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let Some((kind, start, end)) = self.scanner.next_token() else {
                (self.start, self.end) = (self.scanner.at, self.scanner.at);
                return None;
            };
            (self.start, self.end) = (start, end);
            if let made @ Some(_) = T::token(kind, self) {
                return made;
            }
        }
    }
}

impl<'s, T: Rules<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        Lexer { extras: self.extras.clone(), scanner: self.scanner.clone(), ..*self }
    }
}

impl<'s, T: Rules<'s, Extras: ::core::fmt::Debug>> ::core::fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("source", &self.source).field("span", &self.span());
        fields.field("extras", &self.extras).finish()
    }
}

/// An iterator of each token with its span. It also has the methods of its [`Lexer`].
pub struct SpannedIter<'s, T: Rules<'s>>(Lexer<'s, T>);

impl<'s, T: Rules<'s>> Iterator for SpannedIter<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let token = self.0.next()?;
        Some((token, self.0.span()))
    }
}

impl<'s, T: Rules<'s, Extras: Clone>> Clone for SpannedIter<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        SpannedIter(self.0.clone())
    }
}

impl<'s, T: Rules<'s>> ::core::ops::Deref for SpannedIter<'s, T> {
    type Target = Lexer<'s, T>;

    #[inline]
    fn deref(&self) -> &Lexer<'s, T> {
        &self.0
    }
}

impl<'s, T: Rules<'s>> ::core::ops::DerefMut for SpannedIter<'s, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Lexer<'s, T> {
        &mut self.0
    }
}
