//! Finds successive matches. `windows` says where one could start, and a *finder* scans from there:
//! `Forwards` as a rule, `Backwards` if every match ends with the text, or else the `Simulation` of an NFA.
//! Each finder has a method `scan`, with the same arguments.

pub mod api;
pub mod backwards;
pub mod buckets;
pub mod forwards;
pub mod groups;
pub mod ranges;
pub mod required;
pub mod windows;

use ::core::fmt::Debug;
use ::core::ops::Range;

use self::required::Required;
use super::classes::Classes;
use super::runs::Run;
use super::scanner::{Advance, Scanner};

/// A pattern that can be searched for. In generated code it has no fields, only constants.
pub trait Searcher: Copy {
    /// The words that the engine needs between scans.
    type Scratch: AsMut<[usize]> + Clone + Debug;
    /// What its oracle keeps, if it has one that may need to.
    type Notes: Clone + Debug + Default;

    fn scratch(&self) -> Self::Scratch;

    fn classes(&self) -> &Classes<'_>;

    fn starts(&self) -> Starts<'_>;

    /// The next block that has a window, from `from` on, and a bit for each that it has.
    fn next_windows(&self, _bytes: &[u8], _from: usize) -> Option<(usize, u64)> {
        None
    }

    /// Bytes that every match has, apart from those of its window.
    fn required(&self) -> &[Required<'_>] {
        &[]
    }

    /// Calls its finder.
    fn scan(
        &self,
        memory: &mut Memory<Self>,
        notes: &mut Self::Notes,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan;

    /// [`Advance::advance`] for the finder's DFA. Generated code may have direct code for it.
    #[inline(always)]
    fn advance(
        &self,
        dfa: &Scanner,
        bytes: &[u8],
        at: usize,
        state: usize,
        is_enough: bool,
    ) -> Run {
        dfa.advance(&mut [], bytes, at, state, is_enough)
    }

    /// Scans with a bit-parallel NFA, unless there is none or it gives up.
    #[inline(always)]
    fn scan_in_parallel(&self, _: &mut Memory<Self>, _bytes: &[u8], _: Task) -> Option<Scan> {
        None
    }
}

/// Which of the matches at the leftmost start wins.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Preference {
    /// The `regex` crate's.
    First,
    Longest,
}

/// What a bit-parallel NFA is asked to find.
#[derive(Clone, Copy)]
pub struct Task {
    pub start: usize,
    /// Where the earliest match from `start` on ends, if a DFA has already told.
    pub earliest_end: Option<usize>,
    pub preference: Preference,
    pub goal: Goal,
}

/// Where a match can start.
#[derive(Clone, Copy)]
pub enum Starts<'a> {
    Anywhere,
    /// At the start of the text, if that has at least and at most this many bytes.
    First(usize, usize),
    AtWindow,
    BeforeWindow(Lead<'a>),
}

impl Starts<'_> {
    /// Whether the length of a text leaves a match possible.
    #[inline(always)]
    pub fn suit(self, bytes: &[u8]) -> bool {
        let Starts::First(fewest, most) = self else { return true };
        (fewest..=most).contains(&bytes.len())
    }
}

/// What can come between the start of a match and its window: a few stretches, the last first.
#[derive(Clone, Copy)]
pub struct Lead<'a> {
    /// For each byte, a bit for each stretch that it can be in.
    pub members: &'a [u8; 256],
    /// The most characters in each stretch, or `usize::MAX`.
    pub lengths: &'a [usize],
    /// The fewest bytes in all.
    pub fewest: usize,
}

impl Lead<'_> {
    /// The first place from `least` on where the match of this window could start.
    #[inline(always)]
    fn back_up(&self, bytes: &[u8], least: usize, window: usize) -> usize {
        let mut at = window;
        for (stretch, &length) in self.lengths.iter().enumerate() {
            let mut left = length;
            while at > least
                && left > 0
                && (self.members[usize::from(bytes[at - 1])] >> stretch) & 1 == 1
            {
                at -= 1;
                left -= usize::from(length != usize::MAX && bytes[at] & 0xC0 != 0x80);
            }
        }
        at
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    Match,
    /// Any match will do, and its range is not looked at.
    Existence,
    /// A match that no more text could change.
    Settled,
}

pub enum Scan {
    Found(Range<usize>),
    /// No match starts before this.
    Failed(usize),
    /// More text is needed to tell.
    Unsettled,
}

/// What an engine keeps from one scan to the next.
#[derive(Clone, Debug)]
pub struct Memory<S: Searcher> {
    /// While failed runs are kept in `scratch`: where an NFA's stand, or where a DFA's last one dies.
    pub failed_at: Option<usize>,
    /// The bytes that scans have read past their matches.
    pub wasted: usize,
    /// Most searches never need it, so it is made on first use.
    pub scratch: Option<S::Scratch>,
    /// Whether a scan by an NFA must leave later starts alone, as one by an anchored DFA does.
    pub is_anchored: bool,
}

