//! Which tags matter in which states.

use super::{OrderedNfa, Step};
use crate::diagnostic::Result;
use crate::index::Rows;

/// For each state and then each tag, whether some path to the end leaves the tag as it is.
/// Where none does, the tag needs no register.
pub(super) fn live_tags(nfa: &OrderedNfa) -> Result<Vec<bool>> {
    nfa.budget.check_work(nfa.len().saturating_mul(nfa.tags))?;
    let mut live = vec![false; nfa.len() * nfa.tags];
    let edges =
        nfa.ids().flat_map(|from| nfa.step(from).successors().map(move |to| (to.index(), from)));
    let sources = Rows::grouped(nfa.len(), edges.filter(|_| nfa.tags > 0));
    for tag in 0..nfa.tags {
        let mut pending = vec![OrderedNfa::END];
        while let Some(state) = pending.pop() {
            let sets_it = matches!(nfa.step(state), Step::Tag(set, _) if set.index() == tag);
            if !sets_it && !std::mem::replace(&mut live[state.index() * nfa.tags + tag], true) {
                pending.extend(&sources[state.index()]);
            }
        }
    }
    Ok(live)
}
