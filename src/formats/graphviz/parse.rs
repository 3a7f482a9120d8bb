//! Statements of the DOT language, applied to a graph as they are read.

use std::collections::BTreeSet;

use hashbrown::HashMap;
use kleene_core::diagnostic::{Result, Source, Span};
use kleene_core::limits::{Budget, MAX_NESTING, too_deep};

use super::graph::{Attributes, Edge, Graph, Node};
use super::token::{Token, Tokens};

/// The defaults for what a graph or a subgraph creates.
#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

/// The graph or a subgraph. One that has a name goes on where it left off when it is opened again.
#[derive(Default)]
struct Subgraph {
    /// The defaults that it sets itself.
    own: Defaults,
    members: BTreeSet<usize>,
    children: HashMap<String, usize>,
}

/// One end of an edge statement. A subgraph's members are looked up when the statement is over.
enum End {
    Nodes(Vec<usize>),
    Subgraph(usize),
}

/// A subgraph whose closing brace is still to come.
#[derive(Default)]
struct Scope {
    subgraph: usize,
    /// Its own defaults, over those of the scopes around it.
    defaults: Defaults,
    /// The ends read so far of the statement `a -> {b c} -> d`.
    chain: Vec<End>,
    statement: Span,
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    budget: &'a Budget,
    graph: Graph,
    /// Whether Graphviz keeps only one edge from a node to another.
    is_strict: bool,
    ids: HashMap<String, usize>,
    /// The edges that a later statement can name again, by their ends and their key.
    named_edges: HashMap<(usize, usize, Option<String>), usize>,
    subgraphs: Vec<Subgraph>,
    scope: Scope,
    outer: Vec<Scope>,
    /// How many times a node has been entered in a subgraph.
    memberships: usize,
    /// The bytes of attributes that have been looked through.
    work: usize,
}

pub(super) fn parse(source: &Source, start: usize, budget: &Budget) -> Result<Graph> {
    let mut tokens = Tokens::new(source, start);
    let is_strict = tokens.take_keyword("strict");
    if !tokens.take_keyword("digraph") {
        let error =
            source.error(tokens.span(), "this is an undirected Graphviz graph, not an automaton");
        return Err(error.help("start it with `digraph`, and draw each arrow with `->`"));
    }
    tokens.identifier();
    tokens.expect('{')?;
    let (graph, ids, named_edges, scope, outer, memberships, work) = Default::default();
    let subgraphs = vec![Subgraph::default()];
    let mut parser = Parser {
        tokens,
        budget,
        graph,
        is_strict,
        ids,
        named_edges,
        subgraphs,
        scope,
        outer,
        memberships,
        work,
    };
    loop {
        let end = parser.tokens.span().end;
        if !parser.tokens.take(Token::Sign('}')) {
            parser.statement()?;
        } else if let Some(outer) = parser.outer.pop() {
            let closed = std::mem::replace(&mut parser.scope, outer).subgraph;
            parser.continue_chain(Some(End::Subgraph(closed)))?;
        } else {
            return Ok(Graph { end, ..parser.graph });
        }
    }
}

