//! Equivalence and inclusion, with the first counterexample.

use hashbrown::HashSet;
use kleene_core::automata::StateId;
use kleene_core::automata::alphabet::ClassId;
use kleene_core::automata::dfa::Edge;
use kleene_core::automata::nfa::Nfa;
use kleene_core::automata::product::{Pair, merge_edges};
use kleene_core::automata::subset::{Keep, Subsets};
use kleene_core::diagnostic::Result;
use kleene_core::index::Rows;

use super::unify::unify;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    /// Every word of the first language is in the second.
    Subset,
}

/// A word that only one of two languages has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counterexample {
    pub(crate) word: String,
    pub(crate) in_first: bool,
}

impl Counterexample {
    /// The word, which may be empty.
    pub fn word(&self) -> &str {
        &self.word
    }

    /// Whether the first language is the one that has it.
    pub fn is_in_first(&self) -> bool {
        self.in_first
    }
}

/// The shortest word, and of those the alphabetically first, that shows `relation` not to hold.
///
/// It searches pairs of subsets breadth-first, and builds a subset only when it gets there.
pub(crate) fn counterexample(
    sides: [Nfa; 2],
    relation: Relation,
) -> Result<Option<Counterexample>> {
    let nfas = unify(sides)?;
    let [mut left, mut right] = [LazyDfa::new(&nfas[0]), LazyDfa::new(&nfas[1])];
    let start =
        [Some(left.subsets.start(nfas[0].start())?), Some(right.subsets.start(nfas[1].start())?)];
    let mut found: Vec<(Pair, Option<(usize, ClassId)>)> = vec![(start, None)];
    let mut seen: HashSet<Pair> = HashSet::from([start]);
    let (mut checked, mut expanded, mut work) = (0, 0, 0);
    loop {
        for (index, &([a, b], _)) in found.iter().enumerate().skip(checked) {
            let (in_first, in_second) = (left.accepts(a), right.accepts(b));
            if in_first != in_second && (in_first || relation == Relation::Equal) {
                let path = std::iter::successors(found[index].1, |&(before, _)| found[before].1);
                let backwards: Vec<char> =
                    path.map(|(_, class)| nfas[0].alphabet.first(class)).collect();
                return Ok(Some(Counterexample {
                    word: backwards.iter().rev().collect(),
                    in_first,
                }));
            }
        }
        checked = found.len();
        let Some(&([a, b], _)) = found.get(expanded) else { return Ok(None) };
        for (class, next) in merge_edges([left.edges(a)?, right.edges(b)?]) {
            work += 16;
            if (next[0].is_some() || relation == Relation::Equal) && seen.insert(next) {
                found.push((next, Some((expanded, class))));
                nfas[0].budget.check_states(found.len())?;
            }
        }
        nfas[0].budget.check_work(work)?;
        nfas[0]
            .budget
            .check_memory(100 * found.len() + left.subsets.bytes() + right.subsets.bytes())?;
        expanded += 1;
    }
}

struct LazyDfa<'a> {
    nfa: &'a Nfa,
    subsets: Subsets<'a>,
    edges: Rows<Edge>,
    /// For each subset that has been expanded, its row in `edges`.
    rows: Vec<Option<u32>>,
}

impl<'a> LazyDfa<'a> {
    fn new(nfa: &'a Nfa) -> Self {
        LazyDfa {
            nfa,
            subsets: Subsets::new(nfa, Keep::Significant),
            edges: Rows::default(),
            rows: Vec::new(),
        }
    }

    fn accepts(&self, state: Option<StateId>) -> bool {
        state.is_some_and(|state| {
            self.subsets.members(state).iter().any(|&it| self.nfa.is_accepting(it))
        })
    }

    fn edges(&mut self, state: Option<StateId>) -> Result<&[Edge]> {
        let Some(state) = state else { return Ok(&[]) };
        self.rows.resize(self.subsets.len(), None);
        let row = *self.rows[state.index()].get_or_insert(self.edges.len() as u32) as usize;
        if row == self.edges.len() {
            self.subsets.expand(state, &mut self.edges)?;
        }
        Ok(&self.edges[row])
    }
}
