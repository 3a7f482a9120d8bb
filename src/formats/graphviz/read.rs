//! The automaton that a graph shows.

use hashbrown::HashSet;

use super::graph::{Edge, Graph, Node};
use super::parse::parse;
use crate::automata::StateId;
use crate::diagnostic::{Result, Source, Span, shortened};
use crate::formats::blueprint::Blueprint;
use crate::formats::label;
use crate::formats::notes::lines;
use crate::formats::notes::names::{find_outside_brackets, split_outside_brackets};
use crate::formats::notes::plain::plain;
use crate::formats::notes::vocabulary::{Part, words};
use crate::formats::spelling::is_epsilon;
use crate::limits::Budget;

/// Where the first graph in `text` begins. It may be inside notes, or after comments.
pub(in crate::formats) fn find(text: &str) -> Option<usize> {
    let opens_graph = |&(span, line): &(Span, &str)| {
        let mut words = line.split(|c: char| c.is_whitespace() || c == '{' || c == '"');
        let keyword = words.find(|word| !word.eq_ignore_ascii_case("strict")).unwrap_or_default();
        let is_braced = || line.contains('{') || text[span.end..].trim_start().starts_with('{');
        // Below a table's header, `graph  {p,q}` is the row of a state.
        let has_set = || {
            span.start > 0
                && split_outside_brackets(line, char::is_whitespace).into_iter().any(is_set)
        };
        (keyword.eq_ignore_ascii_case("digraph") || keyword == "graph") && is_braced() && !has_set()
    };
    lines(text).find(opens_graph).map(|(span, _)| span.start)
}

/// Whether `text` is names in braces, with no statement among them.
fn is_set(text: &str) -> bool {
    let inside = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    inside.is_some_and(|it| {
        !it.trim().is_empty() && find_outside_brackets(it, &["->", "--", "=", ";"]).is_none()
    })
}

/// What a node is there for.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    State(StateId),
    /// The tail of a start arrow.
    Entry,
    /// The head of an arrow that marks an accepting state.
    Exit,
}

pub(in crate::formats) fn read(
    source: &Source,
    start: usize,
    budget: &Budget,
) -> Result<Blueprint> {
    let mut graph = parse(source, start, budget)?;
    let mut work = 0;
    for cost in graph.costs() {
        work = cost.saturating_add(work);
        budget.check_work(work)?;
    }
    graph.edges = drawn_edges(std::mem::take(&mut graph.edges), &graph.nodes);
    let mut reader = Reader { source, budget, graph: &graph, blueprint: Blueprint::default() };
    let roles = reader.roles();
    graph.edges.iter().try_for_each(|edge| reader.edge(edge, &roles))?;
    reader.check_start(&roles)?;
    reader.warn_of_doubts();
    Ok(reader.blueprint)
}

/// The edges that show, each pointing the way that its arrow does.
fn drawn_edges(edges: Vec<Edge>, nodes: &[Node]) -> Vec<Edge> {
    let mut drawn = Vec::new();
    for edge in edges {
        if edge.attributes.is_invisible() && !nodes[edge.from].attributes.is_faint() {
            continue;
        }
        let direction = edge.attributes.get("dir");
        if matches!(direction, Some("back" | "both")) {
            let attributes = edge.attributes.clone();
            drawn.push(Edge { from: edge.to, to: edge.from, attributes, span: edge.span });
        }
        if direction != Some("back") {
            drawn.push(edge);
        }
    }
    drawn
}

fn says_start(text: &str) -> bool {
    words(text).any(|word| word.len() > 3 && Part::of_word(&word) == Some(Part::Start))
}

/// The first line of a node's label, or its id if it shows none.
fn name(node: &Node) -> String {
    let label = node.attributes.get("label").unwrap_or_default().replace(r"\N", &node.id);
    let first = label.lines().map(str::trim).find(|line| !line.is_empty());
    match first.unwrap_or(node.id.trim()) {
        "" => "unnamed".into(),
        text if text.starts_with('$') && text.ends_with('$') && !plain(text).is_empty() => {
            plain(text).into()
        }
        text => text.into(),
    }
}

struct Reader<'a> {
    source: &'a Source,
    budget: &'a Budget,
    graph: &'a Graph,
    blueprint: Blueprint,
}

