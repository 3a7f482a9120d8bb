//! Tells which of many patterns match a text.
//!
//! A small set is one [`Team`]: a DFA for all its members. In a large one, most members have *clauses*: lists
//! of literals, such that every match has one literal from each. One pass of a [`Filter`] finds the literals,
//! and only a member whose clauses are all met is run. The members with no clause form teams, or run alone.

pub mod api;
pub mod filter;
pub mod merge;
pub mod starts;
pub mod team;

use ::core::ops::Range;

use self::filter::{Filter, Pass};
use self::starts::Heralds;
use self::team::Team;
use super::search::{Goal, Search};
use super::tabled::Pattern;

/// The most clauses that a member has.
pub const CLAUSES: usize = 3;
/// Members this far apart share a bit for each clause, so that a set of any size fits on the stack.
const WORDS: usize = 32;
/// Clearing all those words would take much of the time for a short text.
const FEW_WORDS: usize = 8;

pub struct Set<'a> {
    /// Any DFA that one of these has is anchored, so that it can be tried at one start alone.
    pub members: &'a [Pattern<'a>],
    pub reads_bytes: bool,
    pub teams: &'a [Team<'a>],
    /// For each 64 members and each clause, a bit for those that lack it and are in no team.
    pub excused: &'a [[u64; CLAUSES]],
    /// Each mark is a clause, counted through all the members.
    pub required: Option<Filter<'a>>,
    pub order: Order<'a>,
}

/// How the successive matches of all the members are found.
pub enum Order<'a> {
    /// By one pattern, which is the members joined by `|`. The one team tells whose each match is.
    Joined(&'a Pattern<'a>),
    /// By trying members in turn, at each place where any could start.
    Merged(Heralds<'a>),
}

impl Set<'_> {
    pub const EMPTY: Self = Set {
        members: &[],
        reads_bytes: true,
        teams: &[],
        excused: &[],
        required: None,
        order: Order::Merged(Heralds {
            filter: None,
            inner: &[],
            longest_lead: 0,
            lead_bytes: [0; 4],
            without_literal: &[],
        }),
    };

    /// Whether any member matches from `start` on.
    #[inline(always)]
    pub fn is_match(&self, bytes: &[u8], start: usize) -> bool {
        if let Order::Joined(joined) = self.order {
            return find(joined, bytes, start, Goal::Existence).is_some();
        }
        let mut has_matched = false;
        self.by_teams(bytes, start, true, |_| has_matched = true);
        let matches = |member| find(&self.members[member], bytes, start, Goal::Existence);
        has_matched || self.first_candidate(bytes, start, usize::MAX, matches).is_some()
    }

    /// Gives `take` each member that matches from `start` on, in no order and perhaps more than once.
    #[inline(always)]
    pub fn each_match(&self, bytes: &[u8], start: usize, mut take: impl FnMut(usize)) {
        self.by_teams(bytes, start, false, &mut take);
        self.first_candidate(bytes, start, usize::MAX, |member| {
            find(&self.members[member], bytes, start, Goal::Existence)?;
            take(member);
            None::<()>
        });
    }

    /// The lowest member that matches anywhere, and its first match.
    #[inline(always)]
    pub fn first(&self, bytes: &[u8]) -> Option<(usize, Range<usize>)> {
        let mut lowest = usize::MAX;
        self.by_teams(bytes, 0, false, |member| lowest = lowest.min(member));
        let first_match =
            |member| Some((member, find(self.members.get(member)?, bytes, 0, Goal::Match)?));
        self.first_candidate(bytes, 0, lowest, first_match).or_else(|| first_match(lowest))
    }

    /// The same member, without finding where it matches.
    #[inline(always)]
    pub fn first_member(&self, bytes: &[u8]) -> Option<usize> {
        let mut lowest = usize::MAX;
        self.by_teams(bytes, 0, false, |member| lowest = lowest.min(member));
        let matching =
            |member| find(self.members.get(member)?, bytes, 0, Goal::Existence).map(|_| member);
        self.first_candidate(bytes, 0, lowest, matching)
            .or((lowest != usize::MAX).then_some(lowest))
    }

    #[inline(always)]
    fn by_teams(&self, bytes: &[u8], start: usize, is_enough: bool, mut take: impl FnMut(usize)) {
        let Some(start) = (start..=bytes.len()).find(|&at| self.starts_character(bytes, at)) else {
            return;
        };
        for team in self.teams {
            team.each_match(bytes, start, is_enough, &mut take);
        }
    }

    #[inline(always)]
    fn starts_character(&self, bytes: &[u8], at: usize) -> bool {
        self.reads_bytes || bytes.get(at).is_none_or(|byte| byte & 0xC0 != 0x80)
    }

    /// The first thing that `test` gives, for the members below `limit` that are in no team and may match.
    #[inline(always)]
    fn first_candidate<T>(
        &self,
        bytes: &[u8],
        start: usize,
        limit: usize,
        mut test: impl FnMut(usize) -> Option<T>,
    ) -> Option<T> {
        if self.excused.is_empty() {
            return None;
        }
        let (mut for_few, mut for_many);
        let met: &mut [[u64; CLAUSES]] = if self.excused.len() <= FEW_WORDS {
            for_few = [[0; CLAUSES]; FEW_WORDS];
            &mut for_few
        } else {
            for_many = [[0; CLAUSES]; WORDS];
            &mut for_many
        };
        if let Some(filter) = &self.required {
            meet_clauses(filter, bytes, start, met);
        }
        for (word, excused) in self.excused.iter().enumerate() {
            let clauses = excused.iter().zip(met[word % WORDS]);
            let mut candidates =
                clauses.fold(u64::MAX, |all, (excused, met)| all & (excused | met));
            while candidates != 0 {
                let member = 64 * word + candidates.trailing_zeros() as usize;
                if member >= limit.min(self.members.len()) {
                    return None;
                } else if let Some(found) = test(member) {
                    return Some(found);
                }
                candidates &= candidates - 1;
            }
        }
        None
    }
}

#[inline(never)]
fn find(pattern: &Pattern, bytes: &[u8], start: usize, goal: Goal) -> Option<Range<usize>> {
    Search::new(pattern, start).next(bytes, goal)
}

fn meet_clauses(filter: &Filter, bytes: &[u8], mut from: usize, met: &mut [[u64; CLAUSES]]) {
    let mut meet = |&mark: &u32| {
        let (member, clause) = (mark as usize / CLAUSES, mark as usize % CLAUSES);
        met[member / 64 % WORDS][clause] |= 1 << (member % 64);
    };
    let mut pass = Pass::new(from);
    while let Some(at) = filter.next(&mut pass, bytes, from) {
        filter.confirm(bytes, at, |marks| marks.iter().for_each(&mut meet));
        from = at + 1;
    }
}
