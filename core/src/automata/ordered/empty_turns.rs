//! Makes loops end after a turn that reads nothing, as they do in PCRE2.
//!
//! In the `regex` crate such a turn is a dead end, so `(?:a|(?=b)|.)*` would go on to take the `b` of `ab`.
//! A state cannot tell whether its turn has read anything. So the states that do not read are copied, once
//! for each number of the innermost loops around them whose turns are empty so far.

use hashbrown::HashMap;

use super::{OrderedNfa, Step};
use crate::automata::StateId;
use crate::diagnostic::Result;

/// A state of a loop whose body can be empty.
#[derive(Clone, Copy)]
pub(super) enum Turn {
    /// It only leads on to the body.
    Begins,
    /// It chooses between another turn and this exit.
    Ends(StateId),
}

pub(super) fn end_loops(nfa: &mut OrderedNfa, turns: &HashMap<StateId, Turn>) -> Result<()> {
    let original = nfa.steps.clone();
    // Each state, the number of empty turns that it is in, and its copy for that number.
    let mut pending = Vec::from_iter(nfa.ids().map(|state| (state, 0, state)));
    let mut copies = HashMap::new();
    while let Some((state, empty_turns, copy)) = pending.pop() {
        let (step, empty_turns) = match turns.get(&state) {
            Some(Turn::Begins) => (original[state.index()], empty_turns + 1),
            Some(&Turn::Ends(exit)) if empty_turns > 0 => (Step::Fork(exit, exit), empty_turns - 1),
            _ => (original[state.index()], empty_turns),
        };
        let step = step.redirected(|next| match original[next.index()] {
            Step::Read(..) | Step::Accept => next,
            _ if empty_turns == 0 => next,
            _ => *copies.entry((next, empty_turns)).or_insert_with(|| {
                let copy = nfa.add(Step::Accept, nfa.repeats[next.index()]);
                pending.push((next, empty_turns, copy));
                copy
            }),
        });
        nfa.steps[copy.index()] = step;
        nfa.check_room(0)?;
    }
    Ok(())
}
