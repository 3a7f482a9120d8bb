//! Direct code: each state of a lexer becomes a function that branches on the next byte.
//!
//! It never goes back and never decodes UTF-8. Where a token needs either, it hands that one
//! token over to the table.

use std::collections::BTreeMap;

use super::shortcuts::Shortcuts;
use super::skip::Method;
use super::table::{Column, State, Table};
use crate::automata::RuleId;
use crate::automata::contexts::ContextId;
use crate::items::lexer::Lexer;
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
    /// Leaves the rest of the token to the table, from this state.
    Decode(State),
    /// The token ends here, or with `None`, is left to the table.
    Stop(Option<RuleId>),
}

impl Jump {
    pub fn target(self) -> Option<State> {
        match self {
            Jump::Byte(state) | Jump::Char(state) | Jump::Like(state) => Some(state),
            Jump::Decode(_) | Jump::Stop(_) => None,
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
        self.arms
            .iter()
            .map(|&(_, jump)| jump)
            .chain([self.otherwise])
            .chain(Some(self.at_end).filter(|&it| it != self.otherwise))
    }

    /// What it does, if that is to stop whatever follows.
    pub fn only_stop(&self) -> Option<Jump> {
        let is_blind = self.run.is_empty() && self.arms.is_empty() && self.at_end == self.otherwise;
        Some(self.otherwise).filter(|jump| is_blind && jump.target().is_none())
    }
}

pub(in crate::rust) struct Mode {
    pub shortcuts: Shortcuts,
    /// Chooses the start by the byte before the token.
    pub entry: Block,
}

pub(in crate::rust) struct Direct {
    /// By state, the dead one included.
    pub blocks: Vec<Block>,
    pub modes: Vec<Mode>,
    /// The states that need a function, and whether each is worth inlining at every call.
    pub functions: BTreeMap<State, bool>,
    /// How each state that has a run skips it.
    pub skips: BTreeMap<State, Method>,
}

/// A jump for each byte, and then one for the end of the text.
type Row = Vec<Jump>;
const END: usize = 256;

impl Direct {
    pub(super) fn plan(table: &Table, lexer: &Lexer, simd: bool) -> Option<Direct> {
        if table.len() > MOST_STATES {
            return None;
        }
        let mut wide: Vec<Column> = table.beyond_ascii.iter().map(|&(_, column)| column).collect();
        wide.sort_unstable();
        wide.dedup();
        let rows: Vec<Row> =
            (0..table.len()).map(|state| state_row(table, &wide, State::new(state))).collect();
        let reaches = reachability(table);
        let blocks = blocks(&rows, &reaches);
        let mode = |starts: &Vec<State>| {
            let start = |context: ContextId| Jump::Like(starts[context.index()]);
            let row = row(
                table,
                &wide,
                |column| start(table.class(column).behind),
                Jump::Stop(None),
                start(ContextId::EDGE),
            );
            let first_rows: Vec<&[Jump]> =
                starts.iter().map(|start| &rows[start.index()][..]).collect();
            Mode {
                shortcuts: Shortcuts::find(&first_rows, &blocks, lexer),
                entry: gather(&row, ByteSet::default()),
            }
        };
        let modes: Vec<Mode> = table.starts.iter().map(mode).collect();
        let skips = skips(&blocks, &reaches, simd);
        Some(Direct { functions: functions(&blocks, &modes), blocks, modes, skips })
    }

