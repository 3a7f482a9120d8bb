//! ε-closures, and running an NFA on all its paths at once.

use super::StateId;
use super::alphabet::ClassId;
use super::nfa::Nfa;

/// Scratch space for ε-closures, which makes each cost only as much as it finds.
pub struct Closure {
    /// A state is in the current closure if its entry equals `epoch`.
    seen: Vec<u32>,
    epoch: u32,
    states: Vec<StateId>,
    /// Edges followed and states visited so far, over all closures.
    pub work: usize,
}

impl Closure {
    pub fn new(nfa: &Nfa) -> Self {
        Closure { seen: vec![0; nfa.state_count()], epoch: 0, states: Vec::new(), work: 0 }
    }

    /// The states that ε-moves reach from `seeds`, in the order they are found.
    #[inline]
    pub fn of(&mut self, nfa: &Nfa, seeds: &[StateId]) -> &[StateId] {
        self.restrict_to(seeds);
        let mut next = 0;
        while next < self.states.len() {
            self.add(&nfa.epsilon[self.states[next].index()]);
            next += 1;
        }
        &self.states
    }

    /// Makes `states` all that the closure contains.
    #[inline]
    pub fn restrict_to(&mut self, states: &[StateId]) {
        if self.epoch == u32::MAX {
            self.seen.fill(0);
            self.epoch = 0;
        }
        self.epoch += 1;
        self.states.clear();
        self.add(states);
    }

    #[inline(always)]
    fn add(&mut self, states: &[StateId]) {
        self.work += states.len();
        for &state in states {
            let seen = &mut self.seen[state.index()];
            if *seen != self.epoch {
                *seen = self.epoch;
                self.states.push(state);
            }
        }
    }

    /// Whether `state` is in the last closure taken.
    #[inline(always)]
    pub fn contains(&self, state: StateId) -> bool {
        self.seen[state.index()] == self.epoch
    }
}

impl Nfa {
    /// Whether the whole of `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        self.accepts_with(&mut Closure::new(self), word)
    }

    pub fn accepts_with(&self, closure: &mut Closure, word: &str) -> bool {
        let mut seeds = vec![self.start()];
        for c in word.chars() {
            let Some(class) = self.alphabet.class_of(c) else { return false };
            let states = closure.of(self, &seeds);
            seeds.clear();
            seeds.extend(states.iter().flat_map(|&state| self.targets(state, class)));
        }
        closure.of(self, &seeds).iter().any(|&state| self.is_accepting(state))
    }

    /// Where reading one character of `class` leads from `state`.
    pub fn targets(&self, state: StateId, class: ClassId) -> impl Iterator<Item = StateId> {
        let reads = move |label| self.alphabet.classes(label).binary_search(&class).is_ok();
        self.moves[state.index()].iter().filter(move |step| reads(step.label)).map(|step| step.to)
    }
}
