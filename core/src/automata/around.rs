//! Removes the questions from an NFA for whole strings, by moving what they need to know into its states.
//!
//! This is [`super::assertions`] for look-arounds of any length. A state of the result is an old state and a
//! `Monitor`. Taking an edge that asks only *claims* its answer. Before the next character, the monitor checks
//! each claim about the text behind, and turns each claim about the text ahead into a promise: a run of the
//! question's DFA that must accept, or must not. A path that breaks a promise ends there.
//!
//! Those DFAs ask questions of their own. The monitor guesses each answer, and treats it as one more claim.

use hashbrown::HashMap;

use super::alphabet::{Alphabet, ClassId};
use super::contexts::{ContextId, Contexts};
use super::dfa::Dfa;
use super::draft::Draft;
use super::nfa::Nfa;
use super::questions::Question;
use super::{Answer, QuestionId, StateId};
use crate::diagnostic::Result;
use crate::expr::Side;

/// What a path knows of the text behind it, and what it has said of the text ahead.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Monitor {
    behind: ContextId,
    /// The states from which a look-behind's DFA would go on to accept, with nothing to ask at this place.
    live: Vec<(QuestionId, StateId)>,
    /// Each is the answer that a run has to give, and the state that it is in.
    promises: Vec<(Answer, StateId)>,
    /// The answers that have been claimed for this place.
    claims: Vec<Answer>,
}

pub(super) fn resolve(nfa: &Nfa, questions: &[Question], contexts: &Contexts) -> Result<Nfa> {
    let mut resolver = Resolver {
        nfa,
        questions,
        contexts,
        situations: Vec::new(),
        ids: HashMap::new(),
        draft: Draft::default(),
        work: 0,
    };
    let accepts_at_once = |&(question, state): &(QuestionId, StateId)| {
        questions[question.index()].dfa.is_accepting(state)
    };
    let live = states_behind(questions).filter(accepts_at_once).collect();
    let first = Monitor { live, ..Monitor::default() };
    for &start in &nfa.starts {
        let start = resolver.id(start, first.clone());
        resolver.draft.starts.push(start);
    }
    let mut next = 0;
    while let Some((state, monitor)) = resolver.situations.get(next).cloned() {
        resolver.expand(StateId::new(next), state, &monitor)?;
        resolver.draft.check(&nfa.budget)?;
        next += 1;
    }
    Ok(resolver.draft.finish(&nfa.alphabet, nfa.contexts.clone(), &nfa.budget))
}

/// Every state of every look-behind's DFA, in order.
fn states_behind(questions: &[Question]) -> impl Iterator<Item = (QuestionId, StateId)> {
    let behind = questions.iter().enumerate().filter(|(_, question)| question.side == Side::Behind);
    behind.flat_map(|(index, question)| {
        question.dfa.ids().map(move |state| (QuestionId::new(index), state))
    })
}

struct Resolver<'a> {
    nfa: &'a Nfa,
    questions: &'a [Question],
    contexts: &'a Contexts,
    situations: Vec<(StateId, Monitor)>,
    ids: HashMap<(StateId, Monitor), StateId>,
    draft: Draft,
    /// The bytes of the monitors that have been made, whether or not they were new.
    work: usize,
}

impl Resolver<'_> {
    fn id(&mut self, state: StateId, monitor: Monitor) -> StateId {
        *self.ids.entry((state, monitor)).or_insert_with_key(|situation| {
            self.work += 2 * situation.1.bytes();
            self.situations.push(situation.clone());
            self.draft.state()
        })
    }

    fn expand(&mut self, from: StateId, state: StateId, monitor: &Monitor) -> Result<()> {
        let nfa = self.nfa;
        for &target in &nfa.epsilon[state.index()] {
            let to = self.id(target, monitor.clone());
            self.draft.epsilon(from, to);
        }
        if let Some(ask) = nfa.ask(state)
            && let Some(claiming) = monitor.claim(ask.answer)
        {
            let to = self.id(ask.to, claiming);
            self.draft.epsilon(from, to);
        }
        for step in &nfa.moves[state.index()] {
            for &class in nfa.alphabet.classes(step.label) {
                for next in self.read(monitor, Some(class))? {
                    let to = self.id(step.to, next);
                    self.draft.read(from, Alphabet::label_of_class(class), to);
                }
            }
        }
        if let Some(accept) = nfa.accept[state.index()]
            && !self.read(monitor, None)?.is_empty()
        {
            self.draft.accept(from, accept.rule);
        }
        nfa.budget.check_memory(self.work)
    }

    /// What a monitor can be after a character, or after the end of the text: one for each way to guess.
    fn read(&mut self, monitor: &Monitor, ahead: Option<ClassId>) -> Result<Vec<Monitor>> {
        let (mut outcomes, mut guesses) = (Vec::new(), vec![monitor.clone()]);
        while let Some(monitor) = guesses.pop() {
            match (Place { questions: self.questions, monitor: &monitor, ahead }).leave() {
                Ok(outcome) => {
                    let behind = self.contexts.behind.of(ahead);
                    outcomes.extend(outcome.map(|next| Monitor { behind, ..next }));
                }
                Err(Unclaimed(question)) => {
                    guesses.extend(
                        Answer::both(question).into_iter().filter_map(|guess| monitor.claim(guess)),
                    );
                }
            }
            self.work +=
                self.questions.len() + monitor.bytes() / 8 + states_behind(self.questions).count();
            self.nfa.budget.check_work(self.work)?;
        }
        Ok(outcomes)
    }
}

