//! How many words a language has: of each length, and in all.

use hashbrown::HashMap;
use kleene_core::automata::StateId;
use kleene_core::automata::dfa::Dfa;
use kleene_core::diagnostic::Result;
use num_bigint::BigUint;
use petgraph::algo::toposort;
use petgraph::graph::DiGraph;

use super::check_output;

pub(crate) enum Size {
    Infinite,
    /// The number of words, unless it has too many digits to work out, and the longest one's length.
    Finite {
        words: Result<BigUint>,
        longest: Option<usize>,
    },
}

/// Counts paths forwards, weighting each edge by the number of characters in its class.
struct Paths<'a> {
    dfa: &'a Dfa,
    class_sizes: Vec<u32>,
    work: usize,
}

impl<'a> Paths<'a> {
    fn new(dfa: &'a Dfa) -> Self {
        let class_sizes =
            dfa.alphabet.ids().map(|class| dfa.alphabet.chars(class).len() as u32).collect();
        Paths { dfa, class_sizes, work: 0 }
    }

    /// Passes the `count` of paths to `state` on along each of its edges.
    fn extend(
        &mut self,
        state: StateId,
        count: &BigUint,
        mut add: impl FnMut(StateId, BigUint),
    ) -> Result<()> {
        for edge in self.dfa.edges(state) {
            self.work += 32 + count.bits() as usize / 8;
            add(edge.to, count * self.class_sizes[edge.class.index()]);
        }
        self.dfa.budget.check_work(self.work)
    }
}

/// The number of words of each length from 0 to `longest`.
pub(crate) fn by_length(dfa: &Dfa, longest: usize) -> Result<Vec<BigUint>> {
    let mut paths = Paths::new(dfa);
    let mut reached: HashMap<StateId, BigUint> = HashMap::from([(dfa.start(), BigUint::from(1u8))]);
    let (mut counts, mut digits) = (Vec::new(), 0);
    for _ in 0..=longest {
        let count: BigUint =
            reached.iter().filter(|(state, _)| dfa.is_accepting(**state)).map(|(_, n)| n).sum();
        digits += 32 + count.bits() as usize / 3;
        check_output(digits, &dfa.budget)?;
        counts.push(count);
        for (state, count) in std::mem::take(&mut reached) {
            paths.extend(state, &count, |to, more| *reached.entry(to).or_default() += more)?;
        }
    }
    Ok(counts)
}

/// The size of the language of a minimal DFA, in which every cycle can reach acceptance.
pub(crate) fn size(dfa: &Dfa) -> Size {
    let mut graph = DiGraph::<(), ()>::with_capacity(dfa.len(), dfa.edges.items().len());
    let nodes: Vec<_> = dfa.ids().map(|_| graph.add_node(())).collect();
    for from in dfa.ids() {
        dfa.edges(from)
            .iter()
            .for_each(|edge| _ = graph.add_edge(nodes[from.index()], nodes[edge.to.index()], ()));
    }
    let Ok(order) = toposort(&graph, None) else { return Size::Infinite };
    let order: Vec<StateId> = order.into_iter().map(|node| StateId::new(node.index())).collect();

    let mut depths = vec![0; dfa.len()];
    for &state in &order {
        for edge in dfa.edges(state) {
            depths[edge.to.index()] = depths[edge.to.index()].max(depths[state.index()] + 1);
        }
    }
    let longest =
        dfa.ids().filter(|&state| dfa.is_accepting(state)).map(|state| depths[state.index()]).max();
    Size::Finite { words: total(dfa, &order), longest }
}

fn total(dfa: &Dfa, order: &[StateId]) -> Result<BigUint> {
    let mut paths = Paths::new(dfa);
    let mut counts = vec![BigUint::ZERO; dfa.len()];
    counts[dfa.start().index()] = 1u8.into();
    let mut total = BigUint::ZERO;
    for &state in order {
        let count = std::mem::take(&mut counts[state.index()]);
        paths.extend(state, &count, |to, more| counts[to.index()] += more)?;
        if dfa.is_accepting(state) {
            total += count;
        }
    }
    Ok(total)
}
