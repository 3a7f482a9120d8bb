//! Splits a text into tokens. Direct code takes most of them, and leaves the rest to the table.

pub mod api;
pub mod keywords;
pub mod lines;
pub mod scan;
pub mod shortcuts;
pub mod skip;
pub mod trailing;

use ::core::fmt::Debug;

use self::scan::Failures;
use super::oracle::Oracle;
use super::table::Table;

/// A lexer's rules. In generated code it has no fields, only constants.
pub trait Lexicon: Copy + Debug {
    /// What a token is.
    type Kind;
    /// What a scan found: a token, text to skip, or a rule that does more.
    type Step: Copy;
    /// The current mode, and any that are pushed.
    type Modes: Clone + Debug + Default;
    /// The words that failed runs need, and after them any notes of the oracle.
    type Scratch: AsMut<[usize]> + Clone + Debug;

    /// Nothing yet: the table, or more text, must decide.
    const UNSURE: Self::Step;

    fn is_unsure(step: Self::Step) -> bool;

    /// The number of the current mode, which is also its entry in the table.
    fn mode(modes: &Self::Modes) -> usize;

    fn table(&self) -> &Table<'_>;

    /// The scratch space for a text of this many bytes.
    fn scratch(&self, bytes: usize) -> Self::Scratch;

    /// What answers the table's questions.
    #[inline(always)]
    fn oracle<'a>(&'a self, _bytes: &'a [u8], _notes: &'a mut [usize]) -> impl Oracle {}

    /// A scan that reads more bytes than this past its match has been round a loop, if any can.
    fn long_overshoot(&self) -> Option<usize>;

    /// The step for a rule of the table. For no rule, it gives an error token.
    fn step(&self, rule: usize) -> Self::Step;

    /// Changes the mode if the rule says so, and tells what the step comes to.
    fn apply(
        &self,
        step: Self::Step,
        modes: &mut Self::Modes,
        bytes: &[u8],
        start: usize,
        end: usize,
    ) -> Outcome<Self::Kind>;

    /// The token that a mode gives at the end of the text.
    fn ending(&self, mode: usize) -> Option<Self::Kind>;

    /// Where the token ends in a match: before any trailing context.
    #[inline(always)]
    fn token_end(&self, _: Self::Step, _: Input<'_>, _start: usize, end: usize) -> usize {
        end
    }

    /// For each class, one that no rule tells apart from it by looking behind. It is empty if no
    /// rule looks behind.
    fn alike_behind(&self) -> &[u32] {
        &[]
    }

    /// Where the next token starts, if all before it is one run of blanks that is skipped.
    #[inline(always)]
    fn after_blanks(_mode: usize, _: &[u8], at: usize) -> usize {
        at
    }

    /// Lexes one token without going back or decoding, or gives up.
    #[inline(always)]
    fn scan_directly(_mode: usize, _: &[u8], at: usize) -> (Self::Step, usize) {
        (Self::UNSURE, at)
    }
}

/// A lexicon whose rules see no further behind than a [`State`] remembers. The name is what a user reads in
/// the error, since `diagnostic::on_unimplemented` cannot be found under `no_implicit_prelude`.
pub trait LooksBehindOneCharacterAtMost {}

/// What a step comes to. An `Option` would hide its tag in the kind, where the compiler loses sight of it.
#[repr(u8)]
pub enum Outcome<Kind> {
    Token(Kind),
    Skip,
    Unsure,
}

/// A text, and the class of the character before it.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub bytes: &'a [u8],
    pub behind: usize,
}

impl Input<'_> {
    /// The class of the character before `at`.
    #[inline(always)]
    pub fn class_before(self, table: &Table, at: usize) -> usize {
        if at == 0 { self.behind } else { table.classes.before(self.bytes, at).0 }
    }

    /// The state to start an entry in at `at`.
    #[inline(always)]
    pub fn start(self, table: &Table, entry: usize, at: usize) -> usize {
        let looks_behind = table.starts[entry].len() > 1;
        table.start_after(entry, if looks_behind { self.class_before(table, at) } else { 0 })
    }
}

/// The modes of a lexer that never pushes one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Modes<Mode> {
    pub current: Mode,
}

impl<Mode: Default> Modes<Mode> {
    #[inline]
    pub fn pop(&mut self) {
        self.current = Mode::default();
    }
}

/// All that a lexer carries from one piece of a text to the next.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State<Modes> {
    pub modes: Modes,
    /// The class of the character before the piece.
    pub behind: usize,
}

/// A token's kind, start and end.
pub type Token<Kind> = (Kind, usize, usize);

#[derive(Clone, Debug)]
pub struct Lexer<'a, L: Lexicon> {
    lexicon: L,
    bytes: &'a [u8],
    /// What direct code may read: all of `bytes`, or none of them while there are failed runs.
    direct: &'a [u8],
    /// Where the next token, or the skipped text before it, starts.
    pub at: usize,
    pub modes: L::Modes,
    /// The class of the character before `bytes`.
    behind: usize,
    pub is_partial: bool,
    /// Whether an `at end` rule has had its turn.
    has_ended: bool,
    pub failures: Option<Failures<L::Scratch>>,
}

