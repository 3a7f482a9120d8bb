//! From the syntax of a `lexer` block to its modes, token kinds and rules.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use kleene_core::diagnostic::{Result, Span};
use kleene_core::expr::{Encoding, Expr, NodeId, shapes};
use kleene_core::lexer::{Action, Ending, KindId, Lexer, Mode, ModeId, Rule, Split, SplitId};
use kleene_core::limits::{Budget, Limits};

use super::attributes::{Lint, without_derived};
use super::kinds::Kinds;
use super::modes::{Line, MOST_RULES, WrittenMode};
use super::terms::Lowering;
use crate::syntax::file::ast::{self, Body, Member};

/// What the statements of one lexer refer to, and add to.
struct Scope<'a> {
    modes: HashMap<&'a str, ModeId>,
    kinds: Kinds<'a>,
    /// For each kind that has a rule, the literal that all its rules have, if there is one.
    literals: BTreeMap<KindId, Option<String>>,
    /// The token and the context of each split.
    splits: Vec<[NodeId; 2]>,
    /// The length of all the rules' literals. Many rules may name one `let`, and each gets a copy.
    literal_bytes: usize,
    limits: Limits,
}

impl<'a> Lowering<'a> {
    /// The lexer, unless any part of it has an error.
    pub(super) fn lexer(&mut self, syntax: &'a ast::Lexer, limits: Limits) -> Option<Lexer> {
        if syntax.statements().count().max(syntax.members.len()) > MOST_RULES {
            let message = format!("this lexer passes the limit of {MOST_RULES} rules");
            return self.report(Err(self.source.error(syntax.span, message)));
        }
        self.builder.encoding = syntax.encoding;
        let (mut written, modes) = self.declare_modes(syntax);
        let kinds = self.kinds(syntax);
        let mut scope = Scope {
            modes,
            kinds,
            literals: BTreeMap::new(),
            splits: Vec::new(),
            literal_bytes: 0,
            limits,
        };
        self.read_lines(syntax, &mut scope, &mut written)?;
        let expanded = self.expand(&written, limits);
        let (modes, rules) = self.report(expanded)?;

        let (rules, mut roots): (Vec<Rule>, Vec<NodeId>) = rules.into_iter().unzip();
        roots.extend(scope.splits.iter().flatten());
        let expr = self.report(self.builder.finish(&roots, syntax.span, limits))?;
        let splits = splits(&expr, &expr.roots[rules.len()..]);
        let mut kinds = scope.kinds.all;
        for (id, literal) in scope.literals {
            kinds[id.index()].spelling = literal.and_then(|it| spelling(&it, syntax.encoding));
        }
        let attributes =
            self.rust_attributes(syntax.span).iter().filter_map(|it| without_derived(it)).collect();
        Some(Lexer { expr, attributes, modes, kinds, rules, splits })
    }

    /// The modes, as yet without their lines, and each one's number by its name.
    fn declare_modes(
        &mut self,
        lexer: &ast::Lexer,
    ) -> (Vec<WrittenMode>, HashMap<&'a str, ModeId>) {
        let new = |name: &str, span, doc, is_root| {
            let mode = Mode { name: name.into(), doc, span, ending: None, is_only_included: false };
            WrittenMode { mode, lines: Vec::new(), is_root }
        };
        let mut modes = vec![new("main", lexer.span, Vec::new(), true)];
        let mut ids = HashMap::from([("main", ModeId::MAIN)]);
        for member in &lexer.members {
            let Member::Mode(mode) = member else { continue };
            let name = self.source.slice(mode.name);
            let id = *ids.entry(name).or_insert(ModeId::new(modes.len()));
            if id.index() == modes.len() {
                let is_root = self.allows(mode.span, Lint::Unreachable);
                modes.push(new(name, mode.name, self.doc(mode.span), is_root));
            } else if id != ModeId::MAIN {
                let error = self.source.error(mode.name, format!("mode `{name}` is defined twice"));
                self.diagnostics
                    .push(error.also(modes[id.index()].mode.span, "first defined here"));
            }
        }
        (modes, ids)
    }

