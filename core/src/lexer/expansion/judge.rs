//! Finds the faults in a token enum's rules: those that clash, never win, or are lazy in vain.

use crate::automata::RuleId;
use crate::automata::engines::Chooser;
use crate::diagnostic::Span;
use crate::expansion::{Pattern, Problem};
use crate::expr::{ExprBuilder, NodeId};
use crate::lexer::survey::Survey;
use crate::limits::Limits;
use crate::syntax::quoted::excerpt;

/// One `#[token]`, `#[regex]` or `skip`.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What messages call it.
    pub name: String,
    /// Its literal.
    pub pattern: Pattern,
    /// Whether that is to be matched as it stands.
    pub is_token: bool,
    /// Whether it has `ignore(case)`.
    pub ignores_case: bool,
    /// Whether it has `allow_greedy = true`.
    pub allows_greedy: bool,
    /// Its priority, if one is given.
    pub priority: Option<usize>,
    /// Its place in [`Lexer::kinds`](super::Lexer::kinds), or `None` to skip what it matches.
    pub kind: Option<usize>,
}

/// A rule whose pattern has been read.
pub(super) struct Ranked<'a> {
    pub rule: &'a Rule,
    pub priority: usize,
    pub root: NodeId,
    pub span: Span,
}

pub(super) struct Judge<'a> {
    /// From the highest priority down, as the survey numbers them.
    pub rules: &'a [Ranked<'a>],
    pub survey: &'a Survey,
    pub builder: &'a ExprBuilder,
}

impl Judge<'_> {
    /// The error in a rule, or else any warning.
    pub fn rule(&self, rank: usize) -> Result<Option<Problem>, Problem> {
        let (ranked @ Ranked { rule, priority, .. }, record) =
            (&self.rules[rank], &self.survey.records[rank]);
        let problem = |message| Problem { origin: Some(rule.pattern.origin), message };
        let name = &rule.name;
        if record.matches_empty {
            return Err(problem(format!(
                "`{name}` can match the empty string\nhelp: a token needs at least one {}",
                self.builder.encoding.unit()
            )));
        }
        let rival = |winner: RuleId| &self.rules[winner.index()];
        let quoted = |text: &str| excerpt(&self.builder.encoding.encode(text));
        for &(ref text, winner) in &record.first_losses {
            if rival(winner).priority == *priority && rival(winner).rule.kind != rule.kind {
                return Err(problem(format!(
                    "`{}` and `{name}` both match {}, and both have priority {priority}\nhelp: {}",
                    rival(winner).rule.name,
                    quoted(text),
                    self.way_out([winner.index(), rank], *priority),
                )));
            }
        }
        let loss = record.first_losses.iter().find(|it| rival(it.1).rule.kind != rule.kind);
        let warning = match loss {
            _ if record.example.is_none() => format!("`{name}` matches nothing"),
            Some(&(ref text, winner)) if record.wins == 0 => format!(
                "`{name}`, at priority {priority}, can never win: {} is `{}`, at priority {}",
                quoted(text),
                rival(winner).rule.name,
                rival(winner).priority,
            ),
            _ if !rule.allows_greedy && self.is_lazy_in_vain(ranked) => format!(
                "the lazy repetition in `{name}` does not stop early, because the longest match \
                 wins. Leave the terminator out of what repeats, or add `allow_greedy = true`"
            ),
            _ => return Ok(None),
        };
        Ok(Some(problem(warning)))
    }

    /// Advice for two rules that are tied, which names no priority that one of their rivals holds.
    fn way_out(&self, ranks: [usize; 2], tied: usize) -> String {
        let holder = |priority: usize| {
            let rivals = ranks.iter().flat_map(|&rank| &self.survey.records[rank].rivals);
            rivals.map(|rival| &self.rules[rival.index()]).find(|it| it.priority == priority)
        };
        let is_free = |priority: &usize| holder(*priority).is_none();
        let higher = (tied..=usize::MAX).find(is_free);
        let lower = tied.checked_sub(1).filter(is_free);
        let Some(higher) = higher else { return "give one of them a lower priority".into() };
        let mut advice = format!("give the one that should win `priority = {higher}`");
        if let Some(passed) = holder(tied + 1) {
            advice += &format!(", which also outranks `{}`", passed.rule.name);
            advice.extend(lower.map(|lower| format!("; or give the other `priority = {lower}`")));
        }
        advice
    }

    /// Whether a lazy repetition would have made some match shorter than the longest.
    fn is_lazy_in_vain(&self, &Ranked { root, span, .. }: &Ranked) -> bool {
        let makes_no_difference = || {
            let expr = self.builder.finish(&[root], span, Limits::new()).ok()?;
            Chooser::for_expr(&expr).ok().map(|chooser| chooser.first_is_longest())
        };
        self.builder.check_greedy(root).is_err() && makes_no_difference() != Some(true)
    }
}
