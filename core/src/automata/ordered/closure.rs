//! ε-closures that keep paths in order, and the tags along each.

use super::{OrderedNfa, Step, TagId};
use crate::automata::contexts::ContextId;
use crate::automata::{Answer, QuestionId, StateId};
use crate::expr::Side;

/// The best path that reaches a state without reading.
#[derive(Clone, Copy)]
pub(crate) struct Path {
    /// The place in the list of seeds that it came from.
    pub seed: usize,
    pub state: StateId,
    /// How many tags it has passed.
    pub tags: usize,
    /// Its last tag, as a place in [`Closure::trail`].
    last_tag: Option<usize>,
}

pub(crate) struct Closure {
    /// The paths to states that read, best first.
    pub reading: Vec<Path>,
    pub accepting: Option<Path>,
    /// Whether `reading` has the paths that are worse than `accepting` too.
    pub keeps_worse_paths: bool,
    /// What is known at the position. A closure stops short at any other question.
    pub answers: Vec<Answer>,
    pub unanswered: Option<QuestionId>,
    /// States visited so far, over all closures.
    pub work: usize,
    /// Each tag passed, with the one before it on its path.
    trail: Vec<(TagId, Option<usize>)>,
    /// A state has been visited if its entry equals `epoch`.
    seen: Vec<usize>,
    epoch: usize,
    pending: Vec<Path>,
}

impl Closure {
    pub fn new(nfa: &OrderedNfa) -> Self {
        Closure {
            reading: Vec::new(),
            accepting: None,
            keeps_worse_paths: false,
            answers: Vec::new(),
            unanswered: None,
            work: 0,
            trail: Vec::new(),
            seen: vec![0; nfa.len()],
            epoch: 0,
            pending: Vec::new(),
        }
    }

    /// Searches depth first from each seed in turn, at a position between these two contexts.
    pub fn take(
        &mut self,
        nfa: &OrderedNfa,
        seeds: &[StateId],
        behind: ContextId,
        ahead: ContextId,
    ) {
        (self.epoch, self.accepting, self.unanswered) = (self.epoch + 1, None, None);
        self.reading.clear();
        self.trail.clear();
        self.pending.clear();
        let seeds = seeds.iter().enumerate().rev();
        self.pending.extend(seeds.map(|(seed, &state)| Path {
            seed,
            state,
            tags: 0,
            last_tag: None,
        }));
        while let Some(path) = self.pending.pop() {
            self.work += 1;
            if std::mem::replace(&mut self.seen[path.state.index()], self.epoch) == self.epoch {
                continue;
            }
            match nfa.step(path.state) {
                Step::Read(..) => self.reading.push(path),
                Step::Fork(first, second) => {
                    self.pending.push(Path { state: second, ..path });
                    self.pending.push(Path { state: first, ..path });
                }
                Step::Tag(_, state) if nfa.tags == 0 => self.pending.push(Path { state, ..path }),
                Step::Tag(tag, state) => {
                    let (tags, last_tag) = (path.tags + 1, Some(self.trail.len()));
                    self.pending.push(Path { state, tags, last_tag, ..path });
                    self.trail.push((tag, path.last_tag));
                }
                Step::Test(side, condition, state) => {
                    if nfa.meets(condition, if side == Side::Behind { behind } else { ahead }) {
                        self.pending.push(Path { state, ..path });
                    }
                }
                Step::Ask(answer, state) => {
                    let is_about_a_mark = answer.question.index() >= nfa.questions.len();
                    match answer.is_among(&self.answers) {
                        _ if is_about_a_mark && nfa.tags == 0 => {
                            self.pending.push(Path { state, ..path })
                        }
                        Some(true) => self.pending.push(Path { state, ..path }),
                        Some(false) => {}
                        None => return self.unanswered = Some(answer.question),
                    }
                }
                Step::Accept if self.keeps_worse_paths => self.accepting = Some(path),
                Step::Accept => return self.accepting = Some(path),
            }
        }
    }

    pub fn tags(&self, path: Path) -> impl Iterator<Item = TagId> {
        std::iter::successors(path.last_tag, |&at| self.trail[at].1).map(|at| self.trail[at].0)
    }
}
