//! From the rules of a token enum to a `lexer` item. Its rules rank by priority, not by place.

use std::cmp::Reverse;

use super::pattern::Subpatterns;
use super::sheet::Sheet;
use super::{Generated, Options, Pattern, Problem, generate, priority};
use crate::automata::RuleId;
use crate::diagnostic::{self, Span};
use crate::expr::{ExprBuilder, NodeId};
use crate::items::Automaton;
use crate::items::lexer::survey::Survey;
use crate::items::lexer::{self as item, ERROR_KIND, Kind, KindId, Mode, ModeId};
use crate::limits::Limits;
use crate::rust::Api;
use crate::sorted;
use crate::syntax::programmer;
use crate::syntax::quoted::excerpt;

const WAY_TO_BYTES: &str = "put `#[kleene(utf8 = false)]` on the enum";

/// What a token enum says.
#[derive(Debug, Default)]
pub struct Lexer {
    /// Those of its `#[kleene(…)]`.
    pub options: Options,
    /// Each may use those before it.
    pub subpatterns: Vec<(String, Pattern)>,
    /// In the order they were written.
    pub rules: Vec<Rule>,
    /// The names for the variants of `Kind`, less `Error`.
    pub kinds: Vec<String>,
}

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
    /// Its place in [`Lexer::kinds`], or `None` to skip what it matches.
    pub kind: Option<usize>,
}

/// A rule whose pattern has been read.
struct Ranked<'a> {
    rule: &'a Rule,
    priority: usize,
    root: NodeId,
    span: Span,
}

/// A module with `Kind`, `Engine` and the module `derived`.
pub fn lexer(written: &Lexer) -> Result<Generated, Vec<Problem>> {
    let subpatterns = subpatterns(written).map_err(|problem| vec![problem])?;
    let spell = |rule: &Rule| match rule.is_token {
        true => Ok(rule.pattern.as_token(rule.ignores_case)),
        false => rule.pattern.expanded(rule.ignores_case, &subpatterns),
    };
    let origins = written.rules.iter().map(|rule| rule.pattern.origin);
    let sheet = Sheet::new(origins.zip(all(written.rules.iter().map(spell))?), WAY_TO_BYTES);
    let report = |error| vec![sheet.problem(&error)];

    let mut builder = ExprBuilder::new(&sheet.source);
    builder.encoding = written.options.encoding();
    let read = |(index, rule)| {
        read(rule, &sheet, sheet.span(index), &mut builder).map_err(|it| sheet.problem(&it))
    };
    let mut rules = all(written.rules.iter().enumerate().map(read))?;
    sorted::sort_by_key(&mut rules, |rule| Reverse(rule.priority));

    let item = item(written, &rules, &builder, sheet.whole()).map_err(report)?;
    let (compiled, survey) = item.surveyed().map_err(report)?;
    let judge = Judge { rules: &rules, survey: &survey, builder: &builder };
    let verdicts = all((0..rules.len()).map(|rank| judge.rule(rank)))?;
    let source = generate(Automaton::Lexer(Box::new(compiled)), written.options, Api::Macro)
        .map_err(report)?;
    Ok(Generated { source, warnings: verdicts.into_iter().flatten().collect() })
}

/// Every value, or else every problem in the order of the input.
fn all<T>(results: impl Iterator<Item = Result<T, Problem>>) -> Result<Vec<T>, Vec<Problem>> {
    let (mut values, mut problems) = (Vec::new(), Vec::new());
    for result in results {
        match result {
            Ok(value) => values.push(value),
            Err(problem) => problems.push(problem),
        }
    }
    sorted::sort_by_key(&mut problems, |problem| problem.origin);
    if problems.is_empty() { Ok(values) } else { Err(problems) }
}

/// Each is read alone, so that a fault in it is not blamed on the rules that use it.
fn subpatterns(written: &Lexer) -> Result<Subpatterns<'_>, Problem> {
    let mut groups = Subpatterns::new();
    for (name, pattern) in &written.subpatterns {
        let expanded = pattern.expanded(false, &groups)?;
        groups.insert(name, pattern.as_group(&expanded));
        let sheet = Sheet::new([(pattern.origin, expanded)], WAY_TO_BYTES);
        let mut builder = ExprBuilder::new(&sheet.source);
        builder.encoding = written.options.encoding();
        programmer::parse(&sheet.source, sheet.span(0), &mut builder)
            .map_err(|error| sheet.problem(&error))?;
    }
    Ok(groups)
}

fn read<'a>(
    rule: &'a Rule,
    sheet: &Sheet,
    span: Span,
    builder: &mut ExprBuilder,
) -> diagnostic::Result<Ranked<'a>> {
    let root = programmer::parse(&sheet.source, span, builder)?;
    builder.check_size(root)?;
    // Over bytes our own tree has spelt each class in UTF-8, and no longer counts characters.
    let priority = match rule.priority {
        Some(given) => given,
        None if rule.is_token => priority::of_token(&rule.pattern.value),
        None => priority::of_regex(&sheet.hir(span)?),
    };
    Ok(Ranked { rule, priority, root, span })
}

fn item(
    written: &Lexer,
    rules: &[Ranked],
    builder: &ExprBuilder,
    span: Span,
) -> diagnostic::Result<item::Lexer> {
    let roots: Vec<NodeId> = rules.iter().map(|rule| rule.root).collect();
    let names = written.kinds.iter().map(String::as_str).chain([ERROR_KIND]);
    let rule = |ranked: &Ranked| item::Rule {
        kind: ranked.rule.kind.map(KindId::new),
        mode: ModeId::MAIN,
        action: None,
        split: None,
        literal: builder.literal_word(ranked.root),
        allows_overlap: true,
        span: ranked.span,
    };
    let main =
        Mode { name: "main".into(), doc: Vec::new(), span, ending: None, is_only_included: false };
    Ok(item::Lexer {
        expr: builder.finish(&roots, span, Limits::new())?,
        attributes: Vec::new(),
        modes: vec![main],
        kinds: names.map(|name| Kind { name: name.into(), ..Kind::default() }).collect(),
        rules: rules.iter().map(rule).collect(),
        splits: Vec::new(),
    })
}

struct Judge<'a> {
    rules: &'a [Ranked<'a>],
    survey: &'a Survey,
    builder: &'a ExprBuilder,
}

impl Judge<'_> {
    /// The error in a rule, or else any warning.
    fn rule(&self, rank: usize) -> Result<Option<Problem>, Problem> {
        let (Ranked { rule, priority, root, .. }, record) =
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
                    "`{}` and `{name}` both match {}, and both have priority {priority}\n\
                     help: give the one that should win `priority = {}`",
                    rival(winner).rule.name,
                    quoted(text),
                    priority.saturating_add(1),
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
            _ if !rule.allows_greedy && self.builder.check_greedy(*root).is_err() => format!(
                "the lazy repetition in `{name}` does not stop early, because the longest match \
                 wins. Leave the terminator out of what repeats, or add `allow_greedy = true`"
            ),
            _ => return Ok(None),
        };
        Ok(Some(problem(warning)))
    }
}
