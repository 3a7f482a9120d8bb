//! Tries to read a text as a table, with each delimiter in turn.

use kleene_core::diagnostic::{Diagnostic, Source};
use kleene_core::limits::MAX_EXPRESSION;

use super::extent::Extent;
use super::header::{Header, put_states_first};
use super::read::Table;
use super::split::{Delimiter, rows};
use crate::formats::attempt::{Attempt, Attempts, Claim, Page};
use crate::formats::blueprint::Document;
use crate::formats::notes::marks::Marks;
use crate::formats::notes::{extension, filled_bytes};

const BYTES_PER_CELL: usize = 80;

/// Whether `text` is meant as a table: it has a start arrow, or is shaped like one without it.
fn is_table(text: &str) -> bool {
    let has_arrow = |line: &str| {
        Marks::strip(line.trim_start_matches([' ', '\t', '|', '"', ',', ';', '\\'])).0.start
    };
    let is_grid = || {
        let rows = rows(text, Delimiter::Spaces);
        let fits = |header: Header| {
            let (width, mut body) = (
                header.headings.len() + 1,
                rows[header.row + 1..].iter().filter(|row| !row.is_aside).peekable(),
            );
            width > 2 && body.peek().is_some() && body.all(|row| row.cells.len() == width)
        };
        Header::find(&rows, Delimiter::Spaces).is_some_and(fits)
    };
    let has_no_operator = || !text.contains(['(', '+', '∪']);
    let is_long = filled_bytes(text) > MAX_EXPRESSION;
    text.trim().contains('\n')
        && (is_long || text.lines().any(has_arrow) || has_no_operator() && is_grid())
}

/// A reading for each delimiter that gives one, or else the error of the likeliest.
pub(in crate::formats) fn attempts(page: Page) -> Attempts {
    let text = page.source.text();
    if !page.is_named && !text.trim().contains('\n') && !text.contains(r"\\") {
        return Ok(Vec::new());
    }
    let (readings, mut failures): (Vec<_>, Vec<_>) =
        by_delimiter(page)?.into_iter().partition(|attempt| attempt.is_read());
    if !readings.is_empty() {
        return Ok(readings);
    }
    let certain = failures.iter().position(|failure| failure.claim == Claim::Certain);
    let is_shaped = certain.is_some() || is_table(text);
    let likeliest = (!failures.is_empty()).then(|| failures.swap_remove(certain.unwrap_or(0)));
    let is_called_table =
        page.is_named || matches!(&extension(page.source)[..], "fa" | "csv" | "tsv");
    Ok(match likeliest {
        Some(failure) if is_shaped => vec![failure],
        _ if is_shaped || is_called_table => {
            let error = likeliest.and_then(|failure| match failure.outcome {
                Err(error) | Ok(Document::Sketch(_, error)) => Some(error),
                Ok(_) => None,
            });
            vec![Attempt::guess(error.unwrap_or_else(|| no_header(page.source)))]
        }
        _ => Vec::new(),
    })
}

fn by_delimiter(Page { source, budget, .. }: Page) -> Attempts {
    budget.check_memory(footprint(source.text()))?;
    let mut attempts: Vec<Attempt> = Vec::new();
    for delimiter in Delimiter::candidates(source.text()) {
        // Blanks would split the same rows again, but without their empty cells.
        if delimiter.is_blank() && attempts.iter().any(|attempt| attempt.is_read()) {
            break;
        }
        let mut rows = rows(source.text(), delimiter);
        if !delimiter.is_blank() {
            put_states_first(&mut rows);
        }
        let is_split = |header: &Header| delimiter.is_plausible(source, &rows[header.row]);
        let Some(header) = Header::find(&rows, delimiter).filter(is_split) else { continue };
        let extent = Extent::of(source, &rows, &header, delimiter);
        // Every column is looked for in every row, even in one that stops short of it.
        let cells = extent.body.len().saturating_mul(rows[header.row].cells.len());
        budget.check_work(cells.saturating_mul(BYTES_PER_CELL / 2))?;
        let top = &rows[header.row];
        attempts.push(if header.is_legend(top) {
            let own_rows = extent.body.iter().map(|row| row.span).chain([top.span]);
            let error = source.error(top.span, "this table has no column of symbols");
            let attempt = Attempt::new(Claim::Certain, own_rows, Err::<Document, _>(error));
            Attempt { is_incidental: true, ..attempt }
        } else {
            let outcome = Table::new(source, delimiter, &header, top, &extent).read();
            let claim = if header.is_certain { Claim::Certain } else { Claim::Plausible };
            Attempt::new(claim, extent.spans(top), outcome)
        });
    }
    Ok(attempts)
}

/// About what it takes to split `text` into rows, and to work out what one of them means.
fn footprint(text: &str) -> usize {
    const BYTES_PER_BYTE_OF_A_ROW: usize = 64;
    let separators = text.bytes().filter(|byte| b",;\t|&\n".contains(byte)).count();
    let cells = separators + text.split_whitespace().count();
    let longest = text.lines().map(|line| line.trim().len()).max().unwrap_or_default();
    cells.saturating_mul(BYTES_PER_CELL).max(longest.saturating_mul(BYTES_PER_BYTE_OF_A_ROW))
}

fn no_header(source: &Source) -> Diagnostic {
    let first_row =
        rows(source.text(), Delimiter::Spaces).first().map_or(source.trimmed(), |row| row.span);
    source.error(first_row, "expected a transition table, but found no header of symbols").help(
        "put the symbols on the first row, then a row for each state, like `-> q0  q0  {q0,q1}`",
    )
}