impl<S: Searcher> Memory<S> {
    /// Whether a search that has come to `at` would do better to keep its failed runs.
    #[inline(always)]
    pub fn has_wasted_much(&self, at: usize) -> bool {
        /// Reading the text so far this many times over costs less.
        const TOLERATED_WASTE: usize = 8;
        self.wasted / TOLERATED_WASTE > at + 64
    }
}

/// Whether any match starts at `start` or later.
#[inline]
pub fn is_match<S: Searcher>(searcher: S, bytes: &[u8], start: usize) -> bool {
    Search::new(searcher, start).next(bytes, Goal::Existence).is_some()
}

/// How far a search has come in its text.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    /// No match still to be found starts before this.
    pub at: usize,
    pub last_end: Option<usize>,
    /// The end of the last block that was tested, and a bit for each window in it.
    block_end: usize,
    windows: u64,
    /// Every start before this is worth trying.
    worth_trying: usize,
    /// No required byte is looked for from a start before this.
    next_look: usize,
}

impl Position {
    #[inline(always)]
    pub fn new(at: usize) -> Self {
        Position { at, last_end: None, block_end: 0, windows: 0, worth_trying: 0, next_look: 0 }
    }

    /// For a pattern whose every match starts with the text: all of the text, but only once.
    #[inline(always)]
    pub fn take_only_start(&mut self, bytes: &[u8]) -> Option<Range<usize>> {
        (::core::mem::replace(&mut self.at, 1) == 0).then_some(0..bytes.len())
    }

    /// The first place from `at` on where a match could start.
    #[inline(always)]
    pub fn next_start(&mut self, searcher: impl Searcher, bytes: &[u8]) -> Option<usize> {
        match searcher.starts() {
            Starts::Anywhere => (self.at <= bytes.len()).then_some(self.at),
            first @ Starts::First(..) => (self.at == 0 && first.suit(bytes)).then_some(0),
            Starts::AtWindow => self.next_window(searcher, bytes, self.at),
            Starts::BeforeWindow(_) if self.at < self.worth_trying => Some(self.at),
            Starts::BeforeWindow(lead) => self.start_before_window(searcher, lead, bytes),
        }
    }

    #[inline(always)]
    fn start_before_window(
        &mut self,
        searcher: impl Searcher,
        lead: Lead,
        bytes: &[u8],
    ) -> Option<usize> {
        loop {
            let window = self.next_window(searcher, bytes, self.at + lead.fewest)?;
            let start = lead.back_up(bytes, self.at, window);
            // A lead that is too short rules its window out. To back up over the same bytes again and
            // again would cost more than scanning them.
            let last_window = ::core::mem::replace(&mut self.worth_trying, window + 1);
            if start + lead.fewest <= window || start < last_window {
                return Some(start);
            }
            self.at = start;
        }
    }

    #[inline(always)]
    fn next_window(&mut self, searcher: impl Searcher, bytes: &[u8], from: usize) -> Option<usize> {
        if from < self.block_end {
            let ahead = self.windows >> (from + 64 - self.block_end);
            if ahead != 0 {
                return Some(from + ahead.trailing_zeros() as usize);
            }
        }
        let (block, windows) = searcher.next_windows(bytes, from.max(self.block_end))?;
        (self.block_end, self.windows) = (block + 64, windows);
        Some(block + windows.trailing_zeros() as usize)
    }
}

/// A search under way in one text.
#[derive(Clone, Debug)]
pub struct Search<S: Searcher> {
    pub searcher: S,
    pub position: Position,
    pub memory: Memory<S>,
    pub notes: S::Notes,
}

impl<S: Searcher> Search<S> {
    #[inline(always)]
    pub fn new(searcher: S, at: usize) -> Self {
        let memory = Memory { failed_at: None, wasted: 0, scratch: None, is_anchored: false };
        Search { searcher, position: Position::new(at), memory, notes: S::Notes::default() }
    }

    #[inline(always)]
    pub fn next(&mut self, bytes: &[u8], goal: Goal) -> Option<Range<usize>> {
        let Search { searcher, position, memory, notes } = self;
        loop {
            let Some(start) = position.next_start(*searcher, bytes) else {
                position.at = bytes.len() + 1;
                return None;
            };
            if !searcher.required().is_empty()
                && start >= position.next_look
                && required::is_worth_a_look(bytes, position.at, start)
            {
                (position.at, position.next_look) =
                    required::look(searcher.required(), bytes, start);
                if position.at > start {
                    continue;
                }
            }
            position.at = start + 1;
            if bytes.get(start).is_some_and(|&it| !searcher.classes().starts_character(it)) {
                continue;
            }
            match searcher.scan(memory, notes, bytes, start, goal) {
                Scan::Found(found) => {
                    position.at = found.end + usize::from(found.is_empty());
                    // An empty match may not touch the match before it.
                    let may_be_empty = ::core::matches!(searcher.starts(), Starts::Anywhere);
                    if !may_be_empty || position.last_end.replace(found.end) != Some(found.end) {
                        return Some(found);
                    }
                }
                Scan::Failed(resume) => position.at = position.at.max(resume),
                Scan::Unsettled => {
                    position.at = start;
                    return None;
                }
            }
        }
    }
}
