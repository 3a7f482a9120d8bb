//! Hopcroft's minimisation, in O(m log n) for m edges, on partial DFAs.
//!
//! Two things make it right without a dead state. States that cannot reach acceptance are removed
//! first, so a missing edge differs from every present one. And every initial block is a splitter,
//! where for a complete DFA the largest could be left out.

use std::collections::BTreeMap;

use super::StateId;
use super::alphabet::ClassId;
use super::dfa::{Dfa, Edge, Origin};
use crate::index::Rows;

impl Dfa {
    /// The DFA with the fewest states for the same language.
    pub fn minimize(&self) -> Dfa {
        let incoming = self.reversed_edges();
        let mut partition = Partition::by_acceptance(self, &live_states(self, &incoming));
        let last_of_each = self.ids().filter_map(|state| self.edges(state).last());
        let classes = last_of_each.map(|edge| edge.class.index() + 1).max();
        partition.refine(&incoming, classes.unwrap_or(0));
        drop(incoming);
        quotient(self, &partition)
    }
}

/// Whether each state can reach an accepting one.
fn live_states(dfa: &Dfa, incoming: &Rows<Edge>) -> Vec<bool> {
    let accepts = |state: &StateId| dfa.rules(*state).iter().any(Option::is_some);
    let mut pending: Vec<StateId> = dfa.ids().filter(accepts).collect();
    let mut live = vec![false; dfa.len()];
    pending.iter().for_each(|state| live[state.index()] = true);
    while let Some(state) = pending.pop() {
        for edge in &incoming[state.index()] {
            if !std::mem::replace(&mut live[edge.to.index()], true) {
                pending.push(edge.to);
            }
        }
    }
    live
}

/// The block of the states that cannot reach acceptance.
const DEAD: u32 = u32::MAX;

/// A range of [`Partition::states`], whose marked states stand at its front.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    marked_end: u32,
    end: u32,
}

#[derive(Clone, Copy)]
struct Position {
    block: u32,
    index: u32,
}

/// The live states in blocks, where splitting costs only as much as the states marked.
struct Partition {
    states: Vec<StateId>,
    positions: Vec<Position>,
    blocks: Vec<Block>,
    /// The blocks with marked states.
    touched: Vec<u32>,
    /// The blocks that the others have yet to be split by.
    splitters: Vec<u32>,
}

impl Partition {
    fn by_acceptance(dfa: &Dfa, live: &[bool]) -> Self {
        let mut groups: BTreeMap<_, Vec<StateId>> = BTreeMap::new();
        let live: Vec<StateId> = dfa.ids().filter(|state| live[state.index()]).collect();
        for run in live.chunk_by(|&a, &b| dfa.rules(a) == dfa.rules(b)) {
            groups.entry(dfa.rules(run[0])).or_default().extend_from_slice(run);
        }
        // Splitters are taken from the end, so the small blocks go first and break up the large.
        let mut groups: Vec<Vec<StateId>> = groups.into_values().collect();
        groups.sort_by_key(|group| std::cmp::Reverse(group.len()));

        let mut positions = vec![Position { block: DEAD, index: 0 }; dfa.len()];
        let (mut states, mut blocks) = (live, Vec::new());
        states.clear();
        for group in groups {
            let (block, start) = (blocks.len() as u32, states.len() as u32);
            for state in group {
                positions[state.index()] = Position { block, index: states.len() as u32 };
                states.push(state);
            }
            blocks.push(Block { start, marked_end: start, end: states.len() as u32 });
        }
        let splitters = (0..blocks.len() as u32).collect();
        Partition { states, positions, blocks, touched: Vec::new(), splitters }
    }

    fn refine(&mut self, incoming: &Rows<Edge>, class_count: usize) {
        let mut sources: Vec<Vec<StateId>> = vec![Vec::new(); class_count];
        let mut classes: Vec<ClassId> = Vec::new();
        while let Some(splitter) = self.splitters.pop() {
            let Block { start, end, .. } = self.blocks[splitter as usize];
            for state in &self.states[start as usize..end as usize] {
                for edge in &incoming[state.index()] {
                    let sources = &mut sources[edge.class.index()];
                    if sources.is_empty() {
                        classes.push(edge.class);
                    }
                    sources.push(edge.to);
                }
            }
            while let Some(class) = classes.pop() {
                let sources = &mut sources[class.index()];
                for &state in sources.iter() {
                    self.mark(state);
                }
                sources.clear();
                while let Some(block) = self.touched.pop() {
                    self.split(block);
                }
            }
        }
    }

    /// A state has one edge for each class, so it is never marked twice before a split.
    #[inline(always)]
    fn mark(&mut self, state: StateId) {
        let Position { block: id, index } = self.positions[state.index()];
        let block = &mut self.blocks[id as usize];
        if block.end - block.start == 1 {
            return;
        }
        if block.marked_end == block.start {
            self.touched.push(id);
        }
        let displaced = std::mem::replace(&mut self.states[block.marked_end as usize], state);
        self.states[index as usize] = displaced;
        self.positions[displaced.index()].index = index;
        self.positions[state.index()].index = block.marked_end;
        block.marked_end += 1;
    }

    /// The smaller part becomes a new block and a splitter. If the old block was still waiting to
    /// be one, it waits on as the larger part; if not, the smaller part is enough.
    fn split(&mut self, id: u32) {
        let Block { start, marked_end, end } = self.blocks[id as usize];
        let block = |start, end| Block { start, marked_end: start, end };
        let (marked, rest) = (block(start, marked_end), block(marked_end, end));
        let (small, large) =
            if marked_end - start <= end - marked_end { (marked, rest) } else { (rest, marked) };
        self.blocks[id as usize] = large;
        if small.start < small.end {
            let fresh = self.blocks.len() as u32;
            for state in &self.states[small.start as usize..small.end as usize] {
                self.positions[state.index()].block = fresh;
            }
            self.blocks.push(small);
            self.splitters.push(fresh);
        }
    }
}

/// One state for each block, in breadth-first order. Dead starts share one state without edges.
fn quotient(dfa: &Dfa, partition: &Partition) -> Dfa {
    let block_of = |state: StateId| partition.positions[state.index()].block;
    let mut numbers: Vec<Option<StateId>> = vec![None; partition.blocks.len() + 1];
    let mut number = |state: StateId, representatives: &mut Vec<StateId>| {
        let slot = (block_of(state) as usize).min(partition.blocks.len());
        *numbers[slot].get_or_insert_with(|| {
            representatives.push(state);
            StateId::new(representatives.len() - 1)
        })
    };
    let mut representatives = Vec::with_capacity(partition.blocks.len() + 1);
    let starts: Vec<_> =
        dfa.starts.iter().map(|&start| number(start, &mut representatives)).collect();
    let (mut edges, mut accept) = (Rows::default(), Vec::new());
    while let Some(&state) = representatives.get(edges.len()) {
        for &Edge { class, to } in dfa.edges(state) {
            if block_of(to) != DEAD {
                edges.push(Edge { class, to: number(to, &mut representatives) });
            }
        }
        edges.close_row();
        accept.extend_from_slice(dfa.rules(state));
    }
    dfa.with_states(starts, edges, accept, Origin::Minimal)
}
