//! Lexers: their rules, their DFA, and running that DFA on a text.

use std::ops::Range;

use super::conflicts;
use crate::automata::RuleId;
use crate::automata::compile::{Compiler, Entry, Scope};
use crate::automata::dfa::Dfa;
use crate::automata::nfa::Nfa;
use crate::automata::scan::Scanner;
use crate::automata::subset::{Keep, determinize};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::expr::Expr;
use crate::index::index_type;

/// The kind of token for a character that no rule matches.
pub(crate) const ERROR_KIND: &str = "Error";

index_type! {
    /// A token name. Several rules may share one.
    KindId
}

index_type! {
    /// A mode, which is also an entry of the lexer's automaton.
    ModeId
}

impl ModeId {
    pub const MAIN: ModeId = ModeId::new(0);
}

#[derive(Clone)]
pub(crate) struct Lexer {
    /// Has a root for each rule, its lookahead included.
    pub expr: Expr,
    pub modes: Vec<Mode>,
    pub kinds: Vec<Kind>,
    pub rules: Vec<Rule>,
}

#[derive(Clone)]
pub(crate) struct Mode {
    pub name: String,
    pub span: Span,
}

#[derive(Clone)]
pub(crate) struct Kind {
    pub name: String,
    pub doc: Vec<String>,
    /// The text of every token of this kind, if it is always the same.
    pub spelling: Option<String>,
}

#[derive(Clone)]
pub(crate) struct Rule {
    /// `None` for `skip`.
    pub kind: Option<KindId>,
    pub mode: ModeId,
    pub action: Option<Action>,
    /// The rule's one string, if it is a literal without lookahead.
    pub literal: Option<String>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Action {
    Push(ModeId),
    Pop,
    Switch(ModeId),
}

impl Lexer {
    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }

    /// The name of a rule's token, or `skip`.
    pub fn rule_name(&self, id: RuleId) -> &str {
        self.rule(id).kind.map_or("skip", |kind| &self.kinds[kind.index()].name)
    }

    /// The NFA of the rules that `keep` keeps, with an entry for each mode.
    pub fn nfa(&self, keep: impl Fn(RuleId) -> bool) -> Result<Nfa> {
        let mut entries: Vec<Entry> = vec![Vec::new(); self.modes.len()];
        for id in (0..self.rules.len()).map(RuleId::new).filter(|&id| keep(id)) {
            entries[self.rule(id).mode.index()].push((id, self.expr.roots[id.index()]));
        }
        Compiler::new(&self.expr)?.nfa(&entries, Scope::Anywhere)
    }

    /// Builds the DFA, and adds to `diagnostics` what it shows to be wrong with the rules.
    pub fn compile(&self, diagnostics: &mut Vec<Diagnostic>) -> Result<CompiledLexer> {
        let nfa = self.nfa(|_| true)?;
        let subsets = determinize(&nfa, Keep::Significant)?;
        diagnostics.extend(conflicts::find(self, &nfa, &subsets)?);
        Ok(CompiledLexer { dfa: self.minimize(subsets), lexer: self.clone() })
    }

    /// Minimises a DFA of this lexer. Rules that do the same thing need not be told apart.
    pub fn minimize(&self, dfa: Dfa) -> Dfa {
        let mut first_alike = std::collections::BTreeMap::new();
        let alike = |(index, rule): (usize, &Rule)| {
            *first_alike.entry((rule.kind, rule.action)).or_insert(RuleId::new(index))
        };
        let alike: Vec<RuleId> = self.rules.iter().enumerate().map(alike).collect();
        let mut dfa = dfa.without_subsets();
        dfa.accept.iter_mut().flatten().for_each(|rule| *rule = alike[rule.index()]);
        dfa.minimize()
    }
}

pub(crate) struct CompiledLexer {
    pub lexer: Lexer,
    pub dfa: Dfa,
}

pub(crate) struct Token {
    /// `None` for an error token.
    pub kind: Option<KindId>,
    pub span: Range<usize>,
}

impl CompiledLexer {
    pub fn kind_name(&self, token: &Token) -> &str {
        token.kind.map_or(ERROR_KIND, |kind| &self.lexer.kinds[kind.index()].name)
    }

    pub fn tokens<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Token> + 'a {
        let mut scanner = Scanner::new(&self.dfa, text);
        let (mut at, mut mode, mut stack) = (0, ModeId::MAIN, Vec::new());
        std::iter::from_fn(move || {
            loop {
                let (start, first) = (at, text[at..].chars().next()?);
                let found = scanner.longest(mode.index(), start).filter(|&(_, end)| end > start);
                let Some((rule, end)) = found else {
                    at += first.len_utf8();
                    return Some(Token { kind: None, span: start..at });
                };
                at = end;
                let Rule { kind, action, .. } = *self.lexer.rule(rule);
                match action {
                    Some(Action::Push(next)) => stack.push(std::mem::replace(&mut mode, next)),
                    Some(Action::Pop) => mode = stack.pop().unwrap_or(ModeId::MAIN),
                    Some(Action::Switch(next)) => mode = next,
                    None => {}
                }
                if kind.is_some() {
                    return Some(Token { kind, span: start..end });
                }
            }
        })
    }
}
