//! Where a table ends, and what the text around it declares.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use hashbrown::HashSet;
use kleene_core::diagnostic::{Source, Span};

use super::header::Header;
use super::split::{Delimiter, Row};
use super::states::name_of;
use crate::formats::listing::Move;
use crate::formats::notes::declarations::{Declaration, Declared, declarations, statements};
use crate::formats::notes::marks::Marks;
use crate::formats::notes::names::key;
use crate::formats::notes::vocabulary::Part;
use crate::formats::notes::{is_numbered_title, is_prose, lines, without_bullet};

/// How our own caption begins that lists merged states, such as `F = G`.
const MERGES: &str = "Merged: ";

pub(super) struct Extent<'a> {
    pub body: Vec<&'a Row>,
    pub declared: Declared,
    /// The names of the rows, and the phrases and words in their other cells.
    pub heads: HashSet<&'a str>,
    pub mentioned: HashSet<&'a str>,
}

impl<'a> Extent<'a> {
    /// Cutting a table short cannot change its language unnoticed: a row that matters is the target of
    /// another, and a target without a row is an error.
    pub fn of(source: &Source, rows: &'a [Row], header: &Header, delimiter: Delimiter) -> Self {
        let (below, top) = (&rows[header.row + 1..], &rows[header.row]);
        let mut table = Growing {
            top,
            delimiter,
            body: Vec::new(),
            heads: HashSet::new(),
            mentioned: HashSet::new(),
        };
        let taken = below.iter().take_while(|row| table.take(row, source.slice(row.span))).count();
        let Growing { body, heads, mentioned, .. } = table;
        let rest = &below[taken..];
        let next = Header::find(rest, delimiter)
            .filter(|next| next.is_certain || rest[next.row].cells == top.cells);
        let next_table = next.map(|next| rest[next.row].span);
        let end = body.last().map_or(top.span.end, |last| last.span.end);
        let is_around = |span: &Span| {
            span.end <= top.span.start
                || span.start >= end && next_table.is_none_or(|next| span.end <= next.start)
        };
        // A table takes keys from under another title only if it has no start under its own.
        let titles =
            lines(source.text()).map(|it| it.0).filter(|&it| is_numbered_title(source.slice(it)));
        let (above, below): (Vec<_>, Vec<_>) =
            titles.partition(|title| title.start <= top.span.start);
        let section = above.last().map_or(0, |it| it.start)
            ..below.first().map_or(source.text().len(), |it| it.start);
        let is_start = |statement: String| {
            declarations(&statement, top.span).iter().any(|it| it.part == Part::Start)
        };
        let is_apart = above.len() + below.len() > 0
            && (body
                .iter()
                .any(|row| Marks::strip(row.first_filled().unwrap_or_default()).0.start)
                || source.text()[section.clone()].lines().flat_map(statements).any(is_start));
        let is_around =
            |span: &Span| is_around(span) && (!is_apart || section.contains(&span.start));
        let (mut declared, mut given_above) = (Declared::default(), BTreeSet::new());
        for (span, line) in
            lines(source.text()).filter(|(span, line)| is_around(span) && !line.starts_with(MERGES))
        {
            // Above a spreadsheet's table, a key and its value have a cell each.
            let line = match delimiter {
                Delimiter::Separator(separator)
                    if span.end <= top.span.start && !line.contains([':', '=']) =>
                {
                    line.trim_end_matches(char::from(separator))
                        .replacen(char::from(separator), ":", 1)
                        .replace('"', "")
                }
                _ => line.into(),
            };
            for found in statements(&line).iter().flat_map(|it| declarations(it, span)) {
                // What is given above the table and again below it may belong to another automaton.
                if span.start >= end && given_above.contains(&found.part) {
                    continue;
                }
                if span.start < end && !found.is_placeholder() {
                    given_above.insert(found.part);
                }
                declared.0.push(found);
            }
        }
        Extent { body, declared, heads, mentioned }
    }

