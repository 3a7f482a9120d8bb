//! What a search runs: where it looks, what finds a match there, and what fills in its groups.

use std::cell::LazyCell;

use kleene_runtime::around::groups::Mark;
use kleene_runtime::nfa::Nfa;
use kleene_runtime::nfa::search::Simulation;
use kleene_runtime::search::Starts;
use kleene_runtime::search::backwards::Backwards;
use kleene_runtime::search::forwards::Forwards;
use kleene_runtime::tabled::moves::Moves;
use kleene_runtime::tabled::probing::Test;
use kleene_runtime::tabled::{Filling, Finder, Pattern};

use super::windows::nibbles::Nibbles;
use super::windows::{Costs, Windows};
use crate::automata::dfa::Dfa;
use crate::automata::engines::Dfas;
use crate::automata::ordered;
use crate::automata::ordered::{OrderedNfa, Step};
use crate::codegen::Options;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::frequency::Frequencies;
use crate::codegen::plan::lowering::Lowering;
use crate::codegen::plan::partition::Partition;
use crate::codegen::plan::table::Table;
use crate::diagnostic::counted;
use crate::search::pattern::Searching;

// In cycles: a vector instruction for each byte, and a step of an automaton.
const NARROW_OPERATION: f64 = 0.013;
const WIDE_OPERATION: f64 = 0.0065;
const DFA_STEP: f64 = 6.0;
const NFA_STEP: f64 = 100.0;

/// A search as flat data, and what only an engine of its own makes use of.
pub struct SearchPlan<'a> {
    pub pattern: Pattern<'a>,
    /// Whether filling in the groups finds the match too.
    pub finds_as_it_fills: bool,
    /// With vector code, a quicker test for windows, for the processors that can make it.
    pub nibbles: Option<Vec<Nibbles>>,
    /// Whether most blocks are likely to have a window.
    pub has_dense_windows: bool,
}

impl<'a> SearchPlan<'a> {
    /// A search with no test of whole texts beside it.
    pub fn new(
        arena: &'a Arena,
        searching: &Searching,
        nfa: &OrderedNfa,
        options: Options,
    ) -> Self {
        Lowering::new(arena, Partition::of_classes(&nfa.alphabet), options).search(searching, nfa)
    }

    /// How it passes over text in which no match can start, if it does.
    pub fn skipping(&self) -> Option<String> {
        if matches!(self.pattern.starts, Starts::First(_, most) if most != usize::MAX) {
            return Some("the length of the text".into());
        }
        let windows = self.pattern.windows.as_ref()?;
        let test = match windows.test {
            _ if self.nibbles.is_some() => "shuffles on the halves of a few bytes".into(),
            Test::Buckets(_) => "a table of five bytes".into(),
            Test::Probes(branches) => {
                format!("testing {}", counted(branches.iter().map(|it| it.len()).sum(), "byte"))
            }
        };
        let place = match self.pattern.starts {
            Starts::BeforeWindow(_) => "inside",
            _ if windows.behind == 0 => "at the start of",
            _ => "around the start of",
        };
        let has_reserve = !self.pattern.required.is_empty();
        let reserve = if has_reserve { ", and others where those are common" } else { "" };
        Some(format!("{test} {place} a match{reserve}"))
    }
}

impl<'a> Lowering<'a> {
    pub fn search(&self, searching: &Searching, nfa: &OrderedNfa) -> SearchPlan<'a> {
        let frequencies = Frequencies::new(is_beyond_ascii(nfa));
        let skipping = Some(&frequencies).filter(|_| !self.options.tables_only);
        let simulated = LazyCell::new(|| self.nfa(nfa));
        let parallel = searching.positions.as_ref().map(|it| self.parallel(it, nfa));
        let finder = self.finder(searching, nfa, skipping, &|| *simulated);

        let is_anchored = nfa.is_anchored();
        let has_windows = !is_anchored && !matches!(finder, Finder::Backwards(_));
        let windows = skipping.filter(|_| has_windows).and_then(|frequencies| {
            let outline = searching.outline.as_ref().filter(|_| !nfa.may_be_empty());
            Windows::choose(outline.unwrap_or(nfa), frequencies, self.costs(&finder, parallel))
        });
        let starts = match &windows {
            Some(windows) => windows.starts(self.arena),
            None if is_anchored => {
                let fewest = nfa.characters_on(&nfa.shortest_path(OrderedNfa::START));
                Starts::First(fewest, nfa.longest_text().unwrap_or(usize::MAX))
            }
            None => Starts::Anywhere,
        };

