//! What a file's items take between them. Each has the limits to itself as it is built, but all are
//! kept until the file is written out, and many can name one large `let`.

use super::Automaton;
use super::lexer::{Lexer, Rule};
use super::pattern::{CompiledPattern, Searching};
use super::set::Set;
use crate::automata::dfa::Dfa;
use crate::automata::engines::Dfas;
use crate::automata::ordered::OrderedNfa;
use crate::diagnostic::{Place, Result};
use crate::expr::{Expr, Node};
use crate::limits::{Budget, Limits};

/// What a module takes whatever its size, as source and in the structs that describe it.
const BYTES_PER_MODULE: usize = 4 << 10;

/// The bytes of the items so far.
#[derive(Default)]
pub struct Room(usize);

impl Room {
    /// Refuses the item at `place` if those before it have used up the memory limit.
    pub fn check(&self, limits: Limits, place: Place) -> Result<()> {
        let note = "the items before this one have taken that much between them";
        Budget { limits, place }.check_memory(self.0).map_err(|error| error.note(note))
    }

    pub fn bytes(&self) -> usize {
        self.0
    }

    pub fn add_expr(&mut self, expr: &Expr) {
        let node = |node: &Node| match node {
            Node::Symbol(chars) => size_of_val(chars.boundaries()),
            _ => size_of_val(node.children()),
        };
        self.0 += size_of_val(&expr.nodes[..]) + expr.nodes.iter().map(node).sum::<usize>();
        self.0 +=
            expr.class_names.iter().map(|name| size_of::<String>() + name.len()).sum::<usize>();
    }

    pub fn add_lexer(&mut self, lexer: &Lexer) {
        let literal = |rule: &Rule| rule.literal.as_ref().map_or(0, String::len);
        self.add_expr(&lexer.expr);
        self.0 += size_of_val(&lexer.rules[..]) + lexer.rules.iter().map(literal).sum::<usize>();
    }

    pub fn add_set(&mut self, set: &Set) {
        self.add_expr(&set.all);
        set.members.iter().for_each(|member| self.add_expr(&member.expr));
    }

    pub fn add_automaton(&mut self, automaton: &Automaton) {
        self.0 += BYTES_PER_MODULE;
        match automaton {
            Automaton::Pattern(pattern) => self.add_pattern(pattern),
            Automaton::Set(compiled) => {
                self.add_set(&compiled.set);
                compiled
                    .searches
                    .iter()
                    .for_each(|(searching, nfa)| self.add_search(searching, nfa));
            }
            Automaton::Lexer(compiled) => {
                self.add_lexer(&compiled.lexer);
                self.add_dfa(&compiled.dfa);
                compiled.questions.iter().for_each(|question| self.add_dfa(&question.dfa));
                self.0 += compiled.dfa.alphabet.bytes();
            }
        }
    }

    fn add_pattern(&mut self, pattern: &CompiledPattern) {
        self.0 += pattern.alphabet.bytes();
        pattern.nfa.iter().for_each(|nfa| self.add_nfa(nfa));
        pattern.whole.iter().for_each(|dfa| self.add_dfa(dfa));
        pattern.searching.iter().for_each(|searching| self.add_searching(searching));
    }

    /// Adds a member of a set.
    pub fn add_search(&mut self, searching: &Searching, nfa: &OrderedNfa) {
        self.0 += BYTES_PER_MODULE + nfa.alphabet.bytes();
        self.add_nfa(nfa);
        self.add_searching(searching);
    }

    fn add_nfa(&mut self, nfa: &OrderedNfa) {
        /// A state, and its step in the source.
        const BYTES_PER_STEP: usize = 32;
        self.0 += nfa.len() * BYTES_PER_STEP;
        nfa.questions.iter().for_each(|question| self.add_dfa(&question.dfa));
    }

    fn add_searching(
        &mut self,
        Searching { dfas, groups, tagged, positions, outline, .. }: &Searching,
    ) {
        self.0 += outline.as_ref().map_or(0, |nfa| size_of_val(&nfa.steps[..]));
        self.0 += size_of_val(&groups[..]) + positions.as_ref().map_or(0, |it| it.bytes());
        if let Ok(
            Dfas::Unanchored(dfa, _)
            | Dfas::Anchored(dfa)
            | Dfas::Backwards(dfa)
            | Dfas::Earliest(dfa),
        ) = dfas
        {
            self.add_dfa(dfa);
        }
        if let Ok(Dfas::Unanchored(_, Some(backwards))) = dfas {
            self.add_dfa(backwards);
        }
        if let Some(Ok(tagged)) = tagged {
            self.add_dfa(&tagged.dfa);
            self.0 += size_of_val(tagged.on_edge.items()) + size_of_val(tagged.on_accept.items());
        }
    }

    fn add_dfa(&mut self, dfa: &Dfa) {
        /// A cell of its table in the source.
        const BYTES_PER_CELL: usize = 4;
        let table = dfa.len().saturating_mul(dfa.alphabet.len() * BYTES_PER_CELL);
        let stored = size_of_val(dfa.edges.items()) + size_of_val(&dfa.accept[..]);
        self.0 += stored + table.min(dfa.budget.limits.memory);
    }
}
