//! Lexes by the table the tokens that direct code gives up on.

use super::super::oracle::Oracle;
use super::super::runs::{self, Run};
use super::super::table::{DEAD, NO_RULE};
use super::{Input, Lexicon};

/// Lexes one token. It is unsure if it needs the failed runs, an oracle's notes, or more text.
#[cold]
#[inline(never)]
pub fn alone<L: Lexicon>(
    lexicon: L,
    input: Input,
    mode: usize,
    start: usize,
    is_partial: bool,
) -> (L::Step, usize) {
    let (table, oracle) = (lexicon.table(), &mut lexicon.oracle(input.bytes, &mut []));
    let run = runs::run(table, oracle, input.bytes, start, input.start(table, mode, start));
    if overshoots(lexicon, run) || oracle.needs_notes() {
        return (L::UNSURE, start);
    }
    outcome(lexicon, oracle, run, input.bytes, start, is_partial)
}

/// A lexer's failed runs.
#[derive(Clone, Debug)]
pub struct Failures<Scratch> {
    /// Where the last of them dies. An oracle's notes are kept to the end.
    furthest: usize,
    scratch: Scratch,
}

/// Lexes one token among the failed runs, of which there are none once the lexer has passed them all.
/// It is unsure only if it needs more text.
#[cold]
#[inline(never)]
pub fn among_failures<L: Lexicon>(
    lexicon: L,
    failures: &mut Option<Failures<L::Scratch>>,
    input: Input,
    mode: usize,
    start: usize,
    is_partial: bool,
) -> (L::Step, usize) {
    let (table, bytes) = (lexicon.table(), input.bytes);
    let none_yet = || Failures { furthest: 0, scratch: lexicon.scratch(bytes.len()) };
    let Failures { furthest, scratch } = failures.get_or_insert_with(none_yet);
    let (marks, notes) = scratch.as_mut().split_at_mut(runs::scratch_words(table.states()));
    if !notes.is_empty() {
        *furthest = usize::MAX;
    }
    let (mut oracle, state) = (lexicon.oracle(bytes, notes), input.start(table, mode, start));
    let run = runs::run_among_failures(table, &mut oracle, marks, bytes, start, state);
    let outcome = outcome(lexicon, &oracle, run, bytes, start, is_partial);
    drop(oracle);
    if overshoots(lexicon, run) {
        *furthest = run.stop.max(*furthest);
    } else if *furthest <= run.end {
        *failures = None;
    }
    outcome
}

#[inline(always)]
fn overshoots(lexicon: impl Lexicon, run: Run) -> bool {
    lexicon.long_overshoot().is_some_and(|long| run.stop - run.end > long)
}

#[inline(always)]
fn outcome<L: Lexicon>(
    lexicon: L,
    oracle: &impl Oracle,
    run: Run,
    bytes: &[u8],
    start: usize,
    is_partial: bool,
) -> (L::Step, usize) {
    let table = lexicon.table();
    let could_go_on = || run.stop == bytes.len() && !table.is_final(run.state);
    if is_partial && (could_go_on() || oracle.has_met_the_end()) {
        (L::UNSURE, start)
    } else if run.end == start {
        (lexicon.step(NO_RULE), start + table.classes.at(bytes, start).1)
    } else {
        (lexicon.step(table.rule_at(run.accepted, bytes, run.end)), run.end)
    }
}

/// Goes on from `state` by the table, which can decode. It gives up if the token needs going back.
#[inline(never)]
pub fn finish<L: Lexicon>(
    lexicon: L,
    bytes: &[u8],
    mut at: usize,
    mut state: usize,
) -> (L::Step, usize) {
    let table = lexicon.table();
    loop {
        let (class, length) = table.classes.peek(bytes, at);
        let next = table.next(state, class);
        if next == DEAD || length == 0 {
            let rule = table.rule(state, class);
            return (if rule == NO_RULE { L::UNSURE } else { lexicon.step(rule) }, at);
        }
        (state, at) = (next, at + length);
    }
}
