//! What a search runs: where it looks, what finds a match there, and what fills in its groups.

use super::branches::Branches;
use super::frequency::Frequencies;
use super::parallel::ParallelRows;
use super::partition::Partition;
use super::rows::TableRows;
use super::scanner::ScannerRows;
use super::table::Table;
use super::tagged::TaggedRows;
use super::windows::{Costs, Test, Windows};
use crate::automata::dfa::Dfa;
use crate::automata::engines::{Finder, Preference};
use crate::automata::ordered::{Mark, OrderedNfa, Step};
use crate::codegen::Options;
use crate::compiled::pattern::Searching;
use crate::diagnostic::counted;

// In cycles: a vector instruction for each byte, and a step of an automaton.
const NARROW_OPERATION: f64 = 0.013;
const WIDE_OPERATION: f64 = 0.0065;
const DFA_STEP: f64 = 6.0;
const NFA_STEP: f64 = 100.0;

pub struct SearchPlan {
    pub preference: Preference,
    pub starts: Starts,
    pub scan: Scan,
    pub filling: Filling,
    /// Two for each group, and for the whole match.
    pub slots: usize,
    pub finds_as_it_fills: bool,
    pub marks: Vec<Mark>,
    /// With this, whichever of those two is left to the NFA steps its states in parallel.
    pub parallel: Option<ParallelRows>,
    pub simd: bool,
}

pub enum Starts {
    Anywhere,
    /// The fewest and the most bytes in a text that can match.
    First(usize, Option<usize>),
    Windows(Windows),
}

pub enum Scan {
    Forwards(Box<Forwards>),
    Backwards(TableRows),
    /// With a DFA that first tells whether there is a match, if one fits.
    Nfa(Option<Box<Forwards>>),
}

/// The fields of `Forwards` in `runtime/src/search/forwards.rs`.
pub struct Forwards {
    pub scanner: ScannerRows,
    pub direct: Option<Branches>,
    pub restarts: bool,
    pub backwards: Option<TableRows>,
    pub long_overshoot: Option<usize>,
}

/// What fills in the groups.
pub enum Filling {
    /// There are none but the whole match.
    Nothing,
    Tagged(Box<TaggedRows>, Option<Branches>),
    Nfa,
}

impl Scan {
    pub fn forwards(&self) -> Option<&Forwards> {
        match self {
            Scan::Forwards(forwards) | Scan::Nfa(Some(forwards)) => Some(forwards),
            Scan::Backwards(_) | Scan::Nfa(None) => None,
        }
    }
}

impl Filling {
    pub fn tagged(&self) -> Option<&TaggedRows> {
        if let Filling::Tagged(rows, _) = self { Some(rows) } else { None }
    }
}

impl Starts {
    pub fn windows(&self) -> Option<&Windows> {
        if let Starts::Windows(windows) = self { Some(windows) } else { None }
    }

    /// How a search passes over text in which no match can start, if it does.
    pub fn method(&self) -> Option<String> {
        let windows = match self {
            Starts::Anywhere | Starts::First(_, None) => return None,
            Starts::First(_, Some(_)) => return Some("the length of the text".into()),
            Starts::Windows(windows) => windows,
        };
        let test = match &windows.test {
            _ if windows.nibbles.is_some() => "shuffles on the halves of a few bytes".into(),
            Test::Buckets(_) => "a table of five bytes".into(),
            Test::Probes(branches) => {
                format!("testing {}", counted(branches.iter().map(Vec::len).sum(), "byte"))
            }
        };
        let place = match windows {
            Windows { lead: Some(_), .. } => "inside",
            Windows { behind: 0, .. } => "at the start of",
            _ => "around the start of",
        };
        let reserve =
            if windows.required.is_empty() { "" } else { ", and others where those are common" };
        Some(format!("{test} {place} a match{reserve}"))
    }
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
            Branches::plan(table, actions).filter(|_| !options.tables_only && !options.is_tabled)
        };
        let forwards = |dfa: &Dfa, restarts, backwards| {
            let (scanner, _) = ScannerRows::new(dfa, partition, skipping, &|_| false);
            let direct = branches(&scanner.table, None);
            // With only one start, there is no later scan for a failed run to stop.
            let long_overshoot = dfa.long_overshoot().filter(|_| !nfa.is_anchored());
            Forwards { scanner, direct, restarts, backwards, long_overshoot }
        };
        let scan = match &searching.finder {
            Ok(Finder::Unanchored(dfa, backwards)) => {
                Scan::Forwards(Box::new(forwards(dfa, false, backwards.as_deref().map(rows))))
            }
            Ok(Finder::Anchored(dfa)) => Scan::Forwards(Box::new(forwards(dfa, true, None))),
            Ok(Finder::Backwards(dfa)) => Scan::Backwards(rows(dfa)),
            Ok(Finder::Earliest(dfa)) => {
                let earliest = Forwards { long_overshoot: None, ..forwards(dfa, false, None) };
                Scan::Nfa(Some(Box::new(earliest)))
            }
            Err(_) => Scan::Nfa(None),
        };
        let parallel = searching.positions.as_ref().map(|it| ParallelRows::new(it, nfa, partition));
        let costs = Costs {
            operation: if options.simd { WIDE_OPERATION } else { NARROW_OPERATION },
            has_shuffles: options.simd,
            step: match (&scan, &parallel) {
                (Scan::Nfa(None), Some(parallel)) => DFA_STEP + parallel.moves.len() as f64,
                (Scan::Nfa(None), None) => NFA_STEP,
                _ => DFA_STEP,
            },
        };
        let starts = match (&scan, skipping) {
            _ if nfa.is_anchored() => {
                let fewest = nfa.characters_on(&nfa.shortest_path(OrderedNfa::START));
                Starts::First(fewest, nfa.longest_text())
            }
            (Scan::Backwards(_), _) | (_, None) => Starts::Anywhere,
            _ => {
                let outline = searching.outline.as_ref().filter(|_| !nfa.may_be_empty());
                Windows::choose(outline.unwrap_or(nfa), &frequencies, costs)
                    .map_or(Starts::Anywhere, Starts::Windows)
            }
        };
        let may_find_as_it_fills = matches!(starts, Starts::First(..)) && nfa.marks.is_empty();
        let filling = match &searching.tagged {
            None => Filling::Nothing,
            Some(Ok(tagged)) => {
                let mut rows = TaggedRows::new(tagged, partition, skipping);
                if !may_find_as_it_fills {
                    rows.scanner.table.assume_a_match();
                }
                let direct = branches(&rows.scanner.table, Some(&rows.on_edge));
                Filling::Tagged(Box::new(rows), direct)
            }
            Some(Err(_)) => Filling::Nfa,
        };
        let finds_as_it_fills = may_find_as_it_fills
            && match filling {
                Filling::Nothing => false,
                Filling::Tagged(..) => true,
                Filling::Nfa => parallel.is_some() && matches!(scan, Scan::Nfa(_)),
            };
        let preference = searching.preference;
        SearchPlan {
            preference,
            starts,
            scan,
            filling,
            slots: 2 + 2 * searching.groups.len(),
            finds_as_it_fills,
            marks: nfa.marks.clone(),
            parallel,
            simd: options.simd,
        }
    }

    pub fn needs_nfa(&self) -> bool {
        let fills_by_threads = matches!(self.filling, Filling::Nfa) && self.parallel.is_none();
        matches!(self.scan, Scan::Nfa(_)) || fills_by_threads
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
