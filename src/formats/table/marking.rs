//! Settles a table's start and accepting states, from its rows and from the text around it.

use std::collections::BTreeSet;

use kleene_core::automata::StateId;
use kleene_core::diagnostic::{Result, Source, Span, shortened};

use super::extent::Extent;
use super::states::States;
use crate::formats::blueprint::{Blueprint, Document};
use crate::formats::notes::declarations::Declaration;
use crate::formats::notes::vocabulary::Part;

/// What makes a name stand out in Markdown, LaTeX or HTML.
const EMPHASIS: [&str; 8] =
    ["**", "<b>", "<strong>", "<u>", "bf", r"\bold", r"\underline", r"\boxed"];

pub(super) struct Marking<'a> {
    pub source: &'a Source,
    pub extent: &'a Extent<'a>,
    pub states: &'a States,
    pub blueprint: Blueprint,
}

impl Marking<'_> {
    /// `first_row` is the place to blame for a mark that is missing.
    pub fn settle(mut self, first_row: Span) -> Result<Document> {
        if self.blueprint.starts.is_empty() {
            self.extent.declared.check_one_start(&mut self.blueprint, self.source);
        }
        self.blueprint.starts = self.reconcile(Part::Start, self.blueprint.starts.clone())?;
        self.blueprint.accepting =
            self.reconcile(Part::Accepting, self.blueprint.accepting.clone())?;
        let declares_accepting = self.extent.declared.first(Part::Accepting).is_some();
        if self.blueprint.starts.is_empty() {
            let Some((usual, _)) = self.states.get("q0").filter(|_| declares_accepting) else {
                let error = self.source.error(first_row, "the table has no start state");
                return Ok(Document::Sketch(
                    Box::new(self.blueprint),
                    error.help("mark its row with `->`"),
                ));
            };
            self.blueprint.starts.push(usual);
        }
        if self.blueprint.accepting.is_empty() && !declares_accepting {
            self.read_emphasis();
            self.blueprint.expect_accepting(&self.source.place(first_row), "mark its row with `*`");
        }
        Ok(self.blueprint.into())
    }

    /// The marked states, or without any, the declared ones.
    fn reconcile(&mut self, part: Part, marked: Vec<StateId>) -> Result<Vec<StateId>> {
        let mut declared = BTreeSet::new();
        let mut first = None;
        for declaration in self.extent.declared.0.iter().filter(|it| it.part == part) {
            let whole =
                self.states.get(&declaration.value).map(|_| vec![declaration.value.clone()]);
            for name in whole.unwrap_or_else(|| declaration.members()) {
                match self.states.get(&name) {
                    Some((id, _)) => _ = declared.insert(id),
                    None if !marked.is_empty() || Part::of_letter(&name) == Some(part) => {}
                    None => {
                        let message = format!("state `{}` has no row", shortened(&name));
                        return Err(self.source.error(declaration.span, message));
                    }
                }
                first = first.or(Some(declaration));
            }
        }
        if marked.is_empty() {
            return Ok(declared.into_iter().collect());
        }
        // A sentence may tell of only some of the marked states, but a set gives them all.
        let all = BTreeSet::from_iter(marked.iter().copied());
        let differs = |it: &&Declaration| {
            !declared.is_subset(&all) || declared != all && it.value.starts_with('{')
        };
        if let Some(declaration) = first.filter(|_| !declared.is_empty()).filter(differs) {
            let error =
                self.source.error(declaration.span, "this differs from the marks in the table");
            self.blueprint.doubts.refuse(|| error.help("make the two agree, or take one out"));
        }
        Ok(marked)
    }

    /// Some authors print the accepting states in bold, and mark them in no other way.
    fn read_emphasis(&mut self) {
        // What is left in a cell, as in a state called `bf`, was not markup.
        let cells = || self.extent.body.iter().flat_map(|row| &row.cells);
        let is_markup = |sign: &&str| cells().all(|it| !it.contains(sign));
        let signs = Vec::from_iter(EMPHASIS.into_iter().filter(is_markup));
        let stands_out = |span: Span| {
            let head =
                self.source.slice(span).trim_start_matches([' ', '|']).split(['|', '&']).next();
            signs.iter().any(|sign| head.unwrap_or_default().contains(sign))
        };
        let rows = self.extent.body.iter().enumerate();
        let bold = Vec::from_iter(rows.filter(|(_, row)| stands_out(row.span)));
        if let [(index, row)] = bold[..]
            && self.blueprint.starts == [StateId::new(index)]
            && self.extent.body.len() > 1
        {
            let error = self
                .source
                .error(row.span, "this state may stand out as the start, or as accepting");
            self.blueprint.doubts.refuse(|| error.help("mark each accepting row with `*`"));
        } else if bold.len() < self.extent.body.len() {
            self.blueprint.accepting.extend(bold.iter().map(|(index, _)| StateId::new(*index)));
        }
    }
}
