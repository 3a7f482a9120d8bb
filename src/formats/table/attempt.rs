//! Tries to read a text as a table, with each delimiter in turn.

use super::extent::Extent;
use super::header::Header;
use super::read::Table;
use super::split::{Delimiter, rows};
use crate::diagnostic::{Diagnostic, Result, Source};
use crate::formats::blueprint::Blueprint;
use crate::formats::notes::marks::Marks;
use crate::limits::{Budget, MAX_EXPRESSION};

const BYTES_PER_CELL: usize = 80;

/// Why a file could not be read as a table.
pub(in crate::formats) enum Failure {
    /// It is a table, with this mistake in it.
    Certain(Diagnostic),
    /// If it is a table, it has this mistake in it.
    Doubtful(Diagnostic),
    NoHeader,
}

/// Whether `text` is meant as a table: it has a start arrow, or is shaped like one without it.
pub(in crate::formats) fn is_table(text: &str) -> bool {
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
    let is_long = text.len() > MAX_EXPRESSION;
    text.trim().contains('\n')
        && (is_long || text.lines().any(has_arrow) || has_no_operator() && is_grid())
}

/// Tries each delimiter that splits a header out of the text. If none works, the likeliest
/// gives the error.
pub(in crate::formats) fn read(source: &Source, budget: &Budget) -> Result<Blueprint, Failure> {
    if !source.text().trim().contains('\n') && !source.text().contains(r"\\") {
        return Err(Failure::NoHeader);
    }
    budget.check_memory(footprint(source.text())).map_err(Failure::Certain)?;
    let mut failure = Failure::NoHeader;
    for delimiter in Delimiter::candidates(source.text()) {
        let rows = rows(source.text(), delimiter);
        let is_split = |header: &Header| delimiter.is_plausible(source, &rows[header.row]);
        let Some(header) = Header::find(&rows, delimiter).filter(is_split) else { continue };
        let extent = Extent::of(source, &rows, &header, delimiter);
        // Every column is looked for in every row, even in one that stops short of it.
        let cells = extent.body.len().saturating_mul(rows[header.row].cells.len());
        budget.check_work(cells.saturating_mul(BYTES_PER_CELL / 2)).map_err(Failure::Certain)?;
        let table = Table::new(source, delimiter, &header, &rows[header.row], &extent);
        failure = match (table.read(), failure) {
            (Ok(blueprint), _) => return Ok(blueprint),
            (Err(error), Failure::NoHeader | Failure::Doubtful(_)) if header.is_certain => {
                Failure::Certain(error)
            }
            (Err(error), Failure::NoHeader) => Failure::Doubtful(error),
            (Err(_), earlier) => earlier,
        };
    }
    Err(failure)
}

/// About what it takes to split `text` into rows, and to work out what one of them means.
fn footprint(text: &str) -> usize {
    const BYTES_PER_BYTE_OF_A_ROW: usize = 64;
    let separators = text.bytes().filter(|byte| b",;\t|&\n".contains(byte)).count();
    let cells = separators + text.split_whitespace().count();
    let longest = text.lines().map(str::len).max().unwrap_or_default();
    cells.saturating_mul(BYTES_PER_CELL).max(longest.saturating_mul(BYTES_PER_BYTE_OF_A_ROW))
}

pub(in crate::formats) fn no_header(source: &Source) -> Diagnostic {
    let first_row =
        rows(source.text(), Delimiter::Spaces).first().map_or(source.trimmed(), |row| row.span);
    source.error(first_row, "expected a transition table, but found no header of symbols").help(
        "put the symbols on the first row, then a row for each state, like `-> q0  q0  {q0,q1}`",
    )
}
