//! Reads automata from Mermaid's flowcharts and state diagrams.

mod chart;
mod flowchart;
mod state_diagram;

use chart::Chart;
use kleene_core::diagnostic::Span;

use super::attempt::{Attempts, Page};
use super::drawing::{self, Dialect};
use super::notes::{is_fence, lines};

const FLOWCHART: Dialect = Dialect {
    start: "draw an arrow to it from a blank node: `start[ ] --> q0`",
    accepting: "give it a double circle: `q1(((q1)))`",
    signs: &["((", "circ", "accept", "[*]"],
    ours: "\n  style start fill:none,stroke:none\n  n0((",
};

const STATE_DIAGRAM: Dialect = Dialect {
    start: "draw an arrow to it: `[*] --> q0`",
    accepting: "draw an arrow from it: `q1 --> [*]`",
    ..FLOWCHART
};

/// A line that opens a diagram, and what follows the opening words on it.
#[derive(Clone, Copy)]
struct Header<'a> {
    is_flowchart: bool,
    body: &'a str,
}

impl Header<'_> {
    fn of(line: &str) -> Option<Header<'_>> {
        let (header, body) = line.split_once(';').unwrap_or((line, ""));
        let is_flowchart = match Vec::from_iter(header.split_whitespace().take(3))[..] {
            ["flowchart" | "graph"] | ["flowchart" | "graph", "LR" | "RL" | "TD" | "TB" | "BT"] => {
                true
            }
            ["stateDiagram" | "stateDiagram-v2"] => false,
            _ => return None,
        };
        Some(Header { is_flowchart, body })
    }
}

pub(super) fn attempts(page: Page) -> Attempts {
    let mut rest = lines(page.source.text()).filter(|(_, line)| !line.is_empty()).peekable();
    let next_diagram = || {
        let (first, header) = rest.find_map(|(span, line)| {
            Some((Span::new(span.end - line.len(), span.end), Header::of(line)?))
        })?;
        let is_inside = |(_, line): &(Span, &str)| !is_fence(line) && Header::of(line).is_none();
        let inside = std::iter::from_fn(|| rest.next_if(is_inside));
        Some((header, Vec::from_iter([(first, header.body)].into_iter().chain(inside))))
    };
    let attempt = |(header, mut statements): (Header, Vec<(Span, &str)>)| {
        let block = statements[0].0.to(statements[statements.len() - 1].0);
        // A line of notes may be the one word `graph`.
        let has_link =
            || ["--", "==", "-."].iter().any(|link| page.source.slice(block).contains(link));
        if page.source.slice(statements[0].0) == "graph" && !has_link() {
            return None;
        }
        // A description for screen readers may go on over several lines.
        let mut is_in_description = false;
        statements.retain(|(_, line)| {
            let is_skipped =
                is_in_description || line.starts_with("accDescr") && line.contains('{');
            is_in_description = is_skipped && !line.contains('}');
            !is_skipped
        });
        let mut chart = Chart::new(page.source, page.budget);
        let (parsed, dialect) = match header.is_flowchart {
            true => (flowchart::parse(&statements, &mut chart), &FLOWCHART),
            false => (state_diagram::parse(&statements, &mut chart), &STATE_DIAGRAM),
        };
        Some(Ok(drawing::attempt(page, block, parsed.and_then(|()| chart.finish()), dialect)))
    };
    page.gather(std::iter::from_fn(next_diagram).filter_map(attempt))
}
