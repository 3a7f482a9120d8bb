//! Thompson's construction, with each fork in order of preference.
//!
//! A part is given the state that it starts in and the state that follows it, and fills in the
//! first. Loops have the same shapes as in the `regex` crate. Other shapes give the same language
//! but other matches, because a path ends where it meets a state that a better one has been through.

use std::sync::Arc;

use hashbrown::HashMap;

use super::empty_turns::Turn;
use super::{ConditionId, Mark, OrderedNfa, Step, TagId, empty_turns};
use crate::automata::alphabet::{Alphabet, LabelId};
use crate::automata::contexts::{ContextId, Contexts};
use crate::automata::nfa::Nfa;
use crate::automata::parts::Parts;
use crate::automata::{Answer, QuestionId, Scope, StateId};
use crate::diagnostic::Result;
use crate::expr::{Count, Expr, LookAround, Node, NodeId, Side};
use crate::limits::Budget;

/// What an NFA is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// It has tags for the expression's groups.
    Groups,
    Matches,
    /// It goes on past a match to read any look-ahead at its end, and so shows more of what to look for.
    Outline,
}

impl OrderedNfa {
    pub fn of_expr(parts: &Parts, detail: Detail) -> Result<OrderedNfa> {
        Self::of_node(parts, parts.expr.root(), detail)
    }

    pub fn of_node(parts: &Parts, node: NodeId, detail: Detail) -> Result<OrderedNfa> {
        let expr = parts.expr;
        let counts = expr.group_counts();
        let tags = if detail == Detail::Groups { 2 * counts[node.index()] } else { 0 };
        let empty = Self::empty(&parts.alphabet, &parts.contexts, &expr.budget);
        let (entry, next) = (Self::START, Self::END);
        let whole = Part {
            node,
            entry,
            next,
            groups_before: 0,
            body: 0,
            repeats: false,
            has_copies: false,
        };
        let mut wiring = Wiring {
            parts,
            detail,
            counts,
            nullable: nullable_nodes(expr),
            nfa: OrderedNfa { tags, questions: parts.questions.clone(), ..empty },
            pending: vec![whole],
            turns: HashMap::new(),
            first_marks: HashMap::new(),
        };
        while let Some(part) = wiring.pending.pop() {
            let inside = wiring.tag(part);
            wiring.expand(inside)?;
            wiring.nfa.check_room(0)?;
        }
        if !wiring.turns.is_empty() {
            empty_turns::end_loops(&mut wiring.nfa, &wiring.turns)?;
        }
        Ok(wiring.nfa)
    }

    /// The same language as `nfa`, with its paths in no particular order.
    pub fn of_nfa(nfa: &Nfa) -> Result<OrderedNfa> {
        let mut ordered = Self::empty(&nfa.alphabet, &nfa.contexts, &nfa.budget);
        ordered.embed(nfa, Self::START, Self::END)?;
        Ok(ordered)
    }

    fn empty(alphabet: &Arc<Alphabet>, contexts: &Arc<Contexts>, budget: &Budget) -> Self {
        OrderedNfa {
            alphabet: alphabet.clone(),
            contexts: contexts.clone(),
            steps: vec![Step::Accept; 2],
            repeats: vec![false; 2],
            tags: 0,
            conditions: Vec::new(),
            questions: Arc::default(),
            marks: Vec::new(),
            entries: vec![Self::START],
            budget: budget.clone(),
        }
    }

    /// The step that goes on to `next` beside any of `contexts`.
    fn test(
        &mut self,
        side: Side,
        contexts: impl IntoIterator<Item = ContextId>,
        next: StateId,
    ) -> Step {
        let mut condition = vec![false; self.contexts.on(side).len()];
        contexts.into_iter().for_each(|context| condition[context.index()] = true);
        self.conditions.push(condition);
        Step::Test(side, ConditionId::new(self.conditions.len() - 1), next)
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
        self.check_room(states)?;
        let copies: Vec<_> = nfa.ids().map(|_| self.add(Step::Accept, true)).collect();
        let enter = |(behind, start): (ContextId, &StateId)| {
            let test = self.test(Side::Behind, [behind], copies[start.index()]);
            self.add(test, true)
        };
        let starts: Vec<_> = nfa.contexts.behind.ids().zip(&nfa.starts).map(enter).collect();
        self.choose(entry, &starts);
        for state in nfa.ids() {
            let mut choices: Vec<StateId> =
                nfa.epsilon[state.index()].iter().map(|to| copies[to.index()]).collect();
            for step in &nfa.moves[state.index()] {
                choices.push(self.add(Step::Read(step.label, copies[step.to.index()]), true));
            }
            if let Some(ask) = nfa.ask(state) {
                choices.push(self.add(Step::Ask(ask.answer, copies[ask.to.index()]), true));
            }
            if let Some(accept) = nfa.accept[state.index()] {
                let test = accept.before.map(|ahead| self.test(Side::Ahead, [ahead], next));
                choices.push(test.map_or(next, |test| self.add(test, true)));
            }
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
    /// The entry of the NFA that it is reached from.
    body: usize,
    /// Whether it is inside a loop, and whether inside any repetition of more than one turn.
    repeats: bool,
    has_copies: bool,
}

struct Wiring<'a> {
    parts: &'a Parts<'a>,
    detail: Detail,
    /// By node, the groups in it and whether it may match without reading.
    counts: Vec<usize>,
    nullable: Vec<bool>,
    nfa: OrderedNfa,
    pending: Vec<Part>,
    turns: HashMap<StateId, Turn>,
    /// For each look-around whose body is wired, with the groups before it, the place of its first mark.
    first_marks: HashMap<(NodeId, usize), usize>,
}

impl Wiring<'_> {
    fn state(&mut self) -> StateId {
        self.nfa.add(Step::Accept, false)
    }

