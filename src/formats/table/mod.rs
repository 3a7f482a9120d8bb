//! Transition tables: as we print them, and as people type them from a book or a spreadsheet.

mod attempt;
mod extent;
mod header;
mod heading;
mod marking;
mod read;
mod split;
mod states;
mod write;

pub(super) use attempt::attempts;
pub(crate) use write::grid;
pub(super) use write::{write, write_csv};

/// The corner of the CSV that we write.
const CSV_CORNER: &str = "state";

/// Headings of columns that only explain, and are ignored on reading.
const SUBSET_HEADING: &str = "subset";
const TOKEN_HEADING: &str = "token";

/// Whether a cell is one of the usual words for the corner of a table.
fn is_corner(cell: &str) -> bool {
    let word = cell.trim_matches('$').to_lowercase();
    matches!(&word[..], "δ" | "𝛿" | "delta" | r"\delta" | "state" | "states")
}
