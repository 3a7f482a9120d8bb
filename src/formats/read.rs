//! Tries every reader on a text, and chooses among their readings.
//!
//! No text is dropped in silence. The best reading is compared with any other of the same lines, and
//! what it passed over is read again, in case that is a second automaton or a part of this one.

use std::cmp::Reverse;

use super::attempt::{Attempt, Claim, Page};
use super::blueprint::{Document, Particulars};
use super::expression::{self, Excerpt};
use super::notes::lines;
use super::{foreign, grammar, graphviz, jflap, json, leftovers, listing, mermaid, table, tikz};
use crate::automata::compare::{Relation, counterexample};
use crate::automata::nfa::Nfa;
use crate::diagnostic::{Diagnostic, Result, Source, Span, shortened};
use crate::expr::Expr;
use crate::limits::Budget;
use crate::syntax::{Options, programmer};
use crate::view::word_text;

/// The extensions that mark an argument as a file.
#[cfg(feature = "cli")]
pub(crate) const EXTENSIONS: [&str; 14] = [
    "fa", "txt", "csv", "tsv", "md", "json", "jff", "jflap", "dot", "gv", "tex", "mmd", "dfa",
    "nfa",
];

/// What a file may be written in.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum InputFormat {
    #[cfg_attr(feature = "cli", value(alias = "jflap"))]
    Jff,
    #[cfg_attr(feature = "cli", value(aliases = ["automatarium", "automata-lib"]))]
    Json,
    #[cfg_attr(feature = "cli", value(alias = "graphviz"))]
    Dot,
    #[cfg_attr(feature = "cli", value(aliases = ["text", "csv", "tsv", "markdown", "latex"]))]
    Table,
    Tikz,
    Mermaid,
    Grammar,
    #[cfg_attr(feature = "cli", value(alias = "tuple"))]
    List,
    #[cfg_attr(feature = "cli", value(alias = "regex"))]
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    Expression,
}

struct Reader {
    format: InputFormat,
    /// What it reads, as in "this is read as a table".
    subject: &'static str,
    attempts: fn(Page) -> Vec<Attempt>,
}

/// Between attempts of one rank, the earlier reader wins.
const READERS: [Reader; 8] = [
    Reader { format: InputFormat::Jff, subject: "a JFLAP file", attempts: jflap::attempts },
    Reader { format: InputFormat::Json, subject: "JSON", attempts: json::attempts },
    Reader { format: InputFormat::Dot, subject: "a Graphviz graph", attempts: graphviz::attempts },
    Reader { format: InputFormat::Table, subject: "a table", attempts: table::attempts },
    Reader { format: InputFormat::Tikz, subject: "a TikZ picture", attempts: tikz::attempts },
    Reader { format: InputFormat::Mermaid, subject: "a flowchart", attempts: mermaid::attempts },
    Reader { format: InputFormat::Grammar, subject: "a grammar", attempts: grammar::attempts },
    Reader {
        format: InputFormat::List,
        subject: "a list of transitions",
        attempts: listing::attempts,
    },
];

pub(crate) enum Contents {
    #[cfg_attr(not(feature = "playground"), expect(dead_code))]
    Automaton(Nfa, Particulars),
    /// JFLAP saves expressions as well as automata.
    Expression(Expr),
    /// The part of the file that must be an expression, if the file is anything.
    Text(Excerpt),
}

pub(crate) fn read(
    source: &Source,
    format: Option<InputFormat>,
    options: &Options,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Contents> {
    let budget = &budget_for(source, options);
    // Every format can hold classes.
    budget.check_memory(programmer::class_bytes(source.text()))?;
    let page = Page { source, options, budget, is_named: format.is_some() };
    let mut attempts = ranked_attempts(page, format).into_iter();
    // An error that rests only on a file's name is no use if the file is empty, or holds prose.
    let best = attempts.next().filter(|(_, best)| {
        page.is_named || !best.is_guess() || !foreign::is_empty_or_prose(source.text().trim())
    });
    // A program can pass for a list or a grammar, but its code may add to what they would show.
    let is_distinct = |(reader, best): &(&Reader, Attempt)| {
        let is_by_line = matches!(reader.format, InputFormat::Grammar | InputFormat::List);
        best.claim == Claim::Certain || best.outcome.is_ok() && !is_by_line
    };
    let may_be_foreign = format.is_none() && !best.as_ref().is_some_and(is_distinct);
    if let Some(kind) = may_be_foreign.then(|| foreign::kind(source.text())).flatten() {
        return Err(foreign::refusal(&budget.place, kind));
    }
    let Some((reader, best)) = best else {
        return match READERS.iter().find(|reader| Some(reader.format) == format) {
            Some(reader) => Err(budget.place.error(format!("this is not {}", reader.subject))),
            None => expression::find(page, warnings).map(Contents::Text),
        };
    };
    let is_rival = |other: &Attempt| other.claim == best.claim && other.covers(&best);
    let rivals = Vec::from_iter(attempts.filter(|(_, other)| is_rival(other)));
    let (start, stop, remainder) = (best.start(), best.stop, best.remainder(source.text()));
    let (nfa, particulars) = match best.outcome? {
        Document::Automaton(blueprint) => blueprint.finish(budget, options, warnings)?,
        Document::Expression(expr) => return Ok(Contents::Expression(*expr)),
    };
    let chosen = Chosen { page, reader, nfa: &nfa, start };
    warnings.extend(rivals.into_iter().find_map(|(reader, rival)| chosen.rivalry(reader, rival)));
    let second = stop.map(|offset| chosen.two_automata(chosen.line_at(source.text(), offset)));
    warnings.extend(second.or_else(|| chosen.passed_over(remainder)));
    Ok(Contents::Automaton(nfa, particulars))
}

fn budget_for(source: &Source, options: &Options) -> Budget {
    let first_line = lines(source.text()).find(|(_, line)| !line.is_empty());
    let span = first_line.map(|(span, line)| Span::new(span.end - line.len(), span.end));
    Budget { limits: options.limits, place: source.place(span.unwrap_or_default()) }
}

/// What the readers make of a text, best first. None is asked once another is certain of a reading.
fn ranked_attempts(page: Page, format: Option<InputFormat>) -> Vec<(&'static Reader, Attempt)> {
    let mut attempts: Vec<(&Reader, Attempt)> = Vec::new();
    if format.is_none() && expression::is_pattern(page.source.text().trim()) {
        return attempts;
    }
    for reader in READERS.iter().filter(|reader| format.is_none_or(|named| named == reader.format))
    {
        let found = (reader.attempts)(page);
        // The lines of a drawing can look like a table with a mistake in it.
        if matches!(reader.format, InputFormat::Tikz | InputFormat::Mermaid) {
            attempts.retain(|(_, earlier)| !found.iter().any(|drawing| drawing.explains(earlier)));
        }
        attempts.extend(found.into_iter().map(|attempt| (reader, attempt)));
        if attempts.iter().any(|(_, it)| it.claim == Claim::Certain && it.outcome.is_ok()) {
            break;
        }
    }
    attempts.sort_by_key(|(_, attempt)| Reverse(attempt.rank()));
    attempts
}

/// The reading that won.
struct Chosen<'a> {
    page: Page<'a>,
    reader: &'static Reader,
    nfa: &'a Nfa,
    /// Where its text begins.
    start: usize,
}

