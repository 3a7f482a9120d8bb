//! Finds a graph in a text, and works out what Graphviz would draw of it.

use kleene_core::diagnostic::{Result, Source, Span};
use kleene_core::limits::Budget;

use super::graph::{Edge, Graph, Node};
use super::parse::parse;
use super::token::{Token, Tokens};
use crate::formats::attempt::{Attempts, Page};
use crate::formats::drawing::{self, Arrow, Dialect, Drawing, first_line, unknown_key};
use crate::formats::notes::names::find_outside_brackets;
use crate::formats::notes::plain::plain;
use crate::formats::notes::{is_fence, lines};

const DIALECT: Dialect = Dialect {
    start: "draw an arrow to it from a point: `start [shape=point]; start -> q0;`",
    accepting: "give it `shape=doublecircle`",
    signs: &["doublecircle", "peripheries", "point"],
    ours: "\n  node [shape=circle, margin=0.02];",
};

pub(in crate::formats) fn attempts(page: Page) -> Attempts {
    let Page { source, budget, .. } = page;
    let openings = openings(source, budget)?;
    let (mut end, mut work, text) = (0, 0, source.text());
    let attempt = |(index, &start): (usize, &usize)| {
        // It may stand in a comment or a string of the graph before.
        if start < end {
            return None;
        }
        let graph = parse(source, start, budget);
        // A graph with a mistake in it goes on to its fence, or to the next graph.
        let next = openings.get(index + 1).map_or(text.len(), |&next| next);
        let fence = || lines(&text[start..next]).find(|(_, line)| is_fence(line));
        end = graph
            .as_ref()
            .map_or_else(|_| fence().map_or(next, |it| start + it.0.start), |it| it.end);
        // The search for what was never closed may have reached the end of the file.
        work += if graph.is_err() { text.len() - start } else { 0 };
        let parsed =
            budget.check_work(work).and(graph).and_then(|graph| draw(&graph, source, budget));
        Some(Ok(drawing::attempt(page, Span::new(start, end), parsed, &DIALECT)))
    };
    page.gather(openings.iter().enumerate().filter_map(attempt))
}

/// Where the first word stands of each graph that starts a line, perhaps among notes.
fn openings(source: &Source, budget: &Budget) -> Result<Vec<usize>> {
    let (text, mut examined, mut work, mut openings) = (source.text(), 0, 0, Vec::new());
    let may_open_graph = |line: &str| {
        let opens_with =
            |word: &str| line.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
        ["/*", "digraph", "graph", "strict"].into_iter().any(opens_with)
    };
    for (span, line) in lines(text).filter(|(_, line)| may_open_graph(line)) {
        if span.start < examined {
            continue;
        }
        let mut tokens = Tokens::new(source, span.end - line.len());
        let keyword = tokens.span();
        examined = text[..keyword.start].trim_end().len();
        tokens.take_keyword("strict");
        if tokens.take_keyword("digraph") || tokens.take_keyword("graph") {
            tokens.identifier();
            // Below a table's header, `graph  {p,q}` is the row of a state.
            let is_row = || span.start > 0 && starts_with_set(&text[tokens.span().start..]);
            openings.extend((tokens.is_at(Token::Sign('{')) && !is_row()).then_some(keyword.start));
        }
        // A comment or a string that is never closed has been searched to the end of the file.
        work += if tokens.is_stuck() { text.len() } else { tokens.span().end } - span.start;
        budget.check_work(work)?;
    }
    Ok(openings)
}

/// Whether the first line of `text` starts with names in braces, with no statement among them.
fn starts_with_set(text: &str) -> bool {
    let inside = text.lines().next().and_then(|line| line.get(1..)?.split_once('}'));
    inside.is_some_and(|(names, _)| {
        !names.trim().is_empty() && find_outside_brackets(names, &["->", "--", "=", ";"]).is_none()
    })
}

fn draw(graph: &Graph, source: &Source, budget: &Budget) -> Result<Drawing> {
    let mut work = 0;
    for cost in graph.costs() {
        work = cost.saturating_add(work);
        budget.check_work(work)?;
    }
    let mut drawing =
        Drawing { nodes: graph.nodes.iter().map(drawn_node).collect(), ..Drawing::default() };
    for edge in graph.edges.iter().filter(|edge| !edge.attributes.hides_edge()) {
        draw_edge(&mut drawing, edge, source)?;
    }
    // An invisible edge only places its ends, unless nothing else says where to start.
    let leaves_faint_node = |from: usize| graph.nodes[from].attributes.is_faint();
    let has_start = drawing.arrows.iter().any(|arrow| leaves_faint_node(arrow.from))
        || drawing.nodes.iter().any(|node| node.is_initial);
    if let Some(edge) = graph.edges.iter().find(|edge| !has_start && leaves_faint_node(edge.from)) {
        draw_edge(&mut drawing, edge, source)?;
    }
    let single = graph.nodes.iter().filter(|node| !node.attributes.is_double());
    let late =
        "this state is not accepting: it was named earlier, so Graphviz gives it no double circle";
    drawing.surprises.extend(single.filter_map(|node| Some((node.doubled_late?, late))).take(1));
    let joined = "Graphviz joins this arrow with an earlier one, and shows only this label";
    drawing.surprises.extend(graph.relabelled.map(|span| (span, joined)));
    Ok(drawing)
}

fn drawn_node(Node { id, attributes, span, .. }: &Node) -> drawing::Node {
    let label = attributes.get("label").unwrap_or(r"\N").replace(r"\N", id);
    let text = first_line(&label);
    let is_maths = text.starts_with('$') && text.ends_with('$') && !plain(text).is_empty();
    drawing::Node {
        id: id.clone(),
        text: if is_maths { plain(text).into() } else { text.into() },
        caption: format!("{label} {}", attributes.get("xlabel").unwrap_or_default()),
        is_faint: attributes.is_faint(),
        is_speck: attributes.is_speck(),
        is_double: attributes.is_double(),
        is_initial: attributes.is_initial(),
        style: attributes.style(),
        unknown_key: attributes.unknown_key.as_deref().map(String::from),
        span: *span,
    }
}

/// An attribute that Graphviz does not know could hold the symbol of an edge that shows none.
fn draw_edge(
    drawing: &mut Drawing,
    &Edge { from, to, ref attributes, span }: &Edge,
    source: &Source,
) -> Result<()> {
    let label = attributes.edge_label().cloned();
    if label.is_none() && attributes.get("label") == Some(" ") && !drawing.nodes[from].is_faint {
        return Err(source
            .error(span, "this label could be a space, or ε")
            .help("write `' '` or `ε`"));
    }
    match attributes
        .unknown_key
        .as_ref()
        .filter(|_| label.is_none() && !drawing.nodes[from].is_faint)
    {
        Some(key) => Err(unknown_key(source, span, key)),
        None => drawing.add(Arrow { from, to, label, span }, attributes.tips(), source),
    }
}
