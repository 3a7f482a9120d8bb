//! A tagged DFA as the lists that `runtime/src/tagged.rs` reads.

use hashbrown::HashMap;

use super::frequency::Frequencies;
use super::partition::Partition;
use super::rows::Rows;
use super::scanner::ScannerRows;
use crate::automata::StateId;
use crate::automata::ordered::registers::{Assignment, Register};
use crate::automata::ordered::tagged::TaggedDfa;

/// Copies, each to one register from another, and then two registers that take the position.
pub type Action = (Vec<(u32, u32)>, [u32; 2]);

pub struct TaggedRows {
    pub scanner: ScannerRows,
    pub on_edge: Rows,
    pub actions: Vec<Action>,
    pub registers: usize,
}

impl TaggedRows {
    pub fn new(
        tagged: &TaggedDfa,
        partition: &Partition,
        frequencies: Option<&Frequencies>,
    ) -> Self {
        let TaggedDfa { dfa, on_edge, on_accept, registers } = tagged;
        let edges = |state: StateId| {
            dfa.edges
                .extent(state.index())
                .map(|at| &on_edge[at])
                .zip(dfa.reads_and_answers(state).0)
        };
        let is_busy =
            |state| edges(state).any(|(action, edge)| edge.to == state && !action.is_empty());
        let (mut scanner, order) = ScannerRows::new(dfa, partition, frequencies, &is_busy);
        let (mut numbers, mut actions) = (HashMap::new(), Vec::new());
        let mut number = |assignments| {
            *numbers.entry(assignments).or_insert_with(|| {
                actions.push(action(assignments));
                actions.len() as u32 - 1
            })
        };
        let mut before_reading = vec![vec![number(&[]); 1 + order.len()]; partition.len()];
        let mut finishing = vec![vec![0; 1 + order.len()]; dfa.contexts.ahead.len()];
        for (place, &state) in (1..).zip(&order) {
            for (action, edge) in edges(state) {
                before_reading[partition.column(edge.class).index()][place] = number(action);
            }
            for ahead in dfa.contexts.ahead.ids().filter(|&it| dfa.rule(state, it).is_some()) {
                let row = state.index() * dfa.contexts.ahead.len() + ahead.index();
                finishing[ahead.index()][place] = 1 + number(&on_accept[row]);
            }
        }
        let rules =
            partition.samples().map(|it| finishing[dfa.contexts.ahead.of(it).index()].clone());
        scanner.table.rules = rules.collect::<Rows>().or_single();
        TaggedRows {
            scanner,
            on_edge: before_reading.into_iter().collect(),
            actions,
            registers: *registers,
        }
    }
}

fn action(assignments: &[Assignment]) -> Action {
    let number = |register: Register| register.index() as u32;
    let mut copies: Vec<(u32, u32)> =
        assignments.iter().map(|it| (number(it.to), number(it.from))).collect();
    let position = number(Register::POSITION);
    let set = [(); 2]
        .map(|()| copies.pop_if(|(_, from)| *from == position).map_or(position, |(to, _)| to));
    (copies, set)
}
