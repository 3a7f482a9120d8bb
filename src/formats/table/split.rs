//! Cuts the text of a table into rows and cells.

use super::CSV_CORNER;
use crate::diagnostic::{Source, Span};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Delimiter {
    Pipe,
    /// A tab, a semicolon or a comma, with a spreadsheet's quoting.
    Separator(u8),
    Spaces,
}

impl Delimiter {
    /// The delimiters that `text` could be using, likeliest first. CSV of one column has no comma.
    pub fn candidates(text: &str) -> impl Iterator<Item = Delimiter> {
        use Delimiter::*;
        let occurs = |delimiter: &Delimiter| match *delimiter {
            Pipe => text.contains('|'),
            Separator(b',') => text.contains(',') || text.contains(CSV_CORNER),
            Separator(separator) => text.contains(char::from(separator)),
            Spaces => true,
        };
        [Pipe, Separator(b'\t'), Separator(b';'), Separator(b','), Spaces]
            .into_iter()
            .filter(occurs)
    }

    /// Whether a table with this header could be using it. A header of one cell shows no delimiter,
    /// and is taken for CSV only if it is the one that we write.
    pub fn is_plausible(self, source: &Source, header: &Row) -> bool {
        let line = source.slice(header.span);
        match self {
            Delimiter::Pipe => line.contains('|'),
            Delimiter::Separator(separator) => {
                header.cells.len() > 1 || (separator, line) == (b',', CSV_CORNER)
            }
            Delimiter::Spaces => true,
        }
    }
}

pub(super) struct Row {
    pub span: Span,
    pub cells: Vec<String>,
}

impl Row {
    /// The number of cells up to the last that has something in it.
    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn first_filled(&self) -> Option<&str> {
        self.cells.iter().map(String::as_str).find(|cell| !cell.is_empty())
    }

    /// Where a cell stands in the source, or the whole row if escapes have disguised it.
    pub fn locate(&self, source: &Source, index: usize) -> Span {
        let mut found = Span::new(self.span.start, self.span.start);
        for cell in self.cells.iter().take(index + 1) {
            let Some(at) = source.text()[found.end..self.span.end].find(&cell[..]) else {
                return self.span;
            };
            found = Span::new(found.end + at, found.end + at + cell.len());
        }
        found
    }
}

/// The rows that hold something, without the lines that only draw rules or fence code.
pub(super) fn rows(text: &str, delimiter: Delimiter) -> Vec<Row> {
    let by_line = |split: fn(&str) -> Vec<String>| {
        let row = |(span, line)| Row { span, cells: split(line) };
        lines(text).map(row).collect()
    };
    let mut rows: Vec<Row> = match delimiter {
        Delimiter::Pipe => by_line(markdown_cells),
        Delimiter::Spaces => by_line(spaced_cells),
        Delimiter::Separator(separator) => records(text, separator),
    };
    let is_rule =
        |cell: &String| cell.chars().all(|c| "-=+:|`_ ".contains(c) || ('─'..='╿').contains(&c));
    rows.retain(|row| !row.cells.iter().all(is_rule) || is_heading_of_signs(row));
    rows
}

/// `+  -` heads a table over those two symbols, and is not a rule.
fn is_heading_of_signs(row: &Row) -> bool {
    row.cells.iter().all(|cell| cell.len() <= 1)
        && row.cells.iter().any(|cell| !matches!(&cell[..], "" | "-"))
}

fn lines(text: &str) -> impl Iterator<Item = (Span, &str)> {
    text.split_inclusive('\n').scan(0, |at, line| {
        let span = Span::new(*at, *at + line.trim_end().len());
        *at += line.len();
        Some((span, line.trim()))
    })
}

fn records(text: &str, separator: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut rows, mut record, mut start) = (Vec::new(), csv::StringRecord::new(), 0);
    while reader.read_record(&mut record).unwrap_or(false) {
        let end = reader.position().byte() as usize;
        let written = text.get(start..end).unwrap_or_default();
        let blank = written.len() - written.trim_start_matches(['\r', '\n']).len();
        let span = Span::new(start + blank, start + written.trim_end().len().max(blank));
        rows.push(Row { span, cells: rejoin_sets(&record) });
        start = end;
    }
    rows
}

/// Someone typing CSV by hand leaves `{A,B}` unquoted.
fn rejoin_sets(record: &csv::StringRecord) -> Vec<String> {
    let (mut cells, mut open): (Vec<String>, bool) = (Vec::new(), false);
    for field in record.iter().map(str::trim) {
        match cells.last_mut().filter(|_| open) {
            Some(last) => last.extend([",", field]),
            None => cells.push(field.into()),
        }
        let opens =
            field.len() > 1 && field.trim_start_matches('"').starts_with('{') && field != "\"{\"";
        open = (open || opens && !field.ends_with('"')) && !field.contains('}');
    }
    cells
}

