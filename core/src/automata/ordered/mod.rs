//! Automata for the `regex` crate's rules: the first alternative wins, and groups capture.
//!
//! [`construct`] makes an NFA whose choices are in order of preference, with a tag at each end of a
//! group. [`tagged`] determinises it, keeping the tags' positions in registers. Where that is too large,
//! `search::positions` only removes its ε-moves.

pub(crate) mod closure;
pub mod construct;
mod empty_turns;
mod liveness;
pub mod registers;
pub mod tagged;

use std::collections::VecDeque;
use std::sync::Arc;

use super::alphabet::{Alphabet, LabelId};
use super::contexts::{ContextId, Contexts};
use super::questions::Question;
use super::{Answer, QuestionId, StateId};
use crate::diagnostic::Result;
use crate::expr::Side;
use crate::index_type;
use crate::limits::Budget;

index_type! {
    /// One end of a group. Group 1 opens with tag 0 and closes with tag 1, and so on.
    TagId
}

index_type! {
    /// What an assertion allows, as a place in [`OrderedNfa::conditions`].
    ConditionId
}

/// What a state does. Each does one thing, and names the states that come next.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    Read(LabelId, StateId),
    /// Prefers the first. A plain ε-move names one state twice.
    Fork(StateId, StateId),
    /// Notes the position.
    Tag(TagId, StateId),
    /// Goes on if the character on that side meets the condition.
    Test(Side, ConditionId, StateId),
    /// Goes on if its question has this answer.
    Ask(Answer, StateId),
    Accept,
}

impl Step {
    pub fn successors(self) -> impl Iterator<Item = StateId> + Clone {
        let (first, second) = match self {
            Step::Fork(first, second) => (Some(first), Some(second).filter(|&it| it != first)),
            Step::Read(_, next)
            | Step::Tag(_, next)
            | Step::Test(.., next)
            | Step::Ask(_, next) => (Some(next), None),
            Step::Accept => (None, None),
        };
        first.into_iter().chain(second)
    }

    /// The same step, to other states.
    fn redirected(self, mut to: impl FnMut(StateId) -> StateId) -> Step {
        match self {
            Step::Read(label, next) => Step::Read(label, to(next)),
            Step::Fork(first, second) => Step::Fork(to(first), to(second)),
            Step::Tag(tag, next) => Step::Tag(tag, to(next)),
            Step::Test(side, condition, next) => Step::Test(side, condition, to(next)),
            Step::Ask(answer, next) => Step::Ask(answer, to(next)),
            Step::Accept => Step::Accept,
        }
    }
}

/// A group in a look-around, as `runtime/src/around/groups.rs` describes it.
#[derive(Clone, Copy)]
pub struct Mark {
    /// Counted from 1.
    pub group: usize,
    pub question: QuestionId,
    /// The entries for what holds the look-around, and for its body.
    pub outside: usize,
    pub inside: usize,
}

/// An NFA whose paths are ranked, by the first fork at which they part.
#[derive(Clone)]
pub struct OrderedNfa {
    pub alphabet: Arc<Alphabet>,
    pub contexts: Arc<Contexts>,
    pub steps: Vec<Step>,
    /// Whether each state may be on a cycle.
    pub repeats: Vec<bool>,
    /// With 0 here, any tags in `steps` are passed over.
    pub tags: usize,
    /// For each condition, whether each context meets it.
    conditions: Vec<Vec<bool>>,
    /// Those about look-arounds. There is one more for each of `marks`.
    pub questions: Arc<Vec<Question>>,
    pub marks: Vec<Mark>,
    /// [`OrderedNfa::START`], and then the body of each look-around that has groups to fill in.
    pub entries: Vec<StateId>,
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

    /// A new state, whose step may still have to be set.
    fn add(&mut self, step: Step, repeats: bool) -> StateId {
        self.steps.push(step);
        self.repeats.push(repeats);
        StateId::new(self.len() - 1)
    }

    /// Refuses if it would not fit with this many more states.
    fn check_room(&self, more: usize) -> Result<()> {
        /// A state here, in the tables of a simulation, and in their source.
        const BYTES_PER_STATE: usize = 256;
        let conditions =
            self.conditions.len() * self.contexts.behind.len().max(self.contexts.ahead.len());
        self.budget
            .check_memory(BYTES_PER_STATE * (self.len() + more + self.marks.len()) + conditions)
    }

    /// The same NFA under other limits.
    pub fn within(&self, budget: &Budget) -> OrderedNfa {
        OrderedNfa { budget: budget.clone(), ..self.clone() }
    }

    #[inline(always)]
    pub fn meets(&self, condition: ConditionId, context: ContextId) -> bool {
        self.conditions[condition.index()][context.index()]
    }

    /// Whether a match can start only where the text does.
    pub fn is_anchored(&self) -> bool {
        let is_silent =
            |state: &StateId| !matches!(self.step(*state), Step::Read(..) | Step::Accept);
        // A character outside the alphabet counts as the edge.
        self.short_of_the_edge(Side::Behind).iter().all(is_silent)
            && !self.alphabet.universe.is_named()
    }

    /// Whether a match must also end where the text does.
    pub fn matches_only_whole_texts(&self) -> bool {
        self.is_anchored() && !self.short_of_the_edge(Side::Ahead).contains(&Self::END)
    }

    /// The most bytes that a text can have, if the pattern is anchored at its start. There is no bound
    /// unless it is anchored at the end too, and has no loop.
    pub fn longest_text(&self) -> Option<usize> {
        let most_bytes = |state: StateId| match self.step(state) {
            Step::Accept => None,
            Step::Read(..) => (!self.repeats[state.index()]).then_some(char::MAX.len_utf8()),
            _ => Some(0),
        };
        self.short_of_the_edge(Side::Ahead).into_iter().map(most_bytes).sum()
    }

    /// The states that a path can come to without a test that only the edge of the text on one side passes.
    fn short_of_the_edge(&self, side: Side) -> Vec<StateId> {
        let contexts = self.alphabet.ids().map(|class| self.contexts.on(side).of(Some(class)));
        let (mut seen, mut pending) = (vec![false; self.len()], vec![Self::START]);
        while let Some(state) = pending.pop() {
            match self.step(state) {
                _ if std::mem::replace(&mut seen[state.index()], true) => {}
                Step::Test(on, condition, _)
                    if on == side && !contexts.clone().any(|it| self.meets(condition, it)) => {}
                step => pending.extend(step.successors()),
            }
        }
        self.ids().filter(|state| seen[state.index()]).collect()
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
        let mut path: Vec<_> = std::iter::successors(end, before).collect();
        path.reverse();
        path
    }

    /// Whether a match can be empty, if every assertion and look-around holds.
    pub fn may_be_empty(&self) -> bool {
        self.characters_on(&self.shortest_path(Self::START)) == 0
    }

    pub fn characters_on(&self, path: &[StateId]) -> usize {
        path.iter().filter(|&&state| matches!(self.step(state), Step::Read(..))).count()
    }
}