    pub fn block(&self, state: State) -> &Block {
        &self.blocks[state.index()]
    }
}

/// Each state's row as a block, in the form that names the fewest ranges.
fn blocks(rows: &[Row], reaches: &[Vec<bool>]) -> Vec<Block> {
    let first_of_cycle =
        |state: usize| (0..=state).find(|&other| reaches[state][other] && reaches[other][state]);
    let cycles: Vec<_> =
        (0..rows.len()).map(|state| first_of_cycle(state).map(State::new)).collect();
    let block = |(index, row): (usize, &Row)| {
        let state = State::new(index);
        let run =
            (0..=u8::MAX).filter(|&byte| row[usize::from(byte)].target() == Some(state)).collect();
        let plain = Block { cycle: cycles[index], ..gather(row, run) };
        let models = plain
            .jumps()
            .filter_map(Jump::target)
            .filter(|it| cycles[index].is_none() && has_run(rows, *it));
        let shorter = models
            .map(|model| Block { run, ..imitate(row, run, model, &rows[model.index()]) })
            .min_by_key(size);
        shorter.filter(|it| size(it) < size(&plain)).unwrap_or(plain)
    };
    rows.iter().enumerate().map(block).collect()
}

fn skips(blocks: &[Block], reaches: &[Vec<bool>], simd: bool) -> BTreeMap<State, Method> {
    let runners = || (0..blocks.len()).filter(|&state| !blocks[state].run.is_empty());
    let skip = |state: usize| {
        let comes_later = runners().any(|other| reaches[other][state] && !reaches[state][other]);
        (State::new(state), Method::choose(blocks[state].run, comes_later, simd))
    };
    runners().map(skip).collect()
}

/// A state needs a function if it looks at the text and is entered from outside its cycle. Most
/// tokens never go round, so a cycle's first pass is not left to its loop.
fn functions(blocks: &[Block], modes: &[Mode]) -> BTreeMap<State, bool> {
    /// The most that inlining one function may add, in about the size of a branch.
    const MOST_GROWTH: usize = 100;
    const SIZE_OF_A_RUN: usize = 8;
    let calls = |block: &Block| -> Vec<State> {
        let leaves =
            |target: &State| block.cycle.is_none() || blocks[target.index()].cycle != block.cycle;
        let targets = block.jumps().filter_map(Jump::target).filter(leaves);
        targets.filter(|target| blocks[target.index()].only_stop().is_none()).collect()
    };
    let shortcuts: Vec<State> = modes.iter().flat_map(|mode| mode.shortcuts.targets()).collect();
    let mut callers: BTreeMap<State, usize> = BTreeMap::new();
    let called = modes.iter().map(|mode| &mode.entry).chain(blocks).flat_map(calls);
    called
        .chain(shortcuts.iter().copied())
        .for_each(|state| *callers.entry(state).or_default() += 1);
    // The size with all its callees inlined, counted only as far as matters.
    let size = |state: State| {
        let (mut size, mut pending) = (0, vec![state]);
        while let Some(state) = pending.pop().filter(|_| size <= MOST_GROWTH) {
            size += if blocks[state.index()].run.is_empty() { 1 } else { SIZE_OF_A_RUN };
            pending.extend(calls(&blocks[state.index()]));
        }
        size
    };
    callers
        .into_iter()
        .map(|(state, callers)| (state, (callers - 1) * size(state) <= MOST_GROWTH))
        .collect()
}

fn state_row(table: &Table, wide: &[Column], state: State) -> Row {
    let on = |column| match table.class(column).next[state.index()] {
        State::DEAD => Jump::Stop(table.rule(state, table.class(column).ahead)),
        next => Jump::Byte(next),
    };
    row(table, wide, on, Jump::Decode(state), Jump::Stop(table.rule(state, ContextId::EDGE)))
}

/// Bytes beyond ASCII get the jump of the `wide` columns if those agree, and otherwise `mixed`.
fn row(
    table: &Table,
    wide: &[Column],
    on: impl Fn(Column) -> Jump,
    mixed: Jump,
    at_end: Jump,
) -> Row {
    let beyond = match on(wide[0]) {
        first if wide.iter().any(|&column| on(column) != first) => mixed,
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

/// Whether each state leads to each other one. A state's own run does not count.
fn reachability(table: &Table) -> Vec<Vec<bool>> {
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
    (0..table.len()).map(reach).collect()
}
