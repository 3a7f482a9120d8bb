//! From the rules of a token enum to a `lexer` item. Its rules rank by priority, not by place.

mod judge;
mod priority;

use std::cmp::Reverse;

pub use judge::Rule;
use judge::{Judge, Ranked};

use super::{ERROR_KIND, Kind, KindId, Mode, ModeId};
use crate::codegen::Api;
use crate::diagnostic::Span;
use crate::expansion::literals::Literals;
use crate::expansion::pattern::Subpatterns;
use crate::expansion::{Generated, MODULE, Options, Pattern, Problem};
use crate::expr::ExprBuilder;
use crate::limits::Limits;
use crate::syntax::programmer;
use crate::{diagnostic, lexer as item};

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
    /// Whether it is for `kleene-lexer`, which links the run-time.
    pub is_linked: bool,
}

impl Lexer {
    fn way_to_bytes(&self) -> &'static str {
        match self.is_linked {
            true => "put `#[logos(utf8 = false)]` on the enum",
            false => "put `#[kleene(utf8 = false)]` on the enum",
        }
    }
}

/// A module with `Kind`, `Engine` and the module `derived`.
pub fn lexer(written: &Lexer) -> Result<Generated, Vec<Problem>> {
    let subpatterns = subpatterns(written).map_err(|problem| vec![problem])?;
    let spell = |rule: &Rule| match rule.is_token {
        true => Ok(rule.pattern.as_token(rule.ignores_case)),
        false => rule.pattern.expanded(rule.ignores_case, &subpatterns),
    };
    let origins = written.rules.iter().map(|rule| rule.pattern.origin);
    let literals =
        Literals::new(origins.zip(all(written.rules.iter().map(spell))?), written.way_to_bytes());
    let report = |error| vec![literals.problem(&error)];

    let mut builder = ExprBuilder::new(&literals.source);
    builder.encoding = written.options.encoding();
    let read = |(index, rule)| {
        read(rule, &literals, literals.span(index), &mut builder)
            .map_err(|it| literals.problem(&it))
    };
    let mut rules = all(written.rules.iter().enumerate().map(read))?;
    rules.sort_by_key(|rule| Reverse(rule.priority));

    let item = item(written, &rules, &builder, literals.whole()).map_err(report)?;
    let (compiled, survey) = item.surveyed().map_err(report)?;
    let judge = Judge { rules: &rules, survey: &survey, builder: &builder };
    let verdicts = all((0..rules.len()).map(|rank| judge.rule(rank)))?;
    let mut file = written.options.file(if written.is_linked { Api::Linked } else { Api::Macro });
    file.add_lexer(MODULE, &[], &compiled).map_err(report)?;
    let warnings = verdicts.into_iter().flatten().collect();
    Ok(Generated { source: file.finish(), warnings, group_names: Vec::new() })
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
    problems.sort_by_key(|problem| problem.origin);
    if problems.is_empty() { Ok(values) } else { Err(problems) }
}

/// Each is read alone, so that a fault in it is not blamed on the rules that use it.
fn subpatterns(written: &Lexer) -> Result<Subpatterns<'_>, Problem> {
    let mut groups = Subpatterns::new();
    for (name, pattern) in &written.subpatterns {
        let expanded = pattern.expanded(false, &groups)?;
        groups.insert(name, pattern.as_group(&expanded));
        let literals = Literals::new([(pattern.origin, expanded)], written.way_to_bytes());
        let mut builder = ExprBuilder::new(&literals.source);
        builder.encoding = written.options.encoding();
        programmer::parse(&literals.source, literals.span(0), &mut builder)
            .map_err(|error| literals.problem(&error))?;
    }
    Ok(groups)
}

fn read<'a>(
    rule: &'a Rule,
    literals: &Literals,
    span: Span,
    builder: &mut ExprBuilder,
) -> diagnostic::Result<Ranked<'a>> {
    let root = programmer::parse(&literals.source, span, builder)?.root;
    builder.check_size(root)?;
    // Over bytes our own tree has spelt each class in UTF-8, and no longer counts characters.
    let priority = match rule.priority {
        Some(given) => given,
        None if rule.is_token => priority::of_token(&rule.pattern.value),
        None => priority::of_regex(&programmer::hir(&literals.source, span)?.0),
    };
    Ok(Ranked { rule, priority, root, span })
}

fn item(
    written: &Lexer,
    rules: &[Ranked],
    builder: &ExprBuilder,
    span: Span,
) -> diagnostic::Result<item::Lexer> {
    let roots: Vec<_> = rules.iter().map(|rule| rule.root).collect();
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
