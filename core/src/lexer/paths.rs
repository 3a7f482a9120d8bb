//! The shortest text that leads to each state of a DFA.

use crate::automata::StateId;
use crate::automata::alphabet::ClassId;
use crate::automata::dfa::Dfa;
use crate::charset::CharSet;
use crate::expr::Encoding;

/// The states reachable from one start, each with the step that found it.
pub(super) struct Paths<'a> {
    dfa: &'a Dfa,
    steps: Vec<(StateId, Option<(usize, ClassId)>)>,
    /// How many of the first states can be reached without `ſ` or the Kelvin sign. Under `(?i)`
    /// these come with `s` and `k`, whether or not the author has heard of them.
    pub ordinary: usize,
    asks: bool,
}

impl<'a> Paths<'a> {
    pub fn from(dfa: &'a Dfa, start: StateId) -> Self {
        let strangers: CharSet = match dfa.alphabet.universe.encoding() {
            Encoding::Text => "\u{17F}\u{212A}".chars().collect(),
            Encoding::Bytes => "\u{C5}\u{E2}".chars().collect(),
        };
        let classes = strangers.chars().filter_map(|c| dfa.alphabet.class_of(c));
        let avoided: Vec<ClassId> = classes
            .filter(|&it| dfa.alphabet.chars(it).difference(&strangers).is_empty())
            .collect();
        let mut paths = Paths { dfa, steps: vec![(start, None)], ordinary: 0, asks: false };
        let mut seen = vec![false; dfa.len()];
        seen[start.index()] = true;
        paths.explore(&mut seen, &avoided);
        paths.ordinary = paths.steps.len();
        if !avoided.is_empty() {
            paths.explore(&mut seen, &[]);
        }
        paths
    }

    /// Goes breadth-first from all the states found so far.
    fn explore(&mut self, seen: &mut [bool], avoided: &[ClassId]) {
        let mut next = 0;
        while let Some(&(state, _)) = self.steps.get(next) {
            for edge in self.dfa.edges(state).iter().filter(|it| !avoided.contains(&it.class)) {
                if !std::mem::replace(&mut seen[edge.to.index()], true) {
                    self.steps.push((edge.to, Some((next, edge.class))));
                }
            }
            self.asks |= self.dfa.question(state).is_some();
            next += 1;
        }
    }

    /// The states in the order they were found, which [`Paths::text`] goes by.
    pub fn states(&self) -> impl Iterator<Item = StateId> {
        self.steps.iter().map(|&(state, _)| state)
    }

    /// The text that leads to a state, in characters that are easy to read.
    pub fn text(&self, index: usize) -> String {
        let readable = |class| self.dfa.alphabet.chars(class).readable_member();
        let reads =
            self.edges_back_from(index).filter(|&class| self.dfa.alphabet.answer(class).is_none());
        reads.filter_map(readable).collect::<Vec<char>>().into_iter().rev().collect()
    }

    pub fn reads_nothing(&self, index: usize) -> bool {
        self.edges_back_from(index).all(|class| self.dfa.alphabet.answer(class).is_some())
    }

    /// Whether the path rests on what two look-arounds say, which may never be so together.
    pub fn is_doubtful(&self, index: usize) -> bool {
        self.asks
            && self
                .edges_back_from(index)
                .filter_map(|class| self.dfa.alphabet.answer(class))
                .count()
                > 1
    }

    fn edges_back_from(&self, index: usize) -> impl Iterator<Item = ClassId> {
        std::iter::successors(self.steps[index].1, |&(before, _)| self.steps[before].1)
            .map(|(_, class)| class)
    }
}
