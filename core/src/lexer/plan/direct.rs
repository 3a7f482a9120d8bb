//! Direct code: each state of a lexer becomes a function that branches on the next byte.
//!
//! It never goes back and never decodes UTF-8. Where a token needs either, it hands that one
//! token over to the table.

use std::collections::BTreeMap;

use super::blocks;
use super::blocks::{Block, Blocks, Reach};
use super::jumps::{Jump, Jumps, Rows};
use super::shortcuts::Shortcuts;
use super::skip::Skip;
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::table::{State, Table};
use crate::expr::Encoding;
use crate::lexer::Lexer;

/// With more states than this, the code would take rustc too long.
const MOST_STATES: usize = 800;
/// Over bytes, a Unicode class can take hundreds of states. Past this many, the table keeps
/// all but those that a character's first byte decides.
const MOST_BEYOND_ASCII: usize = 100;

pub struct Mode {
    pub shortcuts: Shortcuts,
    /// Chooses the start by the byte before the token.
    pub entry: Block,
}

pub struct Direct {
    pub blocks: Blocks,
    pub modes: Vec<Mode>,
    /// The states that need a function, and whether each is worth inlining at every call.
    pub functions: BTreeMap<State, bool>,
    /// How each state that has a run skips it.
    pub skips: BTreeMap<State, Skip>,
}

impl Direct {
    pub(super) fn plan(table: &Table, lexer: &Lexer, simd: bool) -> Option<Direct> {
        let (jumps, starts) = (Jumps::new(table), &table.starts[..lexer.modes.len()]);
        let rows = match lexer.expr.encoding {
            Encoding::Text => jumps.reachable(&starts.concat(), MOST_STATES, |_| true)?,
            Encoding::Bytes => rows_over_bytes(&jumps, &starts.concat())?,
        };
        let reach = Reach::new(&rows);
        let blocks = blocks::blocks(&rows, &reach);
        let mode = |starts: &Vec<State>| {
            let first_rows: Vec<&[Jump]> = starts.iter().map(|start| &rows[start].on[..]).collect();
            Mode {
                shortcuts: Shortcuts::find(&first_rows, &blocks, lexer),
                entry: Block::gather(&jumps.of_entry(starts), ByteSet::default()),
            }
        };
        let modes: Vec<_> = starts.iter().map(mode).collect();
        let skips = skips(&jumps, &rows, &blocks, &reach, simd);
        Some(Direct { functions: functions(&blocks, &modes), blocks, modes, skips })
    }

    pub fn block(&self, state: State) -> &Block {
        &self.blocks[&state]
    }
}

fn rows_over_bytes(jumps: &Jumps, starts: &[State]) -> Option<Rows> {
    let ascii = jumps.reachable(starts, MOST_STATES, |_| false)?;
    let most = ascii.len() + MOST_BEYOND_ASCII;
    let is_simple = |state| ascii.contains_key(&state) || jumps.after_continuation(state).is_some();
    let more = jumps.reachable(starts, most, |_| true);
    Some(more.or_else(|| jumps.reachable(starts, most, is_simple)).unwrap_or(ascii))
}

fn skips(
    jumps: &Jumps,
    rows: &Rows,
    blocks: &Blocks,
    reach: &Reach,
    simd: bool,
) -> BTreeMap<State, Skip> {
    let runners = || blocks.iter().filter(|(_, block)| !block.run.is_empty());
    let skip = |(state, block): (&State, &Block)| {
        let comes_later = runners().any(|(other, _)| reach.precedes(*other, *state));
        let choose = || Skip::choose(block.run, jumps.returning_leads(*state), comes_later, simd);
        (*state, Skip::to_pair(*state, block.run, rows).unwrap_or_else(choose))
    };
    runners().map(skip).collect()
}

/// A state needs a function if it looks at the text and is entered from outside its cycle. Most
/// tokens never go round, so a cycle's first pass is not left to its loop.
fn functions(blocks: &Blocks, modes: &[Mode]) -> BTreeMap<State, bool> {
    /// The most that inlining one function may add, in about the size of a branch.
    const MOST_GROWTH: usize = 100;
    const SIZE_OF_A_RUN: usize = 8;
    let calls = |block: &Block| -> Vec<State> {
        let leaves = |target: &State| block.cycle.is_none() || blocks[target].cycle != block.cycle;
        let targets = block.jumps().filter_map(Jump::target).filter(leaves);
        targets.filter(|target| blocks[target].only_stop().is_none()).collect()
    };
    let shortcuts = modes.iter().flat_map(|mode| mode.shortcuts.targets());
    let mut callers: BTreeMap<State, usize> = BTreeMap::new();
    let called = modes.iter().map(|mode| &mode.entry).chain(blocks.values()).flat_map(calls);
    called.chain(shortcuts).for_each(|state| *callers.entry(state).or_default() += 1);
    // The size with all its callees inlined, counted only as far as matters.
    let size = |state: State| {
        let (mut size, mut pending) = (0, vec![state]);
        while let Some(state) = pending.pop().filter(|_| size <= MOST_GROWTH) {
            size += if blocks[&state].run.is_empty() { 1 } else { SIZE_OF_A_RUN };
            pending.extend(calls(&blocks[&state]));
        }
        size
    };
    let is_inlined = |(state, callers)| (state, (callers - 1) * size(state) <= MOST_GROWTH);
    callers.into_iter().map(is_inlined).collect()
}
