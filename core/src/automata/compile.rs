//! The driver: an expression to an NFA, and on to a minimal DFA.

use std::ops::Deref;
use std::sync::Arc;

pub use super::Scope;
use super::backwards::backwards;
use super::dfa::Dfa;
use super::nfa::Nfa;
use super::ordered::construct::Detail;
use super::ordered::{OrderedNfa, tagged};
pub use super::parts::Entry;
use super::parts::Parts;
use super::product::{Operation, product};
use super::questions::Question;
use super::subset::{Keep, determinize};
use crate::diagnostic::Result;
use crate::expr::{Expr, LookAround, Node, NodeId, Side};
use crate::limits::Budget;

/// An expression whose parts are all ready to be wired together.
pub struct Compiler<'a>(Parts<'a>);

impl<'a> Deref for Compiler<'a> {
    type Target = Parts<'a>;

    fn deref(&self) -> &Parts<'a> {
        &self.0
    }
}

impl<'a> Compiler<'a> {
    pub fn new(expr: &'a Expr) -> Result<Self> {
        let mut compiler = Compiler(Parts::new(expr)?);
        compiler.compile_inner_parts()?;
        Ok(compiler)
    }

    /// The minimal DFA of one node.
    pub fn minimal(&self, node: NodeId, scope: Scope) -> Result<Dfa> {
        match self.spliced.get(&node) {
            Some(dfa)
                if scope == Scope::Anywhere
                    || (self.contexts.are_trivial() && self.questions.is_empty()) =>
            {
                Ok(dfa.clone())
            }
            _ => self.nfa_within(node, scope, &self.expr.budget)?.minimal(),
        }
    }

    /// Makes the DFAs of the nodes that are compiled alone, innermost first.
    fn compile_inner_parts(&mut self) -> Result<()> {
        let mut bytes = 0;
        for (index, node) in self.expr.nodes.iter().enumerate() {
            let id = NodeId::new(index);
            bytes += match *node {
                Node::Intersection(pair) => self.splice(id, pair, Operation::Intersection)?,
                Node::Difference(pair) | Node::Complement(pair) => {
                    self.splice(id, pair, Operation::Difference)?
                }
                Node::Look(look) => self.add_question(id, look)?,
                _ => continue,
            };
            self.expr.budget.check_memory(bytes)?;
        }
        Ok(())
    }

    /// Returns the bytes that it has taken.
    fn splice(
        &mut self,
        id: NodeId,
        [left, right]: [NodeId; 2],
        operation: Operation,
    ) -> Result<usize> {
        let left = self.minimal(left, Scope::Anywhere)?;
        let right = self.minimal(right, Scope::Anywhere)?;
        let both = product(&left, &right, operation)?;
        self.0.spliced.insert(id, both.minimize());
        Ok([left, right, both].iter().map(Dfa::bytes).sum::<usize>() / 2 + self.alphabet.len())
    }

    /// Returns the bytes that it has taken.
    fn add_question(&mut self, id: NodeId, look: LookAround) -> Result<usize> {
        let place = self.expr.budget.place.source.place(look.span);
        let budget = Budget { place, ..self.expr.budget.clone() };
        let dfa = self
            .answerer(look, &budget)
            .map_err(|error| error.note("each look-around needs a DFA of its own"))?;
        let bytes = dfa.bytes() + dfa.len() * self.alphabet.len();
        let question = Question::new(id, look.side, dfa, &self.questions);
        Arc::make_mut(&mut self.0.questions).push(question);
        Ok(bytes)
    }

    fn answerer(&self, look: LookAround, budget: &Budget) -> Result<Dfa> {
        let captures = !look.is_negated && !self.expr.groups_in(look.body).is_empty();
        if captures && look.side == Side::Ahead {
            let nfa = OrderedNfa::of_node(self, look.body, Detail::Matches)?.within(budget);
            return Ok(tagged::determinize(&nfa, budget)?.dfa.minimize());
        }
        let forwards = self.nfa_within(look.body, Scope::Anywhere, budget)?.minimal()?;
        let dfa = if look.side == Side::Behind { backwards(&forwards)? } else { forwards };
        Ok(if captures { dfa } else { dfa.until_accepting() })
    }
}

impl Expr {
    /// The minimal DFA, by the fastest route.
    pub fn minimal(&self, scope: Scope) -> Result<Dfa> {
        Compiler::new(self)?.minimal(self.root(), scope)
    }

    /// An NFA for whole strings, by the fastest route.
    pub fn compact_nfa(&self) -> Result<Nfa> {
        Compiler::new(self)?.nfa_within(self.root(), Scope::Whole, &self.budget)
    }
}

impl Nfa {
    pub fn minimal(&self) -> Result<Dfa> {
        Ok(determinize(self, Keep::Significant)?.without_subsets().minimize())
    }
}
