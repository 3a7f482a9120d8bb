//! The memory that patterns and sets take.

use super::pattern::{CompiledPattern, Searching};
use super::set::{CompiledSet, Set};
use crate::automata::engines::Dfas;
use crate::automata::ordered::OrderedNfa;
use crate::room::{BYTES_PER_MODULE, Room};

impl Room {
    pub fn add_set(&mut self, set: &Set) {
        self.add_expr(&set.all);
        set.members.iter().for_each(|member| self.add_expr(&member.expr));
    }

    pub fn add_compiled_set(&mut self, CompiledSet { set, searches }: &CompiledSet) {
        self.0 += BYTES_PER_MODULE;
        self.add_set(set);
        searches.iter().for_each(|(searching, nfa)| self.add_search(searching, nfa));
    }

    pub fn add_pattern(&mut self, pattern: &CompiledPattern) {
        self.0 += BYTES_PER_MODULE + pattern.alphabet.bytes();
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
}