impl Reader<'_> {
    /// A node is a state, unless it does not look like one and only has bare arrows one way.
    fn roles(&mut self) -> Vec<Role> {
        let count = self.graph.nodes.len();
        let [mut is_entered, mut is_left, mut reads] = [(); 3].map(|()| vec![false; count]);
        for edge in &self.graph.edges {
            (is_left[edge.from], is_entered[edge.to]) = (true, true);
            // A start arrow may have a word beside it.
            let is_from_nowhere = self.graph.nodes[edge.from].attributes.is_speck();
            let is_caption = |text: &str| {
                says_start(text)
                    || is_from_nowhere && (is_epsilon(text.trim()) || !label::is_simple(text))
            };
            if edge.attributes.edge_label().is_some_and(|text| !is_caption(text)) {
                (reads[edge.from], reads[edge.to]) = (true, true);
            }
        }
        let mut roles = Vec::new();
        for (index, node) in self.graph.nodes.iter().enumerate() {
            let is_blank = node.attributes.get("label").unwrap_or(&node.id).trim().is_empty();
            let is_faint = node.attributes.is_faint();
            let is_tail = is_faint || is_left[index] && (is_blank || says_start(&name(node)));
            roles.push(match (is_entered[index], is_left[index]) {
                _ if reads[index] || node.attributes.is_double() && !is_faint && !is_blank => {
                    self.state(node)
                }
                (false, _) if is_tail => Role::Entry,
                (true, false) if is_faint => Role::Exit,
                _ => self.state(node),
            });
        }
        roles
    }

    fn state(&mut self, node: &Node) -> Role {
        let id = self.blueprint.state(name(node), node.attributes.is_double());
        self.blueprint.starts.extend(node.attributes.is_initial().then_some(id));
        Role::State(id)
    }

    fn edge(&mut self, edge: &Edge, roles: &[Role]) -> Result<()> {
        let label = edge.attributes.edge_label();
        self.blueprint.check_room(label.map_or(0, str::len), self.budget)?;
        match (roles[edge.from], label, roles[edge.to]) {
            (Role::Entry, _, Role::State(to)) => self.blueprint.starts.push(to),
            (Role::State(from), _, Role::Exit) => {
                self.blueprint.accepting.push(from);
                self.doubt(
                    edge.span,
                    "an arrow that leads to no state is read as marking an accepting one",
                );
            }
            (Role::State(from), Some(label), Role::State(to)) => {
                self.blueprint.arrow(from, label, to, &self.source.place(edge.span))?;
            }
            (Role::State(from), None, Role::State(to)) => {
                self.blueprint.edge(from, None, to);
                self.doubt(edge.span, "an arrow with no label is read as an ε-move");
            }
            _ => {}
        }
        Ok(())
    }

    /// Without a start arrow, a state that is called the start will do.
    fn check_start(&mut self, roles: &[Role]) -> Result<()> {
        if !self.blueprint.starts.is_empty() {
            return Ok(());
        }
        let is_called_start = |node: &Node| {
            let labels =
                ["label", "xlabel"].map(|name| node.attributes.get(name).unwrap_or_default());
            says_start(&node.id) || labels.into_iter().any(says_start)
        };
        let mut called =
            self.graph.nodes.iter().zip(roles).filter(|(node, _)| is_called_start(node));
        if let (Some((node, &Role::State(id))), None) = (called.next(), called.next()) {
            self.blueprint.starts.push(id);
            self.doubt(node.span, "there is no start arrow, so this state is read as the start");
            return Ok(());
        }
        let first = self.graph.nodes.first().map_or("q0".into(), |node| shortened(&node.id));
        let error = self.budget.place.error("this Graphviz drawing has no start state");
        Err(error.help(format!(
            "draw an arrow to it from a point: `start [shape=point]; start -> {first};`"
        )))
    }

    fn warn_of_doubts(&mut self) {
        let single = self.graph.nodes.iter().filter(|node| !node.attributes.is_double());
        if let Some(span) = single.filter_map(|node| node.doubled_late).next() {
            self.doubt(span, "this state is not accepting: it was named earlier, so Graphviz gives it no double circle");
        }
        let mut joined = HashSet::new();
        let repeated = self.graph.edges.iter().find(|edge| !joined.insert((edge.from, edge.to)));
        if let Some(edge) = repeated.filter(|_| self.graph.is_strict) {
            self.doubt(
                edge.span,
                "every arrow between two states is read, though a `strict` graph shows only one",
            );
        }
        if let Some(next) =
            find(&self.source.text()[self.graph.end..]).map(|at| self.graph.end + at)
        {
            self.doubt(Span::new(next, next), "only the first graph in the file is read");
        }
        let place = self.budget.place.clone();
        self.blueprint.expect_accepting(&place, "give it `shape=doublecircle`");
    }

    fn doubt(&mut self, span: Span, message: &'static str) {
        self.blueprint.doubt(message, || self.source.warning(span, message));
    }
}
