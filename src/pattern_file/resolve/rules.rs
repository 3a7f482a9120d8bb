//! The expression of one lexer rule: its token, trailing context and lookahead.

use kleene_core::diagnostic::{Diagnostic, Span};
use kleene_core::expr::{Encoding, NodeId, Side, shapes};
use kleene_core::limits::Limits;

use super::habits::Habit;
use super::terms::Lowering;
use crate::syntax::file::ast::{self, TermId};

pub(super) struct Parts {
    /// All that the rule matches.
    pub whole: NodeId,
    pub token: NodeId,
    /// What follows `trailing`, with any lookahead.
    pub context: Option<NodeId>,
    /// The one word of `token`, if it is written as that word.
    pub literal: Option<String>,
}

impl Lowering<'_> {
    pub(super) fn rule_parts(
        &mut self,
        rule: &ast::Rule,
        span: Span,
        limits: Limits,
    ) -> Option<Parts> {
        let token = self.matched(rule.token);
        let context = rule.trailing.map(|context| self.matched(context));
        let lookahead = rule.lookahead.map(|lookahead| self.lookahead(lookahead, limits));
        let after: Vec<NodeId> = context.into_iter().chain(lookahead).collect::<Option<_>>()?;
        let token = token?;
        let after = (!after.is_empty()).then(|| self.builder.concat(after, span));
        let whole = after.map_or(token, |after| self.builder.concat(vec![token, after], span));
        Some(Parts {
            whole,
            token,
            context: context.and(after),
            literal: self.builder.literal_word(token),
        })
    }

    /// A part that counts towards the longest match.
    fn matched(&mut self, term: TermId) -> Option<NodeId> {
        let node = self.lower(term)?;
        for habit in Habit::ALL {
            if let Some(&span) = self.habits.get(&(term, habit))
                && self.warned_habits.insert(span.start)
            {
                self.diagnostics.push(habit.warning(self.source, span));
            }
        }
        self.report(self.builder.check_greedy(node)).map(|()| node)
    }

    fn lookahead(&mut self, lookahead: ast::Lookahead, limits: Limits) -> Option<NodeId> {
        let (node, span) = (self.lower(lookahead.chars)?, self.term(lookahead.chars).span);
        let expr = self.report(self.builder.finish(&[node], span, limits))?;
        let chars = shapes::single_characters(&expr);
        let chars = self.report(chars.ok_or_else(|| self.too_long(span, lookahead.negated)))?;
        let chars = if lookahead.negated { chars.complement() } else { chars };
        Some(self.builder.assert(Side::Ahead, chars, lookahead.negated))
    }

    fn too_long(&self, span: Span, negated: bool) -> Diagnostic {
        let unit = self.builder.encoding.unit();
        let example = match self.builder.encoding {
            Encoding::Text => "/[a-z]/",
            Encoding::Bytes => r"/(?-u)[\w\x80-\xFF]/",
        };
        let error = (self.source)
            .error(span, format!("`before` looks at one {unit}, but this can match something else"))
            .help(format!("write a set of {unit}s, such as {example} or (\".\" | \"e\")"));
        match negated {
            true => error.help("or write a look-ahead of any length: `/(?!…)/`"),
            false => error.help("or write `trailing`, whose text counts towards the longest match"),
        }
    }
}
