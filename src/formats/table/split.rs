//! Cuts the text of a table into rows and cells.

use kleene_core::diagnostic::{Source, Span};

use super::CSV_CORNER;
use crate::formats::escape::from_latex;
use crate::formats::notes::declarations::{declarations, statements};
use crate::formats::notes::marks::Marks;
use crate::formats::notes::names::split_outside_brackets;
use crate::formats::notes::plain::plain;
use crate::formats::notes::{is_fence, is_word, lines};
use crate::formats::spelling::{is_epsilon, symbol};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Delimiter {
    Pipe,
    /// LaTeX's `&`, with `\\` after each row.
    Ampersand,
    /// A tab, a semicolon or a comma, with a spreadsheet's quoting.
    Separator(u8),
    Spaces,
    /// Two or more spaces, so that a cell may have single ones in it.
    Gaps,
}

impl Delimiter {
    /// The delimiters that `text` could be using, likeliest first. CSV of one column has no comma.
    pub fn candidates(text: &str) -> impl Iterator<Item = Delimiter> {
        use Delimiter::*;
        let occurs = |delimiter: &Delimiter| match *delimiter {
            Pipe => text.contains(BARS),
            Ampersand => (text.contains('&') || text.contains("{tabular}")) && text.contains(r"\\"),
            Separator(b',') => text.contains(',') || text.contains(CSV_CORNER),
            Separator(separator) => text.contains(char::from(separator)),
            Spaces => true,
            Gaps => text.contains("  "),
        };
        let all =
            [Pipe, Ampersand, Separator(b'\t'), Separator(b';'), Separator(b','), Spaces, Gaps];
        all.into_iter().filter(occurs)
    }

    /// Whether each line of a table has it, and no other line is likely to.
    pub fn is_bar(self) -> bool {
        matches!(self, Delimiter::Pipe | Delimiter::Ampersand)
    }

    /// Whether it leaves no room for an empty cell.
    pub fn is_blank(self) -> bool {
        matches!(self, Delimiter::Spaces | Delimiter::Gaps)
    }

    /// Whether a table with this header could be using it. A header of one cell shows no delimiter,
    /// and is taken for CSV only if it is the one that we write.
    pub fn is_plausible(self, source: &Source, header: &Row) -> bool {
        match self {
            Delimiter::Separator(separator) => {
                header.cells.len() > 1
                    || (separator, source.slice(header.span)) == (b',', CSV_CORNER)
            }
            _ => true,
        }
    }
}

const BARS: [char; 4] = ['|', '│', '║', '┃'];

#[derive(Default)]
pub(super) struct Row {
    pub span: Span,
    pub cells: Vec<String>,
    /// Whether it is plainly no row of a table, as `F = {q1}` is not.
    pub is_aside: bool,
    /// Whether a rule is drawn below it.
    pub is_ruled: bool,
    /// Whether a blank line, or a heading in Markdown, is above it.
    pub follows_gap: bool,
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
    let by_line = |cells: &dyn Fn(&str) -> Vec<String>| {
        lines(text).map(|(span, line)| Row { span, cells: cells(line), ..Row::default() }).collect()
    };
    let all: Vec<Row> = match delimiter {
        Delimiter::Pipe => piped_rows(text),
        Delimiter::Ampersand => latex_rows(text),
        Delimiter::Separator(separator) => records(text, separator),
        Delimiter::Spaces => {
            by_line(&|line| spaced_cells(split_outside_brackets(line, char::is_whitespace)))
        }
        Delimiter::Gaps => {
            by_line(&|line| spaced_cells(line.split("  ").flat_map(|it| it.split('\t')).collect()))
        }
    };
    let is_rule =
        |cell: &String| cell.chars().all(|c| "-=+:|`_ ".contains(c) || ('─'..='╿').contains(&c));
    let has_columns = all.iter().any(|row: &Row| row.cells.len() > 1);
    let (mut rows, mut end): (Vec<Row>, usize) = (Vec::new(), 0);
    for mut row in all {
        let line = &text[row.span.range()];
        if row.cells.iter().all(is_rule) && !is_heading_of_signs(&row) || is_fence(line) {
            if let Some(above) = rows.last_mut().filter(|_| line.contains(['-', '=', '─', '═']))
            {
                (above.is_ruled, end) = (true, row.span.end);
            }
            continue;
        }
        row.follows_gap =
            text.get(end..row.span.start).is_some_and(|gap| gap.matches('\n').count() > 1);
        row.is_aside = match delimiter {
            Delimiter::Pipe => !line.contains(BARS),
            Delimiter::Ampersand => {
                row.cells.len() < 2 && (has_columns || !text[row.span.end..].starts_with(r"\\"))
                    || row.cells.iter().any(|cell| cell.starts_with("= "))
            }
            _ => is_declaration(line) || is_equation(line),
        };
        end = row.span.end;
        rows.push(row);
    }
    rows
}

