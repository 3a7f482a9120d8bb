//! A tagged DFA as the lists that `runtime/src/tagged.rs` reads.

use hashbrown::HashMap;
use kleene_runtime::rows::Rows;
use kleene_runtime::table::{DEAD, Table};
use kleene_runtime::tagged::{Action, Tagged};

use crate::automata::StateId;
use crate::automata::ordered::registers::{Assignment, Register};
use crate::automata::ordered::tagged::TaggedDfa;
use crate::codegen::plan::frequency::Frequencies;
use crate::codegen::plan::lowering::Lowering;

impl<'a> Lowering<'a> {
    /// With `assumes_a_match`, it may be run only where a match is known to be.
    pub fn tagged(
        &self,
        tagged: &TaggedDfa,
        frequencies: Option<&Frequencies>,
        assumes_a_match: bool,
    ) -> Tagged<'a> {
        let (partition, arena) = (&self.partition, self.arena);
        let TaggedDfa { dfa, on_edge, on_accept, registers } = tagged;
        let edges = |state: StateId| {
            dfa.edges
                .extent(state.index())
                .map(|at| &on_edge[at])
                .zip(dfa.reads_and_answers(state).0)
        };
        let is_busy =
            |state| edges(state).any(|(action, edge)| edge.to == state && !action.is_empty());
        let (mut scanner, order) = self.scanner(dfa, frequencies, &is_busy);
        let (mut numbers, mut actions) = (HashMap::new(), Vec::new());
        let mut number = |assignments| {
            *numbers.entry(assignments).or_insert_with(|| {
                actions.push(self.action(assignments));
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
        let finishing = |class| finishing[dfa.contexts.ahead.of(class).index()].clone();
        scanner.table.rules = self.rules(partition.samples().map(finishing));
        if assumes_a_match && !scanner.table.asks.list.is_empty() {
            scanner.table.asks = self.asks_within_a_match(&scanner.table);
        }
        Tagged {
            scanner,
            on_edge: arena.rows(before_reading.into_iter()),
            actions: arena.list(actions),
            registers: *registers,
        }
    }

    /// Where one answer is the end of a run that is known to match, the other goes without asking.
    fn asks_within_a_match(&self, table: &Table) -> Rows<'a> {
        let row = |(row, other)| {
            let cell = |state| match table.asks.get(row, state) {
                DEAD => table.asks.get(other, state) as u32,
                to => to as u32,
            };
            (0..table.states()).map(cell).collect()
        };
        self.arena.rows([(0, 0), (1, 2), (2, 1)].into_iter().map(row))
    }

    fn action(&self, assignments: &[Assignment]) -> Action<'a> {
        let number = |register: Register| register.index() as u32;
        let mut copies: Vec<(u32, u32)> =
            assignments.iter().map(|it| (number(it.to), number(it.from))).collect();
        let position = number(Register::POSITION);
        let [first, second] = [(); 2]
            .map(|()| copies.pop_if(|(_, from)| *from == position).map_or(position, |(to, _)| to));
        Action(self.arena.copy(&copies), first, second)
    }
}
