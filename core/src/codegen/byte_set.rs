//! Sets of bytes.

use std::ops::{BitOr, RangeInclusive};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ByteSet([u128; 2]);

impl ByteSet {
    /// From `low` to `high`, wrapping round if `low` is the greater.
    pub fn range(low: u8, high: u8) -> Self {
        let below = |end: u32| {
            ByteSet(
                [end, end.saturating_sub(128)].map(|it| !u128::MAX.checked_shl(it).unwrap_or(0)),
            )
        };
        let (before, through) = (below(low.into()), below(u32::from(high) + 1));
        if low <= high {
            (before | through.complement()).complement()
        } else {
            before.complement() | through
        }
    }

    pub fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte / 128)] |= 1 << (byte % 128);
    }

    pub fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte / 128)] >> (byte % 128) & 1 == 1
    }

    pub fn len(self) -> usize {
        (self.0[0].count_ones() + self.0[1].count_ones()) as usize
    }

    pub fn is_empty(self) -> bool {
        self.0 == [0, 0]
    }

    pub fn complement(self) -> Self {
        ByteSet(self.0.map(|half| !half))
    }

    pub fn bytes(self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX).filter(move |&byte| self.contains(byte))
    }

    pub fn first(self) -> Option<u8> {
        let [low, high] = self.0.map(u128::trailing_zeros);
        u8::try_from(if low < 128 { low } else { 128 + high }).ok()
    }

    pub fn range_count(self) -> usize {
        let [low, high] = self.0;
        ((low & !(low << 1)).count_ones() + (high & !(high << 1 | low >> 127)).count_ones())
            as usize
    }

    /// The first and the last byte of each range, as the run-time takes them.
    pub fn pairs(self) -> Vec<(u8, u8)> {
        self.ranges().into_iter().map(RangeInclusive::into_inner).collect()
    }

    pub fn ranges(self) -> Vec<RangeInclusive<u8>> {
        let (mut rest, mut ranges) = (self, Vec::new());
        while let Some(low) = rest.first() {
            let outside = (rest | ByteSet::range(0, low)).complement();
            let high = outside.first().map_or(u8::MAX, |end| end - 1);
            ranges.push(low..=high);
            rest = (rest.complement() | ByteSet::range(low, high)).complement();
        }
        ranges
    }
}

impl BitOr for ByteSet {
    type Output = ByteSet;

    fn bitor(self, other: ByteSet) -> ByteSet {
        ByteSet([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }
}

impl FromIterator<u8> for ByteSet {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        let mut set = ByteSet::default();
        bytes.into_iter().for_each(|byte| set.insert(byte));
        set
    }
}
