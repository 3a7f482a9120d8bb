//! Longest matches in a text, in time that is linear over all the matches together.
//!
//! A scan may read far past its last match before it fails, and the next scan may read the same
//! text again: `a|a+b` does so on a long run of `a`. So a long scan that failed is kept as a *failed
//! run*, and stepped alongside later scans. A scan that comes to the same state at the same place
//! is bound to fail too, and stops. The generated code does the same, in `rust/runtime/runs.rs`.

use std::ops::Range;

use super::alphabet::ClassId;
use super::dfa::Dfa;
use super::{RuleId, StateId};

/// A failed scan is kept if it overshot by this many characters more than there are far states.
/// One that is shorter may not have gone round any loop, and would only be dead weight.
pub(crate) const SLACK: usize = 8;

impl Dfa {
    /// Whether each state is *far*: able to read on for ever without accepting.
    pub(crate) fn far_states(&self) -> Vec<bool> {
        let overshoots =
            |from, class| self.rule(from, self.contexts.ahead.of(Some(class))).is_none();
        let count = |from| self.edges(from).iter().filter(|e| overshoots(from, e.class)).count();
        let mut ways_on: Vec<usize> = self.ids().map(count).collect();
        let mut near: Vec<StateId> =
            self.ids().filter(|state| ways_on[state.index()] == 0).collect();
        let incoming = self.reversed_edges();
        while let Some(state) = near.pop() {
            for edge in incoming[state.index()].iter().filter(|e| overshoots(e.to, e.class)) {
                ways_on[edge.to.index()] -= 1;
                if ways_on[edge.to.index()] == 0 {
                    near.push(edge.to);
                }
            }
        }
        ways_on.into_iter().map(|ways| ways > 0).collect()
    }
}

pub(crate) struct Scanner<'a> {
    dfa: &'a Dfa,
    text: &'a str,
    far: Vec<bool>,
    long: usize,
    /// The states of the failed runs at the offset `failed_at`.
    failed: Vec<StateId>,
    failed_at: usize,
    /// The same runs, keeping pace with the current scan.
    alongside: Vec<StateId>,
    /// Characters read so far, counting each time they are read.
    #[cfg(test)]
    pub steps: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(dfa: &'a Dfa, text: &'a str) -> Self {
        let far = dfa.far_states();
        let long = far.iter().filter(|&&far| far).count() + SLACK;
        Scanner {
            dfa,
            text,
            far,
            long,
            failed: Vec::new(),
            failed_at: 0,
            alongside: Vec::new(),
            #[cfg(test)]
            steps: 0,
        }
    }

    /// The rule and the end of the longest match at `start`, which may not precede the last end.
    pub fn longest(&mut self, entry: usize, start: usize) -> Option<(RuleId, usize)> {
        let Scanner { dfa, text, .. } = *self;
        self.catch_up(start);
        self.alongside.clone_from(&self.failed);
        let behind = text[..start].chars().next_back().and_then(|c| dfa.alphabet.class_of(c));
        let mut state = dfa.start_after(entry, dfa.contexts.behind.of(behind));
        let (mut found, mut last, mut overshoot) = (None, (state, start), 0);
        let mut chars = text[start..].chars();
        loop {
            let at = text.len() - chars.as_str().len();
            let class = chars.next().and_then(|c| dfa.alphabet.class_of(c));
            if let Some(rule) = dfa.rule(state, dfa.contexts.ahead.of(class)) {
                (found, last, overshoot) = (Some((rule, at)), (state, at), 0);
            }
            let Some(next) = class.and_then(|class| dfa.next(state, class)) else { break };
            #[cfg(test)]
            {
                self.steps += 1;
            }
            (state, overshoot) = (next, overshoot + 1);
            step_all(dfa, &self.far, &mut self.alongside, class);
            if self.alongside.contains(&state) {
                break;
            }
        }
        if overshoot > self.long {
            self.catch_up(last.1);
            self.failed.push(last.0);
        }
        found
    }

    /// The successive leftmost-longest matches. As in `regex`, no empty match touches the last one.
    pub fn matches(&mut self) -> impl Iterator<Item = Range<usize>> {
        let (mut at, mut last_end) = (0, None);
        std::iter::from_fn(move || {
            while let Some(rest) = self.text.get(at..) {
                let start = at;
                let end = self.longest(0, start).map(|(_, end)| end);
                let width = rest.chars().next().map_or(1, char::len_utf8);
                at = end.filter(|&end| end > start).unwrap_or(start + width);
                if end.is_some() && end != last_end {
                    last_end = end;
                    return Some(start..end?);
                }
            }
            None
        })
    }

    fn catch_up(&mut self, to: usize) {
        if !self.failed.is_empty() {
            for c in self.text[self.failed_at..to].chars() {
                step_all(self.dfa, &self.far, &mut self.failed, self.dfa.alphabet.class_of(c));
            }
            self.failed.sort_unstable();
            self.failed.dedup();
        }
        self.failed_at = to;
    }
}

/// Steps each run, and drops those that will soon die anyway.
fn step_all(dfa: &Dfa, far: &[bool], runs: &mut Vec<StateId>, class: Option<ClassId>) {
    runs.retain_mut(|state| {
        let next = class.and_then(|class| dfa.next(*state, class));
        next.inspect(|&next| *state = next).is_some_and(|next| far[next.index()])
    });
}
