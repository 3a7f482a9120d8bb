//! What a printed position automaton does, with its moves as data.

use ::core::ops::Range;

use super::super::classes::Classes;
use super::super::parallel::search::scan;
use super::super::parallel::two_pass;
use super::super::parallel::{MOST_WORDS, Move, Parallel, Tables, Way};
use super::super::search::{Memory, Scan, Searcher, Task};

/// The engine is compiled for sets of states of only two sizes: this, and the largest.
const FEW_WORDS: usize = 6;

/// The words in each row of `readers`, for an automaton that needs this many.
pub const fn padded(words: usize) -> usize {
    if words <= FEW_WORDS { FEW_WORDS } else { MOST_WORDS }
}

/// The fields of [`Tables`], with the rows of `readers` end to end.
pub struct Moves<'a> {
    pub classes: Classes<'a>,
    /// The words in a set of states. Each row of `readers` is [`padded`] to more.
    pub words: usize,
    pub readers: &'a [u64],
    pub contexts: &'a [(u8, u8)],
    pub ways: &'a [Way<'a>],
    pub moves: &'a [Move],
}

struct WithWords<'a, const WORDS: usize>(Tables<'a, WORDS>, &'a [Move]);

impl<const WORDS: usize> Parallel<WORDS> for &WithWords<'_, WORDS> {
    const LISTS_MOVES: bool = true;

    fn tables(&self) -> &Tables<'_, WORDS> {
        &self.0
    }

    #[inline(always)]
    fn each_move(&self, take: impl FnMut(Move)) {
        self.1.iter().copied().for_each(take);
    }
}

/// Calls a function of `parallel`, with the automaton at its size as the first argument.
macro_rules! call {
    ($moves:ident, $function:path, $($argument:expr),*) => {
        match $moves.words <= FEW_WORDS {
            true => $function(&$moves.with_words::<FEW_WORDS>(), $($argument),*),
            false => $function(&$moves.with_words::<MOST_WORDS>(), $($argument),*),
        }
    };
}

impl Moves<'_> {
    fn with_words<const WORDS: usize>(&self) -> WithWords<'_, WORDS> {
        let Moves { classes, readers, contexts, ways, moves, .. } = *self;
        WithWords(Tables { classes, readers: readers.as_chunks().0, contexts, ways }, moves)
    }

    pub fn scan(
        &self,
        memory: &mut Memory<impl Searcher>,
        bytes: &[u8],
        task: Task,
    ) -> Option<Scan> {
        call!(self, scan, memory, bytes, task)
    }

    pub fn fill(&self, slots: &mut [usize], bytes: &[u8], span: Range<usize>) {
        call!(self, two_pass::fill, slots, bytes, span);
    }
}
