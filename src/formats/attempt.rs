//! What a reader is given, and what it reports: a reading or an error, and the text it rests on.

use super::blueprint::Document;
use crate::diagnostic::{Diagnostic, Result, Source, Span};
use crate::limits::Budget;
use crate::syntax::Options;

/// A text to be read.
#[derive(Clone, Copy)]
pub(super) struct Page<'a> {
    pub source: &'a Source,
    pub options: &'a Options,
    pub budget: &'a Budget,
    /// Whether the user named this reader, so that it must try even a text that does not look right.
    pub is_named: bool,
}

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
    used: Vec<Span>,
    /// Where a second definition begins, if the reader stopped at one.
    pub stop: Option<usize>,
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
        Attempt { claim, used, stop: None, outcome: outcome.map(Into::into) }
    }

    pub fn stopped_at(self, stop: Option<usize>) -> Self {
        Attempt { stop, ..self }
    }

    /// An error to give if no reader has anything better.
    pub fn guess(error: Diagnostic) -> Self {
        Attempt { claim: Claim::Faint, used: Vec::new(), stop: None, outcome: Err(error) }
    }

    /// An attempt on a block that announces its format. If it fails, it may only illustrate an
    /// automaton that the text around it defines.
    pub fn on_block(block: Span, outcome: Result<impl Into<Document>>) -> Self {
        let claim = if outcome.is_ok() { Claim::Certain } else { Claim::Plausible };
        Attempt::new(claim, [block], outcome)
    }

    pub fn is_guess(&self) -> bool {
        self.claim == Claim::Faint && self.used.is_empty()
    }

    /// The higher, the better. Of two failures, the one that got further knows more of the cause.
    pub fn rank(&self) -> (Claim, bool, usize) {
        let bytes = self.used.iter().map(|span| span.range().len()).sum();
        let progress = if self.outcome.is_ok() { 0 } else { bytes };
        (self.claim, self.outcome.is_ok(), progress)
    }

    /// Where the text that was read begins.
    pub fn start(&self) -> usize {
        self.used.first().map_or(0, |span| span.start)
    }

    /// Whether this read every line that `other` did.
    pub fn covers(&self, other: &Attempt) -> bool {
        other.used.iter().all(|span| {
            let next = self.used.partition_point(|own| own.end <= span.start);
            self.used.get(next).is_some_and(|own| own.start < span.end)
        })
    }

    /// Whether `other` failed on text that is this one's to read.
    pub fn explains(&self, other: &Attempt) -> bool {
        other.outcome.is_err() && !other.used.is_empty() && self.covers(other)
    }

    /// What was passed over. Every line break is kept, so each line has the number that it had.
    pub fn remainder(&self, text: &str) -> String {
        let (mut remainder, mut end) = (String::new(), 0);
        for span in &self.used {
            remainder.push_str(&text[end..span.start]);
            remainder.extend(text[span.range()].matches('\n'));
            end = span.end;
        }
        remainder + &text[end..]
    }
}
