//! The subset construction for an ordered NFA, which gives a tagged DFA.
//!
//! A state is a list of *threads*, best first. Threads behind one that accepts are dropped, so the
//! last acceptance of a run is the match that the `regex` crate finds. Each thread has a register
//! for each tag. Two lists are the same state if their threads share registers in the same way, and
//! an edge into a known state copies the values to where that state has them.
//!
//! Closures are taken on leaving a state, when the next character is known. That settles assertions,
//! and saves setting tags for the threads that the character ends. Where a closure comes to a question, the
//! state has an edge for each answer, to a copy of itself that knows it.

use hashbrown::HashMap;

use super::closure::{Closure, Path};
use super::liveness::live_tags;
use super::registers::{Assignment, Register, Registers};
use super::{OrderedNfa, Step, TagId};
use crate::automata::alphabet::ClassId;
use crate::automata::contexts::ContextId;
use crate::automata::dfa::{Dfa, Edge, Origin};
use crate::automata::{Answer, RuleId, StateId};
use crate::diagnostic::Result;
use crate::index::Rows;
use crate::limits::Budget;

/// A DFA that fills in groups as it runs.
#[derive(Clone)]
pub struct TaggedDfa {
    pub dfa: Dfa,
    /// What each edge does before it reads, in the order of the DFA's edges.
    pub on_edge: Rows<Assignment>,
    /// What finishes the match, for each state and then each context ahead.
    pub on_accept: Rows<Assignment>,
    pub registers: usize,
}

/// The budget of `nfa` bounds the work, and `room` bounds what is stored.
pub fn determinize(nfa: &OrderedNfa, room: &Budget) -> Result<TaggedDfa> {
    let mut builder = Builder {
        nfa,
        room,
        stored: 0,
        bookkeeping: 0,
        live: live_tags(nfa)?,
        closure: Closure::new(nfa),
        registers: Registers::new(nfa.tags),
        states: Vec::new(),
        ids: HashMap::new(),
        readers: vec![Vec::new(); nfa.alphabet.len()],
    };
    let mut starts = Vec::new();
    for &entry in nfa.entries.iter().take(if nfa.tags == 0 { 1 } else { usize::MAX }) {
        starts.extend(nfa.contexts.behind.ids().map(|behind| builder.start(entry, behind)));
    }
    let (mut edges, mut accept) = (Rows::default(), Vec::new());
    let (mut on_edge, mut on_accept) = (Rows::default(), Rows::default());
    while let Some(state) = builder.states.get(edges.len()).cloned() {
        let (mut row, mut question) = (Vec::new(), None);
        builder.closure.answers.clone_from(&state.answers);
        builder.closure.keeps_worse_paths = state.has_known_end;
        for ahead in nfa.contexts.ahead.ids() {
            builder.closure.take(nfa, &state.threads, state.behind, ahead);
            let accepting =
                builder.closure.accepting.filter(|_| builder.closure.unanswered.is_none());
            let finish = accepting.map(|path| builder.finish(&state, path));
            accept.push(finish.is_some().then(RuleId::default));
            let finish = finish.unwrap_or_default();
            builder.stored += size_of_val(&finish[..]);
            on_accept.push_row(&finish);
            question = question.or(builder.closure.unanswered);
            if builder.closure.unanswered.is_none() {
                builder.expand(&state, ahead, &mut row)?;
            }
        }
        for answer in question.into_iter().flat_map(Answer::both) {
            let (class, to) =
                (nfa.alphabet.class_of_answer(answer), builder.after_answer(&state, answer)?);
            row.push((Edge { class, to }, Vec::new()));
        }
        row.sort_unstable_by_key(|(edge, _): &(Edge, _)| edge.class);
        for (edge, assignments) in row {
            edges.push(edge);
            on_edge.push_row(&assignments);
        }
        edges.close_row();
        nfa.budget.check_memory(Dfa::footprint(edges.len(), edges.items().len(), &nfa.contexts))?;
    }
    let (alphabet, contexts, budget) =
        (nfa.alphabet.clone(), nfa.contexts.clone(), nfa.budget.clone());
    let dfa =
        Dfa { alphabet, contexts, starts, edges, accept, origin: Origin::unrecorded(), budget };
    Ok(TaggedDfa { dfa, on_edge, on_accept, registers: builder.registers.count })
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct State {
    behind: ContextId,
    /// The NFA states that the last character led to.
    threads: Vec<StateId>,
    /// For each thread and then each tag, where its value is, unless the tag is dead there.
    values: Vec<Option<Register>>,
    /// What has been asked at this position.
    answers: Vec<Answer>,
    /// Whether it is in the body of a look-around. That is read to a given end, even past a better match.
    has_known_end: bool,
}

impl State {
    fn bytes(&self) -> usize {
        size_of::<State>()
            + size_of_val(&self.threads[..])
            + size_of_val(&self.values[..])
            + size_of_val(&self.answers[..])
    }
}

struct Builder<'a> {
    nfa: &'a OrderedNfa,
    room: &'a Budget,
    /// The bytes of the states and the assignments so far.
    stored: usize,
    /// Steps spent on tags and registers, which are quicker than those of a closure.
    bookkeeping: usize,
    live: Vec<bool>,
    closure: Closure,
    registers: Registers,
    states: Vec<State>,
    /// By [`Builder::shape`].
    ids: HashMap<State, StateId>,
    /// For each class, the places in the closure of the paths that read it.
    readers: Vec<Vec<usize>>,
}

