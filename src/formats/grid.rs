//! Rows of cells, laid out as aligned text, Markdown, LaTeX or HTML.

use kleene_core::diagnostic::{Result, printable};
use kleene_core::limits::Budget;
use unicode_width::UnicodeWidthStr;

use super::escape;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Markup {
    #[default]
    Text,
    Markdown,
    Latex,
    Html,
}

impl Markup {
    pub fn escape(self, text: &str) -> String {
        match self {
            Markup::Text => printable(text),
            Markup::Markdown => escape::markdown(&printable(text)),
            Markup::Latex => escape::latex(text),
            Markup::Html => escape::xml(text),
        }
    }
}

/// A table whose first row is its header. The cells share one string, as there may be millions.
pub(crate) struct Grid {
    columns: usize,
    text: String,
    ends: Vec<usize>,
}

impl Grid {
    pub fn new<S: AsRef<str>>(header: impl IntoIterator<Item = S>) -> Self {
        let mut grid = Grid { columns: 0, text: String::new(), ends: vec![0] };
        grid.push_row(header);
        Grid { columns: grid.ends.len() - 1, ..grid }
    }

    /// Adds a row, which must be as long as the header.
    pub fn push_row<S: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = S>) {
        for cell in cells {
            self.text.push_str(cell.as_ref());
            self.ends.push(self.text.len());
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = impl Iterator<Item = &str>> {
        let rows = self.ends.windows(self.columns + 1).step_by(self.columns);
        rows.map(|ends| ends.windows(2).map(|cell| &self.text[cell[0]..cell[1]]))
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        self.text.len() + size_of_val(&self.ends[..])
    }

    pub fn render(&self, markup: Markup, budget: &Budget) -> Result<String> {
        /// A cell wider than this sticks out, so that it does not pad every other row.
        const WIDEST: usize = 60;
        let mut widths = vec![if markup == Markup::Markdown { 3 } else { 0 }; self.columns];
        for row in self.rows() {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = markup.escape(cell).width().clamp(*width, WIDEST);
            }
        }
        let (open, between, close) = match markup {
            Markup::Text => ("", "  ", ""),
            Markup::Markdown => ("| ", " | ", " |"),
            Markup::Latex => ("  ", " & ", r" \\"),
            Markup::Html => return self.html(budget),
        };
        let mut out = String::new();
        for (index, row) in self.rows().enumerate() {
            for (column, cell) in row.map(|cell| markup.escape(cell)).enumerate() {
                out.extend([if column == 0 { open } else { between }, &cell]);
                out.extend(std::iter::repeat_n(' ', widths[column].saturating_sub(cell.width())));
            }
            out.push_str(close);
            out.truncate(out.trim_end_matches(' ').len());
            out.push('\n');
            if index == 0 {
                out += &rule(markup, &widths);
            }
            budget.check_memory(self.bytes() + 2 * out.len())?;
        }
        if markup == Markup::Latex {
            let columns = "l".repeat(self.columns - 1);
            out = format!("\\begin{{tabular}}{{l|{columns}}}\n{out}\\end{{tabular}}\n");
        }
        Ok(out)
    }

    fn html(&self, budget: &Budget) -> Result<String> {
        let mut out = String::from("<table>\n");
        for (index, row) in self.rows().enumerate() {
            let tag = if index == 0 { "th" } else { "td" };
            out += "<tr>";
            out.extend(row.map(|cell| format!("<{tag}>{}</{tag}>", escape::xml(cell))));
            out += "</tr>\n";
            budget.check_memory(self.bytes() + 2 * out.len())?;
        }
        Ok(out + "</table>\n")
    }
}

/// What stands under the header.
fn rule(markup: Markup, widths: &[usize]) -> String {
    match markup {
        Markup::Text | Markup::Html => String::new(),
        Markup::Markdown => {
            widths.iter().map(|&w| format!("| {} ", "-".repeat(w))).collect::<String>() + "|\n"
        }
        Markup::Latex => "  \\hline\n".into(),
    }
}
