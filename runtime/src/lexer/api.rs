/// A token: its kind, and where it stands in the text, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Token {
    /// Which rule matched.
    pub kind: Kind,
    /// The offset of its first byte.
    pub start: usize,
    /// The offset just past its last byte.
    pub end: usize,
}

/// Splits `text` into tokens, in time linear in its length.
#[inline]
pub fn lex(text: &Text) -> Lexer<'_> {
    resume(LexerState::default(), text)
}

/// Lexes `text` as though it came where `state` was saved. Offsets and lines count from its start.
#[inline]
pub fn resume(state: LexerState, text: &Text) -> Lexer<'_> {
    Lexer {
        text,
        direct: bytes_of(text),
        at: 0,
        modes: state.modes,
        behind: state.behind,
        is_partial: false,
        has_ended: false,
        failures: Failures::NONE,
        counted: ::core::cell::Cell::new((0, 1, 1)),
    }
}

/// A lexer's modes, and what its rules can tell about the text behind it. From equal states, equal
/// texts give equal tokens. The default is the state at the start of the input.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LexerState {
    modes: Modes,
    behind: usize,
}

impl Default for LexerState {
    #[inline]
    fn default() -> Self {
        LexerState { modes: Modes::default(), behind: CLASSES.edge }
    }
}

/// An iterator of tokens. Clone it to look ahead.
#[derive(Clone, Debug)]
#[must_use]
pub struct Lexer<'a> {
    text: &'a Text,
    /// What direct code may read: all of `text`, or none of it while there are failed runs.
    direct: &'a [u8],
    at: usize,
    modes: Modes,
    /// The class of the character before `text`.
    behind: usize,
    is_partial: bool,
    /// Whether an `at end` rule has had its turn.
    has_ended: bool,
    failures: Failures,
    /// The last offset whose line and column were asked for, and those.
    counted: ::core::cell::Cell<(usize, usize, usize)>,
}

impl<'a> Lexer<'a> {
    /// The text of a token.
    #[inline]
    #[must_use]
    pub fn text(&self, token: Token) -> &'a Text {
        &self.text[token.start..token.end]
    }

    /// The line and the column where a token starts, counted from 1. Columns are in characters,
    /// or in bytes if the lexer is over bytes.
    ///
    /// It counts on from the last token asked about, so asking about each in turn is cheap.
    #[must_use]
    pub fn line_column(&self, token: Token) -> (usize, usize) {
        let (from, mut line, mut column) =
            Some(self.counted.get()).filter(|it| it.0 <= token.start).unwrap_or((0, 1, 1));
        for &byte in bytes_of(&self.text[from..token.start]) {
            let width = usize::from(CLASSES.starts_character(byte));
            (line, column) = if byte == b'\n' { (line + 1, 1) } else { (line, column + width) };
        }
        self.counted.set((token.start, line, column));
        (line, column)
    }

    /// The text that has not been lexed yet.
    #[inline(always)]
    #[must_use]
    pub fn remainder(&self) -> &'a Text {
        &self.text[self.at..]
    }

    /// Passes over `length` bytes of the remainder, for a token that is lexed by hand.
    ///
    /// # Panics
    ///
    /// If that is past the end of the text, or inside a character.
    #[inline(always)]
    pub fn bump(&mut self, length: usize) {
        assert!(self.remainder().get(length..).is_some(), "`bump` must end between characters");
        self.at += length;
    }

    /// The name of the current mode.
    #[must_use]
    pub fn mode(&self) -> &'static str {
        MODE_NAMES[self.modes.current as usize]
    }

    /// The mode that the next token will be lexed in.
    #[inline]
    #[must_use]
    pub fn current_mode(&self) -> Mode {
        self.modes.current
    }

    /// Goes to `mode` from the next token on.
    #[inline]
    pub fn switch(&mut self, mode: Mode) {
        self.modes.current = mode;
    }

    /// The same lexer, for a text that more may follow. It stops before any token that more text
    /// could change, and leaves that as the [`remainder`](Self::remainder).
    #[inline]
    pub fn partial(self) -> Self {
        Lexer { is_partial: true, direct: bytes_of(self.text), failures: Failures::NONE, ..self }
    }

    /// The state at the start of the remainder, for [`resume`].
    #[must_use]
    pub fn state(&self) -> LexerState {
        self.clone().into_state()
    }

    /// The same, without copying the modes that are pushed.
    #[must_use]
    pub fn into_state(self) -> LexerState {
        let input = scan::Input { bytes: bytes_of(self.text), behind: self.behind };
        let alike = ALIKE_BEHIND.get(input.class_before(&TABLE, self.at));
        let behind = alike.map_or(CLASSES.edge, |&class| class as usize);
        LexerState { modes: self.modes, behind }
    }

    /// The tokens as a LALRPOP parser takes them, with each `Kind::Error` as an `Err`.
    pub fn spanned(
        self,
    ) -> impl Iterator<Item = Result<(usize, Kind, usize), LexError>> + Clone + 'a {
        self.map(|Token { kind, start, end }| {
            if kind == Kind::Error { Err(LexError { start, end }) } else { Ok((start, kind, end)) }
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
        let found = if self.start == self.end { "end of input" } else { UNIT };
        write!(f, "unexpected {found} at offset {}", self.start)
    }
}

impl ::core::error::Error for LexError {}
