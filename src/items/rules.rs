//! From the syntax of a `lexer` block to its modes, token kinds and rules.

use super::lexer::{Action, ERROR_KIND, Kind, KindId, Lexer, Mode, ModeId, Rule};
use super::names;
use super::terms::Lowering;
use crate::charset::CharSet;
use crate::diagnostic::{Result, Span};
use crate::expr::{Node, NodeId, Side};
use crate::limits::Limits;
use crate::syntax::file::{ast, comment_above};

/// Generated code numbers token kinds, modes and rules in 16 bits.
const MOST_RULES: usize = 60_000;

impl<'a> Lowering<'a> {
    /// The lexer, unless any part of it has an error.
    pub(super) fn lexer(&mut self, syntax: &'a ast::Lexer, limits: Limits) -> Option<Lexer> {
        let (modes, written) = self.modes(syntax)?;
        let mut kinds = Kinds::default();
        // Collected before they are checked, so that an error in one rule hides none in the next.
        let rules: Vec<_> = (written.into_iter())
            .map(|(mode, rule)| self.rule(rule?, mode, &modes, &mut kinds, limits))
            .collect();
        let (rules, roots): (Vec<Rule>, Vec<NodeId>) = rules.into_iter().collect::<Option<_>>()?;
        let expr = self.report(self.builder.finish(&roots, syntax.span, limits))?;
        let lexer = Lexer { expr, modes, kinds: kinds.all, rules };
        self.warn_of_unreachable_modes(&lexer);
        Some(lexer)
    }

    /// The modes, and each rule with its mode.
    fn modes(&mut self, syntax: &'a ast::Lexer) -> Option<(Vec<Mode>, Vec<WrittenRule<'a>>)> {
        let mut modes = vec![Mode { name: "main".into(), span: syntax.span }];
        let mut rules = Vec::new();
        for member in &syntax.members {
            let (mode, members) = match member {
                ast::Member::Rule(rule) => (ModeId::MAIN, std::slice::from_ref(rule)),
                ast::Member::Mode(span, members) => {
                    (self.declare_mode(*span, &mut modes), &members[..])
                }
            };
            rules.extend(members.iter().map(|rule| (mode, rule.as_ref())));
            if rules.len().max(modes.len()) > MOST_RULES {
                let message = format!("this lexer passes the limit of {MOST_RULES} rules");
                return self.report(Err(self.source.error(syntax.span, message)));
            }
        }
        let mut is_used = vec![false; modes.len()];
        rules.iter().for_each(|(mode, _)| is_used[mode.index()] = true);
        for (Mode { name, span }, _) in modes.iter().zip(is_used).filter(|(_, used)| !used) {
            self.diagnostics.push(self.source.error(*span, format!("mode `{name}` has no rules")));
        }
        Some((modes, rules))
    }

    fn declare_mode(&mut self, span: Span, modes: &mut Vec<Mode>) -> ModeId {
        let name = self.source.slice(span);
        let Some(known) = modes.iter().position(|mode| mode.name == name) else {
            modes.push(Mode { name: name.into(), span });
            return ModeId::new(modes.len() - 1);
        };
        if ModeId::new(known) != ModeId::MAIN {
            let error = self.source.error(span, format!("mode `{name}` is defined twice"));
            self.diagnostics.push(error.also(modes[known].span, "first defined here"));
        }
        ModeId::new(known)
    }

    fn rule(
        &mut self,
        syntax: &ast::Rule,
        mode: ModeId,
        modes: &[Mode],
        kinds: &mut Kinds<'a>,
        limits: Limits,
    ) -> Option<(Rule, NodeId)> {
        let body = self.lower(syntax.body);
        let body = body.filter(|&body| self.report(self.builder.check_greedy(body)).is_some());
        let lookahead = syntax.lookahead.map(|lookahead| self.lookahead(lookahead, limits));
        let action = self.report(syntax.action.map(|it| self.action(it, modes)).transpose());
        let literal = body.and_then(|body| self.literal_text(body));
        let kind = syntax.kind.map(|name| self.kind(name, syntax.span, literal.clone(), kinds));
        let kind = self.report(kind.transpose());
        let root = match lookahead {
            Some(lookahead) => self.builder.concat(vec![body?, lookahead?], syntax.span),
            None => body?,
        };
        let literal = literal.filter(|_| lookahead.is_none());
        Some((Rule { kind: kind?, mode, action: action?, literal, span: syntax.span }, root))
    }