    /// Reads every statement, so that an error in one hides none in the next.
    fn read_lines(
        &mut self,
        lexer: &'a ast::Lexer,
        scope: &mut Scope<'a>,
        modes: &mut [WrittenMode],
    ) -> Option<()> {
        let (mut has_rules, mut is_sound) = (vec![false; modes.len()], true);
        let lexer_allows = self.allows(lexer.span, Lint::Overlap);
        for member in &lexer.members {
            let (mode, mode_allows) = match member {
                Member::Statement(_) => (ModeId::MAIN, false),
                Member::Mode(mode) => (
                    scope.modes[self.source.slice(mode.name)],
                    self.allows(mode.span, Lint::Overlap),
                ),
            };
            for statement in member.statements() {
                if matches!(statement.body, Body::Declaration) {
                    continue;
                }
                let allows =
                    self.allows(statement.span, Lint::Overlap) || mode_allows || lexer_allows;
                let line = self.line(statement, allows, scope);
                let budget =
                    Budget { limits: scope.limits, place: self.source.place(statement.span) };
                self.report(budget.check_memory(2 * scope.literal_bytes))?;
                (has_rules[mode.index()], is_sound) = (true, is_sound && line.is_some());
                modes[mode.index()].lines.extend(line);
            }
        }
        for (WrittenMode { mode, .. }, _) in modes.iter().zip(has_rules).filter(|(_, has)| !has) {
            let message = format!("mode `{}` has no rules", mode.name);
            self.diagnostics.push(self.source.error(mode.span, message));
        }
        is_sound.then_some(())
    }

    fn line(
        &mut self,
        statement: &ast::Statement,
        allows_overlap: bool,
        scope: &mut Scope<'a>,
    ) -> Option<Line> {
        let span = statement.span;
        let kind = statement.kind.map(|kind| scope.kinds.ids[self.source.slice(kind.name)]);
        let syntax = match &statement.body {
            Body::Rule(rule) => rule,
            Body::AtEnd => return Some(Line::Ending(Ending { kind, span })),
            &Body::Include(name) => {
                let mode = self.report(self.mode_named(name, scope))?;
                return Some(Line::Include { mode, allows_overlap, span });
            }
            Body::Declaration | Body::Broken => return None,
        };
        let parts = self.rule_parts(syntax, span, scope.limits);
        let action = self.report(syntax.action.map(|it| self.action(it, scope)).transpose());
        let (parts, action) = (parts?, action?);
        scope.literal_bytes += parts.literal.as_ref().map_or(0, String::len);
        if let Some(kind) = kind {
            let common = scope.literals.entry(kind).or_insert_with(|| parts.literal.clone());
            *common = common.take().filter(|it| Some(it) == parts.literal.as_ref());
        }
        let split = parts.context.map(|context| {
            scope.splits.push([parts.token, context]);
            SplitId::new(scope.splits.len() - 1)
        });
        let literal = parts.literal.filter(|_| parts.whole == parts.token);
        let rule = Rule { kind, mode: ModeId::MAIN, action, split, literal, allows_overlap, span };
        Some(Line::Rule(rule, parts.whole))
    }

    fn mode_named(&self, span: Span, scope: &Scope) -> Result<ModeId> {
        let name = self.source.slice(span);
        scope.modes.get(name).copied().ok_or_else(|| {
            let error = self.source.error(span, format!("there is no mode named `{name}`"));
            self.suggest(error, name, scope.modes.keys().copied())
        })
    }

    fn action(&self, ast::Action { verb, mode }: ast::Action, scope: &Scope) -> Result<Action> {
        let text = self.source.slice(verb);
        let missing =
            || self.source.error(verb, format!("expected the name of a mode after `{text}`"));
        let target = || self.mode_named(mode.ok_or_else(missing)?, scope);
        match (text, mode) {
            ("push", _) => Ok(Action::Push(target()?)),
            ("switch", _) => Ok(Action::Switch(target()?)),
            ("pop", None) => Ok(Action::Pop),
            ("pop", Some(mode)) => Err(self.source.error(mode, "`pop` takes no mode")),
            _ => Err(self
                .source
                .error(verb, format!("expected `push`, `pop` or `switch`, found `{text}`"))),
        }
    }
}

/// `parts` are each split's token and context in turn.
fn splits(expr: &Expr, parts: &[NodeId]) -> Vec<Split> {
    let lengths = if parts.is_empty() { Vec::new() } else { shapes::fixed_lengths(expr) };
    let split = |pair: &[NodeId]| Split {
        token: pair[0],
        context: pair[1],
        fixed_length: lengths[pair[1].index()],
    };
    parts.chunks(2).map(split).collect()
}

/// A literal as text, unless it is bytes that are not UTF-8.
fn spelling(literal: &str, encoding: Encoding) -> Option<String> {
    String::from_utf8(encoding.encode(literal)).ok()
}
