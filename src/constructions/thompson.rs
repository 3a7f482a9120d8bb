//! Thompson's construction, state for state as three textbooks give it.
//!
//! The books define binary union, binary concatenation and star. Everything else is rewritten in
//! those terms: `r⁺` is `r r*`, `r?` is `r ∪ ε`, and a power is written out.

use kleene_core::automata::compile::{Compiler, Scope};
use kleene_core::automata::draft::Draft;
use kleene_core::automata::nfa::Nfa;
use kleene_core::automata::{RuleId, StateId};
use kleene_core::diagnostic::{Result, grouped};
use kleene_core::expr::{Count, Expr, Node, NodeId};
use kleene_core::limits::MAX_EXPANSION;

/// Whose rules to follow in building an ε-NFA. The language is the same for all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Construction {
    /// Sipser: a part may have many accepting states, and star adds only a new start.
    #[default]
    Sipser,
    /// Hopcroft, Motwani and Ullman: every part has one start and one end.
    Hopcroft,
    /// Aho, Lam, Sethi and Ullman: as Hopcroft, but concatenation merges two states.
    Dragon,
}

impl Construction {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Construction::Sipser => "Sipser",
            Construction::Hopcroft => "Hopcroft",
            Construction::Dragon => "Dragon book",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    /// A symbol, ε, ∅, an assertion or a look-around.
    Leaf(NodeId),
    /// An intersection, difference or complement: its minimal DFA, spliced in.
    Spliced(NodeId),
    /// The ε of `r?` or `r^0`, which the expression has no node for.
    Epsilon,
    Union,
    Concat,
    Star,
}

/// The part of an NFA that one subexpression built.
#[derive(Clone, Debug)]
pub(crate) struct Fragment {
    pub operator: Operator,
    /// The operands, as indices of earlier fragments.
    pub operands: Vec<usize>,
    pub start: StateId,
    pub accepting: Vec<StateId>,
    /// The edges that this step added. Those of a spliced DFA are left out.
    pub edges: Vec<(StateId, StateId)>,
}

pub(crate) fn thompson(expr: &Expr, book: Construction) -> Result<Nfa> {
    Ok(construct(expr, book, None)?.0)
}

/// The fragments of that NFA, operands first. The expression must have no assertions, because
/// removing those renumbers the states.
pub(crate) fn fragments(expr: &Expr, book: Construction) -> Result<Vec<Fragment>> {
    Ok(construct(expr, book, Some(Vec::new()))?.1)
}

fn construct(
    expr: &Expr,
    book: Construction,
    record: Option<Vec<Fragment>>,
) -> Result<(Nfa, Vec<Fragment>)> {
    check_expansion(expr)?;
    let compiler = &Compiler::new(expr)?;
    let mut machine = Machine {
        compiler,
        book,
        draft: Draft::default(),
        tasks: vec![Task::Visit(expr.root())],
        opened: Vec::new(),
        parts: Vec::new(),
        glue: None,
        record,
        recorded_bytes: 0,
    };
    while let Some(task) = machine.tasks.pop() {
        machine.perform(task);
        machine.draft.check(&expr.budget)?;
        expr.budget.check_memory(machine.recorded_bytes)?;
    }
    let whole = machine.pop();
    let Machine { mut draft, record, .. } = machine;
    draft.starts.push(whole.start);
    whole.accepting.into_iter().for_each(|state| draft.accept(state, RuleId::default()));
    Ok((compiler.finish(draft, Scope::Whole, &expr.budget)?, record.unwrap_or_default()))
}

/// `r⁺` is written out as `r r*`, so nesting it doubles the size each time.
fn check_expansion(expr: &Expr) -> Result<()> {
    let mut sizes: Vec<usize> = Vec::with_capacity(expr.nodes.len());
    for node in &expr.nodes {
        let below: usize = node.children().iter().map(|child| sizes[child.index()]).sum();
        let copies = match *node {
            Node::Repeat(_, Count { min, max }) => max.map_or(min as usize + 1, |max| max as usize),
            _ => 1,
        };
        let size = below.saturating_mul(copies).saturating_add(2);
        if size > MAX_EXPANSION {
            let limit = grouped(MAX_EXPANSION);
            let message = format!("Thompson's construction passes the limit of {limit} NFA states");
            return Err(expr.budget.place.error(message));
        }
        sizes.push(size);
    }
    Ok(())
}