impl Parser<'_> {
    fn statement(&mut self) -> Result<()> {
        self.scope.statement = self.tokens.span();
        if self.tokens.take(Token::Sign(';')) || self.tokens.take(Token::Sign(',')) {
            Ok(())
        } else if self.tokens.take_keyword("node") {
            self.set_defaults(|defaults| &mut defaults.node)
        } else if self.tokens.take_keyword("edge") {
            self.set_defaults(|defaults| &mut defaults.edge)
        } else if self.tokens.take_keyword("graph") {
            self.attributes().map(drop)
        } else {
            let first = self.end_of_edge()?;
            self.continue_chain(first)
        }
    }

    fn set_defaults(&mut self, kind: fn(&mut Defaults) -> &mut Attributes) -> Result<()> {
        let given = self.attributes()?;
        kind(&mut self.scope.defaults).update(&given);
        kind(&mut self.subgraphs[self.scope.subgraph].own).update(&given);
        Ok(())
    }

    /// Reads a list of nodes. Gives `None` if it has opened a subgraph instead, or has passed over a
    /// setting such as `rankdir=LR`.
    fn end_of_edge(&mut self) -> Result<Option<End>> {
        if self.tokens.take_keyword("subgraph") {
            let name = self.tokens.identifier();
            return self.open_subgraph(name).map(|()| None);
        }
        if self.tokens.is_at(Token::Sign('{')) {
            return self.open_subgraph(None).map(|()| None);
        }
        let mut nodes = Vec::new();
        loop {
            let span = self.tokens.span();
            let Some(id) = self.tokens.identifier() else {
                return if nodes.is_empty() {
                    self.tokens.unexpected("a node or `}`")
                } else {
                    Ok(Some(End::Nodes(nodes)))
                };
            };
            if self.scope.chain.is_empty() && self.tokens.take(Token::Sign('=')) {
                return self.value().map(|_| None);
            }
            while self.tokens.take(Token::Sign(':')) {
                self.value()?;
            }
            nodes.push(self.node(id, span)?);
            if !self.tokens.take(Token::Sign(',')) {
                return Ok(Some(End::Nodes(nodes)));
            }
        }
    }

    fn open_subgraph(&mut self, name: Option<String>) -> Result<()> {
        if self.outer.len() == MAX_NESTING {
            return Err(self.tokens.source.error(self.tokens.span(), too_deep()));
        }
        let fresh = self.subgraphs.len();
        let siblings = &mut self.subgraphs[self.scope.subgraph].children;
        let subgraph = name.map_or(fresh, |name| *siblings.entry(name).or_insert(fresh));
        self.subgraphs.extend((subgraph == fresh).then(Subgraph::default));
        self.check_room(0)?;
        let (mut defaults, own) = (self.scope.defaults.clone(), &self.subgraphs[subgraph].own);
        defaults.node.update(&own.node);
        defaults.edge.update(&own.edge);
        let inner = Scope { subgraph, defaults, ..Scope::default() };
        self.outer.push(std::mem::replace(&mut self.scope, inner));
        self.tokens.expect('{')
    }

    /// Goes on with a statement after one of its ends, until it is over or a subgraph interrupts it.
    fn continue_chain(&mut self, mut next: Option<End>) -> Result<()> {
        while let Some(end) = next {
            self.scope.chain.push(end);
            if !self.tokens.take(Token::Arrow) {
                return self.finish_chain();
            }
            next = self.end_of_edge()?;
        }
        Ok(())
    }

    fn finish_chain(&mut self) -> Result<()> {
        let (given, chain) = (self.attributes()?, std::mem::take(&mut self.scope.chain));
        if let [End::Nodes(nodes)] = &chain[..] {
            self.charge(self.scope.defaults.node.bytes())?;
            let is_listed = self.scope.defaults.node.is_double() && given.get("shape").is_none();
            for &index in nodes {
                let node = &mut self.graph.nodes[index];
                node.attributes.update(&given);
                node.doubled_late = node.doubled_late.or(is_listed.then_some(self.scope.statement));
            }
        }
        for pair in chain.windows(2) {
            let [tails, heads] = [&pair[0], &pair[1]].map(|end| match end {
                End::Nodes(nodes) => nodes.clone(),
                End::Subgraph(index) => Vec::from_iter(self.subgraphs[*index].members.clone()),
            });
            self.charge(tails.len() + heads.len())?;
            self.check_room(tails.len().saturating_mul(heads.len()))?;
            for &from in &tails {
                heads.iter().try_for_each(|&to| self.edge(from, to, &given))?;
            }
        }
        Ok(())
    }

    /// An edge is one that exists already if it has the same `key`, or the graph is strict.
    fn edge(&mut self, from: usize, to: usize, given: &Attributes) -> Result<()> {
        const STEPS_PER_EDGE: usize = 32;
        let (span, fresh) = (self.scope.statement, self.graph.edges.len());
        let key = given.get("key").filter(|_| !self.is_strict).map(String::from);
        let index = if self.is_strict || key.is_some() {
            self.charge(STEPS_PER_EDGE + given.bytes())?;
            *self.named_edges.entry((from, to, key)).or_insert(fresh)
        } else {
            fresh
        };
        if index == fresh {
            self.graph.edges.push(Edge {
                from,
                to,
                attributes: self.scope.defaults.edge.clone(),
                span,
            });
        } else if let Some(label) = given.edge_label() {
            let is_replaced =
                self.graph.edges[index].attributes.edge_label().is_some_and(|old| old != label);
            self.graph.relabelled = self.graph.relabelled.or(is_replaced.then_some(span));
        }
        self.graph.edges[index].attributes.update(given);
        Ok(())
    }

    /// A node takes the defaults that hold where it is first named, and joins each open subgraph.
    fn node(&mut self, id: String, span: Span) -> Result<usize> {
        let Graph { nodes, .. } = &mut self.graph;
        let index = *self.ids.entry(id).or_insert_with_key(|id| {
            let attributes = self.scope.defaults.node.clone();
            nodes.push(Node { id: id.clone(), attributes, span, doubled_late: None });
            nodes.len() - 1
        });
        for scope in [&self.scope].into_iter().chain(self.outer.iter().rev()) {
            if !self.subgraphs[scope.subgraph].members.insert(index) {
                break;
            }
            self.memberships += 1;
        }
        self.check_room(0).map(|()| index)
    }

    fn charge(&mut self, steps: usize) -> Result<()> {
        self.work = self.work.saturating_add(steps);
        self.budget.check_work(self.work)
    }

    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.tokens.take(Token::Sign('[')) {
            while let Some(name) = self.tokens.identifier() {
                if self.tokens.take(Token::Sign('=')) {
                    attributes.set(&name, &self.value()?);
                }
                _ = self.tokens.take(Token::Sign(',')) || self.tokens.take(Token::Sign(';'));
            }
            self.tokens.expect(']')?;
        }
        Ok(attributes)
    }

    fn value(&mut self) -> Result<String> {
        self.tokens.identifier().map_or_else(|| self.tokens.unexpected("a value"), Ok)
    }

    fn check_room(&self, more_edges: usize) -> Result<()> {
        const BYTES_PER_ITEM: usize = 750;
        let Graph { nodes, edges, .. } = &self.graph;
        let items =
            (nodes.len() + edges.len() + 2 * self.subgraphs.len()).saturating_add(more_edges);
        let bytes = items.saturating_mul(BYTES_PER_ITEM);
        self.budget.check_memory(bytes.saturating_add(24 * self.memberships))
    }
}
