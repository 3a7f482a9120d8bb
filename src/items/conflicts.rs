//! What a lexer's automaton shows about its rules: which are empty, useless, hidden or in conflict.
//!
//! Each state of the subset construction knows every rule that matches there, and the shortest
//! text that leads to it is the example.

use std::collections::{BTreeMap, BTreeSet};

use super::lexer::Lexer;
use crate::automata::alphabet::ClassId;
use crate::automata::contexts::ContextId;
use crate::automata::dfa::{Dfa, Origin};
use crate::automata::nfa::{Accept, Nfa};
use crate::automata::{RuleId, StateId};
use crate::diagnostic::{Diagnostic, Result, listed, shortened};

/// The most other rules that are named in connection with one rule.
const MOST_NAMED: usize = 4;

pub(super) fn find(lexer: &Lexer, nfa: &Nfa, dfa: &Dfa) -> Result<Vec<Diagnostic>> {
    let mut survey = Survey {
        lexer,
        nfa,
        dfa,
        can_stop: states_that_can_stop(dfa),
        records: lexer.rules.iter().map(|_| Record::default()).collect(),
        overlaps: BTreeMap::new(),
        work: 0,
    };
    let starts: BTreeSet<StateId> = dfa.starts.iter().copied().collect();
    starts.into_iter().try_for_each(|start| survey.explore(start))?;
    let rules = (0..lexer.rules.len()).map(RuleId::new);
    Ok(rules.flat_map(|rule| survey.judge(rule)).collect())
}

/// What has been seen of one rule.
#[derive(Default)]
struct Record {
    /// The first text that it matches.
    example: Option<String>,
    matches_empty: bool,
    wins: bool,
    /// The rules that win where it matches, the first of them for `example`.
    beaten_by: Vec<RuleId>,
}

struct Survey<'a> {
    lexer: &'a Lexer,
    nfa: &'a Nfa,
    dfa: &'a Dfa,
    can_stop: Vec<bool>,
    records: Vec<Record>,
    /// A shared text for each later and earlier rule of which neither contains the other.
    overlaps: BTreeMap<(RuleId, RuleId), String>,
    work: usize,
}

