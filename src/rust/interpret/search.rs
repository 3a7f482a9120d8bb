//! Searches, for `kleene find`.

use std::fmt;
use std::ops::Range;

use kleene_runtime::around::groups::{Filler, Mark};
use kleene_runtime::around::{self, Answers};
use kleene_runtime::classes::Classes;
use kleene_runtime::oracle::Oracle;
use kleene_runtime::search::groups::UNSET;
use kleene_runtime::search::required::Required;
use kleene_runtime::search::windows::{self, WINDOW};
use kleene_runtime::search::{self, Goal, Lead, Memory, Scan, Search, Searcher, backwards};
use kleene_runtime::{nfa, parallel, runs};

pub(crate) use super::lending::Interpreter;
use super::lending::{Lent, Planned};
use super::probing;
use crate::automata::ordered::OrderedNfa;
use crate::items::pattern::Searching;

/// What the oracle keeps while it has the same text.
pub(crate) type Notes = Vec<usize>;

/// Calls `work` with an interpreter, which borrows tables that live only as long as the call.
pub(crate) fn with_interpreter<T>(
    searching: &Searching,
    nfa: &OrderedNfa,
    work: impl FnOnce(&Interpreter) -> T,
) -> T {
    let planned = Planned::new(searching, nfa);
    work(&Lent::new(&planned).interpreter())
}

/// What a search remembers from one piece of a text to the next.
#[derive(Clone, Copy, Default)]
pub(crate) struct Progress {
    /// The bytes of the next piece at which no match starts.
    passed: usize,
    /// Whether a match ended where the next piece begins.
    has_just_matched: bool,
}

impl Interpreter<'_> {
    /// Gives `take` each match from `start` on. Unless the text `has_ended`, it stops before the
    /// first that more text could change, and returns where the next piece must start.
    pub fn each_match<E>(
        &self,
        bytes: &[u8],
        start: usize,
        has_ended: bool,
        progress: &mut Progress,
        mut take: impl FnMut(Range<usize>, &mut Notes) -> Result<(), E>,
    ) -> Result<usize, E> {
        let mut search =
            Search::new(Reading { interpreter: self, has_ended }, start + progress.passed);
        search.position.last_end = progress.has_just_matched.then_some(start);
        let goal = if has_ended { Goal::Match } else { Goal::Settled };
        let mut least = search.position.at;
        while let Some(found) = search.next(bytes, goal) {
            least = search.position.at;
            take(found, &mut search.notes)?;
        }
        // A search that has run out of starts stands past the end, where the next piece has some.
        let at = search.position.at.min(bytes.len()).max(least);
        let is_boundary =
            |&at: &usize| bytes.get(at).is_none_or(|&it| self.classes.starts_character(it));
        let decided = (0..=at.min(bytes.len())).rfind(is_boundary).unwrap_or(0);
        *progress = Progress {
            passed: at - decided,
            has_just_matched: search.position.last_end == Some(decided),
        };
        Ok(decided)
    }

    /// The first place that a look-behind could read, once all before `at` is decided.
    #[cfg(any(test, feature = "cli"))]
    pub fn furthest_behind(&self, bytes: &[u8], at: usize) -> usize {
        super::behind::furthest(&self.looks, bytes, at)
    }

    /// The groups of a match, from 0 on.
    pub fn groups(
        &self,
        bytes: &[u8],
        found: Range<usize>,
        notes: &mut Notes,
    ) -> Vec<Option<Range<usize>>> {
        let slots = around::groups::fill(self, &mut Answers::new(&self.looks, bytes, notes), found);
        let group = |ends: &[usize]| (ends[1] != UNSET).then(|| ends[0]..ends[1]);
        slots[..self.slots].chunks(2).map(group).collect()
    }
}

impl Filler for &Interpreter<'_> {
    type Slots = Vec<usize>;

    fn marks(&self) -> &[Mark] {
        self.marks
    }

    fn fill_from(
        self,
        oracle: &mut impl Oracle,
        entry: usize,
        bytes: &[u8],
        span: Range<usize>,
    ) -> Vec<usize> {
        let mut registers = vec![UNSET; self.registers];
        match (&self.tagged, &self.parallel, &self.nfa) {
            (Some(tagged), ..) => tagged.fill(tagged, oracle, entry, &mut registers, bytes, span),
            (None, Some(nfa), _) if self.slots > 2 => {
                parallel::two_pass::fill(nfa, &mut registers, bytes, span)
            }
            (None, None, Some(nfa)) if self.slots > 2 => {
                let mut scratch =
                    vec![0; nfa::groups::words(nfa.steps.len(), nfa.readers, self.slots)];
                nfa::groups::fill(nfa, oracle, entry, &mut scratch, &mut registers, bytes, span);
            }
            _ => registers.copy_from_slice(&[span.start, span.end]),
        }
        registers
    }
}

