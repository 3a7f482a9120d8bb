//! Unrolls the DFA of a short format, such as a date or a UUID, into a layer for each position.
//!
//! The whole DFA has too many states for one shift table, but each position has only a few.

use crate::automata::contexts::ContextId;
use crate::codegen::plan::table::{State, Table};

/// The most live states whose successors fit in a `u64`, at six bits each.
pub(super) const MOST_SHIFT_STATES: usize = 10;
const LONGEST: usize = 64;
/// Each distinct layer takes 2 KiB at run time.
const MOST_DISTINCT: usize = 24;
const DEAD_SHIFT: usize = 63;

/// A state is six times its place in its layer, as in `runtime/src/whole/shifts.rs`.
pub struct Layers {
    /// For each distinct layer and each class, the successors of all its states.
    pub rows: Vec<Vec<u64>>,
    /// Which layer reads each position.
    pub positions: Vec<usize>,
    /// For each length, a bit for each state that accepts there.
    pub accepting: Vec<u64>,
    /// Whether any word has a character beyond ASCII. The layers leave those to the table.
    pub reads_beyond_ascii: bool,
}

impl Layers {
    /// There are none unless every word is short.
    pub(super) fn plan(table: &Table) -> Option<Layers> {
        let is_read =
            |&(_, column): &(u32, _)| table.class(column).next.iter().any(|&to| to != State::DEAD);
        let reads_beyond_ascii = table.partition.beyond_ascii.iter().any(is_read);
        let mut layers = Layers {
            rows: Vec::new(),
            positions: Vec::new(),
            accepting: Vec::new(),
            reads_beyond_ascii,
        };
        let mut layer = vec![table.starts[0][0]];
        while layers.positions.len() <= LONGEST && layers.rows.len() <= MOST_DISTINCT {
            let accepts = layer
                .iter()
                .enumerate()
                .filter(|(_, it)| table.rule(**it, ContextId::EDGE).is_some());
            layers.accepting.push(accepts.map(|(place, _)| 1 << (6 * place)).sum());
            let mut next: Vec<State> =
                layer.iter().flat_map(|&state| table.edges(state)).map(|(_, to)| to).collect();
            next.sort_unstable();
            next.dedup();
            if next.is_empty() || next.len() > MOST_SHIFT_STATES {
                return (next.is_empty() && !layers.rows.is_empty()).then_some(layers);
            }
            let shift =
                |to: State| next.binary_search(&to).map_or(DEAD_SHIFT, |place| 6 * place) as u64;
            let row = table.classes.iter().map(|class| {
                let fields = layer
                    .iter()
                    .enumerate()
                    .map(|(place, it)| shift(class.next[it.index()]) << (6 * place));
                fields.sum::<u64>() | 1 << DEAD_SHIFT
            });
            let row: Vec<u64> = row.collect();
            let known = layers.rows.iter().position(|known| *known == row);
            layers.positions.push(known.unwrap_or(layers.rows.len()));
            layers.rows.extend(known.is_none().then_some(row));
            layer = next;
        }
        None
    }
}
