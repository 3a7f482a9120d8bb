//! Finds a graph in a text, and works out what Graphviz would draw of it.

use super::graph::{Edge, Graph, Node};
use super::parse::parse;
use super::token::{Token, Tokens};
use crate::diagnostic::{Place, Result, Source, Span};
use crate::formats::attempt::{Attempt, Claim, Page};
use crate::formats::blueprint::Blueprint;
use crate::formats::drawing::{self, Advice, Arrow, Drawing, Tips, first_line};
use crate::formats::notes::lines;
use crate::formats::notes::names::find_outside_brackets;
use crate::formats::notes::plain::plain;
use crate::limits::Budget;

const ADVICE: Advice = Advice {
    start: "draw an arrow to it from a point: `start [shape=point]; start -> q0;`",
    accepting: "give it `shape=doublecircle`",
};

pub(in crate::formats) fn attempts(Page { source, budget, .. }: Page) -> Vec<Attempt> {
    let Some((start, keyword)) = find(source) else { return Vec::new() };
    let graph = parse(source, keyword.start, budget);
    let end = graph.as_ref().map_or(source.text().len(), |graph| graph.end);
    let outcome = graph.and_then(|graph| read(&graph, &source.place(keyword), budget));
    vec![Attempt::new(Claim::Certain, [Span::new(start, end)], outcome)]
}

/// The first graph that starts a line, perhaps among notes: where the comments before it begin, and
/// where its first word stands.
fn find(source: &Source) -> Option<(usize, Span)> {
    /// Each may open a comment or a string that is searched to the end of the file.
    const MOST_TRIED: usize = 200;
    let (text, mut examined) = (source.text(), 0);
    let may_open_graph = |line: &str| {
        let opens_with =
            |word: &str| line.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
        ["/*", "digraph", "graph", "strict"].into_iter().any(opens_with)
    };
    lines(text).filter(|(_, line)| may_open_graph(line)).take(MOST_TRIED).find_map(
        |(span, line)| {
            if span.start < examined {
                return None;
            }
            let mut tokens = Tokens::new(source, span.end - line.len());
            let keyword = tokens.span();
            examined = text[..keyword.start].trim_end().len();
            tokens.take_keyword("strict");
            if !tokens.take_keyword("digraph") && !tokens.take_keyword("graph") {
                return None;
            }
            tokens.identifier();
            let body = &text[tokens.span().start..];
            // Below a table's header, `graph  {p,q}` is the row of a state.
            let is_row = span.start > 0 && starts_with_set(body);
            (tokens.is_at(Token::Sign('{')) && !is_row).then_some((span.start, keyword))
        },
    )
}

/// Whether the first line of `text` starts with names in braces, with no statement among them.
fn starts_with_set(text: &str) -> bool {
    let inside = text.lines().next().and_then(|line| line.get(1..)?.split_once('}'));
    inside.is_some_and(|(names, _)| {
        !names.trim().is_empty() && find_outside_brackets(names, &["->", "--", "=", ";"]).is_none()
    })
}

fn read(graph: &Graph, place: &Place, budget: &Budget) -> Result<Blueprint> {
    let mut work = 0;
    for cost in graph.costs() {
        work = cost.saturating_add(work);
        budget.check_work(work)?;
    }
    let mut drawing =
        Drawing { nodes: graph.nodes.iter().map(drawn_node).collect(), arrows: Vec::new() };
    let is_visible = |edge: &&Edge| !edge.attributes.is_invisible();
    graph.edges.iter().filter(is_visible).for_each(|edge| draw_edge(&mut drawing, edge));
    // An invisible edge only places its ends, unless nothing else says where to start.
    let leaves_faint_node = |from: usize| graph.nodes[from].attributes.is_faint();
    let has_start = drawing.arrows.iter().any(|arrow| leaves_faint_node(arrow.from))
        || drawing.nodes.iter().any(|node| node.is_initial);
    let hidden_start = graph.edges.iter().find(|edge| !has_start && leaves_faint_node(edge.from));
    hidden_start.into_iter().for_each(|edge| draw_edge(&mut drawing, edge));

    let mut blueprint = drawing::read(&drawing, place, &ADVICE, budget)?;
    let single = graph.nodes.iter().filter(|node| !node.attributes.is_double());
    let doubts = [
        (
            hidden_start.map(|edge| edge.span),
            "this arrow is invisible, but is read as marking the start",
        ),
        (
            single.filter_map(|node| node.doubled_late).next(),
            "this state is not accepting: it was named earlier, so Graphviz gives it no double circle",
        ),
        (
            graph.relabelled,
            "Graphviz joins this arrow with an earlier one, and shows only this label",
        ),
    ];
    for (span, message) in doubts {
        span.inspect(|&span| blueprint.warn(&place.source.place(span), message));
    }
    Ok(blueprint)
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
        span: *span,
    }
}

fn draw_edge(drawing: &mut Drawing, &Edge { from, to, ref attributes, span }: &Edge) {
    let tips = match attributes.get("dir") {
        Some("back") => Tips::Back,
        Some("both") => Tips::Both,
        _ => Tips::Forward,
    };
    drawing.add(Arrow { from, to, label: attributes.edge_label().cloned(), span }, tips);
}
