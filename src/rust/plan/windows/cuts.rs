//! Finds the states of an NFA that every match passes through, and what can come before each.

use std::collections::VecDeque;

use super::bytes::Explorer;
use super::lead::Lead;
use crate::automata::StateId;
use crate::automata::ordered::{OrderedNfa, Step};
use crate::collect::CollectVec;

pub(super) struct Cut {
    pub state: StateId,
    pub lead: Lead,
    /// The fewest from here to the end of a match.
    pub characters_left: usize,
}

/// The cuts in order, from the start itself. They all lie on any one path to the end: they are its
/// states that no detour from earlier on it gets past.
pub(super) fn find(nfa: &OrderedNfa, explorer: &mut Explorer) -> Vec<Cut> {
    let path = shortest_path(nfa);
    // A state's place on the path, or else the place of the first detour that came to it.
    let mut places = vec![None; nfa.len()];
    path.iter().enumerate().for_each(|(place, state)| places[state.index()] = Some(place));
    let reads = |state: &StateId| matches!(nfa.step(*state), Step::Read(..));
    let mut characters_left = path.iter().filter(|state| reads(state)).count();
    let (mut cuts, mut lead, mut furthest) = (Vec::new(), Lead::default(), 0);
    for (place, &state) in path.iter().enumerate() {
        if furthest == place {
            if place == 0 || matches!(nfa.step(state), Step::Read(..) | Step::Fork(..)) {
                cuts.push(Cut { state, lead: lead.clone(), characters_left });
            }
            lead.begin(place);
        }
        characters_left -= usize::from(reads(&state));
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

/// A path from the start to the end that reads the fewest characters, or nothing if there is none.
fn shortest_path(nfa: &OrderedNfa) -> Vec<StateId> {
    let mut came_from = vec![None; nfa.len()];
    let mut queue = VecDeque::from([(OrderedNfa::START, OrderedNfa::START)]);
    while let Some((from, state)) = queue.pop_front() {
        match nfa.step(state) {
            _ if came_from[state.index()].is_some() => continue,
            Step::Read(_, next) => queue.push_back((state, next)),
            step => step.successors().for_each(|next| queue.push_front((state, next))),
        }
        came_from[state.index()] = Some(from);
    }
    let end = came_from[OrderedNfa::END.index()].map(|_| OrderedNfa::END);
    let before = |&state: &StateId| came_from[state.index()].filter(|_| state != OrderedNfa::START);
    let mut path = std::iter::successors(end, before).collect_vec();
    path.reverse();
    path
}
