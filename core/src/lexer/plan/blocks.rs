//! What each state of a lexer does on each byte, as branches rather than as a row of a table.

use std::collections::BTreeMap;

use super::jumps::{Jump, Row, Rows};
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::table::State;

/// What one state does.
pub struct Block {
    /// The bytes on which it stays. These are skipped first, many at a time.
    pub run: ByteSet,
    pub arms: Vec<(ByteSet, Jump)>,
    pub at_end: Jump,
    /// For any other byte.
    pub otherwise: Jump,
    /// The first state of the cycle that it is on. Calls round a cycle would grow the stack, so
    /// such states share one function with a loop.
    pub cycle: Option<State>,
}

pub type Blocks = BTreeMap<State, Block>;

impl Block {
    pub fn jumps(&self) -> impl Iterator<Item = Jump> {
        let at_end = Some(self.at_end).filter(|&jump| jump != self.otherwise);
        self.arms.iter().map(|&(_, jump)| jump).chain([self.otherwise]).chain(at_end)
    }

    /// What it does, if that is to stop whatever follows.
    pub fn only_stop(&self) -> Option<Jump> {
        let is_blind = self.run.is_empty() && self.arms.is_empty() && self.at_end == self.otherwise;
        Some(self.otherwise).filter(|jump| is_blind && jump.target().is_none())
    }

    /// Groups the bytes outside `run` by their jumps. The group with the most ranges is the default.
    pub(super) fn gather(row: &Row, run: ByteSet) -> Block {
        let mut groups: BTreeMap<Jump, ByteSet> = BTreeMap::new();
        let mut first = 0;
        for same in row.on.chunk_by(PartialEq::eq) {
            let bytes = (first..first + same.len()).map(|byte| byte as u8);
            let group = groups.entry(same[0]).or_default();
            *group = *group | bytes.filter(|&byte| !run.contains(byte)).collect();
            first += same.len();
        }
        let mut arms: Vec<(ByteSet, Jump)> =
            groups.into_iter().map(|(jump, set)| (set, jump)).collect();
        arms.retain(|(set, _)| !set.is_empty());
        let rank =
            |(set, jump): &&(ByteSet, Jump)| (*jump == row.at_end, set.range_count(), set.len());
        let otherwise = arms.iter().max_by_key(rank).map_or(row.at_end, |&(_, jump)| jump);
        arms.retain(|&(_, jump)| jump != otherwise);
        arms.sort_by_key(|(set, _)| set.first());
        Block { run, arms, at_end: row.at_end, otherwise, cycle: None }
    }

    fn size(&self) -> usize {
        self.arms.iter().map(|(set, _)| set.range_count()).sum()
    }
}

/// Which states lead to which. A state's own run does not count.
pub(super) struct Reach {
    states: Vec<State>,
    /// By places in `states`.
    leads: Vec<Vec<bool>>,
}

impl Reach {
    pub fn new(rows: &Rows) -> Self {
        let mut reach = Reach { states: rows.keys().copied().collect(), leads: Vec::new() };
        let successors = |(state, row): (&State, &Row)| {
            row.targets().iter().filter(|&to| to != state).map(|&to| reach.place(to)).collect()
        };
        let successors: Vec<Vec<usize>> = rows.iter().map(successors).collect();
        for first in &successors {
            let (mut reached, mut pending) = (vec![false; rows.len()], first.clone());
            while let Some(state) = pending.pop() {
                if !std::mem::replace(&mut reached[state], true) {
                    pending.extend(&successors[state]);
                }
            }
            reach.leads.push(reached);
        }
        reach
    }

    fn place(&self, state: State) -> usize {
        self.states.partition_point(|&other| other < state)
    }

    /// Whether `earlier` leads to `later`, with no way back.
    pub fn precedes(&self, earlier: State, later: State) -> bool {
        let (earlier, later) = (self.place(earlier), self.place(later));
        self.leads[earlier][later] && !self.leads[later][earlier]
    }

    /// The first state of the cycle that `state` is on.
    fn cycle(&self, state: State) -> Option<State> {
        let own = self.place(state);
        let first = (0..=own).find(|&other| self.leads[own][other] && self.leads[other][own]);
        first.map(|first| self.states[first])
    }
}

/// Each row as a block, in the form that names the fewest ranges.
pub(super) fn blocks(rows: &Rows, reach: &Reach) -> Blocks {
    let block = |(&state, row): (&State, &Row)| {
        let cycle = reach.cycle(state);
        let stays = |byte: &u8| row.on[usize::from(*byte)].target() == Some(state);
        let run = (0..=u8::MAX).filter(stays).collect();
        let plain = Block { cycle, ..Block::gather(row, run) };
        let has_run =
            |model: &State| cycle.is_none() && rows[model].on.contains(&Jump::Byte(*model));
        let models = plain.jumps().filter_map(Jump::target).filter(has_run);
        let imitations =
            models.map(|model| Block::gather(&row.imitating(model, &rows[&model]), run));
        let shorter = imitations.min_by_key(Block::size).filter(|it| it.size() < plain.size());
        (state, shorter.unwrap_or(plain))
    };
    rows.iter().map(block).collect()
}
