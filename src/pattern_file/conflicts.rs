//! Says which rules of a lexer are empty, useless, hidden or in conflict.
//!
//! Advice is given only where following it removes the problem and breaks no other rule.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};

use kleene_core::automata::RuleId;
use kleene_core::automata::dfa::Dfa;
use kleene_core::diagnostic::{Diagnostic, Result, Source, counted, listed, shortened};
use kleene_core::expr::{Count, Node, shapes};
use kleene_core::lexer::survey::{Overlap, Record, Survey};
use kleene_core::lexer::{CompiledLexer, Lexer};
use kleene_core::syntax::quoted::excerpt;

/// The most other rules that are named in connection with one rule.
const MOST_NAMED: usize = 4;

/// Builds a lexer's DFA, and adds to `diagnostics` what it shows to be wrong with the rules.
pub(crate) fn compile(lexer: &Lexer, diagnostics: &mut Vec<Diagnostic>) -> Result<CompiledLexer> {
    let (compiled, survey) = lexer.surveyed()?;
    diagnostics.extend(judge(lexer, &compiled.dfa, &survey));
    Ok(compiled)
}

fn judge(lexer: &Lexer, dfa: &Dfa, survey: &Survey) -> Vec<Diagnostic> {
    let source = &lexer.expr.budget.place.source;
    let judge = Judge { lexer, dfa, survey, source, lengths: OnceCell::new() };
    // A rule is judged once, by its copies in the modes that can be entered.
    let mut copies: BTreeMap<usize, Vec<RuleId>> = BTreeMap::new();
    lexer.rule_ids().for_each(|id| copies.entry(lexer.rule(id).span.start).or_default().push(id));
    let is_used = |id: &RuleId| !lexer.mode(lexer.rule(*id).mode).is_only_included;
    for ids in copies.values_mut().filter(|ids| ids.iter().any(is_used)) {
        ids.retain(is_used);
    }
    copies.values().flat_map(|copies| judge.rule(copies)).collect()
}

struct Judge<'a> {
    lexer: &'a Lexer,
    dfa: &'a Dfa,
    survey: &'a Survey,
    source: &'a Source,
    /// Each node's one length, if it has one.
    lengths: OnceCell<Vec<Option<usize>>>,
}

