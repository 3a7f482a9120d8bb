//! A small DFA of a search as direct code: each state tests the class of the next character.
//!
//! The processor then guesses the next state, where with a table it would wait for a load.

use std::collections::BTreeMap;

use kleene_runtime::rows::Rows;
use kleene_runtime::table::{NO_RULE, Table};

/// With more than these, the code would take rustc too long, or test too much at each step.
const MOST_STATES: usize = 120;
const MOST_ARMS: usize = 8;

/// What a state does on some classes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Arm {
    pub to: usize,
    /// In a tagged DFA, what it does first.
    pub action: usize,
    /// Whether the state accepts before them.
    pub accepts: bool,
}

/// The states in an order in which few arms lead backwards. Each arm has a bit for each class.
pub struct Branches(pub Vec<(usize, Vec<(Arm, u64)>)>);

impl Branches {
    pub fn plan(table: &Table, actions: Option<Rows>) -> Option<Self> {
        let classes = table.classes.edge;
        if table.states() > MOST_STATES || classes > 64 {
            return None;
        }
        let arms_of = |state: usize| {
            let mut arms = BTreeMap::new();
            for class in 0..classes {
                let arm = Arm {
                    to: table.next(state, class),
                    action: actions.map_or(0, |actions| actions.get(class, state)),
                    accepts: table.rule(state, class) != NO_RULE,
                };
                *arms.entry(arm).or_default() |= 1 << class;
            }
            let mut arms: Vec<(Arm, u64)> =
                arms.into_iter().filter(|(arm, _)| arm.to != 0).collect();
            arms.sort_by_key(|(arm, _)| arm.to != state);
            arms
        };
        // Depth first, listing each state after all that it leads to.
        let (mut finished, mut seen) = (Vec::new(), vec![false; table.states()]);
        let mut pending: Vec<(usize, bool)> =
            table.starts.iter().copied().flatten().map(|&start| (start as usize, false)).collect();
        while let Some((state, is_finished)) = pending.pop() {
            if is_finished {
                finished.push((state, arms_of(state)));
            } else if !std::mem::replace(&mut seen[state], true) {
                pending.push((state, true));
                pending.extend(arms_of(state).iter().map(|(arm, _)| (arm.to, false)));
                pending.extend(table.after_answers(state).map(|to| (to, false)));
            }
        }
        finished.reverse();
        finished.iter().all(|(_, arms)| arms.len() <= MOST_ARMS).then_some(Branches(finished))
    }
}