    /// The header, the rows, and the declarations that are not about some other automaton's states.
    pub fn spans(&self, top: &Row) -> Vec<Span> {
        let heads =
            LazyCell::new(|| HashSet::<String>::from_iter(self.heads.iter().map(|it| key(it))));
        let is_relevant = |declared: &&Declaration| {
            !matches!(declared.part, Part::Start | Part::Accepting | Part::States)
                || heads.contains(&key(&declared.value))
                || declared.members().iter().any(|name| heads.contains(&key(name)))
        };
        let declarations = self.declared.0.iter().filter(is_relevant).map(|it| it.span);
        self.body.iter().map(|row| row.span).chain([top.span]).chain(declarations).collect()
    }
}

/// A table that is being read from the top.
struct Growing<'a> {
    top: &'a Row,
    delimiter: Delimiter,
    body: Vec<&'a Row>,
    /// The names of the rows so far, and the phrases and words in their other cells.
    heads: HashSet<&'a str>,
    mentioned: HashSet<&'a str>,
}

impl<'a> Growing<'a> {
    /// Adds or passes over a row, unless the table has ended above it.
    fn take(&mut self, row: &'a Row, text: &str) -> bool {
        let is_comment =
            row.cells[0].starts_with('#') && !(row.follows_gap && self.delimiter.is_bar());
        if is_comment || row.is_aside && self.body.is_empty() {
            return true;
        }
        let is_header = row.follows_gap && (row.is_ruled || row.cells == self.top.cells);
        if !self.body.is_empty()
            && (row.is_aside || is_header || self.is_move(text) || self.is_text(row, text))
        {
            return false;
        }
        self.heads.insert(Marks::strip(row.first_filled().unwrap_or_default()).1);
        for phrase in row.cells[1..].iter().flat_map(|cell| cell.split(['{', '}', ','])) {
            self.mentioned
                .extend(phrase.split(' ').chain(phrase.contains(' ').then(|| phrase.trim())));
        }
        self.body.push(row);
        true
    }

    /// Whether a line is a transition such as `q -> p (b)` or `q b p`, from a state that has its row already.
    fn is_move(&self, text: &str) -> bool {
        let text = without_bullet(text.trim());
        let first = text.split([' ', '\t', ',', '-', ':']).next().unwrap_or_default();
        let is_heading =
            |label: &String| self.top.cells.contains(label) && !self.heads.contains(&label[..]);
        self.heads.contains(first)
            && Move::read(text, None)
                .is_some_and(|read| read.is_firm || [read.label, read.to].iter().any(is_heading))
    }

    /// Whether a line is words, and not the row that some cell above has been waiting for.
    fn is_text(&self, row: &Row, text: &str) -> bool {
        let (marks, name) = Marks::strip(row.first_filled().unwrap_or_default());
        let is_name = |cell: &str| {
            !cell.is_empty() && (self.heads.contains(cell) || self.mentioned.contains(cell))
        };
        let fits = self.body[0].cells.len() == row.cells.len();
        let is_closed = text.ends_with(['.', ':']);
        let is_awaited = self.mentioned.contains(name) && !self.heads.contains(name) && !is_closed;
        let is_phrase = |cell: &str| {
            cell.contains(' ') && (name_of(cell).1 || cell.starts_with('{') && cell.contains('"'))
        };
        // The words of a quoted name, or of a state that loops, are not a remark.
        let has_phrases =
            || is_phrase(name) || row.cells[1..].iter().any(|cell| cell == name || is_phrase(cell));
        if self.delimiter.is_bar() || is_awaited || fits && !is_closed && has_phrases() {
            return false;
        }
        let is_sentence = is_prose(text)
            && (is_closed || !fits && (row.follows_gap || self.heads.contains(name)));
        let is_remark = marks == Marks::default()
            && text
                .split(' ')
                .filter(|word| word.len() > 1 && word.chars().all(char::is_alphabetic))
                .count()
                > 1
            && !row.cells.iter().any(|cell| is_name(cell));

        is_sentence || is_remark || row.follows_gap && !fits && is_closed
    }
}
