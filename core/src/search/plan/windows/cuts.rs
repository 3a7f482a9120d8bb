//! Finds the states of an NFA that every match passes through, and what can come before each.

use super::bytes::Explorer;
use super::lead::Lead;
use crate::automata::StateId;
use crate::automata::ordered::{OrderedNfa, Step};
use crate::codegen::byte_set::ByteSet;

/// A place in a match: every match passes through one of its states.
pub(super) struct Cut {
    pub states: Vec<StateId>,
    /// What can be read next.
    pub first_bytes: ByteSet,
    pub lead: Lead,
    /// The fewest from the start to here, and from here to the end of a match.
    pub characters_before: usize,
    pub characters_left: usize,
    /// Whether it is a choice, rather than a state that reads.
    pub is_fork: bool,
}

impl Cut {
    /// The cut for matches that pass through this one or the other.
    pub fn or(mut self, other: Cut) -> Cut {
        for state in other.states {
            self.states.extend((!self.states.contains(&state)).then_some(state));
        }
        Cut {
            first_bytes: self.first_bytes | other.first_bytes,
            lead: self.lead.or(&other.lead),
            characters_before: self.characters_before.min(other.characters_before),
            characters_left: self.characters_left.min(other.characters_left),
            ..self
        }
    }

    /// Whether it comes one character after the cut before it.
    pub fn follows(&self, before: &Cut) -> bool {
        !before.is_fork && self.characters_left + 1 == before.characters_left
    }
}

/// The cuts of one state each, in order from `start` itself. They all lie on any one path to the end:
/// they are its states that no detour from earlier on it gets past.
pub(super) fn find(nfa: &OrderedNfa, start: StateId, explorer: &mut Explorer) -> Vec<Cut> {
    let path = nfa.shortest_path(start);
    // A state's place on the path, or else the place of the first detour that came to it.
    let mut places = vec![None; nfa.len()];
    path.iter().enumerate().for_each(|(place, state)| places[state.index()] = Some(place));
    let (characters, mut characters_before) = (nfa.characters_on(&path), 0);
    let (mut cuts, mut lead, mut furthest) = (Vec::new(), Lead::default(), 0);
    for (place, &state) in path.iter().enumerate() {
        if furthest == place {
            if place == 0 || matches!(nfa.step(state), Step::Read(..) | Step::Fork(..)) {
                cuts.push(Cut {
                    states: vec![state],
                    first_bytes: explorer.first_bytes(state),
                    lead: lead.clone(),
                    characters_before,
                    characters_left: characters - characters_before,
                    is_fork: !matches!(nfa.step(state), Step::Read(..)),
                });
            }
            lead.begin(place);
        }
        characters_before += nfa.characters_on(&[state]);
        let mut pending = vec![state];
        while let Some(state) = pending.pop() {
            if let Step::Read(label, _) = nfa.step(state) {
                lead.read(explorer.all_bytes(label), (!nfa.repeats[state.index()]).then_some(1));
            }
            for next in nfa.step(state).successors() {
                let found_at = *places[next.index()].get_or_insert_with(|| {
                    pending.push(next);
                    place
                });
                furthest = furthest.max(found_at);
                lead.go_back_to(found_at);
            }
        }
    }
    cuts
}
