//! Scans for a pattern and fills in its groups, with the engine chosen as it runs.

use std::fmt;
use std::ops::Range;

use kleene_runtime::around::groups::{Filler, Mark};
use kleene_runtime::around::{self, Answers};
use kleene_runtime::classes::Classes;
use kleene_runtime::oracle::Oracle;
use kleene_runtime::search::groups::UNSET;
use kleene_runtime::search::required::Required;
use kleene_runtime::search::windows::{self, WINDOW};
use kleene_runtime::search::{self, Goal, Lead, Memory, Scan, Searcher, backwards};
use kleene_runtime::{nfa, parallel, runs};

use super::lending::Interpreter;
use super::probing;

/// What the oracle keeps while it has the same text.
pub(crate) type Notes = Vec<usize>;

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
pub(super) struct Reading<'a> {
    pub interpreter: &'a Interpreter<'a>,
    pub has_ended: bool,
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
            (None, None, Some(nfa)) => {
                let scan = parallel::search::scan(nfa, *prefer, memory, bytes, start, goal);
                return scan.unwrap_or_else(|| self.threads(oracle, memory, bytes, start, goal));
            }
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