fn markdown_cells(line: &str) -> Vec<String> {
    let mut escaped = false;
    let is_bar = |c| {
        let is_bar = c == '|' && !escaped;
        escaped = c == '\\' && !escaped;
        is_bar
    };
    line.strip_prefix('|').unwrap_or(line).split_terminator(is_bar).map(markdown_text).collect()
}

/// A cell without its escapes, code marks and emphasis. A star that pairs with none is a mark.
fn markdown_text(cell: &str) -> String {
    // Each character, and whether it may be markup.
    let (mut chars, mut rest) = (Vec::new(), cell.trim().chars().peekable());
    while let Some(c) = rest.next() {
        let escaped = rest.next_if(|next| c == '\\' && next.is_ascii_punctuation());
        chars.push((escaped.unwrap_or(c), escaped.is_none()));
    }
    for markup in ['*', '`'] {
        let is_markup = |it: &(char, bool)| *it == (markup, true);
        let last = chars.iter().rposition(is_markup);
        let unpaired = last.filter(|_| chars.iter().filter(|it| is_markup(it)).count() % 2 == 1);
        if let Some(at) = unpaired {
            chars[at].1 = false;
        }
        chars.retain(|it| !is_markup(it));
    }
    chars.into_iter().map(|(c, _)| c).collect::<String>().trim().into()
}

/// Splits at spaces, and keeps a state's marks in one cell with its name.
fn spaced_cells(line: &str) -> Vec<String> {
    let mut cells: Vec<&str> = split_outside_brackets(line, char::is_whitespace);
    cells.retain(|cell| !matches!(*cell, "|" | "||" | "│" | "║"));
    let is_mark = |cell: &&&str| Marks::strip(cell).1.is_empty();
    let before = cells.iter().take_while(is_mark).count();
    let is_lone_symbol = |cell: &&str| cell.chars().count() == 1;
    let may_be_header = before == 0 && cells.iter().all(is_lone_symbol)
        || cells.first().is_some_and(|it| super::is_corner(it));
    let after = cells.iter().skip(before + 1).take_while(is_mark).count();
    let head = (before + 1 + if may_be_header { 0 } else { after }).min(cells.len());
    std::iter::once(cells[..head].join(" "))
        .chain(cells[head..].iter().map(|&cell| cell.into()))
        .collect()
}

/// The non-empty pieces of `text` between separators that are outside brackets and quotes.
pub(super) fn split_outside_brackets(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    // What would close each open bracket. Inside a class, braces and quotes are just characters.
    let mut closers: Vec<char> = Vec::new();
    let mut chars = text.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        let inside = closers.last().copied();
        let stands_alone = at == start && chars.peek().is_none_or(|&(_, next)| is_separator(next));
        match c {
            '\\' if inside.is_some() => drop(chars.next()),
            _ if inside == Some(c) => drop(closers.pop()),
            _ if inside == Some('"') => {}
            '[' => closers.push(']'),
            _ if inside == Some(']') => {}
            '"' => closers.push('"'),
            '{' => closers.push('}'),
            '(' if !stands_alone => closers.push(')'),
            _ if inside.is_none() && is_separator(c) => {
                pieces.push(&text[start..at]);
                start = at + c.len_utf8();
            }
            _ => {}
        }
    }
    pieces.push(&text[start..]);
    pieces.into_iter().map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

/// The marks on a state's row.
#[derive(Clone, Copy, Default)]
pub(super) struct Marks {
    pub start: bool,
    pub accepting: bool,
}

impl Marks {
    /// The marks around a name, and the name.
    pub fn strip(cell: &str) -> (Marks, &str) {
        const ARROWS: [&str; 12] = [
            r"$\rightarrow$",
            r"$\to$",
            "-->",
            "->",
            "–>",
            "=>",
            ">",
            "→",
            "⟶",
            "⇒",
            "➔",
            "\u{F0E0}",
        ];
        const STARS: [char; 3] = ['*', '∗', '⋆'];
        // A spreadsheet user types an apostrophe first, to stop `->` from being a formula.
        let (mut marks, mut rest) =
            (Marks::default(), cell.strip_prefix("'-").map_or(cell, |_| &cell[1..]));
        loop {
            rest = rest.trim();
            if let Some(name) = ARROWS.iter().find_map(|arrow| rest.strip_prefix(arrow)) {
                (marks.start, rest) = (true, name);
            } else if let Some(name) = rest.strip_prefix(STARS).or(rest.strip_suffix(STARS)) {
                (marks.accepting, rest) = (true, name);
            } else {
                return (marks, rest);
            }
        }
    }
}