impl Builder<'_> {
    fn start(&mut self, entry: StateId, behind: ContextId) -> StateId {
        let unset = |tag| self.is_live(entry, tag).then(|| Register::of_tag(TagId::new(tag)));
        let values = (0..self.nfa.tags).map(unset).collect();
        let has_known_end = entry != OrderedNfa::START;
        self.enter(State {
            behind,
            threads: vec![entry],
            values,
            answers: Vec::new(),
            has_known_end,
        })
        .0
    }

    /// It is shared with no other state, so no register has to move.
    fn after_answer(&mut self, from: &State, answer: Answer) -> Result<StateId> {
        let mut state = from.clone();
        state.answers.push(answer);
        self.stored += state.bytes();
        self.states.push(state);
        self.check(0)?;
        self.nfa.budget.check_states(self.states.len())?;
        Ok(StateId::new(self.states.len() - 1))
    }

    fn is_live(&self, state: StateId, tag: usize) -> bool {
        self.live[state.index() * self.nfa.tags + tag]
    }

    /// Where each tag's value is at the end of a path out of `from`.
    fn values(&self, from: &State, path: Path) -> Vec<Option<Register>> {
        let mut values = from.values[path.seed * self.nfa.tags..][..self.nfa.tags].to_vec();
        for tag in self.closure.tags(path) {
            values[tag.index()] = Some(Register::POSITION);
        }
        values
    }

    fn finish(&self, from: &State, path: Path) -> Vec<Assignment> {
        let store = |(tag, value): (usize, Option<Register>)| {
            Some(Assignment { to: Register::of_tag(TagId::new(tag)), from: value? })
        };
        let values = self.values(from, path).into_iter().enumerate();
        self.registers.in_sequence(values.filter_map(store).collect())
    }

    /// Adds to `row` the edges out of `from` on the classes of one context, whose closure is in hand.
    fn expand(
        &mut self,
        from: &State,
        ahead: ContextId,
        row: &mut Vec<(Edge, Vec<Assignment>)>,
    ) -> Result<()> {
        let OrderedNfa { alphabet, contexts, budget, .. } = self.nfa;
        let (mut classes, mut listed): (Vec<ClassId>, usize) = (Vec::new(), 0);
        for (place, path) in self.closure.reading.iter().enumerate() {
            let Step::Read(label, _) = self.nfa.step(path.state) else { continue };
            self.closure.work += alphabet.classes(label).len();
            listed += alphabet.classes(label).len();
            self.check(listed * size_of::<usize>())?;
            for &class in alphabet.classes(label) {
                if contexts.ahead.of(Some(class)) == ahead {
                    classes.extend(self.readers[class.index()].is_empty().then_some(class));
                    self.readers[class.index()].push(place);
                }
            }
        }
        // Neighbouring classes often lead to the same state in the same way.
        let mut previous = (ContextId::EDGE, Vec::new());
        let (mut to, mut assignments) = (StateId::default(), Vec::new());
        for class in classes {
            let way =
                (contexts.behind.of(Some(class)), std::mem::take(&mut self.readers[class.index()]));
            if way != previous {
                self.charge_successor(&way.1)?;
                (to, assignments) = self.enter(self.successor(from, way.0, &way.1));
                previous = way;
            }
            self.stored += size_of_val(&assignments[..]);
            self.check(0)?;
            row.push((Edge { class, to }, assignments.clone()));
        }
        budget.check_states(self.states.len())
    }

    /// Counts the making and entering of a state with a thread for each of `readers`.
    fn charge_successor(&mut self, readers: &[usize]) -> Result<()> {
        /// A state is held as it is wanted, as its shape, and with its registers.
        const COPIES: usize = 3;
        let values = readers.len().saturating_mul(self.nfa.tags);
        self.closure.work += 4 * readers.len() + values;
        // Each thread follows its path's tags, and has its registers compared with the others.
        let passed: usize = readers.iter().map(|&place| self.closure.reading[place].tags).sum();
        self.bookkeeping += passed + readers.len() * self.registers.count;
        self.check(values.saturating_mul(COPIES * size_of::<Option<Register>>()))
    }

    /// Refuses if the work has been too much, or if `more` bytes would not fit.
    fn check(&self, more: usize) -> Result<()> {
        self.nfa.budget.check_work(self.closure.work.max(self.bookkeeping / 8))?;
        self.room.check_memory(self.stored.saturating_add(more))
    }

    fn successor(&self, from: &State, behind: ContextId, readers: &[usize]) -> State {
        let mut next =
            State { behind, threads: Vec::new(), values: Vec::new(), answers: Vec::new(), ..*from };
        for path in readers.iter().map(|&place| self.closure.reading[place]) {
            let Step::Read(_, target) = self.nfa.step(path.state) else { continue };
            if next.threads.last() != Some(&target) {
                next.threads.push(target);
                let values = self.values(from, path).into_iter().enumerate();
                next.values
                    .extend(values.map(|(tag, value)| value.filter(|_| self.is_live(target, tag))));
            }
        }
        next
    }

    /// The state that `wanted` is, and the assignments that put its values where that state has them.
    fn enter(&mut self, wanted: State) -> (StateId, Vec<Assignment>) {
        let shape = self.shape(&wanted);
        let id = *self.ids.entry(shape).or_insert(StateId::new(self.states.len()));
        if id.index() == self.states.len() {
            let state = self.allocate(wanted.clone());
            self.stored += 2 * state.bytes();
            self.states.push(state);
        }
        let pairs = self.states[id.index()].values.iter().zip(&wanted.values);
        let mut assignments: Vec<Assignment> = pairs
            .filter(|(to, from)| to != from)
            .filter_map(|(&to, &from)| Some(Assignment { to: to?, from: from? }))
            .collect();
        assignments.sort_unstable_by_key(|assignment| assignment.to);
        assignments.dedup();
        (id, self.registers.in_sequence(assignments))
    }

    /// `state` with each tag's values renumbered in the order that they appear.
    fn shape(&self, state: &State) -> State {
        let (mut shape, mut distinct) = (state.clone(), Vec::new());
        for tag in 0..self.nfa.tags {
            distinct.clear();
            for value in shape.values[tag..].iter_mut().step_by(self.nfa.tags).flatten() {
                let rank =
                    distinct.iter().position(|known| known == value).unwrap_or(distinct.len());
                distinct.extend((rank == distinct.len()).then_some(*value));
                *value = Register::new(rank);
            }
        }
        shape
    }

    /// Gives a register to each tag that has just been passed. The other values stay where they are.
    fn allocate(&mut self, mut state: State) -> State {
        let tags = self.nfa.tags;
        for tag in 0..tags {
            let holds =
                |register| state.values[tag..].iter().step_by(tags).any(|&it| it == Some(register));
            if holds(Register::POSITION) {
                let register = self.registers.free(tag, holds);
                let values = state.values[tag..].iter_mut().step_by(tags).flatten();
                values
                    .filter(|value| **value == Register::POSITION)
                    .for_each(|value| *value = register);
            }
        }
        state
    }
}
