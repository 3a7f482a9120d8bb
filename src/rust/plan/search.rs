//! What a search runs: where it looks, what finds a match there, and what fills in its groups.

use super::branches::Branches;
use super::frequency::Frequencies;
use super::partition::Partition;
use super::rows::TableRows;
use super::scanner::ScannerRows;
use super::table::Table;
use super::tagged::TaggedRows;
use super::windows::{Costs, Windows};
use crate::automata::dfa::Dfa;
use crate::automata::engines::{Finder, Preference};
use crate::automata::ordered::{OrderedNfa, Step};
use crate::items::pattern::Searching;
use crate::rust::Options;

// In cycles: a vector instruction for each byte, and a step of an automaton.
const NARROW_OPERATION: f64 = 0.013;
const WIDE_OPERATION: f64 = 0.0065;
const DFA_STEP: f64 = 6.0;
const NFA_STEP: f64 = 100.0;

pub(in crate::rust) struct SearchPlan {
    pub preference: Preference,
    pub starts: Starts,
    pub scan: Scan,
    pub filling: Filling,
    pub simd: bool,
}

pub(in crate::rust) enum Starts {
    Anywhere,
    First,
    Windows(Windows),
}

pub(in crate::rust) enum Scan {
    Forwards(Box<Forwards>),
    Backwards(TableRows),
    Nfa,
}

/// The fields of `Forwards` in `runtime/src/search/forwards.rs`.
pub(in crate::rust) struct Forwards {
    pub scanner: ScannerRows,
    pub direct: Option<Branches>,
    pub restarts: bool,
    pub backwards: Option<TableRows>,
    pub long_overshoot: Option<usize>,
}

/// What fills in the groups.
pub(in crate::rust) enum Filling {
    /// There are none but the whole match.
    Nothing,
    Tagged(Box<TaggedRows>, Option<Branches>),
    Nfa,
}

impl SearchPlan {
    pub fn new(
        searching: &Searching,
        nfa: &OrderedNfa,
        partition: &Partition,
        options: Options,
    ) -> Self {
        let frequencies = Frequencies::new(is_beyond_ascii(nfa));
        let skipping = Some(&frequencies).filter(|_| !options.tables_only);
        let rows = |dfa: &Dfa| TableRows::new(&Table::ranked(dfa, partition.clone(), &|_| 0));
        let branches = |table: &_, actions: Option<&_>| {
            Branches::plan(table, actions).filter(|_| !options.tables_only)
        };
        let forwards = |dfa: &Dfa, restarts, backwards| {
            let (scanner, _) = ScannerRows::new(dfa, partition, skipping, &|_| false);
            let direct = branches(&scanner.table, None);
            // With only one start, there is no later scan for a failed run to stop.
            let long_overshoot = dfa.long_overshoot().filter(|_| !nfa.is_anchored());
            Scan::Forwards(Box::new(Forwards {
                scanner,
                direct,
                restarts,
                backwards,
                long_overshoot,
            }))
        };
        let scan = match &searching.finder {
            Ok(Finder::Unanchored(dfa, backwards)) => {
                forwards(dfa, false, backwards.as_deref().map(rows))
            }
            Ok(Finder::Anchored(dfa)) => forwards(dfa, true, None),
            Ok(Finder::Backwards(dfa)) => Scan::Backwards(rows(dfa)),
            Err(_) => Scan::Nfa,
        };
        let costs = Costs {
            operation: if options.simd { WIDE_OPERATION } else { NARROW_OPERATION },
            step: if searching.finder.is_ok() { DFA_STEP } else { NFA_STEP },
        };
        let starts = match (&scan, skipping) {
            _ if nfa.is_anchored() => Starts::First,
            (Scan::Backwards(_), _) | (_, None) => Starts::Anywhere,
            _ => {
                Windows::choose(nfa, &frequencies, costs).map_or(Starts::Anywhere, Starts::Windows)
            }
        };
        let filling = match &searching.tagged {
            None => Filling::Nothing,
            Some(Ok(tagged)) => {
                let rows = TaggedRows::new(tagged, partition, skipping);
                let direct = branches(&rows.scanner.table, Some(&rows.on_edge));
                Filling::Tagged(Box::new(rows), direct)
            }
            Some(Err(_)) => Filling::Nfa,
        };
        SearchPlan { preference: searching.preference, starts, scan, filling, simd: options.simd }
    }

    pub fn needs_nfa(&self) -> bool {
        matches!(self.scan, Scan::Nfa) || matches!(self.filling, Filling::Nfa)
    }
}

/// Whether the pattern anywhere asks for a character beyond ASCII, rather than only allowing one.
fn is_beyond_ascii(nfa: &OrderedNfa) -> bool {
    nfa.steps.iter().any(|step| match *step {
        Step::Read(label, _) => nfa
            .alphabet
            .classes(label)
            .first()
            .is_some_and(|&it| !nfa.alphabet.first(it).is_ascii()),
        _ => false,
    })
}
