//! A pattern, and all that can be done with it.

use alloc::borrow::Cow;
use core::fmt;

use kleene_runtime::linked::{Program, Purpose};

use super::super::{Haystack, Owned, append};
use super::bytes_of;
use super::captures::{CaptureLocations, CaptureMatches, CaptureNames, Captures};
use super::matches::{Match, Matches, Split, SplitN};
use super::replacer::Replacer;
use crate::engine::{Engine, Slots};

/// A regular expression, from `regex!` or, with the feature `dynamic`, from `Regex::new`.
///
/// It is looked for anywhere in a *haystack*. The leftmost match wins, and of those that start there,
/// the one that the pattern prefers: its first alternative, and its repetitions greedy or lazy.
///
/// A method whose name ends in `_at` finds no match that starts before the offset `start`, but its
/// anchors and word boundaries still see the whole haystack. It may panic if `start` is past the end.
#[derive(Clone)]
pub struct Regex(pub(super) Engine);

impl Regex {
    #[doc(hidden)]
    pub const fn __compiled(program: &'static Program) -> Self {
        Regex(Engine::Compiled(program))
    }

    /// The pattern as it was written.
    pub fn as_str(&self) -> &str {
        self.0.pattern()
    }

    /// Whether there is a match.
    #[inline]
    pub fn is_match(&self, haystack: &Haystack) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// Whether there is a match from `start` on.
    #[inline]
    pub fn is_match_at(&self, haystack: &Haystack, start: usize) -> bool {
        self.0.is_match(bytes_of(haystack), start)
    }

    /// Where some match ends. The search stops once it is sure of one, so this may be before the end
    /// that [`find`](Self::find) gives. How far before depends on the engine.
    #[inline]
    pub fn shortest_match(&self, haystack: &Haystack) -> Option<usize> {
        self.shortest_match_at(haystack, 0)
    }

    /// Where some match from `start` on ends.
    #[inline]
    pub fn shortest_match_at(&self, haystack: &Haystack, start: usize) -> Option<usize> {
        self.0.earliest_end(bytes_of(haystack), start)
    }

