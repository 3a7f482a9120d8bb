//! What to generate for a `pattern`, a `search` or a `regex`.

use super::nfa::NfaRows;
use super::partition::Partition;
use super::search::SearchPlan;
use super::table::Table;
use super::whole::Whole;
use crate::automata::ordered::OrderedNfa;
use crate::diagnostic::Result;
use crate::items::pattern::{CompiledPattern, Searching};
use crate::rust::Options;

pub(in crate::rust) struct PatternPlan<'a> {
    pub compiled: &'a CompiledPattern,
    /// All of a module's automata share one.
    pub partition: Partition,
    /// Without it, whole texts go to the NFA.
    pub whole: Option<Whole>,
    pub search: Option<SearchPlan>,
    pub nfa: Option<NfaRows>,
}

pub(in crate::rust) fn plan(
    compiled: &CompiledPattern,
    options: Options,
) -> Result<PatternPlan<'_>> {
    let unmerged = || Partition::of_classes(&compiled.alphabet);
    let table = match (&compiled.whole, &compiled.searching) {
        (Ok(dfa), None) => Some(Table::new(dfa)?),
        (Ok(dfa), Some(_)) => Some(Table::ranked(dfa, unmerged(), &|_| 0)),
        (Err(_), _) => None,
    };
    let whole = table.as_ref().map(|table| Whole::plan(table, options));
    let partition = table.map_or_else(unmerged, |table| table.partition);
    let searching = compiled.searching.as_ref().zip(compiled.nfa.as_ref());
    let search = searching.map(|(it, nfa)| SearchPlan::new(it, nfa, &partition, options));
    let needs_nfa = whole.is_none() || search.as_ref().is_some_and(SearchPlan::needs_nfa);
    let nfa = compiled.nfa.as_ref().filter(|_| needs_nfa).map(|nfa| NfaRows::new(nfa, &partition));
    Ok(PatternPlan { compiled, partition, whole, search, nfa })
}

impl PatternPlan<'_> {
    /// Each job, and how it is done.
    pub fn methods(&self) -> Vec<(&'static str, String)> {
        let mut methods = self.compiled.methods();
        let skipping = self.search.as_ref().and_then(|search| search.starts.method());
        methods.extend(skipping.map(|method| ("skipping", method)));
        methods
    }
}

/// A search with no test of whole texts, for a run-time that is linked.
pub(in crate::rust) struct LinkedPlan {
    pub partition: Partition,
    pub search: SearchPlan,
    pub nfa: Option<NfaRows>,
}

impl LinkedPlan {
    pub fn new(searching: &Searching, nfa: &OrderedNfa, options: Options) -> Self {
        let partition = Partition::of_classes(&nfa.alphabet);
        let search = SearchPlan::new(searching, nfa, &partition, options);
        let nfa = search.needs_nfa().then(|| NfaRows::new(nfa, &partition));
        LinkedPlan { partition, search, nfa }
    }
}
