//! The public methods that make diagrams and graphs.

use std::ops::RangeInclusive;

use kleene_core::charset::CharSet;
use petgraph::graph::{DiGraph, NodeIndex};

use crate::diagram::build::columns_by_target;
use crate::diagram::model::Diagram;
use crate::view::{Layout, View};
use crate::{Dfa, Error, Nfa};

impl Nfa {
    /// The state diagram, as Graphviz source.
    ///
    /// ```
    /// use kleene::{Construction, Expr};
    ///
    /// let dot = Expr::textbook("a*")?.to_nfa(Construction::Sipser)?.to_dot()?;
    /// assert!(dot.contains(r#"0 -> 1 [label="ε"];"#));
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the diagram passes the memory limit.
    pub fn to_dot(&self) -> Result<String, Error> {
        Ok(Diagram::from(&View::of_nfa(&self.0, Layout::default())?).to_dot())
    }
}

impl Dfa {
    /// The state diagram, as Graphviz source.
    ///
    /// ```
    /// let dot = kleene::Expr::regex(r"\w+")?.compile()?.to_dot()?;
    /// assert!(dot.contains(r#"1 [label="q1", shape=doublecircle];"#));
    /// assert!(dot.contains(r#"1 -> 1 [label="\\w"];"#));
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the diagram passes the memory limit.
    pub fn to_dot(&self) -> Result<String, Error> {
        Ok(Diagram::from(&View::of_dfa(&self.0, Layout::default())?).to_dot())
    }

    /// The state diagram, as an SVG file. This needs the feature `draw`.
    ///
    /// ```
    /// let svg = kleene::Expr::textbook("(0+1)*01")?.compile()?.to_svg()?;
    /// assert_eq!(svg.matches(r#"<g class="state""#).count(), 3);
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the DFA has more than 300 states, or its diagram more than 3,000 arrows.
    #[cfg(feature = "draw")]
    pub fn to_svg(&self) -> Result<String, Error> {
        use crate::diagram::draw::{Caller, Drawing, Medium};
        let view = View::of_dfa(&self.0, Layout::default())?;
        Ok(Drawing::new(Medium::Svg, Caller::Library).view(&view, &mut Vec::new())?)
    }

    /// The DFA as a graph for `petgraph` 0.8.
    ///
    /// The nodes are the rows of its table, so the start is node 0, and a node's weight says
    /// whether it accepts. At most one edge leads from one node to another, and its weight is the
    /// characters that take it, as ascending ranges.
    ///
    /// ```
    /// let graph = kleene::Expr::regex("[a-f]x?")?.compile()?.to_petgraph()?;
    /// assert!(graph.node_weights().eq(&[false, true, true]));
    /// assert!(graph.edge_weights().eq(&[['a'..='f'], ['x'..='x']]));
    /// assert!(!petgraph::algo::is_cyclic_directed(&graph), "the language is finite");
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the graph passes the memory limit.
    pub fn to_petgraph(&self) -> Result<DiGraph<bool, Vec<RangeInclusive<char>>>, Error> {
        let view = View::of_dfa(&self.0, Layout::default())?;
        let mut graph = DiGraph::new();
        for state in &view.states {
            graph.add_node(state.accepting);
        }
        let mut bytes = 0;
        for from in graph.node_indices() {
            for (to, columns) in columns_by_target(&view, from.index()) {
                let sets = columns.into_iter().flatten().map(|column| &view.columns[column].chars);
                let ranges: Vec<_> = CharSet::union_of(sets).ranges().collect();
                bytes += size_of_val(&ranges[..]);
                self.0.budget.check_memory(bytes)?;
                graph.add_edge(from, NodeIndex::new(to), ranges);
            }
        }
        Ok(graph)
    }
}
