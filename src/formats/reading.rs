//! One automaton or expression of a file, once it is built and can be compared with the others.

use kleene_core::automata::nfa::Nfa;
use kleene_core::diagnostic::{Diagnostic, Result, Source, Span, shortened};
use kleene_core::expr::Expr;

use super::attempt::{Attempt, Claim, Page};
use super::blueprint::{Document, Particulars};
use super::notes::lines;
use super::readers::Reader;
use crate::constructions::compare::{Relation, counterexample};
use crate::syntax::Syntax;
use crate::view::word_text;

pub(crate) enum Contents {
    Automaton(Box<Nfa>, Particulars),
    Expression(Box<Expr>, Syntax),
}

pub(super) struct Reading {
    pub reader: &'static Reader,
    pub claim: Claim,
    /// The text that was read, in order.
    pub used: Vec<Span>,
    pub outcome: Result<Contents>,
    /// The moves of an automaton that has no start.
    pub sketch: Option<Nfa>,
    pub warnings: Vec<Diagnostic>,
    /// Whether it was read, and has an accepting state. A sketch beside the real thing often has none.
    pub is_whole: bool,
}

impl Reading {
    pub fn new(reader: &'static Reader, attempt: Attempt, page: Page) -> Reading {
        let (mut warnings, mut is_whole, mut sketch) = (Vec::new(), false, None);
        let outcome = attempt.outcome.and_then(|document| match document {
            Document::Automaton(blueprint) => {
                let has_accepting = !blueprint.accepting.is_empty();
                let (nfa, particulars) =
                    blueprint.finish(page.budget, page.options, &mut warnings)?;
                is_whole = has_accepting;
                Ok(Contents::Automaton(Box::new(nfa), particulars))
            }
            Document::Sketch(blueprint, error) => {
                sketch =
                    blueprint.finish(page.budget, page.options, &mut warnings).ok().map(|it| it.0);
                Err(error)
            }
            Document::Expression(expr, syntax) => {
                is_whole = true;
                Ok(Contents::Expression(expr, syntax))
            }
        });
        Reading {
            reader,
            claim: attempt.claim,
            used: attempt.used,
            outcome,
            sketch,
            warnings,
            is_whole,
        }
    }

    pub fn automaton(&self) -> Option<&Nfa> {
        if let Ok(Contents::Automaton(nfa, _)) = &self.outcome { Some(nfa) } else { None }
    }

    /// From the first byte that was read to the last.
    pub fn extent(&self) -> Span {
        let ends = self.used.first().zip(self.used.last());
        ends.map_or(Span::default(), |(first, &last)| first.to(last))
    }

    pub fn first_line(&self, source: &Source) -> Span {
        let extent = self.extent();
        let (span, line) =
            lines(source.slice(extent)).find(|(_, line)| !line.is_empty()).unwrap_or_default();
        Span::new(extent.start + span.end - line.len(), extent.start + span.end)
    }

    /// A shortest word that is in only one of the two languages. It fails unless both can be compared.
    pub fn difference(&self, other: &Reading) -> Result<Option<String>> {
        let nfa = |reading: &Reading| match &reading.outcome {
            Ok(Contents::Automaton(nfa, _)) => Ok(Nfa::clone(nfa)),
            Ok(Contents::Expression(expr, _)) => expr.compact_nfa(),
            Err(error) => Err(error.clone()),
        };
        let found = counterexample([nfa(self)?, nfa(other)?], Relation::Equal)?;
        Ok(found.map(|found| shortened(&word_text(found.word()))))
    }
}