    fn kind(
        &self,
        name: Span,
        rule: Span,
        literal: Option<String>,
        kinds: &mut Kinds<'a>,
    ) -> Result<KindId> {
        let text = self.source.slice(name);
        let reserved = || format!("`{ERROR_KIND}` is the token for text that no rule matches");
        if let Some(objection) = names::objection(text).or((text == ERROR_KIND).then(reserved)) {
            return Err(self.source.error(name, objection).help("give this token another name"));
        }
        let id = *kinds.ids.entry(text).or_insert(KindId::new(kinds.all.len()));
        match kinds.all.get_mut(id.index()) {
            Some(kind) => {
                kind.spelling = kind.spelling.take().filter(|it| Some(it) == literal.as_ref())
            }
            None => {
                let doc = comment_above(self.source, rule);
                kinds.all.push(Kind { name: text.into(), doc, spelling: literal });
            }
        }
        Ok(id)
    }

    /// The one string that `node` matches, if it is written as that string.
    fn literal_text(&self, node: NodeId) -> Option<String> {
        let char_of = |node: &NodeId| match self.builder.node(*node) {
            Node::Symbol(chars) => chars.only(),
            _ => None,
        };
        match self.builder.node(node) {
            Node::Concat(parts) => parts.iter().map(char_of).collect(),
            _ => char_of(&node).map(String::from),
        }
    }

    fn lookahead(&mut self, lookahead: ast::Lookahead, limits: Limits) -> Option<NodeId> {
        let (node, span) = (self.lower(lookahead.chars)?, self.term(lookahead.chars).span);
        let expr = self.report(self.builder.finish(&[node], span, limits))?;
        let chars = single_characters(&expr.nodes).ok_or_else(|| {
            self.source
                .error(span, "`before` looks at one character, but this can match something else")
                .help("write a set of characters, such as /[a-z]/ or (\".\" | \"e\")")
        });
        let chars = self.report(chars)?;
        let chars = if lookahead.negated { chars.complement() } else { chars };
        Some(self.builder.assert(Side::Ahead, chars, lookahead.negated))
    }

    fn action(&self, ast::Action { verb, mode }: ast::Action, modes: &[Mode]) -> Result<Action> {
        let text = self.source.slice(verb);
        let target = || {
            let missing =
                || self.source.error(verb, format!("expected the name of a mode after `{text}`"));
            let span = mode.ok_or_else(missing)?;
            let name = self.source.slice(span);
            modes.iter().position(|mode| mode.name == name).map(ModeId::new).ok_or_else(|| {
                let error = self.source.error(span, format!("there is no mode named `{name}`"));
                error.suggest(name, modes.iter().map(|mode| &mode.name[..]))
            })
        };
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

    fn warn_of_unreachable_modes(&mut self, lexer: &Lexer) {
        let mut leads_to = vec![Vec::new(); lexer.modes.len()];
        for rule in &lexer.rules {
            if let Some(Action::Push(target) | Action::Switch(target)) = rule.action {
                leads_to[rule.mode.index()].push(target);
            }
        }
        let (mut reached, mut pending) = (vec![false; lexer.modes.len()], vec![ModeId::MAIN]);
        while let Some(mode) = pending.pop() {
            reached[mode.index()] = true;
            pending.append(&mut leads_to[mode.index()]);
        }
        for (Mode { name, span }, _) in lexer.modes.iter().zip(reached).filter(|(_, it)| !it) {
            let warning = self.source.warning(*span, format!("mode `{name}` is unreachable"));
            self.diagnostics.push(warning.help(format!("end a rule with `-> push {name}`")));
        }
    }
}

type WrittenRule<'a> = (ModeId, Option<&'a ast::Rule>);

#[derive(Default)]
struct Kinds<'a> {
    all: Vec<Kind>,
    ids: std::collections::BTreeMap<&'a str, KindId>,
}

/// The characters that the last node matches, if it matches nothing but single characters.
fn single_characters(nodes: &[Node]) -> Option<CharSet> {
    let mut sets: Vec<CharSet> = Vec::new();
    for node in nodes {
        let set = |id: &NodeId| &sets[id.index()];
        sets.push(match node {
            Node::Symbol(chars) => chars.clone(),
            Node::Union(parts) => CharSet::union_of(parts.iter().map(set)),
            Node::Intersection([a, b]) => set(a).intersection(set(b)),
            Node::Difference([a, b]) => set(a).difference(set(b)),
            _ => return None,
        });
    }
    sets.pop()
}
