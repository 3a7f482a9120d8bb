//! Finds the successive matches of a set, as though its members were joined by `|`.
//!
//! Letting each member search ahead, and taking the leftmost of their matches, would not be linear. For
//! `ab` and `b(ab)*c` on `ababab…c`, the long match would be found and thrown away again and again. So at each
//! place where some member could start, those members are tried in order, and only there. Each keeps its own
//! failed runs.

extern crate alloc;

use ::core::ops::Range;

use self::alloc::vec::Vec;
use super::super::search::{Goal, Position, Scan, Search, Searcher};
use super::super::tabled::Pattern;
use super::filter;
use super::starts::{Heralds, Starts};
use super::{Order, Set};

/// A search of one text by a whole set.
pub struct Merge<'a, S: Searcher, Adapt> {
    pub position: Position,
    searches: Searches<'a, S, Adapt>,
    /// One of these is made for the first match.
    joined: Option<Search<S>>,
    starts: Option<Starts>,
    /// The members to try at one place.
    due: Vec<u32>,
}

/// The search of each member that has been needed, in order.
struct Searches<'a, S: Searcher, Adapt> {
    set: &'a Set<'a>,
    /// Makes a searcher of a pattern.
    adapt: Adapt,
    begun: Vec<(u32, Search<S>)>,
}

impl<'a, S: Searcher, Adapt: Fn(&'a Pattern<'a>) -> S> Merge<'a, S, Adapt> {
    #[inline]
    pub fn new(set: &'a Set<'a>, adapt: Adapt, position: Position) -> Self {
        Merge {
            position,
            searches: Searches { set, adapt, begun: Vec::new() },
            joined: None,
            starts: None,
            due: Vec::new(),
        }
    }

    /// The next match and its member. If the goal is a settled one, the search stops where there may be none.
    pub fn next(&mut self, bytes: &[u8], goal: Goal) -> Option<(usize, Range<usize>)> {
        let set = self.searches.set;
        let pattern = match &set.order {
            Order::Joined(pattern) => pattern,
            Order::Merged(heralds) => return self.next_merged(heralds, bytes, goal),
        };
        let begin =
            || Search { position: self.position, ..Search::new((self.searches.adapt)(pattern), 0) };
        let search = self.joined.get_or_insert_with(begin);
        let found = search.next(bytes, goal);
        self.position = search.position;
        Some((set.teams[0].member_of(bytes, found.clone()?)?, found?))
    }

    fn next_merged(
        &mut self,
        heralds: &Heralds,
        bytes: &[u8],
        goal: Goal,
    ) -> Option<(usize, Range<usize>)> {
        let Merge { position, searches, starts, due, .. } = self;
        let (set, may_go_on) = (searches.set, goal == Goal::Settled);
        let starts = starts.get_or_insert_with(|| {
            Starts::new(heralds, position.at, may_go_on, |member, at| {
                searches.next_start(member, bytes, at)
            })
        });
        // A literal that the end of a piece cuts short might be there.
        let unsure_from =
            if may_go_on { bytes.len().saturating_sub(filter::LONGEST) } else { usize::MAX };
        loop {
            let start = starts.next(heralds, bytes, position.at, |member, at| {
                searches.next_start(member, bytes, at)
            });
            let start = start.min(unsure_from.max(position.at));
            position.at = start.min(bytes.len()) + 1;
            if start > bytes.len() {
                return None;
            } else if !set.starts_character(bytes, start) {
                continue;
            }
            due.clear();
            match start < unsure_from {
                true => due.extend(starts.members_at(start)),
                false => due.extend(0..set.members.len() as u32),
            }
            due.sort_unstable();
            due.dedup();
            for &member in due.iter() {
                let Search { searcher, memory, notes, .. } = searches.of(member);
                match searcher.scan(memory, notes, bytes, start, goal) {
                    Scan::Failed(_) => {}
                    // An empty match may not touch the match before it.
                    Scan::Found(span) if position.last_end.replace(span.end) == Some(span.end) => {
                        break;
                    }
                    Scan::Found(span) => {
                        position.at = position.at.max(span.end);
                        return Some((member as usize, span));
                    }
                    Scan::Unsettled => {
                        position.at = start;
                        return None;
                    }
                }
            }
        }
    }
}

impl<'a, S: Searcher, Adapt: Fn(&'a Pattern<'a>) -> S> Searches<'a, S, Adapt> {
    #[inline]
    fn of(&mut self, member: u32) -> &mut Search<S> {
        let place =
            self.begun.binary_search_by_key(&member, |&(known, _)| known).unwrap_or_else(|place| {
                let mut search = Search::new((self.adapt)(&self.set.members[member as usize]), 0);
                search.memory.is_anchored = true;
                self.begun.insert(place, (member, search));
                place
            });
        &mut self.begun[place].1
    }

    /// The first place from `at` on where a member could start, or else `usize::MAX`. No text is read twice.
    fn next_start(&mut self, member: u32, bytes: &[u8], at: usize) -> usize {
        let Search { searcher, position, .. } = self.of(member);
        position.at = position.at.max(at);
        let start = position.next_start(*searcher, bytes);
        position.at = start.unwrap_or(bytes.len() + 1);
        start.unwrap_or(usize::MAX)
    }
}

/// The search of a text that is all here.
pub type Whole<'a> = Merge<'a, &'a Pattern<'a>, fn(&'a Pattern<'a>) -> &'a Pattern<'a>>;

#[inline]
pub fn whole<'a>(set: &'a Set<'a>) -> Whole<'a> {
    Merge::new(set, ::core::convert::identity, Position::new(0))
}
