//! A DFA as a table.

use super::classes::Classes;
use super::oracle::Oracle;
use super::rows::Rows;

pub const DEAD: usize = 0;
pub const NO_RULE: usize = 0;

#[derive(Clone, Copy)]
pub struct Table<'a> {
    pub classes: Classes<'a>,
    /// For each class, the successor of each state. The edge leaves every state as it is.
    pub next: Rows<'a>,
    /// For each entry, its one start, or its start after each class.
    pub starts: &'a [&'a [u32]],
    /// The rule that each state accepts, counted from 1: one list, or one for each next class.
    pub rules: Rows<'a>,
    /// Unless no state asks anything, three rows: each state's question, counted from 1, and where no
    /// and yes lead. Before a character for which the answer matters, a state has no edge and no rule.
    pub asks: Rows<'a>,
}

impl Table<'_> {
    #[inline(always)]
    pub const fn next(&self, state: usize, class: usize) -> usize {
        self.next.get(class, state)
    }

    #[inline(always)]
    pub const fn rule(&self, state: usize, ahead: usize) -> usize {
        self.rules.get(if self.looks_ahead() { ahead } else { 0 }, state)
    }

    /// The question that `state` asks, if any.
    #[inline(always)]
    pub const fn question(&self, state: usize) -> Option<usize> {
        if self.asks.list.is_empty() { None } else { self.asks.get(0, state).checked_sub(1) }
    }

    /// The live states that an answer leads to from `state`.
    pub fn after_answers(&self, state: usize) -> impl Iterator<Item = usize> + '_ {
        let rows = self.question(state).into_iter().flat_map(|_| [1, 2]);
        rows.map(move |row| self.asks.get(row, state)).filter(|&to| to != DEAD)
    }

    /// Where a run that has stopped in `state` at `at` goes on without reading, or else [`DEAD`].
    #[inline(always)]
    pub fn answer(&self, oracle: &mut impl Oracle, state: usize, at: usize) -> usize {
        let Some(question) = self.question(state) else { return DEAD };
        let (no, yes) = (self.asks.get(1, state), self.asks.get(2, state));
        if no != yes && oracle.holds(question, at) { yes } else { no }
    }

    /// The state that `state` comes to at `at`, once all its questions are answered.
    #[inline(always)]
    pub fn settle(&self, oracle: &mut impl Oracle, mut state: usize, at: usize) -> usize {
        while self.question(state).is_some() {
            state = self.answer(oracle, state, at);
        }
        state
    }

    /// Whether the next character can make a difference to what a state accepts.
    #[inline(always)]
    pub const fn looks_ahead(&self) -> bool {
        self.rules.list.len() > 1
    }

    /// The rule that `state` accepts at `at`.
    #[inline(always)]
    pub const fn rule_at(&self, state: usize, bytes: &[u8], at: usize) -> usize {
        self.rule(state, if self.looks_ahead() { self.classes.peek(bytes, at).0 } else { 0 })
    }

    #[inline(always)]
    pub const fn start_after(&self, entry: usize, behind: usize) -> usize {
        let starts = self.starts[entry];
        starts[if starts.len() == 1 { 0 } else { behind }] as usize
    }

    /// The state to start in at `at`.
    #[inline(always)]
    pub const fn start(&self, entry: usize, bytes: &[u8], at: usize) -> usize {
        let looks_behind = self.starts[entry].len() > 1;
        self.start_after(entry, if looks_behind { self.classes.before(bytes, at).0 } else { 0 })
    }

    #[inline(always)]
    pub const fn states(&self) -> usize {
        self.rules.list[0].len() / self.rules.width
    }

    /// Whether what follows makes no difference in `state`.
    pub fn is_final(&self, state: usize) -> bool {
        let at_the_end = self.rule(state, self.classes.edge);
        (0..self.classes.edge)
            .all(|class| self.next(state, class) == DEAD && self.rule(state, class) == at_the_end)
    }

    /// Where a text leads, one plain step at a time.
    #[inline(always)]
    pub const fn walk(&self, mut state: usize, bytes: &[u8]) -> usize {
        let mut at = 0;
        while at < bytes.len() && state != DEAD {
            let (class, length) = self.classes.at(bytes, at);
            state = self.next(state, class);
            at += length;
        }
        state
    }

    #[inline(always)]
    pub const fn accepts_at_end(&self, state: usize) -> bool {
        self.rule(state, self.classes.edge) != NO_RULE
    }

    /// Whether the whole of a text matches.
    #[inline]
    pub const fn accepts(&self, bytes: &[u8]) -> bool {
        self.accepts_at_end(self.walk(self.start_after(0, self.classes.edge), bytes))
    }
}
