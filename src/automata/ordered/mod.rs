//! Automata for the `regex` crate's rules: the first alternative wins, and groups capture.
//!
//! [`construct`] makes an NFA whose choices are in order of preference, with a tag at each end of a
//! group. [`tagged`] determinises it, keeping the tags' positions in registers. Where that is too large,
//! [`positions`] only removes its ε-moves.

mod closure;
pub(crate) mod construct;
mod liveness;
pub(crate) mod positions;
pub(crate) mod registers;
pub(crate) mod tagged;

use std::collections::VecDeque;
use std::sync::Arc;

use super::StateId;
use super::alphabet::{Alphabet, LabelId};
use super::contexts::{ContextId, Contexts};
use crate::collect::CollectVec;
use crate::expr::Side;
use crate::index::index_type;
use crate::limits::Budget;

index_type! {
    /// One end of a group. Group 1 opens with tag 0 and closes with tag 1, and so on.
    TagId
}

/// What a state does. Each does one thing, and names the states that come next.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    Read(LabelId, StateId),
    /// Prefers the first. A plain ε-move names one state twice.
    Fork(StateId, StateId),
    /// Notes the position.
    Tag(TagId, StateId),
    /// Goes on if the character on that side is in one of the contexts.
    Test(Side, ContextSet, StateId),
    Accept,
}

impl Step {
    pub fn successors(self) -> impl Iterator<Item = StateId> + Clone {
        let (first, second) = match self {
            Step::Fork(first, second) => (Some(first), Some(second).filter(|&it| it != first)),
            Step::Read(_, next) | Step::Tag(_, next) | Step::Test(.., next) => (Some(next), None),
            Step::Accept => (None, None),
        };
        first.into_iter().chain(second)
    }
}

/// A bit for each context. All of a pattern's anchors and boundaries together make fewer than eight.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ContextSet(pub u32);

impl ContextSet {
    pub fn contains(self, context: ContextId) -> bool {
        self.0 >> context.index() & 1 == 1
    }
}

impl FromIterator<ContextId> for ContextSet {
    fn from_iter<I: IntoIterator<Item = ContextId>>(contexts: I) -> Self {
        ContextSet(contexts.into_iter().fold(0, |bits, context| bits | 1 << context.index()))
    }
}

/// An NFA whose paths are ranked, by the first fork at which they part.
#[derive(Clone)]
pub(crate) struct OrderedNfa {
    pub alphabet: Arc<Alphabet>,
    pub contexts: Arc<Contexts>,
    pub steps: Vec<Step>,
    /// Whether each state may be on a cycle.
    pub repeats: Vec<bool>,
    /// With 0 here, any tags in `steps` are passed over.
    pub tags: usize,
    pub budget: Budget,
}

impl OrderedNfa {
    pub const START: StateId = StateId::new(0);
    /// The only accepting state.
    pub const END: StateId = StateId::new(1);

    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = StateId> + Clone + use<> {
        (0..self.len()).map(StateId::new)
    }

    #[inline(always)]
    pub fn step(&self, state: StateId) -> Step {
        self.steps[state.index()]
    }

    /// Whether a match can start only where the text does.
    pub fn is_anchored(&self) -> bool {
        let (mut seen, mut pending) = (vec![false; self.len()], vec![Self::START]);
        let needs_edge = self.edge_test(Side::Behind);
        while let Some(state) = pending.pop() {
            match self.step(state) {
                _ if std::mem::replace(&mut seen[state.index()], true) => {}
                Step::Read(..) | Step::Accept => return false,
                step if needs_edge(step) => {}
                step => pending.extend(step.successors()),
            }
        }
        // A character outside the alphabet counts as the edge.
        !self.alphabet.universe.is_named()
    }

    /// The most bytes that a text can have, if the pattern is anchored at its start. There is no bound
    /// unless it is anchored at the end too, and has no loop.
    pub fn longest_text(&self) -> Option<usize> {
        let (mut seen, mut pending) = (vec![false; self.len()], vec![Self::START]);
        let (needs_edge, mut characters) = (self.edge_test(Side::Ahead), 0);
        while let Some(state) = pending.pop() {
            match self.step(state) {
                _ if std::mem::replace(&mut seen[state.index()], true) => {}
                Step::Accept => return None,
                Step::Read(..) if self.repeats[state.index()] => return None,
                step if needs_edge(step) => {}
                step => {
                    characters += usize::from(matches!(step, Step::Read(..)));
                    pending.extend(step.successors());
                }
            }
        }
        Some(characters * char::MAX.len_utf8())
    }

    /// Tells whether a step can be passed only at the edge of the text on one side.
    fn edge_test(&self, side: Side) -> impl Fn(Step) -> bool + use<> {
        let contexts = self.alphabet.ids().map(|class| self.contexts.on(side).of(Some(class)));
        let of_characters = ContextSet::from_iter(contexts);
        move |step| matches!(step, Step::Test(on, passing, _) if on == side && passing.0 & of_characters.0 == 0)
    }

    /// A path from `start` to the end that reads the fewest characters, or nothing if there is none.
    pub fn shortest_path(&self, start: StateId) -> Vec<StateId> {
        let mut came_from = vec![None; self.len()];
        let mut queue = VecDeque::from([(start, start)]);
        while let Some((from, state)) = queue.pop_front() {
            match self.step(state) {
                _ if came_from[state.index()].is_some() => continue,
                Step::Read(_, next) => queue.push_back((state, next)),
                step => step.successors().for_each(|next| queue.push_front((state, next))),
            }
            came_from[state.index()] = Some(from);
        }
        let end = came_from[Self::END.index()].map(|_| Self::END);
        let before = |&state: &StateId| came_from[state.index()].filter(|_| state != start);
        let mut path = std::iter::successors(end, before).collect_vec();
        path.reverse();
        path
    }

    pub fn characters_on(&self, path: &[StateId]) -> usize {
        path.iter().filter(|&&state| matches!(self.step(state), Step::Read(..))).count()
    }
}
