//! Orders the states of a DFA for `runtime/src/scanner.rs`, and finds those that it can skip through.

use kleene_runtime::scanner::Scanner;

use super::frequency::Frequencies;
use super::lowering::Lowering;
use super::partition::Partition;
use super::table::Table;
use crate::automata::StateId;
use crate::automata::dfa::Dfa;
use crate::codegen::byte_set::ByteSet;

/// A state is skipped through if at most this share of a text, in this many ranges, stops it.
const MOST_STOPS: (f64, usize) = (0.05, 3);
/// A DFA with more such states than this is counting something, and leaves each soon.
const MOST_IDLE: usize = 64;

impl<'a> Lowering<'a> {
    /// The scanner, and the DFA's state for each of its own from 1 on. A state is never idle without
    /// `frequencies`, or if it `is_busy` as it stays.
    pub fn scanner(
        &self,
        dfa: &Dfa,
        frequencies: Option<&Frequencies>,
        is_busy: &dyn Fn(StateId) -> bool,
    ) -> (Scanner<'a>, Vec<StateId>) {
        let (partition, arena) = (&self.partition, self.arena);
        let stops_of =
            |state| stops(dfa, partition, state, frequencies?).filter(|_| !is_busy(state));
        let mut stops: Vec<Option<ByteSet>> = dfa.ids().map(stops_of).collect();
        if stops.iter().flatten().count() > MOST_IDLE {
            stops.fill(None);
        }
        let rank = |state: StateId| match (
            dfa.rules(state).iter().any(Option::is_some),
            stops[state.index()].is_some(),
        ) {
            (false, false) => 0,
            (false, true) => 1,
            (true, true) => 2,
            (true, false) => 3,
        };
        let table = Table::ranked(dfa, partition.clone(), &rank);
        let first_of = |wanted: u8| 1 + table.order.partition_point(|&state| rank(state) < wanted);
        let stops = table.order.iter().filter_map(|state| stops[state.index()]);
        let scanner = Scanner {
            table: self.table(&table),
            first_accepting: first_of(2),
            idle: first_of(1)..first_of(3),
            stops: arena.list(stops.map(|stops| arena.copy(&stops.pairs()))),
        };
        (scanner, table.order)
    }
}

/// The bytes that take the DFA out of `state`, if they are few and nothing happens on the others.
fn stops(
    dfa: &Dfa,
    partition: &Partition,
    state: StateId,
    frequencies: &Frequencies,
) -> Option<ByteSet> {
    let loops: Vec<_> = dfa.edges(state).iter().filter(|edge| edge.to == state).collect();
    if loops.is_empty() {
        return None;
    }
    let mut stays = vec![false; partition.len()];
    loops.iter().for_each(|edge| stays[partition.column(edge.class).index()] = true);
    let bytes = (0..=u8::MAX).zip(&partition.of_byte);
    let mut stops: ByteSet =
        bytes.filter(|(_, it)| !stays[it.index()]).map(|(byte, _)| byte).collect();
    let staying = partition.beyond_ascii.iter().filter(|(_, it)| stays[it.index()]).count();
    if staying == 0 && !partition.reads_bytes() {
        stops = stops | ByteSet::range(0x80, 0xFF);
    }
    // A match that ended among the skipped bytes would be missed, unless one ends after them too.
    let rules = dfa.rules(state);
    let accepts_inside =
        loops.iter().any(|it| dfa.rule(state, dfa.contexts.ahead.of(Some(it.class))).is_some());
    let is_safe = !accepts_inside || rules.iter().all(|rule| *rule == rules[0]);
    let is_few = frequencies.share(stops) <= MOST_STOPS.0 && stops.range_count() <= MOST_STOPS.1;
    let needs_no_decoding = staying == 0 || staying == partition.beyond_ascii.len();
    (is_safe && is_few && needs_no_decoding).then_some(stops)
}
