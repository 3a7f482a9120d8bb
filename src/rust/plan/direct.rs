//! Direct code: each state of a lexer becomes a function that branches on the next byte.
//!
//! It never goes back and never decodes UTF-8. Where a token would need either, it gives up, and
//! the table lexes that one token.

use std::collections::{BTreeMap, BTreeSet};

use super::table::{Column, State, Table};
use crate::automata::RuleId;
use crate::automata::contexts::ContextId;
use crate::rust::byte_set::ByteSet;

/// With more states than this, the code would take rustc too long.
const MOST_STATES: usize = 800;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::rust) enum Jump {
    /// Takes one byte.
    Byte(State),
    /// Takes a whole character of several bytes.
    Char(State),
    /// Takes nothing, and does whatever that state does.
    Like(State),
    /// The token ends here, or with `None`, is left to the table.
    Stop(Option<RuleId>),
}

impl Jump {
    pub fn target(self) -> Option<State> {
        match self {
            Jump::Byte(state) | Jump::Char(state) | Jump::Like(state) => Some(state),
            Jump::Stop(_) => None,
        }
    }
}

/// What one state does.
pub(in crate::rust) struct Block {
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

impl Block {
    pub fn jumps(&self) -> impl Iterator<Item = Jump> {
        self.arms.iter().map(|&(_, jump)| jump).chain([self.at_end, self.otherwise])
    }

    /// What it does, if that is to stop whatever follows.
    pub fn only_stop(&self) -> Option<Jump> {
        let is_blind = self.run.is_empty() && self.arms.is_empty() && self.at_end == self.otherwise;
        Some(self.otherwise).filter(|jump| is_blind && jump.target().is_none())
    }
}

/// How to skip the bytes on which a state stays.
pub(in crate::rust) enum Run {
    Everything,
    /// Sixteen at a time, by testing whether each is `inside` the `listed` ranges or outside them.
    Blocks {
        listed: ByteSet,
        inside: bool,
    },
    /// One at a time, where there are too many ranges for that to pay.
    Bytes,
}

impl Run {
    pub fn of(run: ByteSet) -> Option<Run> {
        const MOST_RANGES: usize = 8;
        let inside = run.range_count() <= run.complement().range_count();
        let listed = if inside { run } else { run.complement() };
        match listed.range_count() {
            0 => (!inside).then_some(Run::Everything),
            1..=MOST_RANGES => Some(Run::Blocks { listed, inside }),
            _ => Some(Run::Bytes),
        }
    }
}

pub(in crate::rust) struct Direct {
    /// By state, the dead one included.
    pub blocks: Vec<Block>,
    /// For each mode, a choice of start by the byte before the token.
    pub entries: Vec<Block>,
}

/// A jump for each byte, and then one for the end of the text.
type Row = Vec<Jump>;
const END: usize = 256;

impl Direct {
    pub(super) fn plan(table: &Table) -> Option<Direct> {
        if table.len() > MOST_STATES {
            return None;
        }
        let mut wide: Vec<Column> = table.beyond_ascii.iter().map(|&(_, column)| column).collect();
        wide.sort_unstable();
        wide.dedup();
        let rows: Vec<Row> =
            (0..table.len()).map(|state| state_row(table, &wide, State::new(state))).collect();
        let cycles = cycles(table);
        let block = |(index, row): (usize, &Row)| {
            let state = State::new(index);
            let run = (0..=u8::MAX)
                .filter(|&byte| row[usize::from(byte)].target() == Some(state))
                .collect();
            let plain = Block { cycle: cycles[index], ..gather(row, run) };
            let models = plain
                .jumps()
                .filter_map(Jump::target)
                .filter(|it| cycles[index].is_none() && has_run(&rows, *it));
            let shorter = models
                .map(|model| Block { run, ..imitate(row, run, model, &rows[model.index()]) })
                .min_by_key(size);
            shorter.filter(|it| size(it) < size(&plain)).unwrap_or(plain)
        };
        let entry = |starts: &Vec<State>| {
            let start = |context: ContextId| Jump::Like(starts[context.index()]);
            let row = row(
                table,
                &wide,
                |column| start(table.class(column).behind),
                start(ContextId::EDGE),
            );
            gather(&row, ByteSet::default())
        };
        Some(Direct {
            blocks: rows.iter().enumerate().map(block).collect(),
            entries: table.starts.iter().map(entry).collect(),
        })
    }

