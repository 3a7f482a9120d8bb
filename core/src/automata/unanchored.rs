//! Makes a DFA that follows the matches from every start at once, and so never has to start again.
//!
//! A state lists the *runs* of an anchored DFA that are alive, oldest first. Of two runs in one state
//! the older is kept. Once a run accepts, the younger ones are dropped and no more begin. That finds
//! the leftmost match, whichever of its ends the anchored DFA prefers.
//!
//! To tell only whether there is a match, the runs need no order, and the DFA ends with the first to accept.
//!
//! It dies when every run that began before a character ends there. A search then skips ahead.

use hashbrown::HashMap;

use super::alphabet::ClassId;
use super::contexts::ContextId;
use super::dfa::{Dfa, Edge, Origin};
use super::{RuleId, StateId};
use crate::diagnostic::Result;
use crate::index::Rows;
use crate::limits::Budget;

/// The rule for a match that starts where the scan did.
pub const FROM_THE_START: RuleId = RuleId::new(0);
/// The rule for a match that starts later, at a place that only reading backwards can tell.
pub const FROM_LATER: RuleId = RuleId::new(1);

/// Which match the DFA ends with.
#[derive(Clone, Copy, PartialEq)]
pub enum Until {
    Leftmost,
    EarliestEnd,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Runs {
    states: Vec<StateId>,
    /// Whether the oldest began where the scan did.
    has_original: bool,
    /// Whether the youngest begins here.
    has_newborn: bool,
    has_matched: bool,
}

/// `anchored` must be minimal, so that every run that is alive can still match. Its budget bounds
/// the work, and `room` bounds what is stored.
pub fn unanchored(anchored: &Dfa, until: Until, room: &Budget) -> Result<Dfa> {
    let mut ids: HashMap<Runs, StateId> = HashMap::new();
    let mut number = |runs: Runs, known: &mut Vec<Runs>| {
        *ids.entry(runs).or_insert_with_key(|runs| {
            known.push(runs.clone());
            StateId::new(known.len() - 1)
        })
    };
    let first = |&start: &StateId| Runs {
        states: vec![start],
        has_original: until == Until::Leftmost,
        has_newborn: false,
        has_matched: false,
    };
    let mut known = Vec::new();
    let starts: Vec<_> =
        anchored.starts.iter().map(|start| number(first(start), &mut known)).collect();
    let (mut edges, mut accept) = (Rows::default(), Vec::new());
    let (mut is_listed, mut work) = (vec![false; anchored.len()], 0);
    let mut stored = 0;
    while let Some(runs) = known.get(edges.len()).cloned() {
        let first_new = known.len();
        for class in anchored.alphabet.ids() {
            if let Some(next) = runs.read(anchored, until, class, &mut is_listed) {
                edges.push(Edge { class, to: number(next, &mut known) });
            }
        }
        edges.close_row();
        accept.extend(anchored.contexts.ahead.ids().map(|ahead| {
            let is_original = runs.first_to_accept(anchored, ahead)? == 0 && runs.has_original;
            Some(if is_original { FROM_THE_START } else { FROM_LATER })
        }));
        work += (8 + runs.states.len()) * anchored.alphabet.len();
        stored += known[first_new..].iter().map(Runs::bytes).sum::<usize>();
        let dfa = Dfa::footprint(known.len(), edges.items().len(), &anchored.contexts);
        room.check_memory(stored + dfa)?;
        // Following a run is quick, and so is storing a byte.
        anchored.budget.check_work(work.max(stored) / 8)?;
        anchored.budget.check_states(known.len())?;
    }
    Ok(anchored.with_states(starts, edges, accept, Origin::unrecorded()).minimize())
}

impl Runs {
    /// What a state takes, both as a key and in the list of those that are known.
    fn bytes(&self) -> usize {
        2 * (size_of::<Runs>() + size_of_val(&self.states[..]))
    }

    fn first_to_accept(&self, dfa: &Dfa, ahead: ContextId) -> Option<usize> {
        self.states.iter().position(|&state| dfa.rule(state, ahead).is_some())
    }

    /// `is_listed` is scratch space, and is all false between calls.
    fn read(
        &self,
        dfa: &Dfa,
        until: Until,
        class: ClassId,
        is_listed: &mut [bool],
    ) -> Option<Runs> {
        let accepting = self.first_to_accept(dfa, dfa.contexts.ahead.of(Some(class)));
        if accepting.is_some() && until == Until::EarliestEnd {
            return None;
        }
        let kept = &self.states[..accepting.map_or(self.states.len(), |place| place + 1)];
        let has_matched = self.has_matched || accepting.is_some();
        let elders = &kept[..kept.len() - usize::from(self.has_newborn && !has_matched)];
        let survivor = elders.iter().position(|&state| dfa.next(state, class).is_some())?;

        let mut list = |state: &StateId| !std::mem::replace(&mut is_listed[state.index()], true);
        let mut states = Vec::with_capacity(kept.len() + 1);
        states.extend(kept.iter().filter_map(|&state| dfa.next(state, class)).filter(&mut list));
        if until == Until::EarliestEnd {
            states.sort_unstable();
        }
        let start = dfa.start_after(0, dfa.contexts.behind.of(Some(class)));
        let has_newborn = !has_matched && list(&start);
        states.extend(has_newborn.then_some(start));
        states.iter().for_each(|state| is_listed[state.index()] = false);
        Some(Runs {
            states,
            has_original: self.has_original && survivor == 0,
            has_newborn,
            has_matched,
        })
    }
}