    /// The first match.
    #[inline]
    pub fn find<'h>(&self, haystack: &'h Haystack) -> Option<Match<'h>> {
        self.find_at(haystack, 0)
    }

    /// The first match from `start` on.
    #[inline]
    pub fn find_at<'h>(&self, haystack: &'h Haystack, start: usize) -> Option<Match<'h>> {
        self.matches(haystack, start, Purpose::Only).next()
    }

    /// Each successive match. They do not overlap, and an empty one never touches the one before.
    #[inline]
    pub fn find_iter<'r, 'h>(&'r self, haystack: &'h Haystack) -> Matches<'r, 'h> {
        self.matches(haystack, 0, Purpose::OneOfMany)
    }

    /// The groups of the first match.
    #[inline]
    pub fn captures<'h>(&self, haystack: &'h Haystack) -> Option<Captures<'h>> {
        self.captures_at(haystack, 0)
    }

    /// The groups of the first match from `start` on.
    #[inline]
    pub fn captures_at<'h>(&self, haystack: &'h Haystack, start: usize) -> Option<Captures<'h>> {
        self.capture_matches(haystack, start, Purpose::Only).next()
    }

    /// The groups of each successive match.
    #[inline]
    pub fn captures_iter<'r, 'h>(&'r self, haystack: &'h Haystack) -> CaptureMatches<'r, 'h> {
        self.capture_matches(haystack, 0, Purpose::OneOfMany)
    }

    /// Room for this pattern's groups, for [`captures_read`](Self::captures_read).
    pub fn capture_locations(&self) -> CaptureLocations {
        CaptureLocations(Slots::unset(self.captures_len()))
    }

    /// The first match, with the offsets of its groups left in `locations`.
    #[inline]
    pub fn captures_read<'h>(
        &self,
        locations: &mut CaptureLocations,
        haystack: &'h Haystack,
    ) -> Option<Match<'h>> {
        self.captures_read_at(locations, haystack, 0)
    }

    /// The first match from `start` on, with the offsets of its groups left in `locations`.
    #[inline]
    pub fn captures_read_at<'h>(
        &self,
        locations: &mut CaptureLocations,
        haystack: &'h Haystack,
        start: usize,
    ) -> Option<Match<'h>> {
        let found = self.0.search(bytes_of(haystack), start, Purpose::Only).next_slots();
        locations.0.assign(found.as_ref());
        Some(Match::new(haystack, locations.0.get(0)?))
    }

    /// The number of groups, counting the whole match.
    pub fn captures_len(&self) -> usize {
        self.0.groups().count()
    }

    /// How many groups take part in a match, counting the whole, if that is the same for every match.
    pub fn static_captures_len(&self) -> Option<usize> {
        self.0.groups().taking_part()
    }

    /// Each group in order: its name, or `None` if it has none.
    pub fn capture_names(&self) -> CaptureNames<'_> {
        CaptureNames { engine: &self.0, numbers: 0..self.captures_len() }
    }

    /// The pieces before, between and after the matches.
    #[inline]
    pub fn split<'r, 'h>(&'r self, haystack: &'h Haystack) -> Split<'r, 'h> {
        Split { matches: self.find_iter(haystack), at: Some(0) }
    }

    /// At most `limit` such pieces, of which the last is all the rest.
    #[inline]
    pub fn splitn<'r, 'h>(&'r self, haystack: &'h Haystack, limit: usize) -> SplitN<'r, 'h> {
        SplitN { split: self.split(haystack), limit }
    }

    /// The haystack with its first match replaced. It is borrowed if there is no match.
    #[inline]
    pub fn replace<'h, R: Replacer>(&self, haystack: &'h Haystack, with: R) -> Cow<'h, Haystack> {
        self.replacen(haystack, 1, with)
    }

    /// The haystack with every match replaced. It is borrowed if there is no match.
    #[inline]
    pub fn replace_all<'h, R: Replacer>(
        &self,
        haystack: &'h Haystack,
        with: R,
    ) -> Cow<'h, Haystack> {
        self.replacen(haystack, 0, with)
    }

    /// The haystack with its first `limit` matches replaced, or with 0, all of them.
    pub fn replacen<'h, R: Replacer>(
        &self,
        haystack: &'h Haystack,
        limit: usize,
        mut with: R,
    ) -> Cow<'h, Haystack> {
        let limit = if limit == 0 { usize::MAX } else { limit };
        let mut edit = Edit { haystack, result: None, copied: 0 };
        if let Some(fixed) = with.no_expansion() {
            for found in self.find_iter(haystack).take(limit) {
                append(edit.up_to(found), &fixed);
            }
        } else {
            for captures in self.captures_iter(haystack).take(limit) {
                with.replace_append(&captures, edit.up_to(captures.get_match()));
            }
        }
        edit.finish()
    }

    /// The haystack without its first `limit` matches. It is borrowed if what is left is in one piece.
    #[doc(hidden)]
    pub fn __remove<'h>(&self, haystack: &'h Haystack, limit: usize) -> Cow<'h, Haystack> {
        let mut left = Cow::Borrowed(&haystack[..0]);
        let mut keep = |piece: &'h Haystack| match left.is_empty() {
            true => left = Cow::Borrowed(piece),
            false if piece.is_empty() => {}
            false => append(left.to_mut(), piece),
        };
        let mut from = 0;
        for found in self.find_iter(haystack).take(limit).filter(|found| !found.is_empty()) {
            keep(&haystack[from..found.start()]);
            from = found.end();
        }
        keep(&haystack[from..]);
        left
    }

    #[inline]
    fn matches<'r, 'h>(
        &'r self,
        haystack: &'h Haystack,
        start: usize,
        purpose: Purpose,
    ) -> Matches<'r, 'h> {
        Matches { haystack, search: self.0.search(bytes_of(haystack), start, purpose) }
    }

    #[inline]
    fn capture_matches<'r, 'h>(
        &'r self,
        haystack: &'h Haystack,
        start: usize,
        purpose: Purpose,
    ) -> CaptureMatches<'r, 'h> {
        let search = self.0.search(bytes_of(haystack), start, purpose);
        CaptureMatches { engine: &self.0, haystack, search }
    }
}

/// A haystack whose matches are being replaced.
struct Edit<'h> {
    haystack: &'h Haystack,
    /// It is made at the first match.
    result: Option<Owned>,
    /// How much of the haystack the result accounts for.
    copied: usize,
}

impl<'h> Edit<'h> {
    /// The result as far as a match, for the replacement to be appended to.
    #[inline]
    fn up_to(&mut self, found: Match<'_>) -> &mut Owned {
        let result = self.result.get_or_insert_with(|| Owned::with_capacity(self.haystack.len()));
        append(result, &self.haystack[self.copied..found.start()]);
        self.copied = found.end();
        result
    }

    fn finish(self) -> Cow<'h, Haystack> {
        let Some(mut result) = self.result else { return Cow::Borrowed(self.haystack) };
        append(&mut result, &self.haystack[self.copied..]);
        Cow::Owned(result)
    }
}

/// It displays as its pattern.
impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.as_str()).finish()
    }
}
