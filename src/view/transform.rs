//! The small changes that a student makes to an automaton by hand, keeping its names.

use std::collections::BTreeSet;

use kleene_core::diagnostic::Result;
use kleene_core::limits::Budget;

use super::{Stage, State, Transition, View};

impl View {
    /// The states that ε-moves reach from `seeds`.
    pub fn epsilon_closure(&self, seeds: impl IntoIterator<Item = usize>) -> BTreeSet<usize> {
        self.reach(seeds, |step| step.on.is_none())
    }

    fn reach(
        &self,
        seeds: impl IntoIterator<Item = usize>,
        follows: impl Fn(&Transition) -> bool,
    ) -> BTreeSet<usize> {
        let mut reached = BTreeSet::from_iter(seeds);
        let mut pending = Vec::from_iter(reached.iter().copied());
        while let Some(state) = pending.pop() {
            let targets = self.transitions_from(state).iter().filter(|step| follows(step));
            pending.extend(targets.map(|step| step.to).filter(|&to| reached.insert(to)));
        }
        reached
    }

    /// The states from which some word leads to an accepting one.
    pub fn leading_to_acceptance(&self) -> BTreeSet<usize> {
        let reversed = |step: &Transition| Transition { from: step.to, on: None, to: step.from };
        let mut transitions = Vec::from_iter(self.transitions.iter().map(reversed));
        transitions.sort_by_key(|step| step.from);
        let accepting = (0..self.states.len()).filter(|&state| self.states[state].accepting);
        View { transitions, ..self.clone() }.reach(accepting, |_| true)
    }
}

impl View {
    /// The states that one symbol of `column` leads to from `states`, before any ε-move.
    pub fn moved(&self, states: &BTreeSet<usize>, column: usize) -> BTreeSet<usize> {
        let steps = states.iter().flat_map(|&state| self.transitions_from(state));
        steps.filter(|step| step.on == Some(column)).map(|step| step.to).collect()
    }

    /// The same states without ε-moves. A symbol leads wherever it did with any ε-moves before and
    /// after it, and a state accepts if its ε-closure did.
    pub fn without_epsilon(&self, budget: &Budget) -> Result<View> {
        const BYTES_PER_STEP: usize = 64;
        let mut view = View { transitions: Vec::new(), is_thompson: false, ..self.clone() };
        let mut steps = 0;
        for (from, state) in view.states.iter_mut().enumerate() {
            let closure = self.epsilon_closure([from]);
            state.accepting = closure.iter().any(|&member| self.states[member].accepting);
            for column in 0..self.columns.len() {
                let targets = self.epsilon_closure(self.moved(&closure, column));
                steps += closure.len() + targets.len();
                budget.check_work(steps.saturating_mul(BYTES_PER_STEP))?;
                let step = |to| Transition { from, on: Some(column), to };
                view.transitions.extend(targets.into_iter().map(step));
            }
        }
        view.caption = self.caption.iter().skip(1).cloned().collect();
        Ok(view.titled(&format!("NFA without {}-moves", self.epsilon), &self.subject))
    }

    /// A deterministic automaton that was given, shown with a state in each cell rather than a set.
    pub fn as_dfa(&self) -> View {
        View { stage: Stage::Dfa, ..self.clone() }
    }

    /// Removes the states that the start does not lead to, and returns their names.
    pub fn remove_unreachable(&mut self) -> Vec<String> {
        let kept = Vec::from_iter(self.reach([self.start], |_| true));
        let renumber = |state: usize| kept.binary_search(&state).ok();
        let mut removed = Vec::new();
        for (index, state) in std::mem::take(&mut self.states).into_iter().enumerate() {
            match renumber(index) {
                Some(_) => self.states.push(state),
                None => removed.push(state.name),
            }
        }
        let moved = |step: &Transition| {
            Some(Transition { from: renumber(step.from)?, on: step.on, to: renumber(step.to)? })
        };
        self.transitions = self.transitions.iter().filter_map(moved).collect();
        self.start = renumber(self.start).unwrap_or_default();
        removed
    }

    /// Sends a DFA's missing transitions to a new dead state, if it has any. Returns its name.
    pub fn add_dead_state(&mut self, budget: &Budget) -> Result<Option<String>> {
        let (dead, width) = (self.states.len(), self.columns.len());
        if self.transitions.len() == dead * width {
            return Ok(None);
        }
        budget.check_memory((dead * width).saturating_mul(2 * size_of::<Transition>()))?;
        let mut name = String::from("dead");
        while self.states.iter().any(|state| state.name == name) {
            name.push('\'');
        }
        let to_dead = |at| Transition { from: at / width, on: Some(at % width), to: dead };
        let mut complete: Vec<Transition> = (0..(dead + 1) * width).map(to_dead).collect();
        for step in &self.transitions {
            complete[step.from * width + step.on.unwrap_or_default()] = *step;
        }
        self.transitions = complete;
        self.states.push(State { name: name.clone(), ..State::default() });
        Ok(Some(name))
    }

    /// The minimal DFA whose states are these blocks of equivalent states, each listed in order.
    pub fn merged(&self, blocks: &[Vec<usize>]) -> View {
        let mut block_of = vec![0; self.states.len()];
        for (index, block) in blocks.iter().enumerate() {
            block.iter().for_each(|&state| block_of[state] = index);
        }
        let mut view =
            View { stage: Stage::Min, states: Vec::new(), transitions: Vec::new(), ..self.clone() };
        view.start = block_of[self.start];
        for (from, block) in blocks.iter().enumerate() {
            view.states.push(State {
                name: format!("q{from}"),
                subset: None,
                position: None,
                ..self.states[block[0]].clone()
            });
            let transitions = self.transitions_from(block[0]).iter();
            view.transitions.extend(transitions.map(|it| Transition {
                from,
                on: it.on,
                to: block_of[it.to],
            }));
        }
        view
    }
}