impl Monitor {
    /// The monitor with one more claim, unless it has the opposite one.
    fn claim(&self, answer: Answer) -> Option<Monitor> {
        let mut claiming = self.clone();
        if let Err(place) =
            self.claims.binary_search_by_key(&answer.question, |claim| claim.question)
        {
            claiming.claims.insert(place, answer);
        }
        claiming.claims.contains(&answer).then_some(claiming)
    }

    fn bytes(&self) -> usize {
        size_of::<Monitor>()
            + size_of_val(&self.live[..])
            + size_of_val(&self.promises[..])
            + size_of_val(&self.claims[..])
    }
}

/// A question whose answer has to be guessed first.
struct Unclaimed(QuestionId);

/// What a run of a question's DFA does at one place.
enum Turn {
    Accepts,
    Dies,
    Reads(StateId),
}

/// A monitor, and the character that comes next.
struct Place<'a> {
    questions: &'a [Question],
    monitor: &'a Monitor,
    ahead: Option<ClassId>,
}

impl Place<'_> {
    /// The monitor one character on, unless a claim is false or a promise is broken.
    fn leave(&self) -> Result<Option<Monitor>, Unclaimed> {
        let mut next = Monitor::default();
        let mut promises = self.monitor.promises.clone();
        for &claim in &self.monitor.claims {
            let Question { side, dfa, .. } = &self.questions[claim.question.index()];
            // To a DFA that reads backwards, what lies ahead is behind its start.
            let passed = if *side == Side::Ahead {
                self.monitor.behind
            } else {
                dfa.contexts.behind.of(self.ahead)
            };
            let start = dfa.start_after(0, passed);
            match side {
                Side::Ahead => promises.push((claim, start)),
                Side::Behind if self.is_live(claim.question, start)? == claim.holds => {}
                Side::Behind => return Ok(None),
            }
        }
        for (answer, state) in promises {
            match (self.turn(answer.question, state)?, answer.holds) {
                (Turn::Reads(state), _) => next.promises.push((answer, state)),
                (Turn::Accepts, true) | (Turn::Dies, false) => {}
                (Turn::Accepts, false) | (Turn::Dies, true) => return Ok(None),
            }
        }
        next.promises.sort_unstable();
        next.promises.dedup();
        let Some(class) = self.ahead else { return Ok(Some(next)) };
        for (question, state) in states_behind(self.questions) {
            let dfa = self.dfa(question);
            let is_live = match dfa.next(state, class) {
                _ if dfa.rule(state, dfa.contexts.ahead.of(Some(class))).is_some() => true,
                Some(back_here) => self.is_live(question, back_here)?,
                None => false,
            };
            next.live.extend(is_live.then_some((question, state)));
        }
        Ok(Some(next))
    }

    /// What a look-ahead's DFA does from `state`.
    fn turn(&self, question: QuestionId, mut state: StateId) -> Result<Turn, Unclaimed> {
        let dfa = self.dfa(question);
        while dfa.rule(state, dfa.contexts.ahead.of(self.ahead)).is_none() {
            if let Some(next) = self.ahead.and_then(|class| dfa.next(state, class)) {
                return Ok(Turn::Reads(next));
            }
            let Some(answered) = self.answered(dfa, state)? else { return Ok(Turn::Dies) };
            state = answered;
        }
        Ok(Turn::Accepts)
    }

    /// Whether a look-behind's DFA goes on to accept from `state`.
    fn is_live(&self, question: QuestionId, mut state: StateId) -> Result<bool, Unclaimed> {
        while self.monitor.live.binary_search(&(question, state)).is_err() {
            let Some(answered) = self.answered(self.dfa(question), state)? else {
                return Ok(false);
            };
            state = answered;
        }
        Ok(true)
    }

    /// Where `state` goes on the answer to its question, if it asks one.
    fn answered(&self, dfa: &Dfa, state: StateId) -> Result<Option<StateId>, Unclaimed> {
        let Some(question) = dfa.question(state) else { return Ok(None) };
        let claim = self.monitor.claims.iter().find(|claim| claim.question == question);
        Ok(dfa.next_on_answer(state, *claim.ok_or(Unclaimed(question))?))
    }

    fn dfa(&self, question: QuestionId) -> &Dfa {
        &self.questions[question.index()].dfa
    }
}
