//! Looks for hundreds of literals in one pass, much as Hyperscan's FDR does.
//!
//! As in `search/buckets.rs`, the literals are in eight buckets, and an entry has a byte for each of five
//! places, with a bit for each bucket that does not fit there. But each entry is for a *pair* of bytes, which far
//! fewer literals share. Where a bucket fits at all five, a binary search tells which literals are really there.

const PLACES: usize = 5;
/// The fewest and the most bytes in a literal.
pub const SHORTEST: usize = 2;
pub const LONGEST: usize = 16;
/// The bit in which upper and lower case differ, in each byte.
const CASE: u128 = u128::MAX / 0xFF * 0x20;
/// Of a pair, the first byte counts but for its case, and the second by its lowest five bits.
const PAIR: usize = 0x1FDF;

/// After a word of zeros, a word for each pair: the buckets that cannot have it at each place. The top three
/// bytes of each are zeros too, so reading one a little early shifts it up, which spares an instruction.
pub type Misfits = [[u8; 8]; PAIR + 2];

pub struct Literal<'a> {
    /// Its bytes from the top down, and those of their bits that count.
    pub bits: u128,
    pub mask: u128,
    /// What the literals are in order of.
    pub key: u128,
    pub length: usize,
    /// How far back in that order the last one is whose key begins this one's, or 0.
    pub back: usize,
    /// The numbers that it stands for.
    pub marks: &'a [u32],
}

impl<'a> Literal<'a> {
    /// `either_case` has a bit for each letter that may be in either case.
    pub const fn new(bytes: &[u8], either_case: u16, back: usize, marks: &'a [u32]) -> Self {
        let (mut bits, mut mask, mut at) = ([0; LONGEST], [0; LONGEST], 0);
        while at < bytes.len() {
            (bits[at], mask[at]) =
                (bytes[at], if (either_case >> at) & 1 == 1 { !0x20 } else { !0 });
            at += 1;
        }
        let (bits, mask) = (u128::from_be_bytes(bits), u128::from_be_bytes(mask));
        let key = bits | (CASE << (8 * (LONGEST - bytes.len())));
        Literal { bits, mask, key, length: bytes.len(), back, marks }
    }
}

/// A bucket tests only as many pairs as its shortest literal has. So each length that is short has a bucket
/// to itself, and the others are shared out in order, which puts like literals together.
pub const fn misfits(literals: &[Literal]) -> Misfits {
    const LONG: usize = PLACES + 1;
    const SHORT_BUCKETS: usize = LONG - SHORTEST;
    const fn bucket(literals: &[Literal], index: usize) -> usize {
        match literals[index].length {
            LONG.. => SHORT_BUCKETS + index * (8 - SHORT_BUCKETS) / literals.len(),
            length => length - SHORTEST,
        }
    }

    let (mut tested, mut place) = ([0; 8], 0);
    while place < PLACES {
        // The bucket for two bytes tests one place, the next two, and so on.
        tested[PLACES - 1 - place] =
            0xFF << if place < SHORT_BUCKETS { place } else { SHORT_BUCKETS };
        place += 1;
    }
    let (mut misfits, mut index) = ([tested; PAIR + 2], 0);
    misfits[0] = [0; 8];
    while index < literals.len() {
        let (bytes, mut place) = (literals[index].bits.to_be_bytes(), 0);
        while place < PLACES && place + 1 < literals[index].length {
            misfits[1 + pair([bytes[place], bytes[place + 1]])][PLACES - 1 - place] &=
                !(1 << bucket(literals, index));
            place += 1;
        }
        index += 1;
    }
    misfits
}

#[inline(always)]
const fn pair(bytes: [u8; 2]) -> usize {
    u16::from_le_bytes(bytes) as usize & PAIR
}

/// The eight bytes from `at` on, with zeros for any past the end.
#[inline(always)]
fn word_at(bytes: &[u8], at: usize) -> u64 {
    let end = bytes.len().min(at + 8);
    match bytes[..end].last_chunk() {
        Some(&word) => u64::from_le_bytes(word).checked_shr(8 * (at + 8 - end) as u32).unwrap_or(0),
        None => {
            bytes[at.min(end)..end].iter().rfold(0, |word, &byte| (word << 8) | u64::from(byte))
        }
    }
}

