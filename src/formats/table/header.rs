//! Finds the header of a table, below any title.
//!
//! A header is a *corner*, such as `δ` or `Present state`, and then a *heading* for each column. The
//! corner may be missing, and a title such as `Part 2` looks just like a corner and one symbol.

use super::heading::{Heading, names_states};
use super::split::{Delimiter, Row};
use super::{SUBSET_HEADING, TOKEN_HEADING, is_corner};
use crate::formats::grammar::starts_rule;
use crate::formats::notes::is_numbered_title;
use crate::formats::notes::marks::Marks;

pub(super) struct Header {
    /// Its index among the rows.
    pub row: usize,
    /// The number of cells before its first heading.
    pub corner: usize,
    pub headings: Vec<Heading>,
    /// Whether a corner such as `δ`, or a rule below it, leaves no doubt that it is a header.
    pub is_certain: bool,
}

impl Header {
    /// The first row that announces itself as a header, or else the first row of symbols that is no
    /// title. Failing those, a row with a corner word will do, so that the error can name its fault.
    pub fn find(rows: &[Row], delimiter: Delimiter) -> Option<Header> {
        let search = Search::new(rows, delimiter);
        if let Some(header) = search.candidates().find(|header| search.is_announced(header)) {
            return Some(Header { is_certain: true, ..header });
        }
        if let Some(header) = search.candidates().find(|header| search.is_likely(header)) {
            return Some(header);
        }
        let header = search.candidates().find(|header| search.has_corner_word(header))?;
        Some(search.cut_after_corner_word(header))
    }

    /// Whether its table only says what each state means. One that we write over no symbols may list subsets.
    pub fn is_legend(&self, row: &Row) -> bool {
        let is_ours = |cell: &String| ["", SUBSET_HEADING, TOKEN_HEADING].contains(&&cell[..]);
        !self.has_symbol()
            && self.headings.contains(&Heading::Note)
            && !row.cells[self.corner..].iter().all(is_ours)
    }

    fn has_symbol(&self) -> bool {
        self.headings.iter().any(Heading::is_known)
    }

    fn is_readable(&self) -> bool {
        self.has_symbol() && !self.headings.contains(&Heading::Unreadable)
    }
}

/// A spreadsheet may have the column of states last, as in `0,1,state`.
pub(super) fn put_states_first(rows: &mut [Row]) {
    let column_of_states = |row: &Row| {
        let (_, symbols) = row.cells[..row.filled()].split_last().filter(|it| is_corner(it.0))?;
        let are_symbols = Heading::of_row(symbols, false).iter().all(Heading::is_known);
        (are_symbols && !symbols.is_empty()).then_some(symbols.len())
    };
    let Some(column) = rows.first().and_then(column_of_states) else { return };
    rows.iter_mut()
        .filter_map(|row| row.cells.get_mut(..=column))
        .for_each(|cells| cells.rotate_right(1));
}

struct Search<'a> {
    rows: &'a [Row],
    delimiter: Delimiter,
    /// The header is above this row, which is the start state's if one is marked.
    end: usize,
}

impl<'a> Search<'a> {
    fn new(rows: &'a [Row], delimiter: Delimiter) -> Self {
        let is_start = |row: &Row| {
            !row.is_aside && row.first_filled().is_some_and(|cell| Marks::strip(cell).0.start)
        };
        let end = rows.iter().take_while(|row| !is_start(row)).count();
        Search { rows, delimiter, end }
    }

    /// Each row that could be the header, read as if it were. Far into a text, such as a long list, that
    /// is only one which something sets apart, or which is near the start's row.
    fn candidates(&self) -> impl Iterator<Item = Header> {
        const NEAR: usize = 1000;
        let may_be_header = move |&row: &usize| {
            let (cells, Row { is_aside, is_ruled, follows_gap, .. }) =
                (self.filled_cells(row), &self.rows[row]);
            let is_near = row < NEAR || self.end - row < NEAR;
            let is_apart = || *is_ruled || *follows_gap || self.rows[row - 1].is_aside;
            !is_aside
                && (is_near || is_apart())
                && !(cells.len() == 2 && is_numbered_title(&cells.join(" ")))
        };
        (0..self.end).filter(may_be_header).map(|row| self.header_at(row))
    }

    fn is_announced(&self, header: &Header) -> bool {
        if self.has_corner_word(header) && (header.is_readable() || self.has_only_notes(header)) {
            return true;
        }
        let corner = self.corner(header);
        // `S → δA | ε` is part of a grammar, though `δA` could head a column of states.
        let is_named = corner.iter().any(|cell| names_states(cell))
            && !(corner.len() > 1 && starts_rule(&corner.join(" ")));
        // Between single spaces, a word that is no symbol is more likely part of a sentence.
        let has_symbols =
            header.is_readable() || self.delimiter != Delimiter::Spaces && header.has_symbol();
        (is_named || self.is_ruled(header.row))
            && has_symbols
            && self.fits_next_row(header)
            && !self.is_title(header)
    }

