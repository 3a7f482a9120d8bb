//! Thompson's construction, with each fork in order of preference.
//!
//! A part is given the state that it starts in and the state that follows it, and fills in the
//! first. Loops have the same shapes as in the `regex` crate. Other shapes give the same language
//! but other matches, because a path ends where it meets a state that a better one has been through.

use super::{ContextSet, OrderedNfa, Step, TagId};
use crate::automata::alphabet::LabelId;
use crate::automata::compile::Compiler;
use crate::automata::contexts::ContextId;
use crate::automata::nfa::Nfa;
use crate::automata::{RuleId, Scope, StateId};
use crate::collect::CollectVec;
use crate::diagnostic::Result;
use crate::expr::{Count, Expr, Node, NodeId, Side};

/// A state here, in the tables of a simulation, and in their source.
const BYTES_PER_STATE: usize = 256;

/// Whether an NFA has tags for the expression's groups.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Groups {
    Tagged,
    Ignored,
}

impl OrderedNfa {
    pub fn of_expr(compiler: &Compiler, groups: Groups) -> Result<OrderedNfa> {
        let expr = compiler.expr;
        let counts = expr.group_counts();
        let tags = if groups == Groups::Tagged { 2 * counts[expr.root().index()] } else { 0 };
        let nfa = OrderedNfa {
            alphabet: compiler.alphabet.clone(),
            contexts: compiler.contexts.clone(),
            steps: vec![Step::Accept; 2],
            repeats: vec![false; 2],
            tags,
            budget: expr.budget.clone(),
        };
        let (entry, next) = (Self::START, Self::END);
        let whole = Part { node: expr.root(), entry, next, groups_before: 0, repeats: false };
        let nullable = nullable_nodes(expr);
        let mut wiring = Wiring { compiler, counts, nullable, nfa, pending: vec![whole] };
        while let Some(part) = wiring.pending.pop() {
            let inside = wiring.tag(part);
            wiring.expand(inside)?;
            expr.budget.check_memory(BYTES_PER_STATE * wiring.nfa.len())?;
        }
        Ok(wiring.nfa)
    }

    /// The same language as `nfa`, with its paths in no particular order.
    pub fn of_nfa(nfa: &Nfa) -> Result<OrderedNfa> {
        let mut ordered = OrderedNfa {
            alphabet: nfa.alphabet.clone(),
            contexts: nfa.contexts.clone(),
            steps: vec![Step::Accept; 2],
            repeats: vec![false; 2],
            tags: 0,
            budget: nfa.budget.clone(),
        };
        ordered.embed(nfa, Self::START, Self::END)?;
        Ok(ordered)
    }

    /// A new state, whose step may still have to be set.
    fn add(&mut self, step: Step, repeats: bool) -> StateId {
        self.steps.push(step);
        self.repeats.push(repeats);
        StateId::new(self.len() - 1)
    }

    fn set(&mut self, state: StateId, step: Step, repeats: bool) {
        (self.steps[state.index()], self.repeats[state.index()]) = (step, repeats);
    }

    /// Makes `entry` a chain of forks that lead to each of `choices`.
    fn choose(&mut self, mut entry: StateId, choices: &[StateId]) {
        let Some((&last, earlier)) = choices.split_last() else {
            return self.set(entry, Step::Fork(entry, entry), false);
        };
        let Some((&last_but_one, earlier)) = earlier.split_last() else {
            return self.set(entry, Step::Fork(last, last), false);
        };
        for &choice in earlier {
            let rest = self.add(Step::Accept, false);
            self.set(entry, Step::Fork(choice, rest), false);
            entry = rest;
        }
        self.set(entry, Step::Fork(last_but_one, last), false);
    }

    fn embed(&mut self, nfa: &Nfa, entry: StateId, next: StateId) -> Result<()> {
        let states = nfa.state_count() + 2 * nfa.moves.items().len() + nfa.epsilon.items().len();
        self.budget.check_memory(BYTES_PER_STATE * (self.len() + states))?;
        let copies = nfa.ids().map(|_| self.add(Step::Accept, true)).collect_vec();
        let only = |context: ContextId| ContextSet::from_iter([context]);
        let enter = |(behind, start): (ContextId, &StateId)| {
            self.add(Step::Test(Side::Behind, only(behind), copies[start.index()]), true)
        };
        let starts = nfa.contexts.behind.ids().zip(&nfa.starts).map(enter).collect_vec();
        self.choose(entry, &starts);
        for state in nfa.ids() {
            let mut choices: Vec<StateId> =
                nfa.epsilon[state.index()].iter().map(|to| copies[to.index()]).collect_vec();
            for step in &nfa.moves[state.index()] {
                choices.push(self.add(Step::Read(step.label, copies[step.to.index()]), true));
            }
            choices.extend(nfa.accept[state.index()].map(|accept| match accept.before {
                Some(ahead) => self.add(Step::Test(Side::Ahead, only(ahead), next), true),
                None => next,
            }));
            self.choose(copies[state.index()], &choices);
        }
        Ok(())
    }
}

