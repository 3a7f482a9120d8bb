//! Chooses the bytes that `runtime/src/vector/nibbles.rs` tests, for up to eight windows at once.

use super::Costs;
use super::bytes::Window;
use super::probes::together;
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::frequency::Frequencies;

const MOST_OFFSETS: usize = 5;
/// Vector instructions for each offset.
const OPERATIONS: f64 = 8.0;

/// The fields of `Nibbles` in the run-time.
pub struct Nibbles {
    pub offset: usize,
    pub tables: [[u8; 16]; 2],
}

/// The tests, and their cost for each byte of text with that of what passes them.
pub(super) fn choose(
    windows: &[Window],
    frequencies: &Frequencies,
    costs: Costs,
    per_hit: f64,
) -> (Vec<Nibbles>, f64) {
    let width = windows.iter().map(Vec::len).max().unwrap_or(0);
    let mut options: Vec<_> = (0..width).map(|offset| at(offset, windows, frequencies)).collect();
    let per_offset = OPERATIONS * costs.operation;
    // For each window, the share of a text that passes.
    let (mut chosen, mut hits) = (Vec::new(), vec![1.0; windows.len()]);
    while chosen.len() < MOST_OFFSETS {
        let share = |share: f64| if chosen.is_empty() { share } else { together(share) };
        let left = |shares: &[f64]| {
            hits.iter().zip(shares).map(|(hits, &it)| hits * share(it)).collect::<Vec<_>>()
        };
        let total = |option: usize| left(&options[option].1).iter().sum::<f64>();
        let best = (0..options.len()).min_by(|&a, &b| total(a).total_cmp(&total(b)));
        let pays = |&best: &usize| (hits.iter().sum::<f64>() - total(best)) * per_hit > per_offset;
        let Some(best) = best.filter(|best| chosen.is_empty() || pays(best)) else { break };
        hits = left(&options[best].1);
        chosen.push(options.remove(best).0);
    }
    let cost = chosen.len() as f64 * per_offset + hits.iter().sum::<f64>() * per_hit;
    (chosen, cost)
}

/// The test at one offset, and for each window, the share of a text that passes it.
fn at(offset: usize, windows: &[Window], frequencies: &Frequencies) -> (Nibbles, Vec<f64>) {
    let (mut low, mut high, mut shares) = ([0; 16], [0; 16], Vec::new());
    for (bucket, window) in windows.iter().enumerate() {
        for byte in window.get(offset).map_or(ByteSet::range(0, u8::MAX), |&bytes| bytes).bytes() {
            low[usize::from(byte & 0xF)] |= 1 << bucket;
            high[usize::from(byte >> 4)] |= 1 << bucket;
        }
        let passes = |byte: &u8| {
            (low[usize::from(byte & 0xF)] & high[usize::from(byte >> 4)]) >> bucket == 1
        };
        shares.push(frequencies.share((0..=u8::MAX).filter(passes).collect()));
    }
    (Nibbles { offset, tables: [low, high] }, shares)
}
