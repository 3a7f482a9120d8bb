//! Reads the rows and columns of a table whose header has been found.

use kleene_core::automata::StateId;
use kleene_core::diagnostic::{Diagnostic, Result, Source, counted, shortened};

use super::extent::Extent;
use super::header::Header;
use super::heading::{Heading, names_states};
use super::marking::Marking;
use super::split::{Delimiter, Row};
use super::states::{States, name_of};
use crate::formats::blueprint::{Blueprint, Document};
use crate::formats::label::other_machine;
use crate::formats::notes::marks::Marks;
use crate::formats::notes::vocabulary::{Part, words, yes_or_no};

pub(super) struct Table<'a> {
    source: &'a Source,
    delimiter: Delimiter,
    header: &'a Header,
    /// The header's row.
    top: &'a Row,
    extent: &'a Extent<'a>,
    states: States,
    blueprint: Blueprint,
}

impl<'a> Table<'a> {
    pub fn new(
        source: &'a Source,
        delimiter: Delimiter,
        header: &'a Header,
        top: &'a Row,
        extent: &'a Extent<'a>,
    ) -> Self {
        let (states, blueprint) = Default::default();
        Table { source, delimiter, header, top, extent, states, blueprint }
    }

    pub fn read(mut self) -> Result<Document> {
        if let Some(memory) = self.extent.declared.first(Part::Memory) {
            let message =
                "this looks like a machine with a stack or a tape, not a finite automaton";
            return Err(self.source.error(memory.span, message));
        }
        self.blueprint.doubts.is_ours = self.is_ours();
        let flags = self.leading_flags();
        self.extent.body.iter().try_for_each(|row| self.declare_state(row, &flags))?;
        let mut seen = hashbrown::HashSet::new();
        for (column, heading) in self.header.headings.iter().enumerate() {
            let symbol = match self.by_content(column, heading)? {
                Heading::Symbol(chars) => Some(self.blueprint.symbol(chars)),
                Heading::Epsilon => None,
                other => {
                    self.read_marks(self.head_width() + column, &other)?;
                    continue;
                }
            };
            if !seen.insert(symbol) {
                return Err(self.heading_error(column, "heads two columns"));
            }
            let place =
                || self.source.place(self.top.locate(self.source, self.header.corner + column));
            self.blueprint.doubts.notice_label(&self.top.cells[self.header.corner + column], place);
            self.read_transitions(self.head_width() + column, symbol)?;
        }
        for (index, heading) in flags {
            self.read_marks(index, &heading)?;
        }
        let first_row = self.extent.body.first().unwrap_or(&self.top).span;
        let Table { source, extent, states, blueprint, .. } = self;
        Marking { source, extent, states: &states, blueprint }.settle(first_row)
    }

    /// Whether the corner and the start's mark are as we write them, in text, Markdown, LaTeX or CSV.
    fn is_ours(&self) -> bool {
        let header =
            self.source.text()[..self.top.span.end].lines().next_back().unwrap_or_default();
        let has_start = |mark: &str| {
            let rows = self.extent.body.iter().map(|row| self.source.slice(row.span));
            rows.map(|row| row.trim_start_matches(['|', ' ', '"'])).any(|row| row.starts_with(mark))
        };
        header.contains("   δ ") && has_start("→")
            || header.contains(r"   $\delta$ ") && has_start(r"$\rightarrow$")
            || header.starts_with("state,") && has_start(">")
    }

    /// The cells of a row that hold its marks and name. Spreadsheets may give marks their own column.
    fn head_width(&self) -> usize {
        if self.delimiter.is_blank() { 1 } else { self.header.corner.max(1) }
    }

    /// The columns before the names that say which states start or accept.
    fn leading_flags(&self) -> Vec<(usize, Heading)> {
        let headings = Heading::of_row(&self.top.cells[..self.head_width() - 1], false).into_iter();
        headings
            .enumerate()
            .filter(|(_, it)| matches!(it, Heading::Flag(_) | Heading::Role))
            .collect()
    }

