//! What a lexer's automaton shows about its rules: where each matches, wins and overlaps another.
//!
//! Each state of the subset construction knows every rule that matches there, and the shortest
//! text that leads to it is the example.

use std::collections::{BTreeMap, BTreeSet};

use hashbrown::{HashMap, HashSet};

use super::Lexer;
use super::paths::Paths;
use crate::automata::contexts::ContextId;
use crate::automata::dfa::{Dfa, Origin};
use crate::automata::nfa::{Accept, Nfa};
use crate::automata::{RuleId, StateId};
use crate::diagnostic::Result;

pub struct Survey {
    pub records: Vec<Record>,
}

/// What has been seen of one rule. A *site* is a state and a context in which a token can end.
#[derive(Default)]
pub struct Record {
    /// The first text that it matches, besides the empty one.
    pub example: Option<String>,
    pub matches_empty: bool,
    /// The sites at which it wins.
    pub wins: usize,
    /// The sites at which it matches, by the other rule that wins there.
    pub losses: BTreeMap<RuleId, usize>,
    /// Each of those rules as it was met, and the first text at which it wins over this one.
    pub first_losses: Vec<(String, RuleId)>,
    /// The other rules that match some text of its own.
    pub rivals: Vec<RuleId>,
    /// The earlier of those, where neither contains the other.
    pub overlaps: BTreeMap<RuleId, Overlap>,
}

pub struct Overlap {
    pub shared: String,
    pub only_earlier: String,
    pub only_later: String,
}

impl Survey {
    /// `dfa` is `nfa` after the subset construction.
    pub fn of(lexer: &Lexer, nfa: &Nfa, dfa: &Dfa) -> Result<Survey> {
        let records: Vec<_> = lexer.rules.iter().map(|_| Record::default()).collect();
        let mut surveyor = Surveyor {
            nfa,
            dfa,
            can_stop: states_that_can_stop(dfa),
            found: Survey { records },
            work: 0,
        };
        let starts: BTreeSet<StateId> = dfa.starts.iter().copied().collect();
        starts.into_iter().try_for_each(|start| surveyor.explore(start))?;
        Ok(surveyor.found)
    }
}

struct Surveyor<'a> {
    nfa: &'a Nfa,
    dfa: &'a Dfa,
    can_stop: Vec<bool>,
    found: Survey,
    work: usize,
}

/// Rules that match one text, and that text's place in some [`Paths`].
type Group = (Vec<RuleId>, usize);