/// `δ(p, a) = q`, which would otherwise pass for a corner and two symbols.
fn is_equation(line: &str) -> bool {
    let defines = |(call, rest): (&str, &str)| {
        call.contains(',')
            && ["=", "->", "→"]
                .iter()
                .any(|sign| rest.trim_start_matches([' ', '\t', '&']).starts_with(sign))
    };
    !line.contains('"') && line.split_once(')').is_some_and(defines)
}

fn is_declaration(line: &str) -> bool {
    let may_be = !line.contains('"')
        && (line.contains([':', '=']) || line.contains(" is ") || line.contains(" are "));
    may_be && statements(line).iter().any(|it| !declarations(it, Span::default()).is_empty())
}

/// A cell as it would print. Quotes and classes have escapes of their own.
fn printed(cell: &str) -> String {
    if is_word(cell) {
        return cell.into();
    }
    let is_class =
        || cell.starts_with(['[', '\\']) && !cell.starts_with(r"\{") && symbol(cell).is_some();
    if cell.contains('"') || is_epsilon(cell) || is_class() {
        cell.into()
    } else {
        plain(cell).replace('\n', ", ")
    }
}

fn piped_rows(text: &str) -> Vec<Row> {
    let is_quotation =
        text.lines().filter(|line| line.contains('|')).all(|line| line.starts_with("> |"));
    let margin: &[char] = if is_quotation { &['>', ' '] } else { &[] };
    let lines = Vec::from_iter(lines(text).map(|(at, line)| (at, line.trim_start_matches(margin))));
    // Where `|` alone give a header as many cells as its rule, the other bars are text.
    let is_rule = |line: &str| line.contains('|') && line.chars().all(|c| "|-: ".contains(c));
    let width = |line: &str| markdown_cells(line, &['|']).len();
    let is_markdown = std::iter::zip(&lines, lines.iter().skip(1))
        .any(|((_, header), (_, rule))| is_rule(rule) && width(header) == width(rule));
    let row = |(span, line): (Span, &str)| {
        let bars: &[char] = if is_markdown && line.starts_with('|') { &['|'] } else { &BARS };
        Row { span, cells: markdown_cells(line, bars), ..Row::default() }
    };
    lines.into_iter().map(row).collect()
}

fn latex_rows(text: &str) -> Vec<Row> {
    let mut rows = Vec::new();
    for (span, line) in lines(text).filter(|(_, line)| !line.starts_with('%')) {
        let mut start = span.end - line.len();
        for written in line.split(r"\\") {
            let printed = |cell: &str| from_latex(cell).unwrap_or_else(|| plain(cell).into());
            let cells = split_unescaped(written, &['&']).map(|cell| printed(cell.trim())).collect();
            rows.push(Row {
                span: Span::new(start, start + written.len()),
                cells,
                ..Row::default()
            });
            start += written.len() + r"\\".len();
        }
    }
    rows
}

/// `+  -` heads a table over those two symbols, and is not a rule.
fn is_heading_of_signs(row: &Row) -> bool {
    row.cells.iter().all(|cell| cell.len() <= 1)
        && row.cells.iter().any(|cell| !matches!(&cell[..], "" | "-"))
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
        let cells = rejoin_sets(&record).iter().map(|cell| printed(cell)).collect();
        rows.push(Row { span, cells, ..Row::default() });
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

/// Splits at each of `signs` that has no backslash before it.
fn split_unescaped<'a>(text: &'a str, signs: &[char]) -> impl Iterator<Item = &'a str> {
    let mut is_escaped = false;
    text.split(move |c| {
        let is_sign = signs.contains(&c) && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        is_sign
    })
}

fn markdown_cells(line: &str, bars: &[char]) -> Vec<String> {
    let mut cells = Vec::from_iter(split_unescaped(line.strip_prefix(bars).unwrap_or(line), bars));
    cells.pop_if(|last| last.is_empty());
    cells.into_iter().map(|cell| printed(&markdown_text(cell))).collect()
}

/// A cell without its escapes, code marks and emphasis. A star that pairs with none is a mark.
fn markdown_text(cell: &str) -> String {
    // Inside mathematics, a star is never emphasis and a backslash is LaTeX's.
    if cell.trim().starts_with('$') && cell.trim().ends_with('$')
        || cell.contains(r"\(") && !cell.contains('"')
    {
        return cell.trim().into();
    }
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

/// Keeps a state's marks in one cell with its name.
fn spaced_cells(pieces: Vec<&str>) -> Vec<String> {
    let pieces =
        pieces.into_iter().map(str::trim).filter(|it| !matches!(*it, "" | "|" | "||" | "│" | "║"));
    let pieces = Vec::from_iter(pieces.map(printed));
    let cells = Vec::from_iter(pieces.iter().map(String::as_str));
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
