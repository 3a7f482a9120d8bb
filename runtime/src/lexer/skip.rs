//! Passes over the bytes on which a state loops.
//!
//! Each `skip` method returns the offset of the first byte from `at` on that leaves the state. Where
//! lengths tend to repeat they branch on each byte, so that the processor can run ahead. Where
//! lengths vary they compute the length, since a wrong guess costs more than the wait.

use super::super::lanes::{Lanes, any};

/// The bytes on which a state stays: those in `ranges` if `inside`, and otherwise all the others.
pub struct SelfLoop<const N: usize> {
    ranges: [(u8, u8); N],
    pub inside: bool,
    pub members: [bool; 256],
}

impl<const N: usize> SelfLoop<N> {
    pub const fn new(inside: bool, ranges: [(u8, u8); N]) -> Self {
        SelfLoop { ranges, inside, members: members(&ranges, inside) }
    }

    /// A single blank, or indentation.
    #[inline(always)]
    pub fn skip_blanks(&self, bytes: &[u8], mut at: usize) -> usize {
        if at >= bytes.len() || !self.members[bytes[at] as usize] {
            return at;
        }
        while bytes[at..].first_chunk() == Some(b"    ") {
            at += 4;
        }
        self.skip_bytewise(bytes, at)
    }

    /// A number's first digits, which are often few: three by branches.
    #[inline(always)]
    pub fn skip_digits(&self, bytes: &[u8], at: usize) -> usize {
        let Some(head) = bytes[at..].first_chunk::<3>() else {
            return self.skip_bytewise(bytes, at);
        };
        match self.first_stop(head) {
            Some(length) => at + length,
            None => self.skip_many_digits(bytes, at + 3),
        }
    }

    /// Digits eight at a time, as in a fraction. They must be one range.
    #[inline(always)]
    pub fn skip_many_digits(&self, bytes: &[u8], mut at: usize) -> usize {
        const EACH: u64 = u64::MAX / 0xFF;
        let (low, high) = self.ranges[0];
        if let Some(block) = bytes[at..].first_chunk() {
            let block = u128::from_le_bytes(*block);
            for word in [block as u64, (block >> 64) as u64] {
                // Adding carries a byte into its top bit once it reaches an end of the range.
                let reached = |end: u8| word.wrapping_add(EACH * u64::from(0x80 - end));
                let stops = (word | reached(high + 1) | !reached(low)) & (EACH * 0x80);
                if stops != 0 {
                    return at + stops.trailing_zeros() as usize / 8;
                }
                at += 8;
            }
        }
        self.skip_bytewise(bytes, at)
    }

    /// An identifier, whose length is anyone's guess.
    #[inline(always)]
    pub fn skip_word(&self, bytes: &[u8], mut at: usize) -> usize {
        while let Some(block) = bytes[at..].first_chunk::<8>() {
            let members = block
                .iter()
                .rev()
                .fold(0, |bits, &byte| 2 * bits + u32::from(self.members[byte as usize]));
            if members != 0xFF {
                return at + members.trailing_ones() as usize;
            }
            at += 8;
        }
        self.skip_bytewise(bytes, at)
    }

    /// The inside of a string or a comment: by branches if it is very short, as keys often are.
    #[inline(always)]
    pub fn skip_text(&self, bytes: &[u8], at: usize) -> usize {
        match bytes[at..].first_chunk::<5>().and_then(|head| self.first_stop(head)) {
            Some(length) => at + length,
            None => self.skip_blocks::<16>(bytes, at, |block, at| self.leaves(block[at])),
        }
    }

    /// The inside of a comment that two bytes close. It goes on past the first of those if one of
    /// `returning` comes next, which leads back to this state.
    #[inline(always)]
    pub fn skip_to_pair<const M: usize>(
        &self,
        bytes: &[u8],
        at: usize,
        returning: &SelfLoop<M>,
    ) -> usize {
        let stops =
            |block: &[u8; 17], at: usize| self.leaves(block[at]) & returning.leaves(block[at + 1]);
        self.skip_blocks(bytes, at, stops)
    }

    /// Sixteen bytes at a time. `is_stop` may look at a block of `READ`.
    #[inline(always)]
    fn skip_blocks<const READ: usize>(
        &self,
        bytes: &[u8],
        mut at: usize,
        is_stop: impl Fn(&[u8; READ], usize) -> u8,
    ) -> usize {
        while let Some(block) = bytes[at..].first_chunk() {
            // Without an early exit, the compiler can test the whole block in one vector.
            let mut stops = [0; 16];
            for (at, stop) in stops.iter_mut().enumerate() {
                *stop = is_stop(block, at);
            }
            if any(&stops) {
                // Without the box, it would build the number again from a bit for each byte.
                let stops = u128::from_le_bytes(::core::hint::black_box(stops));
                return at + stops.trailing_zeros() as usize / 8;
            }
            at += 16;
        }
        self.skip_bytewise(bytes, at)
    }

    #[inline(always)]
    fn first_stop<const LENGTH: usize>(&self, block: &[u8; LENGTH]) -> Option<usize> {
        let mut at = 0;
        while at < LENGTH {
            if !self.members[block[at] as usize] {
                return Some(at);
            }
            at += 1;
        }
        None
    }

    /// All ones for a byte that is no member, and otherwise zero.
    #[inline(always)]
    fn leaves(&self, byte: u8) -> u8 {
        if self.inside { !self.listed(byte) } else { self.listed(byte) }
    }

    /// Characters of two or three bytes that start with a member, and what `narrow` skips between.
    #[inline(never)]
    pub fn skip_checked(
        &self,
        bytes: &[u8],
        mut at: usize,
        narrow: impl Fn(usize) -> usize,
    ) -> usize {
        while let Some(&[first, second, third]) = bytes[at..].first_chunk() {
            let is_wide = self.members[first as usize] && second & 0xC0 == 0x80;
            if is_wide && first < 0xE0 {
                at += 2;
            } else if is_wide && third & 0xC0 == 0x80 {
                at += 3;
            } else {
                match narrow(at) {
                    end if end == at => return at,
                    end => at = end,
                }
            }
        }
        narrow(at)
    }

    #[inline(always)]
    pub fn skip_bytewise(&self, bytes: &[u8], mut at: usize) -> usize {
        while at < bytes.len() && self.members[bytes[at] as usize] {
            at += 1;
        }
        at
    }

    /// Tests which lanes are in `ranges`.
    #[inline(always)]
    pub fn listed<L: Lanes>(&self, lanes: L) -> L {
        let test = |(low, high)| if low == high { lanes.is(low) } else { lanes.within(low, high) };
        let (mut listed, mut range) = (lanes.is(0) & lanes.is(1), 0);
        while range < N {
            listed = listed | test(self.ranges[range]);
            range += 1;
        }
        listed
    }
}

/// For each byte, whether it is in `ranges`, or with `inside` false, whether it is not.
pub const fn members(ranges: &[(u8, u8)], inside: bool) -> [bool; 256] {
    let (mut members, mut range) = ([!inside; 256], 0);
    while range < ranges.len() {
        let mut byte = ranges[range].0 as usize;
        while byte <= ranges[range].1 as usize {
            members[byte] = inside;
            byte += 1;
        }
        range += 1;
    }
    members
}