impl Chosen<'_> {
    /// How another reading's language differs from this one's, if it does or may.
    fn difference(&self, other: Document) -> Option<String> {
        let Page { budget, options, .. } = self.page;
        let other = match other {
            Document::Automaton(it) => it.finish(budget, options, &mut Vec::new()).map(|it| it.0),
            Document::Expression(expr) => expr.compact_nfa(),
        };
        match other.and_then(|other| counterexample([self.nfa.clone(), other], Relation::Equal)) {
            Ok(found) => found.map(|found| {
                let verb = if found.is_in_first() { "rejects" } else { "accepts" };
                format!("the other {verb} {}", shortened(&word_text(found.word())))
            }),
            Err(_) => Some("the two could not be compared".into()),
        }
    }

    /// Warns if the same lines can be read as another language.
    fn rivalry(&self, reader: &Reader, rival: Attempt) -> Option<Diagnostic> {
        let difference = self.difference(rival.outcome.ok()?)?;
        let other =
            if reader.format == self.reader.format { "with other columns" } else { reader.subject };
        let message = format!("this is read as {}, but could be {other}", self.reader.subject);
        let line = self.line_at(self.page.source.text(), self.start);
        Some(self.page.source.warning(line, message).note(difference))
    }

    /// Warns of a second automaton in what was passed over, or of a piece of one. The same automaton
    /// in another format, such as a drawing beside a table, is no cause for doubt.
    fn passed_over(&self, mut remainder: String) -> Option<Diagnostic> {
        let mut seen = vec![self.reader.format];
        loop {
            let source = &Source::new("", remainder);
            let budget = &budget_for(source, self.page.options);
            let page = Page { source, budget, is_named: false, ..self.page };
            let next = ranked_attempts(page, None).into_iter().next();
            let is_automaton = |(reader, attempt): &(&Reader, Attempt)| match attempt.outcome {
                Ok(_) => attempt.claim > Claim::Faint,
                // Pieces of notes often look like a table, a list or a grammar with a mistake in it.
                Err(_) => match reader.format {
                    InputFormat::Table => attempt.claim == Claim::Certain,
                    InputFormat::List | InputFormat::Grammar => false,
                    _ => !attempt.is_guess(),
                },
            };
            let Some((reader, attempt)) = next.filter(is_automaton) else {
                let offset = leftovers::first_news(source.text(), self.nfa)?;
                let message = "this line looks like part of an automaton, but is passed over";
                return Some(
                    self.page.source.warning(self.line_at(source.text(), offset), message),
                );
            };
            let line = self.line_at(source.text(), attempt.start());
            remainder = attempt.remainder(source.text());
            let difference = match attempt.outcome {
                Ok(document) => self.difference(document),
                Err(_) => Some("the other has a mistake in it".into()),
            };
            if difference.is_some() || seen.contains(&reader.format) {
                let note = difference.unwrap_or_else(|| "they have the same language".into());
                return Some(self.two_automata(line).note(note));
            }
            seen.push(reader.format);
        }
    }

    fn two_automata(&self, other: Span) -> Diagnostic {
        let source = self.page.source;
        let warning = source.warning(other, "the file holds two automata, and only one is read");
        warning.label("passed over").also(self.line_at(source.text(), self.start), "read")
    }

    /// The line of the file that has the same number as the one at `offset` in `text`.
    fn line_at(&self, text: &str, offset: usize) -> Span {
        let number = text[..offset].matches('\n').count();
        lines(self.page.source.text()).nth(number).map_or(Span::default(), |(span, _)| span)
    }
}
