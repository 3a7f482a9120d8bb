//! What a reader is given, and what it reports: a reading or an error, and the text it rests on.

use kleene_core::diagnostic::{Diagnostic, Result, Source, Span};
use kleene_core::limits::Budget;

use super::blueprint::{Blueprint, Document};
use crate::syntax::Options;

/// A text to be read.
#[derive(Clone, Copy)]
pub(super) struct Page<'a> {
    /// The file, with blanks in place of what has been read already.
    pub source: &'a Source,
    pub options: &'a Options,
    pub budget: &'a Budget,
    /// Whether the user named this reader, so that it must try even a text that does not look right.
    pub is_named: bool,
}

impl Page<'_> {
    /// Gathers the attempts on a text's blocks, which must fit in the limits together.
    pub fn gather(self, attempts: impl Iterator<Item = Result<Attempt>>) -> Attempts {
        const BYTES_PER_BLOCK: usize = 4 << 10;
        const BYTES_PER_NODE: usize = 100;
        let mut bytes = 0;
        let check = |attempt: Result<Attempt>| {
            let attempt = attempt?;
            self.budget.check_memory(bytes)?;
            bytes += BYTES_PER_BLOCK
                + match &attempt.outcome {
                    Err(error) if error.is_limit => return Err(error.clone()),
                    Ok(Document::Automaton(blueprint) | Document::Sketch(blueprint, _)) => {
                        blueprint.bytes()
                    }
                    Ok(Document::Expression(expr, _)) => expr.nodes.len() * BYTES_PER_NODE,
                    Err(_) => 0,
                };
            Ok(attempt)
        };
        attempts.map(check).collect()
    }

    /// An attempt on each block, which `read` is shown without the rest of the text.
    pub fn each_block(
        self,
        blocks: Vec<Span>,
        read: impl Fn(Span, &Source) -> Attempt,
    ) -> Attempts {
        self.budget.check_work(blocks.iter().map(|block| block.end).sum())?;
        self.gather(blocks.into_iter().map(|block| Ok(read(block, &self.source.only(block)))))
    }
}

/// What a reader makes of a text. It fails only if it cannot examine the text within the limits.
pub(super) type Attempts = Result<Vec<Attempt>>;

/// How strongly a text looks like one format.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Claim {
    /// It could be anything with a few words on each line.
    Faint,
    Plausible,
    /// It announces itself, as `digraph {` or a corner `δ` does.
    Certain,
}

pub(super) struct Attempt {
    pub claim: Claim,
    /// The text that was read, in order. The rest was passed over.
    pub used: Vec<Span>,
    /// Whether it looks like something else, such as a picture of a tree, and so counts only if the file has nothing better.
    pub is_incidental: bool,
    pub outcome: Result<Document>,
}

impl Attempt {
    pub fn new(
        claim: Claim,
        used: impl IntoIterator<Item = Span>,
        outcome: Result<impl Into<Document>>,
    ) -> Self {
        let mut used = Vec::from_iter(used);
        used.sort_unstable();
        used.dedup_by(|next, last| {
            let overlaps = next.start < last.end;
            if overlaps {
                last.end = last.end.max(next.end);
            }
            overlaps
        });
        let outcome = outcome.map(Into::into);
        Attempt { claim, used, is_incidental: false, outcome }
    }

    /// An attempt on a block that announces its format.
    pub fn on_block(block: Span, outcome: Result<impl Into<Document>>) -> Self {
        Attempt::new(Claim::Certain, [block], outcome)
    }

    /// An error to give if no reader has anything better.
    pub fn guess(error: Diagnostic) -> Self {
        Attempt {
            is_incidental: true,
            ..Attempt::new(Claim::Faint, [], Err::<Blueprint, _>(error))
        }
    }

    pub fn is_read(&self) -> bool {
        !matches!(self.outcome, Err(_) | Ok(Document::Sketch(..)))
    }

    /// The higher, the better. Of two failures, the one that got further knows more of the cause.
    pub fn rank(&self) -> (Claim, bool, usize) {
        let bytes = self.used.iter().map(|span| span.range().len()).sum();
        let progress = if self.is_read() { 0 } else { bytes };
        (self.claim, self.is_read(), progress)
    }

    /// Whether this is another reading of every line that `other` read, and as likely a one.
    pub fn rivals(&self, other: &Attempt) -> bool {
        let covers = |span: &Span| {
            let next = self.used.partition_point(|own| own.end <= span.start);
            self.used.get(next).is_some_and(|own| own.start < span.end)
        };
        self.is_read() && self.claim == other.claim && other.used.iter().all(covers)
    }
}