/// How far a filter has come in a text.
#[derive(Clone, Copy, Debug)]
pub struct Pass {
    /// The next pair to look up.
    at: usize,
    /// A byte for each of the eight places before that, with a bit for each bucket that does not fit there.
    ruled_out: u64,
    /// A byte for each of the first four, which is 1 if it has passed and is still to be tried.
    places: u32,
}

impl Pass {
    #[inline(always)]
    pub fn new(at: usize) -> Self {
        Pass { at, ruled_out: u64::MAX, places: 0 }
    }
}

#[derive(Clone, Copy)]
pub struct Filter<'a> {
    pub literals: &'a [Literal<'a>],
    pub misfits: &'a Misfits,
}

impl<'a> Filter<'a> {
    /// The first place from `from` on where a literal may start.
    #[inline(always)]
    pub fn next(&self, pass: &mut Pass, bytes: &[u8], from: usize) -> Option<usize> {
        loop {
            while pass.places != 0 {
                let at = pass.at + pass.places.trailing_zeros() as usize / 8 - 8;
                if at >= from {
                    return (at + SHORTEST <= bytes.len()).then_some(at);
                }
                pass.places &= pass.places - 1;
            }
            if pass.at < from {
                *pass = Pass::new(from);
            }
            if pass.at >= bytes.len() + 4 {
                return None;
            }
            *pass = self.advance(*pass, bytes);
        }
    }

    /// Goes on until some place passes, or none is left.
    #[inline(never)]
    fn advance(&self, Pass { mut at, mut ruled_out, .. }: Pass, bytes: &[u8]) -> Pass {
        let mut step = |at: &mut usize, entries: u64| {
            (*at, ruled_out) = (*at + 4, (ruled_out >> 32) | entries);
            ruled_out as u32 == u32::MAX
        };
        'passed: {
            while let Some(block) = bytes.get(at..).and_then(<[u8]>::first_chunk::<23>) {
                for offset in [0, 4, 8, 12] {
                    let word = |pair: usize| {
                        block[offset + pair..]
                            .first_chunk()
                            .map_or(0, |&word| u64::from_le_bytes(word))
                    };
                    if !step(&mut at, self.four_entries(word)) {
                        break 'passed;
                    }
                }
            }
            while at < bytes.len() + 4 {
                let word = word_at(bytes, at);
                if !step(&mut at, self.four_entries(|pair| word >> (8 * pair))) {
                    break;
                }
            }
        }
        let fits = (!ruled_out as u32).to_le_bytes().map(|buckets| u8::from(buckets != 0));
        Pass { at, ruled_out, places: u32::from_le_bytes(fits) }
    }

    /// The entries of four pairs in a row, lined up. `word` gives a word whose lowest bytes are one of them.
    #[inline(always)]
    fn four_entries(&self, word: impl Fn(usize) -> u64) -> u64 {
        let mut entries = 0;
        for pair in 0..4 {
            let entry =
                &self.misfits.as_flattened()[8 * (1 + (word(pair) as usize & PAIR)) - pair..];
            entries |= entry.first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes));
        }
        entries
    }

    /// Gives `take` the marks of each literal that starts at `at`.
    #[inline]
    pub fn confirm(&self, bytes: &[u8], at: usize, mut take: impl FnMut(&'a [u32])) {
        let text = u128::from_be_bytes(bytes[at..].first_chunk().copied().unwrap_or_else(|| {
            let mut padded = [0; LONGEST];
            padded[..bytes.len() - at].copy_from_slice(&bytes[at..]);
            padded
        }));
        // Every literal that the text begins with also begins the last one that is not past it.
        let mut place =
            self.literals.partition_point(|literal| literal.key <= text | CASE).checked_sub(1);
        while let Some(index) = place {
            let literal = &self.literals[index];
            if (text ^ literal.bits) & literal.mask == 0 {
                take(literal.marks);
            }
            place = (literal.back > 0).then_some(index - literal.back);
        }
    }
}
