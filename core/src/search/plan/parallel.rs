//! A position automaton as the lists that `runtime/src/parallel/` reads, with its edges covered by few moves.

use std::collections::BTreeMap;

use kleene_runtime::parallel::{ANYWHERE, END, Move, START, Surroundings, Way};
use kleene_runtime::tabled::moves::{Moves, padded};

use crate::automata::ordered::OrderedNfa;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::lowering::Lowering;
use crate::expr::Side;
use crate::search::positions::Positions;

impl<'a> Lowering<'a> {
    pub fn parallel(&self, positions: &Positions, nfa: &OrderedNfa) -> &'a Moves<'a> {
        let (partition, arena) = (&self.partition, self.arena);
        let words = positions.labels.len().div_ceil(64);
        let mut readers = vec![0; padded(words) * (partition.len() + 1)];
        for (state, label) in positions.labels.iter().enumerate() {
            for &class in label.map_or(&[][..], |label| nfa.alphabet.classes(label)) {
                let row = padded(words) * partition.column(class).index();
                readers[row + state / 64] |= 1 << (state % 64);
            }
        }
        let context = |side, class| nfa.contexts.on(side).of(class).index() as u8;
        let both = |class| (context(Side::Behind, class), context(Side::Ahead, class));
        arena.value(Moves {
            classes: self.classes,
            words,
            readers: arena.copy(&readers),
            contexts: match nfa.contexts.are_trivial() {
                true => &[],
                false => arena.list(partition.samples().map(both)),
            },
            ways: ways(arena, positions),
            moves: arena.copy(&moves(positions)),
        })
    }
}

fn ways<'a>(arena: &'a Arena, positions: &Positions) -> &'a [Way<'a>] {
    let mut firsts = vec![0];
    for (state, ways) in positions.ways.iter().enumerate() {
        firsts.push(firsts[state] + ways.len() as u16 + u16::from(state == START));
    }
    let mut listed = Vec::new();
    for (state, ways) in positions.ways.iter().enumerate() {
        for way in ways {
            let mut slots: Vec<_> = way.tags.iter().map(|tag| 2 + tag.index() as u32).collect();
            slots.extend((state == START).then_some(0));
            slots.extend((way.to == END).then_some(1));
            listed.push(Way(way.to as u16, firsts[way.to], way.when, arena.copy(&slots)));
        }
        if state == START {
            listed.push(Way(START as u16, 0, ANYWHERE, &[]));
        }
    }
    arena.list(listed)
}

/// For each bit of one word, the bits of another that it has edges to.
type Edges = [u64; 64];

fn moves(positions: &Positions) -> Vec<Move> {
    let mut blocks: BTreeMap<(usize, usize, Surroundings), Edges> = BTreeMap::new();
    for (from, ways) in positions.ways.iter().enumerate() {
        for way in ways {
            let edges = blocks.entry((from / 64, way.to / 64, way.when)).or_insert_with(|| [0; 64]);
            edges[from % 64] |= 1 << (way.to % 64);
        }
    }
    let mut moves = Vec::new();
    for ((from, to, when), edges) in blocks {
        for (sources, targets, rotation) in cover(&edges) {
            moves.push(Move { from: (from, sources), to: (to, targets), rotation, when });
        }
    }
    moves
}

/// The sources, the targets and the rotation of a move.
type Shape = (u64, u64, Option<u32>);

/// Moves that make exactly these edges: each time, the one that makes most of those still missing.
fn cover(edges: &Edges) -> Vec<Shape> {
    let sources_with = |targets: &dyn Fn(u32) -> u64| {
        let has_all = |&bit: &u32| edges[bit as usize] & targets(bit) == targets(bit);
        (0..64).filter(has_all).fold(0, |sources: u64, bit| sources | 1 << bit)
    };
    let mut shapes: Vec<Shape> = Vec::new();
    for distance in 0..64 {
        let sources = sources_with(&|bit| 1u64.rotate_left(bit + distance));
        shapes.push((sources, sources.rotate_left(distance), Some(distance)));
    }
    for (bit, &targets) in edges.iter().enumerate() {
        shapes.push((sources_with(&|_| targets), targets, None));
        shapes.push((sources_with(&|_| 1 << bit), 1 << bit, None));
    }
    shapes.retain(|&(sources, targets, _)| sources != 0 && targets != 0);

    let made = |(sources, targets, rotation): Shape, bit: usize| match rotation {
        _ if sources >> bit & 1 == 0 => 0,
        Some(distance) => (1u64 << bit).rotate_left(distance),
        None => targets,
    };
    let (mut missing, mut chosen) = (*edges, Vec::new());
    while missing != [0; 64] {
        let (mut best, mut most) = (shapes[0], 0);
        for &shape in &shapes {
            let count: u32 =
                (0..64).map(|bit| (made(shape, bit) & missing[bit]).count_ones()).sum();
            if count > most {
                (best, most) = (shape, count);
            }
        }
        (0..64).for_each(|bit| missing[bit] &= !made(best, bit));
        chosen.push(best);
    }
    chosen
}
