//! What all the automata of one expression are made from.

use std::sync::Arc;

use hashbrown::HashMap;

use super::alphabet::{Alphabet, LabelId, Universe};
use super::contexts::{ContextId, Contexts, Neighbours};
use super::dfa::Dfa;
use super::draft::{Draft, Guard};
use super::questions::Question;
use super::{Answer, QuestionId, RuleId, StateId};
use crate::charset::CharSet;
use crate::diagnostic::Result;
use crate::expr::{Assertion, Encoding, Expr, LookAround, Node, NodeId, Side};

/// The rules that one entry of an automaton leads to.
pub type Entry = Vec<(RuleId, NodeId)>;

pub struct Parts<'a> {
    pub expr: &'a Expr,
    pub alphabet: Arc<Alphabet>,
    pub contexts: Arc<Contexts>,
    /// The label of each symbol and assertion, by node.
    labels: Vec<LabelId>,
    /// The DFA of each intersection, difference and complement. NFAs have no construction for
    /// these, so each is compiled alone and then spliced in.
    pub(super) spliced: HashMap<NodeId, Dfa>,
    /// One for each look-around, in the order of their nodes.
    pub questions: Arc<Vec<Question>>,
}

impl<'a> Parts<'a> {
    /// All but the spliced parts and the questions, which take the whole pipeline to make.
    pub(super) fn new(expr: &'a Expr) -> Result<Self> {
        check_repetitions(expr)?;
        let (alphabet, labels) = partition(expr)?;
        let neighbours = |wanted: Side| {
            let conditions =
                expr.nodes.iter().zip(&labels).filter_map(|(node, &label)| match node {
                    Node::Assert(it) if it.side == wanted => Some((label, it.at_edge)),
                    _ => None,
                });
            Neighbours::new(&alphabet, &conditions.collect::<Vec<_>>())
        };
        let contexts =
            Contexts { behind: neighbours(Side::Behind), ahead: neighbours(Side::Ahead) };
        let (alphabet, contexts) = (Arc::new(alphabet), Arc::new(contexts));
        Ok(Parts {
            expr,
            alphabet,
            contexts,
            labels,
            spliced: HashMap::new(),
            questions: Arc::default(),
        })
    }

    #[inline(always)]
    pub fn label(&self, leaf: NodeId) -> LabelId {
        self.labels[leaf.index()]
    }

    /// About how many states an NFA of the whole expression has.
    pub fn size(&self) -> usize {
        let mut sizes: Vec<usize> = Vec::with_capacity(self.expr.nodes.len());
        for (index, node) in self.expr.nodes.iter().enumerate() {
            let below: usize = node.children().iter().map(|child| sizes[child.index()]).sum();
            sizes.push(match (node, self.spliced.get(&NodeId::new(index))) {
                (_, Some(dfa)) => dfa.len() + dfa.edges.items().len(),
                (Node::Repeat(_, count), _) => {
                    below * count.max.unwrap_or(count.min).max(1) as usize
                }
                _ => below.max(1),
            });
        }
        sizes[self.expr.root().index()]
    }

    /// The contexts in which an assertion with this label holds.
    pub fn contexts_that_meet(
        &self,
        assertion: &Assertion,
        label: LabelId,
    ) -> impl Iterator<Item = ContextId> {
        let neighbours = self.contexts.on(assertion.side);
        let mut holds = vec![false; neighbours.len()];
        holds[ContextId::EDGE.index()] = assertion.at_edge;
        for &class in self.alphabet.classes(label) {
            holds[neighbours.of(Some(class)).index()] = true;
        }
        neighbours.ids().filter(move |context| holds[context.index()])
    }

    /// The answer on which a look-around lets a path go on.
    pub fn answer(&self, node: NodeId, look: &LookAround) -> Answer {
        let question = self.questions.partition_point(|question| question.node < node);
        Answer { question: QuestionId::new(question), holds: !look.is_negated }
    }

    /// Adds the edges of an ε, a symbol, an assertion or a look-around.
    #[inline]
    pub fn wire_leaf(&self, draft: &mut Draft, from: StateId, leaf: NodeId, to: StateId) {
        match self.expr.node(leaf) {
            Node::Symbol(chars) if chars.is_empty() => {}
            Node::Symbol(_) => draft.read(from, self.label(leaf), to),
            Node::Assert(assertion @ Assertion { side, .. }) => {
                let contexts = self.contexts_that_meet(assertion, self.label(leaf));
                draft.guards.extend(contexts.map(|context| Guard {
                    from,
                    side: *side,
                    context,
                    to,
                }));
            }
            Node::Look(look) => draft.ask(from, self.answer(leaf, look), to),
            _ => draft.epsilon(from, to),
        }
    }

    /// The DFA of an intersection, a difference or a complement.
    pub fn spliced(&self, node: NodeId) -> &Dfa {
        &self.spliced[&node]
    }
}

/// Every construction queues all the copies of a repetition at once, and makes a state for each.
fn check_repetitions(expr: &Expr) -> Result<()> {
    const BYTES_PER_COPY: usize = 40;
    for node in &expr.nodes {
        if let Node::Repeat(_, count) = node {
            let copies = count.max.unwrap_or(count.min) as usize;
            expr.budget.check_memory(copies.saturating_mul(BYTES_PER_COPY))?;
        }
    }
    Ok(())
}

/// The alphabet of `expr`, and the label of each node that has characters.
fn partition(expr: &Expr) -> Result<(Alphabet, Vec<LabelId>)> {
    let (nodes, sets): (Vec<usize>, Vec<&CharSet>) = (expr.nodes.iter().enumerate())
        .filter_map(|(index, node)| match node {
            Node::Symbol(chars) | Node::Assert(Assertion { chars, .. }) => Some((index, chars)),
            _ => None,
        })
        .unzip();
    let universe = match expr.encoding {
        Encoding::Text => expr.symbols.clone().map_or(Universe::Unicode, Universe::Symbols),
        Encoding::Bytes => Universe::Bytes,
    };
    let alphabet = Alphabet::new(universe, &sets, expr.class_names.clone(), &expr.budget)?;
    let mut labels = vec![LabelId::default(); expr.nodes.len()];
    for (set, node) in nodes.into_iter().enumerate() {
        labels[node] = alphabet.label_of_set(set);
    }
    Ok((alphabet, labels))
}