        let may_find_as_it_fills = is_anchored && nfa.marks.is_empty();
        let (filling, can_find) = match (&searching.tagged, parallel) {
            (None, _) => (Filling::Nothing, false),
            (Some(Ok(dfa)), _) => {
                (Filling::Tagged(self.tagged(dfa, skipping, !may_find_as_it_fills)), true)
            }
            (Some(Err(_)), Some(moves)) => {
                (Filling::Parallel(moves), matches!(finder, Finder::Simulation(_)))
            }
            (Some(Err(_)), None) => (Filling::Threads(*simulated), false),
        };

        let names = searching.groups.iter().map(|it| Some(self.arena.text(it.name.as_ref()?)));
        let mark = |&ordered::Mark { group, question, outside, inside }: &ordered::Mark| Mark {
            group,
            question: question.index(),
            outside,
            inside,
        };
        SearchPlan {
            pattern: Pattern {
                classes: self.classes,
                starts,
                windows: windows.as_ref().map(|windows| windows.test(self.arena)),
                required: windows.as_ref().map_or(&[], |windows| windows.required(self.arena)),
                finder,
                names: self.arena.list([None].into_iter().chain(names)),
                filling,
                parallel,
                looks: self.looks(&nfa.questions),
                marks: self.arena.list(nfa.marks.iter().map(mark)),
            },
            finds_as_it_fills: may_find_as_it_fills && can_find,
            has_dense_windows: windows.as_ref().is_some_and(|windows| windows.are_dense),
            nibbles: windows.and_then(|windows| windows.nibbles),
        }
    }

    fn finder(
        &self,
        searching: &Searching,
        nfa: &OrderedNfa,
        skipping: Option<&Frequencies>,
        simulated: &dyn Fn() -> &'a Nfa<'a>,
    ) -> Finder<'a> {
        let table = |dfa: &Dfa| self.table(&Table::ranked(dfa, self.partition.clone(), &|_| 0));
        let forwards = |dfa: &Dfa| Forwards {
            scanner: self.scanner(dfa, skipping, &|_| false).0,
            restarts: false,
            backwards: None,
            // With only one start, there is no later scan for a failed run to stop.
            long_overshoot: dfa.long_overshoot().filter(|_| !nfa.is_anchored()),
        };
        let preference = searching.preference;
        let simulation =
            |earliest| Finder::Simulation(Simulation { nfa: simulated(), preference, earliest });
        match &searching.dfas {
            Ok(Dfas::Unanchored(dfa, backwards)) => Finder::Forwards(Forwards {
                backwards: backwards.as_deref().map(table),
                ..forwards(dfa)
            }),
            Ok(Dfas::Anchored(dfa)) => {
                Finder::Forwards(Forwards { restarts: true, ..forwards(dfa) })
            }
            Ok(Dfas::Backwards(dfa)) => Finder::Backwards(Backwards(table(dfa))),
            Ok(Dfas::Earliest(dfa)) => {
                simulation(Some(Forwards { long_overshoot: None, ..forwards(dfa) }))
            }
            Err(_) => simulation(None),
        }
    }

    fn costs(&self, finder: &Finder, parallel: Option<&Moves>) -> Costs {
        let has_no_dfa = matches!(finder, Finder::Simulation(Simulation { earliest: None, .. }));
        Costs {
            operation: if self.options.simd { WIDE_OPERATION } else { NARROW_OPERATION },
            has_shuffles: self.options.simd,
            step: match (has_no_dfa, parallel) {
                (false, _) => DFA_STEP,
                (true, Some(parallel)) => DFA_STEP + parallel.moves.len() as f64,
                (true, None) => NFA_STEP,
            },
        }
    }
}

/// The pattern's NFA, if any job is left to it.
pub fn simulated_nfa<'a>(pattern: &Pattern<'a>) -> Option<&'a Nfa<'a>> {
    match (&pattern.finder, &pattern.filling) {
        (Finder::Simulation(Simulation { nfa, .. }), _) | (_, Filling::Threads(nfa)) => Some(nfa),
        _ => None,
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
