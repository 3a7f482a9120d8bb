//! Whether an answer, as it was given, is a plain expression, or a DFA that is complete or minimal.

use hashbrown::HashMap;
use kleene_core::automata::StateId;
use kleene_core::automata::alphabet::ClassId;
use kleene_core::automata::nfa::Nfa;
use kleene_core::diagnostic::{Result, printable, shortened};
use kleene_core::expr::{Count, Node};

use crate::stages::{Definition, Language};
use crate::view::label::Labeller;

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Form {
    /// One start, no ε-move, and at most one move on each symbol
    Dfa,
    /// A DFA with a move on every symbol
    Complete,
    /// A DFA with no unreachable state, and no two equivalent ones. It may leave out the dead state
    Minimal,
    /// An expression with only union, concatenation and star
    Expression,
}

impl Form {
    /// The first reason why `language` is not given in this form, if there is one.
    pub fn fault(self, language: &Language) -> Result<Option<String>> {
        let nfa = match (&language.definition, self) {
            (Definition::Expression(expr), Form::Expression) => {
                let extra = expr.nodes.iter().find_map(extra_operator);
                return Ok(extra.map(|operator| format!("it uses {operator}")));
            }
            (_, Form::Expression) => return Ok(Some("it is an automaton or a grammar".into())),
            (Definition::Automaton(nfa), _) => nfa,
            _ => return Ok(Some("it is an expression".into())),
        };
        let checker = Checker { nfa, epsilon: language.dialect().epsilon() };
        let fault = language.particulars.liberty.clone().or_else(|| checker.choice());
        Ok(match self {
            Form::Complete if fault.is_none() => checker.gap(),
            Form::Minimal if fault.is_none() => checker.redundancy()?,
            _ => fault,
        })
    }

    /// What an answer without this form is.
    pub fn denial(self) -> &'static str {
        match self {
            Form::Dfa => "not a DFA",
            Form::Complete => "not a complete DFA",
            Form::Minimal => "not a minimal DFA",
            Form::Expression => "not an expression of union, concatenation and star",
        }
    }
}

/// The name of an operator that Kleene's definition lacks. A set of symbols is only a short union.
fn extra_operator(node: &Node) -> Option<&'static str> {
    Some(match node {
        Node::Epsilon | Node::Symbol(_) | Node::Concat(_) | Node::Union(_) => return None,
        Node::Repeat(_, Count::STAR) => return None,
        Node::Repeat(_, Count::PLUS) => "\"one or more\"",
        Node::Repeat(_, Count::OPTIONAL) => "an optional part",
        Node::Repeat(..) => "a power",
        Node::Intersection(_) => "intersection",
        Node::Difference(_) => "difference",
        Node::Complement(_) => "complement",
        Node::Assert(_) | Node::Look(_) => "an anchor or a look-around",
    })
}

struct Checker<'a> {
    nfa: &'a Nfa,
    epsilon: &'a str,
}

impl Checker<'_> {
    fn name(&self, state: StateId) -> String {
        printable(&shortened(&self.nfa.names.of(state)))
    }

    fn symbol(&self, class: ClassId) -> String {
        Labeller::new(&self.nfa.alphabet.class_names).label(self.nfa.alphabet.chars(class))
    }

    /// A state's moves, in order and without repeats.
    fn moves(&self, state: StateId) -> Vec<(ClassId, StateId)> {
        let mut moves = Vec::new();
        for step in &self.nfa.moves[state.index()] {
            moves.extend(
                self.nfa.alphabet.classes(step.label).iter().map(|&class| (class, step.to)),
            );
        }
        moves.sort_unstable();
        moves.dedup();
        moves
    }

    /// An ε-move, or two moves on one symbol.
    fn choice(&self) -> Option<String> {
        self.nfa.ids().find_map(|state| {
            if let Some(&to) = self.nfa.epsilon[state.index()].first() {
                let [from, to] = [state, to].map(|it| self.name(it));
                return Some(format!("state {from} moves to {to} on {}", self.epsilon));
            }
            let moves = self.moves(state);
            let fork = moves.windows(2).find(|pair| pair[0].0 == pair[1].0)?;
            let [from, one, other] = [state, fork[0].1, fork[1].1].map(|it| self.name(it));
            Some(format!(
                "state {from} moves to both {one} and {other} on {}",
                self.symbol(fork[0].0)
            ))
        })
    }

    /// A missing move.
    fn gap(&self) -> Option<String> {
        self.nfa.ids().find_map(|state| {
            let mut read = self.moves(state).into_iter().map(|(class, _)| class);
            let missing = self.nfa.alphabet.ids().find(|&class| read.next() != Some(class))?;
            Some(format!("state {} has no move on {}", self.name(state), self.symbol(missing)))
        })
    }

    /// An unreachable state, or two that the same words lead to one state of the minimal DFA.
    fn redundancy(&self) -> Result<Option<String>> {
        let minimal = self.nfa.minimal()?;
        let start = (!minimal.start_is_dead()).then(|| minimal.start());
        let mut images: HashMap<_, _> = HashMap::from([(self.nfa.start(), start)]);
        let mut pending = vec![(self.nfa.start(), start)];
        while let Some((state, image)) = pending.pop() {
            for (class, to) in self.moves(state) {
                let next = image.and_then(|image| minimal.next(image, class));
                if images.insert(to, next).is_none() {
                    pending.push((to, next));
                }
            }
        }
        let mut originals = HashMap::new();
        Ok(self.nfa.ids().find_map(|state| match images.get(&state) {
            None => Some(format!("state {} is unreachable", self.name(state))),
            Some(image) => {
                let twin = originals.insert(image, state)?;
                Some(format!("states {} and {} are equivalent", self.name(twin), self.name(state)))
            }
        }))
    }
}
