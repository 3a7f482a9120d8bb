//! Removes the ε-moves of an ordered NFA, which leaves the *position automaton* of Glushkov: a state for
//! each place in the pattern that reads. Each edge keeps its rank, its tags and its assertions.

use kleene_runtime::parallel::{ANYWHERE, END, MOST_CONTEXTS, MOST_WORDS, START, Surroundings};

use crate::automata::StateId;
use crate::automata::alphabet::LabelId;
use crate::automata::contexts::ContextId;
use crate::automata::ordered::closure::{Closure, Path};
use crate::automata::ordered::{OrderedNfa, Step, TagId};
use crate::expr::Side;

/// The most edges and tags on them. `(a?){n}` has edges in proportion to the square of `n`.
const MOST_SIZE: usize = 8192;
/// An edge or a tag here, in a plan, and in source.
const BYTES_PER_ITEM: usize = 128;
/// The most states visited in closures.
const MOST_WORK: usize = 2_000_000;

pub struct Positions {
    /// What each state reads. [`END`] and [`START`] read nothing.
    pub labels: Vec<Option<LabelId>>,
    /// The edges out of each state, best first.
    pub ways: Vec<Vec<Way>>,
    size: usize,
}

pub struct Way {
    pub to: usize,
    pub tags: Vec<TagId>,
    pub when: Surroundings,
}

/// A bit for each context.
#[derive(Clone, Copy)]
struct ContextSet(u8);

impl ContextSet {
    fn contains(self, context: ContextId) -> bool {
        self.0 >> context.index() & 1 == 1
    }
}

impl FromIterator<ContextId> for ContextSet {
    fn from_iter<I: IntoIterator<Item = ContextId>>(contexts: I) -> Self {
        ContextSet(contexts.into_iter().fold(0, |bits, context| bits | 1 << context.index()))
    }
}

impl Positions {
    /// There is none if it would be too large, or the NFA asks questions. For the `longest` match, it has the edges that are worse
    /// than accepting too.
    pub fn new(nfa: &OrderedNfa, longest: bool) -> Option<Self> {
        let readers = readers_in_order(nfa);
        let contexts = nfa.contexts.behind.len().max(nfa.contexts.ahead.len());
        if 2 + readers.len() > 64 * MOST_WORDS
            || contexts > MOST_CONTEXTS
            || !nfa.questions.is_empty()
        {
            return None;
        }
        let (mut labels, mut numbers) = (vec![None; 2], vec![END; nfa.len()]);
        let mut seeds = vec![OrderedNfa::END, OrderedNfa::START];
        for (state, label, next) in readers {
            numbers[state.index()] = labels.len();
            labels.push(Some(label));
            seeds.push(next);
        }
        let sides = |side| labels.iter().map(|&it| contexts_of(nfa, it, side)).collect::<Vec<_>>();
        let (behinds, aheads) = (sides(Side::Behind), sides(Side::Ahead));

        let mut positions = Positions { labels, ways: vec![Vec::new()], size: 0 };
        let mut closure = Closure::new(nfa);
        closure.keeps_worse_paths = longest;
        for state in START..seeds.len() {
            let mut ways = Vec::new();
            for (behind, ahead) in pairs(nfa, behinds[state], aheads[END]) {
                closure.take(nfa, &[seeds[state]], behind, ahead);
                let can_read = |path: &&Path| aheads[numbers[path.state.index()]].contains(ahead);
                let mut paths: Vec<_> = closure.reading.iter().filter(can_read).collect();
                // The walk only has to find where the longest match starts, so it may as well end soon.
                let place = if longest { 0 } else { paths.len() };
                closure.accepting.iter().for_each(|path| paths.insert(place, path));
                let size: usize = paths.iter().map(|path| 1 + path.tags).sum();
                if closure.work > MOST_WORK || size > MOST_SIZE {
                    return None;
                }
                let way = |path: &Path| Way {
                    to: numbers[path.state.index()],
                    tags: closure.tags(*path).collect(),
                    when: bit(behind, ahead),
                };
                merge(&mut ways, paths.into_iter().map(way).collect::<Vec<_>>());
            }
            for way in &mut ways {
                let possible = pairs(nfa, behinds[state], aheads[way.to]);
                if possible.into_iter().all(|(behind, ahead)| way.when & bit(behind, ahead) != 0) {
                    way.when = ANYWHERE;
                }
                positions.size += 1 + way.tags.len();
            }
            positions.ways.push(ways);
            if positions.size > MOST_SIZE || nfa.budget.check_memory(positions.bytes()).is_err() {
                return None;
            }
        }
        Some(positions)
    }

    pub fn bytes(&self) -> usize {
        self.size * BYTES_PER_ITEM
    }
}

/// Each state that reads, with its label and its successor. A state comes before all that it leads to,
/// loops apart, and so the states of a chain come one after the other.
fn readers_in_order(nfa: &OrderedNfa) -> Vec<(StateId, LabelId, StateId)> {
    let (mut finished, mut seen) = (Vec::new(), vec![false; nfa.len()]);
    let mut pending = vec![(OrderedNfa::START, false)];
    while let Some((state, is_finished)) = pending.pop() {
        match nfa.step(state) {
            Step::Read(label, next) if is_finished => finished.push((state, label, next)),
            _ if is_finished || std::mem::replace(&mut seen[state.index()], true) => {}
            step => {
                pending.push((state, true));
                // What is explored last is listed first, and a loop's body must come before its exit.
                for repeats in [true, false] {
                    let next = step.successors().filter(|it| nfa.repeats[it.index()] == repeats);
                    pending.extend(next.map(|next| (next, false)));
                }
            }
        }
    }
    finished.reverse();
    finished
}

/// The contexts that a label's characters give on one side of a place. With no label, any is possible.
fn contexts_of(nfa: &OrderedNfa, label: Option<LabelId>, side: Side) -> ContextSet {
    let neighbours = nfa.contexts.on(side);
    match label {
        Some(label) => {
            nfa.alphabet.classes(label).iter().map(|&it| neighbours.of(Some(it))).collect()
        }
        None => neighbours.ids().collect(),
    }
}

fn pairs(nfa: &OrderedNfa, behinds: ContextSet, aheads: ContextSet) -> Vec<(ContextId, ContextId)> {
    let mut pairs = Vec::new();
    for behind in nfa.contexts.behind.ids().filter(|&it| behinds.contains(it)) {
        for ahead in nfa.contexts.ahead.ids().filter(|&it| aheads.contains(it)) {
            pairs.push((behind, ahead));
        }
    }
    pairs
}

fn bit(behind: ContextId, ahead: ContextId) -> Surroundings {
    1 << (MOST_CONTEXTS * behind.index() + ahead.index())
}

/// Adds the ways for one more pair of contexts. They keep their order, and share those already there.
fn merge(ways: &mut Vec<Way>, more: Vec<Way>) {
    let mut place = 0;
    for way in more {
        match ways[place..].iter().position(|it| it.to == way.to && it.tags == way.tags) {
            Some(further) => {
                place += further;
                ways[place].when |= way.when;
            }
            None => ways.insert(place, way),
        }
        place += 1;
    }
}