    /// The states that need a function: those that look at the text, and are entered from outside
    /// their cycle. Most tokens never go round, so a cycle's first pass is not left to its loop.
    pub fn functions(&self) -> BTreeSet<State> {
        let exits = |block: &Block| {
            let leaves =
                |target: &State| block.cycle.is_none() || self.block(*target).cycle != block.cycle;
            block.jumps().filter_map(Jump::target).filter(leaves).collect::<Vec<_>>()
        };
        let entered = self.entries.iter().chain(&self.blocks).flat_map(exits);
        entered.filter(|&state| self.block(state).only_stop().is_none()).collect()
    }

    pub fn block(&self, state: State) -> &Block {
        &self.blocks[state.index()]
    }
}

fn state_row(table: &Table, wide: &[Column], state: State) -> Row {
    let on = |column| match table.class(column).next[state.index()] {
        State::DEAD => Jump::Stop(table.rule(state, table.class(column).ahead)),
        next => Jump::Byte(next),
    };
    row(table, wide, on, Jump::Stop(table.rule(state, ContextId::EDGE)))
}

/// Bytes beyond ASCII get a jump only if it is the same for all the `wide` columns.
fn row(table: &Table, wide: &[Column], on: impl Fn(Column) -> Jump, at_end: Jump) -> Row {
    let beyond = match on(wide[0]) {
        first if wide.iter().any(|&column| on(column) != first) => Jump::Stop(None),
        Jump::Byte(next) => Jump::Char(next),
        jump => jump,
    };
    let mut row: Row = table.ascii.iter().map(|&column| on(column)).collect();
    row.resize(END, beyond);
    row.push(at_end);
    row
}

fn has_run(rows: &[Row], state: State) -> bool {
    rows[state.index()].contains(&Jump::Byte(state))
}

/// Groups the bytes outside `run` by their jumps. The group with the most ranges is the default.
fn gather(row: &[Jump], run: ByteSet) -> Block {
    let mut groups: BTreeMap<Jump, ByteSet> = BTreeMap::new();
    let mut first = 0;
    for same in row[..END].chunk_by(PartialEq::eq) {
        let bytes =
            (first..first + same.len()).map(|byte| byte as u8).filter(|&byte| !run.contains(byte));
        let group = groups.entry(same[0]).or_default();
        *group = *group | bytes.collect();
        first += same.len();
    }
    let mut arms: Vec<(ByteSet, Jump)> =
        groups.into_iter().filter(|it| !it.1.is_empty()).map(|(jump, set)| (set, jump)).collect();
    let default =
        arms.iter().max_by_key(|(set, jump)| (*jump == row[END], set.range_count(), set.len()));
    let otherwise = default.map_or(row[END], |&(_, jump)| jump);
    arms.retain(|&(_, jump)| jump != otherwise);
    arms.sort_by_key(|(set, _)| set.first());
    Block { run, arms, at_end: row[END], otherwise, cycle: None }
}

/// The same row, but deferring to `model` wherever they agree. A state part of the way through a
/// keyword then names only its next letter, and leaves the rest to the identifier's state.
fn imitate(row: &[Jump], run: ByteSet, model: State, model_row: &[Jump]) -> Block {
    let defer =
        |(&own, &theirs): (&Jump, &Jump)| if own == theirs { Jump::Like(model) } else { own };
    gather(&row.iter().zip(model_row).map(defer).collect::<Row>(), run)
}

fn size(block: &Block) -> usize {
    block.arms.iter().map(|(set, _)| set.range_count()).sum()
}

/// For each state on a cycle through other states, the first of the states that reach one another.
fn cycles(table: &Table) -> Vec<Option<State>> {
    let successors = |state: usize| {
        let mut targets: Vec<usize> = table
            .edges(State::new(state))
            .map(|(_, to)| to.index())
            .filter(|&to| to != state)
            .collect();
        targets.sort_unstable();
        targets.dedup();
        targets
    };
    let successors: Vec<Vec<usize>> = (0..table.len()).map(successors).collect();
    let reach = |from: usize| {
        let (mut reached, mut pending) = (vec![false; table.len()], successors[from].clone());
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut reached[state], true) {
                pending.extend(&successors[state]);
            }
        }
        reached
    };
    let reaches: Vec<Vec<bool>> = (0..table.len()).map(reach).collect();
    let first_of =
        |state: usize| (0..=state).find(|&other| reaches[state][other] && reaches[other][state]);
    (0..table.len()).map(|state| first_of(state).map(State::new)).collect()
}
