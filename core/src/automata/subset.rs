//! The subset construction.
//!
//! A subset with a member that asks a question has an edge for each answer, to the subset as it is once
//! that is known. Those subsets remember the answers until they read, so nothing is asked twice.

use hashbrown::{HashMap, HashTable};

use super::alphabet::ClassId;
use super::contexts::ContextId;
use super::dfa::{Dfa, Edge, Origin};
use super::nfa::{Ask, Nfa};
use super::simulate::Closure;
use super::{Answer, RuleId, StateId};
use crate::diagnostic::Result;
use crate::index::Rows;

/// Which NFA states count as part of a subset.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    /// The whole ε-closure, as in a textbook.
    All,
    /// Only those that read, accept or ask. The rest cannot affect what happens next.
    Significant,
}

pub fn determinize(nfa: &Nfa, keep: Keep) -> Result<Dfa> {
    let mut subsets = Subsets::new(nfa, keep);
    let starts = nfa.starts.iter().map(|&start| subsets.start(start)).collect::<Result<_>>()?;
    let (mut edges, mut accept) = (Rows::default(), Vec::new());
    while edges.len() < subsets.len() {
        let state = StateId::new(edges.len());
        subsets.expand(state, &mut edges)?;
        subsets.push_rules(state, &mut accept);
    }
    Ok(Dfa {
        alphabet: nfa.alphabet.clone(),
        contexts: nfa.contexts.clone(),
        starts,
        edges,
        accept,
        origin: Origin::Subsets(subsets.known.members, nfa.names.clone()),
        budget: nfa.budget.clone(),
    })
}

impl Dfa {
    /// Frees the subsets, which can outweigh the DFA, ahead of minimising it.
    pub fn without_subsets(self) -> Dfa {
        Dfa { origin: Origin::unrecorded(), ..self }
    }
}

/// The subsets found so far. Expanding them one at a time explores a DFA without building it all.
pub struct Subsets<'a> {
    nfa: &'a Nfa,
    known: Interner<'a>,
    /// Where each class leads from the subset being expanded, and the classes that lead anywhere.
    targets: Vec<Vec<StateId>>,
    classes: Vec<ClassId>,
    /// What is known in each subset that has been reached by an answer, and has more to ask.
    answers: HashMap<StateId, Vec<Answer>>,
}

impl<'a> Subsets<'a> {
    pub fn new(nfa: &'a Nfa, keep: Keep) -> Self {
        let known = Interner {
            nfa,
            keep,
            closure: Closure::new(nfa),
            kept: Vec::new(),
            members: Rows::default(),
            table: HashTable::new(),
            singletons: vec![NONE; nfa.state_count()],
            edges: 0,
        };
        Subsets {
            nfa,
            known,
            targets: vec![Vec::new(); nfa.alphabet.len()],
            classes: Vec::new(),
            answers: HashMap::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.known.members.len()
    }

    pub fn bytes(&self) -> usize {
        self.known.bytes()
    }

    pub fn members(&self, subset: StateId) -> &[StateId] {
        &self.known.members[subset.index()]
    }

    pub fn start(&mut self, state: StateId) -> Result<StateId> {
        self.known.close(&[state]);
        self.known.intern()
    }

    /// Appends the edges of `subset` to `edges` as one row, visiting its members only once.
    pub fn expand(&mut self, subset: StateId, edges: &mut Rows<Edge>) -> Result<()> {
        for member in &self.known.members[subset.index()] {
            for step in &self.nfa.moves[member.index()] {
                let classes = self.nfa.alphabet.classes(step.label);
                self.known.closure.work += classes.len();
                for &class in classes {
                    let targets = &mut self.targets[class.index()];
                    if targets.is_empty() {
                        self.classes.push(class);
                    }
                    targets.push(step.to);
                }
            }
            self.nfa.budget.check_work(self.known.closure.work)?;
        }
        self.classes.sort_unstable();
        self.known.edges += self.classes.len();
        // Neighbouring classes often lead to the same states: most letters, inside an identifier.
        let (mut previous, mut to): (&[StateId], _) = (&[], None);
        let asks = self.asks(subset);
        for &class in &self.classes {
            if !asks.is_empty() && must_ask(&asks, self.nfa.contexts.ahead.of(Some(class))) {
                continue;
            }
            let targets = &self.targets[class.index()][..];
            if targets != previous {
                previous = targets;
                to = if self.known.close(targets) { Some(self.known.intern()?) } else { None };
            }
            if let Some(to) = to {
                edges.push(Edge { class, to });
            }
        }
        for answer in
            asks.iter().map(|ask| ask.answer.question).min().into_iter().flat_map(Answer::both)
        {
            let to = self.after_answer(subset, answer)?;
            edges.push(Edge { class: self.nfa.alphabet.class_of_answer(answer), to });
        }
        edges.close_row();
        self.classes.drain(..).for_each(|class| self.targets[class.index()].clear());
        self.known.check()
    }

    /// The members' edges that wait for an answer.
    #[inline]
    fn asks(&self, subset: StateId) -> Vec<Ask> {
        let members = if self.nfa.asks.is_empty() { &[] } else { self.members(subset) };
        members.iter().filter_map(|&member| self.nfa.ask(member)).collect()
    }

    fn after_answer(&mut self, subset: StateId, answer: Answer) -> Result<StateId> {
        let nfa = self.nfa;
        let mut known = self.answers.get(&subset).cloned().unwrap_or_default();
        known.push(answer);
        let is_met = |ask: &Ask| ask.answer.is_among(&known) == Some(true);
        let mut seeds = self.members(subset).to_vec();
        // The way that an answer opens may come to a question that is already answered.
        loop {
            self.known.close(&seeds);
            let met = self.known.kept.iter().filter_map(|&state| nfa.ask(state).filter(is_met));
            let seeds_before = seeds.len();
            seeds.extend(met.map(|ask| ask.to).filter(|&to| !self.known.closure.contains(to)));
            if seeds.len() == seeds_before {
                break;
            }
        }
        let kept = &mut self.known.kept;
        kept.retain(|&state| {
            nfa.ask(state).is_none_or(|ask| ask.answer.is_among(&known).is_none())
        });
        self.known.closure.restrict_to(kept);
        if kept.iter().all(|&state| nfa.ask(state).is_none()) {
            return self.known.intern();
        }
        self.known.closure.work += 8 * known.len();
        let fresh = self.known.add()?;
        self.answers.insert(fresh, known);
        Ok(fresh)
    }

    /// Appends the rule that `subset` accepts before each context.
    pub fn push_rules(&self, subset: StateId, rules: &mut Vec<Option<RuleId>>) {
        let first = rules.len();
        rules.resize(first + self.nfa.contexts.ahead.len(), None);
        for member in self.members(subset) {
            let Some(accept) = self.nfa.accept[member.index()] else { continue };
            let slots = match accept.before {
                Some(context) => &mut rules[first + context.index()..][..1],
                None => &mut rules[first..],
            };
            for slot in slots {
                *slot = Some(slot.map_or(accept.rule, |rule| rule.min(accept.rule)));
            }
        }
        let asks = self.asks(subset);
        for context in self.nfa.contexts.ahead.ids().filter(|&context| must_ask(&asks, context)) {
            rules[first + context.index()] = None;
        }
    }
}

/// Whether the answer to any of `asks` matters before a context.
fn must_ask(asks: &[Ask], ahead: ContextId) -> bool {
    asks.iter().any(|ask| ask.before.is_none_or(|context| context == ahead))
}

const NONE: StateId = StateId::new(u32::MAX as usize);

/// Numbers sets of NFA states. Sets are never sorted: their hash ignores order, and a candidate is
/// compared by looking its members up in the closure just taken.
struct Interner<'a> {
    nfa: &'a Nfa,
    keep: Keep,
    closure: Closure,
    /// The members of the set in hand.
    kept: Vec<StateId>,
    members: Rows<StateId>,
    table: HashTable<(u32, StateId)>,
    /// The subset that holds just one NFA state, by that state. Chains and word lists are mostly
    /// these, and skipping the hash table keeps their memory accesses in order.
    singletons: Vec<StateId>,
    edges: usize,
}

