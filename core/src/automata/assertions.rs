//! Removes assertions from an NFA, by moving what they need to know into its states.
//!
//! A state of the result is an old state, the context of the character just read, and a promise
//! about the next one. Looking behind checks the first; looking ahead makes the promise, which the
//! next move or the acceptance must keep.

use hashbrown::HashMap;

use super::alphabet::Alphabet;
use super::contexts::{ContextId, Contexts};
use super::draft::{Draft, Guard};
use super::nfa::{Accept, Ask, Move, Nfa};
use super::{Scope, StateId};
use crate::diagnostic::Result;
use crate::expr::Side;
use crate::index::Rows;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Situation {
    state: StateId,
    behind: ContextId,
    promise: Option<ContextId>,
}

pub(super) fn resolve(
    nfa: &Nfa,
    guards: &[Guard],
    contexts: &Contexts,
    scope: Scope,
) -> Result<Nfa> {
    let by_source = guards.iter().enumerate().map(|(index, guard)| (guard.from.index(), index));
    let guards_from = Rows::grouped(nfa.state_count(), by_source);
    let mut resolver = Resolver {
        nfa,
        contexts,
        looks_behind: states_that_look_behind(nfa, guards),
        situations: Vec::new(),
        ids: HashMap::new(),
        draft: Draft::default(),
    };
    for &state in &nfa.starts {
        for behind in nfa.contexts.behind.ids() {
            let start = resolver.id(Situation { state, behind, promise: None });
            resolver.draft.starts.push(start);
        }
    }
    let mut next = 0;
    while let Some(&here) = resolver.situations.get(next) {
        let (from, old) = (StateId::new(next), here.state.index());
        nfa.moves[old].iter().for_each(|&step| resolver.read(from, here, step));
        nfa.epsilon[old].iter().for_each(|&state| resolver.slip(from, Situation { state, ..here }));
        guards_from[old].iter().for_each(|&index| resolver.test(from, here, guards[index]));
        nfa.ask(here.state).into_iter().for_each(|ask| resolver.ask(from, here, ask));
        resolver.accept(from, here, scope);
        resolver.draft.check(&nfa.budget)?;
        nfa.budget.check_memory(resolver.situations.len() * 128)?;
        next += 1;
    }
    Ok(resolver.draft.finish(&nfa.alphabet, nfa.contexts.clone(), &nfa.budget))
}

/// The states from which a look behind can be reached without reading. Only they are copied for
/// each context, so most of the NFA keeps its size.
fn states_that_look_behind(nfa: &Nfa, guards: &[Guard]) -> Vec<bool> {
    let epsilon = nfa
        .ids()
        .flat_map(|from| nfa.epsilon[from.index()].iter().map(move |to| (to.index(), from)));
    let silent = epsilon.chain(guards.iter().map(|guard| (guard.to.index(), guard.from)));
    let asks = nfa.ids().filter_map(|from| Some((nfa.ask(from)?.to.index(), from)));
    let sources = Rows::grouped(nfa.state_count(), silent.chain(asks));
    let mut looks = vec![false; nfa.state_count()];
    let mut pending: Vec<StateId> =
        guards.iter().filter(|guard| guard.side == Side::Behind).map(|guard| guard.from).collect();
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut looks[state.index()], true) {
            pending.extend(&sources[state.index()]);
        }
    }
    looks
}

struct Resolver<'a> {
    nfa: &'a Nfa,
    contexts: &'a Contexts,
    looks_behind: Vec<bool>,
    situations: Vec<Situation>,
    ids: HashMap<Situation, StateId>,
    draft: Draft,
}

impl Resolver<'_> {
    fn id(&mut self, mut situation: Situation) -> StateId {
        if !self.looks_behind[situation.state.index()] {
            situation.behind = ContextId::EDGE;
        }
        *self.ids.entry(situation).or_insert_with(|| {
            self.situations.push(situation);
            self.draft.state()
        })
    }

    fn slip(&mut self, from: StateId, target: Situation) {
        let to = self.id(target);
        self.draft.epsilon(from, to);
    }

    fn test(&mut self, from: StateId, here: Situation, Guard { side, context, to, .. }: Guard) {
        match side {
            Side::Behind if here.behind == context => {
                self.slip(from, Situation { state: to, ..here })
            }
            Side::Ahead if here.promise.is_none_or(|promised| promised == context) => {
                self.slip(from, Situation { state: to, promise: Some(context), ..here });
            }
            _ => {}
        }
    }

    fn ask(&mut self, from: StateId, here: Situation, ask: Ask) {
        let to = self.id(Situation { state: ask.to, ..here });
        self.draft.asks.push((from, Ask { before: here.promise, to, ..ask }));
    }

    fn read(&mut self, from: StateId, here: Situation, Move { label, to: state }: Move) {
        if here.promise.is_none() && !self.looks_behind[state.index()] {
            let to = self.id(Situation { state, ..here });
            return self.draft.read(from, label, to);
        }
        for &class in self.nfa.alphabet.classes(label) {
            if here.promise.is_none_or(|promised| promised == self.contexts.ahead.of(Some(class))) {
                let behind = self.contexts.behind.of(Some(class));
                let to = self.id(Situation { state, behind, promise: None });
                self.draft.read(from, Alphabet::label_of_class(class), to);
            }
        }
    }

    fn accept(&mut self, id: StateId, here: Situation, scope: Scope) {
        let Some(Accept { rule, .. }) = self.nfa.accept[here.state.index()] else { return };
        match (scope, here.promise) {
            (Scope::Anywhere, before) => self.draft.accepts.push((id, Accept { rule, before })),
            (Scope::Whole, None | Some(ContextId::EDGE)) => self.draft.accept(id, rule),
            (Scope::Whole, Some(_)) => {}
        }
    }
}
