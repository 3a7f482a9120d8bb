//! The look-arounds of an item, as `runtime/src/around/` reads them.

use kleene_runtime::around::Look;

use super::frequency::Frequencies;
use super::lowering::Lowering;
use crate::automata::questions::Question;
use crate::expr::Side;

impl<'a> Lowering<'a> {
    pub fn looks(&self, questions: &[Question]) -> &'a [Look<'a>] {
        let look = |question: &Question| {
            let is_behind = question.side == Side::Behind;
            // Skipping goes only forwards.
            let skips = !is_behind && !self.options.tables_only;
            let frequencies = skips.then(|| Frequencies::new(false));
            let (scanner, _) = self.scanner(&question.dfa, frequencies.as_ref(), &|_| false);
            Look { scanner, direct: None, is_behind, is_costly: question.is_costly() }
        };
        self.arena.list(questions.iter().map(look))
    }
}

pub fn need_notes(looks: &[Look]) -> bool {
    looks.iter().any(|look| look.is_costly)
}
