//! Chooses the reader for a file by its content.

use super::blueprint::{Document, Particulars};
use super::listing::{self, Sheet};
use super::notes::vocabulary::Part;
use super::notes::{is_prose, lines};
use super::table::{self, Failure};
use super::{automatarium, foreign, grammar, graphviz, jflap, json};
use crate::automata::nfa::Nfa;
use crate::diagnostic::{Diagnostic, Result, Source, Span};
use crate::expr::Expr;
use crate::limits::Budget;
use crate::syntax::{Options, programmer};

/// The extensions that mark an argument as a file.
#[cfg(feature = "cli")]
pub(crate) const EXTENSIONS: [&str; 12] =
    ["fa", "txt", "csv", "tsv", "md", "json", "jff", "jflap", "dot", "gv", "dfa", "nfa"];

pub(crate) enum Contents {
    #[cfg_attr(not(feature = "playground"), expect(dead_code))]
    Automaton(Nfa, Particulars),
    /// JFLAP saves expressions as well as automata.
    Expression(Expr),
    /// The part of the file that must be an expression, if the file is anything.
    Text(Span),
}

pub(crate) fn read(
    source: &Source,
    options: &Options,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Contents> {
    let (text, offset) = (source.text().trim(), source.trimmed().start);
    let first_line = Span::new(offset, offset + text.lines().next().map_or(0, str::len));
    let budget = Budget { limits: options.limits, place: source.place(first_line) };
    Ok(match document(source, options, &budget)? {
        Some(Document::Automaton(blueprint)) => {
            let (nfa, particulars) =
                blueprint.finish(budget, options.alphabet.as_ref(), warnings)?;
            Contents::Automaton(nfa, particulars)
        }
        Some(Document::Expression(expr)) => Contents::Expression(*expr),
        None => {
            let span = expression_in(source);
            match foreign::kind_of_remainder(source.slice(span)) {
                Some(kind) => return Err(foreign::refusal(&budget.place, kind)),
                None => Contents::Text(span),
            }
        }
    })
}

/// The formats that announce themselves come first.
fn document(source: &Source, options: &Options, budget: &Budget) -> Result<Option<Document>> {
    let text = source.text().trim();
    // Every format can hold classes.
    budget.check_memory(programmer::class_bytes(text))?;
    let is_foreign =
        || foreign::kind(text).map_or(Ok(()), |kind| Err(foreign::refusal(&budget.place, kind)));
    if text.starts_with('<') && text.contains("<structure") {
        return jflap::read(source, options, budget).map(Some);
    }
    if is_json(text) {
        is_foreign()?;
        return read_json(source, budget).map(Some);
    }
    if let Some(start) = graphviz::find(source.text()) {
        return graphviz::read(source, start, budget).map(|blueprint| Some(blueprint.into()));
    }
    if text.starts_with('/') && text.ends_with('/') && !text.starts_with("// ") {
        return Ok(None);
    }
    let failure = match table::read(source, budget) {
        Ok(blueprint) => return Ok(Some(blueprint.into())),
        Err(Failure::Certain(error)) => return Err(error),
        Err(Failure::Doubtful(error)) => Some(error),
        Err(Failure::NoHeader) => None,
    };
    is_foreign()?;
    if let Some(document) = statements(source, budget, failure.is_some())? {
        return Ok(Some(document));
    }
    // Nothing fits, so the likeliest reader gives the error.
    let extension = source.name().rsplit_once('.').unwrap_or_default().1.to_lowercase();
    let is_text = foreign::kind_of_remainder(text).is_some_and(|kind| kind != foreign::LIST);
    match &extension[..] {
        _ if text.starts_with('<') => jflap::read(source, options, budget).map(Some),
        _ if table::is_table(text) && (failure.is_some() || !is_text) => {
            Err(failure.unwrap_or_else(|| table::no_header(source)))
        }
        _ if is_text => Ok(None),
        "fa" | "csv" | "tsv" if text.contains('\n') => {
            Err(failure.unwrap_or_else(|| table::no_header(source)))
        }
        "json" => read_json(source, budget).map(Some),
        "jff" | "jflap" => jflap::read(source, options, budget).map(Some),
        _ => Ok(None),
    }
}

fn is_json(start: &str) -> bool {
    let key = start.strip_prefix('{').and_then(|rest| rest.trim_start().strip_prefix('"'));
    key.and_then(|key| key.split_once('"'))
        .is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// Automatarium's JSON, or else our own.
fn read_json(source: &Source, budget: &Budget) -> Result<Document> {
    const BYTES_PER_VALUE: usize = 40;
    let text = source.text();
    let values = text.bytes().filter(|byte| b",[{".contains(byte)).count();
    budget.check_memory(values.saturating_mul(BYTES_PER_VALUE).saturating_add(text.len()))?;
    let blueprint = automatarium::read(source, budget)?;
    Ok(blueprint.map_or_else(|| json::read(source, budget), Ok)?.into())
}

/// A grammar, or a list of transitions. The rows of a table with a mistake in it can look like one.
fn statements(source: &Source, budget: &Budget, may_be_table: bool) -> Result<Option<Document>> {
    const BYTES_PER_BYTE: usize = 60;
    let text = source.text();
    if !text.trim().contains(['\n', '=', ':', '>', '→', ',']) {
        return Ok(None);
    }
    budget.check_memory(text.len().saturating_mul(BYTES_PER_BYTE))?;
    let sheet = Sheet::of(text, budget)?;
    if !sheet.declares_accepting() && grammar::is_grammar(text) {
        return grammar::read(source, budget).map(|blueprint| Some(blueprint.into()));
    }
    let is_table = may_be_table && table::is_table(text);
    let blueprint = if sheet.has_declarations() && (sheet.is_convincing() || !is_table) {
        listing::read(sheet, true, budget)?
    } else if let Some(sheet) = Sheet::positional(text) {
        listing::read(sheet, false, budget)?
    } else if sheet.is_convincing() || sheet.is_mostly_moves() && !is_table {
        listing::read(sheet, true, budget)?
    } else {
        return Ok(None);
    };
    Ok(Some(blueprint.into()))
}

/// The text after any comment lines, and after a name such as `R =` or `Answer:`.
fn expression_in(source: &Source) -> Span {
    let is_comment = |line: &str| {
        let rest =
            line.strip_prefix("//").or(line.strip_prefix('#').map(|it| it.trim_start_matches('#')));
        rest.is_some_and(|rest| {
            rest.starts_with(' ')
                && rest.contains(char::is_alphabetic)
                && !rest.contains(['*', '+'])
                || is_prose(rest)
        })
    };
    let whole = source.trimmed();
    let Some((span, line)) =
        lines(source.text()).find(|(_, line)| !line.is_empty() && !is_comment(line))
    else {
        return whole;
    };
    let is_name = |name: &str| {
        let is_word = |c: char| c.is_alphanumeric() || " _()".contains(c);
        name.starts_with(char::is_alphabetic)
            && name.chars().all(is_word)
            && Part::of_phrase(name.trim()).is_none_or(|_| name.trim().len() == 1)
    };
    // `S = aS | b` is meant as a grammar.
    let is_recursive = |name: &str, rest: &str| name.len() == 1 && rest.contains(name);
    let named = line
        .split_once([':', '='])
        .filter(|(name, rest)| is_name(name) && !is_recursive(name.trim(), rest));
    let start = span.end - named.map_or(line, |(_, rest)| rest).len();
    Span::new(whole.end - source.text()[start..whole.end].trim_start().len(), whole.end)
}
