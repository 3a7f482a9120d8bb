//! Rows of numbers, each number in as few bytes as the largest needs.

/// In generated code this is a constant, so no test of `width` is left to run.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    /// The bytes of each number, lowest first: 1, 2 or 4.
    pub width: usize,
    pub list: &'a [&'a [u8]],
}

impl Rows<'_> {
    /// Stands for rows that are not needed.
    pub const NONE: Self = Rows { width: 1, list: &[] };

    #[inline(always)]
    pub const fn get(&self, row: usize, at: usize) -> usize {
        let bytes = self.list[row];
        match self.width {
            1 => bytes[at] as usize,
            2 => u16::from_le_bytes(bytes.as_chunks().0[at]) as usize,
            _ => u32::from_le_bytes(bytes.as_chunks().0[at]) as usize,
        }
    }
}

/// Lists rows that are each stored once.
pub const fn listed<const BYTES: usize, const N: usize>(
    distinct: &[[u8; BYTES]],
    numbers: [usize; N],
) -> [&[u8]; N] {
    let (mut list, mut at): ([&[u8]; N], _) = ([&[]; N], 0);
    while at < N {
        list[at] = &distinct[numbers[at]];
        at += 1;
    }
    list
}