#[derive(Clone, Copy)]
enum Task {
    Visit(NodeId),
    /// Numbers the start of a union or star, which comes before the states of its operands.
    Open,
    /// Makes the next start the same state as the end of the last part.
    Glue,
    Build(Operator),
}

struct Part {
    start: StateId,
    accepting: Vec<StateId>,
    /// Its index among the recorded fragments.
    fragment: usize,
}

/// Runs the construction with explicit stacks, so that no expression is too deep for it.
struct Machine<'a> {
    compiler: &'a Compiler<'a>,
    book: Construction,
    draft: Draft,
    tasks: Vec<Task>,
    opened: Vec<StateId>,
    parts: Vec<Part>,
    glue: Option<StateId>,
    record: Option<Vec<Fragment>>,
    recorded_bytes: usize,
}

impl Machine<'_> {
    fn perform(&mut self, task: Task) {
        match task {
            Task::Visit(node) => {
                let tasks = self.plan(node);
                self.tasks.extend(tasks.into_iter().rev());
            }
            Task::Open => {
                let start = self.start();
                self.opened.push(start);
            }
            Task::Glue if self.book == Construction::Dragon => {
                self.glue = self.parts.last().map(|left| left.accepting[0]);
            }
            Task::Glue => {}
            Task::Build(operator) => self.build(operator),
        }
    }

    /// The tasks that build `node`, in order.
    fn plan(&self, id: NodeId) -> Vec<Task> {
        use Task::{Build, Open, Visit};
        match self.compiler.expr.node(id) {
            Node::Epsilon | Node::Symbol(_) | Node::Assert(_) | Node::Look(_) => {
                vec![Build(Operator::Leaf(id))]
            }
            Node::Intersection(_) | Node::Difference(_) | Node::Complement(_) => {
                vec![Build(Operator::Spliced(id))]
            }
            Node::Union(parts) => {
                let mut tasks = vec![Open; parts.len() - 1];
                tasks.push(Visit(parts[0]));
                tasks.extend(parts[1..].iter().flat_map(|&p| [Visit(p), Build(Operator::Union)]));
                tasks
            }
            Node::Concat(parts) => sequence(parts.iter().map(|&part| [Visit(part)])),
            &Node::Repeat(body, Count { min, max }) => {
                let once = [Visit(body)];
                let star = [Open, Visit(body), Build(Operator::Star)];
                let optional =
                    [Open, Visit(body), Build(Operator::Epsilon), Build(Operator::Union)];
                let (rest, times) = max.map_or((&star[..], 1), |max| (&optional[..], max - min));
                let required = std::iter::repeat_n(&once[..], min as usize);
                sequence(required.chain(std::iter::repeat_n(rest, times as usize)))
            }
        }
    }

    fn build(&mut self, operator: Operator) {
        let arity = match operator {
            Operator::Union | Operator::Concat => 2,
            Operator::Star => 1,
            _ => 0,
        };
        let operands = self.parts[self.parts.len() - arity..].iter().map(|part| part.fragment);
        let operands = if self.record.is_some() { operands.collect() } else { Vec::new() };
        let edges_before = self.draft.edge_counts();
        let (start, accepting) = match operator {
            Operator::Leaf(node) => self.leaf(Some(node)),
            Operator::Epsilon => self.leaf(None),
            Operator::Spliced(node) => self.splice(node),
            Operator::Union => self.union(),
            Operator::Concat => self.concat(),
            Operator::Star => self.star(),
        };
        let fragment = self.record.as_ref().map_or(0, Vec::len);
        if let Some(record) = &mut self.record {
            let is_spliced = matches!(operator, Operator::Spliced(_));
            let edges: Vec<_> =
                self.draft.edges_since(edges_before).filter(|_| !is_spliced).collect();
            self.recorded_bytes += 400 + 16 * (accepting.len() + edges.len());
            record.push(Fragment {
                operator,
                operands,
                start,
                accepting: accepting.clone(),
                edges,
            });
        }
        self.parts.push(Part { start, accepting, fragment });
    }

    fn leaf(&mut self, node: Option<NodeId>) -> (StateId, Vec<StateId>) {
        let start = self.start();
        match (self.book, node.map_or(&Node::Epsilon, |node| self.compiler.expr.node(node))) {
            (Construction::Sipser, Node::Epsilon) => return (start, vec![start]),
            (Construction::Sipser, Node::Symbol(chars)) if chars.is_empty() => {
                return (start, vec![]);
            }
            _ => {}
        }
        let end = self.draft.state();
        match node {
            Some(node) => self.compiler.wire_leaf(&mut self.draft, start, node, end),
            None => self.draft.epsilon(start, end),
        }
        (start, vec![end])
    }

    fn splice(&mut self, node: NodeId) -> (StateId, Vec<StateId>) {
        let (dfa, start) = (self.compiler.spliced(node), self.start());
        let first = self.draft.enter(start, dfa);
        let end = self.draft.state();
        self.draft.leave(first, dfa, end);
        (start, vec![end])
    }

    /// ```text
    ///        ┌─ε→ left ──ε┐
    /// start ─┤            ├→ end      Sipser has no `end`: both sides stay accepting.
    ///        └─ε→ right ─ε┘
    /// ```
    fn union(&mut self) -> (StateId, Vec<StateId>) {
        let (right, mut left, start) = (self.pop(), self.pop(), self.take_opened());
        self.draft.epsilon(start, left.start);
        self.draft.epsilon(start, right.start);
        left.accepting.extend(right.accepting);
        if self.book == Construction::Sipser {
            return (start, left.accepting);
        }
        let end = self.draft.state();
        self.link(&left.accepting, end);
        (start, vec![end])
    }

    fn concat(&mut self) -> (StateId, Vec<StateId>) {
        let (right, left) = (self.pop(), self.pop());
        if self.book != Construction::Dragon {
            self.link(&left.accepting, right.start);
        }
        (left.start, right.accepting)
    }

    /// ```text
    ///           ┌──ε──┐
    /// start ─ε→ └→body┘ ─ε→ end       Sipser has no `end`: `start` accepts, as the body still does.
    ///   └──────────ε─────────↑
    /// ```
    /// The start must be new. Making the body's start accepting would let `(a*b)*` match `a`.
    fn star(&mut self) -> (StateId, Vec<StateId>) {
        let (mut body, start) = (self.pop(), self.take_opened());
        self.draft.epsilon(start, body.start);
        self.link(&body.accepting, body.start);
        body.accepting.insert(0, start);
        if self.book == Construction::Sipser {
            return (start, body.accepting);
        }
        let end = self.draft.state();
        self.link(&body.accepting, end);
        (start, vec![end])
    }

    fn link(&mut self, sources: &[StateId], to: StateId) {
        sources.iter().for_each(|&from| self.draft.epsilon(from, to));
    }

    fn start(&mut self) -> StateId {
        self.glue.take().unwrap_or_else(|| self.draft.state())
    }

    fn pop(&mut self) -> Part {
        self.parts.pop().expect("an operator is planned after its operands")
    }

    fn take_opened(&mut self) -> StateId {
        self.opened.pop().expect("a union or star is planned after its `Open`")
    }
}

/// The tasks that concatenate `factors`, nesting to the left.
fn sequence<F: AsRef<[Task]>>(mut factors: impl Iterator<Item = F>) -> Vec<Task> {
    let Some(first) = factors.next() else { return vec![Task::Build(Operator::Epsilon)] };
    let mut tasks = first.as_ref().to_vec();
    for factor in factors {
        tasks.push(Task::Glue);
        tasks.extend(factor.as_ref());
        tasks.push(Task::Build(Operator::Concat));
    }
    tasks
}