    fn is_likely(&self, header: &Header) -> bool {
        header.is_readable()
            && (self.has_blank_corner(header)
                || self.fits_next_row(header) && !self.is_title(header))
    }

    /// Whether the row below is a better header, as `0 1` is below `Part 2`.
    fn is_title(&self, header: &Header) -> bool {
        if self.has_blank_corner(header) || header.row + 1 >= self.end {
            return false;
        }
        let below = self.header_at(header.row + 1);
        below.is_readable()
            && self.has_blank_corner(&below)
            && self.fits_next_row(&below)
            && (below.corner > 0 || below.headings.len() > header.headings.len())
    }

    /// Whether the row below has a state, and then a cell for each heading.
    fn fits_next_row(&self, header: &Header) -> bool {
        let Some(next) = self.rows.get(header.row + 1) else { return false };
        let possible_widths = next.filled()..=next.cells.len();
        [1, header.corner.max(1)]
            .iter()
            .any(|head| possible_widths.contains(&(head + header.headings.len())))
    }

    /// Whether it heads a table over the empty alphabet, whose rows hold only states and notes.
    fn has_only_notes(&self, header: &Header) -> bool {
        let width = header.corner + header.headings.len();
        header.corner == 1
            && header.headings.iter().all(|heading| *heading == Heading::Note)
            && self.rows[header.row..].iter().all(|row| row.filled() <= width)
    }

    fn corner(&self, header: &Header) -> &[String] {
        &self.rows[header.row].cells[..header.corner]
    }

    fn has_blank_corner(&self, header: &Header) -> bool {
        self.corner(header).iter().all(String::is_empty)
    }

    fn has_corner_word(&self, header: &Header) -> bool {
        self.rows[header.row].first_filled().is_some_and(is_corner)
    }

    fn is_ruled(&self, row: usize) -> bool {
        self.rows[row].is_ruled && self.delimiter.is_bar()
    }

    fn filled_cells(&self, row: usize) -> &[String] {
        &self.rows[row].cells[..self.rows[row].filled()]
    }

    fn header_at(&self, row: usize) -> Header {
        let mut headings = Heading::of_row(self.filled_cells(row), self.is_ruled(row));
        let first_symbol = headings.iter().take_while(|heading| !heading.is_known()).count();
        let corner = match self.named_corner(row, first_symbol).unwrap_or(first_symbol) {
            0 if self.has_letter_for_corner(row) => 1,
            corner => corner,
        };
        Header { row, corner, headings: headings.split_off(corner), is_certain: false }
    }

    /// The width of a corner that ends with the heading of the states, and any blanks after it.
    fn named_corner(&self, row: usize, first_symbol: usize) -> Option<usize> {
        let cells = self.filled_cells(row);
        if self.delimiter == Delimiter::Spaces {
            // The corner `Q \ Σ` is in three pieces.
            let slash = cells.iter().take(3).position(|cell| cell == "/" || cell == "\\")?;
            return (slash > 0 && names_states(&cells[slash - 1]))
                .then(|| cells.len().min(slash + 2));
        }
        let mut named = (0..first_symbol).filter(|&column| names_states(&cells[column]));
        let first = named.next()?;
        // Of `NFA states` and `DFA state`, the one that counts is the one that transitions lead to.
        let is_target = |column: usize| self.holds_target(row, column, first_symbol);
        let column = named.next().filter(|&second| is_target(second) && !is_target(first));
        let end = column.unwrap_or(first) + 1;
        Some(end + cells[end..].iter().take_while(|cell| cell.is_empty()).count())
    }

    /// Whether `column` has a name that the first row below the header gives as a target.
    fn holds_target(&self, header: usize, column: usize, first_symbol: usize) -> bool {
        const MOST_COMPARED: usize = 100;
        let body = &self.rows[header + 1..];
        let targets = body.iter().take(1).flat_map(|row| row.cells.iter().skip(first_symbol));
        let names = body.iter().take(MOST_COMPARED).filter_map(|row| row.cells.get(column));
        let names = Vec::from_iter(names.map(|cell| Marks::strip(cell).1));
        targets.take(MOST_COMPARED).any(|target| names.contains(&&target[..]))
    }

    /// A corner such as `Q` looks like a symbol, but then the header is as long as the rows.
    fn has_letter_for_corner(&self, row: usize) -> bool {
        let width = self.rows[row].cells.len();
        let is_usual = |first: &String| self.is_ruled(row) || "QqSs/\\".contains(&first[..]);
        self.rows.get(row + 1).is_some_and(|next| next.cells.len() == width)
            && self.filled_cells(row).first().is_some_and(is_usual)
    }

    /// The same header, taking all that follows its corner word for headings, readable or not.
    fn cut_after_corner_word(&self, header: Header) -> Header {
        let cells = self.filled_cells(header.row);
        let corner = cells.iter().position(|cell| is_corner(cell)).map_or(0, |at| at + 1);
        Header { corner, headings: Heading::of_row(cells, false).split_off(corner), ..header }
    }
}
