//! Tests whole texts, for a file's `test` lines.

use kleene_core::codegen::Options;
use kleene_core::codegen::plan::arena::Arena;
use kleene_core::diagnostic::Result;
use kleene_core::search::pattern::CompiledPattern;
use kleene_core::search::plan::pattern::PatternPlan;
use kleene_runtime::around::Answers;
use kleene_runtime::nfa::whole::accepts_all;
use kleene_runtime::nfa::{Nfa, groups};

/// Whether the pattern accepts each of `words`, which must be UTF-8 unless it is over bytes.
pub(crate) fn accepts_each(compiled: &CompiledPattern, words: &[&[u8]]) -> Result<Vec<bool>> {
    let (arena, options) = (Arena::default(), Options { tables_only: true, ..Options::default() });
    let PatternPlan { whole, nfa, looks, .. } = PatternPlan::new(&arena, compiled, options)?;
    let simulate = |nfa: &Nfa, word: &[u8]| {
        if looks.is_empty() {
            let empty = || vec![0; nfa.steps.len().div_ceil(64)];
            return accepts_all(nfa, &mut empty(), [&mut empty(), &mut empty()], word);
        }
        let (notes, words) = (&mut Vec::new(), groups::words(nfa.steps.len(), nfa.readers, 2));
        let answers = &mut Answers::new(looks, word, notes);
        groups::fill(nfa, answers, 0, &mut vec![0; words], &mut [0; 2], word, 0..word.len())
    };
    let accepts = |word: &&[u8]| match &whole {
        Some(whole) => whole.table.accepts(word),
        None => nfa.is_some_and(|nfa| simulate(nfa, word)),
    };
    Ok(words.iter().map(accepts).collect())
}
