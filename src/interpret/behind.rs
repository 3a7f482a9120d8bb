//! How much of a text that comes in pieces must be kept for look-behinds to read.

use kleene_runtime::around::Look;
use kleene_runtime::table::DEAD;

/// The first place that a look-behind could read back to, if it is asked about `at` or any later place.
pub(super) fn furthest(looks: &[Look], bytes: &[u8], at: usize) -> usize {
    // One that is inside another may be asked wherever that has come to.
    looks.iter().rev().filter(|look| look.is_behind).fold(at, |at, look| reach(look, bytes, at))
}

/// Where the last of the runs from all the states at `at` dies, whatever answers they get.
fn reach(look: &Look, bytes: &[u8], mut at: usize) -> usize {
    let table = &look.scanner.table;
    let (mut states, mut is_listed) =
        (Vec::from_iter(1..table.states()), vec![false; table.states()]);
    while let (false, (class, Some(further))) = (states.is_empty(), look.read(bytes, at)) {
        let mut pending = Vec::from_iter(states.drain(..).map(|state| table.next(state, class)));
        while let Some(state) = pending.pop() {
            if state != DEAD && !std::mem::replace(&mut is_listed[state], true) {
                states.push(state);
                pending.extend(table.after_answers(state));
            }
        }
        states.iter().for_each(|&state| is_listed[state] = false);
        at = further;
    }
    at
}
