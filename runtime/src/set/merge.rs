//! Finds the successive matches of a set, as though its members were joined by `|`.
//!
//! Letting each member search ahead, and taking the leftmost of their matches, would not be linear. For
//! `ab` and `b(ab)*c` on `ababab…c`, the long match would be found and thrown away again and again. So at each
//! place where some member could start, those members are tried in order, and only there. Each keeps its own
//! failed runs.

extern crate alloc;

use ::core::ops::Range;

use self::alloc::vec::Vec;
use super::super::linked::{Paused, Purpose};
use super::super::search::{Goal, Position, Scan};
use super::filter::{self, Filter};
use super::member::Member;
use super::{Order, Set};

/// A search of one text by a whole set.
#[derive(Debug)]
pub struct Merge {
    /// If the members are joined, that search. Otherwise only its position counts.
    pub search: Paused,
    /// The end of the last block that the filter gave, and a bit for each place in it that is still to be tried.
    block_end: usize,
    places: u64,
    /// The members that the filter does not announce and that can still start, each with where it next can.
    starts: Option<Vec<(u32, usize)>>,
    /// The search of each member that has been tried, in order.
    tried: Vec<(u32, Paused)>,
    /// Those to try at one place.
    due: Vec<u32>,
}

impl Merge {
    #[inline]
    pub fn new(position: Position) -> Self {
        let mut search = Paused::new(0);
        search.position = position;
        Merge { search, block_end: 0, places: 0, starts: None, tried: Vec::new(), due: Vec::new() }
    }

    /// The next match and its member. If the goal is a settled one, the search stops where there may be none.
    #[inline(always)]
    pub fn next<M: Member>(
        &mut self,
        set: &Set<M>,
        bytes: &[u8],
        goal: Goal,
    ) -> Option<(usize, Range<usize>)> {
        match set.order {
            Order::Joined(joined) => {
                let span = joined.find(&mut self.search, bytes, Purpose::OneOfMany)?;
                Some((set.teams[0].member_of(bytes, span.clone())?, span))
            }
            Order::Merged(filter, unannounced) => {
                self.next_merged(set, filter, unannounced, bytes, goal)
            }
        }
    }

    fn next_merged<M: Member>(
        &mut self,
        set: &Set<M>,
        filter: Option<Filter>,
        unannounced: &[u32],
        bytes: &[u8],
        goal: Goal,
    ) -> Option<(usize, Range<usize>)> {
        // A literal that the end of a piece cuts short might be there.
        let unsure_from = if goal == Goal::Settled {
            bytes.len().saturating_sub(filter::LONGEST)
        } else {
            usize::MAX
        };
        loop {
            let at = self.search.position.at;
            let announced = filter
                .and_then(|filter| self.next_announced(&filter, bytes, at))
                .unwrap_or(usize::MAX);
            let start = self
                .next_unannounced(set, unannounced, bytes, at)
                .min(announced)
                .min(unsure_from.max(at));
            self.search.position.at = start.min(bytes.len()) + 1;
            if start > bytes.len() {
                return None;
            } else if !set.starts_character(bytes, start) {
                continue;
            }
            self.due.clear();
            if start >= unsure_from {
                self.due.extend(0..set.members.len() as u32);
            } else {
                self.list_due(filter.filter(|_| start == announced), bytes, start);
            }
            let position = &mut self.search.position;
            for &member in &self.due {
                match set.members[member as usize].scan_at(
                    search_of(&mut self.tried, member),
                    bytes,
                    start,
                    goal,
                ) {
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

    /// The first place from `at` on where the filter may have a literal.
    #[inline]
    fn next_announced(&mut self, filter: &Filter, bytes: &[u8], at: usize) -> Option<usize> {
        while self.block_end != usize::MAX {
            let passed = (at + 64).saturating_sub(self.block_end);
            self.places &= u64::MAX.checked_shl(passed.min(64) as u32).unwrap_or(0);
            if self.places != 0 {
                return Some(self.block_end - 64 + self.places.trailing_zeros() as usize);
            }
            let next = filter.next_block(bytes, at.max(self.block_end));
            (self.block_end, self.places) =
                next.map_or((usize::MAX, 0), |(block, places)| (block + 64, places));
        }
        None
    }

    /// The first place from `at` on where any of the other members could start, or else `usize::MAX`.
    #[inline]
    fn next_unannounced<M: Member>(
        &mut self,
        set: &Set<M>,
        unannounced: &[u32],
        bytes: &[u8],
        at: usize,
    ) -> usize {
        let Merge { starts, tried, .. } = self;
        let mut next_start = |member: u32| {
            let search = search_of(tried, member);
            search.position.at = at;
            set.members[member as usize].next_start(search, bytes)
        };
        let starts = starts.get_or_insert_with(|| {
            unannounced.iter().filter_map(|&member| Some((member, next_start(member)?))).collect()
        });
        starts.retain_mut(|(member, start)| {
            *start >= at || next_start(*member).map(|next| *start = next).is_some()
        });
        starts.iter().map(|&(_, start)| start).min().unwrap_or(usize::MAX)
    }

    #[inline]
    fn list_due(&mut self, filter: Option<Filter>, bytes: &[u8], start: usize) {
        let starting = self.starts.iter().flatten().filter(|&&(_, next)| next == start);
        self.due.extend(starting.map(|&(member, _)| member));
        filter
            .iter()
            .for_each(|filter| filter.confirm(bytes, start, |members| self.due.extend(members)));
        self.due.sort_unstable();
        self.due.dedup();
    }
}

#[inline]
fn search_of(tried: &mut Vec<(u32, Paused)>, member: u32) -> &mut Paused {
    let place = tried.binary_search_by_key(&member, |&(known, _)| known).unwrap_or_else(|place| {
        tried.insert(place, (member, Paused::new(0)));
        place
    });
    &mut tried[place].1
}