/// One use of a node.
#[derive(Clone, Copy)]
struct Part {
    node: NodeId,
    entry: StateId,
    next: StateId,
    /// The groups of all the patterns to its left.
    groups_before: usize,
    /// Whether it is inside a loop.
    repeats: bool,
}

struct Wiring<'a> {
    compiler: &'a Compiler<'a>,
    /// By node, the groups in it and whether it may match without reading.
    counts: Vec<usize>,
    nullable: Vec<bool>,
    nfa: OrderedNfa,
    pending: Vec<Part>,
}

impl Wiring<'_> {
    fn state(&mut self) -> StateId {
        self.nfa.add(Step::Accept, false)
    }

    /// Wires the tags of the groups around `part`, and returns the part between them.
    fn tag(&mut self, mut part: Part) -> Part {
        let annotation = self.compiler.expr.annotations.get(&part.node);
        for group in
            annotation.filter(|_| self.nfa.tags > 0).into_iter().flat_map(|it| &it.captures)
        {
            let opening = 2 * (part.groups_before + group);
            let entry = self.state();
            self.nfa.set(part.entry, Step::Tag(TagId::new(opening), entry), part.repeats);
            let next = self.nfa.add(Step::Tag(TagId::new(opening + 1), part.next), part.repeats);
            part = Part { entry, next, ..part };
        }
        part
    }

    fn expand(&mut self, part: Part) -> Result<()> {
        let Part { node, entry, next, repeats, .. } = part;
        let label: LabelId = self.compiler.label(node);
        match self.compiler.expr.node(node) {
            Node::Epsilon => self.nfa.choose(entry, &[next]),
            Node::Symbol(_) => self.nfa.set(entry, Step::Read(label, next), repeats),
            Node::Assert(assertion) => {
                let contexts = self.compiler.contexts_that_meet(assertion, label).collect();
                self.nfa.set(entry, Step::Test(assertion.side, contexts, next), repeats);
            }
            Node::Concat(nodes) => {
                let mut stops = vec![entry];
                stops.extend(nodes[1..].iter().map(|_| self.state()));
                stops.push(next);
                self.children(part, nodes, |index| (stops[index], stops[index + 1]));
            }
            Node::Union(nodes) => {
                let entries = nodes.iter().map(|_| self.state()).collect_vec();
                self.nfa.choose(entry, &entries);
                self.children(part, nodes, |index| (entries[index], next));
            }
            &Node::Repeat(body, count) => self.repeat(part, body, count),
            Node::Intersection(_) | Node::Difference(_) | Node::Complement(_) => {
                let nfa = self.compiler.nfa(&[vec![(RuleId::default(), node)]], Scope::Anywhere)?;
                self.nfa.embed(&nfa, entry, next)?;
            }
        }
        Ok(())
    }

    /// Queues `nodes`, each between the two states that `ends` gives for its index.
    fn children(
        &mut self,
        mut part: Part,
        nodes: &[NodeId],
        ends: impl Fn(usize) -> (StateId, StateId),
    ) {
        for (index, &node) in nodes.iter().enumerate() {
            let (entry, next) = ends(index);
            self.pending.push(Part { node, entry, next, ..part });
            part.groups_before += self.counts[node.index()];
        }
    }

    fn repeat(&mut self, whole: Part, body: NodeId, Count { min, max }: Count) {
        let is_lazy = self.compiler.expr.annotations.get(&whole.node).is_some_and(|it| it.is_lazy);
        let again_or_out = |again| match is_lazy {
            true => [whole.next, again],
            false => [again, whole.next],
        };
        let copy = |entry, next| Part { node: body, entry, next, ..whole };
        let mut at = whole.entry;
        let copies = max.unwrap_or(min.saturating_sub(1));
        for index in 0..copies {
            if index >= min {
                let entry = self.state();
                self.nfa.choose(at, &again_or_out(entry));
                at = entry;
            }
            let next = if Some(index + 1) == max { whole.next } else { self.state() };
            self.pending.push(copy(at, next));
            at = next;
        }
        match max {
            Some(0) => self.nfa.choose(at, &[whole.next]),
            Some(_) => {}
            None => {
                // `(|a)*` must be wired as `((|a)+)?`, or its empty turn would end at the first fork.
                let is_one_fork = min == 0 && !self.nullable[body.index()];
                let entry = if min == 0 { self.state() } else { at };
                let tail = if is_one_fork { at } else { self.state() };
                if min == 0 {
                    self.nfa.choose(at, &again_or_out(entry));
                }
                self.nfa.choose(tail, &again_or_out(entry));
                self.pending.push(Part { repeats: true, ..copy(entry, tail) });
            }
        }
    }
}

fn nullable_nodes(expr: &Expr) -> Vec<bool> {
    let mut nullable: Vec<bool> = Vec::with_capacity(expr.nodes.len());
    for node in &expr.nodes {
        let is_nullable = |child: &NodeId| nullable[child.index()];
        nullable.push(match node {
            Node::Symbol(_) => false,
            Node::Concat(parts) => parts.iter().all(is_nullable),
            Node::Union(parts) => parts.iter().any(is_nullable),
            Node::Repeat(body, count) => count.min == 0 || is_nullable(body),
            _ => true,
        });
    }
    nullable
}