impl Surveyor<'_> {
    fn explore(&mut self, start: StateId) -> Result<()> {
        let paths = Paths::from(self.dfa, start);
        // Containment is judged on text alone, so that lookahead on one rule of a pair is no conflict.
        let (mut groups, mut known): (Vec<Group>, _) = (Vec::new(), HashSet::new());
        let mut shared: BTreeMap<(RuleId, RuleId), usize> = BTreeMap::new();
        for (index, state) in paths.states().enumerate() {
            let accepts = self.accepts(state);
            let mut group: Vec<_> = accepts.iter().map(|accept| accept.rule).collect();
            group.dedup();
            if group.is_empty() {
                continue;
            }
            if index < paths.ordinary && known.insert(group.clone()) {
                groups.push((group, index));
            }
            for context in self.dfa.contexts.ahead.ids() {
                let here = accepts.iter().filter(|it| it.before.is_none_or(|c| c == context));
                let mut rules: Vec<_> = here.map(|accept| accept.rule).collect();
                rules.dedup();
                self.work += 64 * rules.len() * rules.len();
                self.dfa.budget.check_work(self.work / 4)?;
                self.record(
                    &rules,
                    paths.reads_nothing(index),
                    self.may_end(state, context),
                    || paths.text(index),
                );
                if !paths.is_doubtful(index) {
                    pairs(&rules).for_each(|pair| _ = shared.entry(pair).or_insert(index));
                }
            }
        }
        self.find_overlaps(&paths, &groups, shared);
        Ok(())
    }

    /// Keeps the pairs in `shared` of which each rule also matches a text without the other.
    fn find_overlaps(
        &mut self,
        paths: &Paths,
        groups: &[Group],
        shared: BTreeMap<(RuleId, RuleId), usize>,
    ) {
        let mut groups_with: HashMap<RuleId, Vec<&Group>> = HashMap::new();
        for group in groups {
            group.0.iter().for_each(|&rule| groups_with.entry(rule).or_default().push(group));
        }
        let alone = |rule: RuleId, other: RuleId| {
            let lacks_other = |(rules, _): &&&Group| rules.binary_search(&other).is_err();
            groups_with.get(&rule)?.iter().find(lacks_other).map(|&&(_, index)| index)
        };
        for ((later, earlier), index) in shared {
            self.found.records[later.index()].rivals.push(earlier);
            self.found.records[earlier.index()].rivals.push(later);
            if let Some(only_earlier) = alone(earlier, later)
                && let Some(only_later) = alone(later, earlier)
            {
                self.found.records[later.index()].overlaps.entry(earlier).or_insert_with(|| {
                    Overlap {
                        shared: paths.text(index),
                        only_earlier: paths.text(only_earlier),
                        only_later: paths.text(only_later),
                    }
                });
            }
        }
    }

    /// Every rule that `state` accepts, in order.
    fn accepts(&self, state: StateId) -> Vec<Accept> {
        let Origin::Subsets(subsets, _) = &self.dfa.origin else { return Vec::new() };
        let members = subsets[state.index()].iter();
        let mut accepts: Vec<Accept> =
            members.filter_map(|it| self.nfa.accept[it.index()]).collect();
        accepts.sort_by_key(|accept| accept.rule);
        accepts
    }

    /// Whether a token can end in `state` before `context`, rather than always growing longer.
    fn may_end(&self, state: StateId, context: ContextId) -> bool {
        context == ContextId::EDGE || may_fail_after(self.dfa, &self.can_stop, state, context)
    }

    fn record(
        &mut self,
        rules: &[RuleId],
        is_empty: bool,
        may_end: bool,
        text: impl Fn() -> String,
    ) {
        for &rule in rules {
            let record = &mut self.found.records[rule.index()];
            if is_empty {
                record.matches_empty = true;
                continue;
            }
            record.example.get_or_insert_with(&text);
            if may_end && rule == rules[0] {
                record.wins += 1;
            } else if may_end {
                let losses = record.losses.entry(rules[0]).or_default();
                record.first_losses.extend((*losses == 0).then(|| (text(), rules[0])));
                *losses += 1;
            }
        }
    }
}

/// Each later rule with each earlier one.
fn pairs(rules: &[RuleId]) -> impl Iterator<Item = (RuleId, RuleId)> {
    (0..rules.len())
        .flat_map(move |at| rules[..at].iter().map(move |&earlier| (rules[at], earlier)))
}

/// Whether some character of `context` can follow `state` and lead to no further match.
fn may_fail_after(dfa: &Dfa, can_stop: &[bool], state: StateId, context: ContextId) -> bool {
    let mut classes =
        dfa.alphabet.ids().filter(|&class| dfa.contexts.ahead.of(Some(class)) == context);
    classes.any(|class| dfa.next(state, class).is_none_or(|next| can_stop[next.index()]))
}

/// Whether, from each state, the text can go on without any match, there or later.
fn states_that_can_stop(dfa: &Dfa) -> Vec<bool> {
    let mut can_stop: Vec<_> = dfa.ids().map(|state| !dfa.is_accepting(state)).collect();
    if dfa.contexts.ahead.len() == 1 {
        return can_stop;
    }
    let incoming = dfa.reversed_edges();
    let mut pending: Vec<_> = dfa.ids().collect();
    while let Some(state) = pending.pop() {
        let fails = |context| {
            dfa.rule(state, context).is_none() && may_fail_after(dfa, &can_stop, state, context)
        };
        if !can_stop[state.index()] && dfa.contexts.ahead.ids().any(fails) {
            can_stop[state.index()] = true;
            pending.extend(incoming[state.index()].iter().map(|edge| edge.to));
        }
    }
    can_stop
}
