//! One pattern of a set, whose engine is that of any `regex`.

use ::core::ops::Range;

use super::super::linked::{Keep, Paused, Program, Purpose, Swap};
use super::super::search::groups::Capturer;
use super::super::search::{Goal, Scan, Searcher};

/// What a set asks of a pattern. Each method goes on from where a search was paused.
pub trait Member {
    fn find(&self, search: &mut Paused, bytes: &[u8], purpose: Purpose) -> Option<Range<usize>>;

    /// The first place where a match could start.
    fn next_start(&self, search: &mut Paused, bytes: &[u8]) -> Option<usize>;

    /// Looks for a match that starts at `start`, and nowhere else.
    fn scan_at(&self, search: &mut Paused, bytes: &[u8], start: usize, goal: Goal) -> Scan;
}

/// [`Member::scan_at`], by a searcher whose DFA, if it has one, is anchored.
#[inline(always)]
pub fn scan_at<S: Searcher<Scratch: Keep, Notes: Swap>>(
    searcher: S,
    paused: &mut Paused,
    bytes: &[u8],
    start: usize,
    goal: Goal,
) -> Scan {
    let mut search = paused.resume(searcher);
    search.memory.is_anchored = true;
    let scan = searcher.scan(&mut search.memory, &mut search.notes, bytes, start, goal);
    paused.save(search, Purpose::OneOfMany);
    scan
}

/// A member in generated code.
#[derive(Debug)]
pub struct Compiled {
    pub program: Program,
    next_start: fn(&mut Paused, &[u8]) -> Option<usize>,
    scan_at: fn(&mut Paused, &[u8], usize, Goal) -> Scan,
}

impl Compiled {
    pub const fn of<Engine: Capturer<Scratch: Keep, Notes: Swap> + Default>(
        pattern: &'static str,
        groups_taking_part: Option<usize>,
    ) -> Self {
        Compiled {
            program: Program::of::<Engine>(pattern, groups_taking_part),
            next_start: |paused, bytes| paused.position.next_start(Engine::default(), bytes),
            scan_at: |paused, bytes, start, goal| {
                scan_at(Engine::default(), paused, bytes, start, goal)
            },
        }
    }
}

impl Member for Compiled {
    #[inline]
    fn find(&self, search: &mut Paused, bytes: &[u8], purpose: Purpose) -> Option<Range<usize>> {
        self.program.find(search, bytes, purpose)
    }

    #[inline]
    fn next_start(&self, search: &mut Paused, bytes: &[u8]) -> Option<usize> {
        (self.next_start)(search, bytes)
    }

    #[inline]
    fn scan_at(&self, search: &mut Paused, bytes: &[u8], start: usize, goal: Goal) -> Scan {
        (self.scan_at)(search, bytes, start, goal)
    }
}