impl Survey<'_> {
    fn explore(&mut self, start: StateId) -> Result<()> {
        let paths = Paths::from(self.dfa, start);
        // Containment is judged on text alone, so that lookahead on one rule of a pair is no conflict.
        let mut groups: BTreeSet<Vec<RuleId>> = BTreeSet::new();
        let mut shared: BTreeMap<(RuleId, RuleId), usize> = BTreeMap::new();
        for (index, &(state, _)) in paths.steps.iter().enumerate() {
            let accepts = self.accepts(state);
            let mut group: Vec<RuleId> = accepts.iter().map(|accept| accept.rule).collect();
            group.dedup();
            if group.is_empty() {
                continue;
            }
            groups.insert(group);
            for context in self.dfa.contexts.ahead.ids() {
                let here = accepts.iter().filter(|it| it.before.is_none_or(|c| c == context));
                let mut rules: Vec<RuleId> = here.map(|accept| accept.rule).collect();
                rules.dedup();
                self.work += 64 * rules.len() * rules.len();
                self.dfa.budget.check_work(self.work / 4)?;
                self.record(&rules, index == 0, self.may_end(state, context), || paths.text(index));
                pairs(&rules).for_each(|pair| _ = shared.entry(pair).or_insert(index));
            }
        }
        let mut together: BTreeMap<(RuleId, RuleId), usize> = BTreeMap::new();
        for group in &groups {
            let alone = group.iter().map(|&rule| (rule, rule));
            pairs(group).chain(alone).for_each(|pair| *together.entry(pair).or_default() += 1);
        }
        for (pair @ (later, earlier), index) in shared {
            if together[&pair] < together[&(later, later)].min(together[&(earlier, earlier)]) {
                self.overlaps.entry(pair).or_insert_with(|| paths.text(index));
            }
        }
        Ok(())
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
            let record = &mut self.records[rule.index()];
            record.example.get_or_insert_with(&text);
            record.matches_empty |= is_empty;
            record.wins |= may_end && rule == rules[0];
            if rule != rules[0]
                && record.beaten_by.len() < MOST_NAMED
                && !record.beaten_by.contains(&rules[0])
            {
                record.beaten_by.push(rules[0]);
            }
        }
    }

    fn judge(&self, id: RuleId) -> Vec<Diagnostic> {
        let (record, span) = (&self.records[id.index()], self.lexer.rule(id).span);
        let (source, name) = (&self.lexer.expr.budget.place.source, self.lexer.rule_name(id));
        let Some(example) = &record.example else {
            return vec![source.warning(span, format!("rule `{name}` matches nothing"))];
        };
        if record.matches_empty {
            let error = source.error(span, format!("rule `{name}` can match the empty string"));
            return vec![
                error.help("a token needs at least one character: try `+` in place of `*`"),
            ];
        }
        if !record.wins {
            return vec![self.hidden(id, example)];
        }
        let effect = |id| (self.lexer.rule(id).kind, self.lexer.rule(id).action);
        let overlaps = self.overlaps.range((id, RuleId::default())..(id, id));
        let overlaps = overlaps.filter(|((_, earlier), _)| effect(*earlier) != effect(id));
        let warn = |(&(_, earlier), text): (&(RuleId, RuleId), &String)| {
            let other = self.lexer.rule_name(earlier);
            source
                .warning(span, format!("rules `{other}` and `{name}` both match {:?}", shortened(text)))
                .also(self.lexer.rule(earlier).span, "this one wins, because it comes first")
                .help("if that is meant, say so by taking the shared text out of the later rule with `-`")
        };
        overlaps.take(MOST_NAMED).map(warn).collect()
    }

    fn hidden(&self, id: RuleId, example: &str) -> Diagnostic {
        let (source, name) = (&self.lexer.expr.budget.place.source, self.lexer.rule_name(id));
        let (winners, example) = (&self.records[id.index()].beaten_by, shortened(example));
        let warning = |cause: String| {
            source
                .warning(self.lexer.rule(id).span, format!("rule `{name}` can never win: {cause}"))
        };
        let names: Vec<String> =
            winners.iter().map(|&it| format!("`{}`", self.lexer.rule_name(it))).collect();
        let Some(first) = names.first() else {
            return warning(format!(
                "wherever it matches, as on {example:?}, a longer match follows"
            ));
        };
        let warning = warning(format!("it is hidden by {}", listed(&names, "and")))
            .note(format!("for example, {example:?} is lexed as {first}"))
            .help(format!(
                "of two matches of one length the earlier rule wins, so move `{name}` up"
            ));
        winners
            .iter()
            .fold(warning, |it, &rule| it.also(self.lexer.rule(rule).span, "this comes first"))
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
    let mut can_stop: Vec<bool> = dfa.ids().map(|state| !dfa.is_accepting(state)).collect();
    if dfa.contexts.ahead.len() == 1 {
        return can_stop;
    }
    let incoming = dfa.reversed_edges();
    let mut pending: Vec<StateId> = dfa.ids().collect();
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

/// The states reachable from one start in breadth-first order, each with the step that found it.
struct Paths<'a> {
    dfa: &'a Dfa,
    steps: Vec<(StateId, Option<(usize, ClassId)>)>,
}

impl<'a> Paths<'a> {
    fn from(dfa: &'a Dfa, start: StateId) -> Self {
        let (mut steps, mut next) = (vec![(start, None)], 0);
        let mut seen = vec![false; dfa.len()];
        seen[start.index()] = true;
        while let Some(&(state, _)) = steps.get(next) {
            for edge in dfa.edges(state) {
                if !std::mem::replace(&mut seen[edge.to.index()], true) {
                    steps.push((edge.to, Some((next, edge.class))));
                }
            }
            next += 1;
        }
        Paths { dfa, steps }
    }

    /// A shortest text that leads to `steps[index]`, in characters that are easy to read.
    fn text(&self, index: usize) -> String {
        let path = std::iter::successors(self.steps[index].1, |&(before, _)| self.steps[before].1);
        let readable = |(_, class)| self.dfa.alphabet.chars(class).readable_member();
        path.filter_map(readable).collect::<Vec<char>>().into_iter().rev().collect()
    }
}
