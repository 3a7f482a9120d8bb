//! Finds the header of a table, below any title.

use super::heading::{Heading, names_states};
use super::is_corner;
use super::split::{Delimiter, Row};
use crate::formats::notes::marks::Marks;

pub(super) struct Header {
    /// Its index among the rows.
    pub row: usize,
    /// The cells of the header before its first heading.
    pub corner: usize,
    pub headings: Vec<Heading>,
    /// Whether a corner such as `δ`, or a rule below it, leaves no doubt that it is a header.
    pub is_certain: bool,
}

impl Header {
    /// The header is above the start state. Unless one is certain, it is the first row of symbols
    /// that fits the row below and is not a title like `Part 2`.
    pub fn find(rows: &[Row], delimiter: Delimiter) -> Option<Header> {
        const MOST_TITLES: usize = 2000;
        let is_start = |row: &Row| {
            !row.is_aside && row.first_filled().is_some_and(|it| Marks::strip(it).0.start)
        };
        let above = rows.iter().take(MOST_TITLES).take_while(|row| !is_start(row)).count();
        let all = || {
            (0..above)
                .filter(|&row| !rows[row].is_aside)
                .map(|row| Header::at(rows, row, delimiter))
        };
        let has_corner = |it: &Header| rows[it.row].first_filled().is_some_and(is_corner);
        let is_announced = |it: &Header| {
            let corner = &rows[it.row].cells[..it.corner];
            let is_named = corner.iter().any(|cell| names_states(cell)) && !is_production(corner);
            let is_clear = it.is_readable() || delimiter != Delimiter::Spaces && it.has_symbol();
            is_clear && (is_named || rows[it.row].is_ruled && delimiter.is_bar()) && it.fits(rows)
        };
        let is_plain = |it: &Header| rows[it.row].cells[..it.corner].iter().all(String::is_empty);
        let is_sure = |it: &Header| it.is_readable() && is_plain(it) && it.fits(rows);
        let is_title = |it: &Header| {
            !is_plain(it) && it.row + 1 < above && {
                let next = Header::at(rows, it.row + 1, delimiter);
                is_sure(&next) && (next.corner > 0 || next.headings.len() > it.headings.len())
            }
        };
        let certain = |it: Header| Header { is_certain: true, ..it };
        let is_ours = |it: &Header| has_corner(it) && (it.is_readable() || it.has_no_symbols(rows));
        (all().find(|it| is_ours(it) || is_announced(it) && !is_title(it)).map(certain))
            .or_else(|| {
                all()
                    .find(|it| it.is_readable() && (is_plain(it) || it.fits(rows) && !is_title(it)))
            })
            .or_else(|| all().find(has_corner).map(|it| it.after_corner(rows)))
    }

    fn at(rows: &[Row], row: usize, delimiter: Delimiter) -> Header {
        let cells = &rows[row].cells[..rows[row].filled()];
        let mut headings = Heading::of_row(cells, rows[row].is_ruled && delimiter.is_bar());
        let mut corner = headings.iter().take_while(|heading| !heading.is_known()).count();
        if delimiter == Delimiter::Spaces {
            // The corner `Q \ Σ` is in three pieces.
            let is_slash = |cell: &String| cell == "/" || cell == "\\";
            if let Some(at) = cells
                .iter()
                .take(3)
                .position(is_slash)
                .filter(|&at| at > 0 && names_states(&cells[at - 1]))
            {
                corner = cells.len().min(at + 2);
            }
        } else if let Some(at) = cells[..corner].iter().position(|cell| names_states(cell)) {
            corner = at + 1 + cells[at + 1..].iter().take_while(|cell| cell.is_empty()).count();
        }
        // A corner such as `Q` looks like a symbol, but then the header is as long as the rows.
        let is_as_long =
            rows.get(row + 1).is_some_and(|next| next.cells.len() == rows[row].cells.len());
        let is_ruled = rows[row].is_ruled && delimiter.is_bar();
        if corner == 0
            && is_as_long
            && cells.first().is_some_and(|first| is_ruled || "QqSs/\\".contains(&first[..]))
        {
            corner = 1;
        }
        Header { row, corner, headings: headings.split_off(corner), is_certain: false }
    }

    /// The same header, taking all that follows its corner word for headings, readable or not.
    fn after_corner(self, rows: &[Row]) -> Header {
        let cells = &rows[self.row].cells[..rows[self.row].filled()];
        let corner = cells.iter().position(|cell| is_corner(cell)).map_or(0, |at| at + 1);
        Header { corner, headings: Heading::of_row(cells, false).split_off(corner), ..self }
    }

    fn has_symbol(&self) -> bool {
        self.headings.iter().any(|heading| matches!(heading, Heading::Symbol(_) | Heading::Epsilon))
    }

    fn is_readable(&self) -> bool {
        self.has_symbol() && !self.headings.contains(&Heading::Unreadable)
    }

    /// Whether it heads a table over the empty alphabet, whose rows hold only states and notes.
    fn has_no_symbols(&self, rows: &[Row]) -> bool {
        self.corner == 1
            && self.headings.iter().all(|heading| *heading == Heading::Note)
            && rows[self.row..].iter().all(|row| row.filled() <= self.corner + self.headings.len())
    }

    fn fits(&self, rows: &[Row]) -> bool {
        let fits = |next: &Row, head| {
            (next.filled()..=next.cells.len()).contains(&(head + self.headings.len()))
        };
        rows.get(self.row + 1)
            .is_some_and(|next| fits(next, 1) || self.corner > 1 && fits(next, self.corner))
    }
}

/// `S → δA | ε` is part of a grammar, though `δA` could head a column of states.
fn is_production(corner: &[String]) -> bool {
    let [first, _, ..] = corner else { return false };
    let variable = first.split_once('→').or(first.split_once("->"));
    variable.is_some_and(|(it, _)| {
        it.trim_end_matches(|c: char| c == ' ' || c.is_ascii_digit()).len() == 1
    })
}
