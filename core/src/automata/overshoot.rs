//! How far a scan can read past its last match, which tells the run-time when to keep failed runs.

use super::StateId;
use super::alphabet::ClassId;
use super::dfa::Dfa;

impl Dfa {
    /// A failed scan is worth keeping if it overshot by more characters than this. One that is
    /// shorter may not have gone round any loop. It is `None` if no scan can overshoot far.
    pub fn long_overshoot(&self) -> Option<usize> {
        const SLACK: usize = 8;
        let far = self.far_states().into_iter().filter(|&far| far).count();
        (far > 0).then_some(far + SLACK)
    }

    /// Whether each state is *far*: able to read on for ever without accepting.
    fn far_states(&self) -> Vec<bool> {
        let overshoots = |from, class| {
            self.alphabet.answer(class).is_some()
                || self.rule(from, self.contexts.ahead.of(Some(class))).is_none()
        };
        self.states_that_reach_a_cycle(overshoots)
    }

    /// Whether each state can go on for ever, by the edges from a state on a class that are `allowed`.
    pub(super) fn states_that_reach_a_cycle(
        &self,
        allowed: impl Fn(StateId, ClassId) -> bool,
    ) -> Vec<bool> {
        let count = |from| self.edges(from).iter().filter(|e| allowed(from, e.class)).count();
        let mut ways_on: Vec<_> = self.ids().map(count).collect();
        let mut near: Vec<StateId> =
            self.ids().filter(|state| ways_on[state.index()] == 0).collect();
        let incoming = self.reversed_edges();
        while let Some(state) = near.pop() {
            for edge in incoming[state.index()].iter().filter(|e| allowed(e.to, e.class)) {
                ways_on[edge.to.index()] -= 1;
                if ways_on[edge.to.index()] == 0 {
                    near.push(edge.to);
                }
            }
        }
        ways_on.into_iter().map(|ways| ways > 0).collect()
    }
}
