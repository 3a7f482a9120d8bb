//! Tests whole texts, for a file's `test` lines.

use kleene_core::codegen::Options;
use kleene_core::codegen::plan::pattern::plan;
use kleene_core::compiled::pattern::CompiledPattern;
use kleene_core::diagnostic::Result;
use kleene_runtime::around::Answers;
use kleene_runtime::nfa::whole::accepts_all;
use kleene_runtime::nfa::{Nfa, groups};

use super::tables::{LentLooks, LentNfa, LentTable, with_classes};

/// Whether the pattern accepts each of `words`, which must be UTF-8 unless it is over bytes.
pub(crate) fn accepts_each(compiled: &CompiledPattern, words: &[&[u8]]) -> Result<Vec<bool>> {
    let plan = plan(compiled, Options { tables_only: true, ..Options::default() })?;
    let table = plan.whole.as_ref().map(|whole| LentTable::new(&whole.rows));
    let nfa = plan.common.nfa.as_ref().map(LentNfa::new);
    let looks = LentLooks::new(&plan.common.looks);
    Ok(with_classes(&plan.common.partition, |classes| {
        let looks = looks.looks(classes);
        let simulate = |nfa: Nfa, word: &[u8]| {
            if looks.is_empty() {
                let empty = || vec![0; nfa.steps.len().div_ceil(64)];
                return accepts_all(&nfa, &mut empty(), [&mut empty(), &mut empty()], word);
            }
            let (notes, scratch) =
                (&mut Vec::new(), &mut vec![0; groups::words(nfa.steps.len(), nfa.readers, 2)]);
            groups::fill(
                &nfa,
                &mut Answers::new(&looks, word, notes),
                0,
                scratch,
                &mut [0; 2],
                word,
                0..word.len(),
            )
        };
        let accepts = |word: &&[u8]| match (&table, &nfa) {
            (Some(table), _) => table.table(classes).accepts(word),
            (None, nfa) => nfa.as_ref().is_some_and(|lent| simulate(lent.nfa(classes), word)),
        };
        words.iter().map(accepts).collect()
    }))
}
