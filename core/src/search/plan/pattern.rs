//! What to generate for a `pattern`, a `search` or a `regex`.

use kleene_runtime::around::Look;
use kleene_runtime::classes::Classes;
use kleene_runtime::nfa::Nfa;

use super::search::{SearchPlan, simulated_nfa};
use super::whole::Whole;
use crate::codegen::Options;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::lowering::Lowering;
use crate::codegen::plan::partition::Partition;
use crate::codegen::plan::table::Table;
use crate::diagnostic::Result;
use crate::search::pattern::CompiledPattern;

pub struct PatternPlan<'a> {
    pub compiled: &'a CompiledPattern,
    pub classes: Classes<'a>,
    pub looks: &'a [Look<'a>],
    /// There is one if any job is left to it.
    pub nfa: Option<&'a Nfa<'a>>,
    /// Without it, whole texts go to the NFA.
    pub whole: Option<Whole<'a>>,
    pub search: Option<SearchPlan<'a>>,
}

impl<'a> PatternPlan<'a> {
    pub fn new(arena: &'a Arena, compiled: &'a CompiledPattern, options: Options) -> Result<Self> {
        let unmerged = || Partition::of_classes(&compiled.alphabet);
        let table = match (&compiled.whole, &compiled.searching) {
            (Ok(dfa), None) => Some(Table::new(dfa)?),
            (Ok(dfa), Some(_)) => Some(Table::ranked(dfa, unmerged(), &|_| 0)),
            (Err(_), _) => None,
        };
        let partition = table.as_ref().map_or_else(unmerged, |table| table.partition.clone());
        let lowering = Lowering::new(arena, partition, options);
        let whole = table.map(|table| Whole::plan(&table, &lowering));
        let searching = compiled.searching.as_ref().zip(compiled.nfa.as_ref());
        let search = searching.map(|(searching, nfa)| lowering.search(searching, nfa));

        // Testing whole texts shares what the search has already lowered.
        let (looks, mut nfa) = match (&search, &compiled.nfa) {
            (Some(search), _) => (search.pattern.looks, simulated_nfa(&search.pattern)),
            (None, Some(nfa)) => (lowering.looks(&nfa.questions), None),
            (None, None) => (&[][..], None),
        };
        if whole.is_none() && nfa.is_none() {
            nfa = compiled.nfa.as_ref().map(|nfa| lowering.nfa(nfa));
        }
        Ok(PatternPlan { compiled, classes: lowering.classes, looks, nfa, whole, search })
    }

    /// Whether whole texts go to an NFA that asks questions about them.
    pub fn holds_whole_texts(&self) -> bool {
        self.whole.is_none() && !self.looks.is_empty()
    }

    /// Each job, and how it is done.
    pub fn methods(&self) -> Vec<(&'static str, String)> {
        let mut methods = self.compiled.methods();
        let skipping = self.search.as_ref().and_then(SearchPlan::skipping);
        methods.extend(skipping.map(|method| ("skipping", method)));
        methods
    }
}
