//! What a printed test for windows does, with its probes as data.

use super::super::lanes::{Lanes, passed};
use super::super::search::buckets;
use super::super::search::windows::{Block, WINDOW, after, next_by};

pub struct Windows<'a> {
    pub test: Test<'a>,
    /// The fewest bytes from the start of a window to the end of its match.
    pub shortest: usize,
    /// How many bytes a window starts before its match.
    pub behind: usize,
}

#[derive(Clone, Copy)]
pub enum Test<'a> {
    /// A window passes all the probes of some branch.
    Probes(&'a [&'a [Probe<'a>]]),
    Buckets(&'a [u64; 256]),
}

/// The bits that a probe sets to make no difference between upper and lower case.
pub const FOLDING: u8 = 0x20;

/// The byte at this offset, with these bits set, is in one of these ranges.
pub struct Probe<'a>(pub usize, pub u8, pub &'a [(u8, u8)]);

impl Windows<'_> {
    /// The next block that has a window, from `from` on, and a bit for each that it has.
    pub fn next(&self, bytes: &[u8], from: usize) -> Option<(usize, u64)> {
        let shortest = self.shortest;
        after(self.behind, from, |from| match self.test {
            Test::Buckets(misfits) => {
                next_by(bytes, from, shortest, |block| buckets::test_block(misfits, block))
            }
            Test::Probes([[a]]) if is_exact(a) => next_by(bytes, from, shortest, all_of([a])),
            Test::Probes([[a, b]]) if is_exact(a) && is_exact(b) => {
                next_by(bytes, from, shortest, all_of([a, b]))
            }
            Test::Probes([[a, b, c]]) if [a, b, c].into_iter().all(is_exact) => {
                next_by(bytes, from, shortest, all_of([a, b, c]))
            }
            Test::Probes(branches) => {
                next_by(bytes, from, shortest, |block| any_branch(branches, block))
            }
        })
    }
}

fn is_exact(Probe(.., ranges): &Probe) -> bool {
    ::core::matches!(ranges, [(low, high)] if low == high)
}

/// A few probes of one byte each, as a literal has. Their number is fixed, so they stay in registers.
fn all_of<const N: usize>(probes: [&Probe; N]) -> impl Fn(&Block) -> u64 + Copy {
    let probes = probes.map(|&Probe(offset, fold, ranges)| (offset.min(WINDOW), fold, ranges[0].0));
    #[inline(always)]
    move |block| {
        let mut all = [u8::MAX; 64];
        for (offset, fold, wanted) in probes {
            for (lane, byte) in all.iter_mut().zip(&block[offset..][..64]) {
                *lane &= (byte | fold).is(wanted);
            }
        }
        passed(&all)
    }
}

/// Tests one range at a time, over the whole block.
#[inline(always)]
fn any_branch(branches: &[&[Probe]], block: &Block) -> u64 {
    let mut any = [0u8; 64];
    for probes in branches {
        let mut all = [u8::MAX; 64];
        for &Probe(offset, fold, ranges) in *probes {
            let Some(bytes) = block[offset..].first_chunk::<64>() else { continue };
            let mut passes = [0u8; 64];
            for &(low, high) in ranges {
                for (lane, byte) in passes.iter_mut().zip(bytes) {
                    *lane |= (byte | fold).within(low, high);
                }
            }
            all.iter_mut().zip(passes).for_each(|(lane, passes)| *lane &= passes);
        }
        any.iter_mut().zip(all).for_each(|(lane, all)| *lane |= all);
    }
    passed(&any)
}
