//! Lexes, for `kleene lex`, the playground and a file's `test` lines.

use std::fmt;
use std::ops::Range;

use kleene_core::codegen::Options;
use kleene_core::codegen::plan::arena::Arena;
use kleene_core::codegen::plan::looks::need_notes;
use kleene_core::diagnostic::Result;
use kleene_core::lexer::plan::LexerPlan;
use kleene_core::lexer::{Action, CompiledLexer, KindId, ModeId, Rule, SplitId};
use kleene_runtime::around::{Answers, notebook_words};
use kleene_runtime::lexer::{self, Input, Lexicon, Outcome, State, trailing};
use kleene_runtime::oracle::Oracle;
use kleene_runtime::table::Table;
use kleene_runtime::{mode_stack, runs};

pub(crate) type Modes = mode_stack::Modes<ModeId>;

/// A token, or text that is skipped.
pub(crate) struct Lexeme {
    /// `None` if it is skipped.
    pub kind: Option<KindId>,
    pub action: Option<Action>,
}

/// Calls `work` with an interpreter, which borrows tables that live only as long as the call.
pub(crate) fn with_lexer<T>(
    compiled: &CompiledLexer,
    work: impl FnOnce(&LexerInterpreter) -> T,
) -> Result<T> {
    let (arena, options) = (Arena::default(), Options { tables_only: true, ..Options::default() });
    let plan = LexerPlan::new(&arena, compiled, options)?;
    let splits = (0..plan.lexer.splits.len()).map(SplitId::new);
    let context_states = splits.map(|split| plan.context_states(split)).collect();
    Ok(work(&LexerInterpreter { plan, context_states }))
}

pub(crate) struct LexerInterpreter<'a> {
    plan: LexerPlan<'a>,
    /// For each split.
    context_states: Vec<usize>,
}

impl<'a> LexerInterpreter<'a> {
    /// Lexes `text[start..]`. What comes before `start` is there to be looked behind at.
    pub fn lexemes(
        &'a self,
        modes: Modes,
        text: &'a [u8],
        start: usize,
        is_last: bool,
    ) -> lexer::Lexer<'a, &'a Self> {
        let state = State { modes, behind: self.plan.lowered.classes.edge };
        let mut lexer = lexer::Lexer::resume(self, state, text);
        lexer.bump(start);
        if is_last { lexer } else { lexer.partial() }
    }

    /// The first place that a look-behind could read, once all before `at` is lexed.
    pub fn furthest_behind(&self, bytes: &[u8], at: usize) -> usize {
        super::behind::furthest(self.plan.looks, bytes, at)
    }

    /// The name and the span of each token of a whole text.
    pub fn tokens(&'a self, text: &'a [u8]) -> impl Iterator<Item = (&'a str, Range<usize>)> {
        let mut lexemes = self.lexemes(Modes::default(), text, 0, true);
        std::iter::from_fn(move || lexemes.next_token()).filter_map(|(lexeme, start, end)| {
            Some((&self.plan.lexer.kind(lexeme.kind?).name[..], start..end))
        })
    }

    /// The rule of a step, unless that is an error.
    fn rule(&self, step: usize) -> Option<&Rule> {
        self.plan.lexer.rules.get(step.checked_sub(1)?)
    }
}

impl fmt::Debug for LexerInterpreter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("LexerInterpreter")
    }
}

impl Lexicon for &LexerInterpreter<'_> {
    type Kind = Lexeme;
    /// A rule, as the table numbers it.
    type Step = Option<usize>;
    type Modes = Modes;
    type Scratch = Vec<usize>;

    const UNSURE: Self::Step = None;

    fn is_unsure(step: Self::Step) -> bool {
        step.is_none()
    }

    fn mode(modes: &Modes) -> usize {
        modes.current.index()
    }

    fn table(&self) -> &Table<'_> {
        &self.plan.lowered
    }

    fn scratch(&self, bytes: usize) -> Vec<usize> {
        let notes =
            if need_notes(self.plan.looks) { notebook_words(self.plan.looks, bytes) } else { 0 };
        vec![0; runs::scratch_words(self.plan.lowered.states()) + notes]
    }

    fn oracle<'a>(&'a self, bytes: &'a [u8], notes: &'a mut [usize]) -> impl Oracle {
        Answers::new(self.plan.looks, bytes, notes)
    }

    fn long_overshoot(&self) -> Option<usize> {
        self.plan.long_overshoot
    }

    fn step(&self, rule: usize) -> Self::Step {
        Some(rule)
    }

    #[inline]
    fn token_end(&self, step: Self::Step, input: Input, start: usize, end: usize) -> usize {
        let Some(split) = step.and_then(|step| self.rule(step)?.split) else { return end };
        let lexer = self.plan.lexer;
        let token_end = match lexer.splits[split.index()].fixed_length {
            Some(length) => end - length,
            None => {
                let [token, _] = lexer.split_entries(split);
                let runs = &mut vec![(0, 0); self.context_states[split.index()] + 1];
                let notes = &mut Vec::new();
                let oracle = &mut Answers::new(self.plan.looks, input.bytes, notes);
                trailing::split(&self.plan.lowered, oracle, input, token, runs, start, end)
            }
        };
        // An empty token is an error in the rules, but the tests of such a file are still run.
        if token_end > start { token_end } else { end }
    }

    #[inline]
    fn apply(
        &self,
        step: Self::Step,
        modes: &mut Modes,
        _: &[u8],
        _: usize,
        _: usize,
    ) -> Outcome<Lexeme> {
        let Some(step) = step else { return Outcome::Unsure };
        let Some(&Rule { kind, action, .. }) = self.rule(step) else {
            return Outcome::Token(Lexeme {
                kind: Some(self.plan.lexer.error_kind()),
                action: None,
            });
        };
        match action {
            Some(Action::Push(next)) => modes.push(next),
            Some(Action::Pop) => modes.pop(),
            Some(Action::Switch(next)) => modes.current = next,
            None => {}
        }
        Outcome::Token(Lexeme { kind, action })
    }

    fn ending(&self, mode: usize) -> Option<Lexeme> {
        Some(Lexeme { kind: self.plan.lexer.modes[mode].ending?.kind, action: None })
    }
}
