//! A pattern as nothing but tables, which one copy of the engines runs.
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
use super::nfa::search::{self as simulation, Prefer};
use super::oracle::Oracle;
use super::runs;
use super::search::backwards;
use super::search::forwards::Forwards;
use super::search::groups::UNSET;
use super::search::required::Required;
use super::search::{Goal, Memory, Scan, Searcher, Starts};
use super::table::Table;
use super::tagged::Tagged;
use super::words::Words;

pub struct Pattern<'a> {
    pub classes: Classes<'a>,
    pub starts: Starts<'a>,
    pub windows: Option<Windows<'a>>,
    pub required: &'a [Required<'a>],
    pub prefer: Prefer,
    pub finder: Finder<'a>,
    /// From group 0 on.
    pub names: &'a [Option<&'a str>],
    /// What fills in the groups, with its number of registers. Without it, an NFA does.
    pub tagged: Option<(Tagged<'a>, usize)>,
    pub nfa: Option<Nfa<'a>>,
    pub parallel: Option<Moves<'a>>,
    pub looks: &'a [Look<'a>],
    pub marks: &'a [Mark],
}

#[allow(clippy::large_enum_variant, reason = "it is a constant")]
pub enum Finder<'a> {
    Forwards(Forwards<'a>),
    Backwards(Table<'a>),
    /// An NFA, after any DFA that finds only where the earliest match ends.
    Nfa(Option<Forwards<'a>>),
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

    /// [`Searcher::scan`], for this pattern or for any searcher that stands for it.
    #[inline(always)]
    pub fn scan_as<S: Searcher>(
        &self,
        searcher: &S,
        oracle: &mut impl Oracle,
        memory: &mut Memory<S>,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan {
        let (prefer, parallel) = (self.prefer, self.parallel.as_ref());
        let scan = match &self.finder {
            Finder::Forwards(forwards) | Finder::Nfa(Some(forwards)) => {
                match (
                    forwards.scan(&forwards.scanner, oracle, searcher, memory, bytes, start, goal),
                    &self.finder,
                ) {
                    (Scan::Found(span), Finder::Nfa(_)) if goal != Goal::Existence => {
                        parallel.and_then(|nfa| nfa.best(prefer, memory, bytes, span, goal))
                    }
                    (scan, _) => Some(scan),
                }
            }
            Finder::Backwards(table) => Some(backwards::scan(table, bytes, start, goal)),
            Finder::Nfa(None) => {
                parallel.and_then(|nfa| nfa.scan(prefer, memory, bytes, start, goal))
            }
        };
        let by_threads = || {
            Some(simulation::scan(
                self.nfa.as_ref()?,
                oracle,
                prefer,
                searcher,
                memory,
                bytes,
                start,
                goal,
            ))
        };
        scan.or_else(by_threads).unwrap_or(Scan::Failed(bytes.len() + 1))
    }
}

impl Searcher for &Pattern<'_> {
    type Scratch = Words;
    type Notes = heap::Words;

    fn scratch(&self) -> Words {
        Words::zeroed(match (&self.finder, &self.nfa) {
            (Finder::Forwards(forwards), _) => runs::scratch_words(forwards.scanner.table.states()),
            (_, nfa) => {
                nfa.as_ref().map_or(0, |nfa| simulation::words(nfa.steps.len(), nfa.readers))
            }
        })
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
        self.scan_as(self, &mut Answers::new(self.looks, bytes, notes), memory, bytes, start, goal)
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
        let mut registers =
            Words::zeroed(self.tagged.as_ref().map_or(slots, |&(_, registers)| registers));
        registers.fill(UNSET);
        match (&self.tagged, &self.parallel, &self.nfa) {
            (Some((tagged, _)), ..) => {
                tagged.fill(tagged, oracle, entry, &mut registers, bytes, span)
            }
            (None, Some(nfa), _) if slots > 2 => nfa.fill(&mut registers, bytes, span),
            (None, None, Some(nfa)) if slots > 2 => {
                let mut scratch = heap::zeroed(words_to_fill(nfa.steps.len(), nfa.readers, slots));
                fill_by_threads(nfa, oracle, entry, &mut scratch, &mut registers, bytes, span);
            }
            _ => registers.copy_from_slice(&[span.start, span.end]),
        }
        registers
    }
}
