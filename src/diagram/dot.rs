//! Prints a diagram as Graphviz source.

use std::fmt::{self, Display, Formatter, Write};

use petgraph::visit::EdgeRef;

use super::model::{Diagram, Outline};

/// A scale at which Graphviz's states are the size of ours.
const PIXELS_PER_INCH: f64 = 72.0;

impl Diagram {
    pub fn to_dot(&self) -> String {
        Dot(self).to_string()
    }
}

struct Dot<'a>(&'a Diagram);

impl Display for Dot<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Diagram { caption, form, graph, start, arrangement } = self.0;
        writeln!(f, "digraph {{")?;
        if !caption.is_empty() {
            writeln!(f, "  label={};", Quoted(&caption.join("\n")))?;
        }
        writeln!(f, "  node [shape=circle, margin=0.02];")?;
        if form.is_tree() {
            writeln!(f, "  ordering=out;\n  edge [dir=none];")?;
        } else {
            writeln!(f, "  rankdir=LR;\n  start [shape=none, label=\"\", width=0, height=0];")?;
            writeln!(f, "  start -> {};", start.index())?;
        }
        for (index, node) in graph.node_weights().enumerate() {
            let outline = match node.outline {
                Outline::Single => "",
                Outline::Double => ", shape=doublecircle",
                Outline::Dashed => ", style=dashed",
            };
            let label = Vec::from_iter(node.lines()).join("\n");
            // Graphviz's y grows upwards. `neato` keeps these positions, and `dot` passes over them.
            let centre = arrangement.as_ref().filter(|it| it.is_exact).map(|it| it.centres[index]);
            let position = centre.map(|[x, y]| {
                format!(", pos=\"{:.2},{:.2}!\"", x / PIXELS_PER_INCH, -y / PIXELS_PER_INCH)
            });
            writeln!(
                f,
                "  {index} [label={}{outline}{}];",
                Quoted(&label),
                position.unwrap_or_default()
            )?;
        }
        for edge in graph.edge_references() {
            write!(f, "  {} -> {}", edge.source().index(), edge.target().index())?;
            if !edge.weight().is_empty() {
                write!(f, " [label={}]", Quoted(edge.weight()))?;
            }
            writeln!(f, ";")?;
        }
        writeln!(f, "}}")
    }
}

/// A label that Graphviz shows as it is, though it reads both `\N` and `&lt;` in strings.
struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        /// Graphviz refuses a string of more than 16 KiB, but joins shorter ones.
        const LONGEST_PIECE: usize = 2000;
        f.write_char('"')?;
        for (index, c) in self.0.chars().enumerate() {
            if index > 0 && index.is_multiple_of(LONGEST_PIECE) {
                f.write_str("\" + \"")?;
            }
            match c {
                '"' | '\\' => write!(f, "\\{c}")?,
                '\n' => f.write_str("\\n")?,
                '&' => f.write_str("&amp;")?,
                _ => f.write_char(c)?,
            }
        }
        f.write_char('"')
    }
}
