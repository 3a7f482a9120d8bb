//! One DFA for several members of a set, whose rules tell which of them have just matched.

use hashbrown::HashMap;
use kleene_runtime::set::team::MOST_RULES;

use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::{Dfa, Origin};
use crate::automata::parts::{Entry, Parts};
use crate::automata::subset::{Keep, determinize};
use crate::automata::{RuleId, Scope, compact};
use crate::limits::{Budget, Limits};

// Past these, looking for literals first is as quick, and makes far less source. An attempt that is bound to
// fail reaches them within milliseconds.
const MOST_STATES: usize = 4_000;
const MOST_WORK: usize = 3_000_000;
const MOST_CELLS: usize = 60_000;

pub struct Team {
    /// Its first entry follows every start at once, and its second only one.
    pub dfa: Dfa,
    /// For each of its rules, the rules of the entry that it was made from, in order.
    pub members: Vec<Vec<u32>>,
}

impl Team {
    /// There is none if it would be large, or would have to ask a question.
    pub fn new(parts: &Parts, members: Entry) -> Option<Team> {
        let given = &parts.expr.budget;
        let (states, memory) =
            (given.limits.states.min(MOST_STATES), given.limits.memory.min(MOST_WORK));
        let budget = Budget {
            limits: Limits { states, memory, progress: None, ..given.limits },
            place: given.place.clone(),
        };
        let mut draft =
            compact::construct(parts, &[members]).ok().filter(|draft| draft.asks.is_empty())?;
        draft.check(&budget).ok()?;
        let waiting = draft.state();
        parts
            .alphabet
            .ids()
            .for_each(|class| draft.read(waiting, Alphabet::label_of_class(class), waiting));
        draft.epsilon(waiting, draft.starts[0]);
        draft.starts.insert(0, waiting);
        let nfa = parts.finish(draft, Scope::Anywhere, &budget).ok()?;
        let mut dfa = determinize(&nfa, Keep::Significant).ok()?;
        let Origin::Subsets(subsets, _) = std::mem::replace(&mut dfa.origin, Origin::unrecorded())
        else {
            return None;
        };

        let (mut rules, mut members) = (HashMap::new(), Vec::new());
        for (index, rule) in dfa.accept.iter_mut().enumerate().filter(|(_, rule)| rule.is_some()) {
            let (state, ahead) =
                (index / nfa.contexts.ahead.len(), index % nfa.contexts.ahead.len());
            let accepts = subsets[state].iter().filter_map(|member| nfa.accept[member.index()]);
            let here = accepts
                .filter(|accept| accept.before.is_none_or(|context| context.index() == ahead));
            let mut matched: Vec<_> = here.map(|accept| accept.rule.index() as u32).collect();
            matched.sort_unstable();
            matched.dedup();
            *rule = Some(*rules.entry(matched).or_insert_with_key(|matched| {
                members.push(matched.clone());
                RuleId::new(members.len() - 1)
            }));
        }
        let dfa = Dfa { budget: given.clone(), ..dfa.minimize() };
        let cells = dfa.len() * dfa.equivalent_classes().len()
            + members.iter().map(Vec::len).sum::<usize>();
        (members.len() <= MOST_RULES && cells <= MOST_CELLS).then_some(Team { dfa, members })
    }
}
