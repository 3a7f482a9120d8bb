//! Finds the places where any member of a large set could start, in order, and which members could.
//!
//! Most members start with a literal. Some others have one further in, after a *lead*. So the filter is kept
//! ahead of the search by as much as any lead could span, and when it finds such a literal, that member is
//! *awake*: it looks for its own starts, up to there. A member with no literal is always awake.

extern crate alloc;

use self::alloc::collections::VecDeque;
use self::alloc::vec::Vec;
use super::filter::{Filter, Pass};

/// In place of the most bytes in a lead, says that there can be any number.
pub const UNBOUNDED: usize = usize::MAX;

pub struct Heralds<'a> {
    /// A mark is twice the number of a member that starts with the literal, or else one more than twice a
    /// place in `inner`.
    pub filter: Option<Filter<'a>>,
    /// Each member whose literal is further in, and the most bytes in its lead.
    pub inner: &'a [(u32, usize)],
    /// The most bytes in any lead that has a bound, and a bit for each byte that can be in any other.
    pub longest_lead: usize,
    pub lead_bytes: [u64; 4],
    pub without_literal: &'a [u32],
}

impl Heralds<'_> {
    #[inline]
    fn can_lead(&self, byte: u8) -> bool {
        (self.lead_bytes[usize::from(byte / 64)] >> (byte % 64)) & 1 == 1
    }

    /// The first place from `least` on where a lead of at most `most` bytes could begin, if it ends at `end`.
    fn back_up(&self, bytes: &[u8], least: usize, end: usize, most: usize) -> usize {
        match most {
            UNBOUNDED => {
                end - bytes[least..end]
                    .iter()
                    .rev()
                    .take_while(|&&byte| self.can_lead(byte))
                    .count()
            }
            most => end.saturating_sub(most).max(least),
        }
    }
}

struct Awake {
    member: u32,
    next_start: usize,
    /// Where its last literal is.
    until: usize,
}

impl Awake {
    /// Its next start, if that has a literal to come to, or else `usize::MAX`.
    #[inline]
    fn start(&self) -> usize {
        if self.next_start <= self.until { self.next_start } else { usize::MAX }
    }
}

/// What is known of the starts in one text.
pub struct Starts {
    pass: Pass,
    /// The filter has looked at every place before this.
    seen_to: usize,
    /// No lead that begins at the last start given, or before it, goes on past this.
    leads_end: usize,
    /// Where members' first literals are.
    openings: VecDeque<(usize, u32)>,
    awake: Vec<Awake>,
}

impl Starts {
    /// `next_start` gives the first start of a member from a place on, or else `usize::MAX`. If the text
    /// `may_go_on`, a literal may yet come, so every member without an opening stays awake.
    pub fn new(
        heralds: &Heralds,
        at: usize,
        may_go_on: bool,
        mut next_start: impl FnMut(u32, usize) -> usize,
    ) -> Self {
        let inner = heralds.inner.iter().map(|(member, _)| member).filter(|_| may_go_on);
        let awake =
            |&member: &u32| Awake { member, next_start: next_start(member, at), until: usize::MAX };
        let awake = heralds.without_literal.iter().chain(inner).map(awake).collect();
        Starts { pass: Pass::new(at), seen_to: at, leads_end: at, openings: VecDeque::new(), awake }
    }

    /// The first start from `at` on, or else `usize::MAX`.
    #[inline]
    pub fn next(
        &mut self,
        heralds: &Heralds,
        bytes: &[u8],
        at: usize,
        mut next_start: impl FnMut(u32, usize) -> usize,
    ) -> usize {
        while self.openings.front().is_some_and(|&(start, _)| start < at) {
            self.openings.pop_front();
        }
        self.awake.retain_mut(|awake| {
            if awake.next_start < at && at <= awake.until {
                awake.next_start = next_start(awake.member, at);
            }
            at <= awake.until && (awake.next_start != usize::MAX || awake.until < bytes.len())
        });
        let opening = self.openings.front().map(|&(start, _)| start);
        let mut start =
            self.awake.iter().map(Awake::start).chain(opening).min().unwrap_or(usize::MAX);
        let Some(filter) = &heralds.filter else { return start };
        self.seen_to = self.seen_to.max(at);
        while self.seen_to < bytes.len() && self.seen_to <= self.horizon(heralds, bytes, start) {
            let Some(place) = filter.next(&mut self.pass, bytes, self.seen_to) else {
                self.seen_to = bytes.len();
                break;
            };
            self.seen_to = place + 1;
            filter.confirm(bytes, place, |marks| {
                for &mark in marks {
                    start = start.min(match mark % 2 {
                        0 => self.open(mark / 2, place),
                        _ => self.wake(
                            heralds,
                            heralds.inner[mark as usize / 2],
                            bytes,
                            at..place,
                            &mut next_start,
                        ),
                    });
                }
            });
        }
        start
    }

    /// The members that could start at the place that [`Starts::next`] gave, in no order.
    #[inline]
    pub fn members_at(&self, start: usize) -> impl Iterator<Item = u32> + '_ {
        let opening = self.openings.iter().take_while(move |&&(place, _)| place == start);
        let awake = self.awake.iter().filter(move |awake| awake.start() == start);
        opening.map(|&(_, member)| member).chain(awake.map(|awake| awake.member))
    }

    /// The last place where a literal could be whose match starts by `start`.
    #[inline]
    fn horizon(&mut self, heralds: &Heralds, bytes: &[u8], start: usize) -> usize {
        if start >= bytes.len() {
            return bytes.len();
        }
        self.leads_end = self.leads_end.max(start);
        self.leads_end +=
            bytes[self.leads_end..].iter().take_while(|&&byte| heralds.can_lead(byte)).count();
        self.leads_end.max(start.saturating_add(heralds.longest_lead))
    }

    #[inline]
    fn open(&mut self, member: u32, place: usize) -> usize {
        self.openings.push_back((place, member));
        place
    }

    /// Notes a member's literal at the end of `undecided`, and returns its [`Awake::start`].
    fn wake(
        &mut self,
        heralds: &Heralds,
        (member, lead): (u32, usize),
        bytes: &[u8],
        undecided: ::core::ops::Range<usize>,
        next_start: &mut impl FnMut(u32, usize) -> usize,
    ) -> usize {
        if let Some(awake) = self.awake.iter_mut().find(|awake| awake.member == member) {
            awake.until = awake.until.max(undecided.end);
            return awake.start();
        }
        let next_start =
            next_start(member, heralds.back_up(bytes, undecided.start, undecided.end, lead));
        let awake = Awake { member, next_start, until: undecided.end };
        let start = awake.start();
        self.awake.push(awake);
        start
    }
}
