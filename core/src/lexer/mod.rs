//! Lexers. This file has what one is, and [`compile`] makes its DFA.

mod compile;
pub mod expansion;
mod paths;
pub mod plan;
mod print;
pub mod survey;

use std::sync::Arc;

use crate::automata::RuleId;
use crate::automata::dfa::Dfa;
use crate::automata::questions::Question;
use crate::diagnostic::Span;
use crate::expr::{Expr, NodeId};
use crate::index_type;

/// The kind of token for a character that no rule matches.
pub const ERROR_KIND: &str = "Error";

/// What every lexer's enum of kinds derives.
pub const DERIVED: [&str; 8] =
    ["Clone", "Copy", "Debug", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash"];

index_type! {
    /// A token name. Several rules may share one.
    KindId
}

index_type! {
    /// A mode, which is also an entry of the lexer's automaton.
    ModeId
}

index_type! {
    /// A `trailing` context, with the token that comes before it.
    SplitId
}

impl ModeId {
    pub const MAIN: ModeId = ModeId::new(0);
}

#[derive(Clone)]
pub struct Lexer {
    /// Has a root for each rule, its context and lookahead included, and then two for each split.
    pub expr: Expr,
    /// Rust attributes for the enum of kinds. They derive nothing that is in [`DERIVED`].
    pub attributes: Vec<String>,
    pub modes: Vec<Mode>,
    /// In the order they were written, and then [`ERROR_KIND`].
    pub kinds: Vec<Kind>,
    /// Each mode's rules in rank order. A mode has its own copy of each rule that it includes.
    pub rules: Vec<Rule>,
    pub splits: Vec<Split>,
}

pub struct CompiledLexer {
    pub lexer: Lexer,
    /// Has an entry for each mode, and then the entries of [`Lexer::split_entries`].
    pub dfa: Dfa,
    pub questions: Arc<Vec<Question>>,
}

#[derive(Clone)]
pub struct Mode {
    pub name: String,
    pub doc: Vec<String>,
    pub span: Span,
    pub ending: Option<Ending>,
    /// Whether nothing enters it, and it is there for other modes to include.
    pub is_only_included: bool,
}

/// An `at end` rule.
#[derive(Clone, Copy)]
pub struct Ending {
    /// `None` for `skip`.
    pub kind: Option<KindId>,
    pub span: Span,
}

#[derive(Clone, Default)]
pub struct Kind {
    pub name: String,
    pub doc: Vec<String>,
    /// Rust attributes for its variant.
    pub attributes: Vec<String>,
    /// How it displays, if the file says.
    pub display: Option<String>,
    /// The text of every token of this kind, if it is always the same.
    pub spelling: Option<String>,
}

#[derive(Clone)]
pub struct Rule {
    /// `None` for `skip`.
    pub kind: Option<KindId>,
    pub mode: ModeId,
    pub action: Option<Action>,
    pub split: Option<SplitId>,
    /// The rule's one word, if it is a literal with no context or lookahead.
    pub literal: Option<String>,
    pub allows_overlap: bool,
    pub span: Span,
}

impl Rule {
    /// What a match does. Rules that agree on this need not be told apart.
    pub fn effect(&self) -> (Option<KindId>, Option<Action>, Option<SplitId>) {
        (self.kind, self.action, self.split)
    }

    /// Whether a match is a token or is skipped, and that is all.
    pub fn is_plain(&self) -> bool {
        self.action.is_none() && self.split.is_none()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    Push(ModeId),
    Pop,
    Switch(ModeId),
}

/// The two parts of `token trailing context`, as nodes of the lexer's expression.
#[derive(Clone, Copy)]
pub struct Split {
    pub token: NodeId,
    pub context: NodeId,
    /// The length of the context in bytes, if it is always the same.
    pub fixed_length: Option<usize>,
}

impl Lexer {
    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }

    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.rules.len()).map(RuleId::new)
    }

    pub fn kind(&self, id: KindId) -> &Kind {
        &self.kinds[id.index()]
    }

    pub fn error_kind(&self) -> KindId {
        KindId::new(self.kinds.len() - 1)
    }

    pub fn mode(&self, id: ModeId) -> &Mode {
        &self.modes[id.index()]
    }

    /// The name of a rule's token, or `skip`.
    pub fn rule_name(&self, id: RuleId) -> &str {
        self.rule(id).kind.map_or("skip", |kind| &self.kind(kind).name)
    }

    /// The entries of the DFA that match a split's token alone, and its context alone.
    pub fn split_entries(&self, id: SplitId) -> [usize; 2] {
        [0, 1].map(|part| self.modes.len() + 2 * id.index() + part)
    }
}
