//! What to generate for a `pattern`, a `search` or a `regex`.

use super::looks::Looks;
use super::nfa::NfaRows;
use super::partition::Partition;
use super::search::SearchPlan;
use super::table::Table;
use super::whole::Whole;
use crate::automata::ordered::OrderedNfa;
use crate::codegen::Options;
use crate::compiled::pattern::{CompiledPattern, Searching};
use crate::diagnostic::Result;

pub struct PatternPlan<'a> {
    pub compiled: &'a CompiledPattern,
    pub common: Common,
    /// Without it, whole texts go to the NFA.
    pub whole: Option<Whole>,
    pub search: Option<SearchPlan>,
}

/// What the jobs of one pattern share.
pub struct Common {
    pub partition: Partition,
    /// There is one if any job is left to it.
    pub nfa: Option<NfaRows>,
    pub looks: Looks,
}

impl Common {
    fn new(
        partition: Partition,
        nfa: Option<&OrderedNfa>,
        simulates: bool,
        options: Options,
    ) -> Self {
        let looks =
            nfa.map(|nfa| Looks::new(&nfa.questions, &partition, options)).unwrap_or_default();
        let nfa = nfa.filter(|_| simulates).map(|nfa| NfaRows::new(nfa, &partition));
        Common { partition, nfa, looks }
    }
}

pub fn plan(compiled: &CompiledPattern, options: Options) -> Result<PatternPlan<'_>> {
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
    let common = Common::new(partition, compiled.nfa.as_ref(), needs_nfa, options);
    Ok(PatternPlan { compiled, common, whole, search })
}

impl PatternPlan<'_> {
    /// Whether whole texts go to an NFA that asks questions about them.
    pub fn holds_whole_texts(&self) -> bool {
        self.whole.is_none() && !self.common.looks.is_empty()
    }

    /// Each job, and how it is done.
    pub fn methods(&self) -> Vec<(&'static str, String)> {
        let mut methods = self.compiled.methods();
        let skipping = self.search.as_ref().and_then(|search| search.starts.method());
        methods.extend(skipping.map(|method| ("skipping", method)));
        methods
    }
}

/// A search with no test of whole texts, for a run-time that is linked.
pub struct LinkedPlan {
    pub common: Common,
    pub search: SearchPlan,
}

impl LinkedPlan {
    pub fn new(searching: &Searching, nfa: &OrderedNfa, options: Options) -> Self {
        let partition = Partition::of_classes(&nfa.alphabet);
        let search = SearchPlan::new(searching, nfa, &partition, options);
        LinkedPlan {
            common: Common::new(partition, Some(nfa), search.needs_nfa(), options),
            search,
        }
    }
}
