//! What a printed position automaton does, with its moves as data.

use kleene_runtime::classes::Classes;
use kleene_runtime::parallel::{self, MOST_WORDS, Move, Parallel, Way};

use crate::collect::CollectVec;
use crate::rust::plan::parallel::ParallelRows;

pub(super) struct LentParallel<'a> {
    rows: &'a ParallelRows,
    readers: Vec<[u64; MOST_WORDS]>,
    ways: Vec<Way<'a>>,
}

impl<'a> LentParallel<'a> {
    pub fn new(rows: &'a ParallelRows) -> Self {
        let mut readers = vec![[0; MOST_WORDS]; rows.readers.len()];
        for (padded, words) in readers.iter_mut().zip(&rows.readers) {
            padded[..words.len()].copy_from_slice(words);
        }
        let ways = rows.ways.iter().map(|(to, next, when, slots)| Way(*to, *next, *when, slots));
        LentParallel { rows, readers, ways: ways.collect_vec() }
    }

    pub fn parallel(&'a self, classes: Classes<'a>) -> MovesAsData<'a> {
        let (readers, contexts, ways) = (&self.readers, &self.rows.contexts, &self.ways);
        let tables = parallel::Tables { classes, readers, contexts, ways };
        MovesAsData { tables, moves: &self.rows.moves }
    }
}

pub(super) struct MovesAsData<'a> {
    tables: parallel::Tables<'a, MOST_WORDS>,
    moves: &'a [Move],
}

impl Parallel<MOST_WORDS> for &MovesAsData<'_> {
    fn tables(&self) -> &parallel::Tables<'_, MOST_WORDS> {
        &self.tables
    }

    #[inline(always)]
    fn each_move(&self, take: impl FnMut(Move)) {
        self.moves.iter().copied().for_each(take);
    }
}
