//! Sets of characters.

use std::ops::RangeInclusive;
use std::sync::Arc;

/// One past the last code point.
pub const END: u32 = char::MAX as u32 + 1;

/// An immutable set of characters. Cloning shares the storage.
///
/// It is stored as the ascending code points at which membership flips, starting from "out". No
/// boundary is a surrogate, so equal sets have equal boundaries.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CharSet(Arc<[u32]>);

impl CharSet {
    pub fn all() -> Self {
        CharSet(Arc::new([0, END]))
    }

    pub fn single(c: char) -> Self {
        CharSet(Arc::new([c as u32, successor(c)]))
    }

    /// The set with these strictly ascending boundaries.
    pub fn from_boundaries(boundaries: Vec<u32>) -> Self {
        CharSet(boundaries.into())
    }

    /// The union of ranges that come in order of their starts.
    pub fn from_sorted(ranges: impl IntoIterator<Item = RangeInclusive<char>>) -> Self {
        let mut boundaries = Vec::new();
        for range in ranges {
            let (start, end) = (*range.start() as u32, successor(*range.end()));
            match boundaries.last_mut() {
                Some(last) if start <= *last => *last = end.max(*last),
                _ => {
                    boundaries.push(start);
                    boundaries.push(end);
                }
            }
        }
        Self::from_boundaries(boundaries)
    }

    pub fn union_of<'a>(sets: impl IntoIterator<Item = &'a CharSet>) -> Self {
        let mut ranges: Vec<_> = sets.into_iter().flat_map(CharSet::ranges).collect();
        ranges.sort_unstable_by_key(|range| *range.start());
        Self::from_sorted(ranges)
    }

    pub fn boundaries(&self) -> &[u32] {
        &self.0
    }

    pub fn ranges(&self) -> impl ExactSizeIterator<Item = RangeInclusive<char>> + '_ {
        let at_or_before = |point| char::from_u32(point).unwrap_or('\u{D7FF}');
        self.0.chunks_exact(2).map(move |pair| at_or_before(pair[0])..=at_or_before(pair[1] - 1))
    }

    pub fn chars(&self) -> impl Iterator<Item = char> + '_ {
        self.ranges().flatten()
    }

    /// The set's member, if it has exactly one.
    pub fn only(&self) -> Option<char> {
        let mut chars = self.chars();
        chars.next().filter(|_| chars.next().is_none())
    }

    /// The first member that is not before `least`.
    pub fn first_from(&self, least: char) -> Option<char> {
        let passed = self.0.partition_point(|&boundary| boundary <= least as u32);
        if passed % 2 == 1 { Some(least) } else { char::from_u32(*self.0.get(passed)?) }
    }

    /// A member for an example: a letter, digit or sign of ASCII if there is one.
    pub fn readable_member(&self) -> Option<char> {
        let mut liked = ('a'..='z').chain('0'..='9').chain('!'..='~').chain([' ']);
        liked.find(|&c| self.contains(c)).or_else(|| self.chars().next())
    }

    pub fn len(&self) -> usize {
        self.ranges().map(Iterator::count).sum()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn contains(&self, c: char) -> bool {
        self.0.partition_point(|&boundary| boundary <= c as u32) % 2 == 1
    }

    pub fn union(&self, other: &Self) -> Self {
        self.merge(other, |a, b| a || b)
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.merge(other, |a, b| a && b)
    }

    pub fn difference(&self, other: &Self) -> Self {
        self.merge(other, |a, b| a && !b)
    }

    pub fn complement(&self) -> Self {
        Self::all().difference(self)
    }

    fn merge(&self, other: &Self, keep: fn(bool, bool) -> bool) -> Self {
        let (a, b) = (self.boundaries(), other.boundaries());
        let (mut i, mut j, mut merged) = (0, 0, Vec::new());
        while i < a.len() || j < b.len() {
            let next_a = if i < a.len() { a[i] } else { u32::MAX };
            let next_b = if j < b.len() { b[j] } else { u32::MAX };
            let point = next_a.min(next_b);
            i += usize::from(next_a == point);
            j += usize::from(next_b == point);
            if keep(i % 2 == 1, j % 2 == 1) != (merged.len() % 2 == 1) {
                merged.push(point);
            }
        }
        Self::from_boundaries(merged)
    }
}

impl FromIterator<char> for CharSet {
    fn from_iter<I: IntoIterator<Item = char>>(chars: I) -> Self {
        let mut chars: Vec<_> = chars.into_iter().collect();
        chars.sort_unstable();
        Self::from_sorted(chars.into_iter().map(|c| c..=c))
    }
}

/// The code point of the next character, stepping over the surrogates.
fn successor(c: char) -> u32 {
    if c == '\u{D7FF}' { 0xE000 } else { c as u32 + 1 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operations_agree_with_membership_at_the_edges_of_unicode() {
        let points = ['\0', 'a', 'b', '\u{D7FF}', '\u{E000}', char::MAX];
        let subset = |bits: usize| -> CharSet {
            (0..points.len()).filter(|i| bits >> i & 1 == 1).map(|i| points[i]).collect()
        };
        for (x, y) in (0..64).flat_map(|x| (0..64).map(move |y| (x, y))) {
            let (a, b) = (subset(x), subset(y));
            assert_eq!(a.union(&b), subset(x | y));
            assert_eq!(a.intersection(&b), subset(x & y));
            assert_eq!(a.difference(&b), subset(x & !y));
            assert_eq!(a.len() + a.complement().len(), ('\0'..=char::MAX).count());
        }
    }
}