impl Interner<'_> {
    /// Takes the closure of `seeds` in hand, and says whether it has any member.
    #[inline]
    fn close(&mut self, seeds: &[StateId]) -> bool {
        self.kept.clear();
        for &state in self.closure.of(self.nfa, seeds) {
            let reads = !self.nfa.moves[state.index()].is_empty();
            if reads
                || self.keep == Keep::All
                || self.nfa.is_accepting(state)
                || self.nfa.ask(state).is_some()
            {
                self.kept.push(state);
            }
        }
        !self.kept.is_empty()
    }

    /// The number of the set in hand.
    fn intern(&mut self) -> Result<StateId> {
        let fresh = StateId::new(self.members.len());
        if let [only] = self.kept[..] {
            let slot = &mut self.singletons[only.index()];
            if *slot != NONE {
                return Ok(*slot);
            }
            *slot = fresh;
        } else {
            let hash = self.kept.iter().fold(0u32, |sum, state| sum.wrapping_add(scramble(*state)));
            let same = |&(other_hash, id): &(u32, StateId)| {
                other_hash == hash && {
                    let members = &self.members[id.index()];
                    members.len() == self.kept.len()
                        && members.iter().all(|&member| self.closure.contains(member))
                }
            };
            if let Some(&(_, id)) = self.table.find(widen(hash), same) {
                return Ok(id);
            }
            self.table.insert_unique(widen(hash), (hash, fresh), |&(hash, _)| widen(hash));
        }
        self.add()
    }

    /// Gives the set in hand a new number.
    #[inline]
    fn add(&mut self) -> Result<StateId> {
        self.members.push_row(&self.kept);
        self.nfa.budget.check_states(self.members.len())?;
        self.check()?;
        Ok(StateId::new(self.members.len() - 1))
    }

    #[inline]
    fn bytes(&self) -> usize {
        let dfa = Dfa::footprint(self.members.len(), self.edges, &self.nfa.contexts);
        dfa + 5 * self.members.items().len() + 40 * self.nfa.state_count()
    }

    #[inline]
    fn check(&self) -> Result<()> {
        self.nfa.budget.check_memory(self.bytes())?;
        // In a large NFA most steps miss the cache, and take several times as long.
        let weight = if self.nfa.state_count() > 1 << 16 { 8 } else { 1 };
        self.nfa.budget.check_work(weight * self.closure.work)
    }
}

/// Must not be linear, or {1, 4} and {2, 3} would have the same sum.
#[inline(always)]
fn scramble(state: StateId) -> u32 {
    let mixed = (state.index() as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    ((mixed ^ mixed >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93) >> 32) as u32
}

/// The table takes its slot from the low bits of a hash and its tag from the high ones.
#[inline(always)]
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
