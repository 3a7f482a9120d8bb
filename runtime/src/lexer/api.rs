//! The functions and types of a `lexer` item's module.

#![allow(unused_macros, unused_imports, reason = "only generated code calls it")]

macro_rules! lexer_api {
    ($runtime:ident, $Engine:ident, $Text:ty, $Kind:ident, $Mode:ident, $mode_names:expr) => {
        use $runtime::lexer::{self, Lexicon};

        /// A token: its kind, and where it stands in the text, in bytes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct Token {
            /// Which rule matched.
            pub kind: $Kind,
            /// The offset of its first byte.
            pub start: usize,
            /// The offset just past its last byte.
            pub end: usize,
        }

        impl Token {
            /// The range from `start` to `end`.
            #[inline]
            #[must_use]
            pub const fn span(self) -> ::core::ops::Range<usize> {
                self.start..self.end
            }
        }

        /// A token with its text, for a parser that looks at one value at a time. It is equal to its `Kind`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct Lexeme<'a> {
            /// Its kind and its place.
            pub token: Token,
            /// What it matched.
            pub text: &'a $Text,
        }

        impl PartialEq<$Kind> for Lexeme<'_> {
            #[inline]
            fn eq(&self, kind: &$Kind) -> bool {
                self.token.kind == *kind
            }
        }

        /// Splits `text` into tokens. That takes time linear in its length, unless a rule has a
        /// `trailing` context of unbounded length, which is read again and can make it quadratic.
        #[inline]
        pub fn lex(text: &$Text) -> Lexer<'_> {
            resume(LexerState::default(), text)
        }

        /// Lexes `text` as though it came where `state` was saved. Offsets and lines count from its start.
        #[inline]
        pub fn resume(state: LexerState, text: &$Text) -> Lexer<'_> {
            let lexer = lexer::Lexer::resume($Engine, state.0, text.as_ref());
            Lexer { text, lexer, lines: Default::default() }
        }

        /// A lexer's modes, and what its rules can tell about the text behind it. From equal states, equal
        /// texts give equal tokens. The default is the state at the start of the input.
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub struct LexerState(lexer::State<<$Engine as Lexicon>::Modes>);

        impl Default for LexerState {
            #[inline]
            fn default() -> Self {
                LexerState(lexer::State {
                    modes: Default::default(),
                    behind: $Engine.table().classes.edge,
                })
            }
        }

        /// An iterator of tokens. Clone it to look ahead.
        #[derive(Clone, Debug)]
        #[must_use]
        pub struct Lexer<'a> {
            text: &'a $Text,
            lexer: lexer::Lexer<'a, $Engine>,
            lines: lexer::lines::Lines,
        }

        impl Iterator for Lexer<'_> {
            type Item = Token;

            #[inline(always)]
            fn next(&mut self) -> Option<Token> {
                let (kind, start, end) = self.lexer.next_token()?;
                Some(Token { kind, start, end })
            }
        }

        impl ::core::iter::FusedIterator for Lexer<'_> {}

        impl<'a> Lexer<'a> {
            /// The text of a token.
            #[inline]
            #[must_use]
            pub fn text(&self, token: Token) -> &'a $Text {
                &self.text[token.start..token.end]
            }

            /// The line and the column where a token starts, counted from 1. Columns are in characters,
            /// or in bytes if the lexer is over bytes.
            ///
            /// It counts on from the last token asked about, so asking about each in turn is cheap.
            #[must_use]
            pub fn line_column(&self, token: Token) -> (usize, usize) {
                let (bytes, classes): (&[u8], _) = (self.text.as_ref(), $Engine.table().classes);
                let starts_column = |at: usize| classes.starts_character(bytes[at]);
                self.lines.line_column(token.start, |at| bytes[at] == b'\n', starts_column)
            }

            /// The text that has not been lexed yet.
            #[inline(always)]
            #[must_use]
            pub fn remainder(&self) -> &'a $Text {
                &self.text[self.lexer.at..]
            }

            /// Passes over `length` bytes of the remainder, for a token that is lexed by hand.
            ///
            /// # Panics
            ///
            /// If that is past the end of the text, or inside a character.
            #[inline(always)]
            pub fn bump(&mut self, length: usize) {
                self.lexer.bump(length);
            }

            /// The name of the current mode.
            #[must_use]
            pub fn mode(&self) -> &'static str {
                $mode_names[self.lexer.modes.current as usize]
            }

            /// The mode that the next token will be lexed in.
            #[inline]
            #[must_use]
            pub fn current_mode(&self) -> $Mode {
                self.lexer.modes.current
            }

            /// Goes to `mode` from the next token on.
            #[inline]
            pub fn switch(&mut self, mode: $Mode) {
                self.lexer.modes.current = mode;
            }

            /// The same lexer, for a text that more may follow. It stops before any token that more text
            /// could change, and leaves that as the [`remainder`](Self::remainder).
            #[inline]
            pub fn partial(self) -> Self {
                Lexer { lexer: self.lexer.partial(), ..self }
            }

            /// The state at the start of the remainder, for [`resume`].
            #[must_use]
            pub fn state(&self) -> LexerState
            where
                for<'any> $Engine: lexer::LooksBehindOneCharacterAtMost,
            {
                self.clone().into_state()
            }

            /// The same, without copying the modes that are pushed.
            #[must_use]
            pub fn into_state(self) -> LexerState
            where
                for<'any> $Engine: lexer::LooksBehindOneCharacterAtMost,
            {
                LexerState(self.lexer.into_state())
            }

            /// The tokens with their texts.
            pub fn lexemes(self) -> impl Iterator<Item = Lexeme<'a>> + Clone {
                let text = self.text;
                self.map(move |token| Lexeme { token, text: &text[token.span()] })
            }

            /// The tokens as a LALRPOP parser takes them, with each `Kind::Error` as an `Err`.
            pub fn spanned(
                self,
            ) -> impl Iterator<Item = Result<(usize, $Kind, usize), LexError>> + Clone + 'a {
                self.map(|Token { kind, start, end }| {
                    if kind == $Kind::Error {
                        Err(LexError { start, end })
                    } else {
                        Ok((start, kind, end))
                    }
                })
            }
        }

        /// An `Error` token, as [`Lexer::spanned`] reports it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct LexError {
            /// The offset of its first byte.
            pub start: usize,
            /// The offset just past its last byte.
            pub end: usize,
        }

        impl ::core::fmt::Display for LexError {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                let unit = if $Engine.table().classes.reads_bytes() { "byte" } else { "character" };
                let found = if self.start == self.end { "end of input" } else { unit };
                ::core::write!(f, "unexpected {found} at offset {}", self.start)
            }
        }

        impl ::core::error::Error for LexError {}
    };
    // What a lexer also has if some rule pushes a mode.
    (with_stack, $Mode:ident) => {
        impl Lexer<'_> {
            /// Goes to `mode`, and remembers the current one.
            #[inline]
            pub fn push(&mut self, mode: $Mode) {
                self.lexer.modes.push(mode);
            }

            /// Goes back to the mode that was last remembered, or with none, to `Mode::Main`.
            #[inline]
            pub fn pop(&mut self) {
                self.lexer.modes.pop();
            }
        }
    };
}

pub(crate) use lexer_api;