impl<'a, L: Lexicon> Lexer<'a, L> {
    /// A lexer at the start of the input. Unless the lexicon reads bytes, they must be UTF-8.
    #[inline]
    pub fn new(lexicon: L, bytes: &'a [u8]) -> Self {
        let behind = lexicon.table().classes.edge;
        Self::resume(lexicon, State { modes: L::Modes::default(), behind }, bytes)
    }

    #[inline]
    pub fn resume(lexicon: L, State { modes, behind }: State<L::Modes>, bytes: &'a [u8]) -> Self {
        Lexer {
            lexicon,
            bytes,
            direct: bytes,
            at: 0,
            modes,
            behind,
            is_partial: false,
            has_ended: false,
            failures: None,
        }
    }

    /// The same lexer, which stops before any token that more text could change.
    #[inline]
    pub fn partial(self) -> Self {
        Lexer { is_partial: true, direct: self.bytes, failures: None, ..self }
    }

    #[inline(always)]
    pub fn bump(&mut self, length: usize) {
        let (rest, classes) = (&self.bytes[self.at..], &self.lexicon.table().classes);
        let is_boundary = match rest.get(length) {
            Some(&byte) => classes.starts_character(byte),
            None => length == rest.len(),
        };
        ::core::assert!(is_boundary, "`bump` must end between characters");
        self.at += length;
    }

    /// The state at the start of the text that has not been lexed.
    pub fn into_state(self) -> State<L::Modes> {
        let (table, input) = (self.lexicon.table(), self.input());
        let alike = self.lexicon.alike_behind().get(input.class_before(table, self.at));
        let behind = alike.map_or(table.classes.edge, |&class| class as usize);
        State { modes: self.modes, behind }
    }

    #[inline(always)]
    fn input(&self) -> Input<'a> {
        Input { bytes: self.bytes, behind: self.behind }
    }

    #[inline(always)]
    pub fn next_token(&mut self) -> Option<Token<L::Kind>> {
        if let Some(token) = self.next_directly() { Some(token) } else { self.next_by_table() }
    }

    /// The next token, unless direct code gives up or the text ends first.
    #[inline(always)]
    pub fn next_directly(&mut self) -> Option<Token<L::Kind>> {
        let (lexicon, bytes) = (self.lexicon, self.direct);
        // Direct code looks one byte past its token, and cannot know whether the end is real.
        let is_partial = self.is_partial;
        let is_decided = |end: usize| end < bytes.len() || !is_partial;
        let input = Input { bytes, behind: self.behind };
        let mut start = self.at;
        while start < bytes.len() {
            let mode = L::mode(&self.modes);
            let after = L::after_blanks(mode, bytes, start);
            if after >= bytes.len() {
                start = if is_decided(after) { after } else { start };
                break;
            }
            start = after;
            let (step, end) = L::scan_directly(mode, bytes, start);
            if !is_decided(end) {
                break;
            }
            let end = lexicon.token_end(step, input, start, end);
            match lexicon.apply(step, &mut self.modes, bytes, start, end) {
                Outcome::Token(kind) => {
                    self.at = end;
                    return Some((kind, start, end));
                }
                Outcome::Skip => start = end,
                Outcome::Unsure => break,
            }
        }
        self.at = start;
        None
    }

    /// The next token, whatever it takes.
    #[inline(always)]
    pub fn next_by_table(&mut self) -> Option<Token<L::Kind>> {
        let (lexicon, input, is_partial) = (self.lexicon, self.input(), self.is_partial);
        let bytes = input.bytes;
        while self.at < bytes.len() {
            let (mode, start) = (L::mode(&self.modes), self.at);
            let (mut step, mut end) = (L::UNSURE, start);
            let can_fail_far = lexicon.long_overshoot().is_some();
            if !can_fail_far || self.failures.is_none() {
                (step, end) = scan::alone(lexicon, input, mode, start, is_partial);
            }
            if can_fail_far && L::is_unsure(step) {
                // Lending them out from here would keep `self` out of registers.
                let mut failures = self.failures.take();
                (step, end) =
                    scan::among_failures(lexicon, &mut failures, input, mode, start, is_partial);
                if !L::is_unsure(step) {
                    self.direct = if failures.is_none() { bytes } else { &bytes[..0] };
                    self.failures = failures;
                }
            }
            if L::is_unsure(step) {
                return None;
            }
            let end = lexicon.token_end(step, input, start, end);
            self.at = end;
            if let Outcome::Token(kind) = lexicon.apply(step, &mut self.modes, bytes, start, end) {
                return Some((kind, start, end));
            }
        }
        if is_partial || ::core::mem::replace(&mut self.has_ended, true) {
            return None;
        }
        Some((lexicon.ending(L::mode(&self.modes))?, self.at, self.at))
    }
}
