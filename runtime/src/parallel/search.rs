//! Finds a match with a position automaton.
//!
//! Reading forwards tells whether there is one, and where the earliest ends. The best one may end much
//! later, and reading backwards has to begin beyond it. So it begins at a *horizon*, where every state is
//! taken to be live. If the best path ends short of that, no better one can have been missed. Otherwise
//! the horizon moves on.

use ::core::ops::Range;

use super::super::search::groups::UNSET;
use super::super::search::{Goal, Memory, Preference, Scan, Search, Searcher, Task};
use super::two_pass::best_path;
use super::{Parallel, read_forwards};

/// The fewest bytes from the earliest end to the first horizon, and how many times as many to each next one.
const NEAREST: usize = 8;
const RATIO: usize = 4;

/// Finds a match. It gives up while scans have been reading far past their matches, since only following the
/// threads one by one can then keep the time linear.
#[inline(always)]
pub fn scan<S: Searcher, const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    memory: &mut Memory<S>,
    bytes: &[u8],
    Task { start, earliest_end, preference, goal }: Task,
) -> Option<Scan> {
    match earliest_end {
        Some(end) => best(nfa, preference, memory, bytes, start..end, goal),
        None => earliest_and_best(nfa, preference, memory, bytes, start, goal),
    }
}

#[inline]
fn earliest_and_best<S: Searcher, const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    preference: Preference,
    memory: &mut Memory<S>,
    bytes: &[u8],
    start: usize,
    goal: Goal,
) -> Option<Scan> {
    let is_anchored = memory.is_anchored;
    if is_anchored && needs_threads(memory, start) {
        return None;
    }
    let (end, stop) = read_forwards(nfa, bytes, start, !is_anchored);
    if is_anchored {
        memory.wasted = memory.wasted.saturating_add(stop - end.unwrap_or(start));
    }
    match end {
        _ if goal == Goal::Settled && stop == bytes.len() => Some(Scan::Unsettled),
        None => Some(Scan::Failed(if is_anchored { start } else { stop })),
        Some(end) if goal == Goal::Existence => Some(Scan::Found(start..end)),
        Some(end) => best(nfa, preference, memory, bytes, start..end, goal),
    }
}

#[inline(always)]
fn needs_threads<S: Searcher>(memory: &Memory<S>, at: usize) -> bool {
    memory.failed_at.is_some() || memory.has_wasted_much(at)
}

/// Finds the best match, given a `span` that holds some match.
#[inline]
fn best<S: Searcher, const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    preference: Preference,
    memory: &mut Memory<S>,
    bytes: &[u8],
    span: Range<usize>,
    goal: Goal,
) -> Option<Scan> {
    if needs_threads(memory, span.start) {
        return None;
    }
    // What follows the last character of a piece is not known.
    let (_, last) = nfa.tables().classes.before(bytes, bytes.len());
    let limit = bytes.len() - if goal == Goal::Settled { last } else { 0 };
    let mut ends = [UNSET; 2];
    let Some(mut furthest) = settle(nfa, &mut ends, bytes, span, limit) else {
        return Some(Scan::Unsettled);
    };
    if preference == Preference::Longest {
        let (end, stop) = read_forwards(nfa, bytes, ends[0], false);
        if goal == Goal::Settled && stop == bytes.len() {
            return Some(Scan::Unsettled);
        }
        (ends[1], furthest) = (end.unwrap_or(ends[1]), furthest.max(stop));
    }
    memory.wasted = memory.wasted.saturating_add((furthest - ends[1]).saturating_sub(NEAREST));
    Some(Scan::Found(ends[0]..ends[1]))
}

/// Fills in the groups of a match at the start of the text, if there is one, without finding it first.
#[inline]
pub fn fill_at_start<const WORDS: usize>(
    nfa: impl Parallel<WORDS> + Searcher,
    slots: &mut [usize],
    bytes: &[u8],
) -> Option<()> {
    let earliest = Search::new(nfa, 0).next(bytes, Goal::Existence)?;
    settle(nfa, slots, bytes, earliest, bytes.len()).map(drop)
}

/// Fills in the slots of the best match, given that `span` holds some match. It returns the last
/// horizon, unless that would have to pass `limit`.
#[inline]
fn settle<const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    slots: &mut [usize],
    bytes: &[u8],
    span: Range<usize>,
    limit: usize,
) -> Option<usize> {
    let tables = nfa.tables();
    let (mut start, mut distance) = (span.start, NEAREST + span.len() / 2);
    if limit < span.end {
        return None;
    }
    loop {
        let starts_character = |&at: &usize| tables.classes.starts_character(bytes[at]);
        let horizon =
            (span.end.saturating_add(distance)..limit).find(starts_character).unwrap_or(limit);
        let beyond = tables.readers[tables.classes.peek(bytes, horizon).0];
        if best_path(nfa, slots, bytes, start..horizon, beyond) {
            return Some(horizon);
        }
        if horizon == limit {
            return None;
        }
        // No match starts before the path that has just reached the horizon.
        (start, distance) = (slots[0], distance.saturating_mul(RATIO));
        slots.fill(UNSET);
    }
}
