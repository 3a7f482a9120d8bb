//! Prints a diagram as a Mermaid flowchart. Mermaid's state diagrams have no double circles.

use std::fmt::{self, Display, Formatter, Write};

use kleene_core::diagnostic::{Diagnostic, grouped};
use petgraph::visit::EdgeRef;

use super::model::{Diagram, Outline};

/// Mermaid's default `maxEdges` and `maxTextSize`. A site can raise them, but a chart cannot.
const MOST_EDGES: usize = 500;
const MOST_CHARACTERS: usize = 50_000;

pub(super) struct Mermaid<'a>(pub &'a Diagram);

impl Mermaid<'_> {
    /// A warning for each of Mermaid's limits that the chart passes.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let start_arrows = usize::from(!self.0.form.is_tree());
        let edges = self.0.graph.edge_count() + start_arrows;
        let characters = self.to_string().encode_utf16().count();
        let measures = [
            (edges, "edges", MOST_EDGES, "maxEdges"),
            (characters, "characters", MOST_CHARACTERS, "maxTextSize"),
        ];
        let mut warnings = Vec::new();
        for (count, things, limit, setting) in measures {
            if count > limit {
                let (count, limit) = (grouped(count), grouped(limit));
                let message = format!(
                    "the chart has {count} {things}, and Mermaid refuses more than {limit}"
                );
                warnings.push(Diagnostic::warning(message).help(format!(
                    "draw it as SVG, or raise `{setting}` where Mermaid is initialised"
                )));
            }
        }
        warnings
    }
}

impl Display for Mermaid<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Diagram { caption, form, graph, start, .. } = self.0;
        let (direction, link) = if form.is_tree() { ("TD", "---") } else { ("LR", "-->") };
        writeln!(f, "flowchart {direction}")?;
        for line in caption {
            // Even in a comment, `%%{` opens a directive.
            writeln!(f, "  %% {}", line.replace("%{", "% {"))?;
        }
        if !form.is_tree() {
            writeln!(f, "  start[ ] --> n{}\n  style start fill:none,stroke:none", start.index())?;
        }
        for (index, node) in graph.node_weights().enumerate() {
            let lines: Vec<_> = node.lines().map(|line| Escaped(line).to_string()).collect();
            let (open, close) =
                if node.outline == Outline::Double { ("(((", ")))") } else { ("((", "))") };
            writeln!(f, "  n{index}{open}\"{}\"{close}", lines.join("<br>"))?;
            if node.outline == Outline::Dashed {
                writeln!(f, "  style n{index} stroke-dasharray:4 3")?;
            }
        }
        for edge in graph.edge_references() {
            write!(f, "  n{} {link}", edge.source().index())?;
            if !edge.weight().is_empty() {
                write!(f, "|\"{}\"|", Escaped(edge.weight()))?;
            }
            writeln!(f, " n{}", edge.target().index())?;
        }
        Ok(())
    }
}

/// Mermaid reads HTML, Markdown, maths and icon names in labels, so all but harmless punctuation
/// is written as a character code. So is white space: a line that holds `direction LR` anywhere,
/// even in quotes, is taken for that statement.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("#32;");
        }
        self.0.chars().try_for_each(|c| {
            let is_markup = c.is_ascii_punctuation() && !",{}'".contains(c);
            if is_markup || c.is_whitespace() || c == '\u{FEFF}' {
                write!(f, "#{};", u32::from(c))
            } else if "ﬂ¶".contains(c) {
                // Mermaid reads `ﬂ°` as `&` and `¶ß` as `;`, unless a word joiner parts them.
                write!(f, "{c}#8288;")
            } else {
                f.write_char(c)
            }
        })
    }
}
