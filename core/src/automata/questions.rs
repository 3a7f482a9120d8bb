//! The DFA that answers the question of each look-around. It reads away from the place that is asked
//! about, and accepts wherever the body matches what it has read.

use super::QuestionId;
use super::dfa::{Dfa, Origin};
use crate::diagnostic::counted;
use crate::expr::{NodeId, Side};
use crate::index::Rows;

/// Bounded look-arounds that nest deeper than this can still multiply to a cost that needs notes.
const DEEPEST_WITHOUT_NOTES: usize = 2;

#[derive(Clone)]
pub struct Question {
    /// The look-around.
    pub node: NodeId,
    pub side: Side,
    /// Its last acceptance is the far end of the match whose groups count, if the body has any.
    pub dfa: Dfa,
    /// Whether a run reads only so many characters.
    pub is_bounded: bool,
    /// One more than that of any question that it asks.
    depth: usize,
}

impl Question {
    /// `earlier` are the questions of the nodes before it.
    pub(super) fn new(node: NodeId, side: Side, dfa: Dfa, earlier: &[Question]) -> Self {
        let asked = dfa.ids().filter_map(|state| dfa.question(state));
        let depth = 1 + asked.map(|id: QuestionId| earlier[id.index()].depth).max().unwrap_or(0);
        Question { node, side, is_bounded: dfa.is_acyclic(), dfa, depth }
    }

    /// Whether asking it everywhere could take more than linear time, unless answers are noted.
    pub fn is_costly(&self) -> bool {
        !self.is_bounded || self.depth > DEEPEST_WITHOUT_NOTES
    }
}

/// The job of looking around and how it is done, unless there is none.
pub fn method(questions: &[Question]) -> Option<(&'static str, String)> {
    let states = counted(questions.iter().map(|question| question.dfa.len()).sum(), "state");
    let dfas = if questions.len() == 1 {
        format!("a DFA of {states}")
    } else {
        format!("{} DFAs of {states} in all", questions.len())
    };
    let memory = match questions.iter().filter(|question| question.is_costly()).count() {
        0 => String::new(),
        costly => format!(
            ", which may take memory in proportion to the text: {} for each byte",
            counted(costly, "bit")
        ),
    };
    (!questions.is_empty()).then(|| ("looking around", dfas + &memory))
}

impl Dfa {
    /// The minimal DFA that dies as soon as this one has accepted.
    pub(super) fn until_accepting(&self) -> Dfa {
        let mut edges = Rows::default();
        for state in self.ids() {
            let (reads, answers) = self.reads_and_answers(state);
            let has_accepted =
                |class| self.rule(state, self.contexts.ahead.of(Some(class))).is_some();
            let reads = reads.iter().filter(|edge| !has_accepted(edge.class));
            reads.chain(answers).for_each(|&edge| edges.push(edge));
            edges.close_row();
        }
        self.with_states(self.starts.clone(), edges, self.accept.clone(), Origin::unrecorded())
            .minimize()
    }

    fn is_acyclic(&self) -> bool {
        self.states_that_reach_a_cycle(|_, _| true).iter().all(|&reaches| !reaches)
    }
}
