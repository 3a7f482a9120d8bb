//! The members of a language in order: shortest first, then alphabetically.

use kleene_core::automata::StateId;
use kleene_core::automata::dfa::{Dfa, Edge};
use kleene_core::diagnostic::Result;
use kleene_core::index::Rows;

use super::check_output;

/// The first `limit` words of the language, or all of them if it has fewer.
pub(crate) fn words(dfa: &Dfa, limit: usize) -> Result<Vec<String>> {
    let incoming = dfa.reversed_edges();
    let mut search = Search { dfa, layers: Rows::default(), words: Vec::new(), bytes: 0, work: 0 };
    let mut layer: Vec<StateId> = dfa.ids().filter(|&state| dfa.is_accepting(state)).collect();
    while !layer.is_empty() && search.words.len() < limit {
        search.layers.push_row(&layer);
        if layer.binary_search(&dfa.start()).is_ok() {
            search.list_longest(limit)?;
        }
        layer =
            layer.iter().flat_map(|state| &incoming[state.index()]).map(|edge| edge.to).collect();
        search.work += 16 * layer.len();
        layer.sort_unstable();
        layer.dedup();
        dfa.budget.check_work(search.work)?;
    }
    Ok(search.words)
}

struct Search<'a> {
    dfa: &'a Dfa,
    /// Row `n` holds the states that accept after exactly `n` more characters. Following only those
    /// means that every step leads to a word.
    layers: Rows<StateId>,
    words: Vec<String>,
    bytes: usize,
    work: usize,
}

impl Search<'_> {
    /// Lists the words whose length is the number of the last layer.
    fn list_longest(&mut self, limit: usize) -> Result<()> {
        let length = self.layers.len() - 1;
        let mut path: Vec<(StateId, char)> = Vec::new();
        let (mut state, mut least) = (self.dfa.start(), Some('\0'));
        while self.words.len() < limit {
            if path.len() == length {
                let word: String = path.iter().map(|&(_, c)| c).collect();
                self.bytes += word.len() + 1;
                self.words.push(word);
                check_output(self.bytes, &self.dfa.budget)?;
            } else if let Some((c, next)) =
                least.and_then(|it| self.step(state, it, length - path.len() - 1))
            {
                path.push((state, c));
                (state, least) = (next, Some('\0'));
                continue;
            }
            self.dfa.budget.check_work(self.work)?;
            let Some((before, c)) = path.pop() else { break };
            (state, least) = (before, (c..=char::MAX).nth(1));
        }
        Ok(())
    }

    /// The first character from `least` on that leads to a word after `remaining` more.
    fn step(&mut self, state: StateId, least: char, remaining: usize) -> Option<(char, StateId)> {
        let (edges, layer) = (self.dfa.edges(state), &self.layers[remaining]);
        self.work += 4 * edges.len();
        let first =
            |edge: &Edge| Some((self.dfa.alphabet.chars(edge.class).first_from(least)?, edge.to));
        edges.iter().filter(|edge| layer.binary_search(&edge.to).is_ok()).filter_map(first).min()
    }
}
