//! Chooses how a DFA tests whole texts.

use kleene_runtime::table;
use kleene_runtime::whole::pieces::RUN_UP;

use super::layers::{Layers, MOST_SHIFT_STATES};
use crate::codegen::plan::lowering::Lowering;
use crate::codegen::plan::table::{Column, State, Table};

/// The most cells that rustc is asked to copy. With more, cache misses set the pace anyway.
const MOST_COPIED_CELLS: usize = 30_000;

pub struct Whole<'a> {
    pub table: table::Table<'a>,
    pub walk: Walk,
    /// Whether a long text is walked in several pieces at once.
    pub in_pieces: bool,
}

/// The walks of `runtime/src/whole/`.
pub enum Walk {
    Shifts,
    Layers(Layers),
    Columns,
    Table,
}

impl<'a> Whole<'a> {
    pub fn plan(table: &Table, lowering: &Lowering<'a>) -> Self {
        let options = lowering.options;
        let is_small = table.len() * table.classes.len() <= MOST_COPIED_CELLS;
        let walk = match () {
            () if options.tables_only => Walk::Table,
            () if table.len() - 1 <= MOST_SHIFT_STATES => Walk::Shifts,
            () => Layers::plan(table)
                .map_or(if is_small { Walk::Columns } else { Walk::Table }, Walk::Layers),
        };
        let in_pieces = matches!(walk, Walk::Columns | Walk::Table)
            && !options.tables_only
            && forgets_its_start(table);
        Whole { table: lowering.table(table), walk, in_pieces }
    }
}

/// Whether the last few characters of a long text mostly tell its state. A counter's do not.
/// The texts are random walks through the DFA, the same on every run.
fn forgets_its_start(table: &Table) -> bool {
    const TRIALS: usize = 16;
    let (start, goes_on) = (table.starts[0][0], states_that_go_on(table));
    let mut seed = 1u64;
    let mut step = |state: State| {
        let edges: Vec<(Column, State)> =
            table.edges(state).filter(|(_, to)| goes_on[to.index()]).collect();
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        edges[(seed >> 33) as usize % edges.len()]
    };
    if !goes_on[start.index()] {
        return false;
    }
    let (mut state, mut right) = (start, 0);
    for _ in 0..TRIALS {
        (0..=RUN_UP).for_each(|_| state = step(state).1);
        let mut guess = start;
        for _ in 0..RUN_UP {
            let (column, next) = step(state);
            guess = Some(table.class(column).next[guess.index()])
                .filter(|&it| it != State::DEAD)
                .unwrap_or(start);
            state = next;
        }
        right += usize::from(guess == state);
    }
    2 * right > TRIALS
}

/// Whether each state can read on for ever.
fn states_that_go_on(table: &Table) -> Vec<bool> {
    let mut sources = vec![Vec::new(); table.len()];
    let mut ways_on = vec![0usize; table.len()];
    for (from, ways) in ways_on.iter_mut().enumerate() {
        for (_, to) in table.edges(State::new(from)) {
            sources[to.index()].push(from);
            *ways += 1;
        }
    }
    let mut ending: Vec<usize> = (0..table.len()).filter(|&state| ways_on[state] == 0).collect();
    while let Some(state) = ending.pop() {
        for &source in &sources[state] {
            ways_on[source] -= 1;
            ending.extend((ways_on[source] == 0).then_some(source));
        }
    }
    ways_on.into_iter().map(|ways| ways > 0).collect()
}
