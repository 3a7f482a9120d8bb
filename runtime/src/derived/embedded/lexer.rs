//! The types `Lexer` and `SpannedIter`.
//!
//! They are in a macro so that `kleene-lexer` can define them too, over its own `Logos` and `Source`. Those
//! have bounds and `unsafe` methods that the users of `#[derive(Lexer)]` are spared.

#[doc(hidden)]
#[macro_export]
macro_rules! derived_lexer {
    () => {
        use super::{Automaton, Lines, Logos, Progress, Scratch, Source, Span};

        /// An iterator of `Result<T, T::Error>`, which takes time linear in the source.
        pub struct Lexer<'s, T: Logos<'s>> {
            /// What callbacks keep from one token to the next.
            pub extras: T::Extras,
            pub(super) source: &'s T::Source,
            pub(super) progress: Progress<Scratch<'s, T>>,
            pub(super) lines: Lines,
        }

        impl<'s, T: Logos<'s>> Lexer<'s, T> {
            /// A lexer at the start of `source`.
            #[inline]
            pub fn new(source: &'s T::Source) -> Self
            where
                T::Extras: Default,
            {
                Self::with_extras(source, Default::default())
            }

            /// The same, with these extras.
            #[inline]
            pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
                let (progress, lines) = (Progress::new(0..0, false), Lines::default());
                Lexer { extras, source, progress, lines }
            }

            /// A lexer for a text that more may follow. It stops before any token that more could change.
            #[inline]
            pub fn new_partial(source: &'s T::Source) -> Self
            where
                T::Extras: Default,
            {
                Self::partial_with_extras(source, Default::default())
            }

            /// The same, with these extras.
            #[inline]
            pub fn partial_with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
                Lexer { progress: Progress::new(0..0, true), ..Self::with_extras(source, extras) }
            }

            /// All of the text.
            #[inline]
            pub fn source(&self) -> &'s T::Source {
                self.source
            }

            /// The place of the current token.
            #[inline(always)]
            pub fn span(&self) -> Span {
                self.progress.start..self.progress.end
            }

            /// The text of the current token.
            #[inline(always)]
            pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
                self.source.slice(self.span()).expect("a token is part of its source")
            }

            /// The text after the current token.
            #[inline(always)]
            pub fn remainder(&self) -> <T::Source as Source>::Slice<'s> {
                let rest = self.progress.end..self.source.len();
                self.source.slice(rest).expect("a token is part of its source")
            }

            /// Adds the next `length` bytes to the current token.
            ///
            /// # Panics
            ///
            /// If that is past the end of the source, or inside a character.
            #[inline(always)]
            pub fn bump(&mut self, length: usize) {
                let end = self.progress.end.saturating_add(length);
                ::core::assert!(self.source.is_boundary(end), "`bump` must end between characters");
                self.progress.end = end;
            }

            /// The line and the column where the current token starts, counted from 1. Columns are in
            /// characters, or in bytes if the source is `[u8]`.
            ///
            /// It counts from the last place asked about, so asking at every token is cheap.
            pub fn line_column(&self) -> (usize, usize) {
                self.line_column_at(self.progress.start)
            }

            /// The same for any offset, such as a token's end.
            ///
            /// # Panics
            ///
            /// If that is past the end of the source, or inside a character.
            pub fn line_column_at(&self, offset: usize) -> (usize, usize) {
                let source = self.source;
                ::core::assert!(source.is_boundary(offset), "an offset must be between characters");
                let is_newline = |at| ::core::matches!(source.read(at), Some(b'\n'));
                self.lines.line_column(offset, is_newline, |at| source.is_boundary(at))
            }

            /// An iterator of each token with its span.
            #[inline]
            pub fn spanned(self) -> SpannedIter<'s, T> {
                SpannedIter(self)
            }
        }

        /// What a derived `lex` calls. It may change in any release.
        #[doc(hidden)]
        impl<'s, T: Logos<'s, Source: AsRef<[u8]>>> Lexer<'s, T> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn __scan<A: Automaton<Scratch = Scratch<'s, T>>>(&mut self) -> Option<A::Kind> {
                self.progress.scan::<A>(self.source.as_ref())
            }

            #[inline(always)]
            pub fn __widen<A: Automaton>(&mut self) {
                self.progress.widen::<A>(self.source.as_ref());
            }

            #[inline(always)]
            pub fn __pass_over(&mut self) {
                self.progress.start = self.progress.end;
            }
        }

        impl<'s, T: Logos<'s>> Iterator for Lexer<'s, T> {
            type Item = Result<T, T::Error>;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn next(&mut self) -> Option<Self::Item> {
                self.progress.start = self.progress.end;
                T::lex(self)
            }
        }

        impl<'s, T: Logos<'s, Extras: Clone>> Clone for Lexer<'s, T> {
            #[inline]
            fn clone(&self) -> Self {
                let Lexer { extras, source, progress, lines } = self;
                let (extras, progress, lines) = (extras.clone(), progress.clone(), lines.clone());
                Lexer { extras, source, progress, lines }
            }
        }

        impl<'s, T: Logos<'s>> ::core::fmt::Debug for Lexer<'s, T>
        where
            T::Source: ::core::fmt::Debug,
            T::Extras: ::core::fmt::Debug,
        {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                let mut fields = f.debug_struct("Lexer");
                fields.field("source", &self.source).field("extras", &self.extras);
                fields.finish_non_exhaustive()
            }
        }

        /// An iterator of each token with its span. It also has the methods of its [`Lexer`].
        pub struct SpannedIter<'s, T: Logos<'s>>(Lexer<'s, T>);

        impl<'s, T: Logos<'s>> Iterator for SpannedIter<'s, T> {
            type Item = (Result<T, T::Error>, Span);

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn next(&mut self) -> Option<Self::Item> {
                let token = self.0.next()?;
                Some((token, self.0.span()))
            }
        }

        impl<'s, T: Logos<'s, Extras: Clone>> Clone for SpannedIter<'s, T> {
            #[inline]
            fn clone(&self) -> Self {
                SpannedIter(self.0.clone())
            }
        }

        impl<'s, T: Logos<'s>> ::core::ops::Deref for SpannedIter<'s, T> {
            type Target = Lexer<'s, T>;

            #[inline]
            fn deref(&self) -> &Lexer<'s, T> {
                &self.0
            }
        }

        impl<'s, T: Logos<'s>> ::core::ops::DerefMut for SpannedIter<'s, T> {
            #[inline]
            fn deref_mut(&mut self) -> &mut Lexer<'s, T> {
                &mut self.0
            }
        }
    };
}

derived_lexer!();