impl Judge<'_> {
    fn record(&self, id: RuleId) -> &Record {
        &self.survey.records[id.index()]
    }

    /// One rule may be named in a warning about each of the others.
    fn name(&self, id: RuleId) -> String {
        shortened(self.lexer.rule_name(id))
    }

    fn quoted(&self, word: &str) -> String {
        excerpt(&self.lexer.expr.encoding.encode(word))
    }

    fn rule(&self, copies: &[RuleId]) -> Vec<Diagnostic> {
        let id = copies[0];
        if self.record(id).matches_empty || self.splits_off_nothing(id) {
            return vec![self.empty(id)];
        }
        let Some(example) = &self.record(id).example else {
            let message = format!("rule `{}` matches nothing", self.name(id));
            return vec![self.source.warning(self.lexer.rule(id).span, message)];
        };
        if copies.iter().all(|&copy| self.record(copy).wins == 0) {
            return vec![self.hidden(id, example)];
        }
        self.overlaps(copies)
    }

    /// Whether what comes before `trailing` can be empty.
    fn splits_off_nothing(&self, id: RuleId) -> bool {
        let Some(split) = self.lexer.rule(id).split else { return false };
        let [token, _] = self.lexer.split_entries(split);
        let starts = self.dfa.contexts.behind.ids().map(|it| self.dfa.start_after(token, it));
        let (mut pending, mut seen) = (starts.collect::<Vec<_>>(), BTreeSet::new());
        while let Some(state) = pending.pop() {
            if seen.insert(state) {
                pending.extend(self.dfa.reads_and_answers(state).1.iter().map(|edge| edge.to));
            }
        }
        seen.iter().any(|&state| self.dfa.rules(state).iter().any(Option::is_some))
    }

    fn empty(&self, id: RuleId) -> Diagnostic {
        let (rule, name, expr) = (self.lexer.rule(id), self.name(id), &self.lexer.expr);
        let token =
            rule.split.map_or(expr.roots[id.index()], |it| self.lexer.splits[it.index()].token);
        let is_starred_class = matches!(
            *expr.node(token),
            Node::Repeat(body, Count::STAR) if matches!(expr.node(body), Node::Symbol(_))
        );
        let is_only_empty =
            self.lengths.get_or_init(|| shapes::fixed_lengths(expr))[token.index()] == Some(0);
        let advice = match rule.kind {
            None if is_only_empty => String::from("remove this rule"),
            Some(_) if is_only_empty => {
                format!("for an empty token at the end of the input, write `{name} at end;`")
            }
            _ if is_starred_class => "write `+` in place of `*`".into(),
            _ => "take the empty string out, as in `(…) - \"\"`".into(),
        };
        self.source
            .error(rule.span, format!("rule `{name}` can match the empty string"))
            .note(format!("a match needs at least one {}", expr.encoding.unit()))
            .help(advice)
    }

    fn hidden(&self, id: RuleId, example: &str) -> Diagnostic {
        let (record, name) = (self.record(id), self.name(id));
        let warning = |cause: String| {
            let message = format!("rule `{name}` can never win: {cause}");
            self.source.warning(self.lexer.rule(id).span, message)
        };
        let Some((lost, winner)) = record.first_losses.first() else {
            let example = self.quoted(example);
            return warning(format!(
                "wherever it matches, as on {example}, a longer match follows"
            ));
        };
        let named: Vec<_> = record.losses.keys().copied().take(MOST_NAMED).collect();
        let mut names: Vec<String> =
            named.iter().map(|&rule| format!("`{}`", self.name(rule))).collect();
        let unnamed = record.losses.len() - named.len();
        names.extend((unnamed > 0).then(|| counted(unnamed, "other rule")));
        let (lost, winner) = (self.quoted(lost), self.name(*winner));
        let mut warning = warning(format!("it is hidden by {}", listed(&names, "and")))
            .note(format!("for example, {lost} is lexed as `{winner}`"))
            .help(self.advice_for_hidden(id));
        for rule in named {
            warning = warning.also(self.lexer.rule(rule).span, "this comes first");
        }
        warning
    }

    fn advice_for_hidden(&self, id: RuleId) -> String {
        let (losses, name) = (&self.record(id).losses, self.name(id));
        let effect = |rule: RuleId| self.lexer.rule(rule).effect();
        if losses.keys().all(|&winner| effect(winner) == effect(id)) {
            return "what comes first does the same, so remove this rule".into();
        }
        match losses.iter().find(|&(&winner, &sites)| sites == self.record(winner).wins) {
            None => {
                format!("of two matches of one length the earlier rule wins, so move `{name}` up")
            }
            Some((&winner, _)) => format!(
                "above `{}` it would hide that rule instead, so remove one of the two",
                self.name(winner)
            ),
        }
    }

    fn overlaps(&self, copies: &[RuleId]) -> Vec<Diagnostic> {
        let (mut rivals, mut found) = (BTreeSet::new(), Vec::new());
        for &id in copies.iter().filter(|&&id| !self.lexer.rule(id).allows_overlap) {
            for (&earlier, overlap) in self.record(id).overlaps.iter() {
                let rival = self.lexer.rule(earlier);
                if rival.effect() != self.lexer.rule(id).effect() && rivals.insert(rival.span.start)
                {
                    found.push((earlier, overlap));
                }
            }
        }
        let warn =
            |&(earlier, overlap): &(RuleId, &Overlap)| self.overlap(copies[0], earlier, overlap);
        let mut warnings: Vec<_> = found.iter().take(MOST_NAMED).map(warn).collect();
        if found.len() > MOST_NAMED {
            let (name, more) = (self.name(copies[0]), found.len() - MOST_NAMED);
            let note = format!("`{name}` overlaps {} too, not shown", counted(more, "more rule"));
            warnings[MOST_NAMED - 1] = warnings[MOST_NAMED - 1].clone().note(note);
        }
        warnings
    }

    fn overlap(&self, later: RuleId, earlier: RuleId, overlap: &Overlap) -> Diagnostic {
        let [name, other] = [later, earlier].map(|rule| self.name(rule));
        let [shared, only_earlier, only_later] =
            [&overlap.shared, &overlap.only_earlier, &overlap.only_later].map(|it| self.quoted(it));
        let message = format!("rules `{other}` and `{name}` both match {shared}");
        self.source
            .warning(self.lexer.rule(later).span, message)
            .also(self.lexer.rule(earlier).span, "this one wins, because it comes first")
            .note(format!(
                "only the first matches {only_earlier}, and only the second {only_later}"
            ))
            .help("if that is meant, put `#[allow(overlap)]` before the second")
    }
}
