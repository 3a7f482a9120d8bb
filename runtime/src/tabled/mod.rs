//! A pattern as nothing but tables, which one copy of the engines runs. Every search is planned as one of these.
//!
//! An engine of a pattern's own is faster, since its tables are constants to the optimiser. But that takes
//! a fifth of a second for each, which the hundreds of members of a set cannot afford, and `kleene find`
//! has no optimiser at all.

pub mod moves;
pub mod probing;

use ::core::fmt::{self, Debug};
use ::core::ops::Range;

use self::moves::Moves;
use self::probing::Windows;
use super::around::groups::{self, Filler, Mark};
use super::around::{Answers, Look};
use super::classes::Classes;
use super::heap;
use super::nfa::Nfa;
use super::nfa::groups::{fill as fill_by_threads, words as words_to_fill};
use super::nfa::search::Simulation;
use super::oracle::Oracle;
use super::runs;
use super::search::backwards::Backwards;
use super::search::forwards::Forwards;
use super::search::groups::UNSET;
use super::search::required::Required;
use super::search::{Goal, Memory, Scan, Searcher, Starts, Task};
use super::tagged::Tagged;
use super::words::Words;

pub struct Pattern<'a> {
    pub classes: Classes<'a>,
    pub starts: Starts<'a>,
    pub windows: Option<Windows<'a>>,
    pub required: &'a [Required<'a>],
    pub finder: Finder<'a>,
    /// From group 0 on.
    pub names: &'a [Option<&'a str>],
    pub filling: Filling<'a>,
    pub parallel: Option<&'a Moves<'a>>,
    pub looks: &'a [Look<'a>],
    pub marks: &'a [Mark],
}

/// What finds a match.
#[allow(clippy::large_enum_variant, reason = "it is a constant")]
pub enum Finder<'a> {
    Forwards(Forwards<'a>),
    Backwards(Backwards<'a>),
    Simulation(Simulation<'a>),
}

/// What fills in the groups of a match.
#[allow(clippy::large_enum_variant, reason = "it is a constant")]
pub enum Filling<'a> {
    /// There are none but the whole match.
    Nothing,
    Tagged(Tagged<'a>),
    Parallel(&'a Moves<'a>),
    Threads(&'a Nfa<'a>),
}

impl Finder<'_> {
    /// The words that it needs between scans.
    pub fn scratch_words(&self) -> usize {
        match self {
            Finder::Forwards(Forwards { scanner, long_overshoot: Some(_), .. }) => {
                runs::scratch_words(scanner.table.states())
            }
            Finder::Forwards(_) | Finder::Backwards(_) => 0,
            Finder::Simulation(simulation) => simulation.scratch_words(),
        }
    }

    #[inline(always)]
    pub fn scan<S: Searcher>(
        &self,
        searcher: &S,
        oracle: &mut impl Oracle,
        memory: &mut Memory<S>,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan {
        match self {
            Finder::Forwards(it) => it.scan(searcher, oracle, memory, bytes, start, goal),
            Finder::Backwards(it) => it.scan(searcher, oracle, memory, bytes, start, goal),
            Finder::Simulation(it) => it.scan(searcher, oracle, memory, bytes, start, goal),
        }
    }
}

impl Debug for Pattern<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Pattern")
    }
}

impl Pattern<'_> {
    /// Two slots for each group of the match that `span` is, and perhaps some more words.
    pub fn groups(&self, notes: &mut heap::Words, bytes: &[u8], span: Range<usize>) -> Words {
        groups::fill(self, &mut Answers::new(self.looks, bytes, notes), span)
    }
}

impl Searcher for &Pattern<'_> {
    type Scratch = Words;
    type Notes = heap::Words;

    fn scratch(&self) -> Words {
        Words::zeroed(self.finder.scratch_words())
    }

    #[inline(always)]
    fn classes(&self) -> &Classes<'_> {
        &self.classes
    }

    #[inline(always)]
    fn starts(&self) -> Starts<'_> {
        self.starts
    }

    #[inline(always)]
    fn next_windows(&self, bytes: &[u8], from: usize) -> Option<(usize, u64)> {
        self.windows.as_ref()?.next(bytes, from)
    }

    #[inline(always)]
    fn required(&self) -> &[Required<'_>] {
        self.required
    }

    fn scan(
        &self,
        memory: &mut Memory<Self>,
        notes: &mut heap::Words,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan {
        let answers = &mut Answers::new(self.looks, bytes, notes);
        self.finder.scan(self, answers, memory, bytes, start, goal)
    }

    fn scan_in_parallel(
        &self,
        memory: &mut Memory<Self>,
        bytes: &[u8],
        task: Task,
    ) -> Option<Scan> {
        self.parallel?.scan(memory, bytes, task)
    }
}

impl Filler for &Pattern<'_> {
    type Slots = Words;

    fn marks(&self) -> &[Mark] {
        self.marks
    }

    fn fill_from(
        self,
        oracle: &mut impl Oracle,
        entry: usize,
        bytes: &[u8],
        span: Range<usize>,
    ) -> Words {
        let slots = 2 * self.names.len();
        let mut registers = Words::zeroed(match &self.filling {
            Filling::Tagged(tagged) => tagged.registers,
            _ => slots,
        });
        registers.fill(UNSET);
        match &self.filling {
            Filling::Nothing => registers.copy_from_slice(&[span.start, span.end]),
            Filling::Tagged(dfa) => dfa.fill(dfa, oracle, entry, &mut registers, bytes, span),
            Filling::Parallel(nfa) => nfa.fill(&mut registers, bytes, span),
            Filling::Threads(nfa) => {
                let mut scratch = heap::zeroed(words_to_fill(nfa.steps.len(), nfa.readers, slots));
                fill_by_threads(nfa, oracle, entry, &mut scratch, &mut registers, bytes, span);
            }
        }
        registers
    }
}
