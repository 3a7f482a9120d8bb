//! One word through an NFA: the sets of states, an accepting path, and the tree of all paths.

use hashbrown::HashMap;
use kleene_core::automata::StateId;
use kleene_core::automata::nfa::Nfa;
use kleene_core::diagnostic::{Result, Setting};

use crate::course::check_output;
use crate::formats::grid::{Grid, Markup};
use crate::view::tree::{Mark, Tree, TreeNode};
use crate::view::{set_text, word_text};

/// A state, and the number of symbols read on the way to it.
type Position = (StateId, usize);
const BYTES_PER_POSITION: usize = 64;
/// What each level of a tree adds to a line of its text.
const BYTES_PER_INDENT: usize = 8;

pub(crate) struct Trace<'a> {
    nfa: &'a Nfa,
    word: Vec<char>,
    /// The states at the start and after each symbol, in order.
    sets: Vec<Vec<StateId>>,
    /// Where each position was first reached from.
    parents: HashMap<Position, Option<Position>>,
}

/// The positions one edge on from `position`: those that read the next symbol, then ε-moves.
fn successors<'a>(
    nfa: &'a Nfa,
    word: &[char],
    (state, read): Position,
) -> impl Iterator<Item = Position> + use<'a> {
    let class = word.get(read).and_then(|&c| nfa.alphabet.class_of(c));
    let moves = class.into_iter().flat_map(move |class| nfa.targets(state, class));
    moves
        .map(move |to| (to, read + 1))
        .chain(nfa.epsilon[state.index()].iter().map(move |&to| (to, read)))
}

fn edge_label(word: &[char], (_, before): Position, (_, after): Position) -> String {
    word_text(&word[before..after].iter().collect::<String>())
}

impl<'a> Trace<'a> {
    pub fn new(nfa: &'a Nfa, word: &str) -> Result<Self> {
        let word: Vec<char> = word.chars().collect();
        let mut sets = vec![Vec::new(); word.len() + 1];
        let mut parents = HashMap::from([((nfa.start(), 0), None)]);
        let mut queue = std::collections::VecDeque::from([(nfa.start(), 0)]);
        let mut name_bytes = 0;
        while let Some(here @ (state, read)) = queue.pop_front() {
            sets[read].push(state);
            name_bytes += nfa.names.bytes(&[state]);
            for next in successors(nfa, &word, here) {
                parents.entry(next).or_insert_with(|| {
                    queue.push_back(next);
                    Some(here)
                });
            }
            check_output(name_bytes.max(8 * parents.len()), &nfa.budget)?;
            nfa.budget.check_memory(BYTES_PER_POSITION * parents.len())?;
        }
        sets.iter_mut().for_each(|set| set.sort_unstable());
        Ok(Trace { nfa, word, sets, parents })
    }

    pub fn accepted(&self) -> bool {
        self.accepting_end().is_some()
    }

    fn accepting_end(&self) -> Option<Position> {
        let last = self.sets.last()?.iter().find(|&&state| self.nfa.is_accepting(state));
        last.map(|&state| (state, self.word.len()))
    }

    /// The names in each set.
    pub fn sets(&self) -> impl Iterator<Item = Vec<String>> {
        self.sets.iter().map(|set| set.iter().map(|&state| self.nfa.names.of(state)).collect())
    }

    /// The positions along a path that accepts the word, if there is one.
    fn path(&self) -> Option<Vec<Position>> {
        let mut path: Vec<_> =
            std::iter::successors(Some(self.accepting_end()?), |it| self.parents[it]).collect();
        path.reverse();
        Some(path)
    }

    pub fn path_names(&self) -> Option<Vec<String>> {
        Some(self.path()?.into_iter().map(|(state, _)| self.nfa.names.of(state)).collect())
    }

    pub fn to_text(&self) -> Result<String> {
        let mut grid = Grid::new(["read", "states"]);
        let symbols = self.word.iter().map(|&c| word_text(&c.to_string()));
        for (read, set) in std::iter::once(String::new()).chain(symbols).zip(self.sets()) {
            grid.push_row([read, set_text(&set)]);
            check_output(grid.bytes(), &self.nfa.budget)?;
        }
        let stranger = self.word.iter().find(|&&c| self.nfa.alphabet.class_of(c).is_none());
        let verdict = match (self.path(), stranger) {
            (Some(path), _) => {
                let step = |it: &[Position]| {
                    format!(
                        " ─{}→ {}",
                        edge_label(&self.word, it[0], it[1]),
                        self.nfa.names.of(it[1].0)
                    )
                };
                format!(
                    "accept, by the path {}{}",
                    self.nfa.names.of(path[0].0),
                    path.windows(2).map(step).collect::<String>()
                )
            }
            (None, Some(c)) => format!("reject: {c:?} is not in the alphabet"),
            (None, None) => "reject: no state in the last set is accepting".into(),
        };
        Ok(format!("{}\n{verdict}\n", grid.render(Markup::Text, &self.nfa.budget)?))
    }

    /// Every computation on the word. A branch that comes back to a state by ε-moves is cut there.
    pub fn tree(&self) -> Result<Tree> {
        let (mut tree, mut positions) = (Tree::default(), Vec::<Position>::new());
        let mut pending = vec![((self.nfa.start(), 0), None)];
        let mut text_bytes = 0;
        while let Some((here @ (state, read), parent)) = pending.pop() {
            let mut ancestors = std::iter::successors(parent, |&it: &usize| tree.nodes[it].parent);
            text_bytes +=
                BYTES_PER_INDENT * ancestors.clone().count() + self.nfa.names.bytes(&[state]);
            check_output(text_bytes, &self.nfa.budget)?;
            let is_cycle = ancestors.any(|ancestor| positions[ancestor] == here);
            let children: Vec<Position> =
                successors(self.nfa, &self.word, here).filter(|_| !is_cycle).collect();
            let mark = match () {
                () if is_cycle => Some(Mark::Cycle),
                () if read == self.word.len() && self.nfa.is_accepting(state) => {
                    Some(Mark::Accepting)
                }
                () => children.is_empty().then_some(Mark::Dead),
            };
            let edge = parent.map(|parent| edge_label(&self.word, positions[parent], here));
            let node = TreeNode { label: self.nfa.names.of(state), parent, edge, mark };
            let index = tree.push(node, &self.nfa.budget.place).map_err(|error| {
                error
                    .help("try a shorter word, or leave out `--tree` to see the sets of states")
                    .about(Setting::Flag)
            })?;
            positions.push(here);
            pending.extend(children.into_iter().rev().map(|child| (child, Some(index))));
        }
        Ok(tree)
    }
}
