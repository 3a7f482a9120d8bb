//! Statements of the DOT language, applied to a graph as they are read.

use hashbrown::HashMap;

use super::graph::{Attributes, Edge, Graph, Node};
use super::token::{Token, Tokens};
use crate::diagnostic::{Result, Source, Span};
use crate::limits::{Budget, MAX_NESTING, too_deep};

/// The graph, or a subgraph, whose closing brace is still to come.
#[derive(Default)]
struct Scope {
    node_defaults: Attributes,
    edge_defaults: Attributes,
    members: Vec<usize>,
    /// The ends read so far of the statement `a -> {b c} -> d`, each a list of nodes.
    chain: Vec<Vec<usize>>,
    statement: Span,
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    budget: &'a Budget,
    graph: Graph,
    ids: HashMap<String, usize>,
    scope: Scope,
    outer: Vec<Scope>,
    /// How many times a node has been entered in a scope.
    mentions: usize,
    /// The bytes of default attributes that have been looked through.
    work: usize,
}

pub(super) fn parse(source: &Source, start: usize, budget: &Budget) -> Result<Graph> {
    let mut tokens = Tokens::new(source, start);
    let graph = Graph { is_strict: tokens.take_keyword("strict"), ..Graph::default() };
    if !tokens.take_keyword("digraph") {
        let error =
            source.error(tokens.span(), "this is an undirected Graphviz graph, not an automaton");
        return Err(error.help("start it with `digraph`, and draw each arrow with `->`"));
    }
    tokens.identifier();
    tokens.expect('{')?;
    let (ids, scope, outer) = Default::default();
    let mut parser = Parser { tokens, budget, graph, ids, scope, outer, mentions: 0, work: 0 };
    loop {
        let end = parser.tokens.span().end;
        if !parser.tokens.take(Token::Sign('}')) {
            parser.statement()?;
        } else if let Some(outer) = parser.outer.pop() {
            let members = std::mem::replace(&mut parser.scope, outer).members;
            parser.continue_chain(Some(members))?;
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
            self.attributes().map(|given| self.scope.node_defaults.update(&given))
        } else if self.tokens.take_keyword("edge") {
            self.attributes().map(|given| self.scope.edge_defaults.update(&given))
        } else if self.tokens.take_keyword("graph") {
            self.attributes().map(drop)
        } else {
            let first = self.end_of_edge()?;
            self.continue_chain(first)
        }
    }

    /// Reads a list of nodes. Gives `None` if it has opened a subgraph instead, or has passed over a
    /// setting such as `rankdir=LR`.
    fn end_of_edge(&mut self) -> Result<Option<Vec<usize>>> {
        if self.tokens.take_keyword("subgraph") {
            self.tokens.identifier();
            return self.open_subgraph().map(|()| None);
        }
        if self.tokens.is_at(Token::Sign('{')) {
            return self.open_subgraph().map(|()| None);
        }
        let mut nodes = Vec::new();
        loop {
            let span = self.tokens.span();
            let Some(id) = self.tokens.identifier() else {
                return if nodes.is_empty() {
                    self.tokens.unexpected("a node or `}`")
                } else {
                    Ok(Some(nodes))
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
                return Ok(Some(nodes));
            }
        }
    }

    fn open_subgraph(&mut self) -> Result<()> {
        if self.outer.len() == MAX_NESTING {
            return Err(self.tokens.source.error(self.tokens.span(), too_deep()));
        }
        let Scope { node_defaults, edge_defaults, .. } = &self.scope;
        let (node_defaults, edge_defaults) = (node_defaults.clone(), edge_defaults.clone());
        let inner = Scope { node_defaults, edge_defaults, ..Scope::default() };
        self.outer.push(std::mem::replace(&mut self.scope, inner));
        self.tokens.expect('{')
    }

    /// Goes on with a statement after one of its ends, until it is over or a subgraph interrupts it.
    fn continue_chain(&mut self, mut end: Option<Vec<usize>>) -> Result<()> {
        while let Some(mut nodes) = end {
            nodes.sort_unstable();
            nodes.dedup();
            self.mentions += nodes.len();
            self.check_room(0)?;
            self.scope.members.extend(&nodes);
            self.scope.chain.push(nodes);
            if !self.tokens.take(Token::Arrow) {
                return self.finish_chain();
            }
            end = self.end_of_edge()?;
        }
        Ok(())
    }

    fn finish_chain(&mut self) -> Result<()> {
        let (given, chain) = (self.attributes()?, std::mem::take(&mut self.scope.chain));
        let span = self.scope.statement;
        if let [nodes] = &chain[..] {
            self.work += self.scope.node_defaults.bytes();
            self.budget.check_work(self.work)?;
            let is_listed = self.scope.node_defaults.is_double() && given.get("shape").is_none();
            for &index in nodes {
                let node = &mut self.graph.nodes[index];
                node.attributes.update(&given);
                node.doubled_late = node.doubled_late.or(is_listed.then_some(span));
            }
        }
        let mut attributes = self.scope.edge_defaults.clone();
        attributes.update(&given);
        for pair in chain.windows(2) {
            self.check_room(pair[0].len().saturating_mul(pair[1].len()))?;
            for &from in &pair[0] {
                let edge = |&to| Edge { from, to, attributes: attributes.clone(), span };
                self.graph.edges.extend(pair[1].iter().map(edge));
            }
        }
        Ok(())
    }

    /// A node takes the defaults that hold where it is first named.
    fn node(&mut self, id: String, span: Span) -> Result<usize> {
        let Graph { nodes, .. } = &mut self.graph;
        let index = *self.ids.entry(id).or_insert_with_key(|id| {
            let attributes = self.scope.node_defaults.clone();
            nodes.push(Node { id: id.clone(), attributes, span, doubled_late: None });
            nodes.len() - 1
        });
        self.check_room(0).map(|()| index)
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
        const BYTES_PER_ITEM: usize = 600;
        let items = (self.graph.nodes.len() + self.graph.edges.len()).saturating_add(more_edges);
        self.budget
            .check_memory(items.saturating_mul(BYTES_PER_ITEM).saturating_add(16 * self.mentions))
    }
}