    /// Wires the tags of the groups around `part`, and returns the part between them.
    fn tag(&mut self, mut part: Part) -> Part {
        let annotation = self.parts.expr.annotations.get(&part.node);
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
        let label: LabelId = self.parts.label(node);
        match self.parts.expr.node(node) {
            Node::Epsilon => self.nfa.choose(entry, &[next]),
            Node::Symbol(_) => self.nfa.set(entry, Step::Read(label, next), repeats),
            Node::Assert(assertion) => {
                let test = self.nfa.test(
                    assertion.side,
                    self.parts.contexts_that_meet(assertion, label),
                    next,
                );
                self.nfa.set(entry, test, repeats);
            }
            Node::Look(look) => self.look_around(part, look),
            Node::Concat(nodes) => {
                let mut stops = vec![entry];
                stops.extend(nodes[1..].iter().map(|_| self.state()));
                stops.push(next);
                self.children(part, nodes, |index| (stops[index], stops[index + 1]));
            }
            Node::Union(nodes) => {
                let entries: Vec<_> = nodes.iter().map(|_| self.state()).collect();
                self.nfa.choose(entry, &entries);
                self.children(part, nodes, |index| (entries[index], next));
            }
            &Node::Repeat(body, count) => self.repeat(part, body, count),
            Node::Intersection(_) | Node::Difference(_) | Node::Complement(_) => {
                let nfa = self.parts.nfa_within(node, Scope::Anywhere, &self.nfa.budget)?;
                self.nfa.embed(&nfa, entry, next)?;
            }
        }
        Ok(())
    }

    fn look_around(&mut self, part: Part, look: &LookAround) {
        let answer = self.parts.answer(part.node, look);
        let is_last = look.side == Side::Ahead && part.next == OrderedNfa::END;
        if self.detail == Detail::Outline && answer.holds && is_last {
            return self.pending.push(Part { node: look.body, ..part });
        }
        let next = if self.nfa.tags > 0 && answer.holds {
            self.mark_groups(part, look, answer.question)
        } else {
            part.next
        };
        self.nfa.set(part.entry, Step::Ask(answer, next), part.repeats);
    }

    /// Wires the marks for the groups in a look-around, and returns the state before them.
    fn mark_groups(&mut self, part: Part, look: &LookAround, question: QuestionId) -> StateId {
        let groups = self.parts.expr.groups_in(look.body);
        let (key, fresh) = ((part.node, part.groups_before), self.nfa.marks.len());
        if !groups.is_empty() && !self.first_marks.contains_key(&key) {
            self.first_marks.insert(key, fresh);
            let (outside, inside, entry) = (part.body, self.nfa.entries.len(), self.state());
            let mark = |place: &usize| Mark {
                group: 1 + part.groups_before + place,
                question,
                outside,
                inside,
            };
            self.nfa.marks.extend(groups.iter().map(mark));
            self.nfa.entries.push(entry);
            let (node, next) = (look.body, OrderedNfa::END);
            self.pending.push(Part {
                node,
                entry,
                next,
                body: inside,
                repeats: false,
                has_copies: false,
                ..part
            });
        }
        let first = self.first_marks.get(&key).copied().unwrap_or(fresh);
        (first..first + groups.len()).fold(part.next, |next, mark| {
            let opening = TagId::new(2 * (self.nfa.marks[mark].group - 1));
            let marked = self.nfa.add(Step::Tag(opening, next), part.repeats);
            if !part.has_copies {
                return marked;
            }
            let [no, yes] = Answer::both(QuestionId::new(self.nfa.questions.len() + mark));
            let [takes_part, does_not] = [Step::Ask(yes, marked), Step::Ask(no, next)]
                .map(|ask| self.nfa.add(ask, part.repeats));
            self.nfa.add(Step::Fork(takes_part, does_not), part.repeats)
        })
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
        let annotation = self.parts.expr.annotations.get(&whole.node);
        let is_lazy = annotation.is_some_and(|it| it.is_lazy);
        let has_copies = whole.has_copies || max.is_none_or(|max| max > 1);
        let again_or_out = |again| match is_lazy {
            true => [whole.next, again],
            false => [again, whole.next],
        };
        let copy = |entry, next| Part { node: body, entry, next, has_copies, ..whole };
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
                let has_empty_turns = self.nullable[body.index()]
                    && annotation.is_some_and(|it| it.ends_after_empty_turn);
                let mut entry = if min == 0 { self.state() } else { at };
                let tail = if is_one_fork { at } else { self.state() };
                if min == 0 {
                    self.nfa.choose(at, &again_or_out(entry));
                }
                self.nfa.choose(tail, &again_or_out(entry));
                if has_empty_turns {
                    let begin = std::mem::replace(&mut entry, self.state());
                    self.nfa.choose(begin, &[entry]);
                    self.turns.insert(begin, Turn::Begins);
                    self.turns.insert(tail, Turn::Ends(whole.next));
                }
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