#[derive(Clone, Copy)]
struct Reading<'a> {
    interpreter: &'a Interpreter<'a>,
    has_ended: bool,
}

impl fmt::Debug for Reading<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Reading")
    }
}

impl Searcher for Reading<'_> {
    type Scratch = Vec<usize>;
    type Notes = Notes;

    fn scratch(&self) -> Vec<usize> {
        let words = match self.interpreter {
            Interpreter { simulates: true, nfa: Some(nfa), .. } => {
                nfa::search::words(nfa.steps.len(), nfa.readers)
            }
            Interpreter { forwards: Some(forwards), .. } => {
                runs::scratch_words(forwards.scanner.table.states())
            }
            _ => 0,
        };
        vec![0; words]
    }

    fn classes(&self) -> &Classes<'_> {
        &self.interpreter.classes
    }

    /// More text may make up what this piece is too short for.
    fn starts(&self) -> search::Starts<'_> {
        match self.interpreter.starts {
            starts if self.has_ended => starts,
            search::Starts::First(_, most) => search::Starts::First(0, most),
            search::Starts::BeforeWindow(lead) => {
                search::Starts::BeforeWindow(Lead { fewest: 0, ..lead })
            }
            starts => starts,
        }
    }

    /// What this piece lacks may be in the next.
    fn required(&self) -> &[Required<'_>] {
        if self.has_ended { &self.interpreter.required } else { &[] }
    }

    fn next_windows(&self, bytes: &[u8], from: usize) -> Option<(usize, u64)> {
        let planned = self.interpreter.windows?;
        let next = |from, shortest| {
            windows::after(planned.behind, from, |from| {
                probing::next(&planned.test, bytes, from, shortest)
            })
        };
        if self.has_ended {
            return next(from, planned.shortest);
        }
        // A window that the end cuts short might pass.
        let cut_short = bytes.len().saturating_sub(WINDOW).max(from);
        let (block, passed) =
            next(from, WINDOW).filter(|&(block, _)| block <= cut_short).unwrap_or((cut_short, 0));
        let lanes_from =
            |place: usize| u64::MAX.checked_shl((place - block).min(64) as u32).unwrap_or(0);
        (block <= bytes.len())
            .then(|| (block, passed | lanes_from(cut_short) & !lanes_from(bytes.len() + 1)))
    }

    #[inline(always)]
    fn scan(
        &self,
        memory: &mut Memory<Self>,
        notes: &mut Notes,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan {
        let interpreter = self.interpreter;
        let answers = &mut Answers::new(&interpreter.looks, bytes, notes);
        let scan = self.find(answers, memory, bytes, start, goal);
        if goal != Goal::Settled {
            return scan;
        }
        match &scan {
            Scan::Found(span) if interpreter.groups_look_ahead && span.end == bytes.len() => {
                return Scan::Unsettled;
            }
            // The groups may ask what the match did not, or read further.
            Scan::Found(span) if interpreter.groups_look_ahead && !interpreter.looks.is_empty() => {
                around::groups::fill(interpreter, answers, span.clone());
            }
            _ => {}
        }
        if answers.has_met_the_end() { Scan::Unsettled } else { scan }
    }
}

impl Reading<'_> {
    #[inline(always)]
    fn find(
        &self,
        oracle: &mut impl Oracle,
        memory: &mut Memory<Self>,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan {
        let Interpreter { forwards, backwards, parallel, simulates, prefer, .. } = self.interpreter;
        let scan = match (forwards, backwards, parallel) {
            (Some(forwards), ..) => {
                forwards.scan(&forwards.scanner, oracle, self, memory, bytes, start, goal)
            }
            (None, Some(table), _) => backwards::scan(table, bytes, start, goal),
            (None, None, Some(nfa)) => parallel::search::earliest(nfa, bytes, start, goal),
            (None, None, None) => return self.threads(oracle, memory, bytes, start, goal),
        };
        if !simulates {
            return scan;
        }
        scan.refined(goal, |span| {
            let best = |nfa| parallel::search::best(nfa, *prefer, memory, bytes, span, goal);
            parallel
                .as_ref()
                .and_then(best)
                .unwrap_or_else(|| self.threads(oracle, memory, bytes, start, goal))
        })
    }

    fn threads(
        &self,
        oracle: &mut impl Oracle,
        memory: &mut Memory<Self>,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan {
        let Some(nfa) = &self.interpreter.nfa else { return Scan::Failed(bytes.len() + 1) };
        nfa::search::scan(nfa, oracle, self.interpreter.prefer, self, memory, bytes, start, goal)
    }
}
