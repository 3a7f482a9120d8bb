//! What the printed test for windows does, with its probes as data.

use crate::rust::plan::windows::{Probe, Test};
use kleene_runtime::lanes::{Lanes, passed};
use kleene_runtime::search::buckets;
use kleene_runtime::search::windows::{Block, WINDOW, next_by};

/// The next block that has a window, from `from` on, and a bit for each that it has.
pub(super) fn next(
    test: &Test,
    bytes: &[u8],
    from: usize,
    shortest: usize,
) -> Option<(usize, u64)> {
    let branches = match test {
        Test::Probes(branches) => branches,
        Test::Buckets(misfits) => {
            return next_by(bytes, from, shortest, |block| buckets::test_block(misfits, block));
        }
    };
    let is_simple = |probes: &[Probe]| probes.iter().all(|probe| probe.ranges.len() == 1);
    let simple =
        if let [probes] = &branches[..] { is_simple(probes).then_some(probes) } else { None };
    match simple.map(Vec::as_slice) {
        Some([a]) => next_by(bytes, from, shortest, all_of([a])),
        Some([a, b]) => next_by(bytes, from, shortest, all_of([a, b])),
        Some([a, b, c]) => next_by(bytes, from, shortest, all_of([a, b, c])),
        _ => next_by(bytes, from, shortest, |block| any_branch(branches, block)),
    }
}

/// A few probes of one range each, as a literal has. Their number is fixed, so they stay in registers.
fn all_of<const N: usize>(probes: [&Probe; N]) -> impl Fn(&Block) -> u64 + Copy {
    let probes = probes.map(|probe| (probe.offset.min(WINDOW), fold(probe), probe.ranges[0]));
    #[inline(always)]
    move |block| {
        let mut all = [u8::MAX; 64];
        for (offset, fold, (low, high)) in probes {
            for (lane, byte) in all.iter_mut().zip(&block[offset..][..64]) {
                *lane &= (byte | fold).within(low, high);
            }
        }
        passed(&all)
    }
}

/// Tests one range at a time, over the whole block.
#[inline(always)]
fn any_branch(branches: &[Vec<Probe>], block: &Block) -> u64 {
    let mut any = [0u8; 64];
    for probes in branches {
        let mut all = [u8::MAX; 64];
        for probe in probes {
            let Some(bytes) = block[probe.offset..].first_chunk::<64>() else { continue };
            let (mut passes, fold) = ([0u8; 64], fold(probe));
            for &(low, high) in &probe.ranges {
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

/// The bits that a probe sets in a byte before testing it.
fn fold(probe: &Probe) -> u8 {
    if probe.folds { 0u8.folded() } else { 0 }
}