    fn cells(
        &self,
        index: usize,
    ) -> impl Iterator<Item = (StateId, &'a Row, &'a str)> + Clone + use<'a> {
        let cell = move |row: &'a Row| row.cells.get(index).map_or("", String::as_str);
        self.extent
            .body
            .iter()
            .enumerate()
            .map(move |(at, &row)| (StateId::new(at), row, cell(row)))
    }

    fn heading_error(&self, column: usize, problem: &str) -> Diagnostic {
        let index = self.header.corner + column;
        let message = format!("`{}` {problem}", shortened(&self.top.cells[index]));
        self.source.error(self.top.locate(self.source, index), message)
    }

    /// A column that names no state is not one of transitions, whatever its heading.
    fn by_content(&self, column: usize, heading: &Heading) -> Result<Heading> {
        let cells = self.cells(self.head_width() + column).map(|(_, _, cell)| cell);
        let names_a_state =
            || cells.clone().any(|cell| self.states.targets(cell).is_ok_and(|all| !all.is_empty()));
        let is_yes_or_no = || {
            cells.clone().all(|it| yes_or_no(it).is_some())
                && cells.clone().any(|it| yes_or_no(it) == Some(true))
        };
        let text = &self.top.cells[self.header.corner + column];
        match heading {
            Heading::Symbol(_) if text == "F" && is_yes_or_no() && !names_a_state() => {
                Ok(Heading::Flag(Marks::ACCEPTING))
            }
            Heading::Unreadable
                if words(text)
                    .any(|word| word.starts_with(char::is_alphabetic) && word.len() > 2)
                    && !names_a_state() =>
            {
                Ok(Heading::Note)
            }
            Heading::Unreadable => Err(self
                .heading_error(column, "is not a symbol")
                .help("a heading is one character, `ε`, or a class such as `[a-z]`")),
            _ => Ok(heading.clone()),
        }
    }

    /// A row's name with its marks. An earlier column of states only explains, but may hold the marks.
    fn head(&self, row: &Row, flags: &[(usize, Heading)]) -> String {
        let corner = &self.top.cells[..self.head_width()];
        let is_named = |heading: &String| self.head_width() > 1 && names_states(heading);
        let name_column = corner.iter().rposition(is_named);
        let mut pieces = Vec::new();
        for (column, (cell, heading)) in row.cells.iter().zip(corner).enumerate() {
            if is_named(heading) && Some(column) != name_column {
                let marks = Marks::strip(cell).0;
                pieces.extend(
                    [marks.start.then_some("→"), marks.accepting.then_some("*")]
                        .into_iter()
                        .flatten(),
                );
            } else if flags.binary_search_by_key(&column, |flag| flag.0).is_err() {
                pieces.push(cell);
            }
        }
        pieces.join(" ")
    }

    /// A sign that could be part of a name is a mark if no cell spells the name with it.
    fn unusual_mark<'t>(&self, written: &'t str) -> Option<(Marks, &'t str)> {
        let Extent { heads, mentioned, .. } = self.extent;
        Marks::strip_unusual(written)
            .filter(|(_, name)| !mentioned.contains(written) && !heads.contains(name))
    }

    fn declare_state(&mut self, row: &Row, flags: &[(usize, Heading)]) -> Result<()> {
        self.check_width(row)?;
        let head = self.head(row, flags);
        let (mut marks, mut written) = Marks::strip(&head);
        if let Some((more, name)) = self.unusual_mark(written) {
            (marks, written) = (marks.with(more), name);
        }
        let (name, is_quoted) = name_of(written);
        let (source, name_cell) = (self.source, self.head_width() - 1);
        let error = |message: String| source.error(row.locate(source, name_cell), message);
        if written.is_empty() {
            return Err(self.source.error(row.span, "this row has no state name"));
        }
        if written.starts_with('"') && !is_quoted {
            return Err(error("this name has a stray quote or a bad escape".into()));
        }

        let id = self.blueprint.state(name.clone(), marks.accepting);
        self.blueprint.starts.extend(marks.start.then_some(id));
        match self.states.insert(name, is_quoted, id) {
            Some(first) => Err(error(format!("state `{}` has two rows", shortened(written)))
                .also(self.extent.body[first.index()].span, "the first")),
            None => Ok(()),
        }
    }

    fn check_width(&self, row: &Row) -> Result<()> {
        let (head, headings) = (self.head_width(), &self.header.headings);
        let wanted = headings.iter().rposition(Heading::is_known).map_or(0, |last| last + 1);
        // Editors strip the tabs from the end of a line, and a note may have spaces in it.
        let too_short =
            row.cells.len() < head + wanted && self.delimiter != Delimiter::Separator(b'\t');
        let too_long =
            row.filled() > head + headings.len() && headings.last() != Some(&Heading::Note);
        if !too_short && !too_long {
            return Ok(());
        }
        let found = if too_long { row.filled() } else { row.cells.len() }.saturating_sub(head);
        let wanted = if too_long { headings.len() } else { wanted };
        let message = format!(
            "this row has {} after its state, but the header has {wanted}",
            counted(found, "cell")
        );
        let error = self.source.error(row.span, message).also(self.top.span, "the header");
        Err(error.help("write `-` or `∅` for no transition, and `{p,q}` for several"))
    }

    fn read_marks(&mut self, index: usize, heading: &Heading) -> Result<()> {
        for (state, row, cell) in self.cells(index).filter(|(_, _, cell)| !cell.is_empty()) {
            let (signs, rest) = Marks::strip(cell);
            let said = Marks::of_words(rest)
                .map(|words| words.with(signs))
                .or(rest.is_empty().then_some(signs));
            let error = |message| self.source.error(row.locate(self.source, index), message);
            let marks = match (heading, yes_or_no(cell)) {
                (Heading::Note, _) => continue,
                (Heading::Flag(marks), Some(true)) => *marks,
                (Heading::Flag(_), Some(false)) => continue,
                (Heading::Flag(_), None) if cell.to_lowercase().starts_with("rej") => continue,
                (Heading::Flag(_), None) => said.ok_or_else(|| error("expected yes or no"))?,
                (Heading::Blank, _) => said.ok_or_else(|| error("this column has no symbol"))?,
                _ => said.unwrap_or_default(),
            };
            self.blueprint.starts.extend(marks.start.then_some(state));
            self.blueprint.accepting.extend(marks.accepting.then_some(state));
        }
        Ok(())
    }

    fn read_transitions(&mut self, index: usize, symbol: Option<usize>) -> Result<()> {
        for (from, row, cell) in self.cells(index) {
            let place = || self.source.place(row.locate(self.source, index));
            let targets = match self
                .states
                .targets(cell)
                .map_err(|name| (self.states.run_together(cell), name))
            {
                Ok(targets) | Err((Some(targets), _)) => targets,
                Err((None, name))
                    if name.starts_with('(') && name.contains(',') || name.contains('/') =>
                {
                    return Err(other_machine(&place(), cell));
                }
                Err((None, name)) => {
                    let known = self.blueprint.names().iter().map(String::as_str);
                    return Err(place()
                        .error(format!("state `{}` has no row", shortened(&name)))
                        .suggest(&name, known));
                }
            };
            self.blueprint
                .accepting
                .extend(targets.iter().filter(|it| it.1.accepting).map(|it| it.0));
            targets.into_iter().for_each(|(to, _)| self.blueprint.edge(from, symbol, to));
        }
        Ok(())
    }
}
