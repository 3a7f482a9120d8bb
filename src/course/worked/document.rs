//! Headings, paragraphs and tables, written as text, Markdown, LaTeX or HTML.

use kleene_core::diagnostic::Result;
use kleene_core::limits::Budget;
use unicode_width::UnicodeWidthStr;

use crate::course::check_output;
use crate::formats::grid::{Grid, Markup};

pub(super) struct Document<'a> {
    markup: Markup,
    budget: &'a Budget,
    sections: usize,
    text: String,
}

impl<'a> Document<'a> {
    pub fn new(markup: Markup, budget: &'a Budget) -> Self {
        Document { markup, budget, sections: 0, text: String::new() }
    }

    /// Starts the next numbered section.
    pub fn section(&mut self, title: &str) {
        self.sections += 1;
        let title = self.markup.escape(&format!("{}. {title}", self.sections));
        self.block(&match self.markup {
            Markup::Text => format!("{title}\n{}", "=".repeat(title.width())),
            Markup::Markdown => format!("## {title}"),
            Markup::Latex => format!("\\subsection*{{{title}}}"),
            Markup::Html => format!("<h2>{title}</h2>"),
        });
    }

    pub fn paragraph(&mut self, text: &str) {
        let text = self.markup.escape(text);
        self.block(&if self.markup == Markup::Html { format!("<p>{text}</p>") } else { text });
    }

    /// A paragraph whose line breaks are kept.
    pub fn lines(&mut self, lines: impl Iterator<Item = String>) {
        let (open, between, close) = match self.markup {
            Markup::Text => ("", "\n", ""),
            Markup::Markdown => ("", "  \n", ""),
            Markup::Latex => ("\\noindent ", " \\\\\n", ""),
            Markup::Html => ("<p>", "<br>\n", "</p>"),
        };
        let lines = Vec::from_iter(lines.map(|line| self.markup.escape(&line)));
        self.block(&format!("{open}{}{close}", lines.join(between)));
    }

    /// Adds a row to a table that is meant for this document, unless the document is full.
    pub fn row<S: AsRef<str>>(
        &self,
        grid: &mut Grid,
        cells: impl IntoIterator<Item = S>,
    ) -> Result<()> {
        grid.push_row(cells);
        check_output(self.text.len() + grid.bytes(), self.budget)
    }

    pub fn table(&mut self, grid: &Grid) -> Result<()> {
        self.block(grid.render(self.markup, self.budget)?.trim_end());
        check_output(self.text.len(), self.budget)
    }

    fn block(&mut self, text: &str) {
        self.text.extend([if self.text.is_empty() { "" } else { "\n" }, text, "\n"]);
    }

    pub fn finish(self) -> String {
        self.text
    }
}
