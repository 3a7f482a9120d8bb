//! Tests whole texts, for a file's `test` lines.

use kleene_runtime::nfa::whole::accepts_all;

use super::tables::{LentNfa, LentTable, with_classes};
use crate::collect::CollectVec;
use crate::diagnostic::Result;
use crate::items::pattern::CompiledPattern;
use crate::rust::Options;
use crate::rust::plan::pattern::plan;

/// Whether the pattern accepts each of `words`, which must be UTF-8 unless it is over bytes.
pub(crate) fn accepts_each(compiled: &CompiledPattern, words: &[&[u8]]) -> Result<Vec<bool>> {
    let plan = plan(compiled, Options { tables_only: true, ..Options::default() })?;
    let table = plan.whole.as_ref().map(|whole| LentTable::new(&whole.rows));
    let nfa = plan.nfa.as_ref().map(LentNfa::new);
    Ok(with_classes(&plan.partition, |classes| {
        let accepts = |word: &&[u8]| match (&table, &nfa) {
            (Some(table), _) => table.table(classes).accepts(word),
            (None, nfa) => nfa.as_ref().map(|lent| lent.nfa(classes)).is_some_and(|nfa| {
                let empty = || vec![0; nfa.steps.len().div_ceil(64)];
                accepts_all(&nfa, &mut empty(), [&mut empty(), &mut empty()], word)
            }),
        };
        words.iter().map(accepts).collect_vec()
    }))
}
